"""The keys of one load case of a moored ship: its wind, current and waves."""

from functools import partial
from typing import Annotated, Any

from calcreport.common.origins import Chosen
from calcreport.common.text import BLANK, Text
from calcreport.inputs.data.wave_forces import WaveForces, WaveForcesFile
from calcreport.inputs.keys.fields import Flag, NameField, Quantity, Titled
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import Applies, Needed, given, has
from calcreport.inputs.keys.section import ReadingContext, Section
from calcreport.inputs.project_file.toml import Typed
from calcreport.maths.variable import Given

_RANGE_TITLE = Text("{title}の範囲", "{title} (range)")


class _Direction(Quantity):
    """A key that takes an angle, or the word `all`."""

    def read(self, item: Any, context: ReadingContext) -> Any:
        """Return the choice `all` if that word was typed, and otherwise the angle."""
        words = {"all": Text("全方向", "All")}
        every = Options(
            f"{self.symbol}_range", _RANGE_TITLE.format(title=self.title), words, {"全方位": "all", "すべて": "all"}
        )
        is_all = isinstance(item, Typed) and every.find(item)
        return every.read(item, context) if is_all else super().read(item, context)


_DIRECTION_HELP = Text(
    "来る向きを船首から測る（方位ではない）。0° は船首、90° は海側、180° は船尾、270° は陸側。"
    "all で 15° ごとに調べる。",
    "Where it comes from, measured from the bow and not by the compass: 0° ahead, 90° from the sea, 180° astern, 270° "
    "from the land. all tries every 15°.",
)
WIND_DIRECTION = _Direction(
    "phi_w", Text("風向", "Direction of the wind"), "deg", at_least=0, at_most=360, help=_DIRECTION_HELP
)
CURRENT_DIRECTION = _Direction(
    "theta_c", Text("流向", "Direction of the current"), "deg", at_least=0, at_most=360, help=_DIRECTION_HELP
)
_WIND_SPEED = Quantity(
    "U",
    Text("風速", "Speed of the wind"),
    "m/s",
    above=0,
    at_most=100,
    usual=(8, 70),
    help=Text("海面上 10 m の 10 分間平均風速。", "The 10-minute mean, 10 m above the sea."),
)
CURRENT_SPEED = Quantity(
    "V_c",
    Text("流速", "Speed of the current"),
    "m/s",
    at_least=0,
    at_most=10,
    help=Text(
        "喫水の範囲の平均流速。算定式は 1.5 m/s までのものである。",
        "Its mean over the draught. The formulas hold to 1.5 m/s.",
    ),
)
_POINT_OF_ACTION = Quantity(
    "x_c",
    Text("流れの荷重の作用位置", "Point of action of the current"),
    "m",
    help=Text(
        "重心から船首側を正とする。省略するとモーメントを考えない。",
        "Forward of the centre of gravity. Without it the current gives no moment.",
    ),
)
_HEIGHT = Quantity(
    "H_w",
    Text("波高", "Wave height"),
    "m",
    above=0,
    usual=(0.1, 4),
    help=Text(
        "船舶の位置での有義波高。規則波ではその波高。", "The significant height at the ship, or a regular wave's."
    ),
)
_PERIOD = Quantity(
    "T_w",
    Text("波の周期", "Wave period"),
    "s",
    at_least=2,
    at_most=600,
    help=Text("有義波周期。規則波ではその周期。", "The significant period, or a regular wave's."),
)
_FORCES = WaveForcesFile(
    Text("波強制力のファイル", "File of the wave forces"),
    help=Text(
        "この波向の回折計算による、振幅 1 m 当たりの値。"
        "列は「period」と、「surge」「sway」（kN/m）、「yaw」（kN·m/m）、必要なら「sway_phase」などの位相。",
        "For a metre of amplitude from this direction, by a diffraction analysis. Its columns are “period”, “surge” "
        "and “sway” (kN/m), “yaw” (kN·m/m), and any phases, such as “sway_phase”.",
    ),
)
_REGULAR = Flag(Text("規則波とする", "Regular waves"), help=Text("一つの正弦波を与える。", "One sine, not a spectrum."))
_SHARE = Text(
    "船体の質量（ヨーは慣性モーメント）に対する比。", "As a share of the ship's own mass, or for yaw its inertia."
)
_mass_ratio = partial(Quantity, at_least=0, at_most=20, help=_SHARE)
ADDED_SURGE = _mass_ratio("k_x", Text("サージの付加質量比", "Added-mass ratio in surge"), usual=(0.02, 1))
ADDED_SWAY = _mass_ratio("k_y", Text("スウェイの付加質量比", "Added-mass ratio in sway"), usual=(0.3, 10))
ADDED_YAW = _mass_ratio("k_psi", Text("ヨーの付加慣性モーメント比", "Added-inertia ratio in yaw"), usual=(0.2, 10))
_LINEAR = Text(
    "速度に比例する減衰。造波減衰など。", "In proportion to the velocity, as from the waves that the ship makes."
)
_DAMPING_SURGE = Quantity("N_x", Text("サージの減衰係数", "Damping in surge"), "kN*s/m", at_least=0, help=_LINEAR)
_DAMPING_SWAY = Quantity("N_y", Text("スウェイの減衰係数", "Damping in sway"), "kN*s/m", at_least=0, help=_LINEAR)
_DAMPING_YAW = Quantity(
    "N_psi", Text("ヨーの減衰係数", "Damping in yaw"), "kN*m*s/rad", other_unit="kN*m*s", at_least=0, help=_LINEAR
)
ADDED_MASS = Titled(
    Text("付加質量", "Added mass"),
    help=Text(
        "省略するとサージは 0.1、スウェイとヨーは仮想質量係数から 1 を引いた値とする。荷重ケースの値が優先する。",
        "By default 0.1 in surge, and the virtual mass factor less 1 in sway and yaw. A case's own comes first.",
    ),
)
DAMPING = Titled(
    Text("線形減衰", "Linear damping"),
    help=Text("水の抗力に加える。荷重ケースの値が優先する。", "It adds to the water's drag. A case's own comes first."),
)


class AddedMass(Section):
    """The mass of water that moves with the ship, as a share of the ship's own, in surge, sway and yaw."""

    surge: Annotated[Given | None, ADDED_SURGE] = None
    sway: Annotated[Given | None, ADDED_SWAY] = None
    yaw: Annotated[Given | None, ADDED_YAW] = None


class Damping(Section):
    """The linear damping of the ship's motion in surge, sway and yaw."""

    surge: Annotated[Given | None, _DAMPING_SURGE] = None
    sway: Annotated[Given | None, _DAMPING_SWAY] = None
    yaw: Annotated[Given | None, _DAMPING_YAW] = None


class Wind(Section):
    """The mean wind of a load case."""

    speed: Annotated[Given, _WIND_SPEED]
    direction: Annotated[Given | Chosen, WIND_DIRECTION]


class Current(Section):
    """The steady current of a load case."""

    speed: Annotated[Given, CURRENT_SPEED]
    direction: Annotated[Given | Chosen, CURRENT_DIRECTION]
    arm: Annotated[Given | None, _POINT_OF_ACTION] = None


class Sea(Section):
    """The waves of a load case, and the table of the forces that they put on the ship."""

    height: Annotated[Given, _HEIGHT]
    period: Annotated[Given, _PERIOD]
    forces: Annotated[WaveForces, _FORCES]
    regular: Annotated[bool, _REGULAR] = False


_WIND = Titled(
    Text("風", "Wind"),
    help=Text(
        "定常風として作用させる。突風は、突風率か変動風で見込む。",
        "It acts as a steady load. Allow for gusts with a gust factor, or simulate them.",
    ),
)
_CURRENT = Titled(Text("流れ", "Current"), help=Text("潮流や河川の流れ。", "Of the tide or a river."))
_GUSTS = Flag(
    Text("変動風を考慮する", "With gusts"),
    help=Text("動揺計算を行う。数秒かかる。", "The motion is simulated, which takes a few seconds."),
)
_GUST_FACTOR = Quantity(
    "G",
    Text("突風率", "Gust factor"),
    at_least=1,
    at_most=3,
    usual=(1.1, 2),
    key="gust_factor",
    help=Text(
        "平均風速に乗じ、突風を定常荷重として見込む（荷重はその 2 乗倍）。本計算書の標準値は 1.25。共振は含まない。",
        "It multiplies the mean speed, so that a steady case allows for gusts. The load grows by its square. "
        "This program's usual figure is 1.25. It does not cover resonance.",
    ),
)
_RISE = Quantity(
    "h_r",
    Text("係留後の船体の上昇量", "Rise of the ship since mooring"),
    "m",
    at_least=-30,
    at_most=30,
    usual=(-8, 8),
    key="rise",
    help=Text(
        "係留索を取った時からの、潮位や荷役によるフェアリーダーの上昇量。下降は負とする。索の長さは調整しないものとする。",
        "How far the tide or cargo work has lifted the fairleads since the lines were made fast. A fall is negative. "
        "The lines are not adjusted.",
    ),
)
_WAVES = Titled(Text("波", "Waves"), help=_GUSTS.help)


class Case(Section):
    """A load case: a wind, a current and waves that act together."""

    name: NameField = BLANK
    wind: Annotated[Wind | None, _WIND] = None
    gusts: Annotated[bool, _GUSTS] = False
    gust_factor: Annotated[Given | None, _GUST_FACTOR] = None
    rise: Annotated[Given | None, _RISE] = None
    current: Annotated[Current | None, _CURRENT] = None
    waves: Annotated[Sea | None, _WAVES] = None
    added_mass: Annotated[AddedMass | None, ADDED_MASS] = None
    damping: Annotated[Damping | None, DAMPING] = None

    key_rules = (
        Needed("wind", when=has("gusts", "true")),
        Applies("gust_factor", when=given("wind") & has("gusts", "false")),
        Applies("added_mass", "damping", when=has("gusts", "true") | given("waves")),
    )

    @property
    def is_simulated(self) -> bool:
        """Whether the case has gusts or waves, so that the ship's motion must be simulated."""
        return self.gusts or self.waves is not None
