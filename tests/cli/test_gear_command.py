"""`gearwright gear`: what it prints, what it refuses, and what it leaves on the disk."""

import errno
import math
import re
import sys
import tempfile
from types import SimpleNamespace

import numpy as np
import pytest

from support.builds import assert_fits_one_screen, contents, run_python, strict_json
from support.measuring import MICRON, cut_gear, reference_radius, transverse_angle
from support.rack_cut import involute_at, signed_distance

PINION = ("gear", "--module", 4, "--teeth", 18, "--width", 48, "-o", "gear.stl")


@pytest.fixture
def gear(command):
    """Run the command on a plain pinion. A flag that is given again replaces the pinion's."""
    return lambda flags="": command(*PINION, *flags.split())


def test_prints_the_dimensions_of_the_closed_forms(gear):
    run = gear("--module 2 --teeth 30 --width 1in --bore 25 --keyway")
    rows = dict(re.findall(r"^(\w.*?)  +(.*)$", run.stdout, re.MULTILINE))
    assert (run.exit_code, run.stderr) == (0, "")
    assert_fits_one_screen(run.stdout)
    assert rows["face width"] == "25.4 mm"
    circles = [rows[f"{name} diameter"] for name in ("reference", "base", "tip", "root")]
    assert circles == ["60.000 mm", "56.382 mm", "64.000 mm", "55.000 mm"]
    assert rows["span over 4 teeth"] == "21.505 mm"  # 2·cos 20°·(3.5π + 30·inv 20°)
    assert rows["keyway"].startswith("8 mm wide, 28.3 mm across")  # DIN 6885: 8 x 7, t2 = 3.3


@pytest.mark.parametrize(("helix", "hand"), [(30, "right"), (-30, "left")])
def test_names_the_hand_and_the_lead(gear, helix, hand):
    assert f"Helical gear, {hand}-hand" in gear(f"--helix {helix} --width 2").stdout
    result = strict_json(gear(f"--helix {helix} --width 2 --json").stdout)
    assert (result["hand"], result["helix_deg"]) == (hand, helix)
    assert result["lead_mm"] == pytest.approx(math.pi * 4 * 18 / 0.5)


def test_a_helix_too_small_to_have_a_lead_is_a_spur(gear):
    run = gear("--helix 1e-310")
    assert run.stdout.startswith("Spur gear") and not run.stderr


def test_backlash_shortens_the_span_and_leaves_the_tip(gear):
    tight, loose = (strict_json(gear(f"--backlash {at} --json").stdout) for at in (0, 0.2))
    assert tight["thickness_mm"] - loose["thickness_mm"] == pytest.approx(0.2, abs=1e-5)
    shorter = tight["span"]["length_mm"] - loose["span"]["length_mm"]
    assert shorter == pytest.approx(0.2 * math.cos(math.radians(20)), abs=1e-4)
    assert tight["tip_diameter_mm"] == loose["tip_diameter_mm"] == 80


def test_says_when_the_face_is_too_narrow_for_the_span(gear):
    """The anvils lie W·sin βb = 14.6 mm apart along the axis, and have a width of their own."""
    printed = gear("--helix 30 --width 14").stdout
    (needed,) = re.findall(r"cannot be measured: the face is too narrow; it needs (\S+)", printed)
    assert 14.6 < float(needed) < 17
    assert "cannot" not in gear(f"--helix 30 --width {needed}").stdout
    assert "cannot" not in gear("--width 1").stdout


def cut_into_involute(teeth, helix, shift, backlash):
    """Return how deep [mm] a simulated tool cuts into the involute at the base circle."""
    shift -= backlash / (2 * 100 * math.tan(math.radians(20)))
    cut = cut_gear(100, teeth, shift, 100 * (teeth + 4), 1, helix=helix)
    base = reference_radius(cut) * math.cos(transverse_angle(cut))
    foot = involute_at(SimpleNamespace(**vars(cut), base_diameter=2 * base), np.array([base]))
    return -signed_distance(cut, foot)[0]


@pytest.mark.parametrize(("teeth", "helix", "backlash"), [(8, 0, 0), (12, 0, 5), (10, -23, 0)])
def test_the_advised_shift_cures_the_undercut_and_less_does_not(gear, teeth, helix, backlash):
    flags = f"--module 100 --teeth {teeth} --helix {helix} --backlash {backlash}"
    run = gear(flags)
    (cure,) = map(float, re.findall(r"undercut.*a shift of (\S+) or more cures it", run.stderr))
    assert run.exit_code == 0
    assert "undercut" not in gear(f"{flags} --shift {cure}").stderr
    assert "undercut" in gear(f"{flags} --shift {cure - 0.01}").stderr
    depths = [cut_into_involute(teeth, helix, cure - less, backlash) for less in (0, 0.03)]
    assert depths[0] < 0.1 * MICRON < depths[1]  # what the simulation resolves


@pytest.mark.parametrize(
    ("flags", "warning"),
    [
        ("--teeth 6", "the shift that cures it, 0.65, makes them pointed"),  # 1 - 3·sin² 20°
        ("--teeth 12 --shift 0.7", "may chip"),
        ("--bore 50", "the rim is only 6.00 mm thick"),
    ],
)
def test_a_weak_gear_is_written_with_a_warning(gear, tmp_path, flags, warning):
    run = gear(f"{flags} --json")
    assert run.exit_code == 0 and (tmp_path / "gear.stl").is_file()
    assert warning in run.stderr and warning in " ".join(strict_json(run.stdout)["warnings"])


def test_teeth_are_refused_where_the_simulated_cut_leaves_a_point(gear):
    run = gear("--teeth 10 --shift 1")
    (advised,) = map(float, re.findall(r"use a shift of (\S+) or less", run.stderr))
    assert run.exit_code == 2 and gear(f"--teeth 10 --shift {advised}").exit_code == 0
    for shift, has_tip in ((advised, True), (advised + 0.02, False)):
        tip = 4 * (12 + 2 * shift)
        metal = signed_distance(cut_gear(4, 10, shift, tip, 1), [tip / 2 - MICRON])[0] > 0
        assert metal == has_tip


REFUSED = [
    *(
        (f"--{flag} {value}", f"--{flag}: expected")
        for flag in ("module", "teeth", "width", "pressure-angle")
        for value in ("0", "-3", "nan", "1e30")
    ),
    *(
        (f"--{flag} {value}", f"--{flag}: expected")
        for flag in ("helix", "shift", "bore", "backlash")
        for value in ("-90", "nan", "inf")
    ),
    ("--teeth 17.5", "--teeth: expected"),
    ("--teeth 2001", "from 4 to 2000"),
    ("--teeth 8 --shift 1", "come to a point"),
    ("--backlash 10", "less backlash"),
    ("--teeth 4 --shift -1", "reach the axis"),
    ("--teeth 5 --shift -0.8", "cuts the teeth off"),
    ("--bore 62", "a 62 mm bore breaks the rim"),  # the root diameter
    ("--bore 52 --keyway", "the keyway of a 52 mm bore breaks the rim"),  # by its corners alone
    ("--bore 0.01", "a bore is at least"),
    ("--keyway", "a keyway needs a bore"),
    ("--keyway --bore 5", "no keyway for this bore"),
    ("--module 100 --teeth 200", "20200 mm over its tips"),
    ("--helix 45 --width 2000", "turns across the face"),
    ("--module 0.1 --teeth 2000 --width 100 --helix 60", "triangles"),
    ("-o gear.iges", "ends in .step, .stp, .stl, .3mf or .dxf"),
    ("-o nowhere/gear.stl", "there is no folder nowhere"),
    ("-o gear.stl/gear.stl", "there is no folder gear.stl"),
    ("-o folder.stl", "is no file"),
    (f"-o {'x' * 300}.stl", "name too long"),
]


@pytest.mark.parametrize(("flags", "cause"), REFUSED, ids=[flags[:40] for flags, _ in REFUSED])
def test_bad_input_gives_status_2_and_its_cause(gear, tmp_path, flags, cause):
    (tmp_path / "gear.stl").write_text("mine")
    (tmp_path / "folder.stl").mkdir()
    run = gear(flags)
    assert (run.exit_code, run.stdout) == (2, "") and cause in run.stderr
    assert contents(tmp_path) == {"gear.stl": b"mine", "folder.stl": None}


def test_an_unwritable_folder_gives_status_3(gear, monkeypatch):
    def refuse(*arguments):
        raise PermissionError(errno.EACCES, "Permission denied")

    monkeypatch.setattr(tempfile, "mkdtemp", refuse)  # no file mode keeps root out
    run = gear()
    assert (run.exit_code, run.stderr) == (3, "gear.stl: cannot be written: Permission denied\n")


@pytest.mark.parametrize("suffix", ["step", "stl", "3mf", "dxf"])
def test_a_write_that_stops_halfway_leaves_the_old_file(gear, tmp_path, suffix):
    resource = pytest.importorskip("resource")
    flags = f"--teeth 8 -o gear.{suffix}"
    assert gear(flags).exit_code == 0
    before, limits = contents(tmp_path), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (len(before[f"gear.{suffix}"]) // 2, limits[1]))
    try:
        run = gear(f"{flags} --shift 0.1")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert run.exit_code == 3 and "writ" in run.stderr
    assert contents(tmp_path) == before


def test_a_missing_kernel_gives_status_3(gear, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "gearwright.geometry.solids", None)
    run = gear("-o gear.step")
    assert (run.exit_code, contents(tmp_path)) == (3, {}) and "cannot be loaded" in run.stderr


def test_meshes_outlines_and_refusals_never_load_the_kernel(tmp_path):
    code = f"""
import sys
from gearwright.cli.app import app
for flags in ("-o a.STL", "-o a.3mF", "-o a.Dxf", "-o a.step --shift 1.5", "-o a.step --bore 70"):
    words = [*map(str, {PINION}), "--bore", "20", "--keyway", "--helix", "4", *flags.split()]
    app(words, standalone_mode=False)
print(*sys.modules)
"""
    run = run_python("-c", code, cwd=tmp_path)
    loaded = {name.split(".")[0] for name in run.stdout.splitlines()[-1].split()}
    assert set(contents(tmp_path)) == {"a.STL", "a.3mF", "a.Dxf"}
    assert "come to a point" in run.stderr and "breaks the rim" in run.stderr
    assert "lib3mf" in loaded and not loaded & {"cadquery", "OCP"}
