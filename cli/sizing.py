"""What `size` and `build` share: their arguments, the design of a spec, and how they end."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .console import Status, clear_progress, fail

if TYPE_CHECKING:
    from ..design import Design

SpecFile = Annotated[Path, typer.Argument(metavar="SPEC", help="The spec, a YAML file.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]
Changes = Annotated[
    list[str] | None,
    typer.Option(
        "--set", metavar="FIELD=VALUE", help="Change a field, as duty.power=11kW; may be repeated."
    ),
]


def design_of(spec: Path, top: int | None, changes: list[str] | None) -> "Design":
    """Raise `SpecError` with the reader's errors and the unknown names together."""
    from ..design import size as size_spec
    from ..design.names import unknown_names
    from ..specs.loading import load_checked

    return size_spec(load_checked(spec, changes or (), unknown_names), top=top)


def sized(spec: Path, top: int | None = None, changes: list[str] | None = None) -> "Design":
    from ..specs import SpecError

    try:
        return design_of(spec, top, changes)
    except SpecError as error:
        fail(Status.BAD_INPUT, str(error))


def finish(
    design: "Design", as_json: bool, folder: Path | None = None, *, print_named: bool = False
) -> None:
    from ..design.printout import Unprintable
    from ..design.result import json_text, result
    from .summary import prototype_lines, summary

    clear_progress()
    print(json_text(result(design)) if as_json else summary(design, folder), end="")
    unprintable = isinstance(design.printout, Unprintable)
    if unprintable and as_json:
        print(*prototype_lines(design), sep="\n", file=sys.stderr)
    done = design.ok and not (unprintable and print_named)
    raise typer.Exit(Status.DONE if done else Status.CHECK_FAILS)
