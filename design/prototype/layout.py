"""Where everything of a prototype lies at one scale, before its teeth are chosen. In mm.

Each stage has a lane of its own along x, in the steel order. x = 0 is the outside of the input
wall, and the axes are those of the steel design, scaled.
"""

from collections.abc import Iterator
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from ..checks import Check, at_least, failures
from ..drivetrain import Drivetrain, Mesh
from ..frozen import frozen
from ..gears.rating import MEMBERS
from ..housing.outline import Circle
from .journals import Journal, journals
from .settings import Settings
from .teeth import largest_tip, smallest_root

_LEAST_FACE = 6.0
_DIAMETER_PER_FACE = 10.0  # a thinner wheel would wobble on its hexagon into its neighbour
_USUAL_JOURNAL = 8.0  # thinner ones are for where nothing else fits
_DISTANCE_PER_JOURNAL = 7.0


class Lane(NamedTuple):
    mesh: Mesh  # of steel
    x: float
    widths: tuple[float, float]


class Span(NamedTuple):
    start: float
    end: float


@frozen
class Layout:
    steel: Drivetrain
    scale: float
    journal: Journal

    @classmethod
    def of(cls, steel: Drivetrain, scale: float, settings: Settings) -> "Layout":
        """Take the thickest journal, up to one in proportion, for which there is room."""
        thinnest, *others = (cls(steel, scale, at) for at in journals(settings))
        distance = scale * max(mesh.pair.centre_distance for mesh in steel.connections)
        wanted = max(_USUAL_JOURNAL, distance / _DISTANCE_PER_JOURNAL)
        root = min(smallest_root(at, scale) for mesh in steel.connections for at in mesh.pair.gears)
        for layout in reversed(others):
            slim = layout.journal.nominal <= wanted and layout.journal.least_root <= root
            if slim and not failures(layout.checks()):
                return layout
        return thinnest

    @property
    def settings(self) -> Settings:
        return self.journal.settings

    @property
    def shafts(self) -> list[str]:
        return [name for name, _ in self.steel.axes]

    def axis(self, shaft: str) -> complex:
        return self.scale * self.steel.axis(shaft)

    @property
    def coaxial(self) -> bool:
        first, *others = (axis for _, axis in self.steel.axes)
        return len(others) == 2 and abs(others[-1] - first) < 1e-6

    @property
    def boss_height(self) -> float:
        """From the outside of an end wall."""
        lip = self.settings.housing_wall * self.journal.bought
        return max(self.journal.length + lip, self.settings.end_wall + 1)

    @property
    def centre_boss_height(self) -> float:
        """It holds the inner ends of two shafts, which must not meet."""
        return 2 * self.journal.length + max(self.settings.gap, self.settings.housing_wall)

    @cached_property
    def lanes(self) -> tuple[Lane, ...]:
        settings, lanes = self.settings, []
        x = self.boss_height + settings.gap
        for mesh in self.steel.connections:
            steady = max(mesh.pair.face_width, mesh.pair.wheel.tip_diameter / _DIAMETER_PER_FACE)
            wheel = max(round(float(self.scale * steady), 1), _LEAST_FACE)
            # The wheel stays within the pinion's face, wherever the two shafts float.
            pinion = wheel + 4 * settings.clearance
            lanes.append(Lane(mesh, x + pinion / 2, (pinion, wheel)))
            x += pinion + settings.gap + self.coaxial * (self.centre_boss_height + settings.gap)
        return tuple(lanes)

    def _after(self, lane: Lane) -> float:
        return lane.x + lane.widths[0] / 2 + self.settings.gap

    @property
    def length(self) -> float:
        return self._after(self.lanes[-1]) + self.boss_height

    @property
    def split(self) -> Span:
        """Where the input half ends and the output half starts; a centre plate lies between."""
        if not self.coaxial:
            return Span(self.length / 2, self.length / 2)
        start = self._after(self.lanes[0])
        return Span(start, start + self.settings.end_wall)

    def between_bosses(self, shaft: str) -> Span:
        start, end = self.boss_height, self.length - self.boss_height
        if self.coaxial and shaft == self.steel.source.shaft:
            end = self.split.start
        if self.coaxial and shaft == self.steel.sink.shaft:
            start = self.split.start + self.centre_boss_height
        return Span(start, end)

    def gears_on(self, shaft: str) -> list[tuple[Lane, int]]:
        """Return the lane of each, and whether it is the pinion (0) or the wheel (1) there."""
        return [(at, at.mesh.shafts.index(shaft)) for at in self.lanes if shaft in at.mesh.shafts]

    def _tip_radius(self, lane: Lane, member: int) -> float:
        return largest_tip(lane.mesh.pair.gears[member], self.scale) / 2

    def room(self, shaft: str) -> Circle:
        """Return what the housing must leave free round a shaft."""
        radii = (self._tip_radius(*gear) for gear in self.gears_on(shaft))
        return Circle(self.axis(shaft), max(self.journal.boss / 2, *radii) + self.settings.gap)

    def checks(self) -> Iterator[Check]:
        """Gears pass the shafts that are not in their stage, and bores leave a wall between."""
        settings, journal = self.settings, self.journal
        for lane in self.lanes:
            passing = (
                [] if self.coaxial else [at for at in self.shafts if at not in lane.mesh.shafts]
            )
            for other in passing:
                for member, shaft in enumerate(lane.mesh.shafts):
                    reach = self._tip_radius(lane, member) + journal.body / 2
                    gap = abs(self.axis(other) - self.axis(shaft)) - reach
                    subject = f"{lane.mesh.name} {MEMBERS[member]} and the {other} shaft"
                    least = settings.play + settings.clearance
                    yield at_least("running_gap", subject, gap, least, "mm", "play and clearance")
        for first, second in combinations(self.shafts, 2):
            if (distance := abs(self.axis(first) - self.axis(second))) > 1e-6 * self.scale:
                subject = f"between the bores of the {first} and {second} shafts"
                wall = distance - max(journal.seat, journal.body + 2 * settings.play)
                yield at_least("wall", subject, wall, settings.housing_wall, "mm", "the nozzle")
