"""Lists in an expression. The members of W are the values W_1, W_2 and so on."""

from collections.abc import Mapping
from functools import partial, reduce

from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.maths.expression import Aggregate, Binary, Call, Name, Node, Number, children, map_children, to_text

Lengths = Mapping[str, int]

MOST_MEMBERS = 100
_MOST_PARTS = 5000  # of an expression written out: sums within sums multiply

_NO_LIST = Text(
    '{part} の中にリストがありません。入力値を ["12 kN", "3 kN"] のようにリストにするか、'
    "引数を 2 個以上書いてください。",
    '{part} has no list in it. Give an input as a list, such as ["12 kN", "3 kN"], or write two or more arguments.',
)
_UNEQUAL = Text(
    "{part} のリストの長さがそろっていません（{lengths}）。", "The lists in {part} differ in length: {lengths}."
)
_TOO_LARGE = Text(
    "リストを展開すると式が大きくなりすぎます。内側の合計を別の式にしてください。",
    "With its lists written out, the expression is too large. Make each inner sum a step of its own.",
)


def member(name: str, number: int | str) -> str:
    """Return the symbol of one member of a list, such as W_2."""
    return f"{name}_{number}"


def length_of(node: Node, lengths: Lengths) -> int:
    """Return the length of the list that an expression gives, or 0 if it gives one value. Refuse unequal lists."""
    found = _lists_outside_aggregates(node, lengths)
    if len(set(found.values())) > 1:
        listed = ", ".join(f"{name}: {length}" for name, length in found.items())
        raise refusal(_UNEQUAL, part=to_text(node), lengths=listed)
    return next(iter(found.values()), 0)


def _lists_outside_aggregates(node: Node, lengths: Lengths) -> dict[str, int]:
    """Return the length of each list that the expression names outside any sum, mean, min or max, by its name."""
    if isinstance(node, Name):
        return {node.name: lengths[node.name]} if node.name in lengths else {}
    inner = () if isinstance(node, Aggregate) else children(node)
    return {name: length for child in inner for name, length in _lists_outside_aggregates(child, lengths).items()}


def for_member(node: Node, lengths: Lengths, number: int | str) -> Node:
    """Return the expression for one member: each list outside a sum or the like is replaced by that member."""
    if isinstance(node, Name) and node.name in lengths:
        return Name(member(node.name, number))
    return node if isinstance(node, Aggregate) else map_children(node, lambda each: for_member(each, lengths, number))


def indexed(node: Node, lengths: Lengths) -> Node:
    """Return the expression as it is printed, with W_i for the list W inside a sum or the like."""
    node = map_children(node, partial(indexed, lengths=lengths))
    return Aggregate(node.function, for_member(node.term, lengths, "i")) if isinstance(node, Aggregate) else node


def written_out(node: Node, lengths: Lengths) -> Node:
    """Return the expression as it is calculated, with each sum or the like written out member by member.

    Refuse a result that would be too large, a sum or the like with no list in it, and lists of unequal length.
    """
    if _size(node, lengths) > _MOST_PARTS and lengths:
        raise refusal(_TOO_LARGE)
    return _written_out(node, lengths)


def _size(node: Node, lengths: Lengths) -> int:
    """Return roughly how many nodes the expression would have with its lists written out."""
    times = length_of(node.term, lengths) if isinstance(node, Aggregate) else 1
    return 1 + times * sum(_size(child, lengths) for child in children(node))


def _written_out(node: Node, lengths: Lengths) -> Node:
    """Do the work of `written_out`, without its limit on the size."""
    if not isinstance(node, Aggregate):
        return map_children(node, partial(_written_out, lengths=lengths))
    if not (count := length_of(node.term, lengths)):
        raise refusal(_NO_LIST, part=to_text(node))
    terms = tuple(_written_out(for_member(node.term, lengths, number), lengths) for number in range(1, count + 1))
    if node.function in ("min", "max"):
        return Call(node.function, terms) if count > 1 else terms[0]
    total = reduce(partial(Binary, "+"), terms)
    return total if node.function == "sum" else Binary("/", total, Number(str(count)))
