"""The sentences on the curves of the fender and of the structure, and on what is read from them."""

from calcreport.common.text import Text, with_keys

# The fender's curve

CURVE_NEEDED_WHEN_MOORED = Text("係数パターンCには性能曲線が必要です。", "Pattern C needs the fender's curve.")
PAST_THE_HEIGHT = Text("変形量が防舷材の高さ {H} を超えています。", "The deflection exceeds the fender's height, {H}.")
ENDS_BEFORE_RATED = Text(
    "性能曲線が設計変形量 {rated} の手前で終わっています。曲線は外挿しません。",
    "The curve ends before the rated deflection of {rated}. It is not extrapolated.",
)
LAST_ROW = Text("曲線の最終点の値である。", "It is the last point of the curve.")
SCALED_TO_THE_MODEL = Text(
    "性能曲線の各点を、防舷材の高さと規格値により換算する。",
    "Each point of the curve is scaled to the fender's height and rated values.",
)
LINEAR_BETWEEN = Text("各点の間の反力は直線とする。", "The reaction is linear between the points.")
MAKERS_ENERGY = Text("$E$ はメーカーの値である。", "$E$ is the maker's own.")
ENERGY_BY_AREA = Text(
    "$E$ は反力曲線の下の面積を、設計変形量で規格値となるように {scale} 倍した値である。",
    "$E$ is the area under the reaction, times {scale} to give the rated energy at the rated deflection.",
)
AREA_DIFFERS = Text(
    "反力曲線の下の面積 {area} kJ が、吸収エネルギーの規格値 {rated} と 15 % を超えて異なる。"
    "曲線と規格値を確認すること。",
    "The area under the reaction curve, {area} kJ, differs from the rated energy of {rated} by more than 15 "
    "%. Check both.",
)
ENERGY_DIFFERS = Text(
    "性能曲線の吸収エネルギーは設計変形量で {found} kJ であり、規格値 {rated} と一致しない。",
    "The curve's energy at the rated deflection is {found} kJ, which is not the rated {rated}.",
)
PEAK_ABOVE_RATED = Text(
    "性能曲線の反力は変形量 {where} % で {peak} kN となり、規格値 {rated} を上回る。"
    "規格値による反力の照査は危険側となる。",
    "The curve peaks at {peak} kN at {where} %, above the rated {rated}. Checks on the rated reaction are then unsafe.",
)
PEAK_FAR_BELOW_RATED = Text(
    "性能曲線の最大反力 {peak} kN が規格値 {rated} を大きく下回る。曲線の単位を確認すること。",
    "The curve reaches only {peak} kN, far below the rated {rated}. Check its units.",
)
NO_CURVE = Text(
    "性能曲線の入力がないため、応答点は求めない。",
    "No performance curve is given, so no operating point is found.",
)

# A flexible structure

RIGID = Text(
    "{structure}は剛な構造であり、変形によるエネルギー吸収は見込めません（§9.2.4 (4)）。",
    "This type of structure ({structure}) is rigid, and absorbs no energy by deflecting (§9.2.4 (4)).",
)
MUST_STAY_ELASTIC = with_keys(
    "係留施設の変形を見込むには、弾性限界内にあることを確認するため `allowable_reaction` が必要です。",
    "Counting the structure's energy needs `allowable_reaction`, because the structure must stay elastic.",
)
CURVE_NEEDED_WHEN_FLEXIBLE = with_keys(
    "係留施設の変形を見込むには、防舷材の性能曲線（`curve`）が必要です。",
    "Counting the structure's energy needs the fender's `curve`.",
)
ENDS_BEFORE_ALLOWABLE = Text(
    "荷重－変位曲線が許容耐力 {R_f} の手前で終わっています。",
    "The load-deflection curve ends before the allowable reaction of {R_f}.",
)
LINEAR_AND_ELASTIC = Text(
    "各点の間は直線とする。許容耐力までの応答が弾性限界内にあることを前提とする（§9.2.4 (4)）。",
    "It is linear between its points. The response is assumed elastic up to the allowable reaction (§9.2.4 (4)).",
)
INTEGRATED = Text("荷重を変位について台形則で積分する。", "The load is integrated over the deflection by trapezoids.")
READ_FROM_CURVE = Text("性能曲線から読み取る。", "It is read from the performance curve.")
BETWEEN_LOADS = Text(
    "荷重 $R_r$ に対する値を、荷重－変位曲線の {P_1} kN（{y_1} m）と {P_2} kN（{y_2} m）の間で直線補間する。",
    "It is interpolated at the load $R_r$, between {P_1} kN ({y_1} m) and {P_2} kN ({y_2} m) on the "
    "load-deflection curve.",
)
PAST_THE_LAST_LOAD = Text(
    "荷重 $R_r$ が荷重－変位曲線の範囲を超えるため、曲線の終点の値とする。",
    "The load $R_r$ is past the end of the load-deflection curve, so its last point is taken.",
)
PLUS_A_TRAPEZOID = Text(
    "反力 $g$($y_1$) を変位 0 から $Y_1$ まで積分する。表の {P_1} kN までの値に台形の面積を加え、{terms} となる。",
    "It is the integral of the load $g$($y_1$) from 0 to $Y_1$: "
    "the table's energy at {P_1} kN plus a trapezoid, {terms}.",
)

# The operating point

NO_OPERATING_POINT = Text(
    "設計変形量まで圧縮しても接岸エネルギー {E_f} を吸収できないため、応答点はない。",
    "There is no operating point: even at its rated deflection the fender has not absorbed the {E_f}.",
)
RIGID_BALANCE = Text("{f} $E$($delta$) = $E_f$", "{f} $E$($delta$) = $E_f$")
FLEXIBLE_BALANCE = Text(
    "{f} $E$($delta$) + $E_1$({f} $R$($delta$)) = $E_f$", "{f} $E$($delta$) + $E_1$({f} $R$($delta$)) = $E_f$"
)
LEAST_DEFLECTION = Text(
    "下限性能の曲線上で {equation} を満たす最小の変形量を数値的に求める。",
    "It is the least deflection on the lower-bound curve at which {equation}, found numerically.",
)
ON_THE_STANDARD_CURVE = Text(
    "標準性能曲線で $E$ = $E_f$/$f_min$ = {energy} kJ となる点である。",
    "On the standard curve, that is where $E$ = $E_f$/$f_min$ = {energy} kJ.",
)
GREATEST_REACTION = Text(
    "上限性能の曲線上で {equation} となる変形量（{at} %）までに生じる最大の反力とする。"
    "参考値であり、照査には $R_s$ を用いる。",
    "It is the greatest reaction on the upper-bound curve up to the deflection ({at} %) at which {equation}. "
    "It is for information: the checks use $R_s$.",
)

# The moored ship

MOTION_ANALYSED_APART = Text(
    "動揺計算は別途行う。その手順は「ゴム防舷材の設計法と試験法に関するガイドライン」を参考にできる（§9.2.4 (5)）。",
    "The motion analysis is made separately. "
    "For its procedure, §9.2.4 (5) refers to the Japanese guideline on designing and testing rubber fenders.",
)
ALLOWED_PAST_RATED = Text(
    "許容変形量 {limit} が設計変形量 {rated} を超えています。"
    "反力・面圧・離隔の照査は設計変形量までしか成り立ちません。",
    "The allowable deflection, {limit}, is past the rated {rated}. "
    "The checks of reaction, hull pressure and clearance hold only that far.",
)
CORRECTED = Text(
    "標準性能に $f_low$ と $f_high$ を乗じたものである。",
    "They are the standard curve times $f_low$ and $f_high$.",
)
NO_MOORED_DEFLECTION = Text(
    "動揺計算による変形量の入力がない。", "The deflection found by the motion analysis is not given."
)
READ_FROM_STANDARD_CURVE = Text("標準性能曲線から読み取る。", "It is read from the standard curve.")
FIRST_PEAK = Text(
    "標準性能曲線の最初の極大値とする。定常荷重がこれを超えると防舷材は座屈し、一気に圧縮が進む。",
    "It is the first peak of the standard curve. "
    "A steady load above it buckles the fender, which then collapses at once.",
)
DOES_NOT_BUCKLE = Text(
    "この防舷材は座屈しないため、許容変形量での反力とする。",
    "This fender does not buckle, so it is the reaction at the allowable deflection.",
)
NO_STEADY_LOAD = Text("風などによる定常荷重の入力がない。", "No steady load, such as wind, is given.")
SAME_METHOD = Text(
    "$delta$ と $P$ は、いずれの船舶も前記の方法で求めた。", "$delta$ and $P$ are found for every ship as shown above."
)
CRUSHED = Text(
    "防舷材が性能曲線の終点を超えて圧縮されるケースがある。", "Some case takes a fender past the end of its curve."
)
BUCKLED = Text(
    "定常荷重で反力の極大点を過ぎる防舷材があるため、変形量で比べる。",
    "The steady load takes a fender past its peak reaction, so the deflections are compared.",
)
SOFTER_AND_DEEPER = Text(
    "係留時の変形量を抑えるには、吸収エネルギーが同じであれば許容変形量の大きい防舷材、すなわち $E$/$delta_a$ が"
    "現在の {k_E} より小さいものを選ぶのがよい（§9.2.4 (12)）。うねりなど周期の長い波や、横からの波で特に有効である。",
    "For the same energy, choose a fender with a greater allowable deflection: one whose $E$/$delta_a$ is under the "
    "present {k_E} (§9.2.4 (12)). That matters most in swell and in beam seas.",
)
MORE_OR_HARDER = Text(
    "定常荷重で座屈させないためには、船体に接する防舷材を増やすか、反力の極大値が大きい防舷材を選ぶ。",
    "To keep a steady load from buckling a fender, let more of them meet the hull, or choose one with a higher peak.",
)

# Slow compression under a moored ship

SLOWEST_ROW = Text(
    "係留時の圧縮は遅いため、接岸時の速度係数に代えて、表の最も遅い行（{row}）の反力の係数を用いる。"
    "規格値を超える割増しはしない。",
    "A moored ship compresses the fender slowly. The berthing's velocity factor is therefore replaced by the factor on "
    "the reaction in the table's slowest row ({row}). No gain over the rated value is taken.",
)
SLOW_FACTOR_UNKNOWN = Text(
    "速度係数が数値一つであるため、緩速圧縮でも反力は下がらないと仮定している。"
    "規格値が接岸速度での値であれば反力は下がり、{share} 倍を下回ると定常荷重の照査を満足しない。"
    "規格値の試験速度を確認し、緩速の行を含む速度係数の表を与えること。",
    "The velocity factor is a single number, so the reaction is assumed not to fall in slow compression. It does fall "
    "if the fender is rated at a berthing speed, and below {share} of the value used the steady load fails. Confirm "
    "the speed of the maker's test, and give a table of velocity factors with a slow row.",
)

LOWEST = Text("倍率が最小となる船舶の値とする。", "The lowest value among the ships is used.")
HIGHEST = Text("倍率が最大となる船舶の値とする。", "The highest value among the ships is used.")


# Remarks on formulas

SMALLER_RATIO_IS_BETTER = Text(
    "基準の $E$/$delta_a$ である。この比が小さい防舷材ほど、係留時の動揺に対して有利である。",
    "It is the standard's $E$/$delta_a$. A fender with a smaller ratio copes better with a moored ship's motion.",
)
NO_GAIN_FROM_SPEED = Text(
    "係留時の圧縮は遅いため、接岸速度による割増しは除く。"
    "速度係数の表がないため、緩速で圧縮してもこれより性能は下がらない（規格値は緩速圧縮での値である）と仮定する。",
    "A moored ship compresses the fender slowly, so any gain from the berthing speed is taken out. With no table "
    "of velocity factors, it is assumed that slow compression lowers the curve no further, as when the maker "
    "rates the fender at a slow speed.",
)

# Remarks on figures

MARKS_REMARK = Text(
    "反力の図の印は上限性能での接岸力 $P$ を、吸収エネルギーの図の印は下限性能での変形量 $delta$ を表す。",
    "The marks show the berthing force $P$ on the upper bound, and the deflection $delta$ on the lower.",
)
COMBINED_REMARK = Text(
    "下限性能で、設計変形量までを示す。", "The fender is on its lower bound, up to the rated deflection."
)
