"""The formula of each traced step: its operands' cells, its unit, and any table that it reads."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from calcreport.common.origins import Link
from calcreport.maths.dimensions import measure
from calcreport.maths.evaluation import decided, evaluate
from calcreport.maths.expression import (
    Call,
    Name,
    Node,
    Number,
    Relation,
)
from calcreport.maths.numbers import SIGNIFICANT_FIGURES, figures_in, read
from calcreport.maths.parsing import parse, parse_comparison
from calcreport.maths.polyline import INTERPOLATION
from calcreport.maths.units import unit
from calcreport.render.workbook.cells import FIRST_ROW, Auxiliary, Term
from calcreport.render.workbook.expressions import Expression, holding, scale
from calcreport.trace.values import Step, Value


def _times(term: Term, factor: float, offset: float = 0) -> Term:
    """`term` is a cell, or is bracketed."""
    product = "" if abs(factor - 1) < 1e-12 else f"*{factor:.15G}"
    shift = f"{offset:+.15G}" if abs(offset) > 1e-9 else ""
    return Term(f"({term}{product}{shift})", term.number * factor + offset) if product or shift else term


def rounded(cell: str, figure: str) -> str:
    """To the figures that are printed, for stepwise rounding. The digits before the point are all kept."""
    figures = figures_in(figure) if read(figure) else SIGNIFICANT_FIGURES
    places = f"{(figures if '.' in figure else min(figures, SIGNIFICANT_FIGURES)) - 1}-INT(LOG10(ABS({cell})))"
    return f"IF({cell}=0,0,ROUND({cell},IF(ABS({cell})<1E10,MAX(0,{places}),{places})))"


@dataclass
class Live:
    """A value's formula, with flags: it has `left` its branch of a rule, or the engine would have `refused` it."""

    term: Term = Term("")  # noqa: RUF009 - it is immutable
    left: list[Term] = field(default_factory=list)
    refused: list[Term] = field(default_factory=list)


@dataclass(frozen=True)
class _Table:
    x: str
    y: str
    is_disordered: Term


class Formulas:
    """The formulas of all the steps and links, by id, in `live`."""

    def __init__(self, values: Mapping[str, Value], sheet_name: str, auxiliary: Auxiliary) -> None:
        self.sheet_name = sheet_name
        self.rows = {value_id: row for row, value_id in enumerate(values, FIRST_ROW)}
        self.live: dict[str, Live] = {}
        self._values, self._auxiliary = values, auxiliary
        self._tables: dict[object, _Table] = {}
        for value in values.values():
            if isinstance(value.origin, Link):
                self.live[value.id] = Live(self.cell(value.origin.target, value.unit))
            elif isinstance(value.origin, Step):
                self.live[value.id] = self._of_step(value, value.origin)

    def cell(self, value_id: str, spelling: str | None = None) -> Term:
        value = self._values[value_id]
        before, after = unit(value.unit), unit(value.unit if spelling is None else spelling)
        term = Term(f"{self.sheet_name}!D{self.rows[value_id]}", value.number)
        return _times(term, before.factor / after.factor, (before.offset - after.offset) / after.factor)

    def _coherent(self, value_id: str) -> Term:
        cell, spelling = self.cell(value_id), self._values[value_id].unit
        if spelling == "deg":
            return Term(f"RADIANS({cell})", math.radians(cell.number))
        return self.cell(value_id, "degC") if unit(spelling).offset else _times(cell, scale(spelling))

    def _of_step(self, value: Value, step: Step) -> Live:
        """Gives #N/A where an edit takes the step outside its table, or outside its branch of a rule."""
        live, tree = Live(), step.arithmetic
        coherent = {name: self._coherent(value_id) for name, value_id in step.operands.items()}
        expression = Expression(value.id, coherent, self._auxiliary, live.refused)
        if step.table:
            term = self._looked_up(value, step, tree, live)
        elif step.taken_in:
            bare = {name: self.cell(key, step.taken_in.get(name, "")) for name, key in step.operands.items()}
            term = Expression(value.id, bare, self._auxiliary, live.refused).written(tree)
        else:
            term = self._in_own_unit(value, step, tree, expression.written(tree))
        is_clamped = isinstance(tree, Call) and (tree.function, tree.arguments[-1]) == ("max", Number("0"))
        if step.is_never_negative and not is_clamped:
            term = Term(f"MAX({term},0)", max(term.number, 0))
        if step.when:
            when = parse_comparison(step.when)
            applies = holding(expression.written(when.left), when.relation, expression.written(when.right))
            term = Term(f"IF({applies},{term},NA())", term.number)
            live.left.append(self._auxiliary.fitted(value.id, Term(f"IFERROR(IF({applies},0,1),1)")))
        live.term = term
        return live

    def _in_own_unit(self, value: Value, step: Step, tree: Node, term: Term) -> Term:
        operands = {name: self._values[value_id] for name, value_id in step.operands.items()}
        units = {name: each.unit for name, each in operands.items()}
        numbers = {name: each.si for name, each in operands.items()}
        celsius, factor = measure(decided(tree, numbers), units, numbers).celsius, 1 / scale(value.unit)
        offset = (float(celsius) * unit("degC").offset - unit(value.unit).offset) * factor
        bracketed = Term(f"({term})", term.number)
        scaled = _times(bracketed, factor, offset)
        return term if scaled is bracketed else Term(scaled.text[1:-1], scaled.number)

    def _table(self, step: Step, x_unit: str, y_unit: str) -> _Table:
        """The rows side by side on the auxiliary sheet, so that a formula's length does not grow with them."""
        if (key := (step.table, x_unit, y_unit)) not in self._tables:
            first, *_, last = (
                self._auxiliary.add(y, self.cell(x, x_unit), self.cell(y, y_unit)) for x, y in step.table
            )
            on = f"{self._auxiliary.name}!"
            has_jump = any(self._values[a].si == self._values[b].si for (a, _), (b, _) in pairwise(step.table))
            falls = f"SUMPRODUCT(--({on}B{first + 1}:B{last}{'<' if has_jump else '<='}{on}B{first}:B{last - 1}))"
            self._tables[key] = _Table(f"{on}B{first}:B{last}", f"{on}C{first}:C{last}", Term(falls))
        return self._tables[key]

    def _looked_up(self, value: Value, step: Step, tree: Node, live: Live) -> Term:
        """Over the whole table, so that an edit may move to other rows."""
        x, x_unit = self.cell(step.argument), self._values[step.argument].unit
        table, count = self._table(step, x_unit, value.unit), len(step.table)
        live.refused.append(table.is_disordered)
        number = unit(value.unit).from_si(
            evaluate(tree, {name: self._values[key].si for name, key in step.operands.items()})
        )
        if isinstance(tree, Call):  # the extreme of the rows up to x, and of the value at x
            assert isinstance(tree.arguments[-1], Name)
            at_x = self.cell(step.operands[tree.arguments[-1].name], value.unit)
            passed = f"INDEX({table.y},1):INDEX({table.y},MAX(1,SUMPRODUCT(--({table.x}<={x}))))"
            return Term(f"{tree.function.upper()}({passed},{at_x})", number)
        rows = [self.cell(key, x_unit) for key, _ in step.table]
        below = min(count - 1, max(1, sum(each.number < x.number for each in rows)))
        is_inside = f"AND({holding(x, '>=', rows[0])},{holding(x, '<=', rows[-1])})"
        if step.row:
            relation: Relation = "<=" if step.row == "below" else "<"
            passed = f"SUMPRODUCT(--({holding(table.x, relation, x)})){'+1' * (step.row == 'above')}"
            return Term(f"IF({is_inside},INDEX({table.y},{passed}),NA())", number)
        found = f"IF({is_inside},MIN({count - 1},MAX(1,SUMPRODUCT(--({table.x}<{x})))),NA())"
        row = self._auxiliary.cell(value.id, Term(found, below))
        corners = {
            f"{axis}_{side}": Term(f"INDEX({column},{row}{step_down})", math.nan)
            for axis, column in (("x", table.x), ("y", table.y))
            for side, step_down in ((1, ""), (2, "+1"))
        }
        line = Expression(value.id, corners | {"x": x}, self._auxiliary, []).written(parse(INTERPOLATION))
        return Term(line.text, number)
