"""How wide each of many pairs must be, and which of them are worth keeping."""

import math
from dataclasses import replace

import numpy as np

from ..frozen import frozen
from ..numerics import Real, take
from ..oil.heat import SUMP_LIMIT
from ..oil.scuffing import LEAST_SAFETY
from ..oil.viscosity import viscosity_grade
from ..service import Service
from .geometry import Pair
from .rules import StageRules
from .running import Running, pitch_line_speed
from .scuffing import rate_scuffing
from .tilt import MOST_TILT, USUAL_HUB, WEB_TILT, tilt
from .toothings import Options, width_limits, with_width

OUT_OF_RANGE = 1e3  # the overload of a pair that its rating method does not cover
_RESERVE = 0.7  # of the greatest width; nearer to it, teeth cannot widen if their shafts bend


@frozen
class Rater:
    """Rates the pairs proposed for one stage, before their shafts are known."""

    rules: StageRules
    service: Service
    oil_grade: int | None
    misalignment: float = 0.0  # radians; what the shafts are expected to add
    has_wheel_body: bool = False  # whether the wheel's own tilt is rated

    def running(self, pair: Pair, torque: Real, speed: Real) -> Running:
        # The oil is chosen for the slowest stage, so it will be at least this thick.
        viscosity = self.oil_grade or viscosity_grade(pitch_line_speed(pair, speed))
        running = self.rules.running(self.service, torque, speed, viscosity)
        return replace(running, misalignment=self.misalignment)

    def overload(self, options: Options, width: Real, running: Running) -> Real:
        """Return the load over the most that each pair may carry, in the hottest oil allowed."""
        rules, service = self.rules, self.service
        pair = with_width(options.pair, width, rules)
        bent = 0.0
        if self.has_wheel_body and any(rules.helices):
            torque = running.application_factor * running.torque * pair.ratio
            bent = np.maximum(tilt(pair.wheel, torque, USUAL_HUB, pair.wheel.face_width), WEB_TILT)
            running = replace(running, misalignment=running.misalignment + bent)
        stresses = rules.method.rate(
            pair, rules.materials, running, tooth=options.tooth, given=dict(rules.factors)
        )
        root = np.minimum(*stresses.root_safety) / service.safety
        contact = np.minimum(*stresses.contact_safety) / service.contact_safety
        root = np.minimum(root, np.minimum(*stresses.peak_root_safety))
        contact = np.minimum(contact, np.minimum(*stresses.peak_contact_safety))
        scuffing = rate_scuffing(pair, rules.materials, running, stresses, SUMP_LIMIT)
        heating = (scuffing.temperature - SUMP_LIMIT) / (scuffing.limit / LEAST_SAFETY - SUMP_LIMIT)
        overload = np.maximum(1 / np.minimum(root, contact**2), heating)
        overload = np.maximum(overload, np.cbrt(bent / (0.8 * MOST_TILT)) * (bent > WEB_TILT))
        for limit in rules.method.limits(pair, running, stresses):
            overload = np.where(limit.holds, overload, np.maximum(overload, 1) * OUT_OF_RANGE)
        return overload

    def least_width(self, option: Options, torque: float, speed: float) -> tuple[Pair, float]:
        """Return a pair at the least whole width that holds, else at its best, and its overload."""
        least, most = width_limits(option.pair, self.rules)
        widths = np.arange(least, max(least, most) + 0.5)
        overload = self.overload(option, widths, self.running(option.pair, torque, speed))
        best = np.argmin(np.maximum(overload, 1))
        pair = take(with_width(option.pair, widths[best], self.rules), ())
        return pair, float(overload[best])

    def rough_width(self, options: Options, torque: Real, speed: Real, steps: int) -> Real:
        """Return the width that each pair needs, beyond its limits too. Each step refines it."""
        least, most = width_limits(options.pair, self.rules)
        running = self.running(options.pair, torque, speed)
        width = 0.9 * options.pair.pinion.reference_diameter
        for _ in range(steps):
            width = np.clip(width, least, np.maximum(least, most))
            width = width * self.overload(options, width, running)
        return width

    def narrowest(self, options: Options, steps: tuple[float, float], needed: Real) -> Options:
        """Keep the narrowest pair for each step of ratio and each step of centre distance."""
        pair = options.pair
        least, most = width_limits(pair, self.rules)
        most = np.maximum(least, most)
        # Thrust costs bearings. Of pairs that all fail, the nearest miss stays, to be reported.
        width = np.maximum(needed, least) * (1 + 0.3 * np.abs(np.tan(pair.pinion.helix)))
        width *= 1 + np.maximum(needed / most - _RESERVE, 0)
        width = np.where(needed > most, 1e4 * needed / most, width)
        group, distance = map(ratio_group, (pair.ratio, pair.centre_distance), steps)
        order = np.lexsort((np.round(needed, 6), np.round(width, 6), distance, group))
        first = np.ones(len(order), bool)
        first[1:] = (np.diff(group[order]) != 0) | (np.diff(distance[order]) != 0)
        return take(options, order[first])


def ratio_group(ratio: Real, step: float) -> Real:
    """The offset keeps simple ratios off the edges, where rounding could move them."""
    return np.floor(np.log(ratio) / step + 1 / math.pi)
