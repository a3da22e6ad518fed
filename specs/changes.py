"""`--set duty.power=11kW`: changes to a parsed file, made before it is checked."""

from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field, replace
from typing import Any

from .conflicts import fixed_stage_count
from .document import Document, Path, Value, key_of, parse_value
from .errors import SET_LINE, Change, Problem, SpecError, mismatch, quote
from .fields import whole_number
from .kinds import schema_for
from .reader import AUTO, Reader, is_auto
from .section import Nested
from .spec import Spec
from .stage import MOST_STAGES
from .syntax import DEEPEST_NESTING

MOST_CHANGES = 100
LONGEST_CHANGE = 1000  # characters
# Where each kind lists its load cases, and the fields of its duty that only fill gaps in them.
_CASE_FIELDS = {"cases": ("output_speed",), "duty.cases": ("speed", "radial_load", "axial_load")}


def changed(document: Document, typed: Sequence[str]) -> Document:
    """Return the document with each `FIELD=VALUE` applied, in turn."""
    if not isinstance(document.content, dict):
        return document  # it is refused for what it is
    if len(typed) > MOST_CHANGES:
        message = f"over the limit of {MOST_CHANGES} changes"
        raise document.source.error([Problem("", message, SET_LINE)])
    draft = _Draft(deepcopy(document.content), dict(document.source.lines))
    problems = [problem for text in typed for problem in draft.apply(text)]
    problems += draft.without_effect()
    source = replace(document.source, lines=draft.lines, changes=tuple(draft.changes))
    return Document(draft.content, source, [*document.problems, *problems])


def _path(typed: str) -> Path:
    """Return the keys and places of a dotted field.

    >>> _path("Stages[2].Face width"), _path("stages.01.factors.KHβ")
    (('stages', '2', 'face_width'), ('stages', '1', 'factors', 'KHβ'))
    """
    path: Path = ()
    for part in typed.replace("[", ".").replace("]", "").split("."):
        path += (str(whole_number(part) or key_of(part.strip(), path)),)
    return path


@dataclass
class _Draft:
    content: dict[str, Value]
    lines: dict[str, int]
    changes: list[Change] = field(default_factory=list)
    open_count: bool = False  # whether only the changes say how many stages there are

    def apply(self, text: str) -> Iterator[Problem]:
        name, _, typed = (part.strip() for part in text.partition("="))
        dotted = ""
        try:
            if len(text) > LONGEST_CHANGE:
                raise ValueError(f"{quote(text)} is over the limit of {LONGEST_CHANGE} characters")
            if not typed or not all(path := _path(name)) or len(path) > DEEPEST_NESTING:
                raise mismatch("FIELD=VALUE, such as duty.power=11kW or duty.life=auto", text)
            if self._is_set(dotted := ".".join(path)):
                raise ValueError("given twice")
            if "0" in path:
                raise ValueError("places in a list are counted from 1")
            replaced = self._put(path, parse_value(typed, path))
            self.changes.append(Change(dotted, typed, replaced))
        except SpecError as error:
            yield from (Problem(at.field or dotted, at.message, SET_LINE) for at in error.problems)
        except ValueError as error:
            yield Problem(dotted, str(error), SET_LINE)

    def without_effect(self) -> Iterator[Problem]:
        """Yield each change to a field of the duty that every load case overrides."""
        duty = self.content.get("duty")
        holders = {"cases": self.content, "duty.cases": duty if isinstance(duty, dict) else {}}
        for dotted, holder in holders.items():
            if not isinstance(cases := holder.get("cases"), list) or not cases:
                continue
            for key in _CASE_FIELDS[dotted]:
                own = (isinstance(case, dict) and not is_auto(case.get(key)) for case in cases)
                if self._is_set(f"duty.{key}") and all(own):
                    message = f"has no effect, as every case has its own: set {dotted}.1.{key}"
                    yield Problem(f"duty.{key}", message, SET_LINE)

    def _is_set(self, dotted: str) -> bool:
        return any(change.field == dotted for change in self.changes)

    def _put(self, path: Path, value: Value | None) -> tuple[str, ...]:
        """Set a field, or with None delete it. Return the fields that it takes the place of."""
        holder: Any = self.content
        reader: Reader | None = Nested(schema_for(self.content))
        for depth, key in enumerate(path[:-1], 1):
            reader = reader and reader.inner(key)
            slot: Any = int(key) - 1 if isinstance(holder, list) else key
            stated = holder[slot] if isinstance(holder, list) else holder.get(key, AUTO)
            holder[slot] = opened = self._opened(stated, reader, path[: depth + 1])
            holder = opened
            # A pair or the factors are one field to the messages about them.
            if is_auto(stated) or not isinstance(reader, Nested):
                self.lines[".".join(path[:depth])] = SET_LINE
        dotted, key = ".".join(path), path[-1]
        self.lines = {at: line for at, line in self.lines.items() if not _is_below(at, dotted)}
        self.lines[dotted] = SET_LINE
        if isinstance(holder, list):
            holder[int(key) - 1] = AUTO if value is None else value
            return ()
        holder.pop(key, None)  # so that of two rivals, the later one gets the blame
        rivals = reader.displaced(key, value, holder) if reader and value is not None else ()
        fields = {rival: ".".join((*path[:-1], rival)) for rival in rivals}
        replaced = {rival: at for rival, at in fields.items() if self.lines.get(at) != SET_LINE}
        for rival in replaced:
            del holder[rival]
        if value is not None:
            holder[key] = value
        return tuple(replaced.values())

    def _opened(self, stated: Value, reader: Reader | None, path: Path) -> Any:
        """Return a value as the list or the mapping that holds the last of the path."""
        above, place = ".".join(path[:-1]), whole_number(path[-1])
        if place and path[:-1] == ("stages",) and schema_for(self.content) is Spec:
            stated = self._stages(stated, place)
        items = reader.items(stated) if reader else None
        if place is None:
            if isinstance(stated, list):
                raise ValueError(f"{above} is a list: name a place in it, as {above}.1")
            return reader.keys(stated) if reader else stated if isinstance(stated, Mapping) else {}
        if items is None:
            raise ValueError(f"{above} has no places here: set it as a whole")
        if place > max(len(items), 1):
            raise ValueError(f"{above} has no place {place}, only {len(items)}")
        return items or [AUTO]

    def _stages(self, stated: Value, place: int) -> Value:
        """Where nothing says how many stages there are, the last one that is named ends them."""
        if is_auto(stated):
            words = (Spec.word(self.content, name) for name in ("kind", "layout"))
            if count := fixed_stage_count(*words):
                return str(count)
            self.open_count, stated = True, []
        if self.open_count and isinstance(stated, list) and len(stated) < place <= MOST_STAGES:
            others = (change for change in self.changes if change.field != "stages")
            self.changes = [Change("stages", str(place)), *others]
            return [*stated, *[AUTO] * (place - len(stated))]
        return stated or str(MOST_STAGES)


def _is_below(dotted: str, above: str) -> bool:
    return dotted.startswith(f"{above}.")
