"""Two keyed flanges on a spigot, with fitted bolts or bolts that grip by friction."""

import math
from collections.abc import Iterator
from typing import Any

from ..checks import Check, at_least
from ..frozen import frozen
from ..hardware.catalogue import screw_for
from ..keys.hubs import Hub
from ..numerics import round_up
from .bolts import BoltSize, Tightening, seat_pressure
from .coupling import Coupling

SPIGOT_GAP = 1.0  # mm before the spigot's end, so that the flanges meet
_LONGEST_SCREW = 200.0  # mm, of those that are threaded to the head


def bolt_force(torque: float, count: int, circle: float) -> float:
    """Return F = 2T/(z·D), across each bolt."""
    return 2 * torque / (count * circle)


def fillet(hubs: tuple[Hub, Hub]) -> float:
    """Return the radius between hub and flange."""
    return round_up(0.02 * max(hub.diameter for hub in hubs))


def least_circle(hubs: tuple[Hub, Hub], bolt: BoltSize) -> float:
    """Return the circle on which a socket spanner clears hub and fillet."""
    return max(hub.diameter for hub in hubs) + 2 * fillet(hubs) + bolt.socket


@frozen
class Flanges(Coupling):
    """The driver's hub includes the spigot. The driven hub begins behind the recess."""

    circle: float
    thickness: float

    @property
    def fitted(self) -> bool:
        return self.stated.bolting == "fitted"

    @property
    def diameter(self) -> float:
        return round_up(self.circle + self.bolt.socket)

    @property
    def length(self) -> float:
        return self.hubs[0].length + SPIGOT_GAP + self.hubs[1].length

    @property
    def spigot(self) -> float:
        """Unlike either hub in diameter, so that its fit is not taken for theirs."""
        return max(hub.diameter for hub in self.hubs) + 2

    @property
    def spigot_length(self) -> float:
        return min(round_up(0.03 * self.spigot + 1), math.floor(self.thickness / 3))

    @property
    def recess(self) -> float:
        """Its depth."""
        return self.spigot_length + SPIGOT_GAP

    @property
    def joint(self) -> float:
        """From the back of the driver's hub to where the flanges meet."""
        return self.hubs[0].length - self.spigot_length

    @property
    def hole(self) -> float:
        return self.bolt.shank if self.fitted else self.bolt.thread.clearance_hole

    @property
    def bolt_length(self) -> float:
        """Two turns stand out of the nut."""
        grip, beyond = 2 * self.thickness, self.bolt.nut_height + 2 * self.bolt.pitch
        if self.fitted:
            return round_up(grip + beyond, 5)
        return screw_for(self.bolt.thread, grip, beyond).length

    @property
    def shank_length(self) -> float:
        return self.bolt_length - self.bolt.fitted_thread_length(self.bolt_length)

    @property
    def bearing_length(self) -> float:
        """Of a fitted bolt's shank, in the flange under the nut."""
        return min(self.shank_length - self.thickness, self.thickness)

    @property
    def bolt_designation(self) -> str:
        size = f"M{self.bolt.diameter:g}x{self.bolt_length:g}"
        plain = "ISO 4017" if self.bolt_length <= _LONGEST_SCREW else "ISO 4014"
        return f"{'DIN 609' if self.fitted else plain} {size} {self.stated.bolt_class}"

    @property
    def tightening(self) -> Tightening:
        seat, pressure = (self.hole, self.bolt.face), seat_pressure(self.material, self.diameter)
        return Tightening(self.bolt, self.proof_stress, 2 * self.thickness, seat, pressure)

    @property
    def bolt_force(self) -> float:
        return bolt_force(self.torque, self.count, self.circle)

    @property
    def bolt_shear(self) -> float:
        return self.bolt_force / (math.pi / 4 * self.hole**2)

    @property
    def hole_pressure(self) -> float:
        return self.bolt_force / (self.hole * self.bearing_length)

    @property
    def slip_torque(self) -> float:
        return self.count * self.stated.friction * self.tightening.clamp_force * self.circle / 2

    @property
    def root(self) -> tuple[float, float]:
        """The diameter and the thickness of the flange's weakest ring."""
        return min(hub.diameter for hub in self.hubs), self.thickness - self.recess

    @property
    def flange_shear(self) -> float:
        diameter, thickness = self.root
        return 2 * self.torque / (math.pi * diameter**2 * thickness)

    @property
    def yield_point(self) -> float:
        return self.material.yield_point(self.diameter)

    @property
    def can_be_made(self) -> bool:
        """Whether the flanges stand on their hubs, and the bolts clear the hubs and each other."""
        corners = 1.16 * self.bolt.across_flats
        return (
            self.spigot_length >= 1
            and min(self.joint, self.hubs[1].length) > self.thickness + fillet(self.hubs)
            and self.circle >= least_circle(self.hubs, self.bolt) - self.bolt.socket + corners
            and self.circle * math.sin(math.pi / self.count) > corners
            and (not self.fitted or self.bearing_length > 0)
        )

    def joint_checks(self) -> Iterator[Check]:
        least, source = self.least_safety, "maximum shear stress"
        if self.fitted:
            shear = self.proof_stress / 2 / self.bolt_shear
            crushing = min(self.yield_point, self.proof_stress) / self.hole_pressure
            yield at_least("bolt", "coupling bolts, shear", shear, least, "", source)
            yield at_least("bolt", "coupling bolts, crushing", crushing, least, "", "even pressure")
        else:
            grip = self.slip_torque / self.torque
            yield at_least("torque", "coupling, against slipping", grip, least, "", "VDI 2230-1")
        safety = self.yield_point / 2 / self.flange_shear
        yield at_least("stress", "coupling flange, shear", safety, least, "", source)
        needed, socket = least_circle(self.hubs, self.bolt), self.bolt.socket
        apart = self.circle * math.sin(math.pi / self.count)
        yield at_least("spanner_room", "bolt circle", self.circle, needed, "mm", "a socket spanner")
        yield at_least("spanner_room", "bolt spacing", apart, socket, "mm", "a socket spanner")

    def result(self) -> dict[str, Any]:
        own: dict[str, Any] = {
            "bolting": self.stated.bolting,
            "bolt_circle_mm": self.circle,
            "bolt_force_N": self.bolt_force,
            "flange_thickness_mm": self.thickness,
            "spigot_mm": self.spigot,
        }
        if self.fitted:
            own |= {"bolt_shear_MPa": self.bolt_shear, "hole_pressure_MPa": self.hole_pressure}
        else:
            own["slip_torque_Nm"] = self.slip_torque / 1e3
        return super().result() | own

    def pins(self) -> dict[str, Any]:
        return super().pins() | {"bolt_circle": self.circle, "flange_thickness": self.thickness}
