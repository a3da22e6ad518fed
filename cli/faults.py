"""Faults of the machine, and signals: each gets its message and its exit status."""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from .console import Status, fail, fail_to_write, tell

# What slim Linux images lack, and its package on Debian and on Fedora.
_PACKAGES = {
    "libGL.so": ("libgl1", "mesa-libGL"),
    "libXrender.so": ("libxrender1", "libXrender"),
    "libX11.so": ("libx11-6", "libX11"),
    "libexpat.so": ("libexpat1", "expat"),
}


@contextmanager
def machine_faults(outcome: str) -> Iterator[None]:
    """`outcome` begins the message, as "Nothing was written" does."""
    try:
        yield
    except ImportError as error:
        fail(Status.MACHINE, f"{outcome}: a library cannot be loaded: {error}{_remedy(error)}")
    except MemoryError:
        fail(Status.MACHINE, f"{outcome}: there is too little memory")
    except RuntimeError as error:  # a `KernelError`, or a library's own
        fail(Status.MACHINE, f"{outcome}: {error}")


@contextmanager
def writing(name: object) -> Iterator[None]:
    """Report whatever stops a file or a folder from being written."""
    from ..design.numerics import RangeError

    try:
        with machine_faults("Nothing was written"):
            yield
    except RangeError as error:
        fail(Status.BAD_INPUT, f"Nothing was written: {error}")
    except OSError as error:
        fail_to_write(name, error)


def _remedy(error: ImportError) -> str:
    for library, (debian, fedora) in _PACKAGES.items():
        if library in str(error):
            return f"\nInstall it: apt install {debian} (Debian, Ubuntu), or dnf install {fedora}"
    return ""


@contextmanager
def orderly_end() -> Iterator[None]:
    """Let a signal unwind the command, so that it clears up, and report output that was lost."""
    for ending in (each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP")):
        if signal.getsignal(ending) != signal.SIG_IGN:  # as under nohup
            signal.signal(ending, lambda number, frame: sys.exit(128 + number))
    try:
        try:
            yield
        finally:
            if sys.stdout:
                sys.stdout.flush()
    except OSError as error:
        with suppress(OSError):
            tell(f"{error.filename or 'standard output'}: {error.strerror or error}")
        os._exit(Status.MACHINE)  # or the interpreter would try that output again
