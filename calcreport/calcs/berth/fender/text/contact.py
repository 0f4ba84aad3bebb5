"""The sentences on a fender with no panel, which the hull may meet only in part."""

from calcreport.common.text import Text, with_keys

# The mounting

SPANS_OVER_HALF = Text(
    "受衝面の高さ {h_p} が防舷材の長さ {L_f} の 1/2 を超えるため、縦付けとする。",
    "The face is {h_p} high, over half of the fender's length of {L_f}, so the fender stands upright.",
)
SPANS_HALF_OR_LESS = Text(
    "受衝面の高さ {h_p} が防舷材の長さ {L_f} の 1/2 以下であるため、横付けとする。",
    "The face is {h_p} high, at most half of the fender's length of {L_f}, so the fender lies horizontally.",
)
NEAREST_LENGTH = Text(
    "カタログの長さのうち、受衝面の高さとの差が最小のものとする。",
    "Of the catalogue's lengths, it is the one that differs least from the height of the face.",
)
UPRIGHT_METHOD = Text(
    "縦付けの防舷材は、船体が接する部分だけが圧縮される。このため吸収エネルギーは 4 状態のうち最小の接触高さで、"
    "反力は全長で求める。どの状態でも接岸エネルギーは減じない。これは本計算書の方法である。",
    "An upright fender is compressed only where the hull meets it. So its energy is found on the least height in "
    "contact of the four states, and its reaction on its whole length. Each state takes the full berthing energy. "
    "This method is the report's own.",
)
LYING_METHOD = Text(
    "横付けの防舷材は、4 状態のすべてで船体が受衝面の全高に接する場合に限り、吸収エネルギーを見込む。"
    "これは本計算書の方法である。",
    "The energy of a horizontal fender is counted only if the hull covers the whole height of its face in all four "
    "states. This method is the report's own.",
)

# Refusals

LEVELS_AGAINST_LENGTH = with_keys(
    "縦付けの防舷材の上端と下端の差 {h_p} が、防舷材の長さ {L_f} と一致しません。"
    "`levels` と `length` を確認してください。"
    '横付けの場合は mounting = "horizontal" を指定してください。',
    "The top and bottom of this upright fender are {h_p} apart, which contradicts its length of {L_f}. "
    'Check `levels` and `length`. If it lies horizontally, give mounting = "horizontal".',
)
NO_MODEL_FITS = with_keys(
    "縦付けの防舷材の上端と下端の差 {h_p} と一致する長さが、カタログにありません（最も近いものは {L_f}）。"
    '`levels` を確認してください。横付けの場合は mounting = "horizontal" を指定してください。',
    "The top and bottom of this upright fender are {h_p} apart, and no model of the catalogue has that length "
    '(the nearest is {L_f}). Check `levels`. If it lies horizontally, give mounting = "horizontal".',
)
TOO_TALL_TO_LIE = with_keys(
    "上端と下端の差 {h_p} は、高さ {H}、長さ {L_f} の横付けの防舷材としては大きすぎます。"
    "`mounting` と `levels` を確認してください。",
    "The top and bottom are {h_p} apart, which is too far for a horizontal fender {H} high and {L_f} long. "
    "Check `mounting` and `levels`.",
)
OTHER_LENGTH = Text(
    "長さ {L_f} が、上端と下端の差 {h_p} と一致しない。", "Its length, {L_f}, is not the {h_p} between the levels."
)

# Warnings

WHOLE_LENGTH_ASSUMED = Text(
    "取付け高の入力がないため、船体が防舷材の全長に接すると仮定している。"
    "縦付けの防舷材では、潮位と喫水によって一部にしか接せず、吸収エネルギーがその分だけ減ることがある。",
    "No levels are given, so the hull is only assumed to meet the fender's whole length. At some tide and draught it "
    "may meet only a part of an upright fender, which then absorbs that much less.",
)
WHOLE_FACE_ASSUMED = Text(
    "取付け高の入力がないため、どの潮位と喫水でも船体が横付けの防舷材に接すると仮定している。"
    "船体が受衝面の全高に接しなければ、吸収エネルギーは見込めない。",
    "No levels are given, so the hull is only assumed to meet this horizontal fender at every tide and draught. "
    "Where it does not cover the whole face, no energy can be counted on.",
)
NARROW_FOR_A_FACE = Text(
    "上端と下端の差 {h_p} は、高さ {H} の防舷材の受衝面としては小さい。取付け高を確認すること。",
    "The top and bottom are only {h_p} apart, which is little for the face of a fender {H} high. Check the levels.",
)
WIDER_THAN_THE_LEVELS = with_keys(
    "受衝面の幅 {b_f} が、横付けの防舷材の上端と下端の差 {h_p} を超えています。"
    "`face_width` と `levels` を確認してください。",
    "The face is {b_f} wide, but the top and bottom of this horizontal fender are only {h_p} apart. "
    "Check `face_width` and `levels`.",
)
LONGER_THAN_THE_SPACING = with_keys(
    "横付けの防舷材の長さ {L_f} が取付間隔 {s} を超えており、隣の防舷材と重なります。"
    "長さと `fender_spacing` を確認してください。",
    "A horizontal fender {L_f} long would overlap the next, which is {s} away. Check its length and `fender_spacing`.",
)
GIVE_LEVELS = with_keys(
    "取付け高（`levels`）、潮位（`tide`）、各船舶の型深さ（`depth`）と軽荷時の喫水（`light_draught`）を与えること。",
    "Give the fender's `levels`, the `tide`, and each ship's `depth` and `light_draught`.",
)
GIVE_EITHER = GIVE_LEVELS + Text(
    '横付けの場合は mounting = "horizontal" とすること。',
    'If the fender lies horizontally, give mounting = "horizontal".',
)
TAKEN_FOR_A_PANEL = with_keys(
    "受衝面の高さ {h_p} が防舷材の長さ {L_f} より大きく、受衝板の有効面積の入力があるため、"
    "受衝板が全長を圧縮するものとしている。受衝板がない場合は、取付け高を確認し、`mounting` を与えること。",
    "The face, {h_p} high, is taller than the fender's length of {L_f}, and a panel's area is given. So a panel is "
    "taken to compress the whole length. If there is no panel, check the levels and give `mounting`.",
)
PANEL_ASSUMED = with_keys(
    "船体は受衝面の高さ {h_p} のうち {h} にしか接しないが、受衝板があるものとして吸収エネルギーの全量を見込んでいる。"
    "V 型など受衝板のない防舷材では、取付け方向（`mounting`）と長さ（`length`）を与えること。",
    "The hull meets only {h} of a face {h_p} high, yet all the energy is counted, as for a fender with a panel. "
    "If it has none, as a V-type has not, give its `mounting` and `length`.",
)
WIDE_FOR_ONE_ROW = Text(
    "受衝面の高さ {h_p} は、高さ {H} の横付けの防舷材 1 段としては大きい。エネルギーと反力は 1 段分としている。"
    "取付け高と取付け方向を確認すること。",
    "A face {h_p} high is wide for one horizontal fender of height {H}. The energy and the reaction are those of one "
    "row. Check the levels and the mounting.",
)
RATED_STROKE = Text("設計変形量 {y} m", "the rated deflection of {y} m")
HALF_THE_HEIGHT = Text("防舷材の高さの 1/2（{y} m）", "half of the fender's height ({y} m)")
UNEVEN = Text(
    "接岸角度 {theta} では、横付けの防舷材の両端で圧縮量が {lag} m 異なり、{limit}を超える。"
    "全長は一様に圧縮されず、吸収エネルギーは過大である。係数パターンBとして、この角度での低減をメーカーの傾斜係数で与えること。",
    "At an angle of {theta}, the compression differs by {lag} m between the ends of this horizontal fender, which is "
    "more than {limit}. The length is not compressed evenly, so the energy is overstated. Ask for pattern B, and "
    "give the maker's angle factor, with its reduction at this angle.",
)

# Checks that are not made, or that fail with no figures

CONTACT_UNKNOWN = Text(
    "{ship}の型深さと軽荷時の喫水の入力がなく、船体が圧縮する防舷材の長さが求まらない。",
    "The depth and light draught of “{ship}” are not given, so the length of fender that it compresses is unknown.",
)
NOTHING_COMPRESSED = Text(
    "防舷材の吸収エネルギーを見込めない潮位と喫水の状態がある。",
    "At some tide and draught, none of the fender's energy can be counted.",
)

# The conclusion

ONLY_A_PART = Text(
    "{ship}が圧縮する長さは、防舷材の長さ {L_f} のうち最小 {L_c} であり、吸収エネルギーはこの長さで求めた。",
    "“{ship}” compresses as little as {L_c} of the fender's {L_f}, and the energy absorbed is found on that length.",
)
MOVE_THE_FENDER = Text("取付け高または長さの見直しを要する。", "The mounting level or the length must change.")
NOT_COVERED = Text(
    "{ship}の接触高さは、横付けの防舷材の受衝面の高さ {h_p} に対して最小 {h} であり、取付け高の見直しを要する。",
    "For “{ship}”, the height in contact falls to {h} of the horizontal fender's {h_p}, so the mounting level must "
    "change.",
)
WHOLE_LENGTH_AT_MOST = Text(
    "その吸収エネルギーは全長に接する場合の上限値である。",
    "The energy shown for it is an upper limit, for contact over the whole length.",
)

# The length, and ratings per metre

ONLY_ONE = Text(
    "吸収エネルギーと反力の一方だけが長さ 1 m 当たりの値です。単位をそろえてください。",
    "Only one of the energy and the reaction is per metre of length. Give both in the same way.",
)
NO_LENGTH = with_keys(
    "規格値が長さ 1 m 当たりの値です。防舷材の長さを `length` に（カタログから長さも選ぶ場合は `lengths` に）"
    "指定してください。",
    "The ratings are per metre. Give the fender's `length`, or `lengths` to choose from with a catalogue.",
)
NOT_PER_METRE = with_keys(
    "`length` は、規格値が長さ 1 m 当たりの値（kN·m/m と kN/m）の場合か、"
    "`mounting` または `face_width` と共に指定します。",
    "A `length` goes only with ratings per metre (kN·m/m and kN/m), or with `mounting` or `face_width`.",
)
NO_LENGTH_TO_MEET = with_keys(
    "V 型、円筒型、角型の場合と、`mounting` または `face_width` を指定する場合は、"
    "防舷材の長さを `length` に指定してください。",
    "For a V-type, cylindrical or square fender, and with `mounting` or `face_width`, give the fender's `length`.",
)
AGAINST_THE_CATALOGUE = with_keys(
    "`length` の {typed} は、カタログの型式「{name}」の長さ {own} と一致しません。"
    "`length` を省略すると、各型式の長さを用います。",
    "The length typed, {typed}, contradicts the catalogue, in which “{name}” is {own} long. "
    "Leave `length` out, and each model has its own.",
)
LONGER_THAN_NAMED = Text(
    "長さ {length} は、型式名「{name}」が示す {named} m より長くなっています。長さと型式名を確認してください。"
    "型式ごとに長さが異なる場合は、カタログに「長さ」の列を設けてください。",
    "The length, {length}, is more than the {named} m that the name “{name}” states. Check both. "
    "For models of different lengths, give the catalogue a column “length”.",
)
SHORTER_THAN_NAMED = Text(
    "長さ {length} は、型式名「{name}」が示す {named} m より短い。"
    "反力を過小に評価するおそれがあるため、全長を与えること。",
    "The length, {length}, is less than the {named} m that the name “{name}” states. "
    "The reaction may be understated: give the whole length.",
)
WHOLE_LENGTH = Text(
    "規格値は長さ 1 m 当たりの値である。長さを乗じて、全長が一様に圧縮される場合の値とする。",
    "The ratings are per metre. Times the length, they give those of a fender that is all compressed evenly.",
)
