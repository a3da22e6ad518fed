"""From a path to the text of a spec."""

import json
import os
import select
import stat

from .errors import Problem, Source, SpecError

LARGEST_FILE_BYTES = 256 * 1024
_WAIT_FOR_WRITER = 0.5  # s, at a named pipe


def read_text(file: str) -> str:
    """Return the text of a file in UTF-8, UTF-16 or UTF-32, or else in Windows-1252.

    Another code page changes no number: its µ, °, ×, · and – are either the same bytes, or come
    out as letters that no unit has.
    """
    content = _read_bytes(file)
    encoding = json.detect_encoding(content)  # by the byte-order mark or the zeros, as in YAML
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise _refusal(file, f"this is not {encoding.upper()} text: save it as UTF-8") from None
        text = content.decode("cp1252", errors="replace")
    if "\0" in text:
        raise _refusal(file, "expected YAML text, got binary data")
    return text


def _read_bytes(file: str) -> bytes:
    try:
        with open(file, "rb", opener=_open) as stream:
            content = stream.read(LARGEST_FILE_BYTES + 1)
    except IsADirectoryError:
        raise _refusal(file, "expected a YAML file, got a folder") from None
    except OSError as error:
        raise _refusal(file, f"cannot read the file: {error.strerror}") from None
    except ValueError:
        raise _refusal(file, "this is not a valid file name") from None
    if len(content) > LARGEST_FILE_BYTES:
        raise _refusal(file, f"the file is over the limit of {LARGEST_FILE_BYTES // 1024} KiB")
    return content


def _open(file: str, flags: int) -> int:
    """A pipe that nothing writes to reads as empty, where opening it would wait for ever."""
    if os.name != "posix" or not stat.S_ISFIFO(os.stat(file).st_mode):
        return os.open(file, flags)
    descriptor = os.open(file, flags | os.O_NONBLOCK)
    select.select([descriptor], [], [], _WAIT_FOR_WRITER)
    os.set_blocking(descriptor, True)
    return descriptor


def _refusal(file: str, message: str) -> SpecError:
    return Source(file).error([Problem("", message)])
