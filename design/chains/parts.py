"""Sprockets and the chain in an assembly. An axis is y + iz, and x is the middle of the teeth.

A sprocket's hub is centred on its teeth.
"""

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace

from ..belts.loop import Loop
from ..fits.iso286 import fit_of_any_size, limits
from ..fits.records import Fit
from ..frozen import frozen
from ..keys.hub_materials import HubMaterial
from ..keys.hubs import Hub
from ..parts import EDGE_BREAK, Part, Placement, bore_chamfer
from ..printed import Layered, Prism
from ..shapes.paths import Path, Vertex, circle
from ..shapes.pieces import made_part
from ..shapes.turned import Corner, Cut, Shop, Surface, Turned
from ..splines.shop import SplineFits, bore_cut
from .drive import ChainDrive
from .sprocket import Sprocket

_HARD_BELOW_TEETH = 30  # a tooth of a smaller sprocket meets the chain often enough to need it
_CLEARANCE = 0.1  # mm, from the teeth to the solid spans of the chain


@frozen
class SplinedHub:
    """`choose_chain` leaves room for `choice.hub_diameter` of the spline's major diameter."""

    material: HubMaterial
    diameter: float
    length: float
    fits: SplineFits  # from `bore_fits`

    @property
    def bore(self) -> float:
        return self.fits.section.minor

    @property
    def surface(self) -> Surface:
        return self.fits.surface


def sprocket_part(
    sprocket: Sprocket, hub: Hub | SplinedHub, name: str, x: float, axis: complex, spin: float = 0.0
) -> Part:
    """A keyed one's key is `hub.key_part(x, axis, spin)`."""
    place = Placement.along_x(x, axis, 1, spin)
    form = sprocket_form(sprocket, hub)
    return made_part(name, "sprocket", form, place, density=hub.material.density)


def sprocket_form(sprocket: Sprocket, hub: Hub | SplinedHub) -> Turned:
    """A hub that is shorter than the rows of teeth are wide is made as long as they are."""
    end = max(hub.length, sprocket.width) / 2
    before, rim = _hub_side(sprocket, hub, end), list(_rim(sprocket))
    after = [corner._replace(z=-corner.z) for corner in reversed(before)]
    table = _tooth_table(sprocket)
    if isinstance(hub, Hub):
        keyway, cuts = hub.keyway, hub.second_keyway(-end, end)
    else:
        keyway, cuts = None, (bore_cut(hub.fits.section, -end, end),)
        table += hub.fits.table
    hard = needs_hardening(sprocket) and can_be_hardened(hub.material)
    shop = Shop(
        hub.material.on_drawing(hub.diameter),
        (hub.surface,),
        "Sprocket to ISO 606",
        table,
        tuple(range(len(before), len(before) + len(rim))),
        ("Harden the surface of the teeth to 45 HRC or more.",) * hard,
    )
    gaps = Cut("tooth gap", sprocket.gap, -end, end, sprocket.teeth)
    return Turned((*before, *rim, *after), shop, keyway, (gaps, *cuts))


def needs_hardening(sprocket: Sprocket) -> bool:
    return sprocket.teeth < _HARD_BELOW_TEETH


def can_be_hardened(material: HubMaterial) -> bool:
    return material.steel is not None and material.steel.condition != "as rolled"


def _hub_side(sprocket: Sprocket, hub: Hub | SplinedHub, end: float) -> list[Corner]:
    """Return the side at −z, from the bore to the face of the teeth."""
    corners = [Corner(hub.bore / 2, -end, chamfer=bore_chamfer(hub.bore))]
    if (standing := end - sprocket.width / 2) > 0:
        edge = EDGE_BREAK if standing > 2 * EDGE_BREAK else 0.0
        radius = hub.diameter / 2
        corners += [Corner(radius, -end, chamfer=edge), Corner(radius, -sprocket.width / 2)]
    return corners


def _rim(sprocket: Sprocket) -> Iterator[Corner]:
    """Yield each row of teeth with its relieved sides, and the grooves between the rows."""
    radius, relief = sprocket.chain.pitch, sprocket.side_relief
    sweep = math.acos(1 - relief / radius)
    tip, groove = sprocket.tip_diameter / 2, sprocket.shroud_diameter / 2
    full = tip - radius * math.sin(sweep)
    rows, half = sprocket.chain.rows, sprocket.tooth_width / 2
    for row in rows:
        if row != rows[0]:
            yield Corner(groove, row - half)
        yield Corner(full, row - half, sweep=sweep)
        yield Corner(tip, row - half + relief)
        yield Corner(tip, row + half - relief, sweep=sweep)
        yield Corner(full, row + half)
        if row != rows[-1]:
            yield Corner(groove, row + half)


def root_fit(sprocket: Sprocket) -> Fit:
    root = sprocket.root_diameter
    if root > 250:
        return fit_of_any_size(root, "h", 11)
    return limits(root, 0.0, -0.25 if root <= 127 else -0.3)


def _tooth_table(sprocket: Sprocket) -> tuple[tuple[str, str, str], ...]:
    chain, root = sprocket.chain, sprocket.root_diameter
    under = f"0/{root_fit(sprocket).lower:g}"
    rows = (
        ("Transverse pitch", "pt", f"{chain.transverse_pitch:g}"),
        ("Width over the rows", f"bf{chain.strands}", f"{sprocket.width:.2f}"),
        ("Diameter between the rows", "dg", f"max. {sprocket.shroud_diameter:g}"),
    )
    return (
        ("Roller chain", "", chain.designation),
        ("Teeth", "z", str(sprocket.teeth)),
        ("Pitch", "p", f"{chain.pitch:g}"),
        ("Pitch diameter", "d", f"{sprocket.pitch_diameter:.2f}"),
        ("Tip diameter", "da", f"{sprocket.tip_diameter:.1f}"),
        ("Root diameter", "df", f"{root:.2f} {under}"),
        (f"Over pins Ø{chain.roller:g}", "MR", f"{sprocket.over_rollers:.2f} {under}"),
        ("Seating radius", "ri", f"{sprocket.seating_radius:.2f}"),
        ("Seating angle", "α", f"{math.degrees(sprocket.seating_angle):.1f}°"),
        ("Flank radius", "re", f"{sprocket.flank_radius:.1f}"),
        ("Tooth width", "bf1", f"{sprocket.tooth_width:g} h14"),
        ("Side relief and its radius", "ba, rx", f"{sprocket.side_relief:.2f}, {chain.pitch:g}"),
        *(rows if chain.strands > 1 else ()),
        ("Radial runout of the root", "", f"{min(max(0.0008 * root + 0.08, 0.15), 0.76):.2f}"),
        ("Axial runout of the teeth", "", f"{min(0.0009 * root + 0.08, 1.14):.2f}"),
    )


def chain_part(drive: ChainDrive, x: float, axes: tuple[complex, complex], name: str = "") -> Part:
    """Return the chain as a taut band of its true height and width, with no single links.

    Round each sprocket only its plates are there, so it clears the teeth at any spin.
    """
    chain, layout = drive.chain, drive.layout
    distance, direction = cmath.polar(axes[1] - axes[0])
    loop = replace(layout.loop, centre_distance=distance)
    half, inside = chain.width / 2, chain.inner_width / 2
    slots = (
        Prism(circle(sprocket.outer_diameter + 2 * _CLEARANCE, centre), row - inside, row + inside)
        for sprocket, centre in zip(drive.sprockets, (0, distance), strict=True)
        for row in chain.rows
    )
    form = Layered(
        (Prism(_track(loop, chain.plate_height / 2), -half, half),),
        (Prism(_track(loop, -chain.plate_height / 2), -half, half), *slots),
    )
    return Part(
        name or f"chain-{chain.designation}-{layout.links}",
        "chain",
        False,
        f"Roller chain ISO 606 {chain.designation} x {layout.links} links",
        layout.chain_mass,
        form,
        (Placement.along_x(x, axes[0], 1, direction),),
    )


def _track(loop: Loop, offset: float) -> Path:
    """Return the outline at a distance outside the line of the pins."""
    normal = cmath.rect(1, math.pi / 2 + loop.slope)
    driver, driven = ((diameter / 2 + offset) * normal for diameter in loop.diameters)
    return (
        Vertex(driver, math.pi - 2 * loop.slope),
        Vertex(driver.conjugate()),
        Vertex(loop.centre_distance + driven.conjugate(), math.pi + 2 * loop.slope),
        Vertex(loop.centre_distance + driven),
    )
