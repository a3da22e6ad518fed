"""The one size of journal that all the shafts share, and what follows from it. In mm."""

from ..frozen import frozen
from ..printed import across_corners
from ..tables import numbers, read_table
from .settings import Settings

_STEP = 0.1  # by which a hexagon stands clear of a round that it adjoins
LIP = 1.0  # behind a ball bearing's outer ring; a wider ledge would need support
_RING_SHARE = 0.3  # of a ball bearing's section, the most that one ring takes


@frozen
class Journal:
    """Sizes are diameters, and those of a hexagon are across its flats."""

    settings: Settings
    designation: str  # of the ball bearing of this bore, which may not be used
    nominal: float
    bearing_diameter: float
    bearing_width: float

    @property
    def bought(self) -> bool:
        return self.settings.bearings == "bought"

    @property
    def diameter(self) -> float:
        return self.nominal - 2 * self.settings.push_fit * self.bought

    @property
    def length(self) -> float:
        return self.bearing_width if self.bought else max(5.0, 0.6 * self.nominal)

    @property
    def seat(self) -> float:
        """The bore in the housing: the bush itself, or the ball bearing's pocket."""
        if self.bought:
            return self.bearing_diameter + 2 * self.settings.push_fit
        return self.nominal + 2 * self.settings.clearance

    @property
    def boss(self) -> float:
        return self.seat + 2 * self.settings.housing_wall

    @property
    def outer_ring(self) -> float:
        """The bore of a ball bearing's outer ring, which nothing that turns may reach."""
        return self.bearing_diameter - _RING_SHARE * (self.bearing_diameter - self.nominal)

    @property
    def drive(self) -> float:
        """The hexagon that carries a gear, which must pass over the journal."""
        return self.diameter + 2 * _STEP

    @property
    def gear_bore(self) -> float:
        return self.drive + 2 * self.settings.push_fit

    @property
    def end(self) -> float:
        """The hexagon for the crank, which must pass through the bush."""
        return (self.diameter - 2 * _STEP) / across_corners(1)

    @property
    def body(self) -> float:
        """Its shoulders overlap a bush or a gear by a nozzle's width, with the play taken up."""
        overlap = 2 * (self.settings.nozzle + 2 * self.settings.clearance)
        return max(across_corners(self.drive) + 2 * _STEP, self.diameter + overlap)

    @property
    def hub(self) -> float:
        return max(across_corners(self.gear_bore) + 2 * self.settings.wall, self.body)

    @property
    def serves(self) -> bool:
        """Whether its hexagons drive through their fits, and its hubs clear a ball bearing."""
        drives = across_corners(self.end) - self.end >= 4 * self.settings.push_fit
        return drives and not (self.bought and self.hub + self.settings.play > self.outer_ring)

    @property
    def least_root(self) -> float:
        """Of a gear on this shaft."""
        return self.hub + 2 * _STEP


def journals(settings: Settings) -> list[Journal]:
    """Return every size that serves, the thinnest first."""
    columns = ("bore_mm", "outer_diameter_mm", "width_mm")
    sizes = [
        Journal(settings, row["designation"], *numbers(row, *columns))
        for row in read_table("prototype/stock_bearings.csv")
    ]
    return [at for at in sizes if at.serves]
