"""The result of rendering the templates, from which both the HTML file and the PDF are made."""

import base64
import html
import re
import string
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Future
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import get_args

from calcreport.common.glyphs import MissingGlyphError, require_glyphs
from calcreport.render.drawing import Drawing
from calcreport.render.fonts import FontName, font
from calcreport.render.svg import to_svg

_TEXT_FONTS: tuple[FontName, ...] = ("mincho", "gothic", "roman", "italic")
_TOO_WIDE_IN_JAPANESE_FONTS = set("§“”‘’")
_FONTS_GO_HERE = "/* fonts */"
_GENERATED = string.digits + string.punctuation + " "  # page numbers and other content that CSS makes


@cache
def text_font(character: str, families: tuple[str, ...]) -> FontName:
    """Return the first font in a style's `families` that has a character. Raise MissingGlyphError if none has."""
    for name in (name for family in families for name in _TEXT_FONTS if family == f"calcreport-{name}"):
        if character not in _left_out_of(name) and font(name).index(character):
            return name
    raise MissingGlyphError(character)


def _left_out_of(name: FontName) -> set[str]:
    """Return the characters that are not taken from this font, because they are too wide in a Japanese one."""
    return _TOO_WIDE_IN_JAPANESE_FONTS if name in ("mincho", "gothic") else set()


@dataclass
class Page:
    """A rendered document.

    Equations and figures are empty boxes in `markup`, and are drawn in afterwards. Making one raises MissingGlyphError
    if our fonts lack any of its characters.
    """

    markup: str
    equations: Mapping[str, Drawing] = field(default_factory=dict)
    figures: Future[dict[str, Drawing]] | None = None
    anchor_of: Callable[[str], str | None] = lambda value_id: None
    is_as_shipped: bool = True  # False if the project has templates of its own

    def __post_init__(self) -> None:
        self._characters = set(html.unescape(self.markup) + _GENERATED)
        require_glyphs(self._characters)

    @cached_property
    def drawings(self) -> dict[str, Drawing]:
        """The equations and figures, by the id of their box. Reading this waits until the figures are plotted."""
        return {**self.equations, **(self.figures.result() if self.figures else {})}

    def text_fonts(self) -> dict[FontName, bytes]:
        """Return each font for running text as a font file, with only the characters that the page uses."""
        return {name: font(name).subset(self._text_in(name)) for name in _TEXT_FONTS}

    def _text_in(self, name: FontName) -> set[str]:
        """Return the characters of the markup that may be set in this font. A font only for drawings has none."""
        return self._characters - _left_out_of(name) if name in _TEXT_FONTS else set()

    def with_fonts(self, urls: Iterable[tuple[FontName, str]]) -> str:
        """Return the markup with a `@font-face` rule for each font and its URL."""
        faces = "".join(f"@font-face{{font-family:calcreport-{name};src:url({url})}}\n" for name, url in urls)
        if _FONTS_GO_HERE not in self.markup:  # a project's template may make the whole page
            return f"{self.markup}<style>{faces}</style>"
        return self.markup.replace(_FONTS_GO_HERE, faces, 1)

    def to_html(self) -> bytes:
        """Return the page as one HTML file, with its fonts and drawings inside it."""
        urls = []
        for name in get_args(FontName):
            drawn = "".join(drawing.text_in(name) for drawing in self.drawings.values())
            if characters := set(drawn) | self._text_in(name):
                urls.append((name, "data:font/otf;base64," + base64.b64encode(font(name).subset(characters)).decode()))

        def filled(box: re.Match[str]) -> str:
            return box[0] + to_svg(self.drawings[box[1]], self.anchor_of) if box[1] in self.drawings else box[0]

        return re.sub(r'<div class="drawing" id="([\w-]+)"[^>]*>', filled, self.with_fonts(urls)).encode()
