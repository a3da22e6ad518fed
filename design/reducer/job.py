"""A spec as the search reads it: names looked up, and pins checked against each other."""

from dataclasses import replace
from itertools import pairwise

from ...specs import Spec
from ...specs.base import BaseSpec
from ...specs.errors import list_words, mismatch
from ...specs.shaft import INTEGRAL, ShaftSpec
from ...specs.stage import FREE_STAGE
from ..bearings.catalogue import Bearing, bearing_named
from ..frozen import frozen
from ..gears.rules import CENTRE_TOLERANCE, StageRules, stage_rules
from ..hardware.catalogue import seals
from ..hardware.parts import Seal
from ..housing.proportions import Proportions, proportions
from ..mounts.task import Task, tasks_of
from ..service import Service
from ..steels import Steel, steel_named, steels

SHAFT_NAMES = ("input", "counter", "counter_2", "output")
_DIMENSIONS = ("normal_module", "teeth", "centre_distance", "face_width", "x", "direction")


@frozen
class ShaftPins:
    stated: ShaftSpec
    steel: Steel | None
    bearings: tuple[Bearing | None, ...]
    seals: tuple[Seal | None, ...]


@frozen
class Job:
    spec: Spec
    service: Service
    shaft_steel: Steel
    shafts: tuple[ShaftPins, ...]  # in the order of SHAFT_NAMES
    tasks: tuple[Task, ...]  # what the ends are to carry
    lenient: bool = False  # whether a shaft that cannot be made to hold is kept, to be rated

    @classmethod
    def of(cls, spec: Spec) -> "Job":
        steel = stated_steel(spec, "shaft_material", spec.shaft_material)
        shafts = tuple(_shaft_pins(spec, name) for name in SHAFT_NAMES)
        service = Service.of(spec)
        return cls(spec, service, steel, shafts, tasks_of(spec, service))

    @property
    def coaxial(self) -> bool:
        return self.spec.layout == "coaxial"

    @property
    def has_pins(self) -> bool:
        """Whether the spec states any dimension or part, and so asks for an audit."""
        stages = (getattr(at, name) for at in self.spec.stage_specs for name in _DIMENSIONS)
        others = (self.spec.housing, *(shaft.stated for shaft in self.shafts))
        stated = any(at.model_fields_set - {"material"} for at in others)
        return stated or any(value is not None for value in stages)

    def pins(self, shaft: str) -> ShaftPins:
        return self.shafts[SHAFT_NAMES.index(shaft)]

    def task(self, shaft: str) -> Task | None:
        return next((task for task in self.tasks if task.shaft == shaft), None)

    def proportions(self, centre_distance: float) -> Proportions:
        stated = self.spec.housing
        return proportions(centre_distance, stated.wall, stated.gap, stated.flange_screw)

    def rules(self, count: int) -> tuple[StageRules, ...]:
        stated = self.spec.stage_specs or (FREE_STAGE,) * count
        hubs = pairwise(self.pins(name).stated.hubs for name in shaft_names(count))
        rules = tuple(
            replace(stage_rules(self.spec, index, stage), hubs=(driver[-1], driven[0]))
            for index, (stage, (driver, driven)) in enumerate(zip(stated, hubs, strict=True))
        )
        return _on_one_centre_distance(rules, self.spec) if self.coaxial else rules


def shaft_names(stages: int) -> tuple[str, ...]:
    return (*SHAFT_NAMES[:stages], SHAFT_NAMES[-1])


def _on_one_centre_distance(rules: tuple[StageRules, ...], spec: Spec) -> tuple[StageRules, ...]:
    first, second = (stage.centre_distance for stage in rules)
    module = min(stage.stated.normal_module or 0.0 for stage in rules)
    if first and second and abs(first - second) > max(CENTRE_TOLERANCE * module, 1e-3):
        raise spec.error(
            _sets_distance(rules[1], 2),
            f"a centre distance of {second:.6g} mm contradicts the {first:.6g} mm of "
            f"{_sets_distance(rules[0], 1)}: the stages of a coaxial reducer share one",
        )
    stated = [stage.stated.centre_distance for stage in rules if stage.stated.centre_distance]
    shared = max(stated or (first or 0.0, second or 0.0)) or None
    return tuple(replace(stage, centre_distance=shared) for stage in rules)


def _sets_distance(rules: StageRules, number: int) -> str:
    return f"stages.{number}.{'centre_distance' if rules.stated.centre_distance else 'teeth'}"


def stated_steel(spec: BaseSpec, field: str, name: str) -> Steel:
    if steel := steel_named(name):
        return steel
    raise spec.error(field, str(mismatch(list_words(list(steels())), name)))


def _shaft_pins(spec: Spec, name: str) -> ShaftPins:
    stated, field = getattr(spec.shafts, name), f"shafts.{name}"
    bearings = tuple(at and stated_bearing(spec, f"{field}.bearings", at) for at in stated.bearings)
    if len({bearing.type == "tapered" for bearing in bearings if bearing}) > 1:
        pair = " and ".join(bearing.designation for bearing in bearings)
        raise spec.error(f"{field}.bearings", f"tapered bearings work only in pairs, got {pair}")
    is_cut = [seat == INTEGRAL for seat in stated.gear_seats]
    if is_cut[0] and name.startswith("counter"):
        message = "only the pinion of a countershaft, its second gear, can be integral"
        raise spec.error(f"{field}.gear_seats", message)
    for sizes in ("hubs", "keys", "webs"):
        if is_cut == [True] and any(getattr(stated, sizes)):
            raise spec.error(
                f"{field}.{sizes}", f"contradicts {field}.gear_seats, which is integral"
            )
    return ShaftPins(
        stated,
        stated.material and stated_steel(spec, f"{field}.material", stated.material),
        bearings,
        tuple(at and _seal(spec, f"{field}.seal_lands", at) for at in stated.seal_lands),
    )


def stated_bearing(spec: BaseSpec, field: str, designation: str) -> Bearing:
    if bearing := bearing_named(designation):
        return bearing
    expected = "a bearing of the catalogue, such as 6208, NJ 208 or 30208"
    raise spec.error(field, str(mismatch(expected, designation)))


def _seal(spec: Spec, field: str, diameter: float) -> Seal:
    nearest = sorted(seals(), key=lambda seal: abs(seal.shaft_diameter - diameter))[:2]
    if nearest[0].shaft_diameter == diameter:
        return nearest[0]
    sizes = list_words([f"{size:g}" for size in sorted(at.shaft_diameter for at in nearest)])
    raise spec.error(field, f"expected the size of a seal, such as {sizes} mm, got {diameter:g} mm")
