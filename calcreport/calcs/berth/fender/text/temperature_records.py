"""The warnings of temperature records that may not give the design temperatures."""

from calcreport.common.text import Text

TOO_FEW_YEARS = Text(
    "気温の記録は {years} 年分であり、基準が示す 20 年間に満たない。",
    "The temperature records cover {years} years, which is less than the standard's 20.",
)
STATIONS_MERGED = Text(
    "異なる観測地点の記録（{stations}）を合わせて用いている。",
    "Records of different stations are merged ({stations}).",
)
RECORDS_DISAGREE = Text(
    "同じ日の気温が記録の間で異なる日が {count} 日ある（最初は {first}）。先に指定した記録の値を用いた。",
    "On {count} day(s) the records disagree, first on {first}. The value given first is used.",
)
MONTHS_ABSENT = Text(
    "気温の記録に {months} 月の使える値がない。冬が欠ければ最低温度は高く（反力は小さく）、"
    "夏が欠ければ最高温度は低く（吸収エネルギーは大きく）求まり、危険側となる。算定には通年の記録を要する。",
    "The temperature records have no usable day in month(s) {months}. Without the winters the reaction is "
    "understated, and without the summers the energy absorbed is overstated. Use whole years.",
)
MONTHS_SHORT = Text(
    "気温の記録は、{months} 月の日数が他の月より少ない。各月の重みをそろえると、最低温度は {low} °C、"
    "最高温度は {high} °C となる。算定には通年の記録を要する。",
    "The temperature records have fewer days in month(s) {months} than in the others. With the months weighted "
    "evenly, the low temperature would be {low} °C and the high one {high} °C. Use whole years.",
)
UNUSUAL_CLIMATE = Text(
    "記録から求めた最低温度 {low}、最高温度 {high} は、港の日平均気温として考えにくい。"
    "華氏や 0.1 °C 単位の値、日最高・日最低気温でないか確認すること。",
    "The records give {low} and {high}, which are unlikely of a port's daily means. "
    "Check that they are not in °F or tenths of a degree, nor daily maxima or minima.",
)
YEARS_DIFFER = Text(
    "{warm} 年の気温は {cold} 年より平均して {gap} °C 高い。異なる地点や単位の記録が混在していないか確認すること。",
    "The year {warm} is on average {gap} °C warmer than {cold}. Check that the records are of one station and unit.",
)
MAY_NOT_BE_DAILY_MEANS = Text(
    "{files} の値は、日付の間隔、時刻の列、または表題からみて、日平均気温でない可能性がある。"
    "期間の平均値や定時の値、日最高・日最低気温では、最低温度または最高温度が危険側となる。",
    "To judge by the spacing of its dates, a column of times or its title, {files} may not hold daily means. Longer "
    "means, readings at one hour, maxima or minima put the low or the high temperature on the unsafe side.",
)
AT_STATIONS = Text("観測地点は {stations} である。", "The station is {stations}.")
