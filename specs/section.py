"""What every mapping in a spec has in common."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, Self, TypeAlias

from pydantic import BaseModel, ConfigDict, ValidationError, ValidationInfo, model_validator

from .document import fold
from .errors import list_words, mismatch
from .reader import Reader, Scope, is_auto

Location: TypeAlias = tuple[str | int, ...]
Conflict: TypeAlias = tuple[Location, ValueError]
Content: TypeAlias = Mapping[str, Any]


class Section(BaseModel):
    """A frozen mapping of known keys, each annotated with its `Reader`.

    Attributes are in internal units. Validation speaks the units of the file.
    """

    # Deferred, so that only the sections that a file has build a validator.
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    required_groups: ClassVar[tuple[tuple[str, ...], ...]] = ()  # at least one of each is stated
    rivals: ClassVar[tuple[tuple[str, ...], ...]] = ()  # at most one of each is stated
    overruled: ClassVar[Mapping[str, str]] = {}  # a field, and the one that wins over it
    only_for: ClassVar[Mapping[str, str]] = {}  # the fields that one kind of spec alone has
    spellings: ClassVar[Mapping[str, str]] = {}  # the keys that are not written in lower case

    @classmethod
    def reader(cls, name: str) -> Reader:
        """Return the reader of a field."""
        reader: Reader = cls.model_fields[name].metadata[0]
        return reader

    @classmethod
    def stated_in(cls, content: Mapping[Any, object]) -> dict[str, Any]:
        """Return what a mapping states: keys in their one spelling, and nothing that is auto."""
        folded = ((fold(str(key)), value) for key, value in content.items())
        return {
            key: value
            for key, value in folded
            if key not in cls.model_fields or not cls.reader(key).leaves_open(value)
        }

    def written(self) -> dict[str, Any]:
        """Return what the file stated, as plain data in bare units."""
        return {
            self.spellings.get(name, name): self.reader(name).write(value)
            for name, value in self
            if name in self.model_fields_set and value is not None
        }

    @property
    def idle_fields(self) -> tuple[str, ...]:
        """The fields whose defaults have no effect, given the others."""
        return ()

    def defaults_in_use(self, idle: Iterable[str] = ()) -> Iterator[tuple[str, object]]:
        skipped = self.model_fields_set.union(idle, self.idle_fields)
        for name, value in self:
            if name not in skipped and value is not None and not isinstance(value, Section):
                yield name, self.reader(name).write(value)

    @classmethod
    def _scope(cls, content: Content, info: ValidationInfo) -> Scope:
        return Scope.of(info)

    @classmethod
    def _conflicts(cls, content: Content, scope: Scope) -> Iterator[Conflict]:
        """Yield what is wrong between fields. The fields themselves may be wrong too."""
        yield from ()

    @model_validator(mode="wrap")
    @classmethod
    def _check(cls, content: Any, validate_fields: Any, info: ValidationInfo) -> Self:
        # An "after" validator would stay silent until every field was right.
        errors: list[Any] = []
        if isinstance(content, Mapping):
            content = cls.stated_in(content)
            scope = cls._scope(content, info)
            foreign = dict(cls._foreign_fields(content, scope))
            content = {key: value for key, value in content.items() if (key,) not in foreign}
            conflicts = *foreign.items(), *cls._groups(content), *cls._conflicts(content, scope)
            errors = [_error(*conflict) for conflict in conflicts]
        try:
            section: Self = validate_fields(content)
        except ValidationError as failure:
            errors += failure.errors()
        if errors:
            raise ValidationError.from_exception_data(cls.__name__, errors)
        return section

    @classmethod
    def _foreign_fields(cls, content: Content, scope: Scope) -> Iterator[Conflict]:
        for key, kind in cls.only_for.items():
            if key in content and scope.kind not in (kind, None):
                yield (
                    (key,),
                    ValueError(f"only a {kind} has this field, and this is a {scope.kind}"),
                )

    @classmethod
    def _groups(cls, content: Content) -> Iterator[Conflict]:
        for group in cls.required_groups:
            if content.keys().isdisjoint(group):
                yield (), MissingAlternativeError(group)
        for group in cls.rivals:
            stated = [key for key in content if key in group]
            for key in stated[1:]:
                message = f"{stated[0]} is stated too; keep only one of {list_words(group, 'and')}"
                yield (key,), ValueError(message)


@dataclass(frozen=True)
class Nested(Reader):
    """A section inside another."""

    section: type[Section]
    scope: Scope = field(default_factory=Scope)

    def read(self, value: object) -> Any:
        return self.section.model_validate(value, context=self.scope)

    def write(self, value: Any) -> object:
        return value.written()

    def within(self, scope: Scope) -> Self:
        return replace(self, scope=scope)

    def inner(self, key: str) -> Reader | None:
        if key.isdecimal():
            return self  # an item of a list of sections
        return self.section.reader(key) if key in self.section.model_fields else None

    def displaced(self, key: str, value: object, stated: Content) -> list[str]:
        if not self.section.stated_in({key: value}):
            return []
        rivals = {rival for group in self.section.rivals if key in group for rival in group}
        winner = self.section.overruled.get(key)
        return [at for at in self.section.stated_in(stated) if at in rivals or at == winner]


@dataclass(frozen=True)
class Listed(Nested):
    """A list of sections. Errors count them from 1."""

    most: int = 12
    least: int = 1
    bare: str = ""  # the field that a single word stands for

    def read(self, value: object) -> Any:
        if not isinstance(value, list | tuple) or not self.least <= len(value) <= self.most:
            advice = "begin each with '- '" if isinstance(value, Mapping) else ""
            raise mismatch(f"a list of {self.least} to {self.most} mappings", value, advice)
        return read_entries(enumerate(value, 1), self._read_one)

    def write(self, value: Any) -> object:
        return [each.written() for each in value]

    def items(self, value: Any) -> list[Any] | None:
        return [] if is_auto(value) else super().items(value)

    def keys(self, value: Any) -> dict[str, Any]:
        return {self.bare: value} if self.bare and isinstance(value, str) else super().keys(value)

    def _read_one(self, value: object) -> Any:
        return super().read(self.keys(value) or value)


class MissingAlternativeError(ValueError):
    """None of a group of alternative fields is stated."""

    def __init__(self, group: tuple[str, ...], otherwise: str = "") -> None:
        super().__init__(f"missing: state one of {list_words(group)}{otherwise}")
        self.group = group


def read_entries(
    entries: Iterable[tuple[str | int, object]], read: Callable[[Any], Any]
) -> tuple[Any, ...]:
    """Read each value of (key, value) entries. Every error is kept, and located at its key."""
    values = []
    errors: list[Any] = []
    for key, value in entries:
        try:
            values.append(read(value))
        except ValidationError as failure:
            errors += [{**error, "loc": (key, *error["loc"])} for error in failure.errors()]
        except ValueError as error:
            errors.append(_error((key,), error))
    if errors:
        raise ValidationError.from_exception_data("entries", errors)
    return tuple(values)


def _error(location: Location, error: ValueError) -> dict[str, object]:
    return {"type": "value_error", "loc": location, "input": None, "ctx": {"error": error}}
