"""The materials of a stage's two gears."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal

from . import units
from .errors import mismatch
from .fields import Choice, Count, Named
from .lists import Pair
from .quantity import Quantity
from .section import Nested, Section, read_entries

HARDNESS = Quantity(units.HARDNESS, "240 HB", 80.0, 800.0)
CONTACT_LIMIT = Quantity(units.STRESS, "1500 MPa or 180 ksi", 100.0, 3000.0)
ROOT_LIMIT = Quantity(units.STRESS, "430 MPa or 55 ksi", 20.0, 1500.0)

Treatment = Literal[
    "structural", "through_hardened", "induction_hardened", "nitrided", "case_hardened", "cast_iron"
]


class MaterialSpec(Section):
    """A material that is not in the built-in table. The limits are in MPa."""

    spellings: ClassVar[Mapping[str, str]] = {"hardness_hb": "hardness_HB"}

    treatment: Annotated[Treatment, Choice(Treatment)]
    hardness_hb: Annotated[float | None, HARDNESS] = None
    grade: Annotated[int | None, Count("a grade", 1, 3)] = None
    contact_limit: Annotated[float | None, CONTACT_LIMIT] = None
    root_limit: Annotated[float | None, ROOT_LIMIT] = None


class Material(Nested):
    """A name from the built-in table, or a `MaterialSpec`."""

    named = Named("gear_material")

    def read(self, value: object) -> Any:
        if isinstance(value, Mapping | MaterialSpec):
            return super().read(value)
        if isinstance(value, str) and value.strip():
            return self.named.read(value)
        raise mismatch("the name of a material, or a mapping with a treatment", value)

    def write(self, value: Any) -> object:
        return value if isinstance(value, str) else super().write(value)


class Materials(Pair):
    """A pair whose items have lines and keys of their own, so that errors name the item."""

    def _read_each(self, items: Any) -> tuple[Any, ...]:
        return read_entries(enumerate(items, 1), self._read_item)
