"""What a hub may be made of, and its customary proportions. In mm and MPa."""

import math
from functools import cache

from ..fits.records import Material
from ..frozen import frozen
from ..steels import STEEL_DENSITY, Steel, folded_name, steel_named, steels
from ..tables import numbers, read_table

HUB_STEEL = "C45"
HUB_DIAMETER = 1.6  # bores, in steel
_IRON_HUB_DIAMETER = 1.8


@frozen
class HubMaterial:
    name: str
    density: float  # kg/mm³
    steel: Steel | None = None  # None: a cast iron, which has the next two
    proof_stress: float = 0.0
    hardness: str = ""

    @property
    def diameter_ratio(self) -> float:
        """The least customary diameter of a hub, in bores."""
        return HUB_DIAMETER if self.steel else _IRON_HUB_DIAMETER

    def yield_point(self, diameter: float) -> float:
        return self.steel.strength(diameter).yield_point if self.steel else self.proof_stress

    def on_drawing(self, diameter: float) -> Material:
        if not self.steel:
            return Material(self.name, "none", self.hardness)
        tensile = math.ceil(self.steel.strength(diameter).tensile)
        return Material(self.name, self.steel.condition, f"Rm min. {tensile} MPa")


@cache
def hub_materials() -> dict[str, HubMaterial]:
    found = {name: HubMaterial(name, STEEL_DENSITY, steel) for name, steel in steels().items()}
    for row in read_table("keys/irons.csv"):
        density, proof = numbers(row, "density_kg_dm3", "proof_stress_MPa")
        found[row["name"]] = HubMaterial(row["name"], density / 1e6, None, proof, row["hardness"])
    return found


def hub_material(text: str) -> HubMaterial | None:
    """Find a steel or a cast iron by its name, in any case and spacing.

    >>> hub_material("en-gjl-250").proof_stress, hub_material("St 60").name, hub_material("oak")
    (165.0, 'E335', None)
    """
    wanted = folded_name(steel.name if (steel := steel_named(text)) else text)
    return next((at for at in hub_materials().values() if folded_name(at.name) == wanted), None)
