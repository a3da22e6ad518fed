"""Sweeps one tooth's curves across the face, and joins turned copies by the edges they share.

A screw motion multiplies a complex point by exp(i·twist·z). With that factor as a Bézier curve in
z, a helicoid's poles are the products of its poles and the section's, so no surface is fitted, and
every edge lies on its two faces by construction: nothing is left to sew, project or heal.
Tips and roots are true cylinders, and spur flanks are extrusions.
"""

import cmath
import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from OCP.BRep import BRep_Builder
from OCP.Geom import (
    Geom_BezierCurve,
    Geom_BezierSurface,
    Geom_Circle,
    Geom_CylindricalSurface,
    Geom_Line,
    Geom_SurfaceOfLinearExtrusion,
)
from OCP.Geom2d import Geom2d_BSplineCurve, Geom2d_Curve, Geom2d_Line
from OCP.gp import gp, gp_Ax2, gp_Ax3, gp_Dir, gp_Dir2d, gp_Pnt, gp_Pnt2d, gp_Trsf
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d, TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopoDS import TopoDS_Edge, TopoDS_Face, TopoDS_Vertex, TopoDS_Wire

from ..design.gears.geometry import Gear
from ..design.numerics import Real
from .bezier import FIT_POINTS, fitted_poles
from .tooth_curves import Curve, Land, Spline, tooth_curves

_HELIX_TOLERANCE = 2e-6  # mm; so small that a helical edge also lies on a true cylinder
_EDGE_TOLERANCE = 1e-5
_FACE_TOLERANCE = 1e-7
_BARE_PIECES = 3  # so that each stays clear of its seam, however the teeth wind
_BUILDER = BRep_Builder()


@dataclass(frozen=True, slots=True)
class Band:
    """The faces round a gear, facing out, and their anticlockwise outlines at low and high z."""

    faces: tuple[TopoDS_Face, ...]
    low: TopoDS_Wire
    high: TopoDS_Wire


@dataclass(frozen=True, slots=True)
class _Screw:
    """The motion of the section across the face, as the poles of its turn and of its height."""

    turns: Real
    heights: Real
    angle: float  # from one end to the other


@dataclass(frozen=True, slots=True)
class _Path:
    """A stretch of one of the kernel's curves."""

    curve: Any
    first: float = 0.0
    last: float = 1.0


@dataclass(frozen=True, slots=True)
class _Strip:
    """What one curve sweeps. The rail is the path of its start."""

    surface: Any
    low: _Path
    high: _Path
    rail: _Path
    shear: float  # how far the surface's u moves from the low end to the high one
    rise: float  # and its v, which starts at 0


def toothed_bands(gear: Gear, middle: float, counts: Iterable[int]) -> list[Band]:
    """Return, for each count, so many teeth centred on z = middle, the first on the y axis.

    Where they are not all, the root's cylinder closes the band.
    """
    screw, curves, pitch = _screw(gear, middle), tooth_curves(gear), math.tau / gear.teeth
    strips, foot = [_strip(curve, screw) for curve in curves], curves[0].start
    bands = []
    for count in counts:
        runs = [(strips, [pitch * index for index in range(count)])]
        if bare := pitch * (gear.teeth - count) / _BARE_PIECES:
            starts = [pitch * count + bare * index for index in range(_BARE_PIECES)]
            runs.append(([_strip(Land(foot, bare), screw)], starts))
        bands.append(_band(runs))
    return bands


def _band(runs: Iterable[tuple[list[_Strip], list[float]]]) -> Band:
    """Each run is some strips, and the angles at which they are repeated."""
    placed, traces = [], []
    for strips, angles in runs:
        turns = (_turn(math.pi / 2 + angle) for angle in angles)
        placed += [(strip, turn) for turn in turns for strip in strips]
        traces += [_traces(strip) for strip in strips] * len(angles)
    feet = [_vertex(strip.rail, strip.rail.first, turn) for strip, turn in placed]
    heads = [_vertex(strip.rail, strip.rail.last, turn) for strip, turn in placed]
    rails = [
        _edge(strip.rail, turn, foot, head)
        for (strip, turn), foot, head in zip(placed, feet, heads, strict=True)
    ]
    faces, lows, highs = [], [], []
    for index, (strip, turn) in enumerate(placed):
        after = (index + 1) % len(placed)
        lows.append(_edge(strip.low, turn, feet[index], feet[after]))
        highs.append(_edge(strip.high, turn, heads[index], heads[after]))
        edges = (lows[-1], rails[after], highs[-1], rails[index])
        faces.append(_face(strip.surface.Transformed(turn), edges, traces[index]))
    return Band(tuple(faces), _wire(lows), _wire(highs))


def _screw(gear: Gear, middle: float) -> _Screw:
    angle, turns = float(gear.twist * gear.face_width), np.ones(2)
    if angle:
        exact = np.exp(1j * angle * np.linspace(-0.5, 0.5, FIT_POINTS))
        turns = fitted_poles(exact, _HELIX_TOLERANCE / (gear.tip_diameter / 2))
    return _Screw(turns, middle + gear.face_width * np.linspace(-0.5, 0.5, len(turns)), angle)


def _strip(curve: Curve, screw: _Screw) -> _Strip:
    return _land_strip(curve, screw) if isinstance(curve, Land) else _spline_strip(curve, screw)


def _spline_strip(spline: Spline, screw: _Screw) -> _Strip:
    net, heights = np.outer(spline.poles, screw.turns), screw.heights
    low, high = (_bezier(net[:, end], heights[end]) for end in (0, -1))
    rail = _rail(spline.poles[0], screw)
    if not screw.angle:
        surface = Geom_SurfaceOfLinearExtrusion(low.curve, gp.DZ_s())
        return _Strip(surface, low, high, rail, 0.0, rail.last)
    poles = TColgp_Array2OfPnt(1, len(net), 1, len(heights))
    for (row, column), pole in np.ndenumerate(net):
        poles.SetValue(row + 1, column + 1, _point(pole, heights[column]))
    return _Strip(Geom_BezierSurface(poles), low, high, rail, 0.0, 1.0)


def _land_strip(land: Land, screw: _Screw) -> _Strip:
    # The cylinder's seam lies opposite the middle of the strip, so that no edge has to cross it.
    first, radius = math.pi - (land.angle + screw.angle) / 2, abs(land.start)
    seam = cmath.phase(land.start) + land.angle / 2 - math.pi
    bottom, top = screw.heights[[0, -1]]
    frames = [_frame(seam, bottom), _frame(seam + screw.angle, top)]
    low, high = (_Path(Geom_Circle(at, radius), first, first + land.angle) for at in frames)
    surface = Geom_CylindricalSurface(gp_Ax3(frames[0]), radius)
    return _Strip(surface, low, high, _rail(land.start, screw), screw.angle, top - bottom)


def _rail(start: complex, screw: _Screw) -> _Path:
    if screw.angle:
        return _bezier(start * screw.turns, screw.heights)
    bottom, top = screw.heights
    return _Path(Geom_Line(_point(start, bottom), gp.DZ_s()), 0.0, top - bottom)


def _traces(strip: _Strip) -> list[Geom2d_Curve]:
    """Return a strip's edges in its surface's own (u, v): low, next rail, high, own rail."""
    feet = complex(strip.low.first), complex(strip.low.last)
    heads = [foot + complex(strip.shear, strip.rise) for foot in feet]
    return [
        _trace(feet[0], feet[1], strip.low),
        _trace(feet[1], heads[1], strip.rail),
        _trace(heads[0], heads[1], strip.high),
        _trace(feet[0], heads[0], strip.rail),
    ]


def _trace(start: complex, end: complex, path: _Path) -> Geom2d_Curve:
    """Return a straight line that keeps step with a path."""
    way = (end - start) / (path.last - path.first)
    if math.isclose(abs(way), 1, rel_tol=1e-12):  # the kernel checks a true line much faster
        origin = start - path.first * way
        return Geom2d_Line(gp_Pnt2d(origin.real, origin.imag), gp_Dir2d(way.real, way.imag))
    poles, knots = TColgp_Array1OfPnt2d(1, 2), TColStd_Array1OfReal(1, 2)
    repeats = TColStd_Array1OfInteger(1, 2)
    repeats.Init(2)
    for index, pole, knot in ((1, start, path.first), (2, end, path.last)):
        poles.SetValue(index, gp_Pnt2d(pole.real, pole.imag))
        knots.SetValue(index, knot)
    return Geom2d_BSplineCurve(poles, knots, repeats, 1)


def _bezier(across: Real, heights: Real) -> _Path:
    poles = TColgp_Array1OfPnt(1, len(across))
    for index, (pole, z) in enumerate(np.broadcast(across, heights), 1):
        poles.SetValue(index, _point(pole, z))
    return _Path(Geom_BezierCurve(poles))


def _point(across: complex, z: float) -> gp_Pnt:
    return gp_Pnt(across.real, across.imag, z)


def _frame(angle: float, z: float) -> gp_Ax2:
    return gp_Ax2(gp_Pnt(0, 0, z), gp.DZ_s(), gp_Dir(math.cos(angle), math.sin(angle), 0))


def _turn(angle: float) -> gp_Trsf:
    turn = gp_Trsf()
    turn.SetRotation(gp.OZ_s(), angle)
    return turn


def _vertex(path: _Path, parameter: float, turn: gp_Trsf) -> TopoDS_Vertex:
    vertex = TopoDS_Vertex()
    _BUILDER.MakeVertex(vertex, path.curve.Value(parameter).Transformed(turn), _EDGE_TOLERANCE)
    return vertex


def _edge(path: _Path, turn: gp_Trsf, start: TopoDS_Vertex, end: TopoDS_Vertex) -> TopoDS_Edge:
    edge = TopoDS_Edge()
    _BUILDER.MakeEdge(edge, path.curve.Transformed(turn), _EDGE_TOLERANCE)
    _BUILDER.Add(edge, start.Oriented(TopAbs_Orientation.TopAbs_FORWARD))
    _BUILDER.Add(edge, end.Oriented(TopAbs_Orientation.TopAbs_REVERSED))
    _BUILDER.Range(edge, path.first, path.last)
    return edge


def _face(surface: Any, edges: tuple[TopoDS_Edge, ...], traces: list[Geom2d_Curve]) -> TopoDS_Face:
    face = TopoDS_Face()
    _BUILDER.MakeFace(face, surface, _FACE_TOLERANCE)
    for edge, trace in zip(edges, traces, strict=True):
        _BUILDER.UpdateEdge(edge, trace, face, _EDGE_TOLERANCE)
    low, next_rail, high, rail = edges
    _BUILDER.Add(face, _wire((low, next_rail, high.Reversed(), rail.Reversed())))
    return face


def _wire(edges: Iterable[TopoDS_Edge]) -> TopoDS_Wire:
    wire = TopoDS_Wire()
    _BUILDER.MakeWire(wire)
    for edge in edges:
        _BUILDER.Add(wire, edge)
    wire.Closed(True)
    return wire
