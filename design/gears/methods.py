"""The rating methods for teeth, behind one interface. Pairs and loads may hold arrays."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from types import MappingProxyType
from typing import Any, Protocol

from ..frozen import frozen
from . import agma908, agma2101
from .geometry import Pair
from .iso6336 import editions, rating, scope, simplified, tooth
from .materials import GearMaterial, Materials
from .running import Limit, Running, Stresses

__all__ = ["METHODS", "Limit", "Method"]

_OTHER_FAILURES = ("micropitting", "wear", "flank fracture")


class _Rate(Protocol):
    def __call__(
        self,
        pair: Pair,
        materials: Materials,
        running: Running,
        *,
        tooth: Any = None,
        given: Mapping[str, Any] | None = None,
    ) -> Stresses: ...


@frozen
class Method:
    title: str
    root_source: str
    contact_source: str
    factor_names: tuple[str, ...]
    paired_factors: tuple[str, ...]  # those with a value for each gear
    not_checked: tuple[str, ...]
    tooth_factors: Callable[[Pair], Any]  # all that neither width nor load changes
    rate: _Rate  # never raises for a pair out of range: see `limits`
    limits: Callable[[Pair, Running, Stresses], Iterable[Limit]]
    allowable: Callable[[GearMaterial], tuple[float, float]]  # root and contact, in MPa
    notes: Callable[[Pair, Materials, Running, Stresses], Iterator[str]]


_AGMA = Method(
    title="AGMA 2101-D04",
    root_source="AGMA 2101, clause 5.2",
    contact_source="AGMA 2101, clause 5.1",
    factor_names=agma2101.FACTORS,
    paired_factors=agma2101.PAIRED,
    not_checked=_OTHER_FAILURES,
    tooth_factors=agma908.tooth_factors,
    rate=agma2101.rate,
    limits=agma2101.limits,
    allowable=agma2101.allowable,
    notes=agma2101.notes,
)

_SIMPLIFIED = Method(
    title="DIN 3990, simplified",
    root_source="DIN 3990-11, clause 5, simplified",
    contact_source="DIN 3990-11, clause 4, simplified",
    factor_names=simplified.FACTORS,
    paired_factors=simplified.PAIRED,
    not_checked=(*simplified.LEFT_OUT, *_OTHER_FAILURES),
    tooth_factors=simplified.tooth_factors,
    rate=simplified.rate,
    limits=simplified.limits,
    allowable=rating.allowable,
    notes=simplified.notes,
)


def _method_b(edition: editions.Edition) -> Method:
    clause = "method B" if edition.din else "clause 5"
    return Method(
        title=f"{edition.standard}, method B",
        root_source=f"{edition.part(3)}, {clause}",
        contact_source=f"{edition.part(2)}, {clause}",
        factor_names=rating.factor_names(edition),
        paired_factors=rating.PAIRED,
        not_checked=_OTHER_FAILURES,
        tooth_factors=partial(tooth.tooth_factors, edition),
        rate=partial(rating.rate, edition),
        limits=partial(scope.limits, edition),
        allowable=rating.allowable,
        notes=partial(scope.notes, edition),
    )


METHODS: Mapping[str, Method] = MappingProxyType(
    {
        "agma": _AGMA,
        "iso6336": _method_b(editions.ISO_2019),
        "iso6336-2006": _method_b(editions.ISO_2006),
        "din3990": _method_b(editions.DIN),
        "din3990-simplified": _SIMPLIFIED,
    }
)
