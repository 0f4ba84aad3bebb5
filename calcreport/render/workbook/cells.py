"""Parts of formulas, and the auxiliary sheet that takes whatever would pass a spreadsheet's limits."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby

FIRST_ROW = 4

# Excel takes 8,192 characters, 255 arguments and 64 levels. A formula joins a few parts, each within these.
_LONGEST, _MOST_ARGUMENTS, _DEEPEST = 1000, 100, 24


@dataclass(frozen=True, slots=True)
class Term:
    """Part of a formula, and what it gives before any edit.

    LibreOffice recalculates only what an edit reaches, so every stored number has to be right.
    """

    text: str
    number: float = 0

    def __str__(self) -> str:
        return self.text


def _depth(text: str) -> int:
    return max(accumulate((each == "(") - (each == ")") for each in text)) if text.count("(") > _DEEPEST else 0


def _batches(terms: Sequence[Term]) -> Iterator[Sequence[Term]]:
    start = length = 0
    for index, term in enumerate(terms):
        if index - start == _MOST_ARGUMENTS or (length > _LONGEST and index - start > 1):
            yield terms[start:index]
            start, length = index, 0
        length += len(term.text)
    yield terms[start:]


def spans(column: str, rows: Iterable[int]) -> Iterator[Term]:
    """Those cells of a column, such as `Values!D`, as few ranges."""
    letter = column.rpartition("!")[2]
    for _, run in groupby(enumerate(sorted(set(rows))), lambda each: each[1] - each[0]):
        first, *others = (row for _, row in run)
        yield Term(f"{column}{first}:{letter}{others[-1]}" if others else f"{column}{first}")


class Auxiliary:
    """Rows of a label and up to two formulas, in columns B and C."""

    def __init__(self, name: str, reserved: int) -> None:
        self.name = name
        self.rows: dict[int, tuple[str, Sequence[Term]]] = {}
        self._next = FIRST_ROW + reserved

    def add(self, label: str, *terms: Term) -> int:
        self.rows[self._next] = label, terms
        self._next += 1
        return self._next - 1

    def cell(self, label: str, term: Term) -> Term:
        return Term(f"{self.name}!B{self.add(label, term)}", term.number)

    def fitted(self, label: str, term: Term) -> Term:
        return self.cell(label, term) if len(term.text) > _LONGEST or _depth(term.text) > _DEEPEST else term

    def extreme(self, label: str, function: Callable[[Iterable[float]], float], terms: Sequence[Term]) -> Term:
        """The `min` or `max` of any number of terms."""
        parts = [
            Term(f"{function.__name__.upper()}({','.join(map(str, batch))})", function(each.number for each in batch))
            for batch in _batches(terms)
        ]
        if len(parts) == 1:
            return self.fitted(label, parts[0])
        return self.extreme(label, function, [self.cell(label, part) for part in parts])

    def any_of(self, label: str, flags: Iterable[Term]) -> Term:
        """Flags are zero until an edit raises them."""
        flags = [each for each in dict.fromkeys(flags) if each.text != "0"]
        if len(flags) == 1 and ":" not in flags[0].text:
            return flags[0]
        return self.extreme(label, max, flags) if flags else Term("0")
