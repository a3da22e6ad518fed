"""A roller chain over two sprockets. Pairs are driver first."""

import re
from collections.abc import Iterator
from typing import Annotated, Literal

from .. import units
from ..base import KindOf
from ..document import fold
from ..duty import Target
from ..errors import list_words, mismatch
from ..fields import HUB_MATERIAL, Choice, Count
from ..lists import OneOrRange, Places, Teeth
from ..quantity import Quantity
from ..reader import Reader, Scope
from ..section import Conflict, Content, Nested, Section
from .duty import Lifetime, Margins, SpeedChange
from .element import ElementSpec

Lubrication = Literal["manual", "drip", "bath", "spray"]  # the simplest first
Environment = Literal["clean", "dusty"]
Both = tuple[float | None, float | None]

SIZES = ("05B", "06B", "08B", "10B", "12B", "16B", "20B", "24B", "28B", "32B", "40B")
TEETH = Count("a number of teeth", 9, 150)  # the range of ISO 606
_STRANDS = Count("a number of strands", 1, 3)
_PAIR = "one value for both sprockets, or [driver, driven]"
_TEETH = "the teeth of driver and driven, such as [19, 38] or 19/38"
_CENTRE_DISTANCE = Quantity(units.LENGTH, "500 mm", 20.0, 10e3)
_BORE = Quantity(units.LENGTH, "25 mm", 8.0, 500.0)
_HUB_LENGTH = Quantity(units.LENGTH, "40 mm", 8.0, 1000.0)


class Chain(Reader):
    """A size, with or without its strands."""

    def read(self, value: object) -> str:
        typed = re.fullmatch(r"([0-9]{1,2})_?b(?:_?([123]))?", fold(str(value)))
        if not typed or (size := f"{typed[1]:0>2}B") not in SIZES:
            raise mismatch(f"{list_words(SIZES)}, or with its strands such as 16B-2", value)
        return f"{size}-{typed[2]}" if typed[2] else size


class _Links(Count):
    def read(self, value: object) -> int:
        if (links := super().read(value)) % 2:
            raise mismatch("an even number of links", value, "a cranked link weakens the chain")
        return links


LINKS = _Links("a number of links", 16, 1000)


class ChainFields(Section):
    """What may be stated of a chain drive, alone or in a drivetrain. In mm."""

    chain: Annotated[str | None, Chain()] = None  # "16B" or "16B-2"
    strands: Annotated[int | None, _STRANDS] = None
    teeth: Annotated[tuple[int, int] | None, Teeth(TEETH, _TEETH)] = None
    links: Annotated[int | None, LINKS] = None
    centre_distance: Annotated[Target | None, OneOrRange(_CENTRE_DISTANCE)] = None
    lubrication: Annotated[Lubrication | None, Choice(Lubrication)] = None
    environment: Annotated[Environment, Choice(Environment)] = "clean"

    @classmethod
    def _conflicts(cls, content: Content, scope: Scope) -> Iterator[Conflict]:
        try:
            chain, strands = Chain().read(content["chain"]), _STRANDS.read(content["strands"])
        except (KeyError, ValueError):
            return
        if "-" in chain and not chain.endswith(f"-{strands}"):
            yield ("strands",), ValueError(f"the chain {chain} has {chain[-1]}, not {strands}")


class ChainDuty(SpeedChange, Margins, Lifetime):
    """Life enters the power rating. No figure depends on the reliability but a chosen bore."""


class ChainDriveSpec(ChainFields, ElementSpec):
    kind: Annotated[str, KindOf(("chain_drive",))]
    duty: Annotated[ChainDuty, Nested(ChainDuty)]
    bore: Annotated[Both, Places(_BORE, _PAIR)] = (None, None)
    hub_length: Annotated[Both, Places(_HUB_LENGTH, _PAIR)] = (None, None)
    material: Annotated[str | None, HUB_MATERIAL] = None


SCHEMA = ChainDriveSpec
