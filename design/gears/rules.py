"""What a spec fixes of one stage, checked for contradictions. The search chooses the rest."""

import math
from dataclasses import replace
from typing import Any, Protocol

from ...specs import SpecError
from ...specs.errors import list_words, mismatch
from ...specs.stage import MaterialSpec, StageSpec
from ..conditions import Conditions
from ..frozen import frozen
from ..numerics import RangeError, Real
from .geometry import DEDENDUM, PRESSURE_ANGLE, ROOT_RADIUS, tight_centre_distance
from .materials import GearMaterial, Materials, gear_materials, material_named, stated_material
from .methods import METHODS, Method
from .running import ISO_GRADE, Mounting, Running

HELIX_RANGE = (math.radians(8), math.radians(30))
# In modules. Published shifts have two or three decimals, and some leave room for backlash.
CENTRE_TOLERANCE = 0.03
STATED_SHIFT_SUMS = (-1.0, 2.5)  # what teeth and a centre distance that are both stated may imply
_HELICES = tuple(
    map(math.radians, (10, 14, 18))
)  # steeper ones cost more in bearings than they save
_FINISH = (
    *("iso_grade", "lead_modification", "profile_modification", "tip_relief"),
    *("flank_roughness", "root_roughness"),
)


class Geared(Protocol):
    """A spec that has gears."""

    @property
    def rating(self) -> str: ...
    @property
    def teeth_form(self) -> str: ...
    def error(self, field: str, message: str) -> SpecError: ...


@frozen
class StageRules:
    stated: StageSpec
    method: Method
    helices: tuple[float, ...]  # to choose from
    materials: Materials  # as stated, or those that the search starts with
    centre_distance: float | None  # as stated, or as it follows from what is
    factors: tuple[tuple[str, Any], ...]
    rack: tuple[tuple[float, ...], tuple[float, ...]]  # both dedenda, both root radii; in modules
    hubs: tuple[float | None, float | None] = (None, None)  # stated lengths, which bound the teeth

    @property
    def pressure_angle(self) -> float:
        return self.stated.pressure_angle or PRESSURE_ANGLE

    @property
    def iso_grade(self) -> int:
        stated = self.stated
        return stated.iso_grade or (min(17 - stated.agma_qv, 11) if stated.agma_qv else ISO_GRADE)

    def running(self, service: Conditions, torque: Real, speed: Real, viscosity: Real) -> Running:
        """Return the load on a pair whose mounting is not known yet."""
        finish = {name: getattr(self.stated, name) for name in _FINISH}
        finish["quality"] = self.stated.agma_qv
        if at := self.stated.mounting:
            finish["mounting"] = Mounting(at.span, at.offset, at.shaft_diameter, at.constant)
            finish["offset"] = abs(at.offset) / at.span
        # Qv is 17 − Av, and Av is close to the ISO grade.
        if self.stated.iso_grade and not self.stated.agma_qv:
            finish["quality"] = min(max(17 - self.stated.iso_grade, 5), 11)
        finish["iso_grade"] = self.iso_grade
        running = Running(
            torque=torque,
            speed=speed,
            life=service.life,
            reliability=service.reliability,
            application_factor=service.application_factor,
            peak_factor=service.peak_factor,
            reversing=service.reversing,
            viscosity=viscosity,
        )
        return replace(running, **{name: at for name, at in finish.items() if at is not None})


def strongest() -> Materials:
    return gear_materials()[-1], gear_materials()[-1]


def stage_rules(spec: Geared, index: int, stated: StageSpec, under: str = "stages") -> StageRules:
    """Return the rules of a stage, counted from 0. Pins that contradict raise `SpecError`."""
    field, method = f"{under}.{index + 1}", METHODS[spec.rating]
    helices = _helices(stated, spec.teeth_form == "helical")
    materials = strongest()
    if stated.materials:
        pinion, wheel = (
            stated_gear_material(spec, f"{field}.materials", at) for at in stated.materials
        )
        materials = pinion, wheel
    if stated.mounting and not stated.mounting.shaft_diameter and spec.rating != "agma":
        raise spec.error(f"{field}.mounting", f"missing shaft_diameter, which {method.title} needs")
    factors = tuple(
        stated_factor(spec, f"{field}.factors", method, *factor) for factor in stated.factors
    )
    rack = _rack(spec, field, stated)
    rules = StageRules(stated, method, helices, materials, stated.centre_distance, factors, rack)
    try:
        return _with_centre_distance(rules, spec, field)
    except RangeError as error:
        raise spec.error(f"{field}.shift", f"does not suit {field}.teeth: {error}") from None


def _rack(
    spec: Geared, field: str, stated: StageSpec
) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """A deep or blunt tool has a narrow tip, with less room for its two radii."""
    angle, dedenda = (
        stated.pressure_angle or PRESSURE_ANGLE,
        stated.rack.dedendum or (DEDENDUM,) * 2,
    )
    rounding = math.cos(angle) / (1 - math.sin(angle))
    fullest = [(math.pi / 4 - dedendum * math.tan(angle)) * rounding for dedendum in dedenda]
    usual = tuple(min(ROOT_RADIUS, max(math.floor(100 * most) / 100, 0.0)) for most in fullest)
    radii = stated.rack.root_radius or usual
    for dedendum, radius, most in zip(dedenda, radii, fullest, strict=True):
        if radius > most:
            tool = f"a dedendum of {dedendum:g} at a pressure angle of {math.degrees(angle):g} deg"
            room = f"contradicts {tool}, which leaves room for {most:.3f}"
            message = f"a root radius of {radius:g} {room}" if most > 0 else f"{tool} is pointed"
            raise spec.error(f"{field}.rack", message)
    return dedenda, radii


def _helices(stated: StageSpec, helical: bool) -> tuple[float, ...]:
    if stated.helix is not None:
        return (stated.helix,)
    if not helical:
        return (0.0,)
    module, teeth, distance = stated.normal_module, stated.teeth, stated.centre_distance
    if module and teeth and distance:
        # The helix is all that is left to make the teeth meet the centre distance.
        shifts = sum(stated.shift or (0.0,))

        def excess(helix: float) -> float:
            angle = stated.pressure_angle or PRESSURE_ANGLE
            return float(tight_centre_distance(module, sum(teeth), shifts, helix, angle) - distance)

        low, high = HELIX_RANGE
        for _ in range(50):
            low, high = (
                (low, (low + high) / 2)
                if excess((low + high) / 2) > 0
                else ((low + high) / 2, high)
            )
        return (low,)
    return _HELICES


def stated_gear_material(spec: Geared, field: str, stated: str | MaterialSpec) -> GearMaterial:
    if isinstance(stated, str):
        if material := material_named(stated):
            return material
        names = list_words([material.name for material in gear_materials()])
        raise spec.error(field, str(mismatch(f"a mapping with a treatment, or {names}", stated)))
    try:
        material = stated_material(
            stated.treatment,
            hardness=stated.hardness_hb,
            grade=stated.grade,
            contact_limit=stated.contact_limit,
            root_limit=stated.root_limit,
        )
        METHODS[spec.rating].allowable(material)
    except RangeError as error:
        raise spec.error(field, str(error)) from None
    return material


def stated_factor(
    spec: Geared, field: str, method: Method, name: str, value: Any
) -> tuple[str, Any]:
    if name not in method.factor_names:
        raise spec.error(field, str(mismatch(list_words(method.factor_names), name)))
    if name in method.paired_factors:
        return name, value if isinstance(value, tuple) else (value, value)
    if isinstance(value, tuple) and value[0] != value[1]:
        raise spec.error(field, f"expected one value of {name} for both gears, got two")
    return name, value[0] if isinstance(value, tuple) else value


def _with_centre_distance(rules: StageRules, spec: Geared, field: str) -> StageRules:
    stated = rules.stated
    module, teeth, distance = stated.normal_module, stated.teeth, rules.centre_distance
    if not (module and teeth and len(rules.helices) == 1):
        return rules

    def tight(shifts: float) -> float:
        helix, angle = rules.helices[0], rules.pressure_angle
        return float(tight_centre_distance(module, sum(teeth), shifts, helix, angle))

    if stated.shift:
        needed = round(tight(sum(stated.shift)), 9)
        if distance and abs(distance - needed) > CENTRE_TOLERANCE * module:
            raise _contradiction(spec, field, distance, "module, teeth and shift", f"{needed:.6g}")
        return replace(rules, centre_distance=distance or needed)
    # Few teeth cannot take much negative shift.
    low, high = max(STATED_SHIFT_SUMS[0], -0.015 * sum(teeth)), STATED_SHIFT_SUMS[1]
    if distance and not tight(low) <= distance <= tight(high):
        span = f"{tight(low):.5g} to {tight(high):.5g}"
        raise _contradiction(spec, field, distance, "module and teeth", span)
    return rules


def _contradiction(
    spec: Geared, field: str, distance: float, others: str, needed: str
) -> SpecError:
    return spec.error(
        f"{field}.centre_distance",
        f"{distance:g} mm contradicts the {others} of this stage, which need {needed} mm",
    )
