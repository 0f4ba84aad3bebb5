"""A step as it is displayed: formula, substitution and result, with their equals signs aligned."""

import math
from collections.abc import Sequence

from calcreport.maths.expression import Comparison, Node
from calcreport.render.drawing import TEXT_WIDTH, Drawing
from calcreport.render.typesetter import boxes
from calcreport.render.typesetter.boxes import Box
from calcreport.render.typesetter.lines import Typesetter

SIZE = 10.5

_INDENT = 20.0
_NUMBER_GAP = 12.0
_PADDING = 2.0
_SHORT = 0.92  # of the line: a step no longer than this stays on one
_MAX_HEIGHT = 600.0  # a step is never split, so it must fit on a page


def display(symbol: str, sides: Sequence[Node], number: str, beside: str = "", is_formula: bool = True) -> Drawing:
    """`symbol = sides[0] = sides[1] …`, the first being in symbols if `is_formula`."""
    tag = boxes.text(number, SIZE)
    room = TEXT_WIDTH - _INDENT - tag.width - _NUMBER_GAP
    size = SIZE
    while (body := _body(symbol, sides, beside, is_formula, size, room)).width > room or _height(body) > _MAX_HEIGHT:
        size *= 0.9  # what cannot be broken is set smaller, sooner than pass the margin
    whole = boxes.placed(TEXT_WIDTH, (_INDENT, 0, body), (TEXT_WIDTH - tag.width, 0, tag))
    return Drawing(TEXT_WIDTH, _height(whole) + 2 * _PADDING, tuple(whole.leaves(0, whole.descent + _PADDING)))


def display_comparison(comparison: Comparison) -> Drawing:
    left, right = (boxes.row(Typesetter(SIZE, math.inf).lines(side)) for side in (comparison.left, comparison.right))
    sign = boxes.text(f" {comparison.relation} ".replace("<=", "≤").replace(">=", "≥"), SIZE)
    line = boxes.row([Box(_INDENT), left, sign, right])
    return Drawing(line.width, _height(line) + 2 * _PADDING, tuple(line.leaves(0, line.descent + _PADDING)))


def _height(box: Box) -> float:
    return box.ascent + box.descent


def _body(symbol: str, sides: Sequence[Node], beside: str, is_formula: bool, size: float, room: float) -> Box:
    left, equals = boxes.symbol(symbol, size), boxes.text(" = ", size)
    strut = Box(0, 0.75 * size, 0.25 * size)
    width = room - left.width - equals.width - size
    typeset = [
        Typesetter(size, width, is_substitution=bool(index) or not is_formula).lines(side)
        for index, side in enumerate(sides)
    ]
    lines = [boxes.row([left, *(box for side in typeset for box in (equals, *side)), strut])]
    if lines[0].width > _SHORT * room:
        lines = []
        for index, (first, *rest) in enumerate(typeset):
            lines.append(boxes.row([Box(left.width) if index else left, equals, first, strut]))
            lines += [boxes.row([Box(left.width + equals.width + size), line, strut]) for line in rest]
    if beside:
        lines[-1] = boxes.row([lines[-1], boxes.text(f"  ({beside})", size)])
    return boxes.stack(lines, 0.45 * size)
