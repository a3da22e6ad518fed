"""The output folder is written whole or not at all, and the user's files are left alone."""

import errno
import hashlib
import json
from pathlib import Path

import cadquery as cq
import pytest

from gearwright.design import NoDesignError
from gearwright.exports import export
from gearwright.geometry import KernelError
from gearwright.specs import load_spec
from support.builds import (
    contents,
    expected_files,
    file_names,
    result_in,
    with_parts,
    write_example,
)
from support.duties import size_once


def raising(error):
    def fail(*arguments, **keywords):
        raise error

    return fail


def listing(*names):
    """Return a result from before the files had digests."""
    return json.dumps({"format": 1, "kind": "reducer", "files": names})


def half_a_step_file(shapes):
    return b"ISO-10303-21;\nHEADER;\n"


def in_two_pieces(shape, *tools):
    return cq.Compound.makeCompound([shape, shape.translate(cq.Vector(0, 0, 1000))])


SOLIDS = "step,stl"  # two parts make no assembly to draw
FULL_DISK = OSError(errno.ENOSPC, "No space left on device")
FAULTS = {  # what is replaced, by what, and the error that must come of it
    "kernel raises": ("cadquery.Solid.revolve", raising(Exception("not done")), KernelError),
    "boolean splits the part": ("cadquery.Shape.cut", in_two_pieces, KernelError),
    "boolean loses metal": ("cadquery.Shape.cut", lambda shape, *_: shape.scale(0.9), KernelError),
    "solid is invalid": ("cadquery.Shape.isValid", lambda shape: False, KernelError),
    "mesh leaks": ("trimesh.Trimesh.is_watertight", False, KernelError),
    "STEP file is cut short": ("gearwright.exports.step._text", half_a_step_file, KernelError),
    "disk fills at the STL files": ("trimesh.Trimesh.export", raising(FULL_DISK), OSError),
    "disk fills at the result": ("pathlib.Path.write_text", raising(FULL_DISK), OSError),
    "disk fills as it is flushed": ("os.fsync", raising(FULL_DISK), OSError),
    "user interrupts": ("trimesh.Trimesh.export", raising(KeyboardInterrupt()), KeyboardInterrupt),
}


def test_a_build_holds_the_files_of_its_made_parts_and_lists_them(built, result):
    assert file_names(built) == expected_files(result) == {*result["files"], "design.json"}
    assert [path.name for path in built.parent.iterdir()] == [built.name]


@pytest.mark.parametrize("formats", [["step"], ["stl"], []], ids=str)
def test_only_the_formats_asked_for_are_written(two_spacers, tmp_path, formats):
    folder = tmp_path / "new" / "Getriebe ü 2"
    export(two_spacers, str(folder), formats)
    assert file_names(folder) == expected_files(result_in(folder), formats)
    assert [path.name for path in tmp_path.iterdir()] == ["new"]


@pytest.mark.parametrize("rebuild", [False, True], ids=["first build", "rebuild"])
@pytest.mark.parametrize("fault", FAULTS.values(), ids=FAULTS)
def test_a_failure_changes_nothing(two_covers, tmp_path, monkeypatch, fault, rebuild):
    folder, (target, stand_in, error) = tmp_path / "out" / "reducer", fault
    if rebuild:
        (folder / "stl").mkdir(parents=True)
        (folder / "stl" / "old.stl").write_text("from the last build")
        (folder / "design.json").write_text(listing("stl/old.stl"))
    before = contents(tmp_path)
    monkeypatch.setattr(target, stand_in)
    with pytest.raises(error):
        export(two_covers, folder, SOLIDS)
    assert contents(tmp_path) == before


def test_no_design_writes_nothing(tmp_path):
    spec = load_spec(write_example(tmp_path / "small.yaml", envelope=[100, 100, 100]))
    with pytest.raises(NoDesignError, match="envelope"):
        export(size_once(spec), tmp_path / "out" / "reducer")
    assert contents(tmp_path).keys() == {"small.yaml"}


def test_an_unknown_format_writes_nothing(two_spacers, tmp_path):
    with pytest.raises(ValueError, match="iges"):
        export(two_spacers, tmp_path / "out", "step,iges")
    assert contents(tmp_path) == {}


def test_a_folder_in_the_way_of_one_file_stops_them_all(two_spacers, tmp_path):
    (tmp_path / "assembly.step").mkdir()
    (tmp_path / "stl" / f"{two_spacers.machine.parts[-1].name}.stl").mkdir(parents=True)
    for formats in ("step", "stl", "step,stl"):
        before = contents(tmp_path)
        with pytest.raises(IsADirectoryError):
            export(two_spacers, tmp_path, formats)
        assert contents(tmp_path) == before


def test_a_file_in_the_way_of_one_folder_stops_them_all(two_spacers, tmp_path):
    (tmp_path / "stl").write_text("mine")
    with pytest.raises((FileExistsError, NotADirectoryError)):
        export(two_spacers, tmp_path, SOLIDS)
    assert contents(tmp_path) == {"stl": b"mine"}


def test_a_rebuild_removes_its_own_stale_files_and_keeps_the_users(two_spacers, tmp_path):
    export(two_spacers, tmp_path, SOLIDS)
    mine = {"notes.txt", "step/bracket.step", "stl/bracket.stl"}
    for name in mine:
        (tmp_path / name).write_text("mine")
    export(with_parts(two_spacers, two_spacers.machine.parts[:1]), tmp_path, "stl")
    kept = f"stl/{two_spacers.machine.parts[0].name}.stl"
    assert file_names(tmp_path) == {"design.json", "pinned.yaml", kept, *mine}
    assert {(tmp_path / name).read_text() for name in mine} == {"mine"}
    assert result_in(tmp_path)["files"] == ["pinned.yaml", kept]


def test_a_rebuild_removes_a_folder_that_it_has_emptied(two_spacers, tmp_path):
    export(two_spacers, tmp_path, SOLIDS)
    export(two_spacers, tmp_path, "stl")
    assert {path.name for path in tmp_path.iterdir()} == {"design.json", "pinned.yaml", "stl"}


def test_a_rebuild_removes_nothing_outside_its_folder(two_spacers, tmp_path):
    folder, outside = tmp_path / "out", tmp_path / "mine.txt"
    folder.mkdir()
    outside.write_text("mine")
    (folder / "design.json").write_text(listing("../mine.txt", str(outside)))
    export(two_spacers, folder, "stl")
    assert outside.read_text() == "mine"


def test_a_result_without_digests_still_names_the_stale_files(two_spacers, tmp_path):
    (tmp_path / "old.step").write_text("from the last build")
    (tmp_path / "design.json").write_text(listing("old.step"))
    export(two_spacers, tmp_path, ())
    assert file_names(tmp_path) == {"design.json", "pinned.yaml"}


@pytest.mark.parametrize(
    "text", ["", "{", "[]", '{"files": ["mine.txt"]}', listing(None), listing(3)]
)
def test_a_damaged_or_foreign_result_is_kept_and_not_obeyed(two_spacers, tmp_path, text):
    (tmp_path / "design.json").write_text(text)
    (tmp_path / "mine.txt").write_text("mine")
    with pytest.warns(UserWarning, match="design.json .* kept as design.json.bak"):
        export(two_spacers, tmp_path, ())
    assert result_in(tmp_path)["ok"] and (tmp_path / "mine.txt").exists()
    assert (tmp_path / "design.json.bak").read_text() == text


def test_files_that_the_user_edited_or_put_in_the_way_are_kept(two_spacers, tmp_path):
    export(two_spacers, tmp_path, "stl")
    name, told = two_spacers.machine.parts[0].name, []
    mine = {"pinned.yaml": ".bak2", f"stl/{name}.stl": ".bak", "assembly.step": ".bak"}
    for each in (*mine, "pinned.yaml.bak"):
        (tmp_path / each).write_text(f"my {each}")
    export(two_spacers, tmp_path, "step", warn=told.append)
    kept = {each + suffix: f"my {each}" for each, suffix in mine.items()}
    kept["pinned.yaml.bak"] = "my pinned.yaml.bak"
    assert {each: (tmp_path / each).read_text() for each in kept} == kept
    assert file_names(tmp_path) == expected_files(result_in(tmp_path), ["step"]) | kept.keys()
    assert sorted(line.split()[0] for line in told) == sorted(mine)


def test_a_link_in_the_way_is_kept_and_not_followed(two_spacers, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "mine.yaml").write_text("mine")
    (tmp_path / "out" / "pinned.yaml").symlink_to("../mine.yaml")
    export(two_spacers, tmp_path / "out", (), warn=print)
    assert (tmp_path / "mine.yaml").read_text() == "mine"
    assert (tmp_path / "out" / "pinned.yaml.bak").is_symlink()


def test_a_shell_that_is_open_in_the_folder_sees_the_new_set(two_spacers, tmp_path, monkeypatch):
    export(two_spacers, tmp_path / "out", ())
    monkeypatch.chdir(tmp_path / "out")
    export(two_spacers, ".", "stl")
    assert {path.name for path in Path().iterdir()} == {"design.json", "pinned.yaml", "stl"}


def test_the_digests_are_those_of_the_files(built, result):
    found = {name: hashlib.sha256((built / name).read_bytes()) for name in result["files"]}
    assert result["sha256"] == {name: each.hexdigest() for name, each in found.items()}
