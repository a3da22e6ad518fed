"""The assembly sheet of an element or a drivetrain: section, end view, parts and assembly."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

import shapely
from shapely.geometry.base import BaseGeometry

from ...design import Design
from ...design.element import Element as MachineElement
from ...design.fits.records import GearTolerances, ShaftTolerances
from ...design.mechanism import Mechanism
from ..bom import items
from ..instances import Instance
from . import kit
from .assembly import balloon_tips
from .assembly_balloons import ring_of_balloons, tips_in
from .assembly_cut import Cut
from .assembly_hatching import draw_section
from .assembly_mounting import cutting_line, letter_at
from .assembly_shapes import Area, Element, moved, points_of
from .assembly_tables import parts_list
from .general_end import draw_edges
from .kit import Box, Figure, Sheet, Side, View
from .layout_copies import SAME_AXIS, Copy, axes_of, copies_of
from .layout_outside import Outside, outside
from .layout_section import cut_along, layout_section

# The least size of the section on the paper, in mm, grows with the parts and the axes.
_LEAST, _PER_PART, _PER_GAP, _MOST = 70.0, 7.0, 90.0, 380.0
_LEAST_END = 0.45  # of that, for the end view
_MOST_LOOSE = 6  # balloons that find their own places; more stand in a ring


def layout_sheet(design: Design, placed: Sequence[Instance]) -> Sheet:
    machine, copies = design.dimensioned(), copies_of(placed)
    numbers = {item.name: str(item.number) for item in items(machine)}
    cut = cut_along(copies, axes_of(copies))
    section, end = layout_section(copies, cut), outside(copies)
    box = _box(section)
    # A long row of shafts lies down, to suit the paper.
    turn = -1j if len(cut.axes) > 1 and box.height > box.width else 1
    lying = moved(section, 0j, turn, 1j * turn)
    in_section = {at.part for at in section if isinstance(at, Area) and at.shape.area}
    others = {name: text for name, text in numbers.items() if name not in in_section}
    size = max(box.width, box.height)
    least = min(_LEAST + _PER_PART * len(numbers) + _PER_GAP * (len(cut.axes) - 1), _MOST)
    across = Box(*end.silhouette.bounds)

    def draw(scale: float) -> list[View | Figure]:
        view = View(scale, "A–A")
        draw_section(view, lying)
        _dimension_section(view, machine, cut, section, turn)
        _balloons(view, balloon_tips(lying, scale, numbers))
        legible = kit.scale_for(max(across.width, across.height), _LEAST_END * least)
        own = scale if len(cut.axes) < 3 else min(scale, legible)
        return [view, _end_view(View(own, _caption(own, scale)), end, copies, cut, others)]

    return kit.compose(design, None, draw, size, list(_blocks(machine)), least)


def _caption(scale: float, main_scale: float) -> str:
    return "From the right end" + f" ({kit.scale_text(scale)})" * (scale != main_scale)


def _box(section: Sequence[Element]) -> Box:
    return Box(*shapely.total_bounds([at.shape for at in section if isinstance(at, Area)]).tolist())


def _extremes(
    shapes: Sequence[BaseGeometry], way: complex, side: complex
) -> tuple[complex, complex]:
    """Return the first and the last point along a direction; of equals, that nearest a side."""
    points = [point for shape in shapes for point in points_of(shape.convex_hull)]
    first, last = (
        max(points, key=lambda at: (round((at / end).real, 2), (at / side).real))
        for end in (-way, way)
    )
    return first, last


def _dimension_section(
    view: View, machine: Mechanism, cut: Cut, section: Sequence[Element], turn: complex
) -> None:
    shapes = [at.shape for at in section if isinstance(at, Area)]
    along: Side = "below" if turn == 1 else "left"
    across: Side = "left" if turn == 1 else "above"
    start, end = _extremes(shapes, 1, -1j)
    kit.linear(view, start * turn, end * turn, along, decimals=1)
    left = _box(section).left
    spans = []
    for (index, first), (later, second) in combinations(enumerate(cut.axes), 2):
        start, end = (complex(left, cut.height(axis)) * turn for axis in (first, second))
        text = _distance_text(machine, abs(second - first))
        # Gears may mesh past a third axis that lies between theirs.
        is_true = abs(abs(end - start) - abs(second - first)) < SAME_AXIS
        if later == index + 1 or (is_true and text != "<>"):
            spans.append(kit.Span(start, end, text, 1 if text == "<>" else 3))
    kit.stack(view, spans, across)


def _distance_text(machine: Mechanism, distance: float) -> str:
    """The centre distance of gears has their tolerance."""
    for _, record in machine.tolerances.parts:
        if isinstance(record, GearTolerances | ShaftTolerances) and record.teeth:
            held = record.teeth.centre_distance
            if abs(held.nominal - distance) < SAME_AXIS:
                return f"<> {kit.limits(held.upper, held.lower)}"
    return "<>"


def _balloons(view: View, tips: Mapping[str, Sequence[complex]]) -> None:
    if len(tips) > _MOST_LOOSE:
        ring_of_balloons(view, view.body.grown(5), tips, ())
    else:
        for text, points in tips.items():
            kit.balloon(view, points, text)


def _end_view(
    view: View, end: Outside, copies: Sequence[Copy], cut: Cut, numbers: Mapping[str, str]
) -> View:
    """`numbers` are those of the parts that the section misses; if hidden, they are dashed."""
    draw_edges(view, end.edges)
    view.occupy(silhouette := end.silhouette)
    tips = {}
    for name, text in numbers.items():
        shape = end.shown.get(name, shapely.Polygon())
        if shape.area < 0.1 * end.shadows[name].area:
            view.shape(shape := end.shadows[name], "hidden")
        tips[text] = tips_in([shape], view.scale)
    for copy in copies:
        if teeth := copy.part.teeth:
            view.circle(copy.centre, float(teeth[0].reference_diameter), "centre")
    for axis in cut.axes:
        widths = (at.bounds[1, 1] - at.bounds[0, 1] for at in copies if _is_round(at, axis))
        view.centre_cross(axis, max(widths, default=10.0))
    tails = cutting_line(view, cut)
    _dimension_axes(view, cut)
    kit.linear(view, *_extremes([silhouette], 1, -1j), "below", decimals=1)
    kit.linear(view, *_extremes([silhouette], 1j, -1), "left", decimals=1)
    for tail in tails:
        letter_at(view, tail)
    _balloons(view, tips)
    return view


def _is_round(copy: Copy, axis: complex) -> bool:
    return copy.lies_on(axis) and abs(copy.bounds[:, 1].mean() - axis.real) < 2


def _dimension_axes(view: View, cut: Cut) -> None:
    """Axes in a level or upright row have their distances in the section alone."""
    first = cut.axes[0]
    if not any(
        all(abs(((at - first) / way).imag) < SAME_AXIS for at in cut.axes) for way in (1, 1j)
    ):
        spans = [kit.Span(first, axis, "(<>)", 1) for axis in cut.axes[1:]]
        kit.running(view, first, spans, "above")
        kit.running(view, first, spans, "right")


def _blocks(machine: Mechanism) -> Iterator[Figure]:
    yield parts_list(machine)
    if isinstance(machine, MachineElement):
        yield kit.table([("Design", machine.title), *machine.facts()], "Technical data", widest=120)
        if machine.steps:
            yield kit.notes(machine.steps, "Order of assembly")
    yield kit.notes(["A–A is developed along the cutting line, with any keys turned into it."])
