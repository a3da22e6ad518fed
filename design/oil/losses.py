"""The power that a gear unit turns into heat, after ISO/TR 14179-2, clause 5. In W."""

import math
from collections.abc import Sequence

from ..frozen import frozen
from .bearing_loss import BearingDuty, bearing_cautions, drag_factor, drag_torque, load_torque
from .mesh_loss import (
    MeshLoad,
    Sump,
    churning_loss,
    friction,
    loss_factor,
    mesh_cautions,
    unit_friction,
)
from .viscosity import Oil, oil, temperature_cautions

__all__ = [
    "SOURCE",
    "BearingDuty",
    "LossModel",
    "Losses",
    "MeshLoad",
    "SealDuty",
    "Sump",
    "losses",
    "prepare",
    "seal_loss",
]

SOURCE = "ISO/TR 14179-2, clause 5"
_WATTS = math.pi / 30e3  # for each N·mm and rpm


@frozen
class SealDuty:
    """A radial lip seal on a shaft: mm and rpm."""

    diameter: float
    speed: float


@frozen
class Losses:
    """In W, with a short phrase for each range of a formula that was left."""

    mesh: float
    churning: float
    bearings: float
    seals: float
    cautions: tuple[str, ...] = ()

    @property
    def total(self) -> float:
        return self.mesh + self.churning + self.bearings + self.seals


@frozen
class LossModel:
    """All of the losses that is known before the oil's temperature; a heat balance reuses it."""

    oil: Oil
    sliding: tuple[tuple[float, float], ...]  # of each mesh: power × HV, and friction at 1 mPa·s
    drag: tuple[tuple[float, float], ...]  # of each bearing: f0·dm³ and speed
    bearing_load: float
    churning: float
    seals: float
    cautions: tuple[str, ...]

    def at(self, temperature: float) -> Losses:
        """Return the losses with the oil at a temperature [°C]."""
        viscosity = self.oil.viscosity(temperature)
        dynamic = self.oil.dynamic_viscosity(temperature)
        drag = sum(speed * drag_torque(factor, speed, viscosity) for factor, speed in self.drag)
        return Losses(
            mesh=sum(power * friction(unit, dynamic) for power, unit in self.sliding),
            churning=self.churning,
            bearings=self.bearing_load + _WATTS * drag,
            seals=self.seals,
            cautions=self.cautions + temperature_cautions(temperature),
        )

    def total_at(self, temperature: float) -> float:
        return self.at(temperature).total


def seal_loss(seal: SealDuty) -> float:
    """Return the loss [W] of a radial lip seal (clause 5.4).

    >>> round(seal_loss(SealDuty(50, 1500)), 1)
    28.8
    """
    return 7.69e-6 * seal.diameter**2 * abs(seal.speed)


def prepare(
    meshes: Sequence[MeshLoad],
    bearings: Sequence[BearingDuty],
    seals: Sequence[SealDuty],
    sump: Sump,
    grade: float,
    sprayed: bool = False,
) -> LossModel:
    """Return the losses as a function of the oil's temperature. Sprayed gears do not dip."""
    cautions = [phrase for mesh in meshes for phrase in mesh_cautions(mesh, sprayed)]
    cautions += [phrase for duty in bearings for phrase in bearing_cautions(duty)]
    return LossModel(
        oil=oil(grade),
        sliding=tuple((m.power * loss_factor(m.pair), unit_friction(m)) for m in meshes),
        drag=tuple((drag_factor(duty.bearing), abs(duty.speed)) for duty in bearings),
        bearing_load=_WATTS * sum(load_torque(duty) * abs(duty.speed) for duty in bearings),
        churning=0.0 if sprayed else math.fsum(churning_loss(mesh, sump) for mesh in meshes),
        seals=math.fsum(map(seal_loss, seals)),
        cautions=tuple(dict.fromkeys(cautions)),
    )


def losses(
    meshes: Sequence[MeshLoad],
    bearings: Sequence[BearingDuty],
    seals: Sequence[SealDuty],
    sump: Sump,
    grade: float,
    temperature: float,
    sprayed: bool = False,
) -> Losses:
    """Return the losses in oil of an ISO VG at one temperature [°C]."""
    return prepare(meshes, bearings, seals, sump, grade, sprayed).at(temperature)
