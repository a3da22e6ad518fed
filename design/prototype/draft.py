"""A prototype at one scale: its checks, which are quick, and its parts."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from ..checks import Check, at_most
from ..drivetrain import Drivetrain, Port
from ..frozen import frozen
from ..gears.rating import MEMBERS
from ..parts import Part, Placement, merged
from ..printed import Layered, Prism, hexagon
from ..reducer.parts_list import shaft_part_name, shaft_spins
from ..shapes.paths import circle
from ..steels import STEEL_DENSITY
from .coupon import coupon_forms
from .crank import SHORTEST_THROW, crank_form, height_for, pointer_form, set_screw, throw_at
from .housing import NUT_FLATS, NUT_HEIGHT, THREAD, Housing
from .layout import Lane, Layout
from .settings import Settings
from .shafts import END_LENGTH, Shaft
from .teeth import printed_pair, teeth_checks

_SIDES = ("length_on_the_bed", "width_on_the_bed", "height_on_the_bed")
_BEARING_FILL = 0.65  # a ball bearing weighs about this share of a steel ring of its size
_IN_PLACE = Placement.along_x(0.0, 0j)


def gear_name(lane: Lane, member: int) -> str:
    return f"{lane.mesh.name.replace(' ', '-')}-{MEMBERS[member]}"


@frozen
class Draft:
    steel: Drivetrain
    scale: float
    settings: Settings

    @cached_property
    def layout(self) -> Layout:
        return Layout.of(self.steel, self.scale, self.settings)

    @cached_property
    def housing(self) -> Housing:
        """On feet tall enough for the crank, unless the bed has no room for them."""
        tall = Housing(self.layout, height_for(SHORTEST_THROW))
        longer, shorter = sorted(tall.size[1:], reverse=True)
        fits = longer <= self.settings.room[0] and shorter <= self.settings.room[1]
        return tall if fits else Housing(self.layout)

    @cached_property
    def shafts(self) -> list[Shaft]:
        return [Shaft(self.layout, name) for name in self.layout.shafts]

    @property
    def input_height(self) -> float:
        return self.housing.axis(self.steel.source.shaft).imag

    @cached_property
    def train(self) -> Drivetrain:
        """With the teeth as they are printed."""
        layout, meshes = self.layout, {}
        for mesh, x, widths in layout.lanes:
            pair = printed_pair(mesh.pair, self.scale, layout.journal.least_root, self.settings)
            meshes[mesh.name] = replace(mesh, x=x, pair=pair.with_widths(*widths))
        source, sink = (
            Port(at.name, at.end_shoulder + at.outward * END_LENGTH / 2)
            for at in (self.shafts[0], self.shafts[-1])
        )
        axes = tuple((name, self.housing.axis(name)) for name in layout.shafts)
        connections = tuple(meshes[mesh.name] for mesh in self.steel.connections)
        return Drivetrain(axes, connections, source, sink, ())

    @cached_property
    def forms(self) -> dict[str, Layered]:
        """All that is printed but the gears, which are smaller each way than housing and shafts."""
        journal, output = self.layout.journal, self.housing.axis(self.steel.sink.shaft)
        return {
            **self.housing.forms(),
            **{shaft_part_name(shaft.name): shaft.form() for shaft in self.shafts},
            "crank": crank_form(journal, throw_at(self.input_height)),
            "pointer": pointer_form(journal, output.imag),
            **coupon_forms(journal),
        }

    def bed_checks(self) -> Iterator[Check]:
        """Yield those that a smaller scale mends: the largest part in each direction."""
        for side, (kind, room) in enumerate(zip(_SIDES, self.settings.room, strict=True)):
            sizes = {name: form.footprint[side] for name, form in self.forms.items()}
            name = max(sizes, key=sizes.__getitem__)
            yield at_most(kind, name, sizes[name], room, "mm", "the bed, within its margins")

    def detail_checks(self) -> Iterator[Check]:
        """Yield those that a larger scale mends."""
        yield from self.layout.checks()
        least_root = self.layout.journal.least_root
        for mesh in self.train.connections:
            yield from teeth_checks(mesh.name, mesh.pair, least_root, self.settings)

    def coupon(self) -> tuple[Part, ...]:
        return tuple(
            self._printed(at, "bush", _IN_PLACE) for at in coupon_forms(self.layout.journal)
        )

    def parts(self) -> tuple[Part, ...]:
        """Return the printed parts, then the bought ones."""
        spins = shaft_spins(self.train)
        parts = [self._printed(name, "housing", _IN_PLACE) for name in self.housing.forms()]
        parts += [part for shaft in self.shafts for part in self._turning(shaft, spins[shaft.name])]
        return tuple(sorted(merged((*parts, *self._fasteners())), key=lambda part: not part.made))

    def _printed(self, name: str, kind: str, place: Placement, form: Layered | None = None) -> Part:
        form, settings = form or self.forms[name], self.settings
        mass, protrudes = form.volume * settings.density, kind in ("shaft", "crank")
        return Part(name, kind, True, settings.material, mass, form, (place,), protrudes)

    def _turning(self, shaft: Shaft, spin: float) -> Iterator[Part]:
        axis, pairs = (
            self.train.axis(shaft.name),
            {at.name: at.pair for at in self.train.connections},
        )
        yield self._printed(
            shaft_part_name(shaft.name), "shaft", Placement.along_x(0, axis, 1, spin)
        )
        for place, (lane, member) in enumerate(self.layout.gears_on(shaft.name)):
            form = shaft.gear_form(place, pairs[lane.mesh.name].gears[member])
            where = Placement.along_x(lane.x, axis, 1, spin)
            yield self._printed(gear_name(lane, member), "gear", where, form)
        if way := shaft.outward:
            where = Placement.along_x(shaft.end_shoulder, axis, way, spin)
            yield self._printed("crank" if way < 0 else "pointer", "crank", where)
        if self.layout.journal.bought:
            yield self._bearings(shaft.name)

    def _bearings(self, shaft: str) -> Part:
        journal, axis = self.layout.journal, self.train.axis(shaft)
        outer, bore = (
            Prism(circle(at), 0, journal.length)
            for at in (journal.bearing_diameter, journal.nominal)
        )
        form, mouths = Layered((outer,), (bore,)), self.layout.between_bosses(shaft)
        places = Placement.along_x(mouths.start, axis, -1), Placement.along_x(mouths.end, axis)
        sizes = f"{journal.nominal:g}x{journal.bearing_diameter:g}x{journal.length:g}"
        name, mass = journal.designation, _BEARING_FILL * STEEL_DENSITY * form.volume
        return Part(f"bearing-{name}", "bearing", False, f"{name} ZZ ({sizes})", mass, form, places)

    def _fasteners(self) -> Iterator[Part]:
        housing, screw = self.housing, self.housing.screw
        heads, nuts = (
            tuple(Placement.along_x(x, at.centre, way) for at in housing.pillars)
            for x, way in ((housing.head_seat, -1), (housing.nut_seat, 1))
        )
        name = f"screw-M{THREAD:g}x{screw.length:g}"
        yield Part(name, "fastener", False, screw.designation, screw.mass, screw, heads)
        hole = Prism(circle(screw.thread.tapping_drill), 0, NUT_HEIGHT)
        nut = Layered((Prism(hexagon(NUT_FLATS), 0, NUT_HEIGHT),), (hole,))
        mass = STEEL_DENSITY * nut.volume
        yield Part(f"nut-M{THREAD:g}", "fastener", False, f"ISO 4032 M{THREAD:g}", mass, nut, nuts)
        # The crank is laid along −x and unspun, so its own y points down.
        (screw, seat), port = set_screw(self.layout.journal), self.train.source
        head = self.train.axis(port.shaft) - 1j * seat
        place = Placement((port.x, head.real, head.imag), (0, 0, -1), (1, 0, 0))
        name = f"crank-screw-M{THREAD:g}x{screw.length:g}"
        yield Part(name, "fastener", False, screw.designation, screw.mass, screw, (place,), True)
