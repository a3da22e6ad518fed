"""A grooved pulley on a keyed hub, centred on z = 0. In mm. Its proportions are shop rules."""

import math
from collections.abc import Iterator
from functools import cached_property

from ..checks import Check, at_most
from ..conditions import Conditions
from ..element import NoChoiceError
from ..fits.iso286 import fit
from ..frozen import frozen
from ..housing.proportions import CAST_IRON
from ..keys.hub_materials import HUB_STEEL
from ..keys.hubs import Hub, HubMaterial, hub_materials, keyed_hub
from ..numerics import round_up
from ..parts import EDGE_BREAK, bore_chamfer
from ..shapes.turned import Corner, Shop, Surface, Turned
from .catalogue import Rim
from .choice import IRON_SPEED
from .drive import BeltDrive
from .rating import belt_speed

ROLES = ("driver", "driven")
_LEAST_RECESS = 20.0  # from the hub to the rim; a narrower one is not worth turning
_FLUSH_UP_TO = 2.5  # bores; in a wider rim the hub stays short
_WEB_FILLET = 3.0
_FLANK_ROUGHNESS = 3.2


@frozen
class Pulley:
    name: str  # in checks: "driver pulley"
    rim: Rim
    hub: Hub
    speed: float  # rpm

    @property
    def length(self) -> float:
        """Along the shaft, over rim and hub."""
        return max(self.rim.width, self.hub.length)

    @property
    def rim_bore(self) -> float:
        """Inside the metal under the grooves."""
        wall = self.rim.section.height / 2 + 0.005 * self.rim.diameter
        return math.floor(self.rim.root_diameter - 2 * wall)

    @property
    def web(self) -> float | None:
        """Its thickness, or None in a solid pulley."""
        if self.rim_bore - self.hub.diameter < 2 * _LEAST_RECESS:
            return None
        web = round_up(max(0.25 * self.rim.width, 6 + 0.015 * self.rim.diameter))
        return min(web, self.rim.width, self.hub.length)

    @property
    def checks(self) -> tuple[Check, ...]:
        """Of the hub and the material. The drive checks that the hub fits under the grooves."""
        if self.hub.material.steel:
            return self.hub.checks
        speed, source = belt_speed(self.rim.diameter, self.speed), "shop rule for cast iron"
        return (*self.hub.checks, at_most("rim_speed", self.name, speed, IRON_SPEED, "m/s", source))

    @property
    def mass(self) -> float:
        return self.hub.material.density * self.form.volume

    @cached_property
    def form(self) -> Turned:
        """Raises `NoChoiceError` if the keyway breaks into the grooves."""
        hub, rim = self.hub, self.rim
        if self._over_keyway >= rim.root_diameter:
            raise NoChoiceError(
                f"The {self.name} of {rim.diameter:g} mm has no room for a bore of {hub.bore:g} mm:"
                f" its hub needs {hub.diameter:g} mm, and its grooves leave {rim.root_diameter:g}."
            )
        side, grooves = list(self._side()), list(self._grooves())
        mirrored = [corner._replace(z=-corner.z) for corner in side]
        shop = self._shop(tuple(range(len(side), len(side) + len(grooves))))
        return Turned((*mirrored, *grooves, *reversed(side)), shop, hub.keyway)

    @property
    def _over_keyway(self) -> float:
        return round_up(2 * self.hub.key.section.corner(self.hub.bore) + 1)

    def _side(self) -> Iterator[Corner]:
        """Yield one side, from the bore to the outside."""
        face, end = self.rim.width / 2, self.hub.length / 2
        hub = min(self.hub.diameter, self.rim.root_diameter) / 2
        yield Corner(self.hub.bore / 2, end, chamfer=bore_chamfer(self.hub.bore))
        if web := self.web:
            for radius, z, way in ((hub, end, 1), (self.rim_bore / 2, face, -1)):
                fillet = min(_WEB_FILLET, (z - web / 2) // 2)
                yield from [Corner(radius, z), Corner(radius, web / 2, fillet)][::way] * (
                    z > web / 2
                )
        elif end != face:
            recess = max(min(hub, self.rim_bore / 2), self._over_keyway / 2)
            yield from (Corner(hub if end > face else recess, z) for z in (end, face))
        yield Corner(self.rim.outer_diameter / 2, face, chamfer=EDGE_BREAK)

    def _grooves(self) -> Iterator[Corner]:
        rim, section = self.rim, self.rim.section
        top, bottom = (
            (diameter / 2, section.half_width(rim.groove_angle, (diameter - rim.diameter) / 2))
            for diameter in (rim.outer_diameter, rim.root_diameter)
        )
        for middle in rim.groove_middles:
            yield from (Corner(radius, middle - half) for radius, half in (top, bottom))
            yield from (Corner(radius, middle + half) for radius, half in (bottom, top))

    def _shop(self, grooves: tuple[int, ...]) -> Shop:
        rim, section = self.rim, self.rim.section
        table = (
            ("Section", "", section.name),
            ("Grooves", "z", str(rim.grooves)),
            ("Datum diameter", "dd", f"{rim.diameter:g}"),
            ("Datum width", "bd", f"{section.datum_width:g}"),
            ("Groove angle", "α", f"{math.degrees(rim.groove_angle):.0f}° ±0.5°"),
            ("Depth from the outside", "t", f"{section.groove_depth:g} min."),
            ("Pitch, any two grooves", "e", f"{section.pitch:g} ±{section.pitch_tolerance:g}"),
            ("Face to groove's middle", "f", f"{section.edge:g}"),
        )
        fast = belt_speed(rim.diameter, self.speed) > IRON_SPEED
        balance = "in two planes to G 6.3" if fast else "in one plane to G 16"
        notes = (
            "Turn the bore and the grooves in one setting. Round the grooves' edges.",
            f"Balance {balance} (ISO 21940-11) for {self.speed:.0f} rpm.",
        )
        outside = fit(rim.outer_diameter, "h11")
        surfaces = self.hub.surface, Surface(outside, _FLANK_ROUGHNESS, _runout(rim.diameter))
        material = self.hub.material.on_drawing(rim.outer_diameter)
        return Shop(material, surfaces, "Grooves, DIN 2211", table, grooves, notes)


def _runout(diameter: float) -> float:
    return min(max(round(diameter / 1000, 1), 0.1), 1.0)


def pulley_material(drive: BeltDrive) -> HubMaterial:
    return hub_materials()[HUB_STEEL if drive.belt_speed > IRON_SPEED else CAST_IRON]


def pulley_of(
    drive: BeltDrive,
    index: int,
    bore: float,
    conditions: Conditions,
    *,
    material: HubMaterial | None = None,
    hub_length: float | None = None,
    name: str = "",
) -> Pulley:
    """Return the driver (0) or the driven pulley (1) on a bore, with a hub for its torque."""
    name, material = name or f"{ROLES[index]} pulley", material or pulley_material(drive)
    load = f"key of the {name}", bore, drive.torques[index], material, conditions
    hub = keyed_hub(*load, length=hub_length)
    if not hub_length and hub.length < drive.width <= _FLUSH_UP_TO * bore:
        hub = keyed_hub(*load, length=drive.width)
    return Pulley(name, drive.rims[index], hub, (drive.speed, drive.output_speed)[index])
