"""The expression tree: the one form in which a formula is evaluated, printed and exported."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

from calcreport.maths.numbers import digits_of
from calcreport.maths.units import with_unit

Operator = Literal["+", "-", "*", "/", "**"]
Relation = Literal["<=", ">=", "<", ">"]


@dataclass(frozen=True, slots=True)
class Number:
    """A literal, or in a substitution the printed figure of the value `value_id`."""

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


Node = Number | Name | Pi | Negation | Binary | Call


@dataclass(frozen=True, slots=True)
class Comparison:
    left: Node
    relation: Relation
    right: Node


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
        case Negation(operand):
            return (operand,)
        case Binary(_, left, right):
            return left, right
        case Call(_, arguments):
            return arguments
    return ()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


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
    return node


def replace_names(node: Node, replacement: Callable[[str], Node]) -> Node:
    if isinstance(node, Name):
        return replacement(node.name)
    return map_children(node, lambda child: replace_names(child, replacement))


def to_text(node: Node) -> str:
    """The expression on one line. Unless it is a substitution, it parses back to the same tree."""

    def operand(child: Node, bracketed: bool) -> str:
        return f"({to_text(child)})" if bracketed else to_text(child)

    match node:
        case Number(figure, unit, value_id) if value_id:
            return with_unit(figure, unit)
        case Number(figure, "deg"):
            return f"{digits_of(figure)}°"
        case Number(figure):
            return str(digits_of(figure))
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
