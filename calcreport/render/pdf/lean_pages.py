"""The rest of the lean route: what is done to a page between its layout and its drawing."""

from collections.abc import Iterator
from typing import Any

from calcreport.render.pdf.lean import ANCHOR

Rectangle = tuple[float, float, float, float]  # left, top, width and height


def lighten(page: Any) -> list[Rectangle]:
    """Gives WeasyPrint's page its anchors back, and returns the tables' rules, which are then ours to paint."""
    rules: list[Rectangle] = []
    waiting = [page._page_box]
    while waiting:
        box = waiting.pop()
        if box.is_leader:
            _join_repeats(box)
        if box.element is not None and (anchor := box.element.get(ANCHOR)) and anchor not in page.anchors:
            x, y, width, height = box.hit_area()
            page.anchors[anchor] = x, y, x + width, y + height
        if box.element_tag in ("td", "th"):
            rules += _take_rules(box)
        waiting += reversed(getattr(box, "children", ()))
    return rules


def _join_repeats(leader: Any) -> None:
    """Each repeat of a leader's dots would be shaped and drawn apart."""
    if leader.children:
        leftmost = leader.children[-1]
        leftmost.pango_layout.text *= len(leader.children)
        leader.children = (leftmost,)


def _take_rules(cell: Any) -> Iterator[Rectangle]:
    """All are solid and black. WeasyPrint would clip and fill each side apart, in a seventh of a table's time."""
    x, y, width, height = cell.border_box_x(), cell.border_box_y(), cell.border_width(), cell.border_height()
    sides = {
        "top": (x, y, width, cell.border_top_width),
        "bottom": (x, y + height - cell.border_bottom_width, width, cell.border_bottom_width),
        "left": (x, y, cell.border_left_width, height),
        "right": (x + width - cell.border_right_width, y, cell.border_right_width, height),
    }
    for side, rule in sides.items():
        if all(rule[2:]):
            setattr(cell, f"border_{side}_width", 0)
            yield rule
