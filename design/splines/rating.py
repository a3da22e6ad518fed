"""The flanks of a straight-sided spline, in wear and in crushing. In mm, N·mm and MPa."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from ...specs.elements.spline_fields import Mounting, SplineFields
from ...specs.units import KILOGRAM_FORCE
from ..checks import Check, at_least, at_most, failures
from ..conditions import Conditions
from ..frozen import frozen
from ..keys.rating import flank_pressure, load_cases
from ..keys.sections import LONGEST_BEARING
from ..tables import read_table
from .sections import SplineSection, spline_named, spline_sections

BEARING_SHARE = 0.75  # of the splines, where the minor diameter centres the hub


class SplineError(ValueError):
    """A field of `SplineFields` cannot be kept."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


@frozen
class SplinedHub:
    """What one hub asks of the spline."""

    name: str  # in the checks: "spline under gear 4"
    length: float
    torque: float  # nominal; the largest of any load case
    yield_point: float  # the lesser of hub and shaft
    mounting: Mounting = "fixed"


@frozen
class SplineRating:
    section: SplineSection
    hub: SplinedHub
    hardened: bool  # must be, if the hub slides under load
    conditions: Conditions

    @property
    def length(self) -> float:
        """That bears."""
        return min(self.hub.length, LONGEST_BEARING * self.section.minor)

    @property
    def pressure(self) -> float:
        """p = 2T/(dm·h·l·k·N), at nominal torque."""
        section = self.section
        each = abs(self.hub.torque) / (BEARING_SHARE * section.count)
        return flank_pressure(each, section.mean_diameter, section.hub_depth, self.length)

    @property
    def allowed_pressure(self) -> float:
        """Against wear and fretting. It holds its own margin, so no safety factor applies."""
        wanted = self.hub.mounting, "yes" if self.hardened else "no"
        rows = {(at["mounting"], at["hardened"]): at for at in read_table("splines/pressures.csv")}
        way = "reversing" if self.conditions.reversing else "one_way"
        return KILOGRAM_FORCE * float(rows[wanted][f"{way}_kgf_mm2"])

    @property
    def checks(self) -> tuple[Check, ...]:
        """In wear, then in crushing at service and at peak load; none without a torque."""
        return tuple(self._checks()) if self.hub.torque else ()

    def _checks(self) -> Iterator[Check]:
        name, service = self.hub.name, self.conditions.application_factor * self.pressure
        source = f"customary limit, {self.hub.mounting.replace('_', ' ')}"
        yield at_most("pressure", f"{name}, flanks", service, self.allowed_pressure, "MPa", source)
        for (factor, least), when in zip(
            load_cases(self.conditions).values(), ("", " at peak load"), strict=True
        ):
            safety = self.hub.yield_point / (factor * self.pressure)
            yield at_least("spline", f"{name}, crushing{when}", safety, least, "", "as DIN 6892")

    def result(self) -> dict[str, Any]:
        section = self.section
        return {
            "spline": section.designation,
            "series": section.series,
            "splines": section.count,
            "minor_diameter_mm": section.minor,
            "major_diameter_mm": section.major,
            "spline_width_mm": section.width,
            "mounting": self.hub.mounting,
            "hardened": self.hardened,
            "hub_length_mm": self.hub.length,
            "pressure_MPa": self.pressure,
            "allowed_pressure_MPa": self.allowed_pressure,
        }

    def pins(self) -> dict[str, Any]:
        """Return the choices as `SplineFields`."""
        return {"size": self.section.size, "hardened": self.hardened}


def allowed_sections(stated: SplineFields) -> tuple[SplineSection, ...]:
    """Return the sizes that a spec leaves open, the smallest first."""
    sections = tuple(at for at in spline_sections() if stated.series in (None, at.series))
    if stated.size is None:
        return sections
    if not (section := spline_named(stated.size)):
        figures = re.findall(r"\d{1,6}", stated.size)[-2:] or ["36"]
        near = sorted(sections, key=lambda at: abs(at.minor - float(figures[0])))[:3]
        sizes = ", ".join(at.size for at in near)
        raise SplineError("size", f"ISO 14 has no such size (splines x minor x major); try {sizes}")
    if section not in sections:
        raise SplineError("series", f"{section.size} is of the {section.series} series")
    return (section,)


def is_hardened(stated: SplineFields, mountings: Sequence[Mounting]) -> bool:
    """Flanks are soft unless they are stated to be hard, or must be."""
    needed = "sliding_under_load" in mountings
    if needed and stated.hardened is False:
        raise SplineError("hardened", "flanks that slide under load seize unless they are hardened")
    return needed or bool(stated.hardened)


def choose_spline(
    stated: SplineFields,
    hubs: Sequence[SplinedHub],
    conditions: Conditions,
    least_minor: float = 0.0,
) -> tuple[SplineRating, ...]:
    """Return the rating of each hub on the smallest spline that carries them all.

    A stated size is kept, even below `least_minor`. If none passes, this is the one that comes
    nearest. Raises `SplineError`.
    """
    hardened = is_hardened(stated, [hub.mounting for hub in hubs])
    sections = allowed_sections(stated)
    thick = [at for at in sections if at.minor >= least_minor] or sections[-1:]
    for section in thick:
        ratings = tuple(SplineRating(section, hub, hardened, conditions) for hub in hubs)
        if not failures(check for rating in ratings for check in rating.checks):
            break
    return ratings
