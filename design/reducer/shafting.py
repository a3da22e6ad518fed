"""Sizes the shafts, keys and bearings of a set of gears together, to a fixed point."""

import math
from collections.abc import Sequence
from dataclasses import replace

from ..checks import at_most, failures, figure
from ..drivetrain import Drivetrain, LoadCase, Mesh, Port, follow_power
from ..frozen import frozen
from ..mounts.mount import Mount
from ..shafts.rating import ShaftRating, rate_shaft, shaft_checks
from ..shafts.shaft import Shaft
from .arrangement import COVER_GAP, arrange, axes_of
from .diameters import Diameters, Least, body_limit, diameters, too_thin_to_key
from .ends import hub_width, mounts_on, outside_loads, pull_of, with_hubs
from .growing import first_guess, grown
from .job import Job
from .plan import Carried, GearSet, Need, ObstacleError, ShaftPlan, shaft_plans, stage_name
from .shaft_layout import Reach, lay_out_shaft
from .stations import Stations, stations


@frozen
class Shafting:
    sizes: tuple[Diameters, ...]
    stations: Stations
    shafts: tuple[Shaft, ...]
    directions: tuple[float, ...]
    mounts: tuple[Mount, ...]


def drivetrain(gears: GearSet, shafting: Shafting, axes: Sequence[complex], job: Job) -> Drivetrain:
    shafts, service = shafting.shafts, job.service
    meshes = tuple(
        Mesh(stage_name(index), (shafts[index].name, shafts[index + 1].name), x, pair)
        for index, (pair, x) in enumerate(zip(gears.pairs, shafting.stations.meshes, strict=True))
    )
    engaged = tuple(mesh.name for mesh in meshes)
    duty = LoadCase("duty", 1.0, service.input_speed, service.input_torque(gears.ratio), engaged)
    return Drivetrain(
        axes=tuple((shaft.name, axis) for shaft, axis in zip(shafts, axes, strict=True)),
        connections=meshes,
        source=Port(shafts[0].name, shafts[0].keys[0].x),
        sink=Port(shafts[-1].name, shafts[-1].keys[-1].x),
        cases=(duty,),
        outside=tuple(outside_loads(shafts, shafting.mounts, job)),
        pulls=tuple(pull_of(mount, job) for mount in shafting.mounts),
    )


def size_shafting(gears: GearSet, job: Job) -> Shafting:
    """Grow every shaft until its checks hold. A wider bearing or hub moves all the stations."""
    plans, ratio = shaft_plans(gears, job), gears.ratio
    settled = [_settle(at, first_guess(at, job, _stated_integral(at)), job) for at in plans]
    directions = arrange(gears, [sizes for _, sizes in settled], job)
    sound = set()  # each shaft, with its surroundings, that has been found to need nothing
    while True:
        asked, sizes = zip(*settled, strict=True)
        at, extension = stations(gears, sizes, job), job.spec.shaft_extension
        shafts = tuple(
            lay_out_shaft(size, index, at, Reach(extension, hub_width(size, ratio, job)))
            for index, size in enumerate(sizes)
        )
        shafting = Shafting(sizes, at, shafts, directions, tuple(mounts_on(shafts, ratio, job)))
        train = drivetrain(gears, shafting, axes_of(gears, directions), job)
        drives, has_grown = follow_power(train), False
        for index, shaft in enumerate(shafting.shafts):
            covers = _room_for_covers(index, gears, sizes)
            state = index, asked[index], at.meshes, at.faces, directions, covers
            if state not in sound:
                rating = rate_shaft(shaft, drives[shaft.name], train, job.service)
                rating = with_hubs(rating, shafting.mounts)
                following = _grow(asked[index], sizes[index], rating, covers, job)
                if following == asked[index]:
                    sound.add(state)
                else:
                    settled[index], has_grown = _settle(plans[index], following, job), True
        if not has_grown:
            # The axes were folded for thinner shafts, and another fold changes the loads.
            if (refolded := arrange(gears, sizes, job)) == directions:
                return shafting
            directions = refolded


def _stated_integral(plan: ShaftPlan) -> Carried | None:
    return next((carried for carried in plan.gears if carried.integral), None)


def _room_for_covers(index: int, gears: GearSet, sizes: Sequence[Diameters]) -> tuple[float, float]:
    def room(side: int) -> float:
        beside = (at for at in (index - 1, index + 1) if 0 <= at < len(sizes))
        rooms = (
            2 * (gears.pairs[min(index, at)].centre_distance - COVER_GAP) - sizes[at].cover(side)
            for at in beside
            if sizes[index].cover(side)
        )
        return float(min(rooms, default=math.inf))

    return room(0), room(1)


def _settle(plan: ShaftPlan, least: Least, job: Job) -> tuple[Least, Diameters]:
    if pinion := too_thin_to_key(plan, least, job):
        # The shaft is then of the pinion's steel, so its sizing starts again.
        least = first_guess(plan, job, pinion)
    sizes = diameters(plan, least, job)
    limit = body_limit(plan, sizes.integral)
    if sizes.integral and sizes.body > limit and not job.lenient:
        subject = f"{plan.name} shaft beside the {sizes.integral.name}"
        check = at_most("diameter", subject, sizes.body, limit, "mm", "")
        raise ObstacleError(
            check.sentence(), Need("pinion", sizes.integral.stage, sizes.body / limit)
        )
    # The seats that the keys need, so that the next round starts from them.
    return replace(
        least, seats=tuple(seat.diameter if seat else None for seat in sizes.seats)
    ), sizes


def _grow(
    least: Least, sizes: Diameters, rating: ShaftRating, covers: tuple[float, float], job: Job
) -> Least:
    if following := grown(least, sizes, rating, covers, job):
        return following
    worst = failures(shaft_checks(rating, job.service))[0]
    # Either the pinion leaves too little shaft, or the forces need larger gears.
    carried = sizes.integral or sizes.plan.gears[-1]
    factor = min(max((1 - worst.margin) ** 0.25, 1.03), 1.12)
    need = Need("pinion" if sizes.integral else "covers", carried.stage, factor)
    # The shaft has stopped growing early, so the values of its checks would mislead.
    load = max(bearing.radial for bearing in rating.bearings)
    within = f"under the {carried.name}'s root" if sizes.integral else "within the catalogue"
    raise ObstacleError(
        f"No {sizes.plan.name} shaft {within} carries {figure(rating.torque / 1e3)} Nm with "
        f"{figure(load / 1e3)} kN on a bearing: it fails in {worst.kind.replace('_', ' ')}.",
        need,
    )
