"""The roller chains of ISO 606, series B. Lengths in mm."""

from functools import cache

from ..frozen import frozen
from ..tables import numbers, read_table


@frozen
class RollerChain:
    size: str  # "16B"
    strands: int
    pitch: float
    roller: float  # its diameter, as is the next
    pin: float
    inner_width: float
    plate_height: float
    plate_thickness: float  # of the inner plates
    width: float  # over the pins
    mass_per_metre: float  # kg
    breaking_load: float  # N, the least that ISO 606 allows
    transverse_pitch: float  # 0 for one strand

    @property
    def designation(self) -> str:
        return f"{self.size}-{self.strands}"

    @property
    def bearing_area(self) -> float:
        """Of the pins in their bushes at one joint, in mm²."""
        return self.strands * self.pin * (self.inner_width + 2 * self.plate_thickness)

    @property
    def rows(self) -> tuple[float, ...]:
        """The middle of each strand, from the middle of the chain."""
        middle = (self.strands - 1) / 2
        return tuple((at - middle) * self.transverse_pitch for at in range(self.strands))


@cache
def roller_chains() -> dict[str, RollerChain]:
    """Return the chains by designation, the smallest first."""
    chains = map(_chain, read_table("chains/chains_iso606.csv"))
    return {chain.designation: chain for chain in chains}


def _chain(row: dict[str, str]) -> RollerChain:
    pitch, roller, pin = numbers(row, "pitch_mm", "roller_diameter_mm", "pin_diameter_mm")
    height, thickness = numbers(row, "plate_height_mm", "inner_plate_thickness_mm")
    return RollerChain(
        size=row["size"],
        strands=int(row["strands"]),
        pitch=pitch,
        roller=roller,
        pin=pin,
        inner_width=float(row["inner_width_mm"]),
        plate_height=height,
        plate_thickness=thickness,
        width=float(row["pin_length_mm"]),
        mass_per_metre=float(row["mass_kg_per_m"]),
        breaking_load=round(1e3 * float(row["breaking_load_min_kN"])),
        transverse_pitch=float(row["transverse_pitch_mm"] or 0),
    )
