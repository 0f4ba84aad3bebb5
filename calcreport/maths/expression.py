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
    """A literal with any unit, or in a substitution the printed figure of the value `value_id`."""

    figure: str
    unit: str = ""
    value_id: str = ""


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Pi:
    pass


@dataclass(frozen=True, slots=True)
class Negation:
    operand: "Node"


@dataclass(frozen=True, slots=True)
class Binary:
    operator: Operator
    left: "Node"
    right: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Lookup:
    table: str
    argument: "Node"


@dataclass(frozen=True, slots=True)
class Aggregate:
    """Of `term`, taken for each member of the lists that it names."""

    function: Literal["sum", "mean", "min", "max"]
    term: "Node"


@dataclass(frozen=True, slots=True)
class Conditional:
    test: "Test"
    then: "Node"
    otherwise: "Node"


Node = Number | Name | Pi | Negation | Binary | Call | Lookup | Aggregate | Conditional


@dataclass(frozen=True, slots=True)
class Comparison:
    left: Node
    relation: Relation
    right: Node


@dataclass(frozen=True, slots=True)
class Equality:
    left: Node
    relation: Literal["==", "!="]
    right: Node


@dataclass(frozen=True, slots=True)
class Logical:
    """The right is not evaluated where the left decides."""

    operator: Literal["and", "or"]
    left: "Test"
    right: "Test"


Test = Comparison | Equality | Logical


class Precedence(IntEnum):
    SUM = 1
    PRODUCT = 2
    SIGN = 3
    POWER = 4
    ATOM = 5


def precedence(node: Node) -> Precedence:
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
    """Whether the printed node would begin with a minus sign."""
    match node:
        case Binary(_, left):
            return not needs_brackets(node, "left") and starts_negative(left)
        case Number(figure):
            return figure.startswith("−")
    return isinstance(node, Negation)


def needs_brackets(parent: Binary | Negation, side: Literal["left", "right"]) -> bool:
    """Whether that operand of `parent` is bracketed when printed on one line."""
    if isinstance(parent, Negation):
        return precedence(parent.operand) < Precedence.SIGN or starts_negative(parent.operand)
    if side == "left":
        if parent.operator == "**":
            return precedence(parent.left) < Precedence.ATOM
        return precedence(parent.left) < precedence(parent)
    return precedence(parent.right) <= precedence(parent) or starts_negative(parent.right)


def children(node: Node) -> tuple[Node, ...]:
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
    if isinstance(test, Logical):
        yield from (*comparisons_in(test.left), *comparisons_in(test.right))
    else:
        yield test


def walk(node: Node) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        if not isinstance(node, Name | Number):
            waiting += children(node)[::-1]


def names(node: Node) -> tuple[str, ...]:
    """The names used, in order of first appearance."""
    return tuple(dict.fromkeys(each.name for each in walk(node) if isinstance(each, Name)))


def map_children(node: Node, change: Callable[[Node], Node]) -> Node:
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
    if isinstance(test, Logical):
        return Logical(test.operator, _map_sides(test.left, change), _map_sides(test.right, change))
    return replace(test, left=change(test.left), right=change(test.right))


def replace_names(node: Node, replacement: Callable[[str], Node]) -> Node:
    if isinstance(node, Name):
        return replacement(node.name)
    return map_children(node, lambda child: replace_names(child, replacement))


def with_lookups_named(node: Node) -> Node:
    """What a table gave is an operand like any other, under the look-up's own text."""
    return Name(to_text(node)) if isinstance(node, Lookup) else map_children(node, with_lookups_named)


def to_text(node: Node) -> str:
    """The expression on one line. Unless it is a substitution, it parses back to the same tree."""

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
    if not isinstance(test, Logical):
        return f"{to_text(test.left)} {test.relation} {to_text(test.right)}"
    left, right = (
        f"({condition_text(each)})" if is_bracketed else condition_text(each) for each, is_bracketed in parts_of(test)
    )
    return f"{left} {test.operator} {right}"


def parts_of(test: Logical) -> tuple[tuple[Test, bool], tuple[Test, bool]]:
    """Each with whether it is bracketed, as it is wherever `and` meets `or`."""
    is_mixed = isinstance(test.left, Logical) and test.left.operator != test.operator
    return (test.left, is_mixed), (test.right, isinstance(test.right, Logical))
