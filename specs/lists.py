"""Readers for fields of several values: ranges, boxes and pairs."""

import re
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from typing import Any, Self

from .errors import mismatch, quote
from .quantity import AfterComma, Quantity, split_unit, two_readings
from .reader import Reader, Scope, is_auto

_RANGE_SEPARATOR = re.compile(
    r"(?<!\de)(?<!\d\.e)[-‐‑–—−](?!1$)|\bto\b|\.{2,3}|…",  # not 1e-3, not min-1
    re.IGNORECASE,
)
_BOX_SEPARATOR = re.compile(r"[xX×*]")
_TWO_NUMBERS = re.compile(r"([1-9]\d*),([1-9]\d)")


@dataclass(frozen=True)
class Several(Reader):
    """Values that one reader reads, held as a tuple."""

    item: Reader

    def write(self, value: Any) -> object:
        if not isinstance(value, tuple):
            return self.item.write(value)
        return [None if each is None else self.item.write(each) for each in value]

    def within(self, scope: Scope) -> Self:
        return replace(self, item=self.item.within(scope))

    def inner(self, key: str) -> Reader | None:
        return self.item

    def _read_each(self, items: Sequence[object]) -> tuple[Any, ...]:
        values, complaints = [], []
        for item in items:
            try:
                values.append(self._read_item(item))
            except ValueError as error:
                complaints.append(str(error))
        if complaints:
            raise ValueError("\n".join(complaints))
        if isinstance(self.item, Quantity):
            _refuse_mixed_units(items, self.item)
            _refuse_thousands(items, self.item)
        return tuple(values)

    def _read_one(self, value: object) -> Any:
        """In `82,88` the comma may part two values, where they are of about one size."""
        number, unit = split_unit(value) if isinstance(value, str) else ("", "")
        if two := _TWO_NUMBERS.fullmatch(number):
            first, second = (f"{each} {unit}".rstrip() for each in two.groups())
            if 0.5 < int(two[1]) / int(two[2]) < 2 and self.can_read([first, second]):
                readings = f"{two[1]}.{second} for one value, or [{first}, {second}] for two"
                raise ValueError(f"{quote(value)} is ambiguous: write {readings}")
        return self.item.read(value)

    def _read_item(self, item: object) -> Any:
        return self.item.read(item)


class OneOrRange(Several):
    """`85 rpm`, `[82 rpm, 88 rpm]` or `82-88 rpm`."""

    def read(self, value: object) -> Any:
        items = _split(value, _RANGE_SEPARATOR)
        if items is None:
            return self._read_one(value)
        if len(items) != 2:
            raise wrong_length("one value or a pair [low, high]", value, 2)
        low, high = self._read_each(items)
        if low > high:
            got = ", ".join(map(quote, items))
            raise ValueError(f"expected the low value first, got {got}")
        return low, high

    def items(self, value: Any) -> list[Any] | None:
        return _split(value, _RANGE_SEPARATOR)


class Box(Several):
    """`[350, 350, 550]` or `35 x 35 x 55 cm`."""

    def read(self, value: object) -> tuple[Any, ...]:
        items = _split(value, _BOX_SEPARATOR)
        if items is None or len(items) != 3:
            raise wrong_length("three lengths such as [350, 350, 550]", value, 3)
        return self._read_each(items)

    def items(self, value: Any) -> list[Any] | None:
        return _split(value, _BOX_SEPARATOR)


@dataclass(frozen=True)
class Pair(Several):
    """One value for both gears, or a list of two."""

    expected: str = "one value for both gears, or [pinion, wheel]"
    length: int = 2

    def read(self, value: object) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple):
            return (self._read_one(value),) * self.length
        if len(value) != self.length:
            raise wrong_length(self.expected, value, self.length)
        return self._read_each(value)

    def items(self, value: Any) -> list[Any] | None:
        return super().items(value) or [deepcopy(value) for _ in range(self.length)]

    def leaves_open(self, value: object) -> bool:
        if isinstance(value, list | tuple):
            return len(value) == self.length and all(map(is_auto, value))
        return is_auto(value)

    def _read_item(self, item: object) -> Any:
        if is_auto(item):
            raise ValueError("expected a value for both gears or for neither, got one auto")
        return self.item.read(item)


class Teeth(Pair):
    """`[17, 103]` or `17/103`."""

    def read(self, value: object) -> tuple[Any, ...]:
        items = value.split("/") if isinstance(value, str) else value
        if not isinstance(items, list | tuple) or len(items) != 2:
            raise mismatch(self.expected, value)
        return self._read_each(items)

    def items(self, value: Any) -> list[Any] | None:
        return value.split("/") if isinstance(value, str) and "/" in value else super().items(value)


class Places(Pair):
    """A value for each place on a shaft. Any of them may be `auto`, which is held as None."""

    def _read_item(self, item: object) -> Any:
        return None if is_auto(item) else self.item.read(item)


def wrong_length(expected: str, value: object, length: int) -> ValueError:
    """Return the complaint about a list, which a decimal comma may have made too long."""
    too_long = isinstance(value, list) and len(value) > length > 1
    advice = "inside [ ] every comma starts a new value" if too_long else ""
    return mismatch(expected, value, advice)


def _split(value: object, separator: re.Pattern[str]) -> list[Any] | None:
    """Return the items of a list, or of text whose last unit serves them all; else None."""
    if isinstance(value, list | tuple):
        return list(value)
    parts = [part.strip() for part in separator.split(value)] if isinstance(value, str) else []
    if len(parts) < 2 or not all(split_unit(part)[0] for part in parts):
        return None
    unit = split_unit(parts[-1])[1]
    return [part if split_unit(part)[1] else f"{part} {unit}".rstrip() for part in parts]


def _refuse_mixed_units(items: Sequence[object], quantity: Quantity) -> None:
    """In [35, 35, 55 cm] the bare numbers are mm by the rule, but hardly by intent."""
    units = {unit for number, unit in map(split_unit, map(str, items)) if number}
    if "" in units and len({quantity.dimension.scale(unit) for unit in units}) > 1:
        raise ValueError(f"give every value its unit: a bare one is in {quantity.dimension.bare}")


def _refuse_thousands(items: Sequence[object], quantity: Quantity) -> None:
    """[12,500 N] may be one value, where that is in range."""
    if len(items) == 2 and isinstance(last := items[1], AfterComma):
        number = split_unit(last)[0]
        if re.fullmatch(r"\d{3}", number) and quantity.can_read(last.before + last):
            raise two_readings(last.before, number)
