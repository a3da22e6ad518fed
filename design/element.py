"""One machine element, or a drivetrain of them: what each kind gives the common views."""

from abc import abstractmethod
from collections.abc import Iterator
from importlib import import_module
from typing import Any

from ..specs.elements.element import ElementSpec
from .checks import Check
from .frozen import frozen
from .housing.extent import Box
from .mechanism import Mechanism

Fact = tuple[str, str]  # a name and its text
Rows = tuple[tuple[str, ...], ...]  # the headings, then the rows

# The package of each kind. Its module `element` has `size(spec)`, which returns an `Element`.
_PACKAGES = {
    "drivetrain": "trains",
    "belt_drive": "belts",
    "chain_drive": "chains",
    "shaft": "shafts",
    "key": "keys",
    "spline": "splines",
    "rolling_bearing": "bearings",
    "journal_bearing": "journals",
    "coupling": "couplings",
    "clutch": "clutches",
}


class NoChoiceError(Exception):
    """Nothing can be dimensioned. Each argument is a sentence: why, and what comes nearest."""


@frozen(kw_only=True)
class Element(Mechanism):
    """Where nothing passes, this is the nearest miss: its checks fail, and `obstacles` advise."""

    checks: tuple[Check, ...]
    extent: Box
    obstacles: tuple[str, ...] = ()
    steps: tuple[str, ...] = ()  # the order of assembly

    @property
    def size(self) -> Box:
        return self.extent

    @property
    @abstractmethod
    def title(self) -> str:
        """One line that says what was chosen."""

    @abstractmethod
    def facts(self) -> Iterator[Fact]:
        """Yield the headline figures of the summary and the report, in ASCII."""

    def tables(self) -> Iterator[Rows]:
        """Yield any tables that follow those figures."""
        yield from ()

    @abstractmethod
    def result(self) -> dict[str, Any]:
        """Return its own keys of the JSON result, each with its unit."""

    @abstractmethod
    def pins(self) -> dict[str, Any]:
        """Return every choice as fields of its spec, in bare units. What is stated overrides."""


def size_element(spec: ElementSpec) -> Element:
    module = import_module(f".{_PACKAGES[spec.kind]}.element", __package__)
    element: Element = module.size(spec)
    return element
