"""The keys of a lashing calculation: the ship, its cargoes, decks, levels of weather and containers."""

from typing import Annotated, Self

from pydantic import PrivateAttr, ValidationInfo, model_validator

from calcreport.calcs.documents import LASHING_GUIDELINE
from calcreport.calcs.kind import Calculation, Subject
from calcreport.calcs.lashing.text import hints
from calcreport.common.errors import Place
from calcreport.common.origins import Chosen
from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.basis import basis_of
from calcreport.inputs.keys.fields import Characters, Named, NameField, OwnWords, Quantity, Several, Titled
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import Alternative, Applies, Needed, OneOf, given, has, not_given
from calcreport.inputs.keys.section import ReadingContext, Section
from calcreport.inputs.project_file.toml import Typed
from calcreport.maths.variable import Given


def annex(clause: str) -> Source:
    """Return the citation of a clause in the guideline's annex."""
    return LASHING_GUIDELINE.at(Text(f"別添 §{clause}", f"annex §{clause}"))


def _positive(symbol: str, title: Text, unit: str, usual: tuple[float, float], hint: Text) -> Quantity:
    return Quantity(symbol, title, unit, above=0, usual=usual, help=hint)


def _count(symbol: str, title: Text, usual: tuple[float, float], hint: Text) -> Quantity:
    return Quantity(symbol, title, at_least=1, whole=True, usual=usual, help=hint)


def _span(axis: str, direction: Text, hint: Text) -> Quantity:
    """Return the input for the distance between a lashing's two ends along one axis."""
    title = Text("固縛点間の距離", "Span of a lashing").of(direction)
    return Quantity(f"p_{axis}", title, "m", at_least=0, usual=(0, 8), help=hint)


CONDITIONS = annex("1")
STRENGTH = annex("2 (3)")
PROPER_USE = LASHING_GUIDELINE.clause("2 (4)")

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
CONTAINER_TYPE = Options(
    "type", CARGO_TYPE.title, {word: each for word, each in CARGO_TYPE.words.items() if word.startswith("container")}
)
SECURING = Options(
    "securing",
    Text("固定方法", "Method of securing"),
    {"twistlocks": Text("ツイストロック", "Twistlocks"), "block-stowage": Text("密着積み", "Block stowage")},
)
SHIP_AGE = Options(
    "ship",
    Text("船舶の区分", "State of the ship"),
    {"existing": Text("現存船", "Existing"), "new": Text("新造船・大規模修繕", "New, or at a major refit")},
    {"新造船": "new"},
)

ROLL, PITCH = Text("横傾斜角", "Angle of roll"), Text("縦傾斜角", "Angle of pitch")
MASS = Quantity("w", Text("貨物の質量", "Mass of the cargo"), "t", above=0, usual=(0.3, 150), help=hints.MASS)
COUNT = _count("n", Text("固縛装置の本数（片側）", "Lashings a side"), (1, 20), hints.COUNT)
DECK_HEIGHT = _positive(
    "H_d", Text("船底からの甲板高さ", "Height of the deck above the keel"), "m", (1, 45), hints.DECK_HEIGHT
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
    "ship_name": OwnWords(Text("船名", "Name of the ship"), help=hints.SHIP_NAME),
    "route": OwnWords(Text("航路", "Route"), help=hints.ROUTE),
    "loading_condition": OwnWords(Text("積付状態", "Loading condition"), help=hints.LOADING_CONDITION),
}
_TONNAGE = Quantity("GT", Text("総トン数", "Gross tonnage"), above=0, usual=(5, 100_000), help=hints.GT)
_POSITION = ("deck_height", "transverse", "longitudinal")
_SAFETY = Quantity("S_F", Text("安全率", "Safety factor"), at_least=4, usual=(4, 10), help=hints.SAFETY_FACTOR)
_FEWEST = _count("n_min", Text("固縛装置の最少本数（片側）", "Fewest lashings a side"), (2, 10), hints.MIN_LASHINGS)
_WET_FRICTION = Quantity(
    "mu_wet",
    Text("濡れた甲板の摩擦係数", "Friction on a wet deck"),
    at_least=0,
    at_most=0.4,
    usual=(0, 0.3),
    help=hints.WET_FRICTION,
)
_WIDTH = _positive(
    "b_c", Text("貨物の幅（固縛点の幅）", "Width between the cargo's lashing points"), "m", (0.5, 6), hints.WIDTH
)
_CG_HEIGHT = _positive(
    "h_c", Text("貨物の重心高さ", "Cargo's centre of gravity above the deck"), "m", (0.2, 5), hints.CG_HEIGHT
)


_BREAKING_LOAD = _positive("BL", Text("破断荷重", "Breaking load"), "kN", (5, 1000), hints.BREAKING_LOAD)
_POINT_LOAD = _positive(
    "BL_p", Text("固縛点の破断荷重", "Breaking load of the lashing points"), "kN", (5, 1000), hints.POINT_BREAKING_LOAD
)
_STIFFNESS = Quantity(
    "EA",
    Text("軸剛性（弾性係数×断面積）", "Axial stiffness, modulus times area"),
    "kN",
    above=0,
    help=hints.AXIAL_STIFFNESS,
)


class Group(Section):
    """One group of identical lashings on one side of a cargo, as the project file gives it."""

    count: Annotated[Given, COUNT]
    px: Annotated[Given, _span("x", Text("船長方向", "along the ship"), hints.PX)]
    py: Annotated[Given, _span("y", Text("船幅方向", "across the ship"), hints.PY)]
    pz: Annotated[Given, _span("z", Text("上下方向", "upwards"), hints.PZ)]
    breaking_load: Annotated[Given, _BREAKING_LOAD]
    point_breaking_load: Annotated[Given | None, _POINT_LOAD] = None
    axial_stiffness: Annotated[Given | None, _STIFFNESS] = None
    fitting: Annotated[Chosen, FITTING.with_help(hints.FITTING)] = FITTING.default(
        "matched", Text("ガイドラインが求める使い方", "As the guideline requires")
    )


_MOST = _count(
    "n_max",
    Text("取り付けられる最大の本数（片側）", "Most lashings that can be fitted a side"),
    (1, 10),
    hints.MAX_LASHINGS,
)


class Cargo(Subject):
    """A vehicle or other cargo that is held by one or two groups of lashings."""

    type: Annotated[Chosen | None, CARGO_TYPE.with_help(hints.TYPE)] = None
    mass: Annotated[Given | None, MASS] = None
    contact: Annotated[Chosen, CONTACT.with_help(hints.CONTACT)]
    width: Annotated[Given, _WIDTH]
    cg_height: Annotated[Given, _CG_HEIGHT]
    deck_height: Annotated[Given | None, DECK_HEIGHT] = None
    transverse: Annotated[Given | None, TRANSVERSE] = None
    longitudinal: Annotated[Given | None, LONGITUDINAL] = None
    lashings: Annotated[list[Group], Titled(Text("固縛装置", "Groups of lashings"), help=hints.LASHINGS)]
    max_lashings: Annotated[Given | None, _MOST] = None

    key_rules = (Needed("mass", when=not_given("type")), Needed(*_POSITION, when=given(*_POSITION)))


class Deck(Subject):
    """A deck and the area in which cargo may stand. Each extent is [from, to], or one distance to either side."""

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


_WAVE_HEIGHT = Quantity(
    "H_w", Text("波高の上限", "Waves up to"), "m", above=0, at_most=30, usual=(0.5, 10), help=hints.WAVE_HEIGHT
)
# The lower limits refuse radians that are typed as degrees.
_ROLL = Quantity("theta_r", ROLL, "deg", at_least=1, at_most=60, usual=(3, 40), help=hints.LEVEL_ANGLE)
_PITCH = Quantity("theta_p", PITCH, "deg", at_least=0.5, at_most=20, usual=(1, 10), help=hints.LEVEL_ANGLE)


class WeatherLevel(Section):
    """A wave height, with the angles of roll and pitch that the engineer expects in it."""

    name: NameField = BLANK
    wave_height: Annotated[Given, _WAVE_HEIGHT]
    roll: Annotated[Given, _ROLL]
    pitch: Annotated[Given | None, _PITCH] = None


_SHEAR_LOAD = _positive(
    "BL_s",
    Text("ツイストロックのせん断破断荷重", "Twistlock's breaking load in shear"),
    "kN",
    (50, 800),
    hints.TWISTLOCK_LOAD,
)
_TENSION_LOAD = _positive(
    "BL_t",
    Text("ツイストロックの引張破断荷重", "Twistlock's breaking load in tension"),
    "kN",
    (50, 800),
    hints.TWISTLOCK_LOAD,
)
_GAP = Quantity("s", Text("横方向に残る隙間", "Gap left across the deck"), "m", at_least=0, help=hints.GAP)


class Container(Subject):
    """A kind of container that stands on a deck, held by twistlocks or stowed as a block."""

    type: Annotated[Chosen, CONTAINER_TYPE.with_help(hints.TYPE)]
    mass: Annotated[Given | None, MASS] = None
    width: Annotated[Given, _WIDTH]
    cg_height: Annotated[Given, _CG_HEIGHT]
    decks: Annotated[
        tuple[Typed, ...],
        Several(Characters(Text("積載する甲板の ID", "Ids of the decks that carry it"), help=hints.CONTAINER_DECKS)),
    ]
    securing: Annotated[Chosen, SECURING.with_help(hints.SECURING)]
    shear_breaking_load: Annotated[Given | None, _SHEAR_LOAD] = None
    tension_breaking_load: Annotated[Given | None, _TENSION_LOAD] = None
    gap: Annotated[Given | None, _GAP] = None
    ship: Annotated[Chosen | None, SHIP_AGE.with_help(hints.SHIP_AGE)] = None

    key_rules = (
        Needed("gap", "ship", when=has("securing", "block-stowage")),
        Applies("gap", "ship", when=has("securing", "block-stowage")),
        Needed(
            "shear_breaking_load", "tension_breaking_load", when=given("shear_breaking_load", "tension_breaking_load")
        ),
        Applies("shear_breaking_load", "tension_breaking_load", when=has("securing", "twistlocks")),
    )


_LENGTH = _positive("L_pp", Text("垂線間長", "Length between perpendiculars"), "m", (15, 300), hints.LPP)
_BEAM = _positive("B", Text("船の幅", "Breadth of the ship"), "m", (4, 50), hints.BEAM)
_GM = _positive("GM_r", Text("メタセンタ高さ", "Metacentric height"), "m", (0.15, 10), hints.GM)
_KG = _positive("KG", Text("船底からの重心高さ", "Centre of gravity above the keel"), "m", (0.5, 40), hints.KG)
_KB = _positive("KB", Text("船底からの浮心高さ", "Centre of buoyancy above the keel"), "m", (0.5, 40), hints.KB)
_DEPTH = _positive("D", Text("船の深さ", "Depth of the ship"), "m", (0.5, 40), hints.DEPTH)
_DRAUGHT = _positive("d", Text("喫水", "Draught"), "m", (0.5, 40), hints.DRAUGHT)
_ROLL_PERIOD = _positive("T_r", Text("横揺周期（実測値）", "Roll period, measured"), "s", (4, 35), hints.ROLL_PERIOD)
_PITCH_PERIOD = _positive("T_p", Text("縦揺周期（実測値）", "Pitch period, measured"), "s", (2, 15), hints.PITCH_PERIOD)


class Lashing(Calculation):
    """The inputs of one ship's lashing calculation."""

    ship_name: Annotated[Text, PARTICULARS["ship_name"]] = BLANK
    gt: Annotated[Given | None, _TONNAGE] = None
    route: Annotated[Text, PARTICULARS["route"]] = BLANK
    loading_condition: Annotated[Text, PARTICULARS["loading_condition"]] = BLANK
    area: Annotated[Chosen, AREA.with_help(hints.AREA)] = AREA.default(
        "open-sea", Text("緩和規定を適用しない", "No relaxation is applied"), CONDITIONS
    )
    lpp: Annotated[Given | None, _LENGTH] = None
    beam: Annotated[Given | None, _BEAM] = None
    gm: Annotated[Given | None, _GM] = None
    kg: Annotated[Given | None, _KG] = None
    kb: Annotated[Given | None, _KB] = None
    depth: Annotated[Given | None, _DEPTH] = None
    draught: Annotated[Given | None, _DRAUGHT] = None
    roll_period: Annotated[Given | None, _ROLL_PERIOD] = None
    pitch_period: Annotated[Given | None, _PITCH_PERIOD] = None
    safety_factor: Annotated[Given, _SAFETY] = _SAFETY.default(
        "4", Text("規定の最小値", "The least allowed"), CONDITIONS
    )
    min_lashings: Annotated[Given, _FEWEST] = _FEWEST.default(
        "2", Text("貨物の前後に 1 本ずつ", "One at each end of the cargo")
    )
    wet_friction: Annotated[Given, _WET_FRICTION] = _WET_FRICTION.default(
        "0.3",
        Text("濡れた甲板での実験値", "Measured on a wet deck"),
        LASHING_GUIDELINE.at(Text("参考3", "reference 3")),
    )
    working: Annotated[Chosen, WORKING.with_help(hints.WORKING)] = WORKING.default("governing")
    cargo: Annotated[dict[str, Cargo], Named(Text("貨物", "Cargoes"), help=hints.CARGO)]
    decks: Annotated[dict[str, Deck], Named(Text("甲板", "Decks"), help=hints.DECKS)] = {}
    weather: Annotated[dict[str, WeatherLevel], Named(Text("海象区分", "Weather levels"), help=hints.WEATHER)] = {}
    containers: Annotated[
        dict[str, Container], Named(Text("直積みコンテナ", "Containers on the deck"), help=hints.CONTAINERS)
    ] = {}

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

    _bases: dict[str, Text] = PrivateAttr(default_factory=dict)

    @model_validator(mode="after")
    def _keep_bases(self, info: ValidationInfo) -> Self:
        """Keep the project file's bases on the model, for `has_basis`."""
        if isinstance(info.context, ReadingContext):
            self._bases = info.context.bases
        return self

    def has_basis(self, place: Place) -> bool:
        """Return whether the project file gives a basis for the key at this place, or for a table that holds it."""
        return bool(basis_of(place.key, self._bases))
