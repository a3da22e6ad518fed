"""`gearwright fit`: whether any STEP, STL or 3MF file fits a box."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .console import Status, fail
from .faults import machine_faults

if TYPE_CHECKING:
    from ..design.housing.extent import Box
    from ..exports.fit.measuring import Measurement
    from ..exports.fit.standing import Standing

_MOST_NAMES = 12  # in the summary; the JSON has them all


def fit(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A STEP, STL or 3MF file.")],
    box: Annotated[
        str, typer.Option(metavar="XxYxZ", help="Such as 350x350x550 (mm) or '14 x 14 x 22 in'.")
    ],
    turn: Annotated[
        bool, typer.Option("--turn", help="Also try the other ways of standing it in the box.")
    ] = False,
    ignore: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="Leave out a part and its copies. Takes *; repeatable."),
    ] = None,
    units: Annotated[
        str | None,
        typer.Option(metavar="UNIT", help="For a file that states none: um, mm, cm, m, in or ft."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
) -> None:
    """Tell whether any STEP, STL or 3MF file fits a box."""
    from ..design.result import json_text
    from ..exports.fit.standing import best_standing, standing

    room = _box(box)
    found = _measured(file, ignore or [], units)
    best = best_standing(found.size, room)
    way = best if turn else standing(found.size, room)
    notes = [*found.notes, *_sticking_out(found, way)]
    if best.ok and not way.ok:
        notes.append("It would fit standing another way: add --turn.")
    if as_json:
        document = {
            "ok": way.ok,
            "size_mm": way.size,
            "margin_mm": way.margin,
            "box_mm": room,
            "axes": way.axes,
            "reasons": _reasons(way),
            "ignored": found.ignored,
            "notes": notes,
        }
        print(json_text(document), end="")
    else:
        print(*_summary(file, room, way, turn), *_left_out(found.ignored), *notes, sep="\n")
    raise typer.Exit(Status.DONE if way.ok else Status.CHECK_FAILS)


def _box(text: str) -> "Box":
    from ..specs.base import ENVELOPE
    from ..specs.errors import mismatch

    try:
        x, y, z = ENVELOPE.read(text)
    except ValueError as error:
        # The spec's example is a YAML list, which is not how an argument is written.
        unsplit = str(error).startswith("expected three")
        cause = mismatch("three lengths such as 350x350x550", text) if unsplit else error
        fail(Status.BAD_INPUT, f"--box: {cause}")
    return x, y, z


def _measured(file: Path, ignore: list[str], units: str | None) -> "Measurement":
    from ..exports.fit import measure
    from ..exports.fit.model import FitError
    from ..specs.errors import printable

    name = printable(str(file))
    try:
        with machine_faults(f"{name} was not measured"):
            return measure(file, ignore, units)
    except FitError as error:
        fail(Status.BAD_INPUT, f"{name}: {error}")


def _reasons(way: "Standing") -> list[str]:
    worst_first = sorted(zip(way.margin, "xyz", strict=True))
    return [
        f"{-margin:.10g} mm too large along {axis}" for margin, axis in worst_first if margin < 0
    ]


def _sticking_out(found: "Measurement", way: "Standing") -> Iterator[str]:
    from ..specs.errors import list_words, printable

    for axis, own_axis, margin in zip("xyz", way.axes, way.margin, strict=True):
        if margin < 0 and (names := found.outermost["xyz".index(own_axis)]):
            yield f"Outermost along {axis}: {list_words(list(map(printable, names)), 'and')}."


def _summary(file: Path, box: "Box", way: "Standing", turn: bool) -> Iterator[str]:
    from ..specs.errors import list_words, printable

    name = printable(str(file))
    if way.ok:
        yield f"{name} fits, with {min(way.margin):.10g} mm to spare at the least."
    else:
        yield f"{name} does not fit: it is {list_words(_reasons(way), 'and')}."
    if turn and way.axes == tuple("xyz"):
        yield "No other way of standing it is better."
    elif turn:
        yield f"It stands best with its {list_words(way.axes, 'and')} along the box's x, y and z."
    yield f"\n{'mm':<6}" + "".join(f"{axis:>12}" for axis in "xyz")
    for label, row in ("size", way.size), ("box", box), ("margin", way.margin):
        yield f"{label:<6}" + "".join(f" {value:11.3f}" for value in row)


def _left_out(names: tuple[str, ...]) -> Iterator[str]:
    from ..specs.errors import printable

    if names:
        more = f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
        yield f"Left out: {', '.join(map(printable, names[:_MOST_NAMES]))}{more}."
