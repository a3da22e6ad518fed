"""Two half shells, screwed together over both shaft ends.

Friction alone must carry the torque, and so must the keys: they do not share it.
"""

import math
from collections.abc import Iterator
from typing import Any

from ..checks import Check, at_least
from ..frozen import frozen
from ..hardware.catalogue import screw_for
from ..hardware.parts import Screw
from ..numerics import round_up
from .bolts import BoltSize, Tightening, seat_pressure
from .coupling import Coupling

SPLIT = 1.0  # mm between the halves, which must bear on the shafts and not on each other
_ENGAGEMENT = 1.5  # thread diameters
_RIB = 2.0  # mm between two counterbores


def greatest_bolt_force(pressure: float, length: float, bore: float, count: int) -> float:
    """Return F = p·L·d/z, with the length and the bolts of one shaft end."""
    return pressure * length * bore / count


def friction_torque(friction: float, count: int, force: float, bore: float) -> float:
    """Return T = μ·z·F·d·π/2, for even pressure and the bolts of one shaft end."""
    return friction * count * force * bore * math.pi / 2


def counterbore(bolt: BoltSize) -> float:
    return round_up(bolt.thread.head_diameter + 1.5)


def least_hub_length(bolt: BoltSize, count: int) -> float:
    return count // 4 * (counterbore(bolt) + _RIB) + _RIB


def offset(bore: float, bolt: BoltSize) -> float:
    """Return the distance from the axis to each row of screws."""
    return round_up((bore + bolt.thread.clearance_hole) / 2 + bolt.diameter / 4)


def screw_of(bore: float, bolt: BoltSize) -> Screw:
    """Return a screw whose seat is high enough to make a stiff lug."""
    grip = round_up(max(1.2 * bolt.diameter, 0.35 * bore)) + SPLIT
    return screw_for(bolt.thread, grip, _ENGAGEMENT * bolt.diameter)


def muff_diameter(bore: float, bolt: BoltSize) -> float:
    """Return the least that hides the screws' heads and ends."""
    screw, thread, across = screw_of(bore, bolt), bolt.thread, offset(bore, bolt)
    head = math.hypot(across + thread.head_diameter / 2, screw.grip + thread.head_height)
    end = math.hypot(across + thread.diameter / 2, screw.length - screw.grip + SPLIT)
    return round_up(2 * max(head, end, bore))


@frozen
class Muff(Coupling):
    """Each of its `hubs` is the part of it on one shaft."""

    @property
    def bore(self) -> float:
        return self.hubs[0].bore

    @property
    def diameter(self) -> float:
        return self.hubs[0].diameter

    @property
    def length(self) -> float:
        return self.hubs[0].length + self.hubs[1].length

    @property
    def shorter(self) -> float:
        return min(hub.length for hub in self.hubs)

    @property
    def screw(self) -> Screw:
        return screw_of(self.bore, self.bolt)

    @property
    def bolt_designation(self) -> str:
        return f"{self.screw.designation} {self.stated.bolt_class}"

    @property
    def places(self) -> tuple[tuple[float, float], ...]:
        """Of the screws: across the axis, and along it from the driver's end."""
        rows, across = self.count // 4, offset(self.bore, self.bolt)
        return tuple(
            (side * across, round(start + hub.length * (row + 0.5) / rows, 1))
            for start, hub in zip((0, self.hubs[0].length), self.hubs, strict=True)
            for row in range(rows)
            for side in (-1, 1)
        )

    @property
    def tightening(self) -> Tightening:
        thread, allowed = self.bolt.thread, self.stated.allowable_pressure
        most = greatest_bolt_force(allowed, self.shorter, self.bore, self.count // 2)
        seat = thread.clearance_hole, thread.head_diameter
        pressure = seat_pressure(self.material, self.diameter)
        return Tightening(self.bolt, self.proof_stress, self.screw.grip, seat, pressure, most)

    @property
    def pressure(self) -> float:
        """On the shaft, at the greatest preload."""
        return self.tightening.preload / greatest_bolt_force(
            1, self.shorter, self.bore, self.count // 2
        )

    @property
    def slip_torque(self) -> float:
        force = self.tightening.clamp_force
        return friction_torque(self.stated.friction, self.count // 2, force, self.bore)

    def joint_checks(self) -> Iterator[Check]:
        grip, least = self.slip_torque / self.torque, self.least_safety
        yield at_least("torque", "coupling, against slipping", grip, least, "", "VDI 2230-1")

    def result(self) -> dict[str, Any]:
        own = {"pressure_MPa": self.pressure, "slip_torque_Nm": self.slip_torque / 1e3}
        return super().result() | own

    @property
    def not_checked(self) -> tuple[str, ...]:
        return (*super().not_checked, "bending of the muff's shells, and its tapped threads")
