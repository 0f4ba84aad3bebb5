"""Paints drawings into the boxes that the layout reserved for them."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, get_args

import pydyf

from calcreport.render.drawing import Drawing, Glyphs, Hotspot, Item, Path, Rule, short
from calcreport.render.fonts import FontName
from calcreport.render.pdf.embedding import EmbeddedFont, added, resolved

_POINTS_PER_PIXEL = 0.75
_PRINTED = 4  # the annotation flag that PDF/A requires


def paint(
    document: Any,
    pdf: pydyf.PDF,
    drawings: Mapping[str, Drawing],
    anchor_of: Callable[[str], str | None],
    rules: Sequence[Sequence[tuple[float, float, float, float]]],
) -> None:
    """`document` is WeasyPrint's, and `drawings` are by the id of their box. `rules` are by page, in its pixels."""
    fonts = {
        name: EmbeddedFont(name, text, pdf)
        for name in get_args(FontName)
        if (text := "".join(drawing.text_in(name) for drawing in drawings.values()))
    }
    anchors = {anchor for page in document.pages for anchor in page.anchors}
    for page, reference, its_rules in zip(document.pages, pdf.page_references, rules, strict=True):
        pdf_page = resolved(pdf, reference)
        resolved(pdf, resolved(pdf, pdf_page["Resources"])["Font"]).update(
            {name: embedded.reference for name, embedded in fonts.items()}
        )
        operators = [_rules(its_rules, page.height)] if its_rules else []
        for box_id, (left, top, right, _) in page.anchors.items():
            if not (drawing := drawings.get(box_id)):
                continue
            scale = (right - left) * _POINTS_PER_PIXEL / drawing.width  # under 1 where a project narrows the page
            x, y = left * _POINTS_PER_PIXEL, (page.height - top) * _POINTS_PER_PIXEL - drawing.height * scale
            operators.append(f"q {_numbers(scale, 0, 0, scale, x, y)} cm 1 j")
            for item in drawing.items:
                operators += _operators(item, fonts)
                if isinstance(item, Hotspot) and (anchor := anchor_of(item.value_id)) in anchors:
                    pdf_page.setdefault("Annots", pydyf.Array()).append(added(pdf, _link(item, x, y, scale, anchor)))
            operators.append("Q")
        content = resolved(pdf, pdf_page["Contents"])
        content.stream = ["q", *content.stream, "Q", "\n".join(operators)]


def _numbers(*numbers: float) -> str:
    return " ".join(map(short, numbers))


def _rules(rules: Sequence[tuple[float, float, float, float]], page_height: float) -> str:
    to_points = _numbers(_POINTS_PER_PIXEL, 0, 0, -_POINTS_PER_PIXEL, 0, page_height * _POINTS_PER_PIXEL)
    return f"q {to_points} cm 0 0 0 rg\n" + "".join(f"{_numbers(*each)} re f\n" for each in rules) + "Q"


def _grey(grey: float) -> str:
    return _numbers(grey, grey, grey)


def _operators(item: Item, fonts: Mapping[FontName, EmbeddedFont]) -> Iterator[str]:
    match item:
        case Glyphs(x, y, text, name, size, stretch, angle, grey):
            cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
            matrix = _numbers(cos, sin, -sin * stretch, cos * stretch, x, y)
            yield f"{_grey(grey)} rg BT /{name} {short(size)} Tf {matrix} Tm {fonts[name].encode(text)} Tj ET"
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
