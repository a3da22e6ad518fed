"""Scuffing of a driving pinion and its wheel by the integral temperature method.

Clauses and formulas are those of ISO/TS 6336-21:2022. The flanks are run in, and the oil is
mineral. Temperatures are in °C. Any number may be an array.
"""

import numpy as np

from ..frozen import frozen
from ..gears.geometry import Pair
from ..numerics import Real
from . import contact
from .viscosity import oil, temperature_cautions

SOURCE = "ISO/TS 6336-21, clause 6.1, integral temperature, oil of FZG load stage 12"
LEAST_SAFETY = 2.0  # the risk is low above this, moderate from 1, and high below 1

TEST_TORQUE = 534.5  # N·m, load stage 12 of the FZG test A/8.3/90 (figure 7)
_FLASH_FACTOR = 50.0  # XM of steel on steel (clause 5.3)
_FLASH_WEIGHT = 1.5  # C2
_WELDING = {"through_hardened": 1.0, "case_hardened": 1.0, "nitrided": 1.5}  # XW (table 4)
_LEAST_ADDENDUM = 0.01  # of contact ratio; the formulas divide by it


@frozen
class Working:
    """The steps on the way to the integral temperature of one pair."""

    oil_temperature: float
    load_factor: float
    load: float  # wBt, N/mm
    viscosity: float  # mPa·s
    friction: float  # μmC
    relief: float  # XCa
    flash: float  # θflaint
    bulk: float  # θM
    welding: float  # XW


@frozen
class Scuffing:
    """The integral temperature, that at which the flanks scuff, and their ratio (formula 15)."""

    temperature: Real
    limit: Real
    safety: Real
    cautions: tuple[str, ...] = ()  # the ranges that were left; empty for arrays
    working: Working | None = None  # None for arrays


def scuffing(
    pair: Pair,
    torque: Real,
    speed: Real,
    load_factor: Real,
    grade: Real,
    oil_temperature: Real,
    *,
    treatments: tuple[str, str],
    iso_grade: Real = 6,
    roughness: Real | tuple[Real, Real] | None = None,
    tip_relief: Real | None = None,
    sprayed: Real = False,
) -> Scuffing:
    """Rate a pair, given the pinion's nominal torque [N·mm] and speed [rpm].

    `load_factor` is KA·KV·KHβ·KHα, `grade` the ISO VG, `roughness` the Rz of the flanks, and
    `tip_relief` that of both gears; the last two are in µm.
    """
    load = load_factor * 2 * abs(torque) / (pair.pinion.reference_diameter * pair.face_width)
    speed = abs(speed)
    viscosity = oil(grade).dynamic_viscosity(oil_temperature)
    friction = mean_friction(
        pair, load, speed, viscosity, contact.mean_roughness(roughness, iso_grade)
    )
    relief = np.where(iso_grade > 6, 1.0, tip_relief_factor(pair, load, tip_relief))
    flash = mean_flash_temperature(pair, load, speed, friction) / relief
    bulk = oil_temperature + 0.7 * np.where(sprayed, 1.2, 1.0) * flash  # formula 21
    temperature = bulk + _FLASH_WEIGHT * flash  # formula 18
    welding = min(_WELDING.get(name, 1.0) for name in treatments)
    limit = scuffing_temperature(grade, welding)
    # A ratio of Celsius temperatures would change its sign in frost.
    safety = limit / np.maximum(temperature, 1.0)
    if np.ndim(safety):
        return Scuffing(temperature, limit, safety)
    cautions = _cautions(pair, load, speed, treatments) + temperature_cautions(oil_temperature)
    steps = oil_temperature, load_factor, load, viscosity, friction, relief, flash, bulk, welding
    working = Working(*map(float, steps))
    return Scuffing(float(temperature), float(limit), float(safety), cautions, working)


def scuffing_temperature(grade: Real, welding: float, test_torque: float = TEST_TORQUE) -> Real:
    """Return θintS from XW and the torque [N·m] at which the oil fails (formulas 47 to 49)."""
    flash = 0.2 * test_torque * (100 / grade) ** 0.02
    return 80 + 0.23 * test_torque + _FLASH_WEIGHT * welding * flash


def mean_friction(pair: Pair, load: Real, speed: Real, viscosity: Real, roughness: Real) -> Real:
    """Return μmC from wBt [N/mm], rpm, mPa·s and Ra [µm] (formulas 1 and 6).

    It holds from 150 N/mm and for 1 to 50 m/s.
    """
    radius = contact.relative_radius(pair)
    load = np.maximum(load, contact.LEAST_LINE_LOAD) * helical_load_factor(pair)
    smooth = 0.045 * (load / (contact.rolling_speed(pair, speed) * radius)) ** 0.2
    friction = smooth * viscosity**-0.05 * 2.2 * (roughness / radius) ** 0.25
    return np.minimum(friction, contact.BOUNDARY_FRICTION)


def mean_flash_temperature(pair: Pair, load: Real, speed: Real, friction: Real) -> Real:
    """Return θflaint [K] before the tip relief factor, from wBt [N/mm] and rpm (19 and 20)."""
    recess, approach = rated_addenda(pair)
    duty = (helical_load_factor(pair) * load) ** 0.75 * contact.reference_speed(pair, speed) ** 0.5
    shape = geometry_factor(pair) * angle_factor(pair) / pair.centre_distance**0.25
    at_tip = friction * _FLASH_FACTOR * shape * duty / approach_factor(recess, approach)
    return at_tip * contact_ratio_factor(recess, approach)


def helical_load_factor(pair: Pair) -> Real:
    """Return KBγ, from 1 at a total contact ratio of 2 to 1.3 at 3.5 (formula 5)."""
    total = np.clip(pair.contact_ratio + pair.overlap_ratio, 2.0, 3.5)
    return 1 + 0.2 * np.sqrt((total - 2) * (5 - total))


def angle_factor(pair: Pair) -> Real:
    """Return Xαβ (formula 14)."""
    pinion, working = pair.pinion, pair.working_pressure_angle
    above = np.sin(working) * np.cos(pinion.pressure_angle) * np.cos(pinion.helix)
    return 1.22 * above**0.25 / np.sqrt(np.cos(working) * np.cos(pinion.transverse_pressure_angle))


def geometry_factor(pair: Pair) -> Real:
    """Return XBE, at the pinion's tip (formulas 23 to 25)."""
    pinion = contact.pitch_roll(pair) + rated_addenda(pair)[0] * pair.base_pitch
    # A tip that reaches the wheel's base circle meets a flank with no radius at all.
    wheel = np.maximum(pair.line_of_action - pinion, 1e-3 * pair.line_of_action)
    sliding = np.sqrt(pinion) - np.sqrt(wheel / pair.ratio)
    return 0.51 * np.sqrt(pair.ratio + 1) * sliding / (pinion * wheel) ** 0.25


def approach_factor(recess: Real, approach: Real) -> Real:
    """Return XQ, for the blow with which a long approach begins (formulas 26 to 28)."""
    return np.clip(1.4 - 4 / 15 * approach / recess, 0.6, 1.0)


def tip_relief_factor(pair: Pair, load: Real, tip_relief: Real | None) -> Real:
    """Return XCa of grade 6 or finer, from wBt [N/mm] and the relief [µm] (formulas 33 to 39).

    The best relief is found from wBt, which is above KA·Ft/b, so a relief earns no more than its
    due. The stiffness is the usual 14 N/(mm·µm) of a spur tooth pair or 20 of a helical mesh.
    """
    best = np.maximum(load, 1e-9) / np.where(pair.pinion.helix == 0, 14.0, 20.0)
    share = 0.0 if tip_relief is None else np.clip(tip_relief / best, 0.0, 1.0)
    longer = np.maximum(*rated_addenda(pair))
    return 1 + (0.06 + 0.18 * share) * longer + (0.02 + 0.69 * share) * longer**2


def contact_ratio_factor(first: Real, second: Real) -> Real:
    """Return Xε, the mean flash temperature over that at the pinion's tip, from ε1 and ε2.

    Formulas 40 to 45, for contact ratios up to 2.5. Each is alike in both but for the divisor.
    """
    total, long, short = first + second, np.maximum(first, second), np.minimum(first, second)
    squares, product, gap = long**2 + short**2, long * short, long - short
    even = 0.7 * squares - 0.22 * total + 0.52 - 0.6 * product
    uneven = 0.18 * long**2 + 0.7 * short**2 + 0.82 * long - 0.52 * short - 0.3 * product
    deep = 0.44 * long**2 + 0.59 * short**2 + 0.3 * gap - 0.15 * product
    usual = np.where(long < 1, even, uneven)
    return np.where(total < 1, squares, np.where(total < 2, usual, deep)) / (2 * total * first)


def rated_addenda(pair: Pair) -> tuple[Real, Real]:
    """Return ε1 and ε2, each held a little above zero."""
    first, second = contact.addendum_ratios(pair)
    return np.maximum(first, _LEAST_ADDENDUM), np.maximum(second, _LEAST_ADDENDUM)


def _cautions(
    pair: Pair, load: float, speed: float, treatments: tuple[str, str]
) -> tuple[str, ...]:
    passed = {
        "scuffing extrapolated above a contact ratio of 2.5": pair.contact_ratio > 2.5,
        "scuffing extrapolated to contact that misses the pitch point": (
            min(contact.addendum_ratios(pair)) < _LEAST_ADDENDUM
        ),
        "scuffing not valid for a tip that reaches its mate's base circle": (
            max(gear.tip_roll for gear in pair.gears) >= pair.line_of_action
        ),
    }
    for name in treatments:
        phrase = f"{name.replace('_', ' ')} flanks taken to scuff as through hardened ones"
        passed[phrase] = name not in _WELDING
    own = (phrase for phrase, holds in passed.items() if holds)
    return (*contact.friction_cautions(load, contact.reference_speed(pair, speed)), *own)
