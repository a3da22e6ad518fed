"""Starts and ends the processes that do jobs, and is their main loop."""

import ctypes
import multiprocessing
import os
import pickle
import signal
import sys
import threading
import traceback
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from importlib import import_module
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from types import ModuleType
from typing import Any

from ...geometry.faults import watcher
from ..signals import uninterrupted

_PR_SET_PDEATHSIG = 1
_LAST_WORDS = 2.0  # s that a process may take to end by itself, once its pipe has closed
_starting = threading.Lock()


@dataclass(frozen=True, eq=False)
class Process:
    """Sends ("task", text) as the kernel begins each, then ("value", …) or ("error", …)."""

    process: BaseProcess
    connection: Connection

    def end(self, wait: float = _LAST_WORDS) -> int:
        """Return its exit status."""
        self.process.join(wait)
        self.process.kill()
        self.process.join()
        self.connection.close()
        return self.process.exitcode or 0


def can_fork() -> bool:
    """macOS's libraries do not survive a fork, nor do the locks of other threads."""
    return sys.platform == "linux" and threading.active_count() == 1


@contextmanager
def started(count: int, modules: Sequence[str]) -> Iterator[list[Process]]:
    """Forked processes share the modules, which are then loaded once. Others load their own."""
    if forks := can_fork():
        with uninterrupted():  # the kernel would report an interrupt as a failure to load
            for module in modules:
                import_module(module)
    with ExitStack() as stack:
        processes = []
        prepared = _without_kernel_threads() if forks else _without_main_module()
        with uninterrupted(), _starting, prepared:  # the hooks of a fork swallow an interrupt too
            for _ in range(count):
                processes.append(_start(multiprocessing.get_context("fork" if forks else "spawn")))
                stack.callback(processes[-1].end, 0)
        yield processes


def _start(context: Any) -> Process:
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(theirs, os.getpid()), daemon=True)
    # A caller's own pool is of daemons, which may have no children lest they be orphaned.
    caller = multiprocessing.current_process()
    was_daemon, caller.daemon = caller.daemon, False
    try:
        process.start()
    finally:
        caller.daemon = was_daemon
        theirs.close()
    return Process(process, ours)


@contextmanager
def _without_kernel_threads() -> Iterator[None]:
    """A fork would wait for ever on threads that it has not inherited."""
    if "OCP" not in sys.modules:
        yield
        return
    from OCP.OSD import OSD_ThreadPool

    pool = OSD_ThreadPool.DefaultPool_s()
    threads = pool.NbThreads()
    pool.Init(1)
    try:
        yield
    finally:
        pool.Init(threads)


@contextmanager
def _without_main_module() -> Iterator[None]:
    """A new interpreter would run the caller's script again, export and all."""
    main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main


def _serve(connection: Connection, parent: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what an interrupt means
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if sys.platform == "linux":  # elsewhere an orphan ends when its job does
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
        if os.getppid() != parent:
            return
    watcher.set(lambda task: connection.send(("task", task)))
    with suppress(EOFError, ConnectionError):
        while True:
            connection.send_bytes(_outcome(connection.recv_bytes()))


def _outcome(call: bytes) -> bytes:
    try:
        return pickle.dumps(("value", pickle.loads(call)()), pickle.HIGHEST_PROTOCOL)
    except BaseException as error:
        return pickle.dumps(("error", _portable(error)))


def _portable(error: BaseException) -> BaseException:
    """Return an error that survives the pipe, with the traceback that would not as a note."""
    try:
        copy: BaseException = pickle.loads(pickle.dumps(error))
    except Exception:
        copy = RuntimeError(repr(error))
    copy.add_note("".join(traceback.format_exception(error)))
    return copy
