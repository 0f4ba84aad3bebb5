"""The sentences of the fender's specification, and of the steps that lead to it."""

from calcreport.common.text import Text

# The steps

REQUIRED_PERFORMANCE = Text("防舷材の所要性能と設計荷重", "Performance required, and design loads")
INTRODUCTION = Text(
    "製造者によらず製品が満たすべき規格値の範囲と、その範囲の製品が係留施設に与える荷重を求める。",
    "This section finds the limits on the rated values of any maker's product, and the loads that it may give.",
)
FOR_SHIP = Text("{ship}について示す。", "This is for “{ship}”.")
ENERGY_SCALED = Text(
    "吸収エネルギーは規格値に比例する。$E_s$ と $E_cat$ の比には、照査で考慮した製造誤差などの低減がすべて含まれる。",
    "The energy absorbed is in proportion to the rating. "
    "The ratio of $E_s$ to $E_cat$ holds the tolerance and every other reduction that the check counts.",
)
RISK_INVERTED = Text(
    "エネルギーは接岸速度の 2 乗に比例するため、超過確率が限界値に等しくなる値は次式となる。",
    "The energy goes with the square of the velocity, so this energy makes the risk equal to its limit.",
)
REACTION_SCALED = Text(
    "次の応答値は反力の規格値に比例するため、限界値に達するときの規格値を求める。",
    "Each demand below is in proportion to the rated reaction, so this is the rating at which a limit is reached.",
)
GREATEST_REQUIRED = Text("所要の吸収エネルギーの最大値", "Greatest of the rated energies required")
LEAST_ALLOWED = Text("許容される反力の最小値", "Least of the rated reactions allowed")
GREATEST_OF_SHIPS = Text("防舷材の反力の最大値", "Greatest of the ships' reactions")
ROUNDED_UP = Text("安全側に切り上げる。", "It is rounded up, to the safe side.")
ROUNDED_DOWN = Text("安全側に切り捨てる。", "It is rounded down, to the safe side.")
NO_CHECK_LIMITS = Text(
    "反力を制限する照査がないため、照査した型式の規格値を上限とする。係留施設と取付部は、これによる荷重で設計する。",
    "No check limits the reaction, so the rating of the model checked is the limit. "
    "The structure and the fittings are to be designed for the loads that follow from it.",
)
TAKEN_ELSEWHERE = Text(
    "照査した型式の反力を他の章の計算に用いているため、その規格値を上限とする。",
    "Another chapter uses the reaction of the model checked, so that model's rating is the limit.",
)
HELD_TO_THE_MODEL = Text(
    "規格値だけでは結果が定まらない照査（{checks}）があるため、照査した型式の規格値を限界とする。",
    "The rated values alone do not settle some checks ({checks}), so the rating of the model checked is the limit.",
)
LIKEWISE = Text("反力についても同様とする。", "The same holds for the reaction.")
STRUCTURE_NEEDS_REACTION = Text(
    "係留施設の吸収エネルギーを見込んでおり、反力が小さい製品ではこれが減るため、反力には下限も設ける。",
    "The structure's energy is counted, and a softer product would lessen it. So the reaction also has a lower limit.",
)
LOAD_AT_THE_LIMIT = Text(
    "反力の規格値が上限に等しい製品を想定し、荷重は切り上げる。",
    "The loads are those of a product at the greatest rated reaction, and are rounded up.",
)

# The table

SPECIFICATION = Text("防舷材の仕様", "Specification of the fender")
COLUMNS = Text("項目", "Item"), Text("仕様", "Specified"), Text("摘要", "Remarks")
SHAPE = Text("形状", "Shape")
MODEL = Text("型式", "Model")
GRADE = Text("ゴム材質", "Rubber grade")
HEIGHT = Text("高さ", "Height")
DIAMETER = Text("直径", "Diameter")
LENGTH = Text("長さ", "Length")
MOUNTING = Text("取付け方向", "Mounting")
TOP = Text("取付け高（上端）", "Level of the top")
BOTTOM = Text("取付け高（下端）", "Level of the bottom")
SPACING = Text("取付間隔", "Spacing")
NUMBER = Text("基数", "Number of fenders")
POSITIONS = Text("取付箇所数", "Number of positions")
OR_EQUIVALENT = Text("又は本表を満たす同等品", "Or an equivalent that meets this table")
ONE_FENDER = Text("1 基当たり。", "For one fender.")
AT_LEAST = Text("この値以上", "At least")
AT_MOST = Text("この値以下", "At most")
PLUS_OR_MINUS = Text("規格値に対して ± この値以内", "At most, above or below the rating")
ABOVE_DATUM = Text("基本水準面（C.D.L.）からの高さ", "Above chart datum")
OF_TOP_ROW = Text("最上段。基本水準面（C.D.L.）からの高さ", "Of the top row, above chart datum")
EVEN_SPACING = Text("等間隔に割り付けると {s}", "{s} when set out evenly")
ALONG_THE_BERTH = Text("延長 {length}、端部から {end}", "Along {length}, {end} in from each end")
PIECES = Text("全 {count} 基。", "{count} fenders in all.")
GOVERNED_BY_SHIP = Text("{ship}で決まる", "Governed by “{ship}”")
GOVERNED_BY_CHECK = Text("「{check}」の照査で決まる", "Governed by the check “{check}”")
AS_THE_MODEL = Text("制限する照査がなく、上記型式の値による", "That of the model, as no check limits it")
AS_TAKEN_ELSEWHERE = Text("他の章で用いた上記型式の値による", "That of the model, which another chapter uses")
SAME_CURVE = Text("性能曲線が異なる製品は再照査する", "A product with another curve must be checked again")
FOR_THE_STRUCTURES_SHARE = Text("係留施設の吸収エネルギーを見込むため", "Since the structure's energy is counted")
LOAD_AT_ONE_POSITION = Text(
    "係留施設と取付部に作用。1 箇所当たり", "On the structure and the fittings, at one position"
)
LOAD_ON_THE_BLOCK = Text("同時に接する {count} 箇所の合計", "Of the {count} positions in contact at once")
RATED_VALUES = Text(
    "規格値は、製造誤差や影響係数を含まないカタログ値である。",
    "The rated values are catalogue figures, before the tolerance and any factor.",
)
FACTORS_NO_WORSE = Text(
    "影響係数が本計算書の値より不利な製品は、再照査を要する。",
    "A product whose factors are less favourable than this report's must be checked again.",
)
BERTHING_LOADS_ONLY = Text(
    "荷重は接岸時の値であり、係留時の荷重は別に考慮する。",
    "The loads are those of berthing. Those of the moored ship must be allowed for as well.",
)
WITHHELD = Text(
    "満足しない照査又は未了の照査があるため、防舷材の仕様は示さない。",
    "No specification of the fender is given, because a check fails or is still to be made.",
)

# The conclusion

LENGTH_IS = Text("長さ {value}", "length {value}")
ROWS_ARE = Text("{value} 段", "{value} rows")
SPACING_IS = Text("取付間隔 {value}", "spacing {value}")
NUMBER_IS = Text("{value} 基", "{value} fenders")
POSITIONS_ARE = Text("{value} 箇所", "{value} positions")
SELECTED_WITH = Text(
    "選定した防舷材は {name}（{particulars}）である。", "The fender selected is {name} ({particulars})."
)
CHECKED_WITH = Text("照査した防舷材は {name}（{particulars}）である。", "The fender checked is {name} ({particulars}).")
