"""The keys of a velocity study."""

from typing import Annotated

from pydantic import AfterValidator, ValidationInfo

from calcreport.calcs.kind import Calculation
from calcreport.calcs.nilim.curves import COVERAGE
from calcreport.calcs.nilim.ships import MEASURES, SHIP_TYPE
from calcreport.calcs.velocity.inputs.columns import LAYOUT, USUAL_SIZES
from calcreport.common.origins import Chosen
from calcreport.common.text import Text, with_keys
from calcreport.inputs.data.velocity_records import RecordSelection, RecordTable, read_records
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.keys.fields import Characters, Flag, Quantity, Several, Titled
from calcreport.inputs.keys.file_fields import File
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import Alternative, Applies, OneOf, given
from calcreport.inputs.keys.section import ReadingContext, ReportedError, Section
from calcreport.inputs.project_file.toml import Typed
from calcreport.maths.variable import Given

TYPE = SHIP_TYPE.with_help(
    with_keys(
        "比較する公表式と既往の設計値、および船型の換算式を決める。行の絞り込みは `filter` で行う。",
        "Picks the published curve and the past designs to compare with, and the conversions of size. "
        "To select rows, use the `filter`.",
    )
)
MEASURE = Options(
    "measure",
    Text("船型の指標", "Measure of size"),
    {str(measure): title for measure, title in MEASURES.items()},
    {"displacement": "DT", "排水量": "DT"},
    help=Text(
        "回帰に用いる指標。省略すると船型の列の見出しによる。",
        "The measure for the regression. By default, that of the size column.",
    ),
)
SIZE_HEADING = Characters(
    Text("船型の列の見出し", "Heading of the size column"),
    help=Text(
        "「dwt」「gt」「排水量」など以外の見出しのときに指定する。",
        "For a heading other than dwt, gt, displacement and the like.",
    ),
)
VELOCITY_HEADING = Characters(
    Text("接岸速度の列の見出し（複数なら大きい方）", "Heading of the velocity column; of several, the largest counts"),
    help=Text("岸壁法線に直角な方向の速度の列。", "The column of velocities at right angles to the berth."),
)
VELOCITY_UNIT = Characters(
    Text("見出しにない場合の速度の単位", "Unit of velocity, where the heading has none"),
    help=Text("cm/s、m/s など。", "Such as cm/s or m/s."),
)
COLUMNS = Titled(
    Text("列の指定", "Columns"),
    help=Text("見出しから列を判別できないときに指定する。", "For a table whose headings are not recognised."),
)
FILTER = Titled(
    Text("抽出条件", "Filter"),
    help=Text(
        "列の見出しごとの値。すべてに一致する行だけを用いる。",
        "Values by column heading. Only rows that match all are used.",
    ),
)
FILTER_VALUE = Characters(
    Text("抽出する行の値", "Value that a row must have"),
    help=Text("複数あれば、いずれかに一致すればよい。", "Of several, any one will do."),
)
RECORDS = File(
    Text("実測データのファイル", "File of records"),
    help=Text(
        "接岸 1 回を 1 行とし、船型と接岸速度の列をもつ CSV または Excel の表。10 件以上必要で、30 件以上が望ましい。",
        "A CSV or Excel table of size and velocity, with a row for each berthing. It needs 10 rows; 30 are advised.",
    ),
)
DESIGN_SIZE = Quantity(
    "X",
    Text("設計対象船舶の船型", "Size of the design ship"),
    above=0,
    usual=USUAL_SIZES,
    help=Text(
        "実測データと同じ指標（DWT、GT、排水トン数）で与える。", "In the records' own measure: DWT, GT or displacement."
    ),
)
EXTRAPOLATE = Flag(
    Text("適用範囲外への外挿", "Go beyond the range of sizes, with a warning"),
    help=Text(
        "実測データの範囲外の設計船型を、警告付きで認める。", "Allows a design size outside those of the records."
    ),
)
CLASSES = Quantity(
    "N",
    Text("階級数", "Number of classes"),
    key="classes",
    at_least=5,
    at_most=50,
    whole=True,
    help=Text(
        "カイ二乗検定の階級（幅 0.5）の数。省略すると、期待度数がすべて 5 以上となる最大の数とする。",
        "For the χ² test, each 0.5 wide. By default, the most that each expect 5 records.",
    ),
)
BAND_EDGE = Quantity(
    "X",
    Text("船型区分の境界", "Boundary between size bands"),
    above=0,
    help=Text(
        "統計量を船型別に示すための境界。省略すると、件数がほぼ等しい 2～3 区分とする。",
        "For statistics by size. By default there are two or three bands of equal counts.",
    ),
)
MEAN = Quantity(
    "mu_V",
    Text("接岸速度の平均値", "Mean velocity"),
    "m/s",
    above=0,
    usual=(0.01, 0.5),
    help=Text(
        "個々の実測値がないときに用いる、速度そのもの（対数ではない）の平均値。",
        "Of the velocities, not their logarithms, where the records are not at hand.",
    ),
)
DEVIATION = Quantity(
    "sigma_V",
    Text("接岸速度の標準偏差", "Standard deviation of the velocity"),
    "m/s",
    above=0,
    usual=(0.002, 0.3),
    help=Text(
        "平均値と同じ実測値の標準偏差。平均値の 0.4～0.8 倍程度が多い。",
        "Of the same measurements as the mean, and often 0.4 to 0.8 of it.",
    ),
)


class Columns(Section):
    """The headings of the size and velocity columns, for a table whose headings are not recognised."""

    size: Annotated[Typed | None, SIZE_HEADING] = None
    velocity: Annotated[tuple[Typed, ...], Several(VELOCITY_HEADING)] = ()
    velocity_unit: Annotated[Typed | None, VELOCITY_UNIT] = None


def _read_records(file: DataFile, info: ValidationInfo) -> RecordTable:
    """Read the file of records with the keys that select its rows and columns.

    Pydantic has by now read the keys that are declared before `records`, and has left out any that has a problem.
    """
    assert isinstance(info.context, ReadingContext)
    if info.data.keys() >= {"type", "measure", "columns", "filter"}:
        named = info.data["columns"] or Columns.model_construct()
        ship_type, measure = (info.data[key] and info.data[key].word for key in ("type", "measure"))
        selection = RecordSelection(
            named.size, named.velocity, named.velocity_unit, info.data["filter"], ship_type, measure
        )
        with info.context.problems.gathered(file.place):
            return read_records(file, LAYOUT, selection)
    raise ReportedError


class VelocityStudy(Calculation):
    """A velocity study as the project file describes it: from records, or from a mean and a standard deviation."""

    type: Annotated[Chosen | None, TYPE] = None
    measure: Annotated[Chosen | None, MEASURE] = None
    columns: Annotated[Columns | None, COLUMNS] = None
    filter: Annotated[dict[str, Annotated[tuple[Typed, ...], Several(FILTER_VALUE)]], FILTER] = {}
    records: Annotated[RecordTable | None, RECORDS, AfterValidator(_read_records)] = None
    design_size: Annotated[Given | None, DESIGN_SIZE] = None
    coverage: Annotated[Given, COVERAGE] = COVERAGE.default(
        "95", Text("PIANC WG145 で議論されている水準", "The level that PIANC WG145 discusses")
    )
    extrapolate: Annotated[bool, EXTRAPOLATE] = False
    classes: Annotated[Given | None, CLASSES] = None
    bands: Annotated[tuple[Given, ...], Several(BAND_EDGE)] = ()
    mean: Annotated[Given | None, MEAN] = None
    standard_deviation: Annotated[Given | None, DEVIATION] = None

    key_rules = (
        OneOf(
            Alternative(Text("実測データから", "From records"), "records"),
            Alternative(Text("平均値と標準偏差から", "From a mean and a deviation"), "mean", "standard_deviation"),
        ),
        Applies("columns", "filter", "measure", "classes", "bands", when=given("records")),
    )
