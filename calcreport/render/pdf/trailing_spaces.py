"""Works round a fault in WeasyPrint's line breaking.

If only the last space of a text overflows its line, WeasyPrint ends that line after its first word. So a space before a
symbol or a link is followed by a character of no width, and is no longer the last.
"""

import re

_NO_WIDTH = {" ": "\u200b", "\u00a0": "\u2060"}  # one that lets a line break, and one that does not
_LAST_SPACE = re.compile(r"(?<=[^\s>])[ \u00a0](?=<(?:var|a|span)\b)")


def mark_trailing_spaces(markup: str) -> str:
    """Add a character of no width after each space that comes just before a symbol, a hyperlink or a span."""
    return _LAST_SPACE.sub(lambda space: space[0] + _NO_WIDTH[space[0]], markup)


def without_space_marks(text: str) -> str:
    """Return a text without the characters that `mark_trailing_spaces` added to its end."""
    return text.rstrip("".join(_NO_WIDTH.values()))
