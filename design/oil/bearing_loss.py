"""Friction of a rolling bearing in an oil bath, after ISO/TR 14179-2, clause 5.3.1 (Palmgren)."""

import math
import re

from ..bearings.catalogue import Bearing
from ..frozen import frozen

# f0 and f1 of cylindrical roller bearings with a cage, by dimension series.
_CYLINDRICAL = {
    "10": (2.2, 0.0002),
    "2": (2.2, 0.0003),
    "3": (2.2, 0.00035),
    "22": (3.0, 0.0004),
    "23": (4.0, 0.0004),
}
_FLANGE_FRICTION = 0.002  # f2, of the EC design in oil


@frozen
class BearingDuty:
    """A bearing at work: rpm, and nominal loads in N. The axial one includes any induced load."""

    bearing: Bearing
    speed: float
    radial: float
    axial: float


def drag_factor(bearing: Bearing) -> float:
    """Return f0·dm³ [mm³], all that the no-load torque needs of the bearing."""
    if bearing.type == "cylindrical":
        factor = _series_factors(bearing)[0]
    else:
        factor = 2.0 if bearing.type == "ball" else 6.0
    return factor * _mean_diameter(bearing) ** 3


def drag_torque(factor: float, speed: float, viscosity: float) -> float:
    """Return the no-load torque [N·mm] from `drag_factor`, rpm and mm²/s; flat below ν·n = 2000."""
    return 1e-7 * factor * max(math.pow(viscosity * speed, 2 / 3), 160.0)


def load_torque(duty: BearingDuty) -> float:
    """Return the torque [N·mm] that the loads add: f1·P1·dm, and f2·Fa·dm on roller flanges."""
    bearing, radial, axial = duty.bearing, abs(duty.radial), abs(duty.axial)
    if bearing.type == "ball":
        static = max(0.6 * radial + 0.5 * axial, radial)  # ISO 76
        # 0.0009 is that of the heavy series; the light ones go down to 0.0006.
        factor = 0.0009 * math.sqrt(static / bearing.static_rating)
        force = factor * max(3 * axial - 0.1 * radial, radial)
    elif bearing.type == "cylindrical":
        force = _series_factors(bearing)[1] * radial + _FLANGE_FRICTION * axial
    else:
        force = 0.0004 * max(2 * bearing.y * axial, radial)
    return force * _mean_diameter(bearing)


def bearing_cautions(duty: BearingDuty) -> tuple[str, ...]:
    """Name each range that this bearing leaves."""
    bearing = duty.bearing
    beyond = abs(duty.speed) > bearing.speed_limit or (
        math.hypot(duty.radial, duty.axial) > bearing.static_rating
    )
    return ("bearing friction extrapolated past a bearing's ratings",) if beyond else ()


def _series_factors(bearing: Bearing) -> tuple[float, float]:
    """The series stands before the two digits of the bore. An unknown one gets the highest."""
    series = re.search(r"(\d+)\d\d", bearing.designation)
    return _CYLINDRICAL.get(series[1] if series else "", _CYLINDRICAL["23"])


def _mean_diameter(bearing: Bearing) -> float:
    return (bearing.bore + bearing.outer_diameter) / 2
