"""Writes a drawing as SVG."""

from collections.abc import Callable
from html import escape

from calcreport.render.drawing import Drawing, Glyphs, Hotspot, Item, Path, Rule, short

_COMMANDS = {"m": "M", "l": "L", "c": "C", "h": "Z"}


def to_svg(drawing: Drawing, anchor_of: Callable[[str], str | None]) -> str:
    """Return a drawing as an SVG element for an HTML page.

    `anchor_of` gives a value's anchor, or None if it has none.
    """
    height, width = short(drawing.height), short(drawing.width)
    content = "".join(_element(item, anchor_of) for item in drawing.items)
    return f'<svg viewBox="0 -{height} {width} {height}">{content}</svg>'


def to_svg_file(drawing: Drawing) -> bytes:
    """Return a drawing as an SVG file with no hyperlinks. It has no fonts, so pass it through `outlined` first."""
    height, width = short(drawing.height), short(drawing.width)
    content = "".join(_element(item, lambda value_id: None) for item in drawing.items)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
        f'viewBox="0 0 {width} {height}"><g transform="translate(0 {height})">{content}</g></svg>'
    ).encode()


def _colour(grey: float | None) -> str:
    """Return a grey from 0 (black) to 1 (white) as an SVG colour, or "none" for None."""
    return "none" if grey is None else "#" + f"{round(grey * 255):02x}" * 3


def _element(item: Item, anchor_of: Callable[[str], str | None]) -> str:
    """Return one item of a drawing as an SVG element, or "" for a hotspot whose value has no anchor."""
    match item:
        case Glyphs(x, y, text, font, size, stretch, angle, grey):
            place = f'x="{short(x)}" y="{short(-y)}"'
            if stretch != 1 or angle:
                turned = f"rotate({short(-angle)}) scale(1 {short(stretch)})"
                place = f'transform="translate({short(x)} {short(-y)}) {turned}"'
            fill = f' fill="{_colour(grey)}"' if grey else ""
            style = f'font-family="calcreport-{font}" font-size="{short(size)}"{fill}'
            return f"<text {place} {style}>{escape(text)}</text>"
        case Rule():
            return _rectangle(item)
        case Hotspot():
            anchor = anchor_of(item.value_id)
            return f'<a href="#{anchor}"><title>{escape(item.value_id)}</title>{_rectangle(item)}</a>' if anchor else ""
        case Path(segments, stroke, fill_grey, line_width, dashes):
            outline = "".join(
                _COMMANDS[command] + " ".join(short(-each if index % 2 else each) for index, each in enumerate(numbers))
                for command, numbers in segments
            )
            dashed = f' stroke-dasharray="{" ".join(map(short, dashes))}"' if dashes else ""
            paint = f'fill="{_colour(fill_grey)}" stroke="{_colour(stroke)}" stroke-width="{short(line_width)}"'
            return f'<path d="{outline}" {paint}{dashed}/>'


def _rectangle(item: Rule | Hotspot) -> str:
    x, y, width, height = map(short, (item.x, -item.y - item.height, item.width, item.height))
    return f'<rect x="{x}" y="{y}" width="{width}" height="{height}"/>'
