"""Messages and progress on standard error, and the exit statuses."""

import errno
import io
import shutil
import sys
from enum import IntEnum
from typing import NoReturn

import typer

_WRONG_PATH = (errno.EEXIST, errno.ENOENT, errno.EISDIR, errno.ENOTDIR, errno.ENAMETOOLONG)


class Status(IntEnum):
    DONE = 0
    CHECK_FAILS = 1
    BAD_INPUT = 2
    MACHINE = 3


def prepare_streams() -> None:
    """A name that the terminal's encoding lacks is escaped, and does not end the run."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def tell(message: str) -> None:
    """Unlike progress, it stays on the screen."""
    clear_progress()
    print(message, file=sys.stderr)


def fail(status: Status, message: str) -> NoReturn:
    tell(message)
    raise typer.Exit(status)


def fail_to_write(name: object, error: OSError) -> NoReturn:
    status = Status.BAD_INPUT if error.errno in _WRONG_PATH else Status.MACHINE
    fail(status, f"{name}: cannot be written: {error.strerror or error}")


def progress(message: str) -> None:
    """On a terminal, each message replaces the last."""
    if sys.stderr.isatty():
        clear_progress()
        print(
            message[: shutil.get_terminal_size().columns - 1], end="", file=sys.stderr, flush=True
        )
    else:
        print(message, file=sys.stderr, flush=True)


def clear_progress() -> None:
    if sys.stderr.isatty():
        blank = " " * (shutil.get_terminal_size().columns - 1)
        print(f"\r{blank}\r", end="", file=sys.stderr, flush=True)
