"""Where one shaft's steps and seats lie, before it has diameters. Lengths in mm.

Steps that the spec leaves out are a seat for each bearing and hub, each against a shoulder on its
inner side, with relieved lengths between them. Diameters rise from both ends towards a crown.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import NamedTuple

from ..frozen import frozen
from ..splines.sections import SplineSection, spline_named
from .profile import Role, Step
from .statics import Statics
from .task import Applied, Held, Task

_DIGITS = 6  # of a position, so that lengths add up to it exactly
_TOUCH = 1e-5
_SHORTEST_BODY = 6.0  # a shorter gap is part of a seat
_SEAT_SHARE = 0.4  # of the way to the next station, that a seat of open width may take
_GROOVE_ROOM = 0.1  # in diameters, either side of a groove's middle: its ring and its edge margin
_WIDTHS = {"plain": 1.0, "clamped": 1.0, "key": 1.4, "press_fit": 1.0, "none": 1.0}  # diameters
_BEARING_WIDTH = 0.6  # about that of the 62 series


class MisfitError(Exception):
    """A field cannot be kept in this shape of shaft. Its arguments are the field and why."""


class Seat(NamedTuple):
    """The stretch that a bearing or a hub covers."""

    owner: Held | Applied
    start: float
    end: float

    @property
    def role(self) -> Role:
        return "bearing seat" if isinstance(self.owner, Held) else "gear seat"


@frozen
class Blank:
    """A step, with what the spec states of it."""

    start: float
    end: float
    diameter: float | None = None
    spline: SplineSection | None = None
    fillets: tuple[float | None, float | None] = (None, None)
    roughness: float | None = None
    seats: tuple[Seat, ...] = ()

    @property
    def role(self) -> Role:
        return min((seat.role for seat in self.seats), default="body")  # a bearing comes first

    @property
    def rolls(self) -> bool:
        return any(isinstance(at.owner, Held) and at.owner.rolls for at in self.seats)


@frozen
class Layout:
    blanks: tuple[Blank, ...]
    crown: int  # the step towards which open diameters rise

    @property
    def seats(self) -> list[Seat]:
        return [seat for blank in self.blanks for seat in blank.seats]


def stations(task: Task) -> list[Held | Applied]:
    return sorted((*task.supports, *task.loads), key=lambda station: station.x)


def even_bar(task: Task) -> list[Step]:
    """Return a plain bar over all stations, on which the moments are first found."""
    along = stations(task)
    return [Step(along[0].x - 1, along[-1].x + 1, 1.0)]


def stated_layout(task: Task, rough: Statics) -> Layout:
    steps = task.spec.steps or ()
    lengths = accumulate((step.length for step in steps), initial=task.spec.start or 0.0)
    blanks = []
    for number, (step, ends) in enumerate(zip(steps, pairwise(lengths), strict=True), 1):
        spline = spline_named(step.spline) if step.spline else None
        if step.spline and not spline:
            raise MisfitError(f"steps.{number}.spline", "expected a size of ISO 14, as 8x62x68")
        diameter = spline.major if spline else step.diameter
        start, end = (round(x, _DIGITS) for x in ends)
        blanks.append(Blank(start, end, diameter, spline, step.fillets, step.roughness))
    for field, x in _places(task):
        if not blanks[0].start <= x <= blanks[-1].end:
            extent = f"{blanks[0].start:g} to {blanks[-1].end:g} mm"
            raise MisfitError(
                f"{field}.x", f"{x:g} is off the shaft, whose steps run from {extent}"
            )
    seated = [at for at in stations(task) if _needs_seat(at)]
    seats = [_stated_seat(task, at, seated, blanks) for at in seated]
    return _finished(blanks, seats, task, rough)


def _places(task: Task) -> Iterator[tuple[str, float]]:
    yield from ((station.field, station.x) for station in stations(task))
    yield from ((f"grooves.{n}", at.x) for n, at in enumerate(task.spec.grooves or (), 1))
    yield from ((f"notches.{n}", at.x) for n, at in enumerate(task.spec.notches or (), 1))


def _needs_seat(station: Held | Applied) -> bool:
    return isinstance(station, Held) or station.joint != "none" or bool(station.stated.width)


def _outward(task: Task, station: Held | Applied) -> int:
    """A clamp at either end has its face at x, and reaches outward from there. Else 0."""
    if not (isinstance(station, Held) and station.prop.clamped):
        return 0
    along = stations(task)
    return -1 if station.x == along[0].x else int(station.x == along[-1].x)


def _seat(task: Task, station: Held | Applied, width: float) -> Seat:
    start = station.x + (_outward(task, station) - 1) * width / 2
    return Seat(station, round(start, _DIGITS), round(start + width, _DIGITS))


def _room(
    task: Task,
    station: Held | Applied,
    seated: Sequence[Held | Applied],
    share: float,
    groove: float,
) -> float:
    """Return the half width that the other seats and the grooves leave to an open one."""
    rooms = [abs(at.x - station.x) - groove for at in task.spec.grooves or ()]
    for other in (at for at in seated if at is not station):
        distance = abs(other.x - station.x)
        taken = 0.0 if _outward(task, other) else other.stated.width
        rooms.append(share * distance if taken is None else 2 * share * (distance - taken / 2))
    return max(min(rooms, default=math.inf), 0.0)


def _stated_seat(
    task: Task, station: Held | Applied, seated: Sequence[Held | Applied], blanks: Sequence[Blank]
) -> Seat:
    """A seat of open width is as wide as its step allows; a bearing's is its x alone."""
    if station.stated.width or isinstance(station, Held):
        return _seat(task, station, station.stated.width or 0.0)
    blank = next(at for at in blanks if at.start <= station.x <= at.end)
    room = _room(task, station, seated, 0.5, _SHORTEST_BODY / 2)
    half = min(station.x - blank.start, blank.end - station.x, room)
    if half < 0.5:
        advice = "move it onto its seat, or state joint: none"
        raise MisfitError(f"{station.field}.x", f"there is no room for a hub here: {advice}")
    return _seat(task, station, math.floor(20 * half + _TOUCH) / 10)


def _finished(blanks: Sequence[Blank], seats: Sequence[Seat], task: Task, rough: Statics) -> Layout:
    _refuse_overlaps(seats)
    homes = [_home(seat, blanks) for seat in seats]
    placed = tuple(
        replace(
            blank, seats=tuple(at for at, home in zip(seats, homes, strict=True) if home is blank)
        )
        for blank in blanks
    )
    return Layout(placed, _crown(placed, task, rough))


def _refuse_overlaps(seats: Sequence[Seat]) -> None:
    for first, second in pairwise(seats):
        if second.start < first.end - _TOUCH or first.owner.x == second.owner.x:
            raise MisfitError(
                f"{second.owner.field}.x", f"its seat overlaps that of {first.owner.field}"
            )


def _home(seat: Seat, blanks: Sequence[Blank]) -> Blank:
    homes = [at for at in blanks if at.start - _TOUCH <= seat.start and seat.end <= at.end + _TOUCH]
    field, owner = seat.owner.field, seat.owner
    if not homes:
        place = f"from {seat.start:g} to {seat.end:g} mm"
        raise MisfitError(f"{field}.width", f"its seat, {place}, does not lie on one step")
    # A support right on a shoulder sits on the outer of the two steps.
    home = homes[-1] if owner.x > (blanks[0].start + blanks[-1].end) / 2 else homes[0]
    if (isinstance(owner, Applied) and owner.joint == "spline") != bool(home.spline):
        why = "its step is splined" if home.spline else "state the steps, and a spline on its own"
        raise MisfitError(field, f"only a hub with joint: spline sits on a spline: {why}")
    return home


def _crown(blanks: Sequence[Blank], task: Task, rough: Statics) -> int:
    """A free length between the outer supports, if there is one; the most bent of them."""
    first, last = task.supports[0].x, task.supports[-1].x

    def rank(index: int) -> tuple[bool, bool, float]:
        at = blanks[index]
        inside = at.start <= last and first <= at.end
        free = not at.seats and first < (at.start + at.end) / 2 < last
        return free, inside and bool(free or at.seats), rough.worst(at.start, at.end).moment

    if len(task.supports) == 1:
        held = task.supports[0]
        return next(n for n, at in enumerate(blanks) if any(s.owner is held for s in at.seats))
    return max(range(len(blanks)), key=rank)


def open_layout(task: Task, rough: Statics, sizes: Mapping[str, float]) -> Layout:
    """Lay steps out for seats of about these diameters, which are by the field of their owner."""
    along = stations(task)
    seated = [at for at in along if _needs_seat(at)]
    # A bare force at either end still needs some shaft under it.
    seated += [at for at in along[:1] if not _reaches(task, seated, at.x, -1)]
    seated += [at for at in along[-1:] if not _reaches(task, seated, at.x, 1)]
    seated.sort(key=lambda at: at.x)
    seats = [_seat(task, at, _width(task, at, seated, sizes[at.field])) for at in seated]
    _refuse_overlaps(seats)
    blanks = [Blank(seats[0].start, seats[0].end, seats=(seats[0],))]
    for first, second in pairwise(seats):
        if second.start - first.end >= 1:
            blanks.append(Blank(first.end, second.start))
        blanks.append(Blank(blanks[-1].end, second.end, seats=(second,)))
    blanks = _without_slivers(task, blanks, _crown(blanks, task, rough))
    left, right = (_groove_room(sizes[at.field]) for at in (seated[0], seated[-1]))
    for groove in task.spec.grooves or ():
        start, end = (round(groove.x + room, _DIGITS) for room in (-left, right))
        blanks[0] = replace(blanks[0], start=min(blanks[0].start, start))
        blanks[-1] = replace(blanks[-1], end=max(blanks[-1].end, end))
    for field, x in _places(task):
        if not blanks[0].start <= x <= blanks[-1].end:
            raise MisfitError(f"{field}.x", "it lies beyond the last load and support")
    return _finished(blanks, seats, task, rough)


def _groove_room(diameter: float) -> int:
    return math.ceil(_GROOVE_ROOM * diameter + 3)


def _reaches(task: Task, seated: Sequence[Held | Applied], x: float, way: int) -> bool:
    """Whether some seat is sure to reach as far as x."""
    seats = [_seat(task, at, at.stated.width or 0.0) for at in seated]
    return any(at.end >= x if way > 0 else at.start <= x for at in seats)


def _width(
    task: Task, station: Held | Applied, seated: Sequence[Held | Applied], diameter: float
) -> float:
    if station.stated.width:
        return station.stated.width
    kind = station.stated.type if isinstance(station, Held) else station.joint
    wanted = math.ceil(_WIDTHS.get(kind, _BEARING_WIDTH) * diameter / 2)
    if isinstance(station, Applied) and station.stated.key_length:
        wanted = max(wanted, math.ceil(station.stated.key_length / 2) + 3)
    if _outward(task, station):
        return 2.0 * wanted
    room = _room(task, station, seated, _SEAT_SHARE, _groove_room(diameter) / 2)
    return 2.0 * max(math.floor(min(wanted, room)), 1)


def _without_slivers(task: Task, blanks: Sequence[Blank], crown: int) -> list[Blank]:
    """Give each short gap, and each with a groove, to the seat whose part passes over it."""
    grooves = [groove.x for groove in task.spec.grooves or ()]
    kept = list(blanks)
    for index, gap in reversed(list(enumerate(blanks))):
        grooved = any(gap.start < x < gap.end for x in grooves)
        if gap.seats or index == crown or not (grooved or gap.end - gap.start < _SHORTEST_BODY):
            continue
        if index < crown:
            kept[index + 1] = replace(kept[index + 1], start=gap.start)
        else:
            kept[index - 1] = replace(kept[index - 1], end=gap.end)
        del kept[index]
    return kept
