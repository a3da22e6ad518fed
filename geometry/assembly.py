"""Puts every part in its place."""

from collections.abc import Iterable, Mapping

import cadquery as cq

from ..design.parts import Part, Placement
from .colours import COLOURS


def location(placement: Placement) -> cq.Location:
    return cq.Location(cq.Plane(placement.origin, placement.reference, placement.axis))


def assembly_of(parts: Iterable[Part], solids: Mapping[str, cq.Solid]) -> cq.Assembly:
    assembly = cq.Assembly(name="assembly")
    for part in parts:
        colour = cq.Color(*COLOURS[part.kind])
        for name, placement in zip(part.instance_names, part.placements, strict=True):
            assembly.add(solids[part.name], name=name, loc=location(placement), color=colour)
    return assembly
