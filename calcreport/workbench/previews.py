"""Previews of the tables that were read, and the plots that only the screen has."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, pairwise

from calcreport.app.runs.sweeping import Sweep
from calcreport.common.errors import InputError, Place
from calcreport.common.origins import Input
from calcreport.common.table_use import TableUse
from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.tables.file_grids import grids_of
from calcreport.inputs.typed.quantities import read_quantity
from calcreport.maths.units import pretty
from calcreport.maths.variable import Variable
from calcreport.trace.blocks import Figure
from calcreport.trace.plots import Axis, LineStyle, Panel, Series, points
from calcreport.trace.record import Trace
from calcreport.workbench.form import FormGroup, FormRow

MOST_ROWS = 60
LINE_STYLES: tuple[LineStyle, ...] = ("solid", "dashed", "dotted", "dash-dot", "bold", "thin")

_MOST_POINTS = 2000
_MOST_COLUMNS = 20


@dataclass(frozen=True)
class PreviewColumn:
    """One column of numbers to plot, with its title and unit."""

    title: Text
    unit: str
    numbers: tuple[float, ...]


@lru_cache(maxsize=16)
def first_rows(content: bytes, sheet: str, most: int = MOST_ROWS) -> tuple[tuple[int, list[str]], ...]:
    """Return a table's first rows, each after its line number, or () if the file cannot be read as a table.

    The rows are split at the delimiter that gives the most cells. Very long rows are cut short.
    """
    readings = []
    with suppress(InputError):
        for grid in grids_of(DataFile("", content, Place(""), sheet)):
            with suppress(InputError):
                readings.append(tuple((line, cells[:_MOST_COLUMNS]) for line, cells in islice(grid.rows(), most)))
    return max(readings, key=lambda rows: sum(len(cells) for _, cells in rows), default=())


def role_of(line: int, use: TableUse | None) -> str:
    """Return "heading", "used" or "passed-over" for a line of a table, or "" if its lines have no such roles."""
    if use and not use.is_across:
        for role, ranges in (("heading", use.header), ("used", use.rows)):
            if any(first <= line <= last for first, last in ranges):
                return role
        return "passed-over"
    return ""


def plot_of_file(trace: Trace, calculation: str, file: str) -> Figure | None:
    """Return a plot of the columns that a calculation read from a file, or None if there is nothing to plot."""
    own = (each for each in trace.series.values() if each.id.startswith(f"{calculation}."))
    read = (each for each in own if isinstance(each.origin, Input) and each.origin.place.file == file)
    return _plot([PreviewColumn(each.title, each.unit, each.numbers) for each in read])


def plot_of_lists(group: FormGroup) -> Figure | None:
    """Return a plot of a small table that is typed as lists, such as a maker's factors, or None if there is none."""
    lists = [
        each
        for each in group.members
        if isinstance(each, FormRow) and each.field.kind == "quantity" and isinstance(each.item, list)
    ]
    try:
        return _plot([PreviewColumn(each.title, each.field.unit or "", _numbers(each)) for each in lists])
    except InputError:
        return None


def _numbers(row: FormRow) -> tuple[float, ...]:
    """Return the numbers of a field that holds a list of quantities. Raise InputError if one cannot be read."""
    variable = Variable(row.field.symbol, row.title, row.field.unit)
    return tuple(read_quantity(str(each), variable, Place("")).magnitude for each in row.item)


def _plot(columns: list[PreviewColumn]) -> Figure | None:
    """Plot the other columns against the first, with a panel for each of the first two units.

    Return None if there are fewer than two rows, or no other column of the same length as the first.
    """
    if len(columns) < 2 or len(columns[0].numbers) < 2:
        return None
    across, *others = columns
    is_curve = all(one < other for one, other in pairwise(across.numbers))
    every = len(across.numbers) // _MOST_POINTS + 1
    panels = []
    for spelling in list(dict.fromkeys(each.unit for each in others))[:2]:
        alike = [each for each in others if each.unit == spelling and len(each.numbers) == len(across.numbers)]
        series = tuple(
            Series(
                LINE_STYLES[index % len(LINE_STYLES)] if is_curve else "dots",
                points(across.numbers[::every], each.numbers[::every]),
                each.title if len(alike) > 1 else BLANK,
            )
            for index, each in enumerate(alike)
        )
        if alike:
            up = title_with_unit(alike[0].title, spelling) if len(alike) == 1 else Text.literal(pretty(spelling))
            panels.append(Panel(series, Axis(title_with_unit(across.title, across.unit)), Axis(up)))
    caption = Text("読み込んだ表のグラフ", "The table as it was read")
    return Figure(caption, tuple(panels), height_mm=55) if panels else None


def title_with_unit(title: Text, spelling: str) -> Text:
    """Return the title followed by its unit in brackets, if it has a unit."""
    return title.of(Text.literal(pretty(spelling))) if spelling else title


def plot_of_sweep(swept: Sweep) -> Figure:
    """Return a plot of up to five checks' ratios against the swept input, with the turning points marked.

    Ratios that change with the input are chosen first, and among them the highest.
    """
    tried = sorted((*swept.points, *(each.before for each in swept.turns)), key=lambda each: each.value)
    checks = {key: check for point in tried for key, check in point.checks.items() if check.ratio is not None}
    curves = {
        key: tuple((at.value, y) for at in tried if key in at.checks and (y := at.checks[key].ratio) is not None)
        for key in checks
    }
    # A ratio that changes with the input matters more here than one that is only high.
    ranked = sorted(curves, key=lambda key: (len({y for _, y in curves[key]}) > 1, max(y for _, y in curves[key])))
    series = [
        Series(style, curves[key], checks[key].title.of(checks[key].subject))
        for style, key in zip(("bold", *LINE_STYLES[:4]), reversed(ranked), strict=False)
    ]
    series.append(Series("thin", ((tried[0].value, 1), (tried[-1].value, 1)), end_label=Text("限界", "Limit")))
    if swept.turns:
        turns = tuple((each.value, 1) for each in swept.turns)
        series.append(Series("marker", turns, Text("判定の境界", "The verdict turns")))
    panel = Panel(tuple(series), Axis(title_with_unit(swept.title, swept.unit)), Axis(Text("照査比", "Ratio"), start=0))
    return Figure(Text("入力と照査比の関係", "The ratios against the input"), (panel,))
