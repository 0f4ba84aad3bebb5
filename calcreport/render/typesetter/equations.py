"""Typesets a step: its formula, its substitution and its result, with their equals signs aligned."""

import math

from calcreport.document.model import Equation
from calcreport.document.notation import Notation
from calcreport.document.recursion import deep_recursion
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


@deep_recursion()
def typeset_equation(equation: Equation) -> Drawing:
    """Typeset an equation across the page, with its number at the right. It is made smaller if it cannot fit."""
    tag = boxes.text(equation.number, SIZE)
    room, size = TEXT_WIDTH - _INDENT - tag.width - _NUMBER_GAP, SIZE
    while (body := _body(equation, size, room)).width > room or _height(body) > _MAX_HEIGHT:
        excess = max(body.width / room, _height(body) / _MAX_HEIGHT)
        size *= 0.9 if excess < 2 else excess**-0.5  # what cannot be broken is set smaller, to stay in the margins
    whole = boxes.placed(TEXT_WIDTH, (_INDENT, 0, body), (TEXT_WIDTH - tag.width, 0, tag))
    return Drawing(TEXT_WIDTH, _height(whole) + 2 * _PADDING, tuple(whole.leaves(0, whole.descent + _PADDING)))


@deep_recursion()
def typeset_line(written: Notation) -> Drawing:
    """Typeset a notation, such as a condition, on one line of any length."""
    line = boxes.row([Box(_INDENT), *Typesetter(SIZE, math.inf).lines(written)])
    return Drawing(line.width, _height(line) + 2 * _PADDING, tuple(line.leaves(0, line.descent + _PADDING)))


def _height(box: Box) -> float:
    return box.ascent + box.descent


def _body(equation: Equation, size: float, room: float) -> Box:
    """Typeset an equation without its number: on one line if it is short, and otherwise with a line for each side.

    Any equation that was solved stands above it, and any grounds stand under the first side. The box may still be wider
    than `room`.
    """
    left, equals = boxes.symbol(equation.symbol, size), boxes.text(" = ", size)
    strut, hang = Box(0, 0.75 * size, 0.25 * size), Box(left.width + equals.width + size)
    typesetter = Typesetter(size, room - hang.width)
    typeset = [typesetter.lines(side) for side in equation.notations]
    lines = [boxes.row([left, *(box for side in typeset for box in (equals, *side)), strut])]
    if lines[0].width > _SHORT * room or equation.grounds:
        lines = []
        for index, (first, *rest) in enumerate(typeset):
            lines.append(boxes.row([Box(left.width) if index else left, equals, first, strut]))
            rest += [line for ground in equation.grounds * (not index) for line in typesetter.lines(ground)]
            lines += [boxes.row([hang, line, strut]) for line in rest]
    if equation.beside:
        lines[-1] = boxes.row([lines[-1], boxes.text(f"  ({equation.beside})", size)])
    if equation.root_of:
        lines[:0] = (boxes.row([line, strut]) for line in typesetter.lines(equation.root_of))
    return boxes.stack(lines, 0.45 * size)
