"""Joins shortlisted pairs into trains that give the speed, from the last stage backward."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..frozen import frozen
from ..gears.geometry import Pair
from ..gears.shortlist import Shortlist
from ..gears.toothings import Options, width_limits, with_width
from ..gears.widths import Rater, ratio_group
from ..numerics import NOISE, Real, take
from .arrangement import COVER_GAP, RUNNING_GAP
from .job import Job
from .needs import Needs

Train = tuple[tuple[Rater, Options], ...]

# A train is proposed if it has this share of each room that it is thought to need.
_LEAST_ROOM = {"teeth": 0.97, "pinion": 0.88, "wheel": 0.9, "covers": 0.9, "reach": 0.9}
# Which centre distances to keep for each ratio, counted from the smallest that has room.
_STEPS_UP = {1: range(16), 2: range(10), 3: (0, 1, 2, 3, 5, 8)}
_MOST_TRAINS = 60_000
_MOST_MATCHES = 1_000_000


@frozen
class _Stage:
    """Arrays with one entry for each train."""

    row: Real  # in the shortlist
    width: Real  # roughly
    covers: tuple[Real, Real]  # of the pinion's shaft and of the wheel's
    rooms: dict[str, Real]  # what there is, over what is thought to be needed


@frozen
class Trains:
    shortlists: tuple[Shortlist, ...]
    stages: tuple[_Stage, ...]
    ratio: Real  # of these stages together

    def __len__(self) -> int:
        return len(self.ratio)

    def pair(self, stage: int) -> Pair:
        listed, proposed = self.shortlists[stage], self.stages[stage]
        pair = take(listed.options.pair, proposed.row)
        return with_width(pair, proposed.width, listed.rater.rules)

    def train(self, index: int) -> Train:
        stages = zip(self.shortlists, self.stages, strict=True)
        return tuple((at.rater, take(at.options, stage.row[index])) for at, stage in stages)


def propose(job: Job, lists: Sequence[Shortlist], thorough: bool) -> Trains:
    trains = Trains((), (), np.ones(1))
    for stage in reversed(range(len(lists))):
        trains = _extended(trains, lists, stage, job, thorough)
    return trains


def _extended(
    after: Trains, lists: Sequence[Shortlist], stage: int, job: Job, thorough: bool
) -> Trains:
    """Put each pair that suits in front of each train so far."""
    listed = lists[stage]
    trains, rows = _matches(after, lists, stage, job)
    added = _proposed(after, trains, listed, rows, Needs(job, len(lists), stage))
    kept = np.ones(len(rows), bool)
    for name, room in added.rooms.items():
        # An audit goes on with those that come nearest.
        nearest = 0.85 * room.max(where=kept, initial=0.0) if job.lenient else math.inf
        kept &= room >= min(_LEAST_ROOM[name], nearest)
    kept = np.flatnonzero(kept)
    if not (job.coaxial or (thorough and len(lists) < 3)):
        groups = ratio_group(listed.options.pair.ratio, listed.ratio_step)[rows[kept]]
        steps = np.array(_STEPS_UP[len(lists)]) * (2 if thorough else 1)
        kept = kept[np.isin(_places(trains[kept], groups), steps)]
    if len(kept) > _MOST_TRAINS:
        kept = np.sort(np.random.default_rng(0).permutation(kept)[:_MOST_TRAINS])
    stages = take(added, kept), *take(after.stages, trains[kept])
    ratio = after.ratio[trains[kept]] * listed.options.pair.ratio[rows[kept]]
    return Trains((listed, *after.shortlists), stages, ratio)


def _matches(after: Trains, lists: Sequence[Shortlist], stage: int, job: Job) -> tuple[Real, Real]:
    """Return each train and each row that together can still give the speed."""
    pair, step = lists[stage].options.pair, lists[stage].ratio_step
    low, high = job.service.ratio_range
    if all(at.rater.rules.stated.teeth for at in lists):  # then a check reports a wrong speed
        low, high = 1e-3, 1e9
    low /= (
        after.ratio * math.prod(at.options.pair.ratio.max() for at in lists[:stage]) * (1 + NOISE)
    )
    high /= (
        after.ratio * math.prod(at.options.pair.ratio.min() for at in lists[:stage]) * (1 - NOISE)
    )
    groups = ratio_group(pair.ratio, step)
    first = np.searchsorted(groups, ratio_group(low, step), "left")
    counts = np.maximum(np.searchsorted(groups, ratio_group(high, step), "right") - first, 0)
    if counts.sum() > _MOST_MATCHES:  # a fair sample, to bound the memory
        counts *= np.random.default_rng(0).random(len(counts)) < _MOST_MATCHES / counts.sum()
    trains = np.repeat(np.arange(len(after)), counts)
    rows = np.arange(len(trains)) + np.repeat(first + counts - np.cumsum(counts), counts)
    suits = (pair.ratio[rows] >= low[trains]) & (pair.ratio[rows] <= high[trains])
    if job.coaxial and after.stages:
        suits &= pair.centre_distance[rows] == _distance(after)[trains]
    return trains[suits], rows[suits]


def _distance(trains: Trains) -> Real:
    return trains.shortlists[0].options.pair.centre_distance[trains.stages[0].row]


def _proposed(after: Trains, trains: Real, listed: Shortlist, rows: Real, own: Needs) -> _Stage:
    """Each match is one of the `trains` with one of the `rows`."""
    pair, job = listed.options.pair, own.job
    following, beyond = (replace(own, index=own.index + step) for step in (1, 2))
    ratio, diameter = pair.ratio[rows], pair.pinion.reference_diameter[rows]
    torque, speed = _wheel_load(after.ratio[trains], ratio, own)
    least, most = (limit[rows] for limit in width_limits(pair, listed.rater.rules))
    most, width = np.maximum(least, most), listed.unit_width[rows] * torque / ratio
    covers = (
        own.cover(torque / ratio, speed * ratio, diameter),
        after.stages[0].covers[0][trains]
        if after.stages
        else following.cover(torque, speed, diameter * ratio),
    )
    hub = 1.15 * following.seat(torque) + 5.4 * pair.pinion.module[rows]
    rooms = {
        "teeth": most / width,
        "pinion": pair.pinion.root_diameter[rows] / own.pinion_root(torque / ratio),
        "wheel": pair.wheel.root_diameter[rows] / hub,
        "covers": pair.centre_distance[rows] / (sum(covers) / 2 + COVER_GAP),
    }
    if after.stages and not job.coaxial:  # the wheel must clear the next shaft but one
        torque = torque * after.shortlists[0].options.pair.ratio[after.stages[0].row][trains]
        reach = (pair.wheel.tip_diameter[rows] + beyond.body(torque)) / 2 + RUNNING_GAP
        rooms["reach"] = (_distance(after)[trains] / reach) ** 4  # little of it is in doubt
    return _Stage(rows, np.clip(width, least, most), covers, rooms)


def _wheel_load(ratio_after: Real, ratio: Real, own: Needs) -> tuple[Real, Real]:
    """Return the torque and the speed. Until the first stage is known, the ratio is the middle."""
    service = own.job.service
    if own.name == "input":
        return service.input_torque(ratio_after * ratio) * ratio, service.input_speed / ratio
    middle = math.sqrt(math.prod(service.ratio_range))
    ahead = middle / ratio_after
    return service.input_torque(middle) * ahead, service.input_speed / ahead


def _places(trains: Real, groups: Real) -> Real:
    """Return each entry's place in its run of equal trains and groups."""
    starts = np.ones(len(trains), bool)
    starts[1:] = (np.diff(trains) != 0) | (np.diff(groups) != 0)
    index = np.arange(len(trains))
    return index - np.maximum.accumulate(index * starts)
