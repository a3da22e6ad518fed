"""A whole reducer, dimensioned: the gears proposed, with shafts and a housing to suit them."""

from ..drivetrain import Drivetrain
from ..frozen import frozen
from ..gears.body import GearBody, gear_body
from ..gears.geometry import Gear
from ..gears.rating import Stage
from ..gears.tooth_form import teeth_mass
from ..housing.proportions import Proportions
from ..housing.records import Housing
from ..mounts.mount import Mount
from ..shafts.shaft import Shaft
from .enclosing import enclose, raised_axes
from .job import Job
from .plan import GearSet
from .shafting import Shafting, drivetrain, size_shafting


@frozen
class Reducer:
    drivetrain: Drivetrain
    stages: tuple[Stage, ...]
    shafts: tuple[Shaft, ...]
    housing: Housing
    proportions: Proportions
    oil_grade: int
    mounts: tuple[Mount, ...] = ()  # on the ends

    def integral_gears(self, shaft: Shaft) -> list[tuple[Stage, Gear]]:
        """Return the gears that are cut on a shaft."""
        return [
            (stage, gear)
            for stage in self.stages
            for name, gear, body in zip(
                stage.mesh.shafts, stage.mesh.pair.gears, stage.bodies, strict=True
            )
            if name == shaft.name and body is None
        ]

    def shaft_mass(self, shaft: Shaft) -> float:
        return shaft.profile.mass + sum(teeth_mass(gear) for _, gear in self.integral_gears(shaft))

    @property
    def mass(self) -> float:
        """In kg, without oil."""
        gears = sum(body.mass for stage in self.stages for body in stage.bodies if body)
        mounted = sum(journal.mass for shaft in self.shafts for journal in shaft.journals)
        mounted += sum(key.mass for shaft in self.shafts for key in shaft.keys)
        mounted += sum(mount.mass for mount in self.mounts)
        return gears + mounted + sum(map(self.shaft_mass, self.shafts)) + self.housing.mass


def make_reducer(gears: GearSet, job: Job) -> Reducer:
    shafting = size_shafting(gears, job)
    axes = raised_axes(gears, shafting)
    train = drivetrain(gears, shafting, axes, job)
    stages = tuple(
        Stage(mesh, rules, (_body(shafting, index, 0, job), _body(shafting, index, 1, job)))
        for index, (mesh, rules) in enumerate(zip(train.connections, gears.rules, strict=True))
    )
    housing = enclose(gears, shafting, axes)
    sizes, shafts = gears.proportions, shafting.shafts
    return Reducer(train, stages, shafts, housing, sizes, gears.oil_grade, shafting.mounts)


def _body(shafting: Shafting, stage: int, member: int, job: Job) -> GearBody | None:
    sizes = shafting.sizes[stage + member]
    place = 0 if member else -1  # a wheel is its shaft's first gear, and a pinion its last
    gear, seat = sizes.plan.gears[place].gear, sizes.seats[place]
    if seat is None:
        return None
    torque = job.service.application_factor * sizes.plan.torque
    web = sizes.plan.pins.stated.webs[place]
    return gear_body(gear, seat.diameter, seat.hub_chamfer, seat.key, seat.hub_length, torque, web)
