"""The kind `clutch`: between two shafts, or between a shaft and a pulley on its drum."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ...specs.elements.clutch import BORE, ClutchSpec
from ..checks import failures, figure
from ..conditions import Conditions, conditions_of
from ..element import Element, Fact, NoChoiceError
from ..frozen import frozen
from ..keys.hubs import keyed_hub, least_bore
from ..keys.joint import stated_material
from ..parts import merged
from .choice import choose_clutch, conflicts
from .clutch import Clutch, sleeve_diameter
from .parts import clutch_parts

_SIZES = (
    *("faces", "outer_diameter", "inner_diameter", "plate_thickness"),
    *("pressure", "clamp_force", "hub_length"),
)


@frozen(kw_only=True)
class PlateClutch(Element):
    clutch: Clutch

    @property
    def title(self) -> str:
        kind = "single-plate" if self.clutch.faces.count == 2 else "multi-plate"
        return f"{self.clutch.stated.running.capitalize()} {kind} clutch, {_faces(self.clutch)}"

    def facts(self) -> Iterator[Fact]:
        own, hub, driven = self.clutch, self.clutch.hub, self.clutch.driven
        yield "Torque", f"{figure(own.torque / 1e3)} Nm at {figure(own.speed)} rpm"
        yield "Slips at", f"{figure(own.capacity / 1e3)} Nm, with friction {own.faces.friction:g}"
        yield (
            "Clamp force",
            f"{figure(own.clamp_force)} N; {figure(own.pressure)} MPa on the lining",
        )
        if heating := own.heating:
            yield "Engagement", f"{figure(heating.slip.time)} s, {figure(heating.slip.heat)} J"
            hottest = f"the faces reach {figure(heating.temperature)} C"
            yield "Temperature", f"the plates gain {figure(heating.mean_rise)} K; {hottest}"
        yield "Hub", f"{hub.bore:g} H7 x {hub.length:g} mm, key {hub.key.designation}"
        name, code = ("Sleeve", "k6") if own.has_sleeve else ("Drum", "H7")
        yield name, f"{driven.bore:g} {code} x {driven.length:g} mm, key {driven.key.designation}"

    def result(self) -> dict[str, Any]:
        return self.clutch.result()

    def pins(self) -> dict[str, Any]:
        return {"bore": self.clutch.hub.bore} | self.clutch.pins()


def size(spec: ClutchSpec) -> PlateClutch:
    if conflict := next(conflicts(spec), None):
        raise spec.error(*conflict)
    try:
        clutch = _chosen(spec)
    except NoChoiceError as error:
        raise NoChoiceError(*error.args, _advice(spec)) from None
    axis = 0.5j * clutch.diameter
    loose = clutch.driven.key_part(clutch.length - clutch.driven.length / 2, axis)
    parts = clutch_parts(clutch, 0.0, axis)
    return PlateClutch(
        clutch=clutch,
        parts=merged((*parts, loose)) if clutch.has_sleeve else parts,
        checks=clutch.checks,
        extent=(clutch.length, clutch.diameter, clutch.diameter),
        obstacles=(_advice(spec),) if failures(clutch.checks) else (),
        notes=tuple(_notes(spec)),
        not_checked=(*clutch.not_checked, "the shafts"),
        steps=tuple(_steps(clutch)),
    )


def _chosen(spec: ClutchSpec) -> Clutch:
    """An open bore must carry the torque at which the plates slip, and they depend on the bore."""
    clutch = _on_bore(spec, spec.bore or _least_bore(spec, conditions_of(spec.duty)))
    while not spec.bore and (bore := _least_bore(spec, clutch.hub.conditions)) > clutch.hub.bore:
        try:
            clutch = _on_bore(spec, bore)
        except NoChoiceError:
            break
    return clutch


def _least_bore(spec: ClutchSpec, conditions: Conditions) -> float:
    bore = least_bore(spec.duty.nominal_torque, stated_material(spec, spec.material), conditions)
    return min(max(bore, BORE.least), BORE.most)


def _on_bore(spec: ClutchSpec, bore: float) -> Clutch:
    material, conditions = stated_material(spec, spec.material), conditions_of(spec.duty)
    torque, carried = spec.duty.nominal_torque, None
    if length := spec.sleeve_length:
        on = "key of the clutch sleeve", sleeve_diameter(bore), torque, material, conditions
        carried = keyed_hub(*on, length=length)
        if carried.key.length > length:
            raise spec.error("sleeve_length", f"its shortest key is {carried.key.length:g} mm long")
    load = torque, spec.duty.speed, conditions
    return choose_clutch(
        spec, *load, bore, driven_bore=spec.driven_bore, carried=carried, material=material
    )


def _faces(clutch: Clutch) -> str:
    faces = clutch.faces
    return f"{faces.count} faces of {faces.outer:g}/{faces.inner:g} mm"


def _advice(spec: ClutchSpec) -> str:
    for names in (_SIZES, (*_SIZES, "bore", "driven_bore")):
        with suppress(NoChoiceError):
            free = _chosen(spec.model_copy(update=dict.fromkeys(names)))
            if not failures(free.checks):
                force = f"{figure(free.clamp_force)} N, on a bore of {free.hub.bore:g} mm"
                return f"This would pass: {_faces(free)}, clamped by {force}."
    return (
        "No clutch that was tried passes. State more faces or a lining with a higher "
        "allowable_pressure, or put the clutch on a shaft of another speed."
    )


def _steps(clutch: Clutch) -> Iterator[str]:
    if clutch.faces.count == 2:
        yield "Lay the lined plate on the hub's flange."
    else:
        yield "Stack lined and plain plates in turn on the hub, with a lined one first and last."
    yield "Add the pressure plate and the springs, and run the nut on loosely."
    if clutch.has_sleeve:
        yield "Press the bush into the drum from inside, and key the hub to the shaft."
    else:
        yield "Key the hub and the drum to their shafts, and line the shafts up."
    yield "Line up the outer lugs, and slide the drum over them."
    yield f"Set the nut until the clutch slips at {figure(clutch.capacity / 1e3)} Nm; lock it."


def _notes(spec: ClutchSpec) -> Iterator[str]:
    if not spec.friction:
        yield "The friction is a customary figure: confirm it with the maker of the lining."
    if not spec.bore:
        yield "The bore is the least for a keyed shaft of C45 in torsion alone."
    if (start := spec.engagement) and start.load_torque is None:
        yield "The clutch engages against the full torque, as no load_torque is stated."
    if start and not start.driving_inertia:
        yield "The driver holds its speed while the clutch slips, which gives the most heat."
