"""The sentences on the limiting velocity, and on the risk of exceeding the fender's energy."""

from calcreport.common.text import Text

FACTORS_HELD = Text(
    "各係数は設計値のままとする。反力に対する余裕や、接岸してよい速度を示すものではない。",
    "Every factor keeps its design value. It is not a margin on the reaction, nor a velocity to berth at.",
)
METHOD_IS_OURS = Text(
    "基準告示第61条第2号は、接岸エネルギーが吸収エネルギーを超える危険性を限界値以下とするよう求めるが、"
    "算定方法と限界値は示していない。以下は本計算書の方法である。ばらつきは接岸速度だけに考え、"
    "すべての接岸を、設計の排水量と防舷材の下限性能で行われるものとする。",
    "The Public Notice, art. 61 (2), limits the risk that the berthing energy exceeds the energy absorbed, but gives "
    "no method and no limit. What follows is this report's own. Only the velocity varies: every berthing is taken to "
    "be at the design displacement, on a fender at its lower bound.",
)
WORKED_FOR = Text(
    "{ship}について示す（他の船舶も同様）。",
    "It is worked for “{ship}”, and found alike for the others.",
)
UPPER_TAIL = Text(
    "接岸速度が $V_E$ を上回る確率である。$Phi$ は標準正規分布関数である。",
    "It is the chance of a velocity above $V_E$. $Phi$ is the standard normal distribution function.",
)
INDEPENDENT = Text("各回の接岸は独立とする。", "Berthings are taken to be independent.")
TAIL_EXTRAPOLATED = Text(
    "$V_E$ はカバー率 99 % の曲線より上にあり、この確率は分布の裾を外挿した値である。",
    "$V_E$ lies beyond the 99 % curve, so this chance comes from extrapolating the distribution's tail.",
)
LIMIT_IS_NOT_YEARLY = Text(
    "限界値 {p_lim} は接岸 1 回当たりの値として照査しており、1 年間では {p_year} の確率で吸収エネルギーを超える。"
    "限界値が年当たりの値でないか確認すること。",
    "The limit of {p_lim} is checked for one berthing. Within a year, the chance of exceeding the energy absorbed is "
    "{p_year}. Check that the limit was not meant for a year.",
)
NO_DISTRIBUTION = Text(
    "この船種・船型に適用できる接岸速度の分布がない。実測データの解析を指定すれば求められる。",
    "No distribution of the velocity holds for this type and size. A study of records can supply one.",
)
DISTRIBUTION_REMARK = Text(
    "$V_E$ より右側の面積が、接岸 1 回当たりの超過確率である。",
    "The area to the right of $V_E$ is the chance in one berthing.",
)
