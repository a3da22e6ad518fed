"""The loads inside one shaft through their cycle, and how far they bend it.

Loads that vary do so in step. Weights are steady, along −z.
"""

from collections.abc import Callable, Sequence

from ...specs.units import KILOGRAM_FORCE
from ..frozen import frozen
from .beam import Lump, own_lumps, supported
from .profile import Step
from .sections import Cycle
from .statics import Bend, PointLoad, SectionLoad, Statics, elastic_line
from .task import Applied, Task

_NOISE = 1e-8  # of the largest load: what is left of sums that cancel


@frozen
class Loading:
    """Nominal."""

    own: tuple[Lump, ...]
    applied: tuple[PointLoad, ...]  # as stated, with their weights, in the order of the spec
    top: Statics  # under those, and the shaft's own weight
    mean: Statics
    amplitude: Statics | None  # None where every load is steady
    rotates: bool
    least: SectionLoad  # anything smaller is noise
    lines: tuple[dict[float, Bend], ...]  # of the mean, and of any amplitude

    def cycle(self, start: float, end: float) -> Cycle:
        """Return the worst from start to end. Turning makes all of the moment alternate."""
        mean, amplitude = (
            SectionLoad(*map(_heard, at.worst(start, end) if at else (0.0,) * 3, self.least))
            for at in (self.mean, self.amplitude)
        )
        if self.rotates:
            turning = mean.moment + amplitude.moment
            return Cycle(mean._replace(moment=0.0), amplitude._replace(moment=turning))
        return Cycle(mean, amplitude)

    def deflection(self, x: float) -> float:
        return sum(abs(line[x].deflection) for line in self.lines)

    def slope(self, x: float) -> float:
        return sum(abs(line[x].slope) for line in self.lines)

    @property
    def most_bent(self) -> float:
        """The x of the largest deflection."""
        return max(self.lines[0], key=self.deflection)


def _heard(load: float, least: float) -> float:
    return load if load > least else 0.0


def loading_of(task: Task, steps: Sequence[Step]) -> Loading:
    own, gravity = own_lumps(steps, task.props), -1j * KILOGRAM_FORCE * task.spec.duty.gravity

    def state(share: Callable[[Applied], float], weight: complex) -> list[PointLoad]:
        return [_scaled(at, share(at), weight) for at in task.loads]

    def solved(loads: list[PointLoad], weight: complex) -> Statics:
        # Weightless lumps and the ends are points of the elastic line all the same.
        ends = PointLoad(steps[0].start), PointLoad(steps[-1].end)
        spread = (PointLoad(lump.x, lump.mass * weight) for lump in own)
        return supported((*loads, *spread, *ends), task.props, steps)

    applied = state(lambda at: 1.0, gravity)
    mean = top = solved(applied, gravity)
    amplitude = None
    if any(at.ratio != 1 for at in task.loads):
        mean = solved(state(lambda at: (1 + at.ratio) / 2, gravity), gravity)
        amplitude = solved(state(lambda at: (1 - at.ratio) / 2, 0j), 0j)
    lines = tuple(elastic_line(at, steps) for at in (mean, amplitude) if at)
    start, end = steps[0].start, steps[-1].end
    moment, torque, axial = top.worst(start, end)
    lever = max(abs(at.force) for at in top.reactions) * (end - start)
    least = SectionLoad(_NOISE * max(moment, lever), _NOISE * torque, _NOISE * axial)
    return Loading(tuple(own), tuple(applied), top, mean, amplitude, task.rotates, least, lines)


def _scaled(applied: Applied, share: float, weight: complex) -> PointLoad:
    x, force, thrust, couple, torque = applied.load
    force = share * force + weight * applied.stated.mass
    return PointLoad(x, force, share * thrust, share * couple, share * torque)
