"""The summary: one screen of plain text."""

import math
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import starmap, zip_longest
from pathlib import Path
from typing import Any

from ..design import Check, Design
from ..design.checks import failures, figure, tightest
from ..design.cost import STATEMENT
from ..design.element import Element
from ..design.gears.geometry import Pair
from ..design.gears.rating import StageRating
from ..design.mechanism import Mechanism
from ..design.printout import Printout, Unprintable
from ..design.record import Machine
from ..design.shafts.rating import ShaftRating
from ..specs.errors import Change, printable

_WIDTH, _HEIGHT = 100, 50
_MOST_REASONS = 9
_MOST_MARGINS = 4
_MAIN_KINDS = ("root", "contact", "undercut", "shaft_fatigue", "bearing_life", "key", "envelope")


def summary(design: Design, folder: Path | None = None) -> str:
    blocks = [[*_verdict(design), *changes_lines(design.spec.source.changes)]]
    if isinstance(machine := design.machine, Machine):
        blocks[0] += _headline(design, machine)
        blocks.append(table(_STAGE_COLUMNS, map(_stage_row, machine.rating.stages)))
        if machine.rating.shafts:
            blocks.append(table(_SHAFT_COLUMNS, map(_shaft_row, machine.rating.shafts)))
            blocks.append(list(_mounts(machine)))
        else:
            blocks.append(list(_working(machine.rating.stages[0])))
    elif isinstance(machine, Element):
        blocks[0] += _wrapped(printable(machine.title), "")
        blocks[0].append(_bulk(design, machine))
        blocks.append(list(_facts(machine)))
        for rows_of_text in machine.tables():
            headings, *cells = ([*map(printable, row)] for row in rows_of_text)
            blocks.append(table([at.removeprefix(">") for at in headings], cells))
    if machine:
        # If it is not ok, the reasons are the tightest checks.
        if design.ok and (governing := tightest(design.checks)[:_MOST_MARGINS]):
            blocks.append(table(_MARGIN_COLUMNS, map(_margin_row, governing)))
        limits = list(_limits(design, machine))
        taken = sum(len(block) + 1 for block in blocks if block) + len(limits) + 2 * bool(folder)
        room = _HEIGHT - taken if isinstance(machine, Element) else math.inf
        blocks.append([*_notes(machine.notes, room), *limits])
    if design.ranking:
        rows = starmap(_ranking_row, enumerate(design.ranking, 1))
        blocks.append([*table(_RANKING_COLUMNS, rows), *_wrapped(STATEMENT, "")])
    if folder:
        blocks.append([*prototype_lines(design), f"Written to {printable(str(folder))}"])
    return "\n\n".join("\n".join(block) for block in blocks if block) + "\n"


def prototype_lines(design: Design) -> list[str]:
    match design.printout:
        case Unprintable(reasons):
            return _wrapped(" ".join(("No prototype to print.", *reasons)), "")
        case Printout(model, pieces, plates):
            count = sum(piece.part.quantity for piece in pieces)
            return [
                f"Prototype at scale {model.scale:g}, {box(model.size)} mm: {count} parts on "
                f"{len(plates)} plate{'s' * (len(plates) > 1)}. See print/README.md."
            ]
    return []


def changes_lines(changes: Sequence[Change]) -> list[str]:
    said = (
        f"{field}={typed}" + f" in place of {' and '.join(replaced)}" * bool(replaced)
        for field, typed, replaced in changes
    )
    return _wrapped(printable("; ".join(said)), "Set: ")


def _verdict(design: Design) -> Iterator[str]:
    name, reasons = printable(design.spec.name), design.reasons
    if design.ok:
        verdict = f"OK. All {len(design.checks)} checks hold."
    elif design.machine:
        verdict = f"FAILS {len(failures(design.checks))} of {len(design.checks)} checks."
    else:
        verdict = "NO DESIGN meets this spec."
    yield from _wrapped(f"{name}: {verdict}", "")
    shown = [*map(Check.sentence, _worst_of_each_kind(failures(design.checks))), *design.obstacles]
    for reason in shown:
        yield from _wrapped(printable(reason), "  - ")
    if len(reasons) > len(shown):
        yield f"  - and {len(reasons) - len(shown)} more, which --json lists"


def _worst_of_each_kind(failed: Sequence[Check]) -> Sequence[Check]:
    """An audit's many faults in one shaft must not hide those of its teeth."""
    if len(failed) <= _MOST_REASONS:
        return failed
    worst: dict[str, Check] = {}
    for check in failed:
        worst.setdefault(check.kind, check)
    return failures(
        sorted(worst.values(), key=lambda at: at.kind not in _MAIN_KINDS)[:_MOST_REASONS]
    )


def box(sides: Iterable[float]) -> str:
    return " x ".join(f"{side:.0f}" if side >= 100 else figure(side) for side in sides)


def kilograms(mass: float) -> str:
    return f"{mass:.1f}" if mass >= 10 else f"{mass:.3g}"


def _bulk(design: Design, machine: Mechanism) -> str:
    limit = f" in a box of {box(design.spec.envelope)}" if design.spec.envelope else ""
    return f"{kilograms(machine.mass)} kg, {box(design.measured or machine.size)} mm{limit}"


def _facts(element: Element) -> Iterator[str]:
    facts = [(printable(name), printable(text)) for name, text in element.facts()]
    width = max((len(name) for name, _ in facts), default=0) + 2
    for name, text in facts:
        yield from _wrapped(text, name.ljust(width))


def _headline(design: Design, machine: Machine) -> Iterator[str]:
    speed_in, speed_out = design.gear_spec.duty.input_speed, machine.rating.output_speed
    yield (
        f"{figure(speed_in)} to {figure(speed_out)} rpm (ratio {figure(speed_in / speed_out)}), "
        + _bulk(design, machine)
    )
    if machine.reducer and (oil := machine.rating.oil):
        heat, litres = oil.heat, machine.reducer.housing.oil_volume / 1e6
        cooler = f" if a cooler removes {heat.heat_to_remove / 1e3:.3g} kW"
        yield (
            f"Efficiency {100 * oil.efficiency:.1f} %; {litres:.3g} l of oil VG {oil.grade}, at "
            f"{heat.sump_temperature:.0f} C"
            + cooler
            * (design.gear_spec.cooling == "external" and heat.heat_to_remove > 0)
        )


_STAGE_COLUMNS = (
    *("Stage", "Module", "Teeth", "Helix", "Width", "Centres"),
    *("Root SF", "Contact SH", "Material"),
)


def _stage_row(rating: StageRating) -> tuple[str, ...]:
    stage, stresses, pair = rating.stage, rating.stresses, rating.stage.mesh.pair
    helix = math.degrees(pair.pinion.helix)
    names = dict.fromkeys(material.name for material in stage.materials)
    return (
        stage.mesh.name.removeprefix("stage "),
        figure(pair.pinion.module),
        _teeth(pair),
        f"{figure(abs(helix))} {'R' if helix > 0 else 'L'}" if helix else "0",
        "/".join(figure(gear.face_width) for gear in pair.gears),
        f"{pair.centre_distance:.5g}",
        "/".join(f"{safety:.2f}" for safety in stresses.root_safety),
        "/".join(f"{safety:.2f}" for safety in stresses.contact_safety),
        " /\n".join(textwrap.fill(name, 28) for name in names),
    )


def _teeth(pair: Pair) -> str:
    return "/".join(f"{gear.teeth:g}" for gear in pair.gears)


def _working(rating: StageRating) -> Iterator[str]:
    """A lone pair is often a check on a hand calculation, which needs the figures on the way."""

    def both(values: Any) -> str:
        figures = map(figure, values if isinstance(values, tuple) else (values,))
        return "/".join(dict.fromkeys(figures))

    stresses = rating.stresses
    yield (
        f"Tangential force {figure(rating.tangential_force)} N, root stress "
        f"{both(stresses.root_stress)} MPa, contact stress {both(stresses.contact_stress)} MPa"
    )
    yield from _wrapped(
        ", ".join(f"{at}={both(each)}" for at, each in stresses.factors.items()), ""
    )


_RANKING_COLUMNS = ("Rank", "kg", "Size, mm", "Cost", "Teeth x module at centres", "Governed by")


def _ranking_row(rank: int, design: Design) -> tuple[str, ...]:
    machine = design.geared()
    pairs = (rating.stage.mesh.pair for rating in machine.rating.stages)
    return (
        str(rank),
        kilograms(machine.mass),
        box(machine.size),
        f"{machine.cost:.0f}",
        "\n".join(
            f"{_teeth(at)} x {figure(at.pinion.module)} at {at.centre_distance:.5g}" for at in pairs
        ),
        textwrap.fill(governed_by(design), 33),
    )


_SHAFT_COLUMNS = (
    *("Shaft", "rpm", "Nm", "Ends", "Fatigue S"),
    *("Bearing A (input side)", "Bearing B, life"),
)


def _shaft_row(rating: ShaftRating) -> tuple[str, ...]:
    ends = (step for step in rating.shaft.profile.steps if step.role == "end")
    return (
        rating.shaft.name,
        figure(rating.speed),
        figure(rating.torque / 1e3),
        ", ".join(f"{end.diameter:g}x{end.length:g}" for end in ends) or "none",
        f"{rating.fatigue_safety:.2f}",
        *(f"{at.bearing.designation}, {_hours(at.life)}" for at in rating.bearings),
    )


def _mounts(machine: Machine) -> Iterator[str]:
    for mount in machine.reducer.mounts if machine.reducer else ():
        pull = f", pull {figure(abs(mount.pulls[0]))} N" * bool(mount.pulls[0])
        bulk = f"{mount.hub.material.name}, {kilograms(mount.mass)} kg{pull}"
        yield from _wrapped(f"{mount.title}; {bulk}", f"{mount.shaft.capitalize()} end".ljust(12))


def _hours(life: float) -> str:
    return "over 1e6 h" if life > 1e6 else f"{figure(life)} h"


_MARGIN_COLUMNS = ("Margin", "Tightest checks", "Value", "Limit")


def governed_by(design: Design) -> str:
    """Return the margin and the name of the tightest check."""
    return next((" ".join(_margin_row(check)[:2]) for check in tightest(design.checks)), "")


def _margin_row(check: Check) -> tuple[str, ...]:
    return (
        f"{100 * check.margin:+.1f} %",
        f"{check.kind.replace('_', ' ')}: {printable(check.subject)}",
        figure(check.value),
        f"{check.bound} {figure(check.limit)} {check.unit}",
    )


def _notes(notes: Sequence[str], room: float) -> list[str]:
    """Return as many as fit into so many lines, and say where the rest are."""
    wrapped = [_wrapped(printable(note), "- ") for note in notes]
    rest: list[str] = []
    while wrapped and sum(map(len, wrapped)) + len(rest) > room:
        wrapped.pop()
        rest = [f"- Read all {len(notes)} notes in the report, or with --json."]
    return [*(line for lines in wrapped for line in lines), *rest]


def _limits(design: Design, machine: Mechanism) -> Iterator[str]:
    if defaults := [
        f"{field.removeprefix('duty.')} {_word(value)}" for field, value in design.spec.defaults
    ]:
        yield from _wrapped(f"Defaults: {', '.join(defaults)}.", "- ")
    if machine.not_checked:
        yield from _wrapped(f"Not checked: {'; '.join(machine.not_checked)}.", "- ")


def _word(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:g}" if isinstance(value, float) else printable(str(value))


def _wrapped(text: str, bullet: str) -> list[str]:
    return textwrap.wrap(text, _WIDTH, initial_indent=bullet, subsequent_indent=" " * len(bullet))


def table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    """A cell may have several lines."""
    cells = ([cell.split("\n") for cell in row] for row in (columns, *rows))
    lines = [line for row in cells for line in zip_longest(*row, fillvalue="")]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return ["  ".join(map(str.ljust, line, widths)).rstrip() for line in lines]
