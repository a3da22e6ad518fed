"""A rebuild that is stopped at each of its steps on the disk in turn."""

import errno
import json
import os
import shutil
import signal
from contextlib import suppress
from functools import partial
from itertools import count
from pathlib import Path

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


def build(files, folder, before_the_end=lambda: None, progress=print, warn=print):
    with staged(folder, progress, warn) as new:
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
    late, told = {"late.txt": b"just in time", "notes.txt": b"changed"}, []
    os.utime(folder / "notes.txt", (0, 0))

    def exchange(first, second):
        plain(first, second)
        monkeypatch.setattr(stand_in, "exchange", plain)
        (folder / "notes.txt").unlink()  # as an editor saves
        put(late, folder)

    monkeypatch.setattr(stand_in, "exchange", exchange)
    build(NEW, folder, warn=told.append)
    assert files_of(folder).items() >= (late | {"notes.txt.bak": b"mine"}).items()
    assert any(line.startswith("notes.txt.bak is the older") for line in told)


def test_a_signal_waits_until_the_files_have_moved(tmp_path, sets, monkeypatch):
    folder, plain = old_folder(tmp_path / "home" / "out"), stand_in.exchange
    monkeypatch.setattr(
        stand_in, "exchange", lambda *both: (plain(*both), signal.raise_signal(signal.SIGTERM))
    )

    def rebuild():
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        build(NEW, folder)

    assert status_of(forked(rebuild)) == -signal.SIGTERM and files_of(folder) == sets[1]


def test_a_subfolder_may_be_a_link(tmp_path):
    folder = old_folder(tmp_path / "out")
    (folder / "stl").rename(tmp_path / "shared")
    (folder / "stl").symlink_to("../shared")
    build(NEW, folder)
    assert files_of(tmp_path / "shared") == {"a.stl": b"new b", "jig.stl": b"my jig"}


def test_new_files_get_the_group_that_the_folder_hands_on(tmp_path):
    groups = {12345} if os.geteuid() == 0 else set(os.getgroups()) - {os.getegid()}
    if not groups:
        pytest.skip("this user has one group")
    os.chown(folder := old_folder(tmp_path / "out"), -1, group := min(groups))
    folder.chmod(0o2775)
    build(NEW, folder)
    assert {(folder / name).stat().st_gid for name in NEW} == {group}


def test_a_read_only_subfolder_leaves_nothing_behind(tmp_path):
    def rebuild():
        if os.geteuid() == 0:  # whom no mode keeps out
            os.chroot(tmp_path), os.chmod("/", 0o777), os.setuid(12345)
        folder = old_folder(Path("/" if os.getuid() == 12345 else tmp_path, "out"))
        put({"released/a.step": b"mine"}, folder)
        (folder / "released").chmod(0o555)
        build(NEW, folder)

    build(OLD, tmp_path / "out"), shutil.rmtree(tmp_path / "out")  # loads all that it imports
    assert status_of(forked(rebuild)) == 0 and os.listdir(tmp_path) == ["out"]
    assert (tmp_path / "out" / "released").stat().st_mode & 0o777 == 0o555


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
