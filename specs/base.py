"""What the top level of every kind of spec has: its format, its name and its file."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import PrivateAttr

from . import units
from .errors import Problem, Source, SpecError, list_words, mismatch
from .fields import Choice, Text, UnsupportedError, whole_number
from .lists import Box
from .quantity import Quantity
from .reader import Reader
from .section import Content, Section

FORMAT = 1
ENVELOPE_SIDE = Quantity(units.LENGTH, "350 mm or 14 in", 1.0, 100e3)
ENVELOPE = Box(ENVELOPE_SIDE)

GEARED_KINDS = ("reducer", "gear_pair")
AnyKind = Literal[
    "reducer", "gear_pair", "drivetrain", "belt_drive", "chain_drive", "shaft", "key", "spline",
    "rolling_bearing", "journal_bearing", "coupling", "clutch",
]  # fmt: skip


def newer_format(stated: object) -> UnsupportedError:
    return UnsupportedError(f"format {FORMAT}", stated)


class Format(Reader):
    def read(self, value: object) -> int:
        if (number := whole_number(value)) is None:
            raise mismatch(f"the format number {FORMAT}", value)
        if number > FORMAT:
            raise newer_format(value)
        return number


class Name(Text):
    def leaves_open(self, value: object) -> bool:
        return value is None  # "auto" is a name like any other


@dataclass(frozen=True)
class KindOf(Reader):
    """The kinds that one schema reads. The complaint about an unknown word names every kind."""

    own: tuple[str, ...]

    def read(self, value: object) -> str:
        if (kind := Choice(AnyKind).read(value)) not in self.own:
            raise UnsupportedError(list_words(self.own, "and"), value)
        return kind


class BaseSpec(Section):
    format: Annotated[int, Format()] = FORMAT
    name: Annotated[str, Name()] = "design"

    _source: Source = PrivateAttr(default_factory=Source)

    @property
    def source(self) -> Source:
        """The file that the spec came from."""
        return self._source

    def error(self, field: str, message: str) -> SpecError:
        """Return an error at the line of a dotted field, or of what encloses it if it is absent."""
        return self._source.error([Problem(field, message)])

    def located(self, source: Source, default_name: str) -> Self:
        """Return a copy that knows its file. A name that the file leaves out stays a default."""
        stated = self.model_fields_set
        values: Mapping[str, Any] = dict(self) | (
            {} if "name" in stated else {"name": default_name}
        )
        copy = self.model_construct(set(stated), **values)
        copy._source = source
        return copy

    @classmethod
    def word(cls, content: Content, name: str) -> Any:
        """Return the value of a field ahead of validation, or None if it is in error."""
        try:
            return cls.reader(name).read(content.get(name, cls.model_fields[name].default))
        except ValueError:
            return None
