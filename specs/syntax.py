"""From text to YAML's nodes, within the limits, with slips of syntax put in the user's words."""

import re
from typing import Any

import yaml

from .errors import Problem, quote

DEEPEST_NESTING = 20
MOST_VALUES = 10_000  # counted with aliases expanded
LONGEST_VALUE = 1000  # characters

_KEY_WITHOUT_SPACE = re.compile(r"[“‘]?[^\W\d][\w -]{0,60}+[”’]?(?=:\S)")
_INDENTATION = "the indentation of this line matches none above it, or a '- ' is missing"
_SPECIAL_SIGN = "a sign here is out of place; put text that begins with one of |>&*!%@`? in quotes"
# A part of the parser's message, and ours. The line is that of the slip's start.
_UNFINISHED = {
    "could not find expected ':'": "expected 'key: value', and this line has no colon",
    "expected ',' or ']'": "the [ on this line is not closed, or a comma is missing after it",
    "expected ',' or '}'": "the { on this line is not closed, or a comma is missing after it",
    "while scanning a quoted scalar": "the quotation mark on this line is not closed",
}
# The same, where the line is that at which the parser stopped.
_MISPLACED = {
    "mapping values are not allowed": (
        "unexpected ':'; check the indentation here and the ': ' on the line above, "
        "and put a value that has ': ' in quotes"
    ),
    "sequence entries are not allowed": "unexpected '- '; begin a list on a line of its own",
    "expected <block end>, but found '<scalar>'": (
        "unexpected text after a closing bracket or quote; a unit goes inside, with each number"
    ),
    "expected <block end>, but found ']'": "this ] closes nothing",
    "expected <block end>, but found '}'": "this } closes nothing",
    "expected <block end>, but found ','": "unexpected comma; put several values inside [ ]",
    "expected <block end>": _INDENTATION,
    "expected a single document": "a second document begins here; keep one spec in a file",
    "expected '<document start>'": "unexpected text after the end of the spec; check the "
    "indentation and the brackets above",
    "expected the node content, but found '<stream end>'": "a [ or { above is not closed",
    "expected the node content": "a value is missing here, or a [ or { above is not closed",
    "found duplicate anchor": "the name after this & marks another value already",
    "found undefined alias": "a value that begins with * repeats one marked with &, and none "
    "has this name; put text in quotes",
    "double-quoted scalar": "a backslash inside \" \" begins an escape; use ' ' instead",
}


class UnreadableError(Exception):
    """Nothing can be made of the text."""

    def __init__(self, message: str, line: int | None) -> None:
        self.problem = Problem("", message, line)


class LimitError(UnreadableError):
    pass


def enforce_limits(depth: int, count: int, line: int) -> None:
    if depth > DEEPEST_NESTING:
        raise LimitError(f"nesting is over the limit of {DEEPEST_NESTING} levels", line)
    if count > MOST_VALUES:
        message = f"the file is over the limit of {MOST_VALUES} values, with aliases expanded"
        raise LimitError(message, line)


def compose(text: str, problems: list[Problem]) -> yaml.Node:
    """Return the one document of a text, and add to the problems those that do not stop that."""
    try:
        composer = _Composer(text, problems)
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        message = f"expected YAML text, got the control character U+{error.character:04X}"
        raise UnreadableError(message, line) from None
    try:
        root = composer.get_single_node()
    except yaml.MarkedYAMLError as error:
        message, mark = _explain(error)
        raise UnreadableError(f"not valid YAML: {message}", (mark or composer).line + 1) from None
    except (ValueError, OverflowError):  # PyYAML lets these out, as for the escape "\UFFFFFFFF"
        message = "not valid YAML: an escape or a directive is out of range"
        raise UnreadableError(message, composer.line + 1) from None
    if root is None:
        raise UnreadableError("the file is empty; a spec needs at least a duty", 1)
    return root


def _explain(error: yaml.MarkedYAMLError) -> tuple[str, Any]:
    said = ", ".join(filter(None, (error.context, error.problem)))
    for slips, mark in (_UNFINISHED, error.context_mark), (_MISPLACED, error.problem_mark):
        for theirs, ours in slips.items():
            if theirs in said:
                return ours, mark
    return _SPECIAL_SIGN, error.problem_mark


class _Composer(yaml.BaseLoader):
    """Composes nodes, never objects. It notes tags, and stops before a file gets costly."""

    def __init__(self, text: str, problems: list[Problem]) -> None:
        super().__init__(text)
        self.problems = problems
        self.depth = self.count = 0

    def compose_node(self, parent: yaml.Node | None, index: int) -> yaml.Node | None:
        event: Any = self.peek_event()  # type: ignore[no-untyped-call]
        line = event.start_mark.line + 1
        if tag := getattr(event, "tag", None):
            self.problems.append(Problem("", f"YAML tags are not allowed, got {quote(tag)}", line))
        if len(getattr(event, "value", "")) > LONGEST_VALUE:
            message = f"{quote(event.value)} is over the limit of {LONGEST_VALUE} characters"
            raise LimitError(message, line)
        self.count += 1
        enforce_limits(self.depth, self.count, line)
        self.depth += 1
        node = super().compose_node(parent, index)
        self.depth -= 1
        return node

    def fetch_plain(self: Any) -> None:
        """Where a key may begin, read `power:15kW` as a key and its value. YAML sees one word."""
        key = self.allow_simple_key and _KEY_WITHOUT_SPACE.match(self.buffer, self.pointer)
        if not key:
            super().fetch_plain()
            return
        self.save_possible_simple_key()
        start = self.get_mark()
        self.forward(len(key[0]))
        self.tokens.append(yaml.ScalarToken(key[0], True, start, self.get_mark()))
        self.fetch_value()
