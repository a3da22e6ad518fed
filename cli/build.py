"""`gearwright build`: sizes, then writes a folder of files."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .console import Status, fail, fail_to_load, fail_to_write, progress
from .paths import folder_name
from .sizing import AsJson, Changes, SpecFile, finish, sized

if TYPE_CHECKING:
    from ..design import Design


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
    design = _exported(design, folder, formats)
    finish(design, as_json, folder, print_named=formats is not None and "print" in chosen)


def _exported(design: "Design", folder: Path, formats: str | None) -> "Design":
    from ..exports import export

    try:
        return export(design, folder, formats, progress=progress)
    except ImportError as error:
        fail_to_load(error, "The CAD kernel")
    except OSError as error:
        fail_to_write(folder, error)
    except RuntimeError as error:
        fail(Status.MACHINE, f"Nothing was written: {error}")
