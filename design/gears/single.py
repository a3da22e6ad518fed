"""One gear by itself: its teeth, its bore, and whether it can exist. Lengths in mm."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...specs.single_gear import GearSpec
from ...specs.stage import SHIFT
from ..fits.teeth import span_limits
from ..frozen import frozen
from ..keys.sections import KeySection, key_section
from ..numerics import NOISE, RangeError, round_up
from ..parts import Part, PlainGear
from .body import rim_over_keyway
from .geometry import ADDENDUM, Gear
from .running import SOLID_RIM
from .tooth_form import ToolTip, form_diameter, tooth_side

_LARGEST = 10e3  # mm over the tips; up to here the 32-bit numbers of an STL file hold 0.5 µm
_LEAST_BORE = 0.1  # mm
_MOST_TURNS = 0.75  # of the helix across the face; a tip's cylinder must not wrap round
_SHIFT_STEP = 0.01  # of the shifts that are advised
_SIDE_POINTS = 241
# In modules.
_SLIVER = 0.01  # a tip, a neck or a flank that is smaller than this counts as none
_THIN_TIP = 0.25
_LEAST_RIM = 0.1


@frozen
class Span:
    """The base tangent length over some teeth, as cut (ISO 21771, annex A)."""

    teeth: int
    length: float
    least_width: float  # of the face, for the anvils; 0 on a spur gear
    obstacle: str  # why it cannot be measured; empty if it can


@frozen
class SingleGear:
    spec: GearSpec
    body: PlainGear
    form_diameter: float  # where the involute starts, on an undercut tooth too
    span: Span
    shift_without_undercut: float | None  # None if it has none
    warnings: tuple[str, ...]

    @property
    def lead(self) -> float | None:
        gear = self.body.gear
        return float(math.tau / abs(gear.twist)) if gear.helix else None

    @property
    def part(self) -> Part:
        name = f"gear-m{self.spec.module:g}-z{self.spec.teeth}"
        return Part(name, "gear", True, "steel", self.body.mass, self.body, ())


def single_gear(spec: GearSpec) -> SingleGear:
    """Return the gear, or raise `RangeError` with the reason why there is none."""
    gear = _teeth(spec)
    _check_size(gear)
    if fault := _fault(gear):
        raise RangeError(f"{fault}: {_remedy(spec)}")
    body = PlainGear(gear, spec.bore, _key(spec))
    _check_bore(body)
    cure = _shift_without_undercut(gear)
    warnings = tuple(_warnings(spec, body, cure))
    return SingleGear(spec, body, form_diameter(gear), _span(gear), cure, warnings)


def _teeth(spec: GearSpec) -> Gear:
    """Backlash feeds the tool deeper, so it lowers the root; the blank stays as it is."""
    thinning = spec.backlash / (2 * spec.module * math.tan(spec.pressure_angle))
    gear = Gear(
        module=spec.module,
        teeth=spec.teeth,
        tip_diameter=spec.module
        * (spec.teeth / math.cos(spec.helix) + 2 * (ADDENDUM + spec.shift)),
        face_width=spec.width,
        helix=spec.helix if abs(spec.helix) > NOISE else 0.0,
        pressure_angle=spec.pressure_angle,
        shift=spec.shift,
        generating_shift=spec.shift - thinning,
    )
    # Above 23° the standard rounds do not fit on the tool's tip.
    while not _tool_exists(gear) and gear.root_radius > 0:
        gear = replace(gear, root_radius=round(gear.root_radius - 0.01, 2))
    return gear


def _tool_exists(gear: Gear) -> bool:
    try:
        ToolTip.of(gear)
    except RangeError:
        return False
    return True


def _check_size(gear: Gear) -> None:
    if gear.tip_diameter > _LARGEST:
        raise RangeError(
            f"the gear is {gear.tip_diameter:.0f} mm over its tips, "
            f"and the limit is {_LARGEST:.0f} mm"
        )
    if (turns := abs(gear.twist) * gear.face_width / math.tau) > _MOST_TURNS:
        widest = -round_up(-gear.face_width * _MOST_TURNS / turns, 0.01)
        raise RangeError(
            f"the teeth wind {turns:.3g} turns across the face, and the limit is {_MOST_TURNS}: "
            f"lower the helix, or the width to {widest:g} mm"
        )


def _fault(gear: Gear) -> str:
    """Return what keeps these from being teeth, or nothing."""
    sliver, no_flank = _SLIVER * gear.module, "the undercut cuts the teeth off, or leaves no flank"
    if gear.tip_diameter <= gear.base_diameter:
        return no_flank
    if gear.tip_thickness < sliver:
        return "the teeth come to a point below the tip circle"
    if gear.root_diameter < 2 * _LEAST_RIM * gear.module:
        return "the gaps between the teeth reach the axis"
    try:
        side = tooth_side(gear, _SIDE_POINTS)
    except RangeError:
        return no_flank
    neck, flank = 2 * np.min(side.fillet.imag), abs(side.flank[-1]) - abs(side.flank[0])
    return no_flank if min(neck, flank) < sliver else ""


def _remedy(spec: GearSpec) -> str:
    """Name the nearest shift that gives whole teeth."""
    steps = range(round(SHIFT.least / _SHIFT_STEP), round(SHIFT.most / _SHIFT_STEP) + 1)
    shifts = sorted((step * _SHIFT_STEP for step in steps), key=lambda at: abs(at - spec.shift))
    other = "more teeth or less backlash" if spec.backlash else "more teeth"
    for shift in shifts:
        if _is_whole(spec, shift):
            way = "more" if shift > spec.shift else "less"
            return f"use a shift of {shift:.2f} or {way}, or {other}"
    return f"no shift mends that; use {other}"


def _is_whole(spec: GearSpec, shift: float) -> bool:
    return SHIFT.allows(shift) and not _fault(_teeth(replace(spec, shift=shift)))


def _key(spec: GearSpec) -> KeySection | None:
    if not spec.keyway:
        return None
    if not spec.bore:
        raise RangeError("a keyway needs a bore")
    try:
        return key_section(spec.bore)
    except RangeError as error:
        raise RangeError(f"DIN 6885 has no keyway for this bore: {error}") from None


def _rim(body: PlainGear) -> float:
    """Return the least metal [mm] between the root circle and the bore or its keyway."""
    if body.key:
        return float(rim_over_keyway(body.gear, body.bore, body.key) * body.gear.depth)
    return float(body.gear.root_diameter - body.bore) / 2


def _check_bore(body: PlainGear) -> None:
    if 0 < body.bore < _LEAST_BORE:
        raise RangeError(f"a bore is at least {_LEAST_BORE} mm, or 0 for none")
    rim, least = _rim(body), _LEAST_RIM * body.gear.module
    if rim < least - NOISE:
        hole = f"the keyway of a {body.bore:g} mm bore" if body.key else f"a {body.bore:g} mm bore"
        raise RangeError(
            f"{hole} breaks the rim: it needs a root diameter of "
            f"{body.gear.root_diameter + 2 * (least - rim):.3f} mm, "
            f"and the gear's is {body.gear.root_diameter:.3f} mm"
        )


def _span(gear: Gear) -> Span:
    found = span_limits(gear, gear)
    length, width = found.size.largest, found.least_face_width if gear.helix else 0.0
    obstacle = ""
    if width > gear.face_width:
        obstacle = f"the face is too narrow; it needs {round_up(width, 0.1):g} mm"
    elif not found.measurable:
        obstacle = "the anvils would miss the involute"
    return Span(found.teeth, length, width, obstacle)


def _shift_without_undercut(gear: Gear) -> float | None:
    lacking = float(gear.undercut_shift - gear.generating_shift)
    return round_up(gear.shift + lacking, _SHIFT_STEP) + 0.0 if lacking > NOISE else None


def _warnings(spec: GearSpec, body: PlainGear, cure: float | None) -> Iterator[str]:
    gear = body.gear
    if cure is not None and _is_whole(spec, cure):
        yield f"the teeth are undercut, and drawn so; a shift of {cure:.2f} or more cures it"
    elif cure is not None:
        catch = "makes them pointed" if SHIFT.allows(cure) else "is out of range"
        yield (
            f"the teeth are undercut, and drawn so; the shift that cures it, {cure:.2f}, {catch}: "
            "use more teeth"
        )
    if gear.tip_thickness < _THIN_TIP * gear.module:
        yield (
            f"the tips are only {gear.tip_thickness:.3f} mm thick, under {_THIN_TIP} modules, "
            "and may chip"
        )
    if body.bore and (rim := _rim(body)) < SOLID_RIM * gear.depth:
        yield (
            f"the rim is only {rim:.2f} mm thick, under the {SOLID_RIM} tooth depths "
            f"({SOLID_RIM * gear.depth:.2f} mm) that give the teeth their full strength"
        )
