"""The outline that a rack tool with a rounded tip leaves: trochoid root and involute flank.

Points lie in the transverse section, as complex numbers in mm, with the tooth's centre line on
the real axis. They describe the side of the tooth that has positive angles.
"""

import math

import numpy as np

from ..frozen import frozen
from ..numerics import NOISE, RangeError, Real, require
from ..steels import STEEL_DENSITY
from .geometry import Gear


@frozen
class ToolTip:
    """The round on the tool's tip, seen from the tooth that it cuts; in mm, normal section."""

    radius: Real
    offset: Real  # of its centre, from the tooth's centre line
    depth: Real  # of its centre, below the rolling line

    @classmethod
    def of(cls, gear: Gear) -> "ToolTip":
        above_centre = gear.dedendum - gear.root_radius
        offset = (
            math.pi / 4
            + above_centre * np.tan(gear.pressure_angle)
            + gear.root_radius / np.cos(gear.pressure_angle)
        )
        require(offset, 0, math.pi / 2, "half the tool's gap at its tip rounds, in modules,")
        depth = above_centre - gear.generating_shift
        return cls(gear.root_radius * gear.module, offset * gear.module, depth * gear.module)


def fillet_point(tip: ToolTip, radius: Real, normal: Real, helix: Real = 0.0) -> tuple[Real, Real]:
    """Return the point that the tool's round cuts, and the angle of roll at which it does.

    `normal` is the angle of the round's normal to the rolling line: the pressure angle where the
    flank begins, π/2 at the root. A point cuts when its normal passes through the pitch point.
    """
    sine, cosine, stretch = np.sin(normal), np.cos(normal), np.cos(helix)
    depth = tip.depth + tip.radius * sine
    lead = depth * stretch * cosine / sine
    roll = ((tip.offset - tip.radius * cosine) / stretch + lead) / radius
    return (radius - depth - 1j * lead) * np.exp(1j * roll), roll


def flank_point(gear: Gear, roll: Real) -> Real:
    """Return the point of the involute at a length of roll from the base circle."""
    base_radius = gear.base_diameter / 2
    return (base_radius + 1j * roll) * np.exp(1j * (gear.base_half_angle - roll / base_radius))


@frozen
class ToothSide:
    """Points from the root circle up the fillet, and from there up the flank to the tip."""

    fillet: Real
    flank: Real


def tooth_side(gear: Gear, points: int = 21) -> ToothSide:
    """Return one side of a tooth, undercut included, with this many points on each curve."""
    require(gear.base_diameter / gear.tip_diameter, 0, 1, "the base circle over the tip circle")
    if gear.tip_thickness <= 0:
        raise RangeError("the teeth are pointed: lower the shift or the tip diameter")
    tip, radius = ToolTip.of(gear), gear.reference_diameter / 2
    last_normal = gear.pressure_angle if gear.form_roll >= 0 else _undercut_normal(gear, tip)
    # Halfway between even steps of angle (the round) and of cotangent (the rolling).
    even_roll = np.arctan2(1, np.linspace(0, 1 / math.tan(last_normal), points))
    normals = (np.linspace(math.pi / 2, last_normal, points) + even_roll) / 2
    fillet, _ = fillet_point(tip, radius, normals, gear.helix)
    if np.min(fillet.imag) <= 0 or 2 * abs(fillet[-1]) >= gear.tip_diameter:
        raise RangeError("the undercut leaves no tooth: raise the shift or the number of teeth")
    first_roll = math.sqrt(max(abs(fillet[-1]) ** 2 - (gear.base_diameter / 2) ** 2, 0))
    flank = flank_point(gear, np.linspace(first_roll, gear.tip_roll, points))
    flank[0] = fillet[-1]
    return ToothSide(fillet, flank)


def form_diameter(gear: Gear) -> float:
    """Return the root form diameter dFf, where the involute starts (ISO 21771).

    On an undercut tooth that is where the trochoid crosses it, outside the base circle.
    """
    if gear.form_roll >= 0:
        return math.hypot(gear.base_diameter, 2 * gear.form_roll)
    tip = ToolTip.of(gear)
    point, _ = fillet_point(
        tip, gear.reference_diameter / 2, _undercut_normal(gear, tip), gear.helix
    )
    return float(2 * abs(point))


def _undercut_normal(gear: Gear, tip: ToolTip) -> float:
    """Return the normal at which the trochoid of an undercut tooth crosses the involute."""
    on_involute, in_root = float(gear.pressure_angle), math.pi / 2
    while in_root - on_involute > NOISE**1.5:
        normal = (on_involute + in_root) / 2
        point, _ = fillet_point(tip, gear.reference_diameter / 2, normal, gear.helix)
        diameter = 2 * abs(point)
        if diameter > gear.base_diameter and np.angle(point) > gear.half_angle(diameter):
            on_involute = normal
        else:
            in_root = normal
    return on_involute


def section_area(gear: Gear) -> float:
    """Return the area [mm²] of the toothed section, without a bore."""
    side = tooth_side(gear)
    curve = np.concatenate([side.fillet, side.flank])
    under_curve = np.sum((curve[1:].conjugate() * curve[:-1]).imag) / 2
    under_root = (math.pi / gear.teeth - np.angle(curve[0])) * gear.root_diameter**2 / 8
    under_tip = np.angle(curve[-1]) * gear.tip_diameter**2 / 8
    return float(2 * gear.teeth * (under_curve + under_root + under_tip))


def teeth_mass(gear: Gear) -> float:
    """Return the mass above the root circle, in kg."""
    area = section_area(gear) - math.pi / 4 * gear.root_diameter**2
    return float(STEEL_DENSITY * area * gear.face_width)
