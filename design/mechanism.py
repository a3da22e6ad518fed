"""What every dimensioned thing has, be it a reducer, one element or a printed prototype."""

from abc import ABC, abstractmethod
from dataclasses import field

from .fits.records import Tolerances
from .frozen import frozen
from .housing.extent import Box
from .parts import Part


@frozen
class Move:
    """Of one copy of a part, from where it is placed."""

    name: str
    shift: float  # mm along x


@frozen
class Position:
    """A state in which a mechanism may rest, such as one gear of a gearbox."""

    name: str
    moves: tuple[Move, ...]


@frozen(kw_only=True)
class Mechanism(ABC):
    parts: tuple[Part, ...]
    positions: tuple[Position, ...] = ()
    # By name, for each made part whose form has no `Shop`: a `ShaftBody`, `GearBody` or `Spacer`.
    tolerances: Tolerances = field(default_factory=Tolerances)
    notes: tuple[str, ...] = ()  # assumptions made
    cautions: tuple[str, ...] = ()  # formulas held at their bounds
    not_checked: tuple[str, ...] = ()

    @property
    def mass(self) -> float:
        """In kg, without oil."""
        return sum(part.mass * part.quantity for part in self.parts)

    @property
    @abstractmethod
    def size(self) -> Box:
        """Along x, y and z, without the parts that protrude."""
