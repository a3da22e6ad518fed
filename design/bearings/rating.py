"""Rates one bearing under its load cases: life, static safety and speed."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..checks import Check, at_least, at_most
from ..conditions import Conditions
from ..frozen import frozen
from .catalogue import Bearing
from .life import equivalent_load, rating_life, reliability_factor, static_load, thrust_limit

# ISO 76, clause 9, normal running.
_LEAST_STATIC_SAFETY = {"ball": 1.0, "cylindrical": 1.5, "tapered": 1.5}


class BearingLoad(NamedTuple):
    """Nominal loads in N, in one load case and one sense of rotation."""

    sense: int
    share: float
    speed: float
    radial: float
    axial: float
    mate_radial: float = 0.0  # on the other bearing; if tapered, it induces thrust in this one


@frozen
class BearingRating:
    """The forces are those of the heaviest case, and include the application factor."""

    bearing: Bearing
    loads: tuple[BearingLoad, ...]
    radial: float
    axial: float
    equivalent: float
    life: float  # h, at the duty's reliability
    static_safety: float  # at peak load
    speed: float


def rate_bearing(
    bearing: Bearing, loads: Sequence[BearingLoad], service: Conditions
) -> BearingRating:
    """Add up the damage of the load cases in each sense; the worse sense sets the life."""
    factor = service.application_factor
    damage: dict[int, float] = {}
    cases = []
    for load in loads:
        radial, axial = factor * load.radial, factor * load.axial
        equivalent = equivalent_load(bearing, radial, axial)
        life = rating_life(bearing.dynamic_rating, equivalent, load.speed, bearing.type)
        damage[load.sense] = damage.get(load.sense, 0.0) + load.share / life
        cases.append((equivalent, radial, axial))
    equivalent, radial, axial = max(cases)
    static = service.peak_factor * max(static_load(bearing, at.radial, at.axial) for at in loads)
    worst = max(damage.values())
    return BearingRating(
        bearing=bearing,
        loads=tuple(loads),
        radial=radial,
        axial=axial,
        equivalent=equivalent,
        life=reliability_factor(service.reliability) / worst if worst else math.inf,
        static_safety=bearing.static_rating / static if static else math.inf,
        speed=max(load.speed for load in loads),
    )


def each_alone(rating: BearingRating, service: Conditions) -> list[BearingRating]:
    """Return the rating of each of a bearing's loads, as if it acted all the time."""
    loads = (load._replace(share=1.0) for load in rating.loads)
    return [rate_bearing(rating.bearing, [load], service) for load in loads]


def bearing_checks(subject: str, rating: BearingRating, service: Conditions) -> Iterator[Check]:
    bearing = rating.bearing
    static = max(service.safety, _LEAST_STATIC_SAFETY[bearing.type])
    yield at_least("bearing_life", subject, rating.life, service.life, "h", "ISO 281, clause 9")
    yield at_least("bearing_static", subject, rating.static_safety, static, "", "ISO 76, clause 9")
    yield at_most("bearing_speed", subject, rating.speed, bearing.speed_limit, "rpm", "catalogue")
    # Beyond this load ISO 281 no longer vouches for its life formula.
    limit, source = bearing.dynamic_rating / 2, "ISO 281, clauses 5.3 and 7.3"
    if bearing.type == "ball":
        limit = min(limit, bearing.static_rating)
    yield at_most("bearing_load", subject, rating.equivalent, limit, "N", source)
    thrust = service.application_factor * max(load.axial for load in rating.loads)
    if thrust and math.isfinite(limit := thrust_limit(bearing)):
        rule = "catalogue" if limit else "cylindrical rollers are rated for radial load alone"
        yield at_most("bearing_thrust", subject, thrust, limit, "N", rule)
