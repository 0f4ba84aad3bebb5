"""The sentences on inputs that are impossible together, or that look like slips."""

from calcreport.common.text import Text

# The rating

IMPOSSIBLE_ENERGY = Text(
    "吸収エネルギー {E} は、最大反力 {R} kN × 変形量 {y} m = {most} kJ を超えており、あり得ない値です。"
    "吸収エネルギー、反力、高さの値と単位を確認してください。",
    "The rated energy, {E}, is impossible: the greatest reaction over the whole stroke gives only "
    "{R} kN × {y} m = {most} kJ. Check the figures and units of the energy, the reaction and the height.",
)
STROKE_PAST_HEIGHT = Text(
    "設計変形量 {delta_r} が防舷材の高さ {H} 以上です。",
    "The rated deflection, {delta_r}, is not less than the fender's height, {H}.",
)
ENERGY_HIGH = Text(
    "吸収エネルギー {E} は、最大反力 {R} kN × 変形量 {y} m = {most} kJ に近すぎる。"
    "この反力と変形量の防舷材では、多くても {usual} kJ 程度である。値と単位を確認すること。",
    "The rated energy, {E}, is implausibly near the limit of {R} kN × {y} m = {most} kJ. "
    "A fender of this reaction and stroke absorbs about {usual} kJ at best. Check the figures and their units.",
)
ENERGY_LOW = Text(
    "吸収エネルギー {E} は、反力 {R} × 高さ {H} の {share} % にすぎない（通常は 15～60 %）。値と単位を確認すること。",
    "The rated energy, {E}, is only {share} % of the reaction times the height, {R} × {H}, "
    "where 15 % to 60 % is usual. Check the figures and their units.",
)
ROWS_IMPOSSIBLE = Text(
    "カタログの {count} 型式（{names}）は、吸収エネルギーが反力 × 変形量を超えており、あり得ない値である。"
    "選定した型式は含まれないが、正しい値では選定結果が変わることがある。",
    "In {count} of the catalogue's models ({names}) the energy exceeds reaction × deflection, which is impossible. "
    "None of them is selected, but the right figures may change the selection.",
)
ROWS_IMPLAUSIBLE = Text(
    "カタログの {count} 型式（{names}）は、吸収エネルギーが反力と高さに見合わない。"
    "選定した型式は含まれないが、正しい値では選定結果が変わることがある。",
    "In {count} of the catalogue's models ({names}) the energy is out of keeping with the reaction and the height. "
    "None of them is selected, but the right figures may change the selection.",
)

# The factors

ANGLE_LOSES = Text(
    "斜めに圧縮すると吸収エネルギーは減少し、反力は正面からの圧縮で最大となるのが通常である。",
    "An angle usually loses energy, and a square contact brings the full reaction.",
)
FASTER_IS_STIFFER = Text(
    "ゴムは圧縮が速いほど硬くなり、その影響は吸収エネルギーより反力に大きく現れる。",
    "Rubber is stiffer when compressed faster, and the reaction gains at least as much as the energy.",
)
COLDER_IS_STIFFER = Text(
    "ゴムは低温ほど硬くなる。吸収エネルギーには高温時、反力には低温時の係数を用いる。",
    "Rubber is stiffer when colder. The energy takes the factor for heat, and the reaction that for cold.",
)
AGEING_HARDENS = Text(
    "経年変化により反力は増加する。吸収エネルギーは新品の値を超えて見込めない。",
    "Ageing raises the reaction, and no more energy can be counted on than when new.",
)
NUMBER_UNSAFE = Text("{factor} は危険側の値である。", "{factor} is on the unsafe side.")
TABLE_AGAINST = Text(
    "{symbol} の表は、増減の向きが通常と異なる。値の並び順を確認すること。",
    "The table of {symbol} runs the wrong way. Check the order of its values.",
)
SMALL_TOLERANCE = Text(
    "製造誤差 {epsilon} は、通常の ±10 % に比べて小さい。メーカーの保証値であることを確認すること。",
    "The tolerance, {epsilon}, is far under the usual ±10 %. Check that the maker guarantees it.",
)
WOULD_BE = Text(
    "{symbol} を {safe} とすると、{ship} の {result} は {figure} となる。",
    "With {symbol} at {safe}, {result} for “{ship}” would be {figure}.",
)
WOULD_FAIL = Text("このとき「{title}」の照査は NG となる。", "The check “{title}” would then be NG.")
TOO_FAST = Text(
    "速度係数の表は {last} まであり、接岸時の圧縮速度として大きすぎる。単位（%/s と m/s）を確認すること。",
    "The table of velocity factors runs to {last}, far beyond any berthing. Check its unit: %/s or m/s.",
)

# The margins

WIDE_MARGIN = Text(
    "「{title}」の照査は、{demand} に対して {capacity} であり、余裕が極端に大きい。"
    "桁や単位（tf と kN など）に 10 倍の誤りがあれば、比は {ratio} となる。",
    "The check “{title}” has an unusually wide margin: {demand} against {capacity}. "
    "If a digit or a unit (such as tf for kN) is out by ten, the ratio is {ratio}.",
)
FLAT_BOW = Text(
    "船首部の曲率半径 {R_B} は、垂線間長 {L_pp} の 2 倍を超えている。"
    "半径が 1/10 であれば、船体の張出し量は約 10 倍となる。",
    "The bow's radius, {R_B}, is over twice the ship's length, {L_pp}. "
    "With a tenth of that radius the hull would bulge about ten times as far between the fenders.",
)
CROWDED = Text(
    "取付間隔 {s} は、防舷材の高さ {H} の 2 倍に満たない。"
    "間隔が広ければ、船体の離隔は小さくなる。値と単位を確認すること。",
    "The spacing, {s}, is under twice the fender's height, {H}. "
    "A wider spacing leaves the hull less clearance. Check the figure and its unit.",
)
