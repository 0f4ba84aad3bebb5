"""The fonts, fills, borders and number formats of a workbook, and the runs of its rich text."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from xml.etree.ElementTree import Element

from openpyxl.styles.colors import COLOR_INDEX
from openpyxl.styles.numbers import BUILTIN_FORMATS

from calcreport.inputs.tables.cells import is_bare_number
from calcreport.inputs.tables.looks import BLACK, PLAIN, WHITE, Colour, Look, is_grey, is_lost_in, is_red

STYLE_LISTS = ("numFmts", "fonts", "fills", "borders", "cellXfs", "dxfs", "indexedColors")

_JAPANESE_DATES = dict.fromkeys((*range(27, 37), *range(50, 59)), "yyyy/m/d")  # built into Japanese Excel
_SMALLEST_LEGIBLE = 3  # points
_RAISED = str.maketrans("0123456789-−－０１２３４５６７８９)）", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹))", "+")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


@dataclass(frozen=True)
class Font:
    """The features of a font that can cancel or qualify its text."""

    is_struck: bool = False
    is_tiny: bool = False
    ink: Colour | None = None
    position: str = ""  # superscript or subscript

    def changed_by(self, change: "Font") -> "Font":
        """Return this font with the changes that a conditional format makes."""
        return replace(self, is_struck=self.is_struck or change.is_struck, ink=change.ink or self.ink)


@dataclass(frozen=True)
class CellStyle:
    """A cell's own style, or what a conditional format changes in it."""

    font: Font = Font()
    fill: Colour | None = None
    is_crossed: bool = False
    number_format: str = ""

    @cached_property
    def look(self) -> Look:
        """The look of a cell that has this style, whatever the cell holds."""
        ink = self.font.ink or BLACK
        is_on_dark = self.fill is not None and max(self.fill) < 0x70
        look = Look(
            is_struck=self.font.is_struck or self.is_crossed,
            is_crossed_only=self.is_crossed and not self.font.is_struck,
            is_invisible=self.font.is_tiny or is_lost_in(ink, self.fill or WHITE),
            is_grey_or_red=is_red(ink) or (is_grey(ink) and not is_on_dark),
            fill=self.fill,
        )
        return PLAIN if look == PLAIN else look

    def changed_by(self, change: "CellStyle") -> "CellStyle":
        """Return this style with the changes that a conditional format makes."""
        font = self.font.changed_by(change.font)
        return CellStyle(font, change.fill or self.fill, self.is_crossed, change.number_format or self.number_format)


Runs = tuple[tuple[str, Font | None], ...]  # the pieces of rich text. None stands for the cell's own font


class Styles:
    """The styles of a workbook's cells and of its conditional formats."""

    def __init__(self, theme: Iterable[Element], lists: Iterable[Element]) -> None:
        scheme = [_rgb(each[0].get("lastClr", each[0].get("val", ""))) for part in theme for each in part]
        scheme = scheme or [BLACK, WHITE]
        self._theme = [*scheme[1::-1], *scheme[3:1:-1], *scheme[4:]]  # styles count the light colours first
        listed: dict[str, list[Element]] = {name: [] for name in STYLE_LISTS}
        listed |= {each.tag.rpartition("}")[2]: list(each) for each in lists}
        own_palette = [each.get("rgb", "") for each in listed["indexedColors"]]
        self._palette = list(map(_rgb, own_palette or COLOR_INDEX))
        codes = dict(BUILTIN_FORMATS) | _JAPANESE_DATES | {0: ""}
        codes |= {int(each.attrib["numFmtId"]): each.get("formatCode", "") for each in listed["numFmts"]}
        fonts = dict(enumerate(map(self.font, listed["fonts"])))
        fills = dict(enumerate(map(self._fill, listed["fills"])))
        crossed = {index for index, each in enumerate(listed["borders"]) if _has_diagonal(each)}
        self.of_cells = {
            str(index): CellStyle(
                fonts.get(int(each.get("fontId", 0)), Font()),
                fills.get(int(each.get("fillId", 0))),
                int(each.get("borderId", 0)) in crossed,
                codes.get(int(each.get("numFmtId", 0)), ""),
            )
            for index, each in enumerate(listed["cellXfs"])
        }
        self.conditional = [self.conditional_style(each) for each in listed["dxfs"]]

    def font(self, font: Element | None) -> Font:
        """Read a cell's or a run's font."""
        parts = {each.tag.rpartition("}")[2]: each for each in (() if font is None else font)}
        values = {name: each.get("val", "1") for name, each in parts.items()}
        return Font(
            is_struck=values.get("strike") in ("1", "true"),
            is_tiny=0 < float(values.get("sz", 0)) < _SMALLEST_LEGIBLE,
            ink=self._colour(parts.get("color")),
            position=values.get("vertAlign", "").replace("baseline", ""),
        )

    def conditional_style(self, dxf: Element) -> CellStyle:
        """Read what a conditional format does to a cell."""
        fill = self._colour(dxf.find(".//{*}bgColor")) or self._colour(dxf.find(".//{*}fgColor"))
        code = next((each.get("formatCode", "") for each in dxf.findall("{*}numFmt")), "")
        return CellStyle(self.font(dxf.find("{*}font")), fill, number_format=code)

    def runs(self, string: Element) -> Runs:
        """Read a string, without the readings (furigana) that Excel keeps beside Japanese text."""
        runs: list[tuple[str, Font | None]] = []
        for each in string:
            if each.tag.endswith("}t"):
                runs.append((each.text or "", None))
            elif each.tag.endswith("}r"):
                font = each.find("{*}rPr")
                runs.append((each.findtext("{*}t", ""), None if font is None else self.font(font)))
        return tuple((re.sub("_x000[Dd]_", "", text).replace("_x005F_", "_"), font) for text, font in runs)

    def _fill(self, fill: Element) -> Colour | None:
        """Return the colour of a fill, or None for no fill or a solid white one. Hatching counts as grey."""
        if (pattern := fill.find("{*}patternFill")) is None:
            return self._colour(fill.find(".//{*}color"))  # a gradient
        kind = pattern.get("patternType", "none")
        if kind == "solid":
            colour = self._colour(pattern.find("{*}fgColor"))
            return None if colour == WHITE else colour
        return None if kind == "none" else (0xC0, 0xC0, 0xC0)  # hatching reads as grey

    def _colour(self, colour: Element | None) -> Colour | None:
        """Return the colour that an element gives by RGB, theme or palette, tinted, or None if it is unknown."""
        if colour is None:
            return None
        found = _rgb(colour.get("rgb", ""))
        for name, listed in (("theme", self._theme), ("indexed", self._palette)):
            if 0 <= (index := int(colour.get(name, -1))) < min(len(listed), 64):
                found = listed[index]
        if not found or not (tint := float(colour.get("tint", 0))):
            return found
        red, green, blue = (round(each + (255 - each if tint > 0 else each) * tint) for each in found)
        return red, green, blue


def join_runs(runs: Sequence[tuple[str, Font]]) -> str:
    """Join runs into plain text, in which a raised or lowered digit cannot pass for a part of a number."""
    text = ""
    for words, font in runs:
        if font.position == "superscript" and words.strip() and text.strip():
            words = _raised(words.strip()) + " " * words.endswith(" ")
        elif font.position == "superscript" and words.strip().isdigit() and len(runs) > 1:
            words = _raised(words.strip())
        elif font.position == "subscript" and words.strip() and is_bare_number(text.strip()):
            words = words.translate(_LOWERED) if words.isdigit() else f"_({words})"
        text += words
    return text.strip()


def _raised(words: str) -> str:
    """Write superscript text in plain characters: raised digits, a degree sign, a footnote mark, or ^ and the text."""
    if re.fullmatch(r"[-+−－]?\d*[)）]?", words):
        return words.translate(_RAISED)
    if words in ("o", "O", "°", "○"):
        return "°"
    if re.fullmatch(r"-?\d\.\d+", words):
        return f"^{words}"
    return words if re.match(r"[*＊※†‡注®™'′]", words) else f"^({words.strip('()')})"


def _has_diagonal(border: Element) -> bool:
    """Tell whether a border draws a diagonal line across its cell."""
    is_drawn = any(border.get(side) in ("1", "true") for side in ("diagonalUp", "diagonalDown"))
    return is_drawn and any(each.get("style", "none") != "none" for each in border.findall("{*}diagonal"))


def _rgb(digits: str) -> Colour | None:
    """Return the colour for hexadecimal RRGGBB or AARRGGBB digits, or None for any other string."""
    if not re.fullmatch(r"[0-9A-Fa-f]{6,8}", digits):
        return None
    red, green, blue = bytes.fromhex(digits[-6:])
    return red, green, blue
