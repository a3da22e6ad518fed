"""Chooses what a spec leaves open of a belt drive. Pairs are driver first."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...specs.elements.belt_drive import BeltFields
from ..checks import failures
from ..conditions import Conditions
from ..element import NoChoiceError
from ..frozen import frozen
from ..numerics import NOISE, RangeError
from .catalogue import DIAMETERS, PREFERRED, BeltSection, belt_sections
from .drive import BeltDrive, rate_belt, true_ratio
from .loop import Loop
from .rating import service_factor

Load = tuple[float, float]  # the driver's nominal torque [N·mm] and its speed [rpm]
USUAL_CENTRES = 0.7, 2.0  # over the sum of the diameters
IRON_SPEED = 30.0  # m/s; a shop rule for rims of grey iron
_WEIGHT_OF_RATIO, _UNUSUAL, _FAST = 5.0, 1.1, 2.0  # what each adds to a drive's cost


@frozen
class _Wish:
    stated: BeltFields
    loads: tuple[Load, ...]
    ratios: tuple[float, float] | None
    service_factor: float
    hubs: tuple[float, float]


def choose_belt(
    stated: BeltFields,
    torque: float,
    speed: float,
    ratios: tuple[float, float] | None,
    conditions: Conditions,
    *,
    hubs: tuple[float, float] = (0.0, 0.0),
    others: Sequence[Load] = (),
) -> BeltDrive:
    """Return the most compact drive that passes, or else the nearest miss, whose checks fail.

    `ratios` is the window for the ratio of speeds, slip included; it may be None if both pulleys
    are stated. `hubs` are diameters that must fit under the grooves. The drive carries the
    `others` too, and is returned under the load that it likes least.
    Raises `NoChoiceError` where no table reaches.
    """
    if not (ratios or all(stated.pulleys)):
        raise NoChoiceError("A belt drive needs a ratio, or both of its pulleys.")
    loads = tuple((abs(each), abs(rpm)) for each, rpm in ((torque, speed), *others))
    wish = _Wish(stated, loads, ratios, service_factor(stated, conditions), hubs)
    reasons: dict[str, str] = {}
    for thorough in (False, True):
        drives = list(_drives(wish, thorough, reasons))
        for drive in sorted(drives, key=_cost):
            if not failures(drive.checks):
                return drive
    if not drives:
        raise NoChoiceError(*map(_refusal, dict.fromkeys(reasons.values())))
    return min(drives, key=_distance_from_passing)


def length_conflict(stated: BeltFields) -> str | None:
    """Say why the stated belt does not go round the stated pulleys."""
    driver, driven = stated.pulleys
    try:
        if driver and driven and stated.length:
            Loop.of_length((driver, driven), stated.length)
    except RangeError as error:
        return str(error)
    return None


def _refusal(reason: str) -> str:
    advice = " With its section and pulleys, a maker's rating may be stated." * ("rating" in reason)
    return f"No belt fits: {reason}.{advice}"


def _drives(wish: _Wish, thorough: bool, reasons: dict[str, str]) -> Iterator[BeltDrive]:
    """Yield every drive that the tables rate, and keep each section's first reason against."""
    stated = wish.stated
    for section in belt_sections().values():
        if stated.section not in (None, section.name):
            continue
        for diameters in _pulleys(wish, section, thorough):
            for length in _lengths(stated, section, diameters, thorough):
                try:
                    yield _drive(wish, section, Loop.of_length(diameters, length), length)
                except RangeError as error:
                    reasons.setdefault(section.name, str(error))


def _pulleys(wish: _Wish, section: BeltSection, thorough: bool) -> Iterator[tuple[float, float]]:
    """Yield the pairs within the ratios; if thorough, also the nearest where there is none."""
    sizes = [size for size in DIAMETERS if size >= section.least_pulley]
    drivers, drivens = ([stated] if stated else sizes for stated in wish.stated.pulleys)
    low, high = wish.ratios or (0.0, math.inf)

    def miss(pair: tuple[float, float]) -> float:
        ratio = true_ratio(pair, wish.stated.slip)
        return max(low / ratio, ratio / high, 1.0) - 1

    rows = [[(driver, driven) for driven in drivens] for driver in drivers]
    if len(drivens) == 1:
        rows = [[pair for (pair,) in rows]]
    for row in rows:
        within = [pair for pair in row if miss(pair) <= NOISE]
        yield from within or [min(row, key=miss)] * thorough


def _lengths(
    stated: BeltFields, section: BeltSection, diameters: tuple[float, float], thorough: bool
) -> list[float]:
    """Return the best length; if thorough, also longer ones, which carry more and bend less."""
    if stated.length:
        return [stated.length]
    total, window = sum(diameters), stated.centre_distances

    def length_at(centres: float) -> float:
        return Loop(diameters, max(centres, total / 2)).length

    sizes = [size for size in section.lengths if size in PREFERRED]
    low, high = map(length_at, window or (total, USUAL_CENTRES[1] * total))
    if window and (thorough or not any(low <= size <= high for size in sizes)):
        sizes = list(section.lengths)
    aim = (low + high) / 2 if window else low
    best = min(sizes, key=lambda size: abs(size - aim))
    if not thorough:
        return [best]
    # The shortest belts of SPZ and SPA have no length factor, and none is preferred.
    others = [size for size in sizes if low <= size <= high][-1:] or [
        min(size for size in sizes if size in PREFERRED)
    ]
    return list(dict.fromkeys((best, *others)))


def _drive(wish: _Wish, section: BeltSection, loop: Loop, length: float) -> BeltDrive:
    stated = wish.stated
    cases = [
        BeltDrive(
            stated=stated,
            section=section,
            loop=loop,
            length=length,
            belts=1,
            service_factor=wish.service_factor,
            torque=torque,
            speed=speed,
            tension=0.0,
            ratios=wish.ratios,
            hubs=wish.hubs,
        )
        for torque, speed in wish.loads
    ]
    needed = max(case.belts_needed for case in cases)
    belts = stated.belts or min(max(math.ceil(needed - NOISE), 1), section.most_belts)
    cases = [replace(case, belts=belts) for case in cases]
    tension = stated.tension or max(case.tension_needed for case in cases)
    drive = replace(max(cases, key=lambda case: case.torque), tension=tension)
    if len(cases) == 1:
        return drive
    cases = [rate_belt(drive, *load) for load in wish.loads]
    return max(cases, key=lambda case: (_shortfall(case), case.belts_needed))


def _shortfall(drive: BeltDrive) -> float:
    return -sum(check.margin for check in failures(drive.checks))


def _distance_from_passing(drive: BeltDrive) -> tuple[bool, float, float]:
    """A drive that is too weak is nearer than one that turns at the wrong speed."""
    wrong_speed = any(check.kind == "ratio" for check in failures(drive.checks))
    return wrong_speed, round(_shortfall(drive), 6), _cost(drive)


def _cost(drive: BeltDrive) -> float:
    """The volume of the pulleys, marked up for odd sizes, high speed and a ratio off the middle."""
    cost = drive.width * sum(diameter**2 for diameter in drive.outer_diameters)
    # Small pulleys pull hard on the shafts, whose bearings have a price too.
    cost /= math.sqrt(drive.diameters[0])
    cost *= _UNUSUAL ** sum(size not in PREFERRED for size in (*drive.diameters, drive.length))
    if drive.ratios:
        cost *= 1 + _WEIGHT_OF_RATIO * abs(2 * drive.ratio / sum(drive.ratios) - 1)
    return cost * (_FAST if drive.belt_speed > IRON_SPEED else 1.0)


def belt_at_end(
    stated: BeltFields, own: int, torque: float, speed: float, conditions: Conditions
) -> BeltDrive:
    """Return the drive of a pulley on a machine's shaft: `own` is 0 if it drives, 1 if driven.

    The torque and the speed are that shaft's. Its own entry of `stated.pulleys` is needed. The
    mate defaults to the same size, which gives about the greatest pull, and the centre distance
    to the sum of the diameters. With the section and the belts stated, a drive beyond the ratings
    is returned with `rated` False: its pull needs none. Raises `NoChoiceError` otherwise.
    """
    diameter = stated.pulleys[own]
    if not diameter:
        raise NoChoiceError("A pulley on a shaft's end needs its diameter.")
    diameters = stated.pulleys[0] or diameter, stated.pulleys[1] or diameter
    stated = stated.model_copy(update={"pulleys": diameters})
    if own:
        torque, speed = torque * diameters[0] / diameter, speed * true_ratio(diameters, stated.slip)
    try:
        return choose_belt(stated, torque, speed, None, conditions)
    except NoChoiceError:
        if not (stated.section and stated.belts):
            raise
    section = belt_sections()[stated.section]
    (length,) = _lengths(stated, section, diameters, thorough=False)
    try:
        drive = BeltDrive(
            stated=stated,
            section=section,
            loop=Loop.of_length(diameters, length),
            length=length,
            belts=stated.belts,
            service_factor=service_factor(stated, conditions),
            torque=abs(torque),
            speed=abs(speed),
            tension=0.0,
            rated=False,
        )
        return replace(drive, tension=stated.tension or drive.tension_needed)
    except RangeError as error:
        raise NoChoiceError(_refusal(str(error))) from error
