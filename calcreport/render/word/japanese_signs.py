"""Marks signs such as ① and ℃ as Japanese. Word would otherwise set them in the Latin font."""

import re
import unicodedata
from collections.abc import Callable
from copy import deepcopy
from itertools import groupby

from docx.oxml.ns import qn

from calcreport.common.text import Language
from calcreport.render.word.elements import Xml

# ※, ℃, Roman numerals, circled numbers, shapes and stars. The Latin fonts lack most of them.
_OF_JAPANESE_FONTS = re.compile("[\u203b\u2103\u2160-\u217f\u2460-\u24ff\u25a0-\u26ff\u2776-\u277f]")
_SYMBOL_STYLES = ("Variable", "Upright")  # a symbol such as θ keeps the font of the other symbols


def hint_japanese_signs(root: Xml, language: Language) -> None:
    """Give the Japanese font to each sign under `root` that needs it (`w:hint`, ECMA-376 part 1, 17.3.2.26).

    In Japanese text these are all the signs of ambiguous East Asian width. In English text and in equations they are
    only those that belong to Japanese fonts.
    """
    for run in list(root.iter(qn("w:r"))):
        if not all((each.text or "").isascii() for each in run.iterchildren(qn("w:t"))):
            is_japanese = run.style not in _SYMBOL_STYLES and (language == "ja" or _is_mostly_japanese(run.text))
            _split_at_signs(run, _is_ambiguous if is_japanese else _is_of_japanese_fonts)
    for run in root.iter(qn("m:r")):
        if _is_of_japanese_fonts(run.findtext(qn("m:t"))):
            next(run.iter(qn("w:rFonts"))).set(qn("w:hint"), "eastAsia")


def _split_at_signs(run: Xml, is_sign: Callable[[str], bool]) -> None:
    """Give the signs in a run their own runs, because the hint would also change a minus or a thin space there."""
    if not any(map(is_sign, run.text)):
        return
    for are_signs, characters in groupby(run.text, is_sign):
        part = deepcopy(run)
        part.text = "".join(characters)
        if are_signs:
            part.get_or_add_rPr().get_or_add_rFonts().set(qn("w:hint"), "eastAsia")
        run.addprevious(part)
    run.getparent().remove(run)


def _is_of_japanese_fonts(characters: str) -> bool:
    """Return whether any of the characters is a sign that needs a Japanese font even among English words."""
    return bool(_OF_JAPANESE_FONTS.search(characters))


def _is_ambiguous(character: str) -> bool:
    """Return whether a character needs the hint in Japanese text.

    A letter such as é, or an accent, does not: its width is ambiguous too, but it belongs to its Latin word.
    """
    is_latin = unicodedata.name(character, "").startswith(("LATIN", "COMBINING"))
    return (unicodedata.east_asian_width(character) == "A" and not is_latin) or _is_of_japanese_fonts(character)


def _is_mostly_japanese(text: str) -> bool:
    """Return whether a string has more full-width characters than ASCII letters."""
    wide = sum(unicodedata.east_asian_width(each) in ("W", "F") for each in text)
    return wide > sum(each.isascii() and each.isalpha() for each in text)
