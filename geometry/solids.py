"""Builds each part of a design, and checks what the kernel returns."""

from collections.abc import Callable
from typing import Any

import cadquery as cq

from ..design.bearings.catalogue import Bearing
from ..design.belts.band import Band
from ..design.casing.records import CasingHalf, Fork
from ..design.gears.body import GearBody
from ..design.hardware.parts import Dowel, Plug, Ring, Screw, Seal
from ..design.housing.covers import Cover
from ..design.housing.records import CentrePlate, Half
from ..design.keys.sections import Key
from ..design.parts import Part, PlainGear, ShaftBody
from ..design.printed import Layered
from ..design.shafts.shaft import Spacer
from ..design.shapes.turned import Turned
from . import bought, casing, castings, turned
from .belts import band_solid
from .faults import KernelError, kernel_work
from .printed import layered_solid
from .shapes import turned_solid
from .teeth import SAMPLE_TEETH, with_teeth

# The design's masses leave out fillets and small holes; a failed boolean loses far more.
_VOLUME_TOLERANCE = 0.1

_BUILDERS: dict[type, Callable[[Any], cq.Shape]] = {
    Turned: turned_solid,
    Layered: layered_solid,
    Band: band_solid,
    ShaftBody: turned.shaft_blank,
    GearBody: turned.gear_blank,
    PlainGear: turned.plain_blank,
    Spacer: turned.spacer_solid,
    Cover: turned.cover_solid,
    Half: castings.half_solid,
    CentrePlate: castings.plate_solid,
    CasingHalf: casing.half_solid,
    Fork: casing.fork_solid,
    Bearing: bought.bearing_solid,
    Key: bought.key_solid,
    Ring: bought.ring_solid,
    Seal: bought.seal_solid,
    Screw: bought.screw_solid,
    Plug: bought.plug_solid,
    Dowel: bought.dowel_solid,
}


def blank_solid(part: Part) -> cq.Shape:
    """Return a part without its teeth."""
    with kernel_work(f"build {part.name}"):
        return _BUILDERS[type(part.form)](part.form)


def part_solid(part: Part) -> cq.Solid:
    """Return a part as one valid solid, in its own coordinates."""
    return finished_solid(part, blank_solid(part))


def finished_solid(part: Part, blank: cq.Shape) -> cq.Solid:
    with kernel_work(f"build {part.name}"):
        solid, checked = with_teeth(blank, *part.teeth) if part.teeth else (blank, blank)
        is_valid = len(checked.Solids()) == 1 and checked.isValid()
        share = _volume(part, blank, checked) / part.volume if is_valid and part.made else 1.0
    if not is_valid:
        raise KernelError(f"the CAD kernel did not make {part.name} one valid solid")
    if abs(share - 1) > _VOLUME_TOLERANCE:
        raise KernelError(f"the CAD kernel gave {part.name} {share:.0%} of its designed volume")
    return solid.Solids()[0]


def _volume(part: Part, blank: cq.Shape, sample: cq.Shape) -> float:
    plain = blank.Volume()
    if not part.teeth:
        return plain
    return plain + (sample.Volume() - plain) * float(part.teeth[0].teeth) / SAMPLE_TEETH
