"""Compares the numbers printed on two sets of pages that are not laid out alike."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from calcreport.common.text import Text
from calcreport.maths.numbers import figures_in, last_place, read_figure
from calcreport.review.verify.statements import NUMBER
from calcreport.trace.record import Trace

_TOKEN = re.compile(rf"{NUMBER}|[A-Za-z]+|\S")
_BEFORE, _AFTER = 5, 1  # tokens that must agree for two figures to stand in the same place


def _values_by_figure(trace: Trace) -> dict[str, str]:
    """Return "id = value" for each figure in the trace. Of several values with one figure, the first is named."""
    numbers = (value for value in reversed(trace.values.values()) if not value.wording)
    return {value.figure: f"{value.id} = {value}" for value in numbers}


def _numbers_in_context(page: str) -> Iterator[tuple[tuple[str, ...], str]]:
    """Yield a pair for each number on a page: the words and signs that surround it, and the number."""
    tokens = _TOKEN.findall(page)
    for index in range(_BEFORE, len(tokens) - _AFTER):
        if tokens[index][-1] in "0123456789":
            yield (*tokens[index - _BEFORE : index], *tokens[index + 1 : index + 1 + _AFTER]), tokens[index]


def find_replaced(shown: Sequence[str], redrawn: Sequence[str], trace: Trace) -> Iterator[Text]:
    """Yield a sentence for each place where the pages show an unknown number and the redrawn pages show a value.

    A number is unknown if neither the trace nor the redrawn pages have it. Places are matched by the words around them.
    """
    values, expected = _values_by_figure(trace), defaultdict(set)
    for page in redrawn:
        for place, figure in _numbers_in_context(page):
            expected[place].add(figure)
    known = set(re.findall(NUMBER, " ".join([*redrawn, trace.to_json().decode()])))
    for number, page in enumerate(shown, 1):
        for place, figure in _numbers_in_context(page):
            others = expected[place]
            is_of_a_value = others and others <= values.keys() and all(figures_in(each) > 2 for each in others)
            if is_of_a_value and figure not in known and not any(_are_roundings(figure, each) for each in others):
                message = Text(
                    "{page} ページでは、{value} の位置に {shown} とあります。",
                    "Page {page} shows {shown} in the place of {value}.",
                )
                yield message.format(page=number, shown=figure, value=values[min(others)])


def _are_roundings(one: str, other: str) -> bool:
    """Return whether two printed numbers could be roundings of the same number."""
    return abs(read_figure(one) - read_figure(other)) <= (last_place(one) + last_place(other)) / 2 * 0.999


def find_missing(shown: Sequence[str], expected: Sequence[str], trace: Trace) -> list[str]:
    """Return the values that `shown` prints less often than `expected` does.

    Numbers of one or two digits are left out, since they would be confused with page numbers.
    """
    values = _values_by_figure(trace)
    found, wanted = (Counter(re.findall(NUMBER, " ".join(pages))) for pages in (shown, expected))
    return [values[figure] for figure in wanted - found if figure in values and len(figure) > 2]
