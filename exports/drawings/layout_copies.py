"""The copies of a mechanism's parts as solids that can be sliced, and the axes that they share."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from manifold3d import CrossSection, Manifold
from shapely.geometry.base import BaseGeometry

from ...design.numerics import Real
from ...design.parts import Part
from ..instances import Instance
from ..mesh_checks import manifold_of

SAME_AXIS = 0.01  # mm
_TURNING = ("shaft", "gear", "pulley", "sprocket", "hub", "coupling", "clutch", "bush", "bearing")
_SIMPLIFIED = 0.004  # mm; below the tolerance of the meshes


@dataclass(frozen=True)
class Copy:
    instance: Instance
    solid: Manifold  # in the part's own coordinates

    @property
    def part(self) -> Part:
        return self.instance.part

    @property
    def centre(self) -> complex:
        """The y + i·z of its origin."""
        return complex(*self.instance.matrix[1:3, 3])

    @property
    def way(self) -> int:
        """±1 where its own z lies along x, and otherwise 0."""
        along = float(self.instance.matrix[0, 2])
        return round(along) if abs(along) > 1 - 1e-9 else 0

    @cached_property
    def bounds(self) -> Real:
        return self.instance.bounds

    def lies_on(self, axis: complex) -> bool:
        return bool(self.way) and abs(self.centre - axis) < SAME_AXIS

    def seen(self, frame: Real) -> Manifold:
        """Return it in the coordinates that a 3×4 matrix makes of the assembly's."""
        return self.solid.transform(frame @ self.instance.matrix)


def copies_of(placed: Sequence[Instance]) -> list[Copy]:
    meshes = {each.part.name: each.mesh for each in placed}
    solids = {name: manifold_of(mesh, name) for name, mesh in meshes.items()}
    return [Copy(each, solids[each.part.name]) for each in placed]


def axes_of(copies: Sequence[Copy]) -> list[complex]:
    """Return the axes of what turns, in the order of the parts list; bolts and pins have none."""
    turning = [at for at in copies if at.way and at.part.kind in _TURNING]
    # A rod that carries nothing, such as a shifter's rail, is no axis.
    carried = [at.centre for at in turning if at.part.kind != "shaft"]
    turning = [at for at in turning if not carried or any(map(at.lies_on, carried))]
    axes: list[complex] = []
    for copy in turning or copies[:1]:
        if not any(copy.lies_on(axis) for axis in axes):
            axes.append(copy.centre)
    return unfolded(axes)


def unfolded(axes: Sequence[complex]) -> list[complex]:
    """Reorder axes if a line through them doubles back, for it would cut the same parts twice.

    >>> unfolded([1, 0, 2, 5]), unfolded([0, 3, 3 + 1j])
    ([0, 1, 2, 5], [0, 3, (3+1j)])
    """
    legs = [end - start for start, end in pairwise(axes)]
    if all((second / first).real > -1e-6 for first, second in pairwise(legs)):
        return list(axes)
    walks = (_nearest_first(start, axes) for start in axes)
    return min(walks, key=lambda walk: round(sum(abs(b - a) for a, b in pairwise(walk)), 6))


def _nearest_first(start: complex, axes: Sequence[complex]) -> list[complex]:
    walk = [start]
    while left := [at for at in axes if at not in walk]:
        walk.append(min(left, key=lambda at: abs(at - walk[-1])))
    return walk


def flat(section: CrossSection) -> BaseGeometry:
    """Return a slice or a shadow as a shapely shape. Its holes run clockwise."""
    rings = [np.asarray(ring) for ring in section.simplify(_SIMPLIFIED).to_polygons()]
    areas = [shapely.make_valid(shapely.Polygon(ring)).buffer(0) for ring in rings if len(ring) > 2]
    shape: BaseGeometry = shapely.Polygon()
    for area in sorted(areas, key=lambda area: -area.area):
        shape = shape.symmetric_difference(area)
    return shape
