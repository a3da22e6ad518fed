"""Any part that is turned about z, then milled, broached and drilled. Lengths in mm.

The solid, the mass and the drawing all read this one record.
"""

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..fits.records import Fit, KeywayTolerances, Material, ToothTolerances
from ..frozen import frozen
from ..gears.geometry import Gear
from ..gears.tooth_form import section_area
from ..keys.sections import KeySection
from ..numerics import Real
from .paths import Path, Vertex, area_within, circle, points_of, rectangle, turned_by

_RINGS = 400  # in which the volume is summed


class Corner(NamedTuple):
    """A corner of a turned profile. A square one may be rounded or chamfered."""

    radius: float
    z: float
    fillet: float = 0.0
    chamfer: float = 0.0
    sweep: float = 0.0  # of an arc from a sharp corner to the next, as in a `Vertex`


def profile_path(corners: Sequence[Corner]) -> Path:
    """Return the profile with its fillets and chamfers, in points radius + i·z."""
    places = [complex(corner.radius, corner.z) for corner in corners]
    path = []
    for index, (corner, place) in enumerate(zip(corners, places, strict=True)):
        if not (size := corner.fillet or corner.chamfer):
            path.append(Vertex(place, corner.sweep))
            continue
        neighbours = places[index - 1], places[(index + 1) % len(places)]
        back, ahead = (size * (at - place) / abs(at - place) for at in neighbours)
        sweep = cmath.phase(-ahead / back) if corner.fillet else 0.0
        path += [Vertex(place + back, sweep), Vertex(place + ahead)]
    return tuple(path)


@frozen
class Cut:
    """A prism along z that is taken away, in copies spread evenly about the axis."""

    label: str  # what the drawing says of it
    outline: Path
    start: float
    end: float
    copies: int = 1

    @property
    def outlines(self) -> Iterator[Path]:
        return (turned_by(self.outline, math.tau * at / self.copies) for at in range(self.copies))


@frozen
class Holes:
    """A circle of holes along z. A tapped hole has the size of its drill."""

    label: str  # "Ø13 H7, reamed with the mate", "M8"; the drawing adds the count and the circle
    count: int
    diameter: float
    circle: float
    start: float
    end: float
    phase: float = 0.0  # of the first, from x

    @property
    def centres(self) -> tuple[complex, ...]:
        angles = (self.phase + math.tau * at / self.count for at in range(self.count))
        return tuple(cmath.rect(self.circle / 2, angle) for angle in angles)

    @property
    def cut(self) -> Cut:
        outline = circle(self.diameter, self.centres[0])
        return Cut(self.label, outline, self.start, self.end, self.count)


@frozen
class CrossHoles:
    """Holes along y, from one height to another."""

    label: str
    diameter: float
    places: tuple[tuple[float, float], ...]  # x and z
    start: float
    end: float


@frozen
class HubKeyway:
    """On the y axis, through the whole bore."""

    bore: float
    section: KeySection
    tolerances: KeywayTolerances

    @property
    def outline(self) -> Path:
        half = self.section.width / 2
        return rectangle(complex(-half, 0), complex(half, self.bore / 2 + self.section.hub_depth))


@frozen
class Surface:
    """A cylinder of the profile that has a fit; the first of a part is its datum."""

    fit: Fit
    roughness: float
    runout: float | None = None


@frozen
class Shop:
    """What a drawing says beyond the shape. Every size of the profile is dimensioned anyway."""

    material: Material
    surfaces: tuple[Surface, ...] = ()
    table_title: str = ""
    table: tuple[tuple[str, str, str], ...] = ()  # name, symbol and value; of teeth or grooves
    tabled: tuple[int, ...] = ()  # the corners, by index, that the table's data define
    notes: tuple[str, ...] = ()
    roughness: float = 3.2  # Ra in µm, of every other face
    teeth: ToothTolerances | None = None  # of the part's involute teeth


@frozen
class Turned:
    """No two of its cuts and holes may overlap each other, but for a counterbore's pilot."""

    profile: tuple[Corner, ...]  # closed, in either sense
    shop: Shop | None = None  # None in a bought part
    keyway: HubKeyway | None = None
    cuts: tuple[Cut, ...] = ()
    holes: tuple[Holes, ...] = ()
    cross_holes: tuple[CrossHoles, ...] = ()
    teeth: Gear | None = None  # centred on z = 0, where the profile ends at their root circle

    @property
    def diameter(self) -> float:
        return 2 * max(corner.radius for corner in self.profile)

    @property
    def start(self) -> float:
        return min(corner.z for corner in self.profile)

    @property
    def end(self) -> float:
        return max(corner.z for corner in self.profile)

    @property
    def prisms(self) -> tuple[Cut, ...]:
        """All that is taken away along z."""
        keyways = [Cut("keyway", self.keyway.outline, self.start, self.end)] if self.keyway else []
        return (*keyways, *self.cuts, *(holes.cut for holes in self.holes))

    @cached_property
    def volume(self) -> float:
        """In mm³, to about 0.1 %."""
        outline = np.array(points_of(profile_path(self.profile)))
        edges = np.union1d(np.linspace(0, self.diameter / 2, _RINGS + 1), outline.real)
        middles = (edges[1:] + edges[:-1]) / 2
        volume = np.diff(math.pi * edges**2) @ _metal(outline, middles, self.start, self.end)
        for cut in self.prisms:
            areas = np.diff(area_within(points_of(cut.outline), edges))
            volume -= cut.copies * areas @ _metal(outline, middles, cut.start, cut.end)
        for holes in self.cross_holes:
            heights, step = np.linspace(holes.start, holes.end, _RINGS, False, retstep=True)
            for x, z in holes.places:
                inside = _metal(outline, np.hypot(x, heights + step / 2), z - 0.5, z + 0.5)
                volume -= math.pi / 4 * holes.diameter**2 * abs(step) * inside.sum()
        if gear := self.teeth:
            volume += (section_area(gear) - math.pi / 4 * gear.root_diameter**2) * gear.face_width
        return float(volume)


def _metal(outline: Real, radii: Real, start: float, end: float) -> Real:
    """Return the length of metal from start to end along z, at each radius."""
    first, second = outline[:, None], np.roll(outline, -1)[:, None]
    crossing = (first.real <= radii) * 1.0 - (second.real <= radii)
    run = np.where(crossing, (second - first).real, 1.0)
    heights = first.imag + (radii - first.real) / run * (second - first).imag
    return abs(np.sum(crossing * np.clip(heights, start, end), axis=0))
