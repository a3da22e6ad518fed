"""Rating factors that a stage states in place of the computed ones."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Self, TypeAlias

from . import units
from .errors import mismatch, quote
from .lists import Pair
from .quantity import Quantity
from .reader import Reader, Scope, is_auto
from .section import read_entries

# Under 1000, so that 1.003 has one reading. The elastic factor, near 190, is the largest.
FACTOR = Quantity(units.NUMBER, "1.15", 0.001, 500.0)

AGMA_NAMES = ("Ko", "Kv", "Ks", "Km", "KB", "J", "I", "Cp", "YN", "ZN", "KR", "CH")
ISO_NAMES = (
    *("KA", "KV", "KHbeta", "KFbeta", "KHalpha", "KFalpha"),
    *("ZH", "ZE", "Zeps", "Zbeta", "ZB", "ZNT", "ZL", "ZV", "ZR", "ZW", "ZX"),
    *("YF", "YS", "Ybeta", "YNT", "YdeltarelT", "YRrelT", "YX"),
)
_GREEK = str.maketrans({"α": "alpha", "β": "beta", "δ": "delta", "ε": "eps"})

StatedFactors: TypeAlias = tuple[tuple[str, float | tuple[float, float]], ...]


@dataclass(frozen=True)
class Factors(Reader):
    """A mapping of names to values. Whether a name belongs to the method is for the engine."""

    names: tuple[str, ...] = AGMA_NAMES

    def read(self, value: object) -> StatedFactors:
        if not isinstance(value, Mapping):
            raise mismatch("a mapping such as {KV: 1.1, KHbeta: 1.3}", value)
        stated = {str(name): each for name, each in value.items() if not is_auto(each)}
        first_typed = {_letters(name): name for name in reversed(stated)}

        def read_factor(name: str) -> tuple[str, Any]:
            if (first := first_typed[_letters(name)]) != name:
                raise ValueError(f"given twice, first as {quote(first)}")
            reader = Pair(FACTOR) if isinstance(stated[name], list | tuple) else FACTOR
            return self.spelling(name), reader.read(stated[name])

        return read_entries(((name, name) for name in stated), read_factor)

    def write(self, value: Any) -> object:
        return {name: Pair(FACTOR).write(each) for name, each in value}

    def within(self, scope: Scope) -> Self:
        return replace(self, names=AGMA_NAMES if scope.rating == "agma" else ISO_NAMES)

    def displaced(self, key: str, value: object, stated: Mapping[str, Any]) -> list[str]:
        return [name for name in stated if _letters(name) == _letters(key)]

    def inner(self, key: str) -> Reader | None:
        return Pair(FACTOR)

    def spelling(self, typed: str) -> str:
        return next((name for name in self.names if name.lower() == _letters(typed)), typed)


def _letters(name: str) -> str:
    """Return what all the spellings of a factor share.

    >>> _letters("K_Hβ"), _letters("Zepsilon")
    ('khbeta', 'zeps')
    """
    plain = unicodedata.normalize("NFKC", name).lower().translate(_GREEK)
    return re.sub(r"[\s_-]", "", plain).replace("epsilon", "eps")
