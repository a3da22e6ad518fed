"""Many tries: several specs in one run, `--set`, and every unknown name at once."""

import pytest

from gearwright.design import size
from gearwright.design.pinning import pinned_text
from gearwright.specs import SpecError, load_spec
from support.builds import EXAMPLE, ROOT, strict_json

PAIR = ROOT / "specs" / "examples" / "single-stage-din.yaml"
KEY = "kind: key\nduty: {torque: 200}\n"
UNKNOWN_NAMES = """\
shaft_material: oak
stages:
  - materials: [ash, 42crmo4 through-hardened]
    factors: {KQ: 1, KZ: 2, kv: 1.1}
shafts: {input: {material: elm, bearings: [nj-208, 1234]}}
input_end: {pulley: {material: fir}}
output_end: {sprocket: {material: en gjs 400 15}}
duty: {input_speed: 1500, ratio: 4, power: 15}
"""


@pytest.fixture
def files(tmp_path):
    texts = {"good": KEY, "weak": f"{KEY}bore: 12", "bad": f"{KEY}bor: 12\nmaterial: oak"}
    for name, text in texts.items():
        (tmp_path / f"{name}.yaml").write_text(text)


@pytest.mark.usefixtures("files")
def test_several_specs_give_a_row_each_and_a_bad_one_hides_none(command):
    run = command("size", "bad.yaml", "good.yaml", "absent.yaml", "weak.yaml", PAIR)
    heading, *rows = (line for line in run.stdout.splitlines() if line[0] != " ")
    assert run.exit_code == 2 and heading.split()[:3] == ["Spec", "Verdict", "kg"]
    assert [row.split()[:2] for row in rows[:4]] == [
        ["bad.yaml", "BAD"],
        ["good.yaml", "OK"],
        ["absent.yaml", "BAD"],
        ["weak.yaml", "FAILS"],
    ]
    alone = strict_json(command("size", PAIR, "--json").stdout)
    mass, *box, speed = (float(cell) for cell in rows[4].split()[2:9] if cell != "x")
    expected = [alone["mass_kg"], *alone["envelope"]["size_mm"], alone["output_speed_rpm"]]
    assert [mass, *box, speed] == pytest.approx(expected, rel=0.005)
    places = [line.split(": ")[0] for line in run.stderr.splitlines()]
    assert places == ["bad.yaml:3", "bad.yaml:4", "absent.yaml"]


@pytest.mark.usefixtures("files")
@pytest.mark.parametrize(("other", "status"), [("good", 0), ("weak", 1), ("bad", 2)])
def test_json_is_a_list_and_the_status_is_the_worst(command, other, status):
    run = command("size", f"{other}.yaml", "good.yaml", "--json", "--set", "duty.torque=250")
    first, second = strict_json(run.stdout)
    assert (run.exit_code, first["file"], first["ok"]) == (status, f"{other}.yaml", status == 0)
    alone = command("size", "good.yaml", "--json", "--set", "duty.torque=250")
    assert second == {"file": "good.yaml"} | strict_json(alone.stdout)
    assert (second["torque_Nm"], second["set"]) == (250, {"duty.torque": "250"})
    assert first.get("errors", []) == run.stderr.splitlines()


@pytest.mark.usefixtures("files")
def test_several_specs_may_be_ranked_and_have_no_one_report(command, tmp_path):
    (tmp_path / "pair.yaml").write_text(
        "kind: gear_pair\nduty: {power: 3, input_speed: 900, ratio: 3}"
    )
    assert "\n  rank 2 " in command("size", "pair.yaml", "good.yaml", "--top", 2).stdout
    run = command("size", "good.yaml", "weak.yaml", "--report", "a.html")
    assert (run.exit_code, run.stdout) == (2, "") and run.stderr.startswith("--report: ")


@pytest.mark.usefixtures("files")
def test_the_summary_and_the_pinned_spec_hold_what_was_set(command, tmp_path):
    changes = "duty.power=3kW", "duty.speed=900"
    run = command("size", "good.yaml", *(f"--set={change}" for change in changes))
    assert "\nSet: duty.power=3kW in place of duty.torque; duty.speed=900\n" in run.stdout
    (tmp_path / "pinned.yaml").write_text(pinned_text(size(load_spec("good.yaml", changes))))
    duty = load_spec("pinned.yaml").duty
    assert (duty.power, duty.speed, duty.torque) == (3000, 900, None)


def test_build_takes_changes(command):
    run = command("build", EXAMPLE, "--set", "shaft_material=oak")
    assert run.exit_code == 2 and ": --set shaft_material: expected 42CrMo4" in run.stderr


def test_unknown_names_come_together_and_with_the_other_errors(command, tmp_path):
    names = ["oak", "ash", "KQ", "KZ", "elm", "1234", "fir"]
    (tmp_path / "a.yaml").write_text(UNKNOWN_NAMES)
    with pytest.raises(SpecError) as caught:
        size(load_spec("a.yaml"))
    assert [line.split("'")[-2] for line in str(caught.value).splitlines()] == names
    (tmp_path / "a.yaml").write_text(UNKNOWN_NAMES.replace("power: 15", "power: much"))
    lines = command("size", "a.yaml").stderr.splitlines()
    assert [line.split("'")[-2] for line in lines] == [*names, "much"]
