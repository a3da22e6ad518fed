"""The list of a build's files, by which the next one tells them from the user's."""

import hashlib
import json
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any

RESULT_FILE = "design.json"


def manifest(folder: Path) -> dict[str, Any]:
    """Return the keys of the result that list all else that was written with it."""
    names = files_in(folder)
    return {"files": names, "sha256": {name: digest(folder / name) for name in names}}


def files_in(folder: Path) -> list[str]:
    files = (path for path in folder.rglob("*") if path.is_file())
    return sorted(path.relative_to(folder).as_posix() for path in files)


def digest(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def recorded(folder: Path) -> dict[str, str | None]:
    """Return the files of the build in a folder, each with its digest where that is known."""
    try:
        result = json.loads((folder / RESULT_FILE).read_bytes())
        if not (result["format"] and result["kind"]):
            return {}
        digests = result.get("sha256")
        names = [name for name in result["files"] if _stays_inside(name)]
        listed = {name: None if digests is None else digests.get(name, "") for name in names}
    except (OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return {}
    return {RESULT_FILE: None} | listed


def _stays_inside(name: str) -> bool:
    """
    >>> [_stays_inside(name) for name in ("stl/a.stl", "../a", "/a", "C:a", "..\\\\a", "./a")]
    [True, False, False, False, False, False]
    """
    path = PureWindowsPath(name)  # which knows the separators of both systems
    return not path.anchor and ".." not in path.parts and name == str(PurePosixPath(name))
