"""Chooses a shaft's bearings: ball and cylindrical ones, or else a tapered pair."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from functools import cache, lru_cache

from ..bearings.catalogue import Bearing, bearings
from ..bearings.life import LIFE_EXPONENT, needed_rating, reliability_factor
from ..bearings.rating import bearing_checks, rate_bearing
from ..frozen import frozen
from ..housing.covers import cover_diameter
from ..service import Service
from ..shafts.rating import ShaftRating, bearing_loads
from .diameters import Diameters, room_for
from .plan import Carried, ShaftPlan

Bearings = tuple[Bearing, Bearing]
SMALLEST_SEALED_BORE = 12.0


def bulk(bearing: Bearing) -> float:
    """Return a measure of a bearing's weight with its boss, its cover and its shaft."""
    return (bearing.outer_diameter + 30) ** 2 * (bearing.width + 10) + 2 * bearing.bore**3


def _order(bearing: Bearing) -> tuple[float, float, str]:
    return bulk(bearing), bearing.mass, bearing.designation


@cache
def ranked_bearings(tapered: bool) -> tuple[Bearing, ...]:
    """Return those of one family that can locate a shaft, the lightest first."""
    family = (at for at in bearings().values() if (at.type == "tapered") == tapered)
    return tuple(sorted((at for at in family if at.thrust_directions), key=_order))


def first_bearing(plan: ShaftPlan, integral: Carried | None, index: int, bore: float) -> Bearing:
    """Return the lightest bearing of this bore, or the largest that has room."""
    if stated := plan.pins.bearings[index]:
        return stated
    ranked = ranked_bearings(any(at and at.type == "tapered" for at in plan.pins.bearings))
    lightest = _lightest_from(bore, ranked[0].type == "tapered")
    has_room = room_for(plan, integral, index)
    if lightest and has_room(lightest):
        return lightest
    seal, end = plan.pins.seals[index], plan.pins.stated.ends[index]
    smallest = max(SMALLEST_SEALED_BORE, seal.shaft_diameter if seal else end or 0.0)
    usable = [at for at in ranked if not plan.ends[index] or at.bore >= smallest] or [ranked[-1]]
    fitting = [at for at in _thinnest(tuple(usable)) if has_room(at)]
    return next((at for at in fitting if at.bore >= bore), fitting[-1] if fitting else usable[0])


@cache
def _lightest_from(bore: float, tapered: bool) -> Bearing | None:
    return next((bearing for bearing in ranked_bearings(tapered) if bearing.bore >= bore), None)


@lru_cache(maxsize=1024)
def _successors(current: Bearing, tapered: bool, least_bore: float) -> tuple[Bearing, ...]:
    """Return those of a family that may take a bearing's place: of its own family, none lighter."""
    ranked, same_family = ranked_bearings(tapered), (current.type == "tapered") == tapered
    start = bisect_left(ranked, _order(current), key=_order) if same_family else 0
    return tuple(bearing for bearing in ranked[start:] if bearing.bore >= least_bore)


def _thinnest(ranked: tuple[Bearing, ...]) -> list[Bearing]:
    """Return the lightest of each bore, by rising bore."""
    return sorted({at.bore: at for at in reversed(ranked)}.values(), key=lambda at: at.bore)


@frozen
class Choice:
    """A shaft as it was last rated, and what its next bearings must suit."""

    sizes: Diameters
    rating: ShaftRating
    service: Service
    bores: tuple[float, float]  # the least
    covers: tuple[float, float]  # the largest that leave their neighbours room

    def lightest(self) -> Bearings | None:
        """Return the lightest pair that holds, and none lighter than the last."""
        found = self._pair(self.sizes.bearings[0].type == "tapered")
        if any(self.sizes.plan.pins.bearings) or self.sizes.bearings[0].type == "tapered":
            return found
        if found is None or (self._has_thrust and found != self.sizes.bearings):
            pairs = filter(None, (found, self._pair(tapered=True)))
            return min(pairs, key=self._drawbacks, default=None)
        return found

    def nearest(self) -> Bearings:
        """Return a pair in which a bearing that cannot hold is the strongest that has room."""
        tapered = self.sizes.bearings[0].type == "tapered"
        if self._has_thrust and not any(self.sizes.plan.pins.bearings):
            tapered = tapered or all(any(self._with_room(index, True)) for index in range(2))

        def one(index: int) -> Bearing:
            current = self.sizes.bearings[index]
            others = () if self.sizes.plan.pins.bearings[index] else self._with_room(index, tapered)
            return self._one(index, tapered) or max(others, key=_capacity, default=current)

        return one(0), one(1)

    @property
    def _has_thrust(self) -> bool:
        return any(load.axial for at in self.rating.bearings for load in at.loads)

    def _drawbacks(self, pair: Bearings) -> tuple[float, float]:
        sides = zip(pair, self.covers, strict=True)
        crowding = sum(max(cover_diameter(at.outer_diameter) - room, 0) for at, room in sides)
        return crowding, sum(map(bulk, pair))

    def _pair(self, tapered: bool) -> Bearings | None:
        first = self._one(0, tapered)
        second = first and self._one(1, tapered)
        return (first, second) if first and second else None

    def _one(self, index: int, tapered: bool) -> Bearing | None:
        if stated := self.sizes.plan.pins.bearings[index]:
            return stated if self._holds(stated, index) else None
        candidates = self._strong_enough(index, tapered)
        found = next((at for at in candidates if self._holds(at, index)), None)
        if found and cover_diameter(found.outer_diameter) > self.covers[index]:
            slimmer = (at for at in candidates if at.outer_diameter < found.outer_diameter)
            return next((at for at in slimmer if self._holds(at, index)), found)
        return found

    def _with_room(self, index: int, tapered: bool, rating: float = 0.0) -> Iterator[Bearing]:
        sizes = self.sizes
        current, has_room = sizes.bearings[index], room_for(sizes.plan, sizes.integral, index)
        for bearing in _successors(current, tapered, self.bores[index]):
            if bearing.dynamic_rating >= rating and (bearing is current or has_room(bearing)):
                yield bearing

    def _strong_enough(self, index: int, tapered: bool) -> Iterator[Bearing]:
        """A cheap bound: each case's load, taken at its least, for its share of the life."""
        service, loads = self.service, self.rating.bearings[index].loads
        life = service.life / reliability_factor(service.reliability)
        thrust = 0.0 if self.sizes.bearings[index].type == "tapered" else 1.0
        worst = max(loads, key=lambda at: max(at.radial, thrust * at.axial))
        load = service.application_factor * max(worst.radial, thrust * worst.axial)
        needed = {
            at: needed_rating(load, worst.speed, life * worst.share, at) for at in LIFE_EXPONENT
        }
        if thrust and any(load.axial for load in loads):
            needed["cylindrical"] = math.inf
        found = self._with_room(index, tapered, min(needed.values()))
        return (bearing for bearing in found if bearing.dynamic_rating >= needed[bearing.type])

    def _holds(self, bearing: Bearing, index: int) -> bool:
        rated, other = self.rating.bearings[index], self.sizes.bearings[1 - index]
        if bearing is not rated.bearing:
            # A tapered bearing is tried against its own kind, until its mate is chosen.
            mate = bearing if bearing.type == "tapered" != other.type else other
            pair = (mate, bearing) if index else (bearing, mate)
            loads = bearing_loads(pair, index, self.rating.drives, self.rating.statics)
            rated = rate_bearing(bearing, list(loads), self.service)
        if rated.life < 0.99 * self.service.life:  # the usual fault, and quicker to see
            return False
        return all(check.ok for check in bearing_checks("", rated, self.service))


def _capacity(bearing: Bearing) -> tuple[float, tuple[float, float, str]]:
    return bearing.dynamic_rating, _order(bearing)
