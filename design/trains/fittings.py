"""Gives each element its hub, for the diameter that it sits on. Offsets are from its station."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from ..belts.drive import BeltDrive, rate_belt
from ..belts.pulley import pulley_of
from ..chains.choice import hub_diameter
from ..chains.drive import ChainDrive
from ..chains.parts import SplinedHub as SprocketHub
from ..clutches.choice import choose_clutch
from ..clutches.clutch import Clutch
from ..conditions import Conditions
from ..couplings.choice import choose_coupling, conflicts
from ..couplings.coupling import Coupling
from ..frozen import frozen
from ..gears.body import GearBody, gear_body, hub_yield_point
from ..hardware.catalogue import ring_for
from ..hardware.parts import Ring
from ..keys.hub_materials import HUB_STEEL, HubMaterial, hub_materials
from ..keys.hubs import Hub, keyed_hub
from ..numerics import NOISE, round_up
from ..parts import EDGE_BREAK, bore_chamfer
from ..reducer.seats import seat_chamfer, seat_fillet
from ..splines.rating import SplinedHub, SplineRating, is_hardened
from ..splines.shop import bore_fits
from ..steels import STEEL_DENSITY
from .diameters import RETAINED, Sizes, gear_of, spline_fields
from .joints import Joints
from .needs import MisfitError
from .plan import IN_LINE, Item, Plan, Tie
from .sliding import fork_groove_of, parking_way, travel
from .spacing import Station

_LARGEST_FILLET = 1.6  # a keyway ends 2 mm from its hub's face
_STAND_OFF = 1.0  # of a shoulder from a bore that has no chamfer
_OVERRUN = 3.0  # of a spline, beyond a sliding gear's last place
_LEAST_GEAR_HUB = 0.6  # bores


class Disc(NamedTuple):
    diameter: float
    start: float
    end: float


@frozen
class Fitting:
    item: Item
    start: float  # the faces of its hub
    end: float
    discs: tuple[Disc, ...] = ()  # that it fills
    piece: Any = None  # the record from which its part is made
    hub: Hub | None = None  # if it is keyed
    spline: SplineRating | None = None
    fillet: float = 0.0  # the largest at its shoulder
    ring: Ring | None = None
    ringed: tuple[int, ...] = ()  # the sides on which the ring is
    spare: tuple[float, float] = (0.0, 0.0)  # of its seat, before and after its hub
    sweep: tuple[float, float] = (0.0, 0.0)  # how far it slides, each way

    def face(self, way: int) -> float:
        return self.end if way > 0 else self.start

    @property
    def seat(self) -> tuple[float, float]:
        return self.start + self.sweep[0] - self.spare[0], self.end + self.sweep[1] + self.spare[1]

    @property
    def rooms(self) -> Iterator[Disc]:
        """What it fills over its whole travel, with its rings."""
        back, ahead = self.sweep
        yield from (Disc(at.diameter, at.start + back, at.end + ahead) for at in self.discs)
        for way in self.ringed if self.ring else ():
            assert self.ring
            start, end = sorted((self.face(way), self.face(way) + way * self.ring.groove_width))
            yield Disc(self.ring.shaft_diameter + 2 * self.ring.lug_height, start, end)

    @property
    def reach(self) -> tuple[float, float]:
        spans = [self.seat, *((room.start, room.end) for room in self.rooms)]
        return min(start for start, _ in spans), max(end for _, end in spans)


Fittings = Mapping[Station, Fitting]


@frozen
class Fitter:
    plan: Plan
    joints: Joints
    sizes: Mapping[str, Sizes]
    conditions: Conditions

    def fittings(self) -> Fittings:
        return {item.station: self._held(self._fitting(item)) for item in self.plan.items}

    def _fitting(self, item: Item) -> Fitting:
        if item.kind == "bearing":
            bearing = self._shaft(item).bearings[item.index]
            fillet = min(bearing.largest_fillet, bearing.corner_radius - 1e3 * NOISE)
            return _centred(item, bearing.width, piece=bearing, fillet=fillet)
        if item.kind in IN_LINE:
            return self._half(item)
        own = {"gear": self._gear, "pulley": self._pulley, "sprocket": self._sprocket}
        return own.get(item.kind, self._users)(item)

    def _shaft(self, item: Item) -> Sizes:
        return self.sizes[item.station[0]]

    def _bore(self, item: Item) -> float:
        return self._shaft(item).seats[item.index]

    def _torque(self, item: Item) -> float:
        return max(at.torque for at in self.joints.carrying[item.station[0], item.tie or item.name])

    def _held(self, fitting: Fitting) -> Fitting:
        """A ring holds a hub against its shoulder; on a spline it has one on each side."""
        item, sizes = fitting.item, self._shaft(fitting.item)
        if item.kind not in RETAINED or item is sizes.integral or sizes.plan.stated.supplied:
            return fitting
        if item.stated.sliding:
            return replace(fitting, spare=(_OVERRUN, _OVERRUN))
        ways = (-1, 1) if fitting.spline else (sizes.outward(item.index),)
        ring = ring_for(fitting.spline.section.major if fitting.spline else self._bore(item))
        assert ring
        room = round_up(ring.groove_width + ring.edge_margin)
        spare = room * (-1 in ways), room * (1 in ways)
        return replace(fitting, ring=ring, ringed=ways, spare=spare)

    def _keyed(self, item: Item, material: HubMaterial, least: float | None = None) -> Hub:
        sizes = self._shaft(item)
        return keyed_hub(
            f"key of the {item.name}",
            self._bore(item),
            self._torque(item),
            material,
            self.conditions,
            length=item.stated.hub_length,
            least_length=least,
            shaft=None if sizes.plan.stated.supplied else sizes.steel,
        )

    def _splined(self, item: Item, length: float, yield_point: float) -> SplineRating:
        sizes = self._shaft(item)
        assert sizes.spline
        weakest = min(yield_point, sizes.steel.strength(sizes.spline.major).yield_point)
        load = f"spline under the {item.name}", length, self._torque(item), weakest
        hub = SplinedHub(*load, "sliding" if item.stated.sliding else "fixed")
        hardened = is_hardened(spline_fields(sizes.plan), [hub.mounting])
        return SplineRating(sizes.spline, hub, hardened, self.conditions)

    def _users(self, item: Item) -> Fitting:
        """An input, an output or an outside load: its hub is the user's."""
        bore = self._bore(item)
        fillet = min(seat_fillet(bore), _LARGEST_FILLET)
        if item.kind == "load" or self._shaft(item).plan.stated.supplied:
            return _centred(item, item.stated.hub_length or bore, fillet=fillet)
        hub = self._keyed(item, hub_materials()[HUB_STEEL])
        return _centred(item, hub.length, hub.diameter, hub=hub, fillet=fillet)

    def _gear(self, item: Item) -> Fitting:
        gear, sizes = gear_of(item, self.joints), self._shaft(item)
        width, length = float(gear.face_width), item.stated.hub_length
        teeth = Disc(float(gear.tip_diameter), -width / 2, width / 2)
        if item is sizes.integral:
            return Fitting(item, teeth.start, teeth.end, (teeth,))
        if length and length < width:
            message = f"{length:g} mm is shorter than the teeth of {item.name}, of {width:g} mm"
            raise MisfitError(f"{item.field}.hub_length", message)
        splined = item.index in sizes.peak
        fitting = self._splined_gear(item, width) if splined else self._keyed_gear(item, width)
        hub = Disc(fitting.piece.hub_diameter, fitting.start, fitting.end)
        return replace(fitting, discs=(teeth, hub))

    def _keyed_gear(self, item: Item, width: float) -> Fitting:
        gear, bore = gear_of(item, self.joints), self._bore(item)
        material = self.joints.gears(item.tie).rules.materials[item.side]
        steel = HubMaterial(material.name, STEEL_DENSITY, material.steel)
        hub = self._keyed(item, steel, max(width, round_up(_LEAST_GEAR_HUB * bore)))
        hub = replace(hub, key=replace(hub.key, hub_yield_point=hub_yield_point(gear, material)))
        torque = self.conditions.application_factor * self._torque(item)
        body = gear_body(gear, bore, seat_chamfer(bore), hub.key.section, hub.length, torque)
        fillet = min(seat_fillet(bore), _LARGEST_FILLET)
        return _centred(item, hub.length, piece=body, hub=hub, fillet=fillet)

    def _splined_gear(self, item: Item, width: float) -> Fitting:
        gear, sizes = gear_of(item, self.joints), self._shaft(item)
        spline, shaft = sizes.spline, sizes.plan
        assert spline
        way = parking_way(shaft, item) if item.stated.sliding else 0
        fork = fork_groove_of(spline, way) if way else None
        # A hub that is shorter than its bore tilts and jams.
        length = item.stated.hub_length or max(width, spline.minor - (fork.length if fork else 0))
        torque = self.conditions.application_factor * self._torque(item)
        body: GearBody = gear_body(
            gear, spline.minor, EDGE_BREAK, spline, length, torque, fork=fork
        )
        material, (start, end) = self.joints.gears(item.tie).rules.materials[item.side], body.ends
        rating = self._splined(item, end - start, hub_yield_point(gear, material))
        parked = way * travel(shaft, self.joints)
        sweep = min(parked, 0.0), max(parked, 0.0)
        return Fitting(item, start, end, piece=body, spline=rating, sweep=sweep)

    def _pulley(self, item: Item) -> Fitting:
        drive, tie = self.joints.chosen[item.tie], self.plan.ties[item.tie]
        assert isinstance(drive, BeltDrive)
        loads = self.joints.carrying[tie.shafts[0], tie.name]
        hardest = rate_belt(drive, max(at.torque for at in loads), max(at.speed for at in loads))
        bore, length = self._bore(item), item.stated.hub_length
        pulley = pulley_of(
            hardest, item.side, bore, self.conditions, hub_length=length, name=item.name
        )
        hub, fillet = pulley.hub, bore_chamfer(bore)
        fitting = _centred(item, hub.length, hub.diameter, piece=pulley, hub=hub, fillet=fillet)
        rim = Disc(pulley.rim.outer_diameter, -drive.width / 2, drive.width / 2)
        return replace(fitting, discs=(rim, *fitting.discs))

    def _sprocket(self, item: Item) -> Fitting:
        drive, sizes = self.joints.chosen[item.tie], self._shaft(item)
        assert isinstance(drive, ChainDrive)
        sprocket, steel = drive.sprockets[item.side], hub_materials()[HUB_STEEL]
        if (spline := sizes.spline) and item.index in sizes.peak:
            length = max(item.stated.hub_length or spline.minor, round_up(sprocket.width))
            diameter = hub_diameter(spline.major, self.conditions, steel)
            rating = self._splined(item, length, steel.yield_point(diameter))
            hub = SprocketHub(steel, diameter, length, bore_fits(spline, rating.hardened))
            fitting = _centred(item, length, diameter, piece=hub, spline=rating)
        else:
            keyed = self._keyed(item, steel, round_up(max(sprocket.width, self._bore(item))))
            length = max(keyed.length, sprocket.width)
            fitting = _centred(item, length, keyed.diameter, piece=keyed, hub=keyed)
        half = round_up(drive.chain.width / 2, 0.5)
        discs = Disc(sprocket.outer_diameter, -half, half), *fitting.discs
        fillet = EDGE_BREAK if fitting.spline else bore_chamfer(self._bore(item))
        return replace(fitting, discs=discs, fillet=fillet)

    def _half(self, item: Item) -> Fitting:
        tie, (driver, driven) = self.plan.ties[item.tie], self.plan.ends(item.tie)
        loads = self.joints.carrying[tie.shafts[0], tie.name]
        load = max(at.torque for at in loads), max(at.speed for at in loads)
        piece = _in_line(tie, *load, self.conditions, (self._bore(driver), self._bore(driven)))
        hub = hubs_of(piece)[item.side]
        fitting = _centred(item, hub.length, piece.diameter, piece=piece, hub=hub)
        is_first = way_of(self.plan, tie) == (-1 if item.side else 1)
        spare = (_STAND_OFF, 0.0) if is_first else (0.0, _STAND_OFF)
        return replace(fitting, fillet=_STAND_OFF, spare=spare)


def _centred(item: Item, length: float, diameter: float = 0.0, **more: Any) -> Fitting:
    discs = (Disc(diameter, -length / 2, length / 2),) if diameter else ()
    return Fitting(item, -length / 2, length / 2, discs, **more)


def way_of(plan: Plan, tie: Tie) -> int:
    """Return the way along x from the driver's half of a coupling or clutch to the other."""
    driver, driven = plan.ends(tie.name)
    is_last = driver.index == len(plan.shafts[tie.shafts[0]].items) - 1
    return 1 if is_last and not driven.index else -1


def hubs_of(piece: Clutch | Coupling) -> tuple[Hub, Hub]:
    return (piece.hub, piece.driven) if isinstance(piece, Clutch) else piece.hubs


@lru_cache(maxsize=128)
def _in_line(
    tie: Tie, torque: float, speed: float, conditions: Conditions, bores: tuple[float, float]
) -> Clutch | Coupling:
    if tie.kind == "clutch":
        return choose_clutch(tie.stated, torque, speed, conditions, bores[0], driven_bore=bores[1])
    for field, message in conflicts(tie.stated, bores):
        raise MisfitError(tie.field if field == "bore" else f"{tie.field}.{field}", message)
    return choose_coupling(tie.stated, torque, speed, conditions, bores)
