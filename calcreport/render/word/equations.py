"""A displayed equation: its lines, with its number at the right margin.

Word sets fractions at full size only in an equation that has a paragraph to itself, so the number has its own cell.
"""

from calcreport.document.model import Equation
from calcreport.maths.symbols import split
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.word.elements import Xml, element, paragraph, run, twips
from calcreport.render.word.omml import lines_of, no_operand, operator, upright, width_of
from calcreport.render.word.tables import cell, row, table

_NUMBER_WIDTH = 42.0
_INDENT = 20.0  # as the Equation style has it
_EQUALS, _CONTINUED = 14.0, 24.0
_SHORT = 0.6  # of the line: a step no longer than this stays on one


def to_table(equation: Equation, is_kept_with_next: bool) -> Xml:
    left = (split(equation.symbol),)
    hang = width_of(left)
    room = TEXT_WIDTH - _NUMBER_WIDTH - _INDENT - hang - _CONTINUED
    is_short = sum(width_of(side) + _EQUALS for side in equation.notations) <= _SHORT * room
    lines = [(0.0, each) for each in lines_of(equation.root_of, room)] if equation.root_of else []
    lines.append((0.0, lines_of(left, TEXT_WIDTH)[0]))
    for index, side in enumerate(equation.notations):
        if index and (equation.grounds or not is_short):
            lines.append((hang, [no_operand()]))
        first, *rest = lines_of(side, room)
        lines[-1][1].extend([operator("="), *first])
        rest += [line for ground in equation.grounds * (not index) for line in lines_of(ground, room)]
        lines += [(hang + _EQUALS, each) for each in rest]
    if equation.beside:
        lines[-1][1].append(upright(f"  ({equation.beside})"))
    body = [_line(indent, content, is_kept_with_next) for indent, content in lines]
    number = paragraph("EquationNumber", [run(equation.number)])
    widths = TEXT_WIDTH - _NUMBER_WIDTH, _NUMBER_WIDTH
    return table("Layout", widths, [row(cell(widths[0], body), cell(widths[1], [number]))])


def _line(indent: float, content: list[Xml], is_kept_with_next: bool) -> Xml:
    return paragraph(
        "Equation",
        [element("m:oMathPara", element("m:oMathParaPr", element("m:jc", val="left")), element("m:oMath", *content))],
        element("w:keepNext") if is_kept_with_next else None,
        element("w:ind", left=twips(_INDENT + indent)) if indent else None,
    )
