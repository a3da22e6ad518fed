"""What is fixed before the shafts are sized: the gears, and which shaft carries which."""

import math
from typing import Literal, NamedTuple

from ..frozen import frozen
from ..gears.geometry import Gear, Pair
from ..gears.materials import GearMaterial
from ..gears.rules import StageRules
from ..housing.proportions import Proportions
from .job import Job, ShaftPins, shaft_names

SIDES = (-1, 1)  # along x: the input side, then the output side
EndUse = Literal["power", "spare"] | None


class Need(NamedTuple):
    """By what factor something of a train must grow before it can pass."""

    kind: Literal["teeth", "pinion", "wheel", "covers", "reach", "length", "section", "heat"]
    stage: int
    factor: float


class ObstacleError(Exception):
    """These gears cannot be made into a reducer; the message says what stands in the way."""

    def __init__(self, message: str, need: Need | None = None) -> None:
        super().__init__(message)
        self.need = need


class ContradictionError(ObstacleError):
    """A stated dimension leaves no room for another."""

    def __init__(self, field: str, stated: float, other: str, needed: str) -> None:
        self.field = field
        self.complaint = f"{stated:g} mm contradicts {other}, which needs {needed} mm"
        super().__init__(f"{field}: {self.complaint}.")


@frozen
class GearSet:
    """One pair for each stage, from the input on."""

    pairs: tuple[Pair, ...]
    rules: tuple[StageRules, ...]
    proportions: Proportions
    oil_grade: int

    @property
    def ratio(self) -> float:
        return float(math.prod(pair.ratio for pair in self.pairs))


@frozen
class Carried:
    """A gear on its shaft, with what the spec states of its mounting."""

    stage: int
    member: int  # 0 for the pinion
    gear: Gear
    material: GearMaterial
    side: int  # from which it slides on, if it is keyed
    integral: bool | None
    seat: float | None
    hub_length: float | None
    key_length: float | None

    @property
    def name(self) -> str:
        return f"{stage_name(self.stage)} {('pinion', 'wheel')[self.member]}"


@frozen
class ShaftPlan:
    name: str
    torque: float  # N·mm, nominal
    gears: tuple[Carried, ...]  # along x
    ends: tuple[EndUse, EndUse]
    in_wall: tuple[bool, bool]  # whether each bearing is in an end wall, or in the centre plate
    pins: ShaftPins

    def field(self, name: str) -> str:
        return f"shafts.{self.name}.{name}"


def stage_name(index: int) -> str:
    return f"stage {index + 1}"


def shaft_plans(gears: GearSet, job: Job) -> tuple[ShaftPlan, ...]:
    """Return the shafts from the input on; each has one stage's wheel and the next pinion."""
    count, torque, plans = len(gears.pairs), job.service.input_torque(gears.ratio), []
    spare: EndUse = "spare" if job.spec.extend_countershafts else None
    for index, name in enumerate(shaft_names(count)):
        ends: tuple[EndUse, EndUse] = spare, spare
        places: tuple[tuple[int, int, int], ...]  # stage, member and side of each gear
        places, in_wall = ((index - 1, 1, -1), (index, 0, 1)), (True, True)
        if index == 0:
            places, ends, in_wall = ((0, 0, -1),), ("power", None), (True, not job.coaxial)
        elif index == count:
            places, ends, in_wall = ((count - 1, 1, 1),), (None, "power"), (not job.coaxial, True)
        pins = job.pins(name)
        carried = tuple(_carried(gears, pins, at, *place) for at, place in enumerate(places))
        plans.append(ShaftPlan(name, torque, carried, ends, in_wall, pins))
        torque *= gears.pairs[min(index, count - 1)].ratio
    return tuple(plans)


def _carried(
    gears: GearSet, pins: ShaftPins, place: int, stage: int, member: int, side: int
) -> Carried:
    gear, material = gears.pairs[stage].gears[member], gears.rules[stage].materials[member]
    stated = pins.stated
    seat, hub, key = stated.gear_seats[place], stated.hubs[place], stated.keys[place]
    if isinstance(seat, str):
        return Carried(stage, member, gear, material, side, True, None, None, None)
    # A shaft of a stated steel cannot be of its pinion's, and none can be of cast iron.
    keyed = member or seat or hub or key or pins.steel not in (None, material.steel)
    keyed = keyed or material.treatment == "cast_iron"
    return Carried(stage, member, gear, material, side, False if keyed else None, seat, hub, key)
