"""What pulley, sprocket and coupling share on a shaft's end. In mm, N, N·mm, kg and rpm."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self

from ...specs.units import KILOGRAM_FORCE
from ..checks import Check, at_least
from ..frozen import frozen
from ..parts import Part

if TYPE_CHECKING:
    from ..keys.hubs import Hub

_LEAST_SEATED = 2 / 3  # of a hub's length; its load must stay well over the shaft


def on_end(shaft: str, text: str) -> str:
    return f"{shaft.capitalize()} end: {text}"


class Seat(NamedTuple):
    """What a shaft's end offers a hub."""

    bore: float
    length: float  # from the hub's inner face to the shaft's tip
    key_length: float
    yield_point: float  # of the shaft


class Drum(NamedTuple):
    """A cylinder that a mount sweeps, from a distance outside its hub's inner face onward."""

    start: float
    diameter: float


@frozen(kw_only=True)
class Mount(ABC):
    kind: ClassVar[str]  # its field in the spec

    shaft: str  # "input" or "output"
    seat: Seat
    mass: float = 0.0
    face: float = 0.0  # x of the hub's side towards the housing

    @property
    def name(self) -> str:
        return f"{self.shaft} {self.kind}"

    @property
    def part_name(self) -> str:
        return f"{self.shaft}-{self.kind}"

    @property
    def outward(self) -> int:
        return -1 if self.shaft == "input" else 1

    @property
    def own(self) -> int:
        """Its place in a pair that has the driver first."""
        return int(self.outward < 0)

    @property
    def x(self) -> float:
        """Of its loads: the middle of its hub."""
        return self.face + self.outward * self.hub.length / 2

    @property
    def weight(self) -> float:
        return KILOGRAM_FORCE * self.mass

    @property
    def diameter(self) -> float:
        return max(drum.diameter for drum in self.drums)

    @property
    def pulls(self) -> tuple[complex, ...]:
        """The nominal forces to rate its shaft for, the greatest first.

        The real axis points at its mate. They hold under a positive torque, and their conjugates
        under a negative one.
        """
        return (0j,)

    @property
    def checks(self) -> tuple[Check, ...]:
        """Without those of its key, which is rated with its shaft."""
        own = [check for check in self.element_checks() if check not in self.hub.checks]
        if self.hub.length > self.seat.length:
            least = _LEAST_SEATED * self.hub.length
            own.append(at_least("seated_length", "hub", self.seat.length, least, "mm", "shop rule"))
        return tuple(replace(at, subject=f"{self.shaft} end, {at.subject}") for at in own)

    def parts(self, axis: complex, spin: float) -> tuple[Part, ...]:
        """Without keys: one is its shaft's, and any other belongs to its mate's shaft."""
        found = self.element_parts(axis, spin)
        return tuple(replace(part, protrudes=True) for part in found if part.kind != "key")

    def weighed(self) -> Self:
        return replace(self, mass=sum(part.mass * part.quantity for part in self.parts(0j, 0.0)))

    @property
    @abstractmethod
    def hub(self) -> "Hub":
        """The one on the reducer's shaft."""

    @property
    @abstractmethod
    def drums(self) -> tuple[Drum, ...]: ...

    @property
    @abstractmethod
    def title(self) -> str:
        """What was chosen, in one line of ASCII."""

    @abstractmethod
    def under(self, torque: float, speed: float) -> Self:
        """Return the same parts under another nominal torque and speed of their shaft."""

    @abstractmethod
    def element_checks(self) -> Iterable[Check]: ...

    @abstractmethod
    def element_parts(self, axis: complex, spin: float) -> Iterable[Part]: ...

    @abstractmethod
    def result(self) -> dict[str, Any]:
        """Return its own keys of the JSON result."""

    @abstractmethod
    def pins(self) -> dict[str, Any]:
        """Return every choice as fields of its spec, in bare units."""

    @abstractmethod
    def notes(self) -> Iterator[str]:
        """Yield what the summary must say, in few words."""

    def element_notes(self) -> Iterator[str]:
        """Yield what its own kind says of the element, for the JSON and the report."""
        yield from ()

    def cautions(self) -> Iterator[str]:
        yield from ()

    @abstractmethod
    def omissions(self) -> Iterator[str]:
        """Yield what was not checked."""

    @abstractmethod
    def obstacles(self) -> Iterator[str]:
        """Yield advice on the checks of the element that fail."""

    @abstractmethod
    def steps(self) -> Iterator[str]:
        """Yield what is left to do once its hub is on the shaft."""
