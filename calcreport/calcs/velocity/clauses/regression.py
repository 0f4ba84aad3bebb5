"""The regression of ln V on ln X by §4.2, from sums that a checker can calculate again."""

import math
from dataclasses import dataclass

import numpy as np

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.nilim.curves import BETA, LN_ALPHA, XI
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses.records import Records
from calcreport.calcs.velocity.clauses.statistics import sample_of
from calcreport.common.errors import Place
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.conditions import Condition
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_METHOD = NILIM_864.clause("4.2")
_SUM_FIGURES = 9  # the variances are small differences of these
_FIGURES = 6
_STEEPEST = 40  # a size to the power of a steeper slope overflows
_LEAST_VARIANCE = 1e-9
_RESIDUAL = "sigma_v_sq - sigma_xv**2 / sigma_x_sq"

_MEAN_V = Text("$v$ の平均値", "Mean of $v$")
_SPREAD_V = Text("$v$ の標準偏差", "Standard deviation of $v$")

MEAN_X = Formula("mu_x = Sigma_x / n", Text("$x$ の平均値", "Mean of $x$"), DEFINITION, figures=_SUM_FIGURES)
MEAN_V = Formula("mu_v = Sigma_v / n", _MEAN_V, DEFINITION, figures=_SUM_FIGURES)
VARIANCE_X = Formula(
    "sigma_x_sq = Sigma_xx / n - mu_x**2", Text("$x$ の分散", "Variance of $x$"), DEFINITION, figures=_FIGURES
)
VARIANCE_V = Formula(
    "sigma_v_sq = Sigma_vv / n - mu_v**2", Text("$v$ の分散", "Variance of $v$"), DEFINITION, figures=_FIGURES
)
COVARIANCE = Formula(
    "sigma_xv = Sigma_xv / n - mu_x * mu_v",
    Text("$x$ と $v$ の共分散", "Covariance of $x$ and $v$"),
    DEFINITION,
    figures=_FIGURES,
)
SLOPE = Formula(
    "beta = sigma_xv / sigma_x_sq",
    BETA.title,
    NILIM_864.equation(2),
    why=Text("最小二乗法による。", "It is fitted by least squares."),
)
INTERCEPT = Formula("ln_alpha = mu_v - beta * mu_x", LN_ALPHA.title, NILIM_864.equation(2))
COEFFICIENT = Formula("alpha = exp(ln_alpha)", Text("回帰係数", "Regression coefficient"), NILIM_864.equation(1))
SCATTER = Formula(f"xi = sqrt(n / (n - 2) * ({_RESIDUAL}))", XI.title, NILIM_864.equation(9))
DETERMINATION = Formula(
    "R_sq = sigma_xv**2 / (sigma_x_sq * sigma_v_sq)",
    Text("決定係数", "Coefficient of determination"),
    DEFINITION,
    key="R2",
)
SAMPLE_DEVIATION = Formula(
    "xi = sqrt(n / (n - 1) * sigma_v_sq)",
    _SPREAD_V,
    OWN_METHOD,
    why=Text("不偏分散による。", "It is from the unbiased variance."),
)

VARIATION = Formula("COV = sigma_V / mu_V", Text("変動係数", "Coefficient of variation"), NILIM_864.table(6))
DEVIATION_FROM_MOMENTS = Formula("xi = sqrt(ln(1 + COV**2))", _SPREAD_V, NILIM_864.table(6).adapted)
MEAN_FROM_MOMENTS = Formula(
    "mu_v = ln(mu_V) - xi**2 / 2", _MEAN_V, NILIM_864.equation(3).adapted, taken_in={"mu_V": "m/s"}
)

RESIDUAL_VARIANCE = Formula(
    f"sigma_e_sq = {_RESIDUAL}", Text("回帰直線まわりの分散", "Variance about the regression line"), DEFINITION
)

COUNT = Variable("n", Text("データ数", "Number of records"), whole=True)
LEAST_SIZE = Variable("X_min", Text("最小の船型", "Least size"), whole=True)
GREATEST_SIZE = Variable("X_max", Text("最大の船型", "Greatest size"), whole=True)


@dataclass(frozen=True)
class Sums:
    """The number of records, their range of sizes, and the sums of their logarithms, squares and products."""

    n: Value
    X_min: Value
    X_max: Value
    of_logarithms: tuple[Value, ...]

    @property
    def sizes_differ(self) -> Condition:
        """The condition that the ships are not all of one size, so that a line can be fitted."""
        return self.X_min < self.X_max


@dataclass(frozen=True)
class FittedLine:
    """The intercept and slope of ln V against ln X."""

    ln_alpha: Value
    beta: Value


@dataclass(frozen=True)
class SizeFit:
    """The normal distribution fitted to ln V: its mean, its scatter `xi`, and its line against size.

    `line` is None if the ships are all of one size, or if only a mean and a deviation are given.
    """

    mu_v: Value
    xi: Value
    line: FittedLine | None = None
    moments: tuple[Value, ...] = ()  # the mean, variance or covariance from each of `Sums.of_logarithms`


def sum_records(sheet: Sheet, records: Records) -> Sums:
    """Record and return the sums of the records, without printing them."""
    sheet, X, V = sheet.under(*records.selection).unprinted(), records.X, records.V
    how = text.FROM_RECORDS, _METHOD

    def total(name: str, term: str, *factors: DataSeries) -> Value:
        title = Text(f"{term} の総和", f"Sum of {term}")
        return sheet.solve(Variable(f"Sigma_{name}", title, figures=_SUM_FIGURES), _sum_of_logs, *how, *factors)

    n = sheet.solve(COUNT, lambda V: len(V.numbers), *how, V)
    X_min = sheet.solve(LEAST_SIZE, lambda X: min(X.numbers), *how, X)
    X_max = sheet.solve(GREATEST_SIZE, lambda X: max(X.numbers), *how, X)
    sums = [total("v", "$v$", V), total("vv", "$v_sq$", V, V)]
    if sheet.assume(X_min < X_max):
        sums += [total("x", "$x$", X), total("xx", "$x_sq$", X, X), total("xv", "$x$ $v$", X, V)]
    return Sums(n, X_min, X_max, tuple(sums))


def _sum_of_logs(*factors: DataSeries) -> float:
    """Return the sum, over the records, of the product of the factors' logarithms."""
    return math.fsum(np.prod([np.log(sample_of(each)) for each in factors], axis=0).tolist())


def fit_records(sheet: Sheet, sums: Sums, place: Place) -> SizeFit:
    """Fit and print the regression, or only a mean and a deviation if the ships are of one size.

    Refuse records whose velocities have no scatter, or whose sizes hardly vary.
    """
    quiet = sheet.unprinted()
    mu_v, variance = quiet.step(MEAN_V), quiet.step(VARIANCE_V)
    sheet.require(variance >= _LEAST_VARIANCE, text.NO_SCATTER, place)
    if not sums.sizes_differ:
        return SizeFit(mu_v, sheet.under(sums.sizes_differ).step(SAMPLE_DEVIATION), moments=(mu_v, variance))
    mu_x, spread = quiet.step(MEAN_X), quiet.step(VARIANCE_X)
    sheet.require(spread > 0, text.SIZES_HARDLY_VARY, place)
    moments = mu_v, variance, mu_x, spread, quiet.step(COVARIANCE)
    sheet.require(quiet.step(RESIDUAL_VARIANCE) >= _LEAST_VARIANCE, text.NO_SCATTER, place)
    beta = sheet.step(SLOPE)
    sheet.require((beta > -_STEEPEST) & (beta < _STEEPEST), text.SIZES_HARDLY_VARY, place)
    ln_alpha = sheet.step(INTERCEPT)
    sheet.step(COEFFICIENT)
    xi = sheet.under(sums.sizes_differ).step(SCATTER)
    sheet.step(DETERMINATION)
    return SizeFit(mu_v, xi, FittedLine(ln_alpha, beta), moments)


def fit_moments(sheet: Sheet) -> SizeFit:
    """Fit and print the log-normal from the mean and standard deviation of the velocity that are on the sheet."""
    sheet.step(VARIATION)
    xi = sheet.step(DEVIATION_FROM_MOMENTS)
    return SizeFit(sheet.step(MEAN_FROM_MOMENTS), xi)
