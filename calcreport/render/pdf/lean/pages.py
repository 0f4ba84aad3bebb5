"""Turns each laid-out page into a drawing, which is far quicker to paint than WeasyPrint's own boxes.

The shipped templates have only text, grey fills, solid black rules and images. The images stay with WeasyPrint.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from calcreport.render.drawing import POINTS_PER_PIXEL, Drawing, Item, Path, Rule
from calcreport.render.pdf.lean.cells import CellLines, cell_glyphs
from calcreport.render.pdf.lean.contents import leaders_and_numbers
from calcreport.render.pdf.lean.glyphs import text_box_glyphs
from calcreport.render.pdf.lean.parsing import ANCHOR


def take_drawings(pages: Sequence[Any], cells: Mapping[Any, CellLines]) -> list[Drawing]:
    """Return a drawing of each of WeasyPrint's pages, and remove from the pages the boxes that are drawn.

    The pages also get back their anchors. `cells` has the lines of the cells that were emptied.
    """
    drawings = [_take_drawing(page, cells) for page in pages]
    page_of = {anchor: number for number, page in reversed(list(enumerate(pages, 1))) for anchor in page.anchors}
    return [
        replace(drawing, items=(*drawing.items, *leaders_and_numbers(page, page_of)))
        for page, drawing in zip(pages, drawings, strict=True)
    ]


def _take_drawing(page: Any, cells: Mapping[Any, CellLines]) -> Drawing:
    """Return a drawing of one page's backgrounds, borders and characters, and remove their boxes from the page.

    Images, and characters that WeasyPrint must draw, stay. The page also gets its anchors and its cells' hyperlinks.
    """
    fills: list[Item] = []
    rules: list[Item] = []
    text: list[Item] = []

    def is_kept(box: Any) -> bool:
        if box.element is not None and (anchor := box.element.get(ANCHOR)) and anchor not in page.anchors:
            x, y, width, height = box.hit_area()
            page.anchors[anchor] = x, y, x + width, y + height
        if box.style["visibility"] != "visible":
            return False
        if hasattr(box, "pango_layout"):
            glyphs = text_box_glyphs(box, page.height) if box.text.strip() else []
            text.extend(glyphs or ())
            return glyphs is None
        if box.background:
            fills.append(_fill(box, page.height))
        if box.border_top_width or box.border_bottom_width or box.border_left_width or box.border_right_width:
            rules.extend(_rules(box, page.height))
        if box.element in cells:
            text.extend(cell_glyphs(box, cells[box.element], page))
        if box.element_tag == "img":
            return True
        if kept := [each for each in box.children if is_kept(each)]:
            box.children = kept
        return bool(kept)

    page._page_box.children = [each for each in page._page_box.children if is_kept(each)]
    return Drawing(page.width * POINTS_PER_PIXEL, page.height * POINTS_PER_PIXEL, (*fills, *rules, *text))


def _frame(box: Any, page_height: float) -> Rule:
    """Return the rectangle of a box with its borders, in points from the bottom left of the page."""
    height = box.border_height()
    in_pixels = box.border_box_x(), page_height - box.border_box_y() - height, box.border_width(), height
    return Rule(*(each * POINTS_PER_PIXEL for each in in_pixels))


def _fill(box: Any, page_height: float) -> Path:
    """Return a box's background as a filled grey rectangle."""
    x, y, width, height = _frame(box, page_height)
    corners = ("m", (x, y)), ("l", (x + width, y)), ("l", (x + width, y + height)), ("l", (x, y + height))
    return Path(corners, None, box.background.color.coordinates[0], 0)


def _rules(box: Any, page_height: float) -> Iterator[Rule]:
    """Yield a black rectangle for each border that a box has."""
    x, y, width, height = _frame(box, page_height)
    top, bottom = box.border_top_width * POINTS_PER_PIXEL, box.border_bottom_width * POINTS_PER_PIXEL
    left, right = box.border_left_width * POINTS_PER_PIXEL, box.border_right_width * POINTS_PER_PIXEL
    if top:
        yield Rule(x, y + height - top, width, top)
    if bottom:
        yield Rule(x, y, width, bottom)
    if left:
        yield Rule(x, y, left, height)
    if right:
        yield Rule(x + width - right, y, right, height)
