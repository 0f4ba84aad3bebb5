"""Warnings of inputs that lower a ship's energy or contradict each other, and of what would change."""

from calcreport.common.text import Text, with_keys

# What would change

ENERGY_WOULD_BE = Text(
    "その場合の接岸エネルギーは {other} となる（本計算では {E_f}）。", "The energy would then be {other}, not {E_f}."
)
CHECK_WOULD_FAIL = Text(
    "同じ防舷材と影響係数では吸収エネルギーの照査比は {ratio} となり、照査を満足しない。",
    "With the same fender and factors, the energy check would fail, at a ratio of {ratio}.",
)
CHECK_WOULD_PASS = Text(
    "同じ防舷材と影響係数では吸収エネルギーの照査比は {ratio} となり、照査を満足する。",
    "With the same fender and factors, the energy check would pass, at a ratio of {ratio}.",
)
PASSES_ONLY_AS_GIVEN = Text(
    "{ship}は、注意事項で比較した条件では吸収エネルギーの照査比が {ratio} となり、照査を満足しない。",
    "Under the conditions compared in the warnings, the energy check for “{ship}” would fail, at a ratio of {ratio}.",
)
AT_PAST_VELOCITY = Text("{V_b} とする場合と比較する。", "Compare a velocity of {V_b}.")
BY_KDS = Text(
    "韓国の基準（{source}）の回帰式では {M_s} となる。", "The Korean standard's regression ({source}) gives {M_s}."
)

# Reductions

LONG_PARALLEL_SIDE = Text(
    "平行舷の比 {alpha} は通常の範囲（1/3～1/2）を上回り、接岸エネルギーを小さくする。"
    "根拠を要する低減であるため、1/2 の場合と比較する。",
    "The parallel side, {alpha}, is above the usual 1/3 to 1/2 and lowers the energy. That needs grounds, so 1/2 is "
    "compared.",
)
SHORT_PARALLEL_SIDE = Text(
    "平行舷の比 {alpha} は通常の範囲（1/3～1/2）を下回る。入力値を確認すること。",
    "The parallel side, {alpha}, is below the usual 1/3 to 1/2. Check the figure.",
)
CONTACT_OFF_MIDWAY = Text(
    "接触位置の比 {k} は、通常の 0.5 より接岸エネルギーを小さくする。"
    "根拠を要する低減であるため、$k$ = 0.5 の場合と比較する。",
    "The contact ratio, {k}, gives less energy than the usual 0.5. That needs grounds, so $k$ = 0.5 is compared.",
)
SOFTNESS = Text(
    "柔軟性係数 {C_s} は船体の変形による低減を見込んでいる。低減しない場合は 1.0 である。",
    "The softness factor, {C_s}, counts on the hull's deformation. Without the reduction it is 1.0.",
)
CUSHION = Text(
    "バースの形状係数 {C_c} は水のクッション効果による低減を見込んでいる。低減しない場合は 1.0 である。",
    "The configuration factor, {C_c}, counts on a cushion of water. Without the reduction it is 1.0.",
)
NO_CUSHION = Text(
    "バースの形状係数 {C_c} は水のクッション効果による低減を見込んでいるが、"
    "{structure}は水が通り抜ける構造であり、その効果は期待できない。低減しない場合は 1.0 である。",
    "The configuration factor, {C_c}, counts on a cushion of water, "
    "which an open structure ({structure}) does not hold. Without the reduction it is 1.0.",
)
DEEP_WATER = Text(
    "余裕水深 {K_c} が喫水 {d} より大きい。水深を入力していないか確認すること。"
    "余裕水深が小さいと $C_m$ は 1.8 となる。",
    "The keel clearance, {K_c}, exceeds the draught, {d}. Check that it is not the depth of water. "
    "A small clearance gives $C_m$ = 1.8.",
)
GEOMETRY_GIVES_MORE = Text(
    "指定した偏心係数 {C} は、接岸点の位置から求める値より小さい。"
    "根拠を要する低減であるため、算定式による場合と比較する。",
    "The stated {C} is less than the geometry gives. That needs grounds, so the calculated factor is compared.",
)
UNDER_QUARTER_POINT = Text(
    "指定した偏心係数 {C} は、1/4点接岸の値 0.5 より小さい。根拠を要する低減であるため、0.5 の場合と比較する。",
    "The stated {C} is less than the 0.5 of the quarter point. That needs grounds, so 0.5 is compared.",
)
FORMULA_GIVES_MORE = Text(
    "指定した仮想質量係数 {C} は、算定式による値より小さい。根拠を要する低減であるため、算定式による場合と比較する。",
    "The stated {C} is less than the formula gives. That needs grounds, so the formula's value is compared.",
)
ALL_REDUCTIONS = Text(
    "根拠を要する低減が {count} 件重なっている。いずれも見込まない場合と比較する。",
    "{count} reductions that need grounds act together. Compare taking none of them.",
)
REDUCED = Text(
    "接岸エネルギーは、根拠を要する低減（{symbols}）を見込んだ値である。",
    "The berthing energy has reductions that need grounds ({symbols}).",
)
NOT_THE_STANDARDS = Text(
    "接岸エネルギーは PIANC 2002 による値であり、基準の照査が前提とする［作］第8章 式(2.2.1) の値ではない。",
    "The berthing energy is by PIANC 2002. It is not that of (Actions) ch. 8 eq. (2.2.1), "
    "on which the standard's check rests.",
)
BY_THE_STANDARD = Text(
    "平行舷の比を {alpha} と仮定した基準の方法と比較する。",
    "Compare the standard's method, with a parallel side assumed at {alpha} of the length.",
)

# Contradictions

TONNAGES_DISAGREE = Text(
    "総トン数 {GT} は載貨重量トン数 {DWT} と整合しない（国総研資料 第864号 表-10 では {expected} GT）。"
    "両方の値を確認すること。",
    "The gross tonnage, {GT}, does not fit the deadweight, {DWT}, for which table 10 of NILIM 864 gives "
    "{expected} GT. Check both.",
)
TONNAGE_TOO_GREAT = Text(
    "総トン数 {GT} は排水量 {M_s} に対して大きすぎる。",
    "The gross tonnage, {GT}, is too great for the displacement, {M_s}.",
)
DOMESTIC_TONNAGE = with_keys(
    "自動車専用船の `gt` は国内総トン数であり、国際総トン数ではない。",
    "A car carrier's `gt` is the domestic tonnage, not the international one.",
)
CURVE_AT_OTHER_SIZE = Text(
    "接岸速度を {size} で求める場合と比較する。", "Compare the velocity that the curve gives at {size}."
)
DISPLACEMENT_DISAGREES = Text(
    "排水量 {M_s} は船型 {size} と整合しない。両方の値を確認すること。回帰式による排水量は {expected} である。",
    "The displacement, {M_s}, does not fit a ship of {size}. Check both. A regression gives {expected}.",
)
DISPLACEMENT_TOO_GREAT = Text(
    "排水量 {M_s} は船型 {size} に対して大きすぎる。両方の値を確認すること。",
    "The displacement, {M_s}, is too great for a ship of {size}. Check both.",
)
OUT_OF_PROPORTION = Text(
    "{one} と {other} の比 {ratio} は通常の範囲（{low}～{high}）を外れている。"
    "単位や入力の取り違えがないか確認すること。",
    "The ratio of {one} to {other} is {ratio}, outside the usual {low} to {high}. "
    "Check the units, and that no two keys are swapped.",
)
FENDERS_CLOSE = Text(
    "防舷材の取付間隔 {s} は垂線間長 {L_pp} に対して著しく小さい。間隔が小さいほど接岸エネルギーは小さく求まる。",
    "The fenders' spacing, {s}, is very small for a length of {L_pp}. A smaller spacing gives a lower energy.",
)
