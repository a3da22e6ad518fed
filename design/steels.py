"""Steels for shafts and gear bodies, with the strength left in a section of a given size."""

import math
from functools import cache, lru_cache

from .frozen import frozen
from .tables import read_table

STEEL_DENSITY = 7.85e-6  # kg/mm³
STEEL_MODULUS = 206e3  # MPa
STEEL_POISSON = 0.3
LARGEST_RATED_BLANK = 500.0  # mm; the range of DIN 743-2
_SIZE_EFFECT_ENDS_AT = 300.0  # mm; DIN 743-2 holds K1 constant above it


@frozen
class Strength:
    """Tensile strength and yield point in MPa."""

    tensile: float
    yield_point: float


@frozen
class Steel:
    name: str
    condition: str
    for_shafts: bool
    tensile: float
    yield_point: float
    reference_diameter: float
    tensile_size_slope: float
    yield_size_slope: float
    yield_reference_diameter: float | None = None  # where it differs, as in structural steels
    former_name: str = ""

    def __hash__(self) -> int:
        return hash(self.name)  # the search hashes steels all the time

    def strength(self, diameter: float) -> Strength:
        """Return the strength of a bar heat treated at this diameter [mm], after DIN 743-2.

        A bar above LARGEST_RATED_BLANK keeps the strength of that size, which the standard does
        not vouch for; the caller must say so.
        """
        return _strength(self, diameter)


@lru_cache(maxsize=4096)
def _strength(steel: Steel, diameter: float) -> Strength:
    yield_reference = steel.yield_reference_diameter or steel.reference_diameter
    return Strength(
        steel.tensile * _size_factor(diameter, steel.reference_diameter, steel.tensile_size_slope),
        steel.yield_point * _size_factor(diameter, yield_reference, steel.yield_size_slope),
    )


def _size_factor(diameter: float, reference: float, slope: float) -> float:
    """DIN 743-2, technological size factor K1 = 1 − slope·lg(d/dB)."""
    return 1 - slope * math.log10(min(max(diameter, reference), _SIZE_EFFECT_ENDS_AT) / reference)


@cache
def steels() -> dict[str, Steel]:
    return {row["name"]: _steel(row) for row in read_table("steels.csv")}


def _steel(row: dict[str, str]) -> Steel:
    own_reference = row["yield_reference_diameter_mm"]
    return Steel(
        name=row["name"],
        condition=row["condition"],
        for_shafts=row["use"] == "shaft",
        tensile=float(row["tensile_MPa"]),
        yield_point=float(row["yield_MPa"]),
        reference_diameter=float(row["reference_diameter_mm"]),
        tensile_size_slope=float(row["tensile_size_slope"]),
        yield_size_slope=float(row["yield_size_slope"]),
        yield_reference_diameter=float(own_reference) if own_reference else None,
        former_name=row["former_name"],
    )


def steel_named(text: str) -> Steel | None:
    """Find a steel by its name or its former name, in any case and spacing.

    >>> steel_named("St 60").name, steel_named("aisi4140").name, steel_named("")
    ('E335', 'AISI 4140', None)
    """
    for steel in steels().values():
        if folded_name(text) in (
            folded_name(name) for name in (steel.name, steel.former_name) if name
        ):
            return steel
    return None


def folded_name(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))


def cylinder_mass(diameter: float, length: float, bore: float = 0.0) -> float:
    """Return the mass [kg] of a steel cylinder or tube [mm]."""
    return STEEL_DENSITY * math.pi / 4 * (diameter**2 - bore**2) * length
