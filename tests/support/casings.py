"""What a two-speed tiller's casing holds, laid out by hand, and plain solids for all of it.

Gears, chain, bearings and centre distances are those of the worked tiller. Its stations are moved
apart, since one rail would engage both pairs at once over their travel of 65 mm.
"""

import cmath
from dataclasses import replace
from types import SimpleNamespace

from gearwright.design import Design
from gearwright.design.bearings.catalogue import bearing_named
from gearwright.design.casing.casing import casing_around
from gearwright.design.casing.contents import (
    GROOVE_DEPTH,
    Contents,
    Exit,
    Gate,
    HousedShaft,
    Room,
    Run,
    Seat,
    Slider,
)
from gearwright.design.frozen import frozen
from gearwright.design.hardware.catalogue import seals
from gearwright.design.housing.proportions import proportions
from gearwright.design.mechanism import Mechanism
from gearwright.design.parts import Part, Placement
from gearwright.design.shapes.pieces import bought_part, stepped, tube
from gearwright.design.shapes.turned import Turned

GROOVE = 96


def _seal(diameter):
    return next(seal for seal in seals() if seal.shaft_diameter == diameter)


def _shaft(name, centre, bearings, steps, parts, exits=(), holds=((-1,), (1,))):
    seats = tuple(
        Seat(f"{name}-{label}", centre, bearing_named(designation), start, held)
        for label, (designation, start), held in zip("ab", bearings, holds, strict=True)
    )
    rooms = tuple(Room(f"shaft-{name}", centre, *step) for step in steps)
    inside = tuple(Room(label, centre, *sizes) for label, *sizes in parts)
    return HousedShaft(name, seats, rooms, inside, exits)


def tiller(angle=0.0, travel=119.0):
    """The plane of the axes is upright, or turned from there by an angle."""
    turn = cmath.rect(1, angle)
    second, third, fourth, axle = (700j + at * turn for at in (-126j, 0j, -166j, -470j))
    spare = travel - 119
    shafts = (
        _shaft(
            "II",
            second,
            (("6205", -7.5), ("6005", 94)),
            ((25, -70, 7.5), (30, 7.5, 94), (25, 94, 106)),
            (("pinion-1", 69, 22.5, 77.5),),
            (Exit(-1, _seal(25), -11.5),),
        ),
        _shaft(
            "III",
            third,
            (("6006", -6.5), ("6007", 620)),
            ((30, -6.5, 6.5), (40, 6.5, 620), (35, 620, 634)),
            (("gear-2", 195, 25, 75), ("pinion-3", 88, 266, 324), ("pinion-5", 112, 407, 469)),
        ),
        _shaft(
            "IV",
            fourth,
            (("6010", 122), ("6010", 618)),
            ((50, 122, 138), (68, 138, 618), (50, 618, 634)),
            (
                ("gear-4", 260, 149.5 - spare, 338.5),
                ("sprocket-1", 196, 347, 397),
                ("gear-6", 236, 409.5, 602.5 + spare),
            ),
        ),
        _shaft(
            "V",
            axle,
            (("6012", 283), ("6012", 443)),
            ((60, -38, 301), (65, 301, 443), (60, 443, 782)),
            (("sprocket-2", 352, 347, 397), ("hub", 105, 327, 417)),
            (Exit(-1, _seal(60), 277), Exit(1, _seal(60), 465)),
            holds=((-1, 1), ()),
        ),
    )
    pulley = Room("pulley", second, 184, -70, -30)
    engine = Room("engine-pulley", second + 234 * turn, 94, -70, -30)
    far = 528.5 + spare
    return Contents(
        sizes=proportions(166),
        shafts=shafts,
        runs=(Run("chain", (shafts[2].parts[1], shafts[3].parts[0])),),
        outside=(Run("belt", (pulley, engine)),),
        sliders=(
            Slider("gear-4", fourth, (268.5, 321.5), (266, 324), 328.5, GROOVE),
            Slider("gear-6", fourth, (far, far + 57), (407, 469), far + 64, GROOVE),
        ),
        gates=(
            Gate("slow", 0, "gear-4"),
            Gate("neutral", -57.5, None),
            Gate("fast", -travel, "gear-6"),
        ),
    )


def with_shaft(contents, name, **changes):
    shafts = (replace(at, **changes) if at.name == name else at for at in contents.shafts)
    return replace(contents, shafts=tuple(shafts))


def with_part(contents, shaft_name, name, *sizes):
    """Add a part of some diameter, from x to x."""
    shaft = next(at for at in contents.shafts if at.name == shaft_name)
    parts = (*shaft.parts, Room(name, shaft.centre, *sizes))
    return with_shaft(contents, shaft_name, parts=parts)


def _turned(name, kind, profile, x, centre):
    return bought_part(name, kind, name, Turned(profile), Placement.along_x(x, centre))


def stand_ins(contents):
    """Yield bearings, shafts and wheels. A gear is a disc that just misses its mate."""
    sliding = {slider.name: slider for slider in contents.sliders}
    for shaft in contents.shafts:
        for seat in shaft.seats:
            place = (Placement.along_x(seat.start, shaft.centre),)
            yield Part(seat.name, "bearing", False, seat.name, 0.0, seat.bearing, place)
        points = [(step.diameter, x) for step in shaft.steps for x in (step.start, step.end)]
        profile = stepped((0, points[0][1]), *points, (0, points[-1][1]))
        yield replace(_turned(shaft.name, "shaft", profile, 0, shaft.centre), protrudes=True)
        bore = shaft.steps[1].diameter
        for room in shaft.parts:
            size = room.diameter - 9 * room.name.startswith(("gear", "pinion"))
            if slider := sliding.get(room.name):
                (start, end), cheek, at = slider.teeth, GROOVE + 2 * GROOVE_DEPTH, slider.groove
                points = [(bore, start), (size, start), (size, end), (cheek, end), (cheek, at - 5)]
                points += [(GROOVE, at - 5), (GROOVE, at + 5), (cheek, at + 5), (cheek, at + 10)]
                yield _turned(room.name, "gear", stepped(*points, (bore, at + 10)), 0, room.centre)
            else:
                profile = tube(105 if size > 300 else bore, size, room.end - room.start)
                yield _turned(room.name, "gear", profile, room.start, room.centre)


@frozen(kw_only=True)
class Housed(Mechanism):
    size = (0.0, 0.0, 0.0)


def design_of(contents):
    """Return a design that holds the casing and stand-ins for its contents."""
    casing = casing_around(contents)
    machine = Housed(parts=(*casing.parts, *stand_ins(contents)), positions=casing.positions)
    return Design(SimpleNamespace(name="tiller", envelope=None), machine, casing.checks)
