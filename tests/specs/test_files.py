"""Encodings and broken files."""

import codecs
import json

import pytest

from gearwright.specs import SpecError, load_spec


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_encodings_and_line_ends(load, spec_text, encoding, newline):
    spec = load(spec_text("name: Rührwerk").replace("\n", newline).encode(encoding))
    assert (spec.name, spec.duty.power) == ("Rührwerk", 15e3)


def test_json(load, spec_text):
    content = {"duty": {"power": 15, "input_speed": 1500, "output_speed": "75 rpm"}}
    assert load(json.dumps(content)) == load(spec_text())


def test_an_alias(load, spec_text):
    assert load(spec_text("envelope: [&side 300, *side, 500]")).envelope == (300, 300, 500)


def test_the_default_name_is_the_stem(tmp_path, spec_text):
    path = tmp_path / "belt 2.v3.yaml"
    path.write_text(spec_text())
    assert load_spec(path).name == "belt 2.v3"


@pytest.mark.parametrize(
    ("name", "message"),
    [("absent.yaml", "cannot read"), (".", "got a folder"), ("a\0b", "not a valid file name")],
)
def test_paths_that_hold_no_file(tmp_path, name, message):
    with pytest.raises(SpecError, match=message):
        load_spec(tmp_path / name)


BROKEN = {
    "empty": ("", ":1: the file is empty"),
    "comments": ("# to do\n", ":1: the file is empty"),
    "binary": (b"PK\x03\x04\0\0\xff", "binary data"),
    "cut UTF-16": (codecs.BOM_UTF16_LE + b"a", "this is not UTF-16"),
    "control": ("\nname: \x1b", ":2: expected YAML text"),
    "prose": ("a reducer, please", ":1: expected a mapping"),
    "list": ("- duty", ":1: expected a mapping"),
    "flat duty": ("duty: 5", ":1: duty: expected a mapping"),
    "list as key": ("[a]: 1", ":1: expected a word as a key"),
    "indentation": ("name: a\n  kind: b", ":2: not valid YAML: unexpected ':'"),
    "escape": (r'name: "\UFFFFFFFF"', ":1: not valid YAML"),
    "surrogate": (r'"\ud800": 1', "unknown key"),
}


@pytest.mark.parametrize(("content", "message"), BROKEN.values(), ids=BROKEN)
def test_broken_files(refusal, content, message):
    error = refusal(content)
    assert error.startswith("reducer.yaml")
    assert message in error
