"""The kind `spline`: a fixed or sliding hub on a piece of splined shaft."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from ...specs.elements.spline import SplineSpec
from ..checks import Check, at_least, failures, figure, first_or_nearest
from ..conditions import conditions_of
from ..element import Fact
from ..frozen import frozen
from ..keys.hub_materials import hub_materials
from ..keys.joint import NOT_CHECKED, SEAT, Joint, hub_ring, materials_of
from ..keys.sections import LONGEST_BEARING
from ..mechanism import Move, Position
from ..numerics import round_up
from ..parts import Part, Placement
from ..shafts.corners import end_chamfer
from ..shafts.notches import notches
from ..shafts.profile import Profile, Step
from ..shafts.rating import NotchRating, notch_checks, rate_notch
from ..shafts.statics import SectionLoad
from ..shapes.pieces import made_part
from ..shapes.turned import Corner, Shop, Turned
from .rating import SplinedHub, SplineError, SplineRating, allowed_sections, is_hardened
from .sections import SplineSection
from .shop import SplineFits, bore_cut, bore_fits, shaft_cut, shaft_fits

# The least customary lengths of a hub, in minor diameters; a short one jams as it slides.
_FIXED_LENGTH, _SLIDING_LENGTH = 0.6, 1.8
_LEAST_WALL = 2.0  # spline heights, over the slots
_OPEN = {"size": None, "series": None, "hub_length": None, "hub_diameter": None}


class _Choice(NamedTuple):
    rating: SplineRating
    diameter: float  # of the hub
    seat: NotchRating

    def checks(self) -> tuple[Check, ...]:
        section = self.rating.section
        wall, least = (self.diameter - section.major) / 2, _LEAST_WALL * section.hub_depth
        return (
            *self.rating.checks,
            at_least("hub_wall", "hub over the splines", wall, least, "mm", "shop rule"),
            *notch_checks(SEAT, self.seat, self.rating.conditions),
        )


@frozen(kw_only=True)
class SplinedJoint(Joint):
    rating: SplineRating
    hub_diameter: float
    material: str  # of the hub
    travel: float | None  # None if it is fixed
    fits: tuple[SplineFits, SplineFits]  # of the bore and of the shaft

    @property
    def title(self) -> str:
        mounting = self.rating.hub.mounting.replace("_", " ")
        return f"Spline {self.rating.section.designation}, {mounting}"

    def facts(self) -> Iterator[Fact]:
        rating, section, (bore, shaft) = self.rating, self.rating.section, self.fits
        flanks = "hardened" if rating.hardened else "soft"
        service = self.conditions.application_factor * rating.pressure
        yield "Torque", f"{figure(rating.hub.torque / 1e3)} Nm"
        yield (
            "Spline",
            f"{section.size}, {section.width:g} mm wide, {section.series} series, {flanks}",
        )
        yield (
            "Flank pressure",
            (
                f"{figure(rating.pressure)} MPa nominal, {figure(service)} MPa in service, "
                f"{figure(rating.allowed_pressure)} MPa allowed"
            ),
        )
        slides = "" if self.travel is None else f"; slides {self.travel:g} mm"
        yield "Hub", f"{self.hub_diameter:g} x {rating.hub.length:g} mm, {self.material}{slides}"
        yield (
            "Fits",
            (
                f"d {bore.minor.code}/{shaft.minor.code}, D {bore.major.code}/{shaft.major.code}, "
                f"B {bore.width.code}/{shaft.width.code}"
            ),
        )
        yield self.shaft_fact()

    def result(self) -> dict[str, Any]:
        own = {"hub_diameter_mm": self.hub_diameter, "travel_mm": self.travel or 0.0}
        return self.rating.result() | own | self.shaft_result()

    def pins(self) -> dict[str, Any]:
        hub = {"hub_length": self.rating.hub.length, "hub_diameter": self.hub_diameter}
        return self.rating.pins() | hub | ({} if self.travel is None else {"travel": self.travel})


def size(spec: SplineSpec) -> SplinedJoint:
    try:
        choice = _chosen(spec)
    except SplineError as error:
        raise spec.error(error.field, str(error)) from None
    (material, steel), rating, checks = materials_of(spec), choice.rating, choice.checks()
    section, slides = rating.section, spec.mounting != "fixed"
    travel = (rating.hub.length if spec.travel is None else spec.travel) if slides else None
    fits = bore_fits(section, rating.hardened), shaft_fits(section, slides, rating.hardened)
    margin = round_up(section.minor / 4)
    length = rating.hub.length + (travel or 0.0) + 2 * margin
    moved = Position("slid", (Move("hub", travel or 0.0),))
    return SplinedJoint(
        rating=rating,
        hub_diameter=choice.diameter,
        material=material.name,
        travel=travel,
        fits=fits,
        conditions=rating.conditions,
        steel=steel,
        blank=section.major,
        seat=choice.seat,
        parts=(_hub(spec, choice, fits[0], margin), _shaft(spec, choice, fits[1], length)),
        positions=(moved,) if travel else (),
        checks=checks,
        extent=(length, choice.diameter, choice.diameter),
        obstacles=_advice(spec) if failures(checks) else (),
        notes=tuple(_notes(spec, rating)),
        not_checked=(*NOT_CHECKED, "wear from a radial load or a tilting moment on the hub"),
        steps=("Grease the splines, and slide the hub on.",),
    )


def _chosen(spec: SplineSpec) -> _Choice:
    hardened = is_hardened(spec, [spec.mounting])
    _refuse_contradictions(spec, hardened)
    sections = allowed_sections(spec)
    inside = [at for at in sections if at.major < (spec.hub_diameter or math.inf)]
    if not inside:
        through = f"the slots of {sections[0].size} break through up to {sections[0].major:g} mm"
        raise spec.error("hub_diameter", through)
    choices = (choice for section in inside for choice in _choices(spec, section, hardened))
    return first_or_nearest(choices, _Choice.checks)


def _refuse_contradictions(spec: SplineSpec, hardened: bool) -> None:
    material, steel = materials_of(spec)
    if spec.travel and spec.mounting == "fixed":
        raise spec.error("travel", "a fixed hub does not travel; state mounting: sliding")
    if not material.steel:
        raise spec.error("material", "the pressure limits of splines hold for steel hubs only")
    for field, each in (("material", material.steel), ("shaft_material", steel)):
        if hardened and each.condition == "as rolled":
            raise spec.error(field, f"{each.name} is not made for hardening, as these flanks need")


def _choices(spec: SplineSpec, section: SplineSection, hardened: bool) -> Iterator[_Choice]:
    """Yield the hubs of one size, by rising length."""
    (material, steel), duty = materials_of(spec), spec.duty
    conditions, strength = conditions_of(duty), steel.strength(section.major)
    diameter = spec.hub_diameter or round_up(material.diameter_ratio * section.major)
    weakest = min(strength.yield_point, material.yield_point(diameter))
    (notch,) = notches(Profile((Step(0.0, 1.0, section.major, spline=section),)), strength)
    load = SectionLoad(duty.bending_moment, duty.nominal_torque)
    seat = rate_notch(notch, [load], strength, conditions)
    shortest = math.ceil(
        section.minor * (_FIXED_LENGTH if spec.mounting == "fixed" else _SLIDING_LENGTH)
    )
    usual = range(shortest, max(shortest, math.ceil(LONGEST_BEARING * section.minor)) + 1)
    for length in [spec.hub_length] if spec.hub_length else map(float, usual):
        hub = SplinedHub("spline", length, duty.nominal_torque, weakest, spec.mounting)
        yield _Choice(SplineRating(section, hub, hardened, conditions), diameter, seat)


def _advice(spec: SplineSpec) -> tuple[str, ...]:
    choice = _chosen(spec.model_copy(update=_OPEN))
    rating = choice.rating
    if failures(choice.checks()):
        harder = "" if rating.hardened else " Hardened flanks carry more."
        return (f"No size of ISO 14 carries this duty; it ends at 10x112x125.{harder}",)
    hub = f"a hub of {choice.diameter:g} x {rating.hub.length:g} mm"
    return (f"The size {rating.section.size} would pass, in {hub}.",)


def _hub(spec: SplineSpec, choice: _Choice, fits: SplineFits, x: float) -> Part:
    section, length, diameter = fits.section, choice.rating.hub.length, choice.diameter
    material = materials_of(spec)[0].on_drawing(diameter)
    form = Turned(
        hub_ring(section.minor, diameter, length),
        Shop(material, (fits.surface,), "Splined bore", fits.table),
        cuts=(bore_cut(section, 0.0, length),),
    )
    return made_part("hub", "hub", form, Placement.along_x(x, 1j * diameter / 2))


def _shaft(spec: SplineSpec, choice: _Choice, fits: SplineFits, length: float) -> Part:
    section = fits.section
    material = hub_materials()[materials_of(spec)[1].name].on_drawing(section.major)
    radius, edge = section.major / 2, end_chamfer(section.major)
    outside = Corner(radius, 0, chamfer=edge), Corner(radius, length, chamfer=edge)
    note = "Grind the minor diameter to Ra 0.8; it centres the hub."
    form = Turned(
        (Corner(0, 0), *outside, Corner(0, length)),
        Shop(material, (), "Splines", fits.table, notes=(note,)),
        cuts=(shaft_cut(section, 0.0, length),),
    )
    return made_part("shaft", "shaft", form, Placement.along_x(0.0, 1j * choice.diameter / 2))


def _notes(spec: SplineSpec, rating: SplineRating) -> Iterator[str]:
    if not spec.duty.bending_moment:
        yield "No bending moment is stated, so the shaft is rated in torsion alone."
    if rating.length < rating.hub.length:
        yield "Only 1.3 minor diameters of the hub's length are counted."
    if spec.mounting != "fixed" and rating.hub.length < _SLIDING_LENGTH * rating.section.minor:
        yield "A sliding hub shorter than 1.8 minor diameters may jam if it is pushed off centre."
    yield "The solids have nominal sizes, without the chamfers and root radii of the splines."
