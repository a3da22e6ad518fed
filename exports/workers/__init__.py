"""Runs jobs in other processes: side by side, and where a crash or a hang can be survived."""

from .pool import Job, Workers, workers

__all__ = ["Job", "Workers", "workers"]
