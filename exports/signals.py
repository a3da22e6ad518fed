"""Holds back the signals that end a program, where they would be lost or would do harm."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_ENDINGS = [each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP")]


@contextmanager
def uninterrupted() -> Iterator[None]:
    """A signal that comes during the block takes effect at its end."""
    held: list[int] = []
    is_main = threading.current_thread() is threading.main_thread()  # no other gets signals
    endings = [each for each in _ENDINGS if is_main and signal.getsignal(each) is not None]
    handlers = {at: signal.signal(at, lambda number, frame: held.append(number)) for at in endings}
    try:
        yield
    finally:
        for ending, handler in handlers.items():
            signal.signal(ending, handler)
        for number in held:
            signal.raise_signal(number)
