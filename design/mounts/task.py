"""What a spec asks for on one shaft end, and the choice of it for any train of gears.

The search tries many ratios and many shafts. So a mount is chosen once for each band of ratios
and each size of end, and then only rated again at the ratio in hand.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from importlib import import_module
from typing import NamedTuple

from ...specs import Spec
from ..element import NoChoiceError
from ..frozen import frozen
from ..keys.hub_materials import HubMaterial
from ..service import Service
from .mount import Mount, Seat, on_end

_BAND = 1.07  # greatest ratio over least; one stated speed, with its ±3 %, is one band


class Load(NamedTuple):
    torque: float  # N·mm, nominal
    speed: float  # rpm


Loads = tuple[Load, ...]


@frozen(kw_only=True)
class Task(ABC):
    """Its methods raise `NoChoiceError` where nothing can be dimensioned."""

    shaft: str  # "input" or "output"
    service: Service
    material: HubMaterial | None  # as stated

    @property
    def own(self) -> int:
        """Its place in a pair that has the driver first."""
        return int(self.shaft == "input")

    @contextmanager
    def named(self) -> Iterator[None]:
        """Say on which end nothing can be dimensioned."""
        try:
            yield
        except NoChoiceError as error:
            raise NoChoiceError(*(on_end(self.shaft, why) for why in error.args)) from None

    def pair(self, size: float) -> tuple[float, float]:
        """Return a size in its own place, and 0 in its mate's."""
        return (0.0, size) if self.own else (size, 0.0)

    def load(self, ratio: float) -> Load:
        """Return that of its shaft, in a reducer of this ratio."""
        step = 1.0 if self.shaft == "input" else ratio
        return Load(self.service.input_torque(ratio) * step, self.service.input_speed / step)

    def loads(self, ratio: float) -> Loads:
        """Return those at both ends of the ratio's band, the greater torque first."""
        low, high = self.service.ratio_range
        band = ratio, ratio
        if low <= ratio <= high and low < high:
            count = math.ceil(math.log(high / low, _BAND))
            step = (high / low) ** (1 / count)
            start = low * step ** min(int(math.log(ratio / low, step)), count - 1)
            band = start, start * step
        return tuple(sorted(set(map(self.load, band)), reverse=True))

    def mount(self, ratio: float, seat: Seat) -> Mount:
        return _weighed(self, self.loads(ratio), seat).under(*self.load(ratio))

    def least_bore(self, torque: float) -> float:
        """Return the thinnest end that is worth trying."""
        return 0.0

    @abstractmethod
    def width(self, loads: Loads, bore: float) -> float:
        """Return the length of hub that it needs."""

    @abstractmethod
    def pull(self, loads: Loads, bore: float) -> float:
        """Return about the force across its shaft, before the end's length is known."""

    @abstractmethod
    def choose(self, loads: Loads, seat: Seat) -> Mount:
        """Return the mount that carries every load, or else the nearest miss."""


@lru_cache(maxsize=256)
def _weighed(task: Task, loads: Loads, seat: Seat) -> Mount:
    return task.choose(loads, seat).weighed()


def tasks_of(spec: Spec, service: Service) -> tuple[Task, ...]:
    """Raises `SpecError` where what is stated of a mount contradicts itself."""
    return tuple(
        import_module(f".{end.mount[0]}", __package__).task_of(spec, shaft, end.mount[1], service)
        for shaft, end in spec.ends.items()
        if end.mount
    )
