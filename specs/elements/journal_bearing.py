"""A plain cylindrical bearing that runs on a film of oil."""

import re
from dataclasses import replace
from typing import Annotated, Literal

from .. import units
from ..base import KindOf
from ..errors import mismatch
from ..fields import Choice
from ..housing import OilGrade
from ..quantity import Quantity
from ..reader import Reader
from ..section import Nested, Section
from ..shaft import LENGTH, LOAD
from ..spec import AMBIENT_TEMPERATURE, Cooling
from .duty import ANY_SPEED
from .element import ElementSpec

Lining = Literal["white_metal", "copper_lead", "copper_tin", "aluminium_tin", "aluminium_zinc"]

JOURNAL = Quantity(units.LENGTH, "110 mm or 4 in", 10.0, 500.0)
RELATIVE_CLEARANCE = Quantity(units.FRACTION, "0.0015 or 0.15 %", 0.0003, 0.005)
PRESSURE = Quantity(units.STRESS, "5 MPa", 0.1, 25.0)
VISCOSITY = Quantity(units.VISCOSITY, "20 mPa s or 0.02 Pa s", 1.0, 2000.0)
FILM = Quantity(units.FINE_LENGTH, "10 µm", 2.0, 200.0)
AREA = Quantity(units.AREA, "0.3 m2", 100.0, 100e6)
INLET_TEMPERATURE = replace(AMBIENT_TEMPERATURE, example="40 °C", least=0.0, most=90.0)


class RunningFit(Reader):
    def read(self, value: object) -> str:
        text = value.strip() if isinstance(value, str) else ""
        if text.islower() or text.isupper():  # h8/D9 is left as it is: it names another fit
            text = text.capitalize()
        if not (match := re.fullmatch(r"(H[5-9]) ?/ ?([a-g][5-9])", text)):
            raise mismatch("a running fit such as H8/d9: H5 to H9, then a to g with 5 to 9", value)
        return f"{match[1]}/{match[2]}"


class JournalDuty(Section):
    """A steady load that keeps its direction, on a turning shaft."""

    radial_load: Annotated[float, replace(LOAD, least=1.0)]
    speed: Annotated[float, ANY_SPEED]


class JournalSpec(ElementSpec):
    rivals = (("oil_grade", "viscosity"),)

    kind: Annotated[Literal["journal_bearing"], KindOf(("journal_bearing",))]
    duty: Annotated[JournalDuty, Nested(JournalDuty)]
    bore: Annotated[float | None, JOURNAL] = None
    width: Annotated[float | None, LENGTH] = None
    lining: Annotated[Lining, Choice(Lining)] = "copper_tin"
    allowable_pressure: Annotated[float | None, PRESSURE] = None
    relative_clearance: Annotated[float | None, RELATIVE_CLEARANCE] = None  # the aim
    fit: Annotated[str | None, RunningFit()] = None
    oil_grade: Annotated[int | None, OilGrade()] = None
    viscosity: Annotated[float | None, VISCOSITY] = None  # mPa·s, in the running film
    least_film: Annotated[float | None, FILM] = None  # µm
    cooling: Annotated[Cooling | None, Choice(Cooling)] = None
    ambient_temperature: Annotated[float, AMBIENT_TEMPERATURE] = 25.0
    housing_area: Annotated[float | None, AREA] = None  # mm²
    inlet_temperature: Annotated[float, INLET_TEMPERATURE] = 40.0


SCHEMA = JournalSpec
