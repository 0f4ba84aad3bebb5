"""The sentences on the layout: the number of fenders, the bow's radius and the greatest spacing."""

from calcreport.common.text import Text, with_keys

HALF_THE_SPACING = Text("端部距離は取付間隔の 1/2 とする", "The end distance is taken as half the spacing")
ROUNDED_UP = Text(
    "間隔が $s$ を超えないように切り上げる。",
    "It is rounded up, so that the fenders are no farther apart than $s$.",
)
EVENLY_SPACED = Text(
    "等間隔に割り付けた場合の値であり、$s$ 以下となる。照査には $s$ を用いる。",
    "Set out evenly, the fenders are at most $s$ apart. The checks use $s$.",
)
NO_ROOM = with_keys(
    "バース延長 {L_q} が両端の端部距離（各 {a_e}）の合計以下であり、防舷材を配置できません。"
    "`length`、`end_distance`、`fender_spacing` の値と単位を確認してください。",
    "The berth's length, {L_q}, leaves no room between two end distances of {a_e}. "
    "Check the figures and units of `length`, `end_distance` and `fender_spacing`.",
)
MORE_IN_CONTACT = Text(
    "同時に接する防舷材の数 {n_c} が、バース全体の取付箇所数 {n_f} より多い。バース延長と取付間隔を確認すること。",
    "More fenders are in contact at once ({n_c}) than the whole berth has ({n_f}). Check its length and the spacing.",
)
LONG_END = Text(
    "端部距離 {a_e} が取付間隔 {s} より大きく、バースの端部が防舷材で保護されない。入力値を確認すること。",
    "The end distance, {a_e}, is more than the spacing, {s}, so the berth's ends are unprotected. Check the figure.",
)
SHORT_BERTH = Text(
    "バース延長 {L_q} が、{ship}の垂線間長 {L_pp} より短い。防舷材の長さや 1 ブロックの延長ではないか確認すること。",
    "The berth's length, {L_q}, is less than the {L_pp} between the perpendiculars of “{ship}”. "
    "Check that it is not the length of a fender or of one block.",
)
CLOSER_GIVES_MORE = Text(
    "この船舶では、割付け後の間隔 {s_a} のほうが、照査に用いた間隔 {s} より接岸エネルギーが大きい。"
    "取付間隔に割付け後の値を入力すること。",
    "For this ship the spacing as set out, {s_a}, gives more energy than the {s} that is checked. "
    "State the spacing as set out.",
)

# The bow

BOW_IS_ESTIMATED = Text(
    "船首部の平面形状を円弧とみなして、曲率半径を推定する。実船の線図が得られる場合は、その値による。",
    "The bow is taken as a circular arc in plan, to estimate its radius. A ship's own lines are to be preferred.",
)
FINE = Text("$C_b$ < 0.6 であるから、全長の 0.3 倍とする。", "As $C_b$ < 0.6, it is 0.3 of the length overall.")
MEDIUM = Text(
    "0.6 ≤ $C_b$ < 0.8 であるから、全長の 0.25 倍とする。", "As 0.6 ≤ $C_b$ < 0.8, it is 0.25 of the length overall."
)
FULL = Text("$C_b$ ≥ 0.8 であるから、全長の 0.2 倍とする。", "As $C_b$ ≥ 0.8, it is 0.2 of the length overall.")
BOW_SOURCE = Text("船首部の長さの推定", "The estimate of the bow's length")
READ_SECOND_HAND = Text(
    "船首部の長さを、ブロック係数 0.6 未満、0.8 未満、0.8 以上に対して全長の 0.3、0.25、0.2 倍とする値は、"
    "防舷材メーカーの設計資料による。二次資料から引用したものであり、原典とは照合していない。",
    "The bow's length is 0.3, 0.25 or 0.2 of the length overall, for a block coefficient under 0.6, under 0.8, or "
    "above. These shares are from a fender maker's manual, which was read second-hand and not in the original.",
)
SHORTER_OVERALL = Text(
    "全長 {L_oa} が垂線間長 {L_pp} より短くなっています。曲率半径ではなく、船舶の全長を指定してください。",
    "The length overall, {L_oa}, is less than the {L_pp} between perpendiculars. Give the ship's whole length, "
    "and not a radius.",
)
LONG_OVERALL = Text(
    "全長 {L_oa} が垂線間長 {L_pp} の 1.25 倍を超えている。全長が過大であると、船体の離隔を危険側に評価する。",
    "The length overall, {L_oa}, is over 1.25 times the {L_pp} between perpendiculars. Too great a length "
    "overstates the hull's clearance.",
)

# The spacing

BOW_JUST_TOUCHES = Text(
    "この間隔で船首部が係留施設に接する。取付間隔はこれより小さくする。",
    "At this spacing the bow just touches the structure, so the fenders must be closer.",
)
WIDE_AND_UNCHECKED = with_keys(
    "取付間隔 {s} は目安（平行舷の長さの 1/5、§9.2.2 (2)）を超えるが、船体の離隔を照査していない。対象：{ships}。"
    "`bow_radius` に船首部の曲率半径、またはその推定に用いる全長（`loa`）を入力すること。",
    "The spacing of {s} is above the guide of a fifth of the parallel side (§9.2.2 (2)), and the hull's clearance is "
    "not checked for: {ships}. Give `bow_radius`, or within it the length overall (`loa`) to have it estimated.",
)
