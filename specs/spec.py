"""The top level of a spec."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar, Literal

from pydantic import ValidationInfo

from . import units
from .base import ENVELOPE, GEARED_KINDS, BaseSpec, KindOf, Name
from .conflicts import conflicts, fixed_stage_count
from .duty import Duty
from .elements.element import defaults_in
from .ends import EndLoad
from .fields import STEEL, Choice, Flag
from .housing import HousingSpec, OilGrade
from .printing import PrintSpec
from .quantity import Quantity
from .reader import Scope
from .section import Conflict, Content, Nested
from .shaft import Shafts
from .stage import FREE_STAGE, Stages, StageSpec

REDUCER_FIELDS = (
    *("layout", "envelope", "shaft_extension", "extend_countershafts", "shaft_material"),
    *("cooling", "ambient_temperature", "input_end", "output_end", "shafts", "housing"),
)

SHAFT_EXTENSION = Quantity(units.LENGTH, "100 mm or 4 in", 1.0, 2000.0)
AMBIENT_TEMPERATURE = Quantity(units.TEMPERATURE, "25 °C or 77 °F", -30.0, 60.0)

Kind = Literal["reducer", "gear_pair"]
Layout = Literal["parallel", "coaxial"]
Rating = Literal["agma", "iso6336", "iso6336-2006", "din3990", "din3990-simplified"]
Objective = Literal["mass", "size", "cost"]
TeethForm = Literal["spur", "helical"]
Cooling = Literal["natural", "external"]


class Spec(BaseSpec):
    """A reducer or a pair of gears, checked and in internal units. None is left to the engine."""

    only_for: ClassVar[Mapping[str, str]] = dict.fromkeys(REDUCER_FIELDS, "reducer")

    # A reader sees only the fields above its own: keep `kind` and `rating` above those they affect.
    name: Annotated[str, Name()] = "reducer"
    kind: Annotated[Kind, KindOf(GEARED_KINDS)] = "reducer"
    duty: Annotated[Duty, Nested(Duty)]
    layout: Annotated[Layout, Choice(Layout)] = "parallel"
    envelope: Annotated[tuple[float, float, float] | None, ENVELOPE] = None
    shaft_extension: Annotated[float | None, SHAFT_EXTENSION] = None
    extend_countershafts: Annotated[bool, Flag()] = False
    rating: Annotated[Rating, Choice(Rating)] = "agma"
    shaft_material: Annotated[str, STEEL] = "42CrMo4"
    objective: Annotated[Objective, Choice(Objective)] = "mass"
    teeth_form: Annotated[TeethForm, Choice(TeethForm)] = "spur"
    cooling: Annotated[Cooling, Choice(Cooling)] = "natural"
    ambient_temperature: Annotated[float, AMBIENT_TEMPERATURE] = 25.0
    oil_grade: Annotated[int | None, OilGrade()] = None
    stages: Annotated[int | tuple[StageSpec, ...] | None, Stages(StageSpec)] = None
    shafts: Annotated[Shafts, Nested(Shafts)] = Shafts.model_construct()
    housing: Annotated[HousingSpec, Nested(HousingSpec)] = HousingSpec.model_construct()
    # Below the stages and the shafts, whose keys a misplaced one more likely means.
    input_end: Annotated[EndLoad | None, Nested(EndLoad)] = None
    output_end: Annotated[EndLoad | None, Nested(EndLoad)] = None
    print: Annotated[PrintSpec, Nested(PrintSpec)] = PrintSpec.model_construct()

    @property
    def stage_specs(self) -> tuple[StageSpec, ...]:
        """One for each stage, or none if the engine is to choose how many there are."""
        if isinstance(self.stages, tuple):
            return self.stages
        return (FREE_STAGE,) * (self.stages or fixed_stage_count(self.kind, self.layout) or 0)

    @property
    def ends(self) -> dict[str, EndLoad]:
        """Those that are stated, by the name of their shaft."""
        both = {"input": self.input_end, "output": self.output_end}
        return {shaft: end for shaft, end in both.items() if end}

    @property
    def defaults(self) -> tuple[tuple[str, object], ...]:
        """The dotted name and bare value of each default in use, at the top, in duty and mounts."""
        idle = [name for name, kind in self.only_for.items() if kind != self.kind]
        if self.stage_specs and all(stage.helix is not None for stage in self.stage_specs):
            idle.append("teeth_form")
        of_duty = [(f"duty.{name}", value) for name, value in self.duty.defaults]
        order = list(type(self).model_fields)
        found = [*self.defaults_in_use(idle), *of_duty]
        for shaft, end in self.ends.items():
            if end.mount:
                found += defaults_in(end.mount[1], f"{shaft}_end.{end.mount[0]}.")
        return tuple(sorted(found, key=lambda item: order.index(item[0].partition(".")[0])))

    @classmethod
    def _scope(cls, content: Content, info: ValidationInfo) -> Scope:
        return Scope(cls.word(content, "kind"), cls.word(content, "rating"))

    @classmethod
    def _conflicts(cls, content: Content, scope: Scope) -> Iterator[Conflict]:
        return conflicts(content, scope, cls.word(content, "layout"))
