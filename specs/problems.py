"""From pydantic's errors to problems in the user's words."""

from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from typing import Any

from pydantic import ValidationError

from .errors import MOST_PROBLEMS, Problem, list_words, mismatch
from .fields import UnsupportedError
from .lists import Several
from .section import MissingAlternativeError, Nested, Section

_LEAST_LIKENESS = 0.6
_SURE_LIKENESS = 0.8  # a key this like one of its own level is a slip of spelling, not of place
_OTHER_WORDS = {"service_factor": "application_factor", "input_speed": "speed", "rpm": "speed"}


def explain(failure: ValidationError, schema: type[Section]) -> list[Problem]:
    """Return a problem for each mistake in the file."""
    errors = failure.errors(include_url=False)
    errors = [error for error in errors if _is_deciding(error)] or errors
    known = list(_dotted_fields(schema))
    unknown = [error for error in errors if error["type"] == "extra_forbidden"]
    searched, others = unknown[:MOST_PROBLEMS], unknown[MOST_PROBLEMS:]  # the search is slow
    meant = {_field(error): _nearest(_unnumbered(error), known) for error in searched}
    problems = [
        Problem(_field(error), _unknown_key(_unnumbered(error), meant[_field(error)], known))
        for error in searched
    ]
    problems += [Problem(_field(error), "unknown key") for error in others]
    suggested = {*meant.values(), *(_beside(field, each) for field, each in meant.items() if each)}
    for error in errors:
        # A misspelt key is one mistake: the key that it stands for is not also missing.
        if error["type"] != "extra_forbidden" and suggested.isdisjoint(_missing_fields(error)):
            problems += [Problem(_field(error), line) for line in _message(error).splitlines()]
    return problems


def is_other_language(failure: ValidationError) -> bool:
    """Tell whether the file is of a format or a kind that this version lacks."""
    return any(map(_is_deciding, failure.errors(include_url=False)))


def _field(error: Mapping[str, Any]) -> str:
    return ".".join(map(str, error["loc"]))


def _unnumbered(error: Mapping[str, Any]) -> str:
    """Return the field without its places in lists, as the schema knows it."""
    return ".".join(part for part in error["loc"] if isinstance(part, str))


def _cause(error: Mapping[str, Any]) -> object:
    return error.get("ctx", {}).get("error")


def _is_deciding(error: Mapping[str, Any]) -> bool:
    """With another format or kind the other fields mean something else, and would mislead."""
    return _field(error) in ("format", "kind") and isinstance(_cause(error), UnsupportedError)


def _missing_fields(error: Mapping[str, Any]) -> list[str]:
    if isinstance(cause := _cause(error), MissingAlternativeError):
        return [".".join(map(str, (*error["loc"], name))) for name in cause.group]
    return [_field(error)] if error["type"] == "missing" else []


def _message(error: Mapping[str, Any]) -> str:
    if error["type"] == "missing":
        return "missing: this field is required"
    if error["type"] == "model_type":
        return str(mismatch("a mapping of 'key: value' lines", error["input"]))
    return str(_cause(error) or error["msg"])


def _dotted_fields(schema: type[Section], prefix: str = "") -> Iterator[str]:
    for name in schema.model_fields:
        yield prefix + schema.spellings.get(name, name)
        reader = schema.reader(name)
        if isinstance(inner := reader.item if isinstance(reader, Several) else reader, Nested):
            yield from _dotted_fields(inner.section, f"{prefix}{name}.")


def _parent(field: str) -> str:
    return field.rpartition(".")[0]


def _key(field: str) -> str:
    return field.rpartition(".")[2]


def _beside(field: str, other: str) -> str:
    return f"{_parent(field)}.{_key(other)}"


def _nearest(field: str, known: list[str]) -> str | None:
    """Return the known field with the likest key, at any level: the indentation may be at fault."""
    siblings = [each for each in known if _parent(each) == _parent(field)]
    other_word = _beside(field, _OTHER_WORDS.get(_key(field), ""))
    if other_word in siblings:
        return other_word
    below_first = sorted(known, key=lambda each: not each.startswith(_parent(field)))
    searches = (siblings, _SURE_LIKENESS), (siblings + below_first, _LEAST_LIKENESS)
    for candidates, cutoff in searches:
        by_key = {_key(each).lower(): each for each in reversed(candidates)}
        if matches := get_close_matches(_key(field), by_key, n=1, cutoff=cutoff):
            return by_key[matches[0]]
    return None


def _unknown_key(field: str, meant: str | None, known: list[str]) -> str:
    if meant is None:
        siblings = [_key(each) for each in known if _parent(each) == _parent(field)]
        return f"unknown key; expected {list_words(siblings)}" if siblings else "unknown key"
    if meant != field and _parent(meant) == _parent(field):
        return f"unknown key; did you mean {_key(meant)}?"
    place = f"indented under {_parent(meant)}" if _parent(meant) else "at the top level"
    return f"unknown key; did you mean {_key(meant)}, {place}?"
