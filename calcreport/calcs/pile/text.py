"""The sentences of a pile's chapter."""

from calcreport.extension import Text, with_keys

FIRST_STEPS = (
    Text("作用と処女載荷時の\n変位の設定", "Load, and deflection\non first loading"),
    Text("繰返し載荷による\n変位の算定", "Deflection under\nrepeated loading"),
)
FINDING_ENERGY = Text("吸収エネルギーの算定", "Energy absorbed")
CHECKING_ENERGY = Text("吸収エネルギーの照査", "Check the\nenergy absorbed")
CHECKING_LOAD = Text("弾性限界の確認", "Check the elastic limit")

FACTORS = Text(
    "{source} による。求める値に応じた係数を式(9.2.3)に用いる。",
    "They are from {source}. Eq. (9.2.3) takes the pair for the deflection that is wanted.",
)
SPRINGS_BACK = Text(
    "式(9.2.3)の第 3 項は除荷すると戻るため、これを除く。",
    "It leaves out the last term of eq. (9.2.3), which springs back.",
)
RESIDUAL_INCLUDES_ELASTIC = Text(
    "基準の式(9.2.3)による残留変位は、除荷すると戻る弾性たわみを含む。"
    "この項は $y_energy$ にも含まれるため、両者の和は $y_max$ を超えることがある。"
    "基準どおりの値に、これを除いた $y_set$ を併記した。",
    "The residual deflection of the standard's eq. (9.2.3) includes the elastic term, which springs back. "
    "As $y_energy$ includes it too, their sum may exceed $y_max$. The report adds $y_set$, which leaves it out.",
)
CONCLUSION = Text(
    "杭の吸収エネルギーは {E_pile}、最大変位は {y_max}、残留変位は {y_residual}（弾性たわみを除くと {y_set}）である。",
    "The pile absorbs {E_pile}, with a greatest deflection {y_max} and a residual {y_residual} ({y_set} "
    "without the elastic term).",
)
NO_BERTHING_ENERGY = Text("船舶の接岸エネルギーの入力がない。", "The berthing energy is not given.")
NO_ALLOWABLE_LOAD = Text("杭の許容水平力の入力がない。", "The pile's allowable load is not given.")
LOAD_IS_UNLIMITED = with_keys(
    "吸収エネルギーは作用とともに増えるが、{P} で杭が弾性限界内にあることを確認していない。"
    "降伏する場合、この吸収エネルギーは見込めない。許容水平力（`allowable_load`）を与えること。",
    "The energy grows with the load, and nothing shows that the pile stays elastic at {P}. "
    "If it yields, this energy cannot be counted on. Give `allowable_load`.",
)
INCONSISTENT_SEABED = Text(
    "海底面変位 {y_0} は、たわみ角・作用・曲げ剛性から推定される値（約 {expected} m）と大きく異なる。"
    "吸収エネルギーを過大に評価するおそれがあるため、同じ作用に対する値であることと、それぞれの単位を確認すること。",
    "The deflection at the seabed, {y_0}, is far from the {expected} m or so that the slope, load and rigidity imply. "
    "The energy may be overstated: check that they are for one load, and check their units.",
)
TOO_STRONG = Text(
    "この曲げ剛性と載荷点高さの鋼管杭は、厚肉の高張力鋼でも約 {most} kN で海底面の応力が降伏点に達する。"
    "許容水平力 {P_a} はこれを超えるため、それぞれの桁と単位を確認すること。",
    "A pipe of this rigidity and height yields at the seabed under about {most} kN, even if it is thick and of "
    "high-strength steel. The allowable load, {P_a}, is more: check the digits and units of all three.",
)
GREAT_MARGIN = Text(
    "{capacity} は {demand} の {times} 倍を超える。"
    "どちらかの桁または単位を誤っていれば、照査を満足しないおそれがある。",
    "{capacity} is over {times} times {demand}. If either has slipped a digit or a unit, the check may really fail.",
)
WITHOUT_FACTORS = Text("影響係数を 1 とした値である。", "Both factors are then 1.")
FIGURE_REMARK = Text(
    "基準の図-9.2.4 にならい、左に処女載荷時、右に繰返し載荷後の接岸時を示す。着色した面積が吸収エネルギーであり、"
    "右の三角形の底辺は $y_energy$ である。荷重と変位の関係は直線とした。",
    "After the standard's figure 9.2.4: first loading on the left, and a berthing after repeated loading on the right. "
    "The shaded area is the energy absorbed, and the right triangle's base is $y_energy$. Lines are drawn straight.",
)
