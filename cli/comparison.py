"""`size` with several specs: a row for each, and no one of them stops the others."""

import multiprocessing
import os
import signal
import sys
import textwrap
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ..design import Design
from ..design.checks import figure, tightest
from ..design.result import Json, json_text, result
from ..specs import SpecError
from ..specs.errors import printable
from .console import Status, fail
from .sizing import design_of
from .summary import box, changes_lines, kilograms, margin_row, table

_COLUMNS = ("Spec", "Verdict", "kg", "Size, mm", "rpm out", "Tightest check, or the cause")
_CAUSE_WIDTH = 44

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
    outcomes = _each(partial(_outcome, top=top, changes=changes), specs)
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


def _each(work: Callable[[Path], _Outcome], specs: Sequence[Path]) -> list[_Outcome]:
    """Use every core on Linux. Elsewhere a new process would spend the gain on its imports."""
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1
    if cores == 1:
        return list(map(work, specs))
    forking = multiprocessing.get_context("fork")
    try:
        with ProcessPoolExecutor(min(cores, len(specs)), forking, _end_with_parent) as pool:
            return list(pool.map(work, specs))
    except BrokenExecutor:
        fail(Status.MACHINE, "A process that sized these specs was killed")


def _end_with_parent() -> None:
    """A worker has nothing to clear up or to say, and must not outlive a killed command."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
        os._exit(Status.MACHINE)

    for ending in signal.SIGINT, signal.SIGTERM:
        signal.signal(ending, signal.SIG_DFL)
    threading.Thread(target=wait, daemon=True).start()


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
        _wrapped(_governing(design) if design.ok else design.reasons[0]),
    )


def _output_speeds(document: Json) -> str:
    """A drivetrain has one for each load case; a key or a bearing has none."""
    speeds = document.get("output_speeds_rpm", [document.get("output_speed_rpm")])
    return "\n".join(dict.fromkeys(figure(speed) for speed in speeds if speed))


def _governing(design: Design) -> str:
    return next((" ".join(margin_row(check)[:2]) for check in tightest(design.checks)), "")


def _wrapped(text: str) -> str:
    return textwrap.fill(printable(text), _CAUSE_WIDTH)
