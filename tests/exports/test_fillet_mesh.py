"""Fillets that are meshed as rings, against the closed form of a torus."""

import math

import numpy as np
import pytest

from gearwright.design.shapes.turned import Corner
from gearwright.exports.fillet_mesh import ring_fillets
from gearwright.exports.instances import MESH_TOLERANCE
from gearwright.exports.meshes import mesh_of
from gearwright.geometry.primitives import cylinder, revolved

WEIGHTS = np.array([(a, b, 6 - a - b) for a in range(7) for b in range(7 - a)]) / 6


def shouldered(radius, fillet):
    """A step with a fillet at its foot, and the same radius on its edge."""
    side = 3 * fillet
    points = [(0, 0), (radius + side, 0), (radius + side, side, fillet), (radius, side, fillet)]
    return revolved([Corner(*at) for at in (*points, (radius, 2 * side), (0, 2 * side))])


@pytest.mark.parametrize(("radius", "fillet"), [(3, 0.12), (12, 1), (90, 8), (700, 20)])
def test_every_facet_lies_within_the_tolerance_of_its_torus(radius, fillet):
    solid = shouldered(radius, fillet)
    assert len(ring_fillets(solid.Faces(), MESH_TOLERANCE)) == 2
    mesh = mesh_of(solid, "step")
    assert mesh.is_volume
    points = np.einsum("wk,fkc->fwc", WEIGHTS, mesh.triangles)
    places = np.hypot(points[..., 0], points[..., 1]) + 1j * points[..., 2]
    for centre, way in (radius + fillet + 4j * fillet, -1), (radius + (2 + 2j) * fillet, 1):
        offsets = way * (places - centre)
        middle = offsets.mean(axis=1)
        on_it = (middle.real > 0) & (middle.imag > 0) & (abs(middle) < 1.2 * fillet)
        area = math.pi / 2 * fillet * math.tau * (centre.real + way * 2 * fillet / math.pi)
        assert mesh.area_faces[on_it].sum() == pytest.approx(area, rel=0.02)
        assert abs(abs(offsets[on_it]) - fillet).max() < MESH_TOLERANCE


def test_a_fillet_that_a_hole_breaks_is_left_to_the_kernel():
    solid = shouldered(12, 2).cut(cylinder(1, -1, 20, 13j))
    assert len(ring_fillets(solid.Faces(), MESH_TOLERANCE)) == 1
    mesh = mesh_of(solid, "drilled")
    assert mesh.is_volume and abs(mesh.volume - solid.Volume()) < MESH_TOLERANCE * mesh.area


def test_fillets_that_meet_are_left_to_the_kernel():
    solid = revolved([Corner(0, 0), Corner(9, 0, 2), Corner(9, 4, 2), Corner(0, 4)])
    assert ring_fillets(solid.Faces(), MESH_TOLERANCE) == [] and mesh_of(solid, "disc").is_volume
