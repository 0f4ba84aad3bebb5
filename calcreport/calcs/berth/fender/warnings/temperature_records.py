"""Warnings of temperature records that may not be whole years of one station's daily means, in °C."""

import calendar
import math
from collections import Counter, defaultdict
from collections.abc import Mapping
from datetime import date
from itertools import accumulate
from statistics import fmean, median

from calcreport.calcs.berth.fender.text import temperature_records as text
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.weather import DailyMeans
from calcreport.maths.numbers import fixed
from calcreport.trace.values import Value

_YEARS_WANTED = 20
_SHORT_MONTH = 0.8  # of the fullest
_COLDEST_LOW = -30  # °C
_USUAL_HIGH = (10, 36)  # °C
_YEARS_APART = 4  # °C; one station's years stay within about half of it
_DAYS_TO_JUDGE_A_YEAR = 180

Days = Mapping[date, float]


def warn_of_records(sheet: Sheet, means: DailyMeans, T_low: Value, T_high: Value) -> None:
    """Warn of records that are too short, mixed, contradictory, uneven by month, or unlike a port's climate."""
    days = len(means.days)
    span = (max(means.days) - min(means.days)).days + 1
    if span < _YEARS_WANTED * 365 or days < 0.95 * _YEARS_WANTED * 365:
        sheet.warn("T_low", text.TOO_FEW_YEARS, years=fixed(math.floor(days / 36.5) / 10, 1))
    if len(means.stations) > 1:
        sheet.warn("T_low", text.STATIONS_MERGED, stations=", ".join(means.stations))
    if means.conflicting:
        sheet.warn("T_low", text.RECORDS_DISAGREE, count=len(means.conflicting), first=min(means.conflicting))
    if means.maybe_not_daily:
        sheet.warn("days_not_daily", text.MAY_NOT_BE_DAILY_MEANS, files=", ".join(means.maybe_not_daily))
    if T_low.number < _COLDEST_LOW or not _USUAL_HIGH[0] <= T_high.number <= _USUAL_HIGH[1]:
        sheet.warn("T_high_climate", text.UNUSUAL_CLIMATE, low=T_low, high=T_high)
    _warn_of_seasons(sheet, means.days)
    _warn_of_years(sheet, means.days)


def _warn_of_seasons(sheet: Sheet, days: Days) -> None:
    """Warn of months that have no records, or far fewer than the other months."""
    counts = Counter(day.month for day in days)
    years = {month: counts[month] / calendar.monthrange(2001, month)[1] for month in range(1, 13)}
    if absent := [month for month in years if not years[month]]:
        sheet.warn("days_months_absent", text.MONTHS_ABSENT, months=", ".join(map(str, absent)))
    elif short := [month for month in years if years[month] < _SHORT_MONTH * max(years.values())]:
        ordered = sorted(days, key=days.__getitem__)
        reached = list(accumulate(1 / years[day.month] for day in ordered))
        low, high = (
            fixed(next(days[day] for day, so_far in zip(ordered, reached, strict=True) if so_far >= share * 365), 1)
            for share in (0.02, 0.98)
        )
        sheet.warn("days_months_short", text.MONTHS_SHORT, months=", ".join(map(str, short)), low=low, high=high)


def _warn_of_years(sheet: Sheet, days: Days) -> None:
    """Warn of a large step between years, which shows a change of station that no file names."""
    by_month, by_year = defaultdict(list), defaultdict(list)
    for day, mean in days.items():
        by_month[day.month].append(mean)
    normal = {month: median(means) for month, means in by_month.items()}
    for day, mean in days.items():
        by_year[day.year].append(mean - normal[day.month])
    years = sorted((fmean(above), year) for year, above in by_year.items() if len(above) >= _DAYS_TO_JUDGE_A_YEAR)
    if years and (gap := years[-1][0] - years[0][0]) > _YEARS_APART:
        sheet.warn("days_years_differ", text.YEARS_DIFFER, warm=years[-1][1], cold=years[0][1], gap=fixed(gap, 1))
