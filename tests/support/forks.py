"""A copy of this process, for a test that kills it."""

import multiprocessing
import time

from .builds import TIMEOUT


def forked(function, *arguments):
    """Return the process, started."""
    process = multiprocessing.get_context("fork").Process(target=function, args=arguments)
    process.start()
    return process


def status_of(process):
    process.join(TIMEOUT)
    return process.exitcode


def wait_until(holds):
    deadline = time.monotonic() + TIMEOUT
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.01)
