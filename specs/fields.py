"""Readers for single words, flags, counts and lines of text."""

import re
import unicodedata
from dataclasses import dataclass
from numbers import Real
from typing import Literal, get_args

from .document import fold
from .errors import list_words, mismatch, quote
from .reader import Reader

LONGEST_TEXT = 200

Table = Literal["steel", "hub_material", "gear_material", "bearing", "factor"]

_NOT_ON_A_LINE = {"Cc", "Cs", "Zl", "Zp"}  # Unicode's controls, surrogates and line breaks
_TRUTH = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


class UnsupportedError(ValueError):
    """A value that the spec language has, and this version cannot act on."""

    def __init__(self, supported: str, got: object) -> None:
        super().__init__(f"this version supports only {supported}, got {quote(got)}")


@dataclass(frozen=True)
class Choice(Reader):
    """A word of a `Literal`."""

    literal: object

    def read(self, value: object) -> str:
        """Return the word that is meant, whatever its letter case, spaces or hyphens."""
        words: tuple[str, ...] = get_args(self.literal)
        typed = _letters(value) if isinstance(value, str) else ""
        for word in words:
            if typed == _letters(word):
                return word
        raise mismatch(list_words(words), value)


class Flag(Reader):
    """True or false."""

    def read(self, value: object) -> bool:
        if (word := fold(str(value))) in _TRUTH:
            return _TRUTH[word]
        raise mismatch("true or false", value)


@dataclass(frozen=True)
class Count(Reader):
    """A whole number. Both bounds are allowed."""

    noun: str
    least: int
    most: int

    def read(self, value: object) -> int:
        number = whole_number(value)
        if number is None or not self.least <= number <= self.most:
            raise mismatch(f"{self.noun} from {self.least} to {self.most}", value)
        return number


class Text(Reader):
    """One line of text, exactly as typed."""

    def read(self, value: object) -> str:
        if (
            isinstance(value, str)
            and value.strip()
            and len(value) <= LONGEST_TEXT
            and _NOT_ON_A_LINE.isdisjoint(map(unicodedata.category, value))
        ):
            return value
        raise mismatch(f"one line of text of at most {LONGEST_TEXT} characters", value)


@dataclass(frozen=True)
class Named(Text):
    """The name of something in one of the engine's tables."""

    table: Table


STEEL, HUB_MATERIAL, BEARING = Named("steel"), Named("hub_material"), Named("bearing")


def whole_number(value: object) -> int | None:
    """Return a whole number from 1 up, or None if the value is anything else."""
    text = str(value).strip() if isinstance(value, str | Real) else ""
    match = re.fullmatch(r"0*([1-9][0-9]{0,8})(\.0)?", text)
    return int(match[1]) if match else None


def _letters(word: str) -> str:
    return fold(word).replace("_", "")
