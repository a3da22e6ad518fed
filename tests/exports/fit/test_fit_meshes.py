"""STL and 3MF files of known size, whole and broken."""

import math

import pytest
import trimesh

from gearwright.exports.fit import measure
from gearwright.exports.fit.model import FitError
from gearwright.exports.three_mf import write_3mf
from support.fit_files import binary_stl, corners, group, mesh, model, package, text_stl, use

POINTS = corners()
PART = mesh(POINTS)
TEXT = text_stl(POINTS)
BINARY = binary_stl(POINTS)
FAR = text_stl(corners(at=(99, 2, 3)), "far")
FILES = {
    "binary.stl": BINARY,
    "solid-header.STL": binary_stl(POINTS, b"solid part\n"),
    "text.Stl": TEXT,
    "plain.3MF": package(model(PART)),
}


@pytest.mark.parametrize("name", FILES)
def test_each_form_of_mesh_is_measured(measured, name):
    assert measured(name, FILES[name]).size == (10, 20, 30)


@pytest.mark.parametrize(
    "text",
    [TEXT.upper(), TEXT.replace(b"\n", b"\r\n"), TEXT.replace(b"\n", b" "), b"\xef\xbb\xbf" + TEXT],
    ids=["capitals", "crlf", "one line", "byte order mark"],
)
def test_dialects_of_text_stl(measured, text):
    assert measured("a.stl", text).size == (10, 20, 30)


def test_every_solid_of_a_text_stl_counts_unless_ignored(measured):
    assert measured("a.stl", TEXT + FAR).size == (110, 20, 30)
    assert measured("a.stl", TEXT + FAR, ignore=["far"]).size == (10, 20, 30)


@pytest.mark.parametrize("name", FILES)
def test_a_file_cut_at_any_byte_is_refused(measured, name):
    whole = FILES[name].removesuffix(b" part\n")  # the name after 'endsolid' is optional
    for length in range(len(b"solid"), len(whole)):
        with pytest.raises(FitError, match="cut off"):
            measured(name, whole[:length])


@pytest.mark.parametrize(
    ("unit", "scale"),
    {"micron": 1e-3, "centimeter": 10, "inch": 25.4, "foot": 304.8, "meter": 1e3, "": 1}.items(),
)
def test_a_3mf_unit_scales_vertices_and_translations(measured, unit, scale):
    items = use("item", 1) + use("item", 1, "1 0 0 0 1 0 0 0 1 5 0 0")
    size = measured("a.3mf", package(model(PART, items, unit))).size
    assert size == pytest.approx((15 * scale, 20 * scale, 30 * scale))


def test_3mf_transforms_apply_from_the_component_outward(measured):
    # The copy moves 100 along x, and then a quarter turn takes x to y and y to z, doubled.
    pair = group(2, use("component", 1) + use("component", 1, "1 0 0 0 1 0 0 0 1 100 0 0"))
    unbuilt = mesh(corners((999, 999, 999)), 3)
    item = use("item", 2, "0 1 0 0 0 2 1 0 0 7 7 7")
    assert measured("a.3mf", package(model(PART + pair + unbuilt, item))).size == (30, 110, 40)


def test_a_turned_3mf_mesh_is_measured_by_its_vertices_and_not_by_its_box(measured):
    half = math.sqrt(0.5)
    item = use("item", 1, f"{half} {half} 0 {-half} {half} 0 0 0 1 0 0 0")
    size = measured("a.3mf", package(model(PART, item))).size
    assert size == pytest.approx((30 * half, 20 * half, 30), abs=1e-3)


def test_3mf_components_in_another_model_file(measured):
    root = model(group(1, '<component xmlns:p="p" p:path="/3D/Objects/a.model" objectid="1"/>'))
    content = package(root, [("3D/Objects/a.model", model(PART, ""))])
    assert measured("a.3mf", content).size == (10, 20, 30)


def test_a_large_3mf_from_lib3mf(measured, tmp_path):
    ball = trimesh.creation.icosphere(4, radius=25)  # has a vertex on each axis
    write_3mf({"ball": ball}, tmp_path / "ball.3mf")
    assert measured("a.3mf", (tmp_path / "ball.3mf").read_bytes()).size == (50, 50, 50)


def three_mf(*arguments, **options):
    return "a.3mf", package(model(*arguments, **options))


def doubled(levels):
    return "".join(group(n + 1, use("component", n) * 2) for n in range(1, levels + 1))


NAN, INFINITE = corners((10, math.nan, 30)), corners((math.inf, 20, 30))
REFUSED = {
    "binary NaN": ("a.stl", binary_stl(NAN), "NaN"),
    "text NaN": ("a.stl", text_stl(NAN), "NaN"),
    "infinity": ("a.stl", binary_stl(INFINITE), "infinite"),
    "a word": ("a.stl", TEXT.replace(b"9.000000e+00", b"nine"), "got 'nine'"),
    "a lost line": ("a.stl", TEXT.replace(b"endloop\n", b"", 1), "damaged.* line 2"),
    "cut in the closing name": ("a.stl", TEXT[:-3], "cut off"),
    "cut in a second solid": ("a.stl", TEXT + FAR[:200], "cut off"),
    "solids on one line": ("a.stl", (TEXT + FAR).replace(b"\n", b" "), "damaged"),
    "never filled": ("a.stl", BINARY[:150].ljust(len(BINARY), b"\0"), "ends in zeros"),
    "uncounted triangles": ("a.stl", BINARY + BINARY[-50:], "counts 4 triangles, and it holds 5"),
    "no triangles": ("a.stl", bytes(84), "no geometry"),
    "no facets": ("a.stl", b"solid a\nendsolid a\n", "no geometry"),
    "one point": ("a.stl", binary_stl(corners((0, 0, 0))), "no geometry"),
    "prose": ("a.stl", b"Not found\n" * 20, "no STL file"),
    "3MF as STL": ("a.stl", FILES["plain.3MF"], "holds a zip archive"),
    "STL as 3MF": ("a.3mf", TEXT, "holds STL data"),
    "STL as STEP": ("a.step", TEXT, "holds STL data"),
    "another suffix": ("a.obj", TEXT, r"\.step, \.stp, \.stl or \.3mf"),
    "3MF NaN": (*three_mf(mesh(NAN)), "NaN"),
    "NaN transform": (*three_mf(PART, use("item", 1, "nan " * 12)), "transform of 12 numbers"),
    "no items": (*three_mf(PART, ""), "no geometry"),
    "lost object": (*three_mf(PART, use("item", 2)), "object '2', which is missing"),
    "lost vertex": (*three_mf(mesh(POINTS[:3])), "vertex 3, which is missing"),
    "unknown unit": (*three_mf(PART, unit="cubit"), "'cubit'"),
    "loop": (*three_mf(group(1, use("component", 1))), "contains itself"),
    "too many copies": (*three_mf(PART + doubled(40), use("item", 41)), "too large"),
    "lattice": (*three_mf(PART.replace("</mesh>", "<beamlattice/></mesh>")), "only triangles"),
    "cut XML": ("a.3mf", package(model(PART)[:-8]), "cut off"),
    "DOCTYPE": ("a.3mf", package("<!DOCTYPE model><model/>"), "DOCTYPE"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_bad_file_is_refused_with_its_cause(measured, case):
    name, content, cause = REFUSED[case]
    with pytest.raises(FitError, match=cause):
        measured(name, content)


def test_a_3mf_is_refused_by_its_unpacked_size(measured, monkeypatch):
    monkeypatch.setattr("gearwright.exports.fit.three_mf.MOST_BYTES", 10_000)
    with pytest.raises(FitError, match="bytes when unpacked"):
        measured(*three_mf(PART + " " * 10_000))


@pytest.mark.parametrize(("name", "size"), [("a.stl", 1_000_000_001), ("a.step", 300_000_001)])
def test_a_file_is_refused_by_its_size(tmp_path, name, size):
    with (tmp_path / name).open("wb") as stream:
        stream.truncate(size)
    with pytest.raises(FitError, match=f"{size:,} bytes.* the limit is {size - 1:,}"):
        measure(tmp_path / name)


def test_a_text_stl_is_refused_by_its_solids(measured):
    with pytest.raises(FitError, match="or more solids, and the limit is 200,000"):
        measured("a.stl", b"solid\nendsolid\n" * 200_001)


def test_a_3mf_is_refused_by_its_triangles_in_all_copies(measured):
    many = PART.replace("</triangles>", '<triangle v1="0" v2="1" v3="2"/>' * 3048 + "</triangles>")
    with pytest.raises(FitError, match=f"{3052 * 2**16:,} triangles in all"):
        measured(*three_mf(many + doubled(16), use("item", 17)))
