"""The oil film of a full cylindrical bearing under a steady load, without dimensions.

Interpolated in the solution of Raimondi and Boyd (1958): even viscosity, and a film that ruptures
at the pressure of the air. The Sommerfeld number is that of ISO 7902, So = p·ψ²/(η·ω); theirs is
S = 1/(2π·So).
"""

import math
from bisect import bisect
from functools import lru_cache

import numpy as np

from ..frozen import frozen
from ..numerics import require
from ..tables import numbers, read_table

SOURCE = "Raimondi and Boyd, 1958"
WIDTH_RATIOS = (0.25, 1.0)
ECCENTRICITIES = (0.1, 0.97)
_COLUMNS = (
    *("characteristic_number", "eccentricity", "attitude_deg", "friction_variable"),
    *("flow_variable", "side_flow_ratio", "mean_over_peak_pressure"),
)


@frozen
class Film:
    sommerfeld: float
    eccentricity: float  # in radial clearances
    attitude: float  # radians from the load to the thinnest film
    friction: float  # the coefficient, over ψ
    flow: float  # into the film, over r·c·n·b with n in turns a second
    side_share: float  # of that flow, which leaves at the ends
    peak: float  # pressure, over the mean


def sommerfeld_number(pressure: float, clearance: float, viscosity: float, speed: float) -> float:
    """Return So from the mean pressure [MPa], ψ, the viscosity [mPa·s] and the speed [rpm]."""
    return 1e9 * pressure * clearance**2 / (viscosity * speed * math.pi / 30)


def laminar_limit(clearance: float) -> float:
    """Return the Reynolds number from which Taylor's vortices form, at ψ (ISO 7902-1)."""
    return 41.3 / math.sqrt(clearance)


def film(sommerfeld: float, width_ratio: float) -> Film:
    """Return the film. The caller must refuse an eccentricity beyond ECCENTRICITIES.

    Those are extrapolated, so that a heat balance can pass through them.

    >>> round(film(1 / (2 * math.pi * 0.121), 1.0).eccentricity, 3)
    0.6
    """
    loads, rows = _curves(width_ratio)
    load = math.log(sommerfeld)
    after = bisect(loads, load)
    # A cubic through the four nearest rows; outside the table, a line through the last two.
    count = 4 if 0 < after < len(loads) else 2
    first = min(max(after - count // 2, 0), len(loads) - count)
    near = slice(first, first + count)
    odds, attitude, friction, flow, side, mean = np.exp(
        _weights(loads[near], load) @ rows[near]
    ).tolist()
    share, angle = side / (1 + side), math.radians(min(attitude, 90))
    return Film(sommerfeld, odds / (1 + odds), angle, friction, flow, share, 1 / mean)


def _weights(known: list[float], wanted: float) -> np.ndarray:
    """Lagrange's."""
    return np.array(
        [math.prod((wanted - at) / (own - at) for at in known if at != own) for own in known]
    )


@lru_cache(maxsize=64)
def _curves(width_ratio: float) -> tuple[list[float], np.ndarray]:
    """Return log So and the logarithms of the rest, shares as odds, for each eccentricity."""
    require(width_ratio, *WIDTH_RATIOS, "the bearing's width over its diameter")
    rows = read_table("journals/film_raimondi_boyd.csv")
    ratios = sorted({math.log(float(row["width_ratio"])) for row in rows})
    table = np.array([numbers(row, *_COLUMNS) for row in rows])
    table[:, 0] = 1 / (math.tau * table[:, 0])
    table[:, (1, 5)] /= 1 - table[:, (1, 5)]
    by_ratio = np.log(table).reshape(len(ratios), -1, len(_COLUMNS))
    own = np.tensordot(_weights(ratios, math.log(width_ratio)), by_ratio, 1)
    return own[:, 0].tolist(), own[:, 1:]
