"""The duty as the engine uses it: every load case is rated against this one record."""

import math
from collections.abc import Iterator

from ..specs import Spec
from ..specs.units import torque_of
from .checks import Check, at_least, at_most
from .conditions import Conditions, conditions_of
from .frozen import frozen
from .numerics import Real


@frozen(kw_only=True)
class Service(Conditions):
    input_speed: float  # rpm
    ratio_range: tuple[float, float]
    torque: float  # N·mm, nominal
    torque_is_at_output: bool
    speed_is_stated: bool = True  # else the ratio is that of the stated teeth

    @classmethod
    def of(cls, spec: Spec) -> "Service":
        duty = spec.duty
        from_power = torque_of(duty.power or 0.0, duty.input_speed)
        return cls(
            **vars(conditions_of(duty)),
            input_speed=duty.input_speed,
            ratio_range=_ratio_range(spec),
            torque=duty.output_torque or duty.input_torque or from_power,
            torque_is_at_output=duty.output_torque is not None,
            speed_is_stated=duty.has_speed,
        )

    def speed_checks(self, output_speed: float) -> Iterator[Check]:
        fastest, slowest = (self.input_speed / ratio for ratio in self.ratio_range)
        if self.speed_is_stated:
            yield at_least("speed", "output shaft", output_speed, slowest, "rpm", "the spec")
            yield at_most("speed", "output shaft", output_speed, fastest, "rpm", "the spec")

    def input_torque(self, ratio: Real) -> Real:
        """Return the nominal input torque of a train with this ratio, without losses."""
        return self.torque / ratio if self.torque_is_at_output else self.torque


def _ratio_range(spec: Spec) -> tuple[float, float]:
    duty = spec.duty
    if duty.has_speed:
        slowest, fastest = duty.output_speed_range
        return duty.input_speed / fastest, duty.input_speed / slowest
    ratio = math.prod(at.teeth[1] / at.teeth[0] for at in spec.stage_specs if at.teeth)
    return ratio, ratio
