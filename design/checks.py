"""The one kind of check: a value against a limit, with the clause that sets it."""

import math
from collections.abc import Callable, Iterable
from typing import Literal, TypeVar

from .frozen import frozen
from .numerics import NOISE

Choice = TypeVar("Choice")

# The rest are rules of form, which a design meets exactly on purpose.
_LOAD_KINDS = (
    *("root", "contact", "root_peak", "contact_peak", "scuffing", "pitch_line_speed"),
    *("shaft_fatigue", "shaft_yield", "slope", "deflection", "key", "key_peak"),
    *("bearing_life", "bearing_static", "bearing_speed", "temperature"),
    *("belt_power", "belt_speed", "belt_flexing", "chain_power", "chain_strength", "chain_speed"),
    *("pressure", "film", "torque", "heat", "bolt", "stress", "critical_speed", "spline"),
)
_SENTENCES = {
    "envelope": "The {subject} is {value}, and the envelope allows at most {limit} ({gap} over).",
    "shaft_extension": "The {subject} needs {value}, and shaft_extension is {limit} ({gap} short).",
    "undercut": "{subject}: the teeth are undercut, and need {gap} more shift.",
    "root_interference": "{subject}: its mate's tips run {gap} past the start of its involute.",
    "assembly": "{subject}: it is thinner between two thicker steps, so parts cannot slide on.",
    "axial_location": "{subject}: its bearings do not hold it exactly once in each direction.",
    "cutter_runout": "{subject}: it is {value} thick, so no hob clears it to a root of {limit}.",
    "temperature": "The {subject} reaches {value}, and may reach {limit} ({gap} over).",
}


@frozen
class Check:
    """A value that must be at least (`min`) or at most (`max`) its limit."""

    kind: str
    subject: str
    value: float
    limit: float
    bound: Literal["min", "max"]
    unit: str
    source: str

    @property
    def ok(self) -> bool:
        return self.margin >= -NOISE

    @property
    def margin(self) -> float:
        """The room left, as a share of the limit; negative when the check fails."""
        room = self.value - self.limit if self.bound == "min" else self.limit - self.value
        return -math.inf if math.isnan(room) else room / (abs(self.limit) or 1.0)

    def sentence(self) -> str:
        """Say what fails, and by how much."""
        unit = f" {self.unit}" if self.unit else ""
        wanted, way = ("at least", "short") if self.bound == "min" else ("at most", "over")
        value, limit, gap = (
            figure(number) + unit
            for number in (self.value, self.limit, abs(self.value - self.limit))
        )
        usual = "{subject}: {kind} is {value} and must be {wanted} {limit} ({gap} {way})."
        words = {"subject": self.subject, "kind": self.kind.replace("_", " "), "wanted": wanted}
        return _SENTENCES.get(self.kind, usual).format(
            value=value, limit=limit, gap=gap, way=way, **words
        )


def at_least(kind: str, subject: str, value: float, limit: float, unit: str, source: str) -> Check:
    return Check(kind, subject, float(value), float(limit), "min", unit, source)


def at_most(kind: str, subject: str, value: float, limit: float, unit: str, source: str) -> Check:
    return Check(kind, subject, float(value), float(limit), "max", unit, source)


def failures(checks: Iterable[Check]) -> list[Check]:
    """Return the checks that fail, the worst first."""
    return sorted((check for check in checks if not check.ok), key=lambda check: check.margin)


def excess(checks: Iterable[Check]) -> float:
    """Return the factor by which the worst check misses its limit; at most 1 if all hold."""
    missed = (
        (at.limit, at.value) if at.bound == "min" else (at.value, at.limit)
        for at in failures(checks)
    )
    return max((larger / max(smaller, 1e-9) for larger, smaller in missed), default=1.0)


def first_or_nearest(
    choices: Iterable[Choice], checks: Callable[[Choice], Iterable[Check]]
) -> Choice:
    """Return the first choice that passes, or else the one whose worst check fails by least."""
    missed = []
    for choice in choices:
        if not (failed := failures(checks(choice))):
            return choice
        missed.append(([check.margin for check in failed] + [0.0], choice))
    return max(missed, key=lambda miss: miss[0])[1]


def tightest(checks: Iterable[Check]) -> list[Check]:
    """Return the tightest check of each kind of load, the tightest first."""
    by_kind: dict[str, Check] = {}
    for check in sorted(checks, key=lambda check: check.margin):
        if check.kind in _LOAD_KINDS:
            by_kind.setdefault(check.kind, check)
    return list(by_kind.values())


def figure(value: float) -> str:
    """Write a number for people: four digits, and no exponent on large ones.

    >>> figure(12345.6), figure(0.00081234), figure(1.5)
    ('12346', '0.0008123', '1.5')
    """
    return f"{value:.0f}" if abs(value) >= 1000 else f"{value:.4g}"
