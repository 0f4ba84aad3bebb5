"""The spectra of gusts and waves. The simulation evaluates the same formulas that the report prints."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.documents import BRETSCHNEIDER_MITSUYASU
from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.inputs.analysis import DAVENPORT
from calcreport.calcs.mooring.inputs.case import Sea
from calcreport.calcs.mooring.numerics.layout import Triple
from calcreport.common.origins import Input
from calcreport.common.sources import DEFINITION, Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.curve_columns import place_of
from calcreport.inputs.data.wave_forces import WaveForces
from calcreport.maths.evaluation import evaluate
from calcreport.maths.variable import Given, Variable
from calcreport.trace.series import DataSeries

HIGHEST_FREQUENCY = 1  # Hz. No ship follows anything faster
_LEAST_COVERED = 95  # per cent of the waves' energy

_MITSUYASU = Source(BRETSCHNEIDER_MITSUYASU.short_name, BRETSCHNEIDER_MITSUYASU.key)

GUST_DEVIATION = Formula(
    "sigma_u = sqrt(6 * K) * U", Text("変動風速の標準偏差", "Standard deviation of the gusts"), DAVENPORT, "m/s"
)
GUST_FREQUENCY = Formula(
    "f_u = sqrt(3) * U / 1200 m", Text("変動風の卓越周波数", "Dominant frequency of the gusts"), DAVENPORT, "1/s"
)
_AT_EVERY_FREQUENCY = Text("動揺計算では、この式を各周波数に用いる。", "The simulation takes it at every frequency.")
GUST_SPECTRUM = Formula(
    "S_u = 4 * K * U**2 * (1200 m * f / U)**2 / (f * (1 + (1200 m * f / U)**2)**(4 / 3))",
    Text("卓越周波数での変動風のスペクトル密度", "Gusts' spectral density at the dominant frequency"),
    DAVENPORT,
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
_ENDS = (
    Variable("T_min", Text("波強制力の表の最短の周期", "Shortest period of the table"), "s"),
    Variable("T_max", Text("波強制力の表の最長の周期", "Longest period of the table"), "s"),
)


@dataclass(frozen=True)
class Gusts:
    """The gusts about a mean wind speed, by Davenport's spectrum."""

    speed: float
    roughness: float

    def density(self, frequency: float) -> float:
        """Return the spectral density of the wind's speed, in m²/s, at a frequency in Hz."""
        return evaluate(GUST_SPECTRUM.tree, {"K": self.roughness, "U": self.speed, "f": frequency})


@dataclass(frozen=True)
class Waves:
    """Regular or irregular waves, with the table of their forces on the ship.

    `forces` are for a metre of amplitude. They and `phases` have one entry for each of the `periods`, which rise.
    """

    height: float
    period: float
    is_regular: bool
    periods: tuple[float, ...]
    forces: tuple[Triple, ...]
    phases: tuple[Triple, ...]

    def density(self, frequency: float) -> float:
        """Return the spectral density of irregular waves, in m²·s, at a frequency in Hz."""
        return evaluate(WAVE_SPECTRUM.tree, {"H_w": self.height, "T_w": self.period, "f": frequency})


def calculate_gust_spectrum(sheet: Sheet) -> None:
    """Calculate the gusts' standard deviation, and their spectral density at the dominant frequency."""
    sheet.step(GUST_DEVIATION)
    sheet.step(GUST_SPECTRUM, f=sheet.step(GUST_FREQUENCY))


def record_wave_columns(sheet: Sheet, table: WaveForces) -> dict[str, DataSeries]:
    """Record each column of the table of wave forces as a series, and return them by their names in the file."""
    columns = {}
    for key, cells in wave_cells(table).items():
        place, variable = place_of(cells[0]), replace(cells[0].variable, key=f"wave_{key}")
        columns[key] = sheet.given_series(variable, (each.magnitude for each in cells), Input(place, place.key))
    return columns


def wave_cells(table: WaveForces) -> dict[str, Sequence[Given]]:
    """Return the cells of each column of the table of wave forces, by a name such as `sway` or `sway_phase`."""
    return {"period": table.periods, **table.forces, **{f"{mode}_phase": each for mode, each in table.phases.items()}}


def calculate_wave_spectrum(sheet: Sheet, sea: Sea, periods: DataSeries) -> None:
    """Calculate and print the spectrum of irregular waves. For regular waves, print only that they are regular.

    Raise InputError if the `periods` of the table of forces do not cover the waves.
    """
    T_w, place = sheet["T_w"], sea.place_of("forces")
    T_min, T_max = (
        sheet.unprinted().solved(variable, periods.numbers[index], text.END_OF_THE_TABLE, DEFINITION, periods)
        for variable, index in zip(_ENDS, (0, -1), strict=True)
    )
    if sea.regular:
        sheet.require((T_min <= T_w) & (T_w <= T_max), text.PERIOD_OUTSIDE, place, T=T_w, low=T_min, high=T_max)
        sheet.say(text.REGULAR)
    else:
        sheet.step(WAVE_SPECTRUM, f=sheet.step(WAVE_FREQUENCY))
        covered = sheet.step(ENERGY_COVERED)
        sheet.require(covered >= _LEAST_COVERED, text.SPECTRUM_MISSED, place, covered=covered, low=T_min, high=T_max)
