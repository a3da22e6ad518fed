"""Hands out jobs, and watches the processes that do them.

The standard pools cannot tell which job crashed, nor end one that hangs.
"""

import os
import pickle
import signal
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from multiprocessing.connection import wait
from typing import Any, Generic, ParamSpec, TypeVar

from ...geometry.faults import KernelError
from .process import Process, started

_TIMEOUT_SETTING = "GEARWRIGHT_TIMEOUT"
_TIMEOUT = 120.0  # s, for one step of a job
_TICK = 0.25  # s

Arguments = ParamSpec("Arguments")
Value = TypeVar("Value")


@dataclass(frozen=True, eq=False)
class Job(Generic[Value]):
    title: str  # as progress is told: "Writing the report"
    call: Callable[[], Value]


@dataclass
class _Shift:
    """A job in progress."""

    job: Job[Any]
    task: str = ""  # the last that the kernel began
    seconds: float = 0.0  # since then

    def failure(self, what: str, advice: str = "") -> KernelError:
        if self.task:
            return KernelError(f"the CAD kernel {what} as it tried to {self.task}{advice}")
        title = self.job.title
        return KernelError(f"a process {what} while {title[0].lower()}{title[1:]}{advice}")


class Workers:
    """Jobs start in the order of their submission, while a result is awaited."""

    def __init__(
        self, processes: Sequence[Process], progress: Callable[[str], None], timeout: float
    ) -> None:
        self._progress, self._timeout = progress, timeout
        self._idle = list(processes)
        self._busy: dict[Process, _Shift] = {}
        self._waiting: deque[Job[Any]] = deque()
        self._results: dict[Job[Any], Any] = {}

    def submit(
        self,
        title: str,
        function: Callable[Arguments, Value],
        *arguments: Arguments.args,
        **keywords: Arguments.kwargs,
    ) -> Job[Value]:
        self._waiting.append(job := Job(title, partial(function, *arguments, **keywords)))
        return job

    def result(self, job: Job[Value]) -> Value:
        """Return what a job returns. What any job raises meanwhile is raised here."""
        while job not in self._results:
            self._step()
        value: Value = self._results[job]
        return value

    def finish(self) -> None:
        while self._waiting or self._busy:
            self._step()

    def _step(self) -> None:
        while self._idle and self._waiting:
            self._start(self._idle.pop(), self._waiting.popleft())
        start = time.monotonic()
        ready = wait([process.connection for process in self._busy], _TICK)
        elapsed = min(time.monotonic() - start, _TICK)  # a suspended build does not hang
        for process, shift in list(self._busy.items()):
            shift.seconds += elapsed
            if process.connection in ready:
                self._listen(process, shift)
            elif shift.seconds > self._timeout:
                advice = f"; on a slow machine, set {_TIMEOUT_SETTING} to more seconds"
                raise shift.failure(f"hung for {self._timeout:g} s", advice)

    def _start(self, process: Process, job: Job[Any]) -> None:
        self._progress(job.title)
        self._busy[process] = _Shift(job)
        with suppress(ConnectionError):  # it has died, as listening will show
            process.connection.send_bytes(pickle.dumps(job.call, pickle.HIGHEST_PROTOCOL))

    def _listen(self, process: Process, shift: _Shift) -> None:
        try:
            kind, content = process.connection.recv()
        except (EOFError, OSError):
            raise shift.failure(_ending(process.end())) from None
        if kind == "error":
            raise content
        if kind == "task":
            shift.task, shift.seconds = content, 0.0
            return
        self._results[self._busy.pop(process).job] = content
        self._idle.append(process)


@contextmanager
def workers(
    most: int = 1,
    modules: Sequence[str] = (),
    progress: Callable[[str], None] = lambda message: None,
    patience: float = 1.0,
) -> Iterator[Workers]:
    """Yield up to a worker for each core. A block that ends well waits for all their jobs.

    `modules` are the slow imports that they all need. `patience` multiplies the time limit.
    """
    timeout = patience * _timeout()
    with started(min(most, os.cpu_count() or 1), modules) as processes:
        yield (pool := Workers(processes, progress, timeout))
        pool.finish()


def _timeout() -> float:
    text = os.environ.get(_TIMEOUT_SETTING) or str(_TIMEOUT)
    with suppress(ValueError):
        if float(text) > 0:
            return float(text)
    raise KernelError(f"{_TIMEOUT_SETTING}: expected a number of seconds above 0, got {text!r}")


def _ending(status: int) -> str:
    """
    >>> _ending(-11), _ending(0xC0000005)
    ('crashed (SIGSEGV)', 'crashed (status 0xc0000005)')
    """
    name = next((each.name for each in signal.Signals if each == -status), f"status {status:#x}")
    return "was killed (is memory short?)" if name == "SIGKILL" else f"crashed ({name})"
