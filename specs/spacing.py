"""Undoes what editors, web pages and word processors do to a text. Lines keep their numbers."""

import re

TAB_WIDTHS = (2, 4, 8)

_LINE_END = re.compile(r"\r\n?")
_OTHER_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff]")
_CODE_FENCE = re.compile(r"^[ \t]*+(?:`{3,}+|~{3,}+) ?\w*+[ \t]*+$", re.MULTILINE)
_SLASHED_COMMENT = re.compile(r"^[ \t]*+//.*", re.MULTILINE)  # as editors allow in JSON
_BULLET = re.compile(r"^([ \t]*+)[–•](?=[ \t])", re.MULTILINE)  # what "- " is corrected to
_INDENTATION = re.compile(r"^(?:[ \t]++|-(?=[ \t]))++(?=[^#\n])", re.MULTILINE)
_SPACED_RATIO = re.compile(r"^([\w -]++:[ \t]*+[\d.,]++) ?: (?=\d)", re.MULTILINE)  # ratio: 20 : 1
_END_OF_FILE = "\x1a"  # from DOS


def plain_spaces(text: str) -> str:
    r"""Return text with one kind of line end and of space, and without a Markdown code fence.

    >>> plain_spaces("```yaml\r\nlife:\u00a015\u202f000\r\n```")
    '\nlife: 15 000\n'
    """
    text = _LINE_END.sub("\n", text.removesuffix(_END_OF_FILE))
    text = _OTHER_SPACE.sub(" ", _INVISIBLE.sub("", text))
    text = _SLASHED_COMMENT.sub("", _CODE_FENCE.sub("", text))
    return _BULLET.sub(r"\1-", _SPACED_RATIO.sub(r"\1:", text))


def without_tabs(text: str, width: int) -> str:
    r"""Return text as it looks with tabs of this width.

    >>> without_tabs("\t- a:\t1", 4)
    '    - a: 1'
    """
    if "\t" not in text:
        return text
    return _INDENTATION.sub(lambda found: found[0].expandtabs(width), text).replace("\t", " ")
