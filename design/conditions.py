"""The margins and the life that a duty asks of every part."""

import math

from ..specs.duty import Duty
from ..specs.elements.duty import Lifetime, Margins
from .frozen import frozen
from .gears.agma2101 import overload_factor


@frozen(kw_only=True)
class Conditions:
    life: float  # h
    reliability: float
    safety: float
    contact_safety: float
    application_factor: float
    peak_factor: float  # over the nominal torque
    reversing: bool = False  # the load acts both ways in turn


def conditions_of(duty: Duty | Margins) -> Conditions:
    """A duty that has no life gets the default one, which its rating does not use."""
    lasting = duty if isinstance(duty, Duty | Lifetime) else Lifetime.model_construct()
    application = duty.application_factor or overload_factor(duty.driver, duty.load)
    contact = duty.contact_safety_factor if isinstance(duty, Duty) else None
    return Conditions(
        life=lasting.life,
        reliability=lasting.reliability,
        safety=duty.safety_factor,
        # Contact stress grows with the square root of the load.
        contact_safety=contact or math.sqrt(duty.safety_factor),
        application_factor=application,
        peak_factor=max(duty.peak_factor, application),
        reversing=duty.reversing,
    )
