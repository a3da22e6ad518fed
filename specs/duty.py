"""The duty: what the drive must carry, how fast and for how long."""

from typing import Annotated, Literal

from pydantic import ValidationInfo, field_validator

from . import units
from .fields import Choice, Flag
from .lists import OneOrRange
from .quantity import Quantity
from .reader import Scope
from .section import Section

LOAD_FIELDS = ("power", "input_torque", "output_torque")
SPEED_FIELDS = ("output_speed", "ratio")
SHOCK_FIELDS = dict.fromkeys(("driver", "load"), "application_factor")  # and what wins over them
SINGLE_VALUE_TOLERANCE = 0.03

POWER = Quantity(units.POWER, "15 kW or 20 hp", 50.0, 500e3, for_pair=(1.0, 10e6))
INPUT_SPEED = Quantity(units.SPEED, "1450 rpm", 10.0, 6000.0, for_pair=(0.1, 30e3))
RATIO = Quantity(units.RATIO, "20 or 20:1", 1.2, 200.0, for_pair=(1.0, 200.0))
# These two are wide: it is the ratio and the power that follow from them that bind.
OUTPUT_SPEED = Quantity(units.SPEED, "85 rpm", 0.01, 6000.0, for_pair=(0.001, 30e3))
TORQUE = Quantity(units.TORQUE, "100 Nm or 75 lbf ft", 1.0, 1e11)
LIFE = Quantity(units.TIME, "20000 h", 1.0, 1e6)
RELIABILITY = Quantity(units.FRACTION, "0.99 or 99 %", 0.9, 0.9995)
FACTOR = Quantity(units.NUMBER, "1.5", 1.0, 100.0)
# Published ratings accept some pitting, with a least contact safety under 1.
CONTACT_SAFETY = Quantity(units.NUMBER, "1.2", 1.0, 100.0, for_pair=(0.5, 100.0))

Target = float | tuple[float, float]  # one value, or a range
Shock = Literal["uniform", "light_shock", "moderate_shock", "heavy_shock"]


class Duty(Section):
    """Power in W, torques in N·mm, speeds in rpm, life in hours."""

    required_groups = (LOAD_FIELDS,)
    rivals = (LOAD_FIELDS, SPEED_FIELDS)
    overruled = SHOCK_FIELDS

    # The speeds come first because a validator sees only the fields above its own.
    input_speed: Annotated[float, INPUT_SPEED]
    output_speed: Annotated[Target | None, OneOrRange(OUTPUT_SPEED)] = None
    ratio: Annotated[Target | None, OneOrRange(RATIO)] = None
    power: Annotated[float | None, POWER] = None
    input_torque: Annotated[float | None, TORQUE] = None
    output_torque: Annotated[float | None, TORQUE] = None
    life: Annotated[float, LIFE] = 20_000.0
    reliability: Annotated[float, RELIABILITY] = 0.99
    safety_factor: Annotated[float, FACTOR] = 1.5
    contact_safety_factor: Annotated[float | None, CONTACT_SAFETY] = None
    driver: Annotated[Shock, Choice(Shock)] = "uniform"
    load: Annotated[Shock, Choice(Shock)] = "uniform"
    application_factor: Annotated[float | None, FACTOR] = None
    peak_factor: Annotated[float, FACTOR] = 2.0
    reversing: Annotated[bool, Flag()] = False

    @property
    def has_speed(self) -> bool:
        """Whether an output speed or a ratio is stated. If not, every stage states its teeth."""
        return self.output_speed is not None or self.ratio is not None

    @property
    def output_speed_range(self) -> tuple[float, float]:
        """The lowest and the highest output speed that meet the duty, in rpm. Needs `has_speed`."""
        if self.output_speed is not None:
            return widen(self.output_speed)
        assert self.ratio is not None
        low, high = widen(self.ratio)
        return self.input_speed / high, self.input_speed / low

    @property
    def idle_fields(self) -> tuple[str, ...]:
        return tuple(self.overruled) if self.application_factor else ()

    @property
    def defaults(self) -> tuple[tuple[str, object], ...]:
        """The name and the value, in bare units, of each default that is in use."""
        return tuple(self.defaults_in_use())

    @field_validator("output_speed")
    @classmethod
    def _check_ratio(cls, speed: Target | None, info: ValidationInfo) -> Target | None:
        if speed is None or not (input_speed := info.data.get("input_speed")):
            return speed
        ratios = RATIO.within(Scope.of(info))
        for end in _ends(speed):
            if not ratios.allows(ratio := input_speed / end):
                raise ValueError(
                    f"expected a ratio from {ratios.span}, "
                    f"got {ratio:.6g} ({input_speed:g} rpm in, {end:g} rpm out)"
                )
        return speed

    @field_validator("input_torque", "output_torque")
    @classmethod
    def _check_power(cls, torque: float | None, info: ValidationInfo) -> float | None:
        at_input = info.field_name == "input_torque"
        speed = info.data.get("input_speed") if at_input else _middle_output_speed(info)
        check_power(torque, speed, Scope.of(info))
        return torque


def check_power(torque: float | None, speed: float | None, scope: Scope) -> None:
    """Raise `ValueError` if a torque at a speed, both being known, is a power out of range."""
    if torque is None or speed is None:
        return
    powers = POWER.within(scope)
    if not powers.allows(power := units.power_of(torque, speed)):
        raise ValueError(
            f"expected a power from {powers.span}, "
            f"got {power / 1e3:.6g} kW ({torque / 1e3:g} Nm at {speed:g} rpm)"
        )


def _ends(stated: Target) -> tuple[float, ...]:
    return stated if isinstance(stated, tuple) else (stated,)


def widen(stated: Target) -> tuple[float, float]:
    if isinstance(stated, tuple):
        return stated
    margin = stated * SINGLE_VALUE_TOLERANCE
    return units.tidy(stated - margin), units.tidy(stated + margin)


def _middle_output_speed(info: ValidationInfo) -> float | None:
    """Return the middle of the stated output speeds, or None if those fields are in error."""
    if speed := info.data.get("output_speed"):
        speeds = _ends(speed)
    elif (ratio := info.data.get("ratio")) and (input_speed := info.data.get("input_speed")):
        speeds = tuple(input_speed / end for end in _ends(ratio))
    else:
        return None
    return sum(speeds) / len(speeds)
