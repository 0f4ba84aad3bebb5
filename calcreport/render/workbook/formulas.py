"""A traced step as a spreadsheet formula, from the same tree that was evaluated and printed."""

from collections.abc import Callable, Mapping
from itertools import pairwise

from calcreport.engine.lookup import INTERPOLATION
from calcreport.maths.dimensions import measure
from calcreport.maths.expression import Binary, Call, Name, Negation, Node, Number, Pi, needs_brackets, replace_names
from calcreport.maths.numbers import digits_of
from calcreport.maths.parsing import parse, parse_comparison
from calcreport.maths.units import SYSTEMS, unit
from calcreport.trace.values import Step, Value

CellOf = Callable[[str], str]  # the cell that holds a value, by its id

# The rounding inside INT keeps noise from tipping a whole number, as the engine does.
_FUNCTIONS = {
    "ceil": "(-INT(-ROUND({},10)))",
    "floor": "INT(ROUND({},10))",
    "Phi": "NORMSDIST({})",
    "Phi_inv": "NORMSINV({})",
}


def written(node: Node) -> str:
    """Names are cells. A spreadsheet reads -a^2 as (-a)^2, so a negated operand is always bracketed."""

    def operand(child: Node, bracketed: bool) -> str:
        return f"({written(child)})" if bracketed else written(child)

    match node:
        case Number(figure, "deg"):
            return f"RADIANS({digits_of(figure)})"
        case Number(figure):
            return str(digits_of(figure))
        case Name(cell):
            return cell
        case Pi():
            return "PI()"
        case Negation(child):
            return "-" + operand(child, isinstance(child, Binary | Negation))
        case Binary(operator, left, right):
            sign = "^" if operator == "**" else operator
            return operand(left, needs_brackets(node, "left")) + sign + operand(right, needs_brackets(node, "right"))
        case Call(function, arguments):
            return _FUNCTIONS.get(function, function.upper() + "({})").format(",".join(map(written, arguments)))


def _scale(spelling: str) -> float:
    """To kN, m, t and rad, in which most cells already are."""
    return unit(spelling).factor / unit(SYSTEMS[0].unit_of(unit(spelling).dimension)).factor


def _times(formula: str, factor: float, offset: float = 0) -> str:
    """`formula` is a cell, or is bracketed."""
    product = "" if abs(factor - 1) < 1e-12 else f"*{factor:.15g}"
    shift = f"{offset:+.15g}" if abs(offset) > 1e-9 else ""
    return f"({formula}{product}{shift})" if product or shift else formula


def converted(cell: str, source: str, target: str) -> str:
    before, after = unit(source), unit(target)
    return _times(cell, before.factor / after.factor, (before.offset - after.offset) / after.factor)


def formula_of(value: Value, values: Mapping[str, Value], cell_of: CellOf) -> str:
    """Gives #N/A where an edit takes the step outside its table, or outside its branch of a rule."""
    step = value.origin
    assert isinstance(step, Step)

    def coherent(value_id: str) -> str:
        spelling = values[value_id].unit
        return f"RADIANS({cell_of(value_id)})" if spelling == "deg" else _times(cell_of(value_id), _scale(spelling))

    def in_cells(tree: Node, ids: Mapping[str, str]) -> str:
        return written(replace_names(tree, lambda name: Name(coherent(ids[name]))))

    def bare(name: str) -> Node:
        operand = values[step.operands[name]]
        return Name(converted(cell_of(operand.id), operand.unit, step.taken_in.get(name, "")))

    tree = parse(step.expression)
    if step.taken_in:
        formula = written(replace_names(tree, bare))
    else:
        formula = _looked_up(step, tree, coherent, in_cells) if step.table else in_cells(tree, step.operands)
        operands = {name: values[value_id] for name, value_id in step.operands.items()}
        celsius = measure(
            tree,
            {name: each.unit for name, each in operands.items()},
            {name: each.si for name, each in operands.items()},
        ).celsius
        factor, offset = 1 / _scale(value.unit), float(celsius) * unit("degC").offset - unit(value.unit).offset
        if _times("", factor, offset):
            formula = _times(f"({formula})", factor, offset)[1:-1]
    if not step.when:
        return formula
    when = parse_comparison(step.when)
    return (
        f"IF({in_cells(when.left, step.operands)}{when.relation}{in_cells(when.right, step.operands)},{formula},NA())"
    )


def _looked_up(step: Step, tree: Node, coherent: CellOf, in_cells: Callable[[Node, Mapping[str, str]], str]) -> str:
    """Over the whole table, so that an edit may move to other rows."""
    x, first = coherent(step.argument), step.table[0]
    if isinstance(tree, Call):  # the extreme of the rows up to x, and of the value at x
        assert isinstance(tree.arguments[-1], Name)
        rows = (f"IF({coherent(at)}<={x},{coherent(y)},{coherent(first[1])})" for at, y in step.table)
        return f"{tree.function.upper()}({','.join(rows)},{coherent(step.operands[tree.arguments[-1].name])})"
    terms = [f"IF(OR({x}<{coherent(first[0])},{x}>{coherent(step.table[-1][0])}),NA(),0)"]
    for (x_1, y_1), (x_2, y_2) in pairwise(step.table):
        line = in_cells(parse(INTERPOLATION), {"x": step.argument, "x_1": x_1, "x_2": x_2, "y_1": y_1, "y_2": y_2})
        terms.append(f"IF(AND({x}{'>=' if x_1 == first[0] else '>'}{coherent(x_1)},{x}<={coherent(x_2)}),{line},0)")
    return "+".join(terms)
