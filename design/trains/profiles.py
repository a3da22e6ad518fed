"""Turns a shaft's diameters and stations into its profile, with its bearings and keys."""

from collections.abc import Iterator
from itertools import pairwise

from ..casing.contents import SEAL_GAP
from ..frozen import frozen
from ..reducer.shaft_layout import shoulder_steps
from ..shafts.corners import with_corners
from ..shafts.profile import Groove, Profile, Role, Step
from ..shafts.shaft import Journal, Shaft, Support
from .diameters import BODY, Sizes, gear_of
from .fittings import Fitting, Fittings
from .joints import Joints
from .plan import PORTS
from .spacing import Places

_LAND_BEYOND, _LEAST_REST = 4.0, 10.0  # mm of a seal's land past the seal, and of the shaft after


@frozen
class Laid:
    """A shaft in its place."""

    sizes: Sizes
    mounted: tuple[tuple[Fitting, float], ...]  # each with its station
    profile: Profile
    owners: tuple[int, ...]  # of each step: what sets its diameter
    shaft: Shaft | None  # None if it is supplied


def lay_out(sizes: Sizes, fittings: Fittings, places: Places, joints: Joints) -> Laid:
    mounted = tuple((fittings[item.station], places[item.station]) for item in sizes.plan.items)
    keys = tuple(fitting.hub.key_at(x) for fitting, x in mounted if fitting.hub)
    keyways = tuple(key.keyway for key in keys)
    if diameter := sizes.plan.stated.supplied:
        whole = Step(_seat(*mounted[0])[0], _seat(*mounted[-1])[1], diameter)
        return Laid(sizes, mounted, Profile(with_corners([whole]), keyways), (BODY,), None)
    owners, steps = zip(*_steps(sizes, mounted, joints), strict=True)
    grooves = tuple(groove for each in mounted for groove in grooves_of(*each))
    profile = Profile(with_corners(steps), keyways, grooves)
    first, second = (
        Journal(_support(sizes, fitting, x), None, None, sizes.seals.get(fitting.item.index))
        for fitting, x in mounted
        if fitting.item.kind == "bearing"
    )
    shaft = Shaft(sizes.plan.name, sizes.steel, profile, (first, second), keys)
    return Laid(sizes, mounted, profile, owners, shaft)


def _seat(fitting: Fitting, x: float) -> tuple[float, float]:
    return x + fitting.seat[0], x + fitting.seat[1]


def _support(sizes: Sizes, fitting: Fitting, x: float) -> Support:
    """Each bearing holds the shaft in one direction."""
    way = sizes.outward(fitting.item.index)
    return Support(fitting.piece, x + fitting.face(-way), way, (way,))


def grooves_of(fitting: Fitting, x: float) -> Iterator[Groove]:
    for way in fitting.ringed:
        ring, face = fitting.ring, x + fitting.face(way)
        assert ring
        start, end = sorted((face, face + way * ring.groove_width))
        yield Groove(start, end, ring.groove_diameter, ring.groove_radius)


def _steps(
    sizes: Sizes, mounted: tuple[tuple[Fitting, float], ...], joints: Joints
) -> Iterator[tuple[int, Step]]:
    yield mounted[0][0].item.index, _own_step(sizes, *mounted[0])
    for left, right in pairwise(mounted):
        index = right[0].item.index
        if not (index in sizes.peak and index - 1 in sizes.peak):
            between = sorted(_between(sizes, left, right), key=lambda step: step.start)
            yield from ((sizes.owner(index - 1), step) for step in between)
        if index not in sizes.peak:
            yield index, _own_step(sizes, *right)
        elif index == sizes.peak.start:
            start, end = _seat(*right)[0], _seat(*mounted[sizes.peak[-1]])[1]
            yield BODY, _peak_step(sizes, start, end, joints)


def _own_step(sizes: Sizes, fitting: Fitting, x: float) -> Step:
    item = fitting.item
    role: Role = "end" if item.kind in (*PORTS, "load") else "gear seat"
    role = "bearing seat" if item.kind == "bearing" else role
    corners = (0.0, fitting.fillet) if sizes.outward(item.index) < 0 else (fitting.fillet, 0.0)
    return Step(*_seat(fitting, x), sizes.seats[item.index], role, corners)


def _peak_step(sizes: Sizes, start: float, end: float, joints: Joints) -> Step:
    if spline := sizes.spline:
        return Step(start, end, spline.major, spline=spline)
    assert sizes.integral
    gear = gear_of(sizes.integral, joints)
    root, tip = float(gear.root_diameter), float(gear.tip_diameter)
    return Step(start, end, root, "teeth", tip_diameter=tip)


def _between(
    sizes: Sizes, left: tuple[Fitting, float], right: tuple[Fitting, float]
) -> Iterator[Step]:
    """A bearing gets a nose that clears its cage, and a seal its land."""
    start, end = _seat(*left)[1], _seat(*right)[0]
    diameter, ends = sizes.between(left[0].item.index), [start, end]
    for side, (fitting, x) in enumerate((left, right)):
        index, way = fitting.item.index, 1 - 2 * side  # the way from the bearing into the gap
        if fitting.item.kind != "bearing":
            continue
        if sizes.outward(index) == -way:
            middle = (start + end) / 2
            for step in shoulder_steps(_support(sizes, fitting, x), middle, diameter):
                if step.role == "abutment":
                    ends[side] = step.start if side else step.end
                    yield step
        elif seal := sizes.seals.get(index):
            land = SEAL_GAP + seal.width + _LAND_BEYOND
            if end - start < land + _LEAST_REST:
                yield Step(start, end, diameter, "seal land")
                return
            face, ends[side] = ends[side], ends[side] + way * land
            yield Step(min(face, ends[side]), max(face, ends[side]), diameter, "seal land")
    yield Step(ends[0], ends[1], diameter)
