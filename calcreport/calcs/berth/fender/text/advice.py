"""The sentences of the advice on the arrangement, in the order of their clauses."""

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
SPACING_GUIDE = Text(
    "間隔が広すぎると船体が接触するため、目安の $alpha$ $L_pp$/6～$alpha$ $L_pp$/5（§9.2.2 (2)）を上限とみなす。",
    "Too wide a spacing lets the hull touch, so the guide of 1/6 to 1/5 of the parallel side, $alpha$ $L_pp$ "
    "(§9.2.2 (2)), is read as an upper limit.",
)
EXCEEDS_GUIDE = Text(
    "{ship}では {s_6}～{s_5} となり、取付間隔はこれより広い。",
    "For “{ship}” the guide is {s_6} to {s_5}, and the fenders are farther apart than that.",
)
WITHIN_GUIDE = Text(
    "{ship}では {s_6}～{s_5} となり、取付間隔はこれを超えない。",
    "For “{ship}” the guide is {s_6} to {s_5}, and the fenders are no farther apart than that.",
)
CLEARANCE_DECIDES = Text(
    "目安より広い間隔の可否は、防舷材間の船体の離隔で決まる。",
    "Whether the wider spacing will do depends on the hull's clearance between the fenders.",
)
CLEARANCE_HERE = {  # by whether its check passes
    True: Text("離隔は本計算書で照査しており、満足する{ships}。", "That is checked in this report, and passes{ships}."),
    False: Text(
        "離隔は本計算書で照査しており、満足しない{ships}。", "That is checked in this report, and fails{ships}."
    ),
    None: Text("離隔は本計算書では照査していない{ships}。", "That is not checked in this report{ships}."),
}
FOR_SHIPS = Text("（{ships}）", " ({ships})")

# Matters that no input settles, named in one sentence

IN_DETAILING = Text("詳細設計では、{matters}に配慮する。", "In detailing, attend to {matters}.")
AND_THEN = Text("{first}、{second}", "{first}; {second}")
SMALL_SHIPS = Text("小型船用の防舷材の後退（§9.2.2 (3)）", "setting back any fenders for small ships (§9.2.2 (3))")
SPECIAL_CARE = Text("接岸力を考えた配置（§9.2.2 (5)）", "the layout, as berthing is a main action (§9.2.2 (5))")
MOUNTING_LEVEL = Text("取付け高（§9.2.2 (6), (7)）", "the mounting level (§9.2.2 (6), (7))")
FLARE = Text("フレアーの接触（§9.2.2 (8)）", "a ship's flare over the quay (§9.2.2 (8))")
MOORING_LINES = Text("係留索の干渉（§9.2.2 (9)）", "lines catching on a panel (§9.2.2 (9))")
PANEL_SIZE = Text("2 つの肋骨にわたる受衝板（§9.2.4 (10)）", "panels that span two frames (§9.2.4 (10))")
SHEAR_IN_WAVES = Text("波浪によるせん断変形（§9.2.3 (3)）", "shear in waves (§9.2.3 (3))")
SMALL_BOATS = Text("小型の船の潜り込み（§9.3.1）", "small boats that could slip under (§9.3.1)")

# On the forces

SEVERAL_AT_ONCE = Text(
    "定反力型防舷材は設計エネルギー吸収量の 1/3 で最大に近い反力を示すため、同時に接岸したときの反力の合計は、"
    "2 基で {R_2}（2 $R_s$）、3 基で {R_3}（3 $R_s$）に達することがある（§9.2.4 (6)）。",
    "A buckling fender nears its full reaction at a third of its energy, so the total can reach "
    "twice $R_s$ ({R_2}) where two are contacted at once, and three times ({R_3}) where three are (§9.2.4 (6)).",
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
