"""The normalising of typed characters, such as those of a Japanese keyboard, to their plain forms."""

import re
import unicodedata

from calcreport.maths.numbers import from_superscript

_MINUS_SIGNS = "−‐‑‒–—―⁃˗─━➖"
_DEGREE_SIGNS = str.maketrans(dict.fromkeys("º˚ᵒ∘◦", "°") | {"´": "′"})
_PLAIN = str.maketrans(
    dict.fromkeys(_MINUS_SIGNS, "-") | dict.fromkeys("∙•", "·") | dict.fromkeys("\u200b\u2060\ufeff\u00ad") | {"∕": "/"}
)
# These have a meaning of their own elsewhere: a kana's mark, an exponent, a full stop and a comma.
_BESIDE_DIGITS = {
    re.compile(r"(?<=\d) ?[゜ﾟ]|(?<=\d) ?⁰(?= ?[CＣ])|(?<![ぁ-ヿｦ-ﾝ])[゜ﾟ](?=[CＣ])"): "°",
    re.compile(r"(?<=\d)[。｡](?=\d)"): ".",
    re.compile(r"(?<=\d)[、､](?=\d{3}(?!\d))"): ",",
}
_RAISED = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")


def fold(typed: str) -> str:
    """Return typed text in plain characters: no full-width forms or ligatures, and `^n` for a superscript."""
    if typed.isascii():
        return typed.strip()
    for look_alike, meant in _BESIDE_DIGITS.items():
        typed = look_alike.sub(meant, typed)
    # NFKC alone would read 10³ as 103, ① as 1 and 6º as 6o.
    typed = _RAISED.sub(lambda raised: "^" + from_superscript(raised[0]), typed.translate(_DEGREE_SIGNS))
    kept = re.split("([½¼¾⅐-⅟①-⓿₀-₉])", typed)
    plain = "".join(part if index % 2 else unicodedata.normalize("NFKC", part) for index, part in enumerate(kept))
    return plain.translate(_PLAIN).strip()
