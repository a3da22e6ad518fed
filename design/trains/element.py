"""The kind `drivetrain`: shafts, all that is on them and between them, and a casing."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...specs.elements.drivetrain import DrivetrainSpec
from ..checks import figure
from ..element import Element, Fact, Rows
from ..frozen import frozen
from ..parts import Part, made_first, merged
from . import words
from .cases import load_cases
from .enclosing import bounds_of
from .figures import case_result, train_result, train_tables
from .listing import list_parts
from .pins import train_pins
from .plan import Plan
from .rating import Rating
from .ratios import require_ratios
from .search import sized
from .tolerances import train_tolerances


@frozen(kw_only=True)
class Train(Element):
    rating: Rating
    lift: float  # from the plane of the input's axis down to the base
    casing: Mapping[str, Any]  # its keys of the result

    @property
    def title(self) -> str:
        speeds = " / ".join(map(figure, self.rating.output_speeds))
        return f"Drivetrain of {len(self.rating.shafting.shafts)} shafts, giving {speeds} rpm"

    def facts(self) -> Iterator[Fact]:
        for case, speed in zip(self.rating.cases, self.rating.output_speeds, strict=True):
            own = case_result(self.rating, case)
            yield (
                f"Case {case.load.name}",
                f"{figure(speed)} rpm, {figure(own['output_power_kW'])} kW out, efficiency "
                f"{own['efficiency']:.3f}, for {100 * case.load.share:.3g} % of the life",
            )
        if shifter := self.casing["shifter"]:
            places = ", ".join(f"{at['name']} {at['shift_mm']:g}" for at in shifter["positions"])
            yield "Shifter", f"{places} mm"

    def tables(self) -> Iterator[Rows]:
        return (rows for rows in train_tables(self.rating) if rows[1:])

    def result(self) -> dict[str, Any]:
        return train_result(self.rating, self.lift) | dict(self.casing)

    def pins(self) -> dict[str, Any]:
        return train_pins(self.rating)


def size(spec: DrivetrainSpec) -> Train:
    plan = Plan.of(spec)
    cases = load_cases(plan)
    require_ratios(plan, cases)
    rating, casing = sized(plan, cases)
    along, across, up = bounds_of(rating.shafting, casing.bounds)
    parts = _apart(spec, (*list_parts(rating), *casing.parts))
    return Train(
        rating=rating,
        lift=-up[0],
        casing=casing.result,
        parts=tuple(_raised(part, -up[0]) for part in parts),
        positions=casing.positions,
        tolerances=train_tolerances(rating),
        checks=(*rating.checks, *casing.checks),
        extent=(along[1] - along[0], across[1] - across[0], up[1] - up[0]),
        obstacles=tuple(words.obstacles(rating)),
        steps=(*words.steps(rating), *casing.steps, *words.last_steps(rating)),
        notes=(*words.notes(rating), *casing.notes),
        cautions=tuple(dict.fromkeys(words.cautions(rating))),
        not_checked=tuple(dict.fromkeys((*words.not_checked(rating), *casing.not_checked))),
    )


def _apart(spec: DrivetrainSpec, parts: Iterable[Part]) -> tuple[Part, ...]:
    """Return the made parts, then the bought ones. Names that the user chose may collide."""
    listed, seen = list(parts), dict[str, Part]()
    for part in listed:
        if seen.setdefault(part.name.casefold(), part).description != part.description:
            message = f"two parts would be named {part.name}: rename a shaft or a connection"
            raise spec.error("shafts", message)
    return made_first(merged(listed))


def _raised(part: Part, lift: float) -> Part:
    places = (replace(at, origin=(*at.origin[:2], at.origin[2] + lift)) for at in part.placements)
    return replace(part, placements=tuple(places))
