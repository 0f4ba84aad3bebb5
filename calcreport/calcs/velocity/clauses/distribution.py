"""The normalised velocity V*, its statistics, and the distributions fitted to it, by §4.4 (1) and (2)."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses import statistics
from calcreport.calcs.velocity.clauses.records import Records
from calcreport.calcs.velocity.clauses.regression import COUNT, SizeFit, Sums
from calcreport.calcs.velocity.clauses.statistics import Distribution, LogNormal, Normal, Sample, Weibull, sample_of
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Operand
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import shortest
from calcreport.maths.variable import Given, Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

BIN = 0.2
MOST_BINS = 30
_ENOUGH_FOR_THIRDS = 150

NORMALISED = Variable("V_star", Text("正規化接岸速度", "Normalised velocity"))
MEAN = Variable("mu", Text("$V_star$ の平均値", "Mean of $V_star$"), key="V_star_mean")
DEVIATION = Variable("sigma", Text("$V_star$ の標準偏差", "Standard deviation of $V_star$"), key="V_star_sd")
MEAN_OF_LOG = Variable("mu_ln", Text("ln $V_star$ の平均値", "Mean of ln $V_star$"))
DEVIATION_OF_LOG = Variable("sigma_ln", Text("ln $V_star$ の標準偏差", "Standard deviation of ln $V_star$"))
NORMALISED_VARIATION = Formula(
    "COV = V_star_sd / V_star_mean",
    Text("$V_star$ の変動係数", "Coefficient of variation of $V_star$"),
    NILIM_864.table(20),
)
LOG_NORMAL_MEAN = Formula(
    "mu_LN = exp(mu_ln + sigma_ln**2 / 2)",
    Text("当てはめた対数正規分布の平均値", "Mean of the fitted log-normal"),
    NILIM_864.equation(3),
)
LOG_NORMAL_MEDIAN = Formula(
    "m_LN = exp(mu_ln)",
    Text("当てはめた対数正規分布の中央値", "Median of the fitted log-normal"),
    NILIM_864.equation(4),
)
EDGES = Variable("X", Text("船型区分の境界", "Boundaries between size bands"), key="band_edges")
FREQUENCY = Variable("f", Text("頻度", "Count"), key="frequency")
CUMULATIVE = Variable("F", Text("累積", "Cumulative"), "%", key="cumulative")
SHAPE = Variable("k", Text("形状母数", "Shape"), key="shape")
SCALE = Variable("c", Text("尺度母数", "Scale"), key="scale")
LIKELIHOOD = Variable("ln_L", Text("対数尤度", "Log-likelihood"), key="log_likelihood")
DISTANCE = Variable("D", Text("K-S 統計量（両側）", "K-S statistic, two-sided"))


@dataclass(frozen=True)
class Moments:
    """The count, mean, standard deviation and variation of V*, and the mean and standard deviation of ln V*."""

    n: Value
    mean: Value
    deviation: Value
    variation: Value
    mu_ln: Value
    sigma_ln: Value


@dataclass(frozen=True)
class Band:
    """The statistics of the ships whose size is at least `low` and under `high`."""

    low: float
    high: float
    moments: Moments


@dataclass(frozen=True)
class Fitted:
    """A distribution fitted to V*, with its two traced parameters.

    `form` makes the distribution from V* and the parameters, and reads nothing else.
    """

    V_star: DataSeries
    parameters: tuple[Value, Value]
    form: Callable[[DataSeries, Value, Value], Distribution]

    @property
    def operands(self) -> tuple[Operand, ...]:
        """The series and values that a result found from this distribution depends on in the trace."""
        return self.V_star, *self.parameters

    @property
    def distribution(self) -> Distribution:
        """The distribution as plain functions of a sample."""
        return self.form(self.V_star, *self.parameters)

    @cached_property
    def ordered(self) -> Sample:
        """The values of V* in ascending order."""
        return np.sort(sample_of(self.V_star))


@dataclass(frozen=True)
class Candidate:
    """A fitted distribution with two measures of its fit: the log-likelihood and the two-sided K-S statistic."""

    fitted: Fitted
    ln_L: Value
    D: Value


def normalise(sheet: Sheet, records: Records, fit: SizeFit) -> DataSeries:
    """Record and return V* by eq. (46): each measured velocity divided by that of the 50 % curve."""
    median = (fit.line.ln_alpha, fit.line.beta) if fit.line else (fit.mu_v, None)
    return sheet.solve_series(
        NORMALISED, _over_median, text.OVER_MEDIAN, NILIM_864.equation(46), records.V, records.X, *median
    )


def _over_median(V: DataSeries, X: DataSeries, intercept: Value, slope: Value | None) -> Sample:
    """Return each velocity divided by the fitted median at its ship's size. `slope` is None for ships of one size."""
    log_median = intercept.number + (slope.number * np.log(sample_of(X)) if slope else 0)
    return np.asarray(np.exp(np.log(sample_of(V)) - log_median))


def calculate_moments(sheet: Sheet, V_star: DataSeries, n: Value) -> Moments:
    """Calculate and record the statistics of V*, without printing them."""
    sheet, how = sheet.unprinted(), (text.FROM_NORMALISED, NILIM_864.table(19), V_star)
    mean = sheet.solve(MEAN, lambda V: float(sample_of(V).mean()), *how)
    deviation = sheet.solve(DEVIATION, lambda V: float(sample_of(V).std()), *how)
    # The mean about a regression line is zero. Rounding keeps floating-point noise from being printed as a value.
    mu_ln = sheet.solve(MEAN_OF_LOG, lambda V: round(float(np.log(sample_of(V)).mean()), 10), *how)
    sigma_ln = sheet.solve(DEVIATION_OF_LOG, lambda V: np.log(sample_of(V)).std(), *how)
    return Moments(n, mean, deviation, sheet.step(NORMALISED_VARIATION), mu_ln, sigma_ln)


def record_band_edges(sheet: Sheet, bands: Sequence[Given], X: DataSeries, sums: Sums) -> DataSeries:
    """Record the boundaries between bands of size: those given, or else those that give equal counts.

    Warn of a given boundary that is outside the sizes of the records.
    """
    if not bands:
        return sheet.solve_series(EDGES, _equal_count_edges, text.EQUAL_BANDS, NILIM_864.table(20).adapted, X)
    edges = [sheet.given(edge.named("X", key=f"band_edge_{index}")) for index, edge in enumerate(bands, 1)]
    if outside := [edge.number for edge in edges if not sheet.assume((edge > sums.X_min) & (edge <= sums.X_max))]:
        sheet.warn("band_edge_1", text.EDGE_OUTSIDE, edge=shortest(min(outside)))
    return sheet.solve_series(
        EDGES, lambda *edges: sorted({each.number for each in edges}), text.GIVEN_EDGES, OWN_METHOD, *edges
    )


def _equal_count_edges(X: DataSeries) -> list[float]:
    """Return the boundaries of two equal bands, or three for many records. Ships of one size stay in one band."""
    ordered, bands = np.sort(sample_of(X)), 3 if len(X.numbers) >= _ENOUGH_FOR_THIRDS else 2
    return sorted({float(ordered[len(ordered) * band // bands]) for band in range(1, bands)})


def calculate_bands(sheet: Sheet, X: DataSeries, V_star: DataSeries, edges: DataSeries) -> list[Band]:
    """Calculate and record the statistics of each band of size that holds some of the records, but not all."""
    counts = np.bincount(_band_of_each(X, edges), minlength=len(edges.numbers) + 1)
    how, bands = (text.FROM_NORMALISED, NILIM_864.table(20)), []
    for index, (low, high) in enumerate(pairwise([0, *edges.numbers, math.inf])):
        if 0 < counts[index] < len(X.numbers):
            part = sheet.part(f"band_{index + 1}").unprinted()
            operands = *how, V_star, X, edges
            within = part.solve_series(
                NORMALISED, lambda V, X, edges, band=index: sample_of(V)[_band_of_each(X, edges) == band], *operands
            )
            n = part.solve(COUNT, lambda V: len(V.numbers), *how, within)
            bands.append(Band(low, high, calculate_moments(part, within, n)))
    return bands


def _band_of_each(X: DataSeries, edges: DataSeries) -> NDArray[np.intp]:
    """Return the index of each size's band. A size on a boundary is in the band above it."""
    return np.searchsorted(edges.numbers, sample_of(X), side="right")


def fit_log_normal(sheet: Sheet, V_star: DataSeries, whole: Moments) -> Fitted:
    """Return the log-normal fitted to V*, and record its mean and median."""
    sheet.step(LOG_NORMAL_MEAN)
    sheet.step(LOG_NORMAL_MEDIAN)
    return Fitted(V_star, (whole.mu_ln, whole.sigma_ln), lambda _, mu, sigma: log_normal_of(mu, sigma))


def log_normal_of(mu_ln: Value, sigma_ln: Value) -> LogNormal:
    """Return the log-normal whose logarithm has this mean and standard deviation."""
    return LogNormal(Normal(mu_ln.number, sigma_ln.number))


def count_frequencies(sheet: Sheet, V_star: DataSeries) -> tuple[DataSeries, DataSeries]:
    """Record and return the count of V* in each bin of the histogram, and the cumulative share in per cent."""
    how = text.FROM_NORMALISED, NILIM_864.clause("4.4")
    f = sheet.solve_series(FREQUENCY, _counts, *how, V_star)
    return f, sheet.solve_series(CUMULATIVE, lambda f: 100 * np.cumsum(f.numbers) / sum(f.numbers), *how, f)


def _counts(V_star: DataSeries) -> Sample:
    """Return the count of V* in each bin of the histogram."""
    return statistics.count_in_classes(sample_of(V_star), BIN, min(int(max(V_star.numbers) / BIN) + 1, MOST_BINS))


def fit_candidates(sheet: Sheet, logarithmic: Fitted, whole: Moments) -> tuple[Candidate, Candidate, Candidate]:
    """Return the log-normal, the normal and the Weibull fitted to V*, and record how well each fits."""
    V_star, part = logarithmic.V_star, sheet.part("weibull").unprinted()
    k = part.solve(SHAPE, lambda V: _weibull(V).shape, text.MOST_LIKELY, OWN_METHOD, V_star)
    c = part.solve(SCALE, lambda V: _weibull(V).scale, text.MOST_LIKELY, OWN_METHOD, V_star)
    normal = Fitted(V_star, (whole.mean, whole.deviation), lambda _, mu, sigma: Normal(mu.number, sigma.number))
    return (
        _measure_fit(sheet.part("log_normal"), logarithmic),
        _measure_fit(sheet.part("normal"), normal),
        _measure_fit(part, Fitted(V_star, (k, c), lambda V, _k, _c: _weibull(V))),  # with k and c unrounded
    )


@lru_cache(maxsize=1)
def _weibull(V_star: DataSeries) -> Weibull:
    return Weibull.most_likely(sample_of(V_star))


def _measure_fit(sheet: Sheet, fitted: Fitted) -> Candidate:
    """Record a distribution's log-likelihood and K-S distance, unprinted, and return it with them."""
    sheet, how = sheet.unprinted(), (text.FROM_NORMALISED, OWN_METHOD, fitted)
    ln_L = sheet.solve(LIKELIHOOD, lambda fit: math.fsum(fit.distribution.log_pdf(fit.ordered).tolist()), *how)
    return Candidate(fitted, ln_L, sheet.solve(DISTANCE, two_sided_distance, *how))


def two_sided_distance(fitted: Fitted) -> float:
    """Return the two-sided K-S statistic of V* against its fitted distribution."""
    return statistics.kolmogorov_smirnov(fitted.ordered, fitted.distribution.cdf)[1]
