"""Rates one bearing or a tapered pair under a duty cycle, and chooses the lightest that lasts."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...specs.elements.rolling_bearing import Radial, RollingBearingSpec
from ..checks import Check, at_most, failures, figure, first_or_nearest
from ..conditions import Conditions, conditions_of
from ..element import NoChoiceError
from ..frozen import frozen
from .catalogue import Bearing, bearings
from .life import paired_thrusts
from .rating import BearingLoad, BearingRating, bearing_checks, rate_bearing
from .stated import stated_bearings

_SHARE_TOLERANCE = 0.0101  # three times 33 % is a whole


class Case(NamedTuple):
    share: float
    speed: float
    radial: Radial  # one value is shared equally by a pair
    thrust: float  # towards B


@frozen
class Arrangement:
    """One bearing, or A and B."""

    ratings: tuple[BearingRating, ...]
    checks: tuple[Check, ...]

    @property
    def bearings(self) -> tuple[Bearing, ...]:
        return tuple(rating.bearing for rating in self.ratings)


def subject_of(index: int, count: int) -> str:
    return f"bearing {'AB'[index]}" if count > 1 else "bearing"


def cases_of(spec: RollingBearingSpec) -> tuple[Case, ...]:
    """Return the load cases, with shares that add up to 1. Raises `SpecError`."""
    duty, cases = spec.duty, []
    shares = [case.share for case in duty.cases or ()] or [1.0]
    if abs((total := sum(shares)) - 1) > _SHARE_TOLERANCE:
        raise spec.error("duty.cases", f"the shares add up to {figure(100 * total)} %, not 100 %")
    for number, (share, case) in enumerate(zip(shares, duty.cases or (duty,), strict=True), 1):
        if not (speed := case.speed or duty.speed):
            raise spec.error("duty.cases", f"case {number} has no speed, and nor has the duty")
        radial = duty.radial_load if case.radial_load is None else case.radial_load
        thrust = duty.axial_load if case.axial_load is None else case.axial_load
        cases.append(Case(share / total, speed, radial or 0.0, thrust or 0.0))
    if not any(case.thrust or any(_on_pair(case.radial)) for case in cases):
        raise spec.error("duty", "every load is zero; state a radial_load or an axial_load")
    return tuple(cases)


def _on_pair(radial: Radial) -> tuple[float, float]:
    return radial if isinstance(radial, tuple) else (radial / 2, radial / 2)


def _loads(
    mounted: tuple[Bearing, ...], index: int, cases: Iterable[Case], reversing: bool
) -> Iterator[BearingLoad]:
    for share, speed, radial, thrust in cases:
        both = _on_pair(radial)
        if len(mounted) == 1:
            yield BearingLoad(1, share, speed, sum(both), abs(thrust))
            continue
        for sense in (1, -1)[: 1 + reversing]:
            axial = paired_thrusts(mounted[0], mounted[1], *both, sense * thrust)[index]
            yield BearingLoad(sense, share, speed, both[index], axial, both[1 - index])


def _rated(
    mounted: tuple[Bearing, ...],
    spec: RollingBearingSpec,
    cases: tuple[Case, ...],
    conditions: Conditions,
) -> Arrangement:
    ratings, checks = [], list[Check]()
    for index, bearing in enumerate(mounted):
        loads = tuple(_loads(mounted, index, cases, conditions.reversing))
        subject = subject_of(index, len(mounted))
        ratings.append(rate_bearing(bearing, loads, conditions))
        checks += (
            *bearing_checks(subject, ratings[-1], conditions),
            *_room(subject, bearing, spec),
        )
    return Arrangement(tuple(ratings), tuple(checks))


def _room(subject: str, bearing: Bearing, spec: RollingBearingSpec) -> Iterator[Check]:
    for kind, size, most in (
        ("outer_diameter", bearing.outer_diameter, spec.max_outer_diameter),
        ("width", bearing.width, spec.max_width),
    ):
        if most:
            yield at_most(kind, subject, size, most, "mm", "the spec")


def choose(spec: RollingBearingSpec) -> Arrangement:
    """Return what is stated, or the lightest single bearing, or else the lightest tapered pair.

    Where none passes, this is the nearest.
    """
    cases, conditions, stated = cases_of(spec), conditions_of(spec.duty), stated_bearings(spec)
    paired = any(isinstance(case.radial, tuple) for case in cases)
    if paired and (len(stated) == 1 or spec.type not in (None, "tapered")):
        field = "bearing" if stated else "type"
        raise spec.error(field, "two radial loads are those of a tapered pair; state one")
    options = [stated] if stated else _options(spec, "tapered" if paired else spec.type)
    rated = (_rated(mounted, spec, cases, conditions) for mounted in options)
    return first_or_nearest(rated, lambda arrangement: arrangement.checks)


def _options(spec: RollingBearingSpec, kind: str | None) -> list[tuple[Bearing, ...]]:
    family = [at for at in bearings().values() if kind in (None, at.type)]
    bored = [at for at in family if not spec.bore or math.isclose(at.bore, spec.bore)]
    if not bored:
        bores = sorted({at.bore for at in family}, key=lambda at: abs(at - (spec.bore or 0.0)))
        low, high = sorted(bores[:2])
        raise NoChoiceError(
            f"The catalogue has no {kind or 'rolling'} bearing with a bore of {spec.bore:g} mm;"
            f" the nearest bores are {low:g} and {high:g} mm."
        )
    fitting = [at for at in bored if not failures(_room("", at, spec))] or bored
    fitting.sort(key=lambda at: (at.type == "tapered", at.mass, -at.thrust_directions))
    return [(at, at) if at.type == "tapered" else (at,) for at in fitting]
