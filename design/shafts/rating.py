"""Rates one shaft, with its bearings and keys, in every load case and both senses."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise, product

from ..bearings.catalogue import Bearing
from ..bearings.life import paired_thrusts
from ..bearings.rating import BearingLoad, BearingRating, bearing_checks, rate_bearing
from ..checks import Check, at_least, at_most
from ..conditions import Conditions
from ..drivetrain import Drive, Drivetrain, Mesh, OutsideLoad
from ..frozen import frozen
from ..keys.rating import KeyRating, key_checks, rate_key
from ..steels import Strength
from .fatigue import Stress, endurance_limit, notch_stress, soderberg_safety, yield_safety
from .notches import Notch, notches
from .shaft import Shaft
from .statics import Bend, PointLoad, SectionLoad, Statics, elastic_line, solve

Lines = Sequence[tuple[Drive, dict[float, Bend]]]

# Shigley, table 7-2, at the strict end of each range.
BEARING_SLOPE = {"ball": 0.001, "cylindrical": 0.0008, "tapered": 0.0005}
GEAR_SLOPE = 0.0005
STIFFNESS_SOURCE = "Shigley, table 7-2"


@frozen
class NotchRating:
    """A notch in the load case that is worst for it."""

    notch: Notch
    load: SectionLoad  # nominal
    stress: Stress  # nominal
    endurance_limit: float
    fatigue_safety: float
    yield_safety: float
    drive: int  # the index of that case
    yield_load: SectionLoad  # nominal, of the case that is worst for yield
    yield_stress: Stress


@frozen
class ShaftRating:
    """The bending is found when it is asked for: a shaft that is too weak grows without it."""

    shaft: Shaft
    speed: float  # rpm; the highest
    torque: float  # N·mm; the highest nominal
    drives: tuple[Drive, ...]
    statics: tuple[Statics, ...]  # nominal, one for each drive
    notches: tuple[NotchRating, ...]
    bearings: tuple[BearingRating, BearingRating]
    keys: tuple[KeyRating, ...]
    meshes: tuple[Mesh, ...]  # of the whole drivetrain
    service: Conditions

    @cached_property
    def lines(self) -> tuple[dict[float, Bend], ...]:
        """Nominal, one for each drive."""
        return tuple(elastic_line(solved, self.shaft.profile.steps) for solved in self.statics)

    @cached_property
    def stiffness(self) -> tuple[Check, ...]:
        lines = [*zip(self.drives, self.lines, strict=True)]
        return tuple(_stiffness(self.shaft, lines, self.meshes, self.service))

    @property
    def fatigue_safety(self) -> float:
        return min(notch.fatigue_safety for notch in self.notches)


def rate_shaft(
    shaft: Shaft, drives: Sequence[Drive], train: Drivetrain, service: Conditions
) -> ShaftRating:
    for load in (load for load in train.outside if load.shaft == shaft.name):
        drives = [each for drive in drives for each in _with_outside_load(shaft, drive, load)]
    statics = tuple(_statics(shaft, drive) for drive in drives)
    strength, bearings = shaft.strength, [support.bearing for support in shaft.supports]
    first, second = (
        rate_bearing(bearing, [*bearing_loads(bearings, index, drives, statics)], service)
        for index, bearing in enumerate(bearings)
    )
    return ShaftRating(
        shaft=shaft,
        speed=max(abs(drive.speed) for drive in drives),
        torque=max(abs(drive.torque) for drive in drives),
        drives=tuple(drives),
        statics=statics,
        notches=tuple(_rate_notches(shaft, strength, statics, service)),
        bearings=(first, second),
        keys=tuple(
            rate_key(key, _passed_torque(key.start, key.end, drives), strength.yield_point)
            for key in shaft.keys
        ),
        meshes=train.connections,
        service=service,
    )


def _statics(shaft: Shaft, drive: Drive) -> Statics:
    first, second = shaft.supports
    pushed = 1 if sum(load.thrust for load in drive.loads) > 0 else -1
    return solve(drive.loads, (first.x, second.x), locating=int(pushed in second.stops))


def _with_outside_load(shaft: Shaft, drive: Drive, load: OutsideLoad) -> Iterator[Drive]:
    """Yield the drive with the load pointing each way that could be the worst."""
    directions = [cmath.rect(1, load.direction or 0.0)]
    if load.direction is None and load.radial:
        # Along and against what the gears put on each bearing.
        reactions = (at.force for at in _statics(shaft, drive).reactions)
        directions = [way * cmath.rect(1, cmath.phase(at)) for at in reactions for way in (1, -1)]
    thrusts = sorted({load.axial, -load.axial})
    first = drive.variant * len(directions) * len(thrusts)  # a shaft may have several such loads
    for variant, (direction, thrust) in enumerate(product(directions, thrusts)):
        added = PointLoad(load.x, load.radial * direction, thrust)
        yield replace(drive, loads=(*drive.loads, added), variant=first + variant)


def bearing_loads(
    bearings: Sequence[Bearing], index: int, drives: Sequence[Drive], statics: Sequence[Statics]
) -> Iterator[BearingLoad]:
    first, second = bearings
    for drive, solved in zip(drives, statics, strict=True):
        radial = [abs(reaction.force) for reaction in solved.reactions]
        axial = abs(solved.reactions[index].thrust)
        if first.type == second.type == "tapered":
            thrust = sum(load.thrust for load in drive.loads)
            # An outside load of unknown direction: its mate's load is taken at its worst too.
            radial[1 - index] = max(
                abs(other.reactions[1 - index].force)
                for each, other in zip(drives, statics, strict=True)
                if each.sense == drive.sense and each.case is drive.case
            )
            axial = paired_thrusts(first, second, radial[0], radial[1], thrust)[index]
        # Damage adds up within one way of running, and the worst way sets the life.
        way = drive.sense * (1 + drive.variant)
        share, speed = drive.case.share, abs(drive.speed)
        yield BearingLoad(way, share, speed, radial[index], axial, radial[1 - index])


def _passed_torque(start: float, end: float, drives: Sequence[Drive]) -> float:
    loads = (load for drive in drives for load in drive.loads if start <= load.x <= end)
    return max((abs(load.torque) for load in loads), default=0.0)


def _rate_notches(
    shaft: Shaft, strength: Strength, statics: Sequence[Statics], service: Conditions
) -> Iterator[NotchRating]:
    for notch in notches(shaft.profile, strength):
        loads = [solved.worst(notch.start, notch.end) for solved in statics]
        yield rate_notch(notch, loads, strength, service)


def rate_notch(
    notch: Notch, loads: Sequence[SectionLoad], strength: Strength, service: Conditions
) -> NotchRating:
    """Rate a notch under its nominal load in each case."""
    endurance = endurance_limit(strength.tensile, notch.diameter, service.reliability)
    cases, peaks = [], []
    for drive, load in enumerate(loads):
        stress = notch_stress(load, notch.diameter, notch.bending, notch.torsion)
        cycled = stress
        if service.reversing:  # then torque and thrust alternate, as bending does
            scale = strength.yield_point / endurance
            cycled = Stress(stress.bending, scale * stress.shear, scale * stress.axial)
        safety = soderberg_safety(cycled, endurance, strength.yield_point)
        cases.append((safety, load, stress, drive))
        peaks.append((yield_safety(stress, strength.yield_point), load, stress))
    safety, load, stress, drive = min(cases)
    least_yield, peak_load, peak_stress = min(peaks)
    fatigue, peak = safety / service.application_factor, least_yield / service.peak_factor
    return NotchRating(notch, load, stress, endurance, fatigue, peak, drive, peak_load, peak_stress)


def deflection_limit(module: float) -> float:
    """Return the deflection [mm] allowed at a gear; the table's gaps take the stricter value."""
    return 0.254 if module > 25.4 / 10 else 0.127 if module >= 25.4 / 19 else 0.076


def swept(lines: Lines, x: float, name: str) -> dict[tuple[str, int], tuple[complex, float]]:
    """Return the circle that a slope or a deflection sweeps as an outside load turns.

    There is one, as centre and radius, for each load case and sense.
    """
    found = defaultdict(list)
    for drive, line in lines:
        if x in line:
            found[drive.case.name, drive.sense].append(getattr(line[x], name))
    centres = {way: sum(values) / len(values) for way, values in found.items()}
    return {way: (centre, abs(found[way][0] - centre)) for way, centre in centres.items()}


def _stiffness(
    shaft: Shaft, lines: Lines, meshes: Sequence[Mesh], service: Conditions
) -> Iterator[Check]:
    def largest(x: float, name: str) -> float:
        circles = swept(lines, x, name).values()
        return service.application_factor * max(abs(centre) + radius for centre, radius in circles)

    def slope(subject: str, x: float, limit: float) -> Check:
        worst = largest(x, "slope")
        return at_most("slope", subject, 1e3 * worst, 1e3 * limit, "mrad", STIFFNESS_SOURCE)

    for index, support in enumerate(shaft.supports):
        yield slope(bearing_name(shaft, index), support.x, BEARING_SLOPE[support.bearing.type])
    for mesh in meshes:
        if shaft.name in mesh.shafts:
            subject = f"{shaft.name} shaft at {mesh.name}"
            yield slope(subject, mesh.x, GEAR_SLOPE)
            worst, limit = largest(mesh.x, "deflection"), deflection_limit(mesh.pair.pinion.module)
            yield at_most("deflection", subject, worst, limit, "mm", STIFFNESS_SOURCE)


def bearing_name(shaft: Shaft, index: int) -> str:
    return f"{shaft.name} bearing {'AB'[index]} ({shaft.supports[index].bearing.designation})"


def notch_checks(subject: str, rated: NotchRating, service: Conditions) -> Iterator[Check]:
    fatigue, peak = "Soderberg, maximum shear", "von Mises at the notch, peak load"
    yield at_least("shaft_fatigue", subject, rated.fatigue_safety, service.safety, "", fatigue)
    yield at_least("shaft_yield", subject, rated.yield_safety, service.safety, "", peak)


def shaft_checks(rating: ShaftRating, service: Conditions) -> Iterator[Check]:
    """Yield every check of a shaft and of what is mounted on it."""
    shaft = rating.shaft
    for rated in rating.notches:
        if math.isfinite(rated.fatigue_safety):  # beyond the last load a notch carries nothing
            notch = rated.notch
            subject = f"{shaft.name} shaft, {notch.name} at x = {notch.start:g}"
            yield from notch_checks(subject, rated, service)
    yield from rating.stiffness
    for index, bearing in enumerate(rating.bearings):
        yield from bearing_checks(bearing_name(shaft, index), bearing, service)
    for key in rating.keys:
        yield from key_checks(key, service)
    yield from _mounting_checks(shaft)


def _mounting_checks(shaft: Shaft) -> Iterator[Check]:
    subject, steps = f"{shaft.name} shaft", shaft.profile.steps
    held = [
        sum(way in at.stops[: at.bearing.thrust_directions] for at in shaft.supports)
        for way in (-1, 1)
    ]
    wrong, rule = sum(count != 1 for count in held), "one bearing holds it in each direction"
    yield at_most("axial_location", subject, wrong, 0, "directions not held once", rule)

    rises = [right.diameter - left.diameter for left, right in pairwise(steps)]
    ways = [rise > 0 for rise in rises if rise]
    hollows = sum(after and not before for before, after in pairwise(ways))
    yield at_most("assembly", subject, hollows, 0, "hollows", "diameters rise from both ends")

    for teeth in (step for step in steps if step.role == "teeth"):
        beside = max(step.diameter for step in steps if step is not teeth)
        rule = "the hob passes over the whole shaft"
        yield at_most("cutter_runout", subject, beside, teeth.diameter, "mm", rule)

    for index, journal in enumerate(shaft.journals):
        support, name = journal.support, bearing_name(shaft, index)
        bearing, seat = support.bearing, shaft.profile.step_at(support.middle)
        shoulder = steps[steps.index(seat) - support.outward].diameter
        abutment = journal.spacer.nose_diameter if journal.spacer else shoulder
        yield at_least("abutment", name, abutment, bearing.abutment[0], "mm", "catalogue")
        if not journal.spacer:
            fillet = seat.corners[1 - index]
            yield at_most("fillet", name, fillet, bearing.largest_fillet, "mm", "catalogue")
