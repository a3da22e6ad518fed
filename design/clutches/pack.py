"""The proportions of a pack of plates, and of the hub and drum that hold it. In mm.

Lined plates have lugs in the drum. Plain plates between them, and the pressure plate, have lugs
in the hub. Springs behind a ring nut press them all against the hub's flange, so that the clamp
force stays within the hub.
"""

import math

from ..frozen import frozen
from ..keys.rating import flank_pressure
from ..numerics import round_up
from .friction import Faces

GAP = 1.0  # radial, between parts that turn against each other
END_GAP = 2.0  # between the hub's flange and the drum
LIFT = 0.25  # for each face, to release it
LUG_SHARE = 0.75  # of the lugs that bear, as in a straight-sided spline
_LUG_WIDTH = 0.3  # pitches


@frozen
class Lugs:
    """A ring of lugs with parallel sides. They bear between the two diameters."""

    count: int
    width: float
    inner: float
    outer: float

    @property
    def height(self) -> float:
        return (self.outer - self.inner) / 2

    @property
    def mean_diameter(self) -> float:
        return (self.outer + self.inner) / 2

    def pressure(self, torque: float, thickness: float) -> float:
        bearing = LUG_SHARE * self.count * thickness
        return flank_pressure(torque, self.mean_diameter, self.height, bearing)


@frozen
class Pack:
    faces: Faces
    plate: float  # the thickness of the steel, in lined and plain plates alike

    def _scaled(self, share: float, least: float, step: float = 1.0) -> float:
        return max(round_up(share * self.faces.outer, step), least)

    @property
    def lining(self) -> float:
        return self._scaled(0.01, 1.0, 0.5)

    @property
    def lined_plate(self) -> float:
        return self.plate + 2 * self.lining

    @property
    def end_plate(self) -> float:
        """The thickness of the pressure plate, and of the hub's flange."""
        return max(self._scaled(0.06, 5.0), 2 * self.plate)

    @property
    def wall(self) -> float:
        """Of the drum, behind its slots."""
        return self._scaled(0.025, 3.0)

    @property
    def web(self) -> float:
        """Of the drum."""
        return self._scaled(0.05, 5.0)

    @property
    def nut(self) -> float:
        return self._scaled(0.06, 8.0)

    @property
    def springs(self) -> float:
        """The length that is left for them."""
        return self._scaled(0.1, 8.0) + round_up(self.lift)

    @property
    def lift(self) -> float:
        return LIFT * self.faces.count

    @property
    def height(self) -> float:
        """From the pressure plate's face to the flange's."""
        pairs = self.faces.count // 2
        return pairs * self.lined_plate + (pairs - 1) * self.plate

    @property
    def length(self) -> float:
        """From the back of the nut to that of the flange."""
        return self.nut + self.springs + self.height + 2 * self.end_plate

    def _lugs(self, inner: float, outer: float) -> Lugs:
        count = 8 if self.faces.outer <= 160 else 12
        return Lugs(count, round_up(_LUG_WIDTH * math.pi * inner / count), inner, outer)

    @property
    def hub_lugs(self) -> Lugs:
        outer = self.faces.inner - 2 * GAP
        return self._lugs(outer - 2 * self._scaled(0.03, 2.0), outer)

    @property
    def drum_lugs(self) -> Lugs:
        inner = self.faces.outer + 4 * GAP
        return self._lugs(inner, inner + 2 * self._scaled(0.03, 3.0))

    @property
    def hub_root(self) -> float:
        """Across the flat bottoms of the hub's slots."""
        lugs = self.hub_lugs
        return float(math.floor(math.sqrt(max(lugs.inner**2 - lugs.width**2, 0)) - GAP / 2))

    @property
    def thread(self) -> float:
        """Of the nut. The plates' lugs pass over it."""
        return self.hub_root - 1

    @property
    def thread_pitch(self) -> float:
        return 1.5 if self.thread <= 80 else 2.0 if self.thread <= 200 else 3.0

    @property
    def hub_core(self) -> float:
        """Under the thread."""
        return self.thread - round_up(1.25 * self.thread_pitch)

    @property
    def drum_root(self) -> float:
        """Across the flat bottoms of the drum's slots."""
        return self.drum_lugs.outer + GAP

    @property
    def drum_relief(self) -> float:
        """The bore behind the slots, into which their cutter runs out."""
        return round_up(math.hypot(self.drum_root, self.drum_lugs.width) + GAP / 2)

    @property
    def diameter(self) -> float:
        return self.drum_relief + 2 * self.wall

    @property
    def heated_depth(self) -> float:
        """The thinnest steel behind a face: a plain plate is heated from both sides."""
        return self.plate / 2 if self.faces.count > 2 else self.end_plate
