"""Times gear solids beside py-gearworks and bd-warehouse, and measures ours against a rack cut.

Their kernel builds clash with ours, so each is installed into a venv of its own under build/peers.
The instruments are those of the tests, so `tests` must be on the path: see `make bench`.
"""

import argparse
import math
import os
import statistics
import subprocess
import sys
import venv
from contextlib import ExitStack
from pathlib import Path

from gear_makers import MODULE, OURS, Asker, Gear, error, seconds, sizes, started

VENVS = Path(__file__).resolve().parent.parent / "build" / "peers"
KERNEL = "cadquery-ocp-novtk==8.0.1.1.0"
PEERS = {
    "py-gearworks": ("py-gearworks==0.0.24", "build123d==0.14.0", KERNEL),
    "bd-warehouse": ("bd-warehouse==0.4.0", "build123d==0.13.0", KERNEL),
}
GEARS = (Gear(18, 0), Gear(75, 0), Gear(18, 20), Gear(75, 20))
LEAST_LEAD, LEAST_MEAN_LEAD, MOST_MICRONS = 2, 4, 2
# Their roots are plainer than a cut one. A transverse module would be 6 % off at the tip.
VOLUME_TOLERANCE, TIP_TOLERANCE = 0.02, 0.001

Times = dict[Gear, dict[str, list[float]]]  # each round of each maker


def python_of(peer: str) -> str:
    """Return the interpreter of a peer's venv, which is made if it lacks the pinned versions."""
    folder, pins = VENVS / peer, " ".join(PEERS[peer])
    python = str(folder / ("Scripts" if os.name == "nt" else "bin") / "python")
    if not ((stamp := folder / "installed").exists() and stamp.read_text() == pins):
        print(f"Installing {pins}", file=sys.stderr)
        venv.create(folder, clear=True, symlinks=os.name != "nt", with_pip=True)
        subprocess.run([python, "-I", "-m", "pip", "install", "--quiet", *PEERS[peer]], check=True)
        stamp.write_text(pins)
    return python


def require_same_gears(makers: dict[str, Asker]) -> None:
    """It also warms each maker on each gear."""
    for gear in GEARS:
        found = {name: ask(sizes, gear) for name, ask in makers.items()}
        tip = MODULE * (gear.teeth / math.cos(math.radians(gear.helix)) + 2)
        for name, own in found.items():
            same = math.isclose(own["volume"], found[OURS]["volume"], rel_tol=VOLUME_TOLERANCE)
            if not (own["valid"] and same and math.isclose(own["tip"], tip, rel_tol=TIP_TOLERANCE)):
                sys.exit(f"{name} made an invalid gear, or not the same one, for {gear}: {found}")


def timed(makers: dict[str, Asker], rounds: int) -> Times:
    """In turn, so that a busy spell slows all alike."""
    times: Times = {gear: {name: [] for name in makers} for gear in GEARS}
    for _ in range(rounds):
        for gear in GEARS:
            for name, ask in makers.items():
                times[gear][name].append(ask(seconds, gear))
    return times


def print_table(times: Times, microns: dict[Gear, float]) -> None:
    heads = ("teeth", *(f"{name}, s" for name in (OURS, *PEERS)), "lead", "our error, µm", "met")
    print(row(*heads), row(*["---"] * len(heads)), sep="\n")
    leads = []
    for gear, makers in times.items():
        ours, *peers = map(statistics.median, makers.values())
        leads.append(lead := min(peers) / ours)
        met = lead >= LEAST_LEAD and microns[gear] < MOST_MICRONS
        figures = (f"{at:.3f}" for at in (ours, *peers))
        print(row(gear, *figures, f"{lead:.1f}×", f"{microns[gear]:.2f}", verdict(met, LEAST_LEAD)))
    mean, blanks = statistics.geometric_mean(leads), [""] * (1 + len(PEERS))
    met = verdict(mean >= LEAST_MEAN_LEAD, LEAST_MEAN_LEAD)
    print(row("geometric mean", *blanks, f"{mean:.1f}×", "", met))


def row(*cells: object) -> str:
    return f"| {' | '.join(map(str, cells))} |"


def verdict(met: bool, lead: int) -> str:
    return f"{lead}×: {'yes' if met else 'NO'}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=7)
    rounds = parser.parse_args().rounds
    with ExitStack() as stack:
        makers = {OURS: stack.enter_context(started(OURS))}
        makers |= {at: stack.enter_context(started(at, python_of(at), "-I")) for at in PEERS}
        require_same_gears(makers)
        times = timed(makers, rounds)
        microns = {gear: 1e3 * makers[OURS](error, gear) for gear in GEARS}
    print(f"Medians of {rounds} rounds. The lead is the fastest peer's time over ours.\n")
    print_table(times, microns)


if __name__ == "__main__":
    main()
