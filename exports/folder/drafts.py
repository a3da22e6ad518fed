"""One file, written beside its place and then moved there."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def drafted(path: Path) -> Iterator[Path]:
    """Yield the path of a draft, which takes the place of `path` only if the block ends well."""
    path = Path(os.path.realpath(path))
    with tempfile.TemporaryDirectory(prefix=".gearwright-", dir=path.parent) as scratch:
        yield (draft := Path(scratch, path.name))
        flush(draft)
        draft.replace(path)


def replace_file(path: Path, text: str) -> None:
    """Write one file whole, or leave it as it was."""
    with drafted(path) as draft:
        draft.write_text(text, encoding="utf-8")


def flush(path: Path) -> None:
    """Put a file on the disk before it replaces another. Some disks report being full only now."""
    with path.open("rb+") as stream:
        os.fsync(stream.fileno())
