"""Reading daily mean temperatures, from Japan Meteorological Agency downloads or from a plain table."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta

from pydantic import ValidationInfo

from calcreport.common.errors import Place, Problems, located, refusal
from calcreport.common.text import Text, with_keys
from calcreport.inputs.data.weather_layout import NOT_DAILY, SEVERAL_STATIONS, WeatherTable, open_weather
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.keys.section import ReadingContext
from calcreport.inputs.project_file.toml import Typed
from calcreport.inputs.tables import is_missing
from calcreport.inputs.typed.dates import read_date
from calcreport.maths.spelling import fold
from calcreport.maths.variable import Variable

_GOOD = ("8", "5")  # the quality flags for normal, and for normal with a few observations missing
# A download without quality columns marks the value itself. The mark “)” means quality 5, and these mean unusable.
_FLAGGED = re.compile(r"[\]#×]|///")
_STANDS_FOR_MISSING = re.compile(r"[-−]?(?:99\.9+|9{3,}(?:\.9+|\.0+)?)|[-−]99(?:\.0+)?|32767")
_TIME_OF_DAY = re.compile(r"[ T日]\s*[0-9]{1,2}(?::[0-9]{2}|時)")
_COLDEST, _HOTTEST = -70, 60  # °C
_MOST_PROBLEMS = 20
_ENOUGH_TO_JUDGE = 6  # rows

_LEFT_OUT = Text("欠測、疑問値または資料不足値である。", "The value is missing, doubtful or insufficient.")
_NO_UNIT = Text(
    "気温の単位がありません。見出しを「{heading}(℃)」としてください。",
    "The temperatures have no unit. Write the heading as “{heading} [degC]” or “{heading}(℃)”.",
)
_IMPOSSIBLE = Text(
    "{count} 日の値が日平均気温としてありえません（この行は {cell}）。華氏や 0.1 °C 単位の値は °C に直し、"
    "欠測は空欄にしてください。",
    "{count} value(s) cannot be a daily mean temperature, such as {cell} here. Convert °F or tenths of a degree "
    "to °C, and leave a missing day blank.",
)
_PASTED = with_keys(
    "日付のない行があります。複数のダウンロードは一つにつなげず、`records` に別々のファイルとして並べてください。",
    "This row has no date. Do not paste downloads together, but list them in `records` as files of their own.",
)
_SEVERAL_A_DAY = Text(
    "同じ日付に異なる気温が繰り返されています。時別値や複数の地点の値ではなく、一つの地点の日平均気温を用いてください。",
    "The dates repeat with different temperatures. Use daily means, not hourly values or several stations.",
)

_TEMPERATURE = Variable("T", Text("日平均気温", "Daily mean temperature"), "degC")
DAILY_MEAN = Variable("T", _TEMPERATURE.title, "degC", above=_COLDEST, below=_HOTTEST)

DayTemperature = tuple[date, float | None]


@dataclass
class DailyMeans:
    """The daily mean temperatures of one or more files, in °C.

    A day that is in several files counts once, with its first usable value. `flagged` has the days with no usable
    value, and `conflicting` those that were repeated with another value.
    """

    days: dict[date, float] = field(default_factory=dict)
    by_file: list[tuple[DataFile, list[float]]] = field(default_factory=list)  # what each adds to the days
    flagged: set[date] = field(default_factory=set)
    repeated: int = 0
    conflicting: list[date] = field(default_factory=list)
    stations: list[str] = field(default_factory=list)
    from_the_agency: bool = True
    maybe_not_daily: list[str] = field(default_factory=list)  # files that may hold something other than daily means

    def add(self, file: DataFile, weather: WeatherTable, days: Sequence[DayTemperature]) -> None:
        """Merge the days of one file into `days`, `by_file`, `flagged`, `repeated` and `conflicting`.

        A temperature of None means that the day has no usable value. The file's stations are added to `stations`, and
        `from_the_agency` and `maybe_not_daily` are brought up to date.
        """
        added: list[float] = []
        self.by_file.append((file, added))
        self.stations += [each for each in weather.stations if each not in self.stations]
        self.from_the_agency &= weather.is_download or not weather.stations
        if weather.may_not_be_means or _is_sparse({day for day, _ in days}):
            self.maybe_not_daily.append(file.short_name)
        for day, temperature in days:
            if temperature is None:
                self.flagged.add(day)
            elif day not in self.days:
                self.days[day] = temperature
                added.append(temperature)
            else:
                self.repeated += 1
                if self.days[day] != temperature:
                    self.conflicting.append(day)
        self.flagged -= self.days.keys()


def daily_means_of(files: Sequence[DataFile], info: ValidationInfo) -> DailyMeans:
    """Read a key's files as daily means. This is a pydantic validator, for a section that declares `station` first."""
    assert isinstance(info.context, ReadingContext)
    with info.context.reporting(files[0].place):
        return read_daily_means(files, info.data.get("station"))


def read_daily_means(files: Iterable[DataFile], station: Typed | None = None) -> DailyMeans:
    """Read and merge the daily mean temperatures of the files, for one station if it is given.

    The problems of all files are refused together. Files without any usable day are refused too.
    """
    means, problems = DailyMeans(), Problems()
    for file in files:
        with problems.gathered():
            weather = open_weather(file, station)
            days = _read_days(weather)
            _require_daily(weather, days)
            means.add(file, weather, days)
    problems.raise_any()
    if not means.days:
        raise refusal(Text("使える日平均気温が一つもありません。", "No day has a usable mean temperature."))
    return means


def _read_days(weather: WeatherTable) -> list[DayTemperature]:
    """Return the date and the temperature in °C of each row. The temperature is None if it is missing or doubtful.

    Such rows are also logged as passed over. Refuse dates that are not days, temperatures without a unit or beyond what
    is possible, and cells that cannot be read.
    """
    file, mean, quality = weather.table.file, weather.mean, weather.quality
    read, problems = weather.table.text_reader(mean, _TEMPERATURE), Problems()
    if mean.unit:
        with located(header := weather.table.header_place(mean.heading)):
            read("1", header)  # so that a bad unit is reported once
    days: list[DayTemperature] = []
    left_out: list[int] = []
    impossible: list[tuple[Place, str]] = []
    for line, cells in weather.rows:
        typed, cell, place = weather.date_in(cells), cells[mean.index].rstrip(" )"), Place(file, line, mean.heading)
        is_usable = not (_is_missing(cell) or (quality and fold(cells[quality.index]) not in _GOOD))
        if is_usable and not mean.unit and re.fullmatch(r"[-−+]?[0-9.,]+", fold(cell)):
            raise refusal(_NO_UNIT, weather.table.header_place(mean.heading), heading=mean.heading)
        if not is_usable:
            left_out.append(line)
        before = len(problems.found)
        with problems.gathered(Place(file, line, weather.date.heading)):
            day = read_date(typed)
        if len(problems.found) > before:
            if weather.is_download and not typed.strip("/"):
                raise refusal(_PASTED, Place(file, line))
            if _TIME_OF_DAY.search(fold(typed)) or re.fullmatch(r"[0-9]{4}[-/年][0-9]{1,2}月?", fold(typed)):
                raise refusal(NOT_DAILY, Place(file, line, weather.date.heading))
        else:
            with problems.gathered(place):
                temperature = read(cell, place).magnitude if is_usable else None
                days.append((day, temperature))
                if temperature is not None and not _COLDEST < temperature < _HOTTEST:
                    impossible.append((place, cell))
        if len(problems.found) >= _MOST_PROBLEMS:
            break
    weather.table.pass_over(left_out, _LEFT_OUT)
    if impossible:
        problems.add(_IMPOSSIBLE, impossible[0][0], count=f"{len(impossible):,}", cell=impossible[0][1])
    problems.raise_any()
    return days


def _is_missing(cell: str) -> bool:
    """Tell whether a cell has no usable temperature: it is blank, marked as missing, or a code such as -999."""
    return is_missing(cell) or bool(_FLAGGED.search(cell) or _STANDS_FOR_MISSING.fullmatch(fold(cell)))


def _require_daily(weather: WeatherTable, days: Sequence[DayTemperature]) -> None:
    """Refuse hourly or monthly values, and those of several stations. A very short table is not judged.

    A few dates that are repeated with another value are let through. `DailyMeans` lists them as `conflicting`.
    """
    dates, place = {day for day, _ in days}, weather.table.header_place()
    readings = {each for each in days if each[1] is not None}
    if len(days) < _ENOUGH_TO_JUDGE:
        return
    if len(readings) >= 1.5 * len(dates):
        if len(stations := weather.stations) > 1:
            raise refusal(SEVERAL_STATIONS, place, stations=", ".join(stations[:20]), first=stations[0])
        raise refusal(_SEVERAL_A_DAY, place)
    if len(dates) >= _ENOUGH_TO_JUDGE and len({(day.year, day.month) for day in dates}) == len(dates):
        raise refusal(NOT_DAILY, place)


def _is_sparse(dates: set[date]) -> bool:
    """Tell whether most dates are not followed by the next day, as with means over five or ten days."""
    followed = sum(day < date.max and day + timedelta(1) in dates for day in dates)
    return len(dates) >= _ENOUGH_TO_JUDGE and followed < len(dates) / 2
