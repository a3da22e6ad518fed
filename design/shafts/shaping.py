"""Turns a layout and its diameters into a shaft: fillets, keyways and grooves. Lengths in mm."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise

from ...specs.elements.shaft import GrooveSpec
from ..bearings.catalogue import bearings
from ..frozen import frozen
from ..hardware.catalogue import ring_for
from ..hardware.parts import Ring
from ..keys.sections import Key, key_section
from ..numerics import NOISE, RangeError, largest_up_to
from .corners import with_corners
from .layout import Blank, Layout, MisfitError, Seat
from .profile import Groove, Profile, Step
from .task import Applied, Task

GROUND, TURNED = 6.3, 25.0  # Rz in µm: of a seat, and of any other step
_HUB_FILLET = 0.04  # in diameters
_LOWEST_SHOULDER = 0.2  # in radius; the least fillet and a flat need it
_KEY_MARGIN = 2.0  # from each end of its hub


@frozen
class Shape:
    layout: Layout
    profile: Profile
    keys: tuple[tuple[Applied, Key], ...]  # along x, as the keyways are
    rings: tuple[Ring | None, ...]  # one for each groove; None where that is not of DIN 471

    def roughness(self, step: Step, in_groove: bool = False) -> float:
        blank = self.layout.blanks[self.profile.steps.index(step)]
        ground = blank.seats and not (blank.spline or in_groove)
        return blank.roughness or (GROUND if ground else TURNED)


def shaped(task: Task, layout: Layout, diameters: Sequence[float]) -> Shape:
    """Raises `MisfitError`."""
    steps = _steps(layout.blanks, diameters)
    keys = tuple(
        (seat.owner, _key(seat.owner, seat, step))
        for blank, step in zip(layout.blanks, steps, strict=True)
        for seat in blank.seats
        if isinstance(seat.owner, Applied) and seat.owner.joint == "key"
    )
    profile = Profile(steps, tuple(key.keyway for _, key in keys))
    rings = []
    for number, stated in sorted(enumerate(task.spec.grooves or (), 1), key=lambda at: at[1].x):
        groove, ring = _groove(f"grooves.{number}", stated, profile, layout)
        profile = replace(profile, grooves=(*profile.grooves, groove))
        rings.append(ring)
    return Shape(layout, profile, keys, tuple(rings))


def _steps(blanks: Sequence[Blank], diameters: Sequence[float]) -> tuple[Step, ...]:
    limits = (_fillet_limit(*each) for each in zip(blanks, diameters, strict=True))
    steps = [
        Step(at.start, at.end, diameter, at.role, (limit, limit), spline=at.spline)
        for at, diameter, limit in zip(blanks, diameters, limits, strict=True)
    ]
    steps = list(with_corners(steps))
    for left, right in pairwise(range(len(steps))):
        for small, large, side in ((left, right, 1), (right, left, 0)):
            field = f"steps.{small + 1}"
            if (spline := steps[small].spline) and diameters[large] > spline.minor:
                why = f"the cutter cannot run out unless its neighbours are {spline.minor:g} mm"
                raise MisfitError(f"{field}.spline", f"{why} or less")
            if diameters[small] < diameters[large]:
                stated = blanks[small].fillets[side]
                steps[small], steps[large] = _shoulder(
                    field, steps[small], steps[large], side, stated
                )
    for number, step in enumerate(steps, 1):
        if sum(step.corners) > step.length - 0.05:
            raise MisfitError(f"steps.{number}.length", "it is too short for its two corners")
    return tuple(steps)


def _shoulder(
    field: str, small: Step, large: Step, side: int, fillet: float | None
) -> tuple[Step, Step]:
    """Keep a stated fillet; the chamfer above it gives way."""
    height = (large.diameter - small.diameter) / 2
    if height < _LOWEST_SHOULDER - NOISE:
        why = f"its neighbour must be as thick, or {2 * _LOWEST_SHOULDER:g} mm thicker at least"
        raise MisfitError(f"{field}.diameter", why)
    if fillet is None:
        return small, large
    if fillet > height - 0.1 + NOISE:
        why = f"a fillet of {fillet:g} mm leaves no face on a shoulder {height:g} mm high"
        raise MisfitError(f"{field}.fillets", why)
    chamfer = large.corners[1 - side]
    chamfer *= fillet + chamfer <= height - 0.1 + NOISE
    return _cornered(small, side, fillet), _cornered(large, 1 - side, chamfer)


def _cornered(step: Step, side: int, size: float) -> Step:
    return replace(step, corners=(step.corners[0], size) if side else (size, step.corners[1]))


def _fillet_limit(blank: Blank, diameter: float) -> float:
    if blank.rolls:
        return _bearing_fillet(diameter)
    return _HUB_FILLET * diameter if blank.seats else 0.0


@cache
def _bearing_fillet(diameter: float) -> float:
    """Return what clears every ball bearing of the 60, 62 and 63 series of about this bore."""
    common = [at for at in bearings().values() if at.series in ("60", "62", "63")]
    bore = largest_up_to(diameter, (at.bore for at in common))
    return min((at.largest_fillet for at in common if at.bore == bore), default=0.2)


def _key(load: Applied, seat: Seat, step: Step) -> Key:
    try:
        section = key_section(step.diameter)
    except RangeError as error:
        raise MisfitError(f"{load.field}.joint", str(error)) from None
    # The keyway keeps clear of the corners of its step.
    clear = min(load.x - step.start - step.corners[0], step.end - step.corners[1] - load.x)
    room = min(seat.end - seat.start, 2 * clear - 0.2)
    name = f"a key {section.width:g}x{section.height:g}"
    if length := load.stated.key_length:
        if not section.width < length <= room + NOISE:
            why = f"{name} must be over {section.width:g} mm long, and its seat holds {room:g} mm"
            raise MisfitError(f"{load.field}.key_length", why)
    else:
        spare = min(room, seat.end - seat.start - 2 * _KEY_MARGIN)
        useful = (at for at in section.lengths if at >= section.longest_useful(step.diameter))
        length = largest_up_to(min(spare, next(useful, spare)), section.lengths)
    if not length:
        needed = f"{name} is {section.lengths[0]:g} mm long at least"
        why = f"{needed}, too long for a hub of {seat.end - seat.start:g} mm"
        raise MisfitError(f"{load.field}.width", why)
    return Key(f"key of {load.name}", section, step.diameter, load.x, length, None)


def _groove(
    field: str, stated: GrooveSpec, profile: Profile, layout: Layout
) -> tuple[Groove, Ring | None]:
    step = profile.step_at(stated.x)
    ring = ring_for(step.diameter)
    usual = (ring.groove_diameter, ring.groove_width, ring.groove_radius) if ring else (0.0,) * 3
    diameter, width = stated.diameter or usual[0], stated.width or usual[1]
    if not (diameter and width and (radius := stated.radius or usual[2])):
        why = f"DIN 471 has no ring for {step.diameter:g} mm: state diameter, width and radius"
        raise MisfitError(field, why)
    groove = Groove(stated.x - width / 2, stated.x + width / 2, diameter, radius)
    if 2 * radius >= min(width, step.diameter - diameter):
        why = f"in a step of {step.diameter:g} mm it is too shallow or too narrow for its radius"
        raise MisfitError(field, why)
    if obstacle := next(_obstacles(groove, step, profile, layout), None):
        raise MisfitError(f"{field}.x", f"the groove runs into {obstacle}")
    return groove, ring if (diameter, width) == usual[:2] else None


def _obstacles(groove: Groove, step: Step, profile: Profile, layout: Layout) -> Iterator[str]:
    if groove.start <= step.start + step.corners[0] or groove.end >= step.end - step.corners[1]:
        yield "the end of its step"
    if step.spline:
        yield "a spline"
    taken = [(f"the seat of {at.owner.field}", at.start, at.end) for at in layout.seats]
    taken += [("another groove", at.start - 0.1, at.end + 0.1) for at in profile.grooves]
    for name, start, end in taken:
        if groove.start < end - 1e-5 and start + 1e-5 < groove.end:
            yield name
