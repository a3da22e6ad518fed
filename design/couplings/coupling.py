"""What flange and muff have in common. In mm, N, N·mm and rpm."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, Self

from ...specs.elements.coupling import CouplingFields
from ...specs.units import surface_speed
from ..checks import Check, at_most
from ..conditions import Conditions
from ..frozen import frozen
from ..keys.hubs import Hub, HubMaterial
from ..keys.rating import load_factor
from .bolts import PROOF_STRESS, BoltSize, Tightening

_STEEL_RIM_SPEED, _IRON_RIM_SPEED = 70.0, 35.0  # m/s


@frozen
class Coupling(ABC):
    stated: CouplingFields
    hubs: tuple[Hub, Hub]  # driver and driven
    speed: float
    count: int  # of bolts, in all
    bolt: BoltSize

    @property
    def torque(self) -> float:
        """Nominal."""
        return self.hubs[0].torque

    @property
    def conditions(self) -> Conditions:
        return self.hubs[0].conditions

    @property
    def material(self) -> HubMaterial:
        return self.hubs[0].material

    @property
    def least_safety(self) -> float:
        """Over the nominal torque; the same as for its keys."""
        return load_factor(self.conditions)

    @property
    def proof_stress(self) -> float:
        return PROOF_STRESS[self.stated.bolt_class]

    @property
    def rim_speed(self) -> float:
        """In m/s."""
        return surface_speed(self.diameter, self.speed)

    @property
    @abstractmethod
    def diameter(self) -> float: ...

    @property
    @abstractmethod
    def length(self) -> float:
        """From the back of one hub to that of the other."""

    @property
    @abstractmethod
    def tightening(self) -> Tightening: ...

    @property
    @abstractmethod
    def bolt_designation(self) -> str: ...

    @abstractmethod
    def joint_checks(self) -> Iterator[Check]:
        """Yield the checks that depend on the bolts."""

    def own_checks(self) -> Iterator[Check]:
        yield from self.joint_checks()
        limit = _STEEL_RIM_SPEED if self.material.steel else _IRON_RIM_SPEED
        yield at_most("rim_speed", "coupling", self.rim_speed, limit, "m/s", "customary")

    @property
    def checks(self) -> tuple[Check, ...]:
        return (*self.own_checks(), *self.hubs[0].checks, *self.hubs[1].checks)

    def under(self, torque: float, speed: float) -> Self:
        """Return the same coupling under another nominal torque and speed."""
        first, second = (hub.under(torque) for hub in self.hubs)
        return replace(self, hubs=(first, second), speed=speed)

    def result(self) -> dict[str, Any]:
        return {
            "type": self.stated.type,
            "material": self.material.name,
            "torque_Nm": self.torque / 1e3,
            "diameter_mm": self.diameter,
            "length_mm": self.length,
            "bolts": self.count,
            "bolt": self.bolt_designation,
            "preload_N": self.tightening.preload,
            "tightening_torque_Nm": self.tightening.torque / 1e3,
            "hubs": [hub.result() for hub in self.hubs],
        }

    def pins(self) -> dict[str, Any]:
        """Return the choices as `CouplingFields`."""
        return {
            "bolts": self.count,
            "bolt": self.bolt.diameter,
            "hub_length": [hub.length for hub in self.hubs],
            "key_length": [hub.key.length for hub in self.hubs],
        }

    @property
    def not_checked(self) -> tuple[str, ...]:
        return (
            "bending and thrust across the coupling: it is rigid, so the shafts must be in line",
            "the coupling's balance, and what holds it along the shafts",
        )
