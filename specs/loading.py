"""From a path to a `Spec`."""

import os
import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import PurePath

from pydantic import ValidationError

from .base import FORMAT, newer_format
from .changes import changed
from .document import Document, parse_document
from .errors import Problem, Source, SpecError, printable
from .fields import LONGEST_TEXT
from .kinds import AnySpec, schema_for
from .problems import explain, is_other_language
from .text import read_text

# A `format` key at the start of a line, or inside braces with no comment before it.
_FORMAT = re.compile(
    r"""(?:^|^[^#\n]*?[{,])[ \t]*+["']?format["']?[ \t]*+:[ \t]*+["']?0*+([0-9]{1,9})""",
    re.IGNORECASE | re.MULTILINE,
)


def load_spec(path: str | os.PathLike[str], changes: Sequence[str] = ()) -> AnySpec:
    """Read and check a spec. Any bad input raises one `SpecError` that lists every problem.

    Each of the changes is `FIELD=VALUE`, as after `--set`.
    """
    return load_checked(path, changes, lambda content: ())


def load_checked(
    path: str | os.PathLike[str],
    changes: Sequence[str],
    check: Callable[[object], Iterable[Problem]],
) -> AnySpec:
    """As `load_spec`, with what a further check finds in the content among the problems."""
    file = os.fsdecode(path)
    document = _parsed(read_text(file), file)
    if changes:
        document = changed(document, changes)
    problems = [*document.problems, *check(document.content)]
    spec = validated(document.content, document.source, problems)
    stem = printable(PurePath(file).stem)[:LONGEST_TEXT]
    return spec.located(document.source, stem if stem.strip() else spec.name)


def validated(content: object, source: Source, problems: Sequence[Problem] = ()) -> AnySpec:
    """Return the spec, or raise a `SpecError` with its problems and those already found."""
    schema = schema_for(content)
    try:
        spec = schema.model_validate(content)
    except ValidationError as failure:
        others = () if is_other_language(failure) else problems
        raise source.error([*others, *explain(failure, schema)]) from None
    if problems:
        raise source.error(problems)
    return spec


def _parsed(text: str, file: str) -> Document:
    """A newer format may have a syntax that this version cannot parse."""
    try:
        return parse_document(text, file)
    except SpecError:
        if (stated := _FORMAT.search(text)) and int(stated[1]) > FORMAT:
            line = text.count("\n", 0, stated.end()) + 1
            problem = Problem("format", str(newer_format(stated[1])), line)
            raise Source(file).error([problem]) from None
        raise
