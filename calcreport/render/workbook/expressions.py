"""Writes an expression as a spreadsheet formula, from the same tree that was evaluated and printed."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from calcreport.common.errors import InputError
from calcreport.maths.evaluation import COMPARISON_NOISE, evaluate, is_met
from calcreport.maths.expression import (
    Binary,
    Call,
    Comparison,
    Conditional,
    Logical,
    Name,
    Negation,
    Node,
    Number,
    Pi,
    Relation,
    Test,
    children,
    map_children,
    names,
    needs_brackets,
)
from calcreport.maths.functions import WHOLE_FIGURES
from calcreport.maths.numbers import MOST_FIGURES, digits_of, read_figure
from calcreport.maths.units import SYSTEMS, convert, unit
from calcreport.render.workbook.cells import AuxiliarySheet, Term

_UNREAD = Term("NA()", math.nan)  # a look-up in a branch that was not taken

# The rounding inside INT keeps noise from tipping a whole number, as the engine does.
_FUNCTIONS = {
    "ceil": "(-INT(-ROUND({},10)))",
    "floor": "INT(ROUND({},10))",
    "cot": "(COS({0})/SIN({0}))",
    "atan2": "ATAN2({1},{0})",
    "Phi": "NORMSDIST({})",
    "Phi_inv": "NORMSINV({})",
}


def base_factor(spelling: str) -> float:
    """Return the factor from a unit to the workbook's base units.

    These are kN, m, t and rad, which most cells are already in.
    """
    return unit(spelling).factor / unit(SYSTEMS[0].unit_of(unit(spelling).dimension)).factor


def comparison(left: object, relation: Relation, right: object) -> str:
    """Return the formula of a comparison that allows for floating-point noise, as the engine's does."""
    if str(right) == "0":
        return f"{left}{relation}0"
    return f"{left}{relation}{right}{'+' if relation in ('<=', '>') else '-'}{COMPARISON_NOISE:G}*ABS({right})"


@dataclass
class ExpressionWriter:
    """Writes an expression as a formula.

    `cells` has the term for each symbol. It adds a flag to `refused` wherever a spreadsheet might give a number and the
    engine would refuse to.
    """

    label: str
    cells: Mapping[str, Term]
    auxiliary: AuxiliarySheet
    refused: list[Term]

    def write(self, node: Node, is_divisor: bool = False, meets_zero: bool = False) -> Term:
        """Return a node as part of a formula. This may add flags to `refused`, and rows to the auxiliary sheet.

        `is_divisor` means that a zero here would be a division by zero. `meets_zero` means that the node is compared
        with zero, so that any noise matters.
        """
        match node:
            case Name(name):
                return self.cells.get(name, _UNREAD)
            case Number():
                return _constant(node)
            case Conditional(test, then, otherwise):
                holds = self._test(test)
                branches = self._branch(holds, then, is_divisor), self._branch(_negated(holds), otherwise, is_divisor)
                return self._term(f"IF({holds},{branches[0]},{branches[1]})", branches[not holds.number].number)
            case Pi():
                return Term("PI()", math.pi)
            case Call("min" | "max" as function, arguments):
                terms = [self.write(each) for each in arguments]
                return self.auxiliary.extreme(self.label, min if function == "min" else max, terms)
        parts = [self.write(*each) for each in zip(children(node), _divisors(node, is_divisor), strict=True)]
        if flag := _refusal_test(node, parts, is_divisor):
            self.refused.append(self.auxiliary.within_limits(self.label, Term(f"IF({flag},1,0)")))
        term = self._term(_formula_text(node, parts), _number(node, parts))
        if (is_noise := _noise_test(node, parts, term)) and (meets_zero or _has_cancelled(parts, term)):
            return self._term(f"IF({is_noise},0,{term})", term.number)
        return term

    def _term(self, text: str, number: float) -> Term:
        """Return a term. If it is too long or too deep, put it on the auxiliary sheet and return a reference to it."""
        return self.auxiliary.within_limits(self.label, Term(text, number))

    def _test(self, test: Test) -> Term:
        """Return a condition as a term that is 1 or 0. AND and OR would evaluate a side that the engine skips."""
        if isinstance(test, Logical):
            left = self._test(test.left)
            if test.operator == "and":
                right = self._branch(left, test.right)
                return self._term(f"IF({left},{right},0)", left.number and right.number)
            right = self._branch(_negated(left), test.right)
            return self._term(f"IF({left},1,{right})", left.number or right.number)
        left, right = (
            self.write(side, meets_zero=isinstance(other, Number) and not read_figure(other.figure))
            for side, other in ((test.left, test.right), (test.right, test.left))
        )
        if isinstance(test, Comparison):
            holds = comparison(left, test.relation, right)
        else:
            holds = f"ABS({left}-({right})){'<=' if test.relation == '==' else '>'}{COMPARISON_NOISE:G}*ABS({right})"
        return self._term(f"IF({holds},1,0)", is_met(test, left.number, right.number))

    def _branch(self, is_reached: Term, part: Node | Test, is_divisor: bool = False) -> Term:
        """Write a part that is evaluated only if `is_reached`. Its flags in `refused` are raised only then."""
        inner = replace(self, refused=[])
        term = inner._test(part) if isinstance(part, Test) else inner.write(part, is_divisor)
        if inner.refused:
            any_refused = self.auxiliary.any_of(self.label, inner.refused)
            self.refused.append(self._term(f"IF({is_reached},{any_refused},0)", 0))
        return term


def _negated(test: Term) -> Term:
    """Return the opposite of a term that is 1 or 0."""
    return Term(f"1-{test}", not test.number)


def _constant(node: Number) -> Term:
    """Return a constant as a term in the workbook's base units. An angle is in radians, and a temperature in °C."""
    digits = f"{read_figure(node.figure):.15G}" if len(node.figure) > 15 else str(digits_of(node.figure))
    if node.unit in ("", "deg"):
        return Term(f"RADIANS({digits})" if node.unit else digits, evaluate(node, {}))
    number = read_figure(node.figure)
    number = convert(number, node.unit, "degC") if unit(node.unit).offset else number * base_factor(node.unit)
    return Term(f"({number:.15G})" if number < 0 else f"{number:.15G}", number)


def _formula_text(node: Node, parts: list[Term]) -> str:
    """Join the written operands of a node. A spreadsheet reads -a^2 as (-a)^2, so a negated operation is bracketed."""

    def operand(index: int, bracketed: bool) -> str:
        return f"({parts[index]})" if bracketed else parts[index].text

    if isinstance(node, Negation):
        return "-" + operand(0, isinstance(node.operand, Binary | Negation))
    if isinstance(node, Binary):
        sign = "^" if node.operator == "**" else node.operator
        joined = operand(0, needs_brackets(node, "left")) + sign + operand(1, needs_brackets(node, "right"))
        may_be_zero = (names(side) or not part.number for side, part in zip(children(node), parts, strict=True))
        if sign == "^" and all(may_be_zero):
            return f"IF(AND({parts[0]}=0,{parts[1]}=0),1,{joined})"  # to Excel, 0^0 is an error
        return joined
    assert isinstance(node, Call)
    if node.function == "round":
        number = parts[0] if isinstance(node.arguments[0], Name | Number) else _to_figures(parts[0], MOST_FIGURES)
        return f"ROUND({number},{parts[1] if parts[1:] else 0})"
    if node.function in ("ceil", "floor") and _is_near_a_whole_number(parts[0].number):
        return ("(-INT(-{}))" if node.function == "ceil" else "INT({})").format(_to_figures(parts[0], WHOLE_FIGURES))
    return _FUNCTIONS.get(node.function, node.function.upper() + "({})").format(*parts)


def _to_figures(term: Term, figures: int) -> str:
    """Return the formula that rounds a term to this many significant figures.

    The engine does this before any other rounding, so that 1.15 − 1.1 is 0.05 and not just under it.
    """
    return f"ROUND({term},{figures - 1}-INT(LOG10(MAX(ABS({term}),1E-99))))"


def _is_near_a_whole_number(number: float) -> bool:
    """Return whether the short formulas for ceil and floor, which allow a fixed noise, would differ from the engine."""
    if not math.isfinite(number):
        return False
    short, exact = round(number, 10), float(f"{number:.{WHOLE_FIGURES}g}")
    return (math.floor(short), math.ceil(short)) != (math.floor(exact), math.ceil(exact))


def _noise_test(node: Node, parts: list[Term], result: Term) -> str:
    """Return the test for a result that the engine takes as zero, such as cos 90° or 0.3 − 0.1 − 0.2, or else ""."""
    match node:
        case Binary("+" | "-"):
            return f"ABS({result})<1E-14*ABS({parts[0]})"
        case Call("sin" | "cos" | "tan" | "cot"):
            return f"ABS({result})<1E-15*ABS({parts[0]})"
    return ""


def _has_cancelled(parts: list[Term], result: Term) -> bool:
    """Return whether the result is zero before any edit, though its operands are not. Excel would keep their noise."""
    return result.number == 0 and all(each.number for each in parts)


def _number(node: Node, parts: list[Term]) -> float:
    """Return the result of a node's operation on the numbers of `parts`, or NaN if the engine would refuse it."""
    numbers = dict(zip("ab", (each.number for each in parts), strict=False))
    names = iter(numbers)
    try:
        return evaluate(map_children(node, lambda _: Name(next(names))), numbers)
    except InputError:  # a table's corner, or too large in the workbook's units though not in SI
        return math.nan


def _divisors(node: Node, is_divisor: bool) -> tuple[bool, ...]:
    """Return, for each operand, whether its being zero would mean a division by zero."""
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
    return (isinstance(node, Call) and node.function in ("ln", "log10"),) * len(children(node))


def _refusal_test(node: Node, parts: list[Term], is_divisor: bool) -> str:
    """Return the test for operands that the engine would refuse, or "" if there are none.

    To the engine, cos 90° and 0.3 − 0.1 − 0.2 are exactly zero, and −8 has no cube root.
    """
    first, last = parts[0], parts[-1]
    match node:
        case Call("tan"):
            return f"ABS(COS({first}){f'*SIN({first})' * is_divisor})<1E-15*ABS({first})"
        case Call("cot"):
            return f"ABS(SIN({first}){f'*COS({first})' * is_divisor})<1E-15*ABS({first})"
        case Call("atan2"):
            return f"AND({first}=0,{last}=0)"
        case Call("round", (_, places)) if names(places):
            return f"OR({last}<>INT({last}),ABS({last})>{MOST_FIGURES})"
        case Call("sin" | "cos") | Binary("+" | "-") if is_divisor:
            return _noise_test(node, parts, Term(_formula_text(node, parts)))
        case Binary("**", _, exponent) if not (isinstance(exponent, Number) and last.number.is_integer()):
            return f"AND({first}<0,{last}<>INT({last}))"
    return ""
