"""The sentences on the fender's particulars, its checks, its selection and the conclusion."""

from calcreport.common.text import Text, with_keys

ILLUSTRATIVE = Text(
    "防舷材の性能値は例示用の架空の値であり、実在の製品のものではない。",
    "The fender data are illustrative and do not represent a real product.",
)
LOW_FRICTION = Text(
    "摩擦係数 {mu} は乾燥したゴムと鉄の 0.3～0.4 より小さく、受衝面の合成樹脂板などを前提とする（§9.2.3 (3)、(4)）。",
    "The friction, {mu}, is under the 0.3 to 0.4 of dry rubber on steel. "
    "It presumes a resin facing or the like (§9.2.3 (3), (4)).",
)

# The checks

REQUIREMENT = Text(
    "主たる作用が船舶の接岸である変動状態に対する要求性能は使用性であり、"
    "接岸エネルギーが防衝設備の吸収エネルギーを超えないことを照査する（基準告示第61条、別表11-31）。",
    "The requirement is serviceability in the variable situation whose main action is berthing: "
    "the berthing energy must not exceed that absorbed (Public Notice art. 61, attached table 11-31).",
)
SIMPLIFIED_ENERGY = Text(
    "{ship} の接岸エネルギーは簡易法によるため、照査に用いない。",
    "The energy of “{ship}” is by the simplified method, on which no fender is passed.",
)
FENDER_ALONE_FAILS = Text(
    "防舷材だけでは接岸エネルギーを吸収できない（{E_s} < {E_f}）。係留施設の変形を見込んで照査を満足している。",
    "The fender alone would fail ({E_s} < {E_f}). The check passes only with the energy that the structure absorbs.",
)
NO_ALLOWABLE_REACTION = Text("係留施設の許容耐力の入力がない。", "The structure's allowable reaction is not given.")
STRUCTURE_REQUIRES_CHECK = Text("この構造形式では照査が必要である。", "This type of structure requires the check.")
STRUCTURE_RESISTS = Text(
    "この構造形式は通常の接岸力に対して十分な抵抗力を持つ。",
    "This type of structure resists usual berthing forces.",
)
NO_PANEL_AREA = Text("受衝板の有効面積の入力がない。", "The panel's area is not given.")
NO_FACE_WIDTH = Text("防舷材の受衝面の幅の入力がない。", "The width of the fender's face is not given.")
NO_HULL_LIMIT = Text("船舶の許容面圧の入力がない。", "The ship's allowable hull pressure is not given.")
NO_ALLOWABLE_SHEAR = Text("許容せん断力の入力がない。", "The allowable shear force is not given.")
NO_RATED_DEFLECTION = Text("設計変形量の入力がない。", "The rated deflection is not given.")
NO_SPACING = Text("防舷材の取付間隔の入力がない。", "The fenders' spacing is not given.")
NO_BOW_RADIUS = Text(
    "船首部の曲率半径の入力がないため、設計者が確認する。",
    "No bow radius is given, so this is for the designer to confirm.",
)
CONCERNS = Text("対象：{ships}。", "It concerns: {ships}.")
BOW_PASSES_BETWEEN = Text(
    "防舷材の間隔が船首部の直径より大きく、船首が防舷材の間に入り込む。",
    "The fenders are farther apart than the bow is wide, so it passes between them.",
)

# The selection

NAMED_BY_CATALOGUE = with_keys(
    "`catalogue` を指定する場合、`name` はカタログから決まります。",
    "With a catalogue, the `name` comes from the `catalogue`.",
)
CURVE_MUST_BE_RELATIVE = Text(
    "カタログから選定する場合、性能曲線は % で与えてください。",
    "With a catalogue, give the curve in per cent.",
)
GIVEN_TWICE = Text(
    "{title}がカタログとプロジェクトファイルの両方にあります。",
    "{title} is both in the catalogue and in the project file.",
)
LEAST_THAT_PASSES = Text(
    "カタログの {count} 型式から、すべての船舶の照査を満足するもののうち、"
    "高さが最小のもの（同じ高さでは反力の規格値が最小のもの）を選ぶ。",
    "The catalogue has {count} models. Of those that pass for every ship, the one of least height is selected; "
    "a tie goes to the lower rated reaction.",
)
NONE_PASSES = Text(
    "カタログの {count} 型式のいずれも、すべての船舶の照査を満足しない。",
    "None of the catalogue's {count} models passes for every ship.",
)
TRIED_IN_ORDER = Text(
    "高さの小さい型式から順に、すべての船舶について照査する。",
    "The models are checked for every ship, in order of height.",
)
REASON_FOR_SHIP = Text("{ship}：{why}", "{ship}: {why}")
GOVERNING_CHECK = Text(
    "{ship}：{title} {demand} {sign} {capacity}（比 {ratio}）",
    "{ship}: “{title}”, {demand} {sign} {capacity} (ratio {ratio})",
)
SELECTED_PARTICULARS = Text("選定した防舷材の諸元", "Particulars of the fender selected")
NEAREST = Text("照査の比が 1 に近いものを示す。", "These come nearest to passing.")
SMALLER_FAIL = Text(
    "選定した型式より小さい {count} 型式はいずれも照査を満足しない。",
    "Every model smaller than the one selected fails ({count} in all).",
)
NEAREST_OF_ANY_SIZE = Text(
    "照査を満足しない型式のうち、大きさによらず、比が 1 に近いものを示す。",
    "Of the models that fail, of any size, these come nearest to passing.",
)
RUNNERS_UP = Text("選定した型式に次ぐものから順に示す。", "They come next after the one selected, in order.")
REJECTED_AS_OUTSIDE = Text(
    "{count} 型式は、影響係数の表の範囲外であるため退けた。",
    "{count} were rejected for being outside a table of factors.",
)

# The conclusion

FENDER_CHECKED = Text("照査した防舷材は {name} である。", "The fender checked is {name}.")
FENDER_SELECTED = Text("選定した防舷材の型式は {name} である。", "The fender selected is {name}.")
GREATEST_FORCES = Text(
    "接岸時の防舷材の最大反力は {R_s}、せん断力は {F_shear} である。",
    "In berthing, the fender's greatest reaction on the structure is {R_s}, with a shear force {F_shear}.",
)
GREATEST_SUM = Text(
    "同時に接触する防舷材の反力の合計は {R_sum} である。", "The fenders contacted at once give {R_sum} in all."
)
TOO_LITTLE_ENERGY = Text(
    "吸収エネルギーが不足するため、防舷材の型式の見直しを要する。",
    "Too little energy is absorbed, so another model of fender is needed.",
)
ONLY_WITH_THE_STRUCTURE = Text(
    "{ship}では、防舷材だけの吸収エネルギー {E_s} は {E_f} に満たず、"
    "係留施設の吸収分を加えた {E_total} によって吸収エネルギーの照査を満足する。",
    "For “{ship}”, the fender alone fails, with {E_s} against {E_f}. The energy check passes only with the "
    "structure's share, which makes {E_total}.",
)
SO_FOR_SEVERAL = Text(
    "係留施設の吸収分を要する船舶は、これを含め {count} 隻である。",
    "In all, {count} ships need the structure's energy.",
)
AREA_REQUIRED = Text("必要な受衝面積は {area} である。", "The panel area required is {area}.")


# Remarks on formulas

LEAST_ENERGY = Text(
    "影響要因を考慮した最小値 $E_min$ とする。",
    "It is the least value, $E_min$, with all correction factors applied.",
)
GREATEST_REACTION = Text(
    "影響要因を考慮した最大値 $R_max$ とする。",
    "It is the greatest value, $R_max$, with all correction factors applied.",
)
SHEAR_IS_FRICTION = Text("船体との摩擦力とみなす。", "It is taken as the friction against the hull.")
