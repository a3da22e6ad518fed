"""What a keyed and a splined joint share: their materials, their hub's ring and their choice."""

from ...specs.base import BaseSpec
from ...specs.elements.joint import JointSpec
from ...specs.errors import list_words, quote
from ..checks import figure
from ..conditions import Conditions
from ..element import Element, Fact
from ..frozen import frozen
from ..shafts.corners import end_chamfer
from ..shafts.rating import NotchRating
from ..shapes.turned import Corner
from ..steels import Steel, steel_named, steels
from .hub_materials import HubMaterial, hub_material, hub_materials

SEAT = "shaft under the hub"
NOT_CHECKED = (
    "the shaft beyond the hub, and what holds the hub along it",
    "the bursting of the hub, whose diameter is by proportion",
)


@frozen(kw_only=True)
class Joint(Element):
    conditions: Conditions
    steel: Steel  # of the shaft
    blank: float  # the diameter at which that is heat treated
    seat: NotchRating

    def shaft_fact(self) -> Fact:
        fatigue, peak = figure(self.seat.fatigue_safety), figure(self.seat.yield_safety)
        return "Shaft", f"{self.steel.name}; safety {fatigue} in fatigue, {peak} at peak load"

    def shaft_result(self) -> dict[str, float]:
        return {
            "torque_Nm": self.seat.load.torque / 1e3,
            "shaft_fatigue_safety": self.seat.fatigue_safety,
            "shaft_yield_safety": self.seat.yield_safety,
        }


def stated_material(spec: BaseSpec, name: str, field: str = "material") -> HubMaterial:
    """Return the steel or iron that a field of the spec names."""
    if not (found := hub_material(name)):
        known = list_words(tuple(hub_materials()))
        raise spec.error(field, f"expected {known}, got {quote(name)}")
    return found


def materials_of(spec: JointSpec) -> tuple[HubMaterial, Steel]:
    """Return those of the hub and of the shaft."""
    hub = stated_material(spec, spec.material)
    if not (shaft := steel_named(spec.shaft_material)):
        known = list_words(tuple(steels()))
        raise spec.error("shaft_material", f"expected {known}, got {quote(spec.shaft_material)}")
    return hub, shaft


def hub_ring(bore: float, diameter: float, length: float) -> tuple[Corner, ...]:
    """Return a hub's profile from z = 0, with its edges broken."""
    edge = min(end_chamfer(bore), (diameter - bore) / 8, length / 4)
    corners = (bore, 0), (diameter, 0), (diameter, length), (bore, length)
    return tuple(Corner(across / 2, z, chamfer=edge) for across, z in corners)
