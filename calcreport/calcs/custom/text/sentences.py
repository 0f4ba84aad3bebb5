"""The sentences of the chapter on the engineer's own calculation."""

from calcreport.common.text import Text

OWN_SOURCE = Text("設計者の設定", "Designer's formula")
VALUE = Text("値", "Value")
CHECKS = Text("照査", "Checks")
TITLE_AND_SYMBOL = Text("{title} {symbol}", "{title}, {symbol}")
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
LOWER_END = Text("解の範囲の下限", "Lower end of the range")
UPPER_END = Text("解の範囲の上限", "Upper end of the range")
LEFT_SIDE = Text("解を代入した左辺", "The left side at the root")
RIGHT_SIDE = Text("解を代入した右辺", "The right side at the root")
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
