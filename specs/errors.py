"""Errors in a spec, and where in the file they are."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

LONGEST_QUOTATION = 60
MOST_PROBLEMS = 100  # in one message
SET_LINE = -1  # in place of the line of a field that `--set` gave


class SpecError(ValueError):
    """Bad input. Each line of the message reads `file:line: field: what is wrong`."""

    problems: Sequence["Problem"] = ()


class Problem(NamedTuple):
    """One thing that is wrong. The field is dotted, and empty for the file as a whole."""

    field: str
    message: str
    line: int | None = None  # None: the line of the field


class Change(NamedTuple):
    """What one `--set` did."""

    field: str
    typed: str
    replaced: tuple[str, ...] = ()  # the fields of the file that gave way to it


@dataclass(frozen=True)
class Source:
    """The file that a spec came from. All sources are equal, so specs compare by content."""

    file: str = field(default="spec", compare=False)
    lines: Mapping[str, int] = field(default_factory=dict, compare=False)
    changes: tuple[Change, ...] = field(default=(), compare=False)

    def line_of(self, dotted: str) -> int | None:
        """Return the line of a field or, if the file leaves it out, of what encloses it."""
        while dotted and dotted not in self.lines:
            dotted = dotted.rpartition(".")[0]
        return self.lines.get(dotted)

    def error(self, problems: Iterable[Problem]) -> SpecError:
        """Return one error that lists the problems in the order of the file."""
        located = [each._replace(line=each.line or self.line_of(each.field)) for each in problems]
        located.sort(key=lambda problem: problem.line or 0)
        lines = list(dict.fromkeys(map(self._describe, located)))
        if (more := len(lines) - MOST_PROBLEMS) > 0:
            lines[MOST_PROBLEMS:] = [self._describe(Problem("", f"and {more} more"))]
        error = SpecError("\n".join(lines))
        error.problems = located
        return error

    def _describe(self, problem: Problem) -> str:
        file = printable(self.file)
        if problem.line == SET_LINE:
            return f"{file}: {f'--set {problem.field}'.rstrip()}: {problem.message}"
        place = f"{file}:{problem.line}" if problem.line else file
        return ": ".join(part for part in (place, problem.field, problem.message) if part)


def printable(text: str) -> str:
    """Escape whatever would break a message over lines or upset a terminal."""
    return text if text.isprintable() else repr(text)[1:-1]


def shorten(text: str) -> str:
    """Cut text to a length that suits a message."""
    return text if len(text) <= LONGEST_QUOTATION else text[:LONGEST_QUOTATION] + "..."


def mismatch(expected: str, got: object, advice: str = "") -> ValueError:
    """Return the usual complaint about a value.

    >>> print(mismatch("a length", ["1", "2"]))
    expected a length, got a list of 2
    """
    return ValueError(f"expected {expected}, got {quote(got)}" + (f": {advice}" if advice else ""))


def quote(value: object) -> str:
    """Show a value from the file in a few words."""
    if isinstance(value, Mapping):
        return "a mapping"
    if isinstance(value, list | tuple):
        return f"a list of {len(value)}"
    return "nothing" if value in ("", None) else repr(shorten(str(value)))


def list_words(words: Sequence[str], conjunction: str = "or") -> str:
    """Join words as a sentence does.

    >>> list_words(["W", "kW", "hp"])
    'W, kW or hp'
    """
    *others, last = words
    return f"{', '.join(others)} {conjunction} {last}" if others else last
