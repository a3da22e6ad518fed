"""Replaces one set of files by another, in moves that a journal can take back."""

import errno
import json
import os
from collections.abc import Iterator, Sequence, Set
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from .drafts import flush
from .manifest import RESULT_FILE, digest, recorded


class Move(NamedTuple):
    source: Path
    target: Path

    def rebased(self, old: Path, new: Path) -> "Move":
        """Return the same move, for when a folder is in another place."""
        return Move(*(new / at.relative_to(old) if old in at.parents else at for at in self))


def planned(new: Path, folder: Path, discard: Path) -> list[Move]:
    """All the old files leave before a new one comes, and no result lists a set in part.

    A file in the way that is not as a build left it is the user's, and is only renamed.
    """
    before, after = recorded(folder), recorded(new)
    for name in after:
        _refuse_obstacles(folder, name)
    leaving = []
    for name in _present(folder, sorted(before | after, key=_result_first)):
        path = folder / name
        known = {files[name] for files in (before, after) if name in files}
        is_trusted = name in before and before[name] is None
        is_ours = path.is_file() and not path.is_symlink() and (is_trusted or digest(path) in known)
        leaving.append(Move(path, discard / name if is_ours else spare_name(path)))
    coming = sorted(after, key=_result_first, reverse=True)
    return [*leaving, *(Move(new / name, folder / name) for name in coming)]


def spare_name(path: Path) -> Path:
    """Return a free name that no program will take for a part."""
    names = (f"{path.name}.bak{number if number > 1 else ''}" for number in count(1))
    return next(spare for name in names if not os.path.lexists(spare := path.with_name(name)))


def _result_first(name: str) -> tuple[bool, str]:
    return name != RESULT_FILE, name


def _present(folder: Path, names: Sequence[str]) -> Iterator[str]:
    """Where letter case does not count, two names may be one file."""
    seen = set()
    for name in names:
        if os.path.lexists(folder / name) and not (folder / name).is_dir():
            identity = name.casefold(), (folder / name).lstat().st_ino
            if identity not in seen:
                seen.add(identity)
                yield name


def _refuse_obstacles(folder: Path, name: str) -> None:
    if os.path.lexists(parent := (folder / name).parent) and not parent.is_dir():
        raise in_the_way(errno.ENOTDIR, parent)
    if (folder / name).is_dir():
        raise in_the_way(errno.EISDIR, folder / name)


def in_the_way(code: int, path: Path) -> OSError:
    return OSError(code, f"{os.strerror(code)}: {path.name}", str(path))


def carry_out(moves: Sequence[Move], folder: Path, journal: Path) -> None:
    """Make every move or none. Until the journal is deleted, `take_back` can undo them."""
    # Relative, for a project that is moved before its next build.
    entries = [
        [*(os.path.relpath(path, journal.parent) for path in move), _signature(move.source)]
        for move in moves
    ]
    journal.write_text(json.dumps(entries), encoding="utf-8")
    flush(journal)
    try:
        for move in moves:
            _move(*move)
    except BaseException:
        take_back(journal, folder)
        raise
    _remove_emptied({move.source.parent for move in moves}, folder)


def take_back(journal: Path, folder: Path) -> None:
    """Undo such moves as were made, but leave a file that has changed since."""
    try:
        entries = json.loads(journal.read_bytes())
    except (FileNotFoundError, ValueError):  # unfinished, so nothing has moved
        return
    emptied = set()
    for *names, signature in reversed(entries):
        source, target = (Path(os.path.normpath(journal.parent / name)) for name in names)
        emptied.add(target.parent)
        if _signature(target) == signature and not os.path.lexists(source):
            _move(target, source)
    _remove_emptied(emptied, folder)
    journal.unlink()


def _signature(path: Path) -> list[int] | None:
    if not os.path.lexists(path):
        return None
    status = path.lstat()
    return [status.st_size, status.st_mtime_ns]


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    source.rename(target)


def _remove_emptied(folders: Set[Path], inside: Path) -> None:
    for folder in folders:
        if inside in folder.parents:
            with suppress(OSError):
                folder.rmdir()
