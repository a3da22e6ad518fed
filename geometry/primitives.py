"""The few shapes that every part is made of. A part's axis is z, and lengths are in mm."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeWire

from ..design.housing.outline import Outline
from ..design.shapes.paths import Path, Vertex, along, segments
from ..design.shapes.turned import Corner, profile_path


def point(across: complex, z: float) -> cq.Vector:
    return cq.Vector(across.real, across.imag, z)


def _wire(path: Path, place: Callable[[complex], cq.Vector]) -> cq.Wire:
    edges = [
        cq.Edge.makeThreePointArc(*map(place, (start, along(start, end, sweep, 0.5), end)))
        if sweep
        else cq.Edge.makeLine(place(start), place(end))
        for start, end, sweep in segments(path)
    ]
    return _joined(edges)


def _joined(edges: Iterable[cq.Edge]) -> cq.Wire:
    """One by one: given all at once, the kernel merges their ends in the order of its memory."""
    maker = BRepBuilderAPI_MakeWire()
    for edge in edges:
        maker.Add(edge.wrapped)
    return cq.Wire(maker.Wire())


def revolved(corners: Sequence[Corner]) -> cq.Solid:
    """Return the solid that a closed profile sweeps about z."""
    wire = _wire(profile_path(corners), lambda at: cq.Vector(at.real, 0, at.imag))
    return cq.Solid.revolve(cq.Face.makeFromWires(wire), 360, (0, 0, 0), (0, 0, 1))


def path_prism(path: Path, start: float, end: float) -> cq.Solid:
    return extruded(_wire(path, lambda at: point(at, start)), cq.Vector(0, 0, end - start))


def extruded(wire: cq.Wire, way: cq.Vector) -> cq.Solid:
    return cq.Solid.extrudeLinear(cq.Face.makeFromWires(wire), way)


def prism(points: Iterable[complex], start: float, end: float) -> cq.Solid:
    wire = cq.Wire.makePolygon([point(each, start) for each in points], close=True)
    return extruded(wire, cq.Vector(0, 0, end - start))


def outline_prism(outline: Outline, start: float, end: float) -> cq.Solid:
    edges = []
    for arc, following in pairwise((*outline.arcs, outline.arcs[0])):
        on_arc = (arc.start, arc.point((arc.first + arc.last) / 2), arc.end)
        edges.append(cq.Edge.makeThreePointArc(*(point(each, start) for each in on_arc)))
        edges.append(cq.Edge.makeLine(point(arc.end, start), point(following.start, start)))
    return extruded(_joined(edges), cq.Vector(0, 0, end - start))


def cylinder(diameter: float, start: float, end: float, centre: complex = 0j) -> cq.Solid:
    return cq.Solid.makeCylinder(diameter / 2, abs(end - start), point(centre, min(start, end)))


def round_ended_bar(length: float, width: float, height: float, bottom: cq.Vector) -> cq.Solid:
    """Return a key or its slot: long in z and high in y, given the middle of its bottom."""
    end = complex(length - width, -width) / 2
    path = (
        Vertex(end, math.pi),
        Vertex(end.conjugate()),
        Vertex(-end, math.pi),
        Vertex(-end.conjugate()),
    )
    wire = _wire(path, lambda at: bottom + cq.Vector(at.imag, 0, at.real))
    return extruded(wire, cq.Vector(0, height, 0))


def combined(added: Sequence[cq.Shape], removed: Sequence[cq.Shape] = ()) -> cq.Shape:
    """Return the union of some shapes less others, with coplanar faces merged."""
    shape = added[0].fuse(*added[1:]).clean() if len(added) > 1 else added[0]
    return shape.cut(*removed) if removed else shape
