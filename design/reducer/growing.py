"""Answers a shaft's failed checks with the smallest change that could cure them."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache

import numpy as np

from ..keys.rating import is_sound
from ..numerics import Real, round_up
from ..service import Service
from ..shafts.profile import Profile, Step
from ..shafts.rating import ShaftRating
from ..steels import Steel
from .bearing_choice import SMALLEST_SEALED_BORE, Choice, first_bearing, ranked_bearings
from .diameters import Diameters, Least, body_limit, end_beside, room_for, seal_beside, steel_of
from .job import Job
from .plan import Carried, ShaftPlan
from .seats import collar_over

LEAST_JOURNAL = 0.7  # of the keyed diameter, where no torque passes; less leaves a cliff
_GENTLEST_KEYWAY = 2.2  # Kfs; a first guess must not overshoot
_CAUTION = 0.97  # a jump to the diameter that a check asks for stops this much short
_LEAST_CURE = 0.25  # of the surplus bend; a step that bends less is not worth enlarging


@cache
def _bores() -> tuple[float, ...]:
    found = {bearing.bore for tapered in (False, True) for bearing in ranked_bearings(tapered)}
    return tuple(sorted(bore for bore in found if bore >= SMALLEST_SEALED_BORE))


def _bore_with(diameter_of: Callable[[float], float], wanted: float) -> float:
    """Return the least bore whose end or seal land is as large as wanted."""
    return next((bore for bore in _bores() if diameter_of(bore) >= wanted), math.inf)


@cache
def _end_of(bore: float) -> float:
    return end_beside(seal_beside(bore))


def _land_of(bore: float) -> float:
    return seal_beside(bore).shaft_diameter


def keyed_diameter(torque: Real, steel: Steel, service: Service) -> Real:
    """Return the diameter that the torque alone asks for at a keyway."""
    load = torque * service.application_factor * service.safety
    return np.cbrt(32 * _GENTLEST_KEYWAY * load / (math.pi * steel.yield_point))


def first_guess(plan: ShaftPlan, job: Job, integral: Carried | None) -> Least:
    keyed = float(keyed_diameter(plan.torque, steel_of(plan, integral, job), job.service))
    task = job.task(plan.name)
    thinnest = max(keyed, task.least_bore(plan.torque)) if task else keyed

    def bore(index: int) -> float:
        seal, end = plan.pins.seals[index], plan.pins.stated.ends[index]
        if not plan.ends[index]:
            return LEAST_JOURNAL * keyed
        if seal:
            return max(seal.shaft_diameter, SMALLEST_SEALED_BORE)
        if plan.ends[index] == "spare" and not end:
            return max(LEAST_JOURNAL * keyed, SMALLEST_SEALED_BORE)
        return _bore_with(_land_of, end + 1) if end else _bore_with(_end_of, thinnest)

    bores = [round_up(min(bore(index), _bores()[-1])) for index in range(2)]
    first, second = (first_bearing(plan, integral, *each) for each in enumerate(bores))
    seats = tuple(None if carried is integral else keyed // 1 for carried in plan.gears)
    return Least((first, second), (min(bores[0], first.bore), min(bores[1], second.bore)), seats)


def grown(
    least: Least, sizes: Diameters, rating: ShaftRating, covers: tuple[float, float], job: Job
) -> Least | None:
    """Return `least` if the shaft holds, a larger one if that may help, or else None.

    A lenient job never gets None: what cannot be cured is left to fail its check.
    """
    asked = least
    for step, factor in _weak_steps(rating, job.service):
        enlarged = _enlarged(asked, sizes, rating.shaft.profile, step, factor)
        if not (enlarged or job.lenient):
            return None
        asked = enlarged or asked
    choice = Choice(sizes, rating, job.service, asked.bores, covers)
    bearings = choice.lightest() or (choice.nearest() if job.lenient else None)
    if bearings is None:
        return None
    asked = replace(asked, bearings=bearings)
    if asked == least and not all(check.ok for check in rating.stiffness):
        return _stiffened(least, choice, job.lenient) or (least if job.lenient else None)
    return asked


def _weak_steps(rating: ShaftRating, service: Service) -> list[tuple[Step, float]]:
    """Return each step that is too thin, with the factor by which it should grow."""
    steps, weak = rating.shaft.profile.steps, []
    for rated in rating.notches:
        if (safety := min(rated.fatigue_safety, rated.yield_safety)) < service.safety:
            notch = rated.notch
            touching = (at for at in steps if at.start <= notch.start and notch.end <= at.end)
            step = min(touching, key=lambda step: step.diameter)
            weak.append((step, math.cbrt(service.safety / safety)))
    for key in rating.keys:
        if not is_sound(key, service):
            weak.append((rating.shaft.profile.step_at(key.key.x), 1.0))
    return weak


def _enlarged(
    least: Least, sizes: Diameters, profile: Profile, step: Step, factor: float
) -> Least | None:
    wanted = max(round_up(_CAUTION * factor * step.diameter), step.diameter + 1)
    under_gears = [at for at in profile.steps if at.role in ("gear seat", "teeth")]
    limit = body_limit(sizes.plan, sizes.integral)
    if step.role == "teeth":
        return None
    if step.role == "body":
        body = min(wanted, limit)
        return replace(least, body=max(least.body, body)) if body > step.diameter else None
    if step.role == "gear seat":
        seats, index = list(least.seats), under_gears.index(step)
        while collar_over(wanted) > limit and wanted > step.diameter:
            wanted -= 1
        if wanted <= step.diameter or sizes.plan.gears[index].seat:
            return None
        seats[index] = max(seats[index] or 0.0, wanted)
        return replace(least, seats=tuple(seats))
    return _with_larger_bore(least, sizes, int(step.start > under_gears[0].start), step, wanted)


def _with_larger_bore(
    least: Least, sizes: Diameters, side: int, step: Step, wanted: float
) -> Least | None:
    """The steps around a bearing follow from its bore."""
    plan, integral, current = sizes.plan, sizes.integral, sizes.bearings[side]
    is_stated = {"end": plan.pins.stated.ends[side] or plan.pins.seals[side]}
    is_stated["seal land"] = plan.pins.seals[side]
    if plan.pins.bearings[side] or is_stated.get(step.role):
        return None
    bore = wanted if step.role == "bearing seat" else current.bore + 1
    if step.role in ("end", "seal land"):
        bore = _bore_with(_end_of if step.role == "end" else _land_of, wanted)
    families = ranked_bearings(True) + (() if current.type == "tapered" else ranked_bearings(False))
    has_room = room_for(plan, integral, side)
    if not any(has_room(at) for at in families if at.bore >= bore):
        return None
    first, second = (max(at, bore * (side == index)) for index, at in enumerate(least.bores))
    return replace(least, bores=(first, second))


def _stiffened(least: Least, choice: Choice, lenient: bool) -> Least | None:
    """Enlarge the step that bends the most, of those that can grow."""
    rating = choice.rating
    excess = max(check.value / check.limit for check in rating.stiffness)
    profile = rating.shaft.profile

    def bend(step: Step) -> float:
        moment = max(solved.worst(step.middle, step.middle).moment for solved in rating.statics)
        return moment * step.length / step.diameter**4

    bends = {step: bend(step) for step in profile.steps}
    surplus = (1 - 1 / excess) * sum(bends.values())
    for step in sorted(bends, key=bends.__getitem__, reverse=True):
        # The last steps that can still grow may be those that hardly bend.
        if bends[step] <= _LEAST_CURE * surplus:
            break
        # This step alone would have to lose so much of its bend, but others may grow next.
        left = max(1 - surplus / bends[step], 1 / excess**2)
        if asked := _enlarged(least, choice.sizes, profile, step, left**-0.25):
            bearings = replace(choice, bores=asked.bores).lightest()
            if bearings or (lenient and asked.bores == least.bores):
                return replace(asked, bearings=bearings or least.bearings)
    return None
