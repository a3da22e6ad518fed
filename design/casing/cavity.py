"""The chambers of a casing: the rooms with their gap, merged wherever that saves wall."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import combinations

from ..frozen import frozen
from ..housing.proportions import Proportions
from .contents import SHOULDER, Contents, HousedShaft
from .lobes import Lobe
from .split import Split

_NARROWEST = 4.0  # walls: nearer chambers would leave a fin inside, or a slit outside


@frozen
class Bounds:
    """What a chamber may not grow into: lobes, each with the distance to keep from it."""

    kept: tuple[tuple[Lobe, float], ...]

    def allow(self, grown: Lobe, *before: Lobe) -> bool:
        """Whether it comes nearer to nothing than the chambers that it replaces did."""
        return not any(
            grown.is_within(distance, lobe) and grown.gap(lobe) < _least_gap(before, lobe) - 1e-6
            for lobe, distance in self.kept
        )


def _least_gap(chambers: Sequence[Lobe], lobe: Lobe) -> float:
    return min(chamber.gap(lobe) for chamber in chambers)


def bounds_of(contents: Contents, split: Split) -> Bounds:
    """A bearing keeps its shoulders and its boss; what is outside keeps clear of the flange."""
    sizes = contents.sizes
    kept = [
        (split.lobe(at), sizes.wall + sizes.flange_width + sizes.gap) for at in contents.outside
    ]
    for shaft in contents.shafts:
        centre = split.local(shaft.centre)
        for way, seat in zip((-1, 1), shaft.seats, strict=True):
            far = way * max(way * seat.face(way), _far_end(shaft, way)) + way * sizes.end_wall
            near = seat.face(-way) - way * SHOULDER * (-way in seat.holds)
            diameter = seat.bearing.outer_diameter + 2 * sizes.end_wall
            kept.append((Lobe.round(centre, diameter, near, far), 0.0))
    return Bounds(tuple(kept))


def _far_end(shaft: HousedShaft, way: int) -> float:
    """Return way·x of the shaft's end."""
    return max(way * x for step in shaft.steps for x in (step.start, step.end))


def swept(contents: Contents, split: Split, bounds: Bounds) -> list[Lobe]:
    """Return a chamber for each large part and each chain, and a tunnel for each shaft."""
    gap = contents.sizes.gap
    chambers = [at for shaft in contents.shafts for at in _around(shaft, split, gap, bounds)]
    for run in contents.runs:
        lobe = split.lobe(run).grown(gap)
        for shaft in contents.shafts:
            if any(abs(shaft.centre - end.centre) < 1e-6 for end in run.ends):
                lobe = lobe.between(*_inside(shaft))
        chambers.append(lobe)
    chambers = [chamber for chamber in chambers if chamber.length > 0]
    return [_opened(chamber, chambers, contents.sizes, bounds) for chamber in chambers]


def _opened(chamber: Lobe, chambers: Sequence[Lobe], sizes: Proportions, bounds: Bounds) -> Lobe:
    """Take in each slimmer tunnel that runs close beside it, which would leave a knife edge."""
    for other in chambers:
        passes = other.start <= chamber.start and chamber.end <= other.end
        is_slimmer = other.outline.area < chamber.outline.area
        if passes and is_slimmer and chamber.radial_gap(other) < _NARROWEST * sizes.wall:
            wider = Lobe.around((chamber, other)).between(chamber.start, chamber.end)
            chamber = wider if bounds.allow(wider, chamber) else chamber
    return chamber


def _inside(shaft: HousedShaft) -> tuple[float, float]:
    first, second = shaft.seats
    return first.end + SHOULDER * (1 in first.holds), second.start - SHOULDER * (-1 in second.holds)


def _around(shaft: HousedShaft, split: Split, gap: float, bounds: Bounds) -> Iterator[Lobe]:
    start, end = _inside(shaft)
    slender = max(seat.bearing.outer_diameter for seat in shaft.seats)
    small = []
    for room in (*shaft.steps, *shaft.parts):
        if room.end > start and room.start < end:
            lobe = split.lobe(room).grown(gap).between(start, end)
            if room.diameter > slender:
                yield lobe
            else:
                small.append(lobe)
    if small:
        tunnel = replace(Lobe.around(small), start=start, end=end)
        yield from [tunnel] if bounds.allow(tunnel, *small) else small


def merged_chambers(chambers: Sequence[Lobe], sizes: Proportions, bounds: Bounds) -> list[Lobe]:
    """Replace two neighbours by their hull while that has less surface, the best saving first."""

    @cache
    def saving(one: Lobe, other: Lobe) -> float:
        if not one.is_within(_NARROWEST * sizes.wall, other):
            return 0.0
        both = Lobe.around((one, other))
        saved = one.surface + other.surface - both.surface
        return saved if saved > 0 and bounds.allow(both, one, other) else 0.0

    left = list(dict.fromkeys(chambers))
    while len(left) > 1:
        pair = max(combinations(left, 2), key=lambda pair: saving(*pair))
        if not saving(*pair):
            break
        left = [*(at for at in left if at not in pair), Lobe.around(pair)]
    return left


def without_fins(chambers: Sequence[Lobe], sizes: Proportions, bounds: Bounds) -> list[Lobe]:
    """Lengthen the smaller of two chambers that nearly meet end to end, until they do."""
    result = sorted(chambers, key=lambda chamber: chamber.outline.area)
    for index, larger in combinations(range(len(result)), 2):
        one, other = result[index], result[larger]
        if 0 < one.axial_gap(other) < _NARROWEST * sizes.wall and one.radial_gap(other) < 0:
            longer = replace(one, start=min(one.start, other.end), end=max(one.end, other.start))
            if bounds.allow(longer, one):
                result[index] = longer
    return sorted(result, key=lambda chamber: (chamber.start, chamber.span))
