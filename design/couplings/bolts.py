"""A coupling's bolts, and the preload that they keep, after VDI 2230-1. In mm, N and MPa."""

import math
from functools import cache

from ..frozen import frozen
from ..hardware.catalogue import nearest_thread
from ..hardware.parts import Thread
from ..keys.hubs import HubMaterial
from ..steels import STEEL_MODULUS
from ..tables import numbers, read_table

PROOF_STRESS = {"8.8": 640.0, "10.9": 940.0, "12.9": 1100.0}  # ISO 898-1
THREAD_FRICTION = 0.12  # in the thread and under the head, lightly oiled
TIGHTENING_FACTOR = 1.6  # the scatter of a torque wrench
EMBEDDING = 0.011  # mm; of a thread, two seats and one joint that is loaded in shear
_IRON_SEAT_PRESSURE = 500.0


@frozen
class BoltSize:
    thread: Thread
    pitch: float
    stress_area: float
    across_flats: float
    head_height: float
    face: float  # the diameter on which a hexagon bears
    nut_height: float
    shank: float  # of a fitted bolt, DIN 609; 0 where there is none
    fitted_thread: float  # its length, in a bolt over 50 and up to 150 mm long

    @property
    def diameter(self) -> float:
        return self.thread.diameter

    @property
    def pitch_diameter(self) -> float:
        return self.diameter - 0.649519 * self.pitch

    @property
    def socket(self) -> float:
        """The outside of a socket spanner, generously."""
        return float(math.ceil(1.4 * self.across_flats + 3))

    def fitted_thread_length(self, length: float) -> float:
        """Of a fitted bolt of this length (DIN 609, table 1)."""
        return self.fitted_thread + (-2 if length <= 50 else 5 if length > 150 else 0)


@cache
def bolt_sizes() -> tuple[BoltSize, ...]:
    screws = {row["diameter_mm"]: row for row in read_table("hardware/screws_iso4762.csv")}
    hexagon = ("hex_across_flats_mm", "hex_head_height_mm", "hex_bearing_face_diameter_mm")
    own = ("nut_height_mm", "fitted_shank_mm", "fitted_thread_length_mm")
    return tuple(
        BoltSize(
            nearest_thread(float(row["diameter_mm"])),
            *numbers(screws[row["diameter_mm"]], "pitch_mm", "stress_area_mm2", *hexagon),
            *(float(row[name] or 0) for name in own),
        )
        for row in read_table("couplings/bolts.csv")
    )


def permissible_preload(size: BoltSize, proof_stress: float) -> float:
    """Return F_Mzul, at which tension and torsion use 90 % of the proof stress (step R7)."""
    flank = size.pitch_diameter
    lead = size.pitch / (math.pi * flank) + 1.155 * THREAD_FRICTION
    torsion = 1.5 * flank / math.sqrt(4 * size.stress_area / math.pi) * lead
    return 0.9 * proof_stress * size.stress_area / math.sqrt(1 + 3 * torsion**2)


def seat_pressure(material: HubMaterial, diameter: float) -> float:
    """Return what a head may press on its seat: the tensile strength, which is on the safe side."""
    return material.steel.strength(diameter).tensile if material.steel else _IRON_SEAT_PRESSURE


@frozen
class Tightening:
    """One bolt, tightened as far as it, its seat and the joint allow."""

    size: BoltSize
    proof_stress: float
    grip: float
    seat: tuple[float, float]  # its inner and outer diameter
    seat_pressure: float
    joint_limit: float = math.inf

    @property
    def bolt_limit(self) -> float:
        return permissible_preload(self.size, self.proof_stress)

    @property
    def seat_limit(self) -> float:
        return self.seat_pressure * math.pi / 4 * (self.seat[1] ** 2 - self.seat[0] ** 2)

    @property
    def preload(self) -> float:
        """The most that the wrench gives."""
        return min(self.bolt_limit, self.seat_limit, self.joint_limit)

    @property
    def torque(self) -> float:
        """To set on the wrench, in N·mm (step R13)."""
        size = self.size
        arms = 0.58 * size.pitch_diameter + sum(self.seat) / 4
        return self.preload * (0.16 * size.pitch + THREAD_FRICTION * arms)

    @property
    def embedding_loss(self) -> float:
        """The clamped parts are taken as rigid, which overstates it (step R4)."""
        diameter = self.size.diameter
        stretched = self.grip + 1.4 * diameter  # head, engaged thread and nut
        return EMBEDDING * STEEL_MODULUS * math.pi / 4 * diameter**2 / stretched

    @property
    def clamp_force(self) -> float:
        """The least that remains in service (step R12)."""
        return max(self.preload / TIGHTENING_FACTOR - self.embedding_loss, 0.0)
