"""One of the engineer's own conditions, as a check of a demand against a capacity."""

from dataclasses import replace

from calcreport.calcs.custom import words
from calcreport.calcs.custom.model import OwnCheck
from calcreport.calcs.custom.steps import measured, natural_unit
from calcreport.common.errors import refusal
from calcreport.common.origins import Input
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.dimensions import require_comparable
from calcreport.maths.expression import Name, Node, Number, names, to_text
from calcreport.maths.numbers import read
from calcreport.maths.variable import Given, Variable
from calcreport.trace.values import Value

_DEMAND = Variable("S_d", Text("照査する値", "Demand"), key="demand")
_CAPACITY = Variable("R_d", Text("限界値", "Capacity"), key="capacity")


def make_check(sheet: Sheet, check: OwnCheck) -> None:
    if not check.names:
        raise refusal(words.COMPARES_NOTHING)
    left, relation, right = check.comparison.left, check.comparison.relation, check.comparison.right
    of_left, of_right = measured(sheet, left), measured(sheet, right)
    common = replace(of_left, dimension=require_comparable(str(check.condition), of_left, of_right))
    spelling = natural_unit(sheet, left if names(left) else right, common)
    source, part = Source(check.source or words.OWN_SOURCE), sheet.part(check.id)

    def side(tree: Node, role: Variable) -> Value:
        if isinstance(tree, Name):
            return sheet[tree.name]
        if isinstance(tree, Number):
            number, origin = read(tree.figure), Input(check.condition.place, tree.figure)
            its_unit = tree.unit or ("" if number else spelling)  # a bare zero suits any unit
            return part.given(Given(replace(role, symbol="", unit=spelling), number, its_unit, tree.figure, origin))
        formula = Formula(f"{role.symbol} = {to_text(tree)}", role.title, source, spelling, key=role.key)
        return part.step(formula, bound={name: sheet[name] for name in names(tree)})

    on_left, on_right = (_DEMAND, _CAPACITY) if "<" in relation else (_CAPACITY, _DEMAND)
    title = check.title or Text.literal(check.id)
    sheet.check(str(check.id), title, side(left, on_left), relation, side(right, on_right), source)
