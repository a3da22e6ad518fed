"""The unit table. Inside the package: mm, N, MPa, N·mm, W, rpm, radians, hours and °C."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

INCH = 25.4
FOOT = 12 * INCH
KILOGRAM_FORCE = 9.80665
POUND_FORCE = 0.45359237 * KILOGRAM_FORCE
HORSEPOWER = 745.69987
METRIC_HORSEPOWER = 75 * KILOGRAM_FORCE


@dataclass(frozen=True, eq=False)
class Dimension:
    """A kind of quantity and its units."""

    noun: str
    bare: str  # the unit of a number that is written without one
    scales: Mapping[str, float]  # the spellings of a unit, parted by "|", to internal units

    def scale(self, unit: str = "") -> float | None:
        """Return the size of a unit in internal units, or None if it is not of this kind.

        >>> TORQUE.scale("N·m"), TORQUE.scale("kW")
        (1000.0, None)
        """
        wanted = _fold(unit) if unit else _fold(self.bare)
        if unit and not wanted:
            return None
        for spellings, scale in self.scales.items():
            if wanted in map(_fold, spellings.split("|")):
                return scale
        return None

    def convert(self, number: float, scale: float) -> float:
        """Convert to internal units from the unit that has this scale."""
        return number if scale == 1 else tidy(number * scale)

    def to_bare(self, value: float) -> float:
        """Convert from internal units to the unit of a bare number."""
        scale = self.scale() or 1.0
        short = tidy(value / scale)
        return short if self.convert(short, scale) == value else value / scale


class _Angle(Dimension):
    def convert(self, number: float, scale: float) -> float:
        return number * scale  # not tidied, so that 20 deg is exactly math.radians(20)


class _Temperature(Dimension):
    def convert(self, number: float, scale: float) -> float:
        return number if scale == 1 else tidy((number - 32) * scale)  # the other unit is °F


def torque_of(power: float, speed: float) -> float:
    """Return N·mm from W and rpm."""
    return power * 30e3 / (math.pi * speed)


def power_of(torque: float, speed: float) -> float:
    """Return W from N·mm and rpm."""
    return torque * speed * math.pi / 30e3


def surface_speed(diameter: float, speed: float) -> float:
    """Return m/s from mm and rpm."""
    return math.pi * diameter * speed / 60e3


def tidy(value: float) -> float:
    """Drop the rounding error of a conversion, so that 99.95 % is exactly 0.9995."""
    return float(f"{value:.15g}")


@lru_cache(maxsize=256)
def _fold(unit: str) -> str:
    # Letter case can go because no two units here differ by it alone, as mW and MW would, and
    # because Mm or mPa, taken at their word, are outside the range of every field.
    plain = unicodedata.normalize("NFKC", unit.replace("º", "°")).lower().replace("−", "-")
    return re.sub(r"[\s·⋅∙•*.^]|(?<=[a-z])-(?=[a-z])", "", plain)


NUMBER = Dimension("a plain number", "", {"": 1.0})
FRACTION = Dimension("a fraction", "", {"": 1.0, "%": 0.01, "‰": 0.001})
RATIO = Dimension("a ratio", "", {"|:1": 1.0})
LENGTH = Dimension(
    "a length",
    "mm",
    {"mm": 1.0, "cm": 10.0, "m": 1e3, "µm|um": 1e-3, 'in|inch|inches|"|”|″': INCH, "ft": FOOT},
)
POWER = Dimension("a power", "kW", {"W": 1.0, "kW": 1e3, "hp": HORSEPOWER, "PS": METRIC_HORSEPOWER})
SPEED = Dimension(
    "a speed", "rpm", {"rpm|1/min|/min|min-1|r/min|rev/min|U/min": 1.0, "rad/s": 30 / math.pi}
)
TORQUE = Dimension(
    "a torque",
    "Nm",
    {
        "Nmm": 1.0,
        "Nm": 1e3,
        "kNm": 1e6,
        "lbf ft|lb ft|ft lbf|ft lb|ft lbs": POUND_FORCE * FOOT,
        "lbf in|lb in|in lbf|in lb|in lbs": POUND_FORCE * INCH,
    },
)
TIME = Dimension("a time", "h", {"h|hr|hrs|hour|hours": 1.0})
FORCE = Dimension("a force", "N", {"N": 1.0, "kN": 1e3, "lbf|lb|lbs": POUND_FORCE})
STRESS = Dimension(
    "a stress",
    "MPa",
    {
        "MPa|N/mm2": 1.0,
        "kPa": 1e-3,
        "bar": 0.1,
        "psi": POUND_FORCE / INCH**2,
        "ksi": 1e3 * POUND_FORCE / INCH**2,
    },
)
ANGLE = _Angle("an angle", "deg", {"deg|degree|degrees|°": math.pi / 180, "rad": 1.0, "mrad": 1e-3})
TEMPERATURE = _Temperature("a temperature", "°C", {"°C|C|degC": 1.0, "°F|F|degF": 5 / 9})
FINE_LENGTH = Dimension("a length", "µm", {"µm|um": 1.0, "mm": 1e3, "µin|uin": INCH / 1e3})
PITCH = Dimension("a diametral pitch", "1/in", {"1/in|/in": 1.0})
INERTIA = Dimension(
    "a moment of inertia",
    "kg m2",
    {"kg m2": 1.0, "kg cm2": 1e-4, "lb ft2": POUND_FORCE / KILOGRAM_FORCE * (FOOT / 1e3) ** 2},
)
VISCOSITY = Dimension(
    "a dynamic viscosity",
    "mPa s",
    {"mPa s|cP": 1.0, "Pa s": 1e3, "µreyn|ureyn": 1e3 * POUND_FORCE / INCH**2},
)
AREA = Dimension("an area", "m2", {"mm2": 1.0, "cm2": 100.0, "m2": 1e6, "in2": INCH**2})
MASS = Dimension("a mass", "kg", {"g": 1e-3, "kg": 1.0, "t": 1e3, "lb": 0.45359237})
HARDNESS = Dimension("a Brinell hardness", "HB", {"HB|HBW": 1.0})

DIMENSIONS = (LENGTH, POWER, SPEED, TORQUE, TIME, FORCE, STRESS, ANGLE, TEMPERATURE)
