"""A chain sprocket on a shaft's end. Its mate and the chain are rated, but are not parts."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any, Self

from ...specs import Spec
from ...specs.ends import SprocketMount
from ..chains import remarks
from ..chains.choice import ChainConflictError, choose_chain, ratio_conflict
from ..chains.drive import ChainDrive, rate_chain
from ..chains.parts import sprocket_part
from ..chains.sprocket import Sprocket
from ..checks import Check, figure, first_or_nearest
from ..element import NoChoiceError
from ..frozen import frozen
from ..keys.hubs import Hub
from ..numerics import round_up
from ..parts import Part
from ..service import Service
from .hubs import HUB_STEELS, hub_on, material_in, materials_for
from .mount import Drum, Mount, Seat
from .task import Load, Loads, Task


@frozen(kw_only=True)
class EndSprocket(Mount):
    kind = "sprocket"

    drive: ChainDrive
    keyed: Hub
    is_assumed: bool  # its mate's size

    @property
    def hub(self) -> Hub:
        return self.keyed

    @property
    def sprocket(self) -> Sprocket:
        return self.drive.sprockets[self.own]

    @property
    def drums(self) -> tuple[Drum, ...]:
        beside = (self.hub.length - self.drive.chain.width) / 2
        return Drum(0.0, self.hub.diameter), Drum(beside, self.sprocket.outer_diameter)

    @property
    def pulls(self) -> tuple[complex, ...]:
        return (self.drive.layout.shaft_force(self.drive.torque),)

    @property
    def title(self) -> str:
        drive, (own, mate) = self.drive, self.drive.layout.teeth[:: self.outward]
        speed = (drive.speed / drive.ratio, drive.speed)[self.own]
        return (
            f"sprocket of {own} teeth for {drive.chain.designation} x {drive.layout.links} links; "
            f"its mate of {mate} teeth turns at {figure(speed)} rpm, "
            f"{drive.centre_distance:.1f} mm away"
        )

    def under(self, torque: float, speed: float) -> Self:
        load = _on_driver(Load(torque, speed), self.own, self.drive.ratio)
        return replace(self, drive=rate_chain(self.drive, *load), keyed=self.hub.under(torque))

    def element_checks(self) -> Iterable[Check]:
        return self.drive.checks

    def element_parts(self, axis: complex, spin: float) -> Iterable[Part]:
        return (sprocket_part(self.sprocket, self.hub, self.part_name, self.x, axis, spin),)

    def result(self) -> dict[str, Any]:
        return {"chain_drive": self.drive.result()}

    def pins(self) -> dict[str, Any]:
        return self.drive.pins() | {"material": self.hub.material.name}

    def notes(self) -> Iterator[str]:
        if self.is_assumed:
            yield "With no ratio stated, the sprockets are of one size."
        yield "The chain's rating is unconfirmed: compare it with the maker's."
        yield f"It needs {self.drive.lubrication} lubrication."
        if self.drive.layout.needs_tensioner:
            yield "Fit a tensioner."
        yield from remarks.soft_teeth([self.sprocket], self.hub.material)

    def element_notes(self) -> Iterator[str]:
        return remarks.notes(self.drive)

    def cautions(self) -> Iterator[str]:
        return remarks.cautions(self.drive)

    def omissions(self) -> Iterator[str]:
        return iter(remarks.NOT_CHECKED)

    def obstacles(self) -> Iterator[str]:
        return remarks.obstacles(self.drive)

    def steps(self) -> Iterator[str]:
        return iter(remarks.STEPS)


@frozen(kw_only=True)
class SprocketTask(Task):
    stated: SprocketMount

    def width(self, loads: Loads, bore: float) -> float:
        return round_up(self._drive(loads, bore).chain.width)

    def pull(self, loads: Loads, bore: float) -> float:
        return self._drive(loads, bore).shaft_load

    def choose(self, loads: Loads, seat: Seat) -> EndSprocket:
        drive, width = self._drive(loads, seat.bore), self.width(loads, seat.bore)
        materials = materials_for(self, *HUB_STEELS)
        hubs = (hub_on(seat, self, loads[0].torque, material, width) for material in materials)
        hub = first_or_nearest(hubs, lambda hub: hub.checks)
        if conflict := remarks.hub_conflict(drive, self.own, seat.bore):
            raise NoChoiceError(f"{conflict.capitalize()}.", *remarks.obstacles(drive))
        is_assumed = not (self.stated.ratio or self.stated.teeth)
        return EndSprocket(
            shaft=self.shaft, seat=seat, drive=drive, keyed=hub, is_assumed=is_assumed
        )

    def _drive(self, loads: Loads, bore: float) -> ChainDrive:
        try:
            return _drive(self, loads, bore)
        except ChainConflictError as conflict:
            raise NoChoiceError(f"{str(conflict).capitalize()}.") from None


def _on_driver(load: Load, own: int, ratio: float) -> Load:
    return Load(load.torque / ratio, load.speed * ratio) if own else load


@lru_cache(maxsize=256)
def _drive(task: SprocketTask, loads: Loads, bore: float) -> ChainDrive:
    def chosen(low: float, high: float) -> ChainDrive:
        first, *others = (_on_driver(load, task.own, math.sqrt(low * high)) for load in loads)
        return choose_chain(
            *(task.stated, *first, task.service),
            ratio=(low, high),
            bores=task.pair(bore),
            other_loads=others,
            material=task.material,
        )

    drive = chosen(*task.stated.ratios or (1.0, 1.0))
    # The speed of a driving mate follows from the teeth, so choose again at their ratio.
    return chosen(drive.ratio, drive.ratio) if task.own else drive


def task_of(spec: Spec, shaft: str, stated: SprocketMount, service: Service) -> SprocketTask:
    field = f"{shaft}_end.sprocket"
    if conflict := ratio_conflict(stated.teeth, stated.ratios, "the field ratio"):
        raise spec.error(f"{field}.teeth", conflict)
    material = material_in(spec, field, stated.material)
    task = SprocketTask(shaft=shaft, service=service, material=material, stated=stated)
    try:
        _drive(task, task.loads(service.ratio_range[0]), 0.0)
    except ChainConflictError as error:
        if error.field != "teeth":  # a ratio that no teeth give is a duty that cannot be met
            raise spec.error(f"{field}.{error.field}", str(error)) from None
    return task
