"""The report's 3D view: coarse copies of the meshes, and a small script that draws them."""

import base64
from collections.abc import Iterator, Mapping, Sequence
from importlib.resources import files
from typing import Any

import numpy as np
from jinja2 import Environment

from ...design.housing.records import Half
from ...design.numerics import Real
from ...geometry.colours import COLOURS
from ..instances import Instance
from ..mesh_checks import manifold_of

_DETAIL = 1 / 3000  # of the assembly's diagonal: a third of a pixel
_GRID = 2**16 - 1
# How far each kind of part moves along the shafts in the exploded view, in lengths of the machine.
_TRAVEL = {
    **{"gear": 0.12, "spacer": 0.25, "bearing": 0.36, "ring": 0.44},
    **{"housing": 0.95, "plug": 0.95, "cover": 1.15, "seal": 1.27, "fastener": 1.35},
}
_SHELL = ("housing", "cover", "fastener", "plug")
Motion = tuple[Real, bool]  # how far a part moves when exploded, and whether Open takes it off


def viewer_html(placed: Sequence[Instance]) -> str:
    bounds = np.array([each.bounds for each in placed])
    low, high = bounds[:, 0].min(axis=0), bounds[:, 1].max(axis=0)
    diagonal = float(np.linalg.norm(high - low))
    unique = {each.part.name: each for each in placed}
    scene = {
        "centre": ((low + high) / 2).tolist(),
        "diagonal": diagonal,
        "meshes": {name: _mesh(each, _DETAIL * diagonal) for name, each in unique.items()},
        "pieces": _pieces(placed, bounds, diagonal),
    }
    template, script = (
        files(__name__).joinpath(name).read_text("utf-8") for name in ("view.html", "view.js")
    )
    return Environment(autoescape=True).from_string(template).render(scene=scene, script=script)


def _mesh(instance: Instance, tolerance: float) -> Mapping[str, Any]:
    coarse = manifold_of(instance.mesh, instance.name).simplify(tolerance).to_mesh()
    points, faces = np.asarray(coarse.vert_properties, float), np.asarray(coarse.tri_verts)
    if not len(faces):  # thinner than the tolerance
        points, faces = instance.mesh.vertices, instance.mesh.faces
    low, step = points.min(axis=0), float(np.ptp(points, axis=0).max()) / _GRID
    is_wide = len(points) > _GRID
    return {
        "low": low.tolist(),
        "step": step,
        "points": _packed(np.rint((points - low) / step), "<u2"),
        "faces": _packed(faces, "<u4" if is_wide else "<u2"),
        "wide": is_wide,
    }


def _packed(values: Real, kind: str) -> str:
    return base64.b64encode(np.ascontiguousarray(values, kind).tobytes()).decode()


def _pieces(placed: Sequence[Instance], bounds: Real, diagonal: float) -> list[Mapping[str, Any]]:
    is_reducer = any(isinstance(each.part.form, Half) for each in placed)
    motions = (_reducer_motions if is_reducer else _motions)(placed, bounds, diagonal)
    return [
        {
            "name": each.name,
            "mesh": each.part.name,
            "matrix": np.round(each.matrix[:3], 6).ravel().tolist(),
            "colour": COLOURS[each.part.kind],
            "travel": np.round(travel, 3).tolist(),
            "opens": bool(opens),
        }
        for each, (travel, opens) in zip(placed, motions, strict=True)
    ]


def _reducer_motions(placed: Sequence[Instance], bounds: Real, diagonal: float) -> Iterator[Motion]:
    """Each part leaves by the side of the joint on which it lies."""
    spans = bounds[:, :, 0]
    halves = [span for each, span in zip(placed, spans, strict=True) if each.name.endswith("-half")]
    joint, length = (halves[0][1] + halves[1][0]) / 2, max(np.ptp(halves), 0.3 * diagonal)
    for each, (start, end) in zip(placed, spans, strict=True):
        kind, stays = each.part.kind, each.name == "centre-plate"
        side = -1 if (start + end) / 2 < joint or each.name.startswith("flange-screw") else 1
        stays |= kind == "bearing" and each.matrix[0, 2] * side < 0  # it is in the centre plate
        usual = 1.5 if each.part.protrudes and kind not in ("shaft", "key") else 0.0
        travel = 0.0 if stays else side * length * max(_TRAVEL.get(kind, 0.0), usual)
        yield np.array([travel, 0, 0]), side < 0 and kind in _SHELL and not stays


def _motions(placed: Sequence[Instance], bounds: Real, diagonal: float) -> Iterator[Motion]:
    """Parts spread along the shafts, and the halves of a casing or a muff leave their joint."""
    middles = bounds.mean(axis=1)
    centre = (bounds[:, 0].min(axis=0) + bounds[:, 1].max(axis=0)) / 2
    halves = [at for each, at in zip(placed, middles, strict=True) if each.part.kind == "housing"]
    lid = max(halves, key=lambda at: (round(at[2]), -at[1])) if len(halves) == 2 else None
    for each, middle in zip(placed, middles, strict=True):
        kind, aside = each.part.kind, (middle - each.matrix[:3, 3]) * (0, 1, 1)
        if kind == "housing" and lid is not None:
            away = (middle - np.mean(halves, axis=0)) * (0, 1, 1)
            yield 0.3 * diagonal * away / (np.linalg.norm(away) or 1), np.array_equal(middle, lid)
        elif kind == "shaft":
            yield np.zeros(3), False
        else:
            offset = middle[0] - centre[0]
            along = offset + np.copysign(diagonal * _TRAVEL.get(kind, 0.3) / 4, offset)
            split = kind in ("coupling", "key") and abs(each.matrix[0, 2]) > 0.5
            travel = np.array([along * (kind != "key"), 0, 0]) + 3 * aside * split
            yield travel, lid is not None and kind in ("fastener", "plug")
