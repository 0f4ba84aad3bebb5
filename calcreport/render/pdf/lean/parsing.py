"""Prepares the shipped templates' markup so that WeasyPrint has less to parse and style.

One computed style serves all the elements that match the same rules under the same parent. An `id` or a `style`
attribute would make an element, and everything inside it, unlike any other. So both are replaced.
"""

import re
from functools import cache, lru_cache
from typing import Any
from xml.etree import ElementTree

from calcreport.render.pdf.lean import contents
from calcreport.render.pdf.lean.cells import CellLines, empty_cells

ANCHOR = "data-anchor"  # in the place of `id`

# The rules that we need from WeasyPrint's own style sheet. The whole sheet gives every element six pseudo-elements.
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
_FONT = re.compile(r"@font-face{.*?}")
_VOID = re.compile(r"<((?:meta|col|img|br)\b[^>]*)>")


def parse_page(
    weasyprint: Any, markup: str, fetcher: Any
) -> tuple[Any, list[Any], dict[ElementTree.Element, CellLines]]:
    """Return WeasyPrint's `HTML` object, the style sheets to lay it out with, and the text of the emptied cells.

    The shipped templates close every element that can be closed, so they are read as XML, which is far quicker.
    """
    root = ElementTree.fromstring(_VOID.sub(r"<\1/>", markup))
    cells = empty_cells(root)
    _merge_paddings(root)
    _set_anchors_aside(root)
    sheets = _take_style_sheet(root) + contents.STYLE, _styles_as_classes(root)
    html = _html_class(weasyprint)(string="", url_fetcher=fetcher)
    html.etree_element, html.wrapper_element = root, html.wrapper_element.from_html_root(root)
    # It would search the whole page for style sheets and metadata, which are all in the head.
    html.wrapper_element.query_all = next(html.wrapper_element.iter_children()).query_all
    return html, [_parsed(weasyprint, each) for each in sheets], cells


@cache
def _html_class(weasyprint: Any) -> Any:
    """Return a subclass of WeasyPrint's `HTML` that has our default style sheet in place of WeasyPrint's own."""
    defaults = [_parsed(weasyprint, _DEFAULTS)]
    return type("HTML", (weasyprint.HTML,), {"_ua_stylesheets": lambda self, forms=False: defaults})


@lru_cache(maxsize=8)
def _parsed(weasyprint: Any, style_sheet: str) -> Any:
    """Parse a style sheet. It is cached by its whole text, so the cache cannot be out of date."""
    return weasyprint.CSS(string=style_sheet)


def _take_style_sheet(root: ElementTree.Element) -> str:
    """Remove the page's style sheet and return it. The font rules stay, because they differ for each report."""
    (element,) = root.iterfind("head/style")
    whole = element.text or ""
    element.text = "".join(_FONT.findall(whole))
    return _FONT.sub("", whole)


def _merge_paddings(root: ElementTree.Element) -> None:
    """Merge each span that only pads a symbol into that symbol, which saves a box."""
    for span in root.iterfind(".//span[@style][var]"):
        if len(span) == 1 and not (span.text or span[0].tail or span.get("class")):
            symbol = span[0]
            span.tag, span.text, span[:] = symbol.tag, symbol.text, list(symbol)
            span.attrib |= symbol.attrib


def _set_anchors_aside(root: ElementTree.Element) -> None:
    """Move each `id` to the attribute `ANCHOR`. `take_drawings` finds them again on the pages."""
    for element in root.iterfind(".//*[@id]"):
        element.set(ANCHOR, element.attrib.pop("id"))


def _styles_as_classes(root: ElementTree.Element) -> str:
    """Replace each `style` attribute in the tree with a class, and return the CSS that defines those classes."""
    names: dict[str, str] = {}
    for element in root.iterfind(".//*[@style]"):
        name = names.setdefault(element.attrib.pop("style"), f"style-{len(names)}")
        element.set("class", f"{element.get('class', '')} {name}")
    return "".join(f".{name}{{{style.replace(';', ' !important;')} !important}}" for style, name in names.items())
