"""The one drivetrain model: parallel shafts, the connections between them, and load cases.

Shafts lie along x. A position or a force across them is the complex number y + i·z. Speed and
torque are positive about +x. A connection's force follows from the torque that drives it.
A reducer states no efficiencies, so its loads err on the high side.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from .frozen import frozen
from .gears.geometry import Pair
from .shafts.statics import PointLoad

# A drive may be installed to turn either way, so each load case is rated in both senses.
SENSES = (1, -1)


@frozen
class Port:
    """Where torque enters or leaves."""

    shaft: str
    x: float
    share: float = 1.0  # of the power, in proportion to the other outputs that are driven
    name: str = ""


@frozen
class Mesh:
    """A gear pair whose pinion, on the first shaft, drives."""

    name: str
    shafts: tuple[str, str]
    x: float
    pair: Pair
    efficiency: float = 1.0

    @property
    def speed_ratio(self) -> float:
        """Driving speed over driven speed; negative, since external gears reverse."""
        return -float(self.pair.ratio)

    def loads(self, torque: float, towards: complex) -> tuple[PointLoad, PointLoad]:
        """Return the loads on both shafts, from the driving torque and the line of centres."""
        pair = self.pair
        radius = float(pair.working_diameter) / 2
        tangential = torque / radius
        radial = abs(tangential) * math.tan(pair.working_pressure_angle)
        force = towards * complex(radial, tangential)
        # A right-hand driver is pushed the way a right-hand screw would travel.
        thrust = torque * float(pair.pinion.twist)
        on_driver = PointLoad(self.x, -force, thrust, towards * radius * thrust, -torque)
        wheel_couple = towards * (float(pair.centre_distance) - radius) * thrust
        return on_driver, PointLoad(self.x, force, -thrust, wheel_couple, torque * self.speed_ratio)


@frozen
class Link:
    """A belt, a chain, a coupling or a clutch. Both of its shafts turn the same way."""

    name: str
    shafts: tuple[str, str]
    places: tuple[float, float]  # x on each shaft
    speed_ratio: float = 1.0  # driving speed over driven speed, with any slip
    efficiency: float = 1.0
    # The force on the driver under a signed torque, with the line of centres as its real axis.
    pull: Callable[[float], complex] | None = None

    def loads(self, torque: float, towards: complex) -> tuple[PointLoad, PointLoad]:
        force = towards * self.pull(torque) if self.pull else 0j
        return (
            PointLoad(self.places[0], force, torque=-torque),
            PointLoad(self.places[1], -force, torque=torque * self.speed_ratio),
        )


@frozen
class OutsideLoad:
    """A nominal force on a shaft end, from a pulley or a sprocket. Its thrust acts either way."""

    shaft: str
    x: float
    radial: float
    axial: float
    direction: float | None  # from +y towards +z; None for the worst


@frozen
class Pull:
    """A nominal force of known direction on a shaft. Each of its states is rated."""

    name: str
    shaft: str
    x: float
    states: tuple[tuple[complex, complex], ...]  # under a positive and under a negative torque


@frozen
class LoadCase:
    name: str
    share: float  # of the life
    speed: float  # rpm, at the source
    torque: float  # N·mm, nominal, at the source
    engaged: tuple[str, ...]  # connections, each after the one that drives its shaft


@frozen
class Drivetrain:
    axes: tuple[tuple[str, complex], ...]
    connections: tuple[Mesh, ...]
    source: Port
    sink: Port
    cases: tuple[LoadCase, ...]
    outside: tuple[OutsideLoad, ...] = ()
    links: tuple[Link, ...] = ()
    more_sinks: tuple[Port, ...] = ()
    efficiencies: tuple[tuple[str, float], ...] = ()  # of each shaft's bearings, seals and oil
    senses: tuple[int, ...] = SENSES
    pulls: tuple[Pull, ...] = ()

    @property
    def sinks(self) -> tuple[Port, ...]:
        return self.sink, *self.more_sinks

    def axis(self, shaft: str) -> complex:
        return dict(self.axes)[shaft]


@frozen
class Drive:
    """What one shaft carries in one load case and one sense of rotation, at nominal load."""

    case: LoadCase
    sense: int
    speed: float
    torque: float
    loads: tuple[PointLoad, ...]  # where the power enters, where it leaves, then any other
    variant: int = 0  # of the ways in which an outside load may point
    names: tuple[str, ...] = ()  # the port, connection or pull of each load that has one

    def load_of(self, name: str) -> PointLoad:
        return self.loads[self.names.index(name)]


def follow_power(train: Drivetrain) -> dict[str, list[Drive]]:
    """Return every shaft's drives: one for each load case that turns it, in each sense."""
    drives: dict[str, list[Drive]] = {name: [] for name, _ in train.axes}
    for case in train.cases:
        for sense in train.senses:
            for shaft, drive in _follow_case(train, case, sense).items():
                drives[shaft].append(drive)
    for pull in train.pulls:
        drives[pull.shaft] = [each for drive in drives[pull.shaft] for each in _pulled(drive, pull)]
    return drives


def _pulled(drive: Drive, pull: Pull) -> Iterator[Drive]:
    for variant, forces in enumerate(pull.states, drive.variant * len(pull.states)):
        loads = *drive.loads, PointLoad(pull.x, forces[drive.torque < 0])
        yield replace(drive, loads=loads, names=(*drive.names, pull.name), variant=variant)


def _follow_case(train: Drivetrain, case: LoadCase, sense: int) -> dict[str, Drive]:
    known: dict[str, Mesh | Link] = {at.name: at for at in train.connections}
    known |= {at.name: at for at in train.links}
    engaged = [known[name] for name in case.engaged]
    shares, efficiencies = _shares(train, case, engaged), dict(train.efficiencies)

    def follow(shaft: str, speed: float, name: str, load: PointLoad) -> Iterator[tuple[str, Drive]]:
        torque = load.torque * efficiencies.get(shaft, 1.0)
        names, loads = [name], [load._replace(torque=torque)]
        whole = shares[shaft] or 1.0  # a shaft with no output behind it idles
        for connection in (at for at in engaged if at.shafts[0] == shaft):
            driven = connection.shafts[1]
            between = train.axis(driven) - train.axis(shaft)
            towards = between / abs(between) if between else 0j
            leaving, passed = connection.loads(torque * (shares[driven] / whole), towards)
            passed = passed._replace(torque=passed.torque * connection.efficiency)
            yield from follow(driven, speed / connection.speed_ratio, connection.name, passed)
            names.append(connection.name)
            loads.append(leaving)
        for port in (at for at in train.sinks if at.shaft == shaft):
            names.append(port.name)
            loads.append(PointLoad(port.x, torque=-torque * (port.share / whole)))
        yield shaft, Drive(case, sense, speed, torque, tuple(loads), names=tuple(names))

    entering = PointLoad(train.source.x, torque=sense * case.torque)
    return dict(follow(train.source.shaft, sense * case.speed, train.source.name, entering))


def _shares(train: Drivetrain, case: LoadCase, engaged: list[Mesh | Link]) -> dict[str, float]:
    """Return, for each shaft that turns, the shares of all the outputs that it feeds."""
    turning = [train.source.shaft]
    for connection in engaged:
        driver, driven = connection.shafts
        if driver not in turning:
            raise ValueError(f"{case.name}: nothing drives {driver}, which {connection.name} needs")
        if driven in turning:
            raise ValueError(f"{case.name}: {connection.name} closes a loop, which locks")
        turning.append(driven)
    shares = {name: sum(at.share for at in train.sinks if at.shaft == name) for name in turning}
    for connection in reversed(engaged):
        shares[connection.shafts[0]] += shares[connection.shafts[1]]
    if not shares[train.source.shaft]:
        raise ValueError(f"{case.name}: the power ends at {turning[-1]}, not at {train.sink.shaft}")
    return shares
