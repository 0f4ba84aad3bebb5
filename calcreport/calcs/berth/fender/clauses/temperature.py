"""The design temperatures, as the 2 % and 98 % points of daily mean temperatures, §9.2.4 (5)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.berth.fender.inputs.berth import HIGH_TEMPERATURE, LOW_TEMPERATURE
from calcreport.calcs.berth.fender.text import factors as text
from calcreport.calcs.berth.fender.text.temperature_records import AT_STATIONS
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.errors import Place
from calcreport.common.origins import Input
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.weather import DAILY_MEAN, DailyMeans
from calcreport.maths.numbers import fixed
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_CLAUSE = PORT_STANDARD.clause("9.2.4 (5)")

_DAYS = Variable("N_d", Text("用いた日数", "Days used"), key="days", whole=True)
_FLAGGED = Variable(
    "N_x",
    Text("欠測・疑問値・資料不足値のため除いた日数", "Days left out as missing, doubtful or insufficient"),
    key="days_flagged",
    whole=True,
)
_REPEATED = Variable(
    "N_r", Text("重複のため 1 回だけ数えた日数", "Days repeated, and counted once"), key="days_repeated", whole=True
)
LOW_RANK = Formula(
    "k_2 = ceil(0.02 * days)",
    Text("2 % 点の順位", "Rank of the 2 % point"),
    OWN_METHOD,
    why=text.ROUNDED_UP,
    whole=True,
)
HIGH_RANK = Formula("k_98 = ceil(0.98 * days)", Text("98 % 点の順位", "Rank of the 98 % point"), OWN_METHOD, whole=True)


@dataclass(frozen=True)
class Temperatures:
    """The low and the high design temperature."""

    T_low: Value
    T_high: Value


@dataclass(frozen=True)
class CountedDays:
    """The recorded daily means of each file, the counts of days used, flagged and repeated, and their origin."""

    series: Sequence[DataSeries]
    counts: Sequence[Value]
    origin: Text


def count_days(sheet: Sheet, means: DailyMeans) -> CountedDays:
    """Record the daily means of each file, and the numbers of days that are used, flagged and repeated."""
    series = [
        sheet.given_series(replace(DAILY_MEAN, key=f"daily_means_{index}"), added, Input(Place(file.name), file.name))
        for index, (file, added) in enumerate(means.by_file, 1)
    ]
    files = ", ".join(file.short_name for file, _ in means.by_file)
    origin = text.FROM_DAILY_MEANS.format(files=files, first=min(means.days), last=max(means.days))
    if means.stations:
        origin += (text.FROM_THE_AGENCY if means.from_the_agency else AT_STATIONS).format(
            stations=", ".join(means.stations)
        )
    counts = {_DAYS: len(means.days), _FLAGGED: len(means.flagged), _REPEATED: means.repeated}
    values = [sheet.unprinted().solved(each, count, origin, _CLAUSE, *series) for each, count in counts.items()]
    return CountedDays(series, values, origin)


def calculate_temperatures(sheet: Sheet, records: CountedDays) -> Temperatures:
    """Calculate the design temperatures as the 2 % and 98 % points of the daily means."""

    def point(variable: Variable, formula: Formula) -> Value:
        rank = sheet.step(formula)
        to_a_tenth = max(2, len(fixed(abs(_of_rank(rank, *records.series)), 1).lstrip("0")) - 1)
        method = text.OF_RANK.format(rank=rank)
        return sheet.solve(replace(variable, figures=to_a_tenth), _of_rank, method, _CLAUSE, rank, *records.series)

    return Temperatures(point(LOW_TEMPERATURE, LOW_RANK), point(HIGH_TEMPERATURE, HIGH_RANK))


def _of_rank(rank: Value, *series: DataSeries) -> float:
    """Return the daily mean of this rank among all the series, where 1 is the coldest."""
    return sorted(mean for each in series for mean in each.numbers)[round(rank.number) - 1]
