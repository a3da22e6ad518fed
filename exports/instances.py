"""The meshes of parts, and their copies in the assembly."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np
import trimesh

from ..design.numerics import Real
from ..design.parts import Part, Placement

MESH_TOLERANCE = 0.01  # mm, absolute


@dataclass(frozen=True)
class Instance:
    name: str
    part: Part
    mesh: trimesh.Trimesh  # in the part's own coordinates
    matrix: Real  # from those to the assembly's

    @property
    def bounds(self) -> Real:
        placed = trimesh.transform_points(self.mesh.vertices, self.matrix)
        return np.array([placed.min(axis=0), placed.max(axis=0)])


def instances(parts: Iterable[Part], meshes: Mapping[str, trimesh.Trimesh]) -> list[Instance]:
    return [
        Instance(name, part, meshes[part.name], _matrix(placement))
        for part in parts
        for name, placement in zip(part.instance_names, part.placements, strict=True)
    ]


def _matrix(placement: Placement) -> Real:
    x, z = placement.reference, placement.axis
    return np.vstack([np.transpose([x, np.cross(z, x), z, placement.origin]), (0, 0, 0, 1)])
