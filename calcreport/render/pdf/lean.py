"""Less for WeasyPrint to work out, with the same pages. Together these save a tenth of a layout's time."""

import re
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
[id] { -weasy-anchor: attr(id) }
[lang] { -weasy-lang: attr(lang) }
a[href] { -weasy-link: attr(href) }
head { display: none }
html, body, div, p, h1, h2, h3, nav, section, figure, figcaption { display: block; unicode-bidi: isolate }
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


@cache
def html_class(weasyprint: Any) -> Any:
    """For the shipped templates alone, as a project's may use any element."""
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
