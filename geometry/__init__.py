"""Dimensions in, solids out. Nothing here decides a size or reads a table."""

from typing import TYPE_CHECKING

from ..design import Design
from .faults import KernelError

if TYPE_CHECKING:
    import cadquery as cq

__all__ = ["KernelError", "assemble"]


def assemble(design: Design) -> "cq.Assembly":
    """Return the named, coloured parts in place: mm, z up, shafts along x, the input at −x.

    Raises `NoDesignError` where no design met the spec, and `KernelError` if a solid fails.
    """
    # Only now, so that a process that oversees the CAD kernel need not load it.
    from .assembly import assembly_of
    from .solids import part_solid

    parts = design.dimensioned().parts
    return assembly_of(parts, {part.name: part_solid(part) for part in parts})
