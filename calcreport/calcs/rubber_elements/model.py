"""What the project file says about rubber elements."""

from collections.abc import Iterable
from typing import Annotated

from calcreport.calcs.documents import HARUTA_1955
from calcreport.calcs.drift import Drift
from calcreport.calcs.kind import Calculation, Subject
from calcreport.calcs.nilim.curves import BERTHING_VELOCITY
from calcreport.calcs.nilim.ships import DISPLACEMENT
from calcreport.common.origins import Chosen
from calcreport.common.text import BLANK, Text
from calcreport.inputs.data_file import DataFile, File
from calcreport.inputs.fields import Characters, Named, NameField, OrTable, Quantity, Several
from calcreport.inputs.options import Options
from calcreport.inputs.section import Section
from calcreport.inputs.toml import TomlTable, Typed
from calcreport.maths.variable import Given

ENERGY = Options(
    "energy",
    Text("設計に用いるエネルギー", "Energy to design for"),
    {"max": Text("最大値", "The greatest"), "mean": Text("平均値", "The mean")},
    {"最大": "max", "平均": "mean"},
)
STIFFNESS = Quantity("K", Text("ゴム 1 本のばね定数", "Stiffness of one element"), "kN/m", above=0)

_LIMIT = Quantity(
    "epsilon",
    Text("ゴムの実厚に対する安全圧縮率", "Safe compression, as a share of the rubber's thickness"),
    "%",
    above=0,
    below=100,
    usual=(10, 40),
)
_FENDERS = Quantity("m", Text("防舷材の組数", "Number of fenders"), at_least=1, whole=True)


class Specimen(Section):
    stiffness: Annotated[Given, Quantity("K_s", Text("試験体のばね定数", "Stiffness of the specimen"), "kN/m", above=0)]
    length: Annotated[Given, Quantity("L_s", Text("試験体の長さ", "Length of the specimen"), "m", above=0)]


class Condition(Subject):
    displacement: Annotated[Given, DISPLACEMENT]
    velocity: Annotated[Given | Drift, OrTable(BERTHING_VELOCITY, Drift)]


class MeasuredCurve(Section):
    name: NameField = BLANK
    loading: Annotated[Typed, Characters(Text("加圧時の圧縮量の列の見出し", "Heading of the compression on loading"))]
    unloading: Annotated[
        Typed | None, Characters(Text("減圧時の圧縮量の列の見出し", "Heading of the compression on unloading"))
    ] = None
    stack_of: Annotated[
        tuple[Typed, ...],
        Several(Characters(Text("重ねた要素の曲線の ID", "Ids of the curves of the elements stacked"))),
    ] = ()


class Tests(Section):
    records: Annotated[DataFile, File(Text("圧縮試験のファイル", "File of compression tests"))]
    curves: Annotated[dict[str, MeasuredCurve], Named(Text("試験曲線", "Measured curves"))]


class RubberElements(Calculation):
    outer_diameter: Annotated[
        Given, Quantity("D_o", Text("ゴムの外径", "Outer diameter"), "m", above=0, usual=(0.05, 4))
    ]
    inner_diameter: Annotated[Given, Quantity("D_i", Text("ゴムの内径", "Inner diameter"), "m", at_least=0)]
    length: Annotated[
        Given, Quantity("L", Text("ゴム 1 本の長さ", "Length of one element"), "m", above=0, usual=(0.1, 20))
    ]
    specimen: Specimen | None = None
    stiffness: Annotated[Given | None, STIFFNESS] = None
    compression_limit: Annotated[Given, _LIMIT] = _LIMIT.default(
        "30", Text("原設計の値", "The paper's value"), HARUTA_1955.at(Text("II-4", "II-4"))
    )
    fenders: Annotated[Given, _FENDERS] = _FENDERS.default(
        "1", Text("1 組で受け持つ", "One fender takes the whole energy")
    )
    count: Annotated[Given | None, Quantity("n", Text("ゴムの本数", "Number of elements"), at_least=1, whole=True)] = (
        None
    )
    energy: Annotated[Chosen, ENERGY] = ENERGY.default(
        "max", Text("最も厳しい条件に対して設計する", "The design is for the worst condition")
    )
    conditions: Annotated[dict[str, Condition], Named(Text("載荷状態", "Loading conditions"))]
    tests: Tests | None = None

    @classmethod
    def also_required(cls, table: TomlTable) -> Iterable[str]:
        return () if "stiffness" in table else ("specimen",)
