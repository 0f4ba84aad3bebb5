"""Arranges the candidates of a selection as a grid: height against length, or against grade."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from calcreport.calcs.berth.fender.clauses.catalogue import CatalogueModel
from calcreport.calcs.berth.fender.clauses.trials import Outcome

_MOST_ROWS, _MOST_COLUMNS = 9, 5

Item = TypeVar("Item")


@dataclass(frozen=True)
class Grid:
    """The candidates that a report shows, each with its worst outcome. A cell with no candidate is None.

    The `columns` are lengths in m, or grades. With neither to choose from, there is one column, which is "".
    """

    columns: Sequence[float | str]
    rows: Sequence[Sequence[tuple[CatalogueModel, Outcome] | None]]
    is_whole: bool


def arrange_grid(
    models: Sequence[CatalogueModel], centre: CatalogueModel, find_worst: Callable[[CatalogueModel], Outcome]
) -> Grid:
    """Return the grid of the candidates, cut down to those around `centre` if there are many."""
    is_by_length = len({each.length.magnitude for each in models if each.length}) > 1

    def column_of(model: CatalogueModel) -> float | str:
        """Return the model's length or its grade, whichever the columns are."""
        return model.length.magnitude if is_by_length and model.length else model.grade

    rows: dict[tuple[float, str, int], dict[float | str, CatalogueModel]] = {}
    seen = Counter[tuple[float, str, float | str]]()  # two models that would share a cell get a row each
    ordered = sorted(models, key=lambda each: each.preference)
    for model in ordered:
        H, grade, column = model.particulars[0].magnitude, model.grade if is_by_length else "", column_of(model)
        seen[H, grade, column] += 1
        rows.setdefault((H, grade, seen[H, grade, column]), {})[column] = model
    every = list(dict.fromkeys(map(column_of, ordered)))
    columns = _take_around(sorted(every) if is_by_length else every, column_of(centre), _MOST_COLUMNS)
    filled = [row for row in rows.values() if any(each in row for each in columns)]
    shown = _take_around(filled, next(row for row in filled if row.get(column_of(centre)) is centre), _MOST_ROWS)
    columns = [each for each in columns if any(each in row for row in shown)]
    cells = [[(row[each], find_worst(row[each])) if each in row else None for each in columns] for row in shown]
    return Grid(columns, cells, sum(bool(cell) for row in cells for cell in row) == len(models))


def _take_around(items: Sequence[Item], centre: Item, count: int) -> Sequence[Item]:
    """Return at most `count` neighbouring items, with `centre` as near to their middle as it can be."""
    start = max(0, min(items.index(centre) - count // 2, len(items) - count))
    return items[start : start + count]
