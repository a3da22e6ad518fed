"""What a spec may fix of the housing and its oil."""

import re
from dataclasses import dataclass, replace
from typing import Annotated, Self

from . import units
from .errors import list_words, mismatch
from .fields import whole_number
from .quantity import Quantity
from .reader import Reader, Scope
from .section import Section

OIL_GRADES = (32, 46, 68, 100, 150, 220, 320, 460, 680, 1000)  # ISO 3448
THINNEST_OIL = 10  # mm²/s at 40 °C, for a gear_pair

WALL = Quantity(units.LENGTH, "8 mm", 1.0, 200.0)
GAP = Quantity(units.LENGTH, "10 mm", 0.5, 500.0)
INSIDE_LENGTH = Quantity(units.LENGTH, "200 mm", 5.0, 5000.0)


class _Thread(Quantity):
    def read(self, value: object) -> float:
        if isinstance(value, str) and (match := re.fullmatch(r"[mM] ?([0-9.]+)", value.strip())):
            return super().read(match[1])
        return super().read(value)


THREAD = _Thread(units.LENGTH, "8 mm or M8", 2.0, 64.0)


@dataclass(frozen=True)
class OilGrade(Reader):
    """`220`, `VG 220` or `ISO VG 220`."""

    between_grades: bool = False  # published ratings of pairs use such viscosities

    def read(self, value: object) -> int:
        bare = (
            re.sub(r"(?i)^\s*(iso[\s_-]*)?vg[\s_-]*", "", value)
            if isinstance(value, str)
            else value
        )
        grade, least, most = whole_number(bare) or 0, THINNEST_OIL, OIL_GRADES[-1]
        if grade in OIL_GRADES or (self.between_grades and least <= grade <= most):
            return grade
        if self.between_grades:
            raise mismatch(f"an ISO VG number from {least} to {most}", value)
        raise mismatch(f"ISO VG {list_words([str(each) for each in OIL_GRADES])}", value)

    def within(self, scope: Scope) -> Self:
        return replace(self, between_grades=scope.kind == "gear_pair")


class HousingSpec(Section):
    """Lengths in mm. None is left to the engine."""

    wall: Annotated[float | None, WALL] = None
    gap: Annotated[float | None, GAP] = None
    flange_screw: Annotated[float | None, THREAD] = None  # the diameter of the thread
    inside_length: Annotated[float | None, INSIDE_LENGTH] = None
