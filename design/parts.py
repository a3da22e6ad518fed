"""A piece of the machine: its dimensions, and everywhere that a copy of it goes."""

import cmath
from collections.abc import Iterable
from dataclasses import replace
from typing import TypeAlias

from .bearings.catalogue import Bearing
from .belts.band import Band
from .casing.records import CasingHalf, Fork
from .frozen import frozen
from .gears.body import GearBody
from .gears.geometry import Gear
from .gears.tooth_form import section_area
from .hardware.parts import Dowel, Plug, Ring, Screw, Seal
from .housing.covers import Cover
from .housing.proportions import CAST_IRON, IRON_DENSITY
from .housing.records import CentrePlate, Half
from .keys.sections import Key, KeySection
from .printed import Layered
from .shafts.profile import Profile
from .shafts.shaft import Spacer
from .shapes.turned import Cut, Turned
from .steels import STEEL_DENSITY, cylinder_mass

Vector = tuple[float, float, float]
EDGE_BREAK = 0.5  # mm; the small chamfers of gears and covers


def bore_chamfer(bore: float) -> float:
    """Of a pulley or sprocket. It limits the fillet of its seat, so it grows with the bore."""
    return EDGE_BREAK if bore < 100 else 2 * EDGE_BREAK if bore < 150 else 3 * EDGE_BREAK


@frozen
class ShaftBody:
    profile: Profile
    teeth: Gear | None  # cut on the step whose role is "teeth"
    cuts: tuple[Cut, ...] = ()  # the gaps of splines, from x to x as the profile has it


@frozen
class PlainGear:
    """A toothed disc with no hub, centred on z = 0: a single gear, or one of a bare pair."""

    gear: Gear
    bore: float  # 0 for none; below the root diameter
    key: KeySection | None = None  # its keyway is on the y axis

    @property
    def mass(self) -> float:
        keyway = self.key.width * self.key.hub_depth if self.key else 0.0
        disc = STEEL_DENSITY * (section_area(self.gear) - keyway) * self.gear.face_width
        return float(disc - cylinder_mass(self.bore, self.gear.face_width))


Form: TypeAlias = (
    CasingHalf | Fork |
    Turned | Layered | Band |
    ShaftBody | GearBody | PlainGear | Spacer | Half | CentrePlate | Cover
    | Bearing | Key | Ring | Seal | Screw | Dowel | Plug
)  # fmt: skip


@frozen
class Placement:
    """Where a part's own origin, z axis and x axis lie in the assembly."""

    origin: Vector
    axis: Vector
    reference: Vector

    @classmethod
    def along_x(cls, x: float, centre: complex, way: int = 1, spin: float = 0.0) -> "Placement":
        """Lay a part's z along ±x. Unspun and along +x, its own y points up."""
        turned = cmath.rect(1, spin)
        return cls((x, centre.real, centre.imag), (way, 0, 0), (0, turned.real, turned.imag))


@frozen
class Part:
    name: str
    kind: str
    made: bool
    description: str  # the material if it is made, the designation if it is bought
    mass: float  # kg, each
    form: Form
    placements: tuple[Placement, ...]
    protrudes: bool = False  # part of a shaft extension, which may leave the envelope

    @property
    def quantity(self) -> int:
        return len(self.placements)

    @property
    def volume(self) -> float:
        """In mm³, of a made part."""
        if isinstance(self.form, Turned | Layered):
            return self.form.volume
        return self.mass / (IRON_DENSITY if self.description == CAST_IRON else STEEL_DENSITY)

    @property
    def teeth(self) -> tuple[Gear, float] | None:
        """The teeth that it carries, and their middle along its own z."""
        form = self.form
        if isinstance(form, GearBody | PlainGear):
            return form.gear, 0.0
        if isinstance(form, Layered) and form.teeth:
            return form.teeth, 0.0
        if isinstance(form, Turned) and form.teeth:
            return form.teeth, 0.0
        if isinstance(form, ShaftBody) and form.teeth:
            (step,) = (step for step in form.profile.steps if step.role == "teeth")
            return form.teeth, step.middle - form.profile.start
        return None

    @property
    def instance_names(self) -> list[str]:
        return [self.name, *(f"{self.name}.{copy}" for copy in range(2, self.quantity + 1))]


def merged(parts: Iterable[Part]) -> tuple[Part, ...]:
    """Return one part for each name, with the placements of all that bear it."""
    by_name: dict[str, Part] = {}
    for part in parts:
        first = by_name.get(part.name)
        placements = first.placements + part.placements if first else part.placements
        by_name[part.name] = replace(first or part, placements=placements)
    return tuple(by_name.values())


def made_first(parts: Iterable[Part]) -> tuple[Part, ...]:
    """Return the made parts in their order, then the bought ones by kind."""
    return tuple(sorted(parts, key=lambda part: (not part.made, "" if part.made else part.kind)))
