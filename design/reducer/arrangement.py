"""Folds the axes: chooses the direction of each stage, from its pinion's axis to its wheel's.

Of the ways in which all parts clear each other, those that fit the envelope come first. Among
them wins the one with the shortest wall and the shallowest oil.
"""

import cmath
import math
from collections.abc import Sequence
from functools import lru_cache, reduce
from itertools import accumulate, combinations
from typing import NamedTuple

import numpy as np

from ..housing.fittings import height_over_cavity
from ..housing.proportions import Proportions
from ..housing.section import floor_height
from ..numerics import Real
from .diameters import Diameters
from .job import Job
from .plan import GearSet

RUNNING_GAP = 3.0  # mm, between a gear and anything but its mate's shaft
COVER_GAP = 1.0
_LEAST_DIP = 10.0
_OIL_WEIGHT = 2.0  # mm of wall that are worth one mm less of needless oil depth
# Turns that lay a normal on +y: those of the upper half (+y, +z, −y are 0, 4, 8), and then −z.
_FACING = np.exp(-1j * math.pi / 8 * np.array([*range(9), 12]))[:, None]


class _Axle(NamedTuple):
    """A shaft seen from its end, as radii."""

    cavity: float
    gears: float
    drum: float
    covers: tuple[float, float]


def cavity_radius(shaft: Diameters, sizes: Proportions) -> float:
    """Return the circle that the cavity must hold. A boss stands a little in from its edge."""
    gears = max(math.ceil(at.gear.tip_diameter / 2 + sizes.gap) for at in shaft.plan.gears)
    return float(max(gears, max(shaft.cover(0), shaft.cover(1)) / 2 + 1 - sizes.wall))


def axes_of(gears: GearSet, directions: Sequence[float]) -> tuple[complex, ...]:
    """Return the axes, with the input's at 0."""
    steps = (
        cmath.rect(at.centre_distance, way) for at, way in zip(gears.pairs, directions, strict=True)
    )
    points = accumulate(steps, initial=0j)
    return tuple(complex(round(at.real, 9) + 0.0, round(at.imag, 9) + 0.0) for at in points)


def dipping_depths(gears: GearSet) -> tuple[tuple[float, ...], ...]:
    """Return how far below its axis the oil may stand for each gear to dip by two tooth depths."""
    return tuple(
        tuple(float(at.tip_diameter / 2 - max(2 * at.depth, _LEAST_DIP)) for at in pair.gears)
        for pair in gears.pairs
    )


def arrange(gears: GearSet, shafts: Sequence[Diameters], job: Job) -> tuple[float, ...]:
    """Return the direction of each stage, in radians from +y towards +z."""
    sizes = gears.proportions
    axles = tuple(
        _Axle(
            cavity_radius(shaft, sizes),
            max(float(at.gear.tip_diameter) for at in shaft.plan.gears) / 2,
            shaft.widest / 2,
            (shaft.cover(0) / 2, shaft.cover(1) / 2),
        )
        for shaft in shafts
    )
    stated = tuple(rules.stated.direction for rules in gears.rules)
    distances = tuple(float(pair.centre_distance) for pair in gears.pairs)
    goal = job.coaxial, job.spec.objective == "size", (job.spec.envelope or (math.inf,) * 3)[1:]
    return _best(stated, distances, axles, dipping_depths(gears), sizes, goal)


@lru_cache(maxsize=16)
def _candidates(stated: tuple[float | None, ...], coaxial: bool) -> Real:
    """Return directions, one row for each arrangement. Mirror images are left out."""
    if coaxial:
        firsts = np.radians(np.arange(0, -91, -15))
        if stated != (None, None):
            firsts = np.array([(stated[1] or 0.0) - math.pi if stated[0] is None else stated[0]])
        return np.transpose([firsts, firsts + math.pi])
    is_free, step = all(at is None for at in stated), 15 if len(stated) < 3 else 30
    # Nearest to flat first, since the first of equals wins.
    around = np.array(sorted(range(-165, 181, 15), key=abs))
    rows = (around[abs(around) <= 90] if is_free else around)[:, None]
    for _ in stated[1:]:
        turns = around[(around % step == 0) & (around != 180)]
        before = np.add.outer(rows[:, 0], turns).ravel()
        rows = np.column_stack([(before + 180) % 360 - 180, np.repeat(rows, len(turns), axis=0)])
    directions = np.radians(rows)
    for index, direction in enumerate(stated):
        if direction is not None:
            directions[:, index] = direction
    return directions[np.sort(np.unique(directions, axis=0, return_index=True)[1])]


@lru_cache(maxsize=16)
def _axes(stated: tuple[float | None, ...], coaxial: bool, distances: tuple[float, ...]) -> Real:
    """Return those of each candidate, in a row. Many trains share their centre distances."""
    steps = distances * np.exp(1j * _candidates(stated, coaxial))
    return np.cumsum(np.insert(steps, 0, 0, axis=1), axis=1)


@lru_cache(maxsize=64)
def _best(
    stated: tuple[float | None, ...],
    distances: tuple[float, ...],
    axles: tuple[_Axle, ...],
    dips: tuple[tuple[float, ...], ...],
    sizes: Proportions,
    goal: tuple[bool, bool, tuple[float, ...]],
) -> tuple[float, ...]:
    coaxial, smallest_box, (widest, highest) = goal
    directions, axes = _candidates(stated, coaxial), _axes(stated, coaxial, distances)
    if not coaxial:
        crowding = _crowding(axes, axles)
        clear = crowding <= crowding.min()
        directions, axes = directions[clear], axes[clear]
    circles = (at.cavity + (_FACING * axes[:, index]).real for index, at in enumerate(axles))
    reach = reduce(np.maximum, circles)
    right, top, left, bottom = reach[[0, 4, 8, 9]]
    width = right + left + 2 * (sizes.wall + sizes.flange_width)
    height = top + bottom + height_over_cavity(sizes) + floor_height(sizes) + sizes.sump + 1
    overrun = np.maximum(width / widest - 1, 0) + np.maximum(height / highest - 1, 0)
    # Cauchy's formula over the upper half; the lower one is a box, for the sump and the feet.
    wall = (reach[:9].sum(axis=0) - (right + left) / 2) * math.pi / 8 + right + left + 2 * bottom
    level = np.maximum.reduce(
        [
            np.minimum(*(axes[:, stage + at].imag - dip[at] for at in (0, 1)))
            for stage, dip in enumerate(dips)
        ]
    )
    # Oil over the fastest shaft would be whipped to foam, and would stand against its seal.
    oil = level + bottom + 2 * np.maximum(level - axes[:, 0].imag, 0)
    drawback = (4 * np.sqrt(width * height) if smallest_box else wall) + _OIL_WEIGHT * oil
    best = np.lexsort((np.round(drawback, 6), np.round(overrun, 9)))[0]
    return tuple(directions[best].tolist())


def _crowding(axes: Real, axles: Sequence[_Axle]) -> Real:
    """Return the room that shafts lack which do not mesh with each other."""
    lacking = np.zeros(len(axes))
    for (first, one), (second, other) in combinations(enumerate(axles), 2):
        if second - first > 1:
            covers = max(map(sum, zip(one.covers, other.covers, strict=True))) + COVER_GAP
            gears = max(one.gears + other.drum, one.drum + other.gears) + RUNNING_GAP
            lacking += np.maximum(max(covers, gears) - abs(axes[:, second] - axes[:, first]), 0)
    return lacking
