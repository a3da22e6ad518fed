"""Measures any STEP, STL or 3MF file, and sets it against a box."""

import stat
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from ...specs.errors import list_words, quote
from ..workers import workers
from .limits import MOST_BYTES, refuse_above
from .measuring import Measurement, measured
from .model import FitError, Model

# A reader is imported when it is needed, so that a mesh never waits for the CAD kernel.
_READERS = {".step": "step", ".stp": "step", ".stl": "stl", ".3mf": "three_mf"}
_SLOW_BYTES = 10_000_000  # for each so many of STEP, the kernel gets its time limit again
_SIGNATURES = {
    b"ISO-10303-21": ("step", "STEP data"),
    b"PK\x03\x04": ("three_mf", "a zip archive, as a 3MF file does"),
    b"solid": ("stl", "STL data"),
    b"\x1f\x8b\x08": (None, "gzip data"),
    b"version https://git-lfs": (None, "a Git LFS pointer"),
}


def measure(path: Path, ignore: Sequence[str] = (), units: str | None = None) -> Measurement:
    """Return the size of all that a file holds, but for the parts ignored, or raise `FitError`."""
    try:
        if _READERS.get(path.suffix.lower()) != "step":
            return _measure(path, ignore, units)
        with workers(patience=1 + path.stat().st_size / _SLOW_BYTES) as pool:
            return pool.result(pool.submit("Measuring it", _measure, path, ignore, units))
    except OSError as error:
        raise FitError(f"cannot be read: {error.strerror or error}") from error


def _measure(path: Path, ignore: Sequence[str], units: str | None) -> Measurement:
    return measured(_read(path), ignore, units)


def _read(path: Path) -> Model:
    status = path.stat()
    if not stat.S_ISREG(status.st_mode):  # opening a pipe would wait for ever
        raise FitError("is a folder" if stat.S_ISDIR(status.st_mode) else "is no ordinary file")
    if (reader := _READERS.get(path.suffix.lower())) is None:
        expected = list_words(list(_READERS))
        raise FitError(f"expected a name that ends in {expected}, got {quote(path.suffix)}")
    if not status.st_size:
        raise FitError("is empty")
    refuse_above(MOST_BYTES, status.st_size, "bytes")
    try:
        model: Model = import_module(f".{reader}", __name__).read(path)
    except FitError:
        _refuse_other_content(path, reader)  # only now: a binary STL may begin with anything
        raise
    return model


def _refuse_other_content(path: Path, reader: str) -> None:
    with path.open("rb") as stream:
        start = stream.read(100).lstrip()
    for signature, (its_reader, content) in _SIGNATURES.items():
        if start.startswith(signature) and its_reader != reader:
            raise FitError(f"is named {path.suffix}, but holds {content}")
