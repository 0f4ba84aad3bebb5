"""The keys of a moored ship: its areas in the wind, its lines, and the settings of the simulation."""

from functools import partial
from typing import Annotated

from calcreport.calcs.documents import BLENDERMANN_1994, DAVENPORT_1961, UFC_MOORINGS
from calcreport.calcs.mooring.inputs.case import ADDED_MASS, DAMPING, AddedMass, Case, Damping
from calcreport.common.origins import Chosen
from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.fields import Characters, Named, NameField, OrTable, Quantity, Several
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import Applies, Needed, any_entry, given, has, not_given
from calcreport.inputs.keys.section import Section
from calcreport.inputs.project_file.toml import Typed
from calcreport.maths.variable import Given

BLENDERMANN = Source(BLENDERMANN_1994.short_name, BLENDERMANN_1994.key)
DAVENPORT = Source(DAVENPORT_1961.short_name, DAVENPORT_1961.key)
UFC = UFC_MOORINGS.at(Text("第4章", "ch. 4"))

_SHIP = Characters(
    Text("係留する船舶の ID", "Id of the moored ship"),
    help=Text("対象船舶が一つなら省略できる。", "It may be left out where the berth has one ship."),
)
_LOA = Quantity(
    "L_oa",
    Text("全長", "Length overall"),
    "m",
    above=0,
    help=Text("風荷重の作用位置に用いる。", "It places the force of the wind."),
)
_WINDAGE = Text(
    "水面上の投影面積。甲板上の貨物を含め、検討する喫水での値とする。",
    "Projected above the water at the draught in question, with any deck cargo.",
)
_FRONT = Quantity("A_F", Text("正面の受風面積", "Frontal area"), "m^2", above=0, help=_WINDAGE)
_SIDE = Quantity("A_L", Text("側面の受風面積", "Side area"), "m^2", above=0, help=_WINDAGE)
_CENTRE = Quantity(
    "x_L",
    Text("側面の受風面積の図心位置", "Centre of the side area"),
    "m",
    help=Text("重心から船首側を正とする。", "Forward of the centre of gravity."),
)
_OWN = Text("風洞試験などによる値。", "As from a wind-tunnel test.")
_coefficient = partial(Quantity, above=0, help=_OWN)
TRANSVERSE = _coefficient("C_t", Text("横方向の風抗力係数", "Transverse wind coefficient"), usual=(0.6, 1.5))
BOW = _coefficient("C_lb", Text("船首からの風の抗力係数", "Coefficient in a head wind"), usual=(0.3, 1.3))
STERN = _coefficient("C_ls", Text("船尾からの風の抗力係数", "Coefficient in a stern wind"), usual=(0.3, 1.3))
CROSS = Quantity("delta_w", Text("横力パラメータ", "Cross-force parameter"), at_least=0, at_most=1.5, help=_OWN)
_TYPES = Options(
    "wind_coefficients",
    Text("風抗力係数をとる船種", "Type of ship for the wind's coefficients"),
    {
        "ferry": Text("フェリー", "Ferry"),
        "car-carrier": Text("自動車専用船", "Car carrier"),
        "cargo-laden": Text("貨物船（満載）", "Cargo ship, laden"),
        "container": Text("コンテナ船", "Container ship"),
        "tanker-laden": Text("タンカー（満載）", "Tanker, laden"),
        "tanker-ballast": Text("タンカー（バラスト）", "Tanker in ballast"),
    },
    help=Text("Blendermann の係数を用いる。係数を直接与えることもできる。", "For Blendermann's. Or give your own."),
)
_AIR = Quantity(
    "rho_a",
    Text("空気の密度", "Density of the air"),
    "kg/m^3",
    above=0,
    usual=(1.1, 1.4),
    help=Text("寒冷地では大きくなる。", "It is greater in the cold."),
)
_SHIFT = Quantity(
    "c_w",
    Text("風荷重の作用位置の係数", "Coefficient of the wind's point of action"),
    at_least=0,
    usual=(0.1, 0.3),
    help=Text(
        "風向が真横から 1 rad ずれたときの作用位置の移動量と全長の比。",
        "How far it moves, as a share of the length, for a radian off the beam.",
    ),
)
_MIDSHIP = Quantity(
    "C_mid",
    Text("中央横断面係数", "Midship coefficient"),
    above=0,
    at_most=1,
    usual=(0.7, 1),
    help=Text("水面下の中央横断面積と、型幅×喫水の比。", "The midship section under water, over beam times draught."),
)
CURRENT_COEFFICIENT = Quantity(
    "C_y",
    Text("横方向の流圧力係数", "Transverse current coefficient"),
    above=0,
    usual=(0.6, 6),
    help=Text("省略すると、喫水と水深から求める。", "If left out, it is found from the draught and the depth."),
)
_FORM = Quantity(
    "C_x",
    Text("縦方向の形状抗力係数", "Form coefficient along the ship"),
    at_least=0,
    usual=(0.05, 1),
    help=Text("型幅×喫水に乗じる。", "It multiplies beam times draught."),
)
_PROPELLER = Quantity(
    "A_pr",
    Text("プロペラの抗力面積", "Drag area of the propellers"),
    "m^2",
    at_least=0,
    help=Text("固定したプロペラの展開面積。", "The expanded area of the locked blades."),
)
DEPTH = Quantity(
    "h_w",
    Text("係留時の水深", "Depth of water when moored"),
    "m",
    above=0,
    help=Text(
        "省略すると設計水深とし、干潮位が基本水準面より低ければその分を引く。",
        "If left out it is the berth's, less any fall of low water below the datum.",
    ),
)
_FENDERS_AT = Quantity(
    "x",
    Text("防舷材の位置", "Positions of the fenders"),
    "m",
    help=Text(
        "平行舷に接する防舷材について、船舶の重心から船首側を正として並べる。",
        "Of those that the parallel side meets, forward of the ship's centre of gravity.",
    ),
)
_SAFETY = Quantity(
    "F_s",
    Text("係留索の安全率", "Safety factor on the lines"),
    at_least=1,
    usual=(1.5, 6),
    help=Text("破断荷重をこれで割って許容張力とする。", "The allowable tension is the breaking load over it."),
)
_AXES = Text(
    "x、y、z の三つ。x は重心から船首へ、y は船体中心線から海側へ（陸側は負）、z は水面から上へ測る。",
    "Its x, y and z: forward of the centre of gravity, seaward of the centreline (so the quay is negative), and up "
    "from the water.",
)
# Each coordinate gets its own symbol when it is recorded.
_ON_SHIP = Quantity("", Text("フェアリーダーの位置", "Position of the fairlead"), "m", help=_AXES)
_ON_QUAY = Quantity("", Text("係船柱の位置", "Position of the bollard"), "m", help=_AXES)
_COUNT = Quantity(
    "n",
    Text("本数", "Number of lines"),
    at_least=1,
    whole=True,
    usual=(1, 6),
    help=Text("同じ位置に取る、同じ索の本数。", "Alike, and between the same two points."),
)
_STIFFNESS = Quantity(
    "EA",
    Text("伸び剛性", "Axial stiffness"),
    "kN",
    above=0,
    help=Text(
        "1 本の張力を伸び率で割った値。伸び 5 % で 250 kN なら 5,000 kN。",
        "One line's tension over its strain: 250 kN at 5 % is 5,000 kN.",
    ),
)
_BREAKING = Quantity(
    "T_B", Text("破断荷重", "Breaking load"), "kN", above=0, usual=(20, 3000), help=Text("1 本の値。", "Of one line.")
)
_PRETENSION = Quantity(
    "T_0",
    Text("初期張力", "Pretension"),
    "kN",
    at_least=0,
    help=Text("船体が防舷材にちょうど接する位置での 1 本の張力。", "In one line, with the hull just on the fenders."),
)
_ROUGHNESS = Quantity(
    "K",
    Text("海面の粗度係数", "Roughness of the surface"),
    above=0,
    at_most=0.05,
    usual=(0.002, 0.015),
    help=Text("変動風の強さを決める。陸側からの風では大きくなる。", "It sets the gusts, and is greater over land."),
)
_RECORDS = Quantity(
    "N_r",
    Text("試行回数", "Number of records"),
    at_least=1,
    at_most=32,
    whole=True,
    usual=(5, 32),
    help=Text("乱数を変えて計算する回数。", "Each has other random phases."),
)
_DURATION = Quantity(
    "t_r",
    Text("1 試行の計算時間", "Length of a record"),
    "s",
    at_least=60,
    at_most=10_800,
    usual=(1200, 10_800),
    help=Text("助走時間を除く。短いと最大値を小さく見積もる。", "After the run-in. A short one misses the peaks."),
)
_RUN_IN = Quantity(
    "t_0",
    Text("助走時間", "Run-in"),
    "s",
    at_least=0,
    at_most=3600,
    usual=(120, 3600),
    help=Text("この間に変動する外力を徐々に与える。", "The fluctuating loads grow during it."),
)
_SEED = Quantity(
    "n_s",
    Text("乱数の種", "Random seed"),
    at_least=0,
    at_most=1_000_000_000,
    whole=True,
    help=Text("同じ値なら同じ時系列になる。", "The same seed gives the same records."),
)
USUAL = Text("本計算書の標準値", "This program's usual value")
_NONE = Text("ないものとする", "Taken as none")
_PUBLISHED = Text("文献の値", "The published value")


class WindCoefficients(Section):
    """The engineer's own coefficients for Blendermann's formulas of the wind's force."""

    transverse: Annotated[Given, TRANSVERSE]
    bow: Annotated[Given, BOW]
    stern: Annotated[Given, STERN]
    cross_force: Annotated[Given, CROSS]


class MooringLine(Section):
    """One group of identical mooring lines, which run from one fairlead to one bollard."""

    name: NameField = BLANK
    on_ship: Annotated[tuple[Given, ...], Several(_ON_SHIP)]
    on_quay: Annotated[tuple[Given, ...], Several(_ON_QUAY)]
    count: Annotated[Given, _COUNT] = _COUNT.default("1", Text("1 本とする", "Taken as one"))
    axial_stiffness: Annotated[Given, _STIFFNESS]
    breaking_load: Annotated[Given, _BREAKING]
    pretension: Annotated[Given, _PRETENSION] = _PRETENSION.default("0", _NONE)


_LINES = Named(
    Text("係留索", "Mooring lines"),
    help=Text(
        "係留索と荷重ケースを入力すると、係留時の釣合いと動揺を計算する。",
        "With lines and load cases, the moored ship's equilibrium and motion are calculated.",
    ),
)
_CASES = Named(
    Text("荷重ケース", "Load cases"),
    help=Text("同時に作用する風、流れ、波。", "Wind, current and waves that act together."),
)
_IS_ANALYSED = given("lines", "cases")
_HAS_WIND, _HAS_GUSTS = any_entry("cases", given("wind")), any_entry("cases", has("gusts", "true"))
_MOVES = any_entry("cases", has("gusts", "true") | given("waves"))
_HAS_DRAG = any_entry("cases", has("gusts", "true") | given("waves", "current"))


class Analysis(Section):
    """The keys of a berth's `mooring` table from which the ship's equilibrium and motion are calculated."""

    ship: Annotated[Typed | None, _SHIP] = None
    fenders_at: Annotated[tuple[Given, ...], Several(_FENDERS_AT)] = ()
    safety_factor: Annotated[Given | None, _SAFETY] = None
    lines: Annotated[dict[str, MooringLine], _LINES] = {}
    cases: Annotated[dict[str, Case], _CASES] = {}
    loa: Annotated[Given | None, _LOA] = None
    frontal_area: Annotated[Given | None, _FRONT] = None
    side_area: Annotated[Given | None, _SIDE] = None
    side_centre: Annotated[Given, _CENTRE] = _CENTRE.default("0", Text("重心の位置とする", "Taken at the centre"))
    wind_coefficients: Annotated[Chosen | WindCoefficients | None, OrTable(_TYPES, WindCoefficients)] = None
    wind_centre_shift: Annotated[Given, _SHIFT] = _SHIFT.default("0.18", _PUBLISHED, BLENDERMANN)
    air_density: Annotated[Given, _AIR] = _AIR.default("1.23", USUAL)
    water_depth: Annotated[Given | None, DEPTH] = None
    midship_coefficient: Annotated[Given | None, _MIDSHIP] = None
    current_coefficient: Annotated[Given | None, CURRENT_COEFFICIENT] = None
    form_coefficient: Annotated[Given, _FORM] = _FORM.default("0.1", _PUBLISHED, UFC)
    propeller_area: Annotated[Given, _PROPELLER] = _PROPELLER.default("0", _NONE)
    added_mass: Annotated[AddedMass | None, ADDED_MASS] = None
    damping: Annotated[Damping | None, DAMPING] = None
    roughness: Annotated[Given, _ROUGHNESS] = _ROUGHNESS.default("0.003", _PUBLISHED, DAVENPORT.adapted)
    records: Annotated[Given, _RECORDS] = _RECORDS.default("8", USUAL)
    duration: Annotated[Given, _DURATION] = _DURATION.default("1800", USUAL)
    run_in: Annotated[Given, _RUN_IN] = _RUN_IN.default("300", USUAL)
    seed: Annotated[Given, _SEED] = _SEED.default("1", USUAL)

    key_rules = (
        Needed("lines", "cases", "fenders_at", "safety_factor", when=_IS_ANALYSED),
        Needed("loa", "frontal_area", "side_area", "wind_coefficients", when=_HAS_WIND),
        Needed("midship_coefficient", when=_HAS_DRAG & not_given("current_coefficient")),
        Applies("ship", "fenders_at", "safety_factor", "loa", "water_depth", when=_IS_ANALYSED),
        Applies("frontal_area", "side_area", "side_centre", "wind_coefficients", when=_HAS_WIND),
        Applies("wind_centre_shift", "air_density", when=_HAS_WIND),
        Applies("midship_coefficient", "current_coefficient", "form_coefficient", "propeller_area", when=_HAS_DRAG),
        Applies("midship_coefficient", when=not_given("current_coefficient")),
        Applies("added_mass", "damping", "records", "duration", "run_in", "seed", when=_MOVES),
        Applies("roughness", when=_HAS_GUSTS),
    )
