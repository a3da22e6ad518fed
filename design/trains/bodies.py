"""The room that everything takes, as cylinders along x, and the gaps that each needs."""

import math
from collections.abc import Iterator, Mapping
from itertools import combinations, pairwise
from typing import Literal, NamedTuple

from ..casing.contents import SEAL_GAP, behind_shaft, beyond_part, boss_diameter
from ..frozen import frozen
from ..housing.outline import Circle
from ..housing.proportions import Proportions
from .diameters import Sizes
from .fittings import Fitting, Fittings
from .joints import Joints
from .plan import Item, Plan
from .spacing import At

# Inside the housing, a boss of it, a part outside it, or the bare shaft outside it.
Zone = Literal["inside", "boss", "outside", "bare"]
FREE_GAP = 3.0  # mm, between parts that no housing comes between
_MESH_GAP = 0.1  # mm; a gear's tips pass its mate's shaft as nearly as they pass its root
_MOST_CIRCLES = 40


@frozen
class Body:
    name: str
    shafts: tuple[str, ...]
    zone: Zone
    circles: tuple[Circle, ...]  # several outline a belt or a chain
    start: At
    end: At
    tie: str = ""
    is_shaft: bool = False


class Clash(NamedTuple):
    """Two bodies that must not come side by side."""

    first: Body
    second: Body
    gap: float  # along x
    overlap: float  # across it


@frozen
class Space:
    plan: Plan
    joints: Joints
    sizes: Mapping[str, Sizes]
    fittings: Fittings
    walls: Proportions

    def bodies(self) -> Iterator[Body]:
        for item in self.plan.items:
            fitting = self.fittings[item.station]
            yield from self._of_bearing(fitting) if item.kind == "bearing" else self._of(fitting)
        for shaft in self.plan.shafts.values():
            yield from (self._between(*pair) for pair in pairwise(shaft.items))
        for tie in (tie for tie in self.plan.ties.values() if tie.kind in ("pulley", "sprocket")):
            yield self._run(tie.name, "belts" if tie.kind == "pulley" else "links")

    def _body(self, item: Item, zone: Zone, diameter: float, start: float, end: float) -> Body:
        shaft, station = item.station[0], item.station
        circle = Circle(self.joints.axes[shaft], diameter / 2)
        span = At(station, start), At(station, end)
        return Body(item.name, (shaft,), zone, (circle,), *span, item.tie)

    def _zone(self, item: Item) -> Zone:
        return "inside" if self.plan.is_inside(item) else "outside"

    def _of(self, fitting: Fitting) -> Iterator[Body]:
        item = fitting.item
        yield from (self._body(item, self._zone(item), *room) for room in fitting.rooms)
        if not fitting.discs:
            seat = self.sizes[item.station[0]].seats[item.index]
            yield self._body(item, "bare", seat, *fitting.seat)

    def _of_bearing(self, fitting: Fitting) -> Iterator[Body]:
        item, sizes = fitting.item, self.sizes[fitting.item.station[0]]
        if not sizes.plan.housed:
            yield self._body(item, "outside", fitting.piece.outer_diameter, *fitting.seat)
            return
        way = sizes.outward(item.index)
        ends = sorted((fitting.face(-way), fitting.face(way) + way * self._boss_beyond(item)))
        yield self._body(item, "boss", boss_diameter(fitting.piece, self.walls), *ends)

    def _boss_beyond(self, bearing: Item) -> float:
        seal = self.sizes[bearing.station[0]].seals.get(bearing.index)
        return SEAL_GAP + seal.width if seal else behind_shaft(self.walls)

    def _between(self, left: Item, right: Item) -> Body:
        name, shaft = left.station[0], self.plan.shafts[left.station[0]]
        sizes, fittings = self.sizes[name], (self.fittings[at.station] for at in (left, right))
        start, end = (at.face(way) for at, way in zip(fittings, (1, -1), strict=True))
        inside = shaft.housed and shaft.bearings[0].index <= left.index < shaft.bearings[1].index
        if shaft.housed and not inside:  # the boss covers the first of it
            start += self._boss_beyond(left) if left.kind == "bearing" else 0.0
            end -= self._boss_beyond(right) if right.kind == "bearing" else 0.0
        diameter = max(
            sizes.between(left.index), *(sizes.outside(at.index) for at in (left, right))
        )
        circles = (Circle(self.joints.axes[name], diameter / 2),)
        span = At(left.station, start), At(right.station, end)
        zone: Zone = "inside" if inside else "bare"
        return Body(f"shaft {name}", (name,), zone, circles, *span, is_shaft=True)

    def _run(self, name: str, word: str) -> Body:
        ends = self.plan.ends(name)
        rims = [self.fittings[item.station].discs[0] for item in ends]
        first, second = (self.joints.axes[item.station[0]] for item in ends)
        small, large = (rim.diameter / 2 for rim in rims)
        count = min(math.ceil(3 * abs(second - first) / min(small, large)), _MOST_CIRCLES)
        circles = tuple(
            Circle(first + (second - first) * at / count, small + (large - small) * at / count)
            for at in range(count + 1)
        )
        span = At(ends[0].station, rims[0].start), At(ends[0].station, rims[0].end)
        shafts = self.plan.ties[name].shafts
        return Body(f"the {word} of {name}", shafts, self._zone(ends[0]), circles, *span, name)

    def clashes(self) -> list[Clash]:
        found = []
        for first, second in combinations(self.bodies(), 2):
            if gaps := self._gaps(first, second):
                apart = min(
                    abs(one.centre - other.centre) - one.radius - other.radius
                    for one in first.circles
                    for other in second.circles
                )
                if apart < gaps[0]:
                    is_beside_casing = [first.zone, second.zone].count("outside") == 1
                    along = gaps[1] + self.plan.margin * is_beside_casing
                    found.append(Clash(first, second, along, gaps[0] - apart))
        return found

    def _gaps(self, first: Body, second: Body) -> tuple[float, float] | None:
        """Return the gaps across and along x, of which two bodies need one; None for no need."""
        zones, walls = {first.zone, second.zone}, self.walls
        around = (beyond_part(walls) + walls.gap,) * 2 if zones == {"inside", "outside"} else None
        if first.tie and first.tie == second.tie:
            return None
        if not set(first.shafts).isdisjoint(second.shafts):  # their order keeps them apart
            return None if first.is_shaft or second.is_shaft else around
        if around:
            return around
        if self._faces_its_mate(first, second) or self._faces_its_mate(second, first):
            return _MESH_GAP, FREE_GAP
        if zones == {"boss"}:  # two bosses may share their wall
            return -walls.end_wall, 0.0
        if zones == {"inside", "bare"}:
            return (2 * walls.gap + walls.wall,) * 2
        return (walls.gap if "boss" in zones else FREE_GAP,) * 2

    def _faces_its_mate(self, gear: Body, other: Body) -> bool:
        tie = self.plan.ties.get(gear.tie)
        return bool(other.is_shaft and tie and tie.kind == "gear" and other.shafts[0] in tie.shafts)
