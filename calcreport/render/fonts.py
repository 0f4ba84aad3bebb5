"""The fonts of a report. All come with installed packages, so no system font is ever used."""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property, lru_cache
from itertools import groupby
from typing import NamedTuple

import uharfbuzz as hb

from calcreport.common.glyphs import FALLBACKS, MissingGlyphError, font_face
from calcreport.common.glyphs import FontName as FontName

Kerning = tuple[tuple[int, int], ...]  # each is (number of characters, thousandths of an em to move back after them)

_NO_SUBSTITUTIONS = dict.fromkeys(("calt", "ccmp", "clig", "liga", "locl", "rlig"), False)  # as in a subset


class GlyphMetrics(NamedTuple):
    """The measurements of a glyph, in em, from its origin on the baseline."""

    advance: float
    left: float
    right: float
    top: float
    bottom: float


class Font:
    """One font, with the measurements and outlines of its glyphs."""

    def __init__(self, face: hb.Face) -> None:
        self.face = face
        self._font = hb.Font(self.face)
        self._glyphs: dict[str, GlyphMetrics] = {}

    def index(self, character: str) -> int:
        """Return the number of a character's glyph, or 0 if the font lacks it."""
        return self._font.get_nominal_glyph(ord(character)) or 0

    def glyph(self, character: str) -> GlyphMetrics:
        """Return the measurements of a character's glyph."""
        if character not in self._glyphs:
            index = self.index(character)
            extents = self._font.get_glyph_extents(index)
            assert extents is not None
            left, top, width, height = extents
            measures = (self._font.get_glyph_h_advance(index), left, left + width, top, top + height)
            self._glyphs[character] = GlyphMetrics(*(measure / self.face.upem for measure in measures))
        return self._glyphs[character]

    @cached_property
    def middle(self) -> float:
        """The height of the middle of a line above its baseline, in em."""
        extents = self._font.get_font_extents("ltr")
        return float((extents.ascender + extents.descender) / 2 / self.face.upem)

    def kerned(self, text: str) -> tuple[float, Kerning]:
        """Return a text's width in em, and the kerning between its glyphs. No ligatures are formed."""
        buffer = hb.Buffer()
        buffer.add_str(text)
        buffer.guess_segment_properties()
        hb.shape(self._font, buffer, _NO_SUBSTITUTIONS)
        advances = [each.x_advance / self.face.upem for each in buffer.glyph_positions]
        closer = (self.glyph(character).advance - advance for character, advance in zip(text, advances, strict=True))
        return sum(advances), tuple((count, round(1000 * by)) for count, by in enumerate(closer, 1) if by)

    def outline(self, character: str) -> list[tuple[str, tuple[float, ...]]]:
        """Return the shape of a character's glyph, as the segments of a `Path`, in em."""
        segments: list[tuple[str, tuple[float, ...]]] = []

        def add(kind: str, *numbers: float) -> None:
            segments.append((kind, tuple(each / self.face.upem for each in numbers)))

        pen = hb.DrawFuncs()  # with no function for a quadratic, HarfBuzz gives the same curve as a cubic
        pen.set_move_to_func(lambda *numbers: add("m", *numbers[:-1]))
        pen.set_line_to_func(lambda *numbers: add("l", *numbers[:-1]))
        pen.set_cubic_to_func(lambda *numbers: add("c", *numbers[:-1]))
        pen.set_close_path_func(lambda _: add("h"))
        self._font.draw_glyph(self.index(character), pen)
        return segments

    def subset(self, characters: Iterable[str]) -> bytes:
        """Return a font file that has only these characters.

        It has one glyph for each, so that a PDF can map every glyph back to its character.
        """
        return _subset(self.face, frozenset(characters))


@lru_cache(maxsize=16)
def _subset(face: hb.Face, characters: frozenset[str]) -> bytes:
    """Return a font file with only these characters. It keeps the kerning, but has no ligatures or hinting."""
    request = hb.SubsetInput()
    request.unicode_set.update(set(map(ord, characters)))
    request.drop_table_tag_set.add(int.from_bytes(b"GSUB"))
    request.layout_feature_tag_set.clear()
    request.layout_feature_tag_set.add(int.from_bytes(b"kern"))
    # In these Noto fonts a CID is not the glyph's index, and PDF viewers disagree on which to take.
    flags = hb.SubsetFlags
    request.flags = flags.CFF_IDENTITY_CHARSET | flags.DESUBROUTINIZE | flags.NO_HINTING
    return bytes(hb.subset(face, request).blob.data)


@cache
def font(name: FontName) -> Font:
    """Return the font with this name. It is loaded once."""
    return Font(font_face(name))


@cache
def _font_with(character: str, preferred: FontName) -> FontName:
    """Return the first font that has the character, trying `preferred` first. Raise MissingGlyphError if none has."""
    for name in (preferred, *FALLBACKS):
        if font(name).index(character):
            return name
    raise MissingGlyphError(character)


def split_by_font(text: str, preferred: FontName) -> Iterator[tuple[FontName, str]]:
    """Yield a text in runs, each with a font that has its characters.

    The `preferred` font is tried first. A character that no font has raises MissingGlyphError.
    """
    for name, characters in groupby(text, lambda character: _font_with(character, preferred)):
        yield name, "".join(characters)
