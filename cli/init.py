"""`gearwright init`: a spec to start from."""

from pathlib import Path
from typing import Annotated

import typer

from .console import Status, fail, fail_to_write

DEFAULT_EXAMPLE = "generator-reducer"


def init(
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help="The new spec; default NAME.yaml.")
    ] = None,
    example: Annotated[
        str, typer.Option(metavar="NAME", help="The example to start from.")
    ] = DEFAULT_EXAMPLE,
) -> None:
    """Write a commented spec to start from. Never overwrites."""
    from ..specs import SpecError
    from ..specs.examples import example_text

    try:
        text = example_text(example)
    except SpecError as error:
        fail(Status.BAD_INPUT, f"--{error}")
    path = file or Path(f"{example}.yaml")
    try:
        _create(path, text)
    except FileExistsError:
        fail(Status.BAD_INPUT, f"{path}: exists already, and is left as it is; name another file")
    except OSError as error:
        fail_to_write(path, error)
    print(f"Wrote {path}. Edit it, then run: gearwright build {path}")


def _create(path: Path, text: str) -> None:
    stream = path.open("x", encoding="utf-8")
    try:
        with stream:
            stream.write(text)
    except OSError:
        path.unlink()  # half a spec may still be a valid one
        raise
