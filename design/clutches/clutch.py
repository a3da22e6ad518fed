"""One clutch under its load, with every check. In mm, N, N·mm and rpm."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any

from ...specs.elements.clutch import ClutchFields
from ...specs.units import surface_speed
from ..checks import Check, at_least, at_most, figure
from ..conditions import Conditions
from ..frozen import frozen
from ..keys.hubs import Hub
from ..numerics import round_up
from .friction import Faces, Slip, mean_rise, slip, surface_rise
from .pack import END_GAP, Pack

FRICTION = {"dry": 0.25, "wet": 0.08}  # the middles of 0.15 to 0.35, and of 0.06 to 0.10
TEMPERATURE_LIMIT = {"dry": 200.0, "wet": 150.0}  # °C; of a resin-bonded lining, and of the oil
SLIDING_LIMIT = 30.0  # m/s, at the mean diameter
LUG_PRESSURE = 40.0  # MPa; the least that is customary on unhardened steel under shocks
DIAMETER_RATIOS = (0.45, 0.8)  # inner over outer; Juvinall and Marshek, section 18.2
_STARTS = 1.1  # with less over the load, a slight fall in friction leaves the clutch slipping


@frozen
class Heating:
    """Of one engagement, in K and °C."""

    slip: Slip
    mean_rise: float
    surface_rise: float
    temperature: float
    limit: float


@frozen
class Clutch:
    """The hub is on the driving shaft. The drum is keyed to a second one, or runs on the first."""

    stated: ClutchFields
    pack: Pack
    clamp_force: float
    torque: float  # nominal
    speed: float
    conditions: Conditions
    hub: Hub
    driven: Hub  # the drum's own; with a sleeve, that of the pulley or sprocket on it
    has_sleeve: bool

    @property
    def faces(self) -> Faces:
        return self.pack.faces

    @property
    def diameter(self) -> float:
        return self.pack.diameter

    @property
    def driven_start(self) -> float:
        """From the driving end to where `driven` begins."""
        return self.hub.length + END_GAP + self.pack.web * self.has_sleeve

    @property
    def length(self) -> float:
        """Over all, with any sleeve."""
        return self.driven_start + self.driven.length

    @property
    def capacity(self) -> float:
        """The torque at which it slips."""
        return self.faces.torque(self.clamp_force)

    @property
    def pressure(self) -> float:
        return self.clamp_force / self.faces.area

    @property
    def sliding_speed(self) -> float:
        """In m/s, as it begins to engage."""
        return surface_speed(self.faces.mean_diameter, self.speed)

    @property
    def lug_pressures(self) -> tuple[float, float]:
        """In the drum and in the hub, as it slips."""
        pack, face = self.pack, self.capacity / self.faces.count
        pressing = pack.hub_lugs.pressure(face, pack.end_plate)
        plain = pack.hub_lugs.pressure(2 * face, pack.plate) if self.faces.count > 2 else pressing
        return pack.drum_lugs.pressure(2 * face, pack.plate), plain

    @property
    def load_torque(self) -> float:
        """Against which it engages."""
        start = self.stated.engagement
        return self.torque if not start or start.load_torque is None else start.load_torque

    @cached_property
    def heating(self) -> Heating | None:
        """None where no engagement is stated, or the clutch would slip for ever."""
        if not (start := self.stated.engagement):
            return None
        load = self.load_torque
        driving = (start.driving_inertia, self.torque) if start.driving_inertia else None
        if not (slipping := slip(self.capacity, self.speed, (start.driven_inertia, load), driving)):
            return None
        each, depth = slipping.heat / (self.faces.count * self.faces.area), self.pack.heated_depth
        rise = surface_rise(each, depth, slipping.time)
        limit = start.temperature_limit
        limit = TEMPERATURE_LIMIT[self.stated.running] if limit is None else limit
        hottest = start.initial_temperature + rise
        return Heating(slipping, mean_rise(each, depth), rise, hottest, limit)

    @property
    def checks(self) -> tuple[Check, ...]:
        return (*self.pack_checks(), *self.hub.checks, *self.driven.checks)

    def pack_checks(self) -> Iterator[Check]:
        reserve, least = self.capacity / self.torque, least_reserve(self.conditions)
        yield at_least("torque", "clutch, against slipping", reserve, least, "", "uniform wear")
        allowed = self.stated.allowable_pressure
        yield at_most("pressure", "clutch lining", self.pressure, allowed, "MPa", "mean pressure")
        speed = self.sliding_speed
        yield at_most("sliding_speed", "clutch lining", speed, SLIDING_LIMIT, "m/s", "customary")
        for place, pressure in zip(("drum", "hub"), self.lug_pressures, strict=True):
            subject = f"lugs in the clutch {place}"
            yield at_most("pressure", subject, pressure, LUG_PRESSURE, "MPa", "customary")
        ratio, (low, high) = self.faces.inner / self.faces.outer, DIAMETER_RATIOS
        yield at_least(
            "diameter_ratio", "clutch lining, inner to outer", ratio, low, "", "customary"
        )
        yield at_most(
            "diameter_ratio", "clutch lining, inner over outer", ratio, high, "", "customary"
        )
        if self.stated.engagement and self.load_torque:
            subject, reserve = (
                "clutch, against the load at the start",
                self.capacity / self.load_torque,
            )
            yield at_least("torque", subject, reserve, _STARTS, "", "customary")
        if heating := self.heating:
            hottest, source = heating.temperature, "one engagement"
            yield at_most("temperature", "clutch lining", hottest, heating.limit, "C", source)

    def result(self) -> dict[str, Any]:
        faces, heating = self.faces, self.heating
        return {
            "running": self.stated.running,
            "faces": faces.count,
            "outer_diameter_mm": faces.outer,
            "inner_diameter_mm": faces.inner,
            "plate_thickness_mm": self.pack.plate,
            "friction": faces.friction,
            "clamp_force_N": self.clamp_force,
            "pressure_MPa": self.pressure,
            "peak_pressure_MPa": faces.peak_pressure(self.clamp_force),
            "torque_Nm": self.torque / 1e3,
            "torque_capacity_Nm": self.capacity / 1e3,
            "sliding_speed_m_s": self.sliding_speed,
            "release_travel_mm": self.pack.lift,
            "diameter_mm": self.diameter,
            "length_mm": self.length,
            "hub": self.hub.result(),
            "sleeve" if self.has_sleeve else "drum": self.driven.result(),
            "engagement": heating
            and {
                "slip_time_s": heating.slip.time,
                "heat_J": heating.slip.heat,
                "common_speed_rpm": heating.slip.common_speed,
                "temperature_rise_K": heating.mean_rise,
                "surface_temperature_C": heating.temperature,
            },
        }

    def pins(self) -> dict[str, Any]:
        """Return the choices as `ClutchFields`."""
        faces = self.faces
        force = {} if self.stated.pressure else {"clamp_force": self.clamp_force}
        sizes = {"faces": faces.count, "outer_diameter": faces.outer, "inner_diameter": faces.inner}
        more = {"plate_thickness": self.pack.plate, "friction": faces.friction}
        return sizes | more | force | {"hub_length": self.hub.length}

    @property
    def not_checked(self) -> tuple[str, ...]:
        needs = f"{figure(self.clamp_force)} N, and {self.pack.lift:g} mm of travel"
        heat = (
            "the clutch's heat over repeated engagements, and stalling of the driver"
            if self.stated.engagement
            else "the heat of engaging the clutch, as no engagement is stated"
        )
        return (
            f"the clutch's springs and release gear, which are not designed ({needs})",
            heat,
            "the clutch's wear, drag and loss of clamp force at the lugs",
            "the strength of the clutch's drum and nut, and what holds it along its shaft",
            *["the strength of the clutch's sleeve, and its bush"] * self.has_sleeve,
        )


def least_reserve(conditions: Conditions) -> float:
    """A shock beyond the capacity only makes a clutch slip, so the two are not multiplied."""
    return max(conditions.safety, conditions.application_factor)


def slipping_conditions(conditions: Conditions, reserve: float) -> Conditions:
    """Every engagement puts the whole capacity on the keys."""
    return replace(conditions, peak_factor=max(conditions.peak_factor, reserve))


def bush_diameter(bore: float) -> float:
    return bore + 2 * max(round_up(0.06 * bore, 0.5), 1.5)


def sleeve_diameter(bore: float) -> float:
    """Return the bore of a pulley or sprocket that the drum carries on a shaft of this size.

    >>> sleeve_diameter(25)
    45.0
    """
    # The keyway takes about a tenth of the diameter from the wall.
    return round_up(1.3 * bush_diameter(bore) + 5, 5)


def rate_clutch(clutch: Clutch, torque: float, speed: float) -> Clutch:
    """Return the same clutch under another nominal torque and speed."""
    conditions = slipping_conditions(clutch.conditions, clutch.capacity / torque)
    hub, driven = (
        replace(each, torque=torque, conditions=conditions) for each in (clutch.hub, clutch.driven)
    )
    return replace(clutch, torque=torque, speed=speed, hub=hub, driven=driven)
