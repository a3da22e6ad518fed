"""Parallel keys with round ends, to DIN 6885-1 form A. Lengths in mm."""

import math
from functools import cache

from ..frozen import frozen
from ..numerics import RangeError
from ..shafts.profile import Keyway, slot_area
from ..steels import STEEL_DENSITY
from ..tables import numbers, read_table

KEY_STEEL = "C45+C"
KEY_YIELD_POINT = 410.0  # MPa, for bars of 16 to 40 mm; thinner ones are stronger, thicker weaker
LONGEST_BEARING = 1.3  # shaft diameters; the shaft twists, so more length carries nothing


@frozen
class KeySection:
    width: float
    height: float
    shaft_depth: float  # t1
    hub_depth: float  # t2
    lengths: tuple[float, ...]

    def corner(self, bore: float) -> float:
        """Return the radius at which the corners of a hub's keyway lie."""
        return math.hypot(bore / 2 + self.hub_depth, self.width / 2)

    def longest_useful(self, diameter: float) -> float:
        """Return the length beyond which a key carries no more."""
        return LONGEST_BEARING * diameter + self.width


@frozen
class Key:
    """A key in its shaft."""

    name: str
    section: KeySection
    shaft_diameter: float
    x: float  # of its middle
    length: float
    hub_yield_point: float | None  # None on a shaft end, whose hub is the user's
    count: int = 1  # a second key lies opposite

    @property
    def start(self) -> float:
        return self.x - self.length / 2

    @property
    def end(self) -> float:
        return self.x + self.length / 2

    @property
    def keyway(self) -> Keyway:
        section = self.section
        return Keyway(self.start, self.end, section.width, section.shaft_depth, self.count)

    @property
    def designation(self) -> str:
        return f"DIN 6885 A {self.section.width:g}x{self.section.height:g}x{self.length:g}"

    @property
    def mass(self) -> float:
        return STEEL_DENSITY * slot_area(self.length, self.section.width) * self.section.height


@cache
def key_section(diameter: float) -> KeySection:
    """Return the section for a shaft over 6 and up to 500 mm."""
    lengths = [float(row["length_mm"]) for row in read_table("keys/lengths_din6885.csv")]
    for row in read_table("keys/sections_din6885.csv"):
        over, up_to = numbers(row, "shaft_over_mm", "shaft_up_to_mm")
        if over < diameter <= up_to:
            shortest, longest = numbers(row, "length_min_mm", "length_max_mm")
            width, height = numbers(row, "key_width_mm", "key_height_mm")
            in_shaft, in_hub = numbers(row, "shaft_depth_t1_mm", "hub_depth_t2_mm")
            made = tuple(length for length in lengths if shortest <= length <= longest)
            return KeySection(width, height, in_shaft, in_hub, made)
    raise RangeError(f"the key table has shafts over 6 and up to 500 mm, not {diameter:g} mm")
