"""The names in a spec that only the engine's tables can check."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from .factors import Factors
from .fields import Named, Table
from .kinds import schema_for
from .lists import Several
from .material import Material
from .reader import Reader, Scope, is_auto
from .section import Nested


class StatedName(NamedTuple):
    field: str
    table: Table
    name: str


def scope_of(content: object) -> Scope:
    """Return the kind and the rating method of a file, which may be wrong elsewhere."""
    schema = schema_for(content)
    stated = schema.stated_in(content) if isinstance(content, Mapping) else {}
    rating = schema.word(stated, "rating") if "rating" in schema.model_fields else None
    return Scope(schema.word(stated, "kind"), rating)


def stated_names(content: object) -> Iterator[StatedName]:
    """Yield the names that can be made out, however wrong the rest of the content is."""
    return _Finder(scope_of(content)).names(Nested(schema_for(content)), content, "")


@dataclass(frozen=True)
class _Finder:
    scope: Scope

    def names(self, reader: Reader, value: object, field: str) -> Iterator[StatedName]:
        match reader, value:
            case (Named(table), str(name)) if reader.can_read(name) and not is_auto(name):
                yield StatedName(field, table, name)
            case (Material(), str()):
                yield from self.names(reader.named, value, field)
            case (Several(item), _):
                for each in value if isinstance(value, list) else [value]:
                    yield from self.names(item, each, field)
            case (Factors(), dict()) if self.scope.rating:
                spell = reader.within(self.scope).spelling
                stated = (name for name, each in value.items() if not is_auto(each))
                yield from (StatedName(field, "factor", spell(name)) for name in stated)
            case (Nested(), list()):
                for number, each in enumerate(value, 1):
                    yield from self.names(reader, each, f"{field}.{number}")
            case (Nested(section), dict()):
                for key, each in section.stated_in(value).items():
                    is_own = section.only_for.get(key, self.scope.kind) == self.scope.kind
                    if key in section.model_fields and is_own:
                        dotted = f"{field}.{key}".removeprefix(".")
                        yield from self.names(section.reader(key), each, dotted)
