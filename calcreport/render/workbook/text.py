"""The words of the workbook in both languages. Each column is its heading and its width in characters."""

from calcreport.common.origins import Constant, Default, Input, Link
from calcreport.common.text import Text
from calcreport.trace.values import Step

_FOR_THE_CHECKER = ((Text("確認", "Tick"), 6), (Text("コメント", "Comment"), 30))
VALUE_COLUMNS = (
    (Text.literal("ID"), 34),
    (Text("項目", "Item"), 40),
    (Text("記号", "Symbol"), 11),
    (Text("値", "Value"), 14),
    (Text("単位", "Unit"), 8),
    (Text("計算書の値", "Report's value"), 14),
    (Text("差", "Difference"), 11),
    (Text("種別", "Kind"), 21),
    (Text("式番号", "Equation"), 9),
    (Text("式・求め方", "Formula or method"), 50),
    (Text("出典", "Source"), 30),
    *_FOR_THE_CHECKER,
)
LESSER_SIDE_FIRST = Text(
    "負の値を含むため、見出しによらず、小さくあるべき側を左の列に示す",
    "a side is negative: whatever the headings, the side that must be the lesser stands first",
)
CHECK_COLUMNS = (
    (Text.literal("ID"), 38),
    (Text("照査項目", "Check"), 44),
    (Text("応答値", "Demand"), 12),
    (Text("限界値", "Capacity"), 12),
    (Text("単位", "Unit"), 8),
    (Text("比", "Ratio"), 8),
    (Text("判定", "Verdict"), 12),
    (Text("計算書の判定", "Report's verdict"), 15),
    (Text("出典", "Source"), 30),
    *_FOR_THE_CHECKER,
)
SERIES_COLUMNS = (
    *VALUE_COLUMNS[:2],
    (Text("番号", "No."), 11),
    *VALUE_COLUMNS[3:6],
    (Text("記号", "Symbol"), 11),
    VALUE_COLUMNS[7],
    (Text("出典", "Source"), 50),
)
AUXILIARY_COLUMNS = (Text("対象", "For"), 70), (Text("状態・値", "State or value"), 16), (Text("変更", "Changed"), 16)
VALUES, SERIES, AUXILIARY = Text("計算", "Values"), Text("系列", "Series"), Text("補助", "Auxiliary")
GUIDE = Text(
    "黄色のセルは入力です。書き換えると判定まで再計算されます。"
    "灰色は固定値（数値解・当てはめ・選択）で、再計算されません。"
    "追従できない値は取り消し線と「要再計算」で示します。"
    "#N/A は、表の範囲または式の適用条件を外れたことを示します。",
    "Yellow cells are inputs: edit one and the verdicts follow. Grey ones (numerical solutions, fits and choices) "
    "are fixed. What cannot follow an edit is struck out and marked. "
    "#N/A means that an edit has left a table's range, or a formula's condition.",
)
AUXILIARY_GUIDE = Text(
    "他のシートが使う途中の値です。書き換えないでください。"
    "状態は 0 が有効、1 が要再計算または条件不成立、2 が不正な値です。",
    "The other sheets use these cells: do not edit them. "
    "A state is 0 if current, 1 if it is stale or a condition fails, and 2 if invalid.",
)
REBUILD = Text(
    "プロジェクトファイルを書き換えて、計算書を作り直してください。",
    "Edit the project file, and build the report again.",
)
NOT_STORED = Text("（点数が多いため省略）", "(too long to list)")
FIXED, STALE = Text("固定値", "Fixed"), Text("要再計算", "out of date")
MARKED = Text("{kind}（{stale}）", "{kind}: {stale}")
KINDS: dict[type, Text] = {
    Input: Text("入力", "Input"),
    Default: Text("既定値", "Default"),
    Constant: Text("定数", "Constant"),
    Link: Text("参照", "Link"),
    Step: Text("計算式", "Formula"),
}
CHECKS = Text("照査", "Checks")
UNROUNDED_COLUMN = Text("丸める前の値", "Before rounding"), 14
