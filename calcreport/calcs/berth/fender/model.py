"""What the project file says about the fender and its maker's factors."""

import re
from typing import Annotated, Any

from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.text import BLANK, Text
from calcreport.inputs.data.catalogue import Catalogue, CatalogueFile
from calcreport.inputs.data.performance_curve import CurveFile, CurveTable
from calcreport.inputs.fields import Quantity, Several, Titled, Words
from calcreport.inputs.rules import Alternative, Needed, OneOf, given, not_given
from calcreport.inputs.section import Context, Section
from calcreport.inputs.toml import Typed
from calcreport.maths.variable import Given

FENDER_NAME = Text("防舷材", "Fender")
HEIGHT = Quantity(
    "H",
    Text("防舷材の高さ", "Height of the fender"),
    "m",
    above=0,
    usual=(0.1, 5),
    help=Text(
        "無負荷時のゴム本体の、圧縮方向の寸法。",
        "The size of the unloaded rubber body, in the direction of compression.",
    ),
)
RATED_ENERGY = Quantity(
    "E_cat",
    Text("吸収エネルギーの規格値", "Rated energy"),
    "kJ",
    above=0,
    usual=(0.5, 20_000),
    help=Text(
        "設計変形量までの吸収エネルギーのカタログ値。製造誤差や影響係数を含めない。",
        "The catalogue's energy up to the rated deflection, before the tolerance and any factor.",
    ),
)
RATED_REACTION = Quantity(
    "R_cat",
    Text("反力の規格値", "Rated reaction"),
    "kN",
    above=0,
    usual=(5, 20_000),
    help=Text(
        "設計変形量までの最大反力のカタログ値。製造誤差や影響係数を含めない。",
        "The catalogue's greatest reaction up to the rated deflection, before the tolerance and any factor.",
    ),
)
RATED_DEFLECTION = Quantity(
    "delta_r",
    Text("設計変形量", "Rated deflection"),
    "%",
    above=0,
    below=100,
    usual=(20, 80),
    other_unit="m",
    help=Text(
        "規格値を定めている変形量。高さに対する % または長さで与える。",
        "The deflection at which the rated values hold, in per cent of the height or as a length.",
    ),
)
PANEL_AREA = Quantity(
    "A_p",
    Text("受衝板の有効面積", "Effective area of the panel"),
    "m^2",
    above=0,
    usual=(0.1, 100),
    help=Text(
        "受衝板のうち船体に接する面積。面圧の照査に用いる。",
        "The part of the panel that bears on the hull. The hull pressure is found from it.",
    ),
)
FACTOR = Quantity("C", Text("影響係数", "Factor"), above=0, usual=(0.4, 2.5))


class _Tolerance(Quantity):
    def read(self, item: Any, context: Context) -> Given:
        """It holds both ways, with or without its ±."""
        if isinstance(item, Typed):
            item = Typed.at(re.sub(r"^\s*(±|\+/?-)", "", item), item.place)
        return super().read(item, context)


_TOLERANCE = _Tolerance(
    "epsilon",
    Text("製造誤差", "Manufacturing tolerance"),
    "%",
    at_least=0,
    below=100,
    usual=(0, 25),
    help=Text(
        "規格値に対する性能の許容差。吸収エネルギーを減じ、反力を増す。",
        "How far the performance may be from its rating. It lowers the energy and raises the reaction.",
    ),
)
_FRICTION = Quantity(
    "mu",
    Text("防舷材と船体の摩擦係数", "Coefficient of friction between fender and hull"),
    at_least=0,
    usual=(0.05, 1),
    help=Text(
        "せん断力の算定に用いる。乾燥したゴムと鉄で 0.3～0.4、合成樹脂板を付けるとこれより小さい。",
        "It gives the shear force. Dry rubber on steel has 0.3 to 0.4, and a resin facing has less.",
    ),
)
_ALLOWABLE_SHEAR = Quantity(
    "F_a",
    Text("許容せん断力", "Allowable shear force"),
    "kN",
    above=0,
    help=Text(
        "防舷材と取付部が、接岸面に沿う方向に耐えられる力。省略するとせん断力を照査しない。",
        "The force along the face that the fender and its fixings can bear. Without it the shear is not checked.",
    ),
)
_NAME = Words(
    Text("名称", "Name"), help=Text("計算書に記す防舷材の形式名。", "The fender's model, as the report is to name it.")
)
_CURVE = CurveFile(
    Text("性能曲線のファイル", "File of the performance curve"),
    help=Text(
        "変形量と反力の表。吸収エネルギーの列は任意。見出しに単位（% または mm、kN など）を付ける。",
        "A table of deflection and reaction, and of energy if the maker gives it. "
        "Its headings have units: per cent, or mm, kN and the like.",
    ),
)
_CATALOGUE = CatalogueFile(
    Text("カタログのファイル", "File of the catalogue to select from"),
    help=Text(
        "形式ごとの名称、高さ、吸収エネルギー、反力の表。すべての照査を満足する、高さが最小の形式を選ぶ。",
        "A table of each model's name, height, energy and reaction. "
        "The model of least height that passes every check is selected.",
    ),
    required={
        HEIGHT: ("height", "高さ", "防舷材高さ"),
        RATED_ENERGY: (
            "rated_energy",
            "吸収エネルギー",
            "energy",
            "規格吸収エネルギー",
            "吸収エネルギーの規格値",
            "定格吸収エネルギー",
        ),
        RATED_REACTION: ("rated_reaction", "反力", "reaction", "規格反力", "反力の規格値", "定格反力"),
    },
    optional={
        RATED_DEFLECTION: ("rated_deflection", "設計変形量", "規格の設計変形量"),
        PANEL_AREA: ("panel_area", "受衝板面積", "受衝板の有効面積"),
    },
)
_ON_ENERGY = Text(
    "吸収エネルギーに乗じる係数。数値一つ、または at の各行に対する値。",
    "The factor on the energy: one number, or one for each row of at.",
)
_ON_REACTION = Text(
    "反力に乗じる係数。数値一つ、または at の各行に対する値。",
    "The factor on the reaction: one number, or one for each row of at.",
)
_ANGLES = Quantity(
    "theta",
    Text("接岸角度", "Angle"),
    "deg",
    at_least=0,
    below=90,
    help=Text("表の各行の角度。0 から昇順に並べる。", "The angle of each row, rising from zero."),
)
_SPEEDS = Quantity(
    "v",
    Text("圧縮速度", "Speed of compression"),
    "%/s",
    at_least=0,
    other_unit="m/s",
    help=Text(
        "表の各行の圧縮開始時の速度。%/s か m/s のどちらかで昇順に並べる。",
        "The initial speed of each row, rising, and all in %/s or all in m/s.",
    ),
)
_TEMPERATURES = Quantity(
    "T",
    Text("温度", "Temperature"),
    "degC",
    help=Text(
        "表の各行の温度。最低温度と最高温度を含む範囲で昇順に並べる。",
        "The temperature of each row, rising. They must span the low and the high temperature.",
    ),
)
_AGES = Quantity(
    "t",
    Text("供用年数", "Age"),
    "year",
    at_least=0,
    help=Text("表の各行の年数。0 から昇順に並べる。", "The age of each row, rising from zero."),
)


class Factor(Section):
    """A pair of numbers, or with `at` a table."""

    at: tuple[Given, ...] = ()
    energy: Annotated[tuple[Given, ...], Several(FACTOR.with_help(_ON_ENERGY))]
    reaction: Annotated[tuple[Given, ...], Several(FACTOR.with_help(_ON_REACTION))]


class AngleFactor(Factor):
    at: Annotated[tuple[Given, ...], Several(_ANGLES)] = ()


class VelocityFactor(Factor):
    at: Annotated[tuple[Given, ...], Several(_SPEEDS)] = ()


class TemperatureFactor(Factor):
    at: Annotated[tuple[Given, ...], Several(_TEMPERATURES)] = ()


class AgeingFactor(Factor):
    at: Annotated[tuple[Given, ...], Several(_AGES)] = ()


ANGLE_FACTOR = Titled(
    Text("傾斜係数", "Angle factor"),
    help=Text(
        "斜めに圧縮されるときの性能の比。表では 0 から接岸角度までの最も不利な値を用いる。",
        "The performance under angled compression. Of a table, the worst value up to the berthing angle is used.",
    ),
)
VELOCITY_FACTOR = Titled(
    Text("速度係数", "Velocity factor"),
    help=Text(
        "圧縮速度による性能の比。減速圧縮に対するメーカー値を用いる。",
        "The performance at the speed of berthing. Use the maker's values for decelerating compression.",
    ),
)
TEMPERATURE_FACTOR = Titled(
    Text("温度係数", "Temperature factor"),
    help=Text(
        "温度による性能の比。表で与える場合は、係留施設の temperature が必要である。",
        "The performance in heat and cold. A table needs the berth's temperature.",
    ),
)
AGEING_FACTOR = Titled(
    Text("経年変化係数", "Ageing factor"),
    help=Text(
        "経年変化による性能の比。省略すると 1.0 とする。表で与える場合は、係留施設の service_life が必要である。",
        "The performance as the rubber ages, 1.0 unless given. A table needs the berth's service_life.",
    ),
)
_FACTORS = Titled(
    Text("影響係数", "Factors"),
    help=Text(
        "メーカーが示す係数。係数パターンBとCでは、傾斜・速度・温度の係数が必要である。",
        "The maker's factors. Patterns B and C need those for angle, velocity and temperature.",
    ),
)


class Factors(Section):
    angle: Annotated[AngleFactor | None, ANGLE_FACTOR] = None
    velocity: Annotated[VelocityFactor | None, VELOCITY_FACTOR] = None
    temperature: Annotated[TemperatureFactor | None, TEMPERATURE_FACTOR] = None
    ageing: Annotated[AgeingFactor | None, AGEING_FACTOR] = None


class Fender(Section):
    name: Annotated[Text, _NAME] = BLANK
    catalogue: Annotated[Catalogue | None, _CATALOGUE] = None
    height: Annotated[Given | None, HEIGHT] = None
    rated_energy: Annotated[Given | None, RATED_ENERGY] = None
    rated_reaction: Annotated[Given | None, RATED_REACTION] = None
    rated_deflection: Annotated[Given | None, RATED_DEFLECTION] = None
    curve: Annotated[CurveTable | None, _CURVE] = None
    tolerance: Annotated[Given, _TOLERANCE] = _TOLERANCE.default(
        "10", Text("特に指定のない場合の値", "The value where none is specified"), PORT_STANDARD.clause("9.2.4 (9)")
    )
    panel_area: Annotated[Given | None, PANEL_AREA] = None
    friction: Annotated[Given, _FRICTION] = _FRICTION.default(
        "0.4",
        Text("乾燥したゴムと鉄の値 0.3～0.4 の上限", "The upper end of 0.3 to 0.4, for dry rubber on steel"),
        PORT_STANDARD.clause("9.2.3 (3)"),
    )
    allowable_shear: Annotated[Given | None, _ALLOWABLE_SHEAR] = None
    factors: Annotated[Factors | None, _FACTORS] = None

    key_rules = (
        OneOf(
            Alternative(Text("形式を指定する", "One model"), "height", "rated_energy", "rated_reaction"),
            Alternative(Text("カタログから選定する", "Selected from a catalogue"), "catalogue"),
        ),
        Needed("rated_deflection", when=given("curve") & not_given("catalogue")),
    )

    def particulars(self) -> tuple[Given | None, ...]:
        """What a catalogue may give instead."""
        return self.height, self.rated_energy, self.rated_reaction, self.rated_deflection, self.panel_area
