"""The sentences that say why an expression cannot be read, and what to write instead."""

from calcreport.common.text import Text, with_keys

CANNOT_READ = Text("式「{text}」を読めません。", "Cannot read the expression “{text}”.")
TOO_LARGE = Text(
    "式が大きすぎます（上限は {length} 文字、演算の深さ {depth}）。いくつかの式に分けてください。",
    "The expression is too large (at most {length} characters, {depth} operations deep). Split it.",
)
THOUSANDS = Text(
    "式「{text}」の数値に桁区切りは使えません。引数の区切りならカンマの後に空白を入れてください。",
    "A number in “{text}” cannot have a thousands separator. Between arguments, put a space after the comma.",
)
DECIMAL_COMMA = Text(
    "「{whole},{rest}」は、小数 {whole}.{rest} とも、二つの引数 {whole} と {rest} とも読めます。"
    "小数点はピリオドで書き、引数の区切りならカンマの後に空白を入れてください。",
    "“{whole},{rest}” could be the decimal {whole}.{rest}, or the two arguments {whole} and {rest}. "
    "Use a point for decimals. Between arguments, put a space after the comma.",
)
HYPHEN_OR_MINUS = Text(
    "「{whole}-{fraction} in」は、帯分数とも引き算とも読めます。"
    "{whole} {fraction} in と書くか、- の前後に空白を入れてください。",
    "“{whole}-{fraction} in” could be a mixed number or a subtraction. "
    "Write {whole} {fraction} in, or put spaces around the minus sign.",
)
OUT_OF_RANGE = Text("数値 {number} が大きすぎます。", "The number {number} is too large.")
NO_MEANING = Text("「{character}」は式の中で使えません。", "“{character}” has no meaning in a formula.")
_AFTER_A_NUMBER = Text(
    "単位の記号は 10%、30° のように数値の直後に書きます。記号の値は単位を持っているため、単位は付けません。",
    "A unit's sign follows a number, as in 10% or 30°. A symbol has its unit already.",
)
INSTEAD = dict.fromkeys("%‰°", _AFTER_A_NUMBER) | {
    "|": Text("絶対値は abs(x)、「または」は or と書きます。", "Write abs(x) for a size, and or between conditions."),
    "&": Text("「かつ」は and と書きます。", "Write and between conditions."),
    ";": Text("引数はカンマで区切ります。", "Separate arguments with commas."),
    "、": Text("引数は半角のカンマで区切ります。", "Separate arguments with commas."),
    "±": Text("+ と - の場合を別々の式にしてください。", "Write a step for each sign."),
    "_": Text("記号は文字で始めます。", "A symbol starts with a letter."),
    ".": Text("記号の添字は T_a のように _ で付けます。", "A subscript follows _, as in T_a."),
}
EMPTY = Text("式が空です。", "It is empty.")
NOTHING_AFTER = Text("「{sign}」の後に数値か記号が必要です。", "A number or a symbol must follow “{sign}”.")
NOTHING_BEFORE = Text("「{sign}」の前に数値か記号が必要です。", "A number or a symbol must come before “{sign}”.")
NO_SIGN = Text(
    "「{left}」と「{right}」の間に演算子がありません。掛け算の * は省略できません。",
    "There is no operator between “{left}” and “{right}”. A product needs *.",
)
NOT_A_UNIT = Text(
    "「{left}」の後の「{right}」は単位として読めません。掛け算なら {left} * {right} と書いてください。",
    "“{right}” after “{left}” is not a unit that is known here. For a product, write {left} * {right}.",
)
UNIT_IN_BRACKETS = Text(
    "「{left}」の後に数値が続いています。1/s のような単位は 2 [1/s] と書きます。掛け算には * が必要です。",
    "A number follows “{left}”. Write a unit such as 1/s as 2 [1/s]. A product needs *.",
)
BARE_ARGUMENT = Text(
    "{name} の引数は {name}(x) のように括弧で囲みます。べき乗は {name}(x)^2 と書きます。",
    "The argument of {name} goes in brackets: {name}(x), and {name}(x)^2 for its square.",
)
UNCLOSED = Text("「{opening}」を閉じる「{closing}」がありません。", "A “{opening}” has no “{closing}” to close it.")
UNOPENED = Text("「{closing}」に対応する開き括弧がありません。", "A “{closing}” closes nothing.")
STRAY_COMMA = Text(
    "カンマは関数の引数の区切りにだけ使えます。小数点はピリオドで書きます。",
    "A comma only separates a function's arguments. Use a point for decimals.",
)
CONDITION_AS_NUMBER = Text(
    "比較「{test}」は数値として使えません。場合分けは if(条件, 成り立つ場合, 成り立たない場合) と書きます。"
    "一つの式に = は一つです。",
    "The comparison “{test}” is not a number. To choose between values, write if(condition, a, b). A step has one =.",
)
NUMBER_AS_CONDITION = Text(
    "「{part}」は条件ではありません。a <= b のように比較してください。",
    "“{part}” is not a condition. Compare two sides, as in a <= b.",
)
ARGUMENTS = Text(
    "{name} の引数は {wanted} 個ですが、{found} 個あります。", "{name} takes {wanted} argument(s), but has {found}."
)
IF_ARGUMENTS = Text(
    "if は if(条件, 成り立つ場合, 成り立たない場合) と書きます。引数が {found} 個あります。",
    "Write if(condition, value where it holds, value otherwise). This one has {found} argument(s).",
)
NO_FUNCTION = Text(
    "関数または表「{name}」はありません（積には * が必要です）。{hint}使える関数: {known}",
    "There is no function or table “{name}” (a product needs *). {hint} The functions are {known}.",
)
ONE_ARGUMENT = Text("表の引数は一つだけです。", "A table takes just one argument.")
_ANGLES = with_keys(
    "角度は単位を持っているため、換算は不要です。cos(theta) と書き、結果の単位は `unit` で指定します。",
    "An angle carries its unit, so it needs no converting. Write cos(theta), and give a result's unit as `unit`.",
)
_CONNECTIVES = Text("条件は a < b and c < d のように続けます。", "Join conditions as in a < b and c < d.")
_TABLES = with_keys(
    "表は `tables` に定義し、K(x) のように引きます。", "Define a table under `tables`, and read it as K(x)."
)
OTHER_WAYS = {
    "radians": _ANGLES,
    "degrees": _ANGLES,
    "log": Text("自然対数は ln、常用対数は log10 です。", "Write ln for the natural logarithm, or log10."),
    "and": _CONNECTIVES,
    "or": _CONNECTIVES,
    "vlookup": _TABLES,
    "lookup": _TABLES,
    "power": Text("べき乗は x^2 と書きます。", "Write a power as x^2."),
    "roundup": Text("切上げは ceil です。", "Use ceil."),
    "rounddown": Text("切捨ては floor です。", "Use floor."),
    "atan2": Text(
        "Excel の ATAN2(x, y) は、引数の順を逆にして atan2(y, x) と書きます。",
        "Excel's ATAN2(x, y) is atan2(y, x) here, with its arguments the other way round.",
    ),
}
NOT_A_CHECK = Text(
    "「{text}」は照査式ではありません。<=、>=、<、> のいずれか一つで比較してください。"
    "条件が複数あれば、照査を分けます。",
    "“{text}” is not a condition. Compare two sides with exactly one of <=, >=, < and >. "
    "Make a check of each condition.",
)
NOT_A_STEP = Text("「{text}」は「記号 = 式」の形で書いてください。", "Write “{text}” as symbol = expression.")
NOT_AN_EQUATION = Text("「{text}」は「左辺 = 右辺」の形で書いてください。", "Write “{text}” as left side = right side.")
BAD_NAME = Text(
    "「{name}」は記号に使えません。文字で始め、文字・数字・_・' の 40 文字以内とします（pi は円周率）。",
    "“{name}” cannot be a symbol. Start with a letter and use up to 40 letters, digits, _ and ' (pi is taken).",
)
USE_SOLVE = with_keys(
    "方程式を解く場合は、`formula` の代わりに `solve`、`for`、`between` を指定します。",
    "To solve an equation, give `solve`, `for` and `between` in place of `formula`.",
)
