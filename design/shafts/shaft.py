"""A shaft with all that is mounted on it."""

from ..bearings.catalogue import Bearing
from ..frozen import frozen
from ..hardware.parts import Ring, Seal
from ..keys.sections import Key
from ..steels import Steel, Strength, cylinder_mass
from .profile import Profile


@frozen
class Support:
    """A bearing in its place."""

    bearing: Bearing
    inner_face: float  # x of the side that looks towards the gears
    outward: int  # −1 for the shaft's first bearing, +1 for its second
    stops: tuple[int, ...]  # the directions along x in which it holds the shaft

    @property
    def outer_face(self) -> float:
        return self.inner_face + self.outward * self.bearing.width

    @property
    def inner_ring_end(self) -> float:
        """A cone ends short of its cup."""
        return self.inner_face + self.outward * (self.bearing.cone_width or self.bearing.width)

    @property
    def middle(self) -> float:
        return (self.inner_face + self.inner_ring_end) / 2

    @property
    def x(self) -> float:
        """Of the load centre. Tapered bearings face each other, which draws it inward."""
        return self.outer_face - self.outward * (self.bearing.load_centre or self.bearing.width / 2)


@frozen
class Spacer:
    """A sleeve from a bearing's inner ring to a hub; its nose keeps clear of the cage."""

    bore: float
    nose_diameter: float
    nose_length: float
    diameter: float
    length: float

    @property
    def mass(self) -> float:
        nose = cylinder_mass(self.nose_diameter, self.nose_length, self.bore)
        return nose + cylinder_mass(self.diameter, self.length - self.nose_length, self.bore)


@frozen
class Journal:
    """One side of a shaft, from its gears outward: spacer, bearing, ring, seal."""

    support: Support
    spacer: Spacer | None
    ring: Ring | None
    seal: Seal | None

    @property
    def mass(self) -> float:
        pieces = (self.support.bearing, self.spacer, self.ring, self.seal)
        return sum(piece.mass for piece in pieces if piece)


@frozen
class Shaft:
    name: str
    steel: Steel
    profile: Profile
    journals: tuple[Journal, Journal]
    keys: tuple[Key, ...]

    @property
    def supports(self) -> tuple[Support, Support]:
        return self.journals[0].support, self.journals[1].support

    @property
    def strength(self) -> Strength:
        """The blank is heat treated at its largest diameter, and all of it is rated as that."""
        return self.steel.strength(self.profile.largest_diameter)
