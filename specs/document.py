"""From YAML or JSON text to mappings, lists and strings, with the line of every field.

Scalars stay text, because YAML's own typing reads `20:1` as 1201, `010` as 8 and `no` as false.
"""

import json
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

import yaml

from .errors import Problem, Source, printable, quote, shorten
from .quantity import AfterComma, unambiguous
from .reader import AUTO
from .spacing import TAB_WIDTHS, plain_spaces, without_tabs
from .syntax import LimitError, UnreadableError, compose, enforce_limits
from .text import LARGEST_FILE_BYTES

SYMBOLS_KEY = "factors"  # the keys under it are symbols, which keep their spelling
SCHEMA_KEY = "$schema"  # tells an editor where the schema of a JSON file is

Value: TypeAlias = str | list["Value"] | dict[str, "Value"]
Path: TypeAlias = tuple[str, ...]

_NULLS = ("null", "~")  # as programs write a field that is left out
_IN_CURLY_QUOTES = re.compile("[“”„]([^“”„]*)[“”]|[‘’‚]([^‘’‚]*)[‘’]")
_HOLDS_KEY = re.compile(r" [^\W\d][\w-]*+:\S")
_ENDS_IN_WHOLE_NUMBER = re.compile(r"(?<![\d.])\d+\Z")


@dataclass(frozen=True)
class Document:
    """A parsed file, with the problems that did not stop the parsing."""

    content: Value
    source: Source
    problems: list[Problem]


def parse_document(text: str, file: str, above: Path = ()) -> Document:
    """Parse one document. Raise `SpecError` if nothing can be made of it.

    Tabs are tried at each usual width. All the widths at which the text is YAML must agree.
    """
    text = plain_spaces(text)
    widths = {without_tabs(text, width): width for width in TAB_WIDTHS}
    readings: dict[int, Document] = {}
    failures: list[list[Problem]] = []
    for spaced, width in reversed(widths.items()):  # the longest first, for the limit
        tree = _Tree()
        try:
            readings[width] = Document(
                tree.parse(spaced, above), Source(file, tree.lines), tree.problems
            )
        except LimitError as error:
            raise Source(file).error([error.problem]) from None
        except UnreadableError as error:
            failures.append([*tree.problems, error.problem])
    if not readings:
        raise Source(file).error(max(failures, key=lambda problems: problems[-1].line or 0))
    return _agreed(readings)


def parse_value(text: str, path: Path) -> Value | None:
    """Parse the value of one field; null gives None. Any problem raises `SpecError`."""
    if text in _NULLS:
        return None
    document = parse_document(text, "", path)
    if document.problems:
        raise document.source.error(document.problems)
    return document.content


def fold(word: str) -> str:
    """Return the one spelling of a key or a word.

    >>> fold("Light shock"), fold("input-speed")
    ('light_shock', 'input_speed')
    """
    return re.sub(r"[\s_‐‑–-]+", "_", unicodedata.normalize("NFKC", word).strip().lower())


def key_of(typed: str, above: Path) -> str:
    """Return a key as the content holds it."""
    return printable(shorten(typed) if above[-1:] == (SYMBOLS_KEY,) else fold(shorten(typed)))


def _agreed(readings: dict[int, Document]) -> Document:
    (width, first), *others = sorted(readings.items())
    for other_width, other in others:
        if other.content != first.content:
            ours, theirs = (
                {line: at for at, line in each.source.lines.items()} for each in (first, other)
            )
            line = min((at for at in ours | theirs if ours.get(at) != theirs.get(at)), default=1)
            one, another = (fields.get(line, "part of the line above") for fields in (ours, theirs))
            message = (
                f"tabs and spaces are mixed, which is ambiguous: with tabs {width} wide this is "
                f"{one}, and with tabs {other_width} wide {another}; indent with spaces"
            )
            raise first.source.error([Problem("", message, line)])
    return first


def _line(node: yaml.Node) -> int:
    return int(node.start_mark.line) + 1


def _unquoted(node: yaml.Node) -> str | None:
    """Return the text of a scalar that has no quotes round it."""
    return node.value if isinstance(node, yaml.ScalarNode) and not node.style else None


def _is_json(text: str) -> bool:
    try:
        return isinstance(json.loads(text, parse_int=str), dict)
    except ValueError:
        return False


def _digits_round_comma(before: yaml.Node, after: yaml.Node) -> bool:
    """Tell whether nothing but a comma lies between a whole number and more digits."""
    return (
        after.start_mark.index == before.end_mark.index + 1
        and (_unquoted(after) or "")[:1].isdecimal()
        and bool(_ENDS_IN_WHOLE_NUMBER.search(_unquoted(before) or ""))
    )


def _entries(node: yaml.MappingNode) -> list[tuple[yaml.Node, yaml.Node]]:
    """In `{KV: 1,05}` YAML sees a key 05 without a value. It can only be a decimal comma."""
    entries: list[tuple[yaml.Node, yaml.Node]] = []
    for key, value in node.value:
        if entries and _unquoted(value) == "" and _digits_round_comma(entries[-1][1], key):
            name, whole = entries.pop()
            number = shorten(f"{whole.value},{key.value}")
            entries.append((name, yaml.ScalarNode("", number, whole.start_mark, key.end_mark)))
        else:
            entries.append((key, value))
    return entries


@dataclass
class _Tree:
    """Turns nodes into plain values. An alias is copied, so the limits apply here again."""

    lines: dict[str, int] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    count: int = 0
    is_json: bool = False  # then a point is always a decimal point, and a comma never is

    def parse(self, text: str, above: Path) -> Value:
        if len(text) > LARGEST_FILE_BYTES:
            limit = f"{LARGEST_FILE_BYTES // 1024} KiB"
            raise LimitError(f"the file is over the limit of {limit}, with tabs expanded", None)
        root = compose(text, self.problems)
        self.is_json = _is_json(text)
        self.lines[""] = _line(root)
        return self._convert(root, above)

    def _convert(self, node: yaml.Node, path: Path) -> Value:
        self.count += 1
        enforce_limits(len(path), self.count, _line(node))
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, path)
        if isinstance(node, yaml.SequenceNode):
            return list(self._items(node, path))
        if (text := _unquoted(node)) is None:
            # JSON escapes a character above U+FFFF as two halves.
            halves = str(node.value).encode("utf-16", "surrogatepass")
            return halves.decode("utf-16", "surrogatepass")
        if node.end_mark.line > node.start_mark.line and _HOLDS_KEY.search(text):
            message = "the line below runs on into this value; check its indentation"
            self.problems.append(Problem(".".join(path), message, _line(node)))
        if quoted := _IN_CURLY_QUOTES.fullmatch(text):
            return quoted[1] or quoted[2] or ""
        return unambiguous(text) if self.is_json else text

    def _child(self, node: yaml.Node, path: Path, line: int) -> Value:
        self.lines.setdefault(".".join(path), line)
        return self._convert(node, path)

    def _items(self, node: yaml.SequenceNode, path: Path) -> Iterator[Value]:
        for index, item in enumerate(node.value):
            value = self._child(item, (*path, str(index + 1)), _line(item))
            if index and not self.is_json and _digits_round_comma(node.value[index - 1], item):
                yield AfterComma(item.value, node.value[index - 1].value)
            else:
                yield AUTO if _unquoted(item) in _NULLS else value

    def _mapping(self, node: yaml.MappingNode, path: Path) -> dict[str, Value]:
        mapping: dict[str, Value] = {}
        left_out = set() if path else {SCHEMA_KEY}
        for key_node, value_node in _entries(node):
            line, typed = _line(key_node), self._convert(key_node, path)
            if not isinstance(typed, str) or not typed.strip():
                message = f"expected a word as a key, got {quote(typed)}"
                self.problems.append(Problem(".".join(path), message, line))
            elif typed == "<<":
                message = "merge keys (<<) are not supported; write the keys out"
                self.problems.append(Problem(".".join(path), message, line))
            elif (key := key_of(typed, path)) in mapping:
                dotted = ".".join((*path, key))
                message = f"given twice, first on line {self.lines[dotted]}"
                self.problems.append(Problem(dotted, message, line))
            else:
                mapping[key] = self._child(value_node, (*path, key), line)
                left_out |= {key} if _unquoted(value_node) in _NULLS else set()
        return {key: value for key, value in mapping.items() if key not in left_out}
