"""Two teeth stand in for all in the kernel's check: they must pass and fail as the whole does."""

import math
import random
from dataclasses import replace

import pytest

from gearwright.design.gears.single import single_gear
from gearwright.geometry import KernelError, tooth_faces
from gearwright.geometry.solids import blank_solid, part_solid
from gearwright.geometry.teeth import with_teeth
from gearwright.geometry.tooth_curves import Spline
from gearwright.specs.single_gear import GearSpec


def gear_part(teeth=17, helix=0.0, shift=0.0):
    angles = math.radians(helix), shift, math.radians(20)
    return single_gear(GearSpec(2.0, teeth, 24.0, *angles, 6.5, 0.0, False)).part


@pytest.mark.parametrize("seed", range(8))
def test_each_tooth_adds_to_the_whole_what_it_adds_to_the_sample(seed):
    draw = random.Random(seed)
    teeth = draw.randint(9, 40)
    part = gear_part(teeth, draw.choice([0, draw.uniform(-50, 50)]), draw.uniform(-0.2, 0.3))
    solid, sample = with_teeth(blank := blank_solid(part), *part.teeth)
    assert solid.isValid() and sample.isValid()
    each = (solid.Volume() - blank.Volume()) / teeth
    assert (sample.Volume() - blank.Volume()) / 2 == pytest.approx(each, rel=1e-5)


def bulging(curve):
    poles = curve.poles.copy()
    poles[1:-1] -= 9j  # through the next tooth
    return Spline(poles)


def loose(curve):
    return Spline(curve.poles + 0.01)


@pytest.mark.parametrize("helix", [0, 20])
@pytest.mark.parametrize("spoilt", [bulging, loose])
def test_a_flank_that_spoils_the_whole_is_refused(monkeypatch, helix, spoilt):
    part = gear_part(helix=helix)
    curves = tooth_faces.tooth_curves(part.teeth[0])
    curves[1] = spoilt(curves[1])
    monkeypatch.setattr(tooth_faces, "tooth_curves", lambda gear: curves)
    assert not with_teeth(blank_solid(part), *part.teeth).solid.isValid()
    with pytest.raises(KernelError, match="one valid solid"):
        part_solid(part)


def test_the_volume_that_is_checked_counts_every_tooth():
    part = gear_part()
    with pytest.raises(KernelError, match="50% of its designed volume"):
        part_solid(replace(part, mass=2 * part.mass))
