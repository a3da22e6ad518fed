"""`gearwright gear`: one gear in one file."""

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from .console import Status, fail
from .faults import writing

if TYPE_CHECKING:
    from ..design.gears.single import SingleGear

_BACKLASH = (
    "Taken off this gear's normal tooth thickness on the reference circle. "
    "The tool cuts deeper, so the root falls; the tip stays."
)


def _option(flag: str, metavar: str, meaning: str) -> Any:
    return typer.Option(flag, metavar=metavar, help=meaning)


def gear(
    module: Annotated[str, _option("--module", "MM", "The normal module.")],
    teeth: Annotated[str, _option("--teeth", "N", "The number of teeth.")],
    width: Annotated[str, _option("--width", "MM", "The face width.")],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="A .step, .stl, .3mf or .dxf.")
    ],
    helix: Annotated[str, _option("--helix", "DEG", "Positive is right-hand.")] = "0",
    shift: Annotated[str, _option("--shift", "X", "Profile shift, in normal modules.")] = "0",
    pressure_angle: Annotated[
        str, _option("--pressure-angle", "DEG", "In the normal section.")
    ] = "20",
    bore: Annotated[str, _option("--bore", "MM", "Its diameter; 0 for none.")] = "0",
    keyway: Annotated[
        bool, typer.Option("--keyway", help="Add the DIN 6885 keyway for the bore.")
    ] = False,
    backlash: Annotated[str, _option("--backlash", "MM", _BACKLASH)] = "0",
    as_json: Annotated[bool, typer.Option("--json", help="Print the dimensions as JSON.")] = False,
) -> None:
    """Write one spur or helical gear, with its axis on z. Values may carry units, as 0.5in."""
    from ..design.gears.single import single_gear
    from ..design.numerics import RangeError
    from ..design.result import json_text
    from ..exports.single_gear import gear_format
    from ..specs import SpecError
    from ..specs.single_gear import read_gear
    from .gear_summary import gear_result, gear_summary

    try:
        file_format = gear_format(output)
    except ValueError as error:
        fail(Status.BAD_INPUT, f"--output: {error}")
    typed = {"module": module, "teeth": teeth, "width": width, "helix": helix, "shift": shift}
    typed |= {"pressure_angle": pressure_angle, "bore": bore, "backlash": backlash}
    try:
        single = single_gear(read_gear(typed, keyway))
        _write(single, output)
    except SpecError as error:
        fail(Status.BAD_INPUT, str(error))
    except RangeError as error:
        fail(Status.BAD_INPUT, f"Nothing was written: {error}")
    for warning in single.warnings:
        print(f"Warning: {warning}", file=sys.stderr)
    if as_json:
        print(json_text(gear_result(single, output, file_format)), end="")
    else:
        print(gear_summary(single, output, file_format), end="")


def _write(single: "SingleGear", path: Path) -> None:
    from ..exports.single_gear import write_gear
    from ..specs.errors import printable

    name = printable(str(path))
    if not os.path.isdir(path.parent):
        fail(Status.BAD_INPUT, f"{name}: there is no folder {printable(str(path.parent))}")
    if os.path.exists(path) and not os.path.isfile(path):
        fail(Status.BAD_INPUT, f"{name}: exists, and is no file; name another")
    with writing(name):
        write_gear(single, path)
