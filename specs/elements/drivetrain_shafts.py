"""The shafts of a drivetrain, and the elements along each."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any, Literal

from .. import units
from ..errors import list_words, mismatch
from ..fields import BEARING, STEEL, Choice, Count, Flag
from ..lists import Pair
from ..quantity import Quantity
from ..reader import Reader, Scope
from ..section import Conflict, Content, Listed, Nested, Section
from ..shaft import DIAMETER, LENGTH, LOAD, SEAT
from .spline_fields import SplineFields

LABEL = r"[A-Za-z0-9][\w-]{0,23}"
EFFICIENCY = Quantity(units.FRACTION, "0.96 or 96 %", 0.5, 1.0)
SHARE = Quantity(units.FRACTION, "0.5 or 50 %", 0.001, 1.0)
_STATION = Quantity(units.LENGTH, "50 mm", -20e3, 20e3)
_FORCE = Pair(replace(LOAD, least=-LOAD.most), "a force as [along y, along z]")
_SEAT = replace(SEAT, least=8.0, most=300.0)  # the range of keys and retaining rings
_DIAMETER = replace(DIAMETER, least=_SEAT.least, most=_SEAT.most)

Kind = Literal[
    "bearing", "gear", "pulley", "sprocket", "coupling", "clutch", "input", "output", "load"
]
_KEYED = ("seat", "hub_length")
_OUTSIDE = (*_KEYED, "force", "thrust")
_FIELDS: Mapping[str, tuple[str, ...]] = {
    "bearing": ("designation",),
    "gear": ("of", *_KEYED, "sliding"),
    "pulley": ("of", *_KEYED),
    "sprocket": ("of", *_KEYED),
    "coupling": ("of", "seat"),
    "clutch": ("of", "seat"),
    "input": _OUTSIDE,
    "output": (*_OUTSIDE, "share"),
    "load": _OUTSIDE,
}


class Label(Reader):
    """A name that other fields refer to, and that names parts and their files."""

    def read(self, value: object) -> str:
        if isinstance(value, str) and re.fullmatch(LABEL, value, re.ASCII):
            return value
        raise mismatch("a name of up to 24 letters, digits, hyphens and underscores", value)


class Names(Reader):
    def read(self, value: object) -> tuple[str, ...]:
        return tuple(map(Label().read, value if isinstance(value, list | tuple) else [value]))

    def write(self, value: Any) -> object:
        return list(value)


class Mounted(Section):
    """One element of a shaft. Lengths in mm, forces in N; None is left to the engine."""

    kind: Annotated[Kind, Choice(Kind)]
    of: Annotated[str | None, Label()] = None  # its connection
    name: Annotated[str | None, Label()] = None
    at: Annotated[float | None, _STATION] = None  # from any zero that its shaft's elements share
    designation: Annotated[str | None, BEARING] = None
    seat: Annotated[float | str | None, _SEAT] = None
    hub_length: Annotated[float | None, LENGTH] = None
    sliding: Annotated[bool | None, Flag()] = None
    share: Annotated[float | None, SHARE] = None
    force: Annotated[tuple[float, float] | None, _FORCE] = None
    thrust: Annotated[float | None, LOAD] = None  # acts either way

    @classmethod
    def _conflicts(cls, content: Content, scope: Scope) -> Iterator[Conflict]:
        try:
            kind = Choice(Kind).read(content.get("kind"))
        except ValueError:
            return
        own = ("kind", "name", "at", *_FIELDS[kind])
        for key in (key for key in content if key in cls.model_fields and key not in own):
            yield (key,), ValueError(f"a {kind} has only {list_words(own[1:], 'and')}")
        if "of" in own and "of" not in content:
            yield ("of",), ValueError(f"missing: name the connection of this {kind}")
        if kind == "load" and content.keys().isdisjoint(("force", "thrust")):
            yield (), ValueError("missing: state the force or the thrust of this load")
        if "force" in content and not isinstance(content["force"], list | tuple):
            yield ("force",), mismatch(_FORCE.expected, content["force"])


class TrainShaft(Section):
    name: Annotated[str, Label()]
    supplied: Annotated[float | None, _DIAMETER] = None  # the diameter of somebody else's shaft
    material: Annotated[str | None, STEEL] = None
    efficiency: Annotated[float | None, EFFICIENCY] = None
    body: Annotated[float | None, _DIAMETER] = None
    collar_after: Annotated[int | None, Count("the number of an element", 1, 15)] = None
    spline: Annotated[SplineFields | None, Nested(SplineFields)] = None
    elements: Annotated[tuple[Mounted, ...], Listed(Mounted, most=16, bare="kind")]

    @classmethod
    def _conflicts(cls, content: Content, scope: Scope) -> Iterator[Conflict]:
        for key in ("material", "body", "collar_after", "spline"):
            if key in content and "supplied" in content:
                yield (key,), ValueError("a supplied shaft is not sized, and has no such field")
