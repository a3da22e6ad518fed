"""The `print:` block with every default filled in, and the sizes that follow from it. In mm."""

from ...specs.printing import (
    USUAL_BACKLASH,
    USUAL_CLEARANCE,
    USUAL_NOZZLE,
    Bearings,
    PrintSpec,
    Process,
)
from ..frozen import frozen

BED_MARGIN = 4.0  # kept free at each edge, for the skirt
_PLASTICS = {"fdm": ("PLA", 1.24e-6), "resin": ("resin", 1.18e-6)}  # kg/mm³


@frozen
class Settings:
    bed: tuple[float, float, float]
    nozzle: float  # in resin, the finest feature
    clearance: float
    backlash: float
    process: Process
    bearings: Bearings

    @classmethod
    def of(cls, stated: PrintSpec) -> "Settings":
        process = stated.process
        return cls(
            stated.bed,
            stated.nozzle or USUAL_NOZZLE[process],
            stated.clearance or USUAL_CLEARANCE[process],
            stated.backlash or USUAL_BACKLASH[process],
            process,
            stated.bearings,
        )

    @property
    def room(self) -> tuple[float, float, float]:
        """The longer and the shorter side of the bed within its margins, and its height."""
        x, y, z = self.bed
        return max(x, y) - 2 * BED_MARGIN, min(x, y) - 2 * BED_MARGIN, z

    @property
    def wall(self) -> float:
        """The thinnest that anything but a tooth may be."""
        return max(3 * self.nozzle, 1.0)

    @property
    def housing_wall(self) -> float:
        return max(self.wall, 2.4)

    @property
    def end_wall(self) -> float:
        return max(self.wall, 3.0)

    @property
    def push_fit(self) -> float:
        """The gap on each side between parts that are pushed together and then stay so."""
        return self.clearance / 2

    @property
    def play(self) -> float:
        """How far two gears can part: each on its hexagon, and each shaft in its bearings.

        A ball bearing has two push fits, which come to the clearance of a bush.
        """
        return 2 * (self.clearance + self.push_fit)

    @property
    def gap(self) -> float:
        """Between a turning part and what it must never touch; it exceeds all play."""
        return 1.0 + 4 * self.clearance

    @property
    def material(self) -> str:
        return _PLASTICS[self.process][0]

    @property
    def density(self) -> float:
        return _PLASTICS[self.process][1]
