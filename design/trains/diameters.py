"""The diameters of one shaft. They rise from both ends, so that everything slides on.

The thickest place is an integral pinion, a spline, or else a collar between two elements. Each
element lies against a shoulder on the side of that place.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import field, replace
from functools import cache

from ...specs.elements.spline_fields import SplineFields
from ...specs.shaft import INTEGRAL
from ..bearings.catalogue import Bearing
from ..frozen import frozen
from ..gears.body import rim_over_keyway
from ..gears.geometry import Gear
from ..gears.running import SOLID_RIM
from ..hardware.catalogue import ring_for, seals
from ..hardware.parts import Seal
from ..keys.sections import KeySection, key_section
from ..numerics import round_up
from ..reducer.bearing_choice import bulk, ranked_bearings
from ..reducer.seats import collar_over
from ..splines.rating import SplineError, allowed_sections
from ..splines.sections import SplineSection
from ..steels import Steel
from .joints import Joints
from .needs import BeyondCatalogueError, MisfitError, Needs, on_side
from .plan import Item, ShaftPlan
from .sliding import fork_groove_of

BODY = -1  # in place of an element's index: the thickest place
RETAINED = ("gear", "pulley", "sprocket")  # by a ring, on the side away from the shoulder
_LEAST, LARGEST = 10, 300  # mm; the range of the seals, and of the rings
_RELIEF = 2.0  # by which the shaft is thinner before a seat, and beside a spline
_ROLLER_PENALTY = 1.5  # on the bulk of a cylindrical bearing, which forgives less slope
_LEAST_RIM = 0.3  # tooth depths; with less, a stated seat is no design to audit
_ROOT_RESERVE = 1.03
_FILLET_ROOM = 0.04  # of the shaft's diameter, by which the root of its pinion is larger


@frozen
class Least:
    """What the ratings have asked so far, by the index of an element, or BODY."""

    diameters: dict[int, float] = field(default_factory=dict)
    ratings: dict[int, float] = field(default_factory=dict)  # of bearings, dynamic
    types: tuple[str, ...] = ("ball", "cylindrical")  # of the bearings that may be chosen

    def with_diameter(self, owner: int, diameter: float) -> "Least":
        return replace(self, diameters=self.diameters | {owner: diameter})


@frozen
class Sizes:
    plan: ShaftPlan
    steel: Steel
    peak: range  # the elements on the thickest place; empty at a collar
    seats: dict[int, float]  # of the elements off that place
    approaches: dict[int, float]  # the diameter that each of them slides over last
    body: float  # of the collar, or beside the teeth or the spline
    bearings: dict[int, Bearing]
    seals: dict[int, Seal]  # by the bearing that each stands behind
    integral: Item | None = None
    spline: SplineSection | None = None

    def outward(self, index: int) -> int:
        """Return the way along x in which an element comes off; 0 on the thickest place."""
        return -1 if index < self.peak.start else int(index >= self.peak.stop)

    def owner(self, left: int) -> int:
        """Return what sets the diameter after an element: the one that slides over it, or BODY."""
        return left + 1 if self.outward(left + 1) < 0 else left if self.outward(left) > 0 else BODY

    def between(self, left: int) -> float:
        """Return the diameter after an element."""
        if self.spline and left in self.peak and left + 1 in self.peak:
            return self.spline.major
        return self.approaches.get(self.owner(left), self.body)

    def outside(self, index: int) -> float:
        """Return the diameter of the shaft under an element; of teeth, that beside them."""
        return self.seats.get(index, self.spline.major if self.spline else self.body)


def diameters(plan: ShaftPlan, least: Least, joints: Joints) -> Sizes:
    """A pinion is cut on its shaft where it cannot be keyed. Raises `MisfitError`."""
    if supplied := plan.stated.supplied:
        seats = {item.index: supplied for item in plan.items}
        return Sizes(plan, plan.steel, range(0), seats, seats, supplied, {}, {})
    errors = []
    for peak, integral in _peaks(plan, joints):
        try:
            return _sized(plan, least, joints, peak, integral)
        except MisfitError as error:
            errors.append(error)
    raise errors[-1]


def _peaks(plan: ShaftPlan, joints: Joints) -> Iterator[tuple[range, Item | None]]:
    cut = [item for item in plan.inner if item.stated.seat == INTEGRAL]
    if splined := plan.splined:
        yield range(splined[0].index, splined[-1].index + 1), None
        return
    if not cut:
        first, second = (item.index for item in plan.bearings)
        gaps = sorted(range(first + 1, second + 1), key=lambda at: abs(2 * at - first - second - 1))
        stated = plan.stated.collar_after
        yield from ((range(gap, gap), None) for gap in ([stated] if stated else gaps))
        cut = [item for item in plan.inner if not stated and _may_be_cut(plan, item, joints)]
    if cut:
        pinion = min(cut, key=lambda item: gear_of(item, joints).root_diameter)
        yield range(pinion.index, pinion.index + 1), pinion


def _may_be_cut(plan: ShaftPlan, item: Item, joints: Joints) -> bool:
    if item.kind != "gear" or item.side or item.seat or item.stated.hub_length:
        return False
    return not plan.stated.material or plan.steel == _steel_of(item, joints)


def _steel_of(item: Item, joints: Joints) -> Steel:
    return joints.gears(item.tie).rules.materials[item.side].steel


def gear_of(item: Item, joints: Joints) -> Gear:
    return joints.gears(item.tie).pair.gears[item.side]


def _sized(
    plan: ShaftPlan, least: Least, joints: Joints, peak: range, integral: Item | None
) -> Sizes:
    sizes = Sizes(plan, plan.steel, peak, {}, {}, 0.0, {}, {}, integral)
    flanks = plan.items[: peak.start], plan.items[peak.stop :][::-1]
    needed, held = max(((_climb(sizes, at, least), at[-1]) for at in flanks), key=lambda at: at[0])
    body = plan.stated.body or max(needed, round_up(least.diameters.get(BODY, 0.0)))
    _require(f"{plan.field}.body", "the shaft's body", body, needed, held)
    if plan.splined:
        spline = _spline(plan, body, held)
        body = plan.stated.body or max(body, spline.minor - _RELIEF)
        sizes = replace(sizes, spline=spline)
    if integral:
        rise = 0.5 if plan.stated.body else max(_RELIEF, _FILLET_ROOM * body)
        _require_root(integral, joints, body + rise, f"a shaft of {body:g} mm")
        if plan.stated.material and plan.steel != _steel_of(integral, joints):
            message = f"{integral.name} is cut on the shaft, which is then of the gear's steel"
            raise MisfitError(f"{plan.field}.material", message)
        sizes = replace(sizes, steel=_steel_of(integral, joints))
    for item in (item for item in plan.items if item.kind == "gear" and item is not integral):
        _require_rim(item, sizes, joints)
    return replace(sizes, body=body)


def _climb(sizes: Sizes, flank: Sequence[Item], least: Least) -> float:
    """Size the elements from one end inward, and return the shoulder that the last one needs."""
    shoulder, before = 0.0, None
    for item in flank:
        floor, sealed = least.diameters.get(item.index, 0.0), sizes.plan.housed and before
        if item.kind == "bearing":
            shoulder = _seal_from(shoulder).shaft_diameter if sealed else shoulder
            bearing = sizes.bearings[item.index] = item.bearing or _bearing(item, shoulder, least)
            seat, field, needed = bearing.bore, "designation", round_up(bearing.abutment[0])
        else:
            seat, field = item.seat or _seat(item, max(floor, shoulder + 1)), "seat"
            needed = collar_over(seat)
        if before:
            _require(f"{item.field}.{field}", item.name, seat, shoulder, before)
        if item.kind in RETAINED and not ring_for(seat):
            raise MisfitError(f"{item.field}.seat", f"DIN 471 has no ring for {seat:g} mm")
        approach = max(shoulder, seat - _RELIEF)
        if item.kind == "bearing" and sealed:
            fitting = [
                at for at in seals() if shoulder <= at.shaft_diameter <= max(seat - 1, shoulder)
            ]
            sizes.seals[item.index], approach = fitting[-1], fitting[-1].shaft_diameter
        sizes.seats[item.index], sizes.approaches[item.index] = seat, approach
        shoulder, before = needed, item
    return shoulder


def _require(field: str, name: str, diameter: float, shoulder: float, held: Item) -> None:
    if diameter < shoulder:
        raise MisfitError(
            field,
            f"{name} is on {diameter:g} mm, but {held.name} needs a shoulder of {shoulder:g} mm "
            "on that side: diameters must rise from both ends",
        )


@cache
def seat_sizes() -> tuple[float, ...]:
    return tuple(float(size) for size in range(_LEAST, LARGEST + 1) if ring_for(size))


def _seat(item: Item, least: float) -> float:
    if least > LARGEST:
        raise BeyondCatalogueError(
            item.field,
            f"{item.name} needs a seat of {least:.0f} mm, and the largest is {LARGEST} mm.",
        )
    return next(size for size in seat_sizes() if size >= least)


def _seal_from(least: float) -> Seal:
    return next(seal for seal in seals() if seal.shaft_diameter >= least)


@cache
def bearings_in_order(types: tuple[str, ...]) -> tuple[Bearing, ...]:
    def cost(bearing: Bearing) -> float:
        return bulk(bearing) * (1.0 if bearing.type == "ball" else _ROLLER_PENALTY)

    listed = ranked_bearings(tapered="tapered" in types)
    return tuple(sorted((at for at in listed if at.type in types), key=cost))


def _bearing(item: Item, shoulder: float, least: Least) -> Bearing:
    bore = max(shoulder, least.diameters.get(item.index, 0.0), _LEAST)
    rating = least.ratings.get(item.index, 0.0)
    for bearing in bearings_in_order(least.types):
        if bearing.bore >= bore and bearing.dynamic_rating >= rating:
            return bearing
    largest = max(bearings_in_order(least.types), key=lambda at: (at.bore, at.dynamic_rating))
    raise BeyondCatalogueError(
        item.field,
        f"{item.name} needs a bore of {bore:g} mm. The nearest in the catalogue is "
        f"{largest.designation}, of {largest.bore:g} mm.",
    )


def spline_fields(plan: ShaftPlan) -> SplineFields:
    return plan.stated.spline or SplineFields.model_construct()


def _spline(plan: ShaftPlan, body: float, held: Item) -> SplineSection:
    stated, field = spline_fields(plan), f"{plan.field}.spline"
    try:
        sections = allowed_sections(stated)
    except SplineError as error:
        raise MisfitError(f"{field}.{error.field}", str(error)) from None
    if len(plan.splined) > len(plan.sliders):
        sections = tuple(section for section in sections if ring_for(section.major))
    if not sections:
        raise MisfitError(f"{field}.size", "DIN 471 has no ring to hold a hub on this spline")
    relief = 0.0 if stated.size or plan.stated.body else _RELIEF
    section = next((at for at in sections if at.minor >= body + relief), sections[-1])
    _require(f"{field}.size", f"the spline {section.size}", section.minor, body, held)
    return section


def _require_root(item: Item, joints: Joints, root: float, what: str) -> None:
    if (own := float(gear_of(item, joints).root_diameter)) < root:
        raise MisfitError(
            item.field,
            f"{item.name} has a root of {own:.4g} mm, and needs {root:.4g} mm for {what}",
            {item.tie: Needs(roots=on_side(item.side, _ROOT_RESERVE * root))},
        )


def _require_rim(item: Item, sizes: Sizes, joints: Joints) -> None:
    gear, spline = gear_of(item, joints), sizes.spline if item.index in sizes.peak else None
    bore = spline.minor if spline else sizes.seats[item.index]
    key: KeySection | SplineSection = spline or key_section(bore)
    is_stated = spline_fields(sizes.plan).size if spline else item.seat
    wanted = _LEAST_RIM if is_stated and joints.gears(item.tie).is_fixed else SOLID_RIM
    root = float(gear.root_diameter + 2 * gear.depth * (wanted - rim_over_keyway(gear, bore, key)))
    if spline and item.stated.sliding:
        root = max(root, fork_groove_of(spline, 1).diameter + 10)
    _require_root(item, joints, math.ceil(10 * root) / 10, f"a bore of {bore:g} mm")
