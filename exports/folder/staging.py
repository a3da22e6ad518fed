"""The scratch folder of a build, and the step from the old set of files to the new."""

import errno
import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from .drafts import flush
from .manifest import files_in
from .moves import carry_out, in_the_way, planned, take_back
from .stand_in import dissolve, out_of_sight

_PREFIX = ".gearwright-"
_JOURNAL, _ASIDE, _OLD = "journal.json", "aside", "old"  # in the scratch folder

Tell = Callable[[str], None]


@contextmanager
def staged(folder: Path, progress: Tell, warn: Tell) -> Iterator[Path]:
    """Yield an empty folder, whose files replace the last build's only if the block ends well."""
    folder = Path(os.path.realpath(folder))
    with _parents_of(folder), _locked(_scratch_of(folder), progress) as scratch:
        _clear(scratch, folder)  # what a build that was killed has left
        try:
            scratch.mkdir(exist_ok=True)
            # A new name each time, since the workers of a killed build may still be writing.
            (new := Path(tempfile.mkdtemp(dir=scratch), "new")).mkdir()
            yield new
            kept = _commit(new, folder, scratch)
        finally:
            _clear(scratch, folder)
    for path, spare in kept:
        warn(f"{path} is not as a build left it, so it is kept as {spare}")


def _commit(new: Path, folder: Path, scratch: Path) -> list[tuple[str, str]]:
    """Return the old and new names of the user's files that were in the way."""
    for name in files_in(new):
        flush(new / name)
    if not folder.exists():
        new.rename(folder)
        return []
    with out_of_sight(folder, scratch / _ASIDE) as place:
        moves = planned(new, place, scratch / _OLD)
        carry_out(moves, place, scratch / _JOURNAL)
    (scratch / _JOURNAL).unlink()
    renamed = (move for move in moves if move.source.parent == move.target.parent)
    return [(source.relative_to(place).as_posix(), target.name) for source, target in renamed]


def _clear(scratch: Path, folder: Path) -> None:
    take_back(scratch / _JOURNAL, folder)
    dissolve(scratch / _ASIDE, folder)
    # This first: without the others, its files would seem to be the last of their kind.
    shutil.rmtree(scratch / _ASIDE, ignore_errors=True)
    shutil.rmtree(scratch, ignore_errors=True)


@contextmanager
def _parents_of(folder: Path) -> Iterator[None]:
    """Make the missing ones, and remove them again if they stay empty."""
    existing = next(path for path in (folder, *folder.parents) if path.exists())
    if not existing.is_dir():
        raise in_the_way(errno.ENOTDIR, existing)
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        yield
    finally:
        for parent in folder.parents:
            if existing in parent.parents:
                with suppress(OSError):
                    parent.rmdir()


def _scratch_of(folder: Path) -> Path:
    """Beside the folder if files can move from there, which they cannot into a mount point."""
    name = _PREFIX + hashlib.sha256(os.fsencode(folder.name)).hexdigest()[:12]
    if not folder.exists():
        return folder.parent / name
    with tempfile.TemporaryFile(dir=folder):  # a folder that cannot be written fails now
        pass
    try:
        # Linux compares the mounts of the two before it looks for the file.
        (folder / f"{name}.absent").rename(folder.parent / f"{name}.absent")
    except OSError as error:
        if error.errno == errno.EXDEV:
            return folder / name
    is_apart = os.path.ismount(folder) or not os.access(folder.parent, os.W_OK)
    return (folder if is_apart else folder.parent) / name


@contextmanager
def _locked(scratch: Path, progress: Tell) -> Iterator[Path]:
    """One build at a time writes to a folder. The system frees the lock of one that dies."""
    from filelock import FileLock, Timeout

    lock = FileLock(path := scratch.with_name(f"{scratch.name}.lock"))
    with ExitStack() as stack:
        try:
            stack.enter_context(lock.acquire(timeout=0))
        except Timeout:
            progress("Waiting for another build of this folder")
            stack.enter_context(lock.acquire())
        try:
            yield scratch
        finally:
            with suppress(OSError):  # Windows refuses, and there the release removes it
                path.unlink()
