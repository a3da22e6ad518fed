"""The JSON Schema, as an editor uses it: on what a standard YAML loader reads."""

import json

import pytest
import yaml
from jsonschema import Draft7Validator

from gearwright.design.pinning import pinned_text
from gearwright.specs.editor import SCHEMA_FILE
from gearwright.specs.editor.schema import schema_text
from support.duties import size_once
from support.typists import TEXTS

SHIPPED = SCHEMA_FILE.read_text(encoding="utf-8")
SCHEMA = json.loads(SHIPPED)
PINNED = (
    *("generator-reducer", "single-stage-din", "drivetrain", "belt-drive", "chain-drive", "shaft"),
    *("key", "spline", "rolling-bearing", "journal-bearing", "coupling", "clutch"),
)


def complaints(text):
    return [error.message for error in Draft7Validator(SCHEMA).iter_errors(yaml.safe_load(text))]


def test_the_shipped_file_is_current_and_is_what_the_command_prints(command):
    assert schema_text() == SHIPPED, "run: python -m gearwright.specs.editor"
    assert command("schema").stdout == SHIPPED


def test_it_is_a_schema():
    assert Draft7Validator(Draft7Validator.META_SCHEMA).is_valid(SCHEMA)


def test_a_field_gives_its_meaning_range_units_and_default():
    fields = SCHEMA["definitions"]["reducer.Duty"]["properties"]
    for words in ("At the input", "0.05 to 500 kW", "hp", "a bare number is in kW"):
        assert words in fields["power"]["description"]
    assert (fields["life"]["default"], fields["driver"]["default"]) == (20000, "uniform")


@pytest.mark.parametrize("name", TEXTS)
def test_it_accepts_each_example(name):
    assert complaints(TEXTS[name]) == []


@pytest.mark.parametrize("name", PINNED)
def test_it_accepts_a_pinned_spec_of_each_kind(load, name):
    assert complaints(pinned_text(size_once(load(TEXTS[name])))) == []


@pytest.mark.parametrize(
    ("top", "duty"),
    [
        ("layuot: coaxial", {}),
        ("layout: round", {}),
        ("kind: worm", {}),
        ("format: 2", {}),
        ("kind: gear_pair\nlayout: parallel", {}),
        ("kind: key", {}),
        ("stages: [{modul: 3}]", {}),
        ("stages: [{factors: {KQ: 1}}]", {}),
        ("stages: [{teeth: [17, 1001]}]", {}),
        ("envelope: [1, 2]", {}),
        ("", {"driver": "rough"}),
        ("", {"power": 501}),
        ("", {"power": "much"}),
        ("", {"input_speed": None}),
    ],
)
def test_it_rejects_wrong_keys_words_and_numbers(spec_text, top, duty):
    assert complaints(spec_text()) == []
    assert complaints(spec_text(top, **duty))
