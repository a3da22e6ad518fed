"""`kind: shaft`: one shaft, sized or audited, with its keys and rings."""

import math
from collections.abc import Iterator
from typing import Any

from ...specs.elements.shaft import SingleShaftSpec
from ...specs.errors import list_words
from ..checks import failures, figure
from ..element import Element, Fact, Rows
from ..fits.records import Tolerances
from ..fits.single_shaft import single_shaft_tolerances
from ..frozen import frozen
from ..parts import Part, Placement, ShaftBody, merged
from ..reducer.parts_list import sized_part
from . import bach, din743
from .audit import Audit, Rated
from .layout import Blank, MisfitError
from .methods import TITLES
from .sizing import LARGEST, sized
from .task import Applied, Held, task_of

_PART = "shaft"
_STUBBY = 10  # span over diameter, below which shear adds some per cent to the deflection


@frozen(kw_only=True)
class SingleShaft(Element):
    audit: Audit

    @property
    def title(self) -> str:
        task, profile = self.audit.task, self.audit.shape.profile
        return (
            f"{'Shaft' if task.rotates else 'Axle'} of {task.steel.name}, "
            f"{profile.largest_diameter:g} x {profile.end - profile.start:g} mm, "
            f"rated by {TITLES[task.spec.method]}"
        )

    def least(self, safety: str) -> Rated | None:
        """Return the section with the least finite `fatigue_safety` or `yield_safety`."""
        finite = (at for at in self.audit.sections if math.isfinite(getattr(at.rating, safety)))
        return min(finite, key=lambda at: getattr(at.rating, safety), default=None)

    def facts(self) -> Iterator[Fact]:
        audit, x = self.audit, self.audit.loading.most_bent
        strength = audit.strength
        yield "Strength", f"Rm {strength.tensile:.0f} MPa, yield {strength.yield_point:.0f} MPa"
        for name, safety in (("Fatigue", "fatigue_safety"), ("Yield", "yield_safety")):
            if at := self.least(safety):
                yield f"{name} safety", f"{getattr(at.rating, safety):.2f}, {at.subject}"
        yield "Deflection", f"{figure(audit.deflection(x))} mm at most, at x = {x:.0f}"
        name = "Critical speed" if audit.task.rotates else "Natural frequency"
        yield name, f"{audit.critical_speed:.0f} {'rpm' if audit.task.rotates else 'per minute'}"
        yield "Mass", f"{figure(self.mass)} kg"

    def tables(self) -> Iterator[Rows]:
        audit, shape = self.audit, self.audit.shape
        steps = (
            (f"{step.start:g} to {step.end:g}", f"{step.diameter:g}", self._carried(blank))
            for blank, step in zip(shape.layout.blanks, shape.profile.steps, strict=True)
        )
        yield ("x, mm", "d, mm", "Carries"), *steps
        supports = (
            (
                f"{held.name[-1]}, {held.stated.type.replace('_', '-')}",
                f"{held.x:g}",
                *(f"{abs(part):.0f}" for part in (at.force, at.thrust)),
                f"{1e3 * audit.slope(held.x):.3f}",
            )
            for held, at in zip(audit.task.supports, audit.loading.top.reactions, strict=True)
        )
        yield ("Support", "x, mm", "Radial, N", "Axial, N", "Slope, mrad"), *supports

    def _carried(self, blank: Blank) -> str:
        shape = self.audit.shape
        keys = {load.field: f" (key {key.designation})" for load, key in shape.keys}
        names = [at.owner.name + keys.get(at.owner.field, "") for at in blank.seats]
        names += ["groove" for at in shape.profile.grooves if blank.start < at.start < blank.end]
        return ", ".join(names + ([blank.spline.designation] if blank.spline else []))

    def result(self) -> dict[str, Any]:
        audit, task, profile = self.audit, self.audit.task, self.audit.shape.profile
        safeties = {name: self.least(name) for name in ("fatigue_safety", "yield_safety")}
        return {
            "method": task.spec.method,
            "material": task.steel.name,
            "tensile_MPa": audit.strength.tensile,
            "yield_MPa": audit.strength.yield_point,
            "speed_rpm": task.spec.duty.speed,
            "application_factor": task.conditions.application_factor,
            "peak_factor": task.conditions.peak_factor,
            **{name: at and getattr(at.rating, name) for name, at in safeties.items()},
            "largest_deflection_mm": audit.deflection(audit.loading.most_bent),
            "critical_speed_rpm": audit.critical_speed,
            "steps": [
                {"from_mm": at.start, "to_mm": at.end, "diameter_mm": at.diameter}
                for at in profile.steps
            ],
            "supports": list(_supports(audit)),
            "loads": [_load(audit, load) for load in task.loads],
            "sections": [_section(at) for at in audit.sections],
        }

    def pins(self) -> dict[str, Any]:
        task, shape = self.audit.task, self.audit.shape
        widths = {at.owner.field: round(at.end - at.start, 6) for at in shape.layout.seats}
        keys = {load.field: key.length for load, key in shape.keys}
        supports = sorted(task.supports, key=lambda at: at.field)
        return {
            "material": task.steel.name,
            "start": shape.profile.start,
            "steps": list(_pinned_steps(self.audit)),
            "supports": [_known(width=widths[at.field]) for at in supports],
            "loads": [
                _known(joint=at.joint, width=widths.get(at.field), key_length=keys.get(at.field))
                for at in task.loads
            ],
        }


def _known(**fields: object) -> dict[str, object]:
    return {name: value for name, value in fields.items() if value}


def _pinned_steps(audit: Audit) -> Iterator[dict[str, object]]:
    steps = audit.shape.profile.steps
    diameters = (0.0, *(step.diameter for step in steps), 0.0)
    for before, step, after in zip(diameters, steps, diameters[2:], strict=False):
        sides = zip(step.corners, (before, after), strict=True)
        fillets = [size if other > step.diameter else None for size, other in sides]
        size = {"spline": step.spline.size} if step.spline else {"diameter": step.diameter}
        yield _known(length=round(step.length, 6), **size, fillets=any(fillets) and fillets)


def _bend(audit: Audit, at: Held | Applied) -> dict[str, Any]:
    return {
        "name": at.name,
        "x_mm": at.x,
        "moment_Nm": audit.loading.top.worst(at.x, at.x).moment / 1e3,
        "slope_mrad": 1e3 * audit.slope(at.x),
    }


def _supports(audit: Audit) -> Iterator[dict[str, Any]]:
    for held, at in zip(audit.task.supports, audit.loading.top.reactions, strict=True):
        yield _bend(audit, held) | {
            "type": held.stated.type,
            "reaction_N": [at.force.real, at.force.imag],
            "radial_load_N": abs(at.force),
            "axial_load_N": abs(at.thrust),
            "couple_Nm": [at.couple.real / 1e3, at.couple.imag / 1e3],
        }


def _load(audit: Audit, load: Applied) -> dict[str, Any]:
    key = next((key for owner, key in audit.shape.keys if owner is load), None)
    return _bend(audit, load) | {
        "deflection_mm": audit.deflection(load.x),
        "torque_Nm": load.load.torque / 1e3,
        "joint": load.joint,
        "key": key and key.designation,
    }


def _section(rated: Rated) -> dict[str, Any]:
    cross, peak = rated.cross, rated.cycle.peak
    return {
        "notch": cross.name,
        "from_mm": cross.start,
        "to_mm": cross.end,
        "diameter_mm": cross.diameter,
        "moment_Nm": peak.moment / 1e3,
        "torque_Nm": peak.torque / 1e3,
        "axial_force_N": peak.axial,
        "fatigue_safety": rated.rating.fatigue_safety,
        "yield_safety": rated.rating.yield_safety,
    }


def size(spec: SingleShaftSpec) -> SingleShaft:
    try:
        audit = sized(task_of(spec))
    except MisfitError as error:
        raise spec.error(*error.args) from None
    return SingleShaft(
        audit=audit,
        parts=merged(_parts(audit)),
        tolerances=Tolerances(((_PART, single_shaft_tolerances(audit)),)),
        checks=audit.checks,
        extent=_extent(audit),
        obstacles=tuple(_advice(audit)),
        notes=tuple(_notes(audit)),
        cautions=tuple(_cautions(audit)),
        not_checked=tuple(_not_checked(audit)),
    )


def _radius(audit: Audit) -> float:
    """Of the shaft with its rings; a key stands on top."""
    rings = (ring.groove_diameter / 2 + ring.radial_width for ring in audit.shape.rings if ring)
    return max((audit.shape.profile.largest_diameter / 2, *rings))


def _extent(audit: Audit) -> tuple[float, float, float]:
    shape, radius = audit.shape, _radius(audit)
    keys = (
        key.shaft_diameter / 2 + key.section.height - key.section.shaft_depth
        for _, key in shape.keys
    )
    return shape.profile.end - shape.profile.start, 2 * radius, radius + max((radius, *keys))


def _parts(audit: Audit) -> Iterator[Part]:
    shape, axis = audit.shape, 1j * _radius(audit)
    profile, place = shape.profile, Placement.along_x(shape.profile.start, axis)
    body = ShaftBody(profile, None)
    yield Part(_PART, "shaft", True, audit.task.steel.name, profile.mass, body, (place,))
    for _, key in shape.keys:
        place = Placement.along_x(
            key.x, axis + 1j * (key.shaft_diameter / 2 - key.section.shaft_depth)
        )
        name = f"key-{key.designation.rpartition(' ')[2]}"
        yield Part(name, "key", False, key.designation, key.mass, key, (place,))
    for groove, ring in zip(profile.grooves, shape.rings, strict=True):
        if ring:
            place = Placement.along_x((groove.start + groove.end - ring.thickness) / 2, axis)
            yield sized_part(ring, "ring", "ring", place)


def _advice(audit: Audit) -> Iterator[str]:
    if not failures(audit.checks):
        return
    if any(blank.diameter for blank in audit.shape.layout.blanks):
        yield "Leave the diameters out, or the steps altogether, to have them chosen."
    else:
        yield (
            f"No diameters up to {LARGEST} mm were found that pass, and these come nearest: "
            "move the supports closer to the loads, or widen the hubs."
        )


def _notes(audit: Audit) -> Iterator[str]:
    task, spec, conditions = audit.task, audit.task.spec, audit.task.conditions
    yield (
        f"Fatigue, slopes and deflections are at {conditions.application_factor:g} times the "
        f"loads, and yield at {conditions.peak_factor:g} times. Moments and reactions are nominal."
    )
    weights = "The shaft's weight and its masses act along -z."
    yield weights if spec.duty.gravity else "Weights are left out."
    if audit.loading.amplitude:
        yield "Loads that vary do so in step, and reactions are those of the loads as stated."
    if spec.method == "din743":
        ways = {1: "the mean stress stays", 2: "mean stress and amplitude rise together"}
        yield f"Overload case {spec.overload_case or 2}: {ways[spec.overload_case or 2]}."
    if spec.method == "bach":
        yield (
            f"The least safeties are {conditions.safety:g} in fatigue and {task.static_safety:g} "
            "in yield. Notch factors that are not stated are those of DIN 743-2."
        )
    if any(blank.seats for blank in audit.shape.layout.blanks):
        yield (
            "The fits of the seats are customary ones: confirm each with its bearing or hub, "
            "whose bore needs a chamfer above the fillet."
        )


def _cautions(audit: Audit) -> Iterator[str]:
    task, profile = audit.task, audit.shape.profile
    if task.spec.method == "din743" and task.conditions.safety < din743.LEAST_SAFETY:
        yield f"DIN 743 asks for a safety of {din743.LEAST_SAFETY:g} at least."
    if any(getattr(at.rating, "gradient", 0) > bach.STEEPEST for at in audit.sections):
        yield f"The support factor is held at a gradient of {bach.STEEPEST:g} per mm."
    if profile.end - profile.start < _STUBBY * profile.largest_diameter:
        yield (
            "The shaft is stubby: shear, which is left out, adds to its deflection and lowers "
            "its critical speed."
        )


def _not_checked(audit: Audit) -> Iterator[str]:
    task = audit.task
    yield "the bearings and hubs, and what holds them along the shaft"
    plain = (at for at in task.supports if at.stated.type == "plain")
    if free := [at.name for at in plain if not at.stated.max_slope]:
        yield f"the slope at {list_words(free, 'and')}"
    if not any(check.kind == "deflection" for check in audit.checks):
        yield "deflection, for which no limit is stated"
    if any(load.joint == "press_fit" for load in task.loads):
        yield "the torque that a press fit holds"
    if any(load.joint == "none" and load.load.torque for load in task.loads):
        yield "how a torque enters where the joint is none"
    if any(load.load.thrust for load in task.loads):
        yield "buckling"
    yield "twist and torsional vibration"
    yield "the give of the supports"
