"""Finding the columns of dates and daily means in a weather table, and the station that they belong to."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calcreport.common.errors import InputError, refusal
from calcreport.common.text import Text, with_keys
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.project_file.toml import Typed
from calcreport.inputs.tables import Column, DataTable, Row, is_blank, open_table
from calcreport.inputs.tables.headings import best_fitting, plain_heading

_DATES = ("date", "年月日", "日付", "年")
_OTHER_PERIODS = ("year", "年月日時", "日時", "datetime", "date time", "timestamp", "年月")
_MEANS = ("平均気温", "日平均気温", "mean temperature", "daily mean temperature", "daily mean", "mean")
_PLAIN = ("temperature", "気温", "temp", "温度")
_TEMPERATURES = (*_PLAIN, *_MEANS)
_EXTREMES = ("最高気温", "日最高気温", "最低気温", "日最低気温", "maximum temperature", "minimum temperature")
_TIMES = ("時", "時刻", "時分", "hour", "time")
_STATIONS = (
    *("station", "地点", "地点名", "観測地点", "観測所", "観測所名"),
    *("地点番号", "観測所番号", "site", "location"),
)
_QUALITY = "品質情報"
_DOWNLOADED = "ダウンロードした時刻"
_OTHER_THAN_MEANS = re.compile(r"最高|最低|\b(?:max|min)(?:imum|ima)?\b", re.IGNORECASE)

_OTHER_ELEMENT = Text("他の要素または地点の列である。", "It is of another element or station.")
_OTHER_STATION = Text("他の地点の記録である。", "They are of another station.")
_SUBHEADINGS = Text("見出しの続きである。", "They continue the header.")
NOT_DAILY = Text(
    "日別の値ではありません（時別値、月別値など）。日平均気温（気象庁のダウンロードでは「日別値」）を用いてください。",
    "These are not daily values, but hourly, monthly or the like. Use daily means (日別値 in the Agency's download).",
)
_NO_MEANS = Text(
    "日平均気温の列がありません。日最高気温や日最低気温では代用できません。",
    "There is no column of daily mean temperature. Daily maxima and minima cannot stand for it.",
)
_SEVERAL_COLUMNS = Text(
    "日平均気温の列が {count} 列あります。一つの地点の日平均気温を 1 列だけにしてください。",
    "There are {count} columns of daily mean temperature. Keep one, for one station.",
)
SEVERAL_STATIONS = with_keys(
    '複数の地点（{stations}）の気温があります。`temperature` に station = "{first}" のように書いて選んでください。',
    'There are several stations ({stations}). Choose one in `temperature`, as with station = "{first}".',
)
_NO_SUCH_STATION = Text(
    "{file} に地点「{station}」はありません。ある地点: {stations}",
    "{file} has no station “{station}”, only {stations}.",
)


@dataclass(frozen=True)
class WeatherTable:
    """An open weather table, with its columns of dates, daily means and quality flags.

    If a station was chosen, `rows` has only that station's rows.
    """

    table: DataTable
    rows: Sequence[Row]
    date: Column
    mean: Column
    quality: Column | None
    stations: list[str]
    is_download: bool
    may_not_be_means: bool

    @cached_property
    def date_columns(self) -> slice:
        """The columns that hold the date. There are three if the year, the month and the day each have their own."""
        return slice(self.date.index, self.date.index + (3 if self.date.is_named(("年", "year")) else 1))

    def date_in(self, cells: Sequence[str]) -> str:
        """Return the date in a row as a string, joined with / from its columns if there are several."""
        parts = cells[self.date_columns]
        return "/".join(each.rstrip("年月日 ") for each in parts) if len(parts) > 1 else parts[0]


def open_weather(file: DataFile, station: Typed | None) -> WeatherTable:
    """Open a weather table, and find its one column of daily means.

    A table without daily means is refused, and so is one with a column for each of several stations if none is chosen.

    `station` is None if none is chosen. The columns and rows that are used or passed over are logged.
    """
    try:
        table = open_table(file, _DATES, _TEMPERATURES, optional=[_STATIONS], gaps=True)
    except InputError as error:
        try:  # if it is a table of something else, say what
            table = open_table(file, (*_DATES, *_OTHER_PERIODS), (*_TEMPERATURES, *_EXTREMES), optional=[_STATIONS])
        except InputError:
            raise error from None
    date = _date_column(table)
    start = next((index for index, (_, cells) in enumerate(table.rows) if cells[date.index]), len(table.rows))
    rows, columns = table.rows[start:], _mean_columns(table, table.rows[:start])
    is_download = any(columns.values()) or any(_DOWNLOADED in "".join(cells) for _, cells in table.preamble)
    names = _stations_above(table, list(columns), is_download)
    if station and names:
        _require_station(table, station, list(names.values()))
        columns = {each: columns[each] for each, name in names.items() if _is_same_station(name, station)}
    stations = list(dict.fromkeys(names[each] for each in columns if each in names))
    if len(stations) > 1:
        raise refusal(SEVERAL_STATIONS, table.header_place(), stations=", ".join(stations), first=stations[0])
    if len(columns) > 1:
        raise refusal(_SEVERAL_COLUMNS, table.header_place(), count=len(columns))
    if not stations:
        rows, stations = _rows_of_station(table, rows, station)
    ((mean, quality),) = columns.items()
    says_mean = replace(mean, key="").is_named(_MEANS)
    may_not_be_means = not says_mean and (_has_times(table, rows) or _is_titled_as_extremes(table, mean))
    weather = WeatherTable(table, rows, date, mean, quality, stations, is_download, may_not_be_means)
    _log_use(weather, start)
    return weather


def _log_use(weather: WeatherTable, subheadings: int) -> None:
    """Log the columns of the weather table that are used, and the columns and rows that are passed over.

    `subheadings` is the number of rows at the top that only continue the header.
    """
    table, kept = weather.table, {line for line, _ in weather.rows}
    used = [*table.columns[weather.date_columns], weather.mean, weather.quality]
    for column in table.columns:
        if column in used:
            table.mark_used(column)
        elif column.resembles((*_DATES, *_TEMPERATURES)) and (weather.is_download or weather.stations):
            table.mark_unused(column, _OTHER_ELEMENT)
    table.pass_over((line for line, _ in table.rows[:subheadings]), _SUBHEADINGS)
    table.pass_over((line for line, _ in table.rows[subheadings:] if line not in kept), _OTHER_STATION)


def _date_column(table: DataTable) -> Column:
    """Return the column of dates, or that of years where a month and a day follow it. Refuse a table without days."""
    if not (date := table.find(*_DATES) or table.find("year")):
        raise refusal(NOT_DAILY, table.header_place())
    month_and_day = table.columns[date.index + 1 : date.index + 3]
    if date.is_named(("年", "year")) and any(each.is_named(_TEMPERATURES) for each in month_and_day):
        raise refusal(NOT_DAILY, table.header_place())
    return date


def _mean_columns(table: DataTable, subheadings: Sequence[Row]) -> dict[Column, Column | None]:
    """Return each column of daily means, with its column of quality flags or None.

    The Agency's download repeats one heading over a value, its quality flag and other columns.

    A table with no such column is refused.
    """
    stated = [each for each in table.columns if each.key and each.is_named(_TEMPERATURES)]
    means = [each for each in table.columns if not _OTHER_THAN_MEANS.search(each.heading)]
    found: dict[Column, Column | None] = {}
    for column in stated or best_fitting(means, _MEANS) or best_fitting(means, _PLAIN):
        under = "".join(cells[column.index] for _, cells in subheadings)
        if is_blank(under):
            found[column] = None
        elif under == _QUALITY and found:
            last = next(reversed(found))
            found[last] = found[last] or column
    if not found:
        raise refusal(_NO_MEANS, table.header_place())
    return found


def _stations_above(table: DataTable, columns: Sequence[Column], is_download: bool) -> dict[Column, str]:
    """Return the name of the station that is written over each column. A column without one is left out.

    A download has the names in the row above its header. In a header of two rows, they are in the row that does not say
    “temperature”. A plain table with one column of means gives an empty dictionary.
    """
    if not is_download and len(columns) == 1:
        return {}
    above = table.preamble[-1][1] if table.preamble else []
    names = {}
    for column in columns:
        own = [part for part in column.parts if not Column.of(0, part).is_named(_TEMPERATURES)]
        if name := next(iter(own), "".join(above[column.index : column.index + 1])):
            names[column] = name
    return names


def _is_same_station(name: str, station: str) -> bool:
    return plain_heading(name) == plain_heading(station)


def _require_station(table: DataTable, station: Typed, names: Sequence[str]) -> None:
    """Refuse the chosen station if it is not among the `names` that the table has."""
    if not any(_is_same_station(name, station) for name in names):
        known = ", ".join(list(dict.fromkeys(names))[:20])
        raise refusal(_NO_SUCH_STATION, station.place, file=table.file, station=station, stations=known)


def _rows_of_station(table: DataTable, rows: Sequence[Row], station: Typed | None) -> tuple[Sequence[Row], list[str]]:
    """Return the rows of the chosen station, or all if none is chosen, and the names of their stations.

    A plain table may name the station in a column, on every row or only on the first row of each station.

    That column is logged as used, and a station that it lacks is refused. Without such a column, all the rows are
    returned, with no names.
    """
    columns = [each for each in table.columns if each.is_named(_STATIONS)]
    if station:  # by its name or by its number
        columns.sort(key=lambda each: not any(_is_same_station(cells[each.index], station) for _, cells in rows))
    if not columns:
        return rows, []
    table.mark_used(columns[0])
    name = ""
    names = [name := cells[columns[0].index] or name for _, cells in rows]
    stations = [each for each in dict.fromkeys(names) if each]
    if not station or not stations:
        return rows, stations
    _require_station(table, station, stations)
    return [row for row, each in zip(rows, names, strict=True) if _is_same_station(each, station)], [str(station)]


def _has_times(table: DataTable, rows: Sequence[Row]) -> bool:
    """Tell whether the table has a column for the time of day, with something in it in any of these rows."""
    return any(each.is_named(_TIMES) and any(cells[each.index] for _, cells in rows) for each in table.columns)


def _is_titled_as_extremes(table: DataTable, mean: Column) -> bool:
    """Tell whether the column's heading or the table's titles speak of maxima or minima, and not of means."""
    title = " ".join([mean.heading, *(cell for _, cells in table.preamble for cell in cells)])
    return bool(_OTHER_THAN_MEANS.search(title)) and not re.search("平均|mean", title, re.IGNORECASE)
