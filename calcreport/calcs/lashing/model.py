"""What the project file says about a ship, its cargoes and its decks."""

from typing import Annotated

from calcreport.calcs.documents import LASHING_GUIDELINE
from calcreport.calcs.kind import Calculation, Subject
from calcreport.calcs.lashing import hints
from calcreport.common.origins import Chosen
from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text
from calcreport.inputs.fields import Characters, Named, Quantity, Several, Titled, Words
from calcreport.inputs.options import Options
from calcreport.inputs.rules import Alternative, Applies, Needed, OneOf, given, has, not_given
from calcreport.inputs.section import Section
from calcreport.inputs.toml import Typed
from calcreport.maths.variable import Given


def annex(clause: str) -> Source:
    return LASHING_GUIDELINE.at(Text(f"別添 §{clause}", f"annex §{clause}"))


CONDITIONS = annex("1")
STRENGTH = annex("2 (3)")

AREA = Options(
    "area",
    Text("航行区域", "Navigation area"),
    {
        "open-sea": Text("外洋", "Open sea"),
        "limited-coastal": Text("限定沿海", "Limited coastal"),
        "smooth-water": Text("平水", "Smooth water"),
    },
    {
        "平水区域": "smooth-water",
        "限定沿海区域": "limited-coastal",
        "沿海": "open-sea",
        "近海": "open-sea",
        "遠洋": "open-sea",
    },
)
CARGO_TYPE = Options(
    "type",
    Text("貨物の種類", "Type of cargo"),
    {
        "truck": Text("トラック", "Truck"),
        "chassis": Text("シャーシ", "Chassis"),
        "chassis-relaxed": Text("基準緩和シャーシ", "Chassis under relaxed limits"),
        "container-10ft": Text("10ftコンテナ", "10 ft container"),
        "container-20ft": Text("20ftコンテナ", "20 ft container"),
    },
)
CONTACT = Options(
    "contact",
    Text("甲板との接触面", "Contact with the deck"),
    {"rubber": Text("ゴム", "Rubber"), "steel": Text("鋼", "Steel")},
    {"タイヤ": "rubber", "ゴムマット": "rubber", "鉄": "steel"},
)
FITTING = Options(
    "fitting",
    Text("甲板側の金具", "Fitting at the deck"),
    {
        "matched": Text("専用金具", "Matching fitting"),
        "hook-on-cloverleaf": Text("クローバーリーフにフック", "Hook on a cloverleaf"),
    },
)
WORKING = Options(
    "working",
    Text("計算過程を示すケース", "Cases worked in full"),
    {"governing": Text("最も厳しいケース", "The governing one, where there are many"), "all": Text("すべて", "All")},
)

MASS = Quantity("w", Text("貨物の質量", "Mass of the cargo"), "t", above=0, usual=(0.3, 150), help=hints.MASS)
COUNT = Quantity(
    "n", Text("固縛装置の本数（片側）", "Lashings a side"), at_least=1, whole=True, usual=(1, 20), help=hints.COUNT
)
DECK_HEIGHT = Quantity(
    "H_d",
    Text("船底からの甲板高さ", "Height of the deck above the keel"),
    "m",
    above=0,
    usual=(1, 45),
    help=hints.DECK_HEIGHT,
)
TRANSVERSE = Quantity(
    "y_c",
    Text("船体中心線から貨物の重心までの距離", "Cargo's centre of gravity from the centre line"),
    "m",
    usual=(-25, 25),
    help=hints.TRANSVERSE,
)
LONGITUDINAL = Quantity(
    "x_c",
    Text("船体回転中心から貨物の重心までの前後距離", "Cargo's centre of gravity forward of the centre of rotation"),
    "m",
    usual=(-150, 150),
    help=hints.LONGITUDINAL,
)
PARTICULARS = {
    "ship_name": Words(Text("船名", "Name of the ship"), help=hints.SHIP_NAME),
    "route": Words(Text("航路", "Route"), help=hints.ROUTE),
    "loading_condition": Words(Text("積付状態", "Loading condition"), help=hints.LOADING_CONDITION),
}
_TONNAGE = Quantity("GT", Text("総トン数", "Gross tonnage"), above=0, usual=(5, 100_000), help=hints.GT)
_POSITION = ("deck_height", "transverse", "longitudinal")
_SAFETY = Quantity("S_F", Text("安全率", "Safety factor"), at_least=4, usual=(4, 10), help=hints.SAFETY_FACTOR)


def _span(axis: str, title: Text, hint: Text) -> Quantity:
    return Quantity(
        f"p_{axis}", Text("固縛点間の距離", "Span of a lashing").of(title), "m", at_least=0, usual=(0, 8), help=hint
    )


def _height(symbol: str, title: Text, hint: Text) -> Quantity:
    return Quantity(symbol, title, "m", above=0, usual=(0.5, 40), help=hint)


class Group(Section):
    count: Annotated[Given, COUNT]
    px: Annotated[Given, _span("x", Text("船長方向", "along the ship"), hints.PX)]
    py: Annotated[Given, _span("y", Text("船幅方向", "across the ship"), hints.PY)]
    pz: Annotated[Given, _span("z", Text("上下方向", "upwards"), hints.PZ)]
    breaking_load: Annotated[
        Given,
        Quantity("BL", Text("破断荷重", "Breaking load"), "kN", above=0, usual=(5, 1000), help=hints.BREAKING_LOAD),
    ]
    axial_stiffness: Annotated[
        Given | None,
        Quantity(
            "EA",
            Text("軸剛性（弾性係数×断面積）", "Axial stiffness, modulus times area"),
            "kN",
            above=0,
            help=hints.AXIAL_STIFFNESS,
        ),
    ] = None
    fitting: Annotated[Chosen, FITTING.with_help(hints.FITTING)] = FITTING.default(
        "matched", Text("ガイドラインが求める使い方", "As the guideline requires")
    )


class Cargo(Subject):
    type: Annotated[Chosen | None, CARGO_TYPE.with_help(hints.TYPE)] = None
    mass: Annotated[Given | None, MASS] = None
    contact: Annotated[Chosen, CONTACT.with_help(hints.CONTACT)]
    width: Annotated[
        Given,
        Quantity(
            "b_c",
            Text("貨物の幅（固縛点の幅）", "Width between the cargo's lashing points"),
            "m",
            above=0,
            usual=(0.5, 6),
            help=hints.WIDTH,
        ),
    ]
    cg_height: Annotated[
        Given,
        Quantity(
            "h_c",
            Text("貨物の重心高さ", "Cargo's centre of gravity above the deck"),
            "m",
            above=0,
            usual=(0.2, 5),
            help=hints.CG_HEIGHT,
        ),
    ]
    deck_height: Annotated[Given | None, DECK_HEIGHT] = None
    transverse: Annotated[Given | None, TRANSVERSE] = None
    longitudinal: Annotated[Given | None, LONGITUDINAL] = None
    lashings: Annotated[list[Group], Titled(Text("固縛装置", "Groups of lashings"), help=hints.LASHINGS)]

    key_rules = (
        Needed("mass", when=not_given("type")),
        Needed(*_POSITION, when=given(*_POSITION)),
    )


class Deck(Subject):
    """An extent is [from, to], or one distance to either side."""

    height: Annotated[Given, DECK_HEIGHT]
    longitudinal: Annotated[tuple[Given, ...], Several(LONGITUDINAL.with_help(hints.EXTENT_ALONG))]
    transverse: Annotated[tuple[Given, ...], Several(TRANSVERSE.with_help(hints.EXTENT_ACROSS))]
    cargo: Annotated[
        tuple[Typed, ...],
        Several(
            Characters(
                Text("積載する貨物の ID（省略時はすべて）", "Ids of the cargoes carried; all by default"),
                help=hints.CARRIED,
            )
        ),
    ] = ()


class Lashing(Calculation):
    ship_name: Annotated[Text, PARTICULARS["ship_name"]] = BLANK
    gt: Annotated[Given | None, _TONNAGE] = None
    route: Annotated[Text, PARTICULARS["route"]] = BLANK
    loading_condition: Annotated[Text, PARTICULARS["loading_condition"]] = BLANK
    area: Annotated[Chosen, AREA.with_help(hints.AREA)] = AREA.default(
        "open-sea", Text("緩和規定を適用しない", "No relaxation is applied"), CONDITIONS
    )
    lpp: Annotated[
        Given | None,
        Quantity(
            "L_pp", Text("垂線間長", "Length between perpendiculars"), "m", above=0, usual=(15, 300), help=hints.LPP
        ),
    ] = None
    beam: Annotated[
        Given | None, Quantity("B", Text("船の幅", "Breadth of the ship"), "m", above=0, usual=(4, 50), help=hints.BEAM)
    ] = None
    gm: Annotated[
        Given | None,
        Quantity("GM_r", Text("メタセンタ高さ", "Metacentric height"), "m", above=0, usual=(0.15, 10), help=hints.GM),
    ] = None
    kg: Annotated[
        Given | None, _height("KG", Text("船底からの重心高さ", "Centre of gravity above the keel"), hints.KG)
    ] = None
    kb: Annotated[
        Given | None, _height("KB", Text("船底からの浮心高さ", "Centre of buoyancy above the keel"), hints.KB)
    ] = None
    depth: Annotated[Given | None, _height("D", Text("船の深さ", "Depth of the ship"), hints.DEPTH)] = None
    draught: Annotated[Given | None, _height("d", Text("喫水", "Draught"), hints.DRAUGHT)] = None
    roll_period: Annotated[
        Given | None,
        Quantity(
            "T_r",
            Text("横揺周期（実測値）", "Roll period, measured"),
            "s",
            above=0,
            usual=(4, 35),
            help=hints.ROLL_PERIOD,
        ),
    ] = None
    pitch_period: Annotated[
        Given | None,
        Quantity(
            "T_p",
            Text("縦揺周期（実測値）", "Pitch period, measured"),
            "s",
            above=0,
            usual=(2, 15),
            help=hints.PITCH_PERIOD,
        ),
    ] = None
    safety_factor: Annotated[Given, _SAFETY] = _SAFETY.default(
        "4", Text("規定の最小値", "The least allowed"), CONDITIONS
    )
    working: Annotated[Chosen, WORKING.with_help(hints.WORKING)] = WORKING.default("governing")
    cargo: Annotated[dict[str, Cargo], Named(Text("貨物", "Cargoes"), help=hints.CARGO)]
    decks: Annotated[dict[str, Deck], Named(Text("甲板", "Decks"), help=hints.DECKS)] = {}

    key_rules = (
        Needed("beam", "gm", when=not_given("roll_period")),
        Needed("lpp", when=not_given("pitch_period") & has("area", "open-sea")),
        OneOf(
            Alternative(Text("重心と浮心の高さから", "From the centres of gravity and buoyancy"), "kg", "kb"),
            Alternative(Text("深さと喫水から", "From the depth and draught"), "depth", "draught"),
            exclusive=False,
        ),
        Applies("depth", when=not_given("kg")),
        Applies("pitch_period", when=has("area", "open-sea")),
        Applies("gm", when=not_given("roll_period")),
    )
