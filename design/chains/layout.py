"""A chain on its two sprockets, and the force that it puts on their shafts. In mm, N and N·mm."""

import cmath
import math

from ..belts.loop import Loop
from ..frozen import frozen
from .catalogue import RollerChain
from .length import centres_for, links_for
from .sprocket import Sprocket

SAG = 0.02  # of the slack span, as a share of its length
EASING = 0.002  # the share by which shafts are set closer than a taut chain, to let it sag
GRAVITY = 9.80665


@frozen
class Layout:
    """Pairs are driver first."""

    chain: RollerChain
    teeth: tuple[int, int]
    links: int
    centre_distance: float  # no more than `taut_distance`

    @property
    def sprockets(self) -> tuple[Sprocket, Sprocket]:
        return Sprocket(self.chain, self.teeth[0]), Sprocket(self.chain, self.teeth[1])

    @property
    def ratio(self) -> float:
        return self.teeth[1] / self.teeth[0]

    @property
    def pitches(self) -> float:
        """Between the centres."""
        return self.centre_distance / self.chain.pitch

    @property
    def taut_distance(self) -> float:
        return self.chain.pitch * centres_for(self.links, self.teeth)

    @property
    def eased_distance(self) -> float:
        """Where to set the shafts of a new chain that has no tensioner."""
        return (1 - EASING) * self.taut_distance

    @property
    def spare_links(self) -> float:
        return self.links - links_for(self.pitches, self.teeth)

    @property
    def needs_tensioner(self) -> bool:
        return self.centre_distance < (1 - 2 * EASING) * self.taut_distance

    @property
    def loop(self) -> Loop:
        """The line of the pins."""
        driver, driven = self.sprockets
        return Loop((driver.pitch_diameter, driven.pitch_diameter), self.centre_distance)

    @property
    def chain_mass(self) -> float:
        return self.chain.mass_per_metre * self.links * self.chain.pitch / 1e3

    @property
    def sag_tension(self) -> float:
        """Of a level span, q·g·l²/(8·f). A steep one has less."""
        return self.chain.mass_per_metre * GRAVITY * self.loop.span / 1e3 / (8 * SAG)

    def chain_speed(self, speed: float) -> float:
        """Return m/s on the driver's pitch circle, from its rpm."""
        return math.pi * self.sprockets[0].pitch_diameter * speed / 60e3

    def pull(self, torque: float) -> float:
        """Return the force that a torque on the driver adds to the tight span."""
        return 2 * abs(torque) / self.sprockets[0].pitch_diameter

    def shaft_force(self, torque: float) -> complex:
        """Return the force on the driver's shaft; the driven shaft takes the opposite one.

        The real axis points at the driven shaft, and a positive torque turns the driver from
        there towards the imaginary axis. Centrifugal tension stays in the chain.
        """
        tight = cmath.rect(1, self.loop.slope if torque >= 0 else -self.loop.slope)
        return self.pull(torque) * tight + 2 * self.sag_tension * tight.real


def least_centre_distance(chain: RollerChain, teeth: tuple[int, int]) -> float:
    """Return the distance at which the sprockets, with the chain on them, would touch."""
    return sum(Sprocket(chain, each).outer_diameter for each in teeth) / 2
