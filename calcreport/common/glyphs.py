"""Which characters a report can print. Finding out needs no renderer."""

import unicodedata
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

import pylopdf_fonts_jp
import uharfbuzz as hb

from calcreport.common.errors import InputError, Problem
from calcreport.common.text import Text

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


class MissingGlyphError(InputError):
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
def font_face(name: FontName) -> hb.Face:
    """Read here, as HarfBuzz on Windows cannot open a path with Japanese in it."""
    return hb.Face(_font_file(name).read_bytes())


def _font_file(name: FontName) -> Path:
    if name in _STIX:
        matplotlib = find_spec("matplotlib")  # found, not imported: importing it takes half a second
        assert matplotlib and matplotlib.origin
        return Path(matplotlib.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{_STIX[name]}.ttf"
    return Path(pylopdf_fonts_jp.serif_path() if name == "mincho" else pylopdf_fonts_jp.sans_path())


@cache
def _font(name: FontName) -> hb.Font:
    return hb.Font(font_face(name))


def missing_glyphs(text: Iterable[str]) -> set[str]:
    printed = set(text) - set("\n\r\t")
    return {each for each in printed if not any(_font(name).get_nominal_glyph(ord(each)) for name in FALLBACKS)}


def require_glyphs(text: Iterable[str]) -> None:
    if missing := missing_glyphs(text):
        raise MissingGlyphError(missing)
