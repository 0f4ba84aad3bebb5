"""The keys of a calculation of rubber elements."""

from typing import Annotated, Self

from pydantic import PrivateAttr, ValidationInfo, model_validator

from calcreport.calcs.documents import HARUTA_1955
from calcreport.calcs.drift import Drift
from calcreport.calcs.kind import Calculation, Subject
from calcreport.calcs.nilim.curves import BERTHING_VELOCITY
from calcreport.calcs.nilim.ships import DISPLACEMENT
from calcreport.calcs.rubber_elements import text
from calcreport.common.errors import suggestion
from calcreport.common.origins import Chosen
from calcreport.common.text import BLANK, Text, with_keys
from calcreport.inputs.data.compression_tests import CompressionTests, read_compression_tests
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.keys.fields import Characters, Named, NameField, OrTable, Quantity, Several, Titled
from calcreport.inputs.keys.file_fields import File
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import Alternative, OneOf
from calcreport.inputs.keys.section import ReadingContext, Section
from calcreport.inputs.project_file.toml import Typed
from calcreport.maths.variable import Given, Variable

TEST_LOAD = Variable("P", Text("荷重", "Load"), "kN", "load", at_least=0)
TEST_COMPRESSION = Variable("y", Text("圧縮量", "Compression"), "mm", at_least=0)

_SPECIMEN_STIFFNESS = Quantity(
    "K_s",
    Text("試験体のばね定数", "Stiffness of the specimen"),
    "kN/m",
    above=0,
    help=Text(
        "内孔がつぶれた後の、荷重と圧縮量の関係の傾き。",
        "The slope of load against compression once the bore has closed.",
    ),
)
_SPECIMEN_LENGTH = Quantity(
    "L_s",
    Text("試験体の長さ", "Length of the specimen"),
    "m",
    above=0,
    help=Text("試験体の軸方向の長さ。", "Along the axis of the test piece."),
)


class Specimen(Section):
    """A test piece whose section is similar to the element's, and whose stiffness is scaled by length."""

    stiffness: Annotated[Given, _SPECIMEN_STIFFNESS]
    length: Annotated[Given, _SPECIMEN_LENGTH]


_DISPLACEMENT = DISPLACEMENT.with_help(
    Text("この載荷状態での排水量。付加質量は加えません。", "The displacement in this condition, with no added mass.")
)
_VELOCITY = BERTHING_VELOCITY.with_help(
    with_keys(
        "法線に直角な速度。風による漂流とする場合は `wind` と `area_ratio` を指定します。",
        "Square to the berth. For a ship that drifts in wind, give `wind` and `area_ratio`.",
    )
)


class LoadingCondition(Subject):
    """One state of the ship, such as laden or in ballast, with its displacement and velocity."""

    displacement: Annotated[Given, _DISPLACEMENT]
    velocity: Annotated[Given | Drift, OrTable(_VELOCITY, Drift)]


_LOADING = Characters(
    Text("加圧時の圧縮量の列の見出し", "Heading of the compression on loading"),
    help=Text(
        "ファイルの見出しのとおりに書きます。単位は省略できます。", "As the file has it. The unit may be left out."
    ),
)
_UNLOADING = Characters(
    Text("減圧時の圧縮量の列の見出し", "Heading of the compression on unloading"),
    help=Text("指定すると、ヒステリシス損失率を求めます。", "If it is given, the hysteresis loss is found."),
)
_STACK_OF = Characters(
    Text("重ねた要素の曲線の ID", "Ids of the curves of the elements stacked"),
    help=Text(
        "要素を上下に重ねた試験で指定すると、単独の圧縮量の和を実測と比べます。",
        "For a test of elements one on another: the sum of their own compressions is set beside it.",
    ),
)


class MeasuredCurve(Section):
    """One compression test: the columns that hold its readings, and any elements that were stacked for it."""

    name: NameField = BLANK
    loading: Annotated[Typed, _LOADING]
    unloading: Annotated[Typed | None, _UNLOADING] = None
    stack_of: Annotated[tuple[Typed, ...], Several(_STACK_OF)] = ()


_RECORDS = File(
    Text("圧縮試験のファイル", "File of compression tests"),
    help=Text(
        "小さい順に並べた荷重の列と、曲線ごとの圧縮量の列をもつ表。見出しに単位を書きます。",
        "A column of rising loads and a column of compressions for each curve, with units in the headings.",
    ),
)
_CURVES = Named(
    Text("試験曲線", "Measured curves"),
    help=Text(
        "吸収エネルギーを求める曲線。試験ごとに一つ指定します。", "One for each test whose energy is to be found."
    ),
)


class Tests(Section):
    """A file of compression tests, and the curves to take from it."""

    records: Annotated[DataFile, _RECORDS]
    curves: Annotated[dict[str, MeasuredCurve], _CURVES]

    _readings: CompressionTests = PrivateAttr()

    @property
    def readings(self) -> CompressionTests:
        """The loads and compressions that were read from the file."""
        return self._readings

    @model_validator(mode="after")
    def _read_records(self, info: ValidationInfo) -> Self:
        """Read the file of tests. This is done here because `curves` names the columns to be read."""
        assert isinstance(info.context, ReadingContext)
        problems, curves = info.context.problems, self.curves.values()
        headings = [each for curve in curves for each in (curve.loading, curve.unloading) if each]
        with problems.gathered(self.records.place):
            self._readings = read_compression_tests(self.records, headings, TEST_LOAD, TEST_COMPRESSION)
        for key in (key for curve in curves for key in curve.stack_of):
            if key not in self.curves and not problems.are_too_many:
                problems.add(text.NO_SUCH_CURVE, key.place, key=key, hint=suggestion(key, self.curves))
        return self


_OUTER = Quantity(
    "D_o",
    Text("ゴムの外径", "Outer diameter"),
    "m",
    above=0,
    usual=(0.05, 4),
    help=Text("荷重を受けていない円筒の外径。", "Of the cylinder, without load."),
)
_INNER = Quantity(
    "D_i",
    Text("ゴムの内径", "Inner diameter"),
    "m",
    at_least=0,
    help=Text(
        "内孔の直径。外径との差がゴムの実厚です。中実の場合は 0 とします。",
        "Of the bore, or 0 if there is none. The outer diameter less this is the rubber's thickness.",
    ),
)
_LENGTH = Quantity(
    "L",
    Text("ゴム 1 本の長さ", "Length of one element"),
    "m",
    above=0,
    usual=(0.1, 20),
    help=Text(
        "軸方向の長さ。試験体のばね定数の換算に用います。", "Along its axis. A specimen's stiffness is scaled to it."
    ),
)
_SPECIMEN = Titled(
    Text("試験体", "Specimen"),
    help=Text(
        "断面が相似の試験体。そのばね定数を長さに比例させて換算します。",
        "A test piece of similar section, whose stiffness is scaled by length.",
    ),
)
STIFFNESS = Quantity(
    "K",
    Text("ゴム 1 本のばね定数", "Stiffness of one element"),
    "kN/m",
    above=0,
    help=Text(
        "実物 1 本の値が分かっている場合に、試験体に代えて指定します。",
        "In place of a specimen, where that of a whole element is known.",
    ),
)
_LIMIT = Quantity(
    "epsilon",
    Text("ゴムの実厚に対する安全圧縮率", "Safe compression, as a share of the rubber's thickness"),
    "%",
    above=0,
    below=100,
    usual=(10, 40),
    help=Text(
        "内孔がつぶれた後に許す圧縮量を、外径と内径の差で割った値。",
        "The compression allowed once the bore has closed, over the outer diameter less the inner.",
    ),
)
_FENDERS = Quantity(
    "m",
    Text("防舷材の組数", "Number of fenders"),
    at_least=1,
    whole=True,
    help=Text(
        "同時にエネルギーを受け持つ組数。ゴムの本数はこの倍数に切り上げます。",
        "Those that share the energy at once. The number of elements is rounded up to a multiple of it.",
    ),
)
_COUNT = Quantity(
    "n",
    Text("ゴムの本数", "Number of elements"),
    at_least=1,
    whole=True,
    help=Text(
        "全組の合計本数。指定するとこの本数を照査し、省略すると本数を求めます。",
        "In all the fenders together. If it is given it is checked, and otherwise it is found.",
    ),
)
_ENERGY = Options(
    "energy",
    Text("設計に用いるエネルギー", "Energy to design for"),
    {"max": Text("最大値", "The greatest"), "mean": Text("平均値", "The mean")},
    {"最大": "max", "平均": "mean"},
    help=Text(
        "各載荷状態のエネルギーの最大値か平均値か。原論文は平均値ですが、最も厳しい状態では不足することがあります。",
        "Of the loading conditions' energies. The paper takes the mean, which may fall short in the worst condition.",
    ),
)
_CONDITIONS = Named(
    Text("載荷状態", "Loading conditions"),
    help=Text(
        "満載時、空荷時など、エネルギーを求める船舶の状態。", "The states of the ship, such as laden and in ballast."
    ),
)
_TESTS = Titled(
    Text("圧縮試験", "Compression tests"),
    help=Text(
        "実測した曲線を整理して載せます。本数の計算には用いません。",
        "Measured curves to analyse and show. They do not enter the design.",
    ),
)


class RubberElements(Calculation):
    """The inputs of one fender of hollow rubber cylinders."""

    outer_diameter: Annotated[Given, _OUTER]
    inner_diameter: Annotated[Given, _INNER]
    length: Annotated[Given, _LENGTH]
    specimen: Annotated[Specimen | None, _SPECIMEN] = None
    stiffness: Annotated[Given | None, STIFFNESS] = None
    compression_limit: Annotated[Given, _LIMIT] = _LIMIT.default(
        "30", Text("原設計の値", "The paper's value"), HARUTA_1955.at(Text("II-4", "II-4"))
    )
    fenders: Annotated[Given, _FENDERS] = _FENDERS.default(
        "1", Text("1 組で受け持つ", "One fender takes the whole energy")
    )
    count: Annotated[Given | None, _COUNT] = None
    energy: Annotated[Chosen, _ENERGY] = _ENERGY.default(
        "max", Text("最も厳しい条件に対して設計する", "The design is for the worst condition")
    )
    conditions: Annotated[dict[str, LoadingCondition], _CONDITIONS]
    tests: Annotated[Tests | None, _TESTS] = None

    key_rules = (OneOf(Alternative(_SPECIMEN.title, "specimen"), Alternative(STIFFNESS.title, "stiffness")),)
