"""Sentences, warnings and refusals about the curves of berthing velocity."""

from calcreport.common.text import Text

OUT_OF_RANGE = Text(
    "船型 {size} は関係式の適用範囲（{sizes}）の外です。外挿する場合は extrapolate = true を指定してください。",
    "The size {size} is outside the curve's range of {sizes}. To go beyond it, set extrapolate = true.",
)
EXTRAPOLATED = Text(
    "船型 {size} は関係式の適用範囲（{sizes}）の外にあり、接岸速度は外挿による値である。",
    "The size {size} is outside the curve's range of {sizes}, so the velocity is extrapolated.",
)
LOW_COVERAGE = Text(
    "接岸速度のカバー率 {coverage} は 90 % を下回る。"
    "国総研資料 第864号によれば既往の設計値は最低でも 75 % 程度、概ね 90 % 以上であり、"
    "PIANC では 95 % 以上が議論されている。",
    "The berthing velocity covers {coverage} of berthings, which is under 90 %. NILIM 864 finds practice "
    "mostly above that and about 75 % at the least, and PIANC discusses 95 %.",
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

# Restrictions that a velocity takes with it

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
    "This ship, of {size}, is outside the range of {sizes} for which the velocity was found.",
)
FOR_ANOTHER_SIZE = Text(
    "接岸速度は船型 {design} に対する値である。この船舶の船型 {size} では {gain} 倍となる。",
    "The velocity is for a ship of {design}. At this ship's {size} it would be {gain} times as great.",
)

# Past designs

FAR_BELOW_PRACTICE = Text(
    "接岸速度 {V_b} は既往の設計値（{source}）を大きく下回る。元の値と単位を確認すること。",
    "The berthing velocity, {V_b}, is far below past designs ({source}). Check the figures and units behind it.",
)
PRACTICE_OF_TYPE = Text(
    "{type}の既往の設計値は {least} 以上である。", "For this type of ship ({type}) they used {least} or more."
)
PRACTICE_OF_MOST = Text(
    "この船種の事例はないが、バルク船とタンカーを除く既往の設計値は {least} 以上である。",
    "None is of this type, but all except those for bulk carriers and tankers used {least} or more.",
)
PRACTICE_OF_ALL = Text(
    "既往の設計値は、どの船種でも {least} 以上である。", "For every type of ship they used {least} or more."
)
