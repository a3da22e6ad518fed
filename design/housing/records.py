"""The housing: two cast halves that meet across the shafts, and any centre plate between them.

Every part is a prism along x, so each is bored in one setting and no bearing seat is split.
"""

import math

from ..frozen import frozen
from ..hardware.parts import Dowel, Plug, Screw
from .covers import Cover
from .outline import Outline
from .proportions import IRON_DENSITY, iron_mass


@frozen
class Boss:
    """A bearing's through bore in an end wall; the boss is as large as its cover."""

    name: str
    centre: complex
    cover: Cover


@frozen
class Rib:
    """On the outside of an end wall, between two points, with its height at each."""

    start: complex
    end: complex
    heights: tuple[float, float]
    thickness: float


@frozen
class Foot:
    """A pad on the base, joined to the corner of the sump by a riser."""

    section: tuple[complex, ...]  # of pad and riser; the first three points are the pad's
    riser_area: float  # above the pad, outside the shell
    riser: tuple[float, float]  # along x; it ends with the end wall, clear of the covers
    start: float
    end: float
    pad: float  # its height
    hole: tuple[float, float]  # x and y
    hole_diameter: float

    @property
    def pad_section(self) -> tuple[complex, ...]:
        return (*self.section[:3], complex(self.section[0].real, self.pad))

    @property
    def volume(self) -> float:
        pad = abs(self.section[1] - self.section[0]) * self.pad * (self.end - self.start)
        return pad + self.riser_area * (self.riser[1] - self.riser[0])


@frozen
class OilPort:
    """A tapped hole with a raised face, and its plug."""

    name: str
    plug: Plug
    face: tuple[float, float, float]
    normal: tuple[float, float, float]
    boss_diameter: float
    boss_height: float
    depth: float  # drilled, from the face


@frozen
class Flange:
    """Screws go in from the input side, into threads in the output half."""

    outline: Outline
    thickness: float
    screw: Screw
    screws: tuple[complex, ...]
    dowel: Dowel
    dowels: tuple[complex, ...]

    def mass(self, inner: Outline, thickness: float) -> float:
        holes = len(self.screws) * iron_mass(self.screw.thread.diameter, thickness)
        return IRON_DENSITY * (self.outline.area - inner.area) * thickness - holes


@frozen
class Half:
    outward: int  # along x, from the split
    cavity: Outline
    wall: float
    split: float  # x of the joint face
    inner: float  # x of the end wall's inside
    outer: float  # x of its outside
    face: float  # x of the bosses' common face
    flange: Flange
    bosses: tuple[Boss, ...]
    ribs: tuple[Rib, ...]
    feet: tuple[Foot, ...]
    ports: tuple[OilPort, ...]

    @property
    def is_tapped(self) -> bool:
        return self.outward > 0

    @property
    def mass(self) -> float:
        shell = self.cavity.grown(self.wall)
        volume = shell.area * abs(self.outer - self.split)
        volume -= self.cavity.area * abs(self.inner - self.split)
        volume += sum(foot.volume for foot in self.feet)
        volume += sum(
            abs(rib.end - rib.start) * rib.thickness * sum(rib.heights) / 2 for rib in self.ribs
        )
        bosses = sum(
            iron_mass(boss.cover.diameter, abs(self.face - self.outer))
            - iron_mass(boss.cover.spigot_diameter, abs(self.face - self.inner))
            for boss in self.bosses
        )
        holes = sum(iron_mass(foot.hole_diameter, foot.pad) for foot in self.feet)
        flange = self.flange.mass(shell, self.flange.thickness)
        return IRON_DENSITY * volume + bosses + flange - holes


@frozen
class Bore:
    start: float
    end: float
    diameter: float


@frozen
class CentrePlate:
    """A wheel of three spokes, whose hub holds the inner bearings of two coaxial shafts."""

    start: float
    end: float
    cavity: Outline
    flange: Flange
    centre: complex
    hub_diameter: float
    bores: tuple[Bore, ...]  # from one face of the hub to the other
    spokes: tuple[complex, ...]  # where each meets the rim
    spoke_width: float
    oil_hole: complex  # its direction; it lets splashed oil in between the bearings
    oil_hole_diameter: float

    @property
    def mass(self) -> float:
        thickness = self.end - self.start
        hub = sum(
            iron_mass(self.hub_diameter, bore.end - bore.start, bore.diameter)
            for bore in self.bores
        )
        spokes = sum(abs(end - self.centre) - self.hub_diameter / 2 for end in self.spokes)
        rim = self.flange.mass(self.cavity, thickness)
        return rim + hub + IRON_DENSITY * spokes * self.spoke_width * thickness


@frozen
class Housing:
    halves: tuple[Half, Half]
    plate: CentrePlate | None
    oil_level: float  # z

    @property
    def flange(self) -> Flange:
        return self.halves[0].flange

    @property
    def bosses(self) -> tuple[Boss, ...]:
        return (*self.halves[0].bosses, *self.halves[1].bosses)

    @property
    def shell(self) -> Outline:
        return self.halves[0].cavity.grown(self.halves[0].wall)

    @property
    def cooling_area(self) -> float:
        """In mm²: walls, flange, bosses and covers, without the ribs and feet."""
        (first, second), outline = self.halves, self.flange.outline
        rim = second.split - first.split + 2 * self.flange.thickness
        around = self.shell.perimeter * (second.outer - first.outer - rim) + outline.perimeter * rim
        bosses = sum(
            math.pi * boss.cover.diameter * (abs(half.face - half.outer) + boss.cover.thickness)
            for half in self.halves
            for boss in half.bosses
        )
        return around + 2 * outline.area + bosses

    @property
    def oil_volume(self) -> float:
        """In mm³, up to the level, with nothing taken off for the gears in it."""
        first, second = self.halves
        return first.cavity.area_below(self.oil_level) * (second.inner - first.inner)

    @property
    def mass(self) -> float:
        """With all that is screwed to it."""
        flange, covers = self.flange, [boss.cover for boss in self.bosses]
        return (
            sum(half.mass + sum(port.plug.mass for port in half.ports) for half in self.halves)
            + (self.plate.mass if self.plate else 0.0)
            + sum(cover.mass + cover.screw_count * cover.screw.mass for cover in covers)
            + len(flange.screws) * flange.screw.mass
            + len(flange.dowels) * flange.dowel.mass
        )
