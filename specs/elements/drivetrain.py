"""A drivetrain: shafts, the connections between them, and load cases."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal

from .. import units
from ..base import KindOf
from ..duty import LIFE, Target
from ..errors import mismatch
from ..fields import STEEL, Choice, Flag, Text
from ..housing import OilGrade
from ..lists import OneOrRange
from ..quantity import Quantity
from ..section import Listed, Nested, Section
from ..spec import Rating, TeethForm
from ..stage import DIRECTION, StageSpec
from .belt_drive import BeltFields
from .chain_drive import ChainFields
from .clutch import ClutchFields
from .coupling import CouplingFields
from .drivetrain_shafts import EFFICIENCY, SHARE, Label, Names, TrainShaft
from .duty import ANY_SPEED, Lifetime, Margins, Transmitted
from .element import ElementSpec

_OUTPUT_SPEED = OneOrRange(Quantity(units.SPEED, "85 rpm", 0.01, 30e3))
_RATIO = OneOrRange(Quantity(units.RATIO, "2 or 2:1", 0.1, 10.0))
_PART_LOAD = Quantity(units.FRACTION, "0.6 or 60 %", 0.01, 5.0)

Sense = Literal["either", "clockwise", "anticlockwise"]


class _TwoShafts(Names):
    def read(self, value: object) -> tuple[str, ...]:
        if len(names := super().read(value)) != 2 or names[0] == names[1]:
            raise mismatch("the names of two shafts, as [driver, driven]", value)
        return names


class Connection(Section):
    name: Annotated[str, Label()]
    shafts: Annotated[tuple[str, str], _TwoShafts()]
    efficiency: Annotated[float | None, EFFICIENCY] = None


class Offset(Connection):
    """Its two shafts lie side by side."""

    direction: Annotated[float | None, DIRECTION] = None  # to the driven axis, from +y towards +z
    ratio: Annotated[Target | None, _RATIO] = None


class GearPairSpec(Offset, StageSpec):
    only_for: ClassVar[Mapping[str, str]] = {"mounting": "gear_pair", "x": "reducer"}


class BeltSpec(Offset, BeltFields):
    pass


class ChainSpec(Offset, ChainFields):
    life: Annotated[float | None, LIFE] = None  # in place of the duty's


class CouplingSpec(Connection, CouplingFields):
    pass


class ClutchSpec(Connection, ClutchFields):
    rivals = ClutchFields.rivals


class CaseSpec(Section):
    name: Annotated[str, Text()]
    share: Annotated[float | None, SHARE] = None  # of the life
    engaged: Annotated[tuple[str, ...] | None, Names()] = None  # sliding pairs and clutches
    output_speed: Annotated[Target | None, _OUTPUT_SPEED] = None
    speed: Annotated[float | None, ANY_SPEED] = None  # of the input
    part_load: Annotated[float, _PART_LOAD] = 1.0  # of the duty's torque


class TrainDuty(Transmitted, Margins, Lifetime):
    """At the input."""

    output_speed: Annotated[Target | None, _OUTPUT_SPEED] = None
    sense: Annotated[Sense, Choice(Sense)] = "either"  # seen from −x


class DrivetrainSpec(ElementSpec):
    # A reader sees only the fields above its own: keep `kind` and `rating` above the gears.
    kind: Annotated[str, KindOf(("drivetrain",))]
    duty: Annotated[TrainDuty, Nested(TrainDuty)]
    rating: Annotated[Rating, Choice(Rating)] = "agma"
    teeth_form: Annotated[TeethForm, Choice(TeethForm)] = "spur"
    shaft_material: Annotated[str, STEEL] = "42CrMo4"
    shaft_efficiency: Annotated[float, EFFICIENCY] = 1.0
    oil_grade: Annotated[int | None, OilGrade()] = None
    housing: Annotated[bool, Flag()] = True
    shafts: Annotated[tuple[TrainShaft, ...], Listed(TrainShaft)]
    gear_pairs: Annotated[tuple[GearPairSpec, ...] | None, Listed(GearPairSpec, least=0)] = None
    belts: Annotated[tuple[BeltSpec, ...] | None, Listed(BeltSpec, least=0)] = None
    chains: Annotated[tuple[ChainSpec, ...] | None, Listed(ChainSpec, least=0)] = None
    couplings: Annotated[tuple[CouplingSpec, ...] | None, Listed(CouplingSpec, least=0)] = None
    clutches: Annotated[tuple[ClutchSpec, ...] | None, Listed(ClutchSpec, least=0)] = None
    cases: Annotated[tuple[CaseSpec, ...] | None, Listed(CaseSpec, least=0)] = None

    @property
    def idle_fields(self) -> tuple[str, ...]:
        return () if self.gear_pairs else ("rating", "teeth_form", "housing")

    def listed(self, field: str) -> tuple[Any, ...]:
        return getattr(self, field) or ()


SCHEMA = DrivetrainSpec
