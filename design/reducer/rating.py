"""Rates a whole reducer from its dimensions alone, whoever chose them."""

from ..checks import Check
from ..drivetrain import follow_power
from ..frozen import frozen
from ..gears.mounted import mounted_running
from ..gears.rating import StageRating, rate_stage, stage_checks
from ..housing.extent import envelope_checks, housing_size
from ..shafts.rating import ShaftRating, rate_shaft, shaft_checks
from .clearances import clearance_checks
from .ends import with_hubs
from .job import Job
from .lubrication import OilRating, oil_checks, rate_oil
from .reducer import Reducer


@frozen
class Rating:
    stages: tuple[StageRating, ...]
    checks: tuple[Check, ...]
    shafts: tuple[ShaftRating, ...] = ()
    oil: OilRating | None = None

    @property
    def output_speed(self) -> float:
        last = self.stages[-1]
        return float(last.running.speed / last.stage.mesh.pair.ratio)


def fit_checks(reducer: Reducer, job: Job) -> list[Check]:
    """Return the checks on room: between the parts, and in the envelope."""
    size = housing_size(reducer.housing)
    return [*clearance_checks(reducer, job), *envelope_checks(size, job.spec.envelope, "the spec")]


def rate_reducer(reducer: Reducer, job: Job) -> Rating:
    train, service = reducer.drivetrain, job.service
    drives = follow_power(train)
    rated = {
        at.name: with_hubs(rate_shaft(at, drives[at.name], train, service), reducer.mounts)
        for at in reducer.shafts
    }
    shafts = tuple(rated.values())
    runnings = [mounted_running(at, rated, service, reducer.oil_grade) for at in reducer.stages]
    oil = rate_oil(reducer, runnings, shafts, job)
    stages = tuple(
        rate_stage(stage, running, oil.heat.sump_temperature)
        for stage, running in zip(reducer.stages, runnings, strict=True)
    )
    checks = (
        *service.speed_checks(shafts[-1].speed),
        *(check for stage in stages for check in stage_checks(stage, service)),
        *(check for shaft in shafts for check in shaft_checks(shaft, service)),
        *oil_checks(oil, job),
        *fit_checks(reducer, job),
    )
    return Rating(stages, checks, shafts, oil)
