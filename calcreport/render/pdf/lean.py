"""Less for WeasyPrint to work out, with the same pages. It is for the shipped templates alone."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

# What the shipped templates take from WeasyPrint's own style sheet. That also gives every element six pseudo-elements.
_DEFAULTS = """
@page {
  @top-right { text-align: right }
  @bottom-left { vertical-align: middle }
  @bottom-center { text-align: center; vertical-align: middle }
  @bottom-right { text-align: right; vertical-align: middle }
}
head { display: none }
html, body, div, p, h1, h2, h3, nav, section, figure, figcaption { display: block }
table { display: table; box-sizing: border-box; text-indent: 0 }
caption { display: table-caption }
colgroup { display: table-column-group }
col { display: table-column }
thead { display: table-header-group }
tbody { display: table-row-group }
tr { display: table-row }
td, th { display: table-cell; vertical-align: middle }
sup { vertical-align: super }
br::before { content: "\\A"; white-space: pre-line }
img { overflow: hidden }
h1 { bookmark-level: 1 }
h2 { bookmark-level: 2 }
h3 { bookmark-level: 3 }
h1, h2, h3 { bookmark-label: content(text) }
"""
_STYLED = re.compile(r'<(span|col|caption)(?: class="([^"]*)")? style="([-\w:. ]+)"')
_OF_A_STEP = re.compile(r'(<div class="step") id="(v-[^"]+)"')


@cache
def html_class(weasyprint: Any) -> Any:
    defaults = weasyprint.CSS(string=_DEFAULTS)
    return type("HTML", (weasyprint.HTML,), {"_ua_stylesheets": lambda self, forms=False: [defaults]})


def with_shared_styles(markup: str) -> tuple[str, str]:
    """With `style` attributes as classes, and the style sheet that it then needs.

    One style serves all the elements that match the same rules under the same parent. An attribute makes an element
    unlike any other, and with it everything inside.
    """
    names: dict[str, str] = {}

    def classed(tag: re.Match[str]) -> str:
        name = names.setdefault(tag[3], f"style-{len(names)}")
        return f'<{tag[1]} class="{tag[2] or ""} {name}"'

    markup = _STYLED.sub(classed, markup)
    return markup, "".join(f".{name}{{{style} !important}}" for style, name in names.items())


def without_idle_anchors(markup: str, linked_from_drawings: Iterable[str | None]) -> str:
    """An `id` too makes an element unlike any other, so a value's goes where nothing links to it."""
    linked = {*re.findall(r'href="#([^"]+)"', markup), *linked_from_drawings}
    return _OF_A_STEP.sub(lambda step: step[0] if step[2] in linked else step[1], markup)


def take_rules(box: Any) -> Iterator[tuple[float, float, float, float]]:
    """Takes the borders from the cells of a page that is laid out, and gives each as left, top, width and height.

    They are all solid and black. WeasyPrint would clip and fill each side apart, in a seventh of a long table's time.
    """
    if box.element_tag not in ("td", "th"):
        for child in getattr(box, "children", ()) if box.element_tag != "p" else ():
            yield from take_rules(child)
        return
    x, y, width, height = box.border_box_x(), box.border_box_y(), box.border_width(), box.border_height()
    sides = {
        "top": (x, y, width, box.border_top_width),
        "bottom": (x, y + height - box.border_bottom_width, width, box.border_bottom_width),
        "left": (x, y, box.border_left_width, height),
        "right": (x + width - box.border_right_width, y, box.border_right_width, height),
    }
    for side, rule in sides.items():
        if all(rule[2:]):
            setattr(box, f"border_{side}_width", 0)
            yield rule
