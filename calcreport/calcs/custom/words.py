"""The sentences and refusals of the engineer's own calculation."""

from calcreport.common.text import Text

OWN_SOURCE = Text("設計者の設定", "Designer's formula")
CONCLUSION = Text("{title}は {value} である。", "{title}: {value}.")

EMPTY = Text("inputs も steps もありません。", "There are no inputs and no steps.")
DEFINED_TWICE = Text("記号「{symbol}」が二度定義されています。", "The symbol “{symbol}” is defined twice.")
UNKNOWN_SYMBOL = Text(
    "記号「{name}」は inputs にも steps にもありません。{hint}", "“{name}” is neither an input nor a step. {hint}"
)
NOT_IN_FORMULA = Text("「{name}」はこの式にありません。", "“{name}” is not in this formula.")
EMPIRICAL_NEEDS_UNIT = Text(
    "経験式には結果の単位（unit）が必要です。", "An empirical formula needs the unit of its result."
)
COMPARES_NOTHING = Text("照査式に記号がありません。", "The condition compares no symbol.")
