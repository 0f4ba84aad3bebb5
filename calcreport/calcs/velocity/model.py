"""What the project file says about a velocity study."""

from collections.abc import Iterable
from typing import Annotated

from calcreport.calcs.kind import Calculation
from calcreport.calcs.nilim.curves import COVERAGE
from calcreport.calcs.nilim.ships import MEASURES, SHIP_TYPE
from calcreport.common.origins import Chosen
from calcreport.common.text import Text
from calcreport.inputs.data_file import DataFile, File
from calcreport.inputs.fields import Characters, Quantity, Several
from calcreport.inputs.options import Options
from calcreport.inputs.section import Section
from calcreport.inputs.toml import TomlTable, Typed
from calcreport.maths.variable import Given

MEASURE = Options(
    "measure",
    Text("船型の指標", "Measure of size"),
    {str(measure): title for measure, title in MEASURES.items()},
    {"displacement": "DT", "排水量": "DT"},
)
CLASSES = Quantity("N", Text("階級数", "Number of classes"), key="classes", at_least=5, at_most=50, whole=True)


class Columns(Section):
    size: Annotated[Typed | None, Characters(Text("船型の列の見出し", "Heading of the size column"))] = None
    velocity: Annotated[
        tuple[Typed, ...],
        Several(
            Characters(
                Text(
                    "接岸速度の列の見出し（複数なら大きい方）",
                    "Heading of the velocity column; of several, the largest counts",
                )
            )
        ),
    ] = ()
    velocity_unit: Annotated[
        str, Characters(Text("見出しにない場合の速度の単位", "Unit of velocity, where the heading has none"))
    ] = ""


class VelocityStudy(Calculation):
    records: Annotated[DataFile | None, File(Text("実測データのファイル", "File of records"))] = None
    columns: Columns | None = None
    filter: dict[
        str, Annotated[tuple[Typed, ...], Several(Characters(Text("抽出する行の値", "Value that a row must have")))]
    ] = {}
    type: Annotated[Chosen | None, SHIP_TYPE] = None
    measure: Annotated[Chosen | None, MEASURE] = None
    design_size: Annotated[
        Given | None, Quantity("X", Text("設計対象船舶の船型", "Size of the design ship"), above=0, usual=(20, 800_000))
    ] = None
    coverage: Annotated[Given, COVERAGE] = COVERAGE.default(
        "95", Text("PIANC で議論されている水準", "The level that PIANC discusses")
    )
    extrapolate: bool = False
    classes: Annotated[Given | None, CLASSES] = None
    bands: Annotated[
        tuple[Given, ...], Several(Quantity("X", Text("船型区分の境界", "Boundary between size bands"), above=0))
    ] = ()
    mean: Annotated[
        Given | None, Quantity("mu_V", Text("接岸速度の平均値", "Mean velocity"), "m/s", above=0, usual=(0.01, 0.5))
    ] = None
    standard_deviation: Annotated[
        Given | None,
        Quantity(
            "sigma_V",
            Text("接岸速度の標準偏差", "Standard deviation of the velocity"),
            "m/s",
            above=0,
            usual=(0.002, 0.3),
        ),
    ] = None

    @classmethod
    def also_required(cls, table: TomlTable) -> Iterable[str]:
        return ("mean", "standard_deviation") if "mean" in table or "standard_deviation" in table else ("records",)
