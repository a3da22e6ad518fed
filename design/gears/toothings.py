"""Every pair that a stage's rules allow, as arrays."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ..fits.allowances import shift_for, thickness_tolerance, tolerance_series, upper_allowances
from ..frozen import frozen
from ..numerics import NOISE, Real, take
from ..tables import read_table
from .geometry import (
    Gear,
    Pair,
    make_pair,
    shift_sum,
    tight_centre_distance,
    transverse_angle,
)
from .rating import has_good_form
from .rules import CENTRE_TOLERANCE, STATED_SHIFT_SUMS, StageRules

_PINION_TEETH = range(12, 61)
_MOST_TEETH = 220
_LARGEST_MODULE = 20.0
_SHIFT_SUMS = (0.0, 1.0)
_SHIFT_STEPS = (-0.2, -0.1, 0.0, 0.1, 0.2)  # around the usual split
_LEAST_OVERLAP = 1.02


@frozen
class Options:
    pair: Pair  # at its least width
    tooth: Any  # what the rating method computes from the form of the teeth

    def __len__(self) -> int:
        return np.size(self.pair.centre_distance)


class _Rows(NamedTuple):
    distance: Real
    module: Real
    helix: Real
    pinion: Real
    wheel: Real

    def at(self, index: Real) -> "_Rows":
        index = np.flatnonzero(index) if index.dtype == bool else index  # once for all columns
        return _Rows(*(column[index] for column in self))


@cache
def standard_modules() -> tuple[float, ...]:
    rows = (row for row in read_table("gears/modules_iso54.csv") if row["avoid"] == "0")
    modules = (float(row["module_mm"]) for row in rows)
    return tuple(module for module in modules if module <= _LARGEST_MODULE)


def toothings(
    rules: StageRules,
    distances: Sequence[float],
    suits: Callable[[Real, Real], Real],
    ratios: tuple[float, float],
    hunting: bool,
) -> Options:
    """Return the pairs at these centre distances, or near them where the shift is stated.

    `suits` says which distances are worth trying for a ratio.
    """
    stated = rules.stated
    distances = [rules.centre_distance] if rules.centre_distance else distances
    if stated.teeth:
        rows = _stated_grid(rules, distances, stated.teeth)
    else:
        rows = _free_grid(rules, distances, ratios)
        rows = rows.at(suits(rows.distance, rows.wheel / rows.pinion))
        rows = rows.at(np.gcd(rows.pinion, rows.wheel) == 1) if hunting else rows
    if stated.shift and not rules.centre_distance:
        rows = _at_stated_shift(rows, rules, sum(stated.shift))
    rows, shifts = _meshing(rows, rules)
    # The split of ISO/TR 4467, which gives the pinion more as the ratio grows.
    usual = (shifts * rows.pinion + 0.5 * (rows.wheel - rows.pinion)) / (rows.pinion + rows.wheel)
    return _options(rows, np.round(usual, 2), rules)


def with_other_shifts(options: Options, rules: StageRules) -> Options:
    if rules.stated.shift:
        return options
    pinion, wheel = options.pair.gears
    rows = _Rows(
        options.pair.centre_distance, pinion.module, pinion.helix, pinion.teeth, wheel.teeth
    )
    repeated = rows.at(np.repeat(np.arange(len(options)), len(_SHIFT_STEPS)))
    return _options(repeated, np.round(np.add.outer(pinion.shift, _SHIFT_STEPS).ravel(), 2), rules)


def _meshes(rules: StageRules, distances: Sequence[float]) -> list[Real]:
    """Return every centre distance with every module and helix, as three columns."""
    module = rules.stated.normal_module
    modules = [module] if module else standard_modules()
    grids = np.meshgrid(np.array(distances, float), modules, rules.helices)
    return [grid.ravel() for grid in grids]


def _stated_grid(rules: StageRules, distances: Sequence[float], teeth: Sequence[int]) -> _Rows:
    distance, module, helix = _meshes(rules, distances)
    return _Rows(distance, module, helix, *(np.full(len(distance), count) for count in teeth))


def _free_grid(rules: StageRules, distances: Sequence[float], ratios: tuple[float, float]) -> _Rows:
    distance, module, helix = _meshes(rules, distances)
    teeth_sum = np.floor(2 * distance * np.cos(helix) / module + NOISE).astype(int)
    # A stated shift may be negative, and then needs more teeth than the distance holds.
    fewer = np.arange(-2, 5) if rules.stated.shift else np.arange(3)
    pinions, fewer = np.repeat(_PINION_TEETH, len(fewer)), np.tile(fewer, len(_PINION_TEETH))
    # Few of these give the ratio, so only those become rows.
    wheels = teeth_sum[:, None] - (fewer + pinions)
    most = np.minimum(pinions * ratios[1], _MOST_TEETH)
    mesh, split = np.nonzero((wheels >= pinions * ratios[0]) & (wheels <= most))
    return _Rows(distance[mesh], module[mesh], helix[mesh], pinions[split], wheels[mesh, split])


def natural_distances(rules: StageRules) -> list[float]:
    """Return the whole-millimetre distances that stated teeth need the least shift for."""
    if not rules.stated.teeth:
        return []
    rows = _stated_grid(rules, [0.0], rules.stated.teeth)
    plain = rows.module * (rows.pinion + rows.wheel) / (2 * np.cos(rows.helix))
    step = np.where(rows.module < 2, 0.25, 1.0)
    return sorted(set((np.ceil(plain / step - NOISE) * step).tolist()))


def _at_stated_shift(rows: _Rows, rules: StageRules, shifts: float) -> _Rows:
    rows = rows.at(np.unique(np.transpose(rows[1:]), axis=0, return_index=True)[1])
    rows = rows.at(shifts > -0.015 * (rows.pinion + rows.wheel))
    teeth_sum, angle = rows.pinion + rows.wheel, rules.pressure_angle
    tight = tight_centre_distance(rows.module, teeth_sum, shifts, rows.helix, angle)
    return rows._replace(distance=np.round(tight, 9))


def _meshing(rows: _Rows, rules: StageRules) -> tuple[_Rows, Real]:
    """Keep the rows that need a fair sum of shifts, and return those sums."""
    angle, stated = rules.pressure_angle, rules.stated
    base = rows.module * (rows.pinion + rows.wheel) * np.cos(transverse_angle(angle, rows.helix))
    rows = rows.at(base < 2 * np.cos(rows.helix) * rows.distance)
    shifts = shift_sum(rows.module, rows.pinion + rows.wheel, rows.distance, rows.helix, angle)
    low, high = _SHIFT_SUMS
    if stated.shift:
        # The rules have checked a stated module; the search must not lean on their tolerance.
        doubt = 2 * CENTRE_TOLERANCE if stated.teeth and stated.normal_module else 1e-3
        low, high = sum(stated.shift) - doubt, sum(stated.shift) + doubt
    elif stated.teeth and rules.centre_distance:
        low, high = STATED_SHIFT_SUMS
    kept = (shifts >= low - NOISE) & (shifts <= high + NOISE)
    return rows.at(kept), shifts[kept]


def _options(rows: _Rows, pinion_shift: Real, rules: StageRules) -> Options:
    pair = _pair(rows, pinion_shift, rules)
    least, most = width_limits(pair, rules)
    pair = with_width(pair, least, rules)
    ratable = (pair.contact_ratio > 1) & (pair.pinion.tip_thickness > 0)
    has_width = ratable & (least <= most)  # which no pinion of over 125 teeth has
    if rules.stated.helix is None and (np.any(has_width) or not rules.stated.teeth):
        ratable = has_width
    good = ratable & has_good_form(pair, rules.materials)
    # Stated teeth are kept however poor their form, and fail their checks.
    pair = take(pair, np.flatnonzero(good if np.any(good) or not rules.stated.teeth else ratable))
    return Options(pair, rules.method.tooth_factors(pair))


def _pair(rows: _Rows, pinion_shift: Real, rules: StageRules) -> Pair:
    stated = rules.stated
    teeth_sum = rows.pinion + rows.wheel
    shifts = shift_sum(rows.module, teeth_sum, rows.distance, rows.helix, rules.pressure_angle)
    pair = make_pair(
        module=rows.module,
        teeth=(rows.pinion, rows.wheel),
        centre_distance=rows.distance,
        pinion_shift=np.full(len(rows.module), stated.shift[0]) if stated.shift else pinion_shift,
        wheel_shift=stated.shift[1] if stated.shift else np.round(shifts - pinion_shift, 6) + 0.0,
        helix=rows.helix,
        pressure_angle=rules.pressure_angle,
        backlash=stated.backlash or 0.0,
    )
    dedenda, radii = rules.rack
    tips = [np.full(len(rows.module), tip) for tip in stated.tip_diameter or ()]
    pinion, wheel = (
        replace(
            gear,
            dedendum=dedenda[index],
            root_radius=radii[index],
            tip_diameter=tips[index] if tips else gear.tip_diameter,
            generating_shift=cut,
            rated_thinning=_rated_thinning(gear, rules),
        )
        for index, (gear, cut) in enumerate(zip(pair.gears, _cut_shifts(pair, rules), strict=True))
    )
    return Pair(pinion, wheel, rows.distance)


def _cut_shifts(pair: Pair, rules: StageRules) -> list[Real]:
    """Return the generating shifts at the upper allowances: as stated, or by DIN 3967."""
    stated = rules.stated
    if stated.generating_shift:
        return [np.full(np.shape(pair.centre_distance), at) for at in stated.generating_shift]
    if stated.backlash is not None:
        return [gear.generating_shift for gear in pair.gears]
    _, *allowances = upper_allowances(pair)
    return [at.shift + shift_for(at, less) for at, less in zip(pair.gears, allowances, strict=True)]


def _rated_thinning(gear: Gear, rules: StageRules) -> Real:
    """A stated generating shift is rated as it is, so that a published rating can be repeated."""
    if rules.stated.generating_shift:
        return 0.0
    return thickness_tolerance(gear.reference_diameter, tolerance_series(rules.iso_grade))


def width_limits(pair: Pair, rules: StageRules) -> tuple[Real, Real]:
    """Narrower teeth wobble, or do not overlap; wider ones do not bear across their face."""
    pinion = pair.pinion
    module, diameter = pinion.module, pinion.reference_diameter
    if stated := rules.stated.face_width:
        return (np.full(np.shape(module), min(stated)),) * 2
    least = np.maximum(np.maximum(6 * module, 0.2 * diameter), 5)
    if any(rules.helices):
        least = np.maximum(least, _LEAST_OVERLAP * np.pi * module / np.abs(np.sin(pinion.helix)))
    most = np.minimum(25 * module, 1.2 * diameter)
    for hub, overhang in zip(rules.hubs, (_overhang(pair), 0.0), strict=True):
        if hub:
            least, most = (
                np.minimum(at, np.maximum((hub - overhang) // 1, 1)) for at in (least, most)
            )
    return np.ceil(least), np.floor(most)


def _overhang(pair: Pair) -> Real:
    return np.where(pair.pinion.module < 3, 2.0, 4.0)


def with_width(pair: Pair, width: Real, rules: StageRules) -> Pair:
    """The pinion is the wider, so that the wheel bears fully wherever the shafts float."""
    if stated := rules.stated.face_width:
        return pair.with_widths(*(np.full(np.shape(width), each)[()] for each in stated))
    return pair.with_widths(width + _overhang(pair), width)
