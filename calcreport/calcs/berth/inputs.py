"""The keys of the project file that describe a berth. A quantity that is declared here is recorded and printed."""

from typing import Annotated

from calcreport.calcs.berth.fender.inputs.berth import Mooring, SmallFender, Temperature
from calcreport.calcs.berth.fender.inputs.fender import Fender
from calcreport.calcs.berth.ships.inputs.ship import USES_FENDER_GEOMETRY, Ship
from calcreport.calcs.kind import Calculation
from calcreport.common.origins import Chosen
from calcreport.common.text import Text, with_keys
from calcreport.inputs.data.load_deflection import LoadDeflectionFile, LoadTable
from calcreport.inputs.keys.fields import Named, Quantity, Titled
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import Applies, Excludes, Needed, any_entry, given, has
from calcreport.inputs.keys.section import Section
from calcreport.maths.variable import Given

_STRUCTURE = Options(
    "structure",
    Text("係留施設の構造形式", "Type of structure"),
    {
        "gravity": Text("重力式", "Gravity wall"),
        "sheet-pile": Text("矢板式", "Sheet-pile wall"),
        "relieving-platform": Text("棚式", "Wall with a relieving platform"),
        "cellular": Text("セル式", "Cellular wall"),
        "piled-pier": Text("桟橋", "Piled pier"),
        "dolphin": Text("ドルフィン", "Dolphin"),
        "detached-pier": Text("デタッチドピア", "Detached pier"),
    },
    {"横桟橋": "piled-pier", "直杭式横桟橋": "piled-pier", "棧橋": "piled-pier", "ケーソン式": "gravity"},
    help=Text(
        "桟橋、ドルフィン、デタッチドピアは防舷材の反力の影響が大きく、係数パターンAを用いることができない。",
        "Piers and dolphins are sensitive to the fender's reaction, so pattern A cannot be used on them.",
    ),
)
ASKED_PATTERN = Options(
    "pattern_asked",
    Text("指定した係数パターン", "Coefficient pattern asked for"),
    {word: Text(f"係数パターン{word}", f"Pattern {word}") for word in "ABC"},
    help=Text(
        "省略すると構造形式と許容面圧から決まる。Aは製造誤差のみ、Bは影響係数も、Cは係留時も考慮する。",
        "If left out, the structure and the hull pressures decide. A counts the tolerance alone, B "
        "the factors too, and C adds the moored ship.",
    ),
)
_DENSITY = Quantity(
    "rho",
    Text("海水の密度", "Density of the water"),
    "t/m^3",
    above=0,
    usual=(0.99, 1.05),
    help=Text(
        "ブロック係数の算定に用いる。淡水では 1.00 t/m³ とする。",
        "It is used for the block coefficient. Fresh water is 1.00 t/m³.",
    ),
)
_ABOVE_DATUM = Text("基本水準面（C.D.L.）からの高さ。", "Its height above chart datum.")
_WATER_DEPTH = Quantity(
    "h",
    Text("設計水深", "Water depth"),
    "m",
    key="water_depth",
    above=0,
    usual=(1, 40),
    help=Text(
        "基本水準面（C.D.L.）からの深さ。-14 m 岸壁は 14 m と正の値で入力する。",
        "Below chart datum, as a positive figure: 14 m for a berth dredged to -14 m.",
    ),
)
_CROWN_LEVEL = Quantity(
    "z_c", Text("天端高", "Crown level"), "m", key="crown_level", usual=(0.5, 15), help=_ABOVE_DATUM
)
_DESIGN_LIFE = Quantity(
    "T_d",
    Text("設計供用期間", "Design life"),
    "year",
    key="design_life",
    above=0,
    usual=(10, 100),
    help=with_keys(
        "係留施設の設計供用期間。防舷材の供用年数（`service_life`）とは別である。",
        "That of the structure, not of the fender (`service_life`).",
    ),
)
_TIDE = Titled(
    Text("潮位", "Tide levels"),
    help=Text("朔望平均満潮面と朔望平均干潮面。", "The mean monthly highest and lowest water levels."),
)
_HIGH = Quantity(
    "z_H", Text("満潮位（H.W.L.）", "High water level"), "m", key="tide_high", usual=(0, 10), help=_ABOVE_DATUM
)
_LOW = Quantity(
    "z_L", Text("干潮位（L.W.L.）", "Low water level"), "m", key="tide_low", usual=(-1, 2), help=_ABOVE_DATUM
)
_SPACING = Quantity(
    "s",
    Text("防舷材の取付間隔", "Spacing of the fenders"),
    "m",
    above=0,
    usual=(2, 150),
    help=Text("隣接する防舷材の中心間の距離。", "From centre to centre of neighbouring fenders."),
)
_LENGTH = Quantity(
    "L_q",
    Text("バース延長", "Length of the berth"),
    "m",
    above=0,
    usual=(10, 2000),
    help=Text(
        "防舷材を配置する区間の延長。入力すると、防舷材の取付箇所数を求める。",
        "The length of the face that has fenders. With it, their number is found.",
    ),
)
_END_DISTANCE = Quantity(
    "a_e",
    Text("端部距離", "End distance"),
    "m",
    at_least=0,
    usual=(0.5, 75),
    help=Text(
        "バースの端から最初の防舷材の中心までの距離。省略すると取付間隔の 1/2 とする。",
        "From each end of the berth to the centre of the first fender. If left out, it is half the spacing.",
    ),
)
_ALLOWABLE_REACTION = Quantity(
    "R_f",
    Text("係留施設の許容耐力", "Allowable reaction of the structure"),
    "kN",
    above=0,
    usual=(10, 50_000),
    help=Text(
        "防舷材 1 基から係留施設が受けることのできる水平力。桟橋とドルフィンの照査に必要である。",
        "The horizontal force that the structure can take from one fender. A pier or dolphin's checks"
        " are incomplete without it.",
    ),
)
_STIFFNESS = Quantity(
    "C",
    Text("係留施設のばね定数", "Stiffness of the structure"),
    "kN/m",
    above=0,
    usual=(500, 1e7),
    help=Text(
        "防舷材の位置での水平力と変位の比。入力すると、係留施設が吸収するエネルギーを見込む。",
        "Horizontal force over deflection at the fender. With it, the energy that the structure stores is counted.",
    ),
)
_PIER_MASS = Quantity(
    "m",
    Text("桟橋の質量", "Mass of the pier"),
    "t",
    above=0,
    help=Text(
        "簡易法で、桟橋が吸収するエネルギーを求める場合に入力する。",
        "For the energy that the pier takes in the simplified method.",
    ),
)
_SERVICE_LIFE = Quantity(
    "t",
    Text("防舷材の供用年数", "Service life of the fender"),
    "year",
    key="service_life",
    at_least=0,
    usual=(10, 100),
    help=Text(
        "経年係数の表は、この年数までの最も不利な値を読む。",
        "The table of ageing factors is read for its worst value up to this age.",
    ),
)
_FENDER = Titled(
    Text("防舷材", "Fender"),
    help=Text(
        "照査する型式、または選定に用いるカタログ。省略すると接岸エネルギーのみを求める。",
        "The model to check, or a catalogue to select from. Without it only the energies are found.",
    ),
)
_TEMPERATURE = Titled(
    Text("設計に用いる気温", "Design temperatures"),
    help=Text(
        "温度係数の表を引く最低温度と最高温度。",
        "The low and the high temperature at which the table of factors is read.",
    ),
)
_MOORING = Titled(
    Text("係留時の条件", "Conditions when moored"),
    help=Text(
        "入力すると係数パターンCとなり、防舷材の性能曲線が必要となる。係留索と荷重ケースを入力して計算するか、"
        "別途行った動揺計算の結果を入力する。",
        "With these, pattern C applies, and the fender's curve is needed. Give the lines and load cases, or the "
        "results of a separate analysis.",
    ),
)
_LOAD_DEFLECTION = LoadDeflectionFile(
    Text("係留施設の荷重－変位曲線のファイル", "File of the structure's load-deflection curve"),
    help=Text(
        "防舷材の位置での変位と水平荷重の 2 列の表。見出しに単位を付け、許容耐力まで与える。",
        "A table of deflection and horizontal load at the fender, with units in its headings. "
        "It must reach the allowable reaction.",
    ),
)
_FENDERS_IN_CONTACT = Quantity(
    "n_c",
    Text("1 ブロックで同時に接する防舷材の数", "Fenders in contact at once on one block"),
    at_least=1,
    whole=True,
    usual=(1, 6),
    help=Text(
        "平行に近い接岸では 2～3 基に同時に接する。入力すると、反力の合計を照査する。",
        "A ship that berths nearly parallel meets two or three. With this, their summed reaction is checked.",
    ),
)
_BLOCK_REACTION = Quantity(
    "R_fb",
    Text("1 ブロックの許容耐力", "Allowable reaction of the block"),
    "kN",
    above=0,
    usual=(20, 100_000),
    help=Text(
        "上部工の 1 ブロック全体が受けることのできる水平力。",
        "The horizontal force that one whole block of the deck can take.",
    ),
)
_SMALL_FENDER = Titled(
    Text("小型船用の防舷材", "Fenders for small ships"),
    help=Text(
        "防舷材の間に置く場合に入力する。対象船舶が接岸しても当たらないことを照査する。",
        "For those between the main fenders. It is checked that a design ship does not reach them.",
    ),
)
_SHIPS = Named(
    Text("対象船舶", "Design ships"),
    help=Text(
        "接岸する船舶ごとに一つの表とする。最大の船舶のほか、小型で接岸速度の大きい船舶も含める。",
        "One table for each ship. Besides the largest, include smaller ships that berth faster.",
    ),
)


class Tide(Section):
    """The high and the low water level, above chart datum."""

    high: Annotated[Given, _HIGH]
    low: Annotated[Given, _LOW]


class Berth(Calculation):
    """One berth of the project file: its structure, its design ships and, optionally, its fender."""

    structure: Annotated[Chosen, _STRUCTURE]
    water_depth: Annotated[Given | None, _WATER_DEPTH] = None
    crown_level: Annotated[Given | None, _CROWN_LEVEL] = None
    tide: Annotated[Tide | None, _TIDE] = None
    design_life: Annotated[Given | None, _DESIGN_LIFE] = None
    length: Annotated[Given | None, _LENGTH] = None
    end_distance: Annotated[Given | None, _END_DISTANCE] = None
    fender_spacing: Annotated[Given | None, _SPACING] = None
    water_density: Annotated[Given, _DENSITY] = _DENSITY.default(
        "1.03", Text("海水の標準的な値", "The usual value for sea water")
    )
    allowable_reaction: Annotated[Given | None, _ALLOWABLE_REACTION] = None
    fenders_in_contact: Annotated[Given | None, _FENDERS_IN_CONTACT] = None
    allowable_block_reaction: Annotated[Given | None, _BLOCK_REACTION] = None
    stiffness: Annotated[Given | None, _STIFFNESS] = None
    load_deflection: Annotated[LoadTable | None, _LOAD_DEFLECTION] = None
    pier_mass: Annotated[Given | None, _PIER_MASS] = None
    service_life: Annotated[Given | None, _SERVICE_LIFE] = None
    temperature: Annotated[Temperature | None, _TEMPERATURE] = None
    mooring: Annotated[Mooring | None, _MOORING] = None
    pattern: Annotated[Chosen | None, ASKED_PATTERN] = None
    fender: Annotated[Fender | None, _FENDER] = None
    small_fender: Annotated[SmallFender | None, _SMALL_FENDER] = None
    ships: Annotated[dict[str, Ship], _SHIPS]

    key_rules = (
        Needed("fender_spacing", when=any_entry("ships", USES_FENDER_GEOMETRY)),
        Needed("fender_spacing", when=given("length")),
        Needed("length", when=given("end_distance")),
        Excludes("stiffness", "load_deflection"),
        Applies("allowable_reaction", "stiffness", "load_deflection", "pattern", "mooring", when=given("fender")),
        Applies("fenders_in_contact", "allowable_block_reaction", "small_fender", when=given("fender")),
        Needed("fenders_in_contact", when=given("allowable_block_reaction")),
        Needed("tide", when=given("fender.levels")),
        Applies("service_life", when=given("fender.factors.ageing.at")),
        Applies("pier_mass", when=any_entry("ships", has("method", "simplified"))),
    )
