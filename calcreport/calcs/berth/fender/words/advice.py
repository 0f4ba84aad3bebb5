"""Advice on the arrangement, in the order of its clauses."""

from calcreport.common.text import Text

NO_PART_OF_THE_VERDICT = Text(
    "以下は設計上の留意事項であり、照査の判定には含めない。",
    "What follows is advice to the designer, and no part of the verdict.",
)
PROJECTING_SEATS = Text(
    "間隔が 10 m 以上であるため、船体が直接接触するおそれがあれば、"
    "取付部の上部コンクリートを 0.2～0.5 m 突出させることが望ましい（§9.2.2 (2)）。",
    "At spacings of 10 m or more, the fender seats should project 0.2 to 0.5 m if the hull could touch between "
    "them (§9.2.2 (2)).",
)
USUAL_SPACING = Text(
    "取付間隔 {s} は、一般的な 5～20 m の範囲内にある（§9.2.2 (2)）。",
    "The spacing of {s} is within the usual 5 to 20 m (§9.2.2 (2)).",
)
UNUSUAL_SPACING = Text(
    "取付間隔 {s} は、一般的な 5～20 m の範囲を外れる（§9.2.2 (2)）。",
    "The spacing of {s} is outside the usual 5 to 20 m (§9.2.2 (2)).",
)
SMALL_SHIPS = Text(
    "小型船用の防舷材を中間に設ける場合は、その前面を大型船用より十分に後退させる（§9.2.2 (3)）。",
    "Where fenders for small ships stand between these, set their faces well back (§9.2.2 (3)).",
)
SPECIAL_CARE = Text(
    "接岸力が主たる作用となる構造であるため、防舷材の配置に特に配慮する（§9.2.2 (5)）。",
    "Berthing is a main action on this structure, so the arrangement needs special care (§9.2.2 (5)).",
)
MOUNTING_LEVEL = Text(
    "舷の高さ、潮位差及び波を考慮して取付け高を定め、必要に応じて横 2 段や縦型の取付けとする（§9.2.2 (6), (7)）。",
    "Set the mounting level to suit the freeboards, the tide and the waves; "
    "use two rows or vertical fenders if necessary (§9.2.2 (6), (7)).",
)
FLARE = Text(
    "フレアーの大きい船舶の舷側が、係船柱や荷役機械に接触しないよう配慮する（§9.2.2 (8)）。",
    "Keep the flare of a ship's side clear of bollards and cranes (§9.2.2 (8)).",
)
MOORING_LINES = Text(
    "係留索が受衝板の上部や下部に干渉しないよう対策する（§9.2.2 (9)）。",
    "Keep mooring lines from catching on the top or under the foot of a panel (§9.2.2 (9)).",
)
SHEAR_IN_WAVES = Text(
    "波浪の影響を受ける場合は、過度のせん断変形と、せん断による圧縮反力の低下に注意する（§9.2.3 (3)）。",
    "In waves, beware of excessive shear, under which some fenders also lose reaction (§9.2.3 (3)).",
)
PANEL_SIZE = Text(
    "受衝板は船舶の 2 つの肋骨にわたって接触する大きさとする（§9.2.4 (10)）。",
    "A panel should span two of the ship's frames (§9.2.4 (10)).",
)
SMALL_BOATS = Text(
    "小型の船が潜り込むおそれがあれば、潮位差を考慮して潜り止めを設ける（§9.3.1）。",
    "Where small boats could slip under the structure, fit a guard that suits the range of the tide (§9.3.1).",
)

EXCEEDS_GUIDE = Text("目安より広い", "Exceeds guide")
WITHIN_GUIDE = Text("目安以下", "Within guide")
SPACING_GUIDE = Text(
    "平行舷の長さの 1/5～1/6 程度とされる（§9.2.2 (2)）。",
    "It is a fifth to a sixth of the parallel side (§9.2.2 (2)).",
)
SEVERAL_AT_ONCE = Text(
    "定反力型防舷材は設計エネルギー吸収量の 1/3 で最大に近い反力を示すため、同時に接岸したときの反力の合計は、"
    "2 基で 2 $R_s$ = {R_2}、3 基で 3 $R_s$ = {R_3} に達することがある（§9.2.4 (6)）。",
    "A buckling fender nears its full reaction at a third of its energy, so two contacted at once can total "
    "2 $R_s$ = {R_2}, and three 3 $R_s$ = {R_3} (§9.2.4 (6)).",
)
SHEAR_GUIDE = Text(
    "バスコ・コスタによれば、接岸角度 6～14° のときのせん断力は接岸力の 10～25 % であり（§9.2.4 (11)）、"
    "$R_s$ に対して {F_10}～{F_25} となる。",
    "By Vasco Costa, the shear at angles of 6° to 14° is 10 % to 25 % of the berthing force (§9.2.4 (11)): "
    "{F_10} to {F_25} for $R_s$.",
)
ONE_FENDER_CHECKED = Text(
    "許容耐力 $R_f$ は 1 基の反力に対して照査しており、反力の合計に対する係留施設の照査は別途行う。",
    "$R_f$ is checked against one fender's reaction; the structure is to be checked for the sum separately.",
)
