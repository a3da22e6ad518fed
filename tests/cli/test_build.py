"""`gearwright build`: the duties that must work, and the exit status of each way to fail."""

import math
from dataclasses import replace

import pytest

from support.builds import (
    EXAMPLE,
    assert_fits_one_screen,
    contents,
    expected_files,
    file_names,
    result_in,
    strict_json,
    with_parts,
    write_example,
)

HORSEPOWER = 0.7456999  # kW
KINDS = {"root", "contact", "shaft_fatigue", "bearing_life", "key", "envelope", "interference"}


def assert_meets_the_duty(folder, power, speed, output_speeds, **asked):
    """Hold a result against the spec's own figures, and not only against its verdict."""
    result = result_in(folder)
    assert result["ok"] and result["reasons"] == []
    assert file_names(folder) == expected_files(result, **asked)
    assert {check["kind"] for check in result["checks"]} >= KINDS
    for check in result["checks"]:
        room = (check["value"] - check["limit"]) * {"min": 1, "max": -1}[check["bound"]]
        assert check["ok"] and room >= -1e-9 * abs(check["limit"]), check
    ratio = math.prod(stage["teeth"][1] / stage["teeth"][0] for stage in result["stages"])
    assert result["output_speed_rpm"] == pytest.approx(speed / ratio)
    assert output_speeds[0] <= speed / ratio <= output_speeds[1]
    assert result["shafts"][0]["torque_Nm"] == pytest.approx(power * 6e4 / (math.tau * speed))
    for stage in result["stages"]:
        assert min(stage["root_safety"]) >= 1.5 and min(stage["contact_safety"]) >= math.sqrt(1.5)
    for shaft in result["shafts"]:
        assert shaft["fatigue_safety"] >= 1.5
        assert all(bearing["life_h"] >= 12000 for bearing in shaft["bearings"])
    sides = zip(result["envelope"]["size_mm"], (350, 350, 550), strict=True)
    assert all(side <= limit for side, limit in sides)


def test_the_main_example_builds_with_every_check_holding(main_run):
    assert main_run.returncode == 0, main_run.stderr
    assert_meets_the_duty(main_run.folder, 20 * HORSEPOWER, 1750, (82, 88))


@pytest.mark.parametrize(("power", "speed", "output"), [(5, 1750, [82, 88]), (10, 950, [58, 62])])
@pytest.mark.usefixtures("shared_sizing")
def test_other_duties_build_with_every_check_holding(command, tmp_path, power, speed, output):
    spec = write_example(tmp_path / "a.yaml", power=power, input_speed=speed, output_speed=output)
    run = command("build", spec, "-o", "there", "--formats", "step,stl")
    assert run.exit_code == 0, run.output
    assert_meets_the_duty(tmp_path / "there", power, speed, output, formats=("step", "stl"))
    lines = run.stdout.splitlines()
    assert "OK" in lines[0] and "there" in lines[-1]
    assert_fits_one_screen(run.stdout)
    closed_form = strict_json(command("size", spec, "--json").stdout)["envelope"]["size_mm"]
    measured = result_in(tmp_path / "there")["envelope"]["size_mm"]
    assert measured == pytest.approx(closed_form, abs=0.02)  # the mesh tolerance, on two sides


def test_json_is_all_of_standard_output_and_progress_goes_to_standard_error(main_run, result):
    saved = {key: at for key, at in result.items() if key not in ("files", "sha256")}
    assert strict_json(main_run.stdout) == saved
    assert all(part["name"] in main_run.stderr for part in result["parts"])


@pytest.mark.usefixtures("quick_builds")
def test_formats_and_folder_are_as_asked(command, tmp_path):
    assert command("build", EXAMPLE, "--formats", "stl", "-o", "a/b").exit_code == 0
    written = expected_files(result_in(tmp_path / "a" / "b"), ["stl"])
    assert file_names(tmp_path) == {f"a/b/{name}" for name in written}


@pytest.mark.parametrize(
    "name", ["../x", "../../x", "..", "a/b", r"..\x", "con", "Μείκτης 2", None]
)
def test_any_name_gives_one_folder_inside_out(command, tmp_path, monkeypatch, two_spacers, name):
    monkeypatch.setattr("gearwright.design.size", lambda spec, top: replace(two_spacers, spec=spec))
    name = name or str(tmp_path / "x")[-60:]
    spec = write_example(tmp_path / "a.yaml", name=f"'{name}'")
    home = tmp_path / "deep" / "down"
    home.mkdir(parents=True)
    monkeypatch.chdir(home)
    assert command("build", spec, "--formats", "stl").exit_code == 0
    (folder,) = (home / "out").iterdir()
    assert result_in(folder)["name"] == name
    inside = {f"deep/down/out/{folder.name}/{file}" for file in file_names(folder)}
    assert file_names(tmp_path) == {"a.yaml", *inside}


def test_a_failed_check_on_the_meshes_gives_status_1(command, tmp_path, monkeypatch, two_covers):
    cover = two_covers.machine.parts[0]
    doubled = with_parts(two_covers, [replace(cover, placements=cover.placements * 2)])
    monkeypatch.setattr("gearwright.design.size", lambda spec, top: doubled)
    run = command("build", EXAMPLE, "-o", "there", "--formats", "stl")
    assert run.exit_code == 1
    assert "FAILS" in run.stdout and f"{cover.name}.2: interference" in run.stdout
    assert not result_in(tmp_path / "there")["ok"]


@pytest.mark.usefixtures("shared_sizing")
def test_no_design_gives_status_1_and_no_folder(command, tmp_path):
    run = command("build", write_example(tmp_path / "a.yaml", envelope=[100, 100, 100]), "--json")
    assert run.exit_code == 1 and not strict_json(run.stdout)["ok"]
    assert contents(tmp_path).keys() == {"a.yaml"}


@pytest.mark.parametrize("formats", ["iges", "step,iges", "", "step;stl"])
def test_an_unknown_format_gives_status_2_and_names_the_known_ones(command, tmp_path, formats):
    run = command("build", EXAMPLE, "--formats", formats)
    assert (run.exit_code, run.stdout, contents(tmp_path)) == (2, "", {})
    assert all(word in run.stderr for word in ("--formats", "expected", "step", "stl"))


@pytest.mark.usefixtures("quick_builds")
@pytest.mark.parametrize("folder", ["mine.txt", "mine.txt/below", "x" * 300, "a/" + "x" * 300])
def test_a_path_that_cannot_be_a_folder_gives_status_2(command, tmp_path, folder):
    (tmp_path / "mine.txt").write_text("mine")
    run = command("build", EXAMPLE, "-o", folder)
    assert (run.exit_code, run.stdout, contents(tmp_path)) == (2, "", {"mine.txt": b"mine"})
    assert folder in run.stderr
