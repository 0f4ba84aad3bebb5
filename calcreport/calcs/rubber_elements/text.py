"""The sentences, warnings and refusals of rubber elements."""

from calcreport.common.text import Text

# The flow

FLOW = Text("設計の手順", "Flow of the design")
_ENERGY = Text("船舶のエネルギーの\n算定", "Energy of the ship")
_WORK = Text("ゴム 1 本当たりの\n仕事量の算定", "Work of one element")
_REACTION = Text("反力と圧縮量の算定", "Reaction and\ncompression")
FLOW_OF_DESIGN = (_ENERGY, _WORK, Text("ゴムの本数の決定", "Number of elements"), _REACTION)
FLOW_OF_CHECK = (_ENERGY, _WORK, Text("吸収エネルギーの照査", "Check the\nenergy absorbed"), _REACTION)

# The design

NO_WALL = Text(
    "内径 {inner} が外径 {outer} 以上です。", "The inner diameter, {inner}, is not less than the outer, {outer}."
)
SCALES_WITH_LENGTH = Text(
    "試験体と断面が相似であることを前提に、長さに比例させる。",
    "It scales with length, provided that the specimen's section is similar.",
)
ROUNDED_UP = Text(
    "防舷材の組数の倍数に切り上げる（ceil は切上げ）。",
    "It is rounded up (ceil) to a multiple of the number of fenders.",
)
THE_PAPERS_REACTION = Text("原論文の反力はこの値である。", "This is the reaction that the paper gives.")
MORE_ARE_STIFFER = Text(
    "本数が多いほど全体は硬くなり、反力は大きくなる。", "More elements are stiffer, and so push back harder."
)
STIFFNESS_TOLERANCE = Text("原論文はばね定数に ±10 % の許容誤差を認めている。", "The paper allows the stiffness ±10 %.")
SHARED_EQUALLY = Text(
    "舷側が全組に同時に接し、均等に分担するものとする。",
    "The ship's side meets all the fenders at once, and they share equally.",
)
BORE_CLOSES_FIRST = Text(
    "圧縮量は内孔がつぶれた後の値であるため、取付け部にはこの変位を妨げない余裕が必要である。",
    "The compression counts from when the bore has closed, so the mounting must leave room for this much.",
)
LIMITS_OF_THE_METHOD = Text(
    "春田(1955)の反力は端数のある必要本数に対する値である。設置する本数での反力はこれより大きいため併記した。"
    "同論文の方法は付加質量、偏心および内孔がつぶれるまでの仕事を考慮せず、"
    "現行の基準による照査に代わるものではない。",
    "Haruta's reaction is for the fractional number of elements required; "
    "that of the number installed is greater, and stands beside it. "
    "The method leaves out added mass, eccentricity and the work of closing the bore, "
    "and is no substitute for today's standard.",
)
DESIGNED_FOR_THE_MEAN = Text(
    "平均のエネルギー {mean} で設計している。"
    "この条件のエネルギーは {E} であり、圧縮量は {y}（許容圧縮量 {y_0}）、反力は {R} となる。"
    "この条件で設計すればゴムは {n} 本となる。",
    "The design is for the mean energy, {mean}. This condition brings {E}, a compression of {y} (safe: "
    "{y_0}) and a reaction of {R}. Designing for it takes {n} elements.",
)
CONCLUSION = Text(
    "設計エネルギー {E} に対してゴムを {n} 本用いる。反力は {R}（ばね定数が 10 % 大きい場合は {R_upper}）である。",
    "For the design energy {E}, {n} elements are used. The reaction is {R}, or {R_upper} at 10 % more stiffness.",
)
WORST_EXCEEDS = Text(
    "ただし、これは平均のエネルギーに対する値である。「{case}」（{E}）では圧縮量 {y} が許容圧縮量 {y_0} を超え、"
    "反力は {R} となる。この条件にはゴムが {n} 本必要である。",
    "That is for the mean energy only. The condition “{case}” ({E}) compresses them by {y}, beyond the safe {y_0}, "
    "with a reaction of {R}. It needs {n} elements.",
)
WORST_HOLDS = Text(
    "これは平均のエネルギーに対する値である。「{case}」（{E}）では反力は {R} となり、"
    "圧縮量 {y} は許容圧縮量 {y_0} 以下である。",
    "That is for the mean energy. The condition “{case}” ({E}) raises the reaction to {R}, "
    "and its compression of {y} is within the safe {y_0}.",
)

# Slips

SMALL_BORE = Text(
    "内径 {inner} は外径 {outer} の 1/5 に満たない。内径が小さいほど仕事量を大きく見込むため、値と単位を確認すること。",
    "The bore, {inner}, is under a fifth of the outer diameter, {outer}. "
    "A smaller bore counts more work, so check the figure and its unit.",
)
SLENDER = Text(
    "ゴム 1 本の長さ {L} は外径 {outer} の {times} 倍を超える。"
    "長いほど仕事量を大きく見込むため、全本数の合計ではなく 1 本の長さであることと、単位を確認すること。",
    "The length, {L}, is over {times} times the outer diameter, {outer}. "
    "A longer element counts more work, so check its unit, and that it is of one element and not of all.",
)
LIGHT_SHIP = Text(
    "排水量 {M_s} は「{name}」の {most} の 1/{times} に満たない。同じ船舶であれば、桁と単位を確認すること。",
    "The displacement, {M_s}, is under 1/{times} of the {most} of “{name}”. "
    "If it is the same ship, check the figure and its unit.",
)
SLOW_SHIP = Text("その速度ではエネルギーは {times} 倍となる。", "At that velocity the energy is {times} times as much.")
ODD_STIFFNESS = Text(
    "ばね定数 {K} は長さ 1 m 当たり {per_length} kN/m であり、原論文のゴム（約 11,600 kN/m）と大きく異なる。"
    "仕事量はばね定数に比例するため、ばね定数と長さの単位を確認すること。",
    "The stiffness, {K}, is {per_length} kN/m for each metre of length, far from the paper's 11,600 or so. "
    "The work is in proportion to it, so check the units of stiffness and length.",
)
GREAT_MARGIN = Text(
    "ゴムの本数 {n} 本は必要な本数 {needed} の {times} 倍を超える。"
    "入力の桁または単位を誤っていれば、照査を満足しないおそれがある。",
    "The {n} elements are over {times} times the {needed} required. "
    "If an input has slipped a digit or a unit, the check may really fail.",
)

# Compression tests

NO_SUCH_CURVE = Text("曲線「{key}」はありません。{hint}", "There is no curve “{key}”. {hint}")
AREA_ON_LOADING = Text(
    "加圧時の曲線の下の面積を台形公式で求める。", "It is the area under the loading curve, by the trapezoidal rule."
)
AREA_ON_UNLOADING = Text(
    "減圧時の曲線の下の面積を台形公式で求める。", "It is the area under the unloading curve, by the trapezoidal rule."
)
SUMMED = Text("同じ荷重での単独の圧縮量を足し合わせる。", "The single elements' compressions are added at equal load.")
AREA_OF_THE_SUM = Text(
    "上下に重ねた要素の圧縮量は、同じ荷重での単独の圧縮量の和となる（最大荷重で {summed} mm、"
    "実測は {measured} mm）。この和の曲線の下の面積を台形公式で求める。",
    "Stacked elements add their own compressions at equal load ({summed} mm at the greatest load, "
    "against {measured} mm measured). It is the area under the summed curve, by the trapezoidal rule.",
)
MORE_RETURNS = Text(
    "減圧時のエネルギーが加圧時を上回る。列の指定を確認すること。",
    "More energy returns than was absorbed. Check which column is which.",
)
UNEQUAL_FENDERS = Text(
    "ゴム {n} 本は防舷材 {m} 組に等分できない。本数の多い防舷材の反力は、等分した値より大きくなる。",
    "The {n} elements do not divide equally among {m} fenders. One that has more takes more than the equal share.",
)
