"""What the shafts and the layout ask of a connection that was chosen before them."""

from dataclasses import fields
from typing import Any

from ..frozen import frozen


@frozen
class Needs:
    """Each is a least value. Pairs are driver first."""

    distance: float = 0.0  # between the two axes
    roots: tuple[float, float] = (0.0, 0.0)  # of gears
    hubs: tuple[float, float] = (0.0, 0.0)  # the diameters of the pulleys' hubs
    bores: tuple[float, float] = (0.0, 0.0)  # of sprockets
    misalignment: float = 0.0  # radians, by which the bent shafts open a mesh
    reserve: float = 1.0  # on the torque for which gears are chosen

    def __or__(self, other: "Needs") -> "Needs":
        def larger(own: Any, others: Any) -> Any:
            return tuple(map(max, own, others)) if isinstance(own, tuple) else max(own, others)

        names = (field.name for field in fields(self))
        return Needs(*(larger(getattr(self, name), getattr(other, name)) for name in names))


Asked = dict[str, Needs]  # by connection


def on_side(side: int, value: float) -> tuple[float, float]:
    return (0.0, value) if side else (value, 0.0)


def joined(*several: Asked) -> Asked:
    found: Asked = {}
    for name, needs in (entry for asked in several for entry in asked.items()):
        found[name] = found.get(name, Needs()) | needs
    return found


class MisfitError(Exception):
    """Parts do not go together. Other connections may mend it; if not, the field is at fault."""

    def __init__(self, field: str, message: str, asked: Asked | None = None) -> None:
        super().__init__(message)
        self.field, self.asked = field, asked or {}


class BeyondCatalogueError(MisfitError):
    """The duty is at fault, and no field."""
