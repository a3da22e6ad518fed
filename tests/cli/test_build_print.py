"""`gearwright build` with the `print` format, with a prototype to print and without."""

from dataclasses import replace

import pytest

from support.builds import (
    EXAMPLE,
    contents,
    expected_files,
    file_names,
    result_in,
    strict_json,
    with_parts,
)

pytestmark = pytest.mark.usefixtures("quick_builds")


def with_print(path, block):
    path.write_text(f"{EXAMPLE.read_text(encoding='utf-8')}\nprint: {block}\n", encoding="utf-8")
    return path


def test_a_build_gives_the_same_bytes_and_a_rebuild_leaves_none_stale(command, tmp_path, built):
    run = command("build", EXAMPLE, "--formats", "print", "-o", "there")
    folder = tmp_path / "there"
    assert run.exit_code == 0, run.output
    assert f"Prototype at scale {result_in(folder)['print']['scale']:g}" in run.stdout
    first, second = contents(built / "print"), contents(folder / "print")
    assert [name for name in first | second if first.get(name) != second.get(name)] == []

    (folder / "print" / "plate-1.gcode").write_text("mine")
    command(
        "build", with_print(tmp_path / "a.yaml", "{scale: 5}"), "--formats", "print", "-o", folder
    )
    assert contents(folder / "print") == {"plate-1.gcode": b"mine"}


@pytest.mark.parametrize("scale", [0.05, 5], ids=["teeth too small", "parts too large"])
@pytest.mark.parametrize(("asked", "status"), [((), 0), (("--formats", "step,stl,Print"), 1)])
def test_an_impossible_prototype_fails_a_build_only_if_it_was_asked_for(
    command, tmp_path, monkeypatch, scale, asked, status
):
    # Two covers make no assembly to draw.
    monkeypatch.setattr("gearwright.exports.writing._submit_papers", lambda *arguments: None)
    spec = with_print(tmp_path / "a.yaml", f"{{scale: {scale}}}")
    run = command("build", spec, "-o", "there", *asked)
    result = result_in(tmp_path / "there")
    assert run.exit_code == status and result["ok"] and not result["print"]["ok"]
    reasons = " ".join(result["print"]["reasons"])
    assert "scale" in reasons.lower() and "".join(reasons.split()) in "".join(run.stdout.split())
    assert file_names(tmp_path / "there") == expected_files(result, ("step", "stl"))


def test_with_json_the_reasons_are_also_on_standard_error(command, tmp_path):
    spec = with_print(tmp_path / "a.yaml", "{scale: 5}")
    run = command("build", spec, "--formats", "print", "--json")
    assert run.exit_code == 1 and strict_json(run.stdout)["print"]["reasons"]
    assert "No prototype" in run.stderr


def test_a_prototype_whose_parts_overlap_is_not_written(command, tmp_path, monkeypatch, design):
    from gearwright.design.prototype import prototype

    derived = prototype(design)
    part = min((at for at in derived.machine.parts if at.made), key=lambda at: at.mass)
    doubled = with_parts(derived, [replace(part, placements=part.placements[:1] * 2)])
    monkeypatch.setattr("gearwright.exports.printing.files.prototype", lambda design: doubled)
    run = command("build", EXAMPLE, "--formats", "print", "-o", "there")
    assert run.exit_code == 1 and not (tmp_path / "there" / "print").exists()
    assert "interference" in result_in(tmp_path / "there")["print"]["reasons"][0]
