"""Compares a gear of 200 teeth with one of 20, in time and in memory: its solid, and its files."""

import argparse
import statistics
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from commands import GEARWRIGHT, megabytes_of, seconds_of
from gear_makers import MODULE, OURS, WIDTH, Gear, megabytes, seconds, started

TEETH = (20, 200)
HELICES = {"spur": 0, "helical": 20}
MOST_RATIO = 10
SOLID_ROUNDS = 5  # for each round of the commands, since a solid takes only milliseconds


class Row(NamedTuple):
    name: str
    times: Sequence[float]  # s, for each number of teeth
    memories: Sequence[float]  # MB


def in_turn(measure: Callable[[Any], Any], subjects: Sequence[Any], rounds: int) -> list[Any]:
    """Return each subject's runs, taken in turn so that a busy spell slows all alike."""
    return list(zip(*([measure(at) for at in subjects] for _ in range(rounds)), strict=True))


def solid_row(gears: Sequence[Gear], rounds: int) -> Row:
    with started(OURS) as ask:
        ask(seconds, gears[0])  # warms it
        runs = in_turn(lambda gear: ask(seconds, gear), gears, rounds * SOLID_ROUNDS)
    times = [statistics.median(each) for each in runs]
    return Row("the solid", times, [solid_megabytes(gear) for gear in gears])


def solid_megabytes(gear: Gear) -> float:
    with started(OURS) as ask:
        return ask(megabytes, gear)


def command_row(gears: Sequence[Gear], suffix: str, rounds: int) -> Row:
    common = (*GEARWRIGHT, "gear", f"--module={MODULE}", f"--width={WIDTH}", "-o", f"gear.{suffix}")
    commands = [(*common, f"--teeth={gear.teeth}", f"--helix={gear.helix}") for gear in gears]
    peaks = [megabytes_of(command) for command in commands]  # which also fills the file cache
    times = [statistics.median(runs) for runs in in_turn(seconds_of, commands, rounds)]
    return Row(f"`gear` to {suffix.upper()}", times, peaks)


def cells(row: Row) -> Iterator[str]:
    ratios = []
    for figures in (row.times, row.memories):
        ratios.append(figures[1] / figures[0])
        yield from (f"{figures[0]:.3g} and {figures[1]:.3g}", f"{ratios[-1]:.1f}")
    yield "yes" if max(ratios) <= MOST_RATIO else "NO"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    rounds = parser.parse_args().rounds
    print(f"{TEETH[0]} and {TEETH[1]} teeth; a ratio may be {MOST_RATIO} at most\n")
    print("| teeth | task | seconds | ratio | MB | ratio | met |\n" + "| --- " * 7 + "|")
    for form, helix in HELICES.items():
        gears = [Gear(teeth, helix) for teeth in TEETH]
        files = (command_row(gears, suffix, rounds) for suffix in ("step", "stl"))
        for row in (solid_row(gears, rounds), *files):
            print(f"| {form} | {row.name} | {' | '.join(cells(row))} |", flush=True)


if __name__ == "__main__":
    main()
