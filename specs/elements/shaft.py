"""`kind: shaft`: one shaft with any loads and supports. Positions are x along it, in mm."""

from dataclasses import replace
from typing import Annotated, Any, Literal

from .. import units
from ..base import KindOf
from ..duty import FACTOR, RELIABILITY
from ..fields import Choice, Count, Flag, Text
from ..lists import Places
from ..quantity import Quantity
from ..section import Listed, Nested, Section
from ..shaft import LENGTH
from .duty import ANY_SPEED, Margins
from .element import ElementSpec

Method = Literal["soderberg", "goodman", "bach", "din743"]
SupportType = Literal["ball", "cylindrical", "tapered", "self_aligning", "plain", "clamped"]
Joint = Literal["key", "press_fit", "spline", "none"]

_PLACE = Quantity(units.LENGTH, "250 mm or 10 in", -20e3, 20e3)
_DIAMETER = Quantity(units.LENGTH, "40 mm or 1.5 in", 5.0, 500.0)
_RADIUS = Quantity(units.LENGTH, "1.6 mm", 0.01, 100.0)
_FORCE = Quantity(units.FORCE, "-2500 N or 2.5 kN", -1e8, 1e8)
_MOMENT = Quantity(units.TORQUE, "-100 Nm or 75 lbf ft", -1e10, 1e10)
_POWER = Quantity(units.POWER, "-15 kW or 20 hp", -10e6, 10e6)
_RATIO = Quantity(units.NUMBER, "0.5", -1.0, 1.0)
_DEFLECTION = Quantity(units.LENGTH, "0.1 mm", 1e-4, 1000.0)
_SLOPE = Quantity(units.ANGLE, "1 mrad or 0.05 deg", 1e-6, 0.1)
_ROUGHNESS = Quantity(units.FINE_LENGTH, "10 µm", 0.8, 160.0)
_STRENGTH = Quantity(units.STRESS, "600 MPa or 85 ksi", 150.0, 1500.0)
_NOTCH_FACTOR = Quantity(units.NUMBER, "2.1", 1.0, 10.0)
# The defaults that a method has no use for, or has its own of.
_IDLE = {
    "din743": ("duty.reliability",),
    "bach": ("duty.reliability", "duty.safety_factor", "duty.peak_factor"),
}


class ShaftDuty(Margins):
    rivals = (("reversing", "load_ratio"),)

    speed: Annotated[float, replace(ANY_SPEED, least=0.0)]  # 0 for an axle that stands still
    reliability: Annotated[float, replace(RELIABILITY, least=0.5)] = 0.99
    load_ratio: Annotated[float | None, _RATIO] = None  # the least load over that stated
    gravity: Annotated[bool, Flag()] = True  # along −z

    @property
    def idle_fields(self) -> tuple[str, ...]:
        return super().idle_fields + ("reversing",) * (self.load_ratio is not None)


class SupportSpec(Section):
    x: Annotated[float, _PLACE]
    type: Annotated[SupportType, Choice(SupportType)] = "ball"
    locating: Annotated[bool, Flag()] = False
    width: Annotated[float | None, LENGTH] = None
    max_slope: Annotated[float | None, _SLOPE] = None


class LoadSpec(Section):
    """What a hub, or anything else, puts on the shaft. A couple is a thrust times its offset."""

    rivals = (("torque", "power"),)

    name: Annotated[str | None, Text()] = None
    x: Annotated[float, _PLACE]
    force_y: Annotated[float, _FORCE] = 0.0
    force_z: Annotated[float, _FORCE] = 0.0
    thrust: Annotated[float, _FORCE] = 0.0
    couple_y: Annotated[float, _MOMENT] = 0.0
    couple_z: Annotated[float, _MOMENT] = 0.0
    torque: Annotated[float, _MOMENT] = 0.0
    power: Annotated[float, _POWER] = 0.0
    mass: Annotated[float, Quantity(units.MASS, "12 kg or 25 lb", 0.0, 1e6)] = 0.0
    load_ratio: Annotated[float | None, _RATIO] = None
    joint: Annotated[Joint | None, Choice(Joint)] = None
    width: Annotated[float | None, LENGTH] = None
    key_length: Annotated[float | None, LENGTH] = None
    module: Annotated[float | None, Quantity(units.LENGTH, "4 mm", 0.1, 100.0)] = None
    max_deflection: Annotated[float | None, _DEFLECTION] = None
    max_slope: Annotated[float | None, _SLOPE] = None


class StepSpec(Section):
    rivals = (("diameter", "spline"),)

    length: Annotated[float, replace(LENGTH, most=40e3)]
    diameter: Annotated[float | None, _DIAMETER] = None
    spline: Annotated[str | None, Text()] = None
    # Each counts only where the neighbour on that side is larger.
    fillets: Annotated[
        tuple[float | None, float | None], Places(_RADIUS, "one radius, or [left, right]")
    ] = (None, None)
    roughness: Annotated[float | None, _ROUGHNESS] = None  # Rz


class GrooveSpec(Section):
    """What is left out is that of DIN 471."""

    x: Annotated[float, _PLACE]  # of its middle
    diameter: Annotated[float | None, replace(_DIAMETER, least=3.0)] = None
    width: Annotated[float | None, replace(LENGTH, least=0.3)] = None
    radius: Annotated[float | None, _RADIUS] = None


class NotchSpec(Section):
    """Factors that replace those of any notch at x, or else add one."""

    x: Annotated[float, _PLACE]
    bending: Annotated[float, _NOTCH_FACTOR]
    torsion: Annotated[float, _NOTCH_FACTOR]
    radius: Annotated[float | None, _RADIUS] = None  # with it, they are the αk of `bach`


class OwnSteel(Section):
    """Its strengths are those of the finished shaft."""

    name: Annotated[str, Text()] = "steel"
    tensile: Annotated[float, _STRENGTH]
    yield_point: Annotated[float, _STRENGTH]


class ShaftMaterial(Nested):
    def read(self, value: object) -> Any:
        return Text().read(value) if isinstance(value, str) else super().read(value)

    def write(self, value: Any) -> object:
        return value if isinstance(value, str) else super().write(value)


class SingleShaftSpec(ElementSpec):
    kind: Annotated[str, KindOf(("shaft",))]
    method: Annotated[Method, Choice(Method)] = "soderberg"
    material: Annotated[str | OwnSteel | None, ShaftMaterial(OwnSteel)] = None
    duty: Annotated[ShaftDuty, Nested(ShaftDuty)]
    supports: Annotated[tuple[SupportSpec, ...], Listed(SupportSpec, most=8)]
    loads: Annotated[tuple[LoadSpec, ...], Listed(LoadSpec, most=12)]
    start: Annotated[float | None, _PLACE] = None  # of the first step; 0 if left out
    steps: Annotated[tuple[StepSpec, ...] | None, Listed(StepSpec, most=48)] = None
    grooves: Annotated[tuple[GrooveSpec, ...] | None, Listed(GrooveSpec, most=8)] = None
    notches: Annotated[tuple[NotchSpec, ...] | None, Listed(NotchSpec, most=12)] = None
    max_deflection: Annotated[float | None, _DEFLECTION] = None  # anywhere
    critical_speed_factor: Annotated[float, FACTOR] = 2.0  # Shigley, section 7-6
    overload_case: Annotated[int | None, Count("an overload case", 1, 2)] = None
    bach_ratio: Annotated[float | None, Quantity(units.NUMBER, "0.7", 0.3, 2.0)] = None

    @property
    def defaults(self) -> tuple[tuple[str, object], ...]:
        idle = _IDLE.get(self.method, ())
        return tuple(default for default in super().defaults if default[0] not in idle)


SCHEMA = SingleShaftSpec
