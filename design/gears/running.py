"""What every rating method takes, and what it returns. Any number may be an array."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import field, replace
from typing import Any, Literal

from ..frozen import frozen
from ..numerics import NOISE, Real, all_of
from .geometry import Pair

SOLID_RIM = 1.2  # tooth depths under the root, from which a rim counts as solid
OFF_CENTRE = 0.175  # pinion offset over bearing span, from which AGMA raises its Km
ISO_GRADE = 6  # ISO 1328-1: ground
QUALITY = 10  # Qv: ground, or finely hobbed
LEAST_ROLL = 0.01  # modules; a flank rated nearer its base circle than this has no curvature
REVERSED_LOAD = 0.7  # on the root limit: AGMA 2101, clause 16.2; ISO 6336-5, clause 5.3.3

LeadModification = Literal["none", "end_relief", "crowning", "corrected"]


@frozen
class Mounting:
    """The pinion on its shaft, for the estimate of fsh in ISO 6336-1, method C. In mm."""

    span: Real  # between the bearings
    offset: Real  # of the pinion from the middle of the span
    shaft_diameter: Real
    constant: Real  # K′, by the arrangement: −1.0 to 1.33


@frozen
class Deviations:
    """The errors of a mesh in µm, as ISO 6336-1 uses them: each of the worse gear."""

    base_pitch: Real  # fpb
    profile_form: Real  # ffα
    helix_slope: Real  # fHβ
    manufacture: Real  # fma: the lead mismatch of the unloaded pair
    deflection: Real | None = None  # fsh, where it is known and need not be estimated
    compensated: Real | None = None  # fHβ5, only where a favourable contact pattern is proven


@frozen
class Running:
    """The load on a pair and how it is made and mounted."""

    torque: Real  # N·mm, nominal, on the pinion
    speed: Real  # rpm, of the pinion
    life: float  # h
    reliability: float
    application_factor: float
    quality: float = QUALITY  # Qv; the accuracy grade Av is 17 − Qv
    offset: Real = OFF_CENTRE  # of the pinion from the middle of its span, over the span
    rim: tuple[Real, Real] = (SOLID_RIM, SOLID_RIM)  # in tooth depths
    enclosure: str = "commercial"
    lead_modification: LeadModification = "none"  # corrected: to suit the load, and crowned
    peak_factor: float = 1.0  # over the nominal torque
    misalignment: Real = 0.0  # radians, by which bent shafts open the mesh at service load
    iso_grade: int = ISO_GRADE  # ISO 1328-1
    viscosity: Real = 220.0  # mm²/s at 40 °C
    reversing: bool = False  # the tooth load is fully reversed
    profile_modification: bool = False  # the profile is relieved to suit the load
    tip_relief: float | None = None  # µm
    flank_roughness: tuple[float, float] | None = None  # Rz in µm; None: usual for the grade
    root_roughness: tuple[float, float] | None = None
    mounting: Mounting | None = None  # replaces `misalignment`
    deviations: Deviations | None = None  # None: the tolerances of `iso_grade`
    rim_bore: tuple[Real, Real] = (0.0, 0.0)  # mm, inside the rim of a webbed gear; 0: a disc
    web: tuple[Real, Real] = (1.0, 1.0)  # thickness over face width

    @property
    def reversal_factor(self) -> float:
        return REVERSED_LOAD if self.reversing else 1.0


@frozen
class Stresses:
    """Stresses in MPa and safeties (permissible stress over stress), pinion first."""

    factors: Mapping[str, Any]
    root_stress: tuple[Real, Real]
    contact_stress: tuple[Real, Real]
    root_safety: tuple[Real, Real]
    contact_safety: tuple[Real, Real]
    peak_root_safety: tuple[Real, Real]
    peak_contact_safety: tuple[Real, Real]
    given: tuple[str, ...] = ()  # the factors that were stated, not computed
    working: Mapping[str, Any] = field(default_factory=dict)  # steps on the way to the factors

    @classmethod
    def of_members(
        cls,
        factors: Mapping[str, Any],
        pinion: tuple[Real, ...],
        wheel: tuple[Real, ...],
        given: Mapping[str, Any],
        working: Mapping[str, Any],
    ) -> "Stresses":
        """Gather each gear's two stresses and four safeties, which come in the fields' order."""
        both: Any = zip(pinion, wheel, strict=True)
        stated = tuple(name for name in factors if name in given)
        return replace(cls(factors, *both), given=stated, working=working)


@frozen
class Limit:
    """One end of the range in which a method's formulas hold."""

    kind: str
    value: Real
    bound: Literal["min", "max"]
    limit: Real
    unit: str
    source: str

    @property
    def holds(self) -> Real:
        room = self.value - self.limit if self.bound == "min" else self.limit - self.value
        return room >= -NOISE


def exceeded(*limits: Limit) -> Iterator[Limit]:
    """Yield the limits that some pair breaks: for ranges too remote to list on every design."""
    return (limit for limit in limits if not all_of(limit.holds))


def pitch_line_speed(pair: Pair, speed: Real) -> Real:
    """In m/s, at the working circle."""
    return math.pi * pair.working_diameter * speed / 60e3


def tangential_force(pair: Pair, running: Running) -> Real:
    """In N: nominal, at the reference circle."""
    return 2 * running.torque / pair.pinion.reference_diameter


def load_cycles(pair: Pair, running: Running) -> tuple[Real, Real]:
    cycles = 60 * running.speed * running.life
    return cycles, cycles / pair.ratio
