"""The forms of a casing's own parts. Their x, y and z are the casing's u, v and the assembly's x.

A half is its lobes of metal less its hollow ones. Both rise straight from the split, so the
pattern draws from the mould with no core.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ..fits.records import Fit
from ..frozen import frozen
from ..hardware.parts import Dowel, Plug, Screw
from ..housing.outline import Circle, Outline
from ..numerics import Real
from ..shapes.paths import Path, Vertex, points_of
from ..shapes.turned import Shop
from .lobes import BASE, Lobe
from .regions import Region

_STRIPS = 1500  # across u, in which the volume is summed


@frozen
class Bore:
    """A length that is machined along x."""

    purpose: str
    centre: complex
    diameter: float
    start: float
    end: float
    fit: Fit | None = None  # of the diameter
    width: Fit | None = None  # of a groove

    @property
    def lobe(self) -> Lobe:
        return Lobe.round(self.centre, self.diameter, self.start, self.end)


@frozen
class Joint:
    """The flange of both halves. Its points are x + i·u."""

    outline: tuple[complex, ...]
    thickness: float  # of each half
    screw: Screw  # through the lid, into the base
    screws: tuple[complex, ...]
    dowel: Dowel
    dowels: tuple[complex, ...]
    mounting_hole: float
    mounts: tuple[complex, ...]

    def holes(self, side: int) -> Iterator[tuple[complex, float]]:
        """Yield the place and diameter of each; a tapped hole has the size of its drill."""
        thread = self.screw.thread
        screw_hole = thread.tapping_drill if side == BASE else thread.clearance_hole
        yield from ((at, screw_hole) for at in self.screws)
        yield from ((at, self.dowel.diameter) for at in self.dowels)
        yield from ((at, self.mounting_hole) for at in self.mounts)


@frozen
class Tapping:
    """A tapped hole across the shafts, for a plug or the detent."""

    name: str
    thread: str
    drill: float
    x: float
    face: complex
    normal: complex
    depth: float
    pad: float = 0.0  # the diameter of a raised face, if it has one
    pad_depth: float = 0.0  # from the face to inside the wall
    plug: Plug | None = None


@frozen(kw_only=True)
class Shell:
    """Both halves."""

    wall: float
    walls: tuple[Lobe, ...]  # the outsides of the chambers
    chambers: tuple[Lobe, ...]
    bosses: tuple[Lobe, ...]
    bores: tuple[Bore, ...]  # on the split
    joint: Joint
    meshes: tuple[tuple[float, float], ...] = ()  # the u of every two axes whose gears mesh
    ribs: tuple[Lobe, ...] = ()  # of the base only: they carry the rail
    rail_bores: tuple[Bore, ...] = ()
    tappings: tuple[Tapping, ...] = ()


@frozen
class CasingHalf:
    shell: Shell
    side: int
    shop: Shop

    @property
    def metal(self) -> tuple[Lobe, ...]:
        shell = self.shell
        return (*shell.walls, *shell.bosses, *(shell.ribs if self.side == BASE else ()))

    @property
    def hollows(self) -> tuple[Lobe, ...]:
        return (*self.shell.chambers, *(bore.lobe for bore in self.shell.bores))

    @property
    def rail_bores(self) -> tuple[Bore, ...]:
        return self.shell.rail_bores if self.side == BASE else ()

    @property
    def tappings(self) -> tuple[Tapping, ...]:
        return tuple(at for at in self.shell.tappings if at.face.imag * self.side > 0)

    @property
    def size(self) -> tuple[float, float, float]:
        """Along x, u and v, without the pads of the plugs."""
        corners = np.array(self.shell.joint.outline)
        x = [*corners.real, *(x for lobe in self.metal for x in (lobe.start, lobe.end))]
        height = max(lobe.reach(self.side * math.pi / 2) for lobe in self.metal)
        return float(np.ptp(x)), float(np.ptp(corners.imag)), height

    @cached_property
    def volume(self) -> float:
        """In mm³, without the pads of the plugs, which about make up for their holes."""
        joint = self.shell.joint
        corners = np.array(joint.outline)
        ends = (x for lobe in (*self.metal, *self.hollows) for x in (lobe.start, lobe.end))
        stations = np.union1d(corners.real, list(ends))
        edges = np.union1d(
            np.linspace(corners.imag.min(), corners.imag.max(), _STRIPS), corners.imag
        )
        x, u = (stations[1:] + stations[:-1]) / 2, (edges[1:] + edges[:-1]) / 2
        flange = joint.thickness * Region.inside(joint.outline).holds(x[:, None] + 1j * u)
        outside = np.maximum(_heights(self.metal, self.side, x, u), flange)
        metal = np.maximum(outside - _heights(self.hollows, self.side, x, u), 0)
        holes = sum(size**2 * joint.thickness for _, size in joint.holes(self.side))
        holes += sum(bore.diameter**2 * (bore.end - bore.start) for bore in self.rail_bores)
        return float(np.diff(stations) @ metal @ np.diff(edges) - math.pi / 4 * holes)


def heights(lobe: Lobe, side: int, u: Real) -> Real:
    """Return how far a lobe rises from the split, at each u."""
    points = np.array(points_of(lobe.half_path(side))[::-1])
    return np.interp(u, points.real, abs(points.imag), 0, 0)


def _heights(lobes: Sequence[Lobe], side: int, x: Real, u: Real) -> Real:
    highest = np.zeros((len(x), len(u)))
    for lobe in lobes:
        rows = slice(*np.searchsorted(x, (lobe.start, lobe.end)))
        highest[rows] = np.maximum(highest[rows], heights(lobe, side, u))
    return highest


@frozen(kw_only=True)
class Fork:
    """A plate with a hub. The rail is its z axis, and the plate is centred on z = 0."""

    reach: float  # from the rail to the gear's axis, which lies towards −y
    mouth: float  # the diameter that clears the bottom of the groove
    yoke: float  # the diameter outside the prongs
    thickness: Fit
    bore: Fit
    hub_diameter: float
    hub: tuple[float, float]  # from z to z
    pin: Dowel  # along y
    pin_at: float  # z
    shop: Shop

    @property
    def size(self) -> tuple[float, float, float]:
        return self.hub[1] - self.hub[0], self.yoke, self.reach + self.hub_diameter / 2

    @property
    def plate(self) -> Path:
        """The prongs end on the gear's axis, so the gear's shaft drops in."""
        axis = complex(0, -self.reach)
        hull = Lobe(0, 0, (Circle(0j, self.yoke / 2), Circle(-axis, self.hub_diameter / 2)))
        outside = (Vertex(axis + at, sweep) for at, sweep in hull.half_path(BASE))
        return (*outside, Vertex(axis - self.mouth / 2, -math.pi), Vertex(axis + self.mouth / 2))

    @property
    def volume(self) -> float:
        circles = Circle(0j, self.yoke / 2), Circle(1j * self.reach, self.hub_diameter / 2)
        hub, bore = (math.pi / 4 * size**2 for size in (self.hub_diameter, self.bore.nominal))
        plate = Outline.around(circles).area - math.pi / 8 * (self.yoke**2 + self.mouth**2) - hub
        pin = math.pi / 4 * self.pin.diameter**2 * (self.hub_diameter - self.bore.nominal)
        return plate * self.thickness.nominal + (hub - bore) * (self.hub[1] - self.hub[0]) - pin
