"""The figures on one set of pages against those on another, where the two are not laid out alike."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from calcreport.common.text import Text
from calcreport.maths.numbers import figures_in, last_place, read
from calcreport.review.verify.statements import NUMBER
from calcreport.trace.record import Trace

_TOKEN = re.compile(rf"{NUMBER}|[A-Za-z]+|\S")
_BEFORE, _AFTER = 5, 1  # tokens that must agree for two figures to stand in the same place


def _values_by_figure(trace: Trace) -> dict[str, str]:
    numbers = (value for value in reversed(trace.values.values()) if not value.wording)
    return {value.figure: f"{value.id} = {value}" for value in numbers}


def _places(page: str) -> Iterator[tuple[tuple[str, ...], str]]:
    tokens = _TOKEN.findall(page)
    for index in range(_BEFORE, len(tokens) - _AFTER):
        if tokens[index][-1] in "0123456789":
            yield (*tokens[index - _BEFORE : index], *tokens[index + 1 : index + 1 + _AFTER]), tokens[index]


def exchanged(shown: Sequence[str], redrawn: Sequence[str], trace: Trace) -> Iterator[Text]:
    """A figure that neither the trace nor the redrawn pages have, among the very words that surround a value."""
    values, expected = _values_by_figure(trace), defaultdict(set)
    for page in redrawn:
        for place, figure in _places(page):
            expected[place].add(figure)
    known = set(re.findall(NUMBER, " ".join([*redrawn, trace.to_json().decode()])))
    for number, page in enumerate(shown, 1):
        for place, figure in _places(page):
            others = expected[place]
            is_of_a_value = others and others <= values.keys() and all(figures_in(each) > 2 for each in others)
            if is_of_a_value and figure not in known and not any(_are_roundings(figure, each) for each in others):
                message = Text(
                    "{page} ページでは、{value} の位置に {shown} とあります。",
                    "Page {page} shows {shown} in the place of {value}.",
                )
                yield message.format(page=number, shown=figure, value=values[min(others)])


def _are_roundings(one: str, other: str) -> bool:
    return abs(read(one) - read(other)) <= (last_place(one) + last_place(other)) / 2 * 0.999


def lost(shown: Sequence[str], expected: Sequence[str], trace: Trace) -> list[str]:
    """The values that `shown` has less often. One- and two-digit figures would be confused with page numbers."""
    values = _values_by_figure(trace)
    found, wanted = (Counter(re.findall(NUMBER, " ".join(pages))) for pages in (shown, expected))
    return [values[figure] for figure in wanted - found if figure in values and len(figure) > 2]
