"""Reading a number and its unit as people type them."""

import re
from dataclasses import dataclass, replace
from numbers import Real
from typing import Any, Self

from .errors import mismatch, quote
from .reader import Reader, Scope
from .units import DIMENSIONS, Dimension, tidy

_NUMBER_AND_UNIT = re.compile(
    r"""
    (?P<number> [+-]?
        (?: (?: [1-9]\d{0,2} (?:\ \d{3})+ (?!\d) | \d+ ) (?:[.,]\d*)? | \.\d+ )
        (?: [eE][+-]?\d+ )?
    )
    \ ? (?P<unit>.*)
    """,
    re.VERBOSE | re.ASCII,
)
_MAYBE_THOUSANDS = re.compile(r"\+?([1-9]\d{0,2})([.,])(\d{3})")
_MORE_DIGITS = re.compile(r"[.,'’_]?\d")
_JOINED_ONE = re.compile(r"([0-9]+)1(/min)", re.IGNORECASE)
_MINUS = str.maketrans("−–‐‑", "----")
# Round a comma: what is hardly meant as two values. [82,88] and [0,1200] are.
_LIKE_ONE_NUMBER = re.compile(r"[+-]?\d+,(?:[1-9]|0\d+)|[+-]?[1-9],\d{3}")


class AfterComma(str):
    """An item of a list that follows a whole number and a comma, with no space: the 5 of [40,5]."""

    before: str

    def __new__(cls, text: str, before: str = "") -> Self:
        item = super().__new__(cls, text)
        item.before = before
        return item


def split_unit(text: str) -> tuple[str, str]:
    """Return the number that begins the text, or "" if none does, and the rest.

    >>> split_unit("15 000 hours"), split_unit("1450 1/min")
    (('15000', 'hours'), ('1450', '1/min'))
    """
    match = _NUMBER_AND_UNIT.fullmatch(" ".join(text.translate(_MINUS).split()))
    return (match["number"].replace(" ", ""), match["unit"]) if match else ("", text)


def unambiguous(number: str) -> str:
    """Return a decimal number in a form that cannot be taken for thousands.

    >>> unambiguous("12.345"), unambiguous("12.34")
    ('12.3450', '12.34')
    """
    return number + "0" if _MAYBE_THOUSANDS.fullmatch(number) else number


@dataclass(frozen=True)
class Quantity(Reader):
    """A float that is read from any unit, held in internal units and written in bare ones.

    The bounds are in internal units, and both are allowed.
    """

    dimension: Dimension
    example: str
    least: float
    most: float
    for_pair: tuple[float, float] | None = None  # the bounds in a gear_pair, where they differ

    def read(self, value: object) -> float:
        """Return a value in internal units, or raise `ValueError` saying what was expected."""
        number, unit = split_unit(str(value) if isinstance(value, str | Real) else "")
        scale = self.dimension.scale(unit)
        if not number or scale is None:
            advice = _unit_advice(unit) if number else ""
            raise mismatch(f"{self.dimension.noun} such as {self.example}", value, advice)
        if isinstance(value, str):
            self._refuse_ambiguity(value, number, scale)
            self._refuse_joined_one(value)
        result = self.dimension.convert(float(number.replace(",", ".")), scale)
        if isinstance(value, AfterComma) and number.isdecimal():
            _refuse_decimal_comma(value.before, number, self.allows(result))
        if not self.allows(result):
            raise mismatch(f"{self.dimension.noun} from {self.span}", value)
        return result

    def write(self, value: Any) -> object:
        return self.dimension.to_bare(value)

    def within(self, scope: Scope) -> Self:
        if self.for_pair and scope.kind == "gear_pair":
            return replace(self, least=self.for_pair[0], most=self.for_pair[1])
        return self

    def allows(self, value: float) -> bool:
        """Tell whether a value in internal units is within the bounds."""
        return tidy(self.least) <= tidy(value) <= tidy(self.most)

    @property
    def span(self) -> str:
        """The bounds in words, such as `10 to 6000 rpm`."""
        least, most = map(self.dimension.to_bare, (self.least, self.most))
        return f"{least:.10g} to {most:.10g} {self.dimension.bare}".rstrip()

    def _refuse_ambiguity(self, text: str, number: str, scale: float) -> None:
        """Refuse `1,750` always, and `1.750` where 1750 would also be in range."""
        if not (match := _MAYBE_THOUSANDS.fullmatch(number)):
            return
        whole, separator, rest = match.groups()
        if separator == "," or self.allows(float(whole + rest) * scale):
            decimal = f"{whole}.{rest}0" if rest[-1] != "0" else f"{float(f'{whole}.{rest}'):g}"
            raise ValueError(f"{quote(text)} is ambiguous: write {whole}{rest} or {decimal}")

    def _refuse_joined_one(self, text: str) -> None:
        """Refuse `851/min`, which is 85 1/min as well, if that is in range."""
        if (match := _JOINED_ONE.fullmatch(text.strip())) and self.allows(float(match[1])):
            readings = f"{match[1]} 1{match[2]} or {match[1]}1 1{match[2]}"
            raise ValueError(f"{quote(text)} is ambiguous: write {readings}")


def _refuse_decimal_comma(before: str, after: str, in_range: bool) -> None:
    is_fraction = not in_range and before.lstrip("+-") == "0"
    if is_fraction or _LIKE_ONE_NUMBER.fullmatch(f"{before},{after}"):
        raise two_readings(before, after)


def two_readings(before: str, after: str) -> ValueError:
    """Return the complaint about a comma between digits in a list."""
    typed, decimal = f"{before},{after}", unambiguous(f"{before}.{after}")
    one = f"{before}{after} or {decimal}" if _MAYBE_THOUSANDS.fullmatch(typed) else decimal
    return ValueError(
        f"{quote(typed)} is ambiguous inside [ ]: write {one} for one number, "
        f"or {before}, {after} with a space for two"
    )


def _unit_advice(unit: str) -> str:
    for dimension in DIMENSIONS:
        if unit and dimension.scale(unit):
            return f"that is {dimension.noun}"
    return "write one number, without thousands separators" if _MORE_DIGITS.match(unit) else ""
