"""The body of a gear: bore, keyway or splines, hub, and a web where the wheel is large. In mm."""

import math

import numpy as np

from ..frozen import frozen
from ..keys.hub_materials import HUB_DIAMETER
from ..keys.sections import KeySection
from ..numerics import RangeError, Real, round_up
from ..splines.sections import SplineSection
from ..steels import STEEL_DENSITY, cylinder_mass
from .geometry import Gear
from .materials import GearMaterial
from .running import SOLID_RIM
from .tilt import WEB_TILT, tilt
from .tooth_form import section_area

_RIM = 1.5  # tooth depths, well above the 1.2 from which AGMA counts a rim as solid
_FORK_DEPTH = 4.0  # the least, of a fork's groove
_LEAST_RECESS = 12.0  # radial width below which a web is not worth turning


@frozen
class Web:
    thickness: float
    rim_bore: float
    fillet: float


@frozen
class ForkGroove:
    """For a shifter's fork, between two cheeks, in a collar that lengthens the hub on one side."""

    side: int  # ±1 along the gear's own z
    diameter: float  # at its bottom
    width: float
    cheek: float

    @property
    def length(self) -> float:
        """Of the collar, which has the hub's diameter."""
        return self.width + 2 * self.cheek


@frozen
class GearBody:
    gear: Gear
    bore: float
    chamfer: float  # on the bore, to clear the shaft's fillet
    key: KeySection | SplineSection  # a splined bore has the minor diameter
    hub_diameter: float
    hub_length: float  # centred on the teeth
    web: Web | None
    fork: ForkGroove | None = None

    @property
    def spline(self) -> SplineSection | None:
        return self.key if isinstance(self.key, SplineSection) else None

    @property
    def ends(self) -> tuple[float, float]:
        """The z of the hub's two faces, with any collar."""
        half, collar = self.hub_length / 2, self.fork.side * self.fork.length if self.fork else 0.0
        return -half + min(collar, 0), half + max(collar, 0)

    @property
    def fork_place(self) -> float:
        """The z of the middle of its groove; 0 without one."""
        return self.fork.side * (self.hub_length + self.fork.length) / 2 if self.fork else 0.0

    @property
    def rim(self) -> float:
        """The least metal under the root, in tooth depths."""
        if self.web:
            return float((self.gear.root_diameter - self.web.rim_bore) / 2 / self.gear.depth)
        return rim_over_keyway(self.gear, self.bore, self.key)

    @property
    def plate(self) -> tuple[float, float]:
        """Its hub as a share of its diameter, and the thickness that bends under thrust."""
        thickness = self.web.thickness if self.web else self.gear.face_width
        return self.hub_diameter / self.gear.reference_diameter, thickness

    def tilt(self, torque: float) -> float:
        """Return the angle by which the thrust of its own torque opens the mesh."""
        return float(tilt(self.gear, torque, *self.plate))

    @property
    def mass(self) -> float:
        gear = self.gear
        mass = STEEL_DENSITY * section_area(gear) * gear.face_width
        length, key = self.ends[1] - self.ends[0], self.key
        slots = key.splines_area if isinstance(key, SplineSection) else key.width * key.hub_depth
        mass += cylinder_mass(self.hub_diameter, length - gear.face_width)
        mass -= cylinder_mass(self.bore, length)
        mass -= STEEL_DENSITY * slots * length
        if self.fork:
            mass -= cylinder_mass(self.hub_diameter, self.fork.width, self.fork.diameter)
        if self.web:
            recess = gear.face_width - self.web.thickness
            mass -= cylinder_mass(self.web.rim_bore, recess, self.hub_diameter)
            fillets = 2 * math.pi * (self.web.rim_bore + self.hub_diameter)
            mass += STEEL_DENSITY * fillets * (1 - math.pi / 4) * self.web.fillet**2
        return float(mass)


def hub_yield_point(gear: Gear, material: GearMaterial) -> float:
    """The blank is heat treated whole, so its thickness is the face width or the diameter."""
    return material.steel.strength(min(gear.tip_diameter, 2 * gear.face_width)).yield_point


def rim_over_keyway(gear: Gear, bore: float, key: KeySection | SplineSection) -> float:
    """Return the metal between the keyway's corner and the root, in tooth depths."""
    return float((gear.root_diameter / 2 - key.corner(bore)) / gear.depth)


def takes_keyway(gear: Gear, bore: float, key: KeySection | SplineSection) -> bool:
    return rim_over_keyway(gear, bore, key) >= SOLID_RIM


def rim_bore(gear: Gear) -> Real:
    return np.floor(gear.root_diameter - 2 * np.maximum(_RIM * gear.depth, 5))


def web_thickness(gear: Gear, torque: Real, hub_share: float) -> Real:
    """By the usual proportions, or as the thrust of a torque [N·mm] needs."""
    usual = np.maximum(np.maximum(0.3 * gear.face_width, 2.5 * gear.module), 5)
    return np.ceil(np.maximum(usual, np.cbrt(tilt(gear, torque, hub_share, 1.0) / WEB_TILT)))


def fork_groove(spline: SplineSection, side: int) -> ForkGroove:
    """By proportion alone; nothing rates it."""
    wall = round_up(max(3.0, spline.major / 10))
    return ForkGroove(side, spline.major + 2 * wall, round_up(max(6.0, spline.major / 6), 2), 3.0)


def gear_body(
    gear: Gear,
    bore: float,
    chamfer: float,
    key: KeySection | SplineSection,
    hub_length: float,
    torque: float = 0.0,
    stated_web: float | None = None,
    fork: ForkGroove | None = None,
) -> GearBody:
    """A gear with no room for a recess is solid, whatever web is stated."""
    cheeks = fork.diameter + 2 * _FORK_DEPTH if fork else 0.0
    hub = min(max(round_up(HUB_DIAMETER * bore), cheeks), float(math.floor(gear.root_diameter - 1)))
    if hub < cheeks:
        raise RangeError(f"a gear with a fork's groove needs a root of {cheeks + 1:g} mm or more")
    rim = float(rim_bore(gear))
    thickness = stated_web or float(web_thickness(gear, torque, hub / gear.reference_diameter))
    depth = (gear.face_width - thickness) / 2
    web = None
    if (rim - hub) / 2 >= _LEAST_RECESS and depth >= 2:
        web = Web(thickness, rim, float(min(math.floor(depth / 2), (rim - hub) // 8, 8)))
    return GearBody(gear, bore, chamfer, key, hub, hub_length, web, fork)
