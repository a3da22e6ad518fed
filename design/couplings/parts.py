"""The parts of a coupling. Each hub has z = 0 at its end toward the driver."""

import cmath
import math
from collections.abc import Iterator

from ..fits.iso286 import fit
from ..frozen import frozen
from ..parts import EDGE_BREAK, Part, Placement, merged
from ..shapes.paths import rectangle, straight
from ..shapes.pieces import bought_part, made_part, stepped, tube
from ..shapes.turned import Corner, CrossHoles, Cut, Holes, Shop, Surface, Turned
from .bolts import BoltSize
from .coupling import Coupling
from .flange import SPIGOT_GAP, Flanges, fillet
from .muff import SPLIT, Muff, counterbore


@frozen
class _Frame:
    x: float
    axis: complex
    way: int
    spin: float

    @property
    def turn(self) -> float:
        """Turning a part end for end would put its keyway below."""
        return self.spin + math.pi * (self.way < 0)

    def point(self, own: complex) -> complex:
        """Return y + i·z in the assembly, of a point in the parts' own x and y."""
        return self.axis + complex(self.way * own.real, own.imag) * cmath.rect(1, self.spin)

    def at(self, z: float, own: complex = 0j, way: int = 1) -> Placement:
        return Placement.along_x(self.x + self.way * z, self.point(own), self.way * way, self.turn)


def coupling_parts(
    coupling: Coupling,
    x: float,
    axis: complex,
    way: int = 1,
    spin: float = 0.0,
    *,
    name: str = "coupling",
) -> tuple[Part, ...]:
    """Return the parts, with the back of the first hub at x and the second hub toward `way`."""
    frame, (first, second) = _Frame(x, axis, way, spin), coupling.hubs
    if isinstance(coupling, Flanges):
        parts = list(_flange_parts(coupling, frame, name))
    else:
        assert isinstance(coupling, Muff)
        parts = list(_muff_parts(coupling, frame, name))
    parts.append(first.key_part(x + way * first.length / 2, axis, spin))
    parts.append(second.key_part(x + way * (coupling.length - second.length / 2), axis, spin))
    return merged(parts)


def _tighten(coupling: Coupling) -> str:
    torque = float(f"{coupling.tightening.torque / 1e3:.3g}")
    return f"Tighten the bolts, lightly oiled, crosswise to {torque:g} Nm."


def _flange_parts(flanges: Flanges, frame: _Frame, name: str) -> Iterator[Part]:
    density, bolt, thickness = flanges.material.density, flanges.bolt, flanges.thickness
    halves = (("spigot", _spigot_half, 0.0), ("recess", _recess_half, flanges.joint))
    for word, form, z in halves:
        yield made_part(
            f"{name}-{word}-half", "coupling", form(flanges), frame.at(z), density=density
        )
    centres, size = _holes(flanges, 0).centres, f"M{bolt.diameter:g}"
    # The bolts go in from the driven side, as a reducer's housing may stand behind the first.
    heads = (frame.at(flanges.joint + thickness, at) for at in centres)
    words = flanges.bolt_designation
    yield bought_part(f"{name}-bolt-{size}", "fastener", words, _bolt(flanges), *heads)
    nuts = (frame.at(flanges.joint - thickness - bolt.nut_height, at) for at in centres)
    flats = _flats(bolt, 0, bolt.nut_height)
    nut = Turned(tube(bolt.diameter, _corners(bolt), bolt.nut_height), cuts=(flats,))
    words = f"ISO 4032 {size} {flanges.stated.bolt_class.partition('.')[0]}"
    yield bought_part(f"{name}-nut-{size}", "fastener", words, nut, *nuts)


def _holes(flanges: Flanges, start: float) -> Holes:
    size, count = flanges.hole, flanges.count
    label = f"Ø{size:g} H7, reamed with the mate" if flanges.fitted else f"Ø{size:g}"
    phase = math.pi / 2 + math.pi / count  # the keyway lies between two
    return Holes(label, count, size, flanges.circle, start, start + flanges.thickness, phase)


def _half(flanges: Flanges, side: int, profile: tuple[Corner, ...], start: float) -> Turned:
    hub, centring = flanges.hubs[side], fit(flanges.spigot, "H7" if side else "h6")
    dry = "Assemble the joint faces dry and free of paint."
    notes = (
        "Axial runout of the joint face to the bore: 0.03.",
        *([] if flanges.fitted else [dry]),
        _tighten(flanges),
    )
    surfaces = hub.surface, Surface(centring, 1.6, 0.02)
    shop = Shop(hub.material.on_drawing(flanges.diameter), surfaces, notes=notes)
    return Turned(profile, shop, hub.keyway, holes=(_holes(flanges, start),))


def _spigot_half(flanges: Flanges) -> Turned:
    hub, rim, face = flanges.hubs[0], flanges.diameter / 2, flanges.joint
    back = face - flanges.thickness
    profile = (
        Corner(hub.bore / 2, 0, chamfer=EDGE_BREAK),
        Corner(hub.diameter / 2, 0, chamfer=EDGE_BREAK),
        Corner(hub.diameter / 2, back, fillet(flanges.hubs)),
        Corner(rim, back, chamfer=EDGE_BREAK),
        Corner(rim, face, chamfer=EDGE_BREAK),
        Corner(flanges.spigot / 2, face),
        Corner(flanges.spigot / 2, hub.length, chamfer=EDGE_BREAK),
        Corner(hub.bore / 2, hub.length),
    )
    return _half(flanges, 0, profile, back)


def _recess_half(flanges: Flanges) -> Turned:
    hub, rim, floor = flanges.hubs[1], flanges.diameter / 2, flanges.spigot_length + SPIGOT_GAP
    profile = (
        Corner(hub.bore / 2, floor),
        Corner(flanges.spigot / 2, floor),
        Corner(flanges.spigot / 2, 0, chamfer=EDGE_BREAK),
        Corner(rim, 0, chamfer=EDGE_BREAK),
        Corner(rim, flanges.thickness, chamfer=EDGE_BREAK),
        Corner(hub.diameter / 2, flanges.thickness, fillet(flanges.hubs)),
        Corner(hub.diameter / 2, floor + hub.length, chamfer=EDGE_BREAK),
        Corner(hub.bore / 2, floor + hub.length, chamfer=EDGE_BREAK),
    )
    return _half(flanges, 1, profile, 0)


def _corners(bolt: BoltSize) -> float:
    """A hexagon's corners are turned off."""
    return 1.12 * bolt.across_flats


def _flats(bolt: BoltSize, start: float, end: float) -> Cut:
    flat, half = bolt.across_flats / 2, 0.28 * bolt.across_flats
    outline = straight(
        flat - half * 1j, 1.2 * flat - half * 1j, 1.2 * flat + half * 1j, flat + half * 1j
    )
    return Cut("hexagon", outline, start, end, 6)


def _bolt(flanges: Flanges) -> Turned:
    """With z = 0 under its head, which points to +z."""
    bolt, length = flanges.bolt, flanges.bolt_length
    size, head = bolt.diameter, _corners(bolt)
    shank, plain = (size, 0.0)
    if flanges.fitted:
        shank, plain = bolt.shank, flanges.shank_length
    profile = stepped(
        *((0, -length), (size, -length), (size, -plain), (shank, -plain), (shank, 0)),
        *((head, 0), (head, bolt.head_height), (0, bolt.head_height)),
    )
    return Turned(profile, cuts=(_flats(bolt, 0, bolt.head_height),))


def _muff_parts(muff: Muff, frame: _Frame, name: str) -> Iterator[Part]:
    density, screw = muff.material.density, muff.screw
    for word, side in (("keyed", 1), ("tapped", -1)):
        shell = _shell(muff, side)
        yield made_part(f"{name}-{word}-half", "coupling", shell, frame.at(0), density=density)
    up, heads = frame.point(1j) - frame.axis, []
    for across, z in muff.places:
        seat = frame.point(complex(across, screw.grip - SPLIT / 2))
        origin = frame.x + frame.way * z, seat.real, seat.imag
        heads.append(Placement(origin, (0, up.real, up.imag), (1, 0, 0)))
    name = f"{name}-screw-M{muff.bolt.diameter:g}"
    yield Part(name, "fastener", False, muff.bolt_designation, screw.mass, screw, tuple(heads))


def _shell(muff: Muff, side: int) -> Turned:
    """The upper one has the keyway and the screws' heads."""
    hub, thread, places, face = muff.hubs[0], muff.bolt.thread, muff.places, side * SPLIT / 2
    reach, seat = muff.diameter / 2 + 1, muff.screw.grip - SPLIT / 2
    low, high = sorted((face, -side * reach))
    other = rectangle(complex(-reach, low), complex(reach, high))
    split = Cut(f"joint face, {SPLIT / 2:g} short of the axis", other, 0, muff.length)
    notes = (
        f"Bore both halves screwed together over a {SPLIT:g} mm shim, and mark them as a pair.",
        "Assemble the bore dry, with the same gap on both sides.",
        _tighten(muff),
    )
    shop = Shop(hub.material.on_drawing(muff.diameter), (hub.surface,), notes=notes)
    profile = tube(muff.bore, muff.diameter, muff.length)
    if side < 0:
        tapped = CrossHoles(
            f"M{thread.diameter:g} through", thread.tapping_drill, places, -reach, face
        )
        return Turned(profile, shop, cuts=(split,), cross_holes=(tapped,))
    hole, sunk = thread.clearance_hole, counterbore(muff.bolt)
    holes = (
        CrossHoles(f"Ø{hole:g}", hole, places, face, seat),
        CrossHoles(
            f"Ø{sunk:g}, down to {seat - face:g} from the joint face", sunk, places, seat, reach
        ),
    )
    return Turned(profile, shop, hub.keyway, (split,), cross_holes=holes)
