"""Tests of what a cell holds, from its text alone."""

import re

from calcreport.maths.spelling import fold

DITTO_MARKS = frozenset(("〃", "同上", "″", "”", "“", '"', "''", "′′", "々", "仝", "do.", "Do.", "ditto", "Ditto"))

_MISSING = re.compile(
    r"欠測|欠|欠損|不明|未測定?|未計測|[測計][定測]不[能可]|(?:データ|記録)?(?:なし|無し)|#?n[/.]?a\.?|nan|null|none|nil"
    r"|n\.?d\.?|no data|missing|unknown|[×x?*/…]+",
    re.IGNORECASE,
)
_FIGURE = re.compile(r"(?!\d[).）．]\s*[^\d\s]{2}\D{4})[-+−－▲△約]?\s*\.?\d")  # but not a numbered note
_BARE_NUMBER = re.compile(r"[-+−－▲△]?[\d.,．， ]*\d\.?(?:[eE][-+]?\d+)?")
# A mark that refers to a note, before or after a name or a number.
_NOTE_MARK = re.compile(r"^[※*＊†‡]|(?:[※*＊†‡]+|[(（]?注) ?\d?[)）]?$|[⁰¹²³⁴-⁹₀-₉ªºʰ-ʸᴬ-ᶿ①-⑳]+[⁾)]?$|[\^_]\(.*\)$")


def is_blank(cell: str) -> bool:
    """Tell whether a cell is empty or holds only dashes."""
    return not cell.strip("-–—－ー―−‐")


def is_missing(cell: str) -> bool:
    """Tell whether a cell is blank or has a word for a missing value, such as 欠測 or N/A."""
    return is_blank(cell) or bool(_MISSING.fullmatch(fold(cell)))


def is_numeric(cell: str) -> bool:
    """Tell whether a cell begins as a number or a date does."""
    return bool(_FIGURE.match(cell))


def has_note_mark(cell: str) -> bool:
    """Tell whether a cell begins or ends with a mark such as ※, * or ¹."""
    return bool(_NOTE_MARK.search(cell[-300:]))


def is_bare_number(cell: str) -> bool:
    """Tell whether a cell holds a number and nothing else, not even a unit."""
    return bool(_BARE_NUMBER.fullmatch(cell))
