"""Writes a displayed equation: its lines, the meanings of its symbols, and its number at the right margin.

Word sets fractions at full size only in an equation that has a paragraph to itself, so the number has its own cell.
Everything is in one row of a table, which no program divides between pages.
"""

import math
from collections.abc import Sequence

from calcreport.document.inline import Amount
from calcreport.document.model import Equation
from calcreport.document.notation import Between
from calcreport.document.recursion import deep_recursion
from calcreport.maths.symbols import split_symbol
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.layout import widths
from calcreport.render.typesetter.lines import Typesetter
from calcreport.render.word.elements import Xml, element, paragraph, run, twips
from calcreport.render.word.omml import lines_of, no_operand, operator, safe_width, upright
from calcreport.render.word.tables import cell, row, table

# In points.
_INDENT = 20.0  # as the Equation style has it
_NUMBER_SIZE, _NUMBER_ASCENT = 9.5, 5.0
_CONTINUED = 14.0
_LINE, _DEFINITION = 45.0, 25.0  # the heights of a line with a fraction, and of a meaning on two lines

_TYPESETTER = Typesetter(11, math.inf)  # our Times at this size is near Cambria Math at 10 pt


@deep_recursion()
def equation_table(equation: Equation, definitions: Sequence[Xml] = ()) -> Xml:
    """Return an equation as a table of one row, with the paragraphs `definitions` under it."""
    beside = widths.width_of(equation.number, _NUMBER_SIZE) + 8
    lines = [_line(*each) for each in _lines(equation, TEXT_WIDTH - beside - _INDENT)]
    drop = element("w:spacing", before=twips(max(2, _ascent(equation, len(lines)) - _NUMBER_ASCENT)))
    number = cell(beside, [paragraph("EquationNumber", [run(equation.number)], drop)])
    stacked = sum(len(each.xpath(".//m:eqArr/m:e | .//m:mr")) for each in lines)
    height = _LINE * (len(lines) + stacked) + _DEFINITION * len(definitions)
    whole = row(cell(TEXT_WIDTH - beside, [*lines, *definitions]), number, needs=height)
    return table("Layout", (TEXT_WIDTH - beside, beside), [whole])


def _lines(equation: Equation, width: float) -> list[tuple[float, list[Xml]]]:
    """Return the indent and the content of each line of an equation."""
    left, sides = (split_symbol(equation.symbol),), equation.notations
    beside = f"  ({equation.beside})" if equation.beside else ""
    hang, equals = _TYPESETTER.width_of(left), safe_width((Between("="),))
    room = width - safe_width(left) - equals
    is_short = sum(safe_width(side) + equals for side in sides) + safe_width((Amount(beside),)) <= room + equals
    lines = [(0.0, each) for each in lines_of(equation.root_of, width)] if equation.root_of else []
    lines.append((0.0, lines_of(left, math.inf)[0]))
    for index, side in enumerate(sides):
        if index and (equation.grounds or not is_short):
            lines.append((hang, [no_operand()]))
        first, *rest = lines_of(side, room)
        lines[-1][1].extend([operator("="), *first])
        rest += [line for ground in equation.grounds * (not index) for line in lines_of(ground, room)]
        lines += [(hang + _CONTINUED, each) for each in rest]
    if beside:
        lines[-1][1].append(upright(beside))
    return lines


def _ascent(equation: Equation, line_count: int) -> float:
    """Return the height of the first line above its baseline, so that the number can stand level with it."""
    sides = [equation.root_of] if equation.root_of else equation.notations[: None if line_count == 1 else 1]
    return max(line.ascent for side in sides for line in _TYPESETTER.lines(side))


def _line(indent: float, content: list[Xml]) -> Xml:
    """Return one line of an equation as a left-aligned paragraph, with a further `indent` in points."""
    maths = element("m:oMathPara", element("m:oMathParaPr", element("m:jc", val="left")), element("m:oMath", *content))
    return paragraph("Equation", [maths], element("w:ind", left=twips(_INDENT + indent)) if indent else None)
