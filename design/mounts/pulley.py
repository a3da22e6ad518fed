"""A V-belt pulley on a shaft's end. Its mate and the belts are rated, but are not parts."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any, Self

from ...specs import Spec
from ...specs.duty import widen
from ...specs.ends import PulleyMount
from ..belts import remarks
from ..belts.choice import belt_at_end, choose_belt, length_conflict
from ..belts.drive import BeltDrive, true_ratio
from ..belts.parts import pulley_part
from ..belts.pulley import Pulley
from ..chains.choice import hub_diameter
from ..checks import Check, figure, first_or_nearest
from ..element import NoChoiceError
from ..frozen import frozen
from ..housing.proportions import CAST_IRON
from ..keys.hubs import Hub, HubMaterial
from ..parts import Part
from ..service import Service
from .hubs import HUB_STEELS, hub_on, material_in, materials_for
from .mount import Drum, Mount, Seat
from .task import Loads, Task


@frozen(kw_only=True)
class EndPulley(Mount):
    kind = "pulley"

    drive: BeltDrive
    pulley: Pulley
    is_assumed: bool  # its mate's size

    @property
    def hub(self) -> Hub:
        return self.pulley.hub

    @property
    def drums(self) -> tuple[Drum, ...]:
        hub, rim = self.hub, self.pulley.rim
        return Drum(0.0, hub.diameter), Drum((hub.length - rim.width) / 2, rim.outer_diameter)

    @property
    def pulls(self) -> tuple[complex, ...]:
        """A preload does not rise with the teeth's forces, so it must not be counted on."""
        return self.drive.force(), 0j

    @property
    def title(self) -> str:
        drive, (own, mate) = self.drive, self.drive.diameters[:: self.outward]
        speed = (drive.output_speed, drive.speed)[self.own]
        return (
            f"pulley of {own:g} mm for {drive.belts} x {drive.designation}; "
            f"its mate of {mate:g} mm turns at {figure(speed)} rpm, "
            f"{drive.centre_distance:.1f} mm away"
        )

    def under(self, torque: float, speed: float) -> Self:
        drive = self.drive
        pins = drive.pins() | {"pulleys": drive.diameters}
        pinned, conditions = drive.stated.model_copy(update=pins), self.hub.conditions
        rated = belt_at_end(pinned, self.own, torque, speed, conditions)
        return replace(
            self,
            drive=replace(rated, stated=drive.stated, ratios=drive.ratios, hubs=drive.hubs),
            pulley=replace(self.pulley, hub=self.hub.under(torque), speed=speed),
        )

    def element_checks(self) -> Iterable[Check]:
        return (*self.drive.checks, *self.pulley.checks)

    def element_parts(self, axis: complex, spin: float) -> Iterable[Part]:
        return (pulley_part(self.pulley, self.part_name, self.x, axis, spin),)

    def result(self) -> dict[str, Any]:
        return {"belt_drive": self.drive.result()}

    def pins(self) -> dict[str, Any]:
        return self.drive.pins() | {"material": self.hub.material.name}

    def notes(self) -> Iterator[str]:
        if self.is_assumed:
            yield "With no ratio stated, the pulleys are of one size."
        if self.drive.rated and not self.drive.stated.rating:
            yield "Other belts than Optibelt SK may carry less."
        if self.hub.conditions.application_factor > 1:
            yield "The shaft takes both the service and the application factor, which errs high."

    def element_notes(self) -> Iterator[str]:
        return remarks.belt_notes(self.drive)

    def cautions(self) -> Iterator[str]:
        return remarks.belt_cautions(self.drive)

    def omissions(self) -> Iterator[str]:
        return remarks.belt_omissions(self.drive)

    def obstacles(self) -> Iterator[str]:
        return remarks.belt_obstacles(self.drive)

    def steps(self) -> Iterator[str]:
        yield "Line up the grooves with those of its mate."
        yield from remarks.belt_steps(self.drive)


@frozen(kw_only=True)
class PulleyTask(Task):
    stated: PulleyMount

    @property
    def ratios(self) -> tuple[float, float] | None:
        return self.stated.ratios or (None if all(self.stated.pulleys) else widen(1.0))

    def width(self, loads: Loads, bore: float) -> float:
        return _drive(self, loads, bore).width

    def pull(self, loads: Loads, bore: float) -> float:
        return abs(_drive(self, loads, bore).force())

    def choose(self, loads: Loads, seat: Seat) -> EndPulley:
        drive, fastest = _drive(self, loads, seat.bore), max(load.speed for load in loads)

        def made_of(material: HubMaterial) -> EndPulley:
            hub = hub_on(seat, self, loads[0].torque, material, drive.width)
            return EndPulley(
                shaft=self.shaft,
                seat=seat,
                drive=replace(drive, ratios=self.ratios, hubs=self.pair(hub.diameter)),
                pulley=Pulley(f"{self.shaft} pulley", drive.rims[self.own], hub, fastest),
                is_assumed=bool(self.ratios and not self.stated.ratio),
            )

        def of_material(mount: EndPulley) -> Iterator[Check]:
            yield from mount.pulley.checks
            yield from (check for check in mount.drive.checks if check.kind == "hub_diameter")

        materials = materials_for(self, CAST_IRON, *HUB_STEELS)
        return first_or_nearest(map(made_of, materials), of_material)


@lru_cache(maxsize=256)
def _drive(task: PulleyTask, loads: Loads, bore: float) -> BeltDrive:
    stated, window = task.stated, task.ratios
    hubs = task.pair(hub_diameter(bore, task.service, task.material))

    def chosen(ratio: float, ratios: tuple[float, float] | None) -> BeltDrive:
        turns, levers = (ratio, ratio * (1 - stated.slip)) if task.own else (1.0, 1.0)
        first, *others = ((torque / levers, speed * turns) for torque, speed in loads)
        return choose_belt(stated, *first, ratios, task.service, hubs=hubs, others=others)

    try:
        driver, driven = stated.pulleys
        if driver and driven:
            return chosen(true_ratio((driver, driven), stated.slip), window)
        assert window
        drive = chosen(sum(window) / 2, window)
        # The speed of a driving mate follows from the pulleys, so choose again at their ratio.
        return chosen(drive.ratio, (drive.ratio,) * 2) if task.own else drive
    except NoChoiceError:
        if not (stated.pulleys[task.own] and stated.section and stated.belts):
            raise
    return replace(belt_at_end(stated, task.own, *loads[0], task.service), stated=stated)


def task_of(spec: Spec, shaft: str, stated: PulleyMount, service: Service) -> PulleyTask:
    field = f"{shaft}_end.pulley"
    if conflict := length_conflict(stated):
        raise spec.error(f"{field}.length", conflict)
    material = material_in(spec, field, stated.material)
    return PulleyTask(shaft=shaft, service=service, material=material, stated=stated)
