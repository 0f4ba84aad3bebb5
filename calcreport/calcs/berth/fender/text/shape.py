"""The sentences on the fender's shape, on several rows, and on a fender that floats."""

from calcreport.common.text import Text, with_keys

# Refusals

NOT_FOR_THIS_SHAPE = Text(
    "{key} は、形状が「{shape}」の防舷材には指定できません。この入力を削除するか、形状を確認してください。",
    "{key} does not belong to a fender of the shape “{shape}”. Remove it, or check the shape.",
)
COLUMN_NOT_FOR_THIS_SHAPE = Text(
    "カタログの列「{title}」は、形状が「{shape}」の防舷材にはない値です。形状とカタログを確認してください。",
    "The catalogue has a column “{title}”, which a fender of the shape “{shape}” has not. Check both.",
)
NOT_RATED_PER_METRE = Text(
    "規格値が長さ 1 m 当たりの値ですが、形状が「{shape}」の防舷材の規格値は 1 基当たりです。"
    "形状と単位を確認してください。",
    "The ratings are per metre, but a fender of the shape “{shape}” is rated as a whole. Check the shape and units.",
)
ONLY_PNEUMATIC = with_keys(
    '`rated_pressure` は、空気式防舷材（shape = "pneumatic"）にだけ指定できます。',
    '`rated_pressure` is only for a pneumatic fender (shape = "pneumatic").',
)
ONLY_WITH_A_CATALOGUE = with_keys(
    "`lengths` と `select_by` は、`catalogue` から選定する場合に指定します。型式を指定する場合の長さは `length` です。",
    "`lengths` and `select_by` are for selecting from a `catalogue`. One model has a `length`.",
)
LENGTHS_NEED_RATINGS_PER_METRE = with_keys(
    "`lengths` は、規格値が長さ 1 m 当たりの値（kN·m/m と kN/m）で、長さの列がないカタログに用います。"
    "このカタログでは省略してください。",
    "`lengths` are for a catalogue that is rated per metre (kN·m/m and kN/m) and gives no lengths of its own. "
    "Leave them out for this catalogue.",
)
LENGTHS_MUST_DIFFER = with_keys(
    "`lengths` には、互いに異なる長さを数値で指定してください。", "Give `lengths` as figures that all differ."
)
BOTTOM_NEEDED = with_keys(
    '受衝面の下端（`bottom`）の指定がありません。省略できるのは、縦付け（mounting = "vertical"）の場合だけです。',
    'The `bottom` of the face is missing. Only a fender with mounting = "vertical" may leave it out.',
)
ROWS_ARE_HORIZONTAL = with_keys(
    '`rows` は、船体がゴムに直接接する横付けの防舷材（mounting = "horizontal"）にだけ指定できます。',
    '`rows` are only for horizontal fenders of bare rubber (mounting = "horizontal").',
)
ROWS_NEED_LEVELS = with_keys(
    "2 段以上の場合は、段の間隔（`row_spacing`）と、最上段の取付け高（`levels`）を指定してください。",
    "For two or more rows, give the `row_spacing`, and the `levels` of the highest row.",
)
SPACING_OF_ONE_ROW = with_keys(
    "`row_spacing` の指定がありますが、`rows` が 1 です。段数を確認してください。",
    "A `row_spacing` is given, but `rows` is 1. Check the number of rows.",
)
ROWS_OVERLAP = with_keys(
    "段の間隔 {s_r} が受衝面の高さ {h_p} より小さく、上下の段が重なります。"
    "`levels` には最上段だけの上端と下端を、`row_spacing` には段の中心間の距離を指定してください。",
    "The rows are {s_r} apart, but each face is {h_p} high, so they overlap. "
    "Give as `levels` the top and bottom of the highest row alone, and `row_spacing` from centre to centre.",
)

# Warnings

ROWS_CROWDED = Text(
    "段の間隔 {s_r} が防舷材の高さ {H} より小さく、上下の段の本体が干渉するおそれがある。取付部の幅を確認すること。",
    "The rows are {s_r} apart, which is less than the fender's height of {H}, so their bodies may not fit. "
    "Check the width of the base.",
)
ABOVE_THE_CROWN = Text(
    "防舷材の上端 {top} が天端高 {crown} より高く、その部分を壁面に固定できない。取付け高を確認すること。",
    "The top of the fender, {top}, is above the crown, {crown}, where there is no wall to fix it to. Check the levels.",
)
RIDES_OVER_THE_CROWN = Text(
    "満潮位 {high} では、直径 {H} の空気式防舷材の中心が天端高 {crown} を超え、天端に乗り上げるおそれがある。",
    "At high water, {high}, the centre of a pneumatic fender {H} across is above the crown, {crown}. "
    "It may ride up onto the quay.",
)
UNLIKE_PNEUMATIC = Text(
    "吸収エネルギーが反力と直径の積の {share} % であり、空気式防舷材（通常 15～25 %）としては大きい。"
    "形状と規格値を確認すること。",
    "The energy is {share} % of the reaction times the diameter, which is high for a pneumatic fender "
    "(usually 15 to 25 %). Check the shape and the ratings.",
)

# Methods

ROWS_METHOD = Text(
    "横付けの防舷材を上下に並べる。吸収エネルギーは、船体が受衝面の全高に接する段が最も少ない状態の段数で求める。"
    "反力は、いずれかの状態で船体が接するすべての段の合計とする。表の重なりは、重なりが最大の段の値である。"
    "これは本計算書の方法である。",
    "The horizontal fenders lie in rows. The energy is that of the rows which the hull wholly covers, in the state "
    "that covers fewest. The reaction is the sum of all the rows that the hull meets in any state. The overlap in the "
    "tables is that of the row which is covered most. This method is the report's own.",
)
GREATEST_OVERLAP = Text("各段の重なりのうち最大のものとする。", "It is the greatest of the rows' overlaps.")
COUNT_COVERED = Text(
    "上端が舷側上端以下で、下端が船底以上の段を数える。",
    "A row counts if its top is not above the deck and its bottom is not below the keel.",
)
COUNT_BETWEEN = Text(
    "船体は4状態の間のすべての高さを通るため、その範囲で最も少ない段数を求める。",
    "The hull passes through every level between the four states, so the fewest rows in that range are counted.",
)
BETWEEN_THE_ROWS = Text(
    "中間の潮位と喫水では、船体がどの段の受衝面の全高にも接しない。",
    "At some tide and draught between the four states, the hull wholly covers none of the rows.",
)
COUNT_MET = Text(
    "いずれかの潮位と喫水で船体と重なる段を数える（最小 1 段）。",
    "A row counts if the hull overlaps it at any tide and draught. At least one is counted.",
)
FLOATS = Text(
    "空気式防舷材は潮位に追随するため、接触は潮位によらない。防舷材の喫水を無視して中心を水面上 $H$/2 とし、"
    "満載時の舷側がこの高さに達することを確認する。これは本計算書の方法である。",
    "A pneumatic fender follows the tide, so its contact is the same at every tide. Its own draught is left out, which "
    "puts its centre $H$/2 above the water. The laden ship's side must reach that high. "
    "This method is the report's own.",
)
PRESSURE_FOLLOWS_REACTION = Text(
    "面圧は内圧に等しく、反力と同じ割合で割り増す。",
    "The hull pressure is the inner pressure. It is raised in the same proportion as the reaction.",
)
NO_RATED_PRESSURE = Text("空気式防舷材の面圧の規格値の入力がない。", "The rated hull pressure is not given.")
