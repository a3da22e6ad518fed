"""Names what the CAD kernel is doing, for when it fails. Importing this does not load it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# Told each task before it starts: after a crash there is nobody left to ask.
watcher: ContextVar[Callable[[str], None]] = ContextVar("watcher", default=lambda task: None)


class KernelError(RuntimeError):
    """The CAD kernel failed. The message names the part or the file."""


@contextmanager
def kernel_work(task: str) -> Iterator[None]:
    """Turn whatever the kernel raises into a `KernelError` that names the task."""
    watcher.get()(task)
    try:
        yield
    except (OSError, MemoryError):
        raise
    except Exception as error:  # the kernel's exceptions share no base class but this
        raise KernelError(f"the CAD kernel could not {task}: {error!r}") from error
