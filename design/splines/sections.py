"""Straight-sided splines of ISO 14, centred on the minor diameter. In mm.

In a part's own section, one spline stands on the y axis.
"""

import cmath
import math
import re
from functools import cache

from ..frozen import frozen
from ..shapes.paths import Path, Vertex
from ..tables import numbers, read_table

_OVERRUN = 0.5  # of a cut, into the air


@frozen
class SplineSection:
    series: str
    count: int
    minor: float  # d
    major: float  # D
    width: float  # B
    chamfer: float  # on the tips; like the next, it is on the drawing and not in the solid
    root_radius: float

    @property
    def size(self) -> str:
        return f"{self.count}x{self.minor:g}x{self.major:g}"

    @property
    def designation(self) -> str:
        return f"ISO 14 {self.size}"

    @property
    def hub_depth(self) -> float:
        """The height of a spline, and the depth of its slot."""
        return (self.major - self.minor) / 2

    @property
    def mean_diameter(self) -> float:
        return (self.major + self.minor) / 2

    def corner(self, bore: float) -> float:
        """Return the radius at which the slots of a hub end, as `KeySection.corner` does."""
        return bore / 2 + self.hub_depth

    @property
    def splines_area(self) -> float:
        """Of all the splines together, outside the minor circle."""

        def strip(radius: float) -> float:  # the part of a half disc that is one spline wide
            corner = self._flank(radius)
            return corner.real * corner.imag + radius**2 * math.asin(corner.real / radius)

        return self.count * (strip(self.major / 2) - strip(self.minor / 2))

    @property
    def gaps_area(self) -> float:
        return math.pi / 4 * (self.major**2 - self.minor**2) - self.splines_area

    @property
    def slot(self) -> Path:
        """What is broached from a hub's bore for one spline."""
        low, high = self._flank(self.minor / 2 - _OVERRUN), self._flank(self.major / 2)
        return _sector(low, high, -high.conjugate(), -low.conjugate())

    @property
    def gap(self) -> Path:
        """What is milled from a shaft of the major diameter between two splines."""
        low, high = self._flank(self.minor / 2), self._flank(self.major / 2 + _OVERRUN)
        pitch = cmath.rect(1, math.tau / self.count)
        return _sector(-low.conjugate(), -high.conjugate(), high * pitch, low * pitch)

    def _flank(self, radius: float) -> complex:
        return complex(self.width / 2, math.sqrt(radius**2 - self.width**2 / 4))


def _sector(first: complex, second: complex, third: complex, fourth: complex) -> Path:
    """Return two straight flanks, joined by arcs about the axis."""
    outer, inner = cmath.phase(third / second), cmath.phase(first / fourth)
    return Vertex(first), Vertex(second, outer), Vertex(third), Vertex(fourth, inner)


@cache
def spline_sections() -> tuple[SplineSection, ...]:
    """Return both series by rising major diameter; of two alike, the thicker core first."""
    columns = ("minor_mm", "major_mm", "width_mm", "chamfer_mm", "root_radius_mm")
    found = (
        SplineSection(row["series"], int(row["splines"]), *numbers(row, *columns))
        for row in read_table("splines/sections_iso14.csv")
    )
    return tuple(sorted(found, key=lambda section: (section.major, -section.minor)))


def spline_named(text: str) -> SplineSection | None:
    """Find a size by N×d×D, with or without its width and the standard's name.

    >>> spline_named("8 × 62 × 68").width, spline_named("ISO 14 6x13x16x3.5").series
    (12.0, 'medium')
    """
    typed = re.sub(r"^(din)?iso14|\s", "", "".join(text.casefold().split())).replace("×", "x")
    return next(
        (at for at in spline_sections() if typed in (at.size, f"{at.size}x{at.width:g}")), None
    )
