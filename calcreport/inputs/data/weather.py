"""Daily mean temperatures, from Japan Meteorological Agency downloads or from a plain table."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from calcreport.common.errors import Place, Problems, refusal
from calcreport.common.text import Text
from calcreport.inputs.data_file import DataFile
from calcreport.inputs.dates import read_date
from calcreport.inputs.fields import Several
from calcreport.inputs.grids import Row
from calcreport.inputs.section import Context
from calcreport.inputs.tables import Column, DataTable, is_blank, open_table
from calcreport.maths.spelling import fold
from calcreport.maths.variable import Variable

_DATE_HEADINGS = ("date", "年月日", "日付", "年")
_MEAN_HEADINGS = ("平均気温", "日平均気温", "mean temperature", "daily mean temperature", "daily mean", "mean")
_PLAIN_HEADINGS = ("temperature", "気温", "temp", "温度")
_QUALITY = "品質情報"
_GOOD = ("8", "5")  # normal, and normal with a few observations missing
# A download without quality columns marks the value itself: ) is as 5, and these are not usable.
_FLAGGED = re.compile(r"[\]#×]|///")
_MOST_PROBLEMS = 20

DAILY_MEAN = Variable("T", Text("日平均気温", "Daily mean temperature"), "degC", above=-70, below=60)


@dataclass
class DailyMeans:
    """In °C. A day in several files counts once, with its first usable value."""

    days: dict[date, float] = field(default_factory=dict)
    by_file: list[tuple[DataFile, list[float]]] = field(default_factory=list)  # what each adds to the days
    flagged: set[date] = field(default_factory=set)
    repeated: int = 0
    conflicting: list[date] = field(default_factory=list)
    stations: list[str] = field(default_factory=list)


class DailyMeansFiles(Several):
    """One file or several. Gives their `DailyMeans`."""

    def read(self, item: Any, context: Context) -> Any:
        means = read_daily_means(super().read(item, context))
        if not means.days:
            raise refusal(Text("使える日平均気温が一つもありません。", "No day has a usable mean temperature."))
        return means


def read_daily_means(files: Iterable[DataFile]) -> DailyMeans:
    means, problems = DailyMeans(), Problems()
    for file in files:
        added: list[float] = []
        means.by_file.append((file, added))
        with problems.gathered():
            for day, temperature in _days(file, means.stations, problems):
                if temperature is None:
                    means.flagged.add(day)
                elif day not in means.days:
                    means.days[day] = temperature
                    added.append(temperature)
                else:
                    means.repeated += 1
                    if means.days[day] != temperature:
                        means.conflicting.append(day)
    problems.raise_any()
    means.flagged -= means.days.keys()
    return means


def _days(file: DataFile, stations: list[str], problems: Problems) -> Iterator[tuple[date, float | None]]:
    table = open_table(file, _DATE_HEADINGS, (*_MEAN_HEADINGS, *_PLAIN_HEADINGS))
    date_column = table.column(*_DATE_HEADINGS)
    start = next((index for index, (_, cells) in enumerate(table.rows) if cells[date_column.index]), len(table.rows))
    mean, quality = _mean_columns(table, table.rows[:start])
    if (
        quality
        and table.preamble
        and len(above := table.preamble[-1][1]) > mean.index
        and above[mean.index] not in ("", *stations)
    ):
        stations.append(above[mean.index])
    read = table.reader(mean, DAILY_MEAN)
    parts = 3 if date_column.name == "年" else 1  # the year, month and day may be columns of their own
    for line, cells in table.rows[start:]:
        with problems.gathered(Place(file.name, line, date_column.heading)):
            day = read_date("/".join(cells[date_column.index : date_column.index + parts]))
            cell = cells[mean.index]
            if is_blank(cell) or _FLAGGED.search(cell) or (quality and fold(cells[quality.index]) not in _GOOD):
                yield day, None
            else:
                yield day, read((line, [*cells[: mean.index], cell.rstrip(" )")])).magnitude
        if len(problems.found) >= _MOST_PROBLEMS:
            return


def _mean_columns(table: DataTable, subheadings: Sequence[Row]) -> tuple[Column, Column | None]:
    """A download repeats each element's heading over its value, its quality flag and more."""

    def under(column: Column) -> str:
        return "".join(cells[column.index] for _, cells in subheadings)

    named = [each for each in table.columns if each.is_named(_MEAN_HEADINGS)]
    named = named or [each for each in table.columns if each.is_named(_PLAIN_HEADINGS)]
    values = [each for each in named if not under(each)]
    if len(values) != 1:
        message = Text(
            "日平均気温の列が {count} 列あります。一つの地点の日平均気温を 1 列だけにしてください。",
            "There are {count} columns of daily mean temperature. Keep one, for one station.",
        )
        raise refusal(message, Place(table.file, table.header_line), count=len(values))
    return values[0], next((each for each in named if under(each) == _QUALITY), None)
