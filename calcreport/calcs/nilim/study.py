"""A velocity study as others use it: through its traced values."""

from dataclasses import dataclass, field, replace
from typing import cast

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.nilim import text
from calcreport.calcs.nilim.curves import AT_COVERAGE, NORMAL_QUANTILE, VELOCITY_AT_COVERAGE, VelocityCurves
from calcreport.calcs.nilim.ships import SHIP_TYPE, SizeMeasure
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Ledger
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import evaluate
from calcreport.maths.variable import Variable
from calcreport.trace.plots import Point, points
from calcreport.trace.values import Value

MOST_PLOTTED = 1500

RECORDED_SIZE = Variable("X", Text("実測データの船型", "Sizes in the records"), key="records.X")
RECORDED_VELOCITY = Variable("V", Text("実測データの接岸速度", "Velocities in the records"), "m/s", key="records.V")
VELOCITY_OF_ONE_SIZE = Formula(
    "V_P = exp(mu_v + S * xi)", AT_COVERAGE, NILIM_864.equation(5).adapted, "m/s", taken_in={"mu_v": ""}
)


def plotted_ranks(count: int) -> list[int]:
    """Indices spread evenly over an ordered sample, both ends included."""
    shown = min(count, MOST_PLOTTED)
    return [round(index * (count - 1) / (shown - 1)) for index in range(shown)]


@dataclass(frozen=True)
class Study(VelocityCurves):
    """A study from a mean and a deviation alone has no sizes, and one of a single size no regression."""

    id: str
    ledger: Ledger = field(compare=False)

    def get(self, key: str) -> Value | None:
        return self.ledger.values.get(f"{self.id}.{key}")

    @property
    def name(self) -> Text:
        return self.ledger.values[f"{self.id}.name"].wording

    @property
    def ship_type(self) -> str:
        word = str(self.get("type"))
        return word if word in SHIP_TYPE.words else ""

    @property
    def has_sizes(self) -> bool:
        return self.get("X_min") is not None

    @property
    def measure(self) -> SizeMeasure:
        return cast(SizeMeasure, str(self.get("measure")))

    @property
    def sizes(self) -> tuple[float, float]:
        least, greatest = (self.ledger.values[f"{self.id}.{key}"].number for key in ("X_min", "X_max"))
        return least, greatest

    @property
    def _formula(self) -> Formula:
        return VELOCITY_AT_COVERAGE if self.get("beta") else VELOCITY_OF_ONE_SIZE

    def _coefficients(self) -> dict[str, Value]:
        return {key: value for key in ("ln_alpha", "beta", "mu_v", "xi") if (value := self.get(key))}

    def velocity(self, sheet: Sheet, size: Value | None, coverage: Value, symbol: str, why: Text = BLANK) -> Value:
        S = sheet.step(NORMAL_QUANTILE, coverage=coverage)
        bound = self._coefficients() | ({"X": size} if size else {})
        formula = self._formula
        if size and size.unit and self.get("beta"):  # a ship's displacement, which unlike a tonnage has a unit
            formula = replace(formula, taken_in={"X": "t"})
        return self._restricted(sheet, sheet.step(formula, symbol=symbol, why=why, bound=bound, S=S), size, coverage)

    def at(self, coverage: int, size: float) -> float:
        numbers = {key: value.number for key, value in self._coefficients().items()}
        S = evaluate(NORMAL_QUANTILE.tree, {"coverage": coverage / 100})
        return evaluate(self._formula.tree, numbers | {"S": S, "X": size})

    def measurements(self) -> tuple[Point, ...]:
        X, V = (self.ledger.series[f"{self.id}.{each.key}"].numbers for each in (RECORDED_SIZE, RECORDED_VELOCITY))
        by_velocity = sorted(range(len(V)), key=V.__getitem__)
        shown = [by_velocity[rank] for rank in plotted_ranks(len(V))]
        return points((X[index] for index in shown), (V[index] for index in shown))

    def credit(self) -> Text:
        n = self.ledger.values[f"{self.id}.n"]
        credit = text.ALL_STUDY_RECORDS if n <= MOST_PLOTTED else text.SOME_STUDY_RECORDS
        return credit.format(n=n, shown=f"{MOST_PLOTTED:,}")
