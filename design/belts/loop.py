"""The exact geometry of an open belt on two pulleys, along its datum line. In mm and radians."""

import math

from ..frozen import frozen
from ..numerics import NOISE, RangeError


@frozen
class Loop:
    diameters: tuple[float, float]  # driver, driven
    centre_distance: float

    @classmethod
    def of_length(cls, diameters: tuple[float, float], length: float) -> "Loop":
        """Return the loop that a belt makes, or raise `RangeError` if the pulleys would overlap.

        >>> round(Loop.of_length((100, 100), 1000).centre_distance, 2)
        342.92
        """
        if length < cls(diameters, sum(diameters) / 2).length:
            pulleys = f"{diameters[0]:g} and {diameters[1]:g} mm"
            raise RangeError(f"a belt of {length:g} mm is too short for pulleys of {pulleys}")
        # Newton's method, from above: the length is convex in the centre distance.
        loop = cls(diameters, length / 2)
        while (excess := loop.length - length) > NOISE:
            loop = cls(diameters, loop.centre_distance - excess / (2 * math.cos(loop.slope)))
        return loop

    @property
    def slope(self) -> float:
        """Between a strand and the line of centres; negative if the driver is the larger."""
        return math.asin((self.diameters[1] - self.diameters[0]) / (2 * self.centre_distance))

    @property
    def wrap(self) -> float:
        """On the small pulley."""
        return math.pi - 2 * abs(self.slope)

    @property
    def span(self) -> float:
        """The free length of a strand."""
        return self.centre_distance * math.cos(self.slope)

    @property
    def length(self) -> float:
        driver, driven = self.diameters
        return 2 * self.span + math.pi / 2 * (driver + driven) + self.slope * (driven - driver)
