"""Rolling bearings from the catalogue. Lengths in mm, ratings in N."""

import re
from functools import cache
from typing import Literal

from ..frozen import frozen
from ..tables import numbers, read_table

Kind = Literal["ball", "cylindrical", "tapered"]
TYPE_NAMES = {
    "ball": "deep-groove ball",
    "cylindrical": "cylindrical roller",
    "tapered": "tapered roller",
}

# SKF raised its tapered ratings by about this much in 2018; Koyo and NSK list about the old ones.
_RISE_OF_2018 = 1.24
_TAPERED_COLUMNS = {
    "e": "e",
    "y": "y",
    "y0": "y0",
    "cone_width": "cone_width_mm",
    "cup_width": "cup_width_mm",
    "load_centre": "load_centre_a_mm",
    "cage_clearance": "cage_clearance_ca_min_mm",
    "least_housing_abutment": "housing_abutment_min_mm",
}


@frozen
class Bearing:
    """Of a tapered bearing, the abutments, corner and fillet are those of the rings' back faces."""

    designation: str
    type: Kind
    series: str  # the digits of the designation that come before the bore
    bore: float
    outer_diameter: float
    width: float  # over both rings
    dynamic_rating: float
    static_rating: float
    speed_limit: float  # rpm; the lower of the thermal and the mechanical limit
    mass: float  # kg
    corner_radius: float
    largest_fillet: float
    housing_abutment: float  # largest diameter of the shoulder against the outer ring
    abutment: tuple[float, float]  # least and largest shoulder against the inner ring
    thrust_directions: int  # in how many directions it can hold a shaft
    f0: float = 0.0  # ball bearings only
    # The rest is for tapered bearings only.
    e: float = 0.0
    y: float = 0.0
    y0: float = 0.0
    cone_width: float = 0.0
    cup_width: float = 0.0
    load_centre: float = 0.0  # from the cup's back face, towards the cone's back face
    cage_clearance: float = 0.0  # axial room for the cage beyond the cup's back face
    least_housing_abutment: float = 0.0

    def __hash__(self) -> int:
        return hash(self.designation)  # the search hashes bearings all the time


@cache
def bearings() -> dict[str, Bearing]:
    """Return every bearing by its designation."""
    found = (
        *map(_ball, _rows("ball")),
        *map(_cylindrical, _rows("cylindrical")),
        *map(_tapered, _rows("tapered")),
    )
    return {bearing.designation: bearing for bearing in found}


def bearing_named(text: str) -> Bearing | None:
    """Find a bearing in any case, spacing and hyphens, with or without the maker's suffix.

    A suffix that differs from the catalogue's is another bearing, and finds nothing.

    >>> bearing_named("nj205").designation, bearing_named("6205-2RS1")
    ('NJ 205 ECP', None)
    """
    return _spellings().get(_squeezed(text))


def _squeezed(text: str) -> str:
    return re.sub(r"[\s_‐‑–-]", "", text.upper())


@cache
def _spellings() -> dict[str, Bearing]:
    full = {_squeezed(name): bearing for name, bearing in bearings().items()}
    return {re.sub(r"(?<=\d)[A-Z].*", "", name): found for name, found in full.items()} | full


def _rows(kind: Kind) -> tuple[dict[str, str], ...]:
    return read_table(f"bearings/{kind}.csv") + read_table(f"bearings/{kind}_koyo.csv")


def _ball(row: dict[str, str]) -> Bearing:
    return _bearing(row, "ball", row.get("inner_shoulder_diameter_mm"), 2, f0=float(row["f0"]))


def _cylindrical(row: dict[str, str]) -> Bearing:
    # An NJ has one flange on its inner ring, which faces the shaft's shoulder; an NU has none.
    flanged = row["design"] == "NJ"
    flange = row.get("inner_flange_diameter_mm") if flanged else None
    return _bearing(row, "cylindrical", flange or row["shaft_abutment_max_mm"], int(flanged))


def _tapered(row: dict[str, str]) -> Bearing:
    # What clears the cage at the cone's small face also clears it at the large one.
    shoulder = row.get("inner_shoulder_diameter_mm") or row["shaft_abutment_small_face_max_mm"]
    own = {field: float(row[column]) for field, column in _TAPERED_COLUMNS.items()}
    return _bearing(row, "tapered", shoulder, 1, **own)


def _dynamic_rating(row: dict[str, str]) -> float:
    """Return C in kN; of SKF's two editions, the one that other makes reach too."""
    latest, earlier = float(row["dynamic_rating_kN"]), row.get("dynamic_rating_earlier_edition_kN")
    return latest if earlier is None else min(latest, float(earlier or latest / _RISE_OF_2018))


def _bearing(
    row: dict[str, str], kind: Kind, shoulder: str | None, directions: int, **own: float
) -> Bearing:
    least, speed = numbers(row, "shaft_abutment_min_mm", "limiting_speed_rpm")
    return Bearing(
        designation=row["designation"],
        type=kind,
        series=row["series"],
        bore=float(row["bore_mm"]),
        outer_diameter=float(row["outer_diameter_mm"]),
        width=float(row.get("total_width_mm") or row["width_mm"]),
        dynamic_rating=1e3 * _dynamic_rating(row),
        static_rating=1e3 * float(row["static_rating_kN"]),
        speed_limit=min(speed, float(row.get("reference_speed_rpm", speed))),
        mass=float(row["mass_kg"]),
        corner_radius=float(row["corner_radius_min_mm"]),
        largest_fillet=float(row["fillet_radius_max_mm"]),
        housing_abutment=float(row["housing_abutment_max_mm"]),
        abutment=(least, max(least, float(shoulder or least))),
        thrust_directions=directions,
        **own,
    )
