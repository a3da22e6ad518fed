"""A chain drive under a load: its rating, its checks and its result. In mm, N, N·mm, W and rpm.

Each margin is counted once. The application factor multiplies the load in every lasting check.
Life, centre distance and lubrication lower the power rating, which is an allowable value and so
takes no safety factor. The safety factor is the least margin against breaking.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any

from ...specs.elements.chain_drive import Environment, Lubrication
from ...specs.units import power_of
from ..checks import Check, at_least, at_most
from ..conditions import Conditions
from ..frozen import frozen
from . import lubrication as oiling
from . import power
from .catalogue import RollerChain
from .layout import Layout
from .sprocket import Sprocket

ROLES = ("driver", "driven")
LEAST_WRAP = 120.0  # degrees
SMOOTH_TEETH = 17
_MOST_SPARE_LINKS = 2.0  # with more, a pair of links should come out
# Customary least ratios of the breaking load to the service tension, and to the peak tension.
_SERVICE_SAFETY, _PEAK_SAFETY = 5.0, 2.0


@frozen
class ChainDrive:
    """Torque and speed are nominal, and the driver's. Pairs are driver first."""

    layout: Layout
    lubrication: Lubrication
    environment: Environment
    torque: float
    speed: float
    conditions: Conditions
    hubs: tuple[float, float] = (0.0, 0.0)  # the diameters that must pass under the plates
    name: str = "chain"  # in the checks

    @property
    def chain(self) -> RollerChain:
        return self.layout.chain

    @property
    def sprockets(self) -> tuple[Sprocket, Sprocket]:
        return self.layout.sprockets

    @property
    def ratio(self) -> float:
        return self.layout.ratio

    @property
    def centre_distance(self) -> float:
        return self.layout.centre_distance

    @property
    def shaft_load(self) -> float:
        """The size of `layout.shaft_force` at the nominal torque."""
        return abs(self.layout.shaft_force(self.torque))

    @property
    def power(self) -> float:
        return power_of(self.torque, self.speed)

    @cached_property
    def chain_speed(self) -> float:
        return self.layout.chain_speed(self.speed)

    @property
    def small_teeth(self) -> int:
        return min(self.layout.teeth)

    @property
    def small_speed(self) -> float:
        return self.speed * self.layout.teeth[0] / self.small_teeth

    @property
    def wear_factors(self) -> tuple[float, float, float]:
        """For the centre distance, the life and the lubrication."""
        pitch, speed = self.chain.pitch, self.chain_speed
        return (
            power.centre_factor(self.layout.pitches),
            power.life_factor(self.conditions.life),
            oiling.lubrication_factor(self.lubrication, self.environment, pitch, speed),
        )

    @property
    def design_power(self) -> float:
        """A short life may make up for a short chain, but cannot raise a fatigue limit."""
        wear = min(math.prod(self.wear_factors), 1.0)
        return self.conditions.application_factor * self.power / wear

    @property
    def chart_power(self) -> float:
        """The design power with which to enter a maker's chart for 19 teeth."""
        return self.design_power * power.tooth_factor(self.small_teeth)

    @cached_property
    def power_limits(self) -> dict[str, float]:
        """Of one strand, by what fails."""
        running = self.chain.pitch, self.small_teeth, self.small_speed
        return {
            "plate fatigue": power.plate_limit(power.plate_section(self.chain), *running),
            "roller impact": power.roller_limit(*running),
            "galling": power.galling_limit(*running),
        }

    @property
    def limited_by(self) -> str:
        return min(self.power_limits, key=self.power_limits.__getitem__)

    @property
    def rated_power(self) -> float:
        return power.STRAND_FACTORS[self.chain.strands] * self.power_limits[self.limited_by]

    @property
    def centrifugal_tension(self) -> float:
        return self.chain.mass_per_metre * self.chain_speed**2

    def tension(self, factor: float) -> float:
        """Return that of the tight span, at a multiple of the nominal torque."""
        idling = self.centrifugal_tension + self.layout.sag_tension
        return factor * self.layout.pull(self.torque) + idling

    @property
    def service_tension(self) -> float:
        return self.tension(self.conditions.application_factor)

    @property
    def joint_pressure(self) -> float:
        return self.service_tension / self.chain.bearing_area

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return (*self._load_checks(), *self._form_checks())

    def _load_checks(self) -> Iterator[Check]:
        name, chain, conditions = self.name, self.chain, self.conditions
        rated, needed = self.rated_power / 1e3, self.design_power / 1e3
        yield at_least("chain_power", name, rated, needed, "kW", "ISO 10823")
        for when, tension, least in (
            ("in service", self.service_tension, _SERVICE_SAFETY),
            ("at peak load", self.tension(conditions.peak_factor), _PEAK_SAFETY),
        ):
            safety, least = chain.breaking_load / tension, max(least, conditions.safety)
            yield at_least("chain_strength", f"{name} {when}", safety, least, "", "ISO 606")
        allowed = power.allowed_pressure(chain.pitch, self.small_speed)
        pressure = self.joint_pressure
        yield at_most("pressure", f"{name} joints", pressure, allowed, "MPa", "guide value")
        subject = f"{name} with {self.lubrication} lubrication"
        fastest = oiling.speed_limit(self.lubrication, chain.pitch)
        yield at_most("chain_speed", subject, self.chain_speed, fastest, "m/s", "ISO 10823")

    def _form_checks(self) -> Iterator[Check]:
        name, layout = self.name, self.layout
        yield at_least("wrap", name, math.degrees(layout.loop.wrap), LEAST_WRAP, "deg", "ISO 10823")
        yield at_most("slack", name, layout.spare_links, _MOST_SPARE_LINKS, "links", "shop rule")
        for role, sprocket, hub in zip(ROLES, self.sprockets, self.hubs, strict=True):
            if hub:
                subject = f"{role} sprocket of the {name}"
                yield at_most("hub_size", subject, hub, sprocket.shroud_diameter, "mm", "ISO 606")

    @property
    def title(self) -> str:
        layout = self.layout
        return (
            f"Roller chain {self.chain.designation}, {layout.links} links, "
            f"on sprockets of {layout.teeth[0]}/{layout.teeth[1]} teeth"
        )

    def result(self) -> dict[str, Any]:
        layout = self.layout
        return {
            "chain": self.chain.designation,
            "pitch_mm": self.chain.pitch,
            "strands": self.chain.strands,
            "teeth": list(layout.teeth),
            "links": layout.links,
            "ratio": self.ratio,
            "output_speed_rpm": self.speed / self.ratio,
            "centre_distance_mm": self.centre_distance,
            "taut_centre_distance_mm": layout.taut_distance,
            "needs_tensioner": layout.needs_tensioner,
            "pitch_diameters_mm": [at.pitch_diameter for at in self.sprockets],
            "tip_diameters_mm": [at.tip_diameter for at in self.sprockets],
            "wrap_deg": math.degrees(layout.loop.wrap),
            "chain_speed_m_s": self.chain_speed,
            "lubrication": self.lubrication,
            "design_power_kW": self.design_power / 1e3,
            "design_power_at_19_teeth_kW": self.chart_power / 1e3,
            "rated_power_kW": self.rated_power / 1e3,
            "rating_limited_by": self.limited_by,
            "pull_N": layout.pull(self.torque),
            "service_tension_N": self.service_tension,
            "breaking_load_N": self.chain.breaking_load,
            "joint_pressure_MPa": self.joint_pressure,
            "shaft_load_N": self.shaft_load,
        }

    def pins(self) -> dict[str, Any]:
        """Return every choice as a field of `ChainFields`."""
        return {
            "chain": self.chain.size,
            "strands": self.chain.strands,
            "teeth": list(self.layout.teeth),
            "links": self.layout.links,
            "centre_distance": self.centre_distance,
            "lubrication": self.lubrication,
        }


def rate_chain(drive: ChainDrive, torque: float, speed: float) -> ChainDrive:
    """Return the same drive under another nominal torque and speed of its driver."""
    return replace(drive, torque=abs(torque), speed=abs(speed))
