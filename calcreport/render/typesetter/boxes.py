"""The boxes that an equation is built from: text, symbols, fractions, roots and tall brackets. Sizes are in points."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from calcreport.common.text import split_markup
from calcreport.maths import symbols
from calcreport.maths.numbers import from_superscript
from calcreport.render.drawing import Glyphs, Hotspot, Rule
from calcreport.render.fonts import FontName, font, split_by_font

SCRIPT = 0.72  # of the size of its base
AXIS = 0.255  # em above the baseline: the middle of a minus sign
_RULE = 0.05
_JAPANESE_SCALE = 0.92  # a Japanese glyph fills its em, and would tower over a Latin one

Leaf = Glyphs | Rule | Hotspot


class Box(NamedTuple):
    """A typeset piece of an equation. Its origin is at the left of its baseline, and each part is (x, y, content)."""

    width: float
    ascent: float = 0
    descent: float = 0
    parts: tuple[tuple[float, float, "Box | Leaf"], ...] = ()

    def leaves(self, x: float = 0, y: float = 0) -> Iterator[Leaf]:
        """Yield every glyph run, rule and hotspot inside the box, placed as if its origin were at (x, y)."""
        for across, up, part in self.parts:
            if isinstance(part, Box):
                yield from part.leaves(x + across, y + up)
            else:
                yield type(part)._make((x + across, y + up, *part[2:]))


def placed(width: float, *parts: tuple[float, float, Box]) -> Box:
    """Return a box of this width that holds each of the boxes at its (x, y)."""
    ascent = max([up + box.ascent for _, up, box in parts], default=0)
    descent = max([box.descent - up for _, up, box in parts], default=0)
    return Box(width, ascent, descent, parts)


def row(boxes: Iterable[Box]) -> Box:
    """Return a box that holds these boxes side by side, on one baseline."""
    parts, x = [], 0.0
    for box in boxes:
        parts.append((x, 0.0, box))
        x += box.width
    return placed(x, *parts)


def stack(lines: list[Box], gap: float, indent: float = 0) -> Box:
    """Return a box that holds lines under one another, with the baseline of the first. The others are indented."""
    width = max(line.width + (indent if index else 0) for index, line in enumerate(lines))
    parts, y = [], lines[0].ascent
    for index, line in enumerate(lines):
        y -= line.ascent
        parts.append((indent if index else 0, y, line))
        y -= line.descent + gap
    return placed(width, *parts)


def with_hotspot(box: Box, value_id: str) -> Box:
    """Return the box with an area over it that is a hyperlink to a value."""
    hotspot = Hotspot(0, 0, box.width, box.ascent + box.descent + 2, value_id)
    return box._replace(parts=(*box.parts, (0, -box.descent - 1, hotspot)))


def _run(characters: str, name: FontName, size: float) -> Box:
    """Return a box of characters in one font, which must have them all. Kerning is not applied."""
    glyphs = [font(name).glyph(character) for character in characters]
    ascent, descent = max(glyph.top for glyph in glyphs), -min(glyph.bottom for glyph in glyphs)
    width = sum(glyph.advance for glyph in glyphs)
    return Box(width * size, ascent * size, descent * size, ((0, 0, Glyphs(0, 0, characters, name, size)),))


@lru_cache(maxsize=8192)
def text(characters: str, size: float, name: FontName = "roman") -> Box:
    """Typeset characters on one line. A superscript character such as ² becomes a small raised one."""
    boxes = []
    for index, part in enumerate(symbols.RAISED.split(characters)):
        if index % 2:
            raised = text(from_superscript(part).replace("-", "−"), size * SCRIPT, name)
            boxes.append(placed(raised.width, (0, 0.38 * size, raised)))
        else:
            for found, run in split_by_font(part, name):
                boxes.append(_run(run, found, size * (_JAPANESE_SCALE if found == "mincho" != name else 1)))
    return boxes[0] if len(boxes) == 1 else row(boxes)


def scripted(base: Box, size: float, above: Box | None = None, below: Box | None = None, slant: float = 0) -> Box:
    """Add a superscript, a subscript or both to a box. `slant` is how far an italic base leans past its width."""
    parts = [(0.0, 0.0, base)]
    drop = (0.26 if above else 0.17) * size
    if below:
        parts.append((base.width, -drop, below))
    if above:
        rise = max(0.4 * size, base.ascent - 0.35 * size, above.descent + 0.2 * size)
        parts.append((base.width + slant + 0.03 * size, rise, above))
    return placed(max(base.width + slant, *(x + box.width for x, _, box in parts)) + 0.02 * size, *parts)


@lru_cache(maxsize=1024)
def symbol(name: str, size: float, exponent: Box | None = None) -> Box:
    """Typeset a symbol from its name, such as `E_f`. An exponent stands over its subscript."""
    parts = symbols.split_symbol(name)
    base, slant = text(parts.base, size, "italic" if parts.is_italic else "roman"), 0.0
    if parts.is_italic:
        last = font("italic").glyph(parts.base[-1])
        slant = max(0, last.right - last.advance) * size
    if parts.mark:
        base, slant = row([base, Box(slant + 0.04 * size), text(parts.mark, size)]), 0
    above = text(parts.superscript, size * SCRIPT) if parts.superscript else exponent
    below = None
    if parts.subscript:
        below = text(parts.subscript, size * SCRIPT, "italic" if parts.has_italic_subscript else "roman")
    box = scripted(base, size, above, below, slant)
    return row([text(parts.prefix, size), box]) if parts.prefix else box


def label(markup: str, size: float) -> Box:
    """Typeset one line of a figure's words, with any symbols in it."""
    return row(
        symbol(part, size * 1.12) if is_symbol else text(part, size, "gothic")
        for is_symbol, part in split_markup(markup)
    )


def _rule(width: float, thickness: float) -> Box:
    """Return a box that is a horizontal bar, lying on the baseline."""
    return Box(width, thickness, 0, ((0, 0, Rule(0, 0, width, thickness)),))


def fraction(above: Box, below: Box, size: float) -> Box:
    """Typeset one box above another, with a bar between them."""
    width, margin, gap = max(above.width, below.width) + 0.3 * size, 0.1 * size, 0.19 * size
    axis = AXIS * size
    return placed(
        width + 2 * margin,
        (margin + (width - above.width) / 2, axis + gap + max(above.descent, 0.24 * size), above),
        (margin, axis - _RULE * size / 2, _rule(width, _RULE * size)),
        (margin + (width - below.width) / 2, axis - gap - max(below.ascent, 0.74 * size), below),
    )


def _tall(character: str, size: float, top: float, bottom: float, names: tuple[FontName, ...]) -> Box:
    """Typeset a character in the font nearest to the height needed, stretched to run from `bottom` to `top`."""
    sizes = [(name, font(name).glyph(character)) for name in names if font(name).index(character)]
    name, glyph = min(sizes, key=lambda each: abs((each[1].top - each[1].bottom) * size - (top - bottom)))
    stretch = (top - bottom) / ((glyph.top - glyph.bottom) * size)
    run = Glyphs(0, 0, character, name, size, stretch)
    width = glyph.right if character == "√" else glyph.advance
    return Box(width * size, top, -bottom, ((0, top - glyph.top * size * stretch, run),))


@lru_cache(maxsize=1024)
def bracket(character: str, size: float, ascent: float, descent: float) -> Box:
    """Typeset a bracket that is tall enough for content with this ascent and descent."""
    if character == "|":  # at the height of a letter, it would pass for an l
        bar = _tall("|", size, max(ascent, 0.8 * size) + 0.04 * size, -max(descent, 0.28 * size), ("roman",))
        return row([Box(0.1 * size), bar, Box(0.1 * size)])
    if ascent <= 0.8 * size and descent <= 0.36 * size:
        return text(character, size)
    top, bottom = max(ascent, 0.75 * size) + 0.04 * size, -max(descent, 0.25 * size) - 0.04 * size
    return _tall(character, size, top, bottom, ("roman", "tall1", "tall2", "tall3", "tall4"))


def root(content: Box, size: float) -> Box:
    """Typeset a square root sign over a box."""
    top = max(content.ascent, 0.68 * size) + 0.2 * size
    sign = _tall("√", size, top, -max(content.descent, 0.1 * size) - 0.06 * size, ("roman", "tall1", "tall2"))
    width, overlap = content.width + 0.15 * size, 0.04 * size
    bar = _rule(width + overlap, _RULE * size)
    parts = (0.0, 0.0, sign), (sign.width - overlap, top - _RULE * size, bar), (sign.width + 0.04 * size, 0.0, content)
    return placed(sign.width + width + 0.05 * size, *parts)
