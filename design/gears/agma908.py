"""The geometry factors I and J of external gears cut by a rack tool, after AGMA 908-B89."""

import math
from collections.abc import Iterator

import numpy as np

from ..frozen import frozen
from ..numerics import RangeError, Real, any_of
from .geometry import Gear, Pair, involute
from .running import LEAST_ROLL, Limit
from .tooth_form import ToolTip, fillet_point

_NEWTON_STEPS = 30
_NEWTON_TOLERANCE = 1e-9  # radians


@frozen
class ToothFactors:
    """I and J before load sharing, at any width: for an overlap up to 1, and above it."""

    pitting: Real
    bending: tuple[Real, Real]
    helical_pitting: Real
    helical_bending: tuple[Real, Real]


def tooth_factors(pair: Pair) -> ToothFactors:
    """Clauses 4 and 5, within `limits`."""
    pitting, bending = _pitting(pair, _lowest_single_roll(pair)), _both_bending(pair, False)
    if not any_of(pair.pinion.helix):
        return ToothFactors(pitting, bending, pitting, bending)
    mean = _on_line_of_action(pair, _mean_roll(pair))
    return ToothFactors(pitting, bending, _pitting(pair, mean), _both_bending(pair, True))


def geometry_factors(pair: Pair, tooth: ToothFactors) -> tuple[Real, tuple[Real, Real]]:
    """Return I, and J of both gears, at the pair's face width (clauses 4 and 5)."""
    if not any_of(pair.pinion.helix):
        return tooth.pitting, tooth.bending
    sharing, overlap = _load_sharing_ratio(pair), _overlap_factor(pair)
    full = pair.overlap_ratio > 1
    # Clause 5 holds J at low overlap to that of the same pair at an overlap just above 1.
    lines = pair.contact_ratio / np.cos(pair.pinion.base_helix)
    lines = np.where(pair.overlap_ratio > 0, lines, math.inf)
    pinion, wheel = (
        np.where(full, helical / sharing, np.minimum(low * overlap, helical * lines))[()]
        for low, helical in zip(tooth.bending, tooth.helical_bending, strict=True)
    )
    pitting = np.where(full, tooth.helical_pitting / sharing, tooth.pitting * overlap**2)[()]
    return pitting, (pinion, wheel)


def limits(pair: Pair) -> Iterator[Limit]:
    """Helix to 50°; contact ratio from 1, and to 2 unless the overlap is above 1 (clause 1)."""
    source, full, contact = "AGMA 908", pair.overlap_ratio > 1, pair.contact_ratio
    yield Limit("rated_contact_ratio", contact, "min", 1, "", source)
    yield Limit("rated_contact_ratio", contact, "max", np.where(full, math.inf, 2), "", source)
    yield Limit("helix", np.degrees(np.abs(pair.pinion.helix)), "max", 50, "degrees", source)
    roll = np.where(full, _mean_roll(pair), pair.pinion.tip_roll - pair.base_pitch)
    yield Limit("flank_curvature", roll, "min", LEAST_ROLL * pair.pinion.module, "mm", source)


def _pitting(pair: Pair, roll: Real) -> Real:
    curvature = 1 / roll + 1 / (pair.line_of_action - roll)
    return np.cos(pair.working_pressure_angle) / (curvature * pair.working_diameter)


def _on_line_of_action(pair: Pair, roll: Real) -> Real:
    least = LEAST_ROLL * pair.pinion.module
    return np.clip(roll, least, pair.line_of_action - least)


def _lowest_single_roll(pair: Pair) -> Real:
    return _on_line_of_action(pair, pair.pinion.tip_roll - pair.base_pitch)


def _mean_roll(pair: Pair) -> Real:
    mean_diameter = (pair.pinion.tip_diameter - pair.wheel.tip_diameter) / 2 + pair.centre_distance
    return np.sqrt(np.maximum(mean_diameter**2 - pair.pinion.base_diameter**2, 0)) / 2


def _load_sharing_ratio(pair: Pair) -> Real:
    """mN: face width over the least length of the contact lines; 1 up to an overlap of 1."""
    overlap = np.maximum(pair.overlap_ratio, 1)
    across, along = pair.contact_ratio % 1, overlap % 1
    lost = np.where(along <= 1 - across, along * across, (1 - along) * (1 - across))
    ratio = np.cos(pair.pinion.base_helix) / (pair.contact_ratio - lost / overlap)
    return np.where(pair.overlap_ratio > 1, ratio, 1.0)


def _overlap_factor(pair: Pair) -> Real:
    """Cψ: leads from the spur value to the helical one as the overlap grows to 1."""
    mean, lowest = _on_line_of_action(pair, _mean_roll(pair)), _lowest_single_roll(pair)
    radii = mean * (pair.line_of_action - mean) / (lowest * (pair.line_of_action - lowest))
    gain = radii * pair.contact_ratio / np.cos(pair.pinion.base_helix)
    overlap = np.where(pair.overlap_ratio > 1, 0, pair.overlap_ratio)
    return np.sqrt(1 - overlap * (1 - gain))


def _virtual_spur(gear: Gear) -> tuple[Real, Real, Real]:
    """Return the reference radius, base radius and tip roll of the virtual spur gear."""
    radius = gear.reference_diameter / (2 * np.cos(gear.helix) ** 2)
    base = radius * np.cos(gear.pressure_angle)
    tip = radius + (gear.tip_diameter - gear.reference_diameter) / 2
    return radius, base, np.sqrt(tip**2 - base**2)


def _both_bending(pair: Pair, helical: bool) -> tuple[Real, Real]:
    pinion, wheel = pair.gears
    return _bending(pair, pinion, wheel, helical), _bending(pair, wheel, pinion, helical)


def _bending(pair: Pair, gear: Gear, mate: Gear, helical: bool) -> Real:
    """Y/Kf, with the load at the tip where `helical`, else at highest single contact."""
    module, angle = gear.module, gear.pressure_angle
    radius, base, tip_roll = _virtual_spur(gear)
    _, mate_base, mate_tip_roll = _virtual_spur(mate)
    working = np.arcsin(np.cos(gear.base_helix) * np.sin(pair.working_pressure_angle))
    first_contact = (base + mate_base) * np.tan(working) - mate_tip_roll
    roll = np.where(helical, tip_roll, first_contact + math.pi * module * np.cos(angle))
    load_angle = roll / base - involute(angle) - gear.weakest.thickness / (2 * radius)

    tip = ToolTip.of(gear.weakest)
    height, chord = _lewis_section(tip, radius, base / np.cos(load_angle))
    fillet = tip.radius + tip.depth**2 / (radius + tip.depth)
    notch = (0.331 - 0.436 * angle) + (chord / fillet) ** (0.324 - 0.492 * angle) * (
        chord / height
    ) ** (0.261 + 0.545 * angle)

    slant = np.degrees(np.arctan(np.abs(np.tan(gear.helix)) * np.sin(angle))) / 100
    helical_factor = np.where(helical, 1 / (1 - np.sqrt(slant * (1 - slant))), 1.0)
    working_helix = np.arctan(np.tan(gear.base_helix) / np.cos(pair.working_pressure_angle))
    helix_factor = np.where(helical, np.cos(working_helix) * np.cos(gear.helix), 1.0)
    stress = 6 * height / (chord**2 * helical_factor) - np.tan(load_angle) / chord
    return helix_factor * np.cos(working) / (np.cos(load_angle) * stress * module * notch)


def _lewis_section(tip: ToolTip, radius: Real, apex: Real) -> tuple[Real, Real]:
    """Return the height and the chord at which the Lewis parabola touches the fillet."""
    normal: Real = math.pi / 4
    for _ in range(_NEWTON_STEPS):
        point, roll = fillet_point(tip, radius, normal)
        height, slope, sine = apex - point.real, normal - roll, np.sin(normal)
        turning = 1 + tip.depth / (radius * sine**2)
        travel = (tip.depth / sine + tip.radius) * turning - tip.depth / sine
        gradient = np.sin(slope) * travel + 2 * height * turning / np.cos(slope) ** 2
        step = (2 * height * np.tan(slope) - point.imag) / gradient
        if np.all(np.abs(step) < _NEWTON_TOLERANCE):
            return height, 2 * point.imag
        normal = np.clip(normal - step, normal / 2, math.pi / 2)
    raise RangeError("AGMA 908 finds no critical section on this tooth's fillet")
