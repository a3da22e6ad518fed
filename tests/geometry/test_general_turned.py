"""The general turned part: its volume against closed forms, and against the kernel's."""

import math
import pickle
import random

import numpy as np
import pytest

from gearwright.design.shapes.paths import area_within, circle, points_of, rectangle, turned_by
from gearwright.design.shapes.turned import Corner, CrossHoles, Cut, Holes, Turned


def tube(bore, diameter, length, **corner):
    inner, outer = bore / 2, diameter / 2
    return (
        Corner(inner, 0),
        Corner(outer, 0),
        Corner(outer, length, **corner),
        Corner(inner, length),
    )


def test_the_area_of_a_square_within_circles():
    square = points_of(rectangle(-1 - 1j, 1 + 1j))
    segment = 1.2**2 * math.acos(1 / 1.2) - math.sqrt(1.2**2 - 1)
    expected = [0, math.pi / 4, math.pi * 1.2**2 - 4 * segment, 4]
    assert area_within(square, np.array([0, 0.5, 1.2, 2])) == pytest.approx(expected)


def test_a_fillet_takes_off_what_pappus_says():
    size = 4
    area, inset = (1 - math.pi / 4) * size**2, size * (10 - 3 * math.pi) / (12 - 3 * math.pi)
    lost = Turned(tube(20, 60, 30)).volume - Turned(tube(20, 60, 30, fillet=size)).volume
    assert lost == pytest.approx(area * math.tau * (30 - inset), rel=2e-3)


def test_holes_and_a_cut_through_the_axis():
    whole = math.pi / 4 * (60**2 - 20**2) * 30
    drilled = Turned(tube(20, 60, 30), holes=(Holes("", 5, 6, 44, 10, 40),))
    assert whole - drilled.volume == pytest.approx(5 * math.pi * 9 * 20, rel=1e-3)
    halved = Turned(tube(20, 60, 30), cuts=(Cut("", rectangle(-40 - 40j, 40), 0, 30),))
    assert halved.volume == pytest.approx(whole / 2)


@pytest.mark.parametrize("seed", range(4))
def test_the_solid_has_the_volume_of_the_record(seed):
    from gearwright.geometry.shapes import turned_solid

    draw = random.Random(seed).uniform
    form = Turned(
        tube(draw(5, 20), 80, 30, **{("fillet", "chamfer")[seed % 2]: draw(1, 5)})[:: (-1) ** seed],
        cuts=(Cut("", circle(draw(4, 9), 39), 0, draw(3, 10), 7),),
        holes=(Holes("", 4, draw(3, 6), 50, 0, 8),),
        cross_holes=(CrossHoles("", 4, ((-20, 16), (20, 16)), -50, 50),),
    )
    solid = turned_solid(form)
    assert solid.isValid() and solid.Volume() == pytest.approx(form.volume, rel=1e-3)


def test_a_solid_does_not_depend_on_where_it_lies_in_memory():
    from gearwright.geometry.primitives import path_prism

    solids = [path_prism(turned_by(circle(4, 37), math.pi / 2), 0, 8) for _ in range(40)]
    assert len(set(map(pickle.dumps, solids))) == 1
