"""The kind `rolling_bearing`: one bearing or a tapered pair, on a shaft and in housing rings."""

from collections.abc import Iterator
from typing import Any

from ...specs.elements.rolling_bearing import RollingBearingSpec
from ..checks import failures, figure
from ..conditions import Conditions, conditions_of
from ..element import Element, Fact, NoChoiceError, Rows
from ..frozen import frozen
from .catalogue import TYPE_NAMES, Bearing
from .choice import Arrangement, Case, cases_of, choose, subject_of
from .rating import BearingRating, each_alone
from .seats import extent, housing_fit, seated_parts, shaft_fit, shoulder
from .stated import rating_notes

# Ever more is left open, until something passes.
_FREED = (
    ("bearing", "ratings"),
    ("bearing", "ratings", "type"),
    ("bearing", "ratings", "type", "max_outer_diameter", "max_width"),
    ("bearing", "ratings", "type", "max_outer_diameter", "max_width", "bore"),
)
_NOT_CHECKED = (
    "lubrication, dirt and temperature (no modified life)",
    "the least load, misalignment, and the clearance that the fits leave",
    "the strength of the shaft and the housing rings",
)


@frozen(kw_only=True)
class BearingSet(Element):
    ratings: tuple[BearingRating, ...]  # one, or A and B
    cases: tuple[Case, ...]
    conditions: Conditions

    @property
    def title(self) -> str:
        return _words(tuple(rating.bearing for rating in self.ratings))

    def named(self) -> Iterator[tuple[str, BearingRating]]:
        for index, rating in enumerate(self.ratings):
            yield subject_of(index, len(self.ratings)), rating

    def facts(self) -> Iterator[Fact]:
        for name, rating in self.named():
            yield from _facts("B" + name[1:], rating, self.conditions.reliability)

    def tables(self) -> Iterator[Rows]:
        for name, rating in self.named():
            headings = "share %", "rpm", "Fr N", "Fa N", "P N", "life alone h"
            rows: list[tuple[str, ...]] = [("B" + name[1:], *headings)]
            for index, (load, alone) in enumerate(
                zip(rating.loads, each_alone(rating, self.conditions), strict=True)
            ):
                figures = 100 * load.share, load.speed, alone.radial, alone.axial, alone.equivalent
                rows.append((self.case_name(rating, index), *map(figure, (*figures, alone.life))))
            yield tuple(rows)

    def case_of(self, rating: BearingRating, index: int) -> int:
        """Return the case of a load; a reversing one gives two loads."""
        return index * len(self.cases) // len(rating.loads)

    def case_name(self, rating: BearingRating, index: int) -> str:
        return f"case {self.case_of(rating, index) + 1}" + ", reversed" * (
            rating.loads[index].sense < 0
        )

    def result(self) -> dict[str, Any]:
        life = min(rating.life for rating in self.ratings)
        return {"life_h": life, "bearings": [self._result(rating) for rating in self.ratings]}

    def _result(self, rating: BearingRating) -> dict[str, Any]:
        bearing = rating.bearing
        return {
            "designation": bearing.designation,
            "type": bearing.type,
            "bore_mm": bearing.bore,
            "outer_diameter_mm": bearing.outer_diameter,
            "width_mm": bearing.width,
            "dynamic_rating_N": bearing.dynamic_rating,
            "static_rating_N": bearing.static_rating,
            "speed_limit_rpm": bearing.speed_limit,
            "life_h": rating.life,
            "static_safety": rating.static_safety,
            "shaft_fit": shaft_fit(rating).code,
            "housing_fit": housing_fit(bearing).code,
            "cases": [
                {
                    "share": load.share,
                    "reversed": load.sense < 0,
                    "speed_rpm": load.speed,
                    "radial_load_N": alone.radial,
                    "axial_load_N": alone.axial,
                    "equivalent_load_N": alone.equivalent,
                }
                for load, alone in zip(
                    rating.loads, each_alone(rating, self.conditions), strict=True
                )
            ],
        }

    def pins(self) -> dict[str, Any]:
        names = list(dict.fromkeys(rating.bearing.designation for rating in self.ratings))
        return {"bearing": names if len(names) > 1 else names[0]}


def size(spec: RollingBearingSpec) -> BearingSet:
    chosen, cases = choose(spec), cases_of(spec)
    return BearingSet(
        ratings=chosen.ratings,
        cases=cases,
        conditions=conditions_of(spec.duty),
        parts=seated_parts(chosen.ratings),
        checks=chosen.checks,
        extent=extent(chosen.ratings),
        obstacles=_advice(spec, chosen) if failures(chosen.checks) else (),
        notes=tuple(_notes(spec, chosen, cases)),
        not_checked=_NOT_CHECKED,
        steps=(
            "Warm each inner ring to about 100 °C, and push it against its shoulder.",
            "Slide each housing ring over its outer ring.",
            *["Set the pair to no play, without preload."] * (len(chosen.ratings) - 1),
        ),
    )


def _facts(name: str, rating: BearingRating, reliability: float) -> Iterator[Fact]:
    bearing, life = rating.bearing, f"{figure(rating.life)} h" if rating.equivalent else "no end"
    dynamic, static = figure(bearing.dynamic_rating / 1e3), figure(bearing.static_rating / 1e3)
    shaft = f"{bearing.bore:g} {shaft_fit(rating).code}, shoulder {shoulder(bearing):g} mm"
    housing = f"{bearing.outer_diameter:g} {housing_fit(bearing).code}"
    yield name, f"{bearing.designation}, {_size(bearing)}; C {dynamic} kN, C0 {static} kN"
    yield "Life", f"{life} at {100 * reliability:g} % reliability"
    yield "Seats", f"shaft {shaft}; housing {housing}, shoulder {bearing.housing_abutment:g} mm"


def _size(bearing: Bearing) -> str:
    return f"{bearing.bore:g} x {bearing.outer_diameter:g} x {bearing.width:g} mm"


def _words(mounted: tuple[Bearing, ...]) -> str:
    names = " and ".join(dict.fromkeys(at.designation for at in mounted))
    if len(mounted) == 2:
        return f"A pair of tapered roller bearings {names}"
    return f"A {TYPE_NAMES[mounted[0].type]} bearing {names}"


def _advice(spec: RollingBearingSpec, chosen: Arrangement) -> tuple[str, ...]:
    if spec.bearing:  # its shaft is probably given too
        spec = spec.model_copy(update={"bore": chosen.bearings[-1].bore})
    for fields in _FREED:
        try:
            other = choose(spec.model_copy(update=dict.fromkeys(fields)))
        except NoChoiceError:
            continue
        if not failures(other.checks):
            return (f"{_words(other.bearings)}, {_size(other.bearings[0])}, would pass.",)
    return ("No bearing of the catalogue carries this duty.",)


def _notes(spec: RollingBearingSpec, chosen: Arrangement, cases: tuple[Case, ...]) -> Iterator[str]:
    first = chosen.bearings[0]
    yield from rating_notes(spec, first)
    yield "The inner ring turns, and the load keeps its direction. The fits rely on that."
    if not (spec.bore or spec.bearing):
        yield "No bore is stated, so the bearing may be too small for its shaft."
    if len(chosen.ratings) == 2:
        yield "The pair stands face to face, without play or preload."
        if any(case.radial and not isinstance(case.radial, tuple) for case in cases):
            yield "One radial load is stated, and each bearing takes half of it."
    else:
        yield "Each ring has one shoulder; add a nut, a retaining ring or a cover as needed."
    if first.type == "cylindrical" and not first.thrust_directions:
        yield "This bearing does not hold the shaft along its axis."
