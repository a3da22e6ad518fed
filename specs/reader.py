"""What turns one field of the file into a value, and back."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any, NamedTuple, Self

from pydantic_core import core_schema

AUTO = "auto"


class Scope(NamedTuple):
    """The top-level fields that change how others are read. None stands for one in error."""

    kind: str | None = "reducer"
    rating: str | None = "agma"

    @classmethod
    def of(cls, info: Any) -> "Scope":
        """Return the scope of a validator: handed down, or at the top the fields read so far."""
        if isinstance(info.context, Scope):
            return info.context
        above: Mapping[str, str] = info.data or {}
        return cls(above.get("kind"), above.get("rating"))


class Reader(ABC):
    """Annotates a field. Pydantic sees one plain function, which is quick to build."""

    @abstractmethod
    def read(self, value: object) -> Any:
        """Return the value in internal units, or raise `ValueError` in words for the user."""

    def can_read(self, value: object) -> bool:
        try:
            self.read(value)
        except ValueError:
            return False
        return True

    def write(self, value: Any) -> object:
        """Return plain data, in bare units, that reads back as the value."""
        return value

    def within(self, scope: Scope) -> Self:
        """Return the reader that applies in this kind of spec."""
        return self

    def leaves_open(self, value: object) -> bool:
        """Tell whether a value means the same as leaving its field out."""
        return is_auto(value)

    def inner(self, key: str) -> "Reader | None":
        """Return the reader of a key or a place inside the value, if it has one."""
        return None

    def items(self, value: Any) -> list[Any] | None:
        """Return a value as the list that it stands for, or None if it stands for none."""
        return value if isinstance(value, list) else None

    def keys(self, value: Any) -> dict[str, Any]:
        """Return a value as the mapping that it stands for, or else an empty one."""
        return value if isinstance(value, dict) else {}

    def displaced(self, key: str, value: object, stated: Mapping[str, Any]) -> list[str]:
        """Return the stated keys that must go, for this key of a mapping to take effect."""
        return []

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        dump = core_schema.plain_serializer_function_ser_schema(self.write, when_used="unless-none")
        return core_schema.with_info_plain_validator_function(
            lambda value, info: self.within(Scope.of(info)).read(value), serialization=dump
        )


def is_auto(value: object) -> bool:
    """Tell whether a value leaves the choice to the engine."""
    return value is None or (isinstance(value, str) and value.strip().lower() == AUTO)
