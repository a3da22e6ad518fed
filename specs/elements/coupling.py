"""A rigid coupling between two shafts in line."""

from typing import Annotated, Literal

from .. import units
from ..base import KindOf
from ..fields import HUB_MATERIAL, Choice, Count
from ..housing import THREAD
from ..lists import Pair
from ..quantity import Quantity
from ..section import Nested, Section
from ..shaft import DIAMETER, LENGTH
from .duty import Margins, Transmitted
from .element import ElementSpec

CouplingType = Literal["flange", "split_muff"]
Bolting = Literal["fitted", "friction"]
BoltClass = Literal["8.8", "10.9", "12.9"]

BORE = Quantity(units.LENGTH, "40 mm or 1.5 in", 8.0, 500.0)
FRICTION = Quantity(units.NUMBER, "0.15", 0.03, 0.6)
PRESSURE = Quantity(units.STRESS, "60 MPa", 1.0, 300.0)
_SIDES = "one value for both shafts, or [driver, driven]"

Both = tuple[float, float]


class _BoltClass(Choice):
    def read(self, value: object) -> str:
        return super().read(str(value) if isinstance(value, float) else value)


class CouplingBody(Section):
    """What may be stated of a coupling apart from its hubs, alone or on a shaft's end."""

    type: Annotated[CouplingType, Choice(CouplingType)] = "flange"
    bolting: Annotated[Bolting, Choice(Bolting)] = "fitted"  # of a flange
    bolts: Annotated[int | None, Count("a number of bolts", 3, 32)] = None
    bolt: Annotated[float | None, THREAD] = None
    bolt_class: Annotated[BoltClass, _BoltClass(BoltClass)] = "8.8"
    bolt_circle: Annotated[float | None, DIAMETER] = None  # of a flange
    flange_thickness: Annotated[float | None, LENGTH] = None
    friction: Annotated[float, FRICTION] = 0.15
    allowable_pressure: Annotated[float, PRESSURE] = 60.0  # of a muff on its shafts

    @property
    def idle_fields(self) -> tuple[str, ...]:
        if self.type == "split_muff":
            return ("bolting", "bolt_circle", "flange_thickness")
        return ("allowable_pressure", *["friction"] * (self.bolting == "fitted"))


class CouplingFields(CouplingBody):
    hub_length: Annotated[Both | None, Pair(LENGTH, _SIDES)] = None
    key_length: Annotated[Both | None, Pair(LENGTH, _SIDES)] = None


class CouplingDuty(Margins, Transmitted):
    pass


class CouplingSpec(CouplingFields, ElementSpec):
    kind: Annotated[Literal["coupling"], KindOf(("coupling",))]
    duty: Annotated[CouplingDuty, Nested(CouplingDuty)]
    bore: Annotated[Both | None, Pair(BORE, _SIDES)] = None
    material: Annotated[str, HUB_MATERIAL] = "C45"


SCHEMA = CouplingSpec
