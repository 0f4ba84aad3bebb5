"""Writes the formula of each traced step, from its operands' cells, its unit, and any table that it reads."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from calcreport.common.origins import Link
from calcreport.maths.dimensions import measure
from calcreport.maths.evaluation import evaluate, with_branches_taken
from calcreport.maths.expression import Call, Name, Node, Number, Relation
from calcreport.maths.numbers import SIGNIFICANT_FIGURES, figures_in, read_figure
from calcreport.maths.parsing import parse, parse_comparison
from calcreport.maths.polyline import INTERPOLATION
from calcreport.maths.units import unit
from calcreport.render.workbook.cells import FIRST_ROW, AuxiliarySheet, Term
from calcreport.render.workbook.expressions import ExpressionWriter, base_factor, comparison
from calcreport.trace.values import Step, Value


def _times(term: Term, factor: float, offset: float = 0) -> Term:
    """Return `term` × `factor` + `offset`. The term must be a cell, or be in brackets."""
    product = "" if abs(factor - 1) < 1e-12 else f"*{factor:.15G}"
    shift = f"{offset:+.15G}" if abs(offset) > 1e-9 else ""
    return Term(f"({term}{product}{shift})", term.number * factor + offset) if product or shift else term


def rounding_formula(cell: str, figure: str) -> str:
    """Return the formula that rounds a cell as `figure` is printed, for stepwise rounding.

    All the digits before the decimal point are kept.
    """
    figures = figures_in(figure) if read_figure(figure) else SIGNIFICANT_FIGURES
    places = f"{(figures if '.' in figure else min(figures, SIGNIFICANT_FIGURES)) - 1}-INT(LOG10(ABS({cell})))"
    return f"IF({cell}=0,0,ROUND({cell},IF(ABS({cell})<1E10,MAX(0,{places}),{places})))"


@dataclass
class LiveFormula:
    """A value's formula, with the flags that an edit may raise.

    `off_branch` is raised when the step's branch of a rule no longer applies, and `refused` when the engine would
    refuse the step.
    """

    term: Term = Term("")  # noqa: RUF009 - it is immutable
    off_branch: list[Term] = field(default_factory=list)
    refused: list[Term] = field(default_factory=list)


@dataclass(frozen=True)
class _LookupTable:
    x: str
    y: str
    is_disordered: Term


class Formulas:
    """The formulas of the sheet of values.

    `live` has that of each step and link, and `rows` each value's row, by id.
    """

    def __init__(self, values: Mapping[str, Value], sheet_name: str, auxiliary: AuxiliarySheet) -> None:
        self.sheet_name = sheet_name
        self.rows = {value_id: row for row, value_id in enumerate(values, FIRST_ROW)}
        self.live: dict[str, LiveFormula] = {}
        self._values, self._auxiliary = values, auxiliary
        self._tables: dict[object, _LookupTable] = {}
        for value in values.values():
            if isinstance(value.origin, Link):
                self.live[value.id] = LiveFormula(self.cell(value.origin.target, value.unit))
            elif isinstance(value.origin, Step):
                self.live[value.id] = self._step_formula(value, value.origin)

    def cell(self, value_id: str, spelling: str | None = None) -> Term:
        """Return a reference to a value's cell, converted to the unit `spelling` if one is given."""
        value = self._values[value_id]
        before, after = unit(value.unit), unit(value.unit if spelling is None else spelling)
        term = Term(f"{self.sheet_name}!D{self.rows[value_id]}", value.number)
        return _times(term, before.factor / after.factor, (before.offset - after.offset) / after.factor)

    def _in_base_units(self, value_id: str) -> Term:
        """Return a reference to a value's cell, converted to the workbook's base units (kN, m, t, rad and °C)."""
        cell, spelling = self.cell(value_id), self._values[value_id].unit
        if spelling == "deg":
            return Term(f"RADIANS({cell})", math.radians(cell.number))
        return self.cell(value_id, "degC") if unit(spelling).offset else _times(cell, base_factor(spelling))

    def _step_formula(self, value: Value, step: Step) -> LiveFormula:
        """Return a step's formula. It gives #N/A if an edit takes it outside its table or its branch of a rule."""
        live, tree = LiveFormula(), step.arithmetic
        coherent = {name: self._in_base_units(value_id) for name, value_id in step.operands.items()}
        expression = ExpressionWriter(value.id, coherent, self._auxiliary, live.refused)
        if step.table:
            term = self._lookup_formula(value, step, tree, live)
        elif step.taken_in:
            bare = {name: self.cell(key, step.taken_in.get(name, "")) for name, key in step.operands.items()}
            term = ExpressionWriter(value.id, bare, self._auxiliary, live.refused).write(tree)
        else:
            term = self._in_own_unit(value, step, tree, expression.write(tree))
        is_clamped = isinstance(tree, Call) and (tree.function, tree.arguments[-1]) == ("max", Number("0"))
        if step.is_never_negative and not is_clamped:
            term = Term(f"MAX({term},0)", max(term.number, 0))
        if step.when:
            when = parse_comparison(step.when)
            applies = comparison(expression.write(when.left), when.relation, expression.write(when.right))
            term = Term(f"IF({applies},{term},NA())", term.number)
            live.off_branch.append(self._auxiliary.within_limits(value.id, Term(f"IFERROR(IF({applies},0,1),1)")))
        live.term = term
        return live

    def _in_own_unit(self, value: Value, step: Step, tree: Node, term: Term) -> Term:
        """Convert `term`, which is a step's result in the workbook's base units, to the value's own unit."""
        operands = {name: self._values[value_id] for name, value_id in step.operands.items()}
        units = {name: each.unit for name, each in operands.items()}
        numbers = {name: each.si for name, each in operands.items()}
        celsius, factor = (
            measure(with_branches_taken(tree, numbers), units, numbers).celsius,
            1 / base_factor(value.unit),
        )
        offset = (float(celsius) * unit("degC").offset - unit(value.unit).offset) * factor
        bracketed = Term(f"({term})", term.number)
        scaled = _times(bracketed, factor, offset)
        return term if scaled is bracketed else Term(scaled.text[1:-1], scaled.number)

    def _table(self, step: Step, x_unit: str, y_unit: str) -> _LookupTable:
        """Return the ranges of a look-up table's x and y, and a flag that is raised if its x values are out of order.

        The table is copied to the auxiliary sheet on first use, so that a formula's length does not grow with its rows.
        """
        if (key := (step.table, x_unit, y_unit)) not in self._tables:
            rows = [self._auxiliary.add(y, self.cell(x, x_unit), self.cell(y, y_unit)) for x, y in step.table]
            first, last, on = rows[0], rows[-1], f"{self._auxiliary.name}!"
            has_jump = any(self._values[a].si == self._values[b].si for (a, _), (b, _) in pairwise(step.table))
            falls = f"SUMPRODUCT(--({on}B{first + 1}:B{last}{'<' if has_jump else '<='}{on}B{first}:B{last - 1}))"
            self._tables[key] = _LookupTable(f"{on}B{first}:B{last}", f"{on}C{first}:C{last}", Term(falls))
        return self._tables[key]

    def _lookup_formula(self, value: Value, step: Step, tree: Node, live: LiveFormula) -> Term:
        """Return the formula of a look-up. It searches the whole table, so that an edit may move to other rows.

        A flag for a table that is out of order is added to `live.refused`. Rows may be added to the auxiliary sheet.
        """
        x, x_unit = self.cell(step.argument), self._values[step.argument].unit
        table, count = self._table(step, x_unit, value.unit), len(step.table)
        live.refused.append(table.is_disordered)
        operands = {name: self._values[key].si for name, key in step.operands.items()}
        number = unit(value.unit).from_si(evaluate(tree, operands))
        if isinstance(tree, Call):  # the extreme of the rows up to x, and of the value at x
            assert isinstance(tree.arguments[-1], Name)
            at_x = self.cell(step.operands[tree.arguments[-1].name], value.unit)
            passed = f"INDEX({table.y},1):INDEX({table.y},MAX(1,SUMPRODUCT(--({table.x}<={x}))))"
            return Term(f"{tree.function.upper()}({passed},{at_x})", number)
        rows = [self.cell(key, x_unit) for key, _ in step.table]
        below = min(count - 1, max(1, sum(each.number < x.number for each in rows)))
        is_inside = f"AND({comparison(x, '>=', rows[0])},{comparison(x, '<=', rows[-1])})"
        if step.row:
            relation: Relation = "<=" if step.row == "below" else "<"
            passed = f"SUMPRODUCT(--({comparison(table.x, relation, x)})){'+1' * (step.row == 'above')}"
            return Term(f"IF({is_inside},INDEX({table.y},{passed}),NA())", number)
        found = f"IF({is_inside},MIN({count - 1},MAX(1,SUMPRODUCT(--({table.x}<{x})))),NA())"
        row = self._auxiliary.cell(value.id, Term(found, below))
        corners = {
            f"{axis}_{side}": Term(f"INDEX({column},{row}{step_down})", math.nan)
            for axis, column in (("x", table.x), ("y", table.y))
            for side, step_down in ((1, ""), (2, "+1"))
        }
        line = ExpressionWriter(value.id, corners | {"x": x}, self._auxiliary, []).write(parse(INTERPOLATION))
        return Term(line.text, number)
