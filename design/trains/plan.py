"""A drivetrain's spec as the engine reads it: names looked up, and the arrangement checked."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...specs.elements.drivetrain import DrivetrainSpec
from ...specs.elements.drivetrain_shafts import Mounted, TrainShaft
from ...specs.errors import list_words, mismatch
from ...specs.shaft import INTEGRAL
from ..bearings.catalogue import Bearing
from ..frozen import frozen
from ..gears.rating import MEMBERS
from ..reducer.job import stated_bearing, stated_steel
from ..steels import Steel
from .spacing import Station

# By the kind of a connection's two elements: its list in the spec, and its default efficiency.
LISTS = {
    "gear": "gear_pairs",
    "pulley": "belts",
    "sprocket": "chains",
    "coupling": "couplings",
    "clutch": "clutches",
}
EFFICIENCIES = {"gear": 0.98, "pulley": 0.98, "sprocket": 0.98, "coupling": 1.0, "clutch": 1.0}
IN_LINE = ("coupling", "clutch")
PORTS = ("input", "output")
ROLES = ("driver", "driven")


@frozen
class Tie:
    """A connection as it is stated."""

    kind: str  # of its two elements
    index: int  # in its list
    stated: Any

    @property
    def name(self) -> str:
        return str(self.stated.name)

    @property
    def shafts(self) -> tuple[str, str]:
        return self.stated.shafts[0], self.stated.shafts[1]

    @property
    def field(self) -> str:
        return f"{LISTS[self.kind]}.{self.index + 1}"

    @property
    def efficiency(self) -> float:
        return self.stated.efficiency or EFFICIENCIES[self.kind]


@frozen
class Item:
    """An element in its place in the order of a shaft."""

    station: Station
    stated: Mounted
    name: str
    field: str
    tie: str = ""
    side: int = 0  # of its connection; the driver's is 0
    bearing: Bearing | None = None  # as stated

    @property
    def kind(self) -> str:
        return self.stated.kind

    @property
    def index(self) -> int:
        return self.station[1]

    @property
    def seat(self) -> float | None:
        """The diameter that is stated."""
        return self.stated.seat if isinstance(self.stated.seat, float) else None


@frozen
class ShaftPlan:
    stated: TrainShaft
    field: str
    items: tuple[Item, ...]
    steel: Steel
    housed: bool = False

    @property
    def name(self) -> str:
        return self.stated.name

    @property
    def bearings(self) -> tuple[Item, ...]:
        return tuple(item for item in self.items if item.kind == "bearing")

    @property
    def inner(self) -> tuple[Item, ...]:
        """What lies between the bearings."""
        ends = [item.index for item in self.bearings]
        return self.items[ends[0] + 1 : ends[1]] if ends else ()

    @property
    def sliders(self) -> tuple[Item, ...]:
        return tuple(item for item in self.items if item.stated.sliding)

    @property
    def splined(self) -> tuple[Item, ...]:
        """The sliding gears and all between them; without any, all that a stated spline takes."""
        if sliders := self.sliders:
            return self.items[sliders[0].index : sliders[-1].index + 1]
        return self.inner if self.stated.spline else ()


@frozen
class Plan:
    spec: DrivetrainSpec
    shafts: Mapping[str, ShaftPlan]
    ties: Mapping[str, Tie]
    margin: float = 0.0  # mm along x, added between the casing and what turns outside it

    @classmethod
    def of(cls, spec: DrivetrainSpec) -> "Plan":
        """Raise `SpecError` for an arrangement that cannot be built."""
        listed = [
            Tie(kind, index, stated)
            for kind, field in LISTS.items()
            for index, stated in enumerate(spec.listed(field))
        ]
        require_unique(spec, ((at.name, f"shafts.{n}") for n, at in enumerate(spec.shafts, 1)))
        require_unique(spec, ((tie.name, tie.field) for tie in listed))
        names = [shaft.name for shaft in spec.shafts]
        for tie in listed:
            for name in (name for name in tie.shafts if name not in names):
                raise spec.error(f"{tie.field}.shafts", str(mismatch(list_words(names), name)))
        ties = {tie.name: tie for tie in listed}
        shafts = {name: _shaft(spec, index, ties) for index, name in enumerate(names)}
        plan = cls(spec, shafts, ties)
        named = ((item.name, item.field) for item in plan.items if item.stated.name)
        require_unique(spec, (*((tie.name, tie.field) for tie in listed), *named))
        for field, message in (*_faults(plan), *(f for at in shafts.values() for f in _own(at))):
            raise spec.error(field, message)
        return _with_housing(plan) if spec.housing else plan

    @property
    def items(self) -> Iterator[Item]:
        return (item for shaft in self.shafts.values() for item in shaft.items)

    def of_kind(self, kind: str) -> list[Item]:
        return [item for item in self.items if item.kind == kind]

    def ends(self, tie: str) -> tuple[Item, Item]:
        """Return the two elements of a connection, the driver first."""
        driver, driven = sorted((at for at in self.items if at.tie == tie), key=lambda at: at.side)
        return driver, driven

    def is_inside(self, item: Item) -> bool:
        """Tell whether an element turns inside the housing."""
        shaft = self.shafts[item.station[0]]
        return shaft.housed and any(item.index == at.index for at in shaft.inner)

    def slides(self, tie: str) -> bool:
        return any(item.stated.sliding for item in self.ends(tie))


def require_unique(spec: DrivetrainSpec, named: Iterable[tuple[str, str]]) -> None:
    """Names become those of files, which may not tell upper case from lower."""
    seen: dict[str, str] = {}
    for name, field in named:
        if (first := seen.setdefault(name.casefold(), field)) != field:
            raise spec.error(f"{field}.name", f"{first} has the name {name} already")


def _shaft(spec: DrivetrainSpec, index: int, ties: Mapping[str, Tie]) -> ShaftPlan:
    stated, field = spec.shafts[index], f"shafts.{index + 1}"
    items = tuple(_item(spec, stated, field, at, ties) for at in range(len(stated.elements)))
    where = f"{field}.material" if stated.material else "shaft_material"
    return ShaftPlan(
        stated, field, items, stated_steel(spec, where, stated.material or spec.shaft_material)
    )


def _item(
    spec: DrivetrainSpec, shaft: TrainShaft, above: str, index: int, ties: Mapping[str, Tie]
) -> Item:
    stated, field = shaft.elements[index], f"{above}.elements.{index + 1}"
    kind, side = stated.kind, 0
    alike = [at for at, each in enumerate(shaft.elements) if each.kind == kind]
    name = f"{shaft.name} {kind}" + f" {alike.index(index) + 1}" * (len(alike) > 1)
    if kind == "bearing":
        name = f"{shaft.name} bearing {chr(ord('A') + alike.index(index))}"
    if stated.of:
        own = [at.name for at in ties.values() if at.kind == kind and shaft.name in at.shafts]
        if stated.of not in own:
            listed = f"one of the {LISTS[kind]} of shaft {shaft.name}"
            expected = f"{listed}: {list_words(own)}" if own else f"{listed}, which has none"
            raise spec.error(f"{field}.of", str(mismatch(expected, stated.of)))
        side = ties[stated.of].shafts.index(shaft.name)
        role = f"{ROLES[side]} {'half' if kind in IN_LINE else kind}"
        name = f"{stated.of} {MEMBERS[side] if kind == 'gear' else role}"
    bearing = None
    if stated.designation:
        bearing = stated_bearing(spec, f"{field}.designation", stated.designation)
    station = shaft.name, index
    return Item(station, stated, stated.name or name, field, stated.of or "", side, bearing)


Faults = Iterator[tuple[str, str]]  # a field, and what is wrong with it


def _faults(plan: Plan) -> Faults:
    inputs = plan.of_kind("input")
    if len(inputs) != 1:
        field = inputs[1].field if inputs else "shafts"
        yield field, f"expected one input among the elements, got {len(inputs)}"
    if not plan.of_kind("output"):
        yield "shafts", "missing: no shaft has an output among its elements"
    for tie in plan.ties.values():
        for name in tie.shafts:
            shaft = plan.shafts[name]
            if (count := sum(item.tie == tie.name for item in shaft.items)) != 1:
                wanted = f"one {{kind: {tie.kind}, of: {tie.name}}} on shaft {name}"
                yield f"{shaft.field}.elements", f"expected {wanted}, got {count}"
                return
        if all(item.stated.sliding for item in plan.ends(tie.name)):
            yield plan.ends(tie.name)[1].field, f"only one gear of {tie.name} can slide"
        if tie.kind == "gear" and plan.slides(tie.name) and tie.stated.helix:
            yield f"{tie.field}.helix", "a sliding gear has spur teeth"
        if tie.kind in IN_LINE:
            yield from _end_to_end(plan, tie)
    sliders = [item for item in plan.items if item.stated.sliding]
    if len(sliders) > 2 or len({item.station[0] for item in sliders}) > 1:
        yield sliders[-1].field, "the one shifter moves one or two gears, on one shaft"


def _end_to_end(plan: Plan, tie: Tie) -> Faults:
    ends = plan.ends(tie.name)
    lasts = [item.index == len(plan.shafts[item.station[0]].items) - 1 for item in ends]
    if not any(lasts[side] and not ends[1 - side].index for side in (0, 1)):
        yield (
            ends[1].field,
            f"{tie.name} joins {list_words(tie.shafts, 'and')} end to end: "
            "list it last on one of them, and first on the other",
        )


def _own(shaft: ShaftPlan) -> Faults:
    count, field = len(shaft.bearings), f"{shaft.field}.elements"
    if shaft.stated.supplied:
        for item in shaft.items:
            if item.kind in ("bearing", "gear"):
                yield item.field, f"shaft {shaft.name} is supplied, and can have no {item.kind}"
            if item.stated.seat not in (None, shaft.stated.supplied):
                yield f"{item.field}.seat", f"contradicts {shaft.field}.supplied"
        return
    if count != 2:
        missing = f"shaft {shaft.name} is missing a support: " * (count < 2)
        advice = "; if it is somebody else's, state its diameter as supplied" * (not count)
        yield field, f"{missing}expected two bearings, got {count}{advice}"
        return
    if sum(bool(at.bearing and at.bearing.type == "tapered") for at in shaft.bearings) == 1:
        yield field, "tapered bearings work only in pairs: state both"
    inner = [item.index for item in shaft.inner]
    cut = [item for item in shaft.items if item.stated.seat == INTEGRAL]
    for item in cut:
        if item.kind != "gear" or item.side or item.index not in inner or item.stated.hub_length:
            yield f"{item.field}.seat", "only a pinion between bearings, with no hub, is integral"
        if len(cut) > 1 or shaft.splined:
            yield f"{item.field}.seat", "a shaft has only one integral pinion, or else a spline"
    for item in shaft.splined:
        if item.kind not in ("gear", "sprocket") or item.index not in inner:
            yield item.field, "only gears and sprockets between the bearings can be on a spline"
        if item.seat:
            yield f"{item.field}.seat", f"{item.name} is splined: state {shaft.field}.spline.size"
    if shaft.stated.spline and not shaft.splined:
        yield f"{shaft.field}.spline", "nothing lies between the bearings, to be splined"
    if after := shaft.stated.collar_after:
        if cut or shaft.splined:
            yield f"{shaft.field}.collar_after", "the teeth or the spline take the collar's place"
        if not shaft.bearings[0].index < after <= shaft.bearings[1].index:
            yield f"{shaft.field}.collar_after", "the collar must lie between the bearings"


def _with_housing(plan: Plan) -> Plan:
    """It encloses the gears, and any chain that runs from between their bearings."""
    shafts, pending = dict(plan.shafts), plan.of_kind("gear")
    for item in pending:
        shaft = shafts[item.station[0]]
        if item.kind not in ("gear", "sprocket") or item not in shaft.inner:
            place = "cannot run inside" if item in shaft.inner else "must lie inside"
            raise plan.spec.error(
                item.field,
                f"{item.name} {place} the housing, which is between the bearings of shaft "
                f"{shaft.name}: move it, or state housing: false",
            )
        if not shaft.housed:
            shafts[shaft.name] = replace(shaft, housed=True)
            pending += shaft.inner
        pending += [at for at in plan.ends(item.tie) if at not in pending]
    return replace(plan, shafts=shafts)
