"""The report's fonts, and the test for characters that they lack. No renderer is loaded."""

import unicodedata
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import pylopdf_fonts_jp

from calcreport.common.errors import InputError, Problem
from calcreport.common.text import Text

if TYPE_CHECKING:
    import uharfbuzz as hb

FontName = Literal["mincho", "gothic", "roman", "italic", "tall1", "tall2", "tall3", "tall4"]

_STIX = {
    "roman": "STIXGeneral",
    "italic": "STIXGeneralItalic",
    "tall1": "STIXSizOneSymReg",
    "tall2": "STIXSizTwoSymReg",
    "tall3": "STIXSizThreeSymReg",
    "tall4": "STIXSizFourSymReg",
}
FALLBACKS: tuple[FontName, ...] = ("roman", "mincho")  # templates/report.css names the same
_USUAL_SIGNS = frozenset("\u3000²³·≤≥～")  # beside JIS X 0208


class MissingGlyphError(InputError):
    """The refusal of characters that none of the report's fonts can print."""

    def __init__(self, characters: Iterable[str]) -> None:
        self.characters = sorted(characters)
        message = Text(
            "文字「{character}」（U+{code} {name}）は計算書のフォントにありません。別の文字にしてください。",
            "The character “{character}” (U+{code} {name}) is not in the report's fonts. Use another.",
        )
        super().__init__(
            *(
                Problem(message.format(character=each, code=f"{ord(each):04X}", name=unicodedata.name(each, "")))
                for each in self.characters
            )
        )


@cache
def font_face(name: FontName) -> "hb.Face":
    """Open one of the report's fonts.

    The file is mapped to save memory. But HarfBuzz on Windows cannot open a path with Japanese in it, so such a file is
    read here.
    """
    import uharfbuzz as hb

    path = _font_file(name)
    return hb.Face(hb.Blob.from_file_path(path) if str(path).isascii() else path.read_bytes())


def _font_file(name: FontName) -> Path:
    if name in _STIX:
        matplotlib = find_spec("matplotlib")  # found, not imported: importing it takes half a second
        assert matplotlib and matplotlib.origin
        return Path(matplotlib.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{_STIX[name]}.ttf"
    return Path(pylopdf_fonts_jp.serif_path() if name == "mincho" else pylopdf_fonts_jp.sans_path())


@cache
def _code_points_of(name: FontName) -> "hb.Set":
    """Return the Unicode code points for which one of the report's fonts has a glyph."""
    return font_face(name).unicodes


def is_common_character(character: str) -> bool:
    """Return whether the fonts are known to have the character, so that none of them has to be opened to find out."""
    return character in _USUAL_SIGNS or (character.isprintable() and bool(character.encode("shift_jis", "ignore")))


def missing_glyphs(text: Iterable[str]) -> set[str]:
    """Return the characters of the text that the report's fonts cannot print."""
    unusual = (each for each in set(text) - set("\n\r\t") if not is_common_character(each))
    return {each for each in unusual if not any(ord(each) in _code_points_of(name) for name in FALLBACKS)}


def require_glyphs(text: Iterable[str]) -> None:
    """Raise MissingGlyphError if the text has characters that the report's fonts cannot print."""
    if missing := missing_glyphs(text):
        raise MissingGlyphError(missing)
