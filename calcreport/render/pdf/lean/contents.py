"""Paints the page numbers of the contents. WeasyPrint would lay the contents out three times to get them."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from calcreport.render.drawing import POINTS_PER_PIXEL, Glyphs
from calcreport.render.fonts import font

STYLE = "nav > a { padding-right: 2.5em } nav > a::after { content: none !important }"


def leaders_and_numbers(page: Any, page_of: Mapping[str, int]) -> Iterator[Glyphs]:
    """Yield the dots and the page number of each entry on a page. `page_of` has the page number of each anchor."""
    for _, anchor, _, box in page.links:
        if box.element_tag == "a" and "block" in box.style["display"]:
            yield from _line_end(box, str(page_of[anchor]), page.height)


def _line_end(entry: Any, number: str, page_height: float) -> Iterator[Glyphs]:
    """Yield the dots and the right-aligned page number that end one entry in the table of contents."""
    line, size = entry.children[-1], entry.style["font_size"]
    dot, space, digits = (size * font("mincho").kerned(each)[0] for each in (".", " ", number))
    right = entry.border_box_x() + entry.border_width()
    # Dots are counted from the right, so they stand in columns.
    skipped = math.ceil((digits + space) / dot)
    count = max(0, int((right - line.position_x - line.width - space) // dot - skipped))
    y = (page_height - line.position_y - line.baseline) * POINTS_PER_PIXEL
    for x, text in (right - (count + skipped) * dot, "." * count), (right - digits, number):
        yield Glyphs(x * POINTS_PER_PIXEL, y, text, "mincho", size * POINTS_PER_PIXEL)
