"""Gear materials: a steel, its heat treatment, and its limits on the AGMA and ISO scales."""

import math
from dataclasses import replace
from functools import cache

from ..frozen import frozen
from ..numerics import RangeError, require
from ..steels import STEEL_DENSITY, STEEL_MODULUS, STEEL_POISSON, Steel, steels
from ..tables import numbers, read_table

_ISO_QUALITIES = {1: "ML", 2: "MQ", 3: "ME"}  # by AGMA grade
_SURFACE_HARDENED = ("induction_hardened", "nitrided", "case_hardened")
_ALLOY_FROM = 200.0  # HB; the lines of ISO 6336-5 for alloy steel start here
_IRON_MODULUS = 126e3  # MPa; the stiffer grey iron of ISO 6336-2, which stresses the flank more
_IRON_DENSITY = 7.2e-6  # kg/mm³
_STRUCTURAL_CAUTION = "AGMA 2101 lists no structural steel: it is rated as through hardened."
_IRON_CAUTION = "Cast iron is rated as grey iron of 126 GPa: for nodular iron, state the factor {}."


@frozen
class GearMaterial:
    """Limits are in MPa, and 0 where a standard gives none."""

    name: str
    steel: Steel
    treatment: str
    grade: int  # AGMA's; 1, 2 and 3 stand for ISO's ML, MQ and ME
    hardness: float  # HB; of the core where the surface is hardened
    allowable_root: float  # AGMA sat
    allowable_contact: float  # AGMA sac
    root_limit: float = 0.0  # ISO and DIN σFlim
    contact_limit: float = 0.0  # ISO and DIN σHlim
    modulus: float = STEEL_MODULUS
    density: float = STEEL_DENSITY
    agma_cautions: tuple[str, ...] = ()  # sentences for whoever reads a rating
    iso_cautions: tuple[str, ...] = ()

    @property
    def surface_hardened(self) -> bool:
        return self.treatment in _SURFACE_HARDENED

    @property
    def least_tip_thickness(self) -> float:
        """In modules. A thin carburised tip hardens through and chips."""
        return 0.4 if self.treatment == "case_hardened" else 0.25


Materials = tuple[GearMaterial, GearMaterial]


@frozen
class _Treatment:
    """What a material is taken to be when only its treatment is known: the weaker kind."""

    words: str
    hardness: tuple[float, float, float]  # HB: least, default, most
    grade: int
    iso_class: str
    agma_material: str = "through_hardened_steel"
    agma_conditions: tuple[str, str] = ("", "")  # bending, contact


_TREATMENTS = {
    "structural": _Treatment("structural steel", (100, 150, 250), 1, "St"),
    "through_hardened": _Treatment("through hardened alloy steel", (120, 280, 450), 2, "V_alloy"),
    "induction_hardened": _Treatment(
        "induction hardened steel",
        (150, 280, 450),
        2,
        "IF",
        "flame_or_induction_hardened_steel",
        ("pattern A (flank and root hardened)", "surface at least 50 HRC"),
    ),
    "nitrided": _Treatment(
        "nitrided steel",
        (200, 280, 450),
        2,
        "NV_nitrided",
        "nitrided_through_hardened_steel",
        ("surface at least 83.5 HR15N",) * 2,
    ),
    "case_hardened": _Treatment(
        "case hardened steel", (200, 300, 450), 2, "Eh", "carburised_steel"
    ),
    "cast_iron": _Treatment("grey cast iron", (130, 180, 330), 1, "GG"),
}


@frozen
class _Line:
    """A limit [MPa] as a straight line over the hardness, and the range that its table covers."""

    slope: float = 0.0
    constant: float = 0.0
    low: float = 0.0
    high: float = math.inf

    def at(self, hardness: float) -> float:
        """Below its range the line goes on falling; above it, hardness earns no more."""
        return self.slope * min(hardness, self.high) + self.constant


def elasticity_factor(materials: Materials) -> float:
    """ZE or Cp [√MPa] (ISO 6336-2, clause 7; AGMA 2101, clause 12), at a Poisson's ratio of 0.3."""
    compliance = sum((1 - STEEL_POISSON**2) / material.modulus for material in materials)
    return math.sqrt(1 / (math.pi * compliance))


def allowable_stress(
    material: str, stress: str, grade: int, hardness: float, condition: str = ""
) -> float:
    """Return the allowable `bending` or `contact` stress [MPa] of AGMA 2101, clause 16.

    It holds for 1e7 cycles, 99 % and one-way load, within the hardness range [HB] of the table.
    """
    line = _agma_line(material, stress, grade, condition)
    if not line.constant:
        raise RangeError(f"AGMA 2101 has no {stress} stress for {material} of grade {grade}")
    require(hardness, line.low, line.high, "the hardness in HB, for AGMA 2101,")
    return line.at(hardness)


@cache
def gear_materials() -> tuple[GearMaterial, ...]:
    """Return the built-in materials from the simplest to make to the strongest."""
    return tuple(_built_in(row) for row in read_table("gears/materials.csv"))


def material_named(text: str) -> GearMaterial | None:
    """Return the built-in material of this name, whatever its case, spaces and hyphens.

    >>> material_named("42crmo4  Through_hardened").name
    '42CrMo4 through hardened'
    """

    def letters(name: str) -> str:
        return "".join(filter(str.isalnum, name.casefold()))

    return next((at for at in gear_materials() if letters(at.name) == letters(text)), None)


def stated_material(
    treatment: str,
    *,
    hardness: float | None = None,
    grade: int | None = None,
    contact_limit: float | None = None,
    root_limit: float | None = None,
) -> GearMaterial:
    """Return a material known by its treatment. Stated limits [MPa] serve whichever method rates.

    The hardness [HB] is that of the core where the surface is hardened.

    >>> stated_material("through_hardened", hardness=160, grade=1).name
    'through hardened carbon steel, 160 HB, grade 1'
    """
    if treatment not in _TREATMENTS:
        raise RangeError(f"the treatment is {treatment}, not one of {', '.join(_TREATMENTS)}")
    kind = _TREATMENTS[treatment]
    least, usual, most = kind.hardness
    hardness = float(usual if hardness is None else hardness)
    grade = kind.grade if grade is None else grade
    core = "core " if treatment in _SURFACE_HARDENED else ""
    require(hardness, least, most, f"the {core}hardness in HB of {kind.words}")
    require(grade, 1, 3, "the grade")
    if kind.iso_class == "V_alloy" and hardness < _ALLOY_FROM:
        kind = replace(kind, words="through hardened carbon steel", iso_class="V_carbon")

    stated = root_limit, contact_limit
    name = f"{kind.words}, {core}{hardness:g} HB, " + (
        "stated limits" if root_limit and contact_limit else f"grade {grade}"
    )
    agma = _with_stated(_agma_lines(kind, grade, hardness), stated)
    iso = _with_stated(_iso_lines(kind.iso_class, grade, bool(core)), stated)
    material = GearMaterial(
        name,
        _steel_of_hardness(name, treatment, hardness),
        treatment,
        grade,
        hardness,
        allowable_root=agma[0].at(hardness),
        allowable_contact=agma[1].at(hardness),
        root_limit=iso[0].at(hardness),
        contact_limit=iso[1].at(hardness),
        agma_cautions=_cautions("AGMA 2101", agma, hardness),
        iso_cautions=_cautions("ISO 6336-5", iso, hardness),
    )
    if treatment == "structural" and not (root_limit and contact_limit):
        return replace(material, agma_cautions=(*material.agma_cautions, _STRUCTURAL_CAUTION))
    return _as_iron(material) if treatment == "cast_iron" else material


def _built_in(row: dict[str, str]) -> GearMaterial:
    grade, hardness, treatment = int(row["grade"]), float(row["hardness_HB"]), row["treatment"]
    root, contact = (
        allowable_stress(
            row["agma_material"], stress, grade, hardness, row[f"agma_{stress}_condition"]
        )
        for stress in ("bending", "contact")
    )
    lines = _iso_lines(row["iso_class"], grade, treatment in _SURFACE_HARDENED)
    iso_root, iso_contact = (line.at(hardness) for line in lines)
    steel = steels()[row["steel"]]
    return GearMaterial(
        row["name"], steel, treatment, grade, hardness, root, contact, iso_root, iso_contact
    )


def _agma_line(material: str, stress: str, grade: int, condition: str) -> _Line:
    wanted = material, stress, str(grade), condition
    for row in read_table("gears/strength_agma2101.csv"):
        if (row["material"], row["stress"], row["grade"], row["condition"]) == wanted:
            ends = ("hardness_min_HB", "hardness_max_HB") if row["hardness_min_HB"] else ()
            return _Line(*numbers(row, "slope_MPa_per_HB", "constant_MPa", *ends))
    return _Line()


def _agma_lines(kind: _Treatment, grade: int, hardness: float) -> list[_Line]:
    if kind.iso_class == "GG":
        rows = read_table("gears/iron_agma2101.csv")
        row = [row for row in rows if float(row["least_hardness_HB"]) <= hardness][-1]
        return [_Line(0, limit) for limit in numbers(row, "bending_MPa", "contact_MPa")]
    return [
        _agma_line(kind.agma_material, stress, grade, condition)
        for stress, condition in zip(("bending", "contact"), kind.agma_conditions, strict=True)
    ]


def _iso_lines(iso_class: str, grade: int, surface_hardened: bool) -> list[_Line]:
    """σFlim and σHlim of ISO 6336-5, table 1. HB is read as HV, which is some 5 % on the safe side.

    The hardness of a hardened surface is not known, so it is the least that the table allows.
    """
    rows = {
        row["stress"]: row
        for row in read_table("gears/iso6336/strength.csv")
        if (row["class"], row["quality"]) == (iso_class, _ISO_QUALITIES[grade])
    }
    columns = "slope_MPa", "constant_MPa", "hardness_min", "hardness_max"
    lines = [_Line(*numbers(rows[stress], *columns)) for stress in ("bending", "contact")]
    return [_Line(0, line.at(line.low)) for line in lines] if surface_hardened else lines


def _with_stated(lines: list[_Line], stated: tuple[float | None, float | None]) -> list[_Line]:
    return [_Line(0, limit) if limit else line for line, limit in zip(lines, stated, strict=True)]


def _cautions(standard: str, lines: list[_Line], hardness: float) -> tuple[str, ...]:
    low, high = max(line.low for line in lines), min(line.high for line in lines)
    if hardness < low:
        return (f"The limits of {standard} start at {low:g} HB, and are extended to {hardness:g}.",)
    if hardness > high:
        return (f"The limits of {standard} end at {high:g} HB: {hardness:g} HB earns no more.",)
    return ()


def _as_iron(material: GearMaterial) -> GearMaterial:
    return replace(
        material,
        modulus=_IRON_MODULUS,
        density=_IRON_DENSITY,
        agma_cautions=(*material.agma_cautions, _IRON_CAUTION.format("Cp")),
        iso_cautions=(*material.iso_cautions, _IRON_CAUTION.format("ZE")),
    )


def _steel_of_hardness(name: str, treatment: str, hardness: float) -> Steel:
    """Return a low estimate of the body's strength, for a hub or a shaft of unknown steel.

    Steel has about 3.4 MPa of tensile strength for each HB, and grey iron 1.1. The yield point is
    over half of that in soft steel, and over 0.7 after quenching and tempering.
    """
    tensile = hardness * (1.0 if treatment == "cast_iron" else 3.2)
    soft = treatment in ("structural", "cast_iron") or hardness < _ALLOY_FROM
    yield_point = tensile * (0.5 if soft else 0.65)
    return Steel(name, "estimated from its hardness", False, tensile, yield_point, 40, 0.26, 0.34)
