"""Files as people save and type them: the same spec as a clean one, or both readings."""

import json
import math

import pytest

CLEAN = """\
name: Mixer
duty:
  power: 5.5
  input_speed: 1450
  output_speed: [82, 88]
  life: 15000
stages:
  - module: 3
    shift: [0.2, -0.1]
  - auto
"""
AS_DATA = {
    "name": "Mixer",
    "duty": {"power": 5.5, "input_speed": 1450, "output_speed": [82, 88], "life": 15000},
    "stages": [{"module": 3, "shift": [0.2, -0.1]}, None],
}
RETYPED = {
    "CR": CLEAN.replace("\n", "\r"),
    "the DOS end of file": CLEAN.replace("\n", "\r\n") + "\x1a",
    "a tab for two spaces": CLEAN.replace("  ", "\t"),
    "a tab, then spaces": CLEAN.replace("\n  ", "\n\t"),
    "a tab after the dash": CLEAN.replace("  - ", "-\t").replace("    shift", "\tshift"),
    "one line under a tab": CLEAN.replace("  life", "\tlife"),
    "tabs after colons and lines": CLEAN.replace(": ", ":\t").replace("\n", "\t\n\t# a\n"),
    "no-break spaces": CLEAN.replace(" ", "\u00a0").replace("15000", "15\u202f000"),
    "invisible marks": CLEAN.replace("power", "\u200bpower").replace("life", "\ufefflife"),
    "no space after colons": CLEAN.replace(": ", ":"),
    "a space before colons": CLEAN.replace(":", " :"),
    "curly quotes": CLEAN.replace("Mixer", "“Mixer”").replace("5.5", "‘5.5 kW’"),
    "corrected dashes": CLEAN.replace("-", "–").replace("[82, 88]", "82—88"),
    "a code fence": f"```yaml\n{CLEAN}```\n",
    "capitals": CLEAN.upper().replace("MIXER", "Mixer").replace("[82, 88]", "82 TO 88 RPM"),
    "spaces and hyphens in keys": CLEAN.replace("input_", "input ").replace("_", "‑"),
    "a list without spaces": CLEAN.replace(", ", ","),
    "null": CLEAN + "envelope: null\ninput_end: ~\n",
    "compact JSON": json.dumps(AS_DATA, separators=(",", ":")),
    "JSON under tabs": json.dumps({"$schema": "spec.schema.json"} | AS_DATA, indent="\t"),
    "JSON with a comment": json.dumps(AS_DATA, indent=2).replace("\n", "\n  // by: me\n", 1),
    "full-width letters": CLEAN.replace("life", "ｌｉｆｅ"),
    "JSON with exponents": json.dumps(AS_DATA).replace("15000", "1.5E+4").replace("0.2", "2e-01"),
    "JSON with curly quotes": json.dumps(AS_DATA).replace('"', "”"),
}


@pytest.mark.parametrize("form", RETYPED)
def test_a_retyped_file_is_the_same_spec(load, form):
    assert load(RETYPED[form]) == load(CLEAN)


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf_16_without_a_mark(load, encoding):
    assert load(CLEAN.encode(encoding)) == load(CLEAN)


def test_a_name_in_windows_1252(load, spec_text):
    assert load(spec_text("name: Rührwerk Süd – 2").encode("cp1252")).name == "Rührwerk Süd – 2"


SIGNS = {
    "stages: [{tip_relief: 20 µm}]": "stages: [{tip_relief: 20}]",
    "ambient_temperature: 104 °F": "ambient_temperature: 40",
    "envelope: 35×35×55 cm": "envelope: [350, 350, 550]",
    "shaft_extension: 1\u00a0200": "shaft_extension: 1200",
    "input_end: {pulley: {ratio: 2–3}}": "input_end: {pulley: {ratio: [2, 3]}}",
    "stages: [{materials: {treatment: nitrided, root_limit: 400 N/mm²}}]": (
        "stages: [{materials: {treatment: nitrided, root_limit: 400}}]"
    ),
}


def can_encode(text, encoding):
    return text.encode(encoding, "ignore").decode(encoding) == text


@pytest.mark.parametrize("encoding", ["cp1252", "cp1250", "cp1251"])
def test_the_signs_of_windows_code_pages_are_read(load, spec_text, encoding):
    for typed in (each for each in SIGNS if can_encode(each, encoding)):
        assert load(spec_text(typed).encode(encoding)) == load(spec_text(SIGNS[typed]))
    torque = spec_text(power=None, input_torque="100 N·m  # ščř Привод")
    assert load(torque.encode(encoding, "replace")).duty.input_torque == 100e3


@pytest.mark.parametrize("encoding", ["cp850", "cp437"])
def test_the_signs_of_dos_code_pages_are_refused_and_never_misread(refusal, spec_text, encoding):
    for typed in (each for each in SIGNS if can_encode(each, encoding)):
        assert refusal(spec_text(typed).encode(encoding)).startswith("reducer.yaml:5: ")
    assert "a torque" in refusal(spec_text(power=None, input_torque="100 N·m").encode(encoding))


def test_json_has_one_reading_of_points_and_commas(load):
    data = AS_DATA | {"name": "\U0001f527", "extend_countershafts": True}
    data["duty"] = AS_DATA["duty"] | {"life": 12.345}
    data |= {"stages": [{"face_width": [40, 5]}], "input_end": {"pulley": None}}
    spec = load(json.dumps(data, separators=(",", ":")))
    assert (spec.name, spec.extend_countershafts, spec.duty.life) == ("\U0001f527", True, 12.345)
    assert (spec.stages[0].face_width, spec.input_end.mount) == ((40, 5), None)


def test_a_decimal_comma_in_braces_has_one_reading(load, spec_text):
    stages = "stages: [{factors: {Kv: 1,05, Km: 1,3}, helix: 12,5°, teeth: [8,9]}]"
    (stage,) = load(spec_text(stages)).stages
    assert (dict(stage.factors), stage.teeth) == ({"Kv": 1.05, "Km": 1.3}, (8, 9))
    assert stage.helix == math.radians(12.5)


@pytest.mark.parametrize(
    ("line", "readings"),
    [
        ("stages: [{face_width: [40,5]}]", "write 40.5 for one number, or 40, 5 with a space"),
        ("stages: [{face_width: [40,05 mm]}]", "write 40.05 for one number, or 40, 05"),
        ("stages: [{shift: [0,5]}]", "write 0.5 for one number, or 0, 5"),
        ("stages: [{shift: [0,1]}]", "write 0.1 for one number, or 0, 1"),
        ("stages: [{shift: [-0,25]}]", "write -0.25 for one number, or -0, 25"),
        ("stages: [{tip_diameter: [1,200], module: 3, teeth: 20/40}]", "write 1200 or 1.2000"),
        ("stages: [{factors: {Kv: 1,003}}]", "write 1003 or 1.0030"),
        ("envelope: [350,5, 400]", "write 350.5 for one number, or 350, 5"),
    ],
)
def test_an_ambiguous_comma_gets_both_readings(refusal, spec_text, line, readings):
    (error,) = refusal(spec_text(line)).splitlines()
    assert "ambiguous" in error and readings in error


def test_a_one_before_the_stroke_may_belong_to_the_unit(load, refusal, spec_text):
    assert "write 85 1/min or 851 1/min" in refusal(spec_text(input_speed="851/min"))
    assert load(spec_text(input_speed="1450/min")).duty.input_speed == 1450


def test_a_tab_whose_width_decides_gets_both_readings(refusal, spec_text):
    error = refusal(spec_text("input_end:\n  pulley:\n    section: SPZ\n\tdirection: 90"))
    assert error == (
        "reducer.yaml:8: tabs and spaces are mixed, which is ambiguous: with tabs 2 wide this is "
        "input_end.direction, and with tabs 4 wide input_end.pulley.direction; indent with spaces"
    )


@pytest.mark.parametrize("power", ["500 mW", "0.5 MW", "1O kW"])
def test_what_only_looks_like_a_power_is_refused(refusal, spec_text, power):
    assert "expected a power such as" in refusal(spec_text(power=power))


def test_a_prefix_in_the_wrong_case_has_one_reading_in_range(load, refusal, spec_text):
    steel = "stages: [{materials: {treatment: nitrided, root_limit: 400 mPa}, module: 3 Mm}]"
    (stage,) = load(spec_text(steel)).stages
    assert (stage.materials[0].root_limit, stage.module) == (400, 3)
    assert "expected a length" in refusal(spec_text("stages: [{tip_relief: 200 nm}]"))


@pytest.mark.parametrize("typed", ["4 in", "4 inches", '4"', "4”", "4″", "4IN"])
def test_inches(load, spec_text, typed):
    assert load(spec_text(f"shaft_extension: {typed}")).shaft_extension == 101.6


def test_a_fit_in_one_letter_case_has_one_reading(load, refusal):
    journal = "kind: Journal Bearing\nduty: {radial_load: 900, speed: 900}\nfit: "
    assert load(journal + "h8/d9").fit == load(journal + "H8/D9").fit == "H8/d9"
    assert "expected a running fit" in refusal(journal + "h8/D9")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name: a\nkind reducer\nlayout: b", "2: not valid YAML: expected 'key: value'"),
        ("envelope: [1, 2\nname: a", "1: not valid YAML: the [ on this line is not closed"),
        ("duty: {a: 1\nname: a", "1: not valid YAML: the { on this line is not closed"),
        ('\nname: "a\nkind: b', "2: not valid YAML: the quotation mark on this line"),
        ("duty:\n    a: 1\n  b: 2", "3: not valid YAML: the indentation of this line"),
        ("envelope: [1, 2, 3] cm", "1: not valid YAML: unexpected text after a closing bracket"),
        ("name: a\n---\nname: b", "2: not valid YAML: a second document"),
        ("name: *new*", "1: not valid YAML: a sign here is out of place"),
        ("name: *new", "1: not valid YAML: a value that begins with *"),
        ('name: "C:\\gears"', "1: not valid YAML: a backslash"),
        ("a: &a {b: 1}\nduty: {<<: *a}", "2: duty: merge keys"),
    ],
)
def test_slips_of_syntax_are_put_in_plain_words(refusal, text, message):
    assert f"reducer.yaml:{message}" in refusal(text)


BEARING = "kind: rolling_bearing\nduty:\n  speed: 650\n  radial_load: {}\n"


def test_a_comma_that_may_part_two_values_or_lie_in_one_gets_both_readings(refusal, spec_text):
    assert "write 12500 or 12.5000 for one number, or 12, 500" in refusal(
        BEARING.format("[12,500 N]")
    )
    two_speeds = spec_text(output_speed="82,88 rpm")
    assert "82.88 rpm for one value, or [82 rpm, 88 rpm] for two" in refusal(two_speeds)
    assert "50.46 for one value, or [50, 46]" in refusal(
        spec_text("stages: [{face_width: '50,46'}]")
    )


@pytest.mark.parametrize(
    ("typed", "expected"),
    [("82,5", 82.5), ("82,25", 82.25), ("88,82", 88.82), ("[95,105 rpm]", (95, 105))],
)
def test_a_comma_with_one_likely_reading_is_read(load, spec_text, typed, expected):
    assert load(spec_text(output_speed=typed)).duty.output_speed == expected


def test_a_ratio_with_spaces_round_its_colon(load, spec_text):
    assert load(spec_text(output_speed=None, ratio="12,5 : 1")).duty.ratio == 12.5


def test_a_name_does_not_swallow_a_field_that_is_indented_under_it(refusal, spec_text):
    assert "name: the line below runs on" in refusal(spec_text("name: a\n  layout:coaxial"))


def test_pounds_as_people_write_them(load, spec_text):
    pound = 4.4482216152605  # N
    assert load(BEARING.format("500 lb")).duty.radial_load == pytest.approx(500 * pound)
    torque = load(spec_text(power=None, input_torque="50 ft-lbs")).duty.input_torque
    assert torque == pytest.approx(50 * pound * 304.8)


def test_another_word_for_a_key_gets_the_key(refusal, spec_text):
    assert "did you mean application_factor?" in refusal(spec_text(service_factor=1.5))
