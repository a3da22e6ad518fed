"""The heat balance of a painted housing without fins or fan, in the still air of a large room.

The heat passes from the oil through the wall, and leaves by free convection and radiation, as in
ISO/TR 14179-2, clause 6. Temperatures are in °C, heat in W, and the housing in mm and mm².
"""

import math
from collections.abc import Callable

from ..frozen import frozen
from .viscosity import KELVIN

SOURCE = "ISO/TR 14179-2 losses against free convection (Churchill and Chu) and radiation"
SUMP_LIMIT = 90.0
EMISSIVITY = 0.9  # paint of any colour

_STEFAN_BOLTZMANN = 5.670374e-8  # W/(m²·K⁴)
_PRANDTL = 0.7  # of air
# m²·K/W from the oil to the paint: 200 W/(m²·K) inside, and 10 mm of iron at 50 W/(m·K).
WALL_RESISTANCE = 1 / 200 + 0.010 / 50
_TOLERANCE = 1e-3  # K
_MOST_STEPS = 100


@frozen
class HeatBalance:
    """The steady state."""

    sump_temperature: float
    loss: float  # at that temperature
    heat_to_remove: float  # beyond what the housing sheds, to hold the sump at its limit
    height: float  # of the housing, as convection is rated


def balance(
    loss_at: Callable[[float], float], area: float, height: float, ambient: float, external: bool
) -> HeatBalance:
    """Balance the loss, a function of the oil's temperature, against what the housing sheds.

    With `external` cooling the sump rises no higher than SUMP_LIMIT. Without it, a temperature
    far above the limit only tells how badly the design fails.
    """

    def excess(sump: float) -> float:
        return loss_at(sump) - heat_shed(sump, area, height, ambient)

    loss = loss_at(SUMP_LIMIT)
    at_limit = loss - heat_shed(SUMP_LIMIT, area, height, ambient)
    if external and at_limit > 0:
        return HeatBalance(SUMP_LIMIT, loss, at_limit, height)
    if at_limit <= 0:
        sump = _root(excess, (ambient, excess(ambient)), (SUMP_LIMIT, at_limit))
    else:
        sump = _root(excess, *_bracket_above(excess, (SUMP_LIMIT, at_limit)))
    return HeatBalance(sump, loss_at(sump), max(at_limit, 0.0), height)


def steady_temperature(excess: Callable[[float], float], coldest: float) -> float:
    """Return the temperature at which no heat is left over; some is, at the coldest."""
    warm = max(coldest, SUMP_LIMIT), excess(max(coldest, SUMP_LIMIT))
    ends = _bracket_above(excess, warm) if warm[1] > 0 else ((coldest, excess(coldest)), warm)
    return _root(excess, *ends)


def heat_shed(sump: float, area: float, height: float, ambient: float) -> float:
    """Return the heat that the housing gives off with its oil at a temperature."""
    wall = wall_temperature(sump, height, ambient)
    outside = convection(wall, height, ambient) + radiation(wall, ambient)
    return 1e-6 * area * outside * (wall - ambient)


def wall_temperature(sump: float, height: float, ambient: float) -> float:
    """Return the temperature of the paint, at which as much heat leaves it as reaches it."""

    def imbalance(wall: float) -> float:
        outside = convection(wall, height, ambient) + radiation(wall, ambient)
        return sump - wall - WALL_RESISTANCE * outside * (wall - ambient)

    return _root(imbalance, (ambient, sump - ambient), (sump, imbalance(sump)))


def convection(wall: float, height: float, ambient: float) -> float:
    """Return the coefficient [W/(m²·K)] of an upright wall in air at sea level.

    After Churchill and Chu (1975), for laminar and turbulent flow alike.
    """
    film = (wall + ambient) / 2 + KELVIN
    viscosity, conductivity = _air(film)
    length = height / 1e3
    rayleigh = 9.81 * abs(wall - ambient) / film * length**3 * _PRANDTL / viscosity**2
    shape = math.pow(1 + math.pow(0.492 / _PRANDTL, 9 / 16), 8 / 27)
    return (0.825 + 0.387 * math.pow(rayleigh, 1 / 6) / shape) ** 2 * conductivity / length


def radiation(wall: float, ambient: float) -> float:
    """Return the coefficient [W/(m²·K)] of a grey body in a large room as warm as its air."""
    hot, cold = wall + KELVIN, ambient + KELVIN
    return EMISSIVITY * _STEFAN_BOLTZMANN * (hot**2 + cold**2) * (hot + cold)


def _air(kelvin: float) -> tuple[float, float]:
    """Return m²/s and W/(m·K), by the formulas of the US Standard Atmosphere, 1976."""
    rise = math.pow(kelvin, 1.5)
    density = 101325 / (287.05 * kelvin)
    conductivity = 2.64638e-3 * rise / (kelvin + 245.4 * math.pow(10, -12 / kelvin))
    return 1.458e-6 * rise / (kelvin + 110.4) / density, conductivity


_Point = tuple[float, float]  # a temperature, and a function's value there


def _bracket_above(function: Callable[[float], float], low: _Point) -> tuple[_Point, _Point]:
    """Double the temperature until the function is no longer positive."""
    high = low
    for _ in range(_MOST_STEPS):
        low, high = high, (2 * high[0], function(2 * high[0]))
        if not high[1] > 0:
            break
    return low, high


def _root(function: Callable[[float], float], first: _Point, second: _Point) -> float:
    """Return the zero between two points of opposite sign, by the Pegasus rule of false position.

    Importing SciPy for this would take longer than a whole search's balances.
    """
    (kept, at_kept), (last, at_last) = first, second
    for _ in range(_MOST_STEPS):
        if at_last == 0:
            break
        step = at_last * (kept - last) / (at_last - at_kept)
        if abs(step) < _TOLERANCE and abs(at_last) <= abs(at_kept):
            return last + step
        value = function(last + step)
        if value * at_last < 0:
            kept, at_kept = last, at_last
        else:
            at_kept *= at_last / (at_last + value)
        last, at_last = last + step, value
    return last
