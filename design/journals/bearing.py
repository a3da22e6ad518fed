"""One journal bearing, in its steady state at both ends of its fit.

In mm, N, MPa, rpm, W and °C; viscosity in mPa·s, and oil flow in mm³/s.
"""

import math
from collections.abc import Iterator
from functools import cached_property

from ...specs.elements.journal_bearing import JournalSpec
from ...specs.units import surface_speed
from ..checks import Check, at_least, at_most
from ..fits.iso286 import fit
from ..fits.records import Fit
from ..frozen import frozen
from ..oil.heat import SUMP_LIMIT, heat_shed, steady_temperature
from ..oil.viscosity import oil
from .film import ECCENTRICITIES, SOURCE, Film, film, laminar_limit, sommerfeld_number

OIL_HEAT_CAPACITY = 1.8e-3  # J/(mm³·K), of mineral oil
OUTLET_LIMIT = 100.0  # °C, of circulating oil
ENDS = ("least clearance", "greatest clearance")
_WHITE_METAL_PRESSURE, _OTHER_PRESSURE = 5.0, 7.0  # ISO 7902-3
PEAK_RULE = 6.0  # mean pressures; the hand rule for the film's peak
OIL_DENSITY = 900.0  # kg/m³; a heavy oil, which is the first to leave laminar flow
_HOUSING_AREA = 20.0  # times d·b
_HOUSING_HEIGHT = 2.5  # diameters


def usual_clearance(sliding_speed: float) -> float:
    """Return ψ = 0.8·u^0.25 ‰, with u in m/s."""
    return 0.8e-3 * math.pow(sliding_speed, 0.25)


def aimed_clearance(spec: JournalSpec, bore: float) -> float:
    """On the diameter."""
    usual = usual_clearance(surface_speed(bore, spec.duty.speed))
    return bore * (spec.relative_clearance or usual)


def limits_of(bore: float, code: str) -> tuple[Fit, Fit]:
    """Return those of the bore and of the journal."""
    hole, shaft = code.split("/")
    return fit(bore, hole), fit(bore, shaft)


def clearances_of(bore: float, code: str) -> tuple[float, float]:
    """Return the least and the greatest, on the diameter.

    >>> clearances_of(110, "H8/d9")
    (0.12, 0.261)
    """
    hole, shaft = limits_of(bore, code)
    return round(hole.lower - shaft.upper, 6), round(hole.upper - shaft.lower, 6)


@frozen
class Running:
    """The film at one clearance and one viscosity."""

    load: float
    speed: float
    bore: float
    width: float
    clearance: float
    viscosity: float
    film: Film

    @classmethod
    def of(
        cls,
        load: float,
        speed: float,
        bore: float,
        width: float,
        clearance: float,
        viscosity: float,
    ) -> "Running":
        number = sommerfeld_number(load / (bore * width), clearance / bore, viscosity, speed)
        return cls(load, speed, bore, width, clearance, viscosity, film(number, width / bore))

    @property
    def least_film(self) -> float:
        return self.clearance / 2 * (1 - self.film.eccentricity)

    @property
    def reynolds_number(self) -> float:
        """ρ·u·c/η, on the radial clearance."""
        speed = surface_speed(self.bore, self.speed)
        return OIL_DENSITY * speed * self.clearance / 2 / self.viscosity

    @property
    def friction(self) -> float:
        return self.film.friction * self.clearance / self.bore

    @property
    def loss(self) -> float:
        return self.friction * self.load * surface_speed(self.bore, self.speed)

    @property
    def flow(self) -> float:
        return self.film.flow * self.bore * self.clearance / 4 * self.width * self.speed / 60

    @property
    def side_flow(self) -> float:
        """What the supply must make up."""
        return self.film.side_share * self.flow

    @property
    def peak_pressure(self) -> float:
        return self.film.peak * self.load / (self.bore * self.width)


@frozen
class State:
    running: Running
    temperature: float  # of the film
    hottest: float  # the same; or that of circulating oil as it leaves


@frozen
class Journal:
    spec: JournalSpec
    bore: float
    width: float
    fit: str
    grade: int | None  # None where the viscosity is stated
    circulating: bool

    @property
    def pressure(self) -> float:
        return self.spec.duty.radial_load / (self.bore * self.width)

    @property
    def allowable_pressure(self) -> float:
        soft = self.spec.lining == "white_metal"
        return self.spec.allowable_pressure or (_WHITE_METAL_PRESSURE if soft else _OTHER_PRESSURE)

    @property
    def sliding_speed(self) -> float:
        return surface_speed(self.bore, self.spec.duty.speed)

    @property
    def clearances(self) -> tuple[float, float]:
        return clearances_of(self.bore, self.fit)

    @property
    def mean_clearance(self) -> float:
        return sum(self.clearances) / 2

    @property
    def film_limit(self) -> float:
        """In µm. Trumpler's 0.0002 in + 0.00004·d, for a ground journal and clean oil."""
        return self.spec.least_film or 5.08 + 0.04 * self.bore

    @property
    def housing(self) -> tuple[float, float]:
        """Its area and its height."""
        area = self.spec.housing_area or _HOUSING_AREA * self.bore * self.width
        return area, _HOUSING_HEIGHT * self.bore

    @property
    def coldest(self) -> float:
        return self.spec.inlet_temperature if self.circulating else self.spec.ambient_temperature

    def running(self, clearance: float, temperature: float) -> Running:
        duty, stated = self.spec.duty, self.spec.viscosity
        viscosity = stated or oil(self.grade).dynamic_viscosity(temperature)
        return Running.of(duty.radial_load, duty.speed, self.bore, self.width, clearance, viscosity)

    def state(self, clearance: float) -> State:
        """All the heat leaves one way: through the housing, or with the oil (ISO 7902-1).

        Circulating oil leaves as much above the film's temperature as it entered below it.
        """

        def excess(temperature: float) -> float:
            running = self.running(clearance, temperature)
            if not self.circulating:
                return running.loss - heat_shed(temperature, *self.housing, self.coldest)
            rise = 2 * (temperature - self.coldest)
            return running.loss - OIL_HEAT_CAPACITY * running.side_flow * rise

        steady = steady_temperature(excess, self.coldest)
        hottest = 2 * steady - self.coldest if self.circulating else steady
        return State(self.running(clearance, steady), steady, hottest)

    @cached_property
    def states(self) -> tuple[State, State]:
        least, greatest = map(self.state, self.clearances)
        return least, greatest

    def pressure_check(self) -> Check:
        source = "the spec" if self.spec.allowable_pressure else "ISO 7902-3"
        return at_most("pressure", "lining", self.pressure, self.allowable_pressure, "MPa", source)

    def checks(self) -> Iterator[Check]:
        yield self.pressure_check()
        limit = OUTLET_LIMIT if self.circulating else SUMP_LIMIT
        source = "the spec" if self.spec.least_film else "Trumpler"
        for end, state in zip(ENDS, self.states, strict=True):
            subject, thinnest = f"oil at the {end}", 1e3 * state.running.least_film
            yield at_least("film", subject, thinnest, self.film_limit, "um", source)
            yield at_most("temperature", subject, state.hottest, limit, "C", "heat balance")
            running = state.running
            laminar = laminar_limit(running.clearance / self.bore)
            yield at_most(
                "reynolds_number", subject, running.reynolds_number, laminar, "", "ISO 7902-1"
            )
        tight, loose = (state.running.film.eccentricity for state in self.states)
        low, high = ECCENTRICITIES
        yield at_least("eccentricity", "journal, at its least", min(tight, loose), low, "", SOURCE)
        yield at_most("eccentricity", "journal, at its most", max(tight, loose), high, "", SOURCE)
