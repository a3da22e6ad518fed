"""`--set`: the same spec as the file would give with that edit."""

import pytest

from gearwright.specs import SpecError, load_spec


@pytest.fixture
def load_with(load):
    def load_with(text, *changes):
        load(text)
        return load_spec("reducer.yaml", changes)

    return load_with


# What the file has after its duty, the changes, and what it would have if edited instead.
EDITS = [
    ("", ["Shaft Extension = 4 in"], "shaft_extension: 101.6"),
    ("", ["envelope=[35 cm, 35 cm, 55 cm]"], "envelope: [350, 350, 550]"),
    ("envelope: 35 x 35 x 55 cm", ["envelope.3=0.6 m"], "envelope: [350, 350, 600]"),
    ("envelope: [1, 2, 3]", ["envelope=auto"], ""),
    ("", ["housing.wall=8", "housing.gap=9,5"], "housing: {wall: 8, gap: 9.5}"),
    ("housing: {wall: 8}", ["housing={gap: 9}"], "housing: {gap: 9}"),
    ("stages: 3", ["stages.2.module=3"], "stages: [auto, {module: 3}, auto]"),
    ("layout: coaxial", ["stages[1].helix=9"], "layout: coaxial\nstages: [{helix: 9}, auto]"),
    ("", ["stages.1.helix=9", "stages.2.x=50"], "stages: [{helix: 9}, {x: 50}]"),
    (
        "stages: [{face_width: 40}]",
        ["stages.1.face_width.2=36"],
        "stages: [{face_width: [40, 36]}]",
    ),
    ("stages: [{teeth: 17/77}]", ["stages.1.teeth.2=79"], "stages: [{teeth: 17/79}]"),
    ("stages: [{factors: {Kv: 1.1}}]", ["stages.1.factors.kv=2"], "stages: [{factors: {Kv: 2}}]"),
    ("stages: [&a {module: 2}, *a]", ["stages.2.module=3"], "stages: [{module: 2}, {module: 3}]"),
    ("stages: [{module: 2}]", ["stages.1.diametral_pitch=8"], "stages: [{diametral_pitch: 8}]"),
    ("stages: [{module: 2}]", ["stages.1.diametral_pitch=auto"], "stages: [{module: 2}]"),
    ("input_end: {pulley: auto}", ["input_end.sprocket=auto"], "input_end: {sprocket: auto}"),
    ("input_end: {pulley: auto}", ["input_end.pulley=null"], "input_end: {}"),
]


@pytest.mark.parametrize(("before", "changes", "after"), EDITS)
def test_a_change_is_an_edit(load, load_with, spec_text, before, changes, after):
    assert load_with(spec_text(before), *changes) == load(spec_text(after))


def test_a_change_takes_the_place_of_what_would_defeat_it(load, load_with, spec_text):
    changes = "duty.ratio=20:1", "duty.input_torque=90", "duty.load=heavy shock"
    spec = load_with(spec_text(application_factor=1), *changes)
    edited = {"ratio": 20, "input_torque": 90, "load": "heavy_shock"}
    assert spec == load(spec_text(power=None, output_speed=None, **edited))
    assert [change.replaced for change in spec.source.changes] == [
        ("duty.output_speed",),
        ("duty.power",),
        ("duty.application_factor",),
    ]


def test_a_change_may_mend_the_file(refusal, spec_text):
    refusal(spec_text(power="much"))
    assert load_spec("reducer.yaml", ["duty.power=11kW"]).duty.power == 11e3


def test_an_element_that_is_one_word_keeps_its_kind(load_with):
    text = "kind: drivetrain\nduty: {power: 1, speed: 9}\nshafts: [{name: a, elements: [bearing]}]"
    (element,) = load_with(text, "shafts.1.elements.1.at=5").shafts[0].elements
    assert (element.kind, element.at) == ("bearing", 5)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (["duty.power=11 kq"], " duty.power: expected a power such as"),
        (["duty.power=1,750kW"], " duty.power: '1,750kW' is ambiguous: write 1750 or 1.75"),
        (["duty.life=12.000"], " duty.life: '12.000' is ambiguous"),
        (["stages.1.face_width=[40,5]"], " stages.1.face_width: '40,5' is ambiguous"),
        (["duty.powr=11"], " duty.powr: unknown key; did you mean power?"),
        (["power=11"], " power: unknown key; did you mean power, indented under duty?"),
        (["dity.power=11"], " dity: unknown key; did you mean duty?"),
        (["duty.power"], ": expected FIELD=VALUE"),
        (["duty..power=1"], ": expected FIELD=VALUE"),
        (["envelope=[1, 2"], " envelope: not valid YAML: the ["),
        (["name=!!python/name:os.sep ''"], " name: YAML tags are not allowed"),
        (["duty.life=9", "duty.Life=8"], " duty.life: given twice"),
        (["duty.ratio=9", "duty.output_speed=80"], " duty.output_speed: ratio is stated too"),
        (["stages.3.module=2"], " stages.3.module: stages has no place 3, only 2"),
        (["stages.module=2"], " stages.module: stages is a list: name a place in it, as stages.1"),
        (["stages.0.module=2"], " stages.0.module: places in a list are counted from 1"),
        (["duty.power.1=2"], " duty.power.1: duty.power has no places"),
        (["stages.2.teeth.1=5"], " stages.2.teeth: expected a number of teeth from 6"),
        (["name=" + "a" * 996], ": 'name=aaa"),
        ([f"k{at}=1" for at in range(101)], ": over the limit of 100 changes"),
    ],
)
def test_an_error_names_the_flag_and_no_line(load_with, spec_text, changes, message):
    with pytest.raises(SpecError) as caught:
        load_with(spec_text("stages: [auto, {teeth: 17/77}]"), *changes)
    (line,) = str(caught.value).splitlines()
    assert line.startswith(f"reducer.yaml: --set{message}")


def test_a_change_that_every_load_case_overrides_is_refused(load_with):
    cases = "[{share: 0.5, radial_load: 900, speed: 50}, {share: 0.5, radial_load: 400}]"
    text = f"kind: rolling_bearing\nduty: {{speed: 650, cases: {cases}}}"
    assert load_with(text, "duty.speed=700").duty.speed == 700
    with pytest.raises(SpecError, match=r"has no effect.*set duty\.cases\.1\.radial_load"):
        load_with(text, "duty.radial_load=90kN")
