"""Positions along the shafts, in mm from the inside of the input wall.

Each stage has a plane of its own, in the order in which the power passes them.
"""

from collections.abc import Sequence

from ..frozen import frozen
from ..housing.centre_plate import bearing_separation
from ..housing.covers import Cover, shortest_cover
from ..housing.fittings import room_for_ports
from ..numerics import NOISE, round_up
from ..shafts.shaft import Support
from .diameters import Diameters
from .job import Job
from .plan import SIDES, ContradictionError, GearSet

_LEAST_BOSS = 3.0  # above the end wall, so that its face can be machined
_LEAST_GAP = 3.0  # beside a hub or teeth whose place is stated
LEAST_DEPTH = 2.0  # of the input half's cavity

Covers = tuple[Cover | None, Cover | None]  # None for a bearing in the centre plate


@frozen
class Stations:
    meshes: tuple[float, ...]
    supports: tuple[tuple[Support, Support], ...]  # for each shaft
    shortest_covers: tuple[Covers, ...]  # before their spigots are made to reach the bearings
    walls: tuple[float, float]  # their insides
    faces: tuple[float, float]  # on which the covers sit

    @property
    def covers(self) -> tuple[Covers, ...]:
        shafts = zip(self.shortest_covers, self.supports, strict=True)
        return tuple(_reaching(covers, supports, self.faces) for covers, supports in shafts)

    def outermost(self, index: int) -> float:
        covers = (covers[index] for covers in self.shortest_covers)
        thickest = max(cover.thickness for cover in covers if cover)
        return self.faces[index] + SIDES[index] * thickest


def end_float(supports: tuple[Support, Support]) -> float:
    """Return the axial play of a cold shaft between its covers.

    It allows for a shaft 40 K warmer than the housing. Tapered bearings turn their play into
    radial play, so they get only enough for 15 K.
    """
    span = supports[1].middle - supports[0].middle
    if supports[0].bearing.type == "tapered":
        return round_up(0.03 + 15 * 12e-6 * span, 0.01)
    return round_up(0.15 + 40 * 12e-6 * span, 0.1)


def stations(gears: GearSet, shafts: Sequence[Diameters], job: Job) -> Stations:
    sizes, meshes, edge, hub = gears.proportions, [], 0.0, (0.0, 0.0)
    for stage, rules in enumerate(gears.rules):
        if stage and job.coaxial:
            inner = shafts[0].bearings[1].width + shafts[-1].bearings[0].width
            hub = edge + sizes.gap, edge + sizes.gap + inner + bearing_separation(sizes)
            edge = hub[1]
        half, field = _plane_width(stage, shafts) / 2, f"stages.{stage + 1}.x"
        meshes.append(_after(edge + half, sizes.gap, rules.stated.x, field))
        edge = meshes[-1] + half
    # The output half must be deep enough for its plugs.
    joint = sum(hub) / 2 + sizes.plate_thickness / 2 if job.coaxial else LEAST_DEPTH
    edge = max(edge, joint + room_for_ports(sizes) - _LEAST_GAP)
    length = _after(edge, sizes.gap, job.spec.housing.inside_length, "housing.inside_length")
    spans = [(0.0, length)] * len(shafts)
    if job.coaxial:
        spans[0], spans[-1] = (0.0, hub[0]), (hub[1], length)
    supports = tuple(map(_supports, shafts, spans))
    covers = tuple((_shortest_cover(shaft, 0), _shortest_cover(shaft, 1)) for shaft in shafts)
    reaches = [max(sizes.end_wall + _LEAST_BOSS, _reach(shafts, covers, at)) for at in range(2)]
    faces = (-reaches[0], length + reaches[1])
    return Stations(tuple(meshes), supports, covers, (0.0, length), faces)


def _after(touching: float, gap: float, stated: float | None, field: str) -> float:
    least = touching + min(gap, _LEAST_GAP)
    if stated is not None and stated < least - NOISE:
        other = "the width of the gears and bearings before it"
        raise ContradictionError(field, stated, other, f"at least {least:g}")
    return touching + gap if stated is None else stated


def _plane_width(stage: int, shafts: Sequence[Diameters]) -> float:
    return max(
        float(seat.hub_length if seat else carried.gear.face_width)
        for shaft in shafts[stage : stage + 2]
        for carried, seat in zip(shaft.plan.gears, shaft.seats, strict=True)
        if carried.stage == stage
    )


def _supports(shaft: Diameters, span: tuple[float, float]) -> tuple[Support, Support]:
    """Each bearing is flush with its wall's inside, and stops the shaft from moving outward."""
    first, second = (
        Support(bearing, face, side, (side,))
        for bearing, face, side in zip(shaft.bearings, span, SIDES, strict=True)
    )
    return first, second


def _shortest_cover(shaft: Diameters, index: int) -> Cover | None:
    if not shaft.plan.in_wall[index]:
        return None
    return shortest_cover(shaft.bearings[index], shaft.seal(index), shaft.stub(index))


def _reach(shafts: Sequence[Diameters], covers: Sequence[Covers], index: int) -> float:
    """Return the length of boss that holds every bearing and spigot, and leaves each hole blind."""
    return max(
        round_up(max(shaft.bearings[index].width + cover.spigot_length, 1.3 * cover.tapped_depth))
        for shaft, both in zip(shafts, covers, strict=True)
        if (cover := both[index])
    )


def _reaching(
    covers: Covers, supports: tuple[Support, Support], faces: tuple[float, float]
) -> Covers:
    """The first cover of a shaft stands off its bearing by the end float."""
    play, floating = end_float(supports), 0 if covers[0] else 1

    def reaching(index: int) -> Cover | None:
        room, cover = abs(faces[index] - supports[index].outer_face), covers[index]
        return cover and cover.with_spigot(room - play * (index == floating))

    return reaching(0), reaching(1)
