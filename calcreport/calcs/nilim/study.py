"""A velocity study as others use it: through its traced values."""

from dataclasses import dataclass, field, replace
from typing import cast

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.nilim.curves import AT_COVERAGE, NORMAL_QUANTILE, VELOCITY_AT_COVERAGE, VelocityCurves
from calcreport.calcs.nilim.ships import SizeMeasure
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Ledger
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import evaluate
from calcreport.trace.plots import Point
from calcreport.trace.values import Value

VELOCITY_OF_ONE_SIZE = Formula(
    "V_P = exp(mu_v + S * xi)", AT_COVERAGE, NILIM_864.equation(5).adapted, "m/s", taken_in={"mu_v": ""}
)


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
        return sheet.step(formula, symbol=symbol, why=why, bound=bound, S=S)

    def at(self, coverage: int, size: float) -> float:
        numbers = {key: value.number for key, value in self._coefficients().items()}
        S = evaluate(NORMAL_QUANTILE.tree, {"coverage": coverage / 100})
        return evaluate(self._formula.tree, numbers | {"S": S, "X": size})

    def measurements(self) -> tuple[Point, ...]:
        return self.ledger.plotted[self.id]

    def credit(self) -> Text:
        n, shown = self.ledger.values[f"{self.id}.n"], len(self.measurements())
        if shown == n.number:
            return Text("実測値は解析に用いた {n} 件である。", "The measurements are the study's {n} records.").format(
                n=n
            )
        return Text(
            "実測値は {n} 件のうち、速度の順に等間隔で抽出した {shown} 件を示す。",
            "Of the {n} records, {shown} are shown, taken evenly in order of velocity.",
        ).format(n=n, shown=f"{shown:,}")
