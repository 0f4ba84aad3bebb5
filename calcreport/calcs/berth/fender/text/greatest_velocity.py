"""The sentences on each ship's greatest berthing velocity."""

from calcreport.common.text import Text

METHOD = Text(
    "接岸速度だけを変えて各船舶の照査をすべて繰り返し、照査を満足する上限 $V_max$ を 0.001 m/s 単位で切り捨てて求めた。"
    "速度係数の表がある場合は、速度ごとに読み直している。",
    "All of a ship's checks are repeated with only its velocity changed, and any table of velocity factors is read "
    "afresh. $V_max$ is the velocity up to which they pass, rounded down to 0.001 m/s.",
)
OF_THE_SHIP = Text(
    "接岸速度の上限は {V_max} であり、{limit}で決まる。", "The greatest velocity is {V_max}. What limits it: {limit}."
)
NONE_FOR_THE_SHIP = Text("{limit}ため、接岸速度の上限は示せない。", "{limit}, so no greatest velocity can be given.")
NO_MARGIN = Text(
    "$V_max$ は設計の排水量と接岸角度に対する余裕のない上限であり、接岸速度の目標値ではない。"
    "照査していない項目は考慮していない。",
    "$V_max$ is a limit with no margin, at the design displacement and angle, and not a velocity to aim at. "
    "It takes no account of what is not checked.",
)
ABNORMAL_FACTOR_KEPT = Text(
    "PIANC 2002 による船舶では、$V_E$ と異なり、異常接岸係数を見込んだ値である。",
    "Under PIANC 2002 it keeps the abnormal factor, which $V_E$ does not.",
)
BELOW_THE_TABLE = Text(
    "速度係数の表の範囲より遅い接岸は照査していない。",
    "A berthing slower than the table of velocity factors covers is not checked.",
)
MOORING_IS_APART = Text("係留時の照査は含まない。", "The checks of the moored ship are not among them.")

# What limits the velocity, or why there is none

END_OF_TABLE = Text("速度係数の表の範囲（外挿しない）", "End of the table of velocity factors (not extrapolated)")
CANNOT_BE_CALCULATED = Text("照査を計算できる範囲", "End of the range in which the checks can be calculated")
ALWAYS_FAILS = Text("速度を下げても「{title}」を満足しない", "“{title}” fails however slow the ship is")
NOT_MADE = Text("「{title}」を照査していない", "“{title}” is not checked")
NOWHERE_IN_THE_TABLE = Text(
    "速度係数の表の範囲に照査できる速度がない", "No velocity within the table of velocity factors can be checked"
)
NONE = Text("なし", "No velocity")
SIMPLIFIED = Text("簡易法では防舷材を照査しない", "The simplified method checks no fender")
FAILS_WHEN_SLOWER = Text(
    "{limit}（{velocity} m/s 未満では「{title}」を満足しない）", "{limit} (below {velocity} m/s, “{title}” fails)"
)

FOR_THE_OPERATOR = Text(
    "施設の運用の参考として、設計の排水量の 50～100 % について、喫水、仮想質量係数、偏心係数を変えずに求めた。",
    "It is for the berth's operator, from half the design displacement to all of it. The draughts and the factors "
    "for virtual mass and eccentricity keep their design values.",
)
