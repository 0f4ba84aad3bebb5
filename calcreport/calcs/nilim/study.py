"""A velocity study as other calculations see it, which is through its traced values."""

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
    """Return the indices to plot of an ordered sample: at most `MOST_PLOTTED`, evenly spread, with both ends."""
    shown = min(count, MOST_PLOTTED)
    return [round(index * (count - 1) / (shown - 1)) for index in range(shown)]


@dataclass(frozen=True)
class Study(VelocityCurves):
    """The results of the velocity study `id`, read from the ledger.

    A study from only a mean and a deviation has no sizes. A study of ships of a single size has no regression.
    """

    id: str
    ledger: Ledger = field(compare=False)

    def get(self, key: str) -> Value | None:
        """Return the study's value with this key, or None if it has none."""
        return self.ledger.values.get(f"{self.id}.{key}")

    @property
    def name(self) -> Text:
        """The study's name in the project."""
        return self.ledger.values[f"{self.id}.name"].wording

    @property
    def ship_type(self) -> str:
        """The type of ship that was studied, or empty if no single type is known."""
        word = str(self.get("type"))
        return word if word in SHIP_TYPE.words else ""

    @property
    def has_sizes(self) -> bool:
        """Whether the study was made from records, and so has a range of sizes."""
        return self.get("X_min") is not None

    @property
    def measure(self) -> SizeMeasure:
        """The measure of size of the records."""
        return cast(SizeMeasure, str(self.get("measure")))

    @property
    def sizes(self) -> tuple[float, float]:
        """The least and the greatest size in the records."""
        least, greatest = (self.ledger.values[f"{self.id}.{key}"].number for key in ("X_min", "X_max"))
        return least, greatest

    @property
    def _formula(self) -> Formula:
        """The formula for the velocity: with the size if the study fitted a slope, and otherwise without."""
        return VELOCITY_AT_COVERAGE if self.get("beta") else VELOCITY_OF_ONE_SIZE

    def coefficients(self) -> dict[str, Value]:
        """Return the parameters of the fitted distribution that the study has, by their symbols."""
        return {key: value for key in ("ln_alpha", "beta", "mu_v", "xi") if (value := self.get(key))}

    def record_velocity(
        self, sheet: Sheet, size: Value | None, coverage: Value, symbol: str, why: Text = BLANK
    ) -> Value:
        """Calculate, record and return the velocity at a size and coverage, with the limits on its use."""
        S = sheet.step(NORMAL_QUANTILE, coverage=coverage)
        bound = self.coefficients() | ({"X": size} if size else {})
        formula = self._formula
        if size and size.unit and self.get("beta"):  # a ship's displacement, which unlike a tonnage has a unit
            formula = replace(formula, taken_in={"X": "t"})
        return self._restrict_use(sheet, sheet.step(formula, symbol=symbol, why=why, bound=bound, S=S), size, coverage)

    def velocity_at(self, coverage: int, size: float) -> float:
        """Return the velocity in m/s at a coverage in per cent, for a figure or a warning. It is not traced."""
        numbers = {key: value.number for key, value in self.coefficients().items()}
        S = evaluate(NORMAL_QUANTILE.tree, {"coverage": coverage / 100})
        return evaluate(self._formula.tree, numbers | {"S": S, "X": size})

    def other_type_warning(self, ship_type: Value) -> Text:
        """Return the warning that the study is of another type of ship, or blank if it is of this type or of none."""
        if (studied := self.get("type")) and studied.magnitude != ship_type.magnitude:
            return text.OF_ANOTHER_TYPE.format(type=studied.wording)
        return BLANK

    def measurements(self) -> tuple[Point, ...]:
        """Return the records to plot as (size, velocity in m/s). A long file is thinned evenly by velocity."""
        X, V = (self.ledger.series[f"{self.id}.{each.key}"].numbers for each in (RECORDED_SIZE, RECORDED_VELOCITY))
        by_velocity = sorted(range(len(V)), key=V.__getitem__)
        shown = [by_velocity[rank] for rank in plotted_ranks(len(V))]
        return points((X[index] for index in shown), (V[index] for index in shown))

    def describe_measurements(self) -> Text:
        """Return the sentence that says how many of the study's records a figure shows."""
        n = self.ledger.values[f"{self.id}.n"]
        credit = text.ALL_STUDY_RECORDS if n <= MOST_PLOTTED else text.SOME_STUDY_RECORDS
        return credit.format(n=n, shown=f"{MOST_PLOTTED:,}")
