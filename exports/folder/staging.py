"""The scratch folder of a build, and the step from the old set of files to the new."""

import errno
import hashlib
import os
import secrets
import shutil
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from pathlib import Path

from ..signals import uninterrupted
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
        _clear(scratch, folder, warn)  # what a build that was killed has left
        try:
            yield (new := _new_folder(scratch, folder))
            for name in files_in(new):
                flush(new / name)
            with uninterrupted():
                _commit(new, folder, scratch, warn)
        finally:
            _clear(scratch, folder, warn)


def _new_folder(scratch: Path, folder: Path) -> Path:
    """It starts inside the folder, so that its files get the group and the rights given there."""
    scratch.mkdir(exist_ok=True)
    name = _PREFIX + secrets.token_hex(4)  # the workers of a killed build may still write to theirs
    with uninterrupted():
        (new := (folder if folder.exists() else scratch) / name).mkdir()
        return new.replace(scratch / name) if new.parent == folder else new


def _commit(new: Path, folder: Path, scratch: Path, warn: Tell) -> None:
    if not folder.exists():
        new.rename(folder)
        return
    moves = planned(new, folder, scratch / _OLD)
    # Seen from elsewhere, a link in the place of a subfolder might lead nowhere.
    is_linked = any(path.parent.is_symlink() for move in moves for path in move)
    with nullcontext(folder) if is_linked else out_of_sight(folder, scratch / _ASIDE) as place:
        there = [move.rebased(folder, place) for move in moves]
        carry_out(there, place, scratch / _JOURNAL)
    (scratch / _JOURNAL).unlink()
    for source, target in moves:
        if source.parent == target.parent:
            name = source.relative_to(folder).as_posix()
            warn(f"{name} is not as a build left it, so it is kept as {target.name}")


def _clear(scratch: Path, folder: Path, warn: Tell) -> None:
    with uninterrupted():
        take_back(scratch / _JOURNAL, folder)
        spares = dissolve(scratch / _ASIDE, folder)
        shutil.rmtree(scratch, ignore_errors=True)
    for name in spares:
        warn(f"{name} is the older form of a file that was saved during a build")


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
