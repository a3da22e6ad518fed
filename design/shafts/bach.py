"""The hand method with Bach's ratio α0, for a rotating shaft. Units: mm, N, N·mm, MPa.

From the formula sheets of a course in machine design, with their rounded section moduli. Their
notch charts are not to hand, so notch factors are those of DIN 743-2, or stated.
"""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from ..frozen import frozen
from ..numerics import require
from ..steels import Strength
from ..tables import numbers, read_table
from .din743 import tested_factors
from .fatigue import Stress, safety_of
from .notches import shoulder_concentration
from .sections import PLAIN, Cross, Cycle
from .statics import SectionLoad

FATIGUE_SAFETY, STATIC_SAFETY = 1.7, 1.3
LEAST_SHOCK = 1.1  # Cs of electrical machines and turbines
STEEPEST = 10.0  # 1/mm; the table of ηx ends there, and holding its value is on the safe side
_SIZES = (20, 30, 40, 50, 60, 80, 100, 120), (1.15, 1.09, 1.03, 1.0, 0.97, 0.94, 0.92, 0.91)


class BachSteel(NamedTuple):
    name: str
    condition: str
    allowed_shear: float  # these two are for a first estimate
    allowed_bending: float
    tensile: float
    yield_point: float
    bending_yield: float
    fatigue_limit: float
    shear_fatigue_limit: float

    def strength(self, diameter: float) -> Strength:
        """The table has one strength for every size."""
        return Strength(self.tensile, self.yield_point)


@cache
def bach_steels() -> tuple[BachSteel, ...]:
    return tuple(
        BachSteel(row["name"], row["condition"], *numbers(row, *list(row)[2:]))
        for row in read_table("shafts/steels_bach.csv")
    )


@frozen
class BachRating:
    stress: Stress  # nominal, at the top of the cycle
    moduli: Stress  # Wb, Wt and A
    ratio: float  # α0
    in_bending: bool  # which of the two branches governs
    equivalent: float  # σvo or τvo
    mean_share: float  # Rb, or Rt held at 0.5
    notch: float  # αk
    gradient: float  # χ; 0 where the notch factor holds the support effect already
    support: float  # ηx
    size: float  # β0
    surface: float  # β1
    endurable: float  # σAG or τAG
    fatigue_safety: float
    yield_safety: float


def equivalent_moment(moment: float, torque: float, ratio: float) -> float:
    """Mv = √(M² + 0.75·(α0·T)²)."""
    return math.sqrt(moment**2 + 0.75 * (ratio * torque) ** 2)


def bending_diameter(moment: float, allowed: float) -> float:
    """Return the first estimate d = ∛(M/(0.1·σ))."""
    return math.cbrt(moment / (0.1 * allowed))


def torsion_diameter(torque: float, allowed: float) -> float:
    """Return the first estimate d = ∛(T/(0.2·τ))."""
    return bending_diameter(torque / 2, allowed)


def section_moduli(diameter: float, width: float = 0.0, depth: float = 0.0) -> Stress:
    """Return Wb, Wt and A of a rotating section, less a keyway."""
    area = math.pi / 4 * diameter**2 - width * depth
    return Stress(0.1 * (diameter - depth / 2) ** 3, 0.2 * (diameter - depth) ** 3, area)


def nominal_stress(load: SectionLoad, moduli: Stress) -> Stress:
    return Stress(*(part / modulus for part, modulus in zip(load, moduli, strict=True)))


def equivalent_stress(stress: Stress, ratio: float) -> float:
    """σvo = √((σz + σb)² + 3·(α0·τt)²)."""
    return math.hypot(stress.axial + stress.bending, math.sqrt(3) * ratio * stress.shear)


def size_factor(diameter: float) -> float:
    """β0, held below 20 mm."""
    return float(np.interp(diameter, *_SIZES, right=0.85))


def surface_factor(roughness: float, tensile: float) -> float:
    """β1, for Rz up to 160 µm and 300 to 1500 MPa."""
    require(roughness, 0, 160, "the roughness Rz in µm")
    return _read("shafts/surface_bach.csv", roughness, tensile)


def support_factor(gradient: float, yield_point: float) -> float:
    """ηx, for a relative stress gradient χ in 1/mm, and a yield point of 200 to 800 MPa."""
    return _read("shafts/support_bach.csv", min(gradient, STEEPEST), yield_point)


def _read(table: str, row: float, strength: float) -> float:
    return float(np.interp(row, *_column(table, strength)))


@cache
def _column(table: str, strength: float) -> tuple[list[float], list[float]]:
    """Return a table's first column, and its values at one strength."""
    rows = read_table(table)
    key, *headings = rows[0]
    strengths = [float(heading.removesuffix("_MPa")) for heading in headings]
    require(strength, strengths[0], strengths[-1], "the steel's strength in MPa")
    values = [float(np.interp(strength, strengths, numbers(row, *headings))) for row in rows]
    return [float(row[key]) for row in rows], values


def rate(
    cross: Cross, cycle: Cycle, steel: BachSteel, ratio: float | None = None, peak: float = 1.0
) -> BachRating:
    """The cycle includes the shock factor. Yield is rated at `peak` times its top."""
    # A spline is rated at its root diameter, to which the factors of DIN 743-2 refer.
    moduli = section_moduli(cross.diameter, *cross.slot)
    stress, mean = nominal_stress(cycle.peak, moduli), nominal_stress(cycle.mean, moduli)
    normal = stress.axial + stress.bending
    steady_torque = mean.shear / stress.shear if stress.shear else 1.0  # Rt
    ratio = ratio or (0.7 if steady_torque >= 0.5 else 1.0)
    in_bending = normal > math.sqrt(3) * ratio * stress.shear
    equivalent = equivalent_stress(stress, ratio)
    if in_bending:
        share, limit, yielding = mean.axial / normal, steel.fatigue_limit, steel.bending_yield
    else:
        equivalent /= math.sqrt(3) * ratio
        share, limit = min(steady_torque, 0.5), steel.shear_fatigue_limit
        yielding = 0.7 * steel.bending_yield
    notch, gradient = _notch(cross, steel, in_bending)
    support, size = support_factor(gradient, steel.yield_point), size_factor(cross.diameter)
    surface = surface_factor(cross.roughness, steel.tensile)
    endurable = size * surface * support * limit / notch
    return BachRating(
        *(stress, moduli, ratio, in_bending, equivalent, share),
        *(notch, gradient, support, size, surface, endurable),
        safety_of(endurable, equivalent * (1 - share)),
        safety_of(yielding, peak * equivalent),
    )


def _notch(cross: Cross, steel: BachSteel, in_bending: bool) -> tuple[float, float]:
    """Return αk and χ."""
    way, smooth = int(not in_bending), 2 / cross.diameter
    gradient = smooth + (2 if in_bending else 1) / cross.radius if cross.radius else 0.0
    if cross.stated:
        return cross.factors[way], gradient
    if cross.name == "shoulder":
        return shoulder_concentration(cross.diameter, cross.beside, cross.radius)[way], gradient
    if cross.name == PLAIN:
        return 1.0, smooth
    return tested_factors(cross, steel.strength(cross.diameter))[way], 0.0
