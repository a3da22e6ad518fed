"""`size` with several specs: a row for each, and no one of them stops the others."""

import math
import sys
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..design import Design
from ..design.checks import figure
from ..design.result import Json, json_text, result
from ..exports.workers import workers
from ..specs import SpecError
from ..specs.errors import printable
from .console import Status
from .faults import machine_faults
from .sizing import design_of
from .summary import box, changes_lines, governed_by, kilograms, table

_COLUMNS = ("Spec", "Verdict", "kg", "Size, mm", "rpm out", "Tightest check, or the cause")
_CAUSE_WIDTH = 44
_MOST_WORKERS = 8  # each takes memory

Row = tuple[str, ...]


@dataclass(frozen=True)
class _Outcome:
    status: Status
    rows: tuple[Row, ...]
    result: Json
    changes: tuple[str, ...] = ()  # as lines of text
    errors: str = ""


def compare(specs: Sequence[Path], top: int | None, changes: list[str], as_json: bool) -> Status:
    """Print the table or the list of results, and return the worst status."""
    outcomes = _outcomes(specs, top, changes)
    for outcome in outcomes:
        if outcome.errors:
            print(outcome.errors, file=sys.stderr)
    if as_json:
        print(json_text([outcome.result for outcome in outcomes]), end="")
    else:
        rows = table(_COLUMNS, (row for outcome in outcomes for row in outcome.rows))
        said = dict.fromkeys(outcome.changes for outcome in outcomes)
        print(*rows, *(line for lines in said for line in lines), sep="\n")
    return max(outcome.status for outcome in outcomes)


def _outcomes(specs: Sequence[Path], top: int | None, changes: list[str]) -> list[_Outcome]:
    count = min(len(specs), _MOST_WORKERS)
    # A search always ends, though a long ranking may take minutes.
    with machine_faults("No table"), workers(count, patience=math.inf) as pool:
        jobs = [
            pool.submit(f"Sizing {printable(str(at))}", _outcome, at, top, changes) for at in specs
        ]
        return [pool.result(job) for job in jobs]


def _outcome(spec: Path, top: int | None, changes: list[str]) -> _Outcome:
    file = printable(str(spec))
    try:
        design = design_of(spec, top, changes)
    except SpecError as error:
        first, *others = lines = str(error).splitlines()
        cause = first.removeprefix(file).lstrip(": ")
        cause = f"line {cause}" if cause[:1].isdigit() else cause
        cause += f"; and {len(others)} more" * bool(others)
        row = file, "BAD INPUT", "", "", "", _wrapped(cause)
        document = {"file": str(spec), "ok": False, "errors": lines}
        return _Outcome(Status.BAD_INPUT, (row,), document, errors=str(error))
    ranked = enumerate(design.ranking[1:], 2)
    return _Outcome(
        Status.DONE if design.ok else Status.CHECK_FAILS,
        (_row(file, design), *(_row(f"  rank {rank}", each) for rank, each in ranked)),
        {"file": str(spec), **result(design)},
        tuple(changes_lines(design.spec.source.changes)),
    )


def _row(title: str, design: Design) -> Row:
    if (machine := design.machine) is None:
        return title, "NO DESIGN", "", "", "", _wrapped(design.reasons[0])
    return (
        title,
        "OK" if design.ok else "FAILS",
        kilograms(machine.mass),
        box(machine.size),
        _output_speeds(result(design)),
        _wrapped(governed_by(design) if design.ok else design.reasons[0]),
    )


def _output_speeds(document: Json) -> str:
    """A drivetrain has one for each load case; a key or a bearing has none."""
    speeds = document.get("output_speeds_rpm", [document.get("output_speed_rpm")])
    return "\n".join(dict.fromkeys(figure(speed) for speed in speeds if speed))


def _wrapped(text: str) -> str:
    return textwrap.fill(printable(text), _CAUSE_WIDTH)
