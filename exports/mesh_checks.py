"""Measures the assembly on its meshes: the box that it fills, and parts that overlap."""

from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import replace

import numpy as np
import trimesh
from manifold3d import Error, Manifold, Mesh

from ..design import Check, Design
from ..design.checks import at_most
from ..design.housing.extent import Box, envelope_checks
from ..design.mechanism import Move, Position
from ..geometry.faults import KernelError, kernel_work
from .instances import MESH_TOLERANCE, Instance

# The facets of two faces that touch cross each other by up to the mesh tolerance.
SHRINKAGE = 2 * MESH_TOLERANCE
_METHOD = f"meshes, each shrunk by {SHRINKAGE:g} mm"


def measured(design: Design, placed: Sequence[Instance]) -> Design:
    """Return the design with its envelope as measured, and with the checks on interference."""
    size = measured_size(placed)
    checks = (
        *(check for check in design.checks if check.kind not in ("envelope", "interference")),
        *envelope_checks(size, design.spec.envelope, "measured on the meshes"),
        *interference_checks(placed, design.dimensioned().positions),
    )
    return replace(design, checks=checks, measured=size)


def measured_size(placed: Sequence[Instance]) -> Box:
    """Return the size of all but the shafts and their end keys, which may stick out."""
    within = [each for each in placed if not each.part.protrudes] or placed
    corners = np.vstack([each.bounds for each in within])
    length, width, height = (round(float(side), 3) for side in np.ptp(corners, axis=0))
    return length, width, height


def interference_checks(
    placed: Sequence[Instance], positions: Sequence[Position] = ()
) -> list[Check]:
    """Return a failed check for each pair that overlaps, or else one that holds for them all.

    Each position adds the same for the pairs of which it moves a part.
    """
    shrunk = _shrunk(placed, SHRINKAGE)
    volumes = dict(_overlaps(placed, shrunk))
    moved = {move.name for position in positions for move in position.moves}
    still = {names: at for names, at in volumes.items() if moved.isdisjoint(names)}
    checks = _checks(still, "")
    for position in positions:
        stay = moved - {move.name for move in position.moves if move.shift}
        kept = {
            names: volume
            for names, volume in volumes.items()
            if names not in still and moved.intersection(names) <= stay
        }
        found = dict(_overlaps(in_position(placed, position), shrunk, moved - stay))
        checks += _checks(kept | found, f" in position {position.name}")
    return checks


def _checks(volumes: Mapping[tuple[str, str], float], where: str) -> list[Check]:
    failed = {" and ".join(names): volume for names, volume in volumes.items() if volume}
    subjects = failed or {f"{len(volumes)} pairs of parts whose boxes overlap": 0.0}
    return [
        at_most("interference", name + where, volume, 0, "mm3", _METHOD)
        for name, volume in subjects.items()
    ]


def in_position(placed: Sequence[Instance], position: Position) -> list[Instance]:
    moves = {move.name: move for move in position.moves}
    if unknown := moves.keys() - {each.name for each in placed}:
        raise ValueError(f"position {position.name} moves {min(unknown)}, which is no part")
    return [_moved(each, moves[each.name]) if each.name in moves else each for each in placed]


def _moved(instance: Instance, move: Move) -> Instance:
    matrix = instance.matrix.copy()
    matrix[0, 3] += move.shift
    return replace(instance, matrix=matrix)


def overlaps(
    placed: Sequence[Instance], shrinkage: float = SHRINKAGE
) -> Iterator[tuple[tuple[str, str], float]]:
    """Yield the names and the common volume of every two parts whose boxes overlap."""
    return _overlaps(placed, _shrunk(placed, shrinkage))


def _shrunk(placed: Sequence[Instance], shrinkage: float) -> dict[str, Manifold]:
    meshes = {each.part.name: each.mesh for each in placed}
    return {name: manifold_of(mesh, name, shrinkage) for name, mesh in meshes.items()}


def _overlaps(
    placed: Sequence[Instance], shrunk: Mapping[str, Manifold], among: Set[str] | None = None
) -> Iterator[tuple[tuple[str, str], float]]:
    """With `among`, only the pairs that have one of those names."""
    solids = [shrunk[each.part.name].transform(each.matrix[:3]) for each in placed]
    low, high = np.transpose([each.bounds for each in placed], (1, 0, 2))
    reaches = np.all(low[:, None] < high[None], axis=2)
    for first, second in np.argwhere(np.triu(reaches & reaches.T, 1)):
        names = placed[first].name, placed[second].name
        if among is None or not among.isdisjoint(names):
            with kernel_work(f"check {' and '.join(names)} for interference"):
                volume = (solids[first] ^ solids[second]).volume()
            yield names, volume


def manifold_of(mesh: trimesh.Trimesh, name: str, shrinkage: float = 0.0) -> Manifold:
    vertices = mesh.vertices - shrinkage * mesh.vertex_normals
    with kernel_work(f"check {name} for interference"):
        solid = Manifold(Mesh(vertices.astype(np.float32), mesh.faces.astype(np.uint32)))
    # A rejected mesh becomes an empty solid, which would overlap nothing.
    if solid.status() != Error.NoError or solid.is_empty():
        raise KernelError(f"the mesh of {name} cannot be checked for interference")
    return solid
