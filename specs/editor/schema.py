"""The JSON Schema of every kind, from its sections and their readers."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from importlib.resources import files
from typing import get_args

import yaml

from ..base import AnyKind
from ..document import SCHEMA_KEY
from ..elements.drivetrain_shafts import Label, Names
from ..elements.rolling_bearing import OneOrTwo
from ..elements.shaft import ShaftMaterial
from ..factors import AGMA_NAMES, FACTOR, ISO_NAMES, Factors
from ..fields import STEEL
from ..kinds import schema_of
from ..lists import Box, OneOrRange, Pair, Several, Teeth
from ..material import Material
from ..reader import AUTO, Reader, Scope
from ..section import Listed, Nested, Section
from ..spec import Spec
from ..stage import MOST_STAGES, Stages
from .values import Schema, either, value_schema

_OPEN = {"enum": [AUTO, None]}
_LEVELS_ON_LINES = 4  # which gives each field a line of its own


def schema_text() -> str:
    return _lines(_schema(), 0) + "\n"


def _schema() -> Schema:
    meanings = yaml.safe_load((files(__package__) / "meanings.yaml").read_text(encoding="utf-8"))
    builder, kinds = _Builder(meanings), get_args(AnyKind)
    default = Spec.model_fields["kind"].default
    branches = [
        {
            "if": {
                "properties": {"kind": {"const": kind}},
                "required": ["kind"] * (kind != default),
            },
            "then": builder.section(schema_of(kind), Scope(kind), kind),
        }
        for kind in kinds
    ]
    for kind in kinds:
        builder.definitions[kind]["properties"][SCHEMA_KEY] = {"type": "string"}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Gearwright spec",
        "description": "What it states is kept, what it leaves out is chosen, and all is checked.",
        "type": "object",
        "properties": {"kind": {"enum": list(kinds)}},
        "allOf": branches,
        "definitions": builder.definitions,
    }


@dataclass
class _Builder:
    meanings: Mapping[str, Mapping[str, str]]  # by the name of a section's class, then by field
    definitions: dict[str, Schema] = field(default_factory=dict)

    def section(self, section: type[Section], scope: Scope, name: str = "") -> Schema:
        """Return a reference to a section, which kinds share wherever they read it alike."""
        fields = section.model_fields
        own = [key for key in fields if section.only_for.get(key, scope.kind) == scope.kind]
        spelt = {key: section.spellings.get(key, key) for key in own}
        schema = {
            "type": "object",
            "properties": {spelt[key]: self._field(section, key, scope) for key in own},
            "required": [spelt[key] for key in own if fields[key].is_required()],
            "additionalProperties": False,
        }
        alike = (known for known, each in self.definitions.items() if each == schema)
        name = name or next(alike, f"{scope.kind}.{section.__name__}")
        self.definitions[name] = schema
        return {"$ref": f"#/definitions/{name}"}

    def _field(self, section: type[Section], key: str, scope: Scope) -> Schema:
        reader, declared = section.reader(key).within(scope), section.model_fields[key]
        schema = self._value(reader, scope)
        schema = dict(schema) if declared.is_required() else either(schema, _OPEN)
        said = (self.meanings.get(each.__name__, {}).get(key) for each in section.__mro__)
        if not (meaning := next(filter(None, said), None)):
            raise LookupError(f"meanings.yaml says nothing of {section.__name__}.{key}")
        schema["description"] = f"{meaning} {schema.get('description', '')}".strip()
        default = declared.default
        if key != "name" and default is not None and isinstance(default, str | int | float):
            schema["default"] = reader.write(default)
        return either(schema) if "$ref" in schema else schema  # draft 7 ignores what is beside it

    def _value(self, reader: Reader, scope: Scope) -> Schema:
        match reader:
            case Nested():
                return self._nested(reader, self.section(reader.section, scope))
            case Several():
                return _several(reader, self._value(reader.item, scope))
            case Factors():
                names = (*AGMA_NAMES, *ISO_NAMES)
                self.definitions["factor"] = either(self._value(Pair(FACTOR), scope), _OPEN)
                known = {name: {"$ref": "#/definitions/factor"} for name in names}
                return {"type": "object", "properties": known, "additionalProperties": False}
            case Names():
                label = value_schema(Label())
                return either(label, {"type": "array", "items": label})
        return value_schema(reader)

    def _nested(self, reader: Nested, mapping: Schema) -> Schema:
        match reader:
            case Stages():
                count = {"type": "integer", "minimum": 1, "maximum": MOST_STAGES}
                return either(count, _list(either(mapping, _OPEN), 1, MOST_STAGES))
            case Listed(bare=bare) if bare:
                word = value_schema(reader.section.reader(bare))
                return _list(either(mapping, word), reader.least, reader.most)
            case Listed():
                return _list(mapping, reader.least, reader.most)
            case Material():
                return either(value_schema(reader.named), mapping)
            case ShaftMaterial():
                return either(value_schema(STEEL), mapping)
        return mapping


def _several(reader: Several, item: Schema) -> Schema:
    described = {key: item[key] for key in ("description",) if key in item}
    item = {key: item[key] for key in item if key not in described}
    match reader:
        case Box():
            forms = [_list(item, 3, 3), {"type": "string", "pattern": "[x×].*[x×]"}]
        case Teeth():
            forms = [_list(item, 2, 2), {"type": "string", "pattern": "^[0-9]+ ?/ ?[0-9]+$"}]
        case Pair(length=length):
            forms = [item, _list(either(item, _OPEN), length, length)]
        case OneOrRange() | OneOrTwo():
            forms = [item, _list(item, 2, 2)]
        case _:
            raise TypeError(f"{type(reader).__name__} has no JSON Schema")
    return described | either(*forms)


def _list(item: Schema, least: int, most: int) -> Schema:
    return {"type": "array", "items": item, "minItems": least, "maxItems": most}


def _lines(value: object, level: int) -> str:
    """Return JSON in which a change to a field shows as a change to one line."""
    if not isinstance(value, dict) or level == _LEVELS_ON_LINES:
        return json.dumps(value)
    margin = "\n" + "  " * level
    entries = (f"{margin}  {json.dumps(key)}: {_lines(at, level + 1)}" for key, at in value.items())
    return "{" + ",".join(entries) + margin + "}"
