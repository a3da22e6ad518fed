"""The kind `belt_drive`: two pulleys with their keys, and a set of belts."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from ...specs.elements.belt_drive import BeltDriveSpec
from ..checks import failures, figure
from ..conditions import Conditions, conditions_of
from ..element import Element, Fact, Rows
from ..frozen import frozen
from ..keys.hubs import HubMaterial, least_bore
from ..keys.joint import stated_material
from ..parts import merged
from .choice import choose_belt, length_conflict
from .drive import DEFLECTION, BeltDrive
from .parts import belt_part, pulley_part
from .pulley import ROLES, Pulley, pulley_material, pulley_of
from .remarks import belt_cautions, belt_notes, belt_obstacles, belt_omissions, belt_steps

_OVERHANG = 10.0  # mm from the rim's face to where a chosen bore is rated in bending
_FIRST_STEP = "Fit the keys and the pulleys, secure each along its shaft, and line up the grooves."


@frozen(kw_only=True)
class BeltElement(Element):
    drive: BeltDrive
    pulleys: tuple[Pulley, ...]
    conditions: Conditions

    @property
    def title(self) -> str:
        drive, (driver, driven) = self.drive, self.drive.diameters
        return f"{drive.belts} x {drive.designation} on pulleys of {driver:g} and {driven:g} mm"

    def facts(self) -> Iterator[Fact]:
        drive = self.drive
        ratio = f"ratio {drive.ratio:.3f} with {100 * drive.stated.slip:g} % slip"
        yield "Output speed", f"{figure(drive.output_speed)} rpm, {ratio}"
        travel = f"{drive.slackening:g} mm in to fit and {drive.take_up:g} mm out to tighten"
        yield "Centre distance", f"{drive.centre_distance:.1f} mm; allow {travel}"
        yield "Belt", f"{drive.belt_speed:.1f} m/s, wrap {math.degrees(drive.loop.wrap):.1f} deg"
        each = f"{figure(drive.power_per_belt / 1e3)} kW a belt"
        asked = (
            f"{figure(drive.design_power / 1e3)} kW with service factor {drive.service_factor:g}"
        )
        yield "Belts needed", f"{drive.belts_needed:.2f}: {asked}, at {each}"
        yield "Shaft load", f"{figure(abs(drive.force()))} N running, service factor included"

    def tables(self) -> Iterator[Rows]:
        drive = self.drive
        rows: dict[str, Callable[[float], float]] = {
            "Tension of a strand, N": lambda tension: tension,
            "Strand plucked, Hz": drive.span_frequency,
            f"Force to deflect it {DEFLECTION * drive.loop.span:.1f} mm, N": drive.deflection_force,
            "Shaft load at rest, N": drive.static_load,
            "Shaft load running, N": lambda at: abs(drive.running_load(at, drive.torque)),
        }
        yield (
            ("Setting", "Run in", "New"),
            *((name, *(figure(row(at)) for at in drive.tensions)) for name, row in rows.items()),
        )
        yield (
            ("Pulley", "Outside x width, mm", "Bore", "Hub", "Key", "Material"),
            *(
                (
                    role,
                    f"{pulley.rim.outer_diameter:g} x {pulley.rim.width:g}",
                    f"{pulley.hub.bore:g}",
                    f"{pulley.hub.diameter:g} x {pulley.hub.length:g}",
                    pulley.hub.key.designation,
                    pulley.hub.material.name,
                )
                for role, pulley in zip(ROLES, self.pulleys, strict=True)
            ),
        )

    def result(self) -> dict[str, Any]:
        pulleys = [
            {"material": at.hub.material.name, "web_mm": at.web, **at.hub.result()}
            for at in self.pulleys
        ]
        return {**self.drive.result(), "pulleys": pulleys}

    def pins(self) -> dict[str, Any]:
        return {
            **self.drive.pins(),
            "bore": [pulley.hub.bore for pulley in self.pulleys],
            "hub_length": [pulley.hub.length for pulley in self.pulleys],
            "material": self.pulleys[0].hub.material.name,
        }


def size(spec: BeltDriveSpec) -> BeltElement:
    _refuse_contradictions(spec)
    conditions = conditions_of(spec.duty)
    drive, pulleys = _drive_and_pulleys(spec, conditions)
    height = max(drive.outer_diameters) / 2
    axes = complex(0, height), complex(drive.centre_distance, height)
    parts = [belt_part(drive, 0.0, axes)]
    for role, pulley, axis in zip(ROLES, pulleys, axes, strict=True):
        parts += [pulley_part(pulley, f"pulley-{role}", 0.0, axis), pulley.hub.key_part(0.0, axis)]
    across = drive.centre_distance + sum(drive.outer_diameters) / 2
    return BeltElement(
        drive=drive,
        pulleys=pulleys,
        conditions=conditions,
        parts=merged(parts),
        checks=(*drive.checks, *(check for pulley in pulleys for check in pulley.checks)),
        extent=(max(pulley.length for pulley in pulleys), across, 2 * height),
        obstacles=tuple(belt_obstacles(drive)),
        steps=(_FIRST_STEP, *belt_steps(drive)),
        notes=(*belt_notes(drive), *_notes(spec)),
        cautions=tuple(belt_cautions(drive)),
        not_checked=(*belt_omissions(drive), "the shafts and their bearings"),
    )


def _refuse_contradictions(spec: BeltDriveSpec) -> None:
    driver, driven = spec.pulleys
    if not (spec.duty.ratios or (driver and driven)):
        raise spec.error("duty", "missing: state output_speed or ratio, or both pulleys")
    if conflict := length_conflict(spec):
        raise spec.error("length", conflict)


def _material(spec: BeltDriveSpec) -> HubMaterial | None:
    return stated_material(spec, spec.material) if spec.material else None


def _drive_and_pulleys(
    spec: BeltDriveSpec, conditions: Conditions
) -> tuple[BeltDrive, tuple[Pulley, ...]]:
    """The hubs follow from the belts' pull, and may then call for larger pulleys."""
    duty, stated = spec.duty, _material(spec)
    hubs = 0.0, 0.0
    while True:
        drive = choose_belt(
            spec, duty.nominal_torque, duty.speed, duty.ratios, conditions, hubs=hubs
        )
        material = stated or pulley_material(drive)
        pulleys = tuple(_pulley(spec, drive, index, material, conditions) for index in (0, 1))
        own = pulleys[0].hub.diameter, pulleys[1].hub.diameter
        fitted = replace(drive, hubs=own)
        grown = max(hubs[0], own[0]), max(hubs[1], own[1])
        if grown == hubs or not failures(fitted.checks):
            return fitted, pulleys
        hubs = grown


def _pulley(
    spec: BeltDriveSpec, drive: BeltDrive, index: int, material: HubMaterial, conditions: Conditions
) -> Pulley:
    # The pull holds the service factor, and `least_bore` applies the application factor.
    moment = abs(drive.force()) * (drive.width / 2 + _OVERHANG) / conditions.application_factor
    length = spec.hub_length[index]
    bore = spec.bore[index] or least_bore(
        drive.torques[index], material, conditions, moment=moment, length=length
    )
    return pulley_of(drive, index, bore, conditions, material=material, hub_length=length)


def _notes(spec: BeltDriveSpec) -> Iterator[str]:
    yield "The keys, in shafts of C45, take the application factor and the safety factor instead."
    if not all(spec.bore):
        yield (
            "A chosen bore is the least shaft end that carries the torque and the belts' pull, "
            f"{_OVERHANG:g} mm beside the rim. State the bores of the shafts that you have."
        )
