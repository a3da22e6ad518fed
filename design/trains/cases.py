"""Which way the power takes in each load case, and what each connection then carries."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...specs.duty import widen
from ...specs.elements.drivetrain import CaseSpec
from ...specs.errors import list_words, mismatch
from ..drivetrain import SENSES, Drivetrain, Link, LoadCase, Port, follow_power
from ..frozen import frozen
from .plan import Item, Plan, Tie, require_unique
from .spacing import Station

_SENSES = {"either": SENSES, "clockwise": (1,), "anticlockwise": (-1,)}
_SHARE_TOLERANCE = 0.002


@frozen
class Case:
    load: LoadCase
    output: Item  # the first that it drives
    path: tuple[str, ...]  # the connections from the input to that output
    wanted: tuple[float, float] | None  # rpm


def load_cases(plan: Plan) -> tuple[Case, ...]:
    """Raise `SpecError` for a loop that locks, and for whatever nothing drives."""
    spec = plan.spec
    stated = spec.cases or (CaseSpec.model_construct(name="duty"),)
    fields = [f"cases.{number}" if spec.cases else "cases" for number in range(1, len(stated) + 1)]
    require_unique(spec, zip((case.name for case in stated), fields, strict=True))
    shares = _shares(plan, stated)
    cases = tuple(_case(plan, *each) for each in zip(stated, fields, shares, strict=True))
    used = {name for case in cases for name in case.load.engaged}
    turning = {plan.of_kind("input")[0].station[0], *(plan.ties[at].shafts[1] for at in used)}
    for shaft in (shaft for shaft in plan.shafts.values() if shaft.name not in turning):
        raise spec.error(shaft.field, f"nothing drives shaft {shaft.name} in any load case")
    for tie in (tie for tie in plan.ties.values() if tie.name not in used):
        raise spec.error(tie.field, f"no load case passes power through {tie.name}")
    fed = {at.station[0] for at in plan.of_kind("output")}
    fed |= {tie.shafts[0] for tie in plan.ties.values()}
    for shaft in (shaft for shaft in plan.shafts.values() if shaft.name not in fed):
        raise spec.error(shaft.field, f"shaft {shaft.name} has no output, and drives nothing")
    return cases


def _shares(plan: Plan, cases: Sequence[CaseSpec]) -> list[float]:
    """The cases that state none divide the rest of the life evenly."""
    stated = [case.share for case in cases if case.share]
    rest, others = 1 - sum(stated), len(cases) - len(stated)
    if rest < _SHARE_TOLERANCE if others else abs(rest) > _SHARE_TOLERANCE:
        left = ", and leave nothing to the other cases" if others else ", not to 100 %"
        raise plan.spec.error("cases", f"the shares add up to {100 * sum(stated):g} %{left}")
    return [case.share or rest / others for case in cases]


def _case(plan: Plan, stated: CaseSpec, field: str, share: float) -> Case:
    duty, engaged = plan.spec.duty, _engaged(plan, stated, field)
    paths: dict[str, tuple[str, ...]] = {plan.of_kind("input")[0].station[0]: ()}
    order = []
    while tie := next((at for at in engaged if at.shafts[0] in paths and at not in order), None):
        paths[tie.shafts[1]] = (*paths[tie.shafts[0]], tie.name)
        order.append(tie)
    output = next((at for at in plan.of_kind("output") if at.station[0] in paths), None)
    if output is None:
        idle = [shaft for name, shaft in plan.shafts.items() if name not in paths]
        names = list_words([f"shaft {shaft.name}" for shaft in idle])
        raise plan.spec.error(
            f"{field}.engaged" if stated.engaged is not None else idle[0].field,
            f"in load case {stated.name}, nothing drives {names}, so no output is reached",
        )
    speed, torque = stated.speed or duty.speed, stated.part_load * duty.nominal_torque
    load = LoadCase(stated.name, share, speed, torque, tuple(tie.name for tie in order))
    wanted = stated.output_speed or duty.output_speed
    return Case(load, output, paths[output.station[0]], widen(wanted) if wanted else None)


def _engaged(plan: Plan, stated: CaseSpec, field: str) -> list[Tie]:
    ties = plan.ties.values()
    switched = [tie.name for tie in ties if tie.kind == "clutch" or plan.slides(tie.name)]
    named = switched if stated.engaged is None else stated.engaged
    for name in (name for name in named if name not in switched):
        expected = "a sliding pair or a clutch" + (f": {list_words(switched)}" if switched else "")
        advice = "the other connections are always engaged"
        raise plan.spec.error(f"{field}.engaged", str(mismatch(expected, name, advice)))
    engaged = [tie for tie in ties if tie.name in named or tie.name not in switched]
    if loop := _loop(engaged):
        where = f"{field}.engaged" if set(loop) & set(switched) else plan.ties[loop[-1]].field
        raise plan.spec.error(
            where,
            f"in load case {stated.name}, {list_words(loop, 'and')} are engaged together, "
            "and close a loop that locks",
        )
    if len(sliding := [tie.name for tie in engaged if plan.slides(tie.name)]) > 1:
        both = list_words(sliding, "and")
        raise plan.spec.error(f"{field}.engaged", f"the shifter cannot engage {both} at once")
    return engaged


def _loop(ties: Sequence[Tie]) -> tuple[str, ...]:
    """Return the connections of the first loop, whichever way they drive."""
    for count, closing in enumerate(ties):
        paths: dict[str, tuple[str, ...]] = {closing.shafts[0]: ()}
        for _ in range(count):
            for tie in ties[:count]:
                for near, far in (tie.shafts, tie.shafts[::-1]):
                    if near in paths and far not in paths:
                        paths[far] = (*paths[near], tie.name)
        if closing.shafts[1] in paths:
            return (*paths[closing.shafts[1]], closing.name)
    return ()


def shaft_efficiency(plan: Plan, name: str) -> float:
    """The losses of a supplied shaft are its owner's, unless they are stated."""
    stated = plan.shafts[name].stated
    return stated.efficiency or (1.0 if stated.supplied else plan.spec.shaft_efficiency)


def bare_train(plan: Plan, cases: Sequence[Case], places: Mapping[Station, float]) -> Drivetrain:
    """Return the model without its axes and connections."""

    def port(item: Item) -> Port:
        share = item.stated.share or _open_share(plan)
        return Port(item.station[0], places.get(item.station, 0.0), share, item.name)

    first, *others = map(port, plan.of_kind("output"))
    return Drivetrain(
        axes=tuple((name, 0j) for name in plan.shafts),
        connections=(),
        source=port(plan.of_kind("input")[0]),
        sink=first,
        cases=tuple(case.load for case in cases),
        more_sinks=tuple(others),
        efficiencies=tuple((name, shaft_efficiency(plan, name)) for name in plan.shafts),
        senses=_SENSES[plan.spec.duty.sense],
    )


def _open_share(plan: Plan) -> float:
    """Return the share of each output that states none."""
    outputs = plan.of_kind("output")
    stated = [share for item in outputs if (share := item.stated.share)]
    if len(stated) == len(outputs):
        return 1.0
    if sum(stated) > 1 - _SHARE_TOLERANCE:
        bare = next(item for item in outputs if not item.stated.share)
        raise plan.spec.error(bare.field, f"the other outputs leave no share to {bare.name}")
    return (1 - sum(stated)) / (len(outputs) - len(stated))


@frozen
class Carried:
    """What a port, or one side of a connection, carries in a load case. Nominal."""

    torque: float
    speed: float
    share: float


Carrying = dict[tuple[str, str], tuple[Carried, ...]]  # by shaft, and port or connection


def carried(plan: Plan, cases: Sequence[Case], ratios: Mapping[str, float]) -> Carrying:
    """Follow the power before anything has a place."""
    links = tuple(
        Link(name, tie.shafts, (0.0, 0.0), ratios[name], tie.efficiency)
        for name, tie in plan.ties.items()
    )
    train, found = replace(bare_train(plan, cases, {}), links=links, senses=(1,)), Carrying()
    for shaft, drives in follow_power(train).items():
        for drive in drives:
            for name, load in zip(drive.names, drive.loads, strict=True):
                each = Carried(abs(load.torque), drive.speed, drive.case.share)
                found[shaft, name] = (*found.get((shaft, name), ()), each)
    return found


def output_speed(case: Case, ratios: Mapping[str, float]) -> float:
    return case.load.speed / math.prod(ratios[name] for name in case.path)
