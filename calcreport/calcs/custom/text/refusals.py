"""The sentences that say why the engineer's own calculation is refused, and what to do about it."""

from calcreport.common.text import Text, with_keys

EMPTY = with_keys("`inputs` も `steps` もありません。", "There are no `inputs` and no `steps`.")
DEFINED_TWICE = Text("記号「{symbol}」が二度定義されています。", "The symbol “{symbol}” is defined twice.")
MEMBER_DEFINED = Text(
    "記号「{symbol}」は、リスト {name} の要素の記号と重なります。どちらかの名前を変えてください。",
    "“{symbol}” is also the symbol of a member of the list {name}. Rename one.",
)
PRINTS_ALIKE = Text(
    "「{one}」と「{other}」は計算書で同じ記号になり、区別できません。同じ量なら綴りをそろえ、別の量なら名前を変えてください。",
    "“{one}” and “{other}” print as one symbol, so a reader could not tell them apart. "
    "Spell one quantity in one way, or rename the other.",
)
UNKNOWN_SYMBOL = with_keys(
    "記号「{name}」は `inputs` にも `steps` にもありません。{hint}", "“{name}” is neither an input nor a step. {hint}"
)
SPACED_UNIT = Text(
    "単位であれば、9.8 m/s^2 のように数値の直後に空白を挟まず続けてください。",
    "If it is a unit, write it after its number with no space inside, as in 9.8 m/s^2.",
)
IS_A_TABLE = Text(
    "「{name}」は表です。{name}(x) のように、表を引く値を括弧内に書いてください。",
    "“{name}” is a table. Read it as {name}(x).",
)
IS_A_FUNCTION = Text(
    "「{name}」は関数の名前です。表の名前を変えてください。", "“{name}” is a function. Rename the table."
)
CIRCULAR = Text("{cause}。{remedy}", "{cause}. {remedy}")
IS_NO_TABLE = Text(
    "「{name}」は関数でも表でもありません。掛け算なら {name} * (…) と書いてください。",
    "“{name}” is no function or table. For a product, write {name} * (…).",
)
UNUSED = Text(
    "入力値「{name}」は、どの式でも使われていません。記号の誤りであれば、意図した値が計算に入りません。{hint}",
    "No step or check uses the input “{name}”. If it is misspelt, the value that you meant is not being used. {hint}",
)
NOT_GIVEN = Text(
    "共通の計算式ファイルが必要とする入力値「{name}」がありません。",
    "The file of shared steps needs the input “{name}”.",
)
NOT_IN_CASE = with_keys(
    "ケース「{case}」に「{name}」がありません。このケースに与えるか、共通の値を `inputs` に与えてください。",
    "The case “{case}” lacks “{name}”. Give it there, or give a common value under `inputs`.",
)
IN_CASE = Text("（ケース「{case}」）", "(in the case “{case}”)")
UNIT_OR_SYMBOL = Text(
    "数値の後の「{name}」が、単位とも記号とも読めます。"
    "単位なら {figure} [{unit}] と書き、記号なら前後に空白と * や / を入れて書いてください。",
    "After a number, “{name}” could be a unit or your symbol. "
    "Write {figure} [{unit}] for the unit. For the symbol, put * or / before it, with spaces.",
)
MIXED_SHARES = Text(
    "「{found}」と、同じ量の他の値とで、% の有無がそろっていません。すべてに付けてください。",
    "“{found}” and the other values of this quantity are not all in per cent. Give each its %.",
)
MIXED_TEMPERATURES = Text(
    "「{found}」と、同じ量の他の値とで、温度（°C）と温度差（K）が混在しています。どちらかにそろえてください。",
    "“{found}” and the other values of this quantity mix temperatures (°C) with differences (K). Keep to one.",
)
BARE_BESIDE_SHARE = Text(
    "{part} で、単位のない {number} を百分率と比べています。{meant} か {share} のどちらかで書いてください。",
    "{part} compares the bare {number} with a percentage. Write {meant}, or {share}.",
)
BARE_TABLE = Text(
    "{part} は百分率で表を引いていますが、表 {table} の x（最大 {last}）に単位がありません。x に % を付けてください。",
    "{part} reads a table at a percentage, but the x of {table}, up to {last}, has no unit. Give each x its %.",
)
UNLIKE_ARGUMENT = Text(
    "{part} の括弧内の値は{found}ですが、表 {table} の x は{wanted}です。表の x に同じ種類の単位を付けてください。",
    "The argument in {part} is {found}, but the x of the table {table} is {wanted}. Give them units of one kind.",
)

NOT_IN_FORMULA = Text("「{name}」はこの式にありません。", "“{name}” is not in this formula.")
EMPIRICAL_NEEDS_UNIT = with_keys(
    "経験式には結果の単位（`unit`）が必要です。", "An empirical formula needs the `unit` of its result."
)
EMPIRICAL_IS_BARE = Text(
    "経験式は単位のない数値で計算するため、{part} は使えません。定数は単位を付けずに書き、表は別の式で引いてください。",
    "An empirical formula works on bare numbers, so it cannot hold {part}. "
    "Write a constant without its unit, and read a table in a step of its own.",
)
DIFFERENCE_ON_A_SCALE = with_keys(
    "{name} = {value} は温度差とみられますが、{unit} で代入すると {taken} になります。"
    '温度差は `taken_in` を "K" としてください。'
    "温度であれば °C で与えてください。",
    '{name} = {value} looks like a difference, and taken in {unit} it would be {taken}. Take a difference in "K". '
    "Give a temperature itself in °C.",
)
DIGITS_ARE_TYPED = with_keys("`digits` には整数を直接書いてください。", "Type `digits` as a whole number.")
COMPARES_NOTHING = Text("照査式に記号がありません。", "The condition compares no symbol.")
ONE_VALUE = Text(
    "{part} はリストですが、ここには一つの値が必要です。max(…)、min(…)、sum(…)、mean(…) でまとめてください。",
    "{part} is a list, where one value is needed. Take its max(…), min(…), sum(…) or mean(…).",
)
NO_MEMBER = Text("「{name}」という要素はありません。", "There is no member “{name}”.")
LONG_LIST = Text("リストの要素は {most} 個までです。", "A list has at most {most} members.")

UNEQUAL_COLUMNS = Text(
    "表には 2～{most} 個の x と、同じ個数の y が必要です（x は {x} 個、y は {y} 個）。",
    "A table needs from 2 to {most} of x, and as many of y. It has {x} and {y}.",
)
NOT_RISING = Text(
    "表の x は小さい順に並べ、同じ値を重ねないでください（{before} の次が {found}）。",
    "A table's x must rise from row to row, but {found} follows {before}.",
)

TWO_ENDS = with_keys(
    "`between` には、下限と上限の二つを小さい順に書いてください。", "Give `between` as two values, the lower first."
)
UNKNOWN_ABSENT = Text("未知数「{name}」がこの方程式にありません。", "The unknown “{name}” is not in this equation.")
NO_ROOT = with_keys(
    "{low}～{high} の範囲に {symbol} の解がありません。範囲（`between`）を広げるか、式と入力値を確認してください。",
    "There is no root for {symbol} between {low} and {high}. Widen `between`, or check the equation and its inputs.",
)
PARTLY_UNDEFINED = Text(
    "範囲の一部または全部で式を計算できません：", "In some or all of the range it cannot be worked:"
)
UNLIKE_ENDS = with_keys(
    '`between` の両端には、{symbol} と同じ種類の単位を付けてください（例: ["1 m", "500 m"]）。',
    'Give both ends of `between` a unit of the same kind as {symbol}, as in ["1 m", "500 m"].',
)
SEVERAL_ROOTS = with_keys(
    "{low}～{high} の範囲に {symbol} の解が複数あります（{roots}）。"
    "求める解だけを含むように `between` を狭めてください。",
    "There are several roots for {symbol} between {low} and {high}: {roots}. "
    "Narrow `between` to the one that you mean.",
)

NOT_PLOTTABLE = with_keys(
    "`result` には計算式の記号を、`against` にはその計算に用いる入力値の記号を指定してください（リストは不可）。",
    "Give as `result` the symbol of a step, and as `against` that of an input which it rests on. "
    "Neither may be a list.",
)
NOTHING_TO_PLOT = Text("この範囲では結果を計算できません。", "The steps give no result in this range.")
UNEQUAL_TITLES = with_keys(
    "値が {values} 個、名称（`titles`）が {titles} 個あります。同じ個数にしてください。",
    "There are {values} value(s) and {titles} title(s). Give one title for each value.",
)
