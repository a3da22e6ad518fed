"""A rigid coupling on a shaft's end, with both of its halves. The first hub is the reducer's."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any, Self

from ...specs import Spec
from ...specs.elements.coupling import BORE, CouplingBody, CouplingFields
from ...specs.ends import CouplingMount
from ..checks import Check, failures, figure
from ..couplings.choice import choose_coupling, conflicts
from ..couplings.coupling import Coupling
from ..couplings.flange import Flanges
from ..couplings.parts import coupling_parts
from ..element import NoChoiceError
from ..frozen import frozen
from ..keys.hub_materials import HUB_STEEL
from ..keys.hubs import Hub, HubMaterial, least_bore
from ..parts import Part
from ..service import Service
from .hubs import HUB_STEELS, material_in, materials_for
from .mount import Drum, Mount, Seat
from .task import Loads, Task


@frozen(kw_only=True)
class EndCoupling(Mount):
    kind = "coupling"

    coupling: Coupling

    @property
    def hub(self) -> Hub:
        return self.coupling.hubs[0]

    @property
    def mate(self) -> Hub:
        return self.coupling.hubs[1]

    @property
    def drums(self) -> tuple[Drum, ...]:
        return Drum(0.0, self.hub.diameter), Drum(_bolt_tips(self.coupling), self.coupling.diameter)

    @property
    def title(self) -> str:
        own, mate = self.coupling, self.mate
        return (
            f"{own.stated.type.replace('_', '-')} coupling of {own.diameter:g} x {own.length:g} mm "
            f"with {own.count} x {own.bolt_designation}, for a shaft of {mate.bore:g} x "
            f"{mate.length:g} mm with a key {mate.key.designation}"
        )

    def under(self, torque: float, speed: float) -> Self:
        return replace(self, coupling=self.coupling.under(torque, speed))

    def element_checks(self) -> Iterable[Check]:
        return self.coupling.checks

    def element_parts(self, axis: complex, spin: float) -> Iterable[Part]:
        place = self.face, axis, self.outward, spin
        return coupling_parts(self.coupling, *place, name=self.part_name)

    def result(self) -> dict[str, Any]:
        return {"coupling": self.coupling.result()}

    def pins(self) -> dict[str, Any]:
        mate, chosen = self.mate, self.coupling.pins()
        pins = {name: at for name, at in chosen.items() if name in CouplingBody.model_fields}
        if isinstance(self.coupling, Flanges):
            pins["mate_bore"] = mate.bore
        lengths = {"mate_hub_length": mate.length, "mate_key_length": mate.key.length}
        return pins | lengths | {"material": mate.material.name}

    def notes(self) -> Iterator[str]:
        yield (
            f"The mate's key is rated in a shaft of {HUB_STEEL}. For any force from shafts that "
            "are out of line, state a radial_load."
        )

    def omissions(self) -> Iterator[str]:
        return iter(self.coupling.not_checked)

    def obstacles(self) -> Iterator[str]:
        if failures(self.checks):
            yield (
                "Free the coupling's stated sizes, or state thicker shafts: "
                f"shafts.{self.shaft}.ends, and for a flange mate_bore."
            )

    def steps(self) -> Iterator[str]:
        torque = figure(self.coupling.tightening.torque / 1e3)
        yield (
            "Key the other side to its shaft, and set both shafts exactly in line. Tighten the "
            f"bolts crosswise to {torque} Nm, and fit a guard."
        )


def _bolt_tips(coupling: Coupling) -> float:
    """Return how far outside the first hub's back the bolts end. A muff hides its screws."""
    if isinstance(coupling, Flanges):
        return coupling.joint + coupling.thickness - coupling.bolt_length
    return 0.0


@frozen(kw_only=True)
class CouplingTask(Task):
    stated: CouplingMount

    def least_bore(self, torque: float) -> float:
        """A muff's mate is as thick as the end, and is taken to be of a plainer steel."""
        if self.stated.type != "split_muff":
            return 0.0
        return least_bore(torque, materials_for(self, HUB_STEEL)[0], self.service)

    def width(self, loads: Loads, bore: float) -> float:
        free = _coupling(self, loads, bore, None, materials_for(self, HUB_STEEL)[0])
        return free.hubs[0].length + max(-_bolt_tips(free), 0.0)

    def pull(self, loads: Loads, bore: float) -> float:
        return 0.0

    def choose(self, loads: Loads, seat: Seat) -> EndCoupling:
        """Where no steel passes the plainer is kept, so that its key calls for a thicker end."""
        found = []
        for material in materials_for(self, *HUB_STEELS):
            found.append(self._seated(_coupling(self, loads, seat.bore, seat, material), seat))
            if not failures(found[-1].checks):
                return EndCoupling(shaft=self.shaft, seat=seat, coupling=found[-1])
        return EndCoupling(shaft=self.shaft, seat=seat, coupling=found[0])

    def _seated(self, coupling: Coupling, seat: Seat) -> Coupling:
        names = f"{self.shaft} end key", "key of the coupling's mate"
        own, mate = (
            replace(hub, key=replace(hub.key, name=name))
            for hub, name in zip(coupling.hubs, names, strict=True)
        )
        return replace(coupling, hubs=(replace(own, shaft_yield_point=seat.yield_point), mate))


@lru_cache(maxsize=256)
def _coupling(
    task: CouplingTask, loads: Loads, bore: float, seat: Seat | None, material: HubMaterial
) -> Coupling:
    """Without a seat, its first hub is free too."""
    stated, bores = task.stated, (bore, task.stated.mate_bore or bore)
    if conflict := _conflict(stated, bores[1]):
        raise NoChoiceError("{}: {}.".format(*conflict))
    fields = _fields(
        stated,
        hub_length=(seat and seat.length, stated.mate_hub_length),
        key_length=(seat and seat.key_length, stated.mate_key_length),
    )
    torque, speed = loads[0].torque, max(load.speed for load in loads)
    return choose_coupling(fields, torque, speed, task.service, bores, material=material)


def _fields(stated: CouplingMount, **lengths: Any) -> CouplingFields:
    body = {name: value for name, value in stated if name in CouplingBody.model_fields}
    return CouplingFields.model_construct(stated.model_fields_set & body.keys(), **body, **lengths)


def _conflict(stated: CouplingMount, mate_bore: float) -> tuple[str, str] | None:
    key = stated.mate_key_length
    found = conflicts(_fields(stated, key_length=key and (key, key)), (mate_bore, mate_bore))
    return next(((at.replace("key_", "mate_key_"), why) for at, why in found), None)


def task_of(spec: Spec, shaft: str, stated: CouplingMount, service: Service) -> CouplingTask:
    field = f"{shaft}_end.coupling"
    if stated.type == "split_muff" and stated.mate_bore:
        message = f"a split muff joins shafts of one diameter: state it as shafts.{shaft}.ends"
        raise spec.error(f"{field}.mate_bore", message)
    if conflict := _conflict(stated, stated.mate_bore or BORE.least):
        raise spec.error(f"{field}.{conflict[0]}", conflict[1])
    material = material_in(spec, field, stated.material)
    return CouplingTask(shaft=shaft, service=service, material=material, stated=stated)
