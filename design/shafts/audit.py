"""Every check of one shaft whose shape is known."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ..checks import Check, at_least, at_most
from ..conditions import Conditions
from ..frozen import frozen
from ..keys.rating import KeyRating, key_checks, rate_key
from ..splines.rating import SplinedHub, SplineRating
from ..steels import Strength
from .beam import Lump, critical_speed
from .loading import Loading, loading_of
from .methods import TITLES, Rating, crosses, rate_cross
from .rating import BEARING_SLOPE, GEAR_SLOPE, STIFFNESS_SOURCE, deflection_limit
from .sections import Cross, Cycle
from .shaping import Shape
from .task import Applied, Held, Task

_SLOPES = BEARING_SLOPE | {"self_aligning": 0.026}  # of the same table
_STATED = "the spec"


@frozen
class Rated:
    cross: Cross
    cycle: Cycle  # nominal
    rating: Rating

    @property
    def subject(self) -> str:
        cross = self.cross
        place = " to ".join(dict.fromkeys(f"{x:g}" for x in (cross.start, cross.end)))
        return f"{cross.name} at x = {place}"


@frozen
class Audit:
    task: Task
    shape: Shape
    strength: Strength
    loading: Loading
    sections: tuple[Rated, ...]  # those that carry a load
    keys: tuple[tuple[KeyRating, Conditions], ...]
    splines: tuple[SplineRating, ...]
    critical_speed: float  # rpm
    checks: tuple[Check, ...] = ()

    def deflection(self, x: float) -> float:
        """In mm, with the application factor."""
        return self.task.conditions.application_factor * self.loading.deflection(x)

    def slope(self, x: float) -> float:
        return self.task.conditions.application_factor * self.loading.slope(x)


def audited(task: Task, shape: Shape) -> Audit:
    steps = shape.profile.steps
    strength, loading = task.steel.strength(shape.profile.largest_diameter), loading_of(task, steps)
    cycles = ((at, loading.cycle(at.start, at.end)) for at in crosses(task, shape, strength))
    sections = tuple(
        Rated(cross, cycle, rate_cross(task, cross, cycle, strength))
        for cross, cycle in cycles
        if any(cycle.peak)
    )
    keys = tuple(
        (rate_key(key, abs(load.load.torque), strength.yield_point), _felt_by(task, load))
        for load, key in shape.keys
    )
    carried = (Lump(at.x, at.stated.mass) for at in task.loads if at.stated.mass)
    whirl = critical_speed((*loading.own, *carried), task.props, steps)
    splines = tuple(_splines(task, shape, strength))
    audit = Audit(task, shape, strength, loading, sections, keys, splines, whirl)
    return replace(audit, checks=(*_strength(audit), *_stiffness(audit), *_mounting(audit)))


def _felt_by(task: Task, load: Applied) -> Conditions:
    return replace(task.conditions, reversing=load.ratio < 0)


def _splines(task: Task, shape: Shape, strength: Strength) -> Iterator[SplineRating]:
    for blank in shape.layout.blanks:
        for load, start, end in blank.seats:
            if blank.spline and isinstance(load, Applied) and load.load.torque:
                name, torque = f"spline of {load.name}", abs(load.load.torque)
                hub = SplinedHub(name, end - start, torque, strength.yield_point)
                yield SplineRating(blank.spline, hub, False, _felt_by(task, load))


def _strength(audit: Audit) -> Iterator[Check]:
    task, source = audit.task, TITLES[audit.task.spec.method]
    for at in audit.sections:
        if math.isfinite(safety := at.rating.fatigue_safety):
            yield at_least("shaft_fatigue", at.subject, safety, task.conditions.safety, "", source)
        static = at.rating.yield_safety
        yield at_least("shaft_yield", at.subject, static, task.static_safety, "", "peak load")
    for key, conditions in audit.keys:
        yield from key_checks(key, conditions)
    for spline in audit.splines:
        yield from spline.checks


def _stiffness(audit: Audit) -> Iterator[Check]:
    task, spec = audit.task, audit.task.spec

    def slope(at: Held | Applied, usual: float | None) -> Iterator[Check]:
        if limit := at.stated.max_slope or usual:
            source = _STATED if at.stated.max_slope else STIFFNESS_SOURCE
            yield at_most("slope", at.name, 1e3 * audit.slope(at.x), 1e3 * limit, "mrad", source)

    for support in task.supports:
        yield from slope(support, _SLOPES.get(support.stated.type))
    for load in task.loads:
        module, stated = load.stated.module, load.stated.max_deflection
        yield from slope(load, module and GEAR_SLOPE)
        if limit := stated or (module and deflection_limit(module)):
            source = _STATED if stated else STIFFNESS_SOURCE
            yield at_most("deflection", load.name, audit.deflection(load.x), limit, "mm", source)
    if limit := spec.max_deflection:
        largest = audit.deflection(audit.loading.most_bent)
        yield at_most("deflection", "whole shaft", largest, limit, "mm", _STATED)
    if task.rotates:
        least, source = spec.critical_speed_factor * spec.duty.speed, "Shigley, section 7-6"
        yield at_least("critical_speed", "first mode", audit.critical_speed, least, "rpm", source)


def _mounting(audit: Audit) -> Iterator[Check]:
    """A plain bearing or a clamp may be split; all else slides on from one end."""
    blanks, steps = audit.shape.layout.blanks, audit.shape.profile.steps
    diameters, trapped = [step.diameter for step in steps], 0
    for index, blank in enumerate(blanks):
        slides = blank.rolls or any(isinstance(seat.owner, Applied) for seat in blank.seats)
        way_in = min(max(diameters[: index + 1]), max(diameters[index:]))
        trapped += slides and way_in > diameters[index]
    yield at_most("assembly", "shaft", trapped, 0, "seats", "each seat is reached from an end")
