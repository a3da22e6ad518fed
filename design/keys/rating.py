"""A parallel key in crushing and in shear, with even pressure as in DIN 6892 method C."""

import math
from collections.abc import Iterator
from functools import lru_cache

from ..checks import Check, at_least
from ..conditions import Conditions
from ..frozen import frozen
from ..numerics import NOISE
from .sections import KEY_YIELD_POINT, LONGEST_BEARING, Key

REVERSING = 2 * 1e5**-0.1  # fW of DIN 6892, for 1e5 changes of direction
TWO_KEYS = 1.5  # what two carry, in single keys: they never share the torque evenly


@frozen
class KeyRating:
    """At nominal torque [N·mm]; stresses in MPa."""

    key: Key
    torque: float
    pressure: float
    shear: float
    weakest_yield_point: float  # of key, shaft and hub
    length: float  # that bears


def flank_pressure(torque: float, diameter: float, flank: float, length: float) -> float:
    """Return p = 2T/(d·h'·l), for the height and the straight length that bear."""
    return 2 * torque / (diameter * flank * length)


def shear_stress(torque: float, diameter: float, width: float, length: float) -> float:
    """Return τ = 2T/(d·b·l)."""
    return flank_pressure(torque, diameter, width, length)


def rate_key(key: Key, torque: float, shaft_yield_point: float) -> KeyRating:
    section, diameter = key.section, key.shaft_diameter
    length = min(key.length - section.width, LONGEST_BEARING * diameter)
    each = torque / TWO_KEYS if key.count > 1 else torque
    return KeyRating(
        key,
        torque,
        flank_pressure(each, diameter, section.height - section.shaft_depth, length),
        shear_stress(each, diameter, section.width, length),
        min(KEY_YIELD_POINT, shaft_yield_point, key.hub_yield_point or KEY_YIELD_POINT),
        length,
    )


def load_cases(service: Conditions) -> dict[str, tuple[float, float]]:
    """Return each kind of check, with its factor on the nominal torque and its least safety."""
    lasting = service.application_factor / (REVERSING if service.reversing else 1)
    return {"key": (lasting, service.safety), "key_peak": (service.peak_factor, 1)}


@lru_cache(maxsize=64)
def load_factor(service: Conditions) -> float:
    """Return the multiple of its nominal stress that a key's steel must withstand."""
    return max(factor * least for factor, least in load_cases(service).values())


def _safeties(rating: KeyRating) -> Iterator[tuple[str, float, str]]:
    """Yield each way of failing, its safety at nominal torque and its source."""
    if rating.torque:
        yield "crushing", rating.weakest_yield_point / rating.pressure, "DIN 6892, method C"
        yield "shear", KEY_YIELD_POINT / 2 / rating.shear, "maximum shear stress"


def key_checks(rating: KeyRating, service: Conditions) -> Iterator[Check]:
    """Yield the safeties at service and at peak load; none for a key that passes no torque."""
    for way, safety, source in _safeties(rating):
        for kind, (factor, least) in load_cases(service).items():
            yield at_least(kind, f"{rating.key.name}, {way}", safety / factor, least, "", source)


def least_safety(rating: KeyRating) -> float:
    """At nominal torque."""
    return min((safety for _, safety, _ in _safeties(rating)), default=math.inf)


def is_sound(rating: KeyRating, service: Conditions) -> bool:
    """Tell whether `key_checks` would all pass, without building them."""
    return least_safety(rating) >= load_factor(service) * (1 - NOISE)


def key_holds(key: Key, torque: float, shaft_yield_point: float, service: Conditions) -> bool:
    return is_sound(rate_key(key, torque, shaft_yield_point), service)
