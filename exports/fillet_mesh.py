"""Meshes the fillets that run right round the z axis, as rings of points.

They hold most of a turned part's triangles, and the kernel takes many times as long over them.
"""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import cadquery as cq
import numpy as np
import trimesh
from OCP.BRepAdaptor import BRepAdaptor_Surface

from ..design.numerics import Real

_ON_AXIS = 1e-9  # mm
_SAME = 1e-3  # mm; above the rounding of a mesh's corners, below any feature
_WIDEST_STEP = 0.25  # radians
_TURN = 2**32  # angles are whole numbers, so that both rings of a band agree on their order


@dataclass(frozen=True)
class Fillet:
    face: cq.Face
    profile: Real  # radius + i·z, with the metal on its left
    points: int  # round each ring


def ring_fillets(faces: Sequence[cq.Face], tolerance: float) -> list[Fillet]:
    """Return those that lie between two faces of other kinds, whose meshes give their rims."""
    rings = [face for face in faces if _is_ring(face)]
    uses = Counter(edge for face in rings for edge in face.Edges())
    apart = (face for face in rings if all(uses[edge] == 1 for edge in face.Edges()))
    # A facet leaves the surface by the sum of what it does across the fillet and round it.
    return [_fillet(face, tolerance / 2) for face in apart]


def _is_ring(face: cq.Face) -> bool:
    if face.geomType() != "TORUS":
        return False
    axis = BRepAdaptor_Surface(face.wrapped).Torus().Axis()
    is_central = all(
        math.hypot(at.X(), at.Y()) < _ON_AXIS for at in (axis.Location(), axis.Direction())
    )
    edges = face.Edges()
    rims = [edge for edge in edges if edge.geomType() == "CIRCLE" and edge.IsClosed()]
    return is_central and len(edges) == 3 and len(rims) == 2  # the third is its seam


def _fillet(face: cq.Face, tolerance: float) -> Fillet:
    surface = BRepAdaptor_Surface(face.wrapped)
    u, first, last = surface.FirstUParameter(), surface.FirstVParameter(), surface.LastVParameter()
    steps = _steps(last - first, surface.Torus().MinorRadius(), tolerance)
    points = (surface.Value(u, v) for v in np.linspace(first, last, max(steps, 2) + 1))
    profile = np.array([complex(math.hypot(at.X(), at.Y()), at.Z()) for at in points])
    normal, at = face.normalAt(u, first)
    outward = complex((normal.x * at.x + normal.y * at.y) / profile[0].real, normal.z)
    if ((profile[1] - profile[0]) / outward).imag < 0:
        profile = profile[::-1]
    return Fillet(face, profile, _steps(math.tau, profile.real.max(), tolerance))


def _steps(angle: float, radius: float, tolerance: float) -> int:
    return math.ceil(angle / min(math.sqrt(8 * tolerance / radius), _WIDEST_STEP))


def with_fillets(mesh: trimesh.Trimesh, fillets: Sequence[Fillet]) -> trimesh.Trimesh:
    """Close the gaps that the fillets leave in the mesh of the other faces."""
    x, y, z = np.asarray(mesh.vertices).T
    places = np.hypot(x, y) + 1j * z
    vertices, faces, count = [np.asarray(mesh.vertices)], [np.asarray(mesh.faces)], len(places)
    for fillet in fillets:
        first, last = (np.flatnonzero(abs(places - at) < _SAME) for at in fillet.profile[[0, -1]])
        if not (len(first) and len(last)):  # the kernel left a face out: the mesh stays open
            continue
        inner, turns = fillet.profile[1:-1, None], np.arange(fillet.points) / fillet.points
        across = inner.real * np.exp(1j * math.tau * turns)
        heights = np.broadcast_to(inner.imag, across.shape)
        vertices.append(np.stack([across.real, across.imag, heights], -1).reshape(-1, 3))
        index = count + np.arange(across.size).reshape(across.shape)
        count += across.size
        rims = [_ring(at, np.arctan2(y[at], x[at]) / math.tau) for at in (first, last)]
        rings = rims[0], *(_ring(row, turns) for row in index), rims[1]
        faces += (_band(*pair) for pair in pairwise(rings))
    return trimesh.Trimesh(np.vstack(vertices), np.vstack(faces), process=False)


@dataclass(frozen=True)
class _Ring:
    vertices: Real  # anticlockwise
    middles: Real  # the angle of the side that starts at each


def _ring(vertices: Real, turns: Real) -> _Ring:
    angles = np.rint(turns * _TURN).astype(np.int64) % _TURN
    order = np.argsort(angles)
    ends = np.append(angles[order], angles.min() + _TURN)
    return _Ring(vertices[order], (ends[:-1] + ends[1:]) // 2)


def _band(near: _Ring, far: _Ring) -> Real:
    """Return a triangle on each side of two rings, with its apex at the other's nearest point."""

    def triangles(ring: _Ring, other: _Ring, tie: int) -> Real:
        around = np.concatenate([other.middles + turn for turn in (-_TURN, 0, _TURN)])
        apex = np.searchsorted(around, ring.middles + tie) % len(other.vertices)
        return np.column_stack([ring.vertices, np.roll(ring.vertices, -1), other.vertices[apex]])

    return np.vstack([triangles(near, far, 0), triangles(far, near, 1)[:, ::-1]])
