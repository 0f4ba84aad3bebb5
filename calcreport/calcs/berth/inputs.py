"""What the project file says about a berth."""

from typing import Annotated

from calcreport.calcs.berth.fender.inputs.berth import (
    BLOCK_REACTION,
    FENDER,
    FENDERS_IN_CONTACT,
    LOAD_DEFLECTION,
    MOORING,
    SMALL_FENDER,
    TEMPERATURE,
    Mooring,
    SmallFender,
    Temperature,
)
from calcreport.calcs.berth.fender.inputs.fender import Fender
from calcreport.calcs.berth.ships.inputs.ship import USES_FENDER_GEOMETRY, Ship
from calcreport.calcs.berth.warnings import CROWN_LEVEL, DESIGN_LIFE, TIDE, WATER_DEPTH, Tide
from calcreport.calcs.kind import Calculation
from calcreport.common.origins import Chosen
from calcreport.common.text import Text
from calcreport.inputs.data.load_deflection import LoadTable
from calcreport.inputs.keys.fields import Named, Quantity
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import Applies, Excludes, Needed, any_entry, given, has
from calcreport.maths.variable import Given

STRUCTURE = Options(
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
PATTERN = Options(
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


class Berth(Calculation):
    structure: Annotated[Chosen, STRUCTURE]
    water_depth: Annotated[Given | None, WATER_DEPTH] = None
    crown_level: Annotated[Given | None, CROWN_LEVEL] = None
    tide: Annotated[Tide | None, TIDE] = None
    design_life: Annotated[Given | None, DESIGN_LIFE] = None
    fender_spacing: Annotated[
        Given | None,
        Quantity(
            "s",
            Text("防舷材の取付間隔", "Spacing of the fenders"),
            "m",
            above=0,
            usual=(2, 150),
            help=Text("隣接する防舷材の中心間の距離。", "From centre to centre of neighbouring fenders."),
        ),
    ] = None
    water_density: Annotated[Given, _DENSITY] = _DENSITY.default(
        "1.03", Text("海水の標準的な値", "The usual value for sea water")
    )
    allowable_reaction: Annotated[
        Given | None,
        Quantity(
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
        ),
    ] = None
    fenders_in_contact: Annotated[Given | None, FENDERS_IN_CONTACT] = None
    allowable_block_reaction: Annotated[Given | None, BLOCK_REACTION] = None
    stiffness: Annotated[
        Given | None,
        Quantity(
            "C",
            Text("係留施設のばね定数", "Stiffness of the structure"),
            "kN/m",
            above=0,
            usual=(500, 1e7),
            help=Text(
                "防舷材の位置での水平力と変位の比。入力すると、係留施設が吸収するエネルギーを見込む。",
                "Horizontal force over deflection at the fender. With it, the energy that the structure "
                "stores is counted.",
            ),
        ),
    ] = None
    load_deflection: Annotated[LoadTable | None, LOAD_DEFLECTION] = None
    pier_mass: Annotated[
        Given | None,
        Quantity(
            "m",
            Text("桟橋の質量", "Mass of the pier"),
            "t",
            above=0,
            help=Text(
                "簡易法で、桟橋が吸収するエネルギーを求める場合に入力する。",
                "For the energy that the pier takes in the simplified method.",
            ),
        ),
    ] = None
    service_life: Annotated[
        Given | None,
        Quantity(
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
        ),
    ] = None
    temperature: Annotated[Temperature | None, TEMPERATURE] = None
    mooring: Annotated[Mooring | None, MOORING] = None
    pattern: Annotated[Chosen | None, PATTERN] = None
    fender: Annotated[Fender | None, FENDER] = None
    small_fender: Annotated[SmallFender | None, SMALL_FENDER] = None
    ships: Annotated[
        dict[str, Ship],
        Named(
            Text("対象船舶", "Design ships"),
            help=Text(
                "接岸する船舶ごとに一つの表とする。最大の船舶のほか、小型で接岸速度の大きい船舶も含める。",
                "One table for each ship. Besides the largest, include smaller ships that berth faster.",
            ),
        ),
    ]

    key_rules = (
        Needed("fender_spacing", when=any_entry("ships", USES_FENDER_GEOMETRY)),
        Excludes("stiffness", "load_deflection"),
        Applies("allowable_reaction", "stiffness", "load_deflection", "pattern", "mooring", when=given("fender")),
        Applies("fenders_in_contact", "allowable_block_reaction", "small_fender", when=given("fender")),
        Needed("fenders_in_contact", when=given("allowable_block_reaction")),
        Needed("tide", when=given("fender.levels")),
        Applies("service_life", when=given("fender.factors.ageing.at")),
        Applies("pier_mass", when=any_entry("ships", has("method", "simplified"))),
    )
