"""The bush, and the piece of shaft that runs in it. The load bears down, so oil enters on top."""

from ..fits.iso286 import fit, form_tolerance
from ..fits.records import Material
from ..frozen import frozen
from ..numerics import round_up
from ..parts import EDGE_BREAK, Part, Placement
from ..shapes.paths import rectangle
from ..shapes.pieces import made_part
from ..shapes.turned import Corner, CrossHoles, Cut, Shop, Surface, Turned
from ..steels import STEEL_DENSITY
from .bearing import Journal, limits_of

# An alloy of each family, and its density where the whole bush is made of it; in kg/mm³.
_ALLOYS = {
    "white_metal": ("white metal", None),
    "copper_lead": ("CuPb24Sn", None),
    "copper_tin": ("CuSn12-C", 8.7e-6),
    "aluminium_tin": ("AlSn20Cu", None),
    "aluminium_zinc": ("AlZn5", None),
}
_JOURNAL_STEEL = Material("C45", "journal induction hardened", "min. 50 HRC")
_FINISH = 0.4  # Ra in µm
_GROOVE_LENGTH = 0.7  # widths; it must not reach the ends


@frozen
class Layout:
    """The sizes that follow from bore and width, in mm."""

    bore: float
    width: float

    @property
    def wall(self) -> float:
        return round_up(0.05 * self.bore + 2, 0.5)

    @property
    def diameter(self) -> float:
        return self.bore + 2 * self.wall

    @property
    def hole(self) -> float:
        return min(round_up(0.06 * self.bore + 1), round_up(0.3 * self.width, 0.5))

    @property
    def step(self) -> float:
        """From the journal to the shaft on either side, on the radius; and the room beside it."""
        return round_up(0.03 * self.bore)

    @property
    def stub(self) -> float:
        return round_up(0.3 * self.bore)

    @property
    def length(self) -> float:
        return self.width + 2 * (self.step + self.stub)


def journal_parts(journal: Journal) -> tuple[Part, Part]:
    layout, (alloy, density) = Layout(journal.bore, journal.width), _ALLOYS[journal.spec.lining]
    axis, name = 0.5j * layout.diameter, alloy if density else f"C15, lined with {alloy}"
    bush = _bush(journal, layout, Material(name, "none", "as supplied"), lined=not density)
    place = Placement.along_x(layout.stub + layout.step, axis)
    return (
        made_part("bush", "bush", bush, place, density=density or STEEL_DENSITY),
        made_part("journal-shaft", "shaft", _shaft(journal, layout), Placement.along_x(0, axis)),
    )


def _bush(journal: Journal, layout: Layout, material: Material, lined: bool) -> Turned:
    inner, outer, width = layout.bore / 2, layout.diameter / 2, layout.width
    points = (inner, 0), (outer, 0), (outer, width), (inner, width)
    profile = tuple(Corner(radius, z, chamfer=min(EDGE_BREAK, width / 10)) for radius, z in points)
    half, depth = round_up(0.7 * layout.hole, 0.5), round_up(layout.wall / 4, 0.5)
    land = round((1 - _GROOVE_LENGTH) / 2 * width, 1)
    outline = rectangle(complex(-half, inner / 2), complex(half, inner + depth))
    groove = Cut(f"oil groove {2 * half:g} wide, {depth:g} deep", outline, land, width - land)
    hole = CrossHoles(
        f"oil hole Ø{layout.hole:g}", layout.hole, ((0, width / 2),), inner + depth, outer + 1
    )
    bore = Surface(limits_of(layout.bore, journal.fit)[0], _FINISH)
    outside = Surface(fit(layout.diameter, "r6"), 1.6, form_tolerance(layout.diameter, 6))
    notes = (
        "Press into an H7 seat, with the oil hole opposite the load. Finish the bore after that.",
        "Round off the edges of the oil groove.",
        *[f"The lining is {round_up(layout.wall / 8, 0.5):g} thick when finished."] * lined,
    )
    shop = Shop(material, (bore, outside), notes=notes)
    return Turned(profile, shop, cuts=(groove,), cross_holes=(hole,))


def _shaft(journal: Journal, layout: Layout) -> Turned:
    """Thinner at one end, over which the bush passes."""
    radius, step, stub, length = layout.bore / 2, layout.step, layout.stub, layout.length
    profile = (
        Corner(0, 0),
        Corner(radius + step, 0, chamfer=EDGE_BREAK),
        Corner(radius + step, stub),
        Corner(radius, stub, fillet=step / 2),
        Corner(radius, length - stub, chamfer=step / 4),
        Corner(radius - step, length - stub, fillet=step / 2),
        Corner(radius - step, length, chamfer=EDGE_BREAK),
        Corner(0, length),
    )
    notes = (
        f"Grind the journal; cylindricity {form_tolerance(layout.bore, 5, 0.5):g}.",
        "The two ends stand for the rest of the shaft.",
    )
    seat = Surface(limits_of(layout.bore, journal.fit)[1], _FINISH)
    return Turned(profile, Shop(_JOURNAL_STEEL, (seat,), notes=notes))
