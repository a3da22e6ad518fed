"""Chooses the gears, belts and chains, in the order in which the power reaches them."""

import cmath
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from ..belts.choice import choose_belt
from ..belts.drive import BeltDrive
from ..chains.choice import ChainConflictError, choose_chain
from ..chains.drive import ChainDrive
from ..conditions import Conditions, conditions_of
from ..element import NoChoiceError
from ..frozen import frozen
from ..gears.geometry import Pair
from ..gears.rules import CENTRE_TOLERANCE, StageRules, stage_rules
from ..gears.shortlist import require_meshing
from .cases import Carried, Carrying, Case, carried
from .needs import Asked, Needs
from .pairs import choose_pair, pair_service, shortfall
from .plan import IN_LINE, LISTS, Plan, Tie
from .ratios import Window, planned, stated_ratio, window

_CLOSURE = 0.01  # mm, within which two ways to an axis must agree
_LEAST_HUNTING = 0.01  # the leeway that teeth get where none meet their window


@frozen
class Gears:
    pair: Pair
    rules: StageRules
    overload: float  # as it was chosen
    is_fixed: bool  # it cannot become any larger

    @property
    def ratio(self) -> float:
        return float(self.pair.ratio)

    @property
    def centre_distance(self) -> float:
        return float(self.pair.centre_distance)


Joint = Gears | BeltDrive | ChainDrive


@frozen
class Joints:
    """Every connection but the couplings and clutches, which follow their shafts."""

    chosen: Mapping[str, Joint]
    ratios: Mapping[str, float]
    carrying: Carrying
    axes: Mapping[str, complex]  # with the input's at 0

    def gears(self, name: str) -> Gears:
        found = self.chosen[name]
        assert isinstance(found, Gears)
        return found

    @property
    def pairs(self) -> dict[str, Gears]:
        return {name: at for name, at in self.chosen.items() if isinstance(at, Gears)}


def choose_joints(plan: Plan, cases: Sequence[Case], asked: Asked) -> Joints:
    conditions, chosen = conditions_of(plan.spec.duty), dict[str, Joint]()
    settled = {name: ratio for name, tie in plan.ties.items() if (ratio := stated_ratio(tie))}
    for tie in _in_order(plan, cases, planned(plan, cases, settled)):
        ratios, needs = planned(plan, cases, settled), asked.get(tie.name, Needs())
        loads = tuple(
            at for at in carried(plan, cases, ratios)[tie.shafts[0], tie.name] if at.torque
        )
        if not loads:
            raise plan.spec.error(tie.field, f"no load case drives an output through {tie.name}")
        within = window(tie, cases, ratios, settled)
        if tie.kind == "gear":
            rules = _rules(plan, tie, chosen)
            chosen[tie.name] = _gears(plan, tie, rules, loads, within, needs)
        else:
            wrapped = _belt if tie.kind == "pulley" else _chain
            try:
                chosen[tie.name] = wrapped(tie, loads, within, conditions, needs)
            except ChainConflictError as error:
                raise plan.spec.error(f"{tie.field}.{error.field}", str(error)) from None
            except NoChoiceError as error:
                raise NoChoiceError(*(f"{tie.name}: {line}" for line in error.args)) from None
        settled[tie.name] = chosen[tie.name].ratio
    return Joints(chosen, settled, carried(plan, cases, settled), _axes(plan, chosen))


def _in_order(plan: Plan, cases: Sequence[Case], ratios: Mapping[str, float]) -> list[Tie]:
    """Of pairs that share their shafts, the slowest sets the centre distance."""
    depths = dict.fromkeys(plan.shafts, 0)
    for case in (*cases, *cases):
        for driver, driven in (plan.ties[name].shafts for name in case.load.engaged):
            depths[driven] = max(depths[driven], depths[driver] + 1)
    ties = (tie for tie in plan.ties.values() if tie.kind not in IN_LINE)
    return sorted(ties, key=lambda tie: (depths[tie.shafts[0]], -ratios[tie.name]))


def beside(plan: Plan, tie: Tie) -> list[Tie]:
    """Return the connections that join the same two shafts, itself among them."""
    return [other for other in plan.ties.values() if set(other.shafts) == set(tie.shafts)]


def _rules(plan: Plan, tie: Tie, chosen: Mapping[str, Joint]) -> StageRules:
    def own(each: Tie) -> StageRules:
        rules = stage_rules(plan.spec, each.index, each.stated, LISTS["gear"])
        hubs = tuple(item.stated.hub_length for item in plan.ends(each.name))
        helices = (0.0,) if plan.slides(each.name) else rules.helices
        return replace(rules, helices=helices, hubs=(hubs[0], hubs[1]))

    rules, mates = own(tie), [at for at in beside(plan, tie) if at.kind == "gear"]
    distances = [chosen[at.name].centre_distance for at in mates if at.name in chosen]
    distances += [distance for at in mates if (distance := own(at).centre_distance)]
    if not distances:
        return rules
    doubt = max(CENTRE_TOLERANCE * (tie.stated.normal_module or 0.0), _CLOSURE)
    if rules.centre_distance and abs(rules.centre_distance - distances[0]) > doubt:
        raise plan.spec.error(
            f"{tie.field}.centre_distance",
            f"{tie.name} needs {rules.centre_distance:.6g} mm, but another pair sets shafts "
            f"{' and '.join(tie.shafts)} {distances[0]:.6g} mm apart",
        )
    return replace(rules, centre_distance=distances[0])


def _gears(
    plan: Plan, tie: Tie, rules: StageRules, loads: Sequence[Carried], within: Window, needs: Needs
) -> Gears:
    spec, stated = plan.spec, tie.stated
    torque, speed = max(at.torque for at in loads), max(at.speed for at in loads)
    running = conditions_of(spec.duty), torque, speed, sum(at.share for at in loads)
    is_given = bool(stated.teeth and stated.normal_module and rules.centre_distance)
    if is_given:
        needs = replace(needs, distance=0.0, roots=(0.0, 0.0))
    for leeway in (0, _LEAST_HUNTING, 5 * _LEAST_HUNTING):
        service = pair_service(*running, (within[0] * (1 - leeway), within[1] * (1 + leeway)))
        if found := choose_pair(rules, service, needs, spec.oil_grade):
            pair, overload = found
            return Gears(pair, rules, overload, is_given or bool(shortfall(pair, needs)))
    require_meshing(spec, tie.index, rules, LISTS["gear"])
    raise NoChoiceError(
        f"No gears that keep what is stated of {tie.name} mesh at a ratio from {within[0]:.4g} to "
        f"{within[1]:.4g}, with {torque / 1e3:.4g} Nm on the pinion."
    )


@lru_cache(maxsize=64)
def _belt(
    tie: Tie, loads: tuple[Carried, ...], within: Window, conditions: Conditions, needs: Needs
) -> BeltDrive:
    stated = tie.stated
    if needs.distance and not (stated.centre_distance or stated.length):
        stated = stated.model_copy(update={"centre_distance": (needs.distance, 2 * needs.distance)})
    load, *others = ((at.torque, at.speed) for at in loads)
    ratios = None if all(stated.pulleys) else within
    return choose_belt(stated, *load, ratios, conditions, hubs=needs.hubs, others=others)


@lru_cache(maxsize=64)
def _chain(
    tie: Tie, loads: tuple[Carried, ...], within: Window, conditions: Conditions, needs: Needs
) -> ChainDrive:
    load, *others = sorted(((at.torque, at.speed) for at in loads), reverse=True)
    return choose_chain(
        tie.stated,
        *load,
        replace(
            conditions, life=(tie.stated.life or conditions.life) * sum(at.share for at in loads)
        ),
        ratio=None if tie.stated.teeth else within,
        bores=needs.bores,
        centres=(needs.distance, math.inf) if needs.distance and not tie.stated.links else None,
        other_loads=others,
        name=tie.name,
    )


def _axes(plan: Plan, chosen: Mapping[str, Joint]) -> dict[str, complex]:
    axes, pending = {plan.of_kind("input")[0].station[0]: 0j}, list(plan.ties.values())
    while tie := next((at for at in pending if at.shafts[0] in axes), None):
        pending.remove(tie)
        driver, driven = tie.shafts
        axis = axes[driver]
        if joint := chosen.get(tie.name):
            step = cmath.rect(joint.centre_distance, _direction(plan, tie))
            axis += complex(round(step.real, 9), round(step.imag, 9))
        if (miss := abs(axes.setdefault(driven, axis) - axis)) > _CLOSURE:
            raise plan.spec.error(
                tie.field,
                f"{tie.name} puts shaft {driven} {miss:.4g} mm from where the other connections "
                "put it: state centre distances and directions that agree",
            )
    return axes


def _direction(plan: Plan, tie: Tie) -> float:
    for other in (tie, *beside(plan, tie)):
        if (direction := getattr(other.stated, "direction", None)) is not None:
            return float(direction) + math.pi * (other.shafts != tie.shafts)
    return 0.0
