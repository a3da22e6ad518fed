"""Published ratings, typed as a user would, and pairs that the engine chooses."""

import pytest
import yaml

from gearwright.design.pinning import pinned_text
from support.duties import checks_of, design_of, failed, sized, spec_with
from support.rating_cases import CASES, LOAD_FACTORS

TYPED = {
    "TR 1": """
        kind: gear_pair
        rating: iso6336
        oil_grade: 320
        duty: {input_torque: 9000, input_speed: 360, life: 50000, application_factor: 1,
               safety_factor: 1, peak_factor: 1}
        stages:
          - module: 8
            teeth: [17, 103]
            helix: 15.8
            shift: [0.145, 0]
            centre_distance: 500
            face_width: 100
            iso_grade: 5
            rack: {dedendum: 1.4, root_radius: 0.39}
            generating_shift: [0.118, -0.027]
            tip_diameter: [159.66, 872.35]
            materials: {treatment: case_hardened, contact_limit: 1500, root_limit: 500}
            tip_relief: 70
            profile_modification: true
            flank_roughness: 6
            root_roughness: 18
            mounting: {span: 125, shaft_diameter: 100}
            factors: {fZCa: 1}
    """,
    "KISSsoft 2017": """
        kind: gear_pair
        rating: iso6336-2006
        oil_grade: 220
        duty: {power: 5000, input_speed: 1165.9, life: 175200, application_factor: 1.25}
        stages:
          - module: 14
            teeth: [24, 95]
            helix: 10
            shift: [0.48, 0.6691]
            centre_distance: 861
            face_width: 360
            iso_grade: 6
            generating_shift: [0.4614, 0.6357]
            tip_diameter: [380.747, 1395.376]
            materials: {treatment: case_hardened, contact_limit: 1500, root_limit: 430}
            tip_relief: 2
            flank_roughness: 4.8
            root_roughness: 20
            factors: {KHbeta: 1.15}
    """,
}
RESULTS = ("contact_stress_MPa", "contact_safety", "root_stress_MPa", "root_safety")
PAIR = "{kind: gear_pair, duty: {power: 5, input_speed: 1450}}"
PLAIN = {"module": 3, "teeth": [21, 64], "shift": 0, "face_width": 40}


def published(name, quantity):
    return [float(text) for text in CASES[name].published[quantity.removesuffix("_MPa")].split()]


@pytest.mark.parametrize("name", TYPED)
def test_stresses_and_safeties_agree_within_one_percent_with_the_load_factors_given(name):
    (stage,) = yaml.safe_load(TYPED[name])["stages"]
    given = {at: published(name, at)[0] for at in LOAD_FACTORS if at in CASES[name].published}
    stage["factors"] |= given
    document = sized(TYPED[name], stages=[stage])
    (rated,) = document["stages"]
    for quantity in RESULTS:
        assert rated[quantity] == pytest.approx(published(name, quantity), rel=0.01), quantity
    assert sorted(rated["stated_factors"]) == sorted(stage["factors"])
    assert {at: rated["factors"][at] for at in stage["factors"]} == stage["factors"]
    (note,) = (note for note in document["notes"] if "Stated, not computed" in note)
    assert all(factor in note for factor in stage["factors"])


def test_computed_load_factors_agree_within_three_percent():
    (rated,) = sized(TYPED["TR 1"])["stages"]
    assert rated["stated_factors"] == ["fZCa"]
    for factor in LOAD_FACTORS:
        assert [rated["factors"][factor]] == pytest.approx(published("TR 1", factor), rel=0.03)


@pytest.mark.parametrize("form", ["spur", "helical"])
def test_a_chosen_pair_passes_a_fresh_audit_of_its_pinned_spec(form):
    text = spec_with(PAIR, duty={"ratio": 3.2}, teeth_form=form, rating="iso6336")
    chosen, audited = sized(text), sized(pinned_text(design_of(text)))
    assert chosen["ok"] and audited["ok"] and audited["stages"] == chosen["stages"]
    teeth = chosen["stages"][0]["teeth"]
    assert teeth[1] / teeth[0] == pytest.approx(3.2, rel=0.031)


@pytest.mark.parametrize(
    ("kind", "rating", "duty", "stage"),
    [
        ("tip_clearance", "agma", {}, {"tip_diameter": [70.4, 198]}),
        ("backlash", "agma", {}, {"generating_shift": 0.05}),
        ("width_ratio", "agma", {}, {"face_width": 130}),
        ("scuffing", "iso6336", {"power": 600, "input_speed": 6000}, {}),
        ("resonance", "iso6336", {"power": 100, "input_speed": 18000}, {}),
        ("helix", "iso6336", {}, {"helix": 35}),
        (
            "pressure_angle",
            "iso6336",
            {},
            {"pressure_angle": 14.5, "teeth": [25, 27], "shift": [0.3, 0.3]},
        ),
        ("root_roughness", "iso6336", {}, {"root_roughness": 60}),
        ("shift_sum", "iso6336", {}, {"teeth": [40, 90], "shift": [-0.3, -0.4]}),
        ("face_width", "iso6336", {}, {"face_width": 3}),
        (
            "pinion_offset",
            "din3990",
            {},
            {"mounting": {"span": 200, "offset": 70, "shaft_diameter": 40}},
        ),
        ("mesh_speed", "din3990-simplified", {"input_speed": 20000}, {}),
        ("iso_grade", "din3990-simplified", {}, {"iso_grade": 11}),
    ],
)
def test_a_rule_or_the_range_of_a_formula_is_never_broken_in_silence(kind, rating, duty, stage):
    assert sized(PAIR, rating=rating, stages=[PLAIN])["ok"]
    document = sized(PAIR, duty=duty, rating=rating, stages=[PLAIN | stage])
    assert failed(document, kind) and not document["ok"]
    assert any(kind.replace("_", " ") in reason for reason in document["reasons"])


def test_stated_spur_teeth_with_a_contact_ratio_over_two_get_a_verdict():
    """Plain stock gears of 14.5°, which mesh well, with a contact ratio of 2.17."""
    document = sized(PAIR, stages=[PLAIN | {"teeth": [40, 80], "pressure_angle": 14.5}])
    assert any("contact ratio" in reason for reason in document["reasons"])


def test_a_stated_pinion_of_very_many_teeth_gets_a_verdict():
    document = sized(PAIR, stages=[{"teeth": [150, 600]}])
    assert document["stages"][0]["teeth"] == [150, 600] and checks_of(document, "root")
