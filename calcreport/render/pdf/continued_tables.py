"""Shows "(continued)" over a table on each of its pages but the first.

CSS cannot tell a repeated heading row from the first one. So the words are laid out on every page, and then taken out
of the first, where the caption stands in their place.
"""

from collections.abc import Iterator
from typing import Any

STYLE = "tr.continued { display: table-row !important } .may-continue > caption { margin-bottom: -14pt !important }"


def clear_first_headings(document: Any) -> None:
    """Remove the "(continued)" row from the first page of each table in WeasyPrint's laid-out document."""
    begun = set()
    for page in document.pages:
        for row in _continued_rows(page._page_box):
            if row.element not in begun:
                begun.add(row.element)
                row.children = ()


def _continued_rows(box: Any) -> Iterator[Any]:
    """Yield the box of each "(continued)" row within one of WeasyPrint's boxes, at any depth."""
    if box.element_tag == "tr":
        if box.element.get("class") == "continued":
            yield box
    elif box.element_tag != "p":
        for child in getattr(box, "children", ()):
            yield from _continued_rows(child)
