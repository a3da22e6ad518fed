"""Chooses what a spec leaves open of a clutch: the least bulk that passes."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ...specs.elements.clutch import ClutchFields
from ..checks import failures
from ..conditions import Conditions
from ..element import NoChoiceError
from ..frozen import frozen
from ..keys.hub_materials import HUB_STEEL
from ..keys.hubs import Hub, HubMaterial, hub_materials, keyed_hub
from ..numerics import preferred_numbers, round_up
from .clutch import FRICTION, Clutch, least_reserve, rate_clutch, slipping_conditions
from .friction import Faces
from .pack import GAP, Pack

_MOST_FACES = {"dry": 6, "wet": 16}  # more dry plates release badly, and cannot shed their heat
_DIAMETERS = (50.0, 1000.0)
_RATIO = 0.65  # inner over outer diameter; 0.6 to 0.7 is customary
_PLATES = (1.0, 1.5, 2.0, 3.0)  # multiples of the thinnest, which is 1 % of the diameter


def conflicts(stated: ClutchFields) -> Iterator[tuple[str, str]]:
    """Yield each field that contradicts another, and why. Ask before `choose_clutch`."""
    if (stated.inner_diameter or 0) >= (stated.outer_diameter or math.inf):
        yield (
            "inner_diameter",
            f"it must be below the outer_diameter of {stated.outer_diameter:g} mm",
        )


def choose_clutch(
    stated: ClutchFields,
    torque: float,
    speed: float,
    conditions: Conditions,
    bore: float,
    *,
    driven_bore: float | None = None,
    carried: Hub | None = None,
    material: HubMaterial | None = None,
) -> Clutch:
    """Return the smallest clutch that passes, or the nearest miss. The torque is nominal.

    The drum is keyed to a second shaft of `driven_bore`, or of `bore`. Given `carried`, the hub of
    a pulley or sprocket whose bore is `sleeve_diameter(bore)`, it runs on the first shaft instead.
    Raises `NoChoiceError` where the stated plates leave no room for the hub.
    """
    material = material or hub_materials()[HUB_STEEL]
    hub = keyed_hub("key of the clutch hub", bore, torque, material, conditions)
    drum = keyed_hub("key of the clutch drum", driven_bore or bore, torque, material, conditions)
    search = _Search(stated, torque, speed, conditions, hub, carried or drum, carried is not None)
    misses = []
    for pack in sorted(search.packs(), key=lambda pack: pack.diameter**2 * pack.length):
        for force in search.forces(pack.faces):
            bare = search.bare(pack, force)
            if not (failed := failures(bare.pack_checks())):
                return search.with_hubs(bare)
            misses.append((sum(check.margin for check in failed), bare))
    if not misses:
        raise NoChoiceError(
            f"No clutch that keeps what is stated has room for its hub: on a bore of {bore:g} mm, "
            f"the hub is {hub.diameter:g} mm thick under its slots and thread, and must be as long "
            "as the plates, springs and nut. Free or enlarge the diameters or hub_length."
        )
    return search.with_hubs(max(misses, key=lambda miss: miss[0])[1])


@frozen
class _Search:
    stated: ClutchFields
    torque: float
    speed: float
    conditions: Conditions
    hub: Hub  # as it would be alone
    driven: Hub
    has_sleeve: bool

    def packs(self) -> Iterator[Pack]:
        stated = self.stated
        counts = [stated.faces] if stated.faces else range(2, _MOST_FACES[stated.running] + 1, 2)
        for outer, inner in self._diameters():
            thinnest = max(round_up(0.01 * outer, 0.5), 1.5)
            plates = [round_up(each * thinnest, 0.5) for each in _PLATES]
            for count in counts:
                faces = Faces(count, outer, inner, stated.friction or FRICTION[stated.running])
                for plate in [stated.plate_thickness] if stated.plate_thickness else plates:
                    if self._has_room(pack := Pack(faces, plate)):
                        yield pack

    def _diameters(self) -> Iterator[tuple[float, float]]:
        outer, inner = self.stated.outer_diameter, self.stated.inner_diameter
        for each in [outer] if outer else preferred_numbers(*_DIAMETERS):
            # A stated outer diameter may need a narrow face to clear the hub.
            for ratio in (_RATIO, 0.7, 0.75, 0.8) if outer and not inner else (_RATIO,):
                if each > (own := inner or float(math.floor(ratio * each))):
                    yield each, own

    def _has_room(self, pack: Pack) -> bool:
        return (
            pack.hub_core >= self.hub.diameter
            and pack.length <= (self.stated.hub_length or math.inf)
            and pack.drum_relief - 2 * GAP
            > (self.driven.bore if self.has_sleeve else self.driven.diameter)
        )

    def forces(self, faces: Faces) -> list[float]:
        """The least that holds the torque; then more, which shortens a start under load."""
        stated = self.stated
        if force := stated.clamp_force or (stated.pressure or 0) * faces.area:
            return [force]
        most = float(max(math.floor(stated.allowable_pressure * faces.area), 1))
        least = round_up(least_reserve(self.conditions) * self.torque / faces.torque(1.0), 10)
        return [least, most] if least < most else [most]

    def bare(self, pack: Pack, force: float) -> Clutch:
        load = self.torque, self.speed, self.conditions
        return Clutch(self.stated, pack, force, *load, self.hub, self.driven, self.has_sleeve)

    def with_hubs(self, bare: Clutch) -> Clutch:
        conditions = slipping_conditions(self.conditions, bare.capacity / self.torque)

        def again(hub: Hub, least: float, length: float | None = None) -> Hub:
            own = hub.key.name, hub.bore, self.torque, hub.material, conditions
            return keyed_hub(*own, length=length, least_length=max(least, hub.length))

        hub = again(self.hub, bare.pack.length, self.stated.hub_length)
        driven = self.driven if self.has_sleeve else again(self.driven, 2 * bare.pack.web)
        return rate_clutch(replace(bare, hub=hub, driven=driven), self.torque, self.speed)
