"""The sentences of the warnings about the engineer's own calculation."""

from calcreport.common.text import Text, with_keys

FRACTIONAL_UNIT = with_keys(
    "{symbol} の単位が分数乗の {unit} となった。経験式であれば、この数値は式の意図する値ではない。"
    "代入する単位（`taken_in`）と結果の単位（`unit`）を指定すること。",
    "{symbol} comes out in {unit}, a unit with fractional powers. If its formula is empirical, this is not the number "
    "that the formula means: name the units that it takes (`taken_in`), and that of its result (`unit`).",
)
BARE_BESIDE_SHARE = Text(
    "{part} では、単位のない {number} を {share} として比べている。{meant} の意味であれば単位を付けること。",
    "In {part}, the bare {number} is compared as {share}. If it means {meant}, give it that unit.",
)
TAKEN_AS_ABSOLUTE = Text(
    "{symbol} の式では、温度 {name} を絶対温度に直して代入している。温度差であれば、入力値を K で与えること。",
    "The formula for {symbol} takes the temperature {name} on the absolute scale. If it is a difference, give it in K.",
)
CONVERTED_BY_HAND = Text(
    "{symbol} の式の係数 {factor} は、単位の換算とみられる。値は単位を持ち、換算は自動で行われるため、"
    "換算のための係数であれば結果は誤りである。その場合は係数を除くこと（重力加速度は単位を付けて書く）。",
    "The factor {factor} in the formula for {symbol} looks like a conversion of units. Values are converted "
    "already, so if it is one, the result is wrong: leave it out, or write gravity with its unit.",
)
DIVIDED_BY_MANTISSA = Text(
    "「{part}」は、{mantissa} で割ってから 10 のべき乗を掛ける計算としている。全体で割る場合は括弧で囲むこと。",
    "“{part}” divides by {mantissa}, and then multiplies by the power of ten. To divide by both, put them in brackets.",
)
FRACTION_BEFORE_UNIT = Text(
    "「{above}/{below} {unit}」は、{above} を {below} {unit} で割る計算としている。"
    "分数に単位を付ける場合は ({above}/{below} * 1 {unit})、割る場合は {above} / ({below} {unit}) と書くこと。",
    "“{above}/{below} {unit}” is read as {above} divided by {below} {unit}. For a fraction of the unit, "
    "write ({above}/{below} * 1 {unit}). To divide, write {above} / ({below} {unit}).",
)
COMMA_IN_ROUND = Text(
    "round の中の「{whole},{rest}」は、{rest} を丸める桁数として計算している。"
    "小数であれば {whole}.{rest} と書き、桁数であればカンマの後に空白を入れること。",
    "In round, “{whole},{rest}” is read as rounding to {rest} place(s). "
    "For a decimal, write {whole}.{rest}. For the places, put a space after the comma.",
)
METRIC_TONS = Text(
    "入力値 {name} の「{typed}」は、メートルトン（1,000 kg）として計算している。"
    "米トン（2,000 lb）や英トン（2,240 lb）であれば lb か kip で、メートルトンであれば t か tf で与えること。",
    "The input {name}, “{typed}”, is read in metric tons of 1,000 kg, though other inputs are in US units. "
    "Give short tons (2,000 lb) or long tons (2,240 lb) in lb or kip, and metric tons in t or tf.",
)
DEGREES_OF_ANGLE = Text(
    "入力値 {name} は温度とみられるが、「{typed}」は角度として計算している。温度は °C、温度差は K で与えること。",
    "The input {name} looks like a temperature, but “{typed}” is read as an angle. "
    "Give a temperature in °C, and a difference in K.",
)
NEGATIVE_DEMAND = Text(
    "「{title}」は、照査する値 {demand} が負であるために満足しており、その大きさは限界値 {capacity} を超える。"
    "向きによらない照査であれば、abs(…) で絶対値をとること。",
    "“{title}” is met only because {demand} is negative: its size is over {capacity}. "
    "If the limit holds in both directions, check abs(…) of it.",
)
SMALL_NEGATIVE_DEMAND = Text(
    "「{title}」は、照査する値 {demand} が負のまま満足している。転倒や浮き上がりなどにより、"
    "式の適用範囲を外れていないか確認すること。向きによらない照査であれば、abs(…) で絶対値をとること。",
    "“{title}” is met by a negative value, {demand}. Make sure that its formula still applies: it may not after "
    "overturning or uplift, for example. If the limit holds in both directions, check abs(…) of it.",
)
NEGATIVE_DIVISOR = Text(
    "「{title}」は満足しているが、{symbol} の式の分母 {divisor} が負である。"
    "転倒や座屈などにより、式の適用範囲を外れていないか確認すること。",
    "“{title}” is met, but the formula for {symbol} divides by {divisor}, which is negative. "
    "Make sure that the formula still applies: it may not after overturning or buckling, for example.",
)
MET_BY_A_SIGN = Text(
    "「{title}」は、{value} が負であるために満足しており、正であれば満足しない。符号を確認すること。",
    "“{title}” is met only because {value} is negative: were it positive, the check would fail. Check its sign.",
)
REVERSED = Text(
    "「{title}」は、許容値とみられる {demand} が {capacity} を超えないことを照査している。"
    "逆向きであれば満足しないため、不等号の向きを確認すること。",
    "“{title}” holds {demand}, which looks like the allowable value, to no more than {capacity}. "
    "The other way round it would fail, so check the direction of the inequality.",
)
GREAT_MARGIN = Text(
    "「{title}」の限界値 {capacity} は、照査する値 {demand} の {times} 倍を超える。"
    "入力の桁または単位を誤っていれば、照査を満足しないおそれがある。",
    "In “{title}” the limit, {capacity}, is over {times} times the {demand} that is checked. "
    "If an input has slipped its digits or its unit, the check may really fail.",
)
UNUSED_INPUT = Text(
    "入力値 {name} は、どの計算式にも照査式にも用いていない。式への書き漏れがないか確認すること。",
    "The input {name} is in no formula and no check. Make sure that it has not been left out of one.",
)
UNCHECKED_LIMIT = Text(
    "許容値とみられる {name} を求めているが、どの照査にも用いていない。照査式の記号と、照査の漏れを確認すること。",
    "{name} looks like an allowable value, but no check uses it. Look for a wrong symbol, or a check left out.",
)
POSITIVE_ROOT = with_keys(
    "{symbol} の解 {root} は負であるが、この方程式には指定した範囲の外に正の解 {other} もある。"
    "解の範囲（`between`）を確認すること。",
    "The root taken for {symbol}, {root}, is negative, and the equation also has the positive root {other} outside "
    "the range. Check the range (`between`).",
)
SAME_ON_BOTH_SIDES = Text(
    "「{title}」は両辺が同じであり、結果が入力値によらない。記号を確認すること。",
    "“{title}” has the same on both sides, so no input can change its verdict. Check its symbols.",
)
REPLACED_IN_EVERY_CASE = Text(
    "入力値 {name} はすべてのケースで置き換えられており、共通の値は計算に用いていない。",
    "Every case has its own {name}, so the common value is not used.",
)
SHARE_AMONG_BARE = Text(
    "{value} は百分率であるが、他のケースでは単位のない {other} である。% を誤って付けていないか確認すること。",
    "{value} is a percentage, where another case has the bare {other}. Check that the % is meant.",
)
NOT_THE_GREATEST = Text(
    "これはケース「{case}」の値であり、ケース「{worst}」の {value} の方が大きい。ケースの選択を確認すること。",
    "It is of the case “{case}”, and “{worst}” has the greater {value}. Check that the right case is taken.",
)
