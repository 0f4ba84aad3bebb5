"""Empties the table cells whose lines are known to fit, so that their text can be painted in without layout."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from calcreport.render.drawing import POINTS_PER_PIXEL, Glyphs
from calcreport.render.fonts import font
from calcreport.render.html.page import text_font
from calcreport.render.pdf.lean.glyphs import is_plain, shape_text
from calcreport.render.pdf.trailing_spaces import without_space_marks

# As templates/report.css has them.
_UPRIGHT = ("calcreport-roman", "calcreport-mincho")
_ITALIC = ("calcreport-italic", *_UPRIGHT)
_SIZES = {"var": 1.1, "sub": 0.72, "sup": 0.72}
_RISES = {"sub": -0.22, "sup": 0.5}

_MOST_LINES = 8  # an empty cell cannot go on to the next page
_SHARE_TO_THE_LEFT = {"center": 0.5, "right": 1.0}  # the share of a line's spare room that goes on its left
_COLLAPSING = re.compile("^ | $|  ", re.MULTILINE)


class Span(NamedTuple):
    """A piece of a cell's text in one style.

    Its `size` and `rise` are in the cell's em. If it has no font `families`, it takes those of the cell.
    """

    text: str = ""
    families: tuple[str, ...] = ()
    size: float = 1
    rise: float = 0
    link: str = ""
    padding: float = 0  # pixels after it


CellLines = list[list[Span]]


def empty_cells(root: Element) -> dict[Element, CellLines]:
    """Take the text out of each cell that fits, but keep the cell's height. Return the lines of each such cell."""
    emptied = {}
    for cell in root.iterfind(".//tr/*"):
        if "fits" in cell.get("class", "").split() and (lines := _lines(cell)):
            emptied[cell] = lines
            cell.text, cell[:] = None, ()
            cell.set("style", f"box-sizing:content-box;height:{len(lines)}lh")
    return emptied


def _lines(cell: Element) -> CellLines | None:
    """Return the lines of a cell, or None if the cell is better left to WeasyPrint."""
    spans = list(_spans(cell, Span()))
    text = "".join(each.text for each in spans)
    if not text or _COLLAPSING.search(text) or not is_plain(text.replace("\n", "")):
        return None
    if any("outcome" in each.get("class", "") for each in cell.iter("span")):  # it may have a fill
        return None
    if "“" in text:  # the marks come from a second font, which makes the row 0.7 pt higher
        return None
    lines: CellLines = [[]]
    for span in spans:
        first, *rest = (span._replace(text=each) for each in span.text.split("\n"))
        lines[-1].append(first)
        lines += ([each] for each in rest)
    return lines if len(lines) <= _MOST_LINES and not text.endswith("\n") else None


def _spans(element: Element, style: Span) -> Iterator[Span]:
    """Yield an element's content as spans, each with its font, size, rise and hyperlink. `style` is inherited."""
    if element.text:
        yield style._replace(text=without_space_marks(element.text))
    for child in element:
        is_italic, size = "variable" in child.get("class", ""), style.size * _SIZES.get(child.tag, 1)
        families = (_ITALIC if is_italic else _UPRIGHT) if "var" in (element.tag, child.tag) else style.families
        link = child.get("href", "").removeprefix("#") or style.link
        yield from _spans(child, Span("", families, size, style.rise + size * _RISES.get(child.tag, 0), link))
        if padding := re.fullmatch(r"padding-right:([\d.]+)pt", child.get("style", "")):
            yield Span(padding=float(padding[1]) / POINTS_PER_PIXEL)
        if child.tail:
            yield style._replace(text=without_space_marks(child.tail))


def cell_glyphs(cell: Any, lines: CellLines, page: Any) -> Iterator[Glyphs]:
    """Yield the glyphs of an emptied cell, and add its hyperlinks to `page`. `cell` is WeasyPrint's placed box."""
    style = cell.style
    em, families, grey = style["font_size"], tuple(style["font_family"]), style["color"].coordinates[0]
    height = cell.computed_height / len(lines)
    for index, line in enumerate(lines):
        texts = [shape_text(span.text, span.families or families) for span in line]
        widths = [text.width * span.size * em + span.padding for span, text in zip(line, texts, strict=True)]
        indent = 0 if index else style["text_indent"].value
        spare = max(0, cell.width - indent - sum(widths))
        x = cell.content_box_x() + indent + spare * _SHARE_TO_THE_LEFT.get(style["text_align_all"], 0)
        top = cell.content_box_y() + index * height
        baseline = page.height - top - height / 2 - em * font(text_font(" ", families)).middle
        for span, text, width in zip(line, texts, widths, strict=True):
            yield from text.at(x, baseline + span.rise * em, span.size * em, grey)
            if span.link:
                page.links.append(("internal", span.link, (x, top, x + width, top + height), cell))
            x += width
