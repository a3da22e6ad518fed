"""Faults of the machine, and signals: the status, the message, and the folder as it was."""

import ctypes
import errno
import faulthandler
import os
import resource
import shutil
import signal
import sys

import cadquery as cq
import psutil
import pytest

from gearwright.cli import main
from gearwright.exports import export
from support.builds import EXAMPLE, TIMEOUT, contents, run_command
from support.forks import forked, status_of, wait_until

pytestmark = pytest.mark.usefixtures("quick_builds")

BUILD = ("build", EXAMPLE, "--formats", "step,stl", "-o", "there")
GEAR = ("gear", "--module", 2, "--teeth", 18, "--width", 9, "-o", "a.step")


def raising(error):
    def fail(*arguments, **keywords):
        raise error

    return fail


def crash(*arguments, **keywords):
    faulthandler.disable()
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    ctypes.string_at(0)


def hang(*arguments, **keywords):
    ctypes.PyDLL(None).sleep(TIMEOUT)  # it keeps the interpreter's lock, as the kernel does


def be_killed(*arguments, **keywords):
    os.kill(os.getpid(), signal.SIGKILL)


@pytest.fixture(scope="module")
def first_build(two_spacers, tmp_path_factory):
    export(two_spacers, folder := tmp_path_factory.mktemp("first"), "stl")
    return folder


@pytest.fixture
def before(first_build, tmp_path):
    """All that is there after a first build."""
    shutil.copytree(first_build, tmp_path / "there")
    return contents(tmp_path)


SOLID, MESH = "cadquery.Solid.revolve", "gearwright.exports.meshes.BRepMesh_IncrementalMesh"
STEP, STL = "gearwright.exports.step.toCAF", "trimesh.Trimesh.export"
FAULTS = {  # what is replaced, by what, and what the user is told
    "solid": (SOLID, raising(Exception("not done")), "could not build cover-"),
    "mesh": (MESH, raising(Exception("not done")), "could not mesh cover-"),
    "STEP": (STEP, raising(Exception("not done")), "could not write cover-"),
    "crash in a solid": (SOLID, crash, "crashed (SIGSEGV) as it tried to build cover-"),
    "crash in its check": ("cadquery.Shape.isValid", crash, "as it tried to build cover-"),
    "crash in a mesh": (MESH, crash, "crashed (SIGSEGV) as it tried to mesh cover-"),
    "crash in STEP": (STEP, crash, "crashed (SIGSEGV) as it tried to write cover-"),
    "crash elsewhere": ("pickle.loads", crash, "crashed (SIGSEGV) while building part"),
    "killed for memory": (SOLID, be_killed, "is memory short?"),
    "no memory": (SOLID, raising(MemoryError()), "too little memory"),
    "a library's own error": (STL, raising(RuntimeError("out of handles")), "out of handles"),
    "disk": (STL, raising(OSError(errno.ENOSPC, "No space left")), "No space left"),
}


@pytest.mark.parametrize(("target", "stand_in", "told"), FAULTS.values(), ids=FAULTS)
def test_a_fault_gives_status_3(command, tmp_path, monkeypatch, before, target, stand_in, told):
    monkeypatch.setattr(target, stand_in)
    run = command(*BUILD, "--json")
    assert (run.exit_code, run.stdout, contents(tmp_path)) == (3, "", before)
    assert told in run.stderr.splitlines()[-1]


def test_a_hang_names_the_part_and_leaves_no_process(command, tmp_path, monkeypatch, before):
    others = set(psutil.Process().children())
    monkeypatch.setattr(SOLID, hang)
    monkeypatch.setenv("GEARWRIGHT_TIMEOUT", "1")
    run = command(*BUILD)
    assert (run.exit_code, contents(tmp_path)) == (3, before)
    assert "hung for 1 s as it tried to build cover-" in run.stderr
    assert set(psutil.Process().children()) <= others


@pytest.mark.parametrize("text", ["soon", "0", "nan"])
def test_a_time_limit_that_is_no_time_is_named(command, monkeypatch, text):
    monkeypatch.setenv("GEARWRIGHT_TIMEOUT", text)
    run = command(*BUILD)
    assert run.exit_code == 3 and "GEARWRIGHT_TIMEOUT: expected a number" in run.stderr


def test_a_crash_over_one_gear_or_a_measured_file_gives_status_3(command, tmp_path, monkeypatch):
    assert command(*GEAR).exit_code == 0
    before = contents(tmp_path)
    monkeypatch.setattr(SOLID, crash)
    monkeypatch.setattr("gearwright.exports.fit.step_shapes.shape_bounds", crash)
    for words, task in (GEAR, "build"), (("fit", "a.step", "--box", "50x50x50"), "measure"):
        run = command(*words)
        assert (run.exit_code, contents(tmp_path)) == (3, before)
        assert f"crashed (SIGSEGV) as it tried to {task} gear" in run.stderr


@pytest.mark.parametrize(("formats", "told"), [("step", "too large"), ("stl", "no room")])
def test_a_disk_that_takes_no_more_gives_status_3(command, tmp_path, before, formats, told):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, limits[1]))
    try:
        run = command(*BUILD, "--formats", formats)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (run.exit_code, contents(tmp_path)) == (3, before)
    assert "there: cannot be written" in run.stderr and told in run.stderr


def as_a_program(*words):
    os.setpgrp()
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell's & would have it ignored
    sys.argv = ["gearwright", *map(str, words)]
    main()


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize(
    ("send", "ending", "status"),
    [
        (os.killpg, signal.SIGINT, 130),
        (os.kill, signal.SIGTERM, 143),
        (os.kill, signal.SIGKILL, -9),
    ],
)
def test_a_signal_ends_the_workers_too_and_leaves_the_old_set(
    two_spacers, tmp_path, tmp_path_factory, monkeypatch, capfd, before, send, ending, status
):
    monkeypatch.chdir(tmp_path)
    old, is_busy = contents(tmp_path / "there"), tmp_path_factory.mktemp("flag") / "busy"
    with monkeypatch.context() as patch:
        patch.setattr(cq.Solid, "revolve", lambda *arguments: (is_busy.touch(), hang()))
        process = forked(as_a_program, *BUILD)
    wait_until(is_busy.exists)
    workers = psutil.Process(process.pid).children()
    send(process.pid, ending)
    assert status_of(process) == status and "Traceback" not in capfd.readouterr().err
    assert workers and contents(tmp_path / "there") == old
    wait_until(lambda: all(map(has_ended, workers)))
    if ending == signal.SIGKILL:  # which leaves its scratch folder for the next build
        export(two_spacers, "there", "stl")
    assert contents(tmp_path) == before


def test_an_interrupt_that_a_library_would_swallow_still_ends_the_build(tmp_path, monkeypatch):
    (tmp_path / "greedy.py").write_text(
        "import signal\ntry: signal.raise_signal(signal.SIGINT)\nexcept BaseException: pass"
    )
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("gearwright.exports.jobs.KERNEL", ["greedy"])
    assert status_of(forked(as_a_program, *BUILD)) == 130 and not (tmp_path / "there").exists()


def test_an_interrupt_as_the_workers_start_ends_the_build(tmp_path, monkeypatch):
    def interrupted():
        os.register_at_fork(after_in_parent=lambda: signal.raise_signal(signal.SIGINT))
        as_a_program(*BUILD)

    monkeypatch.chdir(tmp_path)
    assert status_of(forked(interrupted)) == 130 and contents(tmp_path) == {}


def test_a_full_disk_under_standard_output_gives_status_3(capfd):
    def redirected():
        with open("/dev/full", "w") as sys.stdout:
            as_a_program("size", EXAMPLE)

    assert status_of(forked(redirected)) == 3
    assert "standard output: No space left" in capfd.readouterr().err


@pytest.mark.parametrize(
    ("library", "package"), [("libGL.so.1", "libgl1"), ("libXrender.so.1", "libxrender1")]
)
def test_a_missing_system_library_names_its_package(tmp_path, library, package):
    broken, home = tmp_path / "broken", tmp_path / "home"
    broken.mkdir(), home.mkdir()
    (broken / "cadquery.py").write_text(f"raise ImportError('{library}: cannot open it')")
    run = run_command("build", EXAMPLE.with_stem("key"), cwd=home, PYTHONPATH=str(broken))
    assert (run.returncode, run.stdout, contents(home)) == (3, "", {})
    assert f"apt install {package}" in run.stderr and "Traceback" not in run.stderr
