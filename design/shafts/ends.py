"""Cylindrical shaft ends to DIN 748-1."""

from functools import cache

from ..frozen import frozen
from ..tables import read_table


@frozen
class ShaftEnd:
    diameter: float
    lengths: tuple[float, ...]  # long, then short where there is one


@cache
def shaft_ends() -> tuple[ShaftEnd, ...]:
    """Return the standard ends by rising diameter."""
    columns = ("length_long_mm", "length_short_mm")
    return tuple(
        ShaftEnd(
            float(row["diameter_mm"]), tuple(float(row[name]) for name in columns if row[name])
        )
        for row in read_table("shafts/ends_din748.csv")
    )
