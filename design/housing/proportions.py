"""Walls, gaps and screws of a cast iron housing, scaled by its largest centre distance [mm].

These are the customary proportions of cast gear housings; nothing here is rated.
"""

import math
from functools import cache

from ..frozen import frozen
from ..hardware.catalogue import nearest_plug, nearest_thread
from ..hardware.parts import Plug, Thread
from ..numerics import round_up

CAST_IRON = "EN-GJL-250"
IRON_DENSITY = 7.2e-6  # kg/mm³
ENGAGEMENT = 1.25  # thread diameters of a steel screw in cast iron
HEAD_ROOM = 1.5  # around a screw's head


@frozen
class Proportions:
    wall: float
    end_wall: float
    gap: float  # between anything that turns and the casting
    sump: float  # further depth under the lowest gear, where dirt settles
    corner_radius: float  # of the floor, inside
    flange_thread: Thread
    foot_thread: Thread
    plug: Plug

    @property
    def flange_width(self) -> float:
        """Beyond the wall."""
        return round_up(self.flange_thread.head_diameter + 2 * HEAD_ROOM)

    @property
    def flange_thickness(self) -> float:
        return round_up(1.5 * self.flange_thread.diameter)

    @property
    def foot_width(self) -> float:
        """Beyond the wall: room for a nut and its spanner."""
        return round_up(2.4 * self.foot_thread.diameter)

    @property
    def plate_thickness(self) -> float:
        return round_up(2.5 * self.wall, 2)


@cache
def proportions(
    centre_distance: float,
    wall: float | None = None,
    gap: float | None = None,
    screw: float | None = None,
) -> Proportions:
    """Return the proportions, keeping any wall, gap or flange screw that is given."""
    wall = wall or max(6.0, round_up(0.025 * centre_distance + 3))
    return Proportions(
        wall=wall,
        end_wall=round_up(1.5 * wall),
        gap=gap or max(6.0, round_up(0.02 * centre_distance + 4)),
        sump=round_up(0.06 * centre_distance + 4),
        corner_radius=2 * wall,
        flange_thread=nearest_thread(screw or max(5.0, 0.03 * centre_distance + 3)),
        foot_thread=nearest_thread(max(6.0, 1.1 * math.sqrt(centre_distance))),
        plug=nearest_plug(0.1 * centre_distance),
    )


def iron_mass(diameter: float, length: float, bore: float = 0.0) -> float:
    """Return the mass [kg] of a cast iron cylinder or tube."""
    return IRON_DENSITY * math.pi / 4 * (diameter**2 - bore**2) * length
