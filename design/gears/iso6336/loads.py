"""The load factors of ISO 6336-1: KV and KHα by method B, KHβ by method C.

Line loads are in N/mm, stiffness in N/(mm·µm), deviations in µm and speeds in m/s.
"""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...frozen import frozen
from ...numerics import Real, all_of
from ...steels import STEEL_MODULUS
from ..geometry import Gear, Pair
from ..materials import GearMaterial, Materials
from ..running import Deviations, Running, pitch_line_speed, tangential_force
from .editions import Edition
from .tolerances import deviations_of
from .tooth import ToothFactors

SUPERCRITICAL = 1.5  # resonance ratio
_RESONANCE_ENDS = 1.15
_FULL_LINE_LOAD = 100.0  # below it the teeth do not bear fully, and are less stiff
# B1 on the deflection and B2 on the error of manufacture (clause 7.5).
_LEAD = {"none": (1, 1), "end_relief": (0.7, 0.7), "crowning": (0.5, 0.5), "corrected": (0.1, 0.5)}


@frozen
class _Mesh:
    pair: Pair
    materials: Materials
    running: Running
    deviations: Deviations
    line_load: Real  # Ft·KA/b
    speed: Real
    single_stiffness: Real  # c′
    stiffness: Real  # cγα
    total_contact_ratio: Real

    def run_in(self, deviation: Real, scale: float = 1.0) -> Real:
        """Return what running-in leaves of a deviation. yβ follows yα at twice the `scale`."""
        worn = (_running_in(material, deviation, self.speed) for material in self.materials)
        return deviation - sum(np.minimum(scale * part, deviation) for part in worn) / 2


def load_factors(
    edition: Edition,
    pair: Pair,
    materials: Materials,
    running: Running,
    tooth: ToothFactors,
    contact_factor: Real,
    given: Mapping[str, Any],
) -> tuple[dict[str, Real], dict[str, Real]]:
    """Return the factors, each fed by those before it, and the steps between. Takes Zε."""
    application = given.get("KA", running.application_factor)
    load = tangential_force(pair, running) * application / pair.face_width
    mesh = _mesh(edition, pair, materials, running, tooth, load)
    resonance = _resonance_ratio(mesh)
    dynamic = given.get("KV", _dynamic_factor(mesh, resonance))
    mismatch = _initial_mismatch(mesh, dynamic)
    effective = mesh.run_in(mismatch, 2)
    opening = effective * edition.face_stiffness * mesh.stiffness / (load * dynamic)
    face = given.get("KHbeta", face_load_factor(opening))
    flank, root = _transverse_factors(mesh, load * dynamic * face, contact_factor)
    factors = {
        "KA": application,
        "KV": dynamic,
        "KHbeta": face,
        "KFbeta": given.get("KFbeta", face ** _root_face_exponent(pair)),
        "KHalpha": given.get("KHalpha", flank),
        "KFalpha": given.get("KFalpha", _following(given.get("KHalpha"), flank, root)),
    }
    working = {
        "mesh_stiffness": mesh.stiffness,
        "resonance_ratio": resonance,
        "subcritical_ratio": _subcritical_limit(load),
        "initial_mismatch": mismatch,
        "effective_mismatch": effective,
        "face_stiffness": edition.face_stiffness * mesh.stiffness,
        "opening": opening,
    }
    return factors, working


def _mesh(
    edition: Edition,
    pair: Pair,
    materials: Materials,
    running: Running,
    tooth: ToothFactors,
    line_load: Real,
) -> _Mesh:
    """The stiffness is that of clause 9, method B."""
    modulus = 2 / sum(1 / material.modulus for material in materials)
    blank = np.minimum(*map(_blank_factor, pair.gears, running.rim_bore, running.web))
    bearing = np.minimum(line_load / _FULL_LINE_LOAD, 1) ** 0.25
    single = tooth.stiffness * blank * bearing * modulus / STEEL_MODULUS
    return _Mesh(
        pair,
        materials,
        running,
        deviations_of(pair, running, edition.tolerances),
        line_load,
        pitch_line_speed(pair, running.speed),
        single,
        single * (0.75 * pair.contact_ratio + 0.25),
        pair.contact_ratio + pair.overlap_ratio,
    )


def _blank_factor(gear: Gear, bore: Real, web: Real) -> Real:
    """CR (clause 9), which holds the web between 0.2 and 1.2 widths and the rim above a module."""
    if all_of(web == 1):
        return 1.0
    rim = np.maximum((gear.root_diameter - bore) / (2 * gear.module), 1)
    return 1 + np.log(np.clip(web, 0.2, 1.2)) / (5 * np.exp(rim / 5))


def _running_in(material: GearMaterial, deviation: Real, speed: Real) -> Real:
    """yα of one gear (clause 8.3). Oil films at speed leave less to wear off."""
    if material.surface_hardened:
        return np.minimum(0.075 * deviation, 3)
    share = 0.275 if material.treatment == "cast_iron" else 160 / material.contact_limit
    most = np.where(speed > 10, 40, np.where(speed > 5, 80, math.inf))
    return share * np.minimum(deviation, most)


def _nominal_depth(gear: Gear) -> Real:
    return gear.depth - gear.module * (gear.shift - gear.generating_shift)


def _resonance_ratio(mesh: _Mesh) -> Real:
    """N (clause 6): the speed over that at which the two gears ring on their teeth."""

    def mass(gear: Gear, material: GearMaterial, bore: Real) -> Real:
        mean = gear.tip_diameter - _nominal_depth(gear)
        inertia = math.pi / 8 * material.density * ((mean**2) ** 2 - bore**4)
        return inertia / gear.base_diameter**2

    pinion, wheel = map(mass, mesh.pair.gears, mesh.materials, mesh.running.rim_bore)
    frequency = np.sqrt(mesh.stiffness * (1 / pinion + 1 / wheel))
    return mesh.running.speed * math.pi * mesh.pair.pinion.teeth / (30e3 * frequency)


def _subcritical_limit(line_load: Real) -> Real:
    return 0.5 + 0.35 * np.sqrt(np.minimum(line_load / _FULL_LINE_LOAD, 1))


def _dynamic_factor(mesh: _Mesh, resonance: Real) -> Real:
    """KV (clause 6, method B) at any speed; near resonance it is only a guide."""
    scale, contact = mesh.single_stiffness / mesh.line_load, mesh.total_contact_ratio
    pitch = scale * mesh.run_in(mesh.deviations.base_pitch)  # Bp
    form = scale * mesh.run_in(mesh.deviations.profile_form)  # Bf
    relief = np.abs(1 - scale * _tip_relief(mesh)) if mesh.running.iso_grade <= 5 else 1.0  # Bk
    few, many = contact <= 2, np.maximum(contact, 2)
    errors = 0.32 * pitch + np.where(few, 0.34, 0.57 / (many - 0.3)) * form
    below = 1 + resonance * (errors + np.where(few, 0.23, 0.096 / (many - 1.56)) * relief)
    subcritical = resonance <= _subcritical_limit(mesh.line_load)
    if all_of(subcritical):
        return below
    within = 1 + errors + np.where(few, 0.9, (0.57 - 0.05 * many) / (many - 1.44)) * relief
    above = 0.47 * pitch + np.where(few, 0.47, 0.12 / (many - 1.74)) * form
    above = above + 0.875 + 0.125 * np.sin(math.pi * (np.clip(contact, 1.5, 2.5) - 2))
    past = np.clip((resonance - _RESONANCE_ENDS) / (SUPERCRITICAL - _RESONANCE_ENDS), 0, 1)
    return np.maximum(np.where(subcritical, below, within + past * (above - within)), 1)


def _tip_relief(mesh: _Mesh) -> float:
    """Ca as stated, or else Cay, which running-in leaves (clause 6)."""
    worn = ((at.contact_limit / 97 - 18.45) ** 2 / 18 + 1.5 for at in mesh.materials)
    return mesh.running.tip_relief or sum(worn) / 2


def _deflection(mesh: _Mesh, dynamic: Real) -> Real:
    """fsh (clause 7.5): the pinion twists and bends, and the shafts tilt the gears."""
    if mesh.deviations.deflection is not None:
        return mesh.deviations.deflection
    width, diameter = mesh.pair.face_width, mesh.pair.pinion.reference_diameter
    own = 0.023 * mesh.line_load * dynamic * (width / diameter) ** 2
    if mounting := mesh.running.mounting:
        lever = mounting.span * np.abs(mounting.offset) / diameter**2
        tilt = mounting.constant * lever * (diameter / mounting.shaft_diameter) ** 4
        return own * (np.abs(0.7 + tilt) + 0.3)
    # Which end the torque enters by is not known here, so twist and tilt add.
    return own + 1e3 * np.abs(mesh.running.misalignment) * dynamic * width


def _initial_mismatch(mesh: _Mesh, dynamic: Real) -> Real:
    """Fβx (clause 7.5), without the yielding of the housing and the bearings."""
    on_deflection, on_manufacture = _LEAD[mesh.running.lead_modification]
    errors, elastic = mesh.deviations, 1.33 * on_deflection * _deflection(mesh, dynamic)
    if errors.compensated is None:
        mismatch = elastic + on_manufacture * errors.manufacture
    else:
        mismatch = np.abs(elastic - errors.compensated)
    least = np.maximum(0.005 * mesh.line_load * dynamic, 0.5 * errors.helix_slope)
    return np.maximum(mismatch, least)


def face_load_factor(opening: Real) -> Real:
    """KHβ (clause 7.5) from Fβy·cγβ/(Fm/b). Above 2, one end of the face lifts off.

    >>> float(face_load_factor(1)), float(face_load_factor(8))
    (1.5, 4.0)
    """
    return np.where(opening < 2, 1 + opening / 2, np.sqrt(2 * opening))


def _root_face_exponent(pair: Pair) -> Real:
    """NF (clause 7.6), with a face of at least three tooth depths."""
    pinion, wheel = (_nominal_depth(gear) / gear.face_width for gear in pair.gears)
    depth = np.minimum(np.maximum(pinion, wheel), 1 / 3)
    return 1 / (1 + depth + depth**2)


def _transverse_factors(mesh: _Mesh, line_load: Real, contact_factor: Real) -> tuple[Real, Real]:
    """KHα and KFα (clause 8, method B): at worst, one pair of teeth carries all the load."""
    total, transverse = mesh.total_contact_ratio, mesh.pair.contact_ratio
    error = np.maximum(mesh.deviations.base_pitch, mesh.deviations.profile_form)
    error = error / 2 if mesh.running.profile_modification else error
    uneven = 0.4 * mesh.stiffness * mesh.run_in(error) / line_load
    many = 0.9 + uneven * np.sqrt(2 - 2 / np.maximum(total, 2))
    factor = np.where(total <= 2, total / 2 * (0.9 + uneven), many)
    flank = np.minimum(factor, total / (transverse * contact_factor**2))
    root = np.minimum(factor, total / (0.25 * transverse + 0.75))
    return np.maximum(flank, 1), np.maximum(root, 1)


def _following(stated: Real | None, flank: Real, root: Real) -> Real:
    """KFα equals a given KHα, but for what the root has above the flank's upper limit."""
    return root if stated is None else np.where(stated >= flank, np.maximum(stated, root), stated)
