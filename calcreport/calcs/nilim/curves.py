"""The published curves of berthing velocity against size, and the measurements behind them."""

import csv
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.nilim import text
from calcreport.calcs.nilim.ships import SHIP_TYPE, ShipSize, SizeMeasure, usual_measure
from calcreport.common.errors import Place
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.restrictions import KnownValues
from calcreport.engine.sheet import Sheet
from calcreport.inputs.keys.fields import Quantity
from calcreport.maths.evaluation import evaluate
from calcreport.maths.numbers import shortest, significant
from calcreport.maths.variable import Variable
from calcreport.trace.conditions import Condition, any_of
from calcreport.trace.plots import Point
from calcreport.trace.values import Value

COVERAGES = (50, 75, 90, 95, 98, 99)
ALL_SHIPS = "all"
FOR_REFERENCE = text.ALL_SHIPS_FOR_REFERENCE.format(source=NILIM_864.clause("4.5").label)
POOLED = text.POOLED.format(source=NILIM_864.clause("3.1 (2)").label)

_LEAST_USUAL_COVERAGE = 90
_NOTABLY_FASTER = 1.05  # a ratio of velocities, above which a ship of another size is warned of
TABLE_B1 = NILIM_864.at(Text("付表B-1", "table B-1"))

COVERAGE = Quantity(
    "P_c",
    Text("カバー率", "Coverage"),
    "%",
    key="coverage",
    above=0,
    below=100,
    help=Text(
        "接岸速度がその値以下となる接岸の割合。90 % 未満では警告する。",
        "The share of berthings that are no faster than the velocity. Under 90 % gets a warning.",
    ),
)
BERTHING_VELOCITY = Quantity("V_b", Text("接岸速度", "Berthing velocity"), "m/s", above=0, usual=(0.02, 1))
LN_ALPHA = Variable("ln_alpha", Text("回帰直線の切片", "Intercept of the regression line"))
BETA = Variable("beta", Text("回帰直線の傾き", "Slope of the regression line"))
XI = Variable("xi", Text("回帰直線まわりの標準偏差", "Standard deviation about the regression line"))
COEFFICIENT = Variable("a_P", Text("カバー率別の関係式の係数", "Coefficient of the curve for this coverage"))

AT_COVERAGE = Text("カバー率に対応する接岸速度", "Berthing velocity at this coverage")
NORMAL_QUANTILE = Formula(
    "S = Phi_inv(coverage)",
    Text("カバー率に応じた係数", "Factor for the coverage"),
    NILIM_864.equation(7),
    why=Text("$Phi$ は標準正規分布関数である。", "$Phi$ is the standard normal distribution function."),
)
VELOCITY_AT_COVERAGE = Formula(
    "V_P = exp(ln_alpha + S * xi) * X**beta", AT_COVERAGE, NILIM_864.equation(8), "m/s", taken_in={"X": ""}
)
STANDARDISED_VELOCITY = Formula(
    "S = (ln(V_b) - (ln_alpha + beta * ln(X))) / xi",
    Text("接岸速度を標準化した値", "Standardised velocity"),
    NILIM_864.equation(6),
    why=Text(
        "この接岸速度が実測値の分布のどこに位置するかを確認する。", "It places this velocity among the measurements."
    ),
    taken_in={"V_b": "m/s"},
)
COVERAGE_OF_VELOCITY = Formula(
    "P_c = Phi(S)",
    Text("接岸速度のカバー率", "Coverage of the berthing velocity"),
    NILIM_864.equation(7),
    "%",
    why=NORMAL_QUANTILE.why,
    key="coverage",
)


@cache
def printed_curve(equation: int) -> Formula:
    """Return the formula of the curve that the paper prints under this equation number."""
    return Formula("V_P = a_P * X**beta", AT_COVERAGE, NILIM_864.equation(equation), "m/s", taken_in={"X": ""})


class VelocityCurves(ABC):
    """Curves of velocity against size at any coverage, either published or fitted in a study."""

    @property
    @abstractmethod
    def name(self) -> Text:
        """The name by which the report refers to the curves."""

    @property
    @abstractmethod
    def measure(self) -> SizeMeasure:
        """The measure of size that the curves take."""

    @property
    @abstractmethod
    def sizes(self) -> tuple[float, float]:
        """The least and the greatest size for which the curves hold."""

    @property
    @abstractmethod
    def ship_type(self) -> str:
        """The type of the measured ships. It is empty if they are of several types, or of an unknown one."""

    @property
    def has_sizes(self) -> bool:
        """Whether the curves have a range of sizes. `measure` and `sizes` are valid only if they do."""
        return True

    @abstractmethod
    def velocity_at(self, coverage: int, size: float) -> float:
        """Return the velocity in m/s at one of the six `COVERAGES`, for a figure or a warning. It is not traced."""

    @abstractmethod
    def measurements(self) -> tuple[Point, ...]:
        """Return the measured berthings to plot, each as (size, velocity in m/s)."""

    @abstractmethod
    def describe_measurements(self) -> Text:
        """Return the sentence under a figure that says which measurements it shows."""

    @property
    def size_range(self) -> Text:
        """The range of sizes in words, such as “2,000 to 7,367 GT”."""
        low, high = map(shortest, self.sizes)
        if low == high:
            return Text(f"{low} {self.measure}", f"{low} {self.measure} only")
        return Text(f"{low}～{high} {self.measure}", f"{low} to {high} {self.measure}")

    def holds_for(self, size: Value) -> Condition:
        """Return the condition that a size is within the range of the curves."""
        least, greatest = self.sizes
        return (size >= least) & (size <= greatest)

    def require_within(self, sheet: Sheet, key: str, size: Value, extrapolate: bool, place: Place) -> None:
        """Refuse a size outside the range of the curves, or only warn of it if `extrapolate` is set."""
        if not extrapolate:
            sheet.require(self.holds_for(size), text.OUT_OF_RANGE, place, size=size, sizes=self.size_range)
        elif not self.holds_for(size):
            sheet.warn(key, text.EXTRAPOLATED, size=size, sizes=self.size_range)

    def velocity_ratio(self, size: float, other_size: float) -> float:
        """Return the velocity at `other_size` divided by that at `size`. It is the same at every coverage."""
        return self.velocity_at(COVERAGES[0], other_size) / self.velocity_at(COVERAGES[0], size)

    def _restrict_use(self, sheet: Sheet, velocity: Value, size: Value | None, coverage: Value) -> Value:
        """Record the limits on the use of a velocity from these curves, and return the velocity."""
        restrict_if_low_coverage(sheet, velocity, coverage)
        if size and self.has_sizes and not self.holds_for(size):
            sheet.restrict(velocity, "extrapolated", text.EXTRAPOLATED.format(size=size, sizes=self.size_range))
        sheet.restrict(velocity, "ship_type", self._type_warning)
        if self.has_sizes:
            sheet.restrict(velocity, "ship_size", partial(self._size_warning, size))
        return velocity

    def _type_warning(self, taking_sheet: KnownValues, taken: Value) -> Text:
        """Return the warning for a ship of another type that takes the velocity, or blank if none is due."""
        if taken.unit == "m/s" and self.ship_type and ShipSize.on(taking_sheet).type not in ("", self.ship_type):
            return text.OF_ANOTHER_TYPE.format(type=SHIP_TYPE.words[self.ship_type])
        return BLANK

    def _size_warning(self, design: Value | None, taking_sheet: KnownValues, taken: Value) -> Text:
        """Return the warning for a ship that takes a velocity found for the size `design`, or blank if none is due."""
        ship = ShipSize.on(taking_sheet)
        size = ship.measured_in(self.measure) or replace(ship, type=self.ship_type).measured_in(self.measure)
        if taken.unit != "m/s" or not size:
            return BLANK
        shown, (least, greatest) = f"{significant(size)} {self.measure}", self.sizes
        if not least <= size <= greatest:
            return text.SHIP_OUTSIDE_RANGE.format(size=shown, sizes=self.size_range)
        if design and (gain := self.velocity_ratio(design.number, size)) > _NOTABLY_FASTER:
            design_size = f"{design.figure} {self.measure}"
            return text.FOR_ANOTHER_SIZE.format(design=design_size, size=shown, gain=significant(gain, 3))
        return BLANK


@dataclass(frozen=True)
class NilimCurve(VelocityCurves):
    """The curves that the paper publishes for one type of ship, or for all ships together.

    `printed` holds the coefficients at the six coverages, which the paper numbers from `first_equation` on.
    """

    key: str
    first_equation: int
    printed: str
    beta: str
    ln_alpha: str
    xi: str
    extent: tuple[float, float]  # table B-1's range, or the text's rounded one where that is wider
    records: int

    @property
    def name(self) -> Text:
        """The name of the ship type, or “All ships”."""
        return Text("全船種", "All ships") if self.key == ALL_SHIPS else SHIP_TYPE.words[self.key]

    @property
    def measure(self) -> SizeMeasure:
        """The measure of size that table 9 gives for the ship type."""
        return usual_measure(self.key)

    @property
    def sizes(self) -> tuple[float, float]:
        """The least and the greatest size for which the paper gives the curves."""
        return self.extent

    @property
    def ship_type(self) -> str:
        """The type of ship, which is empty for the curve of all ships."""
        return "" if self.key == ALL_SHIPS else self.key

    @property
    def caution(self) -> Text:
        """The paper's caution about this curve's accuracy, or blank if it has none."""
        if self.key != "car-carrier":
            return BLANK
        return text.FEW_CAR_CARRIERS.format(count=self.records, source=NILIM_864.clause("4.3 (6)").label)

    def record_regression(self, sheet: Sheet) -> None:
        """Record the intercept, slope and standard deviation of table B-1 on the sheet."""
        for variable, digits in ((LN_ALPHA, self.ln_alpha), (BETA, self.beta), (XI, self.xi)):
            sheet.given(variable.constant(digits, TABLE_B1))

    def record_velocity(
        self, sheet: Sheet, size: Value, coverage: Value, symbol: str, why: Text, title: Text = BLANK
    ) -> Value:
        """Calculate, record and return the velocity at a size and coverage, with the limits on its use."""
        velocity = self._calculate_velocity(sheet, size, coverage, symbol, why, title)
        if self.key == ALL_SHIPS:
            sheet.restrict(velocity, "for_reference", FOR_REFERENCE)
        return self._restrict_use(sheet, velocity, size, coverage)

    def _calculate_velocity(
        self, sheet: Sheet, size: Value, coverage: Value, symbol: str, why: Text, title: Text
    ) -> Value:
        """Use the printed curve if the coverage is one of the six, and otherwise the regression of table B-1."""
        matches = [(coverage >= each) & (coverage <= each) for each in COVERAGES]
        for index, is_this_curve in enumerate(matches):
            if is_this_curve:
                sheet, formula = sheet.under(is_this_curve), printed_curve(self.first_equation + index)
                sheet.given(COEFFICIENT.constant(self.printed.split()[index], formula.source))
                sheet.given(BETA.constant(self.beta, formula.source))
                return sheet.step(formula, symbol=symbol, title=title, why=why, X=size)
        sheet = sheet.under(any_of(matches))
        self.record_regression(sheet)
        sheet.step(NORMAL_QUANTILE, coverage=coverage)
        return sheet.step(VELOCITY_AT_COVERAGE, symbol=symbol, title=title, why=why, X=size)

    def velocity_at(self, coverage: int, size: float) -> float:
        """Return the velocity in m/s on the printed curve for one of the six coverages. It is not traced."""
        coefficient = float(self.printed.split()[COVERAGES.index(coverage)])
        formula = printed_curve(self.first_equation)
        return evaluate(formula.tree, {"a_P": coefficient, "X": size, "beta": float(self.beta)})

    def measurements(self) -> tuple[Point, ...]:
        """Return the paper's records whose velocity is legible, each as (size, velocity in m/s)."""
        found = []
        for row in _read_measurements():
            if self.key in (row["ship_type"], ALL_SHIPS):
                measure = usual_measure(row["ship_type"])
                size = float(row[measure.lower()])
                size = ShipSize(row["ship_type"], {measure: size}).measured_in(self.measure) or size
                found.append((float(round(size)), round(float(row["velocity [cm/s]"]) / 100, 5)))
        return tuple(found)

    def describe_measurements(self) -> Text:
        """Return the sentence that says how many of the paper's records a figure shows."""
        shown = len(self.measurements())
        credit = text.ALL_PUBLISHED_RECORDS if shown == self.records else text.SOME_PUBLISHED_RECORDS
        return credit.format(shown=shown, all=self.records)


@cache
def _read_measurements() -> list[dict[str, str]]:
    """Return the rows of the paper's measured berthings, from the CSV file beside this module."""
    with Path(__file__).with_name("measurements.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


# fmt: off
CURVES = {curve.key: curve for curve in (
    NilimCurve("container", 10, "1.071 1.558 2.184 2.672 3.353 3.900", "-0.280", "0.069", "0.556", (1890, 111000), 220),
    NilimCurve("cargo", 16, "0.563 0.800 1.099 1.328 1.644 1.895", "-0.260", "-0.575", "0.522", (1904, 43000), 128),
    NilimCurve("bulk", 22, "0.074 0.119 0.183 0.237 0.316 0.384", "-0.048", "-2.608", "0.709", (8624, 327180), 138),
    NilimCurve("tanker", 28, "92.235 138.360 199.471 248.160 317.398 373.833", "-0.616", "4.524", "0.602",
               (95636, 319400), 56),
    NilimCurve("ferry", 34, "0.163 0.216 0.279 0.325 0.387 0.434", "-0.114", "-1.816", "0.421", (2000, 7367), 71),
    NilimCurve("car-carrier", 40, "0.223 0.312 0.422 0.505 0.619 0.709", "-0.167", "-1.500", "0.497",
               (7559, 41891), 30),
    NilimCurve(ALL_SHIPS, 55, "0.149 0.222 0.319 0.395 0.504 0.592", "-0.102", "-1.905", "0.594", (1000, 327180), 673),
)}
# fmt: on


def warn_of_low_coverage(sheet: Sheet, key: str, coverage: Value) -> None:
    """Warn if the coverage is under the 90 % that is usual in design."""
    if coverage < _LEAST_USUAL_COVERAGE:
        sheet.warn(key, text.LOW_COVERAGE, coverage=coverage)


def restrict_if_low_coverage(sheet: Sheet, velocity: Value, coverage: Value) -> None:
    """Record a coverage under 90 % as a limit on the velocity, so that any calculation that takes it is warned."""
    if coverage < _LEAST_USUAL_COVERAGE:
        sheet.restrict(velocity, "low_coverage", text.LOW_COVERAGE.format(coverage=coverage))
