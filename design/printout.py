"""What a build made of the prototype, as measured on its meshes. Lengths in mm."""

from typing import TYPE_CHECKING

from .frozen import frozen
from .housing.extent import Box
from .parts import Part

if TYPE_CHECKING:
    from .prototype import Prototype


@frozen
class Overhang:
    """One connected patch of the underside that needs support."""

    area: float  # mm², seen from below, without its bridges and ledges
    low: float  # above the bed
    high: float


@frozen
class Piece:
    """A printed part, as it lies on the bed."""

    part: Part
    file: str
    size: Box
    contact: float  # mm² on the bed
    overhangs: tuple[Overhang, ...]  # the largest first

    @property
    def supported_area(self) -> float:
        return sum((at.area for at in self.overhangs), 0.0)


@frozen
class Plate:
    file: str
    objects: tuple[str, ...]


@frozen
class Printout:
    prototype: "Prototype"
    pieces: tuple[Piece, ...]
    plates: tuple[Plate, ...]
    coupon_pieces: tuple[Piece, ...]
    coupon_plates: tuple[Plate, ...]


@frozen
class Unprintable:
    reasons: tuple[str, ...]
