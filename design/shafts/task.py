"""What a spec of one shaft asks for, once its contradictions are ruled out."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from ...specs import units
from ...specs.elements.shaft import Joint, LoadSpec, OwnSteel, SingleShaftSpec, SupportSpec
from ...specs.errors import Problem, list_words, mismatch
from ..conditions import Conditions, conditions_of
from ..frozen import frozen
from ..steels import Steel, folded_name, steel_named, steels
from . import bach
from .beam import Prop
from .statics import PointLoad

_UNBALANCE = 0.005  # of the largest torque: rounding, and no more
_ROUGHEST_MACHINED = 25.0  # Rz in µm
_OWN_FIELDS = {"overload_case": "din743", "bach_ratio": "bach"}
_LONGEST_NAME = 24


@frozen
class Applied:
    """One entry of `loads`."""

    field: str
    name: str
    stated: LoadSpec
    load: PointLoad  # at the top of its cycle, without its weight
    ratio: float  # of the least load to that
    joint: Joint

    @property
    def x(self) -> float:
        return self.load.x


@frozen
class Held:
    """One entry of `supports`."""

    field: str
    name: str
    stated: SupportSpec
    prop: Prop

    @property
    def x(self) -> float:
        return self.prop.x

    @property
    def rolls(self) -> bool:
        return self.stated.type not in ("plain", "clamped")


@frozen
class Task:
    spec: SingleShaftSpec
    steel: Steel | bach.BachSteel
    conditions: Conditions  # its safety is that against fatigue
    static_safety: float
    supports: tuple[Held, ...]  # along x
    loads: tuple[Applied, ...]  # in the order of the spec

    @property
    def props(self) -> list[Prop]:
        return [support.prop for support in self.supports]

    @property
    def rotates(self) -> bool:
        return self.spec.duty.speed > 0


def task_of(spec: SingleShaftSpec) -> Task:
    conditions = conditions_of(spec.duty)
    static = conditions.safety
    if spec.method == "bach":
        conditions, static = _bach_conditions(spec, conditions)
    task = Task(spec, _steel(spec), conditions, static, _supports(spec), tuple(_loads(spec)))
    if problems := [*_of_supports(task), *_of_loads(task), *_of_method(spec)]:
        raise spec.source.error(problems)
    return task


def _bach_conditions(spec: SingleShaftSpec, usual: Conditions) -> tuple[Conditions, float]:
    """The method has margins of its own, which hold where the duty states none."""
    duty, stated = spec.duty, spec.duty.model_fields_set
    shock = duty.application_factor or max(usual.application_factor, bach.LEAST_SHOCK)
    peak = usual.peak_factor if "peak_factor" in stated else shock
    own = replace(usual, application_factor=shock, peak_factor=max(peak, shock))
    if "safety_factor" in stated:
        return own, own.safety
    return replace(own, safety=bach.FATIGUE_SAFETY), bach.STATIC_SAFETY


def _steel(spec: SingleShaftSpec) -> Steel | bach.BachSteel:
    material = spec.material or "C45"
    if spec.method == "bach":
        return _bach_steel(spec, material)
    if isinstance(material, OwnSteel):
        if material.yield_point >= material.tensile:
            raise spec.error("material.yield_point", "it must be below the tensile strength")
        strengths = material.tensile, material.yield_point
        return Steel(material.name, "as specified", True, *strengths, 16.0, 0.0, 0.0)
    if steel := steel_named(material):
        return steel
    known = f"{list_words(list(steels()))}, or a mapping with tensile and yield_point"
    raise spec.error("material", str(mismatch(known, material)))


def _bach_steel(spec: SingleShaftSpec, material: str | OwnSteel) -> bach.BachSteel:
    if isinstance(material, str):
        modern = steel_named(material)
        names = {folded_name(at) for at in (material, modern.former_name if modern else "")}
        for steel in bach.bach_steels():
            if names & {folded_name(steel.name), folded_name(steel.name.removesuffix("-2"))}:
                return steel
    known = list_words([steel.name for steel in bach.bach_steels()])
    raise spec.error("material", f"the method bach has strengths only for {known}")


def _supports(spec: SingleShaftSpec) -> tuple[Held, ...]:
    along = sorted(enumerate(spec.supports, 1), key=lambda entry: entry[1].x)
    locating, _ = max(along, key=lambda entry: (entry[1].locating, entry[1].type == "clamped"))
    return tuple(
        Held(
            f"supports.{number}",
            f"support {letter}",
            stated,
            Prop(stated.x, stated.type == "clamped", number == locating),
        )
        for letter, (number, stated) in zip("ABCDEFGH", along, strict=False)
    )


def _loads(spec: SingleShaftSpec) -> Iterator[Applied]:
    duty = spec.duty
    usual = -1.0 if duty.reversing else 1.0 if duty.load_ratio is None else duty.load_ratio
    for number, at in enumerate(spec.loads, 1):
        field = f"loads.{number}"
        if at.power and not duty.speed:
            raise spec.error(f"{field}.power", "an axle that stands still passes no power")
        torque = units.torque_of(at.power, duty.speed) if at.power else at.torque
        force, couple = complex(at.force_y, at.force_z), complex(at.couple_y, at.couple_z)
        load = PointLoad(at.x, force, at.thrust, couple, torque)
        ratio = usual if at.load_ratio is None else at.load_ratio
        joint = at.joint or _usual_joint(spec, at, torque)
        yield Applied(field, at.name or f"load {number}", at, load, ratio, joint)


def _usual_joint(spec: SingleShaftSpec, load: LoadSpec, torque: float) -> Joint:
    start = spec.start or 0.0
    for step in spec.steps or ():
        if step.spline and start < load.x < start + step.length:
            return "spline"
        start += step.length
    return "key" if torque or load.key_length else "none"


def _of_supports(task: Task) -> Iterator[Problem]:
    supports = task.supports
    if len(supports) == 1 and not supports[0].prop.clamped:
        yield Problem("supports", "one support lets the shaft tip: add another, or make it clamped")
    for first, second in pairwise(supports):
        if second.x - first.x < 1:
            yield Problem(f"{second.field}.x", f"{first.field} is within 1 mm of it")
    for extra in [at for at in supports if at.stated.locating][1:]:
        yield Problem(f"{extra.field}.locating", "only one support can take the thrust")
    clamps = [at for at in supports if at.prop.clamped]
    if len(clamps) > 1 and any(at.load.torque for at in task.loads):
        yield Problem(f"{clamps[1].field}.type", "two clamps cannot share a torque here: free one")


def _of_loads(task: Task) -> Iterator[Problem]:
    names = [at.name for at in task.loads]
    for index, at in enumerate(task.loads):
        if at.name in names[:index] or len(at.name) > _LONGEST_NAME:
            rule = f"each load needs a name of its own, of at most {_LONGEST_NAME} characters"
            yield Problem(f"{at.field}.name", rule)
        if at.stated.key_length and at.joint != "key":
            yield Problem(f"{at.field}.key_length", f"its joint is {at.joint}, which has no key")
    weighs = task.spec.duty.gravity
    if not weighs and not any(any(at.load[1:]) for at in task.loads):
        yield Problem("loads", "nothing loads the shaft: state a force, a couple or a torque")
    if any(prop.clamped for prop in task.props):
        return
    allowed = _UNBALANCE * max(abs(at.load.torque) for at in task.loads)
    if abs(left := sum(at.load.torque for at in task.loads)) > allowed:
        advice = "what drives is positive, what is driven negative"
        yield Problem("loads", f"the torques add up to {left / 1e3:.4g} Nm, not to 0: {advice}")
    elif abs(sum(at.load.torque * at.ratio for at in task.loads)) > allowed:
        yield Problem(
            "loads", "the torques do not balance at their least: give them one load_ratio"
        )


def _of_method(spec: SingleShaftSpec) -> Iterator[Problem]:
    method, stated = spec.method, spec.duty.model_fields_set
    for field, owner in _OWN_FIELDS.items():
        if getattr(spec, field) and method != owner:
            yield Problem(field, f"only the method {owner} has this field, and this is {method}")
    for number, notch in enumerate(spec.notches or (), 1):
        if notch.radius and method != "bach":
            yield Problem(f"notches.{number}.radius", "only the method bach has this field")
    if method == "bach" and not spec.duty.speed:
        yield Problem("method", "bach rates only a shaft that turns; for an axle, use din743")
    if spec.start is not None and not spec.steps:
        yield Problem("start", "it places the first of the steps, and none is stated")
    if method in ("bach", "din743"):
        if "reliability" in stated:
            yield Problem("duty.reliability", f"the method {method} has no factor for it")
        return
    for number, step in enumerate(spec.steps or (), 1):
        if (step.roughness or 0) > _ROUGHEST_MACHINED:
            limit = f"{method} rates a machined surface, up to Rz {_ROUGHEST_MACHINED:g} µm"
            yield Problem(f"steps.{number}.roughness", f"{limit}; din743 and bach rate a rougher")
