"""The sentences, warnings and refusals about the curves of berthing velocity and about past designs."""

from typing import NamedTuple

from calcreport.common.text import Text, with_keys

OUT_OF_RANGE = Text(
    "船型 {size} は関係式の適用範囲（{sizes}）の外です。外挿する場合は extrapolate = true を指定してください。",
    "The size {size} is outside the curve's range ({sizes}). To go beyond it, set extrapolate = true.",
)
EXTRAPOLATED = Text(
    "船型 {size} は関係式の適用範囲（{sizes}）の外にあり、接岸速度は外挿による値である。",
    "The size {size} is outside the curve's range ({sizes}), so the velocity is extrapolated.",
)
LOW_COVERAGE = Text(
    "接岸速度のカバー率 {coverage} は 90 % を下回る。"
    "国総研資料 第864号によれば既往の設計値は最低でも 75 % 程度、概ね 90 % 以上であり、"
    "PIANC WG145 では 95 % 以上が議論されている。",
    "The berthing velocity covers {coverage} of berthings, which is under 90 %. NILIM 864 finds practice "
    "mostly above that and about 75 % at the least, and PIANC WG145 discusses 95 %.",
)
ALL_PUBLISHED_RECORDS = Text(
    "実測値は国総研資料 第864号（村上ら、2015）付録Aの全 {all} 件である。",
    "The measurements are all {all} records in appendix A of NILIM Technical Note 864 (Murakami et al., 2015).",
)
SOME_PUBLISHED_RECORDS = Text(
    "実測値は国総研資料 第864号（村上ら、2015）付録Aの {all} 件のうち、"
    "船型と速度の値が得られた {shown} 件を示す。関係式は全件によるものである。",
    "The points are {shown} of the {all} records in appendix A of NILIM Technical Note 864 (Murakami et al., 2015): "
    "those for which a size and a velocity were obtained. The curves rest on all {all}.",
)
ALL_STUDY_RECORDS = Text("実測値は解析に用いた {n} 件である。", "The measurements are the study's {n} records.")
SOME_STUDY_RECORDS = Text(
    "実測値は {n} 件のうち、速度の順に等間隔で抽出した {shown} 件を示す。",
    "Of the {n} records, {shown} are shown, taken evenly in order of velocity.",
)

# Limits on the use of a velocity, which are repeated wherever it is taken

ALL_SHIPS_FOR_REFERENCE = Text(
    "全船種の関係式は参考として示されたものであり、取扱いには十分注意を要する（{source}）。",
    "The all-ships curve is published for reference only, and is to be used with care ({source}).",
)
OF_ANOTHER_TYPE = Text(
    "接岸速度には、船種の異なる{type}の実測データを用いている。",
    "The velocity rests on records of another type of ship ({type}).",
)
SHIP_OUTSIDE_RANGE = Text(
    "この船舶の船型 {size} は、接岸速度を求めた関係式の適用範囲（{sizes}）の外にある。",
    "This ship, of {size}, is outside the range ({sizes}) for which the velocity was found.",
)
FOR_ANOTHER_SIZE = Text(
    "接岸速度は船型 {design} に対する値である。この船舶の船型 {size} では {gain} 倍となる。",
    "The velocity is for a ship of {design}. At this ship's {size} it would be {gain} times as great.",
)

# The paper's cautions

POOLED = Text(
    "公表された関係式は、港湾・バース、計測の年代と方法、気象・海象、操船方法の異なる実測値を一括したものであり、"
    "個々のバースの条件は反映していない（{source}）。",
    "The published curves pool measurements that differ in port, berth, period, method, weather and ship handling, "
    "so they reflect no one berth's conditions ({source}).",
)
FEW_CAR_CARRIERS = Text(
    "自動車専用船の公表された関係式は、実測値が {count} 件と少ないため、"
    "他の船種より精度が低いとされている（{source}）。",
    "The published curve for car carriers rests on only {count} records, "
    "and its authors think it less accurate than those for other types ({source}).",
)

# Past designs


class Standing(NamedTuple):
    """A way in which a velocity compares with past designs: a word for a table, and a sentence for a paragraph."""

    word: Text
    sentence: Text


BELOW = Standing(
    Text("下回る", "Below"),
    Text("接岸速度 {V} はこれを下回る。", "The velocity, {V}, is below what those designs used."),
)
WITHIN = Standing(
    Text("範囲内", "Within"), Text("接岸速度 {V} はこの範囲内にある。", "The velocity, {V}, is within that range.")
)
EQUAL = Standing(Text("同じ", "Equal"), Text("接岸速度 {V} はこれと等しい。", "The velocity, {V}, is the same."))
ABOVE = Standing(
    Text("上回る", "Above"),
    Text("接岸速度 {V} はこれを上回る。", "The velocity, {V}, is above what those designs used."),
)

FROM_TO = Text("{low}～{high}", "{low} to {high}")
IN_METRES_A_SECOND = Text("{figures} m/s", "{figures} m/s")
FROM_SIZE = Text("{low} 以上", "{low} and over")
UP_TO_SIZE = Text("{high} 以下", "up to {high}")
UNDER_SIZE = Text("{high} 未満", "under {high}")
SPAN_AT = Text("{span}（{sizes}）", "{span} ({sizes})")
PAST_DESIGNS = Text(
    "{type}の既往の設計接岸速度は {figures}である（{source}、この船種で計 {count} 事例）。",
    "Past designs for the type “{type}” used {figures}, among the {count} collected in {source}.",
)
OF_THE_CLASS = Text("{type}（{sizes}）", "“{type}” ({sizes})")
PAST_DESIGNS_USED = Text("{ships}の既往の設計値は {span} である。", "Past designs for the type {ships} used {span}.")
PAST_SIZE_CONVERTED = Text(
    "船型は同資料の表-10 により {size} と換算した。",
    "To find its class, the size is converted to {size} by table 10 of that paper.",
)
PAST_OF_ANY_SIZE = Text(
    "船型が定まらないため、全船型の範囲と比較する。", "As the size is not known, all sizes are taken together."
)
AT_MEASURED_BERTHS = Text(
    "なお、同資料の実測対象バースの設計接岸速度は {span} である。",
    "The berths where the paper's measurements were made were designed for {span}.",
)
NO_PAST_OF_SIZE = Text(
    "船型 {size} に対する値は示されていないため、比較は行わない。",
    "It gives no figure for {size}, so no comparison is made.",
)
SMALLER_THAN_PAST = Text(
    "船型 {size} に対する値は示されていないが、接岸速度は小型の船ほど大きい傾向にあり、"
    "接岸速度 {V} はより大型の船の設計値をも下回る。",
    "It gives no figure for {size}, but smaller ships tend to berth faster, "
    "and the velocity, {V}, is below even the designs for larger ones.",
)
NO_PAST_OF_TYPE = Text(
    "この船種（{type}）の既往の設計接岸速度は{source} に示されていないため、比較は行わない。",
    "No comparison is made with past designs, as {source} has none for the type “{type}”.",
)
PAST_NEEDS_TYPE = with_keys(
    "船種（`type`）の指定がないため、既往の設計接岸速度との比較は行わない。",
    "No comparison is made with past designs, as the type of ship is not stated (the key is “type”).",
)
BELOW_PRACTICE = Text(
    "接岸速度 {V} は、{ships}の既往の設計値 {span}（{source}）を下回る。この速度を採用する根拠を確認すること。",
    "The berthing velocity, {V}, is below the {span} that {source} gives for past designs of the type {ships}. "
    "Check the grounds for adopting it.",
)
CURVES_OF_THE_SHIPS = Text(
    "曲線は各船舶のカバー率に対する関係式である。", "Each curve is at the coverage of the ship that lies on it."
)
PUBLISHED_CURVE = Text("{type}の公表式", "{type}, published")
CURVE_AT_COVERAGE = Text("{curve}（{coverage}）", "{curve} ({coverage})")
PAST_BAND = Text("既往の設計値の範囲", "Range of past designs")
PAST_LINE = Text("既往の設計値（単一の値）", "Past designs, all at one value")
BAND_SOURCE = Text("既往の設計値は{source} による。", "The past designs are from {source}.")

FAR_BELOW_PRACTICE = Text(
    "接岸速度 {V_b} は既往の設計値（{source}）を大きく下回る。元の値と単位を確認すること。",
    "The berthing velocity, {V_b}, is far below past designs ({source}). Check the figures and units behind it.",
)
PRACTICE_OF_TYPE = Text(
    "{ships}の既往の設計値は {least} 以上である。", "For the type {ships} they used {least} or more."
)
PRACTICE_OF_MOST = Text(
    "この船種の事例はないが、バルク船とタンカーを除く既往の設計値は {least} 以上である。",
    "None is of this type, but all except those for bulk carriers and tankers used {least} or more.",
)
PRACTICE_OF_ALL = Text(
    "既往の設計値は、どの船種でも {least} 以上である。", "For every type of ship they used {least} or more."
)
