"""What every method of rating a shaft is given: a cross-section, and the cycle of its loads."""

import math
from typing import NamedTuple

from ..frozen import frozen
from .statics import SectionLoad

PLAIN, PRESS_FIT, CLAMP, STATED = "plain section", "press fit", "clamp", "stated notch"


@frozen
class Cross:
    """A stretch of the shaft that is rated as one section. Its name is that of its notch."""

    name: str
    start: float
    end: float
    diameter: float  # at the root of the notch; of a keyway, that of its seat
    roughness: float  # Rz in µm
    radius: float = 0.0  # at the root
    beside: float = 0.0  # the larger diameter of a shoulder, a groove or a spline
    slot: tuple[float, float] = (0.0, 0.0)  # the width and depth of a keyway
    factors: tuple[float, float] = (1.0, 1.0)  # Kf and Kfs: Shigley's, or those stated
    stated: bool = False


class Cycle(NamedTuple):
    """Magnitudes, as a fibre of the shaft feels them."""

    mean: SectionLoad
    amplitude: SectionLoad

    @property
    def peak(self) -> SectionLoad:
        return SectionLoad(*map(math.fsum, zip(self.mean, self.amplitude, strict=True)))

    def times(self, factor: float) -> "Cycle":
        return Cycle(*(SectionLoad(*(factor * part for part in load)) for load in self))
