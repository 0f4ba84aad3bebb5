"""The report's account of the records: how many were used, their range of velocities, and the appendix."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import zip_longest
from typing import Any

import numpy as np

from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses.records import Records
from calcreport.calcs.velocity.clauses.statistics import Sample, sample_of
from calcreport.calcs.velocity.warnings import line_ranges
from calcreport.common.sources import DEFINITION
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, cells_of
from calcreport.maths.numbers import fixed, shortest, significant
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

MOST_LISTED = 500

_SIDE_BY_SIDE = 3
_GROUPS = 20


def side_by_side(rows: Sequence[Sequence[Entry]], times: int) -> list[list[Entry]]:
    """Cut the rows of a long, narrow table into `times` parts, and return rows that hold the parts side by side."""
    depth, blank = math.ceil(len(rows) / times), [""] * len(rows[0])
    parts = [rows[part * depth : (part + 1) * depth] for part in range(times)]
    return [[cell for row in beside for cell in row] for beside in zip_longest(*parts, fillvalue=blank)]


def describe_rows(sheet: Sheet, records: Records) -> None:
    """Print how many rows of the file are analysed, and how many of their sizes were converted."""
    table, used = records.table, len(records.table.lines)
    counted = text.ALL_ROWS_USED if used == table.rows_in_file else text.ROWS_USED
    counted += text.LARGEST_COUNTS if table.velocity_columns > 1 else BLANK
    sheet.say(counted, rows=f"{table.rows_in_file:,}", used=f"{used:,}")
    if table.converted:
        sheet.say(text.CONVERTED, count=f"{table.converted:,}", measure=table.measure)


def describe_velocities(sheet: Sheet, records: Records) -> None:
    """Record and print the least, greatest and mean measured velocity, as table B-1 does.

    A reader can then compare the design velocity with the fastest berthing that was measured.
    """
    quiet = sheet.under(*records.selection).unprinted()

    def record(symbol: str, title: Text, statistic: Callable[[DataSeries], float]) -> Value:
        variable = Variable(symbol, title, "m/s", key=f"records.{symbol}")
        return quiet.solve(variable, statistic, text.FROM_RECORDS, DEFINITION, records.V)

    sheet.say(
        text.MEASURED_VELOCITIES,
        least=record("V_min", Text("実測値の最小値", "Slowest measured"), lambda V: min(V.numbers)),
        greatest=record("V_max", Text("実測値の最大値", "Fastest measured"), lambda V: max(V.numbers)),
        mean=record("V_mean", Text("実測値の平均値", "Mean measured"), lambda V: math.fsum(V.numbers) / len(V.numbers)),
    )


def list_records(appendix: Sheet, records: Records, V_star: DataSeries) -> None:
    """Print the records in the appendix, or a summary of them if they are many, and the rows that were left out."""
    if len(records.table.lines) <= MOST_LISTED:
        _print_every_record(appendix, records, V_star)
    else:
        _print_summary_by_size(appendix, records)
    if unusable := records.table.unusable:
        rest = [line for line, _ in unusable[MOST_LISTED:]]
        appendix.table(
            Text("解析から除いた行", "Rows left out"),
            (Text("行", "Line"), Text("理由", "Reason")),
            [(str(line), reason) for line, reason in unusable[:MOST_LISTED]],
            text.ALSO_LEFT_OUT.format(lines=line_ranges(rest, MOST_LISTED)) if rest else BLANK,
        )


def _print_every_record(appendix: Sheet, records: Records, V_star: DataSeries) -> None:
    places = max(len(shortest(round(each, 4)).partition(".")[2]) for each in sample_of(records.V).tolist())
    rows = zip(
        map(str, records.table.lines),
        cells_of(records.X, partial(shortest, figures=5)),
        cells_of(records.V, partial(fixed, places=places)),
        cells_of(V_star, partial(fixed, places=3)),
        strict=True,
    )
    columns = (Text("行", "Line"), Text.literal(records.table.measure), Text.symbol("V"), Text.symbol("V_star"))
    appendix.table(
        Text("解析に用いた実測データ", "Records analysed"),
        columns * _SIDE_BY_SIDE,
        side_by_side(list(rows), _SIDE_BY_SIDE),
        text.LINES_OF_FILE,
    )


def _in_order_of_size(X: DataSeries, V: DataSeries) -> Sample:
    """Return the numbers of `V`, sorted by the sizes in `X`."""
    return sample_of(V)[np.argsort(sample_of(X), kind="stable")]


def _groups(ordered: DataSeries) -> list[Sample]:
    """Split a sorted series into a fixed number of groups of nearly equal count."""
    return np.array_split(sample_of(ordered), _GROUPS)


def _print_summary_by_size(appendix: Sheet, records: Records) -> None:
    """Record and print the range of sizes and velocities in each group of records, in order of size."""
    remark = text.GROUPED.format(most=MOST_LISTED, measure=records.table.measure)
    part, size = appendix.part("summary").under(*records.selection), partial(shortest, figures=5)
    X, V = (
        part.solve_series(
            Variable(each.symbol, each.title, each.unit), _in_order_of_size, remark, DEFINITION, records.X, each
        )
        for each in (records.X, records.V)
    )
    columns: tuple[tuple[Variable, Callable[[DataSeries], Iterable[Any]], DataSeries, Callable[[float], str]], ...] = (
        (Variable("X_min", Text("最小の船型", "Least size")), lambda of: map(np.min, _groups(of)), X, size),
        (Variable("X_max", Text("最大の船型", "Greatest size")), lambda of: map(np.max, _groups(of)), X, size),
        (Variable("n", Text("件数", "Records")), lambda of: map(len, _groups(of)), X, shortest),
        (Variable("V_min", Text("最小速度", "Slowest"), "m/s"), lambda of: map(np.min, _groups(of)), V, significant),
        (Variable("V_mean", Text("平均速度", "Mean"), "m/s"), lambda of: map(np.mean, _groups(of)), V, significant),
        (Variable("V_max", Text("最大速度", "Fastest"), "m/s"), lambda of: map(np.max, _groups(of)), V, significant),
    )
    cells = [
        cells_of(part.solve_series(variable, summary, remark, DEFINITION, column), printed)
        for variable, summary, column, printed in columns
    ]
    appendix.table(
        Text("実測データの要約", "Summary of the records"),
        [variable.title for variable, *_ in columns],
        zip(*cells, strict=True),
        remark,
    )
