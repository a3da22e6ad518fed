"""The casing of a drivetrain, with its shifter."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import field, replace
from itertools import combinations, product
from typing import Any

from ..checks import Check
from ..frozen import frozen
from ..mechanism import Move, Position
from ..parts import Part, merged
from . import clearances, words
from .cavity import bounds_of, merged_chambers, swept, without_fins
from .contents import Contents
from .flange import beneath, joint_of
from .interlock import interlock_checks
from .listing import casing_parts
from .lobes import Lobe
from .ports import ports
from .records import Shell
from .seats import End, ends_of
from .shifter import Shifter, rail_chamber, rail_of, shifter_of
from .split import Split, split_of


@frozen(kw_only=True)
class Casing:
    parts: tuple[Part, ...] = ()  # halves, covers, seals, screws, plugs, rail and forks
    checks: tuple[Check, ...] = ()
    notes: tuple[str, ...] = ()
    not_checked: tuple[str, ...] = ()
    steps: tuple[str, ...] = ()  # they follow those that put each shaft together
    positions: tuple[Position, ...] = ()  # for `Mechanism.positions`
    bounds: tuple[tuple[float, float], ...] = ()  # least and most x, y and z; none without parts
    result: dict[str, Any] = field(default_factory=dict)  # keys of the JSON result


def casing_around(contents: Contents) -> Casing:
    """Return the casing where the contents are; it may reach below z = 0.

    The bounds leave out the rail and its knob, which protrude. Raises `SkewAxesError`.
    """
    interlock = tuple(interlock_checks(contents.sliders, contents.gates))
    if not contents.shafts:
        return Casing(
            checks=interlock,
            positions=_positions(contents, ()),
            result=words.result(contents, (), None),
        )
    split = split_of(contents)
    shell, ends, shifter = _shell(contents, split)
    shell, missing = _with_ports(shell, contents, split, shifter)
    parts = merged((*casing_parts(shell, ends, split), *(shifter.parts if shifter else ())))
    return Casing(
        parts=parts,
        checks=(
            *interlock,
            *clearances.seat_checks(contents, split, ends),
            *clearances.outside_checks(contents, split, shell, ends, shifter),
            *(clearances.fork_checks(contents, split, shifter) if shifter else ()),
        ),
        notes=tuple(words.notes(contents, shell, missing)),
        not_checked=words.not_checked(shifter is not None),
        steps=tuple(words.steps(shell, shifter is not None)),
        positions=_positions(contents, shifter.moving if shifter else ()),
        bounds=_bounds(shell, split, shifter),
        result=words.result(contents, parts, shell),
    )


def _shell(contents: Contents, split: Split) -> tuple[Shell, list[End], Shifter | None]:
    sizes, bounds = contents.sizes, bounds_of(contents, split)
    chambers = merged_chambers(swept(contents, split, bounds), sizes, bounds)
    rail = rail_of(contents, split, chambers) if contents.sliders and contents.gates else None
    if rail:
        chambers = merged_chambers([*chambers, rail_chamber(contents, rail)], sizes, bounds)
    chambers = without_fins(chambers, sizes, bounds)
    ends = list(_ends(contents, split, chambers))
    walls = tuple(chamber.grown(sizes.wall) for chamber in chambers)
    bosses = tuple(end.boss for end in ends)
    outside = [clearances.in_flange(split.lobe(at), sizes) for at in contents.outside]
    outside.append(beneath((*walls, *bosses), split.along.imag, sizes.flange_width))
    shell = Shell(
        wall=sizes.wall,
        walls=walls,
        chambers=tuple(chambers),
        bosses=bosses,
        bores=tuple(bore for end in ends for bore in end.bores),
        joint=joint_of(walls, ends, list(filter(None, outside)), sizes),
        meshes=tuple(_meshes(contents, split)),
    )
    if not rail:
        return shell, ends, None
    chamber = next(at for at in chambers if at.holds(rail.centre))
    shifter = shifter_of(contents, split, rail, chamber, (*walls, *bosses))
    shell = replace(shell, ribs=shifter.ribs, rail_bores=shifter.bores, tappings=(shifter.detent,))
    return shell, ends, shifter


def _meshes(contents: Contents, split: Split) -> Iterator[tuple[float, float]]:
    """Only gears reach into the room of a part on another shaft."""
    for one, other in combinations(contents.shafts, 2):
        pairs = product(map(split.lobe, one.parts), map(split.lobe, other.parts))
        if any(first.is_within(0, second) for first, second in pairs):
            yield split.local(one.centre).real, split.local(other.centre).real


def _ends(contents: Contents, split: Split, chambers: Sequence[Lobe]) -> Iterator[End]:
    for shaft in contents.shafts:
        seats = [
            Lobe.round(split.local(at.centre), at.bearing.outer_diameter, at.start, at.end)
            for other in contents.shafts
            for at in other.seats
            if other is not shaft
        ]
        yield from ends_of(shaft, split, contents.sizes, [*chambers, *seats])


def _with_ports(
    shell: Shell, contents: Contents, split: Split, shifter: Shifter | None
) -> tuple[Shell, list[str]]:
    """Return also the names of the ports that found no room."""
    obstacles = [*shell.walls, *shell.bosses, *shell.ribs, *map(split.lobe, contents.outside)]
    obstacles += (split.lobe(step) for shaft in contents.shafts for step in shaft.steps)
    obstacles += shifter.outside if shifter else ()
    found = dict(ports(shell.chambers, obstacles, split, contents.sizes))
    tappings = (*shell.tappings, *filter(None, found.values()))
    return replace(shell, tappings=tappings), [name for name, at in found.items() if not at]


def _positions(contents: Contents, with_rail: Sequence[str]) -> tuple[Position, ...]:
    sliding = (*(slider.name for slider in contents.sliders), *with_rail)
    return tuple(
        Position(gate.name, tuple(Move(name, gate.shift) for name in sliding))
        for gate in contents.gates
    )


def _bounds(shell: Shell, split: Split, shifter: Shifter | None) -> tuple[tuple[float, float], ...]:
    joint = shell.joint
    lobes = [*shell.walls, *shell.bosses, *shell.ribs, *(shifter.fixed if shifter else ())]
    lobes += (
        Lobe.round(complex(at.imag, side * joint.thickness), 0, at.real, at.real)
        for at in joint.outline
        for side in (1, -1)
    )
    for port in shell.tappings:
        if plug := port.plug:
            top, rim = (
                port.face + port.normal * plug.height,
                0.5j * port.normal * plug.collar_diameter,
            )
            lobes += (Lobe.round(top + way * rim, 0, port.x, port.x) for way in (1, -1))

    def extremes(direction: complex) -> tuple[float, float]:
        angle, origin = cmath.phase(direction / split.along), (split.origin / direction).real
        low, high = (max(lobe.reach(at) for lobe in lobes) for at in (angle + math.pi, angle))
        return origin - low, origin + high

    along = min(lobe.start for lobe in lobes), max(lobe.end for lobe in lobes)
    return along, extremes(1), extremes(1j)
