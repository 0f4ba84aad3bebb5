"""The expression tree: the one form in which a formula is evaluated, printed and exported."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Literal

from calcreport.maths.numbers import digits_of
from calcreport.maths.units import with_unit

Operator = Literal["+", "-", "*", "/", "**"]
Relation = Literal["<=", ">=", "<", ">"]


@dataclass(frozen=True, slots=True)
class Number:
    """A constant with any unit. In a substitution, it is the printed figure of the value with the id `value_id`."""

    figure: str
    unit: str = ""
    value_id: str = ""


@dataclass(frozen=True, slots=True)
class Name:
    """A symbol that stands for a value."""

    name: str


@dataclass(frozen=True, slots=True)
class Pi:
    """The constant π."""


@dataclass(frozen=True, slots=True)
class Negation:
    """An expression with a minus sign before it."""

    operand: "Node"


@dataclass(frozen=True, slots=True)
class Binary:
    """A sum, difference, product, quotient or power of two expressions."""

    operator: Operator
    left: "Node"
    right: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    """A call of a built-in function, such as sqrt(x)."""

    function: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Lookup:
    """A reading of one of the engineer's tables, such as K(theta)."""

    table: str
    argument: "Node"


@dataclass(frozen=True, slots=True)
class Aggregate:
    """The sum, mean, least or greatest of `term`, taken over the members of the lists that it names."""

    function: Literal["sum", "mean", "min", "max"]
    term: "Node"


@dataclass(frozen=True, slots=True)
class Conditional:
    """A choice between two expressions, written if(test, then, otherwise)."""

    test: "Test"
    then: "Node"
    otherwise: "Node"


Node = Number | Name | Pi | Negation | Binary | Call | Lookup | Aggregate | Conditional


@dataclass(frozen=True, slots=True)
class Comparison:
    """An inequality between two expressions."""

    left: Node
    relation: Relation
    right: Node


@dataclass(frozen=True, slots=True)
class Equality:
    """A test of whether two expressions are equal, or an equation to be solved."""

    left: Node
    relation: Literal["==", "!="]
    right: Node


@dataclass(frozen=True, slots=True)
class Logical:
    """Two tests joined by `and` or `or`. The right one is not evaluated where the left one decides."""

    operator: Literal["and", "or"]
    left: "Test"
    right: "Test"


Test = Comparison | Equality | Logical


class Precedence(IntEnum):
    """The tightness with which a node binds when it is printed, from the loosest to the tightest."""

    SUM = 1
    PRODUCT = 2
    SIGN = 3
    POWER = 4
    ATOM = 5


def precedence(node: Node) -> Precedence:
    """Return how tightly a node binds. A constant with a sign, a power of ten or a unit binds as a sign does."""
    match node:
        case Binary("+" | "-"):
            return Precedence.SUM
        case Binary("*" | "/"):
            return Precedence.PRODUCT
        case Binary():
            return Precedence.POWER
        case Negation():
            return Precedence.SIGN
        case Number(figure, unit) if figure.startswith("−") or "×" in figure or unit:
            return Precedence.SIGN
    return Precedence.ATOM


def starts_negative(node: Node) -> bool:
    """Return whether the printed node would begin with a minus sign."""
    match node:
        case Binary(_, left):
            return not needs_brackets(node, "left") and starts_negative(left)
        case Number(figure):
            return figure.startswith("−")
    return isinstance(node, Negation)


def needs_brackets(parent: Binary | Negation, side: Literal["left", "right"]) -> bool:
    """Return whether the operand on one side of `parent` needs brackets when it is printed on one line."""
    if isinstance(parent, Negation):
        return precedence(parent.operand) < Precedence.SIGN or starts_negative(parent.operand)
    if side == "left":
        if parent.operator == "**":
            return precedence(parent.left) < Precedence.ATOM
        return precedence(parent.left) < precedence(parent)
    return precedence(parent.right) <= precedence(parent) or starts_negative(parent.right)


def children(node: Node) -> tuple[Node, ...]:
    """Return the expressions directly inside a node. Those of an `if` include the sides of its comparisons."""
    match node:
        case Binary():
            return node.left, node.right
        case Negation(operand):
            return (operand,)
        case Call(_, arguments):
            return arguments
        case Lookup(_, inner) | Aggregate(_, inner):
            return (inner,)
        case Conditional(test, then, otherwise):
            return *(side for each in comparisons_in(test) for side in (each.left, each.right)), then, otherwise
    return ()


def comparisons_in(test: Test) -> Iterator[Comparison | Equality]:
    """Yield each comparison in a test, from left to right."""
    if isinstance(test, Logical):
        yield from (*comparisons_in(test.left), *comparisons_in(test.right))
    else:
        yield test


def walk(node: Node) -> Iterator[Node]:
    """Yield a node and all the nodes inside it, each before its children, from left to right."""
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        if not isinstance(node, Name | Number):
            waiting += children(node)[::-1]


def names(node: Node) -> tuple[str, ...]:
    """Return the names in an expression, each once, in the order in which they first appear."""
    return tuple(dict.fromkeys(each.name for each in walk(node) if isinstance(each, Name)))


def lookups_in(node: Node) -> list[Lookup]:
    """Return the table look-ups in an expression, each once, in the order in which they first appear."""
    return list(dict.fromkeys(each for each in walk(node) if isinstance(each, Lookup)))


def map_children(node: Node, change: Callable[[Node], Node]) -> Node:
    """Return a copy of a node with `change` applied to each expression directly inside it."""
    match node:
        case Negation(operand):
            return Negation(change(operand))
        case Binary(operator, left, right):
            return Binary(operator, change(left), change(right))
        case Call(function, arguments):
            return Call(function, tuple(map(change, arguments)))
        case Lookup(table, argument):
            return Lookup(table, change(argument))
        case Aggregate(function, term):
            return Aggregate(function, change(term))
        case Conditional(test, then, otherwise):
            return Conditional(_map_sides(test, change), change(then), change(otherwise))
    return node


def _map_sides(test: Test, change: Callable[[Node], Node]) -> Test:
    """Return a copy of a test with `change` applied to both sides of each comparison in it."""
    if isinstance(test, Logical):
        return Logical(test.operator, _map_sides(test.left, change), _map_sides(test.right, change))
    return replace(test, left=change(test.left), right=change(test.right))


def replace_names(node: Node, replacement: Callable[[str], Node]) -> Node:
    """Return a copy of an expression in which each name is replaced by the node that `replacement` gives for it."""
    if isinstance(node, Name):
        return replacement(node.name)
    return map_children(node, lambda child: replace_names(child, replacement))


def with_lookups_named(node: Node) -> Node:
    """Return the expression with each look-up replaced by a name such as "K(theta)", so that it is a plain operand."""
    return Name(to_text(node)) if isinstance(node, Lookup) else map_children(node, with_lookups_named)


def to_text(node: Node) -> str:
    """Return the expression as one line of text. Unless it is a substitution, that parses back to the same tree."""

    def operand(child: Node, bracketed: bool) -> str:
        return f"({to_text(child)})" if bracketed else to_text(child)

    match node:
        case Number(figure, unit, value_id) if value_id:
            return with_unit(figure, unit)
        case Number(figure, "deg"):
            return f"{digits_of(figure)}°"
        case Number(figure, unit) if unit.startswith("1/") or "." in unit:
            return f"{digits_of(figure)} [{unit}]"
        case Number(figure, unit):
            return f"{digits_of(figure)} {unit}".rstrip()
        case Name(name):
            return name
        case Pi():
            return "pi"
        case Negation(child):
            return "-" + operand(child, needs_brackets(node, "right"))
        case Binary(operator, left, right):
            sign = operator if operator == "**" else f" {operator} "
            return operand(left, needs_brackets(node, "left")) + sign + operand(right, needs_brackets(node, "right"))
        case Call(function, arguments):
            return f"{function}({', '.join(map(to_text, arguments))})"
        case Lookup(function, inner) | Aggregate(function, inner):
            return f"{function}({to_text(inner)})"
        case Conditional(test, then, otherwise):
            return f"if({condition_text(test)}, {to_text(then)}, {to_text(otherwise)})"


def condition_text(test: Test) -> str:
    """Return a test as one line of text, with brackets wherever `and` meets `or`."""
    if not isinstance(test, Logical):
        return f"{to_text(test.left)} {test.relation} {to_text(test.right)}"
    left, right = (f"({condition_text(each)})" if needs else condition_text(each) for each, needs in parts_of(test))
    return f"{left} {test.operator} {right}"


def parts_of(test: Logical) -> tuple[tuple[Test, bool], tuple[Test, bool]]:
    """Return the two joined tests, each with whether it needs brackets, as it does wherever `and` meets `or`."""
    is_mixed = isinstance(test.left, Logical) and test.left.operator != test.operator
    return (test.left, is_mixed), (test.right, isinstance(test.right, Logical))
