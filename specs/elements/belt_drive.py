"""A drive of narrow V-belts over two pulleys. Pairs are driver first."""

from collections.abc import Iterator
from typing import Annotated, Literal

from .. import units
from ..base import KindOf
from ..duty import FACTOR, Target, widen
from ..fields import HUB_MATERIAL, Choice, Count, Flag
from ..lists import OneOrRange, Places
from ..quantity import Quantity
from ..reader import Scope, is_auto
from ..section import Conflict, Content, Nested, Section
from .duty import Margins, SpeedChange
from .element import ElementSpec

SectionName = Literal["SPZ", "SPA", "SPB", "SPC"]
Machine = Literal["light", "medium", "heavy", "very_heavy"]
Both = tuple[float | None, float | None]

PULLEY = Quantity(units.LENGTH, "180 mm", 50.0, 2000.0)
CENTRE_DISTANCE = Quantity(units.LENGTH, "400 mm", 50.0, 8000.0)
BELTS = Count("a number of belts", 1, 20)
_PAIR = "one value for both pulleys, or [driver, driven]"
_LENGTH = Quantity(units.LENGTH, "1250 mm", 400.0, 15e3)
_SLIP = Quantity(units.FRACTION, "0.015 or 1.5 %", 0.0, 0.05)
_HOURS = Quantity(units.TIME, "8 h", 0.1, 24.0)
_RATING = Quantity(units.POWER, "3.9 kW", 10.0, 200e3)
_ARC_FACTOR = Quantity(units.NUMBER, "0.94", 0.4, 1.0)
_LENGTH_FACTOR = Quantity(units.NUMBER, "0.88", 0.5, 1.5)
_TENSION = Quantity(units.FORCE, "250 N", 1.0, 5000.0)
_SHAFT_LOAD = Quantity(units.NUMBER, "2", 1.0, 10.0)
_BORE = Quantity(units.LENGTH, "25 mm", 8.0, 500.0)
_HUB_LENGTH = Quantity(units.LENGTH, "40 mm", 8.0, 1000.0)


class BeltFields(Section):
    """What may be stated of a belt drive, alone or in a drivetrain. In mm, N, W and hours."""

    overruled = dict.fromkeys(("machine", "hard_start", "hours_per_day"), "service_factor")

    section: Annotated[SectionName | None, Choice(SectionName)] = None
    pulleys: Annotated[Both, Places(PULLEY, _PAIR)] = (None, None)  # datum diameters
    length: Annotated[float | None, _LENGTH] = None  # the datum length
    centre_distance: Annotated[Target | None, OneOrRange(CENTRE_DISTANCE)] = None
    belts: Annotated[int | None, BELTS] = None
    slip: Annotated[float, _SLIP] = 0.015
    service_factor: Annotated[float | None, FACTOR] = None
    machine: Annotated[Machine, Choice(Machine)] = "medium"
    hard_start: Annotated[bool, Flag()] = False
    hours_per_day: Annotated[float, _HOURS] = 16.0
    rating: Annotated[float | None, _RATING] = None  # of one belt, with what the ratio adds
    arc_factor: Annotated[float | None, _ARC_FACTOR] = None
    length_factor: Annotated[float | None, _LENGTH_FACTOR] = None
    tension: Annotated[float | None, _TENSION] = None  # of one strand at rest, when run in
    shaft_load_factor: Annotated[float | None, _SHAFT_LOAD] = None  # over the useful pull

    @property
    def centre_distances(self) -> tuple[float, float] | None:
        """The least and the most. One value has a margin, since belts come in steps."""
        return widen(self.centre_distance) if self.centre_distance else None

    @property
    def idle_fields(self) -> tuple[str, ...]:
        return tuple(self.overruled) if self.service_factor else ()

    @classmethod
    def _conflicts(cls, content: Content, scope: Scope) -> Iterator[Conflict]:
        if "rating" in content and not ("section" in content and _both_pulleys(content)):
            message = "a rating holds for one section on given pulleys: state those too"
            yield ("rating",), ValueError(message)


def _both_pulleys(content: Content) -> bool:
    pulleys = content.get("pulleys")
    return not any(map(is_auto, pulleys if isinstance(pulleys, list | tuple) else [pulleys]))


class BeltDuty(SpeedChange, Margins):
    pass


class BeltDriveSpec(BeltFields, ElementSpec):
    kind: Annotated[str, KindOf(("belt_drive",))]
    duty: Annotated[BeltDuty, Nested(BeltDuty)]
    bore: Annotated[Both, Places(_BORE, _PAIR)] = (None, None)
    hub_length: Annotated[Both, Places(_HUB_LENGTH, _PAIR)] = (None, None)
    material: Annotated[str | None, HUB_MATERIAL] = None


SCHEMA = BeltDriveSpec
