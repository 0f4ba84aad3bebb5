"""Lengths in fractions of an inch, such as 3/4 in and 1 1/2 in."""

import re
import unicodedata
from decimal import Decimal

_FRACTION = re.compile(
    r"(?<![\w.,/])(?:(?P<whole>[0-9]{1,3})(?:(?P<joint>[ -])|(?=[½¼¾⅛-⅞])))?"
    r"(?P<fraction>[0-9]{1,2}[/⁄](?:2|4|8|16|32|64)|[½¼¾⅛-⅞])(?= ?(?:in|inch)(?![\w'(]|\^|\*\*))"
)


def with_decimal_inches(plain: str) -> str:
    """Rewrite each fraction of an inch as a decimal: `1 1/2 in` becomes `1.5 in`.

    Only halves, quarters and so on are such fractions, so `1/12 in` is left as it is. So is `L/3/4 in`.
    """

    def as_decimal(found: re.Match[str]) -> str:
        above, below = map(int, re.split("[/⁄]", unicodedata.normalize("NFKC", found["fraction"])))
        is_exponent = plain[: found.start()].rstrip(" -").endswith("**")
        if is_exponent or above >= below or above % 2 == 0:
            return found[0]
        return str(int(found["whole"] or 0) + Decimal(above) / below)

    return _FRACTION.sub(as_decimal, plain)


def hyphenated_inches(plain: str) -> tuple[str, str] | None:
    """Return the whole number and the fraction of the first length like `1-1/2 in`, or None if there is no such length.

    The hyphen in such a length could also be a minus sign.
    """
    hyphenated = (each for each in _FRACTION.finditer(plain) if each["joint"] == "-")
    return next(((each["whole"], each["fraction"]) for each in hyphenated), None)
