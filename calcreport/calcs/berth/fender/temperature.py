"""The design temperatures: given, or the 2 % and 98 % points of daily means, §9.2.4 (5)."""

import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from calcreport.calcs.berth.model import HIGH_TEMPERATURE, LOW_TEMPERATURE, Temperature
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.errors import refusal
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.weather import DailyMeans, read_daily_means
from calcreport.maths.numbers import fixed
from calcreport.maths.variable import Variable
from calcreport.trace.plots import Axis, Panel, Series, points, rectangle

_CLAUSE = PORT_STANDARD.clause("9.2.4 (5)")
_YEARS_WANTED = 20
_BIN = 2  # °C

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
    why=Text("端数は切り上げる（ceil）。", "It is rounded up (ceil)."),
    whole=True,
)
HIGH_RANK = Formula("k_98 = ceil(0.98 * days)", Text("98 % 点の順位", "Rank of the 98 % point"), OWN_METHOD, whole=True)


def design_temperatures(sheet: Sheet, temperature: Temperature) -> None:
    sheet.heading(Text("設計に用いる気温", "Design temperatures"), 3)
    if temperature.records and (temperature.low or temperature.high):
        raise refusal(
            Text("records と low・high は、どちらか一方を指定してください。", "Give either records, or low and high."),
            temperature.place,
        )
    if temperature.records:
        _from_records(sheet, temperature)
        return
    sheet.say(
        Text(
            "最低温度と最高温度には、20 年間以上の日平均気温の 2 % 点と 98 % 点を用いることができる（§9.2.4 (5)）。"
            "ここでは入力値による。",
            "The standard allows the 2 % and 98 % points of 20 or more years of daily means (§9.2.4 (5)). "
            "Here they are given as inputs.",
        )
    )
    sheet.conditions(Text("設計に用いる気温", "Design temperatures"), (temperature.low, temperature.high))
    if sheet["T_low"].number > sheet["T_high"].number:
        message = Text(
            "最低温度 {low} が最高温度 {high} を上回っています。",
            "The low temperature, {low}, is above the high one, {high}.",
        )
        raise refusal(message, temperature.place, low=sheet["T_low"], high=sheet["T_high"])


def _from_records(sheet: Sheet, temperature: Temperature) -> None:
    means = read_daily_means(temperature.records)
    if not means.days:
        raise refusal(
            Text("使える日平均気温が一つもありません。", "No day has a usable mean temperature."), temperature.place
        )
    ordered = sorted(means.days.values())
    files = Text.literal(", ".join(file.short_name for file in temperature.records))
    origin = Text(
        "{files}（{first}～{last}）の日平均気温による。", "They are the daily means in {files}, from {first} to {last}."
    )
    origin = origin.format(files=files, first=min(means.days), last=max(means.days))
    if means.stations:
        origin += Text(
            "気象庁の観測値（{stations}）である。",
            "The observations are the Japan Meteorological Agency's ({stations}).",
        ).format(stations=", ".join(means.stations))
    counts = {_DAYS: len(ordered), _FLAGGED: len(means.flagged), _REPEATED: means.repeated}
    values = [sheet.unprinted().solved(variable, count, origin, _CLAUSE) for variable, count in counts.items()]
    sheet.values_table(Text("気温の記録の日数", "Days in the temperature records"), values, origin)
    for variable, formula in ((LOW_TEMPERATURE, LOW_RANK), (HIGH_TEMPERATURE, HIGH_RANK)):
        rank = sheet.step(formula)
        method = Text(
            "日平均気温を低い順に並べた {rank} 番目の値とする。",
            "It is the daily mean of rank {rank}, counting from the coldest.",
        )
        found = ordered[round(rank.number) - 1]
        sheet.solved(
            replace(variable, figures=max(2, len(fixed(abs(found), 1).lstrip("0")) - 1)),
            found,
            method.format(rank=rank),
            _CLAUSE,
            rank,
        )
    _warn_of_records(sheet, means)
    _draw(sheet, ordered)


def _warn_of_records(sheet: Sheet, means: DailyMeans) -> None:
    days = len(means.days)
    span = (max(means.days) - min(means.days)).days + 1
    if span < _YEARS_WANTED * 365 or days < 0.95 * _YEARS_WANTED * 365:
        message = Text(
            "気温の記録は {years} 年分であり、基準が示す 20 年間に満たない。",
            "The temperature records cover {years} years, which is less than the standard's 20.",
        )
        sheet.warn("T_low", message, years=fixed(math.floor(days / 36.5) / 10, 1))
    if len(means.stations) > 1:
        message = Text(
            "異なる観測地点の記録（{stations}）を合わせて用いている。",
            "Records of different stations are merged ({stations}).",
        )
        sheet.warn("T_low", message, stations=", ".join(means.stations))
    if means.conflicting:
        message = Text(
            "同じ日の気温が記録の間で異なる日が {count} 日ある（最初は {first}）。先に指定した記録の値を用いた。",
            "On {count} day(s) the records disagree, first on {first}. The value given first is used.",
        )
        sheet.warn("T_low", message, count=len(means.conflicting), first=min(means.conflicting))


def _draw(sheet: Sheet, ordered: Sequence[float]) -> None:
    counts = Counter(math.floor(each / _BIN) for each in ordered)
    low, high = sheet["T_low"], sheet["T_high"]
    names = [
        Text("{share} % 点 {value}", "{share} % point, {value}").format(share=share, value=each)
        for share, each in ((2, low), (98, high))
    ]
    top = 1.05 * max(counts.values())
    histogram = [
        Series("area", rectangle(index * _BIN, 0, (index + 1) * _BIN, count)) for index, count in sorted(counts.items())
    ]
    distinct = sorted(set(ordered))
    cumulative = [
        Series("solid", points(distinct, (100 * bisect_right(ordered, each) / len(ordered) for each in distinct)))
    ]
    for series, height in ((histogram, top), (cumulative, 100)):
        series.append(Series("dashed", points((low.number,) * 2, (0, height)), names[0]))
        series.append(Series("dash-dot", points((high.number,) * 2, (0, height)), names[1]))
    across = Axis(Text("日平均気温 (°C)", "Daily mean temperature (°C)"))
    sheet.figure(
        Text("日平均気温の分布", "Distribution of the daily mean temperature"),
        Panel(tuple(histogram), across, Axis(Text("日数", "Days"), start=0, end=top)),
        Panel(tuple(cumulative), across, Axis(Text("累積相対度数 (%)", "Cumulative share (%)"), start=0, end=100)),
        height_mm=55,
    )
