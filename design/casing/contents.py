"""What a drivetrain's casing encloses, and the room that its layout must leave for it.

All is in the assembly's mm: shafts along x, a centre is y + i·z. A way is +1 or −1 along x.
"""

from ..bearings.catalogue import Bearing
from ..frozen import frozen
from ..hardware.parts import Seal
from ..housing.proportions import Proportions
from ..numerics import round_up

SHOULDER = 5.0  # the width of a cast shoulder against an outer ring
END_ROOM = 2.0  # between the end of a shaft and what closes its bore
SEAL_GAP = 4.0  # from a bearing, or the ring that holds it, to a seal
NEUTRAL_GAP = 2.0  # between the faces of a sliding gear and its mate, in neutral
GROOVE_WIDTH = 10.0  # of a fork's groove
GROOVE_DEPTH = 6.0
COLLAR = 5.0  # the width of the groove's outer cheek


@frozen
class Room:
    """The cylinder that a turning part sweeps over its whole travel, with no gap added."""

    name: str
    centre: complex
    diameter: float
    start: float
    end: float


@frozen
class Run:
    """A chain or a belt: it fills the convex hull of two rooms, over the x of the first."""

    name: str
    ends: tuple[Room, Room]


@frozen
class Seat:
    name: str
    centre: complex
    bearing: Bearing
    start: float
    holds: tuple[int, ...]  # the ways in which the casing stops the outer ring

    @property
    def end(self) -> float:
        return self.start + self.bearing.width

    def face(self, way: int) -> float:
        return self.end if way > 0 else self.start


@frozen
class Exit:
    """Where a shaft leaves. The casing supplies the seal, and ends with the seal's back."""

    way: int
    seal: Seal
    x: float  # of the seal's inner face; at least SEAL_GAP beyond the bearing and its ring


@frozen
class HousedShaft:
    name: str
    seats: tuple[Seat, Seat]  # by rising x
    steps: tuple[Room, ...]  # the whole shaft, end to end, outside the casing too
    parts: tuple[Room, ...]  # gears, sprockets, spacers and rings inside the casing
    exits: tuple[Exit, ...] = ()

    @property
    def centre(self) -> complex:
        return self.seats[0].centre


@frozen
class Slider:
    """A sliding gear as it is placed in the assembly, where the shift is 0."""

    name: str  # of its part, or of that copy of it
    centre: complex
    teeth: tuple[float, float]  # from x to x
    mate: tuple[float, float]  # the teeth that it engages
    groove: float  # x of the middle of its fork's groove, which is GROOVE_WIDTH wide
    groove_diameter: float  # at the bottom; the cheeks are GROOVE_DEPTH higher


@frozen
class Gate:
    """A position of the shifter. List neutral too, with nothing engaged."""

    name: str  # "slow", "neutral", "fast"
    shift: float  # of every slider along x, from where it is placed
    engaged: str | None  # the name of a slider


@frozen(kw_only=True)
class Contents:
    sizes: Proportions  # `proportions` of the largest centre distance of the gears
    shafts: tuple[HousedShaft, ...]
    runs: tuple[Run, ...] = ()  # chains inside
    outside: tuple[Room | Run, ...] = ()  # pulleys, belts, clutches: the casing must clear them
    sliders: tuple[Slider, ...] = ()  # all on one shaft
    gates: tuple[Gate, ...] = ()


def seat_to_part(sizes: Proportions, holds_inward: bool) -> float:
    """Return the least distance from a bearing to a gear or sprocket on its own shaft."""
    return sizes.gap + SHOULDER * holds_inward


def boss_diameter(bearing: Bearing, sizes: Proportions) -> float:
    """Over the boss's length, all that turns on another shaft keeps `sizes.gap` from this."""
    return round_up(bearing.outer_diameter + 2 * sizes.end_wall, 2)


def behind_shaft(sizes: Proportions) -> float:
    """Return how far a boss reaches past the end of a shaft that stays inside.

    Another shaft's bearing or end may begin END_ROOM further on, however near its axis is;
    another shaft's gear, `sizes.gap` further on.
    """
    return END_ROOM + sizes.end_wall


def beyond_part(sizes: Proportions) -> float:
    """Return how far wall and flange reach past the face of a gear.

    A pulley keeps `sizes.gap` from this, from the seal's back, and from `behind_shaft`.
    """
    return sizes.gap + sizes.wall + sizes.flange_width


def to_neutral(widths: tuple[float, float]) -> float:
    """Return the shift from a pair in mesh, given its face widths, to where it runs free.

    >>> to_neutral((58, 53))
    57.5
    """
    return sum(widths) / 2 + NEUTRAL_GAP
