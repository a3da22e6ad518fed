"""The bores and the boss round each bearing, and the cover that closes them.

A cover needs no screws: its collar is trapped in a groove when the halves are closed.
"""

from collections.abc import Iterator, Sequence

from ..fits import materials
from ..fits.iso286 import fit, form_tolerance
from ..fits.shafts import FINE_TURNED
from ..frozen import frozen
from ..hardware.parts import Seal
from ..housing.proportions import Proportions
from ..numerics import round_up
from ..shapes.turned import Corner, Shop, Surface, Turned
from .contents import END_ROOM, SHOULDER, Exit, HousedShaft, Seat, behind_shaft
from .lobes import Lobe
from .records import Bore
from .split import Split

_FLOAT = 1.0  # left beside an outer ring that is not held
_COLLAR_WIDTH, _COLLAR_HEIGHT = 5.0, 3.0
_GROOVE_ROOM = 0.5  # over the collar, so that the bore alone centres the cover
_LEAST_LAND = 3.0  # on each side of the collar
_LIP = 2.0  # against which a seal is pressed: its width, and its height
_AROUND_SEAL = 4.0
_PLATE = 5.0  # of a blind cover
END_FLOAT = "0.1 to 0.3 mm"


@frozen
class Closure:
    """A cover, whose z runs outward from x."""

    form: Turned
    x: float

    @property
    def diameter(self) -> float:
        return self.form.diameter - 2 * _COLLAR_HEIGHT


@frozen
class End:
    """One end of a shaft, as the casing holds it."""

    shaft: HousedShaft
    seat: Seat
    way: int  # outward
    centre: complex
    boss: Lobe
    bores: tuple[Bore, ...]  # from the inside outward
    cover: Closure | None  # None where the bore is blind
    exit: Exit | None


def ends_of(
    shaft: HousedShaft, split: Split, sizes: Proportions, taken: Sequence[Lobe]
) -> Iterator[End]:
    """An end is open to a boring bar, and gets a cover, unless it faces something `taken`."""
    for way, seat in zip((-1, 1), shaft.seats, strict=True):
        end = _end(shaft, seat, way, split.local(shaft.centre), sizes, is_open=True)
        face = end.boss.face(way)
        mouth = Lobe.round(
            end.centre, end.bores[-1].diameter, seat.face(way), face + way * 3 * sizes.wall
        )
        if not end.exit and any(mouth.is_within(sizes.wall, lobe) for lobe in taken):
            end = _end(shaft, seat, way, end.centre, sizes, is_open=False)
        yield end


def _end(
    shaft: HousedShaft, seat: Seat, way: int, centre: complex, sizes: Proportions, is_open: bool
) -> End:
    bearing, face = seat.bearing, seat.face(way)
    leaving = next((each for each in shaft.exits if each.way == way), None)
    beyond = max(0.0, *(way * (x - face) for at in shaft.steps for x in (at.start, at.end)))
    # Each length of bore: its purpose, its diameter, and how far past the outer face it ends.
    lengths = [("shoulder", bearing.housing_abutment, -bearing.width)] * (-way in seat.holds)
    play = 0.0 if way in seat.holds else _FLOAT
    lengths.append((f"bearing {bearing.designation}", bearing.outer_diameter, play))
    cover = None
    if is_open:
        reach = beyond + behind_shaft(sizes)
        if leaving:
            reach = way * (leaving.x - face) + leaving.seal.width
        reach = max(reach, play + _COLLAR_WIDTH + 2 * _LEAST_LAND)
        seal = (leaving.seal, way * (leaving.x - face) - play) if leaving else None
        cover = Closure(_cover(seat, reach - play, seal, not play), face + way * play)
        groove = play + _collar_start(reach - play)
        lengths += [
            ("cover", cover.diameter, groove),
            ("groove", cover.form.diameter + 2 * _GROOVE_ROOM, groove + _COLLAR_WIDTH),
            ("cover", cover.diameter, reach),
        ]
    else:
        lengths.append(("recess", bearing.housing_abutment, beyond + END_ROOM))
        reach = beyond + behind_shaft(sizes)
    inner = seat.face(-way) - way * SHOULDER
    outer = round_up((cover.diameter if cover else bearing.outer_diameter) + 2 * sizes.end_wall, 2)
    boss = Lobe.round(centre, outer, inner, face + way * reach)
    bores = _bores(centre, inner, [(name, size, face + way * end) for name, size, end in lengths])
    return End(shaft, seat, way, centre, boss, bores, cover, leaving)


def _bores(
    centre: complex, x: float, lengths: Sequence[tuple[str, float, float]]
) -> tuple[Bore, ...]:
    bores: list[Bore] = []
    for purpose, diameter, end in lengths:
        span = [x, end]
        if bores and bores[-1].diameter == diameter:
            before = bores.pop()
            purpose, span = before.purpose, [before.start, before.end, end]
        # H7, in which a standing outer ring can slide as the shaft grows.
        size = fit(diameter, "H7") if purpose.startswith(("bearing", "cover")) else None
        width = fit(_COLLAR_WIDTH, "H9") if purpose == "groove" else None
        bores.append(Bore(purpose, centre, diameter, min(span), max(span), size, width))
        x = end
    return tuple(bores)


def _collar_start(length: float) -> float:
    return (length - _COLLAR_WIDTH) // 2


def _cover(seat: Seat, length: float, seal: tuple[Seal, float] | None, holds: bool) -> Turned:
    """`seal` comes with the z of its inner face."""
    bearing, collar = seat.bearing, _collar_start(length)
    size = max(bearing.outer_diameter, seal[0].outer_diameter + 2 * _AROUND_SEAL if seal else 0)
    outer, recess = size / 2, bearing.housing_abutment / 2
    top, behind = outer + _COLLAR_HEIGHT, collar + _COLLAR_WIDTH
    points = [(recess, 0.0), (outer, 0), (outer, collar), (top, collar), (top, behind)]
    points += [(outer, behind), (outer, length)]
    surfaces = [Surface(fit(size, "h6" if seal else "h8"), FINE_TURNED)]
    if seal:
        bore, z = seal[0].outer_diameter / 2, seal[1]
        points += [(bore, length), (bore, z), (bore - _LIP, z), (bore - _LIP, z - _LIP)]
        points += [(recess, z - _LIP)] * (recess != bore - _LIP)
        surfaces.append(Surface(fit(2 * bore, "H8"), FINE_TURNED, form_tolerance(2 * bore, 8)))
    else:
        points += [(0, length), (0, length - _PLATE), (recess, length - _PLATE)]
    notes = [f"The collar is {_COLLAR_WIDTH:g} h9 wide."]
    if holds:
        notes.append(
            "Leave 0.5 mm of stock on the face that meets the bearing, and face it at assembly "
            f"until the shaft floats {END_FLOAT}."
        )
    shop = Shop(materials.COVER, tuple(surfaces), notes=tuple(notes))
    return Turned(tuple(Corner(*each) for each in points), shop)
