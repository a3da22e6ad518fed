"""Rough mass and size of every train at once. They only set the order in which trains are sized."""

import math
from collections.abc import Sequence

import numpy as np

from .. import cost
from ..frozen import frozen
from ..gears.body import rim_bore, web_thickness
from ..gears.geometry import Pair
from ..gears.tilt import USUAL_HUB
from ..housing.proportions import IRON_DENSITY
from ..housing.section import floor_height
from ..keys.hub_materials import HUB_DIAMETER
from ..numerics import Real
from ..steels import STEEL_DENSITY
from .job import Job, shaft_names
from .needs import Needs
from .proposals import Trains

_TYPICAL = 1.15  # a seat as chosen, over the least that it can be
_HUB_LENGTH = 0.95  # seat diameters
_TILTS = np.radians(np.arange(0, 91, 15))[:, None]


@frozen
class Estimates:
    score: Real  # by the objective
    length: Real
    section: Real  # the area of the box, seen along the shafts
    surface: Real
    overrun: Real  # across and upward, as a share of the envelope; never more than the true one


def estimate(trains: Trains, job: Job) -> Estimates:
    pairs = [trains.pair(stage) for stage in range(len(trains.stages))]
    wall, gap, flange, under = _margins(np.max([at.centre_distance for at in pairs], axis=0), job)
    ahead = np.cumprod([np.ones(len(trains)), *(pair.ratio for pair in pairs)], axis=0)
    torques = job.service.input_torque(ahead[-1]) * ahead
    names = shaft_names(len(pairs))
    seats = [_TYPICAL * Needs(job, len(pairs), index).seat(at) for index, at in enumerate(torques)]
    covers = [trains.stages[0].covers[0], *(stage.covers[1] for stage in trains.stages)]
    hubs = [
        np.maximum(pair.pinion.face_width, _HUB_LENGTH * seat)
        for pair, seat in zip(pairs, seats[1:], strict=True)
    ]
    inside = sum(hubs) + (len(pairs) + 1) * gap + job.coaxial * (gap + wall + 0.6 * seats[-1])
    length = inside + 4 * wall + 0.4 * covers[-1]
    radii = [pair.wheel.tip_diameter / 2 + gap for pair in pairs]
    radii.insert(0, np.maximum(pairs[0].pinion.tip_diameter / 2 + gap, covers[0] / 2 - wall))
    width, height, corner, overrun = _last_two(pairs[-1], radii[-2:], wall + flange, under, job)
    # The earlier shafts fold in beside those two.
    earlier = zip(pairs[:-1], radii, radii[1:], strict=False)
    extra = sum(np.maximum(at.centre_distance + own - next, 0) for at, own, next in earlier)
    height = height + 0.4 * extra * (not job.coaxial)
    area, perimeter = 0.9 * width * height - 0.4 * corner**2, 1.8 * (width + height) - 0.4 * corner

    iron = perimeter * (wall * inside + (3.5 + 2 * job.coaxial) * (flange + wall) * wall)
    iron = IRON_DENSITY * (iron + 3.5 * wall * area + sum(0.12 * at**3 for at in covers))
    spans = (inside * (0.5 if job.coaxial and at in ("input", "output") else 1) for at in names)
    shafts = sum(seat**2 * (span + 2 * seat) for seat, span in zip(seats, spans, strict=True))
    loads = job.service.application_factor * torques[1:]
    gears = [
        STEEL_DENSITY * _volume(*each) for each in zip(pairs, seats[1:], hubs, loads, strict=True)
    ]
    steel = STEEL_DENSITY * 0.7 * shafts + sum(gears)
    section = (width + 2 * (wall + flange)) * (height + wall + flange + under)
    score = {"mass": iron + steel, "size": section * length}.get(job.spec.objective)
    if score is None:
        score = (
            cost.PER_KG["housing"] * iron + cost.PER_KG["gear"] * steel + 20 * cost.PER_MADE_PART
        )
        for pair, listed, mass in zip(pairs, trains.shortlists, gears, strict=True):
            score = score + 1.2 * cost.teeth_cost(pair.wheel, listed.rater.rules.materials[1], mass)
    return Estimates(score, length, section, 2 * area + perimeter * length, overrun)


def _margins(distance: Real, job: Job) -> Real:
    distances, rows = np.unique(distance, return_inverse=True)
    every = (job.proportions(float(each)) for each in distances)
    margins = [(at.wall, at.gap, at.flange_width, floor_height(at) + at.sump) for at in every]
    return np.transpose(margins)[:, rows]


def _last_two(
    pair: Pair, radii: Sequence[Real], around: Real, under: Real, job: Job
) -> tuple[Real, Real, Real, Real]:
    """Return the box around the last two shafts at its best tilt, its empty corner and overrun."""
    tilts = _TILTS if job.spec.envelope else _TILTS[:1]
    across, down = pair.centre_distance * np.cos(tilts), pair.centre_distance * np.sin(tilts)
    first, second = radii
    width = np.maximum(across + first, second) + np.maximum(first - across, second)
    height = np.maximum(down + first, second) + np.maximum(first - down, second)
    _, widest, highest = job.spec.envelope or (math.inf,) * 3
    overrun = np.maximum((width + 2 * around) / widest - 1, 0)
    overrun += np.maximum((height + around + under) / highest - 1, 0)
    chosen = np.argmin(overrun, axis=0), np.arange(len(first))
    return width[chosen], height[chosen], np.sqrt(across[chosen] * down[chosen]), overrun[chosen]


def _volume(pair: Pair, seat: Real, hub_length: Real, torque: Real) -> Real:
    gear = pair.wheel
    hub = HUB_DIAMETER * seat
    rim = np.maximum(rim_bore(gear), hub)
    web = np.minimum(web_thickness(gear, torque, USUAL_HUB), gear.face_width)
    squares = (gear.reference_diameter**2 - rim**2) * gear.face_width
    squares += (rim**2 - hub**2) * web + (hub**2 - seat**2) * hub_length
    return math.pi / 4 * (squares + pair.pinion.reference_diameter**2 * pair.pinion.face_width)
