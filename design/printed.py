"""A part of a prototype: prisms along z, stacked and then cut. Lengths in mm."""

import cmath
import math
from functools import cached_property

import numpy as np

from .frozen import frozen
from .gears.geometry import Gear
from .gears.tooth_form import section_area
from .housing.outline import Circle, Outline
from .shapes.paths import Path, Vertex, area_within, points_of, straight

ALONG_Z, AGAINST_Z = (0.0, 0.0, 1.0), (0.0, 0.0, -1.0)


@frozen
class Prism:
    outline: Path
    start: float
    end: float  # above or below the start
    islands: tuple[Circle, ...] = ()  # left out of it
    share: float = 1.0  # of a cut, that passes through plastic

    @property
    def volume(self) -> float:
        points = np.array(points_of(self.outline))
        area = abs(np.sum((points.conjugate() * np.roll(points, -1)).imag)) / 2
        for centre, radius in self.islands:
            area -= area_within(list(points - centre), np.array([radius]))[0]
        return float(self.share * area * abs(self.end - self.start))


@frozen
class SideHole:
    """Along y at a height, from one y to a greater one."""

    diameter: float
    z: float
    start: float
    end: float


@frozen
class Layered:
    """No two added prisms overlap, nor do two that are removed."""

    added: tuple[Prism, ...]
    removed: tuple[Prism, ...] = ()
    side_holes: tuple[SideHole, ...] = ()
    teeth: Gear | None = None  # centred on z = 0, where they stand on a disc of their root
    up: tuple[float, float, float] = ALONG_Z  # which of its own directions points up on the bed

    @cached_property
    def volume(self) -> float:
        volume = sum(at.volume for at in self.added) - sum(at.volume for at in self.removed)
        volume -= sum(math.pi / 4 * at.diameter**2 * (at.end - at.start) for at in self.side_holes)
        if gear := self.teeth:
            volume += (section_area(gear) - math.pi / 4 * gear.root_diameter**2) * gear.face_width
        return float(volume)

    @cached_property
    def footprint(self) -> tuple[float, float, float]:
        """Its longer and its shorter side on the bed, and its height there."""
        points = np.array([point for prism in self.added for point in _extremes(prism.outline)])
        heights = [z for prism in self.added for z in (prism.start, prism.end)]
        tip = float(self.teeth.tip_diameter) if self.teeth else 0.0
        x, y = (max(float(np.ptp(along)), tip) for along in (points.real, points.imag))
        return max(x, y), min(x, y), max(heights) - min(heights)


def _extremes(path: Path) -> list[complex]:
    """Return the corners of a path, and where its anticlockwise arcs reach furthest in x or y."""
    points = [vertex.point for vertex in path]
    for (start, sweep), end in zip(path, (*points[1:], points[0]), strict=True):
        if sweep > 0:
            centre = start - (end - start) / (cmath.rect(1, sweep) - 1)
            spoke = start - centre
            ways = (way for way in (1, 1j, -1, -1j) if cmath.phase(way / spoke) % math.tau < sweep)
            points += [centre + abs(spoke) * way for way in ways]
    return points


def across_corners(across_flats: float) -> float:
    return 2 * across_flats / math.sqrt(3)


def hexagon(across_flats: float, centre: complex = 0j) -> Path:
    """Return a hexagon with a corner on its x axis, and so a flat across its y axis."""
    radius = across_corners(across_flats) / 2
    return straight(*(centre + cmath.rect(radius, at * math.pi / 3) for at in range(6)))


def path_of(outline: Outline) -> Path:
    return tuple(
        vertex
        for arc in outline.arcs
        for vertex in (Vertex(arc.start, arc.last - arc.first), Vertex(arc.end))
    )
