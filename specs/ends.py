"""What a reducer carries on a shaft's end: a load, and a pulley, a sprocket or a coupling."""

from collections.abc import Iterator
from typing import Annotated, Any

from .duty import Target, widen
from .elements.belt_drive import BeltFields
from .elements.chain_drive import ChainFields
from .elements.coupling import BORE, CouplingBody
from .elements.duty import DRIVE_RATIO
from .fields import HUB_MATERIAL
from .lists import OneOrRange
from .reader import Scope, is_auto
from .section import Conflict, Content, Nested, Section
from .shaft import DISTANCE, LENGTH, LOAD
from .stage import DIRECTION

MOUNTS = ("pulley", "sprocket", "coupling")


class Mount(Nested):
    """To name a mount is to ask for one, so `auto` leaves open only its sizes."""

    def read(self, value: object) -> Any:
        return super().read({} if is_auto(value) or value == "" else value)

    def leaves_open(self, value: object) -> bool:
        return False


class _Wheel(Section):
    ratio: Annotated[Target | None, OneOrRange(DRIVE_RATIO)] = None  # of the outside drive alone
    material: Annotated[str | None, HUB_MATERIAL] = None

    @property
    def ratios(self) -> tuple[float, float] | None:
        return widen(self.ratio) if self.ratio else None


class PulleyMount(_Wheel, BeltFields):
    """Pairs are driver first, so the pulley on the input end is the second."""


class SprocketMount(_Wheel, ChainFields):
    """Pairs are driver first, so the sprocket on the input end is the second."""


class CouplingMount(CouplingBody):
    """Its own hub and key are those of the shaft's end. The mate is the other machine's shaft."""

    mate_bore: Annotated[float | None, BORE] = None
    mate_hub_length: Annotated[float | None, LENGTH] = None
    mate_key_length: Annotated[float | None, LENGTH] = None
    material: Annotated[str | None, HUB_MATERIAL] = None


Mounted = PulleyMount | SprocketMount | CouplingMount


class EndLoad(Section):
    """Forces in N. They add to those of what is mounted."""

    rivals = (MOUNTS,)

    radial_load: Annotated[float, LOAD] = 0.0
    axial_load: Annotated[float, LOAD] = 0.0  # acts either way
    distance: Annotated[float | None, DISTANCE] = None  # from the shoulder; None: the middle
    direction: Annotated[float | None, DIRECTION] = None  # None: the worst
    pulley: Annotated[PulleyMount | None, Mount(PulleyMount)] = None
    sprocket: Annotated[SprocketMount | None, Mount(SprocketMount)] = None
    coupling: Annotated[CouplingMount | None, Mount(CouplingMount)] = None

    @property
    def mount(self) -> tuple[str, Mounted] | None:
        """The name and the fields of what is mounted."""
        return next(((name, at) for name in MOUNTS if (at := getattr(self, name))), None)

    @classmethod
    def _conflicts(cls, content: Content, scope: Scope) -> Iterator[Conflict]:
        if "distance" in content and (mounts := [name for name in MOUNTS if name in content]):
            message = f"the load of a {mounts[0]} acts at the middle of its hub: leave this out"
            yield ("distance",), ValueError(message)
