"""A shaft's diameters, built upward from its bearings so that every part slides on. In mm.

From each end they rise: end, seal land, bearing seat, gear seat, body, and any integral teeth.
"""

import math
from collections.abc import Callable
from functools import cache

from ..bearings.catalogue import Bearing
from ..frozen import frozen
from ..gears.body import takes_keyway
from ..gears.running import SOLID_RIM
from ..hardware.catalogue import ring_for, seals
from ..hardware.parts import Ring, Seal
from ..housing.covers import cover_diameter
from ..numerics import RangeError, largest_up_to, round_up
from ..shafts.ends import shaft_ends
from ..steels import Steel
from .job import Job
from .plan import SIDES, Carried, ContradictionError, ShaftPlan
from .seats import Seat, collar_over, seat_for, seat_over

_LEAST_BODY = 0.6  # of the root of integral teeth; a taller shoulder is a needless notch
_LEAST_SHOULDER = 1.0  # in diameter


@frozen
class Least:
    """What the checks have asked for so far. It only ever grows, so the sizing ends."""

    bearings: tuple[Bearing, Bearing]
    bores: tuple[float, float]
    seats: tuple[float | None, ...]  # None: the teeth are cut on the shaft
    body: float = 0.0


@frozen
class Diameters:
    plan: ShaftPlan
    steel: Steel
    bearings: tuple[Bearing, Bearing]
    seats: tuple[Seat | None, ...]
    body: float

    def clamped(self, index: int) -> Seat | None:
        """Return the seat whose hub the spacer on one side holds."""
        mounts = zip(self.plan.gears, self.seats, strict=True)
        return next((seat for carried, seat in mounts if carried.side == SIDES[index]), None)

    def ring(self, index: int) -> Ring | None:
        """A tapered bearing needs none: its cup holds its cone against the spacer."""
        bearing = self.bearings[index]
        return ring_for(bearing.bore) if self.clamped(index) and bearing.type != "tapered" else None

    def stub(self, index: int) -> float:
        """Return how far the bearing seat runs on outside the bearing."""
        ring = self.ring(index)
        return round_up(ring.groove_width + ring.edge_margin + 1) if ring else 0.0

    def seal(self, index: int) -> Seal | None:
        if not self.plan.ends[index]:
            return None
        pins, bore = self.plan.pins, self.bearings[index].bore
        end, seal = pins.stated.ends[index] or 0.0, pins.seals[index] or seal_beside(bore)
        if seal.shaft_diameter < end and not pins.seals[index]:
            return [at for at in seals() if at.shaft_diameter <= bore][-1]
        return seal

    def end(self, index: int, seal: Seal) -> float:
        return self.plan.pins.stated.ends[index] or end_beside(seal)

    def cover(self, index: int) -> float:
        """Return its diameter, or 0 for a bearing in the centre plate."""
        return cover_diameter(self.bearings[index].outer_diameter) * self.plan.in_wall[index]

    @property
    def integral(self) -> Carried | None:
        mounts = zip(self.plan.gears, self.seats, strict=True)
        return next((carried for carried, seat in mounts if seat is None), None)

    @property
    def widest(self) -> float:
        """Of all that a gear of another shaft must clear: the body, and the spacers."""
        return max((self.body, *(collar_over(seat.diameter) for seat in self.seats if seat)))


def body_limit(plan: ShaftPlan, integral: Carried | None) -> float:
    """The hob must pass over the whole shaft, fillets included."""
    if stated := plan.pins.stated.body:
        return stated
    if integral is None:
        return math.inf
    root = float(integral.gear.root_diameter)
    return float(math.floor(min(0.95 * root - 0.5, root - 1.5)))


def _step_down(diameter: float) -> float:
    return min(diameter - 2, 0.98 * diameter)


@cache
def seal_beside(bore: float) -> Seal:
    """Return the largest seal that a bearing slides over."""
    fitting = [seal for seal in seals() if seal.shaft_diameter <= _step_down(bore)]
    if not fitting:
        raise RangeError(f"no seal is small enough to go beside a bearing of {bore:g} mm")
    return fitting[-1]


@cache
def end_beside(seal: Seal) -> float:
    """Return the largest standard end that a seal slides over."""
    sizes = [end.diameter for end in shaft_ends()]
    return largest_up_to(_step_down(seal.shaft_diameter), sizes) or sizes[0]


@cache
def body_for(bearing: Bearing, clamps_a_hub: bool) -> float:
    """Return the least body that a bearing asks for."""
    return collar_over(seat_over(bearing.bore)) if clamps_a_hub else round_up(bearing.abutment[0])


def room_for(plan: ShaftPlan, integral: Carried | None, index: int) -> Callable[[Bearing], bool]:
    """Return a test of whether the steps above a bearing keep what is stated, under any teeth."""
    keyed = [at for at in plan.gears if at.side == SIDES[index] and at is not integral]
    if keyed and (seat := keyed[0].seat):
        return lambda bearing: bearing.bore <= seat
    limit, clamps_a_hub = body_limit(plan, integral), bool(keyed)
    return lambda bearing: body_for(bearing, clamps_a_hub) <= limit


def steel_of(plan: ShaftPlan, integral: Carried | None, job: Job) -> Steel:
    return integral.material.steel if integral else plan.pins.steel or job.shaft_steel


def diameters(plan: ShaftPlan, least: Least, job: Job) -> Diameters:
    """Return the smallest diameters that are no less than asked, as far as there is room."""
    mounts = list(zip(plan.gears, least.seats, strict=True))
    integral = next((carried for carried, seat in mounts if seat is None), None)
    steel, limit = steel_of(plan, integral, job), body_limit(plan, integral)

    def seat(carried: Carried, asked: float) -> Seat:
        bore = least.bearings[SIDES.index(carried.side)].bore
        return seat_for(plan, carried, (bore, asked, limit), steel, job.service)

    seats = tuple(None if asked is None else seat(carried, asked) for carried, asked in mounts)
    clamped = {carried.side for carried, asked in mounts if asked is not None}
    body = plan.pins.stated.body or max(
        least.body,
        min(round_up(_LEAST_BODY * integral.gear.root_diameter), limit) if integral else 0.0,
        *(collar_over(seat.diameter) for seat in seats if seat),
        *(
            body_for(bearing, False)
            for bearing, side in zip(least.bearings, SIDES, strict=True)
            if side not in clamped
        ),
    )
    return _checked(Diameters(plan, steel, least.bearings, seats, body))


def _checked(sizes: Diameters) -> Diameters:
    field = sizes.plan.field
    below = max((*(at.bore for at in sizes.bearings), *(at.diameter for at in sizes.seats if at)))
    if sizes.body < below + _LEAST_SHOULDER:
        other, needed = f"the seat of {below:g} mm beside it", below + _LEAST_SHOULDER
        raise ContradictionError(field("body"), sizes.body, other, f"at least {needed:g}")
    for index, bearing in enumerate(sizes.bearings):
        if seal := sizes.seal(index):
            land, end = seal.shaft_diameter, sizes.end(index, seal)
            if land > bearing.bore:
                other, most = f"the bearing {bearing.designation}", f"at most {bearing.bore:g}"
                raise ContradictionError(field("seal_lands"), land, other, most)
            if end > land:
                other = f"the seal beside the bearing {bearing.designation}"
                raise ContradictionError(field("ends"), end, other, f"at most {land:g}")
    return sizes


def too_thin_to_key(plan: ShaftPlan, least: Least, job: Job) -> Carried | None:
    """Return a pinion that is free to be cut on its shaft, and has no room for a keyed seat."""
    pinion, asked = plan.gears[-1], least.seats[-1]
    if pinion.integral is not None or asked is None:
        return None
    if pinion.gear.root_diameter < asked + 2 * SOLID_RIM * pinion.gear.depth:  # spares the search
        return pinion
    try:
        seat = diameters(plan, least, job).seats[-1]
    except ContradictionError:
        return pinion
    return None if seat and takes_keyway(pinion.gear, seat.diameter, seat.key) else pinion
