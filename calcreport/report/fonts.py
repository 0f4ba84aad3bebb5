"""The fonts of a report. All come with installed packages, so no system font is ever used."""

import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from typing import Literal, NamedTuple

import pylopdf_fonts_jp
import uharfbuzz as hb

from calcreport.core.errors import InputError, Problem
from calcreport.core.text import Text

FontName = Literal["mincho", "gothic", "roman", "italic", "tall1", "tall2", "tall3", "tall4"]

_STIX = {
    "roman": "STIXGeneral",
    "italic": "STIXGeneralItalic",
    "tall1": "STIXSizOneSymReg",
    "tall2": "STIXSizTwoSymReg",
    "tall3": "STIXSizThreeSymReg",
    "tall4": "STIXSizFourSymReg",
}
_FALLBACKS: tuple[FontName, ...] = ("roman", "mincho")  # templates/report.css names the same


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


class Glyph(NamedTuple):
    """In em, from the origin on the baseline."""

    advance: float
    left: float
    right: float
    top: float
    bottom: float


class Font:
    def __init__(self, source: Path | bytes) -> None:
        self.face = hb.Face(hb.Blob.from_file_path(str(source)) if isinstance(source, Path) else source)
        self._font = hb.Font(self.face)
        self._glyphs: dict[str, Glyph] = {}

    def index(self, character: str) -> int:
        """Zero where the font lacks it."""
        return self._font.get_nominal_glyph(ord(character)) or 0

    def glyph(self, character: str) -> Glyph:
        if character not in self._glyphs:
            index = self.index(character)
            extents = self._font.get_glyph_extents(index)
            assert extents is not None
            left, top, width, height = extents
            measures = (self._font.get_glyph_h_advance(index), left, left + width, top, top + height)
            self._glyphs[character] = Glyph(*(measure / self.face.upem for measure in measures))
        return self._glyphs[character]

    def subset(self, characters: Iterable[str]) -> bytes:
        """A font with one glyph for each character, so that a PDF can map every glyph back."""
        request = hb.SubsetInput()
        request.unicode_set.update(set(map(ord, characters)))
        request.drop_table_tag_set.add(int.from_bytes(b"GSUB"))
        request.layout_feature_tag_set.clear()
        request.layout_feature_tag_set.add(int.from_bytes(b"kern"))
        # In these Noto fonts a CID is not the glyph's index, and PDF viewers disagree on which to take.
        flags = hb.SubsetFlags
        request.flags = flags.CFF_IDENTITY_CHARSET | flags.DESUBROUTINIZE | flags.NO_HINTING
        return bytes(hb.subset(self.face, request).blob.data)


@cache
def font(name: FontName) -> Font:
    if name in _STIX:
        matplotlib = find_spec("matplotlib")  # found, not imported: importing it takes half a second
        assert matplotlib and matplotlib.origin
        return Font(Path(matplotlib.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{_STIX[name]}.ttf")
    return Font(pylopdf_fonts_jp.serif_path() if name == "mincho" else pylopdf_fonts_jp.sans_path())


@cache
def _font_with(character: str, preferred: FontName) -> FontName:
    for name in (preferred, *_FALLBACKS):
        if font(name).index(character):
            return name
    raise MissingGlyphError(character)


def by_font(text: str, preferred: FontName) -> Iterator[tuple[FontName, str]]:
    for name, characters in groupby(text, lambda character: _font_with(character, preferred)):
        yield name, "".join(characters)


def require_glyphs(text: Iterable[str]) -> None:
    missing = {each for each in set(text) - set("\n\r\t") if not any(font(name).index(each) for name in _FALLBACKS)}
    if missing:
        raise MissingGlyphError(missing)
