"""Sliding and churning losses of one mesh, after ISO/TR 14179-2, clause 5.2. Plain numbers only."""

import math
from itertools import pairwise

from ..frozen import frozen
from ..gears.geometry import Pair
from ..gears.running import pitch_line_speed
from . import contact
from .viscosity import SPLASH_SPEED_LIMIT

# The largest gears, in mm, of the tests behind the churning formula.
_TESTED_WIDTH, _TESTED_DIAMETER, _TESTED_DIP = 60.0, 250.0, 135.0


@frozen
class MeshLoad:
    """A pair at work."""

    pair: Pair
    torque: float  # N·mm, nominal, on the pinion
    speed: float  # rpm, of the pinion
    dips: tuple[float, float]  # mm that the tips of pinion and wheel reach below the oil level
    iso_grade: int = 6
    roughness: float | tuple[float, float] | None = None  # Rz of the flanks, µm

    @property
    def power(self) -> float:
        """In W."""
        return abs(self.torque * self.speed) * math.pi / 30e3

    @property
    def line_load(self) -> float:
        """Force along the line of action over the face width, in N/mm."""
        return float(2 * abs(self.torque) / (self.pair.pinion.base_diameter * self.pair.face_width))


@frozen
class Sump:
    """The section of the housing's cavity across the shafts, in mm² and mm."""

    area: float
    perimeter: float


def loss_factor(pair: Pair) -> float:
    """Return HV, the share of the power that is lost for a friction coefficient of 1.

    This is the integral behind formula 14 (Ohlendorf), with the load shared equally by the pairs
    of teeth in contact. It equals that formula within its range, and holds at any contact ratio.
    """
    recess, approach = map(float, contact.addendum_ratios(pair))
    length = recess + approach
    if length <= 0:
        return 0.0
    # Places on the path, in base pitches from the pitch point, where a pair enters or leaves.
    pitches = range(math.ceil(length))
    changes = sorted([k - approach for k in pitches] + [recess - k for k in pitches])
    sliding = 0.0
    for start, end in pairwise(changes):
        middle = (start + end) / 2
        pairs = 1 + math.floor(middle + approach) + math.floor(recess - middle)
        sliding += (end * abs(end) - start * abs(start)) / max(pairs, 1)
    teeth = 1 / pair.pinion.teeth + 1 / pair.wheel.teeth
    return float(math.pi * teeth / math.cos(pair.pinion.base_helix) * sliding / min(length, 1))


def unit_friction(mesh: MeshLoad) -> float:
    """Return the mean friction coefficient in mineral oil of 1 mPa·s (clause 5.2.3, Schlenk).

    It holds from 150 N/mm and up to 50 m/s; beyond them the bound is taken.
    """
    load = max(mesh.line_load, contact.LEAST_LINE_LOAD)
    film = contact.rolling_speed(mesh.pair, abs(mesh.speed)) * contact.relative_radius(mesh.pair)
    roughness = contact.mean_roughness(mesh.roughness, mesh.iso_grade)
    return float(0.048 * (load / film) ** 0.2 * roughness**0.25)


def friction(unit: float, dynamic_viscosity: float) -> float:
    """Return the mean friction coefficient, from `unit_friction` and the viscosity [mPa·s]."""
    return min(unit * math.pow(dynamic_viscosity, -0.05), contact.BOUNDARY_FRICTION)


def churning_loss(mesh: MeshLoad, sump: Sump) -> float:
    """Return the power [W] lost in splashing (clause 5.2.2.2, Mauz); viscosity does not enter.

    The torque acts on the gear that dips deepest, and the mesh is taken level with its axis.
    """
    pair, dips = mesh.pair, _dips(mesh)
    if not any(dips):
        return 0.0
    member = 0 if dips[0] > dips[1] else 1
    mesh_height = pair.gears[member].tip_diameter / 2
    hydraulic_length = 4 * sump.area / sump.perimeter
    splash = (4 * dips[member] / (3 * mesh_height)) ** 1.5 * 2 * mesh_height / hydraulic_length
    size = 0.063 * sum(dips) / 10 + 0.0128 * (pair.gears[member].face_width / 10) ** 3
    growth = sum(dips) / 800 + 0.2
    speed = min(pitch_line_speed(pair, abs(mesh.speed)), contact.FASTEST)
    torque = splash * size * math.exp(growth * speed / 10)  # N·m
    return float(torque * abs(mesh.speed) / (1, pair.ratio)[member] * math.pi / 30)


def mesh_cautions(mesh: MeshLoad, sprayed: bool) -> tuple[str, ...]:
    """Name each range that this mesh leaves."""
    speed = contact.reference_speed(mesh.pair, abs(mesh.speed))
    untested = any(
        gear.face_width > _TESTED_WIDTH or gear.tip_diameter > _TESTED_DIAMETER or dip > _TESTED_DIP
        for gear, dip in zip(mesh.pair.gears, _dips(mesh), strict=True)
        if dip
    )
    too_fast = pitch_line_speed(mesh.pair, abs(mesh.speed)) > SPLASH_SPEED_LIMIT
    passed = {
        "losses to oil jets and windage left out": sprayed,
        "churning extrapolated to larger gears than were tested": untested and not sprayed,
        f"splash lubrication above {SPLASH_SPEED_LIMIT:g} m/s": too_fast and not sprayed,
        "contact ratio below 1": mesh.pair.contact_ratio < 1,
    }
    own = (phrase for phrase, holds in passed.items() if holds)
    return (*contact.friction_cautions(mesh.line_load, speed), *own)


def _dips(mesh: MeshLoad) -> list[float]:
    """A gear is at least dry, and at most under the oil."""
    members = zip(mesh.pair.gears, mesh.dips, strict=True)
    return [min(max(dip, 0.0), gear.tip_diameter) for gear, dip in members]
