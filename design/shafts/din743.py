"""Safety against fatigue and yield by DIN 743-1 and -2 (2012). Units: mm, N, N·mm, MPa.

For solid shafts without a hard or a rolled surface, so KV = 1. Triples are in the order of
`fatigue.Stress`: bending, torsion, tension. A mean stress counts as tensile, which is the worse.
"""

import math
from typing import NamedTuple

from ..frozen import frozen
from ..numerics import require
from ..steels import Strength
from .fatigue import notch_stress, safety_of, von_mises
from .notches import at_size, groove_specimen, shoulder_concentration, size_loss
from .sections import CLAMP, PRESS_FIT, Cross, Cycle

LEAST_SAFETY = 1.2  # covers the uncertainty of the method alone
SPECIMEN_LIMITS = (0.5, 0.3, 0.4)  # reversed fatigue limits in tensile strengths, DIN 743-3
STATIC_SUPPORT = (1.2, 1.2, 1.0)  # K2F of a solid shaft, DIN 743-1, table 3
GROOVE_ROUGHNESS = 20.0  # Rz of the specimen, in µm
_HUB_SPECIMEN = 40.0  # mm
_ROOT_3 = math.sqrt(3)


class Notching(NamedTuple):
    """What a notch does to one kind of stress."""

    factor: float  # β
    form: float = 0.0  # α, and with it G' and n; 0 where β comes from tests
    gradient: float = 0.0
    support: float = 0.0


@frozen
class Resistance:
    """One kind of stress at one section."""

    notching: Notching
    size: float  # K2
    surface: float  # KF
    total: float  # K
    fatigue_limit: float  # WK
    sensitivity: float  # ψ
    yield_rise: float  # γF
    yield_limit: float  # FK
    mean: float
    amplitude: float
    equivalent_mean: float
    endurable: float  # ADK; 0 in overload case 2 where there is no amplitude


@frozen
class DinRating:
    kinds: tuple[Resistance, ...]  # bending, torsion, tension
    fatigue_safety: float
    yield_safety: float


def rate(
    cross: Cross, cycle: Cycle, strength: Strength, overload_case: int, peak: float = 1.0
) -> DinRating:
    """`strength` includes K1. Yield is rated at `peak` times the top of the cycle."""
    require(strength.tensile, 300, 1300, "the tensile strength in MPa, for DIN 743,")
    mean, amplitude = (notch_stress(load, cross.diameter, 1, 1) for load in cycle)
    normal = von_mises(mean)  # part 1, (23) and (24)
    kinds = []
    for kind, notching in enumerate(notchings(cross, strength)):
        torsion = kind == 1
        size = 1.0 if kind == 2 else 1 - size_loss(cross.diameter)
        surface = _surface(cross, strength.tensile, torsion)
        total = notching.factor / size + 1 / surface - 1  # (8), (9)
        limit = SPECIMEN_LIMITS[kind] * strength.tensile / total  # (5) to (7)
        sensitivity = limit / (2 * strength.tensile - limit)  # (20) to (22)
        rise, scale = (1.0, _ROOT_3) if torsion else (_yield_rise(cross, notching), 1.0)
        yielding = STATIC_SUPPORT[kind] * rise * strength.yield_point / scale  # (31), (32)
        stresses = mean[kind], amplitude[kind], normal / scale
        endurable = _endurable(overload_case, limit, sensitivity, yielding, *stresses[1:])
        strengths = total, limit, sensitivity, rise, yielding
        kinds.append(Resistance(notching, size, surface, *strengths, *stresses, endurable))
    static = (peak * (at.mean + at.amplitude) / at.yield_limit for at in kinds)
    return DinRating(tuple(kinds), _combined(*map(_usage, kinds)), _combined(*static))


def _usage(kind: Resistance) -> float:
    if not kind.amplitude:
        return 0.0
    return kind.amplitude / kind.endurable if kind.endurable else math.inf


def _combined(bending: float, torsion: float, tension: float) -> float:
    """Part 1, (2) and (25), from the share of its limit that each stress uses."""
    return safety_of(1, math.hypot(bending + tension, torsion))


def _endurable(
    case: int, limit: float, sensitivity: float, yielding: float, amplitude: float, mean: float
) -> float:
    """Part 1, (10) to (19): the lower of the fatigue line and the yield line."""
    if case == 1:  # the mean stress stays as the load rises
        return max(min(limit - sensitivity * mean, yielding - mean), 0.0)
    if not amplitude:
        return 0.0
    return min(limit / (1 + sensitivity * mean / amplitude), yielding / (1 + mean / amplitude))


def notchings(cross: Cross, strength: Strength) -> tuple[Notching, ...]:
    if cross.name == "shoulder" and not cross.stated:
        return _shoulder(cross, strength.yield_point)
    return tuple(map(Notching, tested_factors(cross, strength)))


def tested_factors(cross: Cross, strength: Strength) -> tuple[float, ...]:
    """Return β of a notch that part 2 gives from tests, at its own size. Not for a shoulder."""
    diameter, tensile = cross.diameter, strength.tensile
    if cross.stated or cross.name not in ("ring groove", "keyway", PRESS_FIT, CLAMP):
        return *cross.factors, cross.factors[0]
    if cross.name == "ring groove":  # clause 4.2.4
        depth, width = (cross.beside - diameter) / 2, cross.end - cross.start
        tension, *others = groove_specimen(depth, cross.radius, strength.yield_point, width)
        return tuple(at_size(factor, diameter) for factor in (*others, tension))
    if cross.name == "keyway":  # table 1
        bending = 3.0 * (tensile / 1000) ** 0.38
        torsion = 0.56 * bending + 0.1
    else:
        bending = 2.7 * (tensile / 1000) ** 0.43
        torsion = 0.65 * bending
    return tuple(at_size(factor, diameter, _HUB_SPECIMEN) for factor in (bending, torsion, bending))


def _shoulder(cross: Cross, yield_point: float) -> tuple[Notching, ...]:
    """Part 2, tables 2 and 3, and the support factor n of (5)."""
    small, large, radius = cross.diameter, cross.beside, cross.radius
    steep, sharp = 2 * radius / (large - small), radius / small
    tension = 1 + (0.62 * steep * (steep >= 0.03) + 7 * sharp * (1 + 2 * sharp) ** 2) ** -0.5
    require(tension, 1, 6, "a shoulder's stress concentration")
    low = 1 / (4 / math.sqrt(steep) + 2) if small / large > 0.67 else 0.0  # φ
    gradients = 2.3 * (1 + low) / radius, 1.15 / radius, 2.3 * (1 + low) / radius
    found = []
    forms = *shoulder_concentration(small, large, radius), tension
    for form, gradient in zip(forms, gradients, strict=True):
        support = min(1 + math.sqrt(gradient) * 10 ** -(0.33 + yield_point / 712), form)
        found.append(Notching(form / support, form, gradient, support))
    return tuple(found)


def _surface(cross: Cross, tensile: float, torsion: bool) -> float:
    """Part 2, (18) to (21). A factor from tests already holds the roughness of its specimen."""

    def factor(roughness: float) -> float:
        normal = 1 - 0.22 * math.log10(max(roughness, 1)) * (math.log10(tensile / 20) - 1)
        return 0.575 * normal + 0.425 if torsion else normal

    if cross.stated:
        return factor(cross.roughness)
    if cross.name in ("keyway", "spline", PRESS_FIT, CLAMP):
        return 1.0
    specimen = factor(GROOVE_ROUGHNESS) if cross.name == "ring groove" else 1.0
    return factor(cross.roughness) / specimen


def _yield_rise(cross: Cross, notching: Notching) -> float:
    """Part 1, table 2: only a notch that runs round the shaft hinders yielding."""
    if cross.stated or cross.name not in ("shoulder", "ring groove"):
        return 1.0
    sharpness = notching.form or notching.factor
    return 1.0 if sharpness <= 1.5 else 1.05 if sharpness <= 2 else 1.1 if sharpness <= 3 else 1.15
