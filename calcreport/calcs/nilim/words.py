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
    "国総研資料 第864号によれば既往の設計値は概ね 90 % 以上であり、"
    "PIANC では 95 % 以上が議論されている。",
    "The berthing velocity covers {coverage} of berthings, which is under 90 %. NILIM 864 finds practice "
    "mostly above that, and PIANC discusses 95 %.",
)
ALL_PUBLISHED_RECORDS = Text(
    "実測値は国総研資料 第864号（村上ら、2015）付録Aの全 {all} 件である。",
    "The measurements are all {all} records in appendix A of NILIM Technical Note 864 (Murakami et al., 2015).",
)
LEGIBLE_PUBLISHED_RECORDS = Text(
    "実測値は国総研資料 第864号（村上ら、2015）付録Aによる。"
    "同資料の {all} 件のうち、接岸速度を判読できた {shown} 件を示す。",
    "The measurements are from appendix A of NILIM Technical Note 864 (Murakami et al., 2015): "
    "the {shown} of its {all} records whose velocity is legible.",
)
ALL_STUDY_RECORDS = Text("実測値は解析に用いた {n} 件である。", "The measurements are the study's {n} records.")
SOME_STUDY_RECORDS = Text(
    "実測値は {n} 件のうち、速度の順に等間隔で抽出した {shown} 件を示す。",
    "Of the {n} records, {shown} are shown, taken evenly in order of velocity.",
)
