"""Gives each change of diameter its fillet and its chamfer. In mm."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise

from ..numerics import NOISE
from .profile import Step

_FILLETS = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16)
_LEAST_FACE = 0.1  # left flat between a fillet and the chamfer above it
_SHARE_OF_STEP = 0.7  # of a step's length, that its fillet may take


def standard_fillet(limit: float) -> float:
    """Return the largest usual radius (DIN 250) that is not above the limit.

    >>> standard_fillet(1.5)
    1.2
    """
    return float(_FILLETS[max(bisect_right(_FILLETS, limit + NOISE) - 1, 0)])


def end_chamfer(diameter: float) -> float:
    return 0.5 if diameter <= 25 else 1.0


def with_corners(steps: Sequence[Step]) -> tuple[Step, ...]:
    """Return the steps with the largest fillets that fit; a corner already given is a limit."""
    corners = [end_chamfer(steps[0].diameter)]
    for left, right in pairwise(steps):
        if left.diameter == right.diameter:
            corners += (0.0, 0.0)
        elif left.diameter < right.diameter:
            corners += _shoulder(left, right, left.corners[1])
        else:
            corners += reversed(_shoulder(right, left, right.corners[0]))
    corners.append(end_chamfer(steps[-1].diameter))
    return tuple(map(Step.with_corners, steps, corners[::2], corners[1::2]))


def _shoulder(small: Step, large: Step, limit: float) -> tuple[float, float]:
    height = (large.diameter - small.diameter) / 2
    # A seal's lip needs a lead-in; a face that locates a part needs all its height.
    wanted = end_chamfer(large.diameter) if large.role == "seal land" else 0.5
    chamfer = 0.0 if large.role == "teeth" else min(wanted, math.floor(3 * height) / 10)
    room = min(height - chamfer - _LEAST_FACE, _SHARE_OF_STEP * small.length)
    return standard_fillet(min(room, limit or 0.1 * small.diameter)), chamfer
