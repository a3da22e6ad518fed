"""One keyed hub: what pulleys, sprockets, couplings and clutches share. In mm and N·mm.

Its keyway is on the part's own y axis; a second one is opposite.
"""

import cmath
import math
from dataclasses import replace
from typing import Any

from ..checks import Check, at_least, at_most, failures
from ..conditions import Conditions
from ..fits.iso286 import fit
from ..fits.keyways import hub_keyway
from ..fits.records import Fit
from ..frozen import frozen
from ..numerics import round_up
from ..parts import Part, Placement
from ..shafts.ends import shaft_ends
from ..shafts.notches import notches
from ..shafts.profile import Profile, Step
from ..shafts.rating import NotchRating, notch_checks, rate_notch
from ..shafts.statics import SectionLoad
from ..shapes.paths import turned_by
from ..shapes.turned import Cut, HubKeyway, Surface
from ..steels import Steel, steels
from .hub_materials import HUB_STEEL, HubMaterial, hub_material, hub_materials
from .rating import KeyRating, key_checks, key_holds, rate_key
from .sections import Key, key_section

__all__ = [
    "Hub",
    "HubMaterial",
    "hub_material",
    "hub_materials",
    "keyed_hub",
    "keyed_seat",
    "least_bore",
]

_KEY_MARGIN = 2.0  # from each end of a chosen key to the hub's face
_STEEL_LENGTH, _IRON_LENGTH = 1.2, 1.5  # bores; the least customary lengths of a keyed hub
_LEAST_WALL = 0.75  # key heights, over the keyway's corner
_BORE_ROUGHNESS = 1.6


@frozen
class Hub:
    material: HubMaterial
    diameter: float
    length: float
    key: Key  # at x = 0
    shaft_yield_point: float
    torque: float  # nominal
    conditions: Conditions

    @property
    def bore(self) -> float:
        return self.key.shaft_diameter

    @property
    def rating(self) -> KeyRating:
        return rate_key(self.key, self.torque, self.shaft_yield_point)

    @property
    def wall(self) -> float:
        """The metal over the keyway's corner."""
        return self.diameter / 2 - self.key.section.corner(self.bore)

    @property
    def checks(self) -> tuple[Check, ...]:
        key, least = self.key, _LEAST_WALL * self.key.section.height
        return (
            *key_checks(self.rating, self.conditions),
            at_most("key_length", key.name, key.length, self.length, "mm", "the hub's length"),
            at_least("hub_wall", f"hub over the {key.name}", self.wall, least, "mm", "shop rule"),
        )

    def under(self, torque: float) -> "Hub":
        """Return the same hub under another nominal torque."""
        return replace(self, torque=abs(torque))

    @property
    def keyway(self) -> HubKeyway:
        section = self.key.section
        tolerances = hub_keyway(section, self.bore, self.conditions.reversing)
        return HubKeyway(self.bore, section, tolerances)

    def second_keyway(self, start: float, end: float) -> tuple[Cut, ...]:
        """Return what a `Turned` must add to `keyway`; nothing where there is one key."""
        opposite = turned_by(self.keyway.outline, math.pi)
        return (Cut("second keyway, as the first", opposite, start, end),) * (self.key.count - 1)

    @property
    def surface(self) -> Surface:
        """The bore, which is the part's datum."""
        return Surface(self.bore_fit, _BORE_ROUGHNESS)

    @property
    def bore_fit(self) -> Fit:
        return fit(self.bore, "H7")

    def key_at(self, x: float) -> Key:
        """Return the key of a hub whose middle is at x. Its `keyway` is the shaft's."""
        return replace(self.key, x=x)

    def key_part(self, x: float, axis: complex, spin: float = 0.0) -> Part:
        """Return the keys of a hub whose middle is at x, placed by `Placement.along_x`."""
        key = self.key_at(x)
        bottom = self.bore / 2 - key.section.shaft_depth
        places = tuple(
            Placement.along_x(x, axis + cmath.rect(bottom, angle + math.pi / 2), 1, angle)
            for angle in (spin, spin + math.pi)[: key.count]
        )
        name = f"key-{key.designation.rpartition(' ')[2]}"
        return Part(name, "key", False, key.designation, key.mass, key, places)

    def result(self) -> dict[str, Any]:
        return {
            "bore_mm": self.bore,
            "hub_diameter_mm": self.diameter,
            "hub_length_mm": self.length,
            "key": self.key.designation,
            "key_count": self.key.count,
            "key_length_mm": self.key.length,
            "key_pressure_MPa": self.rating.pressure,
        }


def keyed_hub(
    name: str,
    bore: float,
    torque: float,
    material: HubMaterial,
    conditions: Conditions,
    *,
    length: float | None = None,
    least_length: float | None = None,
    diameter: float | None = None,
    key_length: float | None = None,
    keys: int = 1,
    shaft: Steel | None = None,
) -> Hub:
    """Return a hub for a bore over 6 and up to 500 mm. If no key holds, its checks fail.

    `name` is the key's in the checks: "key of the driver". What is stated is kept, and pinning
    `length` alone gives the same key again. Otherwise the hub has its customary length, or
    `least_length` in place of that, and more where the key needs it. The shaft is of C45 unless
    given. A stated `key_length` must exceed the key's width.
    """
    section, strength = key_section(bore), (shaft or steels()[HUB_STEEL]).strength(bore)
    walled = 2 * (section.corner(bore) + _LEAST_WALL * section.height)
    diameter = diameter or round_up(max(material.diameter_ratio * bore, walled))
    shortest = least_length or round_up(bore * (_STEEL_LENGTH if material.steel else _IRON_LENGTH))

    def of_length(hub_length: float) -> Hub:
        fitting = [at for at in section.lengths if at <= hub_length - 2 * _KEY_MARGIN]
        useful = next((at for at in fitting if at >= section.longest_useful(bore)), None)
        chosen = key_length or useful or max(fitting, default=section.lengths[0])
        key = Key(name, section, bore, 0.0, chosen, material.yield_point(diameter), keys)
        return Hub(material, diameter, hub_length, key, strength.yield_point, torque, conditions)

    if length:
        return of_length(length)
    for each in (key_length,) if key_length else section.lengths:
        hub = of_length(max(shortest, each + 2 * _KEY_MARGIN))
        if each >= section.longest_useful(bore) or _holds(hub):
            break
    return hub


def _holds(hub: Hub) -> bool:
    return key_holds(hub.key, hub.torque, hub.shaft_yield_point, hub.conditions)


def keyed_seat(hub: Hub, steel: Steel, moment: float = 0.0) -> NotchRating:
    """Rate the shaft under a hub, which a moment bends there."""
    step = Step(-hub.length / 2, hub.length / 2, hub.bore)
    strength, load = steel.strength(hub.bore), SectionLoad(moment, hub.torque)
    (notch,) = notches(Profile((step,), (hub.key.keyway,)), strength)
    return rate_notch(notch, [load], strength, hub.conditions)


def least_bore(
    torque: float,
    material: HubMaterial,
    conditions: Conditions,
    *,
    moment: float = 0.0,
    length: float | None = None,
    keys: int = 1,
    shaft: Steel | None = None,
) -> float:
    """Return the least shaft end of DIN 748 whose key and keywayed section carry a torque.

    `moment` bends the shaft there, and `length` is the hub's, if stated. If none does, the
    largest.
    """
    steel = shaft or steels()[HUB_STEEL]
    for bore in (end.diameter for end in shaft_ends()):
        hub = keyed_hub(
            "", bore, torque, material, conditions, length=length, keys=keys, shaft=steel
        )
        seat = notch_checks("", keyed_seat(hub, steel, moment), conditions)
        if _holds(hub) and not failures(seat):
            break
    return bore
