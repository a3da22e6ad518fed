"""Finds which diameters of a shaft are at fault for its failing checks, and thickens them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from ..bearings.catalogue import Bearing
from ..bearings.rating import BearingRating, bearing_checks, rate_bearing
from ..checks import excess
from ..conditions import Conditions
from ..frozen import frozen
from ..keys.hub_materials import HUB_STEEL, hub_materials
from ..keys.hubs import least_bore
from ..keys.rating import key_checks
from ..numerics import round_up
from ..shafts.rating import ShaftRating
from .diameters import BODY, LARGEST, Least, Sizes, bearings_in_order, diameters, gear_of
from .joints import Joints
from .needs import Asked, MisfitError, joined
from .plan import ShaftPlan
from .profiles import Laid

Wish = tuple[int, float]  # an element or BODY, and the diameter that it should have
_HOT = 0.5  # of the highest strain energy for its volume; such a step is worth thickening
_LONGEST_STRIDE = 1.12  # since what is thickened for stiffness changes what else must be
_LEAST_JOURNAL = 0.4  # of the body; a thinner one may hold its loads, but not a knock
_BALL = ("ball",)  # a cylindrical bearing is rated for no thrust
_LONGEST_BALL_STRIDE = 1.5  # on the bore; beyond it a tapered pair is taken


@frozen
class Grower:
    plan: ShaftPlan
    joints: Joints
    conditions: Conditions

    @property
    def _has_thrust(self) -> bool:
        gears = (gear_of(at, self.joints) for at in self.plan.items if at.kind == "gear")
        return any(gear.helix for gear in gears) or any(at.stated.thrust for at in self.plan.items)

    def first_guess(self) -> Least:
        """Return the seats that the torque alone asks."""
        least, steel = (
            Least(types=_BALL) if self._has_thrust else Least(),
            hub_materials()[HUB_STEEL],
        )
        sizes = diameters(self.plan, least, self.joints)
        for item in self.plan.items:
            if loads := self.joints.carrying.get((self.plan.name, item.tie or item.name)):
                torque = max(at.torque for at in loads)
                bore = least_bore(torque, steel, self.conditions, shaft=sizes.steel)
                owner = item.index if item.index in sizes.seats else BODY
                least, _ = self._tried(least, (owner, bore))
        return least

    def grown(self, least: Least, laid: Laid, rating: ShaftRating | None) -> tuple[Least, Asked]:
        """Return also what the connections would have to give, where they are in the way."""
        if rating is None:
            return least, {}
        wishes = dict(sorted(self._for_strength(laid, rating)))
        following, needs = self._with_bearings(least, rating)
        asked = [needs]
        for wish in wishes.items():
            following, needs = self._tried(following, wish)
            asked.append(needs)
        if following == least and not any(asked):
            return self._stiffened(least, laid, rating)
        return following, joined(*asked)

    def _tried(self, least: Least, wish: Wish) -> tuple[Least, Asked]:
        """Go as far towards a wish as the rest of the shaft allows."""
        (owner, target), asked = wish, Asked()
        before = diameters(self.plan, least, self.joints)
        present = _diameter(before, owner)
        target = min(round_up(target), float(LARGEST))
        while target > present and not self._is_stated(owner):
            trial = least.with_diameter(owner, target)
            if (needs := self._misfit(trial)) is None:
                return trial, asked
            asked, target = asked or needs, present + (target - present) // 2
        return least, asked

    def _within_reach(self, asked: Asked) -> Asked:
        return {name: at for name, at in asked.items() if not self.joints.gears(name).is_fixed}

    def _is_stated(self, owner: int) -> bool:
        shaft = self.plan.stated
        if shaft.supplied or owner == BODY:
            return bool(shaft.supplied or (shaft.body and not self.plan.splined))
        return bool(self.plan.items[owner].seat or self.plan.items[owner].bearing)

    def _for_strength(self, laid: Laid, rating: ShaftRating) -> Iterator[Wish]:
        sizes, least = laid.sizes, self.conditions.safety
        for rated in rating.notches:
            if (short := least / min(rated.fatigue_safety, rated.yield_safety)) > 1:
                touching = (
                    (step.diameter, owner, step.role)
                    for step, owner in zip(laid.profile.steps, laid.owners, strict=True)
                    if step.start <= rated.notch.start and rated.notch.end <= step.end
                )
                diameter, owner, role = min(touching)
                present = diameter if role == "teeth" else _diameter(sizes, owner)
                yield owner, present + diameter * (short ** (1 / 3) - 1)
        yield from ((item.index, _LEAST_JOURNAL * sizes.body) for item in self.plan.bearings)
        keys = iter(rating.keys)
        for fitting, _ in laid.mounted:
            checks = [*fitting.spline.checks] if fitting.spline else []
            if fitting.hub:
                for key in (next(keys), fitting.hub.rating):
                    checks += key_checks(key, fitting.hub.conditions)
            if (short := excess(checks)) > 1:
                owner = BODY if fitting.spline else fitting.item.index
                yield owner, _diameter(sizes, owner) * short ** (1 / 3)

    def _with_bearings(self, least: Least, rating: ShaftRating) -> tuple[Least, Asked]:
        asked = []
        for item, rated in zip(self.plan.bearings, rating.bearings, strict=True):
            if item.bearing or not (better := self._stronger(rated, least.types)):
                continue
            is_bulky = better[-1].bore > _LONGEST_BALL_STRIDE * rated.bearing.bore
            if (
                least.types == _BALL
                and is_bulky
                and not any(at.bearing for at in self.plan.bearings)
            ):
                tapered = replace(least, ratings={}, types=("tapered",))
                if self._misfit(tapered) is None:
                    return tapered, {}
            for bearing in reversed(better):
                trial = least.with_diameter(item.index, bearing.bore)
                trial = replace(trial, ratings=least.ratings | {item.index: bearing.dynamic_rating})
                if (needs := self._misfit(trial)) is None:
                    least = trial
                    break
                asked.append(needs)
        return least, joined(*asked)

    def _stronger(self, rated: BearingRating, types: tuple[str, ...]) -> list[Bearing]:
        """Return ever better bearings for one that fails, up to the first that holds."""
        present, found = rated.bearing, []
        least = excess(bearing_checks("", rated, self.conditions))
        for bearing in bearings_in_order(types):
            if least <= 1:
                break
            if bearing.bore >= present.bore and bearing.dynamic_rating > present.dynamic_rating:
                again = rate_bearing(bearing, rated.loads, self.conditions)
                if (over := excess(bearing_checks("", again, self.conditions))) < least:
                    least = over
                    found.append(bearing)
        return found

    def _misfit(self, least: Least) -> Asked | None:
        """Return None if such diameters go together, or else what would let them."""
        try:
            diameters(self.plan, least, self.joints)
        except MisfitError as error:
            return self._within_reach(error.asked)
        return None

    def _stiffened(self, least: Least, laid: Laid, rating: ShaftRating) -> tuple[Least, Asked]:
        """Thicken the steps that bend most for their weight, unless stated ones bend too much."""
        if (over := excess(rating.stiffness)) <= 1:
            return least, {}
        energies, volumes = _strain(laid, rating)
        whole, stride = sum(energies.values()), min(over**0.25, _LONGEST_STRIDE)
        free = {at: energies[at] / volumes[at] for at in energies if not self._is_stated(at)}
        while free and sum(energies[at] for at in free) > (1 - 1 / over) * whole:
            following, asked, hottest = least, [], max(free.values())
            for owner in [owner for owner, heat in free.items() if heat >= _HOT * hottest]:
                wish = owner, stride * _diameter(laid.sizes, owner)
                following, needs = self._tried(following, wish)
                asked.append(needs)
                del free[owner]
            if following != least or any(asked):
                return following, joined(*asked)
        return least, {}


def _diameter(sizes: Sizes, owner: int) -> float:
    return sizes.seats.get(owner, sizes.body)


def _strain(laid: Laid, rating: ShaftRating) -> tuple[dict[int, float], dict[int, float]]:
    """Return by owner, in proportion, the strain energy and the volume from gears to bearings."""
    held = [x for at, x in laid.mounted if at.item.kind in ("bearing", "gear")]
    energies, volumes = defaultdict[int, float](float), defaultdict[int, float](float)
    for step, owner in zip(laid.profile.steps, laid.owners, strict=True):
        start, end = max(step.start, held[0]), min(step.end, held[-1])
        if start < end:
            middle = (start + end) / 2
            moment = max(statics.worst(middle, middle).moment for statics in rating.statics)
            energies[owner] += moment**2 / step.second_moment * (end - start)
            volumes[owner] += step.core_diameter**2 * (end - start)
    return energies, volumes
