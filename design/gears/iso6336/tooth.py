"""All that the form of the teeth decides, whatever their width and load. Lengths in modules."""

import math

import numpy as np

from ...frozen import frozen
from ...numerics import Real
from ..geometry import Gear, Pair, involute
from ..running import LEAST_ROLL
from .editions import Edition

_NEWTON_STEPS = 4
_SHARPEST_FILLET = 1e-3  # keeps qs finite under a sharp tool; `limits` reports it
_IGNORED_THINNING = 0.05  # before 2019, a tooth thinned by no more is rated at its nominal shift


@frozen
class RootForm:
    form: Real  # YF, without fε
    correction: Real  # YS
    notch: Real  # qs


@frozen
class ToothFactors:
    roots: tuple[RootForm, RootForm]
    virtual_contact_ratio: Real  # εαn
    zone: Real  # ZH
    single_contact: tuple[Real, Real]  # M1 and M2
    stiffness: Real  # c′ of solid steel gears at full load, in N/(mm·µm)


def tooth_factors(edition: Edition, pair: Pair, *, at_tip: bool = False) -> ToothFactors:
    """The root is loaded at the outer point of single contact, or else `at_tip`."""
    contact = pair.contact_ratio / np.cos(pair.pinion.base_helix) ** 2
    below_tip = 0.0 if at_tip else np.maximum(contact - 1, 0)
    pinion, wheel = (root_form(gear, _rated_shift(edition, gear), below_tip) for gear in pair.gears)
    ratios = _single_contact(pair, pair.pinion), _single_contact(pair, pair.wheel)
    return ToothFactors((pinion, wheel), contact, zone_factor(pair), ratios, single_stiffness(pair))


def virtual_teeth(gear: Gear) -> Real:
    return gear.teeth / (np.cos(gear.base_helix) ** 2 * np.cos(gear.helix))


def root_form(gear: Gear, shift: Real, below_tip: Real, protuberance: Real = 0.0) -> RootForm:
    """YF and YS (ISO 6336-3, clauses 6 and 7, method B) of an external gear cut by a rack tool.

    The load acts `below_tip` base pitches from the tip. `protuberance` is the undercut spr that is
    left after grinding; Gearwright's own teeth have none. YS holds for qs from 1 to 8.
    """
    teeth, angle = virtual_teeth(gear), gear.pressure_angle
    chord, fillet, section = _critical_section(gear, teeth, shift, protuberance)
    base = teeth * np.cos(angle) / 2
    tip = (teeth + (gear.tip_diameter - gear.reference_diameter) / gear.module) / 2
    roll = np.sqrt(np.maximum(tip**2 - base**2, 0)) - math.pi * np.cos(angle) * below_tip
    load_angle = roll / base - involute(angle) - (math.pi / 2 + 2 * shift * np.tan(angle)) / teeth
    arm = base / np.cos(load_angle) - section
    form = 6 * arm * np.cos(load_angle) / (chord**2 * np.cos(angle))
    notch, stoutness = chord / (2 * fillet), chord / arm
    return RootForm(form, (1.2 + 0.13 * stoutness) * notch ** (1 / (1.21 + 2.3 / stoutness)), notch)


def _critical_section(
    gear: Gear, teeth: Real, shift: Real, protuberance: Real
) -> tuple[Real, Real, Real]:
    """Return the chord sFn at the 30° tangents, the fillet radius ρF, and the chord's height."""
    angle, tool = gear.pressure_angle, gear.root_radius
    corner = ((1 - np.sin(angle)) * tool - protuberance) / np.cos(angle)
    flat = math.pi / 4 - gear.dedendum * np.tan(angle) - corner  # E
    centre = tool - gear.dedendum + shift  # G
    offset = 2 / teeth * (math.pi / 2 - flat) - math.pi / 3  # H
    theta: Real = math.pi / 4
    for _ in range(_NEWTON_STEPS):
        tangent, slope = np.tan(theta), 2 * centre / teeth
        theta = theta - (theta - slope * tangent + offset) / (1 - slope * (1 + tangent**2))
    cosine = np.cos(theta)
    reach = centre / cosine - tool
    chord = teeth * np.sin(math.pi / 3 - theta) + math.sqrt(3) * reach
    fillet = tool + 2 * centre**2 / (cosine * (teeth * cosine**2 - 2 * centre))
    height = (teeth * np.cos(math.pi / 3 - theta) + reach) / 2
    return chord, np.maximum(fillet, _SHARPEST_FILLET), height


def _rated_shift(edition: Edition, gear: Gear) -> Real:
    gear = gear.weakest
    if edition.revised:
        return gear.generating_shift
    thinning = 2 * (gear.shift - gear.generating_shift) * np.tan(gear.pressure_angle)
    return np.where(thinning > _IGNORED_THINNING, gear.generating_shift, gear.shift)


def zone_factor(pair: Pair) -> Real:
    """ZH (ISO 6336-2, clause 6.1)."""
    pinion = pair.pinion
    curvature = 2 * np.cos(pinion.base_helix) / np.tan(pair.working_pressure_angle)
    return np.sqrt(curvature) / np.cos(pinion.transverse_pressure_angle)


def pitch_curvature(pair: Pair) -> Real:
    """ρred in mm, at the pitch point."""
    return pair.line_of_action * pair.ratio / (1 + pair.ratio) ** 2


def _single_contact(pair: Pair, gear: Gear) -> Real:
    """M1 or M2 (ISO 6336-2, clause 6): Hertz at the inner point of single contact, over pitch."""
    least, length = LEAST_ROLL * gear.module, pair.line_of_action
    roll = np.clip(gear.tip_roll - pair.base_pitch, least, length - least)
    return np.sqrt(pitch_curvature(pair) * length / (roll * (length - roll)))


def single_stiffness(pair: Pair) -> Real:
    """c′th·CM·CB·cos β in N/(mm·µm) (ISO 6336-1, clause 9); sums of shifts from −0.5 to 2."""
    pinion, wheel = pair.gears
    first, second = pinion.shift, wheel.shift
    compliance = (
        0.04723
        + (0.15551 - 0.11654 * first) / virtual_teeth(pinion)
        + (0.25791 - 0.24188 * second) / virtual_teeth(wheel)
        + (0.00529 * first - 0.00635) * first
        + (0.00182 * second - 0.00193) * second
    )
    depth = 1 + 0.5 * (1.2 - (pinion.dedendum + wheel.dedendum) / 2)
    rack = depth * (1 - 0.02 * (20 - np.degrees(pinion.pressure_angle)))
    return 0.8 * rack * np.cos(pinion.helix) / compliance
