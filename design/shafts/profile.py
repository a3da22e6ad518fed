"""A shaft's shape: the one list of features that the stress check and the solid both read.

Lengths are in mm, along the x axis of the assembly.
"""

import math
from typing import Literal

from ..frozen import frozen
from ..splines.sections import SplineSection
from ..steels import STEEL_DENSITY, cylinder_mass

Role = Literal["end", "seal land", "bearing seat", "abutment", "gear seat", "body", "teeth"]


@frozen
class Step:
    """One cylinder; under integral teeth it has their root diameter.

    At each of its two ends a step has a fillet if its neighbour is larger, else a chamfer.
    """

    start: float
    end: float
    diameter: float
    role: Role = "body"
    corners: tuple[float, float] = (0.0, 0.0)
    tip_diameter: float = 0.0  # of integral teeth
    spline: SplineSection | None = None  # along the whole step, which has its major diameter

    def with_corners(self, first: float, last: float) -> "Step":
        """As `replace` would, but faster: the search lays out thousands of steps."""
        place = self.start, self.end, self.diameter, self.role
        return Step(*place, (first, last), self.tip_diameter, self.spline)

    @property
    def core_diameter(self) -> float:
        """What carries load and gives stiffness: splines count for neither."""
        return self.spline.minor if self.spline else self.diameter

    @property
    def second_moment(self) -> float:
        return math.pi / 64 * self.core_diameter**4

    @property
    def shoulder_diameter(self) -> float:
        """As a notch sees it: teeth count to half their depth."""
        return (self.diameter + max(self.diameter, self.tip_diameter)) / 2

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


@frozen
class Keyway:
    """An end-milled slot with round ends, on top of the shaft."""

    start: float
    end: float
    width: float
    depth: float
    count: int = 1  # a second one lies opposite


@frozen
class Groove:
    """For a retaining ring."""

    start: float
    end: float
    diameter: float
    radius: float  # in its corners


@frozen
class Profile:
    steps: tuple[Step, ...]
    keyways: tuple[Keyway, ...] = ()
    grooves: tuple[Groove, ...] = ()

    @property
    def start(self) -> float:
        return self.steps[0].start

    @property
    def end(self) -> float:
        return self.steps[-1].end

    @property
    def largest_diameter(self) -> float:
        return max(step.diameter for step in self.steps)

    def step_at(self, x: float) -> Step:
        return next(step for step in self.steps if step.start <= x <= step.end)

    @property
    def mass(self) -> float:
        """In kg, without teeth; fillets, chamfers and grooves all but cancel."""
        turned = sum(cylinder_mass(step.diameter, step.length) for step in self.steps)
        milled = sum(
            slot_area(keyway.end - keyway.start, keyway.width) * keyway.depth * keyway.count
            for keyway in self.keyways
        )
        milled += sum(step.spline.gaps_area * step.length for step in self.steps if step.spline)
        return turned - STEEL_DENSITY * milled


def slot_area(length: float, width: float) -> float:
    return width * (length - width + math.pi / 4 * width)
