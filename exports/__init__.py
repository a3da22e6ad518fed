"""Files out, and the checks on meshes."""

import os
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path

from ..design import Design
from .folder import staged
from .formats import chosen_formats
from .signals import uninterrupted

__all__ = ["export"]


def export(
    design: Design,
    folder: str | os.PathLike[str],
    formats: Iterable[str] | str | None = None,
    *,
    progress: Callable[[str], None] = lambda message: None,
    warn: Callable[[str], None] = warnings.warn,
) -> Design:
    """Write a design's files, and return it with the checks on its meshes added.

    A prototype that cannot be printed is left out, and `design.json` says why. `warn` is told of
    each file of the user's that was in the way, and its new name.
    A failure writes nothing: `NoDesignError` where no design met the spec, `KernelError` where the
    CAD kernel fails, crashes or hangs, `OSError` from the disk, `ValueError` for an unknown format.
    """
    chosen = chosen_formats(formats)
    design.dimensioned()
    with staged(Path(folder), progress, warn) as staging:
        # Only now, so that a bad argument is reported without the wait.
        progress("Loading the CAD kernel")
        with uninterrupted():  # trimesh swallows whatever its optional imports raise
            from .writing import write

        return write(design, staging, chosen, progress, named=formats is not None)
