"""Finds the sections of one shaft, and rates each by the method that the spec names."""

from collections.abc import Iterator
from dataclasses import replace

from ..frozen import frozen
from ..steels import Strength
from . import bach, din743
from .fatigue import (
    Stress,
    endurance_limit,
    goodman_safety,
    notch_stress,
    soderberg_safety,
    yield_safety,
)
from .notches import notches
from .sections import CLAMP, PLAIN, PRESS_FIT, STATED, Cross, Cycle
from .shaping import Shape
from .task import Applied, Task

TITLES = {
    "soderberg": "Soderberg, maximum shear",
    "goodman": "Goodman, von Mises",
    "bach": "Bach's ratio",
    "din743": "DIN 743",
}
_SOFTEST = 345.0  # MPa; where Neuber's curves end


@frozen
class ShigleyRating:
    mean: Stress  # at the root of the notch
    amplitude: Stress
    endurance_limit: float
    fatigue_safety: float
    yield_safety: float


Rating = ShigleyRating | din743.DinRating | bach.BachRating


def crosses(task: Task, shape: Shape, strength: Strength) -> list[Cross]:
    """Return every notch and every step, along x."""
    found = [*_notches(task, shape, strength), *_fits(shape, strength)]
    for stated in task.spec.notches or ():
        touching = (at for at in shape.profile.steps if at.start <= stated.x <= at.end)
        step = min(touching, key=lambda at: at.diameter)
        covered = [at for at in found if at.start - 1e-6 <= stated.x <= at.end + 1e-6]
        added = Cross(STATED, stated.x, stated.x, step.core_diameter, shape.roughness(step))
        factors, radius = (stated.bending, stated.torsion), stated.radius or 0.0
        found = [at for at in found if at not in covered] + [
            replace(at, factors=factors, radius=radius, stated=True) for at in covered or [added]
        ]
    found += (
        Cross(PLAIN, step.start, step.end, step.core_diameter, shape.roughness(step))
        for step in shape.profile.steps
    )
    return sorted(found, key=lambda at: (at.start + at.end, at.name))


def _notches(task: Task, shape: Shape, strength: Strength) -> Iterator[Cross]:
    profile = shape.profile
    if task.spec.method in ("bach", "din743"):  # they take only the shapes of Shigley's notches
        strength = replace(strength, tensile=max(strength.tensile, _SOFTEST))
    slots = {at.start: (at.width, at.depth) for at in profile.keyways}
    for notch in notches(profile, strength):
        middle = (notch.start + notch.end) / 2
        touching = (at for at in profile.steps if at.start <= middle <= at.end)
        step = min(touching, key=lambda at: at.diameter)
        roughness = shape.roughness(step, notch.name == "ring groove")
        slot = slots[notch.start] if notch.name == "keyway" else (0.0, 0.0)
        place = notch.name, notch.start, notch.end, notch.diameter, roughness
        yield Cross(*place, notch.radius, notch.beside, slot, (notch.bending, notch.torsion))


def _fits(shape: Shape, strength: Strength) -> Iterator[Cross]:
    """A clamp frets as a press fit does. Every method takes both from DIN 743-2."""
    for blank, step in zip(shape.layout.blanks, shape.profile.steps, strict=True):
        for owner, start, end in blank.seats:
            if isinstance(owner, Applied):
                name = PRESS_FIT * (owner.joint == "press_fit")
            else:
                name = CLAMP * owner.prop.clamped
            if name:
                cross = Cross(name, start, end, step.diameter, shape.roughness(step))
                bending, torsion, _ = din743.tested_factors(cross, strength)
                yield replace(cross, factors=(bending, torsion))


def rate_cross(task: Task, cross: Cross, nominal: Cycle, strength: Strength) -> Rating:
    spec, conditions = task.spec, task.conditions
    cycle = nominal.times(conditions.application_factor)
    peak = conditions.peak_factor / conditions.application_factor
    if isinstance(task.steel, bach.BachSteel):
        return bach.rate(cross, cycle, task.steel, spec.bach_ratio, peak)
    if spec.method == "din743":
        return din743.rate(cross, cycle, strength, spec.overload_case or 2, peak)
    mean, amplitude, top = (
        notch_stress(load, cross.diameter, *cross.factors) for load in (*cycle, cycle.peak)
    )
    endurance = endurance_limit(strength.tensile, cross.diameter, conditions.reliability)
    if spec.method == "goodman":
        safety = goodman_safety(mean, amplitude, endurance, strength.tensile)
    else:
        # On Soderberg's line an amplitude counts as a steady stress Sy/Se times as large.
        swing = strength.yield_point / endurance
        steady = mean.bending + mean.axial + swing * amplitude.axial
        cycled = Stress(amplitude.bending, mean.shear + swing * amplitude.shear, steady)
        safety = soderberg_safety(cycled, endurance, strength.yield_point)
    static = yield_safety(top, strength.yield_point) / peak
    return ShigleyRating(mean, amplitude, endurance, safety, static)
