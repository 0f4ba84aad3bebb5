"""A table's cell whose lines are known to fit is laid out empty, and its text is painted in, as an equation is."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from calcreport.render.drawing import POINTS_PER_PIXEL, Glyphs
from calcreport.render.fonts import font
from calcreport.render.html.page import text_font
from calcreport.render.pdf.lean.glyphs import is_plain, set_text
from calcreport.render.pdf.trailing_spaces import as_seen

# As templates/report.css has them.
_UPRIGHT = ("calcreport-roman", "calcreport-mincho")
_ITALIC = ("calcreport-italic", *_UPRIGHT)
_SIZES = {"var": 1.1, "sub": 0.72, "sup": 0.72}
_RISES = {"sub": -0.22, "sup": 0.5}

_MOST_LINES = 8  # an empty cell cannot go on to the next page
_SHARE_TO_THE_LEFT = {"center": 0.5, "right": 1.0}  # of the room that a line leaves
_COLLAPSING = re.compile("^ | $|  ", re.MULTILINE)


class Stretch(NamedTuple):
    """Its size and rise are in the cell's ems. With no families, it has the cell's."""

    text: str = ""
    families: tuple[str, ...] = ()
    size: float = 1
    rise: float = 0
    link: str = ""
    padding: float = 0  # pixels after it


CellLines = list[list[Stretch]]


def empty_cells(root: Element) -> dict[Element, CellLines]:
    """Each keeps the height of its lines."""
    emptied = {}
    for cell in root.iterfind(".//tr/*"):
        if "fits" in cell.get("class", "").split() and (lines := _lines(cell)):
            emptied[cell] = lines
            cell.text, cell[:] = None, ()
            cell.set("style", f"box-sizing:content-box;height:{len(lines)}lh")
    return emptied


def _lines(cell: Element) -> CellLines | None:
    """None where the cell is better left to WeasyPrint."""
    stretches = list(_stretches(cell, Stretch()))
    text = "".join(each.text for each in stretches)
    if not text or _COLLAPSING.search(text) or not is_plain(text.replace("\n", "")):
        return None
    if any("outcome" in each.get("class", "") for each in cell.iter("span")):  # it may have a fill
        return None
    lines: CellLines = [[]]
    for stretch in stretches:
        first, *rest = (stretch._replace(text=each) for each in stretch.text.split("\n"))
        lines[-1].append(first)
        lines += ([each] for each in rest)
    return lines if len(lines) <= _MOST_LINES and not text.endswith("\n") else None


def _stretches(element: Element, style: Stretch) -> Iterator[Stretch]:
    if element.text:
        yield style._replace(text=as_seen(element.text))
    for child in element:
        is_italic, size = "variable" in child.get("class", ""), style.size * _SIZES.get(child.tag, 1)
        families = (_ITALIC if is_italic else _UPRIGHT) if "var" in (element.tag, child.tag) else style.families
        link = child.get("href", "").removeprefix("#") or style.link
        yield from _stretches(child, Stretch("", families, size, style.rise + size * _RISES.get(child.tag, 0), link))
        if padding := re.fullmatch(r"padding-right:([\d.]+)pt", child.get("style", "")):
            yield Stretch(padding=float(padding[1]) / POINTS_PER_PIXEL)
        if child.tail:
            yield style._replace(text=as_seen(child.tail))


def glyphs_in(cell: Any, lines: CellLines, page: Any) -> Iterator[Glyphs]:
    """`cell` is the box that WeasyPrint has placed. Its links are added to the page."""
    style = cell.style
    em, families, grey = style["font_size"], tuple(style["font_family"]), style["color"].coordinates[0]
    height = cell.computed_height / len(lines)
    for index, line in enumerate(lines):
        texts = [set_text(stretch.text, stretch.families or families) for stretch in line]
        widths = [text.width * stretch.size * em + stretch.padding for stretch, text in zip(line, texts, strict=True)]
        indent = 0 if index else style["text_indent"].value
        spare = max(0, cell.width - indent - sum(widths))
        x = cell.content_box_x() + indent + spare * _SHARE_TO_THE_LEFT.get(style["text_align_all"], 0)
        top = cell.content_box_y() + index * height
        baseline = page.height - top - height / 2 - em * font(text_font(" ", families)).middle
        for stretch, text, width in zip(line, texts, widths, strict=True):
            yield from text.at(x, baseline + stretch.rise * em, stretch.size * em, grey)
            if stretch.link:
                page.links.append(("internal", stretch.link, (x, top, x + width, top + height), cell))
            x += width
