"""The sentences on the mounting level, on fenders that act together, and on those for small ships."""

from calcreport.common.text import Text, with_keys

INTRODUCTION = Text(
    "満潮時と干潮時、満載時と軽荷時の 4 状態について、舷側が受衝面に接する高さを求める（§9.2.2 (6), (7)）。"
    "基準は算定方法を示していないため、静水面で直立した舷側の幾何学的関係による。波浪による動揺、横傾斜、"
    "ビルジ部の丸み、防舷帯は考慮しない。",
    "The height over which the ship's side meets the fender's face is found at high and low water, laden and light "
    "(§9.2.2 (6), (7)). The standard gives no method, so it is the geometry of an upright side in still water. "
    "Motion in waves, heel, the turn of the bilge and any belting are left out.",
)
STATE_COLUMNS = (
    Text("潮位 $z$", "Tide $z$"),
    Text("喫水 $d$", "Draught $d$"),
    Text("船底 $z_k$", "Keel $z_k$"),
    Text("舷側上端 $z_d$", "Deck $z_d$"),
    Text("記号", "Symbol"),
    Text("重なり", "Overlap"),
)
HOW_LEVELS_ARE_FOUND = Text(
    "$z_k$ は潮位から喫水を引き、$z_d$ はこれに型深さを加えた高さである。"
    "重なりは、$z_t$ と $z_d$ の低い方から、$z_b$ と $z_k$ の高い方を引いた値である。",
    "$z_k$ is the tide less the draught, and $z_d$ is that plus the ship's depth. "
    "The overlap is the lower of $z_t$ and $z_d$, less the higher of $z_b$ and $z_k$.",
)
NO_OVERLAP = Text("重なりが負であり、船体は受衝面に接しない。", "An overlap is negative: the hull misses the fender.")
EVEN_PRESSURE = Text(
    "反力の全部が、接触している高さに一様に分布するものとする。偏心による受衝板の傾きは考慮しない。",
    "All the reaction is spread evenly over the height in contact. Tilting of the panel is left out.",
)
NO_DEPTH = Text("型深さと軽荷時の喫水の入力がない。", "The ship's depth and light draught are not given.")
LEVELS_UNUSED = with_keys(
    "型深さと軽荷時の喫水は、防舷材の取付け高（`levels`）の入力がないため用いない。",
    "The depth and the light draught are not used, as the fender's `levels` are not given.",
)
BOTTOM_NOT_BELOW_TOP = Text(
    "受衝面の下端 {bottom} が上端 {top} より低くありません。どちらも基本水準面からの高さで、上を正とします。",
    "The bottom of the face, {bottom}, is not below its top, {top}. Both are heights above chart datum.",
)
NO_FREEBOARD = with_keys(
    "型深さ {D} が満載喫水 {d} 以下です。`depth` には、乾舷ではなく船底からの深さを入力してください。",
    "The depth, {D}, is not more than the draught, {d}. Give `depth` from the keel, and not the freeboard.",
)
LIGHT_DEEPER_THAN_LADEN = Text(
    "軽荷時の喫水 {d_L} が満載喫水 {d} より大きくなっています。",
    "The light draught, {d_L}, is more than the full-load one, {d}.",
)
ODD_DEPTH = Text(
    "型深さ {D} は、満載喫水 {d} に対して通常の比率を外れている。入力値と単位を確認すること。",
    "The depth, {D}, is out of the usual proportion to the draught, {d}. Check the figure and its unit.",
)
FAR_ABOVE_THE_CROWN = Text(
    "受衝面の上端 {top} が、天端高 {crown} より 2 m を超えて高い。基準面を確認すること。",
    "The top of the face, {top}, is over 2 m above the crown, {crown}. Check the datum.",
)
UNDER_HIGH_WATER = Text(
    "受衝面の上端 {top} が満潮位 {high} より低く、満潮時に水没する。天端や T.P. からの高さでないか確認すること。",
    "The top of the face, {top}, is under high water, {high}. Check that it is measured from chart datum, and not "
    "from the crown or mean sea level.",
)
FAR_BELOW_LOW_WATER = Text(
    "受衝面の下端 {bottom} が、干潮位 {low} より 3 m を超えて低い。符号と基準面を確認すること。",
    "The bottom of the face, {bottom}, is over 3 m below low water, {low}. Check the sign and the datum.",
)
DEEPER_THAN_BROAD = Text(
    "型深さ {D} は、型幅 {B} に対して大きい。船底から舷側上端までの高さか確認すること。",
    "The depth, {D}, is great for a beam of {B}. Check that it is from the keel to the top of the side.",
)
SLIGHT_CONTACT = Text(
    "船体は受衝面の高さ {h_p} のうち {h} にしか接しないが、許容面圧の入力がないため面圧を照査していない。"
    "舷側の強度と取付け高を確認すること。",
    "The hull meets only {h} of the panel's {h_p}, and with no allowable pressure given, none is checked. "
    "Confirm the strength of the side and the mounting level.",
)
MOVE_THE_PANEL = Text(
    "{ship}の接触高さは、受衝面の高さ {h_p} に対して最小 {h} であり、取付け高または受衝板の見直しを要する。",
    "For “{ship}”, the height in contact falls to {h} of the panel's {h_p}, so the mounting level or the panel must "
    "change.",
)
AREA_FOR_FULL_CONTACT = Text(
    "必要な受衝面積 {area} は、船体が受衝面の全高に接する場合の値である。",
    "The panel area required, {area}, is for a hull that meets the panel's whole height.",
)
ODD_WIDTH = Text(
    "受衝板の有効面積と上下端の高さから、受衝板の幅は {width} m となる。符号と単位を確認すること。",
    "The panel's area and its levels make it {width} m wide. Check the signs and units.",
)

ALL_AT_FULL_REACTION = Text(
    "定反力型防舷材は小さな変形で最大に近い反力を示すため、接する防舷材がすべて $R_s$ に達するものとする。",
    "A buckling fender nears its full reaction early, so each one in contact is taken at $R_s$.",
)
NO_BLOCK_LIMIT = Text("1 ブロックの許容耐力の入力がない。", "The allowable reaction of the block is not given.")
BLOCK_WEAKER_THAN_A_POINT = Text(
    "1 ブロックの許容耐力 {R_fb} が、防舷材 1 基に対する許容耐力 {R_f} より小さい。入力を確認すること。",
    "The block's allowable reaction, {R_fb}, is less than that for one fender, {R_f}. Check both.",
)
ONE_ON_A_BLOCK = Text(
    "取付間隔 {s} に対して、1 ブロックで同時に接する防舷材を 1 基としている。ブロックの長さと配置を確認すること。",
    "At a spacing of {s}, only one fender on a block is taken to be in contact. Check the block's length and layout.",
)
AT_RATED_DEFLECTION = Text(
    "接岸時の変形量が求まらないため、設計変形量とする。",
    "No operating point is known, so the rated deflection is taken.",
)
SET_BACK_PAST_THE_FENDER = Text(
    "小型船用防舷材の後退量 {s_b} が防舷材の高さ {H} 以上であり、小型船用防舷材が岸壁から突出しないおそれがある。"
    "単位を確認すること。",
    "The set-back, {s_b}, is not less than the main fender's height, {H}, so the small fender may not project at all. "
    "Check its unit.",
)
