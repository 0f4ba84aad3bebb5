"""The keys of the engineer's own calculation in a project file, and in a file of shared steps."""

from functools import cached_property
from typing import TYPE_CHECKING, Annotated

from pydantic import create_model

from calcreport.calcs.custom.text import refusals, sentences
from calcreport.calcs.kind import NOTES, Calculation
from calcreport.common.errors import refusal
from calcreport.common.origins import Chosen, Link
from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text, with_keys
from calcreport.inputs.data.own_table import TwoColumnFile, TwoColumns
from calcreport.inputs.keys.fields import (
    Characters,
    Mathematics,
    NameField,
    OrName,
    OrTable,
    OwnWords,
    Parsed,
    Quantity,
    Several,
    Titled,
    id_error,
)
from calcreport.inputs.keys.file_fields import Included
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import Alternative, OneOf
from calcreport.inputs.keys.section import Section
from calcreport.inputs.project_file.toml import Typed
from calcreport.maths.expression import Comparison, Node, names
from calcreport.maths.numbers import SIGNIFICANT_FIGURES
from calcreport.maths.parsing import (
    MAX_LENGTH,
    checked_name,
    parse_bound,
    parse_comparison,
    parse_equality,
    parse_equation,
)
from calcreport.maths.variable import Given


def _require_id(name: str) -> None:
    if error := id_error(name):
        raise error


def _require_format(typed: str) -> None:
    if typed != "1":
        raise refusal(Text("このファイルの形式は format = 1 です。", "This file's format is 1."))


_INPUT = Quantity(
    "x",
    Text("入力値", "Input"),
    None,
    help=Text(
        "数値と単位、他の計算の結果、またはそのリスト。t と kg は質量です。力は kN や tf で書きます。",
        "A number with its unit, a result of another calculation, or a list of such. "
        "t and kg are masses: write a force in kN or tf.",
    ),
)
_TITLE = OwnWords(Text("名称", "Title"), help=Text("計算書に表示する名称。", "What the report calls it."))
_MEMBER_TITLE = OwnWords(
    Text("各値の名称", "Titles of the values"),
    help=Text("リストの場合に、値と同じ順に同じ個数。", "For a list: one for each value, in the same order."),
)
_SOURCE = OwnWords(
    Text("出典", "Source"),
    help=Text(
        "式の右に表示する文献名と節・式の番号。", "The document and its clause or equation, printed at the margin."
    ),
)


class TitledInput(Section):
    """An input written as a table, so that it can have a title, or a title for each member of a list."""

    value: Annotated[tuple[Given, ...], Several(_INPUT)]
    title: Annotated[Text, _TITLE] = BLANK
    titles: Annotated[tuple[Text, ...], Several(_MEMBER_TITLE)] = ()


Stated = tuple[Given, ...] | TitledInput
_STATED = OrTable(Several(_INPUT), TitledInput)


_FORMULA = Mathematics(
    Text("式（記号 = 式）", "Formula, as symbol = expression"),
    parse_equation,
    help=Text(
        "例: T = F / (n * cos(theta))。掛け算の記号は省略できません。場合分けは if(h <= 5 m, a, b)、"
        "表は K(theta)、リストの合計は sum(W) と書きます。",
        "Such as T = F / (n * cos(theta)). A product always needs its sign. Write if(h <= 5 m, a, b) for cases, "
        "K(theta) to read a table, and sum(W) to add up a list.",
    ),
)
_UNIT = Characters(
    Text("単位", "Unit"),
    help=Text(
        "結果の単位。省略すると、式の中の同種の量の単位か、kN・m・t・s の組合せになります。",
        "Of the result. Without it, that of a like operand is taken, or else one made of kN, m, t and s.",
    ),
)
_NOTE = OwnWords(
    Text("式の前に置く説明", "A sentence before the formula"),
    help=Text("この式を用いる理由や前提。", "Why this formula is used, or what it assumes."),
)
_TAKEN_IN = Text("経験式に代入する単位", "Unit in which an empirical formula takes it")
_TAKEN_IN_HELP = with_keys(
    "次元の合わない経験式で、記号ごとに、どの単位の数値を代入するかを指定します。`unit` も必要です。",
    "For a formula whose dimensions do not agree: by symbol, the unit of the bare number put in. It needs `unit` too.",
)


_SOLVE = Mathematics(
    Text("方程式（左辺 = 右辺）", "Equation, as left side = right side"),
    lambda text: parse_equality(text, MAX_LENGTH),
    help=Text(
        "例: L = g * T^2 / (2 * pi) * tanh(2 * pi * h / L)。", "Such as L = g * T^2 / (2 * pi) * tanh(2 * pi * h / L)."
    ),
)
_FOR = Parsed(Text("未知数", "Unknown"), checked_name, help=Text("求める記号。", "The symbol to be found."))
_RANGE = Parsed(
    Text("解の範囲", "Range of the root"),
    parse_bound,
    help=Text(
        "下限と上限。数値と単位、または式で書きます。この範囲に解がちょうど一つ必要です。",
        "Its lower and upper end, each a number with its unit or an expression. It must hold exactly one root.",
    ),
)
_DIGITS = Quantity(
    "n",
    Text("有効数字", "Significant figures"),
    at_least=1,
    at_most=12,
    whole=True,
    help=Text(
        "結果を表示する桁数（通常は 4）。値そのものを丸めるには round を使います。",
        "To which the result is printed, as a rule 4. To round the value itself, use round.",
    ),
)


class _Equation(Section):
    formula: Annotated[Typed | None, _FORMULA] = None
    solve: Annotated[Typed | None, _SOLVE] = None


if TYPE_CHECKING:
    _WithUnknown = _Equation
else:  # a class cannot declare a field named by a keyword
    _WithUnknown = create_model("_WithUnknown", __base__=_Equation, **{"for": (Annotated[Typed | None, _FOR], None)})


class OwnStep(_WithUnknown):
    """One step: a formula, or an equation to be solved for one symbol within a range."""

    between: Annotated[tuple[Typed, ...], Several(_RANGE)] = ()
    unit: Annotated[Typed | None, _UNIT] = None
    title: Annotated[Text, _TITLE] = BLANK
    source: Annotated[Text, _SOURCE] = BLANK
    note: Annotated[Text, _NOTE] = BLANK
    digits: Annotated[Given | None, _DIGITS] = None
    taken_in: Annotated[
        dict[str, Annotated[Typed, Characters(_TAKEN_IN, help=_TAKEN_IN_HELP)]],
        Titled(Text("経験式の単位", "Units of an empirical formula"), help=_TAKEN_IN_HELP),
    ] = {}

    key_rules = (
        OneOf(
            Alternative(Text("式で計算する", "A formula"), "formula"),
            Alternative(Text("方程式を解く", "An equation to solve"), "solve", "for", "between"),
        ),
    )

    @property
    def text(self) -> Typed:
        """The formula or the equation, as it was typed."""
        text = self.formula or self.solve
        assert text
        return text

    @property
    def printed_title(self) -> Text:
        """The engineer's title for the result, or a general one if none is given."""
        return self.title or sentences.VALUE

    @property
    def cited_source(self) -> Source:
        """The source that the engineer cites, or else the words for a designer's own formula."""
        return Source(self.source or sentences.OWN_SOURCE)

    @property
    def figures(self) -> int:
        """The number of significant figures to print. A link in place of a typed number is refused."""
        if self.digits and isinstance(self.digits.origin, Link):
            raise refusal(refusals.DIGITS_ARE_TYPED, self.digits.origin.place)
        return int(self.digits.magnitude) if self.digits else SIGNIFICANT_FIGURES

    @cached_property
    def symbol(self) -> str:
        """The symbol that this step calculates."""
        return parse_equation(self.formula)[0] if self.formula else checked_name(getattr(self, "for"))

    @cached_property
    def trees(self) -> tuple[Node, ...]:
        """The parsed right side of a formula, or the two sides of an equation and then the ends of its range."""
        if self.formula:
            return (parse_equation(self.formula)[1],)
        equation = parse_equality(self.text)
        return equation.left, equation.right, *map(parse_bound, self.between)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The symbols that must have values before this step can be calculated."""
        sides = [name for tree in self.trees[:2] for name in names(tree) if self.formula or name != self.symbol]
        return tuple(dict.fromkeys((*sides, *(name for tree in self.trees[2:] for name in names(tree)))))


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
    """One check: an inequality that must hold."""

    id: Annotated[Typed, _ID]
    condition: Annotated[Typed, _CONDITION]
    title: Annotated[Text, _TITLE] = BLANK
    source: Annotated[Text, _SOURCE] = BLANK

    @cached_property
    def comparison(self) -> Comparison:
        """The parsed condition."""
        return parse_comparison(self.condition)

    @property
    def trees(self) -> tuple[Node, Node]:
        """The parsed left and right sides of the condition."""
        return self.comparison.left, self.comparison.right

    @property
    def lesser_side(self) -> Node:
        """The parsed side that must be the smaller one."""
        return self.comparison.left if "<" in self.comparison.relation else self.comparison.right

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The symbols in the condition. One that is on both sides comes twice."""
        return names(self.comparison.left) + names(self.comparison.right)


_X = Quantity(
    "x",
    Text("変数", "Argument"),
    None,
    help=Text("小さい順に、単位を付けて並べます。", "In rising order, each with its unit."),
)
_Y = Quantity("y", Text("値", "Value"), None, help=Text("変数と同じ順に、同じ個数。", "One for each argument."))
_TABLE_FILE = TwoColumnFile(
    Text("表のファイル", "Table's file"),
    help=Text(
        "変数と値の 2 列の CSV または Excel。単位は見出しに書きます。",
        "A CSV or Excel file of two columns, the argument and then the value, with units in their headings.",
    ),
)
_METHOD = Options(
    "method",
    Text("表の読み方", "How the table is read"),
    {
        "linear": Text("直線補間", "Interpolated"),
        "step": Text("変数の値以下で最大の行", "The row at or below"),
        "step-up": Text("変数の値以上で最小の行", "The row at or above"),
    },
    {"stepped": "step", "step-down": "step", "階段": "step", "線形補間": "linear"},
    help=Text(
        "「以上」の区分は step、「以下」の区分は step-up です。いずれも表の範囲外には使えません。",
        "Classes “from” each row are step, and “up to” each row step-up. None is read past the table's ends.",
    ),
)


class OwnTable(Section):
    """A table of y against x that formulas can read, typed in the project file or read from a data file."""

    x: Annotated[tuple[Given, ...], Several(_X)] = ()
    y: Annotated[tuple[Given, ...], Several(_Y)] = ()
    file: Annotated[TwoColumns | None, _TABLE_FILE] = None
    method: Annotated[Chosen, _METHOD] = _METHOD.default("linear")
    title: Annotated[Text, _TITLE] = BLANK
    x_title: Annotated[Text, OwnWords(Text("変数の名称", "Title of the argument"), help=_TITLE.help)] = BLANK
    source: Annotated[Text, _SOURCE] = BLANK

    key_rules = (
        OneOf(Alternative(Text("値を入力", "Typed"), "x", "y"), Alternative(Text("ファイル", "From a file"), "file")),
    )


_RESULT = Parsed(Text("縦軸の記号", "Result"), checked_name, help=Text("計算式で求める記号。", "The symbol of a step."))
_AGAINST = Parsed(
    Text("横軸の記号", "Against"),
    checked_name,
    help=Text("変化させる入力値の記号。", "The symbol of the input to vary."),
)
_PLOTTED = Quantity(
    "x", Text("横軸の範囲", "Range"), None, help=Text("下限と上限。", "Its lower and upper end, each with its unit.")
)


class OwnPlot(Section):
    """A request for a plot of one step's result against one input, over a range."""

    result: Annotated[Typed, _RESULT]
    against: Annotated[Typed, _AGAINST]
    between: Annotated[tuple[Given, ...], Several(_PLOTTED)]
    title: Annotated[Text, _TITLE] = BLANK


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


_TABLES = Titled(
    Text("表", "Tables"),
    help=Text("表 K は、式の中で K(theta) のように引きます。", "A formula reads the table K as K(theta)."),
)
_PLOTS = Titled(
    Text("グラフ", "Plots"),
    help=Text("一つの入力値を変えたときの結果を図にします。", "A result drawn against one of the inputs."),
)
_CASES = Titled(
    Text("荷重ケース", "Load cases"),
    help=Text(
        "ケースごとに、共通の入力値と異なる値を記号で与えます。すべてのケースを同じ式で計算・照査します。",
        "Each gives, by symbol, the inputs that are its own. All are worked and checked by the same steps.",
    ),
)
_NEEDED_UNIT = Characters(
    Text("単位", "Unit"),
    help=Text("プロジェクトが与える値は、これと同じ種類の量とします。", "A project's value must be of this kind."),
)
_BASIS = OwnWords(Text("根拠", "Basis"), help=Text("値の根拠。", "Where the value comes from."))
_VERSION = Parsed(Text("ファイルの形式", "Format"), _require_format, help=Text("1 です。", "It is 1."))


class SharedInput(Section):
    """An input that a file of shared steps declares. If it has no `value`, each project must give one."""

    value: Annotated[tuple[Given, ...], Several(_INPUT)] = ()
    title: Annotated[Text, _TITLE] = BLANK
    unit: Annotated[Typed | None, _NEEDED_UNIT] = None
    basis: Annotated[Text, _BASIS] = BLANK


_SHARED = OrTable(Several(_INPUT), SharedInput)


class OwnWorking(Section):
    """The tables, steps, checks and plots, which a calculation and a file of shared steps can both have."""

    tables: Annotated[dict[str, OwnTable], _TABLES] = {}
    steps: Annotated[list[OwnStep], _STEPS] = []
    checks: Annotated[list[OwnCheck], _CHECKS] = []
    plots: Annotated[list[OwnPlot], _PLOTS] = []


class SharedSteps(OwnWorking):
    """A file of steps that an office has checked once, and uses in many projects."""

    format: Annotated[Typed | None, _VERSION] = None
    name: NameField = BLANK
    notes: Annotated[tuple[Text, ...], Several(NOTES)] = ()
    inputs: Annotated[dict[str, Annotated[tuple[Given, ...] | SharedInput, _SHARED]], _INPUTS] = {}


_USE = Included(
    Text("共通の計算式ファイル", "File of shared steps"),
    SharedSteps,
    help=Text(
        "照査済みの式をまとめた TOML ファイル。その式と照査を、ここの入力値で計算します。計算書に添付されます。",
        "A TOML file of checked steps, which are worked with the inputs given here. The report carries it.",
    ),
)


class _Inputs(Calculation):
    use: Annotated[SharedSteps | None, _USE] = None
    inputs: Annotated[dict[str, Annotated[Stated, _STATED]], _INPUTS] = {}
    cases: Annotated[dict[str, dict[str, Annotated[Stated | Text, OrName(_STATED)]]], _CASES] = {}


class Custom(OwnWorking, _Inputs):
    """The engineer's own calculation. The order of its base classes puts the inputs first in a form."""
