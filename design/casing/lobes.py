"""The one shape that a casing is made of. In mm.

Across the shafts a point is u + i·v: u runs in the split plane, and v out of it into the base.
"""

import cmath
import math
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

from ..frozen import frozen
from ..housing.outline import Circle, Outline
from ..numerics import NOISE
from ..shapes.paths import Path, Vertex
from .regions import Rectangle

BASE, LID = 1, -1  # the sides of the split, as the sign of v


@frozen
class Lobe:
    """The convex hull of some circles, from one x to another."""

    start: float
    end: float
    circles: tuple[Circle, ...]

    @classmethod
    def round(cls, centre: complex, diameter: float, one: float, other: float) -> "Lobe":
        return cls(min(one, other), max(one, other), (Circle(centre, diameter / 2),))

    @classmethod
    def around(cls, lobes: Iterable["Lobe"]) -> "Lobe":
        listed = list(lobes)
        radii: dict[complex, float] = {}
        for centre, radius in (circle for lobe in listed for circle in lobe.circles):
            radii[centre] = max(radius, radii.get(centre, 0.0))
        circles = tuple(Circle(*each) for each in radii.items())
        return cls(min(at.start for at in listed), max(at.end for at in listed), circles)

    @cached_property
    def outline(self) -> Outline:
        return Outline.around(self.circles)

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def surface(self) -> float:
        return 2 * self.outline.area + self.outline.perimeter * self.length

    @property
    def span(self) -> tuple[float, float]:
        """The least and the most u."""
        return -self.reach(math.pi), self.reach(0)

    @property
    def footprint(self) -> Rectangle:
        low, high = self.span
        return self.start, low, self.end, high

    def face(self, way: int) -> float:
        return self.end if way > 0 else self.start

    def reach(self, angle: float) -> float:
        return max(circle.reach(angle) for circle in self.circles)

    def grown(self, distance: float) -> "Lobe":
        circles = tuple(Circle(centre, radius + distance) for centre, radius in self.circles)
        return Lobe(self.start - distance, self.end + distance, circles)

    def between(self, start: float, end: float) -> "Lobe":
        return replace(self, start=max(self.start, start), end=min(self.end, end))

    def axial_gap(self, other: "Lobe") -> float:
        return max(other.start - self.end, self.start - other.end)

    def radial_gap(self, other: "Lobe") -> float:
        """Return the distance between the two hulls; negative where they overlap.

        The widest gap lies along a line of centres, or square to a straight side of either.
        """
        angles = [cmath.phase(b.centre - a.centre) for a in self.circles for b in other.circles]
        angles += (arc.last for arc in self.outline.arcs)
        angles += (arc.last + math.pi for arc in other.outline.arcs)
        return max(-self.reach(angle) - other.reach(angle + math.pi) for angle in angles)

    def gap(self, other: "Lobe") -> float:
        return max(self.axial_gap(other), self.radial_gap(other))

    def is_within(self, distance: float, other: "Lobe") -> bool:
        near = distance - 1e-6
        return self.axial_gap(other) < near and self.radial_gap(other) < near

    def holds(self, point: complex) -> bool:
        """Whether a point lies in its hull or on the edge."""
        return self.radial_gap(Lobe.round(point, 0, 0, 0)) < 1e-6

    def half_path(self, side: int) -> Path:
        """Return its section on one side of the split, from the most u to the least."""
        mirrored = (Circle(complex(at.real, side * at.imag), size) for at, size in self.circles)
        path = [Vertex(self.span[1])]
        for arc in Outline.around(each for each in mirrored if each.centre.imag >= 0).arcs:
            first, last = max(arc.first, 0.0), min(arc.last, math.pi)
            if last - first > NOISE:
                path += Vertex(arc.point(first), last - first), Vertex(arc.point(last))
        path.append(Vertex(self.span[0]))
        return tuple(
            Vertex(complex(at.real, side * round(at.imag, 9)), side * sweep) for at, sweep in path
        )
