"""Turns a shaft's diameters and stations into its profile, with all that is mounted on it."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..frozen import frozen
from ..gears.body import hub_yield_point
from ..hardware.parts import Seal
from ..keys.sections import Key, key_section
from ..numerics import NOISE, largest_up_to, round_up
from ..shafts.corners import with_corners
from ..shafts.ends import shaft_ends
from ..shafts.profile import Groove, Profile, Role, Step
from ..shafts.shaft import Journal, Shaft, Spacer, Support
from .diameters import Diameters
from .plan import SIDES, Carried, ContradictionError
from .seats import KEY_MARGIN, Seat, collar_over
from .stations import Stations

_LAND_OUTSIDE = 2.0  # the seal land stands proud, so that a coupling cannot touch a cover
_TALLEST_SHOULDER = 8.0  # fillet radii; a taller one is a needlessly sharp notch
_NOSE_SHARE = 0.4  # of the gap between a bearing and a gear


class Reach(NamedTuple):
    """What sets the length of a shaft's end, unless that is stated."""

    extension: float | None  # beyond the covers
    hub: float  # the length of one that must fit on it, or 0


@frozen
class _Side:
    """One side of a shaft, from its outermost gear outward."""

    steps: tuple[Step, ...]
    journal: Journal
    groove: Groove | None
    key: Key | None


def lay_out_shaft(sizes: Diameters, index: int, at: Stations, reach: Reach) -> Shaft:
    mounts = list(zip(sizes.plan.gears, sizes.seats, strict=True))
    middle = [_gear_step(carried, seat, at.meshes[carried.stage]) for carried, seat in mounts]
    if len(middle) == 2:
        middle.insert(1, Step(middle[0].end, middle[1].start, sizes.body))
    left, right = (
        _side(sizes, side, at.supports[index][side], edge, at.outermost(side), reach)
        for side, edge in enumerate((middle[0].start, middle[-1].end))
    )
    hub_keys = (_hub_key(gear, seat, at.meshes[gear.stage]) for gear, seat in mounts if seat)
    keys = tuple(key for key in (left.key, *hub_keys, right.key) if key)
    profile = Profile(
        with_corners((*reversed(left.steps), *middle, *right.steps)),
        tuple(key.keyway for key in keys),
        tuple(side.groove for side in (left, right) if side.groove),
    )
    return Shaft(sizes.plan.name, sizes.steel, profile, (left.journal, right.journal), keys)


def _step(inner: float, outer: float, diameter: float, role: Role, fillet: float = 0.0) -> Step:
    """Return a step between two stations, with a limit on the fillet at the inner one."""
    if inner < outer:
        return Step(inner, outer, diameter, role, (fillet, 0.0))
    return Step(outer, inner, diameter, role, (0.0, fillet))


def _gear_step(carried: Carried, seat: Seat | None, x: float) -> Step:
    gear, side = carried.gear, carried.side
    if seat is None:
        half, root, tip = gear.face_width / 2, float(gear.root_diameter), float(gear.tip_diameter)
        return Step(x - half, x + half, root, "teeth", tip_diameter=tip)
    half = seat.hub_length / 2
    outer = x + side * (half - seat.overhang)
    return _step(x - side * half, outer, seat.diameter, "gear seat", seat.fillet)


def _hub_key(carried: Carried, seat: Seat, x: float) -> Key:
    spare = seat.straight - seat.key_length
    margin = max(KEY_MARGIN, spare // 2) if spare >= KEY_MARGIN else spare / 2
    middle = x + carried.side * (seat.hub_length / 2 - seat.overhang - margin - seat.key_length / 2)
    name, hub = f"{carried.name} key", hub_yield_point(carried.gear, carried.material)
    return Key(name, seat.key, seat.diameter, middle, seat.key_length, hub)


def _side(
    sizes: Diameters,
    index: int,
    support: Support,
    edge: float,
    outermost: float,
    reach: Reach,
) -> _Side:
    side, bearing = SIDES[index], support.bearing
    seat, ring, seal = sizes.clamped(index), sizes.ring(index), sizes.seal(index)
    seat_end = support.outer_face + side * sizes.stub(index)
    spacer = groove = key = None
    if seat:
        steps = [_step(edge, seat_end, bearing.bore, "bearing seat", seat.overhang)]
        spacer = _spacer(support, seat, abs(support.inner_face - edge) - seat.overhang)
    else:
        fillet = min(bearing.largest_fillet, bearing.corner_radius - 1e3 * NOISE)
        journal = _step(support.inner_face, seat_end, bearing.bore, "bearing seat", fillet)
        steps = [*shoulder_steps(support, edge, sizes.body), journal]
    if ring:
        start, end = sorted((support.outer_face, support.outer_face + side * ring.groove_width))
        groove = Groove(start, end, ring.groove_diameter, ring.groove_radius)
    if seal:
        steps += _extension_steps(sizes, index, seal, (seat_end, outermost), reach)
        key = _end_key(sizes, index, steps[-1])
    return _Side(tuple(steps), Journal(support, spacer, ring, seal), groove, key)


def _nose_diameter(support: Support, behind: float) -> float:
    """Return the diameter that touches the inner ring, and keeps clear of the cage."""
    bearing = support.bearing
    least, largest = bearing.abutment
    largest = min(largest, bearing.bore + 2 * _TALLEST_SHOULDER * bearing.largest_fillet)
    nose = max(float(math.floor(largest)), round_up(least))
    return nose if nose < 0.95 * behind else behind


def _nose_length(support: Support, gap: float) -> float:
    return float(min(round(_NOSE_SHARE * gap), round_up(0.15 * support.bearing.bore)))


def _spacer(support: Support, seat: Seat, length: float) -> Spacer:
    diameter = max(collar_over(seat.diameter), round_up(support.bearing.abutment[0]))
    nose = _nose_diameter(support, diameter)
    return Spacer(support.bearing.bore, nose, _nose_length(support, length), diameter, length)


def shoulder_steps(support: Support, edge: float, body: float) -> Iterator[Step]:
    face, nose = support.inner_face, _nose_diameter(support, body)
    if nose == body:
        yield _step(edge, face, body, "body")
    else:
        change = face - support.outward * _nose_length(support, abs(face - edge))
        yield _step(edge, change, body, "body")
        yield _step(change, face, nose, "abutment")


def _extension_steps(
    sizes: Diameters, index: int, seal: Seal, stations: tuple[float, float], reach: Reach
) -> tuple[Step, Step]:
    """Return the seal land and the end: of a standard length, or shorter if none has room."""
    (seat_end, outermost), side, stated = stations, SIDES[index], sizes.plan.pins.stated
    diameter, length = sizes.end(index, seal), stated.end_lengths[index]
    lengths = (length,) if length else standard_lengths(diameter)
    key = stated.end_keys[index] or key_section(diameter).lengths[0]
    room = lengths[0] if reach.extension is None else reach.extension - _LAND_OUTSIDE
    shortest = length or max(
        key + 2 * _end_key_margin(diameter), reach.hub + hub_standoff(diameter)
    )
    room, lengths = max(room, shortest), tuple(at for at in lengths if at >= shortest)
    tip = outermost + side * (room + _LAND_OUTSIDE)
    shoulder = tip - side * (largest_up_to(room, lengths) or room)
    return (
        _step(seat_end, shoulder, seal.shaft_diameter, "seal land"),
        _step(shoulder, tip, diameter, "end", _end_fillet(diameter)),
    )


def _end_fillet(diameter: float) -> float:
    return max(0.6, 0.03 * diameter)


def hub_standoff(diameter: float) -> float:
    """Return the gap from an end's shoulder to a hub, which must keep off the fillet."""
    return round_up(_end_fillet(diameter))


def _end_key_margin(diameter: float) -> float:
    return round_up(max(_end_fillet(diameter) + 1, KEY_MARGIN))


def _end_key(sizes: Diameters, index: int, end: Step) -> Key:
    plan, section, margin = sizes.plan, key_section(end.diameter), _end_key_margin(end.diameter)
    length = largest_up_to(end.length - 2 * margin, section.lengths) or section.lengths[0]
    length = plan.pins.stated.end_keys[index] or length
    if length <= section.width:
        other = f"the end of {end.diameter:g} mm, for its round-ended key"
        raise ContradictionError(plan.field("end_keys"), length, other, f"over {section.width:g}")
    if length + 2 * margin > end.length + NOISE:
        other, needed = f"the key of {length:g} mm", f"at least {length + 2 * margin:g}"
        raise ContradictionError(plan.field("end_lengths"), end.length, other, needed)
    return Key(f"{plan.name} end key", section, end.diameter, end.middle, length, None)


@lru_cache(maxsize=256)
def standard_lengths(diameter: float) -> tuple[float, ...]:
    """Return the lengths of DIN 748 for an end, or for the nearest one that it has."""
    return min(shaft_ends(), key=lambda end: abs(end.diameter - diameter)).lengths
