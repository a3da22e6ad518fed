"""The JSON Schema of each reader of a single value. It holds the spellings that the docs use."""

from typing import Any, get_args

from ..base import FORMAT, AnyKind, Format, KindOf
from ..elements.chain_drive import SIZES, Chain
from ..elements.drivetrain_shafts import LABEL, Label
from ..elements.journal_bearing import RunningFit
from ..fields import LONGEST_TEXT, Choice, Count, Flag, Named, Text
from ..housing import OIL_GRADES, THINNEST_OIL, OilGrade
from ..quantity import Quantity
from ..reader import Reader
from ..shaft import INTEGRAL, Seat
from ..stage import Helix

Schema = dict[str, Any]

_HAS_DIGIT = "[0-9]"
_NAMES = {
    "steel": ["42CrMo4", "C45", "AISI 4140"],
    "hub_material": ["C45", "42CrMo4", "EN-GJL-250"],
    "gear_material": ["18CrNiMo7-6 case hardened", "42CrMo4 through hardened"],
    "bearing": ["6208", "NJ 208", "30208"],
}


def value_schema(reader: Reader) -> Schema:
    match reader:
        case Seat():
            return either(_quantity(reader), {"const": INTEGRAL})
        case Quantity():
            return _quantity(reader)
        case Count(noun, least, most):
            described = {"description": f"{_sentence(noun)} from {least} to {most}."}
            return described | {"type": "integer", "minimum": least, "maximum": most}
        case Choice(literal):
            words = get_args(literal)
            return {"enum": [*words, *(float(word) for word in words if word[0].isdigit())]}
        case KindOf():
            return {"enum": list(get_args(AnyKind))}
        case Format():
            return {"enum": list(range(1, FORMAT + 1))}
        case Flag():
            return {"type": "boolean"}
        case Named(table):
            return value_schema(Text()) | {"examples": _NAMES[table]}
        case Text():
            return {"type": ["string", "number"], "minLength": 1, "maxLength": LONGEST_TEXT}
        case Label():
            return {"type": ["string", "integer"], "pattern": f"^{LABEL}$"}
        case OilGrade(between_grades):
            between = {"type": "integer", "minimum": THINNEST_OIL, "maximum": OIL_GRADES[-1]}
            named = {"type": "string", "pattern": "^(ISO )?VG ?[0-9]+$"}
            return either({"enum": list(OIL_GRADES)}, named, *[between] * between_grades)
        case Chain():
            return {
                "enum": [size + strands for size in SIZES for strands in ("", "-1", "-2", "-3")]
            }
        case RunningFit():
            return {"type": "string", "pattern": "^H[5-9]/[a-g][5-9]$", "examples": ["H8/d9"]}
    raise TypeError(f"{type(reader).__name__} has no JSON Schema")


def either(first: Schema, *others: Schema) -> Schema:
    """Return a choice of schemas, which the first describes."""
    described = {key: first[key] for key in ("description",) if key in first}
    plain = ({key: at[key] for key in at if key != "description"} for at in (first, *others))
    return described | {"anyOf": [each for at in plain for each in at.get("anyOf", [at])]}


def _quantity(reader: Quantity) -> Schema:
    """A bare number is held to its range. With a unit it is text, which only the reader checks."""
    dimension = reader.dimension
    least, most = (round(dimension.to_bare(end), 9) for end in (reader.least, reader.most))
    units = [first for names in dimension.scales if (first := names.partition("|")[0])]
    description = f"{_sentence(dimension.noun)} from {reader.span}, such as {reader.example}."
    if dimension.bare and len(units) > 1:
        description += f" Units: {', '.join(units)}; a bare number is in {dimension.bare}."
    return {
        "description": description,
        "type": ["number", "string"],
        "minimum": -most if isinstance(reader, Helix) else least,
        "maximum": most,
        "pattern": _HAS_DIGIT,
    }


def _sentence(words: str) -> str:
    return words[0].upper() + words[1:]
