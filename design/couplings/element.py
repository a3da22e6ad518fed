"""The kind `coupling`: a flange or a split muff, with its bolts and keys."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ...specs.elements.coupling import CouplingFields, CouplingSpec
from ..checks import failures, figure, first_or_nearest
from ..conditions import conditions_of
from ..element import Element, Fact, NoChoiceError
from ..frozen import frozen
from ..keys.hubs import least_bore
from ..keys.joint import stated_material
from ..shafts.ends import shaft_ends
from .choice import choose_coupling, conflicts
from .coupling import Coupling
from .flange import Flanges
from .muff import Muff
from .parts import coupling_parts

_SIZES = ("bore", *(name for name, at in CouplingFields.model_fields.items() if at.default is None))
_BORES_TRIED = 5


@frozen(kw_only=True)
class RigidCoupling(Element):
    coupling: Coupling

    @property
    def title(self) -> str:
        kind = "Flange" if isinstance(self.coupling, Flanges) else "Split-muff"
        return f"{kind} coupling for {_shafts(self.coupling)}"

    def facts(self) -> Iterator[Fact]:
        own = self.coupling
        yield "Torque", f"{figure(own.torque / 1e3)} Nm at {figure(own.speed)} rpm"
        yield "Body", f"{own.diameter:g} x {own.length:g} mm, {own.material.name}"
        wrench = f"tightened to {figure(own.tightening.torque / 1e3)} Nm"
        yield "Bolts", f"{own.count} x {own.bolt_designation}, {wrench}"
        if isinstance(own, Flanges):
            yield "Bolt circle", f"{own.circle:g} mm; {figure(own.bolt_force)} N across each bolt"
            yield "Spigot", f"{own.spigot:g} H7/h6"
        if isinstance(own, Muff) or (isinstance(own, Flanges) and not own.fitted):
            yield "Slips at", f"{figure(own.slip_torque / 1e3)} Nm or more"
        for side, hub in zip(("Driver", "Driven"), own.hubs, strict=True):
            yield f"{side} hub", f"{hub.bore:g} H7 x {hub.length:g} mm, key {hub.key.designation}"

    def result(self) -> dict[str, Any]:
        return self.coupling.result()

    def pins(self) -> dict[str, Any]:
        return {"bore": [hub.bore for hub in self.coupling.hubs]} | self.coupling.pins()


def size(spec: CouplingSpec) -> RigidCoupling:
    try:
        coupling = _chosen(spec)
    except NoChoiceError as error:
        raise NoChoiceError(*error.args, _advice(spec)) from None
    seats = "The keys are rated in shafts of C45."
    chosen = "The bore is the least for a keyed shaft of C45 in torsion alone, or a few sizes more."
    return RigidCoupling(
        coupling=coupling,
        parts=coupling_parts(coupling, 0.0, 0.5j * coupling.diameter),
        checks=coupling.checks,
        extent=(coupling.length, coupling.diameter, coupling.diameter),
        obstacles=(_advice(spec),) if failures(coupling.checks) else (),
        notes=(seats,) if spec.bore else (seats, chosen),
        not_checked=(*coupling.not_checked, "the shafts"),
        steps=tuple(_steps(coupling)),
    )


def _chosen(spec: CouplingSpec) -> Coupling:
    material, conditions = stated_material(spec, spec.material), conditions_of(spec.duty)
    load = spec.duty.nominal_torque, spec.duty.speed, conditions
    if spec.bore:
        pairs = [spec.bore]
    else:
        least = max(least_bore(load[0], material, conditions), 8)
        pairs = [(at.diameter,) * 2 for at in shaft_ends() if at.diameter >= least][:_BORES_TRIED]

    def couplings() -> Iterator[Coupling]:
        for bores in pairs:
            if conflict := next(conflicts(spec, bores), None):
                if bores == pairs[0]:
                    raise spec.error(*conflict)
                return
            try:
                yield choose_coupling(spec, *load, bores, material=material)
            except NoChoiceError:
                if bores == pairs[0]:
                    raise
                return

    return first_or_nearest(couplings(), lambda coupling: coupling.checks)


def _shafts(coupling: Coupling) -> str:
    bores = dict.fromkeys(f"{hub.bore:g}" for hub in coupling.hubs)
    return f"shafts of {' and '.join(bores)} mm"


def _advice(spec: CouplingSpec) -> str:
    for names in (_SIZES[1:], _SIZES):
        with suppress(NoChoiceError):
            free = _chosen(spec.model_copy(update=dict.fromkeys(names)))
            if not failures(free.checks):
                sizes = f"{free.diameter:g} x {free.length:g} mm on {_shafts(free)}"
                return f"This would pass: {sizes}, with {free.count} x {free.bolt_designation}."
    return "No coupling of this type and material passes, on shafts up to 500 mm."


def _steps(coupling: Coupling) -> Iterator[str]:
    yield "Seat the keys in their shafts."
    if isinstance(coupling, Flanges):
        yield "Warm each flange, and push it on until the shaft is flush with the end of its bore."
        yield "Line the shafts up, enter the spigot, and put the bolts in from the driven side."
    else:
        yield "Line the shafts up, lay the keyed half on, and screw the other to it with even gaps."
    yield f"Tighten crosswise to {figure(coupling.tightening.torque / 1e3)} Nm, and fit a guard."
