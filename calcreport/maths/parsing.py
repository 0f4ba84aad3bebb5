"""The parser, which turns text into an expression tree. Nothing is ever executed.

Python's own parser has no constants with units, and cannot say in an engineer's terms what is wrong.
"""

import re
from collections.abc import Collection, Sequence
from functools import lru_cache, reduce
from typing import Any, TypeVar, cast

from calcreport.common.errors import InputError, refusal, suggestion
from calcreport.common.text import BLANK, Text
from calcreport.maths import parsing_text as messages
from calcreport.maths.ambiguous_units import two_meanings
from calcreport.maths.expression import (
    Aggregate,
    Binary,
    Call,
    Comparison,
    Conditional,
    Equality,
    Logical,
    Lookup,
    Name,
    Negation,
    Node,
    Number,
    Pi,
    Test,
    condition_text,
    to_text,
    walk,
)
from calcreport.maths.functions import FUNCTIONS
from calcreport.maths.tokens import NAME, Token, plain_name, syntax_error, tokens_of
from calcreport.maths.units import unit

MAX_LENGTH = 4000
MAX_DEPTH = 100
STORED_LENGTH = 10 * MAX_LENGTH  # a trace spells an expression out, with spaces and brackets

CALLABLE = (*FUNCTIONS, "if", "sum", "mean")
_SYNONYMS = {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "AVERAGE": "mean"}
_SYNONYMS |= {name.upper(): name for name in CALLABLE if name.islower() and name != "atan2"}  # as in a spreadsheet
# With no more than these, no comma can be a decimal comma. round(a/2,1) is too common to refuse.
_FEWEST_ARGUMENTS = {"if": 3, **dict.fromkeys(("min", "max", "sum", "mean", "atan2", "round"), 2)}
_PI = ("pi", "π")
_CONNECTIVES = {"and": "and", "AND": "and", "かつ": "and", "or": "or", "OR": "or", "または": "or"}
_RELATIONS = ("<=", ">=", "<", ">", "==", "=", "!=")
_BINDING = {"or": 1, "and": 2, **dict.fromkeys(_RELATIONS, 3), "+": 4, "-": 4, "*": 5, "/": 5, "**": 7}
_OF_A_SIGN, _OF_A_ROOT = 6, 8
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_TOO_LARGE = messages.TOO_LARGE.format(length=MAX_LENGTH, depth=MAX_DEPTH)

Part = TypeVar("Part", bound=Node | Test)


@lru_cache(maxsize=4096)
def parse(text: str, longest: int = STORED_LENGTH) -> Node:
    """Parse an expression that gives a number. Refuse text that does not parse, or has over `longest` characters."""
    parser = _Parser(text, longest)
    return parser.number(parser.whole())


@lru_cache(maxsize=1024)
def parse_comparison(text: str) -> Comparison:
    """Parse the condition of a check. Refuse anything but exactly one inequality."""
    if isinstance(found := _Parser(text, MAX_LENGTH).whole(), Comparison):
        return found
    raise refusal(messages.NOT_A_CHECK, text=text[:200])


def parse_equation(text: str, longest: int = MAX_LENGTH) -> tuple[str, Node]:
    """Parse a formula such as `C_m = 1 + x`, and return its symbol and its right side.

    Refuse one that has no `=`, has no valid symbol on its left, or has a right side that does not parse.
    """
    symbol, equals, expression = plain_name(text).partition("=")
    if not equals:
        raise refusal(messages.NOT_A_STEP, text=text[:80])
    if re.search(r"[-+*/^(]", symbol):
        raise refusal(messages.BAD_NAME + messages.USE_SOLVE, name=symbol.strip()[:80])
    return checked_name(symbol), parse(expression.strip(), longest)


@lru_cache(maxsize=1024)
def parse_equality(text: str, longest: int = STORED_LENGTH) -> Equality:
    """Parse an equation to be solved, which may have any expression on each side. Refuse anything else."""
    if isinstance(found := _Parser(text, longest).whole(), Equality) and found.relation == "==":
        return found
    raise refusal(messages.NOT_AN_EQUATION, text=text[:200])


def parse_bound(text: str) -> Node:
    """Parse an end of a range: an expression, or a quantity typed as an input is, such as 1,000 kN or 0.1 1/m."""
    if typed := re.fullmatch(r"([-+]?[0-9]{1,3}(?:,[0-9]{3})+(?:\.[0-9]+)?)( ?[^,]*)", plain_name(text)):
        text = typed[1].replace(",", "") + typed[2]
    return parse(re.sub(r"^(\S*[0-9]) (1/\S+)$", r"\1 [\2]", text), MAX_LENGTH)


def parse_test(text: str) -> Test:
    """Parse any condition, including comparisons that are joined by `and` and `or`."""
    parser = _Parser(text, MAX_LENGTH)
    return parser.condition(parser.whole())


def parse_as_products(text: str, symbols: Collection[str]) -> Node | Test:
    """Parse text with `2 m` read as twice m, and not as two metres, wherever m is one of the `symbols`."""
    return _Parser(text, STORED_LENGTH, symbols).whole()


def checked_name(text: str) -> str:
    """Return a symbol in plain characters, and refuse text that cannot be a symbol."""
    name = plain_name(text)
    if not re.fullmatch(NAME, name) or name in _PI or len(name) > 40:
        raise refusal(messages.BAD_NAME, name=name[:80])
    return name


def require_functions(tree: Node, tables: Collection[str] = ()) -> None:
    """Refuse a call of an unknown function, which the parser reads as a look-up, unless it is one of the `tables`."""
    for each in walk(tree):
        if isinstance(each, Lookup) and each.table not in tables:
            raise _no_function(each.table, tables)


def _no_function(name: str, tables: Collection[str] = ()) -> InputError:
    """Make the error for a call of an unknown function or table, with a hint of what to write instead."""
    hint = messages.OTHER_WAYS.get(name.lower()) or suggestion(name, [*CALLABLE, *tables])
    return refusal(messages.NO_FUNCTION, name=name, hint=hint, known=", ".join(CALLABLE))


class _Parser:
    """A precedence-climbing parser. `if`, `and` and `or` are keywords only in place, so they may also be symbols."""

    def __init__(self, text: str, longest: int, symbols: Collection[str] = ()) -> None:
        if len(text) > longest:
            raise refusal(_TOO_LARGE)
        self._text, self._tokens, self._position = text, list(tokens_of(text, symbols)), 0
        self._nesting = 0
        self._heights: dict[int, tuple[int, object]] = {}  # by identity, each with the part that keeps its id taken

    def whole(self) -> Node | Test:
        """Parse all of the text."""
        found = self._expression()
        if self._next.kind != "end":
            raise self._missing_operator()
        return found

    def number(self, part: Node | Test) -> Node:
        """Return a parsed part that must give a number, and refuse a condition."""
        if isinstance(part, Test):
            raise self._error(messages.CONDITION_AS_NUMBER, test=condition_text(part)[:80])
        return part

    def condition(self, part: Node | Test) -> Test:
        """Return a parsed part that must be a condition, and refuse a number."""
        if not isinstance(part, Test):
            raise self._error(messages.NUMBER_AS_CONDITION, part=to_text(part)[:80])
        return part

    @property
    def _next(self) -> Token:
        return self._tokens[self._position]

    def _take(self) -> Token:
        self._position += 1
        return self._tokens[self._position - 1]

    def _error(self, cause: Text, **fields: object) -> InputError:
        return syntax_error(self._text, cause, **fields)

    def _limited(self, part: Part, *inner: object) -> Part:
        """Return a new part that is made of the `inner` ones, and refuse it if the tree has become too deep."""
        height = 1 + max((self._heights.get(id(each), (0,))[0] for each in inner), default=0)
        if height > MAX_DEPTH:
            raise refusal(_TOO_LARGE)
        self._heights[id(part)] = height, part
        return part

    def _expression(self, least: int = 1) -> Node | Test:
        """Parse an expression, as far as the first operator that binds more loosely than `least`.

        Refuse nesting that is too deep. A chain such as a < b < c becomes a < b and b < c.
        """
        self._nesting += 1
        if self._nesting > 2 * MAX_DEPTH:
            raise refusal(_TOO_LARGE)
        left, compared = self._operand(), None
        while True:
            sign: Any = _CONNECTIVES.get(self._next.text, self._next.text)
            if (binding := _BINDING.get(sign, 0)) < least:
                self._nesting -= 1
                return left
            self._take()
            right = self._expression(_OF_A_SIGN if sign == "**" else binding + 1)
            if sign in ("and", "or"):
                left, compared = self._limited(Logical(sign, *map(self.condition, (left, right))), left, right), None
            elif sign in _RELATIONS:
                test = self._compared(self.number(compared or left), sign, self.number(right))
                left, compared = (
                    self._limited(Logical("and", cast(Test, left), test), left) if compared else test,
                    right,
                )
            else:
                left = self._limited(Binary(sign, self.number(left), self.number(right)), left, right)

    def _compared(self, left: Node, sign: Any, right: Node) -> Test:
        """Make the `Equality` or the `Comparison` that the sign stands for."""
        if sign in ("=", "==", "!="):
            return self._limited(Equality(left, "!=" if sign == "!=" else "==", right), left, right)
        return self._limited(Comparison(left, sign, right), left, right)

    def _operand(self) -> Node | Test:
        """Parse one operand: a number, a name, a call, a part in brackets, or an operand after +, - or √."""
        token = self._take()
        if token.kind == "number":
            return token.number
        if token.kind == "name":
            if self._next.text == "(" or (self._next.text in ("{", "[") and token.text in FUNCTIONS):
                commas: list[Token] = []
                parts = self._enclosed(self._take().text, commas)
                self._require_separators(_SYNONYMS.get(token.text, token.text), len(parts), commas)
                return self._call(token.text, parts)
            return Pi() if token.text in _PI else Name(token.text)
        if token.text in _CLOSING:
            return self._enclosed(token.text)[0]
        if token.text not in ("+", "-", "√"):
            raise self._missing_operand(token)
        operand = self.number(self._expression(_OF_A_ROOT if token.text == "√" else _OF_A_SIGN))
        if token.text == "√":
            return self._limited(Call("sqrt", (operand,)), operand)
        if token.text == "+":
            return operand
        if isinstance(operand, Number) and unit(operand.unit).offset and not operand.figure.startswith("−"):
            return Number("−" + operand.figure, operand.unit)  # −5 °C is not the negative of 5 °C
        return self._limited(Negation(operand), operand)

    def _require_separators(self, function: str, count: int, commas: Sequence[Token]) -> None:
        """Refuse a call such as max(1,5, x), in which a comma between digits could be a decimal comma.

        The comma is accepted if the call would otherwise have too few arguments, as in max(1,5). `count` is the number
        of arguments when every comma is read as a separator.
        """
        digits = next((each.digits_around for each in commas if each.digits_around), None)
        if digits and count > _FEWEST_ARGUMENTS.get(function, 1):
            raise self._error(messages.DECIMAL_COMMA, whole=digits[0], rest=digits[1])

    def _enclosed(self, opening: str, commas: list[Token] | None = None) -> list[Node | Test]:
        """Parse up to and including the closing bracket, and return the expressions inside.

        For a function's arguments, pass a list as `commas`: the comma tokens between them are added to it. With None,
        the brackets must hold exactly one expression.
        """
        parts, closing = [], _CLOSING[opening]
        while not (commas is not None and self._next.text == closing):
            parts.append(self._expression())
            if commas is None or self._next.text != ",":
                break
            commas.append(self._take())
        if self._next.text != closing:
            is_ended = self._next.text in ("", *_CLOSING.values())
            raise (
                self._error(messages.UNCLOSED, opening=opening, closing=closing)
                if is_ended
                else self._missing_operator()
            )
        self._take()
        return parts

    def _missing_operand(self, token: Token) -> InputError:
        """Return the error for a token that stands where an operand should be."""
        if self._position > 1:
            return self._error(messages.NOTHING_AFTER, sign=self._tokens[self._position - 2].text)
        return self._error(messages.NOTHING_BEFORE if token.text else messages.EMPTY, sign=token.text)

    def _missing_operator(self) -> InputError:
        """Return the error for a token that stands where an operator should be."""
        before, token = self._tokens[self._position - 1], self._next
        if token.text in _CLOSING.values():
            return self._error(messages.UNOPENED, closing=token.text)
        if token.text == ",":
            return self._error(messages.STRAY_COMMA)
        recent = [each.text for each in self._tokens[max(self._position - 3, 0) : self._position]]
        if (name := recent[0] if recent[1:2] == ["**"] else before.text) in FUNCTIONS:
            return self._error(messages.BARE_ARGUMENT, name=name)
        causes = {("number", "name"): messages.NOT_A_UNIT, ("number", "number"): messages.UNIT_IN_BRACKETS}
        cause = causes.get((before.kind, token.kind), messages.NO_SIGN)
        meanings = two_meanings(token.text) if cause is messages.NOT_A_UNIT and len(token.text) > 1 else BLANK
        return self._error(cause + meanings, left=before.text, right=token.text)

    def _call(self, typed: str, parts: Sequence[Node | Test]) -> Node:
        """Make the node for `typed(parts)`: a function call, an `if`, a sum or the like, or π for pi().

        An unknown name with one argument becomes a table look-up. Refuse a wrong number of arguments.
        """
        name: Any = _SYNONYMS.get(typed, typed)
        if typed.lower() in _PI and not parts:
            return Pi()
        if name == "if":
            if len(parts) != 3:
                raise self._error(messages.IF_ARGUMENTS, found=len(parts))
            return self._limited(Conditional(self.condition(parts[0]), *map(self.number, parts[1:])), *parts)
        if name not in CALLABLE and (len(parts) != 1 or isinstance(parts[0], Test)):
            raise refusal(_no_function(name).problems[0].message + messages.ONE_ARGUMENT)
        arguments = tuple(map(self.number, parts))
        if name not in CALLABLE:
            return self._limited(Lookup(name, arguments[0]), *parts)
        if name in ("sum", "mean", "min", "max") and len(parts) == 1:
            return self._limited(Aggregate(name, arguments[0]), *parts)
        if name in ("sum", "mean") and parts:
            total = reduce(lambda left, right: self._limited(Binary("+", left, right), left, right), arguments)
            return total if name == "sum" else self._limited(Binary("/", total, Number(str(len(parts)))), total)
        least, most = FUNCTIONS[name].arity if name in FUNCTIONS else (1, 1)
        if not least <= len(parts) <= most:
            wanted = Text(f"{least}～{most}", f"{least} or {most}") if most == least + 1 else BLANK
            raise self._error(messages.ARGUMENTS, name=name, wanted=wanted or least, found=len(parts))
        return self._limited(Call(name, arguments), *parts)
