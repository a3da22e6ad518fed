"""One pitch of a gear's transverse section, as the curves that its faces are swept from.

Points are complex numbers in mm.
"""

import cmath
import math
from dataclasses import dataclass
from typing import TypeAlias

from ..design.gears.geometry import Gear
from ..design.gears.tooth_form import tooth_side
from ..design.numerics import Real
from .bezier import FIT_POINTS, fitted_poles

_FIT_TOLERANCE = 2e-4  # mm; a tenth of what the flanks are held to
_NO_LAND = 2e-3  # mm; a full-radius tool leaves no arc between two fillets, or only a sliver


@dataclass(frozen=True, slots=True)
class Spline:
    """A flank or a fillet."""

    poles: Real

    @property
    def start(self) -> complex:
        return complex(self.poles[0])


@dataclass(frozen=True, slots=True)
class Land:
    """An arc about the axis, anticlockwise: the tip of a tooth or the bottom of a gap."""

    start: complex
    angle: float


Curve: TypeAlias = Spline | Land


def tooth_curves(gear: Gear) -> list[Curve]:
    """Return the tooth on the x axis and the root after it, anticlockwise and end to end."""
    side, half_pitch = tooth_side(gear, FIT_POINTS), math.pi / gear.teeth
    # The points are in even steps of roll, in which the involute is smooth even at the base circle.
    fillet, flank = (fitted_poles(points, _FIT_TOLERANCE) for points in (side.fillet, side.flank))
    # A sharp tool whose corner runs on the rolling line leaves no fillet.
    has_fillet = abs(fillet[-1] - fillet[0]) > _FIT_TOLERANCE
    rising = [fillet, flank] if has_fillet else [flank]
    foot = complex(rising[0][0])
    root = [Land(foot, 2 * (half_pitch - cmath.phase(foot)))]
    if root[0].angle * abs(foot) < _NO_LAND:
        root, rising[0][0] = [], cmath.rect(abs(foot), half_pitch)
    return [
        *(Spline(poles.conjugate()) for poles in rising),
        Land(complex(flank[-1].conjugate()), 2 * cmath.phase(flank[-1])),
        *(Spline(poles[::-1]) for poles in reversed(rising)),
        *root,
    ]
