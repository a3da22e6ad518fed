"""Lists every piece of a drivetrain in its place, but for the casing."""

from collections.abc import Iterator
from dataclasses import replace

from ..belts.drive import BeltDrive
from ..belts.parts import belt_part, pulley_part
from ..chains.drive import ChainDrive
from ..chains.parts import chain_part, sprocket_part
from ..clutches.clutch import Clutch
from ..clutches.parts import clutch_parts
from ..couplings.parts import coupling_parts
from ..frozen import frozen
from ..gears.rating import MEMBERS
from ..gears.tooth_form import teeth_mass
from ..parts import Part, Placement, ShaftBody
from ..reducer.parts_list import catalogue_part, shaft_part_name, sized_part
from .diameters import gear_of
from .fittings import Fitting, way_of
from .phasing import spins_of
from .plan import IN_LINE, ROLES, Item
from .profiles import Laid
from .rating import Rating
from .sliding import parked_shift


def part_name(item: Item) -> str:
    """Of a gear, a pulley or a sprocket."""
    if item.kind == "gear":
        return f"{item.tie}-{MEMBERS[item.side]}"
    return f"{item.tie}-{ROLES[item.side]}-{item.kind}"


def list_parts(rating: Rating) -> Iterator[Part]:
    shafting = rating.shafting
    spins = spins_of(shafting.space.plan, shafting.train)
    for name, laid in shafting.shafts.items():
        yield from _OnShaft(rating, laid, shafting.train.axis(name), spins[name]).parts()
    for name, drive in rating.wrapped.items():
        driver, driven = shafting.space.plan.ends(name)
        x = shafting.places[driver.station]
        axes = shafting.train.axis(driver.station[0]), shafting.train.axis(driven.station[0])
        if isinstance(drive, BeltDrive):
            yield belt_part(drive, x, axes, f"{name}-{drive.section.name}-{drive.length:g}")
        else:
            yield chain_part(drive, x, axes, f"{name}-{drive.chain.designation}")


@frozen
class _OnShaft:
    rating: Rating
    laid: Laid
    axis: complex
    spin: float

    def _at(self, x: float, way: int = 1) -> Placement:
        return Placement.along_x(x, self.axis, way, self.spin)

    def parts(self) -> Iterator[Part]:
        yield self._shaft()
        for fitting, x in self.laid.mounted:
            if fitting.item.kind in IN_LINE:
                yield from () if fitting.item.side else self._in_line(fitting, x)
                continue
            if fitting.piece:
                yield self._piece(fitting, x)
            if fitting.hub:
                yield fitting.hub.key_part(x, self.axis, self.spin)
            yield from self._rings(fitting, x)

    def _shaft(self) -> Part:
        sizes, profile = self.laid.sizes, self.laid.profile
        name, places = shaft_part_name(sizes.plan.name), (self._at(profile.start),)
        if diameter := sizes.plan.stated.supplied:
            words = f"the end of a shaft of {diameter:g} mm, which is not supplied or rated"
            return Part(name, "shaft", False, words, 0.0, ShaftBody(profile, None), places, True)
        material, teeth, mass = sizes.steel.name, None, profile.mass
        if pinion := sizes.integral:
            material = self.rating.stages[pinion.tie].stage.materials[0].name
            teeth = gear_of(pinion, self.rating.shafting.space.joints)
            mass += teeth_mass(teeth)
        return Part(name, "shaft", True, material, mass, ShaftBody(profile, teeth), places)

    def _piece(self, fitting: Fitting, x: float) -> Part:
        item, piece = fitting.item, fitting.piece
        if item.kind == "bearing":
            way = self.laid.sizes.outward(item.index)
            place = Placement.along_x(x + fitting.face(-way), self.axis, way)
            return catalogue_part(piece, "bearing", f"bearing-{piece.designation}", place)
        name = part_name(item)
        if item.kind == "pulley":
            return pulley_part(piece, name, x, self.axis, self.spin)
        if item.kind == "sprocket":
            drive = self.rating.wrapped[item.tie]
            assert isinstance(drive, ChainDrive)
            return sprocket_part(drive.sprockets[item.side], piece, name, x, self.axis, self.spin)
        material = self.rating.stages[item.tie].stage.materials[item.side].name
        x += parked_shift(self.laid.sizes.plan, item, self.rating.shafting.space.joints)
        return Part(name, "gear", True, material, piece.mass, piece, (self._at(x),))

    def _rings(self, fitting: Fitting, x: float) -> Iterator[Part]:
        if ring := fitting.ring:
            for way in fitting.ringed:
                face = x + fitting.face(way) + way * (ring.groove_width - ring.thickness)
                yield sized_part(ring, "ring", "ring", self._at(face, way))

    def _in_line(self, driver: Fitting, x: float) -> Iterator[Part]:
        plan, name = self.rating.shafting.space.plan, driver.item.tie
        way = way_of(plan, plan.ties[name])
        place = x + driver.face(-way), self.axis, way, self.spin
        if not isinstance(driver.piece, Clutch):
            yield from coupling_parts(driver.piece, *place, name=name)
            return
        for part in clutch_parts(driver.piece, *place):
            own = part.name.startswith("clutch-")
            yield replace(part, name=name + part.name.removeprefix("clutch")) if own else part
