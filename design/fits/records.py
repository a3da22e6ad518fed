"""All that a shop must know of a made part beyond its shape. Drawings only print it.

Lengths, deviations and geometrical tolerances are in mm; roughness is Ra in µm. Positions along
a shaft are x in the assembly, as in its `Profile`. A size with no record here takes the general
tolerance. `Tolerances.of(part.name)` returns the record that goes with the part's form:

    ShaftBody               ShaftTolerances
    GearBody, PlainGear     GearTolerances
    Half, CentrePlate       HousingTolerances
    Cover                   CoverTolerances
    Spacer                  SpacerTolerances
"""

from typing import TYPE_CHECKING, TypeAlias, TypeVar

from ..frozen import frozen
from ..shafts.profile import Groove, Keyway, Step

if TYPE_CHECKING:
    from ..splines.shop import SplineFits

GENERAL_TOLERANCE = "ISO 2768-mK"


@frozen
class Fit:
    """A size with its two deviations. The code is an ISO 286 class, or "" for plain limits."""

    nominal: float
    code: str
    upper: float
    lower: float

    @property
    def largest(self) -> float:
        return self.nominal + self.upper

    @property
    def least(self) -> float:
        return self.nominal + self.lower


@frozen
class Limits:
    """Two absolute values, such as the sizes between which a measurement must fall."""

    least: float
    largest: float


@frozen
class Material:
    """Short texts for a title block."""

    name: str  # "42CrMo4"
    heat_treatment: str  # "quenched and tempered"; "none" if there is none
    hardness: str  # "280-320 HB"; where only the strength matters, "Rm min. 900 MPa"
    case_depth: str = ""  # "CHD 0.5-0.8 mm", after grinding; "" without a hard case


@frozen
class KeywayTolerances:
    width: Fit  # N9 or P9 in a shaft, JS9 or P9 in a hub
    depth: Fit  # in a shaft t1, from its surface; in a hub d + t2, across the bore
    symmetry: float  # to the axis of its own seat or bore
    corner_radius: Limits
    roughness: float  # of the flanks
    length: Fit | None = None  # None in a hub, where it runs through
    keyway: Keyway | None = None  # the shaft's feature; None in a hub


@frozen
class Span:
    """The base tangent length Wk."""

    teeth: int
    size: Limits
    least_face_width: float  # that the anvils need
    measurable: bool  # if not, print `ToothTolerances.notes` and not the size


@frozen
class OverPins:
    """The size MdK over two pins or balls, in opposite gaps or the nearest to opposite."""

    diameter: float
    balls: bool  # helical teeth take balls, both in one transverse plane
    size: Limits
    contact_diameter: float  # where they touch the flanks


@frozen
class ToothTolerances:
    """The data table of a gear; module, teeth, helix, shift and rack are in its `Gear`."""

    accuracy: str  # "ISO 1328-1 grade 6"
    tip_diameter: Fit
    form_diameter: float  # dFf, the largest within the thickness allowances
    tip_runout: float  # to the bore, or to A-B on a shaft
    flank_roughness: float
    modifications: tuple[str, ...]  # of lead and profile, on which the rating relies
    mate: str  # its part name
    mate_teeth: int
    centre_distance: Fit  # DIN 3964
    series: str  # "DIN 3967 cd25"; "stated, tolerance DIN 3967 25" where the spec thins the teeth
    thickness: Fit  # normal, on the reference circle; its deviations are Asne and Asni
    generating_shift: Limits  # the solid has the largest
    backlash: Limits  # normal, of the pair: cold, from the allowances and the centre distance
    span: Span
    over_pins: OverPins | None  # None only for stated teeth that no pin can measure
    notes: tuple[str, ...] = ()


@frozen
class StepTolerances:
    step: Step
    fit: Fit | None  # None: the general tolerance, or teeth
    roughness: float
    runout: float | None = None  # radial, to the common axis A-B of the two bearing seats
    datum: str = ""  # "A" and "B" on the bearing seats
    cylindricity: float | None = None
    note: str = ""  # "plunge ground, no lead"
    spline: "SplineFits | None" = None  # of a splined step


@frozen
class Shoulder:
    """A face that locates a bearing or a hub."""

    x: float
    runout: float  # axial, to A-B
    roughness: float


@frozen
class GrooveTolerances:
    groove: Groove
    diameter: Fit
    width: Fit


@frozen
class AxialLength:
    """A length that a stack relies on: dimension it directly, from start to end (start < end)."""

    name: str
    start: float
    end: float
    size: Fit


@frozen
class ShaftTolerances:
    material: Material
    steps: tuple[StepTolerances, ...]  # one for each step of the profile, in its order
    shoulders: tuple[Shoulder, ...]  # the two between which the stack runs
    keyways: tuple[KeywayTolerances, ...]  # in the profile's order
    grooves: tuple[GrooveTolerances, ...]  # in the profile's order
    # Shoulder to shoulder; from those, over each gear seat and to each groove's outer flank.
    lengths: tuple[AxialLength, ...]
    centre_holes: tuple[str, str]  # at the start and the end: "DIN 332-A 2.5x5.3"
    teeth: ToothTolerances | None  # where they are cut on it
    roughness: float  # of every other face
    notes: tuple[str, ...] = ()


@frozen
class GearTolerances:
    """The datum is the bore. A plain gear has none, and so no keyway or hub."""

    material: Material
    teeth: ToothTolerances
    bore: Fit | None
    bore_roughness: float
    keyway: KeywayTolerances | None
    hub_length: Fit | None
    face_runout: float  # axial, of both faces of the hub
    face_roughness: float
    roughness: float  # of every other face
    notes: tuple[str, ...] = ()
    spline: "SplineFits | None" = None  # of a splined bore, which has no `keyway`


@frozen
class BoreTolerances:
    """A bearing's seat in a casting."""

    name: str  # the `Boss.name`; in a centre plate "input-b" and "output-a"
    shaft: str
    centre: complex
    fit: Fit
    roughness: float
    cylindricity: float
    coaxiality: float  # a diameter, to the other seat of its shaft, with the parts dowelled
    face_runout: float  # axial, of the boss's face or the plate's shoulder


@frozen
class CentreDistance:
    shafts: tuple[str, str]
    centres: tuple[complex, complex]
    size: Fit
    parallelism: float  # of the two axes, over the span of the bearings


@frozen
class HousingTolerances:
    material: Material
    bores: tuple[BoreTolerances, ...]  # in the order of the bosses; in a plate, along x
    centre_distances: tuple[CentreDistance, ...]  # of every stage
    # A half: from its joint to the bosses' face. A plate: its thickness, then from each joint
    # face to the shoulder of the bearing on that side.
    lengths: tuple[AxialLength, ...]
    joint_flatness: float
    joint_roughness: float
    face_parallelism: float  # to the joint: of the bosses' face, or of a plate's second joint
    face_roughness: float  # of the bosses' face or a plate's shoulders
    dowel_hole: Fit
    dowel_roughness: float
    flange_hole_position: float  # a diameter, as are the next two
    cover_hole_position: float | None  # None in a plate, as are the next four
    foot_hole_position: float | None
    foot_flatness: float | None
    foot_roughness: float | None
    shaft_height: Fit | None  # from the feet to the output shaft's axis (ISO 496)
    roughness: float  # of every other machined face
    notes: tuple[str, ...] = ()  # casting tolerance, draft, radii, what is machined together


@frozen
class CoverTolerances:
    """The datums are the spigot and the face that lies on the housing."""

    material: Material
    spigot: Fit
    spigot_roughness: float
    spigot_length: Fit  # as the solid has it; if `stock` is above 0, make `supplied_length`
    stock: float  # left on the spigot, to be faced at assembly; 0 on a cover that is finished
    face_parallelism: float  # of the spigot's end to the flange's face
    face_roughness: float
    seal_bore: Fit | None
    seal_depth: Fit | None
    seal_bore_roughness: float
    seal_bore_runout: float  # to the spigot
    hole_position: float  # a diameter
    roughness: float  # of every other face
    notes: tuple[str, ...] = ()

    @property
    def supplied_length(self) -> Fit:
        length = self.spigot_length
        return Fit(round(length.nominal + self.stock, 6), "", length.upper, length.lower)


@frozen
class SpacerTolerances:
    material: Material
    bore: Fit
    bore_roughness: float
    length: Fit
    parallelism: float  # of its two faces
    face_roughness: float
    roughness: float  # of every other face
    notes: tuple[str, ...] = ()


@frozen
class Member:
    """A link of a stack: +1 makes room, −1 takes it up."""

    name: str
    sign: int
    size: Fit


@frozen
class Chain:
    """Lengths in a row, and the gap that they leave."""

    name: str
    members: tuple[Member, ...]

    @property
    def nominal(self) -> float:
        return round(sum(at.sign * at.size.nominal for at in self.members), 6) + 0.0

    @property
    def gap(self) -> Limits:
        """At worst, with every member at a limit."""
        ends = [sorted((at.sign * at.size.least, at.sign * at.size.largest)) for at in self.members]
        least, largest = (round(sum(column), 6) + 0.0 for column in zip(*ends, strict=True))
        return Limits(least, largest)


@frozen
class AxialStack:
    """One shaft between the two faces that stop its bearings."""

    shaft: str
    chain: Chain  # its gap is the end float with the spigot as modelled, before any facing
    end_float: Limits  # wanted, cold
    cover: str  # the part whose spigot is faced
    adjustment: Limits  # what the spigot may need beyond its modelled length; below 0, shorter
    stock: float  # the cover's
    facing: Limits  # what comes off the spigot as supplied
    clamps: tuple[Chain, ...]  # each hub beyond its seat: above 0, so the spacer bears on the hub
    rings: tuple[Chain, ...]  # the play behind each retaining ring: not below 0, so it goes in


PartTolerances: TypeAlias = (
    ShaftTolerances | GearTolerances | HousingTolerances | CoverTolerances | SpacerTolerances
)
Kind = TypeVar("Kind", bound=PartTolerances)


@frozen
class Tolerances:
    parts: tuple[tuple[str, PartTolerances], ...] = ()  # every made part that has no `Shop`
    stages: tuple[tuple[ToothTolerances, ToothTolerances], ...] = ()  # pinion and wheel
    stacks: tuple[AxialStack, ...] = ()  # one for each shaft
    general: str = GENERAL_TOLERANCE

    def of(self, name: str) -> PartTolerances:
        return dict(self.parts)[name]

    def typed(self, name: str, kind: type[Kind]) -> Kind:
        """As `of`, for a caller that knows the kind: `typed(part.name, ShaftTolerances)`."""
        found = self.of(name)
        if not isinstance(found, kind):
            raise TypeError(f"{name} has {type(found).__name__}, not {kind.__name__}")
        return found
