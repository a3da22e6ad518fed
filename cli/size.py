"""`gearwright size`: chooses and rates, with no CAD."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .console import Status, fail, fail_to_write
from .sizing import AsJson, Changes, finish, sized

if TYPE_CHECKING:
    from ..design import Design


def size(
    specs: Annotated[
        list[Path], typer.Argument(metavar="SPEC...", help="A spec, or several for one table.")
    ],
    changes: Changes = None,
    as_json: AsJson = False,
    top: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, max=50, help="Also list up to N designs that differ."),
    ] = None,
    report: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write the report, with no 3D view.")
    ] = None,
) -> None:
    """Choose what the spec leaves open, and rate everything."""
    from ..specs.base import GEARED_KINDS

    spec, *others = specs
    if others and report:
        fail(Status.BAD_INPUT, f"--report: writes the report of one spec, and got {len(specs)}")
    if others:
        from .comparison import compare

        raise typer.Exit(compare(specs, top, changes or [], as_json))
    design = sized(spec, top, changes)
    if top and design.spec.kind not in GEARED_KINDS:
        print(f"--top: a {design.spec.kind} has one design, and no ranking", file=sys.stderr)
    if report:
        _write_report(design, report, spec)
    finish(design, as_json, report)


def _write_report(design: "Design", path: Path, spec: Path) -> None:
    from ..exports.folder import replace_file
    from ..exports.report import report_html

    try:
        if path.exists() and (path.samefile(spec) or not path.is_file()):
            fail(Status.BAD_INPUT, f"--report: {path} is the spec, or is no file; name another")
        replace_file(path, report_html(design))
    except OSError as error:
        fail_to_write(path, error)
