"""Every example of an element or a drivetrain, built in this process with the default formats."""

import csv
import pickle

import pytest
import trimesh

from gearwright.design import size
from gearwright.exports import drawings
from gearwright.exports.drawings.kit import faults
from gearwright.specs import load_spec
from support.builds import ROOT, expected_files, file_names, made_parts, result_in
from support.duties import size_once
from support.examples import ELEMENT_EXAMPLES

EXAMPLES = ROOT / "specs" / "examples"
# kg/dm³, by the start of a material's name; any other is a steel.
DENSITIES = {"EN-GJ": (7.1, 7.3), "Cu": (7.5, 9.3), "Sn": (7.2, 7.5), "Al": (2.6, 2.9)}
STEEL = (7.85, 7.85)


@pytest.fixture
def drawn(monkeypatch, tmp_path_factory):
    """Return the sheets that the last build drew, by name. Its worker leaves them in a file."""
    path, plain = tmp_path_factory.mktemp("drawn") / "sheets", drawings.sheets

    def noting(*arguments):
        path.write_bytes(pickle.dumps(found := dict(plain(*arguments))))
        return found.items()

    monkeypatch.setattr(drawings, "sheets", noting)
    return lambda: pickle.loads(path.read_bytes())


@pytest.mark.parametrize("name", ELEMENT_EXAMPLES)
@pytest.mark.usefixtures("shared_sizing")
def test_an_example_builds_and_its_pinned_spec_gives_the_same_parts(command, tmp_path, drawn, name):
    run = command("build", EXAMPLES / f"{name}.yaml")
    assert run.exit_code == 0, run.output
    folder = tmp_path / "out" / name
    result = result_in(folder)
    assert "print" not in result and file_names(folder) == expected_files(result)

    for part in made_parts(result):
        mesh = trimesh.load_mesh(folder / "stl" / f"{part['name']}.stl")
        known = (at for start, at in DENSITIES.items() if part["material"].startswith(start))
        least, most = next(known, STEEL)
        density = 1e6 * part["mass_kg"] / mesh.volume
        assert mesh.is_volume and 0.97 * least < density < 1.03 * most, part

    with (folder / "bom.csv").open(encoding="utf-8-sig") as stream:
        listed = [(row["name"], int(row["quantity"])) for row in csv.DictReader(stream)]
    assert listed == [(part["name"], part["quantity"]) for part in result["parts"]]

    sheets = drawn()
    assert {title: found for title, sheet in sheets.items() if (found := faults(sheet))} == {}
    balloons = [text.text for text in sheets["assembly"].texts if text.height == 3.2]
    assert sorted(map(int, balloons)) == list(range(1, len(listed) + 1))

    report = (folder / "report.html").read_text(encoding="utf-8")
    assert 'class="sheet"' in report and 'id="view"' in report
    assert "do not give the engine's result" not in report

    again = size(load_spec(folder / "pinned.yaml"))
    assert again.ok
    assert again.machine.parts == size_once(load_spec(EXAMPLES / f"{name}.yaml")).machine.parts


def test_print_is_refused_by_name_and_nothing_is_written(command, tmp_path):
    run = command("build", EXAMPLES / "spline.yaml", "--formats", "stl,print")
    assert (run.exit_code, file_names(tmp_path)) == (2, set())
    assert "print is for a reducer or a gear_pair, and this is a spline" in run.stderr


def test_top_and_report_serve_an_element(command, tmp_path):
    run = command("size", EXAMPLES / "spline.yaml", "--top", 3, "--report", "a.html")
    assert run.exit_code == 0 and "a spline has one design" in run.stderr
    assert "Rank" not in run.stdout and "Flank pressure" in run.stdout
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "Flank pressure" in page and 'id="view"' not in page
