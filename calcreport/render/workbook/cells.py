"""The parts of formulas, and the auxiliary sheet that takes whatever would exceed a spreadsheet's limits."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby

FIRST_ROW = 4

# Excel takes 8,192 characters, 255 arguments and 64 levels. A formula joins a few parts, each within these.
_LONGEST, _MOST_ARGUMENTS, _DEEPEST = 1000, 100, 24


@dataclass(frozen=True, slots=True)
class Term:
    """A part of a formula, and the number that it gives before any edit.

    LibreOffice recalculates only what an edit reaches, so every stored number has to be right.
    """

    text: str
    number: float = 0

    def __str__(self) -> str:
        return self.text


def _depth(text: str) -> int:
    """Return how deeply a formula's brackets nest, or 0 if it has too few brackets to be too deep."""
    return max(accumulate((each == "(") - (each == ")") for each in text)) if text.count("(") > _DEEPEST else 0


def _batches(terms: Sequence[Term]) -> Iterator[Sequence[Term]]:
    """Split the terms into groups that are each few and short enough to be the arguments of one function."""
    start = length = 0
    for index, term in enumerate(terms):
        if index - start == _MOST_ARGUMENTS or (length > _LONGEST and index - start > 1):
            yield terms[start:index]
            start, length = index, 0
        length += len(term.text)
    yield terms[start:]


def cell_ranges(column: str, rows: Iterable[int]) -> Iterator[Term]:
    """Yield these rows of a column, such as `Values!D`, in as few ranges as possible."""
    letter = column.rpartition("!")[2]
    for _, run in groupby(enumerate(sorted(set(rows))), lambda each: each[1] - each[0]):
        first, *others = (row for _, row in run)
        yield Term(f"{column}{first}:{letter}{others[-1]}" if others else f"{column}{first}")


class AuxiliarySheet:
    """The sheet of intermediate formulas.

    Each row has a label, and up to two formulas in columns B and C. The first `reserved` rows are left for `Staleness`
    to fill.
    """

    def __init__(self, name: str, reserved: int) -> None:
        self.name = name
        self.rows: dict[int, tuple[str, Sequence[Term]]] = {}
        self._next = FIRST_ROW + reserved

    def add(self, label: str, *terms: Term) -> int:
        """Add a row, and return its number."""
        self.rows[self._next] = label, terms
        self._next += 1
        return self._next - 1

    def cell(self, label: str, term: Term) -> Term:
        """Put a term in a row of its own, and return a reference to it."""
        return Term(f"{self.name}!B{self.add(label, term)}", term.number)

    def within_limits(self, label: str, term: Term) -> Term:
        """Return the term itself, or a reference to a new cell that holds it if it is too long or too deep."""
        return self.cell(label, term) if len(term.text) > _LONGEST or _depth(term.text) > _DEEPEST else term

    def extreme(self, label: str, function: Callable[[Iterable[float]], float], terms: Sequence[Term]) -> Term:
        """Return the `min` or `max` of any number of terms, with cells of its own if one formula cannot hold them."""
        parts = [
            Term(f"{function.__name__.upper()}({','.join(map(str, batch))})", function(each.number for each in batch))
            for batch in _batches(terms)
        ]
        if len(parts) == 1:
            return self.within_limits(label, parts[0])
        return self.extreme(label, function, [self.cell(label, part) for part in parts])

    def any_of(self, label: str, flags: Iterable[Term]) -> Term:
        """Return a term that is above zero if any of the flags is. A flag is zero until an edit raises it.

        Rows are added to this sheet if one formula cannot hold all the flags.
        """
        flags = [each for each in dict.fromkeys(flags) if each.text != "0"]
        if len(flags) == 1 and ":" not in flags[0].text:
            return flags[0]
        return self.extreme(label, max, flags) if flags else Term("0")
