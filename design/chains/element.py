"""The kind `chain_drive`: two keyed sprockets and their chain."""

from collections.abc import Iterator
from typing import Any

from ...specs.elements.chain_drive import ChainDriveSpec
from ..checks import failures, figure
from ..conditions import Conditions, conditions_of
from ..element import Element, Fact, NoChoiceError, Rows
from ..frozen import frozen
from ..housing.extent import envelope_checks
from ..keys.hub_materials import HUB_STEEL, HubMaterial
from ..keys.hubs import Hub, keyed_hub, least_bore
from ..keys.joint import stated_material
from ..numerics import round_up
from ..parts import Part, merged
from . import remarks
from .choice import ChainConflictError, choose_chain, ratio_conflict
from .drive import ROLES, ChainDrive
from .parts import chain_part, sprocket_part


@frozen(kw_only=True)
class ChainElement(Element):
    drive: ChainDrive
    hubs: tuple[Hub, Hub]

    @property
    def title(self) -> str:
        return self.drive.title

    def facts(self) -> Iterator[Fact]:
        drive = self.drive
        speeds = f"{figure(drive.speed)} to {figure(drive.speed / drive.ratio)} rpm"
        yield "Ratio", f"{figure(drive.ratio)}, {speeds}"
        yield "Centres", f"{drive.centre_distance:g} mm, {drive.layout.pitches:.1f} pitches"
        yield "Chain speed", f"{figure(drive.chain_speed)} m/s, {drive.lubrication} lubrication"
        yield "Design power", f"{figure(drive.design_power / 1e3)} kW"
        yield "Rated power", f"{figure(drive.rated_power / 1e3)} kW, by {drive.limited_by}"
        yield "Shaft load", f"{figure(drive.shaft_load)} N"

    def tables(self) -> Iterator[Rows]:
        rows = (
            (
                *(role, str(at.teeth), f"{at.pitch_diameter:.2f}", f"{at.tip_diameter:g}"),
                *(f"{hub.bore:g}", f"{hub.diameter:g} x {hub.length:g}", hub.key.designation),
            )
            for role, at, hub in zip(ROLES, self.drive.sprockets, self.hubs, strict=True)
        )
        yield (("sprocket", "teeth", "pitch dia", "tip dia", "bore", "hub", "key"), *rows)

    def result(self) -> dict[str, Any]:
        return self.drive.result() | {"hubs": [hub.result() for hub in self.hubs]}

    def pins(self) -> dict[str, Any]:
        return self.drive.pins() | {
            "bore": [hub.bore for hub in self.hubs],
            "hub_length": [hub.length for hub in self.hubs],
            "material": self.hubs[0].material.name,
        }


def size(spec: ChainDriveSpec) -> ChainElement:
    conditions, material = conditions_of(spec.duty), _material(spec)
    drive, bores = _drive(spec, conditions, material)
    hubs = _hub(spec, drive, 0, bores[0], material), _hub(spec, drive, 1, bores[1], material)
    small, large = sorted(at.outer_diameter for at in drive.sprockets)
    across = drive.centre_distance + (small + large) / 2
    extent = max(drive.chain.width, *(hub.length for hub in hubs)), across, large
    hub_checks = [check for hub in hubs for check in hub.checks]
    advice = ["A hub fails: try a larger bore or a longer hub."] * bool(failures(hub_checks))
    return ChainElement(
        drive=drive,
        hubs=hubs,
        parts=merged(_parts(drive, hubs, large / 2)),
        checks=(*drive.checks, *hub_checks, *envelope_checks(extent, spec.envelope, "the spec")),
        extent=extent,
        obstacles=(*remarks.obstacles(drive), *advice),
        notes=(*remarks.notes(drive), *_notes(spec, drive, material)),
        cautions=tuple(remarks.cautions(drive)),
        not_checked=("the shafts and their bearings", *remarks.NOT_CHECKED),
        steps=("Key each sprocket to its shaft, and secure it along the shaft.", *remarks.STEPS),
    )


def _material(spec: ChainDriveSpec) -> HubMaterial:
    return stated_material(spec, spec.material or HUB_STEEL)


def _drive(
    spec: ChainDriveSpec, conditions: Conditions, material: HubMaterial
) -> tuple[ChainDrive, tuple[float, float]]:
    """Choose the chain and the bores, which grow until they suit its ratio and its pull."""
    duty, window = spec.duty, spec.duty.ratios
    if message := ratio_conflict(spec.teeth, window, "the duty"):
        raise spec.error("teeth", message)
    bores = spec.bore[0] or 0.0, spec.bore[1] or 0.0
    while True:
        try:
            drive = choose_chain(
                *(spec, duty.nominal_torque, duty.speed, conditions),
                ratio=window,
                bores=bores,
                material=material,
            )
        except ChainConflictError as conflict:
            if conflict.field == "teeth" and window:
                raise NoChoiceError(f"{str(conflict).capitalize()}.") from None
            raise spec.error(conflict.field, str(conflict)) from None
        driver, driven = (
            spec.bore[side] or max(bores[side], _least_bore(spec, drive, side, material))
            for side in (0, 1)
        )
        if (driver, driven) == bores:
            return drive, bores
        bores = driver, driven


def _least_bore(spec: ChainDriveSpec, drive: ChainDrive, side: int, material: HubMaterial) -> float:
    """The shaft is taken to be bent over the chain's width."""
    torque, moment = drive.torque * drive.ratio**side, drive.shaft_load * drive.chain.width
    length = spec.hub_length[side]
    return least_bore(torque, material, drive.conditions, moment=moment, length=length)


def _hub(
    spec: ChainDriveSpec, drive: ChainDrive, side: int, bore: float, material: HubMaterial
) -> Hub:
    sprocket, stated = drive.sprockets[side], spec.hub_length[side]
    if stated and stated < sprocket.width:
        message = f"the teeth of a {drive.chain.designation} are {sprocket.width:g} mm wide"
        raise spec.error("hub_length", f"{message}, and the hub cannot be shorter")
    if conflict := remarks.hub_conflict(drive, side, bore):
        if spec.bore[side]:
            raise spec.error("bore", conflict)
        raise NoChoiceError(f"{conflict.capitalize()}.", *remarks.obstacles(drive))
    load = f"key of the {ROLES[side]}", bore, drive.torque * drive.ratio**side
    hub = keyed_hub(*load, material, drive.conditions, length=stated)
    if stated or hub.length >= drive.chain.width:
        return hub
    return keyed_hub(*load, material, drive.conditions, length=round_up(drive.chain.width))


def _parts(drive: ChainDrive, hubs: tuple[Hub, Hub], height: float) -> Iterator[Part]:
    axes = complex(0, height), complex(drive.centre_distance, height)
    for role, sprocket, hub, axis in zip(ROLES, drive.sprockets, hubs, axes, strict=True):
        yield sprocket_part(sprocket, hub, f"sprocket-{role}", 0.0, axis)
        yield hub.key_part(0.0, axis)
    yield chain_part(drive, 0.0, axes)


def _notes(spec: ChainDriveSpec, drive: ChainDrive, material: HubMaterial) -> Iterator[str]:
    yield from remarks.soft_teeth(drive.sprockets, material)
    yield f"The keys are rated in shafts of {HUB_STEEL}."
    if None in spec.bore:
        yield "A chosen bore suits a shaft that the chain bends over an arm of its own width."
