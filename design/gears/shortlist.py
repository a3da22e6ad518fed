"""The pairs worth trying in one stage: the best of each centre distance and ratio."""

import math
from collections.abc import Callable

import numpy as np

from ...specs.errors import list_words
from ..frozen import frozen
from ..numerics import NOISE, Real, preferred_numbers
from ..service import Service
from .agma2101 import elastic_coefficient, reliability_factor
from .rules import Geared, StageRules
from .toothings import Options, natural_distances, toothings, with_other_shifts
from .widths import Rater

LARGEST_RATIO = 10.0
_DISTANCES = (0.72, 1.9)  # times the estimate
_WIDER = (0.6, 2.0)  # times those again, where the estimate is in doubt
_DISTANCE_STEP = 0.04  # under that of the preferred numbers
_MESH_FIELDS = (
    *("module", "diametral_pitch", "teeth", "helix", "shift"),
    *("centre_distance", "generating_shift", "tip_diameter"),
)
_ALL_DISTANCES = (10.0, 5000.0)  # mm


@frozen
class Demand:
    """What a stage must do."""

    ratios: tuple[float, float]
    ratio_step: float  # ratios within about this share of each other count as one
    load: Callable[[Real], tuple[Real, Real]]  # the pinion's torque and speed, given the ratio
    distance: Callable[[Real], Real]  # about the least centre distance, given the ratio
    thorough: bool  # whether to try more distances
    hunting: bool  # whether the numbers of teeth must have no common factor
    shared: tuple[float, ...] | None = None  # where stages share a distance: any that are known


@frozen
class Shortlist:
    """In the order of ratio group, then of centre distance."""

    rater: Rater
    options: Options
    unit_width: Real  # that each needs for one N·mm, roughly
    ratio_step: float


def flank_diameter(rules: StageRules, service: Service, torque: Real, ratio: Real) -> Real:
    """Return about the least pinion that its flanks allow: square, under usual load factors."""
    stress = min(rules.method.allowable(material)[1] for material in rules.materials)
    stress /= service.contact_safety * max(reliability_factor(service.reliability), 1)
    geometry = 0.14 * ratio / (ratio + 1) * (1.4 if any(rules.helices) else 1)
    load = 3 * torque * service.application_factor
    return np.cbrt(load * elastic_coefficient() ** 2 / (geometry * stress**2))


def shortlist(rater: Rater, demand: Demand) -> Shortlist:
    rules, step = rater.rules, demand.ratio_step
    steps = step, _DISTANCE_STEP if demand.shared is None else NOISE

    def needed(options: Options, rounds: int) -> Real:
        return rater.rough_width(options, *demand.load(options.pair.ratio), rounds)

    options = toothings(rules, *_distances(rules, demand), demand.ratios, demand.hunting)
    options = with_other_shifts(rater.narrowest(options, steps, needed(options, 1)), rules)
    options = rater.narrowest(options, steps, needed(options, 1))
    return Shortlist(rater, options, needed(options, 3) / demand.load(options.pair.ratio)[0], step)


def _distances(
    rules: StageRules, demand: Demand
) -> tuple[list[float], Callable[[Real, Real], Real]]:
    """Return the centre distances to try, and which of them suit a ratio."""
    stated, (low, high) = rules.stated, _DISTANCES
    if demand.shared or rules.centre_distance or stated.normal_module or stated.teeth:
        distances = demand.shared or (
            *natural_distances(rules),
            *preferred_numbers(*_ALL_DISTANCES),
        )
        return sorted(set(distances)), _always
    if demand.thorough or stated.face_width or rules.factors:
        low, high = low * _WIDER[0], high * _WIDER[1]
    ratios = np.geomspace(*demand.ratios, 9)
    estimates = demand.distance(ratios)

    def suits(distance: Real, ratio: Real) -> Real:
        share = distance / np.interp(ratio, ratios, estimates)
        return (share >= low) & (share <= high)

    return preferred_numbers(low * estimates.min(), high * estimates.max()), suits


def require_meshing(spec: Geared, index: int, rules: StageRules, under: str = "stages") -> None:
    """Raise `SpecError` if no teeth at all have what the spec states of a stage."""
    names = [name for name in _MESH_FIELDS if getattr(rules.stated, name) is not None]
    distances = [*natural_distances(rules), *preferred_numbers(*_ALL_DISTANCES)]
    if names and not toothings(rules, distances, _always, (1.0, LARGEST_RATIO), hunting=False):
        *others, last = (f"{under}.{index + 1}.{name}" for name in names)
        against = f"contradicts {list_words(others, 'and')}: " if others else ""
        raise spec.error(last, f"{against}no usable teeth mesh like this")


def _always(distance: Real, ratio: Real) -> Real:
    return distance > 0


def window_step(ratios: tuple[float, float], widest: float) -> float:
    """A narrow window of speeds needs more ratios to choose from."""
    return min(widest, max(math.log(ratios[1] / ratios[0]) / 3, widest / 40))
