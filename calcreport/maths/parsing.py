"""Text to an expression tree, with `ast` against a whitelist. Nothing is ever executed."""

import ast
import math
import re
from decimal import Decimal
from functools import lru_cache

from calcreport.common.errors import InputError, refusal, suggestion
from calcreport.common.text import Text
from calcreport.maths.expression import Binary, Call, Comparison, Name, Negation, Node, Number, Operator, Pi, Relation
from calcreport.maths.functions import FUNCTIONS
from calcreport.maths.numbers import as_written
from calcreport.maths.spelling import fold

MAX_LENGTH = 4000
MAX_DEPTH = 100
_MAX_STORED_LENGTH = 10 * MAX_LENGTH  # a trace spells an expression out, with spaces and brackets

NAME = r"[^\W\d_]\w*"
_ATOM = re.compile(rf"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{{1,3}})?°?|{NAME}")
_SIGNS = str.maketrans({"×": "*", "·": "*", "⋅": "*", "÷": "/", "^": "**", "≤": "<=", "≦": "<=", "≥": ">=", "≧": ">="})
_OPERATORS: dict[type, Operator] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_RELATIONS: dict[type, Relation] = {ast.LtE: "<=", ast.GtE: ">=", ast.Lt: "<", ast.Gt: ">"}
_SYNONYMS = {"arcsin": "asin", "arccos": "acos", "arctan": "atan"}
_PI = ("pi", "π")

_MALFORMED = Text(
    "式「{text}」を読めません。括弧の対応と演算子（積は *、べき乗は **）を確認してください。",
    "Cannot read the expression “{text}”. Check its brackets and operators (* multiplies, ** raises).",
)
_TOO_LARGE = Text(
    f"式が大きすぎます（上限は {MAX_LENGTH} 文字、演算の深さ {MAX_DEPTH}）。いくつかの式に分けてください。",
    f"The expression is too large (at most {MAX_LENGTH} characters, {MAX_DEPTH} operations deep). Split it.",
)


@lru_cache(maxsize=4096)
def parse(text: str, longest: int = _MAX_STORED_LENGTH) -> Node:
    reader = _Reader(text, longest)
    return reader.node(reader.syntax)


@lru_cache(maxsize=1024)
def parse_comparison(text: str) -> Comparison:
    reader = _Reader(text, MAX_LENGTH)
    match reader.syntax:
        case ast.Compare(left, [relation], [right]) if type(relation) in _RELATIONS:
            return Comparison(reader.node(left), _RELATIONS[type(relation)], reader.node(right))
    message = Text(
        "「{text}」は照査式ではありません。<=、>=、<、> のいずれか一つで比較してください。",
        "“{text}” is not a condition. Compare two sides with exactly one of <=, >=, < and >.",
    )
    raise refusal(message, text=text)


def parse_equation(text: str) -> tuple[str, Node]:
    """`C_m = 1 + …` to its symbol and its right side."""
    symbol, equals, expression = fold(text).partition("=")
    if not equals:
        message = Text("「{text}」は「記号 = 式」の形で書いてください。", "Write “{text}” as symbol = expression.")
        raise refusal(message, text=text[:80])
    return checked_name(symbol), parse(expression.strip(), MAX_LENGTH)


def checked_name(text: str) -> str:
    name = fold(text)
    if not re.fullmatch(NAME, name) or name in _PI or len(name) > 40:
        message = Text(
            "「{name}」は記号に使えません。文字で始め、文字・数字・_ の 40 文字以内とします（pi は円周率）。",
            "“{name}” cannot be a symbol. Start with a letter and use up to 40 letters, digits and _ (pi is taken).",
        )
        raise refusal(message, name=name[:80])
    return name


class _Reader:
    """Numbers and names are set aside first, so `lambda` is a name and `1.0` keeps its zero."""

    def __init__(self, text: str, longest: int) -> None:
        if len(text) > longest:
            raise refusal(_TOO_LARGE)
        self.text = text
        plain = " ".join(fold(text).translate(_SIGNS).split())
        if re.search(r"(?<![\w.])[0-9]+,[0-9]{3}(?![0-9])", plain):
            message = Text(
                "式「{text}」の数値に桁区切りは使えません。引数の区切りならカンマの後に空白を入れてください。",
                "A number in “{text}” cannot have a thousands separator. "
                "Between arguments, put a space after the comma.",
            )
            raise refusal(message, text=text)
        if not re.fullmatch(r"[-+*/(),<>= ]*", _ATOM.sub("", plain)):
            raise self._malformed()
        self.atoms: list[str] = []
        try:
            self.syntax = ast.parse(_ATOM.sub(self._set_aside, plain).strip(), mode="eval").body
        except SyntaxError as error:
            raise (refusal(_TOO_LARGE) if "nested" in error.msg else self._malformed()) from None
        except (RecursionError, MemoryError):
            raise refusal(_TOO_LARGE) from None

    def _set_aside(self, atom: re.Match[str]) -> str:
        self.atoms.append(atom[0])
        return f" _{len(self.atoms) - 1} "

    def _malformed(self) -> InputError:
        return refusal(_MALFORMED, text=self.text)

    def node(self, syntax: ast.expr, depth: int = 0) -> Node:
        if depth > MAX_DEPTH:
            raise refusal(_TOO_LARGE)
        match syntax:
            case ast.Name(placeholder):
                return self._atom(self.atoms[int(placeholder[1:])])
            case ast.UnaryOp(ast.USub(), operand):
                return Negation(self.node(operand, depth + 1))
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.node(operand, depth + 1)
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                return Binary(_OPERATORS[type(operator)], self.node(left, depth + 1), self.node(right, depth + 1))
            case ast.Call(ast.Name(placeholder), arguments, []):
                nodes = tuple(self.node(argument, depth + 1) for argument in arguments)
                return _call(self.atoms[int(placeholder[1:])], nodes)
        raise self._malformed()

    def _atom(self, atom: str) -> Node:
        if atom in _PI:
            return Pi()
        if atom[0] not in "0123456789.":
            return Name(atom)
        number = Decimal(atom.removesuffix("°"))
        if math.isinf(float(number)):
            raise self._malformed()
        return Number(as_written(number), "deg" if atom.endswith("°") else "")


def _call(typed: str, arguments: tuple[Node, ...]) -> Call:
    name = _SYNONYMS.get(typed, typed)
    if name not in FUNCTIONS:
        message = Text(
            "関数「{name}」はありません（積には * が必要です）。{hint}使える関数: {known}",
            "There is no function “{name}” (a product needs *). {hint} The functions are {known}.",
        )
        raise refusal(message, name=name, hint=suggestion(name, FUNCTIONS), known=", ".join(FUNCTIONS))
    if FUNCTIONS[name].variadic and len(arguments) < 2:
        raise refusal(Text("{name} の引数は 2 個以上です。", "{name} takes two or more arguments."), name=name)
    if not FUNCTIONS[name].variadic and len(arguments) != 1:
        raise refusal(Text("{name} の引数は 1 個です。", "{name} takes one argument."), name=name)
    return Call(name, arguments)
