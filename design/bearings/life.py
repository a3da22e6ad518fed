"""Load ratings of radial bearings: life after ISO 281:2007, static load after ISO 76."""

import math
from bisect import bisect_right
from functools import cache

import numpy as np

from ..numerics import require
from ..tables import numbers, read_table
from .catalogue import Bearing

LIFE_EXPONENT = {"ball": 3.0, "cylindrical": 10 / 3, "tapered": 10 / 3}

# ISO 281, table 12.
_RELIABILITY = {
    0.9: 1.0, 0.95: 0.64, 0.96: 0.55, 0.97: 0.47, 0.98: 0.37, 0.99: 0.25, 0.992: 0.22,
    0.994: 0.19, 0.996: 0.16, 0.998: 0.12, 0.999: 0.093, 0.9992: 0.087, 0.9994: 0.08, 0.9995: 0.077,
}  # fmt: skip


@cache
def reliability_factor(reliability: float) -> float:
    """Return a1 (clause 9.2), on straight lines between the table's rows; 0.9 to 0.9995.

    >>> reliability_factor(0.99)
    0.25
    """
    require(reliability, 0.9, 0.9995, "the reliability, for ISO 281,")
    return float(np.interp(reliability, list(_RELIABILITY), list(_RELIABILITY.values())))


def rating_life(rating: float, load: float, speed: float, kind: str) -> float:
    """Return L10 in hours (clauses 5.3 and 7.3), from C and P in one unit and rpm."""
    if not load:
        return math.inf
    return float((rating / load) ** LIFE_EXPONENT[kind] * 1e6 / (60 * speed))


def needed_rating(load: float, speed: float, life: float, kind: str) -> float:
    """Return the C that gives an L10 of `life` hours."""
    return float(load * (60 * speed * life / 1e6) ** (1 / LIFE_EXPONENT[kind]))


@cache
def _ball_table() -> tuple[tuple[float, ...], ...]:
    rows = (row for row in read_table("bearings/ball_load_factors.csv"))
    normal = (
        numbers(row, "f0_fa_over_c0", "e", "y") for row in rows if row["clearance"] == "normal"
    )
    return tuple(zip(*normal, strict=True))


def ball_thrust_factors(relative_thrust: float) -> tuple[float, float]:
    """Return e and Y at normal clearance (clause 5.2), for f0·Fa/C0 up to 6.89."""
    thrusts, limits, factors = _ball_table()
    require(relative_thrust, 0, thrusts[-1], "f0·Fa/C0 of a ball bearing")
    # By hand, since `np.interp` is slow over one number.
    above = min(bisect_right(thrusts, relative_thrust), len(thrusts) - 1) or 1
    below = above - 1
    share = max(relative_thrust - thrusts[below], 0) / (thrusts[above] - thrusts[below])
    return (
        limits[below] + share * (limits[above] - limits[below]),
        factors[below] + share * (factors[above] - factors[below]),
    )


def thrust_limit(bearing: Bearing) -> float:
    """Return the thrust [N] that a bearing may carry in service.

    Ball: SKF's 0.5·C0, or 0.25·C0 for small bores and light series, within the table of e and Y.
    Cylindrical: none. SKF lets an NJ carry some, but only at a misalignment and an oil film that
    are not checked here. Tapered: only life and static safety set a limit.
    """
    if bearing.type != "ball":
        return math.inf if bearing.type == "tapered" else 0.0
    light = bearing.bore <= 12 or bearing.series in ("60", "160")
    return min(0.25 if light else 0.5, _ball_table()[0][-1] / bearing.f0) * bearing.static_rating


def paired_thrusts(
    first: Bearing,
    second: Bearing,
    first_radial: float,
    second_radial: float,
    thrust: float,
    induced: float = 0.5,
) -> tuple[float, float]:
    """Return the axial loads [N] on two tapered bearings, face to face, without play or preload.

    `first` lies at the lower x and holds the shaft against moving towards −x. `thrust` is the
    outside force on the shaft, positive towards +x. A radial load Fr needs an axial one of at
    least `induced`·Fr/Y (SKF and NTN: 0.5). One bearing carries just that; equilibrium gives the
    other's.
    """
    first_least = induced * first_radial / first.y
    second_least = induced * second_radial / second.y
    return max(first_least, second_least - thrust), max(second_least, first_least + thrust)


def equivalent_load(bearing: Bearing, radial: float, axial: float) -> float:
    """Return P in N (clauses 5.2 and 7.2), for loads that are not negative.

    A thrust above `thrust_limit` still gets a figure, so that the bearing can be reported as
    failing: a ball bearing keeps the last e and Y of its table.
    """
    if not axial:
        return radial
    require(axial, 0, math.inf, "the axial load in N on a bearing")
    limit, x, y = thrust_factors(bearing, axial)
    return max(radial, x * radial + y * axial) if axial > limit * radial else radial


def thrust_factors(bearing: Bearing, axial: float) -> tuple[float, float, float]:
    """Return e, and the X and Y that hold above it."""
    if bearing.type == "tapered":
        return bearing.e, 0.4, bearing.y
    if bearing.type == "cylindrical":  # SKF, Rolling bearings (2018), page 509
        return (0.3, 0.92, 0.4) if bearing.series in ("22", "23") else (0.2, 0.92, 0.6)
    relative = bearing.f0 * axial / bearing.static_rating
    limit, y = ball_thrust_factors(min(relative, _ball_table()[0][-1]))
    return limit, 0.56, y


def static_load(bearing: Bearing, radial: float, axial: float) -> float:
    """Return P0 in N (ISO 76, clauses 5.2 and 7.2)."""
    if bearing.type == "ball":
        return max(radial, 0.6 * radial + 0.5 * axial)
    return max(radial, 0.5 * radial + bearing.y0 * axial)
