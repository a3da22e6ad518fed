"""Number helpers shared by every element: range guards, rounding and arrays of records."""

import math
from collections.abc import Iterable
from typing import Any, TypeAlias, TypeVar

import numpy as np

# A float, or a numpy array of them: the search and the final rating run the same formulas.
Real: TypeAlias = Any
Record = TypeVar("Record")

# Absorbs floating-point noise in comparisons of lengths and ratios; far below any tolerance.
NOISE = 1e-9

# ISO 3 series R40, rounded as ISO 497 allows.
_R40 = (
    *(100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265),
    *(280, 300, 315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750),
    *(800, 850, 900, 950),
)


class RangeError(ValueError):
    """A formula or a table was asked for a value outside the range it holds for."""


def require(value: Real, low: float, high: float, what: str) -> None:
    """Raise RangeError unless every value lies in [low, high]; NaN never does."""
    least, most = (value, value) if isinstance(value, (float, int)) else _extremes(value, low)
    if not (low - NOISE <= least and most <= high + NOISE):
        worst = most if low - NOISE <= least else least
        raise RangeError(f"{what} is {worst:.4g}, outside the range {low:g} to {high:g}")


def _extremes(values: Real, if_empty: float) -> tuple[float, float]:
    return (np.min(values), np.max(values)) if np.size(values) else (if_empty, if_empty)


def any_of(values: Real) -> bool:
    """As `np.any`, which is slow over a few values."""
    return bool(np.count_nonzero(values) if isinstance(values, np.ndarray) else values)


def all_of(values: Real) -> bool:
    return bool(values.all() if isinstance(values, np.ndarray) else values)


def round_up(value: float, step: float = 1.0) -> float:
    """Return the least multiple of step that is not below value.

    >>> round_up(0.21, 0.1), round_up(7.0)
    (0.3, 7.0)
    """
    steps = math.ceil(value / step - NOISE)
    return float(steps) if step == 1 else round(steps * float(step), 9)  # `round` is slow


def largest_up_to(limit: float, sizes: Iterable[float]) -> float | None:
    """Return the largest size not above limit, or None."""
    return max((size for size in sizes if size <= limit + NOISE), default=None)


def preferred_numbers(low: float, high: float) -> list[float]:
    """Return the R40 numbers from low to high, within 10 to 9500.

    >>> preferred_numbers(140, 170)
    [140.0, 150.0, 160.0, 170.0]
    """
    numbers = (number * decade / 10 for decade in (1, 10, 100) for number in _R40)
    return [number for number in numbers if low <= number <= high]


def take(record: Record, index: Any) -> Record:
    """Index every array inside a record, tuple or dict; a single index gives plain numbers."""
    value: Any = record
    if isinstance(value, np.ndarray):
        picked = value[index] if value.ndim else value
        value = picked if picked.ndim else picked.item()
    elif isinstance(value, np.generic):
        value = value.item()
    elif isinstance(value, tuple):
        value = tuple(take(item, index) for item in value)
    elif isinstance(value, dict):
        value = {name: take(item, index) for name, item in value.items()}
    elif names := getattr(type(value), "__dataclass_fields__", None):
        value = type(value)(**{name: take(getattr(value, name), index) for name in names})
    result: Record = value
    return result
