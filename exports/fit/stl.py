"""STL, binary or text. It is read in batches, and whole or not at all."""

import mmap
import re
from itertools import islice
from pathlib import Path

import numpy as np

from ...specs.errors import quote
from .limits import MOST_PARTS, refuse_above
from .model import FitError, Model, Piece, Points, bounds_of, mapped

_HEADER = 84  # bytes; the last four count the triangles
_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_BATCH = 50_000  # triangles
_MANY_SOLIDS = 1000  # then all are counted, which is far quicker than reading them
_NOT_TEXT = re.compile(rb"[\x00-\x08\x0e-\x19]")

_SOLID = re.compile(
    rb"(?:\xef\xbb\xbf)?\s*+solid([^\r\n]{0,999}?)(?=[\r\n]|\sfacet\s+normal|\Z)", re.I
)
_FACET = re.compile(
    rb"\s*+facet(?:\s++(?!outer)\S++){0,4}\s++outer\s++loop"
    + rb"\s++vertex\s++(\S{1,400}+)\s++(\S{1,400}+)\s++(\S{1,400}+)" * 3
    + rb"\s++end\s?loop\s++end\s?facet",
    re.I,
)
# The name runs to the end of the line, and must not swallow the facets of a next solid.
_END_SOLID = re.compile(rb"\s*+end\s?solid(?![^\r\n]*\sendfacet)([^\r\n]*+)", re.I)
_ANY_END_SOLID = re.compile(rb"end\s?solid", re.I)
_BLANK = re.compile(rb"[\s\x00\x1a]*+")


def read(path: Path) -> Model:
    with mapped(path) as data:
        length, count = len(data), int.from_bytes(data[_HEADER - 4 : _HEADER], "little")
        spare = length - _HEADER - count * _RECORD.itemsize
        # The first word decides nothing: many programs begin a binary file with "solid" too.
        if 0 <= spare < _RECORD.itemsize:
            # A copy that broke off may have its full length, set aside and never filled.
            if count and not any(data[length - spare - _RECORD.itemsize :]):
                raise FitError("is cut off or damaged: it ends in zeros instead of triangles")
            return Model([_piece("", _binary_bounds(path, count))] if count else [])
        # What is left of a binary file's header looks like text.
        if not _NOT_TEXT.search(data[: 2 * _HEADER]) and (length >= _HEADER or _SOLID.match(data)):
            return Model(_text_solids(data))
    if length < _HEADER:
        raise FitError(f"is cut off, or is no STL file: it has only {length} bytes")
    cause = "is cut off" if spare < 0 else "is damaged"
    held = (length - _HEADER) // _RECORD.itemsize
    raise FitError(
        f"{cause}, or is no STL file: its header counts {count:,} triangles, and it holds {held:,}"
    )


def _piece(name: str, batches: list[Points]) -> Piece:
    bounds = bounds_of(batches)
    if not np.isfinite(bounds).all():
        raise FitError("is damaged: a coordinate is NaN or infinite")
    return Piece((name,), lambda: bounds)


def _binary_bounds(path: Path, count: int) -> list[Points]:
    with path.open("rb") as stream, np.errstate(invalid="ignore"):
        stream.seek(_HEADER)
        sizes = (min(_BATCH, count - done) for done in range(0, count, _BATCH))
        return [bounds_of(np.fromfile(stream, _RECORD, size)["corners"]) for size in sizes]


def _text_solids(data: mmap.mmap) -> list[Piece]:
    if not _SOLID.match(data):
        raise FitError("is no STL file: it is text, and does not begin with 'solid'")
    pieces: list[Piece] = []
    position = solids = 0
    while not _BLANK.fullmatch(data, position):
        if not (start := _SOLID.match(data, position)):
            raise _broken(data, position, "'solid'")
        if (solids := solids + 1) == _MANY_SOLIDS:
            ends = islice(_ANY_END_SOLID.finditer(data), MOST_PARTS + 1)
            refuse_above(MOST_PARTS, sum(1 for _ in ends), "or more solids")
        batches, position = _facets(data, start.end())
        if not (end := _END_SOLID.match(data, position)):
            raise _broken(data, position, "a facet with three vertices")
        position = end.end()
        name, closing = start[1].strip(), end[1].strip()
        if position == len(data) and closing not in (b"", name) and name.startswith(closing):
            raise FitError("is cut off: it ends within the name after 'endsolid'")
        if batches:
            pieces.append(_piece(name.decode(errors="replace").strip('"'), batches))
    return pieces


def _facets(data: mmap.mmap, position: int) -> tuple[list[Points], int]:
    """Return the bounds of each batch in a run of facets, and where the run ends."""
    batches: list[Points] = []
    while True:
        words: list[bytes] = []
        while len(words) < 9 * _BATCH and (facet := _FACET.match(data, position)):
            words += facet.groups()
            position = facet.end()
        if not words:
            return batches, position
        batches.append(bounds_of(np.fromiter(map(_number, words), float)))


def _number(word: bytes) -> float:
    try:
        return float(word)
    except ValueError:
        got = quote(word.decode(errors="replace"))
        raise FitError(f"is damaged: expected a coordinate, got {got}") from None


def _broken(data: mmap.mmap, position: int, expected: str) -> FitError:
    if blank := _BLANK.match(data, position):
        position = blank.end()
    step = 1 << 20
    blocks = (data[start : min(start + step, position)] for start in range(0, position, step))
    line = 1 + sum(block.count(b"\n") for block in blocks)
    if _ANY_END_SOLID.search(data, position):
        return FitError(f"is damaged: expected {expected} at line {line}")
    return FitError(f"is cut off: from line {line} on there is no whole facet and no 'endsolid'")
