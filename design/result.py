"""A design as the JSON document that `size` prints and `build` saves. Keys carry their unit."""

import json
import math
from collections.abc import Iterable
from typing import Any

from .bearings.rating import BearingRating
from .checks import Check, tightest
from .element import Element
from .fits.summary import summary
from .gear_pair import PAIR_PARTS
from .gears.rating import StageRating
from .gears.running import pitch_line_speed
from .housing.extent import envelope_checks
from .housing.records import Housing
from .keys.rating import KeyRating
from .keys.sections import KEY_STEEL
from .parts import Part
from .printout import Piece, Plate, Printout, Unprintable
from .record import Design, Machine
from .reducer.lubrication import OilRating
from .reducer.mounted import mount_result
from .reducer.parts_list import shaft_part_name, toothed_part_names
from .reducer.stations import end_float
from .shafts.rating import ShaftRating
from .shafts.shaft import Support

FORMAT = 1
_DIGITS = 10  # more would show the last bits, which differ between machines
Json = dict[str, Any]


def result(design: Design) -> Json:
    """Return the result. Once the solids are built and measured, it lists the parts too."""
    spec, machine = design.spec, design.machine
    verdict = {"ok": design.ok, "reasons": design.reasons}
    document: Json = {"format": FORMAT, "name": spec.name, "kind": spec.kind}
    if spec.source.changes:
        document["set"] = {change.field: change.typed for change in spec.source.changes}
    if machine is None:
        return dict(plain_json(document | verdict))
    size = design.measured or machine.size
    fits = all(check.ok for check in envelope_checks(size, spec.envelope, ""))
    if isinstance(machine, Machine):
        document |= {"rating": design.gear_spec.rating, **verdict, **_machine(machine)}
        document["tolerances"] = summary(machine.tolerances)
    else:
        own = machine.result() if isinstance(machine, Element) else {}
        document |= {**verdict, **own, "mass_kg": machine.mass}
    document |= {
        "checks": [_check(check) for check in design.checks],
        "envelope": {"limit_mm": spec.envelope, "size_mm": size, "ok": fits},
        "defaults": dict(spec.defaults),
        "notes": machine.notes,
        "cautions": machine.cautions,
        "not_checked": machine.not_checked,
    }
    if design.ranking:
        document["alternatives"] = [_alternative(at.geared()) for at in design.ranking]
    if design.measured:
        document["parts"] = [_part(part) for part in machine.parts]
    if design.printout:
        document["print"] = _printout(design.printout)
    return dict(plain_json(document))


def json_text(document: Json | list[Json]) -> str:
    return json.dumps(document, indent=2, allow_nan=False) + "\n"


def plain_json(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: plain_json(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain_json(item) for item in value]
    if isinstance(value, float):
        return float(f"{value:.{_DIGITS}g}") + 0.0 if math.isfinite(value) else None
    return value


def _machine(machine: Machine) -> Json:
    reducer, rating = machine.reducer, machine.rating
    document = {
        "output_speed_rpm": rating.output_speed,
        "mass_kg": machine.mass,
        "cost": machine.cost,
        "stages": [stage_result(stage, bool(reducer)) for stage in rating.stages],
        "shafts": [],
    }
    if reducer and rating.oil:
        axis = reducer.drivetrain.axis
        document["shafts"] = [shaft_result(at, axis(at.shaft.name)) for at in rating.shafts]
        document["ends"] = [mount_result(mount, reducer) for mount in reducer.mounts]
        document |= {"efficiency": rating.oil.efficiency, "oil": _oil(rating.oil, reducer.housing)}
    return document


def _alternative(machine: Machine) -> Json:
    governing = tightest(machine.rating.checks)[0]
    margin = _check(governing) | {"margin": governing.margin}
    return {"size_mm": machine.size, "governing": margin, **_machine(machine)}


def _oil(oil: OilRating, housing: Housing) -> Json:
    sources = ("mesh", "churning", "bearings", "seals", "total")
    return {
        "viscosity_grade": oil.grade,
        "supply": "spray" if oil.sprayed else "splash",
        "level_mm": housing.oil_level,
        "volume_l": housing.oil_volume / 1e6,
        "loss_kW": {name: getattr(oil.losses, name) / 1e3 for name in sources},
        "cooling_area_m2": housing.cooling_area / 1e6,
        "sump_temperature_C": oil.heat.sump_temperature,
        "heat_to_remove_kW": oil.heat.heat_to_remove / 1e3,
    }


def stage_result(rating: StageRating, has_shafts: bool) -> Json:
    stage, stresses = rating.stage, rating.stresses
    pair = stage.mesh.pair
    root, contact = zip(*map(stage.rules.method.allowable, stage.materials), strict=True)

    def both(name: str) -> list[float]:
        return [float(getattr(gear, name)) for gear in pair.gears]

    return {
        "shafts": stage.mesh.shafts,
        "x_mm": stage.mesh.x,
        "parts": toothed_part_names(stage) if has_shafts else PAIR_PARTS,
        "normal_module_mm": float(pair.pinion.module),
        "teeth": [int(gear.teeth) for gear in pair.gears],
        "helix_deg": math.degrees(pair.pinion.helix),
        "pressure_angle_deg": math.degrees(pair.pinion.pressure_angle),
        "shift": both("shift"),
        "generating_shift": both("generating_shift"),
        "tip_diameter_mm": both("tip_diameter"),
        "root_diameter_mm": both("root_diameter"),
        "face_width_mm": both("face_width"),
        "centre_distance_mm": float(pair.centre_distance),
        "normal_backlash_mm": float(pair.backlash),
        "contact_ratio": float(pair.contact_ratio),
        "overlap_ratio": float(pair.overlap_ratio),
        "rack": {"dedendum": both("dedendum"), "root_radius": both("root_radius")},
        "lead_mismatch_um": rating.lead_mismatch,
        "agma_qv": rating.running.quality,
        "iso_grade": rating.running.iso_grade,
        "pitch_line_speed_m_s": float(pitch_line_speed(pair, rating.running.speed)),
        "tangential_force_N": rating.tangential_force,
        "materials": [material.name for material in stage.materials],
        "allowable_root_MPa": root,
        "allowable_contact_MPa": contact,
        "factors": dict(stresses.factors),
        "stated_factors": stresses.given,
        "root_stress_MPa": stresses.root_stress,
        "contact_stress_MPa": stresses.contact_stress,
        "root_safety": stresses.root_safety,
        "contact_safety": stresses.contact_safety,
        "scuffing_safety": rating.scuffing.safety,
    }


def shaft_result(rating: ShaftRating, axis: complex) -> Json:
    shaft = rating.shaft
    return {
        "name": shaft.name,
        "part": shaft_part_name(shaft.name),
        "material": shaft.steel.name,
        "tensile_strength_MPa": shaft.strength.tensile,
        "yield_point_MPa": shaft.strength.yield_point,
        "speed_rpm": rating.speed,
        "torque_Nm": rating.torque / 1e3,
        "axis_mm": [axis.real, axis.imag],
        "steps": [
            {"from_mm": at.start, "to_mm": at.end, "diameter_mm": at.diameter, "role": at.role}
            for at in shaft.profile.steps
        ],
        "fatigue_safety": rating.fatigue_safety,
        "end_float_mm": end_float(shaft.supports),
        "bearings": list(map(_bearing, shaft.supports, rating.bearings)),
        "keys": [_key(key) for key in rating.keys],
    }


def _bearing(support: Support, rating: BearingRating) -> Json:
    bearing = rating.bearing
    return {
        "designation": bearing.designation,
        "type": bearing.type,
        "x_mm": support.x,
        "bore_mm": bearing.bore,
        "dynamic_rating_N": bearing.dynamic_rating,
        "radial_load_N": rating.radial,
        "axial_load_N": rating.axial,
        "equivalent_load_N": rating.equivalent,
        "nominal_radial_load_N": max(load.radial for load in rating.loads),
        "life_h": rating.life,
        "static_safety": rating.static_safety,
    }


def _key(rating: KeyRating) -> Json:
    return {
        "designation": rating.key.designation,
        "material": KEY_STEEL,
        "x_mm": rating.key.x,
        "torque_Nm": rating.torque / 1e3,
        "nominal_pressure_MPa": rating.pressure,
        "nominal_shear_MPa": rating.shear,
    }


def _check(check: Check) -> Json:
    names = ("kind", "subject", "value", "limit", "bound", "unit", "source", "ok")
    return {name: getattr(check, name) for name in names}


def _part(part: Part) -> Json:
    return {
        "name": part.name,
        "kind": part.kind,
        "made": part.made,
        "quantity": part.quantity,
        "mass_kg": part.mass,
        "material" if part.made else "designation": part.description,
    }


def _printout(printout: Printout | Unprintable) -> Json:
    if isinstance(printout, Unprintable):
        return {"ok": False, "reasons": printout.reasons}
    model, settings = printout.prototype, printout.prototype.settings
    lengths = ("bed", "nozzle", "clearance", "backlash")
    bought = [_part(part) for part in model.parts if not part.made]
    return {
        "ok": True,
        "reasons": [],
        "scale": model.scale,
        "settings": {f"{name}_mm": getattr(settings, name) for name in lengths}
        | {"process": settings.process, "bearings": settings.bearings},
        "size_mm": model.size,
        "parts": [*map(_piece, printout.pieces), *bought],
        "plates": _plates(printout.plates),
        "coupon": {
            "parts": list(map(_piece, printout.coupon_pieces)),
            "plates": _plates(printout.coupon_plates),
        },
        "notes": model.notes,
        "cautions": model.cautions,
        "not_checked": model.not_checked,
    }


def _piece(piece: Piece) -> Json:
    measured = {"size_mm": piece.size, "supported_area_mm2": round(piece.supported_area)}
    return _part(piece.part) | {"file": piece.file} | measured


def _plates(plates: Iterable[Plate]) -> list[Json]:
    return [{"file": plate.file, "objects": plate.objects} for plate in plates]
