"""An expression as it is written: which brackets, fraction bars and product signs it shows.

Every format sets this same tree, and decides only sizes, spacing and where lines break.
"""

from dataclasses import dataclass, replace
from typing import Any, Literal

from calcreport.common.text import Language
from calcreport.document import text
from calcreport.document.inline import Amount
from calcreport.maths import expression as tree
from calcreport.maths.expression import (
    Aggregate,
    Binary,
    Call,
    Conditional,
    Logical,
    Lookup,
    Name,
    Negation,
    Node,
    Number,
    Pi,
    Precedence,
    Test,
)
from calcreport.maths.parsing import parse
from calcreport.maths.symbols import Symbol, split_symbol
from calcreport.maths.units import with_unit
from calcreport.trace.comparisons import PrintedComparison

_FUNCTION_NAMES = {"asin": "sin⁻¹", "acos": "cos⁻¹", "atan": "tan⁻¹", "Phi": "Φ", "Phi_inv": "Φ⁻¹", "log10": "log"}
_WITHOUT_BRACKETS = ("sin", "cos", "tan", "cot", "ln")  # before a single symbol or angle

_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_OPPOSITES: dict[str, Any] = {"<": ">=", ">=": "<", ">": "<=", "<=": ">", "==": "!=", "!=": "=="}
_MOST_BRACES = 2  # braces within braces

Sign = Literal["+", "−", "×", "/", "·", ""]
_SIGNS: dict[str, Sign] = {"+": "+", "-": "−", "*": "×", "/": "/"}


@dataclass(frozen=True, slots=True)
class Infix:
    """An operator between two operands. An empty sign means that two factors stand side by side."""

    sign: Sign


@dataclass(frozen=True, slots=True)
class Minus:
    """A minus sign that negates what follows it."""


@dataclass(frozen=True, slots=True)
class Comma:
    """The comma between the arguments of a function."""


@dataclass(frozen=True, slots=True)
class Bracketed:
    """A part in round brackets, or between the bars of an absolute value."""

    content: "Notation"
    pair: Literal["()", "||"] = "()"


@dataclass(frozen=True, slots=True)
class Fraction:
    """A numerator above a bar, and a denominator below it."""

    above: "Notation"
    below: "Notation"


@dataclass(frozen=True, slots=True)
class Root:
    """A part under a square root sign."""

    content: "Notation"


@dataclass(frozen=True, slots=True)
class Power:
    """A base with a raised exponent."""

    base: "Notation"
    exponent: "Notation"


@dataclass(frozen=True, slots=True)
class Applied:
    """A function's upright name and its argument, which is in brackets or stands after a space."""

    name: str
    argument: "Notation"
    subscript: str = ""


@dataclass(frozen=True, slots=True)
class Between:
    """A relation such as ≤, or a word such as "and", in a condition. A line may break before it."""

    text: str
    is_word: bool = False


@dataclass(frozen=True, slots=True)
class Cases:
    """A list of values behind a brace, each with its condition. The first whose condition holds is taken."""

    rows: tuple[tuple["Notation", "Notation"], ...]


Element = Amount | Symbol | Infix | Minus | Comma | Bracketed | Fraction | Root | Power | Applied | Between | Cases
Notation = tuple[Element, ...]  # from left to right


def notation_of(node: Node, is_substitution: bool = False, language: Language = "en") -> Notation:
    """Return how an expression is written.

    With `is_substitution` it has numbers in place of symbols, so every product shows its ×.
    """
    writer = _NotationWriter(is_substitution, language)
    return (writer.cases(node),) if isinstance(node, Conditional) else writer.write(node)


def notation_of_test(test: Test, language: Language = "en") -> Notation:
    """Return how a condition or a comparison is written, in symbols."""
    return _NotationWriter(False, language).condition(test)


def notation_of_grounds(ground: PrintedComparison, language: Language) -> Notation:
    """Return how the reason for taking a branch is written, such as "as a = 3 < b = 5"."""

    def chain(sides: tuple[Node, ...]) -> Notation:
        each = (notation_of(side, bool(index), language) for index, side in enumerate(sides))
        return tuple(element for side in each for element in (Between("="), *side))[1:]

    compared = (*chain(ground.left), Between(ground.sign), *chain(ground.right))
    word = Between(text.BECAUSE.plain(language), is_word=True)
    return (*compared, word) if language == "ja" else (word, *compared)


@dataclass(frozen=True)
class _NotationWriter:
    """Turns an expression tree into its notation."""

    is_substitution: bool
    language: Language
    is_exponent: bool = False  # where a fraction is written on one line

    def write(self, node: Node) -> Notation:
        """Return the notation of an expression, with the brackets that it needs."""
        match node:
            case Number(figure, unit, value_id):
                return (Amount(with_unit(figure, unit), value_id),)
            case Name(name) if "(" in name:  # the result of a table look-up, such as K(theta)
                return self.write(parse(name))
            case Name(name):
                return (split_symbol(name),)
            case Lookup(table, argument):
                return split_symbol(table), Bracketed(self.write(argument))
            case Aggregate("sum", Name(name)):
                return (Applied("Σ", (split_symbol(name),)),)
            case Aggregate(function, term):
                return (Applied("Σ" if function == "sum" else function, (Bracketed(self.write(term)),)),)
            case Conditional():
                return (Bracketed((self.cases(node),)),)
            case Pi():
                return (split_symbol("pi"),)
            case Negation(operand):
                return (Minus(), *self._operand(operand, tree.needs_brackets(node, "right")))
            case Call():
                return (self._call(node),)
            case Binary("**"):
                return (self._power(node),)
            case Binary("/", Binary("*", first, last), divisor) if self._has_fraction(first):
                # a / b * c / d reads better as two fractions than as one above another.
                return self.write(Binary("*", first, Binary("/", last, divisor)))
            case Binary("/", above, below) if not self.is_exponent:
                return (Fraction(self.write(above), self.write(below)),)
            case Binary(operator, left, right):
                # In an exponent, a/b c would be read as a/(b c).
                is_slashed = self.is_exponent and operator == "*" and isinstance(left, Binary) and left.operator == "/"
                return (
                    *self._operand(left, is_slashed or tree.needs_brackets(node, "left")),
                    Infix(_product_sign(node) if operator == "*" and not self.is_substitution else _SIGNS[operator]),
                    *self._operand(right, tree.needs_brackets(node, "right")),
                )

    def cases(self, node: Node) -> Cases:
        """Return a chain of `if` expressions as rows behind one brace, the last of which is "otherwise".

        Where braces would nest too deeply, a condition is reversed and its branches are swapped.
        """
        rows, is_deep = [], False
        while isinstance(node, Conditional):
            # Braces within braces soon become too wide to read, so the other branch is written first.
            is_deep = is_deep or _brace_depth(node) > _MOST_BRACES
            if is_deep and _brace_depth(node.then) > _brace_depth(node.otherwise):
                node = Conditional(_opposite(node.test), node.otherwise, node.then)
            rows.append((self.write(node.then), self.condition(node.test)))
            node = node.otherwise
        return Cases((*rows, (self.write(node), (Amount(text.OTHERWISE.plain(self.language)),))))

    def condition(self, test: Test) -> Notation:
        """Return the notation of a comparison, or of several that are joined by "and" or "or"."""
        if not isinstance(test, Logical):
            sign = Between(_RELATIONS.get(test.relation, test.relation))
            return (*self.write(test.left), sign, *self.write(test.right))
        left, right = (
            (Bracketed(self.condition(each)),) if is_bracketed else self.condition(each)
            for each, is_bracketed in tree.parts_of(test)
        )
        return (*left, Between(text.CONNECTIVES[test.operator].plain(self.language), is_word=True), *right)

    def _has_fraction(self, node: Node) -> bool:
        """Return whether the node is written as a fraction, or as a product with a fraction among its factors."""
        if isinstance(node, Binary) and node.operator == "*":
            return self._has_fraction(node.left) or self._is_fraction(node.right)
        return self._is_fraction(node)

    def _is_fraction(self, node: Node) -> bool:
        """Return whether the node is written with a fraction bar. A division in an exponent is not."""
        return isinstance(node, Binary) and node.operator == "/" and not self.is_exponent

    def _operand(self, node: Node, bracketed: bool) -> Notation:
        """Return an operand's notation, in brackets if `bracketed`. A fraction gets them only if it starts negative."""
        # A fraction bar does the work of brackets, unless the fraction is split and begins with a sign.
        is_plain_fraction = self._is_fraction(node) and not tree.starts_negative(node)
        return (Bracketed(self.write(node)),) if bracketed and not is_plain_fraction else self.write(node)

    def _power(self, node: Binary) -> Power:
        """Return the notation of a power, with its base in brackets wherever it could be misread."""
        base = node.left
        is_decorated = isinstance(base, Name) and (
            split_symbol(base.name).superscript or split_symbol(base.name).prefix
        )
        is_open = is_decorated or (isinstance(base, Call) and base.function != "abs") or isinstance(base, Aggregate)
        written = self.write(base)
        return Power(
            (Bracketed(written),) if is_open or tree.needs_brackets(node, "left") else written,
            replace(self, is_exponent=True).write(node.right),
        )

    def _call(self, node: Call) -> Element:
        """Return the notation of a function call: a root sign, absolute-value bars, or a name with its arguments."""
        content = tuple(element for argument in node.arguments for element in (Comma(), *self.write(argument)))[1:]
        if node.function == "sqrt":
            return Root(content)
        if node.function == "abs":
            return Bracketed(content, "||")
        return Applied(
            _FUNCTION_NAMES.get(node.function, node.function),
            content if _has_no_brackets(node) and not self.is_exponent else (Bracketed(content),),
            "10" if node.function == "log10" else "",
        )


def _brace_depth(node: Node) -> int:
    """Return how many braces within braces an `if` would need, when it has an `if` in its first branch."""
    return max(1 + _brace_depth(node.then), _brace_depth(node.otherwise)) if isinstance(node, Conditional) else 0


def _opposite(test: Test) -> Test:
    """Return the condition that holds exactly when this one does not."""
    if isinstance(test, Logical):
        return Logical("or" if test.operator == "and" else "and", _opposite(test.left), _opposite(test.right))
    return replace(test, relation=_OPPOSITES[test.relation])


def _has_no_brackets(node: Node) -> bool:
    """Return whether a function, such as sin θ or Σ W, may be written with no brackets round its argument."""
    if isinstance(node, Aggregate):
        return True
    if not (isinstance(node, Call) and node.function in _WITHOUT_BRACKETS):
        return False
    (argument,) = node.arguments
    is_plain_number = isinstance(argument, Number) and argument.unit in ("", "deg") and argument.figure[0] != "−"
    return isinstance(argument, Name) or is_plain_number


def _is_named_by_a_word(node: Node) -> bool:
    """Return whether the node is a function that is printed as a whole word, such as max or floor."""
    return isinstance(node, Call | Aggregate) and node.function in ("ceil", "floor", "round", "min", "max", "mean")


def _product_sign(product: Binary) -> Sign:
    """Return the sign of a product in symbols. It is empty if the factors cannot be misread side by side."""
    left, right = product.left, product.right
    while isinstance(left, Binary | Negation) and tree.precedence(left) in (Precedence.PRODUCT, Precedence.SIGN):
        if isinstance(left, Binary) and left.operator == "/":
            break
        left = tree.children(left)[-1]
    first = right.left if isinstance(right, Binary) and right.operator == "**" else right
    is_fraction = isinstance(right, Binary) and right.operator == "/"
    if isinstance(first, Number) or (isinstance(left, Number) and (is_fraction or left.unit not in ("", "deg"))):
        return "×"
    is_word = any(isinstance(each, Name) and len(split_symbol(each.name).base) > 1 for each in (left, first))
    is_word |= isinstance(left, Lookup)  # or K(θ) (a + b) would pass for three factors
    return "·" if is_fraction or is_word or _has_no_brackets(left) or _is_named_by_a_word(first) else ""
