"""A prototype's housing: two trays that print on their end walls, and any centre plate.

Four pillars carry the screws, and the lower two are the feet. The walls between the pillars are
notched from the joint, which makes windows with nothing to bridge. Points are y + i·z, in mm.
"""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

import numpy as np

from ..drivetrain import Mesh
from ..frozen import frozen
from ..hardware.catalogue import nearest_thread, screw_for
from ..hardware.parts import Screw
from ..housing.outline import DOWN, Circle, Outline
from ..printed import AGAINST_Z, ALONG_Z, Layered, Prism, across_corners, hexagon, path_of
from ..shapes.paths import Path, circle, straight
from .journals import LIP
from .layout import Layout

THREAD = 3.0
NUT_FLATS, NUT_HEIGHT = 5.5, 2.4  # ISO 4032 M3
_LOOSEST_NUT = 0.25  # on each side; with more it would turn in its well
_PAST_NUT = 1.0
_LEAST_GRIP = 4.0  # in each half
_USUAL_LENGTHS = (40.0, 35.0, 30.0, 25.0, 20.0, 16.0, 12.0)
_STANCE = 0.6  # of a wheel's radius, by which a foot stands outside its axis
_JAMB = 0.15  # of the wall between two pillars, that stays at each side of a window
_OVERCUT = 1.0  # walls, by which the cut of a window passes each face
_PORT_RADII = (4.0, 15.0)


@frozen
class Housing:
    layout: Layout
    least_input_height: float = 0.0  # of its axis above the table

    @cached_property
    def _rooms(self) -> list[Circle]:
        return [self.layout.room(shaft) for shaft in self.layout.shafts]

    @cached_property
    def table(self) -> float:
        """Its height among the layout's axes."""
        layout = self.layout
        lowest = -max(room.reach(DOWN) for room in self._rooms) - layout.settings.housing_wall
        # Only the feet shape the underside, so that no arc is tangent to it.
        return min(lowest - 0.1, layout.axis(layout.shafts[0]).imag - self.least_input_height)

    def axis(self, shaft: str) -> complex:
        """Return where a shaft lies with the housing standing on z = 0."""
        return self.layout.axis(shaft) - 1j * self.table

    @property
    def _nut_well(self) -> float:
        return NUT_FLATS + 2 * min(self.layout.settings.clearance, _LOOSEST_NUT)

    @cached_property
    def pillars(self) -> tuple[Circle, ...]:
        """Anticlockwise from the right foot. None reaches into the room of a gear."""
        radius = across_corners(self._nut_well) / 2 + self.layout.settings.housing_wall
        # A little beyond touching, which would leave the kernel a sliver.
        kept = [Circle(at - 1j * self.table, size + radius + 0.1) for at, size in self._rooms]

        def foot(side: int) -> complex:
            def beside(room: Circle) -> float:
                rise = room.centre.imag - radius
                return max(math.sqrt(max(room.radius**2 - rise**2, 0)), _STANCE * room.radius)

            return complex(side * max(side * at.centre.real + beside(at) for at in kept), radius)

        def shoulder(angle: float) -> complex:
            centre, size = max(kept, key=lambda room: room.reach(angle))
            return centre + size * complex(math.cos(angle), math.sin(angle))

        centres = foot(1), shoulder(math.pi / 4), shoulder(3 * math.pi / 4), foot(-1)
        return tuple(Circle(centre, radius) for centre in centres)

    @cached_property
    def outline(self) -> Outline:
        wall = self.layout.settings.housing_wall
        walls = (Circle(at - 1j * self.table, size + wall) for at, size in self._rooms)
        return Outline.around((*self.pillars, *walls))

    @property
    def size(self) -> tuple[float, float, float]:
        reach = self.outline.reach
        return self.layout.length, reach(0) + reach(math.pi), reach(math.pi / 2)

    @cached_property
    def screw(self) -> Screw:
        """The longest of the usual ones that stays inside, so that its well is shallow."""
        thread, split = nearest_thread(THREAD), self.layout.split
        shortest = split.end - split.start + 2 * _LEAST_GRIP + NUT_HEIGHT + _PAST_NUT
        room = self.layout.length - thread.head_height - 1
        length = next((at for at in _USUAL_LENGTHS if shortest <= at <= room), shortest)
        length = screw_for(thread, length, 0.0).length
        return Screw(thread, length, length - NUT_HEIGHT - _PAST_NUT)

    @property
    def head_seat(self) -> float:
        """The x under the screws' heads, which lie in the input half."""
        screw = self.screw
        reaching = self.layout.split.end + _LEAST_GRIP - screw.grip
        return max(screw.thread.head_height + 0.5, reaching)

    @property
    def nut_seat(self) -> float:
        return self.head_seat + self.screw.grip

    def forms(self) -> dict[str, Layered]:
        """Return each in the assembly's own coordinates, with z along the shafts."""
        layout = self.layout
        head = self.screw.thread.head_diameter + 2 * layout.settings.clearance
        heads = [circle(head, at.centre) for at in self.pillars]
        nuts = [hexagon(self._nut_well, at.centre) for at in self.pillars]
        forms = {
            "housing-input-half": self._half(0.0, layout.split.start, heads, self.head_seat),
            "housing-output-half": self._half(layout.length, layout.split.end, nuts, self.nut_seat),
        }
        return forms | ({"centre-plate": self._centre_plate()} if layout.coaxial else {})

    def _half(self, face: float, joint: float, wells: list[Path], seat: float) -> Layered:
        layout, settings, journal = self.layout, self.layout.settings, self.layout.journal
        way = 1 if joint > face else -1
        floor, top = face + way * settings.end_wall, face + way * layout.boss_height
        held = layout.shafts[::way][: 2 if layout.coaxial else None]
        axes = [self.axis(shaft) for shaft in held]
        bosses = tuple(Circle(axis, journal.boss / 2) for axis in axes)
        cavity = path_of(self.outline.grown(-settings.housing_wall))
        removed = [
            Prism(cavity, floor, top, (*self.pillars, *bosses)),
            Prism(cavity, top, joint, self.pillars),
            *self._windows(top + way * settings.gap, joint),
            *self._port(layout.lanes[0 if way > 0 else -1].mesh, face, floor),
            *(Prism(well, face, seat) for well in wells),
            *self._screw_holes(seat, joint),
            *(bore for axis in axes for bore in self._bores(axis, face, top, (top,))),
        ]
        body = Prism(path_of(self.outline), face, joint)
        return Layered((body,), tuple(removed), up=ALONG_Z if way > 0 else AGAINST_Z)

    def _centre_plate(self) -> Layered:
        layout, journal = self.layout, self.layout.journal
        start, end = layout.split
        main, counter = map(self.axis, layout.shafts[:2])
        top = start + layout.centre_boss_height
        added = (
            Prism(path_of(self.outline), start, end),
            Prism(circle(journal.boss, main), end, top),
        )
        passage = journal.body + 2 * layout.settings.play
        removed = (
            *self._bores(main, start, top, (start, top)),
            Prism(circle(passage, counter), start, end),
            *self._screw_holes(start, end),
        )
        return Layered(added, removed)

    def _bores(
        self, axis: complex, start: float, end: float, mouths: tuple[float, ...]
    ) -> Iterator[Prism]:
        """Yield a bush, or a pocket at each mouth and the lip against which its bearing lies."""
        journal = self.layout.journal
        if not journal.bought:
            yield Prism(circle(journal.seat, axis), start, end)
            return
        depth = math.copysign(journal.length, end - start)
        lip = start + depth * (start in mouths), end - depth
        yield Prism(circle(journal.seat - 2 * LIP, axis), *lip)
        for mouth in mouths:
            yield Prism(circle(journal.seat, axis), mouth, lip[mouth == end])

    def _port(self, mesh: Mesh, face: float, floor: float) -> Iterator[Prism]:
        """Yield a hole in an end wall through which a mesh is seen, if the bosses leave room."""
        layout, (pinion, wheel) = self.layout, map(self.axis, mesh.shafts)
        kept = layout.journal.boss / 2 + layout.settings.wall
        pitch, distance = layout.scale * mesh.pair.working_diameter / 2, abs(wheel - pinion)
        radius = min(_PORT_RADII[1], distance / 2 - kept, layout.room(mesh.shafts[0]).radius - 1)
        centre = pinion + (wheel - pinion) / distance * max(pitch, kept + radius)
        radius = min(radius, *(abs(self.axis(at) - centre) - kept for at in layout.shafts))
        if radius >= _PORT_RADII[0]:
            yield Prism(circle(2 * radius, centre), face, floor)

    def _screw_holes(self, start: float, end: float) -> Iterator[Prism]:
        hole = THREAD + 2 * self.layout.settings.clearance
        return (Prism(circle(hole, at.centre), start, end) for at in self.pillars)

    def _windows(self, sill: float, joint: float) -> Iterator[Prism]:
        outline, wall = self.outline, self.layout.settings.housing_wall
        posts = [arc for arc in outline.arcs if Circle(arc.centre, arc.radius) in self.pillars]
        for post, following in pairwise(posts):
            start = outline.distance_to(post.last)
            end = outline.distance_to(following.last) - following.length
            jamb = max(_JAMB * (end - start), post.radius + wall)
            if end - start > 3 * jamb:
                spots = [outline.spot(at) for at in np.linspace(start + jamb, end - jamb, 17)]
                outside = [point + _OVERCUT * wall * normal for point, normal in spots]
                inside = [point - (1 + _OVERCUT) * wall * normal for point, normal in spots]
                band = straight(*outside, *reversed(inside))
                yield Prism(band, sill, joint, share=1 / (1 + 2 * _OVERCUT))
