"""The keys that ask for a ship's berthing velocity to be calculated, in place of a stated one."""

from typing import Annotated

from calcreport.calcs.drift import AREA_RATIO, WIND
from calcreport.calcs.nilim.curves import ALL_SHIPS, COVERAGE
from calcreport.common.origins import Chosen
from calcreport.common.text import Text
from calcreport.inputs.keys.fields import CalculationId, Flag
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import Alternative, Applies, OneOf, not_given
from calcreport.inputs.keys.section import Section
from calcreport.maths.variable import Given

CURVE = Options(
    "velocity_curve",
    Text("接岸速度の関係式", "Velocity curve"),
    {"type": Text("船種別", "For the ship's type"), ALL_SHIPS: Text("全船種", "All ships")},
    help=Text(
        "国総研資料 第864号の関係式。全船種の式は参考として示されたもので、船種別の式がない場合に用いる。",
        "Which curve of NILIM 864 to use. That for all ships is for reference only, where the type has none.",
    ),
)
_STUDY = CalculationId(
    Text("用いる接岸速度の解析", "Velocity study to use"),
    "velocity",
    help=Text(
        "同じプロジェクトにある接岸速度の統計解析の ID。公表された関係式の代わりに用いる。",
        "The id of a velocity study in this project, to use in place of the published curves.",
    ),
)
_EXTRAPOLATE = Flag(
    Text("関係式の外挿", "Go beyond the range of sizes"),
    help=Text(
        "関係式の適用範囲の外にある船型でも、警告を付けて計算する。",
        "Calculates for a ship outside the sizes that the curve holds for, with a warning.",
    ),
)


class VelocityRule(Section):
    """A velocity to be found from a curve at a coverage, or from the drift in a wind."""

    coverage: Annotated[Given | None, COVERAGE] = None
    curve: Annotated[Chosen, CURVE] = CURVE.default(
        "type", Text("全船種の式は参考とされている", "The curve for all ships is for reference only")
    )
    study: Annotated[str, _STUDY] = ""
    extrapolate: Annotated[bool, _EXTRAPOLATE] = False
    wind: Annotated[Given | None, WIND] = None
    area_ratio: Annotated[Given | None, AREA_RATIO] = None

    key_rules = (
        OneOf(
            Alternative(Text("カバー率による", "By coverage"), "coverage", optional=("curve", "study", "extrapolate")),
            Alternative(Text("風による漂流", "By drift in wind"), "wind", "area_ratio"),
        ),
        Applies("curve", when=not_given("study")),
    )
