"""Builds, measures and writes a design, as jobs for two processes."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from ..design import Design
from ..design.parts import Part
from ..design.pinning import pinned_text
from ..design.record import Machine
from ..design.result import json_text, result
from . import jobs
from .bom import items, write_bom
from .folder.manifest import RESULT_FILE, manifest
from .instances import Instance, instances
from .mesh_checks import measured
from .workers import Workers, workers

PINNED_FILE = "pinned.yaml"
_MOST_WORKERS = 2  # each takes memory


def write(
    design: Design,
    folder: Path,
    formats: frozenset[str],
    progress: Callable[[str], None],
    *,
    named: bool,
) -> Design:
    """Unless the formats were `named`, a design with no gears has no prototype, in silence."""
    with workers(_MOST_WORKERS, jobs.KERNEL, progress) as pool:
        parts = design.dimensioned().parts
        built = _built_parts(pool, parts, folder, formats)
        placed = instances(parts, {name: each.mesh for name, each in built.items()})
        title = "Checking the envelope and interference"
        measuring = pool.submit(title, measured, replace(design, printout=None), placed)
        if "step" in formats:
            solids = {name: each.solid for name, each in built.items()}
            pool.submit("Writing the assembly", jobs.write_assembly, parts, solids, folder)
        design = pool.result(measuring)  # the papers give the verdict
        _submit_papers(pool, design, placed, folder, formats)
        if "print" in formats and (named or isinstance(design.machine, Machine)):
            title = "Building the prototype"
            printing = pool.submit(title, jobs.write_prototype, design, folder, asked=named)
            design = replace(design, printout=pool.result(printing))
    (folder / PINNED_FILE).write_text(pinned_text(design), encoding="utf-8")
    document = result(design) | manifest(folder)
    (folder / RESULT_FILE).write_text(json_text(document), encoding="utf-8")
    return design


def _built_parts(
    pool: Workers, parts: Sequence[Part], folder: Path, formats: frozenset[str]
) -> dict[str, jobs.Built]:
    for name in formats & {"step", "stl"}:
        (folder / name).mkdir()
    building = {}
    for number, part in enumerate(parts, 1):
        title = f"Building part {number} of {len(parts)}: {part.name}"
        building[part.name] = pool.submit(title, jobs.build_part, part, folder, formats)
    return {name: pool.result(job) for name, job in building.items()}


def _submit_papers(
    pool: Workers, design: Design, placed: Sequence[Instance], folder: Path, formats: frozenset[str]
) -> None:
    if formats & {"drawings", "report"}:
        write_bom(items(design.dimensioned()), folder / "bom.csv")
    if "drawings" in formats:
        pool.submit("Drawing the sheets", jobs.write_drawings, design, placed, folder)
    if "report" in formats:
        pool.submit("Writing the report", jobs.write_report, design, placed, folder)
