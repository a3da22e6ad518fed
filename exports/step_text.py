"""Takes out of the kernel's STEP text all that differs from one run to the next.

That is the time, a count of the placements that the process has written, and the order of the
colours, which follows addresses in memory. The geometry is not touched.
"""

import re
from collections.abc import Iterator, Mapping
from itertools import count

_FILE_NAME = re.compile(rb"FILE_NAME\(.*?\);", re.DOTALL)
_PLACEMENT = re.compile(rb"= NEXT_ASSEMBLY_USAGE_OCCURRENCE\(\s*'\d+'(.*?\);)", re.DOTALL)
_PRESENTATION = b"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION"
_ENTITY = re.compile(rb"#(\d+) = (.*?);", re.DOTALL)
_REFERENCE = re.compile(rb"#(\d+)")
_LINE_BREAK = re.compile(rb"\r?\n *")


def repeatable(text: bytes, name: str) -> bytes:
    """The name is a part's own, of letters, digits and hyphens."""
    header = f"FILE_NAME('{name}','2000-01-01T00:00:00',(''),(''),'Open CASCADE','Gearwright','');"
    text, numbers = _FILE_NAME.sub(header.encode(), text, 1), count(1)

    def renumbered(placement: re.Match[bytes]) -> bytes:
        rest = _LINE_BREAK.sub(b"", placement[1])
        return b"= NEXT_ASSEMBLY_USAGE_OCCURRENCE('%d'%b" % (next(numbers), rest)

    text = _PLACEMENT.sub(renumbered, text)
    start, end = text.rindex(b"#", 0, text.index(_PRESENTATION)), text.rindex(b"ENDSEC;")
    return text[:start] + _sorted_styles(text[start:end]) + text[end:]


def _sorted_styles(text: bytes) -> bytes:
    """Number the entities of the presentations, which end the file, in the order of the solids."""
    entities = {int(number): _LINE_BREAK.sub(b"", body) for number, body in _ENTITY.findall(text)}

    def solids_of(root: int) -> list[int]:
        return [number for number in _reached(root, entities) if number not in entities]

    roots = (number for number, body in entities.items() if body.startswith(_PRESENTATION))
    reached = (at for root in sorted(roots, key=solids_of) for at in _reached(root, entities))
    order = dict.fromkeys(number for number in (*reached, *entities) if number in entities)
    new = dict(zip(order, sorted(entities), strict=True))
    lines = b"".join(b"#%d = %b;\n" % (number, entities[number]) for number in order)
    return _REFERENCE.sub(lambda old: b"#%d" % new.get(int(old[1]), int(old[1])), lines)


def _reached(number: int, entities: Mapping[int, bytes]) -> Iterator[int]:
    yield number
    for reference in _REFERENCE.findall(entities.get(number, b"")):
        yield from _reached(int(reference), entities)
