"""What a spec may fix of the shafts."""

from dataclasses import replace
from typing import Annotated, Any

from . import units
from .errors import mismatch
from .fields import BEARING, STEEL
from .lists import Places
from .quantity import Quantity, split_unit
from .section import Nested, Section

INTEGRAL = "integral"  # in place of a seat: the teeth are cut on the shaft

DIAMETER = Quantity(units.LENGTH, "40 mm or 1.5 in", 3.0, 2000.0)
LENGTH = Quantity(units.LENGTH, "50 mm or 2 in", 1.0, 5000.0)
DISTANCE = replace(LENGTH, least=0.0)
LOAD = Quantity(units.FORCE, "2500 N or 2.5 kN", 0.0, 1e7)

Lengths = tuple[float | None, ...]
BySide = tuple[float | None, float | None]  # the input side first
Seats = tuple[float | str | None, ...]


class Seat(Quantity):
    def read(self, value: object) -> Any:
        if not isinstance(value, str) or split_unit(value)[0]:
            return super().read(value)
        if value.strip().lower() != INTEGRAL:
            raise mismatch(f"a diameter such as {self.example}, {INTEGRAL} or auto", value)
        return INTEGRAL

    def write(self, value: Any) -> object:
        return value if value == INTEGRAL else super().write(value)


SEAT = Seat(DIAMETER.dimension, DIAMETER.example, DIAMETER.least, DIAMETER.most)
_SIDES = "one value for both sides, or [input side, output side]"
_ONE_GEAR = "one value, as this shaft has one gear"
_TWO_GEARS = "one value for both gears, or a list of two in their order along the shaft"


class ShaftSpec(Section):
    """Lengths in mm. Seats, hubs and keys have an item for each gear, in their order along x."""

    material: Annotated[str | None, STEEL] = None
    bearings: Annotated[tuple[str | None, str | None], Places(BEARING, _SIDES)] = (None, None)
    gear_seats: Annotated[Seats, Places(SEAT, _ONE_GEAR, 1)] = (None,)
    hubs: Annotated[Lengths, Places(LENGTH, _ONE_GEAR, 1)] = (None,)
    keys: Annotated[Lengths, Places(LENGTH, _ONE_GEAR, 1)] = (None,)
    webs: Annotated[Lengths, Places(LENGTH, _ONE_GEAR, 1)] = (None,)  # their thickness
    body: Annotated[float | None, DIAMETER] = None  # between the shoulders
    seal_lands: Annotated[BySide, Places(DIAMETER, _SIDES)] = (None, None)
    ends: Annotated[BySide, Places(DIAMETER, _SIDES)] = (None, None)
    end_lengths: Annotated[BySide, Places(LENGTH, _SIDES)] = (None, None)
    end_keys: Annotated[BySide, Places(LENGTH, _SIDES)] = (None, None)


class CountershaftSpec(ShaftSpec):
    """A shaft with two gears."""

    gear_seats: Annotated[Seats, Places(SEAT, _TWO_GEARS)] = (None, None)
    hubs: Annotated[Lengths, Places(LENGTH, _TWO_GEARS)] = (None, None)
    keys: Annotated[Lengths, Places(LENGTH, _TWO_GEARS)] = (None, None)
    webs: Annotated[Lengths, Places(LENGTH, _TWO_GEARS)] = (None, None)


class Shafts(Section):
    """Every shaft that a reducer may have: `shafts.input` or `shafts["input"]`."""

    input: Annotated[ShaftSpec, Nested(ShaftSpec)] = ShaftSpec.model_construct()
    counter: Annotated[ShaftSpec, Nested(CountershaftSpec)] = CountershaftSpec.model_construct()
    counter_2: Annotated[ShaftSpec, Nested(CountershaftSpec)] = CountershaftSpec.model_construct()
    output: Annotated[ShaftSpec, Nested(ShaftSpec)] = ShaftSpec.model_construct()

    def __getitem__(self, name: str) -> ShaftSpec:
        shaft: ShaftSpec = vars(self)[name]
        return shaft
