"""One train of gears, sized into a reducer and rated, or the reasons why it cannot be."""

import math
from dataclasses import replace

from ..checks import Check, failures
from ..cost import cost
from ..element import NoChoiceError
from ..frozen import frozen
from ..housing.extent import housing_size
from ..numerics import RangeError
from .gear_sets import gear_set
from .job import Job
from .parts_list import list_parts
from .plan import ObstacleError
from .proposals import Train
from .rating import Rating, fit_checks, rate_reducer
from .reducer import Reducer, make_reducer

TEETH_KINDS = ("root", "contact", "root_peak", "contact_peak", "scuffing", "wheel_tilt")
_MOST_WIDENINGS = 3


@frozen
class Attempt:
    train: Train
    reducer: Reducer | None = None
    score: float = math.inf  # by the objective; less is better
    failed: tuple[Check, ...] = ()
    rating: Rating | None = None  # None where it failed or lost before its full rating
    obstacle: ObstacleError | None = None

    @property
    def ok(self) -> bool:
        return self.rating is not None and not self.failed

    @property
    def is_workable(self) -> bool:
        """Whether nothing but the envelope could stand in its way."""
        return not self.obstacle and all(check.kind == "envelope" for check in self.failed)

    @property
    def shortfall(self) -> float:
        return -sum(check.margin for check in self.failed)

    @property
    def reasons(self) -> tuple[str, ...]:
        return (str(self.obstacle),) if self.obstacle else tuple(map(Check.sentence, self.failed))


def _score(reducer: Reducer, job: Job) -> float:
    if job.spec.objective == "cost":
        return cost(list_parts(reducer), (at for stage in reducer.stages for at in stage.materials))
    if job.spec.objective == "size":
        return math.prod(housing_size(reducer.housing))
    return reducer.mass


def attempt(train: Train, job: Job, to_beat: float = math.inf) -> Attempt:
    """Size and rate a reducer. Its teeth are widened if the real shafts load them less evenly."""
    try:
        tried = _attempt(train, job, to_beat)
        for _ in range(_MOST_WIDENINGS):
            if (bent := _as_bent(tried)) == tried.train:
                break
            tried = _attempt(bent, job, to_beat)
    except ObstacleError as error:
        return Attempt(train, obstacle=error)
    except NoChoiceError as error:  # of a mount, which another shaft may suit
        return Attempt(train, obstacle=ObstacleError(" ".join(error.args)))
    except RangeError as error:
        return Attempt(train, obstacle=ObstacleError(f"Beyond the tables: {error}."))
    return tried


def _as_bent(tried: Attempt) -> Train:
    """Return the train, expecting the misalignment that was found if its teeth failed under it."""
    if not (tried.rating and any(check.kind in TEETH_KINDS for check in tried.failed)):
        return tried.train
    found = (1.05 * stage.running.misalignment - stage.body_tilt for stage in tried.rating.stages)
    return tuple(
        (replace(rater, misalignment=max(rater.misalignment, angle)), option)
        for (rater, option), angle in zip(tried.train, found, strict=True)
    )


def _attempt(train: Train, job: Job, to_beat: float) -> Attempt:
    reducer = make_reducer(gear_set(train, job), job)
    score, failed = _score(reducer, job), tuple(failures(fit_checks(reducer, job)))
    if not job.lenient and (failed or score >= to_beat):
        return Attempt(train, reducer, score, failed)
    rating = rate_reducer(reducer, job)
    return Attempt(train, reducer, score, tuple(failures(rating.checks)), rating)
