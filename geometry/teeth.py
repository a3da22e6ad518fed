"""Puts teeth on a turned blank by exchanging faces: booleans on teeth are slow, and can fail."""

import math
from typing import NamedTuple

import cadquery as cq
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeSolid
from OCP.TopoDS import TopoDS_Face, TopoDS_Shell, TopoDS_Wire

from ..design.gears.geometry import Gear
from .tooth_faces import Band, toothed_bands

SAMPLE_TEETH = 2
_SAME = 1e-5  # mm


class Toothed(NamedTuple):
    """A solid, and the same with only two of its teeth.

    The kernel's check grows with the square of the teeth. All are turned copies of one, so it can
    judge them on the sample, which has every other face too, and one tooth beside another.
    """

    solid: cq.Solid
    sample: cq.Solid


def with_teeth(blank: cq.Shape, gear: Gear, middle: float) -> Toothed:
    """Replace the blank's cylinder of the root diameter by teeth centred on z = middle.

    In the section at that height one tooth stands on the y axis.
    """
    faces = _sorted_faces(blank, gear, middle)
    bands = toothed_bands(gear, middle, (gear.teeth, SAMPLE_TEETH))
    return Toothed(*(_solid(band, *faces) for band in bands))


def _solid(band: Band, kept: list[TopoDS_Face], low: cq.Face, high: cq.Face) -> cq.Solid:
    shell, builder = TopoDS_Shell(), BRep_Builder()
    ends = _end_face(band.low.Reversed(), low), _end_face(band.high, high)
    builder.MakeShell(shell)
    for face in (*kept, *ends, *band.faces):
        builder.Add(shell, face)
    if not BRep_Tool.IsClosed_s(shell):
        raise ValueError("the faces of the teeth do not close")
    shell.Closed(True)
    return cq.Solid(BRepBuilderAPI_MakeSolid(shell).Solid())


def _sorted_faces(
    blank: cq.Shape, gear: Gear, middle: float
) -> tuple[list[TopoDS_Face], cq.Face, cq.Face]:
    """Return the faces that stay, and the two flat ones at the low and high ends of the teeth."""
    root, reach = gear.root_diameter / 2, gear.face_width / 2 + _SAME
    kept, ends = [], []
    for face in blank.Faces():
        radii = [math.hypot(at.X, at.Y) for at in face.Vertices() if abs(at.Z - middle) < reach]
        widest = max(radii, default=0.0)
        if widest < root - _SAME:
            kept.append(face.wrapped)
        elif widest < root + _SAME and face.geomType() == "PLANE":
            ends.append(face)
    if len(ends) != 2:
        raise ValueError("the shaft or hub next to the teeth must be thinner than their root")
    low, high = sorted(ends, key=lambda face: face.Vertices()[0].Z)
    return kept, low, high


def _end_face(outline: TopoDS_Wire, plain: cq.Face) -> TopoDS_Face:
    """Return the plain face, with the teeth in place of its outer circle."""
    # Put together by hand: CadQuery would spend most of a gear's time on healing sound wires.
    face, builder = plain.wrapped.EmptyCopied(), BRep_Builder()
    builder.Add(face, outline)
    for hole in plain.innerWires():
        builder.Add(face, hole.wrapped)
    return face
