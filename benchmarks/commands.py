"""Times whole commands against U, the time of importing cadquery in the same run."""

import argparse
import compileall
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.resources import files
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import psutil

EXAMPLES = files("gearwright.specs.examples")
MAIN = str(EXAMPLES / "generator-reducer.yaml")
GEARWRIGHT = (sys.executable, "-m", "gearwright.cli")
UNIT = (sys.executable, "-c", "import cadquery")
SOLIDS = (*GEARWRIGHT, "build", MAIN, "--formats", "step,stl")
SAMPLE_SECONDS = 0.02


class Case(NamedTuple):
    name: str
    command: tuple[str, ...]
    most_units: float
    most_megabytes: float | None = None


CASES = (
    Case("`--help`", (*GEARWRIGHT, "--help"), 0.1),
    Case("`size`, main example", (*GEARWRIGHT, "size", MAIN), 0.35),
    Case("`size`, three helical stages", (*GEARWRIGHT, "size", str(EXAMPLES / "winch.yaml")), 0.7),
    Case("`build --formats step,stl`, main example", SOLIDS, 3, 1200),
    Case("the same with helical gears", (*SOLIDS, "--set", "teeth_form=helical"), 4),
    Case("`build`, all formats", (*GEARWRIGHT, "build", MAIN), 7),
)


@contextmanager
def running(command: tuple[str, ...]) -> Iterator[psutil.Popen]:
    """Start a command in an empty folder. It must succeed."""
    with tempfile.TemporaryDirectory() as folder:
        quiet = subprocess.DEVNULL
        yield (process := psutil.Popen(command, cwd=folder, stdout=quiet, stderr=quiet))
    if process.returncode:
        sys.exit(f"failed: {' '.join(command)}")


def seconds_of(command: tuple[str, ...]) -> float:
    with running(command) as process:
        start = time.perf_counter()
        process.wait()
        return time.perf_counter() - start


def megabytes_of(command: tuple[str, ...]) -> float:
    """Return the peak of a process and its workers together. Sampling is slow, so is untimed."""
    peak = 0
    with running(command) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, sum(map(share_of, (process, *process.children(recursive=True)))))
            time.sleep(SAMPLE_SECONDS)
    return peak / 1e6


def share_of(process: psutil.Process) -> int:
    """On Linux, a page that several processes share is divided among them."""
    return process.memory_full_info().pss if psutil.LINUX else process.memory_info().rss


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    count = parser.parse_args().rounds
    commands = (UNIT, *(case.command for case in CASES))
    # As pip does on installing; a checkout that may not write bytecode would compile on each run.
    for package in ("specs", "design", "geometry", "exports", "cli"):
        compileall.compile_dir(Path(find_spec(f"gearwright.{package}").origin).parent, quiet=1)
    unit_peak, *peaks = map(megabytes_of, commands)  # which also fills the file cache
    # In turn, so that a busy spell slows all alike.
    rounds = [[seconds_of(command) for command in commands] for _ in range(count)]
    units, *times = zip(*rounds, strict=True)
    unit = statistics.median(units)
    print(f"U = {unit:.2f} s and {unit_peak:.0f} MB; medians of {count} rounds\n")
    print("| command | seconds | in U | by round | peak MB | target | met |\n" + "| --- " * 7 + "|")
    for case, runs, peak in zip(CASES, times, peaks, strict=True):
        seconds, ratios = statistics.median(runs), [a / b for a, b in zip(runs, units, strict=True)]
        met = seconds / unit <= case.most_units and peak < (case.most_megabytes or peak + 1)
        memory = f", {case.most_megabytes:g} MB" if case.most_megabytes else ""
        print(
            f"| {case.name} | {seconds:.2f} | {seconds / unit:.2f} | "
            f"{min(ratios):.2f} to {max(ratios):.2f} | {peak:.0f} | "
            f"{case.most_units:g} U{memory} | {'yes' if met else 'NO'} |"
        )


if __name__ == "__main__":
    main()
