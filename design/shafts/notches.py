"""Fatigue notch factors of shoulders, keyways, splines and grooves, in bending and in torsion."""

import math
from functools import lru_cache
from itertools import pairwise

from ..frozen import frozen
from ..numerics import require
from ..steels import Strength
from .profile import Profile

_MPA_PER_KPSI = 6.894757
_KEYWAY = (2.14, 3.0)  # Kt and Kts of an end-milled keyway: Shigley, table 7-1
_KEYWAY_RADIUS = 0.02  # in shaft diameters, for which those hold
SECOND_KEYWAY = 1.15  # on Kf and Kfs: DIN 743-2, table 1
_GROOVE_SPECIMEN, _SPLINE_SPECIMEN = 30.0, 29.0  # mm


@frozen
class Notch:
    name: str
    start: float
    end: float
    diameter: float
    bending: float  # Kf
    torsion: float  # Kfs
    radius: float = 0.0  # at its root
    beside: float = 0.0  # the larger diameter of a shoulder or a groove, as it is rated

    @property
    def concentration(self) -> tuple[float, float] | None:
        """Kt in bending and torsion. None for a groove or a spline, which have Kf directly."""
        if self.name == "shoulder":
            return shoulder_concentration(self.diameter, self.beside, self.radius)
        return None if self.name in ("ring groove", "spline") else _KEYWAY


def shoulder_concentration(small: float, large: float, radius: float) -> tuple[float, float]:
    """Return Kt in bending and torsion (DIN 743-2, form factors); d/D ≤ 0.98, Kt ≤ 6.

    The formula ends at r/t = 0.03. A taller shoulder is rated as one of no end, which is worse.
    """
    steep, sharp, ratio = 2 * radius / (large - small), radius / small, small / large
    require(radius, 1e-3, math.inf, "a shoulder's fillet radius in mm")
    steep *= steep >= 0.03
    require(ratio, 0, 0.98, "a shoulder's diameter ratio")
    blunt = sharp * (1 + 2 * sharp) ** 2
    bending = 1 + (0.62 * steep + 11.6 * blunt + 0.2 * steep**3 * ratio) ** -0.5
    require(bending, 1, 6, "a shoulder's stress concentration")
    return bending, 1 + (3.4 * steep + 38 * blunt + steep**2 * ratio) ** -0.5


def notch_sensitivity(tensile: float, radius: float) -> tuple[float, float]:
    """Return q in bending and torsion (Neuber; Shigley, section 6-10), for 345 to 1500 MPa."""
    require(tensile, 345, 1500, "the tensile strength in MPa, for notch sensitivity,")
    kpsi, root_inches = tensile / _MPA_PER_KPSI, math.sqrt(radius / 25.4)
    bending = 0.246 - 3.08e-3 * kpsi + 1.51e-5 * kpsi**2 - 2.67e-8 * kpsi**3
    torsion = 0.190 - 2.51e-3 * kpsi + 1.35e-5 * kpsi**2 - 2.67e-8 * kpsi**3
    return 1 / (1 + bending / root_inches), 1 / (1 + torsion / root_inches)


def fatigue_factor(concentration: float, sensitivity: float) -> float:
    """Kf = 1 + q·(Kt − 1)."""
    return 1 + sensitivity * (concentration - 1)


def _softened(factors: tuple[float, float], tensile: float, radius: float) -> tuple[float, float]:
    bending, torsion = map(fatigue_factor, factors, notch_sensitivity(tensile, radius))
    return bending, torsion


@lru_cache(maxsize=4096)
def shoulder_factors(
    small: float, large: float, radius: float, tensile: float
) -> tuple[float, float]:
    return _softened(shoulder_concentration(small, large, radius), tensile, radius)


@lru_cache(maxsize=1024)
def keyway_factors(diameter: float, tensile: float, count: int = 1) -> tuple[float, float]:
    """Return Kf and Kfs, which apply to the stress in the full section."""
    bending, torsion = _softened(_KEYWAY, tensile, _KEYWAY_RADIUS * diameter)
    both = SECOND_KEYWAY if count > 1 else 1.0
    return both * bending, both * torsion


def spline_factors(minor: float, tensile: float) -> tuple[float, float]:
    """Return Kf and Kfs of a straight-sided spline (DIN 743-2), for 400 to 1200 MPa.

    They apply to the stress in the minor diameter.
    """
    require(tensile, 400, 1200, "the tensile strength in MPa, for the notch of a spline,")
    torsion = math.exp(4.2e-7 * tensile**2)
    bending = 1 + 0.45 * (torsion - 1)
    return at_size(bending, minor, _SPLINE_SPECIMEN), at_size(torsion, minor, _SPLINE_SPECIMEN)


@lru_cache(maxsize=1024)
def groove_factors(
    small: float, large: float, radius: float, yield_point: float, width: float = math.inf
) -> tuple[float, float]:
    """Return Kf and Kfs of a ring groove (DIN 743-2, rectangular groove), at its own size.

    A groove under 1.4 depths wide, as in DIN 471 above 250 mm, is the sharper. The standard caps
    the specimen's factors at 4 and 2.5. Lengths in mm, the yield point in MPa.
    """
    _, bending, torsion = groove_specimen((large - small) / 2, radius, yield_point, width)
    return at_size(bending, small), at_size(torsion, small)


def groove_specimen(
    depth: float, radius: float, yield_point: float, width: float
) -> tuple[float, float, float]:
    """Return the factors of the groove in a 30 mm specimen: tension, bending and torsion."""
    grain = 10 ** -(0.514 + 0.00152 * yield_point)
    narrow = 1.08 * (width / depth) ** -0.2 if width < 1.4 * depth else 1.0
    tension = min(narrow * 0.9 * (1.27 + 1.17 * math.sqrt(depth / (radius + 2.9 * grain))), 4)
    bending = min(narrow * 0.9 * (1.14 + 1.08 * math.sqrt(depth / (radius + 2.9 * grain))), 4)
    torsion = min(narrow * (1.48 + 0.45 * math.sqrt(depth / (radius + grain))), 2.5)
    return tension, bending, torsion


def size_loss(diameter: float) -> float:
    """Return 1 − K2 of DIN 743-2, which is held below 7.5 and above 150 mm."""
    return 0.2 * math.log(min(max(diameter, 7.5), 150) / 7.5, 20)


def at_size(factor: float, diameter: float, specimen: float = _GROOVE_SPECIMEN) -> float:
    """Carry a notch factor from its specimen's diameter to another, by K3 of DIN 743-2."""
    tested, own = (1 - math.log10(factor) * size_loss(size) for size in (specimen, diameter))
    return factor * tested / own


def notches(profile: Profile, strength: Strength) -> list[Notch]:
    """Return every notch of a profile."""
    found = []
    for left, right in pairwise(profile.steps):
        if left.diameter != right.diameter:
            small, large = (left, right) if left.diameter < right.diameter else (right, left)
            radius = left.corners[1] if small is left else right.corners[0]
            # A lower shoulder than the formula covers is rated as the lowest that it does.
            shoulder = max(large.shoulder_diameter, small.diameter / 0.98)
            factors = shoulder_factors(small.diameter, shoulder, radius, strength.tensile)
            place = left.end, left.end, small.core_diameter
            found.append(Notch("shoulder", *place, *factors, radius, shoulder))
    for keyway in profile.keyways:
        diameter = profile.step_at((keyway.start + keyway.end) / 2).diameter
        name = "two keyways" if keyway.count > 1 else "keyway"
        found.append(_slot(name, keyway.start, keyway.end, diameter, strength, keyway.count))
    for groove in profile.grooves:
        large_diameter = profile.step_at((groove.start + groove.end) / 2).diameter
        factors = groove_factors(
            groove.diameter,
            large_diameter,
            groove.radius,
            strength.yield_point,
            groove.end - groove.start,
        )
        core = profile.step_at(groove.start).core_diameter  # splines carry nothing
        place = groove.start, groove.end, min(groove.diameter, core)
        found.append(Notch("ring groove", *place, *factors, groove.radius, large_diameter))
    for step in profile.steps:
        if step.role == "teeth":  # no source rates tooth gaps; a keyway is the sharper notch
            found.append(_slot("pinion root", step.start, step.end, step.diameter, strength))
        if spline := step.spline:
            factors = spline_factors(spline.minor, strength.tensile)
            place = step.start, step.end, spline.minor
            found.append(Notch("spline", *place, *factors, spline.root_radius))
    return found


def _slot(
    name: str, start: float, end: float, diameter: float, strength: Strength, count: int = 1
) -> Notch:
    factors = keyway_factors(diameter, strength.tensile, count)
    return Notch(name, start, end, diameter, *factors, _KEYWAY_RADIUS * diameter)
