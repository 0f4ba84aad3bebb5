"""The sentences of the engineer's own chapter."""

from calcreport.common.text import Text, with_keys

OWN_SOURCE = Text("設計者の設定", "Designer's formula")
VALUE = Text("値", "Value")
CONCLUSION = Text("{title}は {value} である。", "{title}: {value}.")
CONCLUSION_OF_CASE = Text("{case}：{title}は {value} である。", "{case}. {title}: {value}.")

SHARED = Text(
    "計算式と照査式には、添付の「{name}」のものを用いる。",
    "The steps and checks include those of “{name}”, which is attached.",
)
SHARED_UNNAMED = Text(
    "計算式と照査式には、添付の共通の計算式ファイルのものを用いる。",
    "The steps and checks include those of the attached file of shared steps.",
)
IN_SHARED_FILE = Text("共通の計算式ファイルの値", "Value in the file of shared steps")

READ_AS = {
    "linear": Text("中間の値は直線補間する。", "It is interpolated linearly between its rows."),
    "step": Text(
        "各行の値は、{x} がその行以上、次の行未満の範囲に用いる。",
        "Each row holds from its own {x} up to the next row's.",
    ),
    "step-up": Text(
        "各行の値は、{x} が前の行を超え、その行以下の範囲に用いる。",
        "Each row holds above the {x} of the row before, up to and including its own.",
    ),
}
TABLE_SOURCE = Text("（出典：{source}）", "(Source: {source}.)")
TABULATED = Text("{name} の値", "Value of {name}")
READ_AT = Text("{table} の表を引く値", "Argument of {table}")
EACH_MEMBER = Text("他の要素も同じ式による。", "The other members follow by the same formula.")

ROOT = Text(
    "次の方程式を数値的に解く。{low}～{high} の範囲を {count} 区間以上に分けて調べ、解は一つである。",
    "It is the root of this equation, found numerically. A search from {low} to {high}, in over {count} "
    "intervals, finds no other.",
)
LOWER_END, UPPER_END = (
    Text("解の範囲の下限", "Lower end of the range"),
    Text("解の範囲の上限", "Upper end of the range"),
)
LEFT_SIDE, RIGHT_SIDE = (
    Text("解を代入した左辺", "The left side at the root"),
    Text("解を代入した右辺", "The right side at the root"),
)
TERM_MOVED = Text(
    "一方の辺が 0 であるため、最後の項を移項して比べる。", "One side is zero, so the last term is moved over to it."
)
BOTH_SIDES = Text(
    "この解において、左辺は {left}、右辺は {right} となる。",
    "At this root the left side is {left}, and the right side {right}.",
)
ROOT_OUTSIDE = Text(
    "なお、この方程式には指定した範囲の外に正の解 {other} もあるが、これは採らない。",
    "The equation also has the positive root {other} outside the range, which is not taken.",
)

GOVERNS = Text(
    "照査が最も厳しいケース「{case}」の計算過程を示す。他のケースも同じ式による。",
    "The case “{case}” governs, and is worked in full. The others follow by the same steps.",
)
FIRST_CASE = Text(
    "ケース「{case}」の計算過程を示す。他のケースも同じ式による。",
    "The case “{case}” is worked in full. The others follow by the same steps.",
)
ALSO_GOVERNS = Text(
    "次の照査はケース「{case}」が最も厳しい。前節と異なる計算を示す。",
    "The case “{case}” governs the checks below. The steps that differ from those above are shown.",
)
CASE_RESULTS = Text("ケースごとの計算結果", "Results of each case")
CASE_RESULTS_REMARK = Text("照査の欄は比と判定である。", "A check has its ratio and verdict.")

PLOT = Text("{result}と{against}の関係", "{result} against {against}")
PLOT_REMARK = Text("他の入力値は変えていない。", "The other inputs are held.")
PLOT_GAPS = Text(
    "線のない範囲では、表の範囲外などの理由で計算できない。",
    "Where there is no line the steps give no result, as past the end of a table.",
)
DESIGN_VALUE = Text("設計値", "Design value")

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
