"""A prototype's shafts and the blanks of its gears. In mm, with z along the assembly's x.

A shaft prints upright. Its one thick length, the body, is a shoulder both ways. Gears slide on to
a hexagon from either end, up to the body. Each has one hub, on the side away from the body, which
fills the space to the next gear or to the housing; so each prints on its flat side.
"""

from functools import cached_property

from ..frozen import frozen
from ..gears.geometry import Gear
from ..printed import AGAINST_Z, ALONG_Z, Layered, Prism, hexagon
from ..shapes.paths import circle
from .layout import Layout, Span

END_LENGTH = 8.0  # of the hexagon for the crank or the pointer


@frozen
class Shaft:
    layout: Layout
    name: str

    @cached_property
    def _spaces(self) -> list[Span]:
        """Before, between and after the gears. The clearance stays free at each boss."""
        layout, edges = self.layout, []
        for lane, member in layout.gears_on(self.name):
            edges += [lane.x - lane.widths[member] / 2, lane.x + lane.widths[member] / 2]
        start, end = layout.between_bosses(self.name)
        edges = [start + layout.settings.clearance, *edges, end - layout.settings.clearance]
        return list(map(Span, edges[::2], edges[1::2]))

    @cached_property
    def body_place(self) -> int:
        """How many gears lie before the body, which takes the longest space."""
        lengths = [round(end - start, 6) for start, end in self._spaces]
        return lengths.index(max(lengths))

    @property
    def outward(self) -> int:
        """The way along x in which it leaves the housing; 0 for a countershaft."""
        train = self.layout.steel
        return (self.name == train.sink.shaft) - (self.name == train.source.shaft)

    @property
    def end_shoulder(self) -> float:
        """The x against which the crank or the pointer lies."""
        return self.outward * self.layout.settings.gap + self.layout.length * (self.outward > 0)

    def seat_length(self, way: int) -> float:
        """Of the hexagon on one side of the body. It ends inside the hub, the thrust face."""
        body, spaces = self._spaces[self.body_place], self._spaces
        reach = spaces[-1].end - body.end if way > 0 else body.start - spaces[0].start
        return max(reach - self.layout.settings.clearance, 0.0)

    def form(self) -> Layered:
        journal, body = self.layout.journal, self._spaces[self.body_place]
        steps = [Prism(circle(journal.body), *body)]
        bosses = self.layout.between_bosses(self.name)
        for way, shoulder, boss in zip((-1, 1), body, bosses, strict=True):
            start = shoulder + way * self.seat_length(way)
            if start != shoulder:
                steps.append(Prism(hexagon(journal.drive), shoulder, start))
            end = self.end_shoulder if way == self.outward else boss + way * journal.length
            steps.append(Prism(circle(journal.diameter), start, end))
            if way == self.outward:
                steps.append(Prism(hexagon(journal.end), end, end + way * END_LENGTH))
        return Layered(tuple(steps), up=AGAINST_Z if self.outward < 0 else ALONG_Z)

    def gear_form(self, place: int, gear: Gear) -> Layered:
        """Return the gear at a place along the shaft, centred on z = 0."""
        journal, way = self.layout.journal, 1 if place >= self.body_place else -1
        start, end = self._spaces[place + (way > 0)]
        face = way * gear.face_width / 2
        top = face + way * (end - start)
        added = (
            Prism(circle(gear.root_diameter), -face, face),
            Prism(circle(journal.hub), face, top),
        )
        bore = Prism(hexagon(journal.gear_bore), -face, top)
        return Layered(added, (bore,), teeth=gear, up=ALONG_Z if way > 0 else AGAINST_Z)
