"""Where a weather table keeps its dates and its daily means, and which station they are of."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calcreport.common.errors import InputError, Place, refusal
from calcreport.common.text import Text, with_keys
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.project_file.toml import Typed
from calcreport.inputs.tables import Column, DataTable, Row, is_blank, open_table
from calcreport.inputs.tables.headings import best_fitting, plain_heading

_DATES = ("date", "年月日", "日付", "年")
_OTHER_PERIODS = ("year", "年月日時", "日時", "datetime", "date time", "timestamp", "年月")
_MEANS = ("平均気温", "日平均気温", "mean temperature", "daily mean temperature", "daily mean", "mean")
_PLAIN = ("temperature", "気温", "temp", "温度")
_EXTREMES = ("最高気温", "日最高気温", "最低気温", "日最低気温", "maximum temperature", "minimum temperature")
_TIMES = ("時", "時刻", "時分", "hour", "time")
_STATIONS = (
    "station",
    "地点",
    "地点名",
    "観測地点",
    "観測所",
    "観測所名",
    "地点番号",
    "観測所番号",
    "site",
    "location",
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
    """`rows` are those of the station chosen, if one was."""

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
        """The year, month and day may be columns of their own."""
        return slice(self.date.index, self.date.index + (3 if self.date.is_named(("年", "year")) else 1))

    def date_in(self, cells: Sequence[str]) -> str:
        parts = cells[self.date_columns]
        return "/".join(each.rstrip("年月日 ") for each in parts) if len(parts) > 1 else parts[0]


def open_weather(file: DataFile, station: Typed | None) -> WeatherTable:
    try:
        table = open_table(file, _DATES, (*_PLAIN, *_MEANS), optional=[_STATIONS], gaps=True)
    except InputError as error:
        try:  # if it is a table of something else, say what
            table = open_table(file, (*_DATES, *_OTHER_PERIODS), (*_PLAIN, *_MEANS, *_EXTREMES), optional=[_STATIONS])
        except InputError:
            raise error from None
    date = _date_column(table)
    start = next((index for index, (_, cells) in enumerate(table.rows) if cells[date.index]), len(table.rows))
    rows, columns = table.rows[start:], _mean_columns(table, table.rows[:start])
    is_download = any(columns.values()) or any(_DOWNLOADED in "".join(cells) for _, cells in table.preamble)
    names = _stations_above(table, list(columns), is_download)
    if station and names:
        _require_station(table, station, list(names.values()))
        columns = {each: columns[each] for each, name in names.items() if _is_same(name, station)}
    stations = list(dict.fromkeys(names[each] for each in columns if each in names))
    if len(stations) > 1:
        raise refusal(SEVERAL_STATIONS, _header(table), stations=", ".join(stations), first=stations[0])
    if len(columns) > 1:
        raise refusal(_SEVERAL_COLUMNS, _header(table), count=len(columns))
    if not stations:
        rows, stations = _of_station(table, rows, station)
    ((mean, quality),) = columns.items()
    says_mean = replace(mean, key="").is_named(_MEANS)
    doubtful = not says_mean and (_is_at_one_hour(table, rows) or _is_titled_as_extremes(table, mean))
    weather = WeatherTable(table, rows, date, mean, quality, stations, is_download, doubtful)
    _log(weather, start)
    return weather


def _log(weather: WeatherTable, subheadings: int) -> None:
    table, kept = weather.table, {line for line, _ in weather.rows}
    used = [*table.columns[weather.date_columns], weather.mean, weather.quality]
    for column in table.columns:
        if column in used:
            table.use(column)
        elif column.resembles((*_DATES, *_MEANS, *_PLAIN)) and (weather.is_download or weather.stations):
            table.dismiss(column, _OTHER_ELEMENT)
    table.pass_over((line for line, _ in table.rows[:subheadings]), _SUBHEADINGS)
    table.pass_over((line for line, _ in table.rows[subheadings:] if line not in kept), _OTHER_STATION)


def _header(table: DataTable) -> Place:
    return Place(table.file, table.header_line)


def _date_column(table: DataTable) -> Column:
    if not (date := table.find(*_DATES) or table.find("year")):
        raise refusal(NOT_DAILY, _header(table))
    if date.is_named(("年", "year")) and _mean_is_among(table.columns[date.index + 1 : date.index + 3]):
        raise refusal(NOT_DAILY, _header(table))
    return date


def _mean_is_among(columns: Sequence[Column]) -> bool:
    return any(each.is_named((*_MEANS, *_PLAIN)) for each in columns)


def _mean_columns(table: DataTable, subheadings: Sequence[Row]) -> dict[Column, Column | None]:
    """Each with its quality flag. A download repeats an element's heading over its value, its flag and more."""
    stated = [each for each in table.columns if each.key and each.is_named((*_MEANS, *_PLAIN))]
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
        raise refusal(_NO_MEANS, _header(table))
    return found


def _stations_above(table: DataTable, columns: Sequence[Column], is_download: bool) -> dict[Column, str]:
    """A download has them in the row above its header. In a header of two rows, they are the other row."""
    if not is_download and len(columns) == 1:
        return {}
    above = table.preamble[-1][1] if table.preamble else []
    names = {}
    for column in columns:
        own = [part for part in column.parts if not Column.of(0, part).is_named((*_MEANS, *_PLAIN))]
        if name := next(iter(own), "".join(above[column.index : column.index + 1])):
            names[column] = name
    return names


def _is_same(name: str, station: str) -> bool:
    return plain_heading(name) == plain_heading(station)


def _require_station(table: DataTable, station: Typed, names: Sequence[str]) -> None:
    if not any(_is_same(name, station) for name in names):
        known = ", ".join(list(dict.fromkeys(names))[:20])
        raise refusal(_NO_SUCH_STATION, station.place, file=table.file, station=station, stations=known)


def _of_station(table: DataTable, rows: Sequence[Row], station: Typed | None) -> tuple[Sequence[Row], list[str]]:
    """A plain table may name the station in a column, on every row or on the first of each station's."""
    columns = [each for each in table.columns if each.is_named(_STATIONS)]
    if station:  # by its name or by its number
        columns.sort(key=lambda each: not any(_is_same(cells[each.index], station) for _, cells in rows))
    if not columns:
        return rows, []
    table.use(columns[0])
    name = ""
    names = [name := cells[columns[0].index] or name for _, cells in rows]
    stations = [each for each in dict.fromkeys(names) if each]
    if not station or not stations:
        return rows, stations
    _require_station(table, station, stations)
    return [row for row, each in zip(rows, names, strict=True) if _is_same(each, station)], [str(station)]


def _is_at_one_hour(table: DataTable, rows: Sequence[Row]) -> bool:
    return any(each.is_named(_TIMES) and any(cells[each.index] for _, cells in rows) for each in table.columns)


def _is_titled_as_extremes(table: DataTable, mean: Column) -> bool:
    title = " ".join([mean.heading, *(cell for _, cells in table.preamble for cell in cells)])
    return bool(_OTHER_THAN_MEANS.search(title)) and not re.search("平均|mean", title, re.IGNORECASE)
