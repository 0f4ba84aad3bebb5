"""Paints drawings into the boxes that the layout reserved for them."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, get_args

import pydyf

from calcreport.render.drawing import POINTS_PER_PIXEL, Drawing, Glyphs, Hotspot, Item, Path, Rule, short
from calcreport.render.fonts import FontName
from calcreport.render.pdf.embedded_fonts import EmbeddedFont
from calcreport.render.pdf.objects import add_object, object_at

_PRINTED = 4  # the annotation flag that PDF/A requires


def paint(
    document: Any,
    pdf: pydyf.PDF,
    drawings: Mapping[str, Drawing],
    anchor_of: Callable[[str], str | None],
    backgrounds: Sequence[Drawing],
) -> None:
    """Paint each drawing into its box in the PDF, with hyperlinks from its values to where they came from.

    `document` is the one that WeasyPrint laid out, and `drawings` are by the id of their box. `backgrounds` has one
    drawing for each page, which goes under everything else. The fonts that they use are embedded too.
    """
    fonts = {
        name: EmbeddedFont(name, text, pdf)
        for name in get_args(FontName)
        if (text := "".join(drawing.text_in(name) for drawing in (*drawings.values(), *backgrounds)))
    }
    anchors = {anchor for page in document.pages for anchor in page.anchors}
    for page, reference, background in zip(document.pages, pdf.page_references, backgrounds, strict=True):
        pdf_page = object_at(pdf, reference)
        page_fonts = object_at(pdf, object_at(pdf, pdf_page["Resources"])["Font"])
        page_fonts.update({name: embedded.reference for name, embedded in fonts.items()})
        operators = []
        for box_id, (left, top, right, _) in page.anchors.items():
            if not (drawing := drawings.get(box_id)):
                continue
            scale = (right - left) * POINTS_PER_PIXEL / drawing.width  # under 1 where a project narrows the page
            x, y = left * POINTS_PER_PIXEL, (page.height - top) * POINTS_PER_PIXEL - drawing.height * scale
            operators.append(f"q {_numbers(scale, 0, 0, scale, x, y)} cm 1 j")
            for item in drawing.items:
                operators += _operators(item, fonts)
                if isinstance(item, Hotspot) and (anchor := anchor_of(item.value_id)) in anchors:
                    pdf_page.setdefault("Annots", pydyf.Array()).append(
                        add_object(pdf, _link(item, x, y, scale, anchor))
                    )
            operators.append("Q")
        content = object_at(pdf, pdf_page["Contents"])
        under = "\n".join(each for item in background.items for each in _operators(item, fonts))
        content.stream = ["q", under, "Q", "q", *content.stream, "Q", "\n".join(operators)]


def _numbers(*numbers: float) -> str:
    """Return the numbers as PDF operands, with spaces between them."""
    return " ".join(map(short, numbers))


@cache
def _grey(grey: float) -> str:
    """Return a grey as the three operands of an RGB colour."""
    return _numbers(grey, grey, grey)


@lru_cache(maxsize=1024)
def _text_opening(name: FontName, size: float, stretch: float, angle: float, grey: float) -> str:
    """Return the operators that start a run of text, up to its position."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return f"{_grey(grey)} rg BT /{name} {short(size)} Tf {_numbers(cos, sin, -sin * stretch, cos * stretch)}"


def _operators(item: Item, fonts: Mapping[FontName, EmbeddedFont]) -> Iterator[str]:
    """Yield the PDF operators that paint one item of a drawing. A hotspot has none."""
    match item:
        case Glyphs(x, y, text, name, size, stretch, angle, grey, kerning):
            opening = _text_opening(name, size, stretch, angle, grey)
            yield f"{opening} {x:.2f} {y:.2f} Tm {fonts[name].text_operator(text, kerning)} ET"
        case Rule():
            yield f"0 0 0 rg {_numbers(*item)} re f"
        case Path(segments, stroke, fill, line_width, dashes):
            if stroke is not None:
                yield f"{_grey(stroke)} RG {short(line_width)} w [{_numbers(*dashes)}] 0 d"
            if fill is not None:
                yield f"{_grey(fill)} rg"
            yield " ".join(f"{_numbers(*numbers)} {command}" for command, numbers in segments)
            yield "f" if stroke is None else "S" if fill is None else "B"


def _link(area: Hotspot, x: float, y: float, scale: float, anchor: str | None) -> pydyf.Dictionary:
    """Return the PDF annotation that makes a hotspot a hyperlink to `anchor`. Its drawing's origin is at (x, y)."""
    left, bottom = x + area.x * scale, y + area.y * scale
    corners = (left, bottom, left + area.width * scale, bottom + area.height * scale)
    rectangle, no_border = pydyf.Array(round(each, 2) for each in corners), pydyf.Dictionary({"W": 0})
    annotation = {"Type": "/Annot", "Subtype": "/Link", "Rect": rectangle, "BS": no_border, "F": _PRINTED}
    return pydyf.Dictionary(annotation | {"Dest": pydyf.String(anchor)})
