"""What the kinds `key` and `spline` have in common: a hub on a shaft."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from ..duty import TORQUE
from ..fields import HUB_MATERIAL, STEEL
from ..reader import Scope
from ..section import Conflict, Content, Nested
from ..shaft import DIAMETER, LENGTH
from .duty import ANY_SPEED, Margins, Transmitted
from .element import ElementSpec


class JointDuty(Margins, Transmitted):
    speed: Annotated[float, ANY_SPEED] = 0.0  # it only turns a power into a torque
    bending_moment: Annotated[float, replace(TORQUE, least=0.0)] = 0.0  # in the shaft, at the hub

    @property
    def idle_fields(self) -> tuple[str, ...]:
        return (*super().idle_fields, "speed")

    @classmethod
    def _conflicts(cls, content: Content, scope: Scope) -> Iterator[Conflict]:
        if "power" in content and "speed" not in content:
            yield ("power",), ValueError("a power needs a speed; or state the torque")


class JointSpec(ElementSpec):
    duty: Annotated[JointDuty, Nested(JointDuty)]
    hub_length: Annotated[float | None, LENGTH] = None
    hub_diameter: Annotated[float | None, DIAMETER] = None
    material: Annotated[str, HUB_MATERIAL] = "C45"  # of the hub
    shaft_material: Annotated[str, STEEL] = "C45"
