"""`gearwright build`: sizes, then writes a folder of files."""

from pathlib import Path
from typing import Annotated

import typer

from .console import Status, fail, progress, tell
from .faults import writing
from .paths import folder_name
from .sizing import AsJson, Changes, SpecFile, finish, sized


def build(
    spec: SpecFile,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="DIR", help="The folder; default out/NAME."),
    ] = None,
    formats: Annotated[
        str | None,
        typer.Option(
            metavar="LIST", help="Of step, stl, drawings, report, print; default all that apply."
        ),
    ] = None,
    changes: Changes = None,
    as_json: AsJson = False,
) -> None:
    """Size, then build the solids, check their meshes and write the files."""
    from ..exports import export
    from ..exports.formats import chosen_formats
    from ..specs.base import GEARED_KINDS

    try:
        chosen = chosen_formats(formats)
    except ValueError as error:
        fail(Status.BAD_INPUT, f"--formats: {error}")
    design = sized(spec, changes=changes)
    if formats is not None and "print" in chosen and design.spec.kind not in GEARED_KINDS:
        fail(
            Status.BAD_INPUT,
            f"--formats: print is for a reducer or a gear_pair, and this is a {design.spec.kind}; "
            "stl gives each of its made parts at full size",
        )
    if not design.can_be_made:
        finish(design, as_json)
    folder = output or Path("out", folder_name(design.spec.name))
    with writing(folder):
        design = export(design, folder, formats, progress=progress, warn=tell)
    finish(design, as_json, folder, print_named=formats is not None and "print" in chosen)
