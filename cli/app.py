"""The commands. Each imports what it needs when it runs, so that none waits for the others."""

import atexit
import gc
import os
from typing import Annotated

import typer

from .build import build
from .console import Status, prepare_streams
from .faults import orderly_end
from .fit import fit
from .gear import gear
from .init import init
from .schema import schema
from .size import size

app = typer.Typer(
    help="From a duty in YAML to a rated reducer, drivetrain or element, with its files.",
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"gearwright {version('gearwright')}")
        raise typer.Exit(Status.DONE)


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    pass


for command in (size, build, init, fit, gear, schema):
    app.command()(command)


def main() -> None:
    # The libraries' imports make millions of objects that stay; searching them costs a second.
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)
    # Its threads take long to start, and then spin on the core that the other worker needs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    prepare_streams()
    with orderly_end():
        app(prog_name="gearwright")
