"""Single gears at the ends of the range, against a simulated cut and the closed form of span."""

import math
from dataclasses import replace

import pytest

from gearwright.design.gears.body import gear_body
from gearwright.design.gears.geometry import Gear
from gearwright.design.keys.sections import key_section
from gearwright.geometry.teeth import with_teeth
from gearwright.geometry.turned import gear_blank
from support.measuring import (
    MICRON,
    cut_gear,
    span_by_formula,
    spans_by_micrometer,
    teeth_counted,
    tooth_points,
)
from support.rack_cut import distance_from_cut

GEARS = {  # module, teeth, shift, bore
    "module 1, 150 teeth": (1, 150, -0.3, 30),
    "module 1, 17 teeth": (1, 17, 0.5, 7),
    "module 20, 12 teeth, undercut": (20, 12, 0.0, 80),
    "module 20, 150 teeth": (20, 150, 0.5, 200),
    "8 teeth, deeply undercut": (5, 8, -0.2, 10),
    "base circle just above the root": (4, 41, 0.0, 40),
    "base circle just below the root": (4, 42, 0.0, 40),
}


def gear_solid(body):
    return with_teeth(gear_blank(body), body.gear, 0.0).solid


def body_of(module, teeth, shift, bore):
    tip, width = module * (teeth + 2 + 2 * shift), 10 * module
    gear = Gear(module, teeth, tip, width, shift=shift, generating_shift=shift)
    return gear_body(gear, bore, 0.3, key_section(bore), width + 4)


@pytest.fixture(scope="module", params=GEARS.values(), ids=GEARS)
def case(request):
    module, teeth, shift, _ = request.param
    gear = cut_gear(module, teeth, shift, module * (teeth + 2 + 2 * shift), 10 * module)
    return gear_solid(body_of(*request.param)), gear


def test_is_one_valid_solid_with_its_metal_inside(case):
    solid, gear = case
    assert len(solid.Solids()) == 1 and solid.isValid()
    assert 0 < solid.Volume() < math.pi / 4 * gear.tip_diameter**2 * gear.face_width


def test_teeth_lie_within_two_microns_of_a_rack_cut(case):
    solid, gear = case
    points = tooth_points(solid, gear, 0.0, max(3, 300 // gear.teeth))
    assert teeth_counted(points, gear) == gear.teeth
    assert distance_from_cut(gear, points).max() < 2 * MICRON


def test_span_equals_the_closed_form(case):
    solid, gear = case
    count, span = span_by_formula(gear)
    points = tooth_points(solid, gear, 0.0, 40 + 4000 // gear.teeth)
    assert spans_by_micrometer(points, gear, count) == pytest.approx(span, abs=2 * MICRON)


def test_the_instruments_notice_a_tooth_five_microns_too_thin_on_each_side():
    thinner = 5 * MICRON / (4 * math.sin(math.radians(20)))
    body = body_of(4, 24, 0.0, 30)
    solid = gear_solid(replace(body, gear=replace(body.gear, generating_shift=-thinner)))
    gear = cut_gear(4, 24, 0.0, 104, 40)
    points = tooth_points(solid, gear, 0.0, 200)
    count, span = span_by_formula(gear)
    assert (count, span) == (3, pytest.approx(4 * 7.7165, abs=4e-4))  # as in any table of spans
    measured = spans_by_micrometer(points, gear, count)
    assert measured == pytest.approx(span - 10 * MICRON, abs=MICRON)
    assert distance_from_cut(gear, points[::20]).max() > 4 * MICRON
