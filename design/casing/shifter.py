"""One rail beside the sliding gears, with a fork for each, a knob and a detent.

The rail lies in the base, straight out from the sliders' axis, so that their shaft drops into
the forks. Its notched end runs in a closed cap, and so no notch passes the seal. The sizes are
proportions; none is rated.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..fits.iso286 import fit, limits
from ..fits.records import Material
from ..fits.shafts import FINE_TURNED, GROUND
from ..frozen import frozen
from ..hardware.catalogue import dowel_for, nearest_thread, seals
from ..hardware.parts import Seal, Thread
from ..housing.outline import Circle
from ..numerics import round_up
from ..parts import EDGE_BREAK, Part, Placement
from ..reducer.parts_list import sized_part
from ..shapes.paths import rectangle
from ..shapes.pieces import bought_part, made_part
from ..shapes.turned import Corner, CrossHoles, Cut, Shop, Surface, Turned
from ..steels import STEEL_DENSITY
from .contents import GROOVE_DEPTH, GROOVE_WIDTH, Contents, Slider
from .lobes import BASE, Lobe
from .records import Bore, Fork, Tapping, heights
from .split import Split

RAIL, KNOB = "shift-rail", "shift-knob"
_STEEL = Material("C45", "none", "as supplied")
_HARDENED = Material("C45", "induction hardened where the notes say", "50-56 HRC")
_PLAY = 0.5  # of a fork over the bottom of its groove, and of the rail before its stops
_SIDE_PLAY = 0.4  # of a fork between the cheeks
_PRONG = 6.0  # beyond the cheeks
_NOTCH = 2.0  # deep, with flanks at 45°
_CAP_SEAT = 10.0
_KNOB_SIZE = 2.5  # rail diameters


@frozen
class Rail:
    """What is settled before the chamber round it is."""

    seal: Seal
    centre: complex
    shifts: tuple[float, float]  # the least and the most

    @property
    def diameter(self) -> float:
        return self.seal.shaft_diameter

    @property
    def hub_diameter(self) -> float:
        return round_up(1.75 * self.diameter, 2)

    @property
    def cap_diameter(self) -> float:
        return self.diameter + 8

    @property
    def thread(self) -> Thread:
        """Of the knob and of the detent."""
        return nearest_thread(0.6 * self.diameter)

    @property
    def detent_height(self) -> float:
        return self.diameter / 2 + 2 * self.thread.diameter


@frozen(kw_only=True)
class Shifter:
    rail: Rail
    way: int  # to the knob
    ribs: tuple[Lobe, ...]
    bores: tuple[Bore, ...]
    detent: Tapping
    parts: tuple[Part, ...]
    moving: tuple[str, ...]  # the names of the copies that move with the rail
    fixed: tuple[Lobe, ...]  # outside the ribs: the cap, and the tip of the detent
    swept: tuple[Lobe, ...]  # outside them: by rail and knob

    @property
    def outside(self) -> tuple[Lobe, ...]:
        return *self.fixed, *self.swept


def rail_of(contents: Contents, split: Split, chambers: Sequence[Lobe]) -> Rail:
    """The rail and its cap pass over every chamber that they do not enter."""
    sizes, shifts = contents.sizes, [gate.shift for gate in contents.gates]
    seal = min(seals(), key=lambda seal: abs(seal.shaft_diameter - 2 * sizes.wall))
    rail = Rail(seal, split.local(contents.sliders[0].centre), (min(shifts), max(shifts)))
    radius = max(rail.hub_diameter / 2, rail.cap_diameter / 2 + sizes.wall + 2)
    beneath = rail.centre.real + np.linspace(-radius, radius, 21)
    height = max(float(heights(chamber, BASE, beneath).max()) for chamber in chambers)
    return replace(rail, centre=rail.centre + 1j * round_up(height + radius))


def _yoke(slider: Slider) -> float:
    return slider.groove_diameter + 2 * (GROOVE_DEPTH + _PRONG)


def _hub_span(slider: Slider, rail: Rail) -> tuple[float, float]:
    """From the plate's middle. The hub lies over the gear's teeth, and so needs no more room."""
    near, far = (GROOVE_WIDTH - _SIDE_PLAY) / 2, round_up(1.5 * rail.diameter)
    return (-near, far) if sum(slider.teeth) / 2 > slider.groove else (-far, near)


def fork_sweep(slider: Slider, rail: Rail) -> Lobe:
    """Return what a fork's plate sweeps, as if its yoke were a whole ring."""
    circles = (
        Circle(rail.centre.real, _yoke(slider) / 2),
        Circle(rail.centre, rail.hub_diameter / 2),
    )
    start, end = slider.groove + rail.shifts[0], slider.groove + rail.shifts[1]
    return Lobe(start - GROOVE_WIDTH / 2, end + GROOVE_WIDTH / 2, circles)


def rail_chamber(contents: Contents, rail: Rail) -> Lobe:
    sweeps = Lobe.around(fork_sweep(slider, rail) for slider in contents.sliders)
    hubs = [at.groove + z for at in contents.sliders for z in _hub_span(at, rail)]
    start, end = min(hubs) + rail.shifts[0] - _PLAY, max(hubs) + rail.shifts[1] + _PLAY
    return replace(sweeps.grown(contents.sizes.gap), start=start, end=end)


def shifter_of(
    contents: Contents, split: Split, rail: Rail, chamber: Lobe, metal: Sequence[Lobe]
) -> Shifter:
    """The knob goes to the end that has fewer pulleys."""
    sizes, middle = contents.sizes, (chamber.start + chamber.end) / 2
    way = -1 if sum(np.sign(split.lobe(at).start - middle) for at in contents.outside) > 0 else 1
    detent = chamber.face(-way) - way * (sizes.wall + rail.thread.diameter)
    tail = detent - way * (rail.thread.diameter + _CAP_SEAT)
    front = chamber.face(way) + way * (round_up(1.5 * rail.diameter) + rail.seal.width)
    radius = round_up(rail.seal.outer_diameter / 2 + 0.75 * sizes.wall)
    rib = Circle(rail.centre.real, radius), Circle(rail.centre, radius)
    ribs = [Lobe(*_span(chamber.face(at), x), rib) for at, x in ((way, front), (-way, tail))]
    forks = list(_forks(contents, rail, chamber))
    notches = [detent - gate.shift for gate in contents.gates]
    # Pushed right in, the knob still clears the whole casing.
    inmost = min(way * shift for shift in rail.shifts)
    furthest = max(way * lobe.face(way) for lobe in (*metal, *ribs))
    shoulder = way * (furthest + sizes.flange_width + sizes.gap - inmost)
    end = way * (min(way * x for x in notches) - rail.thread.diameter)
    cap_length = round_up(way * (tail - end) - inmost + _CAP_SEAT + 6)
    pins = [abs(x + fork.pin_at - end) for x, fork in forks]
    guide = abs(detent - chamber.face(-way)) + 3
    rod = _rod(rail, abs(shoulder - end), pins, [abs(x - end) for x in notches], guide)
    tapping = _detent_hole(rail, detent, radius)
    moving = [
        made_part(RAIL, "shaft", rod, split.at(end, rail.centre, way)),
        made_part(KNOB, "crank", _knob(rail), split.at(shoulder, rail.centre, way)),
    ]
    moving = [*(replace(part, protrudes=True) for part in moving), *_fork_parts(forks, split, rail)]
    cap_at, seal_at = tail + way * _CAP_SEAT, front - way * rail.seal.width
    fixed = [
        made_part("rail-cap", "cover", _cap(rail, cap_length), split.at(cap_at, rail.centre, -way)),
        sized_part(rail.seal, "seal", "seal", split.at(seal_at, rail.centre, way)),
        _plunger(rail, split.across(detent, rail.centre, 1j)),
    ]
    size = _KNOB_SIZE * rail.diameter
    knob = [shoulder + shift + at for shift in rail.shifts for at in (0, way * size)]
    return Shifter(
        rail=rail,
        way=way,
        ribs=tuple(ribs),
        bores=(
            _bore("rail", rail, rail.diameter, "H8", chamber.face(way), seal_at),
            _bore("seal", rail, rail.seal.outer_diameter, "H8", seal_at, front),
            _bore("rail", rail, rail.diameter, "H8", chamber.face(-way), cap_at),
            _bore("cap", rail, rail.cap_diameter, "H7", cap_at, tail),
        ),
        detent=tapping,
        parts=(*moving, *fixed),
        moving=tuple(name for part in moving for name in part.instance_names),
        fixed=(
            Lobe.round(rail.centre, rail.cap_diameter, tail, cap_at - way * cap_length),
            Lobe.round(rail.centre + 1j * rail.detent_height, 0, detent, detent),
        ),
        swept=(
            Lobe.round(rail.centre, rail.diameter, front, shoulder),
            Lobe.round(rail.centre, size, min(knob), max(knob)),
        ),
    )


def _span(one: float, other: float) -> tuple[float, float]:
    return min(one, other), max(one, other)


def _bore(purpose: str, rail: Rail, diameter: float, code: str, one: float, other: float) -> Bore:
    return Bore(purpose, rail.centre, diameter, *_span(one, other), fit(diameter, code))


def _forks(contents: Contents, rail: Rail, chamber: Lobe) -> Iterator[tuple[float, Fork]]:
    """Yield each fork with its x. The outer hubs are long enough to stop against the walls."""
    sliders = sorted(contents.sliders, key=lambda slider: slider.groove)
    thickness = GROOVE_WIDTH - _SIDE_PLAY
    notes = (
        "Harden both faces of the prongs, and grind them square to the bore within 0.1 mm.",
        "The hub may be a bush that is welded in before boring.",
    )
    for slider in sliders:
        start, end = _hub_span(slider, rail)
        pin_at = round((start + end) / 2 + math.copysign(thickness / 2, start + end))
        if slider is sliders[0]:
            start = chamber.start + _PLAY - rail.shifts[0] - slider.groove
        if slider is sliders[-1]:
            end = chamber.end - _PLAY - rail.shifts[1] - slider.groove
        fork = Fork(
            reach=rail.centre.imag,
            mouth=slider.groove_diameter + 2 * _PLAY,
            yoke=_yoke(slider),
            thickness=limits(thickness, 0, -0.1),
            bore=fit(rail.diameter, "H7"),
            hub_diameter=rail.hub_diameter,
            hub=(round(start, 6), round(end, 6)),
            pin=dowel_for(0.3 * rail.diameter, rail.hub_diameter),
            pin_at=pin_at,
            shop=Shop(_HARDENED, notes=notes),
        )
        yield slider.groove, fork


def _fork_parts(forks: Sequence[tuple[float, Fork]], split: Split, rail: Rail) -> Iterator[Part]:
    for count, (x, fork) in enumerate(forks, 1):
        mass, place = STEEL_DENSITY * fork.volume, split.at(x, rail.centre)
        yield Part(f"shift-fork-{count}", "shifter", True, _HARDENED.name, mass, fork, (place,))
    pin = forks[0][1].pin
    start = rail.centre - 0.5j * pin.length
    places = (split.across(x + fork.pin_at, start, 1j) for x, fork in forks)
    yield sized_part(pin, "fastener", "fork-pin", *places)


def _rod(
    rail: Rail, length: float, pins: Sequence[float], notches: Sequence[float], guide: float
) -> Turned:
    """From z = 0 at its notched end. `guide` reaches from the detent into the chamber."""
    radius, thread = rail.diameter / 2, rail.thread
    stations = sorted(set(notches))
    corners = [Corner(0, 0), Corner(radius, 0, chamfer=1.0)]
    for z in stations:
        corners += (
            Corner(radius, z - _NOTCH),
            Corner(radius - _NOTCH, z),
            Corner(radius, z + _NOTCH),
        )
    stud, tip = thread.diameter / 2, length + 1.5 * thread.diameter
    corners += Corner(radius, length, chamfer=1.0), Corner(stud, length)
    corners += Corner(stud, tip, chamfer=1.0), Corner(0, tip)
    pin = dowel_for(0.3 * rail.diameter, rail.hub_diameter).diameter
    label = f"Ø{pin:g} H7, reamed with the forks"
    holes = CrossHoles(label, pin, tuple((0.0, z) for z in pins), -radius - 1, radius + 1)
    notes = (
        f"Thread the end of Ø{thread.diameter:g} M{thread.diameter:g}.",
        "Harden the length that has the notches.",
    )
    shop = Shop(_HARDENED, (Surface(fit(rail.diameter, "h8"), GROUND),), notes=notes)
    # Oil that is trapped in the cap would lock the rail.
    flat = rectangle(complex(radius - 1, -radius), complex(radius + 1, radius))
    vent = Cut("flat 1 deep, which vents the cap", flat, 0.0, stations[-1] + guide)
    return Turned(tuple(corners), shop, cuts=(vent,), cross_holes=(holes,))


def _knob(rail: Rail) -> Turned:
    """Its hole has the size of the rail's thread."""
    size, hole, neck = _KNOB_SIZE * rail.diameter, rail.thread.diameter, rail.diameter * 0.625
    points = [(hole / 2, 0.0), (neck, 0), (neck, size / 2)]
    corners = [Corner(*each) for each in points]
    corners += Corner(size / 2, size / 2, size / 8), Corner(size / 2, size, size / 4)
    corners += Corner(0, size), Corner(0, 2 * hole), Corner(hole / 2, 2 * hole)
    note = f"The hole of Ø{hole:g} is tapped M{hole:g}: drill it Ø{rail.thread.tapping_drill:g}."
    return Turned(tuple(corners), Shop(_STEEL, notes=(note,)))


def _cap(rail: Rail, length: float) -> Turned:
    """From z = 0 at its open end."""
    inner, outer = rail.diameter / 2 + 1, rail.cap_diameter / 2
    corners = Corner(inner, 0), Corner(outer, 0, chamfer=EDGE_BREAK)
    closed = Corner(outer, length, chamfer=1.0), Corner(0, length), Corner(0, length - 3)
    surface = Surface(fit(rail.cap_diameter, "n6"), FINE_TURNED)
    note = f"The fit is needed over {_CAP_SEAT:g} mm from the open end."
    return Turned(
        (*corners, *closed, Corner(inner, length - 3)), Shop(_STEEL, (surface,), notes=(note,))
    )


def _detent_hole(rail: Rail, x: float, radius: float) -> Tapping:
    thread, face = rail.thread, rail.centre + 1j * radius
    return Tapping("detent", f"M{thread.diameter:g}", thread.tapping_drill, x, face, 1j, radius)


def _plunger(rail: Rail, place: Placement) -> Part:
    """From the rail's axis; its ball is drawn as the cone that fills a notch."""
    thread, top = rail.thread, rail.diameter / 2
    core, body, end = thread.tapping_drill / 2, top + _PLAY, rail.detent_height
    points = [(0, top - _NOTCH + 0.2), (_NOTCH + 0.3, body), (core, body), (core, end), (0, end)]
    form = Turned(tuple(Corner(*each) for each in points))
    name = f"M{thread.diameter:g}"
    return bought_part(f"detent-{name}", "spring", f"spring plunger with ball, {name}", form, place)
