"""A rebuild that is stopped at each of its steps on the disk in turn."""

import errno
import json
import os
import signal
from contextlib import suppress
from functools import partial
from itertools import count

import pytest

from gearwright.exports.folder import staged, stand_in
from gearwright.exports.folder.manifest import manifest
from support.builds import contents
from support.forks import forked, status_of, wait_until

OLD = {"a.step": b"old a", "stl/a.stl": b"old b", "print/stale.stl": b"old c"}
NEW = {"a.step": b"new a", "stl/a.stl": b"new b", "drawings/a.pdf": b"new d"}
MINE = {"notes.txt": b"mine", "stl/jig.stl": b"my jig", "drawings/a.pdf": b"my sheet"}
STEPS = [
    *((os, at) for at in ("rename", "link", "mkdir", "unlink", "rmdir")),
    (stand_in, "exchange"),
]


def put(files, folder):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def build(files, folder, before_the_end=lambda: None, progress=print):
    with staged(folder, progress, print) as new:
        put(files, new)
        (new / "design.json").write_text(json.dumps({"format": 1, "kind": "key"} | manifest(new)))
        before_the_end()


def files_of(folder):
    return {name: content for name, content in contents(folder).items() if content is not None}


def old_folder(folder):
    build(OLD, folder)
    put(MINE, folder)
    return folder


def kill():
    os.kill(os.getpid(), signal.SIGKILL)


def interrupt():
    raise KeyboardInterrupt


def fill_the_disk():
    raise OSError(errno.ENOSPC, "No space left on device")


def rebuild(folder, fault, step, met):
    """Rebuild, with the fault in the place of one call that changes the disk."""
    steps = count()

    def call(plain, *arguments, **keywords):
        if next(steps) == step:
            met.touch()
            fault()
        return plain(*arguments, **keywords)

    def arm():
        for module, name in STEPS:
            patch.setattr(module, name, partial(call, getattr(module, name)))

    with pytest.MonkeyPatch.context() as patch, suppress(KeyboardInterrupt, OSError):
        build(NEW, folder, arm)


def stopped_rebuilds(home, fault):
    """Yield a folder after each of the ways in which the fault can meet its rebuild."""
    for step in count():
        folder, met = old_folder(home / str(step) / "out"), home / f"met-{step}"
        if fault is kill:
            status_of(forked(rebuild, folder, fault, step, met))
        else:
            rebuild(folder, fault, step, met)
        if not met.exists():
            assert step > 2 * len(OLD)
            return
        yield folder


@pytest.fixture(autouse=True)
def no_wait_for_the_disk(monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)


@pytest.fixture
def sets(tmp_path):
    """The folder before and after a rebuild that nothing disturbs."""
    old = files_of(folder := old_folder(tmp_path / "undisturbed"))
    build(NEW, folder)
    new = files_of(folder)
    kept = MINE | {"drawings/a.pdf.bak": b"my sheet"}
    assert new == kept | NEW | {"design.json": new["design.json"]}
    return old, new


@pytest.fixture
def no_exchange(monkeypatch):
    def refuse(first, second):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(stand_in, "exchange", refuse)


def assert_the_next_build_clears_up(folder, new):
    build(NEW, folder)
    assert files_of(folder) == new and os.listdir(folder.parent) == ["out"]


@pytest.mark.parametrize("fault", [kill, interrupt, fill_the_disk])
def test_the_folder_holds_the_old_set_or_the_new(tmp_path, sets, fault):
    found = set()
    for folder in stopped_rebuilds(tmp_path, fault):
        found.add(sets.index(files_of(folder)))
        assert_the_next_build_clears_up(folder, sets[1])
    assert found == {0, 1}


@pytest.mark.usefixtures("no_exchange")
@pytest.mark.parametrize("fault", [interrupt, fill_the_disk])
def test_where_folders_cannot_be_exchanged_the_moves_are_taken_back(tmp_path, sets, fault):
    found = {sets.index(files_of(folder)) for folder in stopped_rebuilds(tmp_path, fault)}
    assert found == {0, 1}


@pytest.mark.usefixtures("no_exchange")
def test_there_a_kill_leaves_no_mixture_and_the_next_build_restores_a_whole_set(tmp_path, sets):
    incomplete = 0
    for folder in stopped_rebuilds(tmp_path, kill):
        left = files_of(folder)
        assert len({content[:3] for content in left.values()} & {b"old", b"new"}) <= 1
        assert set(MINE.values()) <= set(left.values())
        assert left in sets or "design.json" not in left
        incomplete += left not in sets
        with pytest.raises(KeyboardInterrupt):
            build(NEW, folder, interrupt)
        assert files_of(folder) in sets
        assert_the_next_build_clears_up(folder, sets[1])
    assert incomplete


def test_a_file_that_is_saved_while_the_twin_stands_in_is_not_lost(tmp_path, monkeypatch):
    folder, plain = old_folder(tmp_path / "out"), stand_in.exchange

    def exchange(first, second):
        plain(first, second)
        monkeypatch.setattr(stand_in, "exchange", plain)
        (folder / "late.txt").write_bytes(b"just in time")

    monkeypatch.setattr(stand_in, "exchange", exchange)
    build(NEW, folder)
    assert (folder / "late.txt").read_bytes() == b"just in time"


def test_a_crowded_folder_never_leaves_its_place(tmp_path, sets, monkeypatch):
    monkeypatch.setattr(stand_in, "MOST_ENTRIES", 7)
    monkeypatch.setattr(stand_in, "exchange", lambda *folders: pytest.fail("it was moved"))
    assert_the_next_build_clears_up(old_folder(tmp_path / "home" / "out"), sets[1])


def test_a_mount_point_is_built_from_inside(tmp_path, sets, monkeypatch):
    folder = old_folder(tmp_path / "home" / "out")
    monkeypatch.setattr(os.path, "ismount", lambda path: path == folder)
    beside = []
    build(NEW, folder, lambda: beside.extend(os.listdir(folder.parent)))
    assert beside == ["out"] and files_of(folder) == sets[1]


def test_a_second_build_of_a_folder_waits_for_the_first(tmp_path, sets):
    folder, holds, waits = (
        old_folder(tmp_path / "a" / "out"),
        tmp_path / "holds",
        tmp_path / "waits",
    )
    first = forked(build, OLD, folder, lambda: (holds.touch(), wait_until(waits.exists)))
    wait_until(holds.exists)
    build(NEW, folder, progress=waits.write_text)
    assert status_of(first) == 0 and "Waiting" in waits.read_text()
    assert files_of(folder) == sets[1] and os.listdir(folder.parent) == ["out"]
