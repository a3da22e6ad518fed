"""Lays every shaft out for given connections, rates it, and thickens it until its checks hold."""

import cmath
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ..belts.drive import BeltDrive
from ..chains.drive import ChainDrive
from ..conditions import Conditions
from ..drivetrain import Drive, Drivetrain, Link, Mesh, OutsideLoad, follow_power
from ..element import NoChoiceError
from ..frozen import frozen
from ..housing.proportions import proportions
from ..numerics import RangeError
from ..shafts.rating import ShaftRating, rate_shaft
from ..shafts.shaft import Shaft
from .bodies import Space
from .cases import Case, bare_train
from .diameters import Least, Sizes, diameters
from .fittings import Fitter
from .growing import Grower
from .joints import Joints
from .needs import Asked, joined
from .plan import Plan
from .profiles import Laid, lay_out
from .spacing import Places
from .stations import stations

_MOST_ROUNDS = 80


@frozen
class Shafting:
    space: Space
    places: Places
    shafts: Mapping[str, Laid]
    train: Drivetrain
    drives: Mapping[str, Sequence[Drive]]
    ratings: Mapping[str, ShaftRating]  # of all but the supplied shafts
    asked: Asked  # of the connections, for the shafts to grow further


def size_shafting(
    plan: Plan, cases: Sequence[Case], joints: Joints, conditions: Conditions
) -> Shafting:
    """A wider bearing or hub moves the stations, and so the loads. Raises `MisfitError`."""
    growers = {name: Grower(shaft, joints, conditions) for name, shaft in plan.shafts.items()}
    least = {name: grower.first_guess() for name, grower in growers.items()}
    for _ in range(_MOST_ROUNDS):
        sizes = _matched(plan, least, joints)
        shafting, following, asked = _rated(plan, cases, joints, sizes, conditions), {}, []
        for name, laid in shafting.shafts.items():
            rating = shafting.ratings.get(name)
            following[name], needs = growers[name].grown(least[name], laid, rating)
            asked.append(needs)
        if following == least:
            break
        least = following
    return replace(shafting, asked=joined(*asked))


def _matched(plan: Plan, least: Mapping[str, Least], joints: Joints) -> dict[str, Sizes]:
    """A split muff joins two ends of one diameter."""
    sizes = {name: diameters(shaft, least[name], joints) for name, shaft in plan.shafts.items()}
    for tie in plan.ties.values():
        if tie.kind == "coupling" and tie.stated.type == "split_muff":
            ends = [item.station for item in plan.ends(tie.name)]
            bore = max(sizes[name].seats[index] for name, index in ends)
            for name, index in ends:
                wider = least[name].with_diameter(index, bore)
                sizes[name] = diameters(plan.shafts[name], wider, joints)
    return sizes


def _rated(
    plan: Plan,
    cases: Sequence[Case],
    joints: Joints,
    sizes: Mapping[str, Sizes],
    conditions: Conditions,
) -> Shafting:
    fittings = Fitter(plan, joints, sizes, conditions).fittings()
    walls = proportions(max((at.centre_distance for at in joints.pairs.values()), default=0.0))
    space = Space(plan, joints, sizes, fittings, walls)
    places = stations(space)
    shafts = {name: lay_out(each, fittings, places, joints) for name, each in sizes.items()}
    train = train_of(plan, cases, joints, places)
    drives = follow_power(train)
    ratings = {
        name: _rated_shaft(laid.shaft, drives[name], train, conditions)
        for name, laid in shafts.items()
        if laid.shaft
    }
    return Shafting(space, places, shafts, train, drives, ratings, {})


def _rated_shaft(
    shaft: Shaft, drives: Sequence[Drive], train: Drivetrain, conditions: Conditions
) -> ShaftRating:
    try:
        return rate_shaft(shaft, drives, train, conditions)
    except RangeError as error:
        thickest = shaft.profile.largest_diameter
        raise NoChoiceError(
            f"Shaft {shaft.name} comes to {thickest:.0f} mm, and cannot be rated: {error}."
        ) from None


def train_of(plan: Plan, cases: Sequence[Case], joints: Joints, places: Places) -> Drivetrain:
    meshes, links = [], []
    for name, tie in plan.ties.items():
        first, second = (places[item.station] for item in plan.ends(name))
        if tie.kind == "gear":
            meshes.append(Mesh(name, tie.shafts, first, joints.gears(name).pair, tie.efficiency))
            continue
        joint, pull = joints.chosen.get(name), None
        if isinstance(joint, BeltDrive | ChainDrive):
            pull = joint.force if isinstance(joint, BeltDrive) else joint.layout.shaft_force
        ratio = joints.ratios[name]
        links.append(Link(name, tie.shafts, (first, second), ratio, tie.efficiency, pull))
    return replace(
        bare_train(plan, cases, places),
        axes=tuple((name, joints.axes[name]) for name in plan.shafts),
        connections=tuple(meshes),
        links=tuple(links),
        outside=tuple(_outside_loads(plan, places)),
    )


def _outside_loads(plan: Plan, places: Places) -> Iterator[OutsideLoad]:
    for item in (item for item in plan.items if item.stated.force or item.stated.thrust):
        radial, direction = cmath.polar(complex(*item.stated.force or (0.0, 0.0)))
        place = item.station[0], places[item.station]
        yield OutsideLoad(*place, radial, item.stated.thrust or 0.0, direction)
