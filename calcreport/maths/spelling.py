"""Typed characters to their plain forms."""

import re
import unicodedata

from calcreport.maths.numbers import lowered

_PLAIN = str.maketrans({"−": "-", "‐": "-", "‑": "-", "–": "-", "∕": "/", "\u200b": None, "\ufeff": None})
_RAISED = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")


def fold(typed: str) -> str:
    """Full-width forms and ligatures become plain, and a superscript becomes `^n`."""
    if typed.isascii():
        return typed.strip()
    # NFKC alone would read 10³ as 103, ① as 1 and 6º as 6o.
    typed = _RAISED.sub(lambda raised: "^" + lowered(raised[0]), typed.replace("º", "°").replace("˚", "°"))
    kept = re.split("([½¼¾⅐-⅟①-⓿₀-₉])", typed)
    plain = "".join(part if index % 2 else unicodedata.normalize("NFKC", part) for index, part in enumerate(kept))
    return plain.translate(_PLAIN).strip()
