"""The oil of a reducer, the power that it loses, and its heat balance."""

import math
from collections.abc import Iterator, Sequence

from ..checks import Check, at_most
from ..frozen import frozen
from ..gears.running import Running
from ..gears.scuffing import is_sprayed
from ..oil import heat
from ..oil.losses import BearingDuty, Losses, MeshLoad, SealDuty, Sump, prepare
from ..shafts.rating import ShaftRating
from .job import Job
from .reducer import Reducer


@frozen
class OilRating:
    """At nominal load."""

    grade: int
    sprayed: bool
    power: float  # W, at the input
    losses: Losses
    heat: heat.HeatBalance

    @property
    def efficiency(self) -> float:
        return max(1 - self.losses.total / self.power, 0.0)


def rate_oil(
    reducer: Reducer, runnings: Sequence[Running], shafts: Sequence[ShaftRating], job: Job
) -> OilRating:
    housing, cavity = reducer.housing, reducer.housing.halves[0].cavity
    meshes = list(_mesh_loads(reducer, runnings))
    sprayed = any(bool(is_sprayed(mesh.pair, mesh.speed)) for mesh in meshes)
    factor = job.service.application_factor
    bearings = [
        BearingDuty(at.bearing, at.speed, at.radial / factor, at.axial / factor)
        for shaft in shafts
        for at in shaft.bearings
    ]
    seals = [
        SealDuty(journal.seal.shaft_diameter, rating.speed)
        for rating in shafts
        for journal in rating.shaft.journals
        if journal.seal
    ]
    sump = Sump(cavity.area, cavity.perimeter)
    model = prepare(meshes, bearings, seals, sump, reducer.oil_grade, sprayed)
    height = housing.shell.reach(math.pi / 2) + housing.shell.reach(-math.pi / 2)
    air, external = job.spec.ambient_temperature, job.spec.cooling == "external"
    balance = heat.balance(model.total_at, housing.cooling_area, height, air, external)
    losses = model.at(balance.sump_temperature)
    return OilRating(reducer.oil_grade, sprayed, meshes[0].power, losses, balance)


def _mesh_loads(reducer: Reducer, runnings: Sequence[Running]) -> Iterator[MeshLoad]:
    axis, level = reducer.drivetrain.axis, reducer.housing.oil_level
    for stage, running in zip(reducer.stages, runnings, strict=True):
        pair = stage.mesh.pair
        pinion, wheel = (
            min(max(level - axis(shaft).imag + gear.tip_diameter / 2, 0.0), gear.tip_diameter)
            for shaft, gear in zip(stage.mesh.shafts, pair.gears, strict=True)
        )
        finish = running.iso_grade, running.flank_roughness
        yield MeshLoad(pair, running.torque, running.speed, (pinion, wheel), *finish)


def oil_checks(rating: OilRating, job: Job) -> Iterator[Check]:
    if job.spec.cooling != "external":
        sump = rating.heat.sump_temperature
        yield at_most("temperature", "sump", sump, heat.SUMP_LIMIT, "C", heat.SOURCE)
    rule = "what turns must be driven"
    yield at_most("power_loss", "reducer", rating.losses.total, rating.power, "W", rule)
