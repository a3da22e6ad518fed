"""Bearing covers: a spigot holds the outer ring, and a seal sits in those that a shaft passes."""

import cmath
import math
from dataclasses import replace
from functools import cache

from ..bearings.catalogue import Bearing
from ..frozen import frozen
from ..hardware.catalogue import nearest_thread, screw_for
from ..hardware.parts import Screw, Seal
from ..numerics import round_up
from .proportions import ENGAGEMENT, HEAD_ROOM, iron_mass

# The largest bearing diameter for each thread, and the count of screws.
_SCREWS = (
    *((40, 4, 4), (52, 5, 4), (90, 6, 4), (130, 8, 6), (180, 10, 6)),
    *((260, 12, 8), (400, 16, 8), (600, 20, 12), (math.inf, 24, 16)),
)
_LEAST_SPIGOT = 4.0
_SEAL_LIP = 2.0  # the wall that the seal is pressed against
_RUNNING_GAP = 1.0  # between the cover and the shaft


@frozen
class Cover:
    """Lengths along the axis run outward from the face of the housing."""

    diameter: float
    thickness: float
    spigot_diameter: float
    spigot_length: float
    recess_diameter: float
    plate: float  # the thickness left outside the recess
    seal: Seal | None
    screw: Screw  # its head is sunk
    screw_circle: float
    screw_count: int

    @property
    def shaft_hole(self) -> float:
        return self.seal.shaft_diameter + 2 * _RUNNING_GAP if self.seal else 0.0

    @property
    def counterbore(self) -> float:
        return self.screw.thread.head_diameter + 1

    @property
    def thread_depth(self) -> float:
        """Of full thread in the housing, with room for a long screw in a thin cover."""
        return self.screw.length - self.screw.grip + round_up(self.screw.thread.diameter / 8)

    @property
    def tapped_depth(self) -> float:
        """Of the drilled holes in the housing, with room for the tap to run out."""
        return round_up(self.thread_depth + self.screw.thread.diameter / 2)

    @property
    def screw_points(self) -> tuple[complex, ...]:
        step = math.tau / self.screw_count
        radius = self.screw_circle / 2
        return tuple(cmath.rect(radius, step * (index + 0.5)) for index in range(self.screw_count))

    @property
    def mass(self) -> float:
        recess, grip = self.spigot_length + self.thickness - self.plate, self.screw.grip
        mass = iron_mass(self.diameter, self.thickness)
        mass += iron_mass(self.spigot_diameter, self.spigot_length)
        mass -= iron_mass(self.recess_diameter, recess) + iron_mass(self.shaft_hole, self.plate)
        if self.seal:
            mass -= iron_mass(self.seal.outer_diameter, self.seal.width, self.shaft_hole)
        hole = iron_mass(self.screw.thread.clearance_hole, grip)
        return mass - self.screw_count * (hole + iron_mass(self.counterbore, self.thickness - grip))

    def with_spigot(self, length: float) -> "Cover":
        return replace(self, spigot_length=round(length, 6))


def _screws(bore: float) -> tuple[int, int]:
    return next((size, count) for limit, size, count in _SCREWS if bore <= limit)


def _screw_circle(bore: float) -> float:
    return round_up(bore + 2.2 * _screws(bore)[0])


@cache
def cover_diameter(bore: float) -> float:
    head = nearest_thread(_screws(bore)[0]).head_diameter
    return round_up(_screw_circle(bore) + head + 1 + 2 * HEAD_ROOM, 2)


def outer_ring_shoulder(bearing: Bearing) -> float:
    """Return the bore of a shoulder that holds the outer ring; deeper than thin series ask."""
    if bearing.type == "tapered":  # its cage stands proud, so the catalogue's bore is kept
        return bearing.housing_abutment
    quarter = bearing.outer_diameter - (bearing.outer_diameter - bearing.bore) / 4
    return float(math.floor(min(bearing.housing_abutment, quarter)))


@cache
def shortest_cover(bearing: Bearing, seal: Seal | None, stub: float) -> Cover:
    """Return the cover whose recess just clears a bearing seat that runs on by `stub`."""
    bore = bearing.outer_diameter
    size, count = _screws(bore)
    thread = nearest_thread(size)
    grip = round_up(0.6 * size)
    thickness = grip + thread.head_height + 1
    plate = seal.width + _SEAL_LIP if seal else round_up(max(4.0, 0.05 * bore))
    return Cover(
        diameter=cover_diameter(bore),
        thickness=max(thickness, plate),
        spigot_diameter=bore,
        spigot_length=max(
            _LEAST_SPIGOT,
            max(stub, bearing.cage_clearance) + 2 * _RUNNING_GAP + min(plate - thickness, 0),
        ),
        recess_diameter=outer_ring_shoulder(bearing),
        plate=plate,
        seal=seal,
        screw=screw_for(thread, grip, ENGAGEMENT * size),
        screw_circle=_screw_circle(bore),
        screw_count=count,
    )
