"""A gear stage, its rating, and the checks on its strength and on the form of its teeth."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ..checks import Check, at_least, at_most
from ..conditions import Conditions
from ..drivetrain import Mesh
from ..frozen import frozen
from ..numerics import Real, take
from ..oil import scuffing
from ..oil.scuffing import Scuffing
from . import tilt
from .body import GearBody
from .geometry import Pair
from .materials import Materials
from .rules import StageRules
from .running import SOLID_RIM, Running, Stresses
from .scuffing import rate_scuffing

MEMBERS = ("pinion", "wheel")
LEAST_CONTACT_RATIO = 1.2
_LEAST_TIP_CLEARANCE = 0.1  # modules


@frozen
class Stage:
    mesh: Mesh
    rules: StageRules
    bodies: tuple[GearBody | None, GearBody | None]  # None: cut on its shaft

    @property
    def materials(self) -> Materials:
        return self.rules.materials


@frozen
class StageRating:
    stage: Stage
    running: Running
    stresses: Stresses
    scuffing: Scuffing
    body_tilt: float  # radians; the part of the misalignment that is not the shafts'

    @property
    def lead_mismatch(self) -> float:
        """In µm across the face, from the bending of shafts and wheels at service load."""
        return float(1e3 * self.running.misalignment * self.stage.mesh.pair.face_width)

    @property
    def tangential_force(self) -> float:
        """Nominal, at the reference circle."""
        return float(2 * self.running.torque / self.stage.mesh.pair.pinion.reference_diameter)

    @property
    def notes(self) -> Iterator[str]:
        stage = self.stage
        return stage.rules.method.notes(
            stage.mesh.pair, stage.materials, self.running, self.stresses
        )


def rate_stage(stage: Stage, running: Running, oil_temperature: float) -> StageRating:
    pair, rules = stage.mesh.pair, stage.rules
    pinion_rim, wheel_rim = (
        body.rim if body else gear.root_diameter / 2 / gear.depth
        for body, gear in zip(stage.bodies, pair.gears, strict=True)
    )
    bores, webs = zip(*map(_web, stage.bodies), strict=True)
    running = replace(running, rim=(pinion_rim, wheel_rim), rim_bore=bores, web=webs)
    torques = (running.application_factor * running.torque * at for at in (1, pair.ratio))
    bent = sum(
        body.tilt(torque) for body, torque in zip(stage.bodies, torques, strict=True) if body
    )
    running = replace(running, misalignment=running.misalignment + bent)
    stresses = rules.method.rate(pair, rules.materials, running, given=dict(rules.factors))
    scuffs = rate_scuffing(pair, rules.materials, running, stresses, oil_temperature)
    return StageRating(stage, running, take(stresses, ()), scuffs, bent)


def _web(body: GearBody | None) -> tuple[float, float]:
    """Return the rim's bore, and the web's share of the face width."""
    if body is None or body.web is None:
        return 0.0, 1.0
    return body.web.rim_bore, body.web.thickness / body.gear.face_width


def form_limits(pair: Pair, materials: Materials) -> Iterator[tuple[str, str, Real, Any, str]]:
    """Yield kind, member, value, least value and unit of each rule on the teeth's form."""
    yield "contact_ratio", "", pair.contact_ratio, LEAST_CONTACT_RATIO, ""
    for member, gear, mate, material, reserve in zip(
        MEMBERS, pair.gears, pair.gears[::-1], materials, pair.involute_reserve, strict=True
    ):
        thin = gear.weakest
        tip = thin.tip_thickness / gear.module
        room = (pair.centre_distance - (gear.tip_diameter + mate.root_diameter) / 2) / gear.module
        yield "undercut", member, gear.generating_shift - gear.undercut_shift, 0, "modules"
        yield "tip_thickness", member, tip, material.least_tip_thickness, "modules"
        yield "tip_clearance", member, room, _LEAST_TIP_CLEARANCE, "modules"
        yield "root_interference", member, reserve, 0, "mm"


def has_good_form(pair: Pair, materials: Materials) -> Real:
    """Teeth that are chosen stay clear of undercut at their lower allowance too."""
    held = [value >= least for _, _, value, least, _ in form_limits(pair, materials)]
    held += [gear.weakest.generating_shift >= gear.undercut_shift for gear in pair.gears]
    return np.logical_and.reduce(held)


def stage_checks(rating: StageRating, service: Conditions) -> Iterator[Check]:
    stage, stresses = rating.stage, rating.stresses
    name, pair, method = stage.mesh.name, stage.mesh.pair, stage.rules.method
    for index, member in enumerate(MEMBERS):
        subject = f"{name} {member}"
        for kind, safeties, least, source in (
            ("root", stresses.root_safety, service.safety, method.root_source),
            ("contact", stresses.contact_safety, service.contact_safety, method.contact_source),
            ("root_peak", stresses.peak_root_safety, 1, method.root_source),
            ("contact_peak", stresses.peak_contact_safety, 1, method.contact_source),
        ):
            if not np.isposinf(safeties[index]):  # which a method gives for what it leaves out
                yield at_least(kind, subject, safeties[index], least, "", source)
        if body := stage.bodies[index]:
            source = "AGMA 2101, clause 5.2.5; ISO 6336-3"
            yield at_least("rim", subject, body.rim, SOLID_RIM, "tooth depths", source)
    if rating.body_tilt:
        yield at_most(
            "wheel_tilt", name, 1e3 * rating.body_tilt, 1e3 * tilt.MOST_TILT, "mrad", tilt.SOURCE
        )
    safety = rating.scuffing.safety
    yield at_least("scuffing", name, safety, scuffing.LEAST_SAFETY, "", scuffing.SOURCE)
    for kind, member, value, least, unit in form_limits(pair, stage.materials):
        yield at_least(kind, f"{name} {member}".strip(), value, least, unit, "ISO 21771")
    # Rounded, since a stated shift has only so many digits.
    yield at_least("backlash", name, round(pair.backlash, 2), 0, "mm", "ISO 21771")
    for at in method.limits(pair, rating.running, stresses):
        yield Check(at.kind, name, float(at.value), float(at.limit), at.bound, at.unit, at.source)
