"""A stepped shaft on two simple supports: reactions, inner loads and the elastic line.

Both planes are solved at once, as complex numbers y + i·z. Units: mm, N, N·mm, MPa, radians.
Euler-Bernoulli bending; shear deformation and the shaft's own weight are left out.
"""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..frozen import frozen
from ..steels import STEEL_MODULUS
from .profile import Step


class PointLoad(NamedTuple):
    x: float
    force: complex = 0j
    thrust: float = 0.0
    couple: complex = 0j  # the thrust times its offset from the axis
    torque: float = 0.0


class SectionLoad(NamedTuple):
    """Magnitudes of the loads inside the shaft."""

    moment: float
    torque: float
    axial: float = 0.0


class Bay(NamedTuple):
    """The stretch between two loads, over which only the moment changes."""

    start: float
    end: float
    first_moment: complex
    shear: complex
    torque: float
    axial: float

    def moment(self, x: float) -> complex:
        return self.first_moment + self.shear * (x - self.start)


@frozen
class Statics:
    reactions: tuple[PointLoad, ...]  # along x; beam.py finds them for other supports
    bays: tuple[Bay, ...]

    def worst(self, start: float, end: float) -> SectionLoad:
        """Return the largest moment, torque and axial force from start to end, ends included."""
        moment = torque = axial = 0.0
        # Comparisons stand in for `max` and `min`: this is the innermost loop of the search.
        for low, high, first, shear, twist, thrust in self.bays:
            if low <= end and start <= high:
                left = abs(first + shear * (start - low) if start > low else first)
                right = abs(first + shear * ((end if end < high else high) - low))
                moment = max(moment, left, right)
                torque = abs(twist) if abs(twist) > torque else torque
                axial = abs(thrust) if abs(thrust) > axial else axial
        return SectionLoad(moment, torque, axial)


def solve(loads: Iterable[PointLoad], supports: tuple[float, float], locating: int = 0) -> Statics:
    """Return the statics of a shaft whose thrust is taken by the support of index `locating`."""
    applied = list(loads)
    left, right = supports
    at_left = sum(load.force * (right - load.x) + load.couple for load in applied) / (left - right)
    at_right = -sum(load.force for load in applied) - at_left
    thrust = -sum(load.thrust for load in applied)
    reactions = (
        PointLoad(left, at_left, 0.0 if locating else thrust),
        PointLoad(right, at_right, thrust if locating else 0.0),
    )
    return balanced(applied, reactions)


def balanced(applied: Iterable[PointLoad], reactions: tuple[PointLoad, ...]) -> Statics:
    """Return the statics of loads whose reactions are known."""
    bays, moment, shear, torque, axial = [], 0j, 0j, 0.0, 0.0
    for load, following in pairwise(sorted((*applied, *reactions), key=lambda load: load.x)):
        shear, torque, axial = shear + load.force, torque + load.torque, axial + load.thrust
        bays.append(Bay(load.x, following.x, moment + load.couple, shear, torque, axial))
        moment = bays[-1].moment(following.x)
    return Statics(reactions, tuple(bays))


class Bend(NamedTuple):
    deflection: complex
    slope: complex


def elastic_line(
    statics: Statics, steps: Sequence[Step], modulus: float = STEEL_MODULUS
) -> dict[float, Bend]:
    """Return deflection and slope at every load and step, by exact integration of M/EI."""
    line = {statics.bays[0].start: Bend(0j, 0j)}
    deflection = slope = 0j
    for bay in statics.bays:
        for step in steps:
            if step.end <= bay.start or step.start >= bay.end:
                continue
            start, end = max(bay.start, step.start), min(bay.end, step.end)
            if start < end:
                stiffness, length = modulus * step.second_moment, end - start
                first, last = bay.moment(start) / stiffness, bay.moment(end) / stiffness
                deflection += length * (slope + length * (2 * first + last) / 6)
                slope += length * (first + last) / 2
                line[end] = Bend(deflection, slope)
    left, right = statics.reactions[0].x, statics.reactions[-1].x
    lift, tilt = line[left]  # a lone support is a clamp
    if left != right:
        tilt = (line[right].deflection - lift) / (right - left)
    return {
        x: Bend(bend.deflection - lift - tilt * (x - left), bend.slope - tilt)
        for x, bend in line.items()
    }
