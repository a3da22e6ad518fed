"""The life curves ZNT (ISO 6336-2, clause 11) and YNT (ISO 6336-3, clause 12)."""

import math

import numpy as np

from ...frozen import frozen
from ...numerics import Real, any_of

CURVES_END = 1e10  # cycles


@frozen
class LifeCurve:
    """Straight on log-log axes: flat at `static`, down to 1 at the knee, then to the long life."""

    static: float
    static_until: float  # cycles
    knee: float

    def static_share(self, cycles: Real) -> Real:
        """1 for a static load and 0 from the knee on, straight in the logarithm of the cycles."""
        share = np.log(self.knee / cycles) / math.log(self.knee / self.static_until)
        return np.clip(share, 0, 1)

    def factor(self, cycles: Real, long_life: float) -> Real:
        """For any number of cycles: it stays at `long_life` beyond 1e10."""
        points = np.log((self.static_until, self.knee, CURVES_END))
        return np.exp(np.interp(np.log(cycles), points, np.log((self.static, 1, long_life))))


def flank_curve(treatment: str) -> LifeCurve:
    """The curve on which no pitting is allowed."""
    if treatment in ("nitrided", "cast_iron"):
        return LifeCurve(1.3, 1e5, 2e6)
    return LifeCurve(1.6, 1e5, 5e7)


def root_curve(treatment: str) -> LifeCurve:
    if treatment in ("nitrided", "cast_iron"):
        return LifeCurve(1.6, 1e3, 3e6)
    return LifeCurve(2.5, 1e4 if treatment in ("structural", "through_hardened") else 1e3, 3e6)


def at_life(reference: Real, static: Real, static_share: Real) -> Real:
    """Lead a factor from its value at the knee to its static one (ISO 6336-2 and -3, clause 5.4).

    The standard draws the whole permissible stress straight on log-log axes. Treating each of its
    factors so gives the same product.
    """
    if not any_of(static_share):  # the usual case, and the search is in a hurry
        return reference
    return reference * (static / reference) ** static_share
