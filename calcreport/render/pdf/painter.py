"""Paints drawings into the boxes that the layout reserved for them."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, get_args

import pydyf

from calcreport.render.drawing import POINTS_PER_PIXEL, Drawing, Glyphs, Hotspot, Item, Path, Rule, short
from calcreport.render.fonts import FontName
from calcreport.render.pdf.embedded_fonts import EmbeddedFont, added, resolved

_PRINTED = 4  # the annotation flag that PDF/A requires


def paint(
    document: Any,
    pdf: pydyf.PDF,
    drawings: Mapping[str, Drawing],
    anchor_of: Callable[[str], str | None],
    grounds: Sequence[Drawing],
) -> None:
    """`document` is WeasyPrint's, and `drawings` are by the id of their box. `grounds` go under each page."""
    fonts = {
        name: EmbeddedFont(name, text, pdf)
        for name in get_args(FontName)
        if (text := "".join(drawing.text_in(name) for drawing in (*drawings.values(), *grounds)))
    }
    anchors = {anchor for page in document.pages for anchor in page.anchors}
    for page, reference, ground in zip(document.pages, pdf.page_references, grounds, strict=True):
        pdf_page = resolved(pdf, reference)
        resolved(pdf, resolved(pdf, pdf_page["Resources"])["Font"]).update(
            {name: embedded.reference for name, embedded in fonts.items()}
        )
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
                    pdf_page.setdefault("Annots", pydyf.Array()).append(added(pdf, _link(item, x, y, scale, anchor)))
            operators.append("Q")
        content = resolved(pdf, pdf_page["Contents"])
        under = "\n".join(each for item in ground.items for each in _operators(item, fonts))
        content.stream = ["q", under, "Q", "q", *content.stream, "Q", "\n".join(operators)]


def _numbers(*numbers: float) -> str:
    return " ".join(map(short, numbers))


@cache
def _grey(grey: float) -> str:
    return _numbers(grey, grey, grey)


@lru_cache(maxsize=1024)
def _text_opening(name: FontName, size: float, stretch: float, angle: float, grey: float) -> str:
    """All that comes before the text's place."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return f"{_grey(grey)} rg BT /{name} {short(size)} Tf {_numbers(cos, sin, -sin * stretch, cos * stretch)}"


def _operators(item: Item, fonts: Mapping[FontName, EmbeddedFont]) -> Iterator[str]:
    match item:
        case Glyphs(x, y, text, name, size, stretch, angle, grey, kerning):
            opening = _text_opening(name, size, stretch, angle, grey)
            yield f"{opening} {x:.2f} {y:.2f} Tm {fonts[name].shown(text, kerning)} ET"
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
    left, bottom = x + area.x * scale, y + area.y * scale
    corners = (left, bottom, left + area.width * scale, bottom + area.height * scale)
    return pydyf.Dictionary(
        {
            "Type": "/Annot",
            "Subtype": "/Link",
            "Rect": pydyf.Array(round(each, 2) for each in corners),
            "BS": pydyf.Dictionary({"W": 0}),
            "F": _PRINTED,
            "Dest": pydyf.String(anchor),
        }
    )
