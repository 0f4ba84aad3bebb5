"""A traced step as a spreadsheet formula, from the same tree that was evaluated and printed."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from calcreport.common.errors import InputError
from calcreport.common.origins import Link
from calcreport.maths.dimensions import measure
from calcreport.maths.evaluation import COMPARISON_NOISE, evaluate
from calcreport.maths.expression import (
    Binary,
    Call,
    Name,
    Negation,
    Node,
    Number,
    Pi,
    Relation,
    children,
    map_children,
    needs_brackets,
)
from calcreport.maths.numbers import SIGNIFICANT_FIGURES, digits_of, figures_in, read
from calcreport.maths.parsing import parse, parse_comparison
from calcreport.maths.polyline import INTERPOLATION
from calcreport.maths.units import SYSTEMS, unit
from calcreport.render.workbook.cells import FIRST_ROW, Auxiliary, Term
from calcreport.trace.values import Step, Value

# The rounding inside INT keeps noise from tipping a whole number, as the engine does.
_FUNCTIONS = {
    "ceil": "(-INT(-ROUND({},10)))",
    "floor": "INT(ROUND({},10))",
    "Phi": "NORMSDIST({})",
    "Phi_inv": "NORMSINV({})",
}


def _scale(spelling: str) -> float:
    """To kN, m, t and rad, in which most cells already are."""
    return unit(spelling).factor / unit(SYSTEMS[0].unit_of(unit(spelling).dimension)).factor


def _times(term: Term, factor: float, offset: float = 0) -> Term:
    """`term` is a cell, or is bracketed."""
    product = "" if abs(factor - 1) < 1e-12 else f"*{factor:.15G}"
    shift = f"{offset:+.15G}" if abs(offset) > 1e-9 else ""
    return Term(f"({term}{product}{shift})", term.number * factor + offset) if product or shift else term


def holding(left: object, relation: Relation, right: object) -> str:
    """A comparison that allows for floating-point noise, as the engine's does."""
    if str(right) == "0":
        return f"{left}{relation}0"
    return f"{left}{relation}{right}{'+' if relation in ('<=', '>') else '-'}{COMPARISON_NOISE:G}*ABS({right})"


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
        return _times(cell, _scale(spelling))

    def _of_step(self, value: Value, step: Step) -> Live:
        """Gives #N/A where an edit takes the step outside its table, or outside its branch of a rule."""
        live, tree = Live(), parse(step.expression)
        coherent = {name: self._coherent(value_id) for name, value_id in step.operands.items()}
        expression = _Expression(value.id, coherent, self._auxiliary, live.refused)
        if step.table:
            term = self._looked_up(value, step, tree, live)
        elif step.taken_in:
            bare = {name: self.cell(key, step.taken_in.get(name, "")) for name, key in step.operands.items()}
            term = _Expression(value.id, bare, self._auxiliary, live.refused).written(tree)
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
        celsius = measure(tree, units, {name: each.si for name, each in operands.items()}).celsius
        factor, offset = 1 / _scale(value.unit), float(celsius) * unit("degC").offset - unit(value.unit).offset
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
        found = f"IF({is_inside},MIN({count - 1},MAX(1,SUMPRODUCT(--({table.x}<{x})))),NA())"
        row = self._auxiliary.cell(value.id, Term(found, below))
        corners = {
            f"{axis}_{side}": Term(f"INDEX({column},{row}{step_down})", math.nan)
            for axis, column in (("x", table.x), ("y", table.y))
            for side, step_down in ((1, ""), (2, "+1"))
        }
        line = _Expression(value.id, corners | {"x": x}, self._auxiliary, []).written(parse(INTERPOLATION))
        return Term(line.text, number)


@dataclass
class _Expression:
    """Adds to `refused` a flag wherever a spreadsheet might give a number that the engine would not."""

    label: str
    cells: Mapping[str, Term]
    auxiliary: Auxiliary
    refused: list[Term]

    def written(self, node: Node, is_divisor: bool = False) -> Term:
        match node:
            case Name(name):
                return self.cells[name]
            case Number(figure, spelling):
                digits = f"{read(figure):.15G}" if len(figure) > 15 else str(digits_of(figure))
                return Term(f"RADIANS({digits})" if spelling else digits, evaluate(node, {}))
            case Pi():
                return Term("PI()", math.pi)
            case Call("min" | "max" as function, arguments):
                terms = [self.written(each) for each in arguments]
                return self.auxiliary.extreme(self.label, min if function == "min" else max, terms)
        parts = [self.written(*each) for each in zip(children(node), _divisors(node, is_divisor), strict=True)]
        if flag := _undefined(node, parts, is_divisor):
            self.refused.append(self.auxiliary.fitted(self.label, Term(f"IF({flag},1,0)")))
        return self.auxiliary.fitted(self.label, Term(_joined(node, parts), _number(node, parts)))


def _joined(node: Node, parts: list[Term]) -> str:
    """A spreadsheet reads -a^2 as (-a)^2, so a negated operand is always bracketed."""

    def operand(index: int, bracketed: bool) -> str:
        return f"({parts[index]})" if bracketed else parts[index].text

    if isinstance(node, Negation):
        return "-" + operand(0, isinstance(node.operand, Binary | Negation))
    if isinstance(node, Binary):
        sign = "^" if node.operator == "**" else node.operator
        return operand(0, needs_brackets(node, "left")) + sign + operand(1, needs_brackets(node, "right"))
    assert isinstance(node, Call)
    return _FUNCTIONS.get(node.function, node.function.upper() + "({})").format(*parts)


def _number(node: Node, parts: list[Term]) -> float:
    numbers = dict(zip("ab", (each.number for each in parts), strict=False))
    names = iter(numbers)
    try:
        return evaluate(map_children(node, lambda _: Name(next(names))), numbers)
    except InputError:  # a table's corner, or too large in the workbook's units though not in SI
        return math.nan


def _divisors(node: Node, is_divisor: bool) -> tuple[bool, ...]:
    """For each operand, whether its being zero would mean a division by zero."""
    match node:
        case Binary("/"):
            return is_divisor, True
        case Binary("*"):
            return is_divisor, is_divisor
        case Binary("**", _, exponent):
            return is_divisor or isinstance(exponent, Negation), False
        case Binary():
            return False, False
        case Negation() | Call("sqrt" | "abs"):
            return (is_divisor,)
    return (isinstance(node, Call) and node.function in ("ln", "log10"),)


def _undefined(node: Node, parts: list[Term], is_divisor: bool) -> str:
    """To the engine, cos 90° and 0.3 − 0.1 − 0.2 are zero, and −8 has no cube root."""
    first, last = parts[0], parts[-1]
    match node:
        case Call("tan"):
            return f"ABS(COS({first}){f'*SIN({first})' * is_divisor})<1E-15*ABS({first})"
        case Call("sin" | "cos") | Binary("+" | "-") if is_divisor:
            return f"ABS({_joined(node, parts)})<{'1E-15' if isinstance(node, Call) else '1E-14'}*ABS({first})"
        case Binary("**", _, exponent) if not (isinstance(exponent, Number) and last.number.is_integer()):
            return f"AND({first}<0,{last}<>INT({last}))"
    return ""
