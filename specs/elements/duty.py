"""Pieces of a `duty`. An element's duty inherits those that its rating uses, and no others."""

from typing import Annotated, ClassVar

from .. import units
from ..duty import FACTOR, LIFE, RELIABILITY, SHOCK_FIELDS, TORQUE, Shock, Target, widen
from ..fields import Choice, Flag
from ..lists import OneOrRange
from ..quantity import Quantity
from ..section import Section

ANY_POWER = Quantity(units.POWER, "15 kW or 20 hp", 1.0, 10e6)
ANY_SPEED = Quantity(units.SPEED, "1450 rpm", 0.1, 30e3)
DRIVE_RATIO = Quantity(units.RATIO, "2 or 2:1", 0.05, 20.0)


class Transmitted(Section):
    """A power [W] or a torque [N·mm], at a speed [rpm]."""

    required_groups = (("power", "torque"),)
    rivals: ClassVar[tuple[tuple[str, ...], ...]] = (("power", "torque"),)

    power: Annotated[float | None, ANY_POWER] = None
    torque: Annotated[float | None, TORQUE] = None
    speed: Annotated[float, ANY_SPEED]

    @property
    def nominal_torque(self) -> float:
        return self.torque or units.torque_of(self.power or 0.0, self.speed)


class SpeedChange(Transmitted):
    """The load and the speed are the driver's."""

    rivals = (*Transmitted.rivals, ("output_speed", "ratio"))

    output_speed: Annotated[Target | None, OneOrRange(ANY_SPEED)] = None
    ratio: Annotated[Target | None, OneOrRange(DRIVE_RATIO)] = None

    @property
    def ratios(self) -> tuple[float, float] | None:
        """The least and the greatest ratio that meet the duty, any slip included."""
        if self.output_speed:
            slowest, fastest = widen(self.output_speed)
            return self.speed / fastest, self.speed / slowest
        return widen(self.ratio) if self.ratio else None


class Margins(Section):
    """How much more than its nominal load a part must carry."""

    overruled = SHOCK_FIELDS

    safety_factor: Annotated[float, FACTOR] = 1.5
    driver: Annotated[Shock, Choice(Shock)] = "uniform"
    load: Annotated[Shock, Choice(Shock)] = "uniform"
    application_factor: Annotated[float | None, FACTOR] = None
    peak_factor: Annotated[float, FACTOR] = 2.0
    reversing: Annotated[bool, Flag()] = False

    @property
    def idle_fields(self) -> tuple[str, ...]:
        return tuple(SHOCK_FIELDS) if self.application_factor else ()


class Lifetime(Section):
    life: Annotated[float, LIFE] = 20_000.0  # h
    reliability: Annotated[float, RELIABILITY] = 0.99
