"""One rolling bearing, or a pair of tapered ones, under given loads."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any, Literal

from .. import units
from ..base import KindOf
from ..fields import Choice, Text
from ..lists import Several, wrong_length
from ..quantity import Quantity
from ..reader import Scope
from ..section import Conflict, Content, Listed, Nested, Section
from ..shaft import DIAMETER, LENGTH, LOAD
from .duty import ANY_SPEED, Lifetime, Margins
from .element import ElementSpec

BearingType = Literal["ball", "cylindrical", "tapered"]
Radial = float | tuple[float, float]

_THRUST = replace(LOAD, least=-LOAD.most)
_SHARE = Quantity(units.FRACTION, "0.25 or 25 %", 1e-6, 1.0)
_RATING = Quantity(units.FORCE, "32.5 kN", 10.0, 1e8)
_SPEED_LIMIT = replace(ANY_SPEED, least=1.0, most=500e3)
_LOADS = ("radial_load", "axial_load")


class OneOrTwo(Several):
    def read(self, value: object) -> Any:
        if not isinstance(value, list | tuple):
            return self._read_one(value)
        if len(value) != 2:
            raise wrong_length("one value, or [A, B] for a tapered pair", value, 2)
        return self._read_each(value)


class Loading(Section):
    """Nominal loads in N. The thrust on a pair is positive from A towards B."""

    speed: Annotated[float | None, ANY_SPEED] = None
    radial_load: Annotated[Radial | None, OneOrTwo(LOAD)] = None
    axial_load: Annotated[float | None, _THRUST] = None


class BearingCase(Loading):
    """What it leaves out is the duty's."""

    share: Annotated[float, _SHARE]  # of the time


class BearingDuty(Lifetime, Margins, Loading):
    required_groups = ((*_LOADS, "cases"),)

    cases: Annotated[tuple[BearingCase, ...] | None, Listed(BearingCase, most=24)] = None

    @classmethod
    def _conflicts(cls, content: Content, scope: Scope) -> Iterator[Conflict]:
        if content.keys().isdisjoint(("speed", "cases")):
            yield (), ValueError("missing: state a speed")


class Ratings(Section):
    """Of another make. Sizes are needed only where the catalogue lacks its designation."""

    dynamic: Annotated[float, _RATING]
    static: Annotated[float, _RATING]
    speed_limit: Annotated[float | None, _SPEED_LIMIT] = None
    f0: Annotated[float | None, Quantity(units.NUMBER, "14", 5.0, 25.0)] = None
    e: Annotated[float | None, Quantity(units.NUMBER, "0.37", 0.1, 1.5)] = None
    y: Annotated[float | None, Quantity(units.NUMBER, "1.6", 0.3, 5.0)] = None
    y0: Annotated[float | None, Quantity(units.NUMBER, "0.9", 0.1, 3.0)] = None
    outer_diameter: Annotated[float | None, DIAMETER] = None
    width: Annotated[float | None, LENGTH] = None


class RollingBearingSpec(ElementSpec):
    kind: Annotated[Literal["rolling_bearing"], KindOf(("rolling_bearing",))]
    duty: Annotated[BearingDuty, Nested(BearingDuty)]
    type: Annotated[BearingType | None, Choice(BearingType)] = None
    bearing: Annotated[str | tuple[str, str] | None, OneOrTwo(Text())] = None
    bore: Annotated[float | None, replace(DIAMETER, most=1000.0)] = None
    max_outer_diameter: Annotated[float | None, DIAMETER] = None
    max_width: Annotated[float | None, LENGTH] = None  # of each
    ratings: Annotated[Ratings | None, Nested(Ratings)] = None


SCHEMA = RollingBearingSpec
