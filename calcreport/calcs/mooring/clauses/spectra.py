"""The spectra of gusts and waves. The simulation evaluates the very formulas that the report prints."""

from dataclasses import dataclass

from calcreport.calcs.documents import BRETSCHNEIDER_MITSUYASU, DAVENPORT_1961
from calcreport.calcs.mooring.numerics.layout import Triple
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.maths.evaluation import evaluate

HIGHEST_FREQUENCY = 1  # Hz. No ship follows anything faster

_DAVENPORT = Source(DAVENPORT_1961.short_name, DAVENPORT_1961.key)
_MITSUYASU = Source(BRETSCHNEIDER_MITSUYASU.short_name, BRETSCHNEIDER_MITSUYASU.key)

GUST_DEVIATION = Formula(
    "sigma_u = sqrt(6 * K) * U", Text("変動風速の標準偏差", "Standard deviation of the gusts"), _DAVENPORT, "m/s"
)
GUST_FREQUENCY = Formula(
    "f_u = sqrt(3) * U / 1200 m",
    Text("変動風の卓越周波数", "Dominant frequency of the gusts"),
    _DAVENPORT,
    "1/s",
)
_AT_EVERY_FREQUENCY = Text("動揺計算では、この式を各周波数に用いる。", "The simulation takes it at every frequency.")
GUST_SPECTRUM = Formula(
    "S_u = 4 * K * U**2 * (1200 m * f / U)**2 / (f * (1 + (1200 m * f / U)**2)**(4 / 3))",
    Text("卓越周波数での変動風のスペクトル密度", "Gusts' spectral density at the dominant frequency"),
    _DAVENPORT,
    "m^2/s",
    why=_AT_EVERY_FREQUENCY,
)
WAVE_FREQUENCY = Formula(
    "f_w = 1 / (1.05 * T_w)", Text("波のピーク周波数", "Peak frequency of the waves"), _MITSUYASU, "1/s"
)
WAVE_SPECTRUM = Formula(
    "S_w = 0.257 * H_w**2 / (T_w**4 * f**5) * exp(-1.03 / (T_w * f)**4)",
    Text("ピーク周波数での波のスペクトル密度", "Waves' spectral density at the peak"),
    _MITSUYASU,
    "m^2*s",
    why=_AT_EVERY_FREQUENCY,
)
ENERGY_COVERED = Formula(
    "p_w = exp(-1.03 * (T_min / T_w)**4) - exp(-1.03 * (T_max / T_w)**4)",
    Text("波強制力の表が含む波のエネルギーの割合", "Share of the waves' energy that the table covers"),
    _MITSUYASU.adapted,
    "%",
)


@dataclass(frozen=True)
class Gusts:
    speed: float
    roughness: float

    def density(self, frequency: float) -> float:
        return evaluate(GUST_SPECTRUM.tree, {"K": self.roughness, "U": self.speed, "f": frequency})


@dataclass(frozen=True)
class Waves:
    """`forces` are for a metre of amplitude, and they and `phases` are by rising `periods`."""

    height: float
    period: float
    is_regular: bool
    periods: tuple[float, ...]
    forces: tuple[Triple, ...]
    phases: tuple[Triple, ...]

    def density(self, frequency: float) -> float:
        return evaluate(WAVE_SPECTRUM.tree, {"H_w": self.height, "T_w": self.period, "f": frequency})
