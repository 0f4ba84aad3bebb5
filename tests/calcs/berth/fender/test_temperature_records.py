"""Design temperatures from records of daily means, and the warnings of doubtful records.

The year is 9 − 14 cos(2π (day − 25) / 365), whose 2 % and 98 % points are 9 ∓ 14 cos(0.02 π): −5.0 and 23.0.
"""

import math
from datetime import date, timedelta

import pytest

from tests.support import HEADER, numbers_of, refusal_of, run, warnings_of
from tests.support.slips import silent_slips

BERTH = f"""{HEADER}[berth.q]
structure = "piled-pier"
fender_spacing = "12 m"
allowable_reaction = "1160 kN"
temperature = {{ records = FILES }}
[berth.q.fender]
height = "1000 mm"
rated_energy = "475 kJ"
rated_reaction = "834 kN"
[berth.q.fender.factors]
angle = {{ energy = 1.0, reaction = 1.0 }}
velocity = {{ energy = 1.0, reaction = 1.1 }}
[berth.q.fender.factors.temperature]
at = ["-20 degC", "0 degC", "23 degC", "60 degC"]
energy = [1.4, 1.1, 1.0, 0.9]
reaction = [1.4, 1.1, 1.0, 0.9]
[berth.q.ships.s]
type = "cargo"
dwt = 30000
displacement = "35000 t"
lpp = "171 m"
beam = "28.3 m"
draught = "10.5 m"
velocity = "0.12 m/s"
angle = "6 deg"
parallel_ratio = 0.4
"""
PLAIN = "date,temperature [degC]"


def year(number=2021, warmer=0.0):
    days = [date(number, 1, 1) + timedelta(index) for index in range(365)]
    return [(day, round(9 + warmer - 14 * math.cos(math.tau * (i - 24) / 365), 1)) for i, day in enumerate(days)]


def table(days, heading=PLAIN, row="{0},{1}"):
    return "\n".join([heading, *(row.format(*each) for each in days)])


def berth(*contents, keys=""):
    files = {f"t{index}.csv": each for index, each in enumerate(contents, 1)}
    return run(BERTH.replace("FILES", f"{list(files)}{keys}"), files)


def points(trace):
    return trace.values["berth.q.T_low"].number, trace.values["berth.q.T_high"].number


def guards(trace):
    return {each.id.removeprefix("berth.q.") for each in trace.warnings if ".days" in each.id or "climate" in each.id}


def test_whole_years_of_records_get_no_warning():
    trace = berth(table(year() + year(2022, warmer=0)))
    assert (points(trace), guards(trace)) == ((-5, 23), set())


HOURS = [(day, mean + hour / 10, hour) for day, mean in year()[:3] for hour in (1, 7, 13, 19)]
MONTHS = [each for each in year() if each[0].day == 1]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (table(HOURS, "年,月,日,時,気温(℃)", "{0.year},{0.month},{0.day},{2},{1}"), "not hourly values"),
        (table(HOURS, "年月日時,気温(℃)", "{0} {2}:00:00,{1}"), "not daily values"),
        (table(HOURS, row="{0} {2}:00,{1}"), "not daily values"),
        (table(MONTHS), "not daily values"),
        (table(MONTHS, "年月,平均気温(℃)", "{0.year}/{0.month},{1}"), "not daily values"),
        (table(MONTHS, "年,月,平均気温(℃)", "{0.year},{0.month},{1}"), "not daily values"),
        (table(year(), "年月日,最高気温(℃)"), "maxima and minima cannot"),
        (table(year(), "日付,気温"), "“気温(℃)”"),
        (table(year(), "date,temperature [kg]"), "t1.csv:1"),
        (table((day, mean * 1.8 + 32) for day, mean in year()), "°F or tenths"),
        (table((day, round(mean * 10)) for day, mean in year()), "°F or tenths"),
        (table(year() + year(warmer=5)), "several stations"),
    ],
    ids=range(12),
)
def test_what_is_not_daily_means_is_refused_in_one_message(content, message):
    refused = refusal_of(berth, content)
    assert message in refused and "\n" not in refused


@pytest.mark.parametrize(
    ("content", "guard"),
    [
        (table(year()[::5]), "days_not_daily"),
        (table(year(), "日付,時刻,気温(℃)", "{0},9:00,{1}"), "days_not_daily"),
        (table(year(), "日最高気温の記録\n日付,気温(℃)"), "days_not_daily"),
        (table((day, round(mean * 1.8 + 32, 1)) for day, mean in year(warmer=-10)), "T_high_climate"),
        (table(year() + year(2022, warmer=5)), "days_years_differ"),
        (table(each for each in year() if each[0].month > 2), "days_months_absent"),
        (table((day, mean if day.month > 2 else "欠測") for day, mean in year()), "days_months_absent"),
    ],
    ids=range(7),
)
def test_doubtful_records_are_warned_of(content, guard):
    assert guard in guards(berth(content))


def test_records_short_of_winters_are_warned_of_with_evenly_weighted_temperatures():
    summers = [each for number in range(2001, 2020) for each in year(number) if each[0].month not in (12, 1, 2)]
    trace = berth(table(year() + summers))
    assert points(trace)[0] > -3
    assert "month(s) 1, 2, 12" in warnings_of(trace) and "would be −5.0 °C and the high one 23.0" in warnings_of(trace)


def test_missing_days_are_left_out_and_counted():
    marks = ["欠測", "NA", "N/A", "#N/A", "NaN", "-99.9", "-999", "9999", "999.9", "--", "×", "///", ""]
    found = numbers_of(berth(table([*year(), *zip((day for day, _ in year(2022)), marks, strict=False)])), "berth.q")
    assert (found["days"], found["days_flagged"], found["T_low"]) == (365, len(marks), -5)


TWO = [(day, mean, round(mean + 5, 1)) for day, mean in year()]
SIX = ",".join(["平均気温(℃)"] * 6)
DOWNLOADED = "ダウンロードした時刻：2026/01/01 00:00:00\n\n"


@pytest.mark.parametrize(
    "content",
    [
        table(
            TWO,
            f"{DOWNLOADED},甲,甲,甲,乙,乙,乙\n年月日,{SIX}\n" + ",,品質情報,均質番号" + ",,品質情報,均質番号",
            "{0},{1},4,1,{2},8,1",
        ),
        table(TWO, f"{DOWNLOADED},甲,乙\n年月日,平均気温(℃),平均気温(℃)", "{0},{1},{2}"),
        table(TWO, "日付,気温(℃),\n,甲,乙", "{0},{1},{2}"),
        table(TWO, "地点,日付,気温(℃)", "甲,{0},{1}\n乙,{0},{2}"),
    ],
    ids=["flags", "no flags", "merged heading", "plain"],
)
def test_a_station_is_chosen_by_name(content):
    assert "several stations (甲, 乙)" in refusal_of(berth, content)
    assert "no station “丙”, only 甲, 乙" in refusal_of(berth, content, keys=', station = "丙"')
    assert points(berth(content, keys=', station = "乙"')) == (0, 28)


def test_stations_that_follow_each_other_are_warned_of():
    first, second = (table(year(n), "地点," + PLAIN, name + ",{0},{1}") for n, name in ((2021, "甲"), (2022, "乙")))
    bare = [table(year(n), f"{DOWNLOADED},{name}\n年月日,平均気温(℃)") for n, name in ((2021, "甲"), (2022, "乙"))]
    for contents in ([first, second], [first + "\n" + second.partition("\n")[2]], bare):
        assert "stations are merged (甲, 乙)" in warnings_of(berth(*contents))


def test_a_dash_under_the_heading_is_no_subheading():
    assert points(berth(table(year(), PLAIN + "\n,-"))) == (-5, 23)


def test_downloads_pasted_together_are_refused():
    parts = [table(year(n), f"{DOWNLOADED},{name}\n年月日,平均気温(℃)") for n, name in ((2021, "甲"), (2022, "乙"))]
    assert "Do not paste" in refusal_of(berth, "\n".join(parts))


def test_the_mean_is_taken_from_among_the_extremes():
    trace = berth(table(TWO, "日付,気温(℃),\n,最高,平均", "{0},{2},{1}"))
    assert points(trace) == (-5, 23) and "records_" not in warnings_of(trace)


def test_headings_can_be_named_by_the_columns_key_and_maxima_are_still_warned_of():
    def named(heading):
        file = f'{{ file = "t.csv", columns = {{ date = "観測日", temperature = "{heading}" }} }}'
        return run(BERTH.replace("FILES", file), {"t.csv": table(TWO, "観測日,外気(℃),最高(℃)", "{0},{1},{2}")})

    assert (points(named("外気")), guards(named("外気"))) == ((-5, 23), set())
    assert guards(named("最高")) == {"days_not_daily"}


def test_no_slip_of_the_records_is_silent():
    slips = silent_slips(BERTH.replace("FILES", '"t.csv"'), {"t.csv": table(year()[::2])})
    assert not {each for each in slips if each.startswith("t.csv")}
