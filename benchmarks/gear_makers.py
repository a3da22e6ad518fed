"""Makes gear solids on request, in a process of its own, with Gearwright or with a peer.

A peer runs this file in its own venv, so each maker imports its library only when it is chosen.
"""

import gc
import json
import math
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from typing import Any, NamedTuple

MODULE, WIDTH, PRESSURE_ANGLE, DEDENDUM = 4.0, 48.0, 20.0, 1.25  # in the normal section
OURS = "Gearwright"
SAMPLES = 400  # on each kind of face, shared among the teeth
COPIES = 20  # held at once, so that one solid's memory stands clear of the allocator's slack


class Gear(NamedTuple):
    teeth: int
    helix: float  # degrees

    def __str__(self) -> str:
        return f"{self.teeth} {'helical' if self.helix else 'spur'}"


class Maker(NamedTuple):
    make: Callable[[Gear], Any]
    check: Callable[[Any], tuple[bool, float]]  # by its kernel: whether valid, and the volume
    vertices: Callable[[Any], list[Any]]


def gearwright() -> Maker:
    from gearwright.design.gears.single import single_gear
    from gearwright.geometry.solids import part_solid
    from gearwright.specs.single_gear import GearSpec

    def make(gear: Gear) -> Any:
        angles = math.radians(gear.helix), 0.0, math.radians(PRESSURE_ANGLE)
        part = single_gear(GearSpec(MODULE, gear.teeth, WIDTH, *angles, 0.0, 0.0, False)).part
        return part_solid(part)  # with the checks that every part gets

    return Maker(make, lambda solid: (solid.isValid(), solid.Volume()), lambda at: at.Vertices())


def py_gearworks() -> Maker:
    from py_gearworks import HelicalGear, SpurGear

    # At its quickest: without the undercut, which it draws by default and is slow to fit.
    sizes = {"module": MODULE, "height": WIDTH, "pressure_angle": math.radians(PRESSURE_ANGLE)}
    sizes |= {"dedendum_coefficient": DEDENDUM, "enable_undercut": False}

    def make(gear: Gear) -> Any:
        if gear.helix:
            return HelicalGear(gear.teeth, math.radians(gear.helix), **sizes).build_part()
        return SpurGear(gear.teeth, **sizes).build_part()

    return _on_build123d(make)


def bd_warehouse() -> Maker:
    from bd_warehouse.gear import HelicalGear, SpurGear

    # At its quickest: with no root fillet, and not centred on its bounding box.
    def make(gear: Gear) -> Any:
        if gear.helix:
            return HelicalGear(MODULE, gear.teeth, PRESSURE_ANGLE, gear.helix, WIDTH, align=None)
        return SpurGear(MODULE, gear.teeth, PRESSURE_ANGLE, WIDTH, align=None)

    return _on_build123d(make)


def _on_build123d(make: Callable[[Gear], Any]) -> Maker:
    return Maker(make, lambda part: (part.is_valid, part.volume), lambda part: part.vertices())


MAKERS = {OURS: gearwright, "py-gearworks": py_gearworks, "bd-warehouse": bd_warehouse}


def seconds(maker: Maker, gear: Gear) -> float:
    start = time.perf_counter()
    held = maker.make(gear)
    elapsed = time.perf_counter() - start
    del held  # only now, so that freeing it is not timed
    return elapsed


def sizes(maker: Maker, gear: Gear) -> dict[str, float]:
    is_valid, volume = maker.check(solid := maker.make(gear))
    tip = max(2 * math.hypot(at.X, at.Y) for at in maker.vertices(solid))
    return {"valid": is_valid, "volume": volume, "tip": tip}


def error(maker: Maker, gear: Gear) -> float:
    """Return how far [mm] our solid strays from a simulated rack cut, by the tests' instruments."""
    from support.grid import single_and_cut, worst_distance

    _, cut = single_and_cut(gear.teeth, gear.helix, 0.0, MODULE)
    return float(worst_distance(maker.make(gear), cut, SAMPLES))


def megabytes(maker: Maker, gear: Gear) -> float:
    """Return what one solid holds above the loaded libraries. Ask a fresh process."""
    import psutil

    held = [maker.make(gear)]
    before = psutil.Process().memory_info().rss
    held += [maker.make(gear) for _ in range(COPIES)]
    return (psutil.Process().memory_info().rss - before) / COPIES / 1e6


Question = Callable[[Maker, Gear], Any]
Asker = Callable[[Question, Gear], Any]
QUESTIONS = {question.__name__: question for question in (seconds, sizes, error, megabytes)}


@contextmanager
def started(name: str, *python: str) -> Iterator[Asker]:
    """Start a maker, and yield a function that has it answer one of the questions above."""
    command, pipe = [*(python or [sys.executable]), __file__, name], subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True) as process:

        def ask(question: Question, gear: Gear) -> Any:
            print(json.dumps([question.__name__, *gear]), file=process.stdin, flush=True)
            if not (answer := process.stdout.readline()):
                sys.exit(f"{name} failed on the gear {gear}")
            return json.loads(answer)

        yield ask


def serve(name: str) -> None:
    answers = sys.stdout
    with redirect_stdout(sys.stderr):
        maker = MAKERS[name]()
        gc.freeze()  # or a timing may include a sweep through all that was imported
        for line in sys.stdin:
            question, *gear = json.loads(line)
            print(json.dumps(QUESTIONS[question](maker, Gear(*gear))), file=answers, flush=True)


if __name__ == "__main__":
    serve(sys.argv[1])
