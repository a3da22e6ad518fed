"""Writes one gear in the format that its file's suffix names. Only STEP loads the CAD kernel."""

import cmath
import math
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ..design.gears.single import SingleGear
from ..specs.errors import list_words, mismatch
from .folder import drafted
from .gear_outline import bore_outline, keyway_corners, outline

if TYPE_CHECKING:
    import trimesh

_DXF_TOLERANCE = 1e-3  # mm
_MESH_TOLERANCE = 1 / 500  # modules
_COARSEST_PRISM = 0.01  # mm; spur teeth and bores need few facets, however large they are


def gear_format(path: Path) -> str:
    """Return `step`, `stl`, `3mf` or `dxf`, or raise `ValueError`.

    >>> gear_format(Path("Pinion.STP"))
    'step'
    """
    if (suffix := path.suffix.lower()) not in _FORMATS:
        raise mismatch(f"a file name that ends in {list_words(list(_FORMATS))}", path.name)
    return _FORMATS[suffix]


def write_gear(gear: SingleGear, path: Path) -> None:
    """Write the file whole, or leave it as it was."""
    writer = _WRITERS[gear_format(path)]
    with drafted(path) as draft:
        writer(gear, draft)


def gear_mesh(gear: SingleGear) -> "trimesh.Trimesh":
    from .tooth_mesh import disc_mesh

    teeth = gear.body.gear
    scaled = _MESH_TOLERANCE * teeth.module
    prism = min(scaled, _COARSEST_PRISM)
    return disc_mesh(teeth, bore_outline(gear.body, prism), scaled if teeth.helix else prism)


def _write_step(gear: SingleGear, path: Path) -> None:
    from .workers import workers

    with workers() as pool:
        pool.submit("Writing the gear", _write_solid, gear, path)


def _write_solid(gear: SingleGear, path: Path) -> None:
    from ..geometry.solids import part_solid
    from .step import write_part

    write_part(gear.part, part_solid(gear.part), path)


def _write_stl(gear: SingleGear, path: Path) -> None:
    gear_mesh(gear).export(path, "stl")


def _write_3mf(gear: SingleGear, path: Path) -> None:
    from .three_mf import write_3mf

    write_3mf({gear.part.name: gear_mesh(gear)}, path)


def _write_dxf(gear: SingleGear, path: Path) -> None:
    """Curves alone, since a cutter would follow any text or centre line too."""
    from ezdxf.filemanagement import new

    body, document = gear.body, new("R2000", units=4)  # mm
    space, reach = document.modelspace(), body.gear.tip_diameter / 2
    space.reset_extents((-reach, -reach, 0), (reach, reach, 0))
    document.set_modelspace_vport(2.2 * reach)

    def add_loop(layer: str, points: np.ndarray, last_bulge: float = 0.0) -> None:
        rows = np.zeros((len(points), 5))  # x, y, two widths, and the bulge of the next side
        rows[:, 0], rows[:, 1], rows[-1, 4] = points.real.round(6), points.imag.round(6), last_bulge
        # All at once: ezdxf copies the whole array for each point that is appended.
        space.add_lwpolyline([], close=True, dxfattribs={"layer": layer}).lwpoints.extend(rows)

    document.layers.add("TEETH")
    add_loop("TEETH", outline(body.gear, _DXF_TOLERANCE))
    if body.bore:
        document.layers.add("BORE")
    if body.key:
        corners = keyway_corners(body.bore, body.key)
        arc = math.tau - cmath.phase(corners[-1] / corners[0])
        add_loop("BORE", np.array(corners), math.tan(arc / 4))
    elif body.bore:
        space.add_circle((0, 0), body.bore / 2, dxfattribs={"layer": "BORE"})
    document.saveas(path)


_FORMATS = {".step": "step", ".stp": "step", ".stl": "stl", ".3mf": "3mf", ".dxf": "dxf"}
_WRITERS: dict[str, Callable[[SingleGear, Path], None]] = {
    "step": _write_step,
    "stl": _write_stl,
    "3mf": _write_3mf,
    "dxf": _write_dxf,
}
