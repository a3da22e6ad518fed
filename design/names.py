"""Looks up every name that a spec states before anything is sized, to report all at once."""

from collections.abc import Iterator
from itertools import islice

from ..specs import Spec, SpecError
from ..specs.errors import Problem
from ..specs.names import StatedName, scope_of, stated_names
from .gears.methods import METHODS
from .gears.rules import stated_factor, stated_gear_material
from .keys.joint import stated_material
from .reducer.job import stated_bearing, stated_steel

_MOST_NAMES = 1000  # more than any spec can hold whose lists are within their limits


def unknown_names(content: object) -> Iterator[Problem]:
    """Yield a problem for each name that its table lacks. The content may be wrong elsewhere."""
    # The look-ups want a spec, but only for its rating method and to word their errors.
    spec = Spec.model_construct(rating=scope_of(content).rating)
    for stated in islice(stated_names(content), _MOST_NAMES):
        try:
            _look_up(spec, stated)
        except SpecError as error:
            yield from error.problems


def _look_up(spec: Spec, stated: StatedName) -> None:
    field, table, name = stated
    match table:
        case "steel":
            stated_steel(spec, field, name)
        case "hub_material":
            stated_material(spec, name, field)
        case "gear_material":
            stated_gear_material(spec, field, name)
        case "bearing":
            stated_bearing(spec, field, name)
        case "factor":
            stated_factor(spec, field, METHODS[spec.rating], name, 1.0)
