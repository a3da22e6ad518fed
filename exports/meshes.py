"""Watertight triangle meshes of solids."""

import errno
import tempfile
from collections.abc import Sequence
from pathlib import Path

import cadquery as cq
import numpy as np
import trimesh
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTools import BRepTools
from OCP.IMeshTools import IMeshTools_MeshAlgoType, IMeshTools_Parameters
from OCP.StlAPI import StlAPI_Writer

from ..design.parts import Part
from ..design.printed import Layered
from ..geometry.faults import KernelError, kernel_work
from ..geometry.solids import blank_solid
from .fillet_mesh import ring_fillets, with_fillets
from .instances import MESH_TOLERANCE, Instance, instances
from .tooth_mesh import with_teeth

_ANGLE_TOLERANCE = 0.5  # radians


def part_mesh(part: Part, blank: cq.Shape) -> trimesh.Trimesh:
    mesh = mesh_of(blank, part.name)
    if part.teeth:
        gear, middle = part.teeth
        # Large helical teeth would take millions of facets; their backlash is ten times this.
        # That of printed teeth does not grow with the module.
        coarse = gear.helix and not isinstance(part.form, Layered)
        tolerance = max(MESH_TOLERANCE, gear.module / 500 if coarse else 0.0)
        mesh = with_teeth(mesh, gear, middle, tolerance)
    # A bought part's mesh serves only the interference check, which refuses an open one.
    if part.made and not _is_volume(mesh):
        raise KernelError(f"the CAD kernel gave no watertight mesh of {part.name}")
    return mesh


def _is_volume(mesh: trimesh.Trimesh) -> bool:
    """As trimesh's own test, which also works out the moments of inertia."""
    first, second, third = np.asarray(mesh.vertices)[mesh.faces.T]
    faces_outward = np.sum(first * np.cross(second, third)) > 0
    return bool(mesh.is_watertight and mesh.is_winding_consistent and faces_outward)


def mesh_of(solid: cq.Shape, name: str) -> trimesh.Trimesh:
    """Delabella's triangulation is twice as quick as Watson's, but now and then leaves gaps."""
    mesh = _triangulated(solid, name, IMeshTools_MeshAlgoType.IMeshTools_MeshAlgoType_Delabella)
    if mesh.is_watertight:
        return mesh
    BRepTools.Clean_s(solid.wrapped)
    return _triangulated(solid, name, IMeshTools_MeshAlgoType.IMeshTools_MeshAlgoType_Watson)


def _triangulated(solid: cq.Shape, name: str, method: IMeshTools_MeshAlgoType) -> trimesh.Trimesh:
    settings = IMeshTools_Parameters()
    settings.Deflection, settings.Angle = MESH_TOLERANCE, _ANGLE_TOLERANCE
    settings.InParallel, settings.ControlSurfaceDeflection = True, False
    settings.MeshAlgo = method
    with kernel_work(f"mesh {name}"):
        faces = solid.Faces()
        fillets = ring_fillets(faces, MESH_TOLERANCE)
        taken = {fillet.face for fillet in fillets}
        others = cq.Compound.makeCompound(face for face in faces if face not in taken)
        BRepMesh_IncrementalMesh(others.wrapped, settings)
    return with_fillets(_triangles_of(others, name), fillets)


def _triangles_of(shape: cq.Shape, name: str) -> trimesh.Trimesh:
    """A file is by far the quickest way to get the kernel's triangles into numpy."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "mesh.stl")
        writer = StlAPI_Writer()
        writer.ASCIIMode = False
        writer.Write(shape.wrapped, str(path))  # it may report success on a full disk
        if not path.exists():
            raise KernelError(f"the CAD kernel gave no mesh of {name}")
        data = path.read_bytes()
    if len(data) != 84 + 50 * int.from_bytes(data[80:84], "little"):
        raise OSError(errno.ENOSPC, f"there is no room for a mesh in {tempfile.gettempdir()}")
    corners = np.ndarray((len(data) // 50 - 1, 3, 3), "<f4", data, 96, (50, 12, 4)).reshape(-1, 3)
    return trimesh.Trimesh(corners, np.arange(len(corners)).reshape(-1, 3))


def meshed_instances(parts: Sequence[Part]) -> list[Instance]:
    return instances(parts, {part.name: part_mesh(part, blank_solid(part)) for part in parts})
