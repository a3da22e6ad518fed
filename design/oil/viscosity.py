"""Mineral EP gear oil (CLP): which grade to fill, and its properties at a temperature.

A grade is the ISO VG number, which is the viscosity in mm²/s at 40 °C. Any number may be an array.
"""

import math
from functools import cache

import numpy as np

from ..frozen import frozen
from ..numerics import Real, require
from ..tables import numbers, read_table

SOURCE = "AGMA 9005-D94, enclosed spur and helical gears, air at 10 to 35 °C"
SPLASH_SPEED_LIMIT = 15.0  # m/s; faster teeth fling the oil off before they mesh
TEMPERATURES = (-10.0, 150.0)  # °C; wax sets below, and the oil burns away above
KELVIN = 273.15

_SPEEDS = (5.0, 15.0, 25.0)  # m/s, from which the next grade applies
_GRADES = np.array([320, 220, 150, 68])


@frozen
class Oil:
    """One grade. Beyond TEMPERATURES its properties stay at those of the nearer end."""

    level: Real  # Walther's log log(ν + 0.7) at 40 °C
    slope: Real  # its change for each decade of absolute temperature
    cold_density: Real  # kg/m³ at 15 °C

    def viscosity(self, temperature: Real) -> Real:
        """In mm²/s, on Walther's line through 40 and 100 °C (ASTM D341)."""
        return 10 ** (10 ** (self.level + self.slope * _decades(_bounded(temperature)))) - 0.7

    def density(self, temperature: Real) -> Real:
        """In kg/m³ (ISO/TS 6336-22, formula 20)."""
        return self.cold_density - 0.7 * (_bounded(temperature) - 15)

    def dynamic_viscosity(self, temperature: Real) -> Real:
        """In mPa·s."""
        return self.viscosity(temperature) * self.density(temperature) / 1e3


def viscosity_grade(pitch_line_speed: Real) -> Real:
    """Return the ISO VG for the pitch line speed [m/s] of the slowest mesh (AGMA 9005-D94).

    >>> viscosity_grade(1.0), viscosity_grade(8.0)
    (320, 220)
    """
    grade = _GRADES[np.searchsorted(_SPEEDS, pitch_line_speed, side="right")]
    return grade if grade.ndim else int(grade)


def oil(grade: Real) -> Oil:
    """Return the oil of a grade from 10 to 1000; between the listed ones it is interpolated."""
    return _interpolated(grade) if isinstance(grade, np.ndarray) else _single(grade)


def viscosity_at(grade: Real, temperature: Real) -> Real:
    """Return the kinematic viscosity [mm²/s] at a temperature [°C].

    >>> round(viscosity_at(220, 40)), round(viscosity_at(220, 100))
    (220, 19)
    """
    return oil(grade).viscosity(temperature)


def density(grade: Real, temperature: Real) -> Real:
    """Return the density [kg/m³] at a temperature [°C]."""
    return oil(grade).density(temperature)


def temperature_cautions(temperature: float) -> tuple[str, ...]:
    """Say so if the oil's properties were taken at another temperature than this one."""
    used = _bounded(temperature)
    return () if used == temperature else (f"oil viscosity taken at {used:g} °C, where data end",)


@cache
def _single(grade: float) -> Oil:
    found = _interpolated(grade)
    return Oil(float(found.level), float(found.slope), float(found.cold_density))


def _interpolated(grade: Real) -> Oil:
    columns = ("iso_vg", "viscosity_100C_mm2_per_s", "density_15C_kg_per_m3")
    grades, hot, cold = np.array([numbers(row, *columns) for row in read_table("oil/grades.csv")]).T
    require(grade, grades[0], grades[-1], "the oil's ISO viscosity grade")
    level = _walther(grade)
    hot_level = np.interp(level, _walther(grades), _walther(hot))
    return Oil(level, (hot_level - level) / _decades(100.0), np.interp(grade, grades, cold))


def _walther(viscosity: Real) -> Real:
    return np.log10(np.log10(viscosity + 0.7))


def _decades(temperature: Real) -> Real:
    ratio = (temperature + KELVIN) / (40 + KELVIN)
    return np.log10(ratio) if isinstance(ratio, np.ndarray) else math.log10(ratio)


def _bounded(temperature: Real) -> Real:
    low, high = TEMPERATURES
    if isinstance(temperature, np.ndarray):
        return np.clip(temperature, low, high)
    return min(max(temperature, low), high)
