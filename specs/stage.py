"""What a spec may fix of a stage of gears."""

import math
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, ClassVar, Literal

from . import units
from .errors import list_words, mismatch
from .factors import Factors, StatedFactors
from .fields import Choice, Count, Flag, whole_number
from .lists import Pair, Teeth, wrong_length
from .material import Material, Materials, MaterialSpec
from .quantity import Quantity
from .reader import AUTO, Scope, is_auto
from .section import Conflict, Content, Nested, Section, read_entries

__all__ = ["MaterialSpec", "Mounting", "Rack", "StageSpec", "Stages"]

MOST_STAGES = 3

MODULE = Quantity(units.LENGTH, "3 mm", 0.5, 20.0, for_pair=(0.5, 50.0))
DIAMETRAL_PITCH = Quantity(units.PITCH, "8", 1.27, 50.8, for_pair=(0.508, 50.8))  # as the module
PRESSURE_ANGLE = Quantity(units.ANGLE, "20 deg", math.radians(14.5), math.radians(25))
DIRECTION = Quantity(units.ANGLE, "90 deg", -math.tau, math.tau)
SHIFT = Quantity(units.NUMBER, "0.25", -1.0, 1.5)
# The backlash allowance takes it below the shift.
GENERATING_SHIFT = Quantity(units.NUMBER, "0.22", -1.5, 1.5)
SIZE = Quantity(units.LENGTH, "160 mm", 1.0, 10e3)
FACE_WIDTH = Quantity(units.LENGTH, "40 mm or 1.5 in", 1.0, 2000.0)
POSITION = Quantity(units.LENGTH, "40 mm", 0.0, 5000.0)
BACKLASH = Quantity(units.LENGTH, "0.15 mm", 0.0, 10.0)
DEDENDUM = Quantity(units.NUMBER, "1.25", 1.0, 2.0)
ROOT_RADIUS = Quantity(units.NUMBER, "0.38", 0.0, 0.6)
TIP_RELIEF = Quantity(units.FINE_LENGTH, "20 µm", 0.0, 500.0)
ROUGHNESS = Quantity(units.FINE_LENGTH, "6 µm", 0.1, 200.0)
MOUNTING_CONSTANT = Quantity(units.NUMBER, "0.48", -1.5, 1.5)

LeadModification = Literal["none", "end_relief", "crowning", "corrected"]
Both = tuple[float, float] | None  # pinion first


class _Teeth(Teeth):
    def read(self, value: object) -> tuple[Any, ...]:
        pinion, wheel = super().read(value)
        if pinion > wheel:
            raise ValueError(f"expected the pinion, the smaller, first, got {pinion}, {wheel}")
        return pinion, wheel


class Shifts(Pair):
    """One value could be meant for the pinion, for both or for their sum, unless it is 0."""

    def read(self, value: object) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple) and self.item.read(value):
            raise wrong_length(self.expected, value, 2)
        return super().read(value)


class Helix(Quantity):
    """An angle that is 0, or of either sign with its size within the bounds."""

    def allows(self, value: float) -> bool:
        return value == 0 or super().allows(abs(value))

    @property
    def span(self) -> str:
        return f"{super().span} of either sign" + (", or 0" if self.least else "")


TEETH = _Teeth(
    Count("a number of teeth", 6, 1000), "two numbers of teeth such as [17, 103] or 17/103"
)
HELIX = Helix(
    units.ANGLE, "15 deg", math.radians(8), math.radians(30), for_pair=(0.0, math.radians(45))
)


class Rack(Section):
    """The basic rack of each gear, in modules."""

    dedendum: Annotated[Both, Pair(DEDENDUM)] = None
    root_radius: Annotated[Both, Pair(ROOT_RADIUS)] = None


class Mounting(Section):
    """The pinion's shaft, for a pair that is rated without one."""

    span: Annotated[float, SIZE]  # between the bearings
    offset: Annotated[float, POSITION] = 0.0  # of the pinion from the middle of the span
    shaft_diameter: Annotated[float | None, SIZE] = None  # AGMA does without it
    constant: Annotated[float, MOUNTING_CONSTANT] = 0.48  # K' of ISO 6336-1


class StageSpec(Section):
    """Lengths in mm, angles in radians, roughness and relief in µm. None is left to the engine."""

    rivals = (("module", "diametral_pitch"),)
    only_for: ClassVar[Mapping[str, str]] = {
        "mounting": "gear_pair",
        "x": "reducer",
        "direction": "reducer",
    }

    module: Annotated[float | None, MODULE] = None
    diametral_pitch: Annotated[float | None, DIAMETRAL_PITCH] = None
    teeth: Annotated[tuple[int, int] | None, TEETH] = None
    helix: Annotated[float | None, HELIX] = None  # positive: a right-hand pinion
    pressure_angle: Annotated[float | None, PRESSURE_ANGLE] = None
    shift: Annotated[Both, Shifts(SHIFT, "two shifts, [pinion, wheel]")] = None
    centre_distance: Annotated[float | None, SIZE] = None
    face_width: Annotated[Both, Pair(FACE_WIDTH)] = None
    backlash: Annotated[float | None, BACKLASH] = None
    iso_grade: Annotated[int | None, Count("an ISO 1328 grade", 3, 11)] = None
    agma_qv: Annotated[int | None, Count("an AGMA quality number", 5, 11)] = None
    rack: Annotated[Rack, Nested(Rack)] = Rack.model_construct()
    generating_shift: Annotated[Both, Pair(GENERATING_SHIFT)] = None
    tip_diameter: Annotated[Both, Pair(SIZE)] = None
    materials: Annotated[
        tuple[str | MaterialSpec, str | MaterialSpec] | None, Materials(Material(MaterialSpec))
    ] = None
    factors: Annotated[StatedFactors, Factors()] = ()
    lead_modification: Annotated[LeadModification | None, Choice(LeadModification)] = None
    profile_modification: Annotated[bool | None, Flag()] = None
    tip_relief: Annotated[float | None, TIP_RELIEF] = None
    flank_roughness: Annotated[Both, Pair(ROUGHNESS)] = None  # Rz
    root_roughness: Annotated[Both, Pair(ROUGHNESS)] = None
    mounting: Annotated[Mounting | None, Nested(Mounting)] = None
    x: Annotated[float | None, POSITION] = None  # of the mesh, from the inside of the input wall
    direction: Annotated[float | None, DIRECTION] = None  # to the wheel's axis, from +y towards +z

    @property
    def normal_module(self) -> float | None:
        """The normal module in mm, whichever way it is stated."""
        return units.INCH / self.diametral_pitch if self.diametral_pitch else self.module

    @classmethod
    def _conflicts(cls, content: Content, scope: Scope) -> Iterator[Conflict]:
        needed = {"module": ("module", "diametral_pitch"), "teeth": ("teeth",)}
        lacking = [name for name, keys in needed.items() if content.keys().isdisjoint(keys)]
        for key in ("generating_shift", "tip_diameter"):
            if lacking and key in content:
                message = f"needs the {list_words(lacking, 'and')} of this stage to be stated too"
                yield (key,), ValueError(message)


FREE_STAGE = StageSpec.model_construct()


class Stages(Nested):
    """A count, or a list of stages. Errors count the stages from 1."""

    def read(self, value: object) -> Any:
        if stage_count(value) is None:
            expected = f"a count of stages from 1 to {MOST_STAGES}, or a list of as many mappings"
            advice = "begin each stage with '- '" if isinstance(value, Mapping) else ""
            raise mismatch(expected, value, advice)
        if isinstance(value, list | tuple):
            return read_entries(enumerate(value, 1), self._read_stage)
        return stage_count(value)

    def write(self, value: Any) -> object:
        return value if isinstance(value, int) else [stage.written() for stage in value]

    def items(self, value: Any) -> list[Any] | None:
        count = None if isinstance(value, list) else stage_count(value)
        return [AUTO] * count if count else super().items(value)

    def _read_stage(self, value: object) -> Any:
        return FREE_STAGE if is_auto(value) else super().read(value)


def stage_count(value: object) -> int | None:
    """Return how many stages the value of `stages` stands for, or None if it is in error."""
    count = len(value) if isinstance(value, list | tuple) else whole_number(value)
    return count if count and count <= MOST_STAGES else None
