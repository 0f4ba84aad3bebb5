"""The keys of a ship that ask for the chance of exceeding the fender's energy."""

from typing import Annotated, Any

from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.inputs.keys.fields import CalculationId, Quantity, Titled
from calcreport.inputs.keys.section import ReadingContext, Section
from calcreport.inputs.project_file.toml import Typed
from calcreport.maths.spelling import fold
from calcreport.maths.variable import Given

RISK = Titled(
    Text("吸収エネルギーを超える危険性", "Risk of exceeding the fender's energy"),
    help=Text(
        "接岸速度の分布から、接岸エネルギーが吸収エネルギーを超える確率を求める。",
        "From the distribution of the velocity, the chance that the berthing energy exceeds the energy absorbed.",
    ),
)
_NEEDS_PER_CENT = Text(
    "「{typed}」が割合か百分率か分かりません。0.5 % のように % を付けてください。",
    "“{typed}” could be a share or a percentage. Write it with its sign, as in 0.5 %.",
)


class _Chance(Quantity):
    """A probability that must be typed with its per cent sign."""

    def read(self, item: Any, context: ReadingContext) -> Given:
        """Read the probability, and refuse a bare number: 0.1 meant as 0.1 % would allow a hundred times the risk."""
        if isinstance(item, Typed) and fold(item)[-1:].isdigit():
            raise refusal(_NEEDS_PER_CENT, typed=item[:40])
        return super().read(item, context)


_BERTHINGS = Quantity(
    "N_b",
    Text("年間の接岸回数", "Berthings in a year"),
    above=0,
    usual=(0.1, 20_000),
    help=Text(
        "この船型が接岸する回数。年間の超過確率に用いる。", "Of ships of this class. It gives the chance in a year."
    ),
)
_LIMIT = _Chance(
    "p_lim",
    Text("超過確率の限界値（接岸 1 回当たり）", "Limit on the chance in one berthing"),
    "%",
    above=0,
    below=100,
    usual=(0.00001, 5),
    help=Text(
        "基準は値を定めていないため、施設の管理者と協議して定める。省略すると照査しない。",
        "The standard sets no figure, so agree one with the owner. Without it the chance is not checked.",
    ),
)
_STUDY = CalculationId(
    Text("接岸速度の解析", "Velocity study"),
    "velocity",
    help=Text(
        "分布をとる解析。省略すると、接岸速度に用いた解析、または国総研資料 第864号の付表B-1 による。",
        "The one that gives the distribution. Without it, the velocity's own study is used, or NILIM 864's table B-1.",
    ),
)


class Risk(Section):
    """A request for the chance that a ship's energy exceeds the fender's, with an optional limit on it."""

    berthings_per_year: Annotated[Given | None, _BERTHINGS] = None
    limit: Annotated[Given | None, _LIMIT] = None
    study: Annotated[Typed | None, _STUDY] = None
