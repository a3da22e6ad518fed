"""A belt drive under one load: its power, its tension and its pull on the shafts.

In mm, N, N·mm, W and rpm; the belt's speed is in m/s. Pairs are driver first.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any

from ...specs.elements.belt_drive import BeltFields
from ...specs.units import power_of
from ..checks import Check, at_least, at_most
from ..frozen import frozen
from ..numerics import round_up
from .catalogue import FASTEST, MAKER, MOST_BENDS, BeltSection, Rim
from .loop import Loop
from .rating import added_rating, arc_factor, basic_rating, belt_speed, length_factor

NEW_BELTS = 1.3  # the tension at fitting, over that when run in
TAKE_UP, SLACKENING = 0.03, 0.015  # of the length: a shaft's travel outward, and inward
DEFLECTION = 1 / 64  # of the span, when the tension is set by force
FRICTION = 0.7  # between belt and groove, the wedge included
_RIM_GAP = 2.0  # between the pulleys, when slackened


@frozen(kw_only=True)
class BeltDrive:
    """What needs a table raises `RangeError` outside it; `choose_belt` returns none such."""

    stated: BeltFields
    section: BeltSection
    loop: Loop
    length: float
    belts: int
    service_factor: float
    torque: float  # nominal, on the driver
    speed: float  # of the driver
    tension: float  # of one strand of one belt: at rest, when run in
    ratios: tuple[float, float] | None = None  # wanted
    hubs: tuple[float, float] = (0.0, 0.0)  # diameters that must fit under the grooves
    set_pull: float = 0.0  # the useful pull that it was tightened for, if that is another
    rated: bool = True  # False where only the pull is known

    @property
    def diameters(self) -> tuple[float, float]:
        return self.loop.diameters

    @property
    def centre_distance(self) -> float:
        return self.loop.centre_distance

    @cached_property
    def rims(self) -> tuple[Rim, Rim]:
        driver, driven = (Rim(self.section, at, self.belts) for at in self.diameters)
        return driver, driven

    @property
    def outer_diameters(self) -> tuple[float, float]:
        return self.rims[0].outer_diameter, self.rims[1].outer_diameter

    @property
    def width(self) -> float:
        """Of either rim."""
        return self.rims[0].width

    @property
    def take_up(self) -> float:
        return round_up(TAKE_UP * self.length)

    @property
    def slackening(self) -> float:
        return round_up(SLACKENING * self.length)

    @property
    def ratio(self) -> float:
        """Of the speeds, slip included."""
        return true_ratio(self.diameters, self.stated.slip)

    @property
    def output_speed(self) -> float:
        return self.speed / self.ratio

    @property
    def torques(self) -> tuple[float, float]:
        """Nominal and without losses, so the driven one errs high."""
        return self.torque, self.useful_pull * self.diameters[1] / 2

    @property
    def belt_speed(self) -> float:
        return belt_speed(self.diameters[0], self.speed)

    @property
    def flex_rate(self) -> float:
        """Bends per second."""
        return 2e3 * self.belt_speed / self.length

    @property
    def small_speed(self) -> float:
        """Of the small pulley, without slip."""
        return self.speed * self.diameters[0] / min(self.diameters)

    @property
    def power(self) -> float:
        return power_of(self.torque, self.speed)

    @property
    def design_power(self) -> float:
        return self.service_factor * self.power

    @cached_property
    def table_ratings(self) -> tuple[float, float]:
        """Of one belt: the basic rating, and what the ratio adds."""
        small, large = sorted(self.diameters)
        basic = basic_rating(self.section, small, self.small_speed)
        return basic, added_rating(self.section, large / small, self.small_speed)

    @property
    def rating(self) -> float:
        return self.stated.rating or sum(self.table_ratings)

    @cached_property
    def arc_factor(self) -> float:
        return self.stated.arc_factor or arc_factor(self.loop)

    @cached_property
    def length_factor(self) -> float:
        return self.stated.length_factor or length_factor(self.section, self.length)

    @property
    def power_per_belt(self) -> float:
        return self.rating * self.arc_factor * self.length_factor

    @property
    def belts_needed(self) -> float:
        return self.design_power / self.power_per_belt

    @property
    def useful_pull(self) -> float:
        """The tight strands' tension less the slack ones', at nominal load."""
        return 2 * self.torque / self.diameters[0]

    @property
    def centrifugal_tension(self) -> float:
        return self.section.mass * self.belt_speed**2

    @property
    def tension_needed(self) -> float:
        """T = (2.02 − c1)·PB/(2·c1·z·v) + m·v², of the maker's manual."""
        grip = (2.02 - self.arc_factor) / (2 * self.arc_factor)
        return grip * self.service_factor * self.useful_pull / self.belts + self.centrifugal_tension

    @property
    def tensions(self) -> tuple[float, float]:
        """Run in, and new."""
        return self.tension, NEW_BELTS * self.tension

    def span_frequency(self, tension: float) -> float:
        """In Hz, of a plucked strand, as a taut string."""
        return math.sqrt(tension / self.section.mass) / (2e-3 * self.loop.span)

    def deflection_force(self, tension: float) -> float:
        """To push one strand aside by `DEFLECTION` of its span, leaving out its stretch."""
        return 4 * DEFLECTION * tension

    def static_load(self, tension: float) -> float:
        """On either shaft at rest, along the line of centres."""
        return 2 * self.belts * tension * math.cos(self.loop.slope)

    @property
    def tension_ratio(self) -> float:
        """Of the tight strands to the slack ones, where the belts begin to slide (Eytelwein)."""
        return math.exp(FRICTION * self.loop.wrap)

    def gripping_pull(self, torque: float) -> float:
        """The least sum of all strands that passes a torque on the driver."""
        ratio = self.tension_ratio
        return 2 * abs(torque) / self.diameters[0] * (ratio + 1) / (ratio - 1)

    def running_load(self, tension: float, torque: float) -> complex:
        """On the driver's shaft; see `force`.

        On fixed centres the strands' sum stays as it was set, less the centrifugal part, which no
        shaft feels. It is never taken below what friction needs to pass the torque.
        """
        difference = 2 * torque / self.diameters[0]
        preload = 2 * self.belts * (tension - self.centrifugal_tension)
        total = max(preload, self.gripping_pull(torque))
        return complex(total * math.cos(self.loop.slope), difference * math.sin(self.loop.slope))

    def force(self, torque: float | None = None) -> complex:
        """Return the force to rate the driver's shaft for; the driven shaft takes its negative.

        The real axis points at the driven pulley. `torque` is the driver's, nominal if left out,
        and positive if it turns anticlockwise in that plane. The belts are as tight as new ones.

        This is a preload: it does not fall with the torque, and it holds the service factor
        already. For a shock or a peak, pass that torque; never multiply the force by a factor.
        """
        torque = self.torque if torque is None else torque
        if factor := self.stated.shaft_load_factor:
            shock = self.gripping_pull(torque) if abs(torque) > self.torque else 0.0
            return complex(max(factor * max(self.useful_pull, self.set_pull), shock))
        return self.running_load(self.tensions[1], torque)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return (*self._load_checks(), *self._form_checks())

    def _load_checks(self) -> Iterator[Check]:
        if self.rated:
            carried, asked = self.belts * self.power_per_belt / 1e3, self.design_power / 1e3
            source = "stated rating" if self.stated.rating else MAKER
            yield at_least("belt_power", "belts", carried, asked, "kW", source)
        yield at_most("belt_speed", "belts", self.belt_speed, FASTEST, "m/s", MAKER)
        yield at_most("belt_flexing", "belts", self.flex_rate, MOST_BENDS, "1/s", MAKER)
        if self.stated.tension:
            yield at_least("belt_tension", "belts", self.tension, self.tension_needed, "N", MAKER)
        if self.stated.shaft_load_factor:
            least = abs(self.running_load(self.tension, self.torque))
            yield at_least("shaft_load", "belts", abs(self.force()), least, "N", "belts run in")

    def _form_checks(self) -> Iterator[Check]:
        least = self.section.least_pulley
        yield at_least("diameter", "small pulley", min(self.diameters), least, "mm", "DIN 2211")
        gap = self.centre_distance - self.slackening - sum(self.outer_diameters) / 2
        yield at_least("gap", "pulleys, slackened", gap, _RIM_GAP, "mm", "shop rule")
        for name, rim, hub in zip(("driver", "driven"), self.rims, self.hubs, strict=True):
            if hub:
                room, source = rim.root_diameter, "the grooves' root"
                yield at_most("hub_diameter", f"{name} pulley", hub, room, "mm", source)
        yield from _within("ratio", self.ratio, self.ratios, "")
        window = self.stated.centre_distances
        yield from _within("centre_distance", self.centre_distance, window, "mm")

    @property
    def designation(self) -> str:
        return f"{self.section.name} {self.length:g}"

    def result(self) -> dict[str, Any]:
        run_in, new = self.tensions
        return {
            "section": self.section.name,
            "belts": self.belts,
            "datum_length_mm": self.length,
            "datum_diameters_mm": list(self.diameters),
            "outer_diameters_mm": list(self.outer_diameters),
            "rim_width_mm": self.width,
            "centre_distance_mm": self.centre_distance,
            "take_up_mm": self.take_up,
            "slackening_mm": self.slackening,
            "span_mm": self.loop.span,
            "wrap_deg": math.degrees(self.loop.wrap),
            "slip": self.stated.slip,
            "ratio": self.ratio,
            "output_speed_rpm": self.output_speed,
            "belt_speed_m_s": self.belt_speed,
            "flex_rate_per_s": self.flex_rate,
            "service_factor": self.service_factor,
            "design_power_kW": self.design_power / 1e3,
            "arc_factor": self.arc_factor,
            **(self._rating_result() if self.rated else {}),
            "useful_pull_N": self.useful_pull,
            "deflection_mm": DEFLECTION * self.loop.span,
            "run_in": self._tension_result(run_in),
            "new": self._tension_result(new),
            "shaft_load_N": abs(self.force()),
        }

    def _rating_result(self) -> dict[str, Any]:
        return {
            "rating_per_belt_kW": self.rating / 1e3,
            "rating_source": "stated" if self.stated.rating else "Optibelt SK",
            "length_factor": self.length_factor,
            "belts_needed": self.belts_needed,
        }

    def _tension_result(self, tension: float) -> dict[str, float]:
        return {
            "tension_N": tension,
            "span_frequency_Hz": self.span_frequency(tension),
            "deflection_force_N": self.deflection_force(tension),
            "static_shaft_load_N": self.static_load(tension),
            "running_shaft_load_N": abs(self.running_load(tension, self.torque)),
        }

    def pins(self) -> dict[str, Any]:
        """The centre distance and the tension follow from these."""
        return {
            "section": self.section.name,
            "pulleys": list(self.diameters),
            "length": self.length,
            "belts": self.belts,
        }


def true_ratio(diameters: tuple[float, float], slip: float) -> float:
    return diameters[1] / (diameters[0] * (1 - slip))


def rate_belt(drive: BeltDrive, torque: float, speed: float) -> BeltDrive:
    """Return the same drive, as tight as it was set, under another load on its driver."""
    set_pull = max(drive.set_pull, drive.useful_pull)
    return replace(drive, torque=abs(torque), speed=abs(speed), set_pull=set_pull)


def _within(
    kind: str, value: float, window: tuple[float, float] | None, unit: str
) -> Iterator[Check]:
    if window:
        yield at_least(kind, "belt drive, least", value, window[0], unit, "as stated")
        yield at_most(kind, "belt drive, most", value, window[1], unit, "as stated")
