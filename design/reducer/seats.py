"""The seat of a keyed hub: the smallest diameter, and the shortest hub, whose key holds. In mm."""

import math
from bisect import bisect_left, bisect_right
from functools import lru_cache
from typing import NamedTuple

from ..frozen import frozen
from ..gears.body import hub_yield_point
from ..keys.rating import least_safety, load_factor, rate_key
from ..keys.sections import KEY_YIELD_POINT, Key, KeySection, key_section
from ..numerics import NOISE, largest_up_to, round_up
from ..service import Service
from ..shafts.corners import standard_fillet
from ..steels import Steel
from .plan import Carried, ContradictionError, ShaftPlan

KEY_MARGIN = 2.0  # the wall between a keyway and the end of its step
_LEAST_KEY_MARGIN = 0.2  # both walls together, where hub and key are stated
_LONGEST_HUB = 1.25  # bores, unless the teeth are wider


@frozen
class Seat:
    """The hub overhangs it, so that the spacer clamps the hub."""

    diameter: float
    fillet: float
    overhang: float
    hub_length: float
    key: KeySection
    key_length: float

    @property
    def hub_chamfer(self) -> float:
        return seat_chamfer(self.diameter)

    @property
    def straight(self) -> float:
        return self.hub_length - self.overhang - self.fillet


class _Lengths(NamedTuple):
    face_width: float
    hub: float | None  # as stated
    key: float | None


def seat_over(bore: float) -> float:
    return bore + max(2.0, round_up(0.04 * bore))


def seat_fillet(diameter: float) -> float:
    return standard_fillet(max(0.03 * diameter, 0.4))


def seat_chamfer(diameter: float) -> float:
    return round_up(seat_fillet(diameter) + 0.2, 0.5)


@lru_cache(maxsize=1024)
def collar_over(diameter: float) -> float:
    """Return the least shoulder that gives a hub a face to bear on, outside its chamfer."""
    return round_up(diameter + 2 * seat_chamfer(diameter) + max(3.0, 0.07 * diameter))


def seat_for(
    plan: ShaftPlan,
    carried: Carried,
    diameters: tuple[float, float, float],
    steel: Steel,
    service: Service,
) -> Seat:
    """Return the seat, given the bearing's bore, the least diameter asked and the largest collar.

    Where no key holds within those limits, the seat comes as near as it can.
    """
    bore, diameter, collar = diameters
    while collar_over(diameter) > collar and diameter > bore:
        diameter -= 1
    diameter = carried.seat or max(diameter, seat_over(bore))
    largest, hub = carried.seat or 2 * diameter, hub_yield_point(carried.gear, carried.material)
    lengths = _Lengths(carried.gear.face_width, carried.hub_length, carried.key_length)
    blank = 1.06 * collar + 1.5 if collar < math.inf else 0.0  # the root of integral teeth
    needed = plan.torque * load_factor(service) * (1 - NOISE)

    def holds(length: float) -> bool:
        # Generous: the blank's final size is not known yet.
        weakest = min(hub, steel.strength(max(1.5 * diameter, blank)).yield_point, KEY_YIELD_POINT)
        return _yield_torque(diameter, length, weakest) >= needed

    while True:
        keys, larger = _key_lengths(diameter, lengths), diameter + (1 + diameter // 100)
        if holds(keys[-1]):
            shortest = keys[bisect_left(keys, True, hi=len(keys) - 1, key=holds)]
            return _checked(_seat(diameter, lengths, shortest), plan, carried, bore)
        if larger > largest or collar_over(larger) > collar:
            return _checked(_seat(diameter, lengths, keys[-1]), plan, carried, bore)
        diameter = larger


@lru_cache(maxsize=4096)
def _yield_torque(diameter: float, length: float, yield_point: float) -> float:
    """Return the torque at which a key gives way: its safety under one N·mm."""
    key = Key("", key_section(diameter), diameter, 0.0, length, yield_point)
    return least_safety(rate_key(key, 1.0, yield_point)) if length > key.section.width else 0.0


def _overhang(diameter: float) -> float:
    return max(2.0, round_up(seat_fillet(diameter)))


@lru_cache(maxsize=1024)
def _margins(diameter: float) -> float:
    """Return by how much a hub is longer than its key."""
    return round_up(_overhang(diameter) + seat_fillet(diameter) + KEY_MARGIN + 0.5)


@lru_cache(maxsize=4096)
def _key_lengths(diameter: float, lengths: _Lengths) -> tuple[float, ...]:
    """Return those that a hub has room for, rising."""
    made = key_section(diameter).lengths
    hub = lengths.hub or max(lengths.face_width, _LONGEST_HUB * diameter)
    fitting = made[: bisect_right(made, hub - _margins(diameter))]
    return (lengths.key,) if lengths.key else fitting or made[:1]


@lru_cache(maxsize=4096)
def _seat(diameter: float, lengths: _Lengths, shortest_key: float) -> Seat:
    margins = _margins(diameter)
    hub = lengths.hub or max(lengths.face_width, shortest_key + margins)
    key = largest_up_to(hub - margins, _key_lengths(diameter, lengths)) or shortest_key
    return Seat(
        diameter, seat_fillet(diameter), _overhang(diameter), hub, key_section(diameter), key
    )


def _checked(seat: Seat, plan: ShaftPlan, carried: Carried, bore: float) -> Seat:
    width, field = float(carried.gear.face_width), plan.field
    if seat.diameter < bore:
        other = f"the bearing that the {carried.name} must pass"
        raise ContradictionError(field("gear_seats"), seat.diameter, other, f"at least {bore:g}")
    if seat.hub_length < width:
        other = f"the face width of the {carried.name}"
        raise ContradictionError(field("hubs"), seat.hub_length, other, f"at least {width:g}")
    if seat.key_length <= seat.key.width:
        other = f"the seat of {seat.diameter:g} mm, for its round-ended key"
        raise ContradictionError(field("keys"), seat.key_length, other, f"over {seat.key.width:g}")
    if (excess := seat.key_length + _LEAST_KEY_MARGIN - seat.straight) > 0:
        other, needed = f"the key of {seat.key_length:g} mm", round_up(seat.hub_length + excess)
        raise ContradictionError(field("hubs"), seat.hub_length, other, f"at least {needed:g}")
    return seat
