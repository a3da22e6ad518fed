"""About the least that shafts and covers can be, for many trains at once. In mm."""

import math
from functools import cache, cached_property

import numpy as np

from ...specs.elements.coupling import BORE
from ..bearings.life import LIFE_EXPONENT, reliability_factor
from ..frozen import frozen
from ..housing.covers import cover_diameter
from ..keys.rating import load_factor
from ..keys.sections import KEY_YIELD_POINT
from ..numerics import Real
from .bearing_choice import SMALLEST_SEALED_BORE, ranked_bearings
from .growing import LEAST_JOURNAL, keyed_diameter
from .job import Job, shaft_names

_BEARING_SHARE = 0.62  # of a tooth force's tangential part, on the nearer bearing
_SMALLEST_BORE = 10.0
_THICK_END = 1.3  # over the least; a thicker end takes a larger wheel, which pulls less
# mm²/N. A pinion near one bearing tilts by 0.5 mrad where root⁵ is this times torque and span².
_BENDING = 0.0174


@frozen
class Needs:
    """Of one shaft, given its nominal torque."""

    job: Job
    stages: int
    index: int  # of the shaft, from the input on

    @property
    def name(self) -> str:
        return shaft_names(self.stages)[self.index]

    @cached_property
    def _overhung(self) -> float:
        load, pull = self.job.spec.ends.get(self.name), 0.0
        if task := self.job.task(self.name):
            loads = task.loads(math.sqrt(math.prod(self.job.service.ratio_range)))
            bore = _THICK_END * self._keyed(loads[0].torque, 1.3)
            with task.named():
                pull = task.pull(loads, float(np.clip(round(bore), _SMALLEST_BORE, BORE.most)))
        return load.radial_load + pull if load else 0.0

    def _keyed(self, torque: Real, key_length: float) -> Real:
        """The key is so many diameters long, and bears on a flank of about 0.4·d^0.6."""
        service = self.job.service
        crushing = 2 * torque * load_factor(service) / (0.4 * key_length * KEY_YIELD_POINT)
        return np.maximum(
            crushing ** (1 / 2.6), keyed_diameter(torque, self.job.shaft_steel, service) * 0.9
        )

    def bore(self, torque: Real) -> Real:
        """Of the larger bearing."""
        if self.name.startswith("counter"):
            return _journal(self._keyed(torque, 1.1))
        end = self._keyed(torque, 1.3)
        if self._overhung:  # it bends the shaft over about two diameters
            moment = 3 * self._overhung * end
            end = np.maximum(end, keyed_diameter(moment, self.job.shaft_steel, self.job.service))
        return np.maximum(1.04 * end + 4, SMALLEST_SEALED_BORE)

    def seat(self, torque: Real) -> Real:
        keyed = self._keyed(torque, 1.1)
        bore = _journal(keyed) if self.name.startswith("counter") else self.bore(torque)
        return np.maximum(keyed, bore + 2)

    def body(self, torque: Real) -> Real:
        return 1.1 * self.bore(torque) + 2 if self.name == "input" else 1.1 * self.seat(torque) + 3

    def pinion_root(self, torque: Real) -> Real:
        """The shaft lies under the root, and must not tilt the teeth or its bearings."""
        is_midway = self.index == 1 and self.stages == 3 and self.job.spec.teeth_form == "helical"
        bending = _BENDING * (1 + 0.7 * is_midway) * self.job.service.application_factor
        return np.maximum(1.05 * self.body(torque) + 1, (bending * torque * self._span**2) ** 0.2)

    @property
    def _span(self) -> float:
        """Of the bearings, if the stages share the ratio evenly."""
        service = self.job.service
        ratio = math.sqrt(math.prod(service.ratio_range))
        torques = service.input_torque(ratio) * np.geomspace(1, ratio, self.stages + 1)[1:]
        hubs = 1.1 * self._keyed(torques, 1.1) + 8
        if self.job.coaxial:
            return float(hubs.sum() + 0.6 * hubs[-1] if self.index else hubs[0]) + 30
        return float(hubs.sum()) + 30

    def cover(self, torque: Real, speed: Real, diameter: Real) -> Real:
        """Given the diameter of its most heavily loaded gear."""
        service, stated = self.job.service, self.job.pins(self.name).bearings
        load = np.maximum(_BEARING_SHARE * 2 * torque / diameter, 1.2 * self._overhung)
        turns = 60e-6 * speed * service.life / reliability_factor(service.reliability)
        rating = (
            load
            * service.application_factor
            * np.maximum(turns ** (1 / LIFE_EXPONENT["cylindrical"]), 2)
        )
        free = np.maximum(
            np.interp(rating, *_smallest_covers("dynamic_rating")),
            np.interp(self.bore(torque), *_smallest_covers("bore")),
        )
        covers = [cover_diameter(bearing.outer_diameter) for bearing in stated if bearing]
        return np.maximum(free * (len(covers) < 2), max(covers, default=0.0))


def _journal(keyed: Real) -> Real:
    """Return the bore of a countershaft's bearing, which passes no torque."""
    return np.maximum(LEAST_JOURNAL * keyed, _SMALLEST_BORE)


@cache
def _smallest_covers(field: str) -> tuple[Real, Real]:
    """Return rising values of a bearing's field, and the smallest cover that reaches each."""
    every = ranked_bearings(False) + ranked_bearings(True)
    values, outers = np.transpose(sorted((getattr(at, field), -at.outer_diameter) for at in every))
    smallest = np.minimum.accumulate(-outers[::-1])[::-1]
    steps = np.append(np.diff(smallest) > 0, True)
    return values[steps], np.array([cover_diameter(float(outer)) for outer in smallest[steps]])
