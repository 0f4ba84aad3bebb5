"""The keys of the project file that give the maker's factors on the fender's performance."""

from dataclasses import replace
from typing import Annotated

from calcreport.common.errors import refusal
from calcreport.common.text import Text, with_keys
from calcreport.inputs.keys.fields import Quantity, Several, Titled
from calcreport.inputs.keys.section import Section
from calcreport.maths.units import unit
from calcreport.maths.variable import Given

_NO_RATIO = Text(
    '影響係数が「{found}」です。係数は規格値に対する比です。98 % であれば 0.98 または "98 %" と入力してください。',
    'The factor is “{found}”, but a factor is a ratio to the rated value. For 98 per cent, write 0.98 or "98 %".',
)


class _Ratio(Quantity):
    """A factor. A number so large that it must be a percentage is refused with a hint."""

    def require_possible(self, magnitude: float, spelling: str, found: str) -> None:
        if self.below and magnitude >= self.below:
            raise refusal(_NO_RATIO, found=found)
        super().require_possible(magnitude, spelling, found)


class _SpeedOrTime(Quantity):
    """A row of the table of velocity factors, which may be a speed or a time of compression."""

    def unit_for(self, given_unit: str, found: str) -> str:
        """Return seconds if a time was typed, and otherwise the unit of a speed or a strain rate."""
        return "s" if unit(given_unit).dimension == unit("s").dimension else super().unit_for(given_unit, found)


FACTOR = _Ratio("C", Text("影響係数", "Factor"), above=0, below=5)
_DECELERATION = Quantity(
    "k_d",
    Text("減速係数", "Deceleration factor"),
    above=0,
    at_most=1,
    usual=(0.5, 1),
    help=Text(
        "圧縮中の平均速度と接岸速度の比。速度係数の表を圧縮時間で与える場合に用いる。",
        "The mean speed of compression over the berthing velocity. It is used with a table by compression time.",
    ),
)
_USUAL_DECELERATION = Text("メーカーの設計資料に見られる値", "A value found in makers' manuals")
_ON_ENERGY = with_keys(
    "吸収エネルギーに乗じる係数。数値一つ、または `at` の各行に対する値。",
    "The factor on the energy: one number, or one for each row of `at`.",
)
_ON_REACTION = with_keys(
    "反力に乗じる係数。数値一つ、または `at` の各行に対する値。",
    "The factor on the reaction: one number, or one for each row of `at`.",
)
_ANGLES = Quantity(
    "theta",
    Text("接岸角度", "Angle"),
    "deg",
    at_least=0,
    below=90,
    usual=(0, 35),
    help=Text("表の各行の角度。0 の行を含める。", "The angle of each row. One must be zero."),
)
_SPEEDS = _SpeedOrTime(
    "v",
    Text("圧縮速度", "Speed of compression"),
    "%/s",
    at_least=0,
    other_unit="m/s",
    help=Text(
        "表の各行の圧縮開始時の速度（%/s か m/s）、または圧縮時間（s）。単位はそろえる。",
        "The initial speed of each row, all in %/s or all in m/s, or its time of compression in s.",
    ),
)
_TEMPERATURES = Quantity(
    "T",
    Text("温度", "Temperature"),
    "degC",
    usual=(-50, 70),
    help=Text(
        "表の各行の温度。最低温度と最高温度を含む範囲とする。",
        "The temperature of each row. They must span the low and the high temperature.",
    ),
)
_AGES = Quantity(
    "t",
    Text("供用年数", "Age"),
    "year",
    at_least=0,
    usual=(0, 100),
    help=Text("表の各行の年数。0 の行を含める。", "The age of each row. One must be zero."),
)


def _on_energy(low: float, high: float) -> Several:
    """Return the input for factors on the energy, whose usual range is `low` to `high`."""
    title = Text("吸収エネルギーの係数", "Factor on the energy")
    return Several(replace(FACTOR, title=title, usual=(low, high)).with_help(_ON_ENERGY))


def _on_reaction(low: float, high: float) -> Several:
    """Return the input for factors on the reaction, whose usual range is `low` to `high`."""
    title = Text("反力の係数", "Factor on the reaction")
    return Several(replace(FACTOR, title=title, usual=(low, high)).with_help(_ON_REACTION))


class Factor(Section):
    """The maker's factors for one influence: one number each on energy and reaction, or with `at` a table."""

    at: tuple[Given, ...] = ()
    energy: tuple[Given, ...]
    reaction: tuple[Given, ...]


class AngleFactor(Factor):
    """The factors for compression at an angle."""

    at: Annotated[tuple[Given, ...], Several(_ANGLES)] = ()
    energy: Annotated[tuple[Given, ...], _on_energy(0.5, 1.1)]
    reaction: Annotated[tuple[Given, ...], _on_reaction(0.5, 1.2)]


class VelocityFactor(Factor):
    """The factors for the speed of compression."""

    at: Annotated[tuple[Given, ...], Several(_SPEEDS)] = ()
    energy: Annotated[tuple[Given, ...], _on_energy(0.8, 1.5)]
    reaction: Annotated[tuple[Given, ...], _on_reaction(0.8, 1.6)]
    deceleration_factor: Annotated[Given, _DECELERATION] = _DECELERATION.default("0.74", _USUAL_DECELERATION)


class TemperatureFactor(Factor):
    """The factors for the temperature of the rubber."""

    at: Annotated[tuple[Given, ...], Several(_TEMPERATURES)] = ()
    energy: Annotated[tuple[Given, ...], _on_energy(0.7, 2.0)]
    reaction: Annotated[tuple[Given, ...], _on_reaction(0.7, 2.2)]


class AgeingFactor(Factor):
    """The factors for the age of the rubber."""

    at: Annotated[tuple[Given, ...], Several(_AGES)] = ()
    energy: Annotated[tuple[Given, ...], _on_energy(0.7, 1.2)]
    reaction: Annotated[tuple[Given, ...], _on_reaction(0.9, 1.5)]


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
    help=with_keys(
        "温度による性能の比。表で与える場合は、係留施設の設計に用いる気温（`temperature`）が必要である。",
        "The performance in heat and cold. A table needs the berth's design temperatures (`temperature`).",
    ),
)
AGEING_FACTOR = Titled(
    Text("経年変化係数", "Ageing factor"),
    help=with_keys(
        "経年変化による性能の比。省略すると 1.0 とする。表で与える場合は、係留施設の `service_life` が必要である。",
        "The performance as the rubber ages, 1.0 unless given. A table needs the berth's `service_life`.",
    ),
)


class Factors(Section):
    """All the factors that the maker gives for the fender."""

    angle: Annotated[AngleFactor | None, ANGLE_FACTOR] = None
    velocity: Annotated[VelocityFactor | None, VELOCITY_FACTOR] = None
    temperature: Annotated[TemperatureFactor | None, TEMPERATURE_FACTOR] = None
    ageing: Annotated[AgeingFactor | None, AGEING_FACTOR] = None
