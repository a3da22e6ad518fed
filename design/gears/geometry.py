"""External spur and helical gears and their mesh, after ISO 21771.

Lengths are in mm and angles in radians. Module, pressure angle and shift are those of the normal
section unless a name says transverse. Every field may be an array.
"""

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..frozen import frozen
from ..numerics import Real, require

# ISO 53, basic rack A, in modules.
PRESSURE_ANGLE = math.radians(20)
ADDENDUM = 1.0
DEDENDUM = 1.25
ROOT_RADIUS = 0.38


def involute(angle: Real) -> Real:
    return np.tan(angle) - angle


def inverse_involute(value: Real) -> Real:
    """Return the angle whose involute is value, for angles from 1° to 70°."""
    require(value, 1.7e-6, 1.53, "the involute of the pressure angle")
    angle = np.arctan(value + np.cbrt(3 * value))
    for _ in range(8):
        angle = angle - (involute(angle) - value) / np.tan(angle) ** 2
    return angle


def transverse_angle(pressure_angle: Real, helix: Real) -> Real:
    return np.arctan(np.tan(pressure_angle) / np.cos(helix))


@frozen
class Gear:
    """The teeth of one gear (ISO 21771, clauses 4 and 7), as a rack tool cuts them."""

    module: Real
    teeth: Real
    tip_diameter: Real
    face_width: Real
    helix: Real = 0.0  # positive is right-hand
    pressure_angle: Real = PRESSURE_ANGLE
    shift: Real = 0.0
    generating_shift: Real = 0.0  # at the upper thickness allowance: what the solid has
    dedendum: Real = DEDENDUM
    root_radius: Real = ROOT_RADIUS
    rated_thinning: Real = 0.0  # mm; by which the tooth that is rated is thinner than this one

    @cached_property
    def weakest(self) -> "Gear":
        """The gear whose root and form are rated: at its lower thickness allowance."""
        less = self.rated_thinning / (2 * self.module * np.tan(self.pressure_angle))
        return replace(self, generating_shift=self.generating_shift - less, rated_thinning=0.0)

    @cached_property
    def transverse_module(self) -> Real:
        return self.module / np.cos(self.helix)

    @cached_property
    def transverse_pressure_angle(self) -> Real:
        return transverse_angle(self.pressure_angle, self.helix)

    @cached_property
    def base_helix(self) -> Real:
        return np.arcsin(np.sin(self.helix) * np.cos(self.pressure_angle))

    @cached_property
    def reference_diameter(self) -> Real:
        return self.teeth * self.transverse_module

    @cached_property
    def base_diameter(self) -> Real:
        return self.reference_diameter * np.cos(self.transverse_pressure_angle)

    @cached_property
    def root_diameter(self) -> Real:
        """As generated, so a little below the nominal root on a thinned tooth."""
        return self.reference_diameter - 2 * self.module * (self.dedendum - self.generating_shift)

    @property
    def depth(self) -> Real:
        return (self.tip_diameter - self.root_diameter) / 2

    @property
    def thickness(self) -> Real:
        """Normal tooth thickness on the reference circle."""
        return self.module * (math.pi / 2 + 2 * self.generating_shift * np.tan(self.pressure_angle))

    @property
    def twist(self) -> Real:
        """The angle through which the section turns for each mm along the axis."""
        return 2 * np.tan(self.helix) / self.reference_diameter

    @cached_property
    def base_half_angle(self) -> Real:
        """Half the angle that a tooth covers on the base circle."""
        reference = self.thickness / (self.module * self.teeth)
        return reference + involute(self.transverse_pressure_angle)

    def half_angle(self, diameter: Real) -> Real:
        """Half the angle that a tooth covers on a circle outside the base circle."""
        return self.base_half_angle - involute(np.arccos(self.base_diameter / diameter))

    @cached_property
    def tip_thickness(self) -> Real:
        """Normal tooth thickness on the tip circle."""
        tip_helix = np.arctan(self.twist * self.tip_diameter / 2)
        return self.tip_diameter * self.half_angle(self.tip_diameter) * np.cos(tip_helix)

    @cached_property
    def tip_roll(self) -> Real:
        """Radius of curvature of the flank at the tip: its length of roll from the base circle."""
        return np.sqrt(self.tip_diameter**2 - self.base_diameter**2) / 2

    @cached_property
    def undercut_shift(self) -> Real:
        """The least generating shift at which the tool leaves no undercut."""
        straight = self.dedendum - self.root_radius * (1 - np.sin(self.pressure_angle))
        reach = self.teeth * np.sin(self.transverse_pressure_angle) ** 2 / (2 * np.cos(self.helix))
        return straight - reach

    @property
    def form_roll(self) -> Real:
        """Length of roll at which the involute leaves the fillet; negative when undercut."""
        spare = self.generating_shift - self.undercut_shift
        return spare * self.module / np.sin(self.transverse_pressure_angle)


@frozen
class Pair:
    """Two external gears in mesh (ISO 21771, clause 5)."""

    pinion: Gear
    wheel: Gear
    centre_distance: Real

    @property
    def gears(self) -> tuple[Gear, Gear]:
        return self.pinion, self.wheel

    @cached_property
    def ratio(self) -> Real:
        return self.wheel.teeth / self.pinion.teeth

    @cached_property
    def face_width(self) -> Real:
        """The width that both gears share."""
        return np.minimum(self.pinion.face_width, self.wheel.face_width)

    @cached_property
    def working_pressure_angle(self) -> Real:
        """In the transverse section."""
        base_radii = (self.pinion.base_diameter + self.wheel.base_diameter) / 2
        return np.arccos(base_radii / self.centre_distance)

    @cached_property
    def working_diameter(self) -> Real:
        """Of the pinion."""
        return 2 * self.centre_distance / (self.ratio + 1)

    @cached_property
    def line_of_action(self) -> Real:
        """Its length between the two base circles."""
        return self.centre_distance * np.sin(self.working_pressure_angle)

    @cached_property
    def base_pitch(self) -> Real:
        """In the transverse section."""
        return math.pi * self.pinion.base_diameter / self.pinion.teeth

    @cached_property
    def path_of_contact(self) -> Real:
        return self.pinion.tip_roll + self.wheel.tip_roll - self.line_of_action

    @cached_property
    def contact_ratio(self) -> Real:
        """In the transverse section."""
        return self.path_of_contact / self.base_pitch

    @cached_property
    def overlap_ratio(self) -> Real:
        return self.face_width * np.abs(np.sin(self.pinion.helix)) / (math.pi * self.pinion.module)

    @property
    def involute_reserve(self) -> tuple[Real, Real]:
        """Roll length on each gear between its fillet and the deepest touch of its mate's tip."""
        return (
            self.line_of_action - self.wheel.tip_roll - np.maximum(self.pinion.form_roll, 0),
            self.line_of_action - self.pinion.tip_roll - np.maximum(self.wheel.form_roll, 0),
        )

    @property
    def backlash(self) -> Real:
        """Normal backlash at the centre distance."""
        pinion, wheel = self.gears
        tight = shift_sum(
            pinion.module,
            pinion.teeth + wheel.teeth,
            self.centre_distance,
            pinion.helix,
            pinion.pressure_angle,
        )
        spare = tight - pinion.generating_shift - wheel.generating_shift
        return 2 * spare * pinion.module * np.sin(pinion.pressure_angle)

    def mirrored(self) -> "Pair":
        """Return the pair with both hands changed."""
        pinion, wheel = (replace(gear, helix=0.0 - gear.helix) for gear in self.gears)
        return Pair(pinion, wheel, self.centre_distance)

    def with_widths(self, pinion: Real, wheel: Real) -> "Pair":
        return Pair(
            replace(self.pinion, face_width=pinion),
            replace(self.wheel, face_width=wheel),
            self.centre_distance,
        )


def shift_sum(
    module: Real,
    teeth_sum: Real,
    centre_distance: Real,
    helix: Real = 0.0,
    pressure_angle: Real = PRESSURE_ANGLE,
) -> Real:
    """Return x1 + x2 of a pair that meshes without backlash (ISO 21771, clause 5)."""
    transverse = transverse_angle(pressure_angle, helix)
    cosine = module * teeth_sum * np.cos(transverse) / (2 * np.cos(helix) * centre_distance)
    require(cosine, 0, 1, "the sum of the base radii over the centre distance")
    gained = involute(np.arccos(cosine)) - involute(transverse)
    return teeth_sum * gained / (2 * np.tan(pressure_angle))


def tight_centre_distance(
    module: Real,
    teeth_sum: Real,
    shifts: Real,
    helix: Real = 0.0,
    pressure_angle: Real = PRESSURE_ANGLE,
) -> Real:
    """Return the centre distance without backlash, given x1 + x2 (ISO 21771, clause 5)."""
    transverse = transverse_angle(pressure_angle, helix)
    working = inverse_involute(
        involute(transverse) + 2 * shifts * np.tan(pressure_angle) / teeth_sum
    )
    return module * teeth_sum * np.cos(transverse) / (2 * np.cos(helix) * np.cos(working))


def least_backlash(module: Real, centre_distance: Real) -> Real:
    """Return the least normal backlash [mm] that ISO/TR 10064-2 advises for steel in iron."""
    return 2 / 3 * (0.06 + 0.0005 * centre_distance + 0.03 * module)


def make_pair(
    *,
    module: Real,
    teeth: tuple[Real, Real],
    centre_distance: Real,
    pinion_shift: Real = 0.0,
    wheel_shift: Real | None = None,
    face_width: tuple[Real, Real] = (1.0, 1.0),
    helix: Real = 0.0,
    pressure_angle: Real = PRESSURE_ANGLE,
    backlash: Real = 0.0,
    dedendum: Real = DEDENDUM,
    root_radius: Real = ROOT_RADIUS,
) -> Pair:
    """Return the pair that fits a centre distance; unless given, the wheel's shift is the rest.

    Both tips are shortened to keep the rack's root clearance, and each gear is thinned by half
    the normal backlash. The helix is the pinion's.
    """
    teeth_sum = teeth[0] + teeth[1]
    shifts = shift_sum(module, teeth_sum, centre_distance, helix, pressure_angle)
    if wheel_shift is not None:
        shifts = pinion_shift + wheel_shift
    transverse_module = module / np.cos(helix)
    shortening = shifts - (centre_distance - transverse_module * teeth_sum / 2) / module
    thinning = backlash / (4 * module * np.sin(pressure_angle))

    def gear(member: int, shift: Real, hand: Real) -> Gear:
        tip = teeth[member] * transverse_module + 2 * module * (ADDENDUM + shift - shortening)
        return Gear(
            module=module,
            teeth=teeth[member],
            tip_diameter=tip,
            face_width=face_width[member],
            helix=hand,
            pressure_angle=pressure_angle,
            shift=shift,
            generating_shift=shift - thinning,
            dedendum=dedendum,
            root_radius=root_radius,
        )

    rest = shifts - pinion_shift if wheel_shift is None else wheel_shift + 0.0 * shifts
    return Pair(gear(0, pinion_shift, helix), gear(1, rest, 0.0 - helix), centre_distance)
