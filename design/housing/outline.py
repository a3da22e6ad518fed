"""A housing's outline: the convex hull of circles. Points are complex, y + i·z, in mm."""

import cmath
import math
from collections.abc import Iterable
from typing import NamedTuple

from ..frozen import frozen
from ..numerics import NOISE

DOWN = -math.pi / 2


class Circle(NamedTuple):
    centre: complex
    radius: float

    def reach(self, angle: float) -> float:
        """Return how far the circle extends in a direction."""
        return (self.centre * cmath.rect(1, -angle)).real + self.radius


class Arc(NamedTuple):
    """Anticlockwise, between the angles of its outward normals."""

    centre: complex
    radius: float
    first: float
    last: float

    def point(self, angle: float) -> complex:
        return self.centre + cmath.rect(self.radius, angle)

    @property
    def start(self) -> complex:
        return self.point(self.first)

    @property
    def end(self) -> complex:
        return self.point(self.last)

    @property
    def length(self) -> float:
        return self.radius * (self.last - self.first)


class Spot(NamedTuple):
    """A point on an outline, with its outward unit normal."""

    point: complex
    normal: complex


@frozen
class Outline:
    """Arcs joined by their common tangents, anticlockwise from the right end of the floor."""

    arcs: tuple[Arc, ...]

    @classmethod
    def around(cls, circles: Iterable[Circle]) -> "Outline":
        candidates = list(circles)
        current = max(candidates, key=lambda circle: circle.reach(DOWN + 1e-6))
        arcs, angle = [], DOWN
        while angle < DOWN + math.tau - NOISE:
            turn, following = _next_circle(current, angle, candidates)
            last = min(angle + turn, DOWN + math.tau)
            if last - angle > NOISE:
                arcs.append(Arc(*current, angle, last))
            current, angle = following, last
        return cls(tuple(arcs))

    def grown(self, distance: float) -> "Outline":
        return Outline(tuple(arc._replace(radius=arc.radius + distance) for arc in self.arcs))

    def reach(self, angle: float) -> float:
        return max(Circle(arc.centre, arc.radius).reach(angle) for arc in self.arcs)

    def _sides(self) -> Iterable[tuple[Arc, complex]]:
        """Yield each arc, with the point at which the straight after it ends."""
        following = (*self.arcs[1:], self.arcs[0])
        return ((arc, after.start) for arc, after in zip(self.arcs, following, strict=True))

    @property
    def perimeter(self) -> float:
        return sum(arc.length + abs(end - arc.end) for arc, end in self._sides())

    @property
    def area(self) -> float:
        twice = sum(
            arc.radius * arc.length
            + (arc.centre.conjugate() * (arc.end - arc.start) + arc.end.conjugate() * end).imag
            for arc, end in self._sides()
        )
        return twice / 2

    def inside_at(self, height: float) -> complex:
        """Return a point inside, on the straight from the floor to the top."""
        low = (self.arcs[0].start + self.arcs[-1].end) / 2
        high = self.spot(self.distance_to(-DOWN)).point
        return low + (high - low) * (height - low.imag) / (high - low).imag

    def area_below(self, level: float, strips: int = 24) -> float:
        """Return the area under a height, by the midpoint rule."""
        floor = -self.reach(DOWN)
        strip = (level - floor) / strips
        inside = (self.inside_at(floor + strip * (index + 0.5)) for index in range(strips))
        return strip * sum((self.ray(at, 1).point - self.ray(at, -1).point).real for at in inside)

    def spot(self, distance: float) -> Spot:
        """Return the spot at a distance along the outline."""
        for arc, end in self._sides():
            if distance <= arc.length:
                angle = arc.first + distance / arc.radius
                return Spot(arc.point(angle), cmath.rect(1, angle))
            distance -= arc.length
            straight, normal = abs(end - arc.end), cmath.rect(1, arc.last)
            if distance <= straight:
                return Spot(arc.end + 1j * normal * distance, normal)
            distance -= straight
        return self.spot(distance)

    def distance_to(self, angle: float) -> float:
        """Return the distance along the outline at which its normal first has this angle."""
        distance = 0.0
        for arc, end in self._sides():
            if angle <= arc.last:
                return distance + arc.radius * (angle - arc.first)
            distance += arc.length + abs(end - arc.end)
        return distance

    def ray(self, origin: complex, direction: complex) -> Spot:
        """Return where a ray from a point inside, along a unit direction, leaves the outline."""
        exits = []
        for arc in self.arcs:
            normal = cmath.rect(1, arc.last)
            if (approach := (direction / normal).real) > NOISE:
                exits.append((((arc.end - origin) / normal).real / approach, normal))
            centre = (arc.centre - origin) / direction
            if abs(centre.imag) < arc.radius:
                length = centre.real + math.sqrt(arc.radius**2 - centre.imag**2)
                normal = (origin + direction * length - arc.centre) / arc.radius
                if (cmath.phase(normal) - arc.first) % math.tau <= arc.last - arc.first:
                    exits.append((length, normal))
        length, normal = min(exits, key=lambda leaving: leaving[0])
        return Spot(origin + direction * length, normal)


def _next_circle(current: Circle, angle: float, circles: list[Circle]) -> tuple[float, Circle]:
    """Return how far the normal turns before another circle reaches further, and that circle."""
    best = (math.tau, 0.0, current)
    for other in circles:
        between = other.centre - current.centre
        if abs(between) > abs(current.radius - other.radius) + NOISE:
            spread = math.acos((current.radius - other.radius) / abs(between))
            turn = (cmath.phase(between) - spread - angle + NOISE) % math.tau - NOISE
            # Of several circles on one tangent, the furthest ends the straight.
            if (round(turn, 9), -abs(between)) < (round(best[0], 9), best[1]):
                best = (turn, -abs(between), other)
    return best[0], best[2]
