"""The plane in which a casing is split: that of the axes which it holds."""

import cmath

from ...specs.errors import list_words
from ..frozen import frozen
from ..housing.outline import Circle
from ..parts import Placement
from .contents import Contents, Room, Run
from .lobes import Lobe

_IN_PLANE = 0.005  # mm; a bore's position tolerance is wider


@frozen
class Split:
    """The plane of the axes."""

    origin: complex  # y + i·z in the assembly
    along: complex  # the unit direction of u

    def local(self, centre: complex) -> complex:
        point = (centre - self.origin) / self.along
        off = 0.0 if abs(point.imag) <= _IN_PLANE else point.imag
        return complex(round(point.real, 6), off)

    def world(self, point: complex) -> complex:
        return self.origin + point * self.along

    def at(self, x: float, point: complex = 0j, way: int = 1) -> Placement:
        """Lay a part's z along ±x, and its x along u."""
        return Placement.along_x(x, self.world(point), way, cmath.phase(self.along))

    def across(self, x: float, point: complex, normal: complex) -> Placement:
        """Lay a part's z along a unit direction across the shafts."""
        origin, axis = self.world(point), normal * self.along
        return Placement((x, origin.real, origin.imag), (0, axis.real, axis.imag), (1, 0, 0))

    def lobe(self, item: Room | Run) -> Lobe:
        rooms = item.ends if isinstance(item, Run) else (item,)
        circles = tuple(Circle(self.local(room.centre), room.diameter / 2) for room in rooms)
        return Lobe(rooms[0].start, rooms[0].end, circles)


class SkewAxesError(ValueError):
    """No plane holds all the housed axes."""


def split_of(contents: Contents) -> Split:
    """Return the plane of the housed axes, or raise `SkewAxesError`.

    The base, which carries the shifter, is the side away from what is outside, or else the lower.
    """
    centres = [shaft.centre for shaft in contents.shafts]
    origin = centres[0]
    between = max((centre - origin for centre in centres), key=abs) or 1j
    split = Split(origin, between / abs(between))
    if any(split.local(centre).imag for centre in centres):
        names = list_words([shaft.name for shaft in contents.shafts], "and")
        raise SkewAxesError(f"a casing is split in one plane, and shafts {names} lie in none")
    outside = (at.centre for item in contents.outside for at in split.lobe(item).circles)
    is_reversed = (sum(centre.imag for centre in outside) or split.along.real) > 0
    return Split(origin, -split.along if is_reversed else split.along)
