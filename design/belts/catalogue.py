"""Narrow V-belts of ISO 4184 and their grooves (DIN 2211), in mm. Sources: docs/elements."""

import math
from functools import cache

from ..frozen import frozen
from ..numerics import preferred_numbers
from ..tables import read_table

MAKER = "Optibelt manual"
FASTEST = 42.0  # m/s, in every section
MOST_BENDS = 100.0  # per second

# R20 is every other number of R40.
PREFERRED = frozenset((*preferred_numbers(63, 9500)[::2], 10e3, 11.2e3, 12.5e3))
DIAMETERS = (*preferred_numbers(63, 475), *preferred_numbers(500, 2000)[::2])
# The most belts that are chosen side by side: a shop rule, since they share the load unevenly.
_MOST_BELTS = {"SPZ": 6, "SPA": 6, "SPB": 10, "SPC": 12}


@frozen
class BeltSection:
    name: str
    top_width: float
    datum_width: float
    height: float
    mass: float  # kg/m
    least_pulley: float
    above_datum: float  # from the datum line to the pulley's outside
    groove_depth: float  # from the pulley's outside
    pitch: float
    pitch_tolerance: float
    edge: float  # from the middle of an outer groove to the face
    narrow_groove_up_to: float  # datum diameter
    lengths: tuple[float, ...]
    most_belts: int

    def groove_angle(self, diameter: float) -> float:
        """A tightly bent belt bulges inside, so a small pulley has a narrower groove."""
        return math.radians(34 if diameter <= self.narrow_groove_up_to else 38)

    def half_width(self, angle: float, height: float) -> float:
        """Of a groove, at a height over the datum line."""
        return self.datum_width / 2 + height * math.tan(angle / 2)


@frozen
class Rim:
    """The grooved part of a pulley."""

    section: BeltSection
    diameter: float  # on the datum line
    grooves: int

    @property
    def outer_diameter(self) -> float:
        return self.diameter + 2 * self.section.above_datum

    @property
    def root_diameter(self) -> float:
        return self.outer_diameter - 2 * self.section.groove_depth

    @property
    def width(self) -> float:
        return (self.grooves - 1) * self.section.pitch + 2 * self.section.edge

    @property
    def groove_angle(self) -> float:
        return self.section.groove_angle(self.diameter)

    @property
    def groove_middles(self) -> tuple[float, ...]:
        """From the middle of the rim."""
        steps = (at - (self.grooves - 1) / 2 for at in range(self.grooves))
        return tuple(self.section.pitch * step for step in steps)


@cache
def belt_sections() -> dict[str, BeltSection]:
    lengths = {row["section"]: row["datum_lengths_mm"] for row in read_table("belts/lengths.csv")}
    return {
        name: BeltSection(
            name=name,
            mass=float(row["mass_kg_per_m"]),
            lengths=tuple(map(float, lengths[name].split())),
            most_belts=_MOST_BELTS[name],
            **{key[:-3]: float(cell) for key, cell in row.items() if key.endswith("_mm")},
        )
        for row in read_table("belts/sections.csv")
        for name in [row["section"]]
    }
