"""Where only the last space of a text overflows its line, WeasyPrint ends that line after its first word.

So no text that leads up to a symbol or a link ends in a space. A character of no width follows it.
"""

import re

_NO_WIDTH = {" ": "\u200b", "\u00a0": "\u2060"}  # one that lets a line break, and one that does not
_LAST_SPACE = re.compile(r"(?<=[^\s>])[ \u00a0](?=<(?:var|a|span)\b)")


def with_spaces_closed(markup: str) -> str:
    return _LAST_SPACE.sub(lambda space: space[0] + _NO_WIDTH[space[0]], markup)


def as_seen(text: str) -> str:
    return text.rstrip("".join(_NO_WIDTH.values()))
