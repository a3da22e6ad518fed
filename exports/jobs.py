"""The jobs of a build. Each imports its own libraries, which the overseer then need not load."""

import pickle
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import trimesh

from ..design import Design
from ..design.parts import Part
from ..design.printout import Printout, Unprintable
from .instances import Instance

KERNEL = (f"{__package__}.meshes", f"{__package__}.step")


class Built(NamedTuple):
    mesh: trimesh.Trimesh
    solid: bytes  # pickled, since opening it takes the CAD kernel


def build_part(part: Part, folder: Path, formats: frozenset[str]) -> Built:
    """Check a part's solid and its mesh, and write the files of a made one."""
    from ..geometry.solids import blank_solid, finished_solid
    from .meshes import part_mesh
    from .step import write_part

    blank = blank_solid(part)
    solid = finished_solid(part, blank)
    packed = pickle.dumps(solid)  # before it carries a mesh
    if part.made and "step" in formats:
        write_part(part, solid, folder / "step" / f"{part.name}.step")
    mesh = part_mesh(part, blank)
    if part.made and "stl" in formats:
        mesh.export(folder / "stl" / f"{part.name}.stl")
    # Without all that trimesh has cached.
    return Built(trimesh.Trimesh(mesh.vertices, mesh.faces, process=False), packed)


def write_assembly(parts: Sequence[Part], solids: Mapping[str, bytes], folder: Path) -> None:
    from ..geometry.assembly import assembly_of
    from . import step

    unpacked = {name: pickle.loads(solid) for name, solid in solids.items()}
    step.write_assembly(assembly_of(parts, unpacked), folder / "assembly.step")


def write_drawings(design: Design, placed: Sequence[Instance], folder: Path) -> None:
    from . import drawings

    drawings.write_drawings(design, folder / "drawings", placed)


def write_report(design: Design, placed: Sequence[Instance], folder: Path) -> None:
    from .report import report_html
    from .viewer import viewer_html

    page = report_html(design, viewer_html(placed))
    (folder / "report.html").write_text(page, encoding="utf-8")


def write_prototype(design: Design, folder: Path, *, asked: bool) -> Printout | Unprintable:
    from .printing import files

    return files.write_prototype(design, folder, asked=asked)
