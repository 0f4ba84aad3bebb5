"""An expression tree to lines of boxes, broken at operators."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from calcreport.document import symbols
from calcreport.maths import expression as tree
from calcreport.maths.expression import Binary, Call, Name, Negation, Node, Number, Pi, Precedence
from calcreport.maths.units import with_unit
from calcreport.render.typesetter import boxes
from calcreport.render.typesetter.boxes import Box

_FUNCTION_NAMES = {"asin": "sin⁻¹", "acos": "cos⁻¹", "atan": "tan⁻¹", "Phi": "Φ", "Phi_inv": "Φ⁻¹"}
_WITHOUT_BRACKETS = ("sin", "cos", "tan", "ln")  # before a single symbol or angle
_BRACKET_COST = 2  # a break inside brackets is worse than one at any operator outside them


class Piece(NamedTuple):
    """A line may break before a piece that has a cost. It then begins with `at_break`."""

    box: Box
    cost: int | None = None
    at_break: Box | None = None


@dataclass(frozen=True)
class Typesetter:
    """In a substitution every product shows its ×; among symbols most need no sign."""

    size: float
    width: float
    is_substitution: bool = False
    is_script: bool = False

    def lines(self, node: Node) -> list[Box]:
        pieces, lines = self._pieces(node), []
        while pieces:
            end = _line_end(pieces, self.width)
            lines.append(boxes.row(piece.box for piece in pieces[:end]))
            pieces = pieces[end:]
            if pieces:
                pieces[0] = Piece(pieces[0].at_break or pieces[0].box)
        return lines

    def _block(self, node: Node) -> Box:
        """For a numerator or the like: on more lines than one if it must be."""
        lines = replace(self, width=self.width - 3 * self.size).lines(node)
        if len(lines) == 1:
            return lines[0]
        # Brackets show where its lines end and those of the equation go on.
        stacked = boxes.stack(lines, 0.35 * self.size, indent=self.size / 2)
        whole = boxes.row(piece.box for piece in self._bracketed([Piece(stacked)], "[]"))
        return whole._replace(ascent=whole.ascent + 0.15 * self.size, descent=whole.descent + 0.15 * self.size)

    def _text(self, characters: str) -> Box:
        return boxes.text(characters, self.size)

    def _pieces(self, node: Node) -> list[Piece]:
        match node:
            case Number(figure, unit, value_id):
                box = self._text(with_unit(figure, unit))
                return [Piece(boxes.linked(box, value_id) if value_id else box)]
            case Name(name):
                return [Piece(boxes.symbol(name, self.size))]
            case Pi():
                return [Piece(boxes.symbol("pi", self.size))]
            case Negation(operand):
                return [Piece(self._text("−")), *self._operand(operand, tree.needs_brackets(node, "right"))]
            case Call():
                return self._call(node)
            case Binary("**"):
                return self._power(node)
            case Binary("/", Binary("*", first, last), divisor) if self._has_fraction(first):
                # a / b * c / d reads better as two fractions than as one above another.
                return self._pieces(Binary("*", first, Binary("/", last, divisor)))
            case Binary("/", above, below) if not self.is_script:
                return [Piece(boxes.fraction(self._block(above), self._block(below), self.size))]
            case Binary(_, left, right):
                return [
                    *self._operand(left, tree.needs_brackets(node, "left")),
                    self._operator(node),
                    *self._operand(right, tree.needs_brackets(node, "right")),
                ]

    def _has_fraction(self, node: Node) -> bool:
        if isinstance(node, Binary) and node.operator == "*":
            return self._has_fraction(node.left) or self._is_fraction(node.right)
        return self._is_fraction(node)

    def _is_fraction(self, node: Node) -> bool:
        return isinstance(node, Binary) and node.operator == "/" and not self.is_script

    def _operand(self, node: Node, bracketed: bool) -> list[Piece]:
        # A fraction bar does the work of brackets, unless the fraction is split and begins with a sign.
        is_plain_fraction = self._is_fraction(node) and not tree.starts_negative(node)
        return self._bracketed(self._pieces(node)) if bracketed and not is_plain_fraction else self._pieces(node)

    def _bracketed(self, pieces: list[Piece], pair: str = "()") -> list[Piece]:
        ascent, descent = max(piece.box.ascent for piece in pieces), max(piece.box.descent for piece in pieces)
        opening, closing = (Piece(boxes.bracket(character, self.size, ascent, descent)) for character in pair)
        inner = (piece if piece.cost is None else piece._replace(cost=piece.cost + _BRACKET_COST) for piece in pieces)
        return [opening, *inner, closing]

    def _operator(self, node: Binary) -> Piece:
        if node.operator == "*" and not self.is_substitution and not (sign := _product_sign(node)).strip("·"):
            box = self._text(" · ") if sign else Box(0.19 * self.size)
            return Piece(box, 1, self._text("× "))
        sign = {"-": "−", "*": "×"}.get(node.operator, node.operator)
        return Piece(self._text(sign if self.is_script else f" {sign} "), int(sign not in "+−"), self._text(f"{sign} "))

    def _power(self, node: Binary) -> list[Piece]:
        script = replace(self, size=max(self.size * boxes.SCRIPT, 5), is_script=True)
        exponent = boxes.row(piece.box for piece in script._pieces(node.right))
        base = node.left
        is_decorated = isinstance(base, Name) and (
            symbols.split(base.name).superscript or symbols.split(base.name).prefix
        )
        if isinstance(base, Name) and not is_decorated:
            return [Piece(boxes.symbol(base.name, self.size, exponent))]
        is_open = is_decorated or (isinstance(base, Call) and base.function != "abs")
        pieces = self._pieces(base)
        *first, last = self._bracketed(pieces) if is_open or tree.needs_brackets(node, "left") else pieces
        return [*first, Piece(boxes.scripted(last.box, self.size, exponent))]

    def _call(self, node: Call) -> list[Piece]:
        if node.function == "sqrt":
            return [Piece(boxes.root(self._block(node.arguments[0]), self.size))]
        pieces = self._pieces(node.arguments[0])
        if node.function == "abs":
            return self._bracketed(pieces, "||")
        name = self._text(_FUNCTION_NAMES.get(node.function, node.function))
        if node.function == "log10":
            name = boxes.scripted(self._text("log"), self.size, below=boxes.text("10", self.size * boxes.SCRIPT))
        if _is_open_call(node):
            return [Piece(name), Piece(self._text(" ")), *pieces]
        for argument in node.arguments[1:]:
            first, *rest = self._pieces(argument)
            pieces += [Piece(self._text(", ")), first._replace(cost=0), *rest]
        return [Piece(name), *self._bracketed(pieces)]


def _is_open_call(node: Node) -> bool:
    if not (isinstance(node, Call) and node.function in _WITHOUT_BRACKETS):
        return False
    (argument,) = node.arguments
    is_plain_number = isinstance(argument, Number) and argument.unit in ("", "deg") and argument.figure[0] != "−"
    return isinstance(argument, Name) or is_plain_number


def _is_worded_call(node: Node) -> bool:
    return isinstance(node, Call) and node.function in ("ceil", "floor", "min", "max")


def _product_sign(product: Binary) -> str:
    """Nothing where two factors can stand side by side and not be misread."""
    left, right = product.left, product.right
    while isinstance(left, Binary | Negation) and tree.precedence(left) in (Precedence.PRODUCT, Precedence.SIGN):
        if isinstance(left, Binary) and left.operator == "/":
            break
        left = tree.children(left)[-1]
    first = right.left if isinstance(right, Binary) and right.operator == "**" else right
    is_fraction = isinstance(right, Binary) and right.operator == "/"
    if isinstance(first, Number) or (isinstance(left, Number) and is_fraction):
        return "×"
    is_word = any(isinstance(each, Name) and len(symbols.split(each.name).base) > 1 for each in (left, first))
    return "·" if is_fraction or is_word or _is_open_call(left) or _is_worded_call(first) else ""


def _line_end(pieces: list[Piece], width: float) -> int:
    """The cheapest break in the later part of the line, or failing that the last, or the first past it."""
    breaks: list[tuple[bool, int, int]] = []
    used = 0.0
    for index, piece in enumerate(pieces):
        if piece.cost is not None and index:
            if used > width:
                return max(breaks)[2] if breaks else index
            is_late = used > 0.45 * width
            breaks.append((is_late, -piece.cost if is_late else 0, index))
        used += piece.box.width
    return max(breaks)[2] if used > width and breaks else len(pieces)
