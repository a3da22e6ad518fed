"""Imports run one way, from specs to cli, and each package offers the names that it promises."""

import ast
import importlib
import sys
import tomllib
from importlib.util import resolve_name

import pytest

from support.builds import FOLDERS, ROOT, run_python

SPECS = {"specs", "yaml", "pydantic", "pydantic_core"}
DESIGN = {"design", "specs", "numpy", "scipy"}
GEOMETRY = {"geometry", "design", "numpy", "cadquery", "OCP"}
EXPORTS = SPECS | DESIGN | GEOMETRY | {"exports", "trimesh", "manifold3d", "ezdxf"}
EXPORTS |= {"jinja2", "markupsafe", "matplotlib", "reportlab", "shapely", "lib3mf", "filelock"}
CLI = EXPORTS | {"cli", "typer"}
MAY_IMPORT = dict(zip(FOLDERS, (SPECS, DESIGN, GEOMETRY, EXPORTS, CLI), strict=True))
PUBLIC = {
    "specs": {"load_spec", "Spec", "SpecError"},
    "design": {"size", "Design", "Check", "NoDesignError"},
    "geometry": {"assemble", "KernelError"},
    "exports": {"export"},
    "cli": {"main"},
}
DISTRIBUTIONS = {"yaml": "pyyaml", "pydantic_core": "pydantic", "OCP": "cadquery"}
DISTRIBUTIONS["markupsafe"] = "jinja2"


def imports_of(source, package):
    """Return the folders and outside packages that source imports, at any depth of nesting."""
    names = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            names += [f"{module}.{alias.name}" for alias in node.names]
    tops = {name.removeprefix("gearwright.").split(".")[0] for name in names}
    return tops - sys.stdlib_module_names


def imports_in(folder):
    return {
        path.relative_to(ROOT).as_posix(): imports_of(
            path.read_text(encoding="utf-8"),
            ".".join(("gearwright", *path.parent.relative_to(ROOT).parts)),
        )
        for path in (ROOT / folder).rglob("*.py")
    }


def test_the_reader_finds_every_form_of_import():
    source = (
        "import math, OCP.gp\nfrom ...geometry.teeth import x\nfrom . import y\n"
        "def f():\n    from ... import cli\n    import gearwright.exports\n"
    )
    found = imports_of(source, "gearwright.design.gears")
    assert found == {"OCP", "geometry", "design", "cli", "exports"}


@pytest.mark.parametrize("folder", FOLDERS)
def test_a_folder_imports_only_what_it_may(folder):
    files = imports_in(folder)
    assert files
    forbidden = {path: names - MAY_IMPORT[folder] for path, names in files.items()}
    assert {path: names for path, names in forbidden.items() if names} == {}


def test_every_outside_package_is_a_declared_dependency():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    used = {name for folder in FOLDERS for names in imports_in(folder).values() for name in names}
    for name in used - set(FOLDERS):
        wanted = DISTRIBUTIONS.get(name, name)
        assert any(line.startswith(f"{wanted}>") for line in project["dependencies"]), name


def test_the_command_line_loads_the_other_folders_only_when_a_command_runs(tmp_path):
    code = "import sys, gearwright.cli; print(*sys.modules)"
    modules = run_python("-c", code, cwd=tmp_path).stdout.split()
    loaded = {name.removeprefix("gearwright.").split(".")[0] for name in modules}
    assert "cli" in loaded and not loaded & EXPORTS


@pytest.mark.parametrize("folder", FOLDERS)
def test_public_names(folder):
    package = importlib.import_module(f"gearwright.{folder}")
    assert set(package.__all__) == PUBLIC[folder]
    assert all(callable(getattr(package, name)) for name in package.__all__)
