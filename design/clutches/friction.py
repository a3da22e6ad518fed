"""The torque of flat annular faces, and what one engagement does to them.

Lengths in mm, torques in N·mm, speeds in rpm, inertias in kg·m², heat in J, times in s.
"""

import math

import numpy as np

from ..frozen import frozen
from ..steels import STEEL_DENSITY

SPECIFIC_HEAT = 500.0  # J/(kg·K), of steel, as in Shigley, section 16-9
CONDUCTIVITY = 0.045  # W/(mm·K), of plain carbon steel
_CAPACITY = STEEL_DENSITY * SPECIFIC_HEAT  # J/(mm³·K)
_REACH = 3.0  # diffusion lengths; deeper steel does not affect the surface during the slip


@frozen
class Faces:
    """Worn in, so that pressure times radius is even (Shigley, section 16-5)."""

    count: int
    outer: float
    inner: float
    friction: float

    @property
    def area(self) -> float:
        """Of one face."""
        return math.pi / 4 * (self.outer**2 - self.inner**2)

    @property
    def mean_diameter(self) -> float:
        return (self.outer + self.inner) / 2

    def torque(self, clamp_force: float) -> float:
        """Return T = z·μ·F·Dm/2.

        >>> Faces(2, 200, 130, 0.3).torque(1000)
        49500.0
        """
        return self.count * self.friction * clamp_force * self.mean_diameter / 2

    def peak_pressure(self, clamp_force: float) -> float:
        """Return the pressure at the inner edge."""
        return clamp_force / self.area * self.mean_diameter / self.inner


@frozen
class Slip:
    time: float
    heat: float
    common_speed: float


def slip(
    capacity: float,
    speed: float,
    driven: tuple[float, float],
    driving: tuple[float, float] | None = None,
) -> Slip | None:
    """Return a start from rest at constant torques, or None if the slip never ends.

    Each side is its inertia and the torque on it from outside; with no `driving`, that side holds
    its speed. Without outside torques this is Shigley, equations 16-51 and 16-52.
    """
    gaining = (capacity - driven[1]) / 1e3 / driven[0]
    losing = (capacity - driving[1]) / 1e3 / driving[0] if driving else 0.0
    if gaining <= 0 or losing < 0:
        return None
    angular = speed * math.pi / 30
    time = angular / (gaining + losing)
    return Slip(time, capacity / 1e3 * angular * time / 2, gaining * time * 30 / math.pi)


def mean_rise(heat_per_area: float, depth: float) -> float:
    """Return the rise [K] of the steel behind a face, once the heat [J/mm²] has spread in it."""
    return heat_per_area / (_CAPACITY * depth)


def surface_rise(heat_per_area: float, depth: float, time: float) -> float:
    """Return the highest rise [K] of the rubbing face, under a flux that falls evenly to nothing.

    The series solution of a slab that is insulated behind, by Duhamel's theorem.
    """
    diffusivity = CONDUCTIVITY / _CAPACITY
    depth = min(depth, _REACH * math.sqrt(diffusivity * time))
    fourier = diffusivity * time / depth**2
    share = np.linspace(0.01, 1, 100)
    roots = (math.pi * np.arange(1, 41)[:, None]) ** 2
    fading = np.exp(-roots * fourier * share) / roots * (1 + 1 / (roots * fourier))
    above_mean = ((1 - share) / 3 + 1 / (45 * fourier) - 2 * fading.sum(axis=0)) / fourier
    return mean_rise(heat_per_area, depth) * float(np.max(share * (2 - share) + 2 * above_mean))
