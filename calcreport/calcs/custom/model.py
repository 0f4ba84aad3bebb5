"""What the project file says about the engineer's own calculation."""

from functools import cached_property
from typing import Annotated

from calcreport.calcs.kind import Calculation
from calcreport.common.text import BLANK, Text
from calcreport.inputs.fields import Characters, Mathematics, OrTable, Parsed, Quantity, Titled, Words, bad_id
from calcreport.inputs.section import Section
from calcreport.inputs.toml import Typed
from calcreport.maths.expression import Comparison, Node, names
from calcreport.maths.parsing import parse_comparison, parse_equation
from calcreport.maths.variable import Given


def _require_id(name: str) -> None:
    if error := bad_id(name):
        raise error


_INPUT = Quantity(
    "x",
    Text("入力値", "Input"),
    None,
    help=Text(
        "数値と単位、または他の計算の結果。t と kg は質量です。力は kN や tf で書きます。",
        "A number with its unit, or a result of another calculation. t and kg are masses: write a force in kN or tf.",
    ),
)
_TITLE = Words(Text("名称", "Title"), help=Text("計算書に表示する名称。", "What the report calls it."))
_SOURCE = Words(
    Text("出典", "Source"),
    help=Text(
        "式の右に表示する文献名と節・式の番号。", "The document and its clause or equation, printed at the margin."
    ),
)


class TitledInput(Section):
    value: Annotated[Given, _INPUT]
    title: Annotated[Text, _TITLE] = BLANK


_FORMULA = Mathematics(
    Text("式（記号 = 式）", "Formula, as symbol = expression"),
    parse_equation,
    help=Text(
        "例: T = F / (n * cos(theta))。掛け算の記号は省略できません。",
        "Such as T = F / (n * cos(theta)). A product always needs its sign.",
    ),
)
_UNIT = Characters(
    Text("単位", "Unit"),
    help=Text(
        "結果の単位。省略すると、式の中の同種の量の単位か、kN・m・t・s の組合せになります。",
        "Of the result. Without it, that of a like operand is taken, or else one made of kN, m, t and s.",
    ),
)
_NOTE = Words(
    Text("式の前に置く説明", "A sentence before the formula"),
    help=Text("この式を用いる理由や前提。", "Why this formula is used, or what it assumes."),
)
_TAKEN_IN = Text("経験式に代入する単位", "Unit in which an empirical formula takes it")
_TAKEN_IN_HELP = Text(
    "次元の合わない経験式で、記号ごとに、どの単位の数値を代入するかを指定します。unit も必要です。",
    "For a formula whose dimensions do not agree: by symbol, the unit of the bare number put in. It needs unit too.",
)


class OwnStep(Section):
    formula: Annotated[Typed, _FORMULA]
    unit: Annotated[Typed | None, _UNIT] = None
    title: Annotated[Text, _TITLE] = BLANK
    source: Annotated[Text, _SOURCE] = BLANK
    note: Annotated[Text, _NOTE] = BLANK
    taken_in: Annotated[
        dict[str, Annotated[Typed, Characters(_TAKEN_IN, help=_TAKEN_IN_HELP)]],
        Titled(Text("経験式の単位", "Units of an empirical formula"), help=_TAKEN_IN_HELP),
    ] = {}

    @cached_property
    def symbol(self) -> str:
        return parse_equation(self.formula)[0]

    @cached_property
    def tree(self) -> Node:
        return parse_equation(self.formula)[1]

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names(self.tree)


_ID = Parsed(
    Text("照査の ID", "Id of the check"),
    _require_id,
    help=Text(
        "結果の ID の末尾になる短い名前。文字・数字・_・- が使えます。",
        "A short name of letters, digits, _ and -, which ends the result's id.",
    ),
)
_CONDITION = Mathematics(
    Text("照査式", "Condition"),
    parse_comparison,
    help=Text(
        "満たすべき不等式。例: T <= T_a。小さくあるべき側を他方で割った値が照査比になります。",
        "What must hold, such as T <= T_a. The ratio is the side that should be less over the other.",
    ),
)


class OwnCheck(Section):
    id: Annotated[Typed, _ID]
    condition: Annotated[Typed, _CONDITION]
    title: Annotated[Text, _TITLE] = BLANK
    source: Annotated[Text, _SOURCE] = BLANK

    @cached_property
    def comparison(self) -> Comparison:
        return parse_comparison(self.condition)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names(self.comparison.left) + names(self.comparison.right)


_INPUTS = Titled(
    Text("入力値", "Inputs"),
    help=Text(
        "式で用いる記号とその値。定義済みの定数は pi だけです。", "Symbols and their values. Only pi is predefined."
    ),
)
_STEPS = Titled(
    Text("計算式", "Steps"),
    help=Text(
        "順序は自由です。必要な値から順に計算します。", "In any order. Each is calculated after those that it uses."
    ),
)
_CHECKS = Titled(
    Text("照査", "Checks"),
    help=Text(
        "判定に含める条件。なければ計算結果だけを示します。",
        "The conditions that decide the verdict. There may be none.",
    ),
)


class Custom(Calculation):
    inputs: Annotated[dict[str, Annotated[Given | TitledInput, OrTable(_INPUT, TitledInput)]], _INPUTS] = {}
    steps: Annotated[list[OwnStep], _STEPS] = []
    checks: Annotated[list[OwnCheck], _CHECKS] = []
