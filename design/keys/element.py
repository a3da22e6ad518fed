"""The kind `key`: a hub on a piece of shaft, with one or two parallel keys."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from ...specs.elements.key import KeySpec
from ..checks import Check, at_most, failures, figure, first_or_nearest
from ..conditions import conditions_of
from ..element import Fact
from ..fits.keyways import shaft_keyway
from ..fits.records import ShaftTolerances, StepTolerances, Tolerances
from ..fits.shafts import GROUND, TURNED, centre_hole, hub_seat
from ..frozen import frozen
from ..numerics import round_up
from ..parts import Part, Placement, ShaftBody
from ..shafts.corners import with_corners
from ..shafts.ends import shaft_ends
from ..shafts.profile import Profile, Step
from ..shafts.rating import notch_checks
from ..shapes.pieces import made_part
from ..shapes.turned import Shop, Turned
from ..steels import Steel
from .hub_materials import hub_materials
from .hubs import Hub, keyed_hub, keyed_seat
from .joint import NOT_CHECKED, SEAT, Joint, hub_ring, materials_of
from .sections import KEY_STEEL, key_section

_OPEN = {
    "bore": None,
    "key_count": None,
    "key_length": None,
    "hub_length": None,
    "hub_diameter": None,
}


@frozen(kw_only=True)
class KeyedJoint(Joint):
    hub: Hub

    @property
    def title(self) -> str:
        key = self.hub.key
        return f"{_keys(self.hub)} {key.designation} on a shaft of {self.hub.bore:g} mm"

    def facts(self) -> Iterator[Fact]:
        hub, rating = self.hub, self.hub.rating
        yield "Torque", f"{figure(hub.torque / 1e3)} Nm"
        yield "Key", f"{hub.key.count} x {hub.key.designation}, {KEY_STEEL}"
        yield "Flank pressure", f"{figure(rating.pressure)} MPa over {figure(rating.length)} mm"
        yield "Hub", f"{hub.bore:g} x {hub.diameter:g} x {hub.length:g} mm, {hub.material.name}"
        yield "Fit", f"H7/{hub_seat(hub.bore, self.conditions.reversing).code}"
        yield self.shaft_fact()

    def result(self) -> dict[str, Any]:
        return self.hub.result() | {"key_shear_MPa": self.hub.rating.shear} | self.shaft_result()

    def pins(self) -> dict[str, Any]:
        hub = self.hub
        sizes = hub.bore, hub.key.count, hub.key.length, hub.length, hub.diameter
        return dict(zip(_OPEN, sizes, strict=True))


def size(spec: KeySpec) -> KeyedJoint:
    steel = materials_of(spec)[1]
    hub = _chosen(spec)
    shaft = _shaft(hub)
    axis, checks = 1j * hub.diameter / 2, _checks(spec, hub)
    parts = (
        _hub_part(hub, axis),
        Part(
            "shaft",
            "shaft",
            True,
            steel.name,
            shaft.mass,
            ShaftBody(shaft, None),
            (Placement.along_x(shaft.start, axis),),
        ),
        hub.key_part(0.0, axis),
    )
    return KeyedJoint(
        hub=hub,
        conditions=hub.conditions,
        steel=steel,
        blank=hub.bore,
        seat=keyed_seat(hub, steel, spec.duty.bending_moment),
        parts=parts,
        checks=checks,
        extent=(shaft.end - shaft.start, hub.diameter, hub.diameter),
        obstacles=_advice(spec) if failures(checks) else (),
        tolerances=Tolerances((("shaft", _shaft_tolerances(shaft, hub, steel)),)),
        notes=tuple(_notes(spec, hub)),
        not_checked=(*NOT_CHECKED, "fretting of the seat"),
        steps=("Seat each key in the shaft.", "Warm the hub, and push it on over its keys."),
    )


def _keys(hub: Hub) -> str:
    return "One key" if hub.key.count == 1 else "Two keys"


def _checks(spec: KeySpec, hub: Hub) -> tuple[Check, ...]:
    seat = keyed_seat(hub, materials_of(spec)[1], spec.duty.bending_moment)
    checks = [*hub.checks, *notch_checks(SEAT, seat, hub.conditions)]
    if limit := spec.allowable_pressure:
        pressure = hub.conditions.application_factor * hub.rating.pressure
        checks.append(at_most("pressure", "key, flanks", pressure, limit, "MPa", "the spec"))
    return tuple(checks)


def _chosen(spec: KeySpec) -> Hub:
    if spec.key_length and spec.hub_length and spec.key_length > spec.hub_length:
        raise spec.error("key_length", f"it is longer than the hub of {spec.hub_length:g} mm")
    bores = [spec.bore] if spec.bore else [end.diameter for end in shaft_ends()]
    possible = [bore for bore in bores if not _contradiction(spec, bore)]
    if not possible:
        raise spec.error(*next(filter(None, (_contradiction(spec, bore) for bore in bores))))
    # A thicker shaft is simpler than a second key, which only a stated bore calls for.
    counts = [spec.key_count] if spec.key_count else [1, 2] if spec.bore else [1]
    hubs = (hub for bore in possible for count in counts for hub in _hubs(spec, bore, count))
    return first_or_nearest(hubs, partial(_checks, spec))


def _contradiction(spec: KeySpec, bore: float) -> tuple[str, str] | None:
    section, given = key_section(bore), f"a bore of {bore:g} mm"
    if spec.key_length and spec.key_length <= section.width:
        return "key_length", f"the round-ended key of {given} must exceed {section.width:g} mm"
    if spec.hub_length and spec.hub_length < (spec.key_length or section.lengths[0]):
        return "hub_length", f"the shortest standard key of {given} is {section.lengths[0]:g} mm"
    if spec.hub_diameter and spec.hub_diameter <= (across := 2 * section.corner(bore)):
        return "hub_diameter", f"the keyway of {given} breaks through below {figure(across)} mm"
    return None


def _hubs(spec: KeySpec, bore: float, count: int) -> Iterator[Hub]:
    """Yield the hub that the yield points ask for, then longer ones for a stated pressure."""
    material, steel = materials_of(spec)
    hub = partial(
        keyed_hub,
        *("key", bore, spec.duty.nominal_torque, material, conditions_of(spec.duty)),
        length=spec.hub_length,
        diameter=spec.hub_diameter,
        keys=count,
        shaft=steel,
    )
    yield (first := hub(key_length=spec.key_length))
    if spec.allowable_pressure and not (spec.key_length or spec.hub_length):
        longer = (at for at in first.key.section.lengths if at > first.key.length)
        yield from (hub(key_length=length) for length in longer)


def _advice(spec: KeySpec) -> tuple[str, ...]:
    free = spec.model_copy(update=_OPEN)
    hub = _chosen(free)
    if failures(_checks(free, hub)):
        return ("No shaft up to 500 mm, where DIN 6885 ends, carries this duty on one key.",)
    sizes = f"a bore of {hub.bore:g} mm, in a hub of {hub.diameter:g} x {hub.length:g} mm"
    return (f"One key {hub.key.designation} would pass on {sizes}.",)


def _shaft(hub: Hub) -> Profile:
    """A plain piece that stands out of the hub at both ends."""
    half = max(hub.length, hub.key.length) / 2 + round_up(hub.bore / 2)
    return Profile(with_corners([Step(-half, half, hub.bore, "gear seat")]), (hub.key.keyway,))


def _hub_part(hub: Hub, axis: complex) -> Part:
    form = Turned(
        hub_ring(hub.bore, hub.diameter, hub.length),
        Shop(hub.material.on_drawing(hub.diameter), (hub.surface,)),
        hub.keyway,
        hub.second_keyway(0.0, hub.length),
    )
    place = Placement.along_x(-hub.length / 2, axis)
    return made_part("hub", "hub", form, place, density=hub.material.density)


def _shaft_tolerances(shaft: Profile, hub: Hub, steel: Steel) -> ShaftTolerances:
    (step,), reversing = shaft.steps, hub.conditions.reversing
    return ShaftTolerances(
        material=hub_materials()[steel.name].on_drawing(hub.bore),
        steps=(StepTolerances(step, hub_seat(hub.bore, reversing), GROUND, datum="A"),),
        shoulders=(),
        keyways=(shaft_keyway(hub.key, reversing),),
        grooves=(),
        lengths=(),
        centre_holes=(centre_hole(step), centre_hole(step)),
        teeth=None,
        roughness=TURNED,
        notes=("Two keyways alike, 180° apart.",) * (hub.key.count - 1),
    )


def _notes(spec: KeySpec, hub: Hub) -> Iterator[str]:
    if not spec.duty.bending_moment:
        yield "No bending moment is stated, so the shaft is rated in torsion alone."
    if hub.key.length not in hub.key.section.lengths:
        yield f"DIN 6885 has no such key of {hub.key.length:g} mm; cut it from bar."
    if hub.key.length > hub.key.section.longest_useful(hub.bore):
        yield "Only 1.3 shaft diameters of the key's straight length are counted."
