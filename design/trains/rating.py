"""Rates every connection of a drivetrain on its shafts, and says what a failing one needs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from ..belts.drive import BeltDrive, rate_belt
from ..chains.drive import ChainDrive, rate_chain
from ..checks import Check, at_least, at_most, excess, failures
from ..clutches.clutch import Clutch
from ..conditions import Conditions
from ..couplings.coupling import Coupling
from ..drivetrain import Mesh
from ..frozen import frozen
from ..gears.mounted import mounted_running
from ..gears.rating import Stage, StageRating, rate_stage, stage_checks
from ..gears.running import pitch_line_speed
from ..oil.heat import SUMP_LIMIT
from ..oil.viscosity import viscosity_grade
from ..shafts.rating import shaft_checks
from .cases import Case, output_speed
from .fittings import Fitting
from .needs import Asked, Needs
from .plan import IN_LINE
from .shafting import Shafting

_LOADED = ("root", "contact", "root_peak", "contact_peak", "scuffing")
_TILT_RESERVE, _LEAST_STRIDE = 1.1, 1.03


@frozen
class Rating:
    shafting: Shafting
    cases: tuple[Case, ...]
    conditions: Conditions
    stages: Mapping[str, StageRating]
    wrapped: Mapping[str, BeltDrive | ChainDrive]  # with their true hubs
    in_line: Mapping[str, Clutch | Coupling]

    @property
    def output_speeds(self) -> list[float]:
        return [output_speed(case, self.shafting.space.joints.ratios) for case in self.cases]

    @property
    def checks(self) -> tuple[Check, ...]:
        shafting = self.shafting
        shafts = (shaft_checks(at, self.conditions) for at in shafting.ratings.values())
        found = (
            *self._speed_checks(),
            *(check for name in shafting.space.plan.ties for check in self.checks_of(name)),
            *(check for checks in shafts for check in checks),
            *(check for at in shafting.space.fittings.values() for check in _hub_checks(at)),
        )
        return _worst(found)

    def _speed_checks(self) -> Iterator[Check]:
        for case, speed in zip(self.cases, self.output_speeds, strict=True):
            if case.wanted:
                subject = f"output in load case {case.load.name}"
                yield at_least("speed", subject, speed, case.wanted[0], "rpm", "the spec")
                yield at_most("speed", subject, speed, case.wanted[1], "rpm", "the spec")

    def checks_of(self, name: str) -> Iterable[Check]:
        """Return those of one connection, each in the load case that is worst for it."""
        if name in self.stages:
            return stage_checks(self.stages[name], self.conditions)
        if name in self.in_line:
            return _named(name, self.in_line[name].checks)
        space, drive = self.shafting.space, self.wrapped[name]
        loads = space.joints.carrying[space.plan.ties[name].shafts[0], name]
        if isinstance(drive, ChainDrive):
            chains = (rate_chain(drive, at.torque, at.speed) for at in loads if at.torque)
            return _worst(check for each in chains for check in each.checks)
        belts = (rate_belt(drive, at.torque, at.speed) for at in loads if at.torque)
        return _named(name, _worst(check for each in belts for check in each.checks))

    def asked(self, before: Asked) -> Asked:
        """Return what each failing connection must be chosen for, knowing its shafts."""
        asked = Asked()
        for name in (*self.stages, *self.wrapped):
            failed, needs = failures(self.checks_of(name)), before.get(name, Needs())
            if name in self.stages:
                if loaded := [check for check in failed if check.kind in _LOADED]:
                    asked[name] = _stronger(self.stages[name], loaded, needs)
            elif any(check.kind in ("hub_diameter", "hub_size") for check in failed):
                sizes, ends = self.shafting.space.sizes, self.shafting.space.plan.ends(name)
                first, second = (sizes[at.station[0]].outside(at.index) for at in ends)
                asked[name] = Needs(hubs=self.wrapped[name].hubs, bores=(first, second))
        return asked


def _stronger(stage: StageRating, failed: Sequence[Check], needs: Needs) -> Needs:
    if (tilt := float(stage.running.misalignment)) > needs.misalignment:
        return Needs(misalignment=_TILT_RESERVE * tilt)
    return Needs(reserve=needs.reserve * max(excess(failed), _LEAST_STRIDE))


def _hub_checks(fitting: Fitting) -> Iterable[Check]:
    if fitting.spline:
        return fitting.spline.checks
    if fitting.item.kind in IN_LINE or fitting.hub is None:
        return ()
    if fitting.item.kind == "gear":  # its rim stands for the hub's wall
        return (check for check in fitting.hub.checks if check.kind != "hub_wall")
    checks: tuple[Check, ...] = (fitting.piece or fitting.hub).checks
    return checks


def _named(name: str, checks: Iterable[Check]) -> list[Check]:
    return [replace(check, subject=f"{name}: {check.subject}") for check in checks]


def _worst(checks: Iterable[Check]) -> tuple[Check, ...]:
    """Keep the tightest of those that check one thing."""
    found: dict[tuple[str, str, str], Check] = {}
    for check in checks:
        key = check.kind, check.subject, check.bound
        found[key] = min(found.get(key, check), check, key=lambda each: each.margin)
    return tuple(found.values())


def rate_train(shafting: Shafting, cases: Sequence[Case], conditions: Conditions) -> Rating:
    space = shafting.space
    wrapped, in_line = dict[str, BeltDrive | ChainDrive](), dict[str, Clutch | Coupling]()
    for name, tie in space.plan.ties.items():
        first, second = (space.fittings[item.station] for item in space.plan.ends(name))
        if tie.kind in IN_LINE:
            in_line[name] = first.piece
        elif isinstance(drive := space.joints.chosen[name], BeltDrive | ChainDrive):
            hubs = first.discs[-1].diameter, second.discs[-1].diameter
            wrapped[name] = replace(drive, hubs=hubs)
    stages = {mesh.name: _stage(mesh, shafting, conditions) for mesh in shafting.train.connections}
    return Rating(shafting, tuple(cases), conditions, stages, wrapped, in_line)


def _stage(mesh: Mesh, shafting: Shafting, conditions: Conditions) -> StageRating:
    space = shafting.space
    pinion, wheel = (space.fittings[item.station].piece for item in space.plan.ends(mesh.name))
    stage = Stage(mesh, space.joints.gears(mesh.name).rules, (pinion, wheel))
    running = mounted_running(stage, shafting.ratings, conditions, _oil_grade(shafting))
    return rate_stage(stage, running, SUMP_LIMIT)


def _oil_grade(shafting: Shafting) -> int:
    """One oil serves all the gears, so it suits the slowest."""
    space = shafting.space
    slowest = min(
        pitch_line_speed(mesh.pair, at.speed)
        for mesh in shafting.train.connections
        for at in space.joints.carrying[mesh.shafts[0], mesh.name]
    )
    return space.plan.spec.oil_grade or int(viscosity_grade(slowest))
