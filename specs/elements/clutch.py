"""A friction clutch with flat plates."""

from typing import Annotated, ClassVar, Literal

from .. import units
from ..base import KindOf
from ..duty import TORQUE
from ..errors import mismatch
from ..fields import HUB_MATERIAL, Choice, Count
from ..quantity import Quantity
from ..section import Nested, Section
from ..shaft import LENGTH
from .duty import Margins, Transmitted
from .element import ElementSpec

Running = Literal["dry", "wet"]

BORE = Quantity(units.LENGTH, "25 mm or 1 in", 8.0, 250.0)
FACE_DIAMETER = Quantity(units.LENGTH, "100 mm or 4 in", 20.0, 1000.0)
THICKNESS = Quantity(units.LENGTH, "2 mm", 1.0, 30.0)
FRICTION = Quantity(units.NUMBER, "0.25", 0.03, 0.6)
PRESSURE = Quantity(units.STRESS, "0.2 MPa or 30 psi", 0.001, 5.0)
CLAMP_FORCE = Quantity(units.FORCE, "900 N", 1.0, 2e6)
INERTIA = Quantity(units.INERTIA, "0.05 kg m2", 1e-6, 1e5)
RESISTING = Quantity(units.TORQUE, TORQUE.example, 0.0, TORQUE.most)
TEMPERATURE = Quantity(units.TEMPERATURE, "60 °C", -30.0, 700.0)


class _Faces(Count):
    def read(self, value: object) -> int:
        if (faces := super().read(value)) % 2:
            raise mismatch("an even number, as each lined plate has two faces", value)
        return faces


class EngagementSpec(Section):
    """One start of the driven side from rest. Inertias are in kg·m², at the clutch's speed."""

    driven_inertia: Annotated[float, INERTIA]
    driving_inertia: Annotated[float | None, INERTIA] = None  # None: the driver holds its speed
    load_torque: Annotated[float | None, RESISTING] = None  # None: the nominal torque
    initial_temperature: Annotated[float, TEMPERATURE] = 60.0
    temperature_limit: Annotated[float | None, TEMPERATURE] = None


class ClutchFields(Section):
    """What may be stated of a clutch, alone or in a drivetrain."""

    rivals: ClassVar[tuple[tuple[str, ...], ...]] = (("pressure", "clamp_force"),)

    running: Annotated[Running, Choice(Running)] = "dry"
    faces: Annotated[int | None, _Faces("a number of rubbing faces", 2, 24)] = None
    outer_diameter: Annotated[float | None, FACE_DIAMETER] = None
    inner_diameter: Annotated[float | None, FACE_DIAMETER] = None
    plate_thickness: Annotated[float | None, THICKNESS] = None
    friction: Annotated[float | None, FRICTION] = None
    pressure: Annotated[float | None, PRESSURE] = None  # the mean
    clamp_force: Annotated[float | None, CLAMP_FORCE] = None
    allowable_pressure: Annotated[float, PRESSURE] = 0.25
    hub_length: Annotated[float | None, LENGTH] = None
    engagement: Annotated[EngagementSpec | None, Nested(EngagementSpec)] = None


class ClutchDuty(Margins, Transmitted):
    pass


class ClutchSpec(ClutchFields, ElementSpec):
    rivals = (*ClutchFields.rivals, ("driven_bore", "sleeve_length"))

    kind: Annotated[Literal["clutch"], KindOf(("clutch",))]
    duty: Annotated[ClutchDuty, Nested(ClutchDuty)]
    bore: Annotated[float | None, BORE] = None
    driven_bore: Annotated[float | None, BORE] = None
    sleeve_length: Annotated[float | None, LENGTH] = None  # the drum then runs on the same shaft
    material: Annotated[str, HUB_MATERIAL] = "C45"


SCHEMA = ClutchSpec
