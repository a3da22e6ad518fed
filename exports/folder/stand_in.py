"""Keeps a folder's changes out of sight until they are complete.

No system replaces many files in one step, but Linux and macOS exchange two folders in one. So a
twin, made of hard links, stands in while the folder is changed elsewhere. The folder itself then
returns, and with it its owner, its rights, and any shell that is open in it.
"""

import ctypes
import errno
import os
import shutil
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .moves import spare_name

MOST_ENTRIES = 5000  # a larger folder is a home or a project, which must not leave its place
_AT_FDCWD = -100
_EXCHANGE = 2  # RENAME_EXCHANGE on Linux, RENAME_SWAP on macOS


@contextmanager
def out_of_sight(folder: Path, aside: Path) -> Iterator[Path]:
    """Yield where the folder can be changed: at `aside`, or failing that where it is."""
    identity = folder.stat()
    try:
        if sys.platform != "win32" and folder not in aside.parents:
            with suppress(OSError):
                _make_twin(folder, aside)
                exchange(folder, aside)
        yield folder if os.path.samestat(identity, folder.stat()) else aside
    finally:
        if not os.path.samestat(identity, folder.stat()):
            exchange(folder, aside)


def exchange(first: Path, second: Path) -> None:
    """Swap two folders in one step, or raise `OSError`."""
    names = os.fsencode(first), os.fsencode(second)
    library = ctypes.CDLL(None, use_errno=True)
    if rename := getattr(library, "renameat2", None):
        failed = rename(_AT_FDCWD, names[0], _AT_FDCWD, names[1], _EXCHANGE)
    elif rename := getattr(library, "renamex_np", None):
        failed = rename(*names, _EXCHANGE)
    else:
        raise OSError(errno.ENOSYS, "this system cannot exchange folders")
    if failed:
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()), str(first))


def _make_twin(folder: Path, twin: Path) -> None:
    entries = 0

    def counted(parent: str, names: list[str]) -> list[str]:
        nonlocal entries
        if (entries := entries + len(names)) > MOST_ENTRIES:
            raise OSError(errno.EFBIG, "too many files for a twin")
        return []

    shutil.copytree(folder, twin, symlinks=True, ignore=counted, copy_function=os.link)


def dissolve(aside: Path, folder: Path) -> list[str]:
    """Remove the twin, or the folder that a kill left aside. A file with no other name returns.

    Where its name is taken, the older of the two is renamed. Return those new names.
    """
    spares = []
    for parent, _, names in os.walk(aside):
        with suppress(OSError):
            os.chmod(parent, stat.S_IRWXU)  # the twin of a read-only folder is so too
        for path in (Path(parent, name) for name in names):
            if not path.is_symlink() and path.lstat().st_nlink == 1:
                spares += _bring_back(path, folder / path.relative_to(aside))
    shutil.rmtree(aside, ignore_errors=True)
    return [spare.relative_to(folder).as_posix() for spare in spares]


def _bring_back(path: Path, home: Path) -> list[Path]:
    home.parent.mkdir(parents=True, exist_ok=True)
    if not os.path.lexists(home):
        path.rename(home)
        return []
    older, newer = sorted((path, home), key=lambda each: each.lstat().st_mtime_ns)
    spare = older.rename(spare_name(home))
    newer.rename(home)
    return [spare]
