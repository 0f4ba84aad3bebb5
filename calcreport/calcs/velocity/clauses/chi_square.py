"""The χ² test of eq. (47), both with the expected counts of NILIM 864 and with exact ones."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import chdtri

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses import statistics
from calcreport.calcs.velocity.clauses.design_velocity import FREEDOM
from calcreport.calcs.velocity.clauses.distribution import Moments, log_normal_of
from calcreport.calcs.velocity.clauses.goodness_of_fit import AS_IN_NILIM, FitTest, critical_title
from calcreport.calcs.velocity.clauses.statistics import CLASS_WIDTH, Sample, sample_of
from calcreport.calcs.velocity.inputs.study import CLASSES
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

LEAST_EXPECTED = 5

_EQUATION = NILIM_864.equation(47)
OBSERVED = Variable("f", Text("観測度数", "Observed count"), key="observed")
EXPECTED = Variable("f_star", Text("期待度数", "Expected count"))
TERMS = Variable("chi_sq", Text("階級ごとの項", "Term of each class"))
SMALLEST_EXPECTED = Variable("f_min", Text("最小の期待度数", "Least expected count").of(AS_IN_NILIM))
NILIM_FREEDOM = Formula("nu = classes - 1", FREEDOM.title, NILIM_864.clause("4.4 (3)"), key="chi2_nu", whole=True)
EXACT_FREEDOM = Formula("nu = classes - 3", FREEDOM.title, OWN_METHOD, key="chi2_exact_nu", whole=True)


def _by_density(N: Value, n: Value, mu_ln: Value, sigma_ln: Value) -> Sample:
    """Return the expected counts of `n` records in `N` classes, from the density at mid-class as in NILIM 864."""
    return statistics.expected_by_density(log_normal_of(mu_ln, sigma_ln), round(n.number), round(N.number))


def _exactly(N: Value, n: Value, mu_ln: Value, sigma_ln: Value) -> Sample:
    """Return the expected counts of `n` records in `N` classes, from the exact probability of each class."""
    return statistics.expected_exactly(log_normal_of(mu_ln, sigma_ln), round(n.number), round(N.number))


@dataclass(frozen=True)
class ChiSquareForm:
    """One form of the χ² test: its way of finding the expected counts, and its degrees of freedom."""

    key: str
    name: Text
    expected: Callable[..., Sample]
    method: Text
    freedom: Formula


NILIM_FORM = ChiSquareForm("chi2", AS_IN_NILIM, _by_density, text.BY_DENSITY, NILIM_FREEDOM)
EXACT_FORM = ChiSquareForm(
    "chi2_exact", Text("厳密な確率", "exact probabilities"), _exactly, text.EXACTLY, EXACT_FREEDOM
)


@dataclass(frozen=True)
class Expectation:
    """The expected count and the χ² term of each class, in one form of the test."""

    form: ChiSquareForm
    f_star: DataSeries
    terms: DataSeries


@dataclass(frozen=True)
class Classes:
    """The `N` classes of the χ² test, with their observed counts `f` and their expected counts.

    The form of NILIM 864 comes first in `expectations`, unless it cannot be applied.
    """

    N: Value
    f: DataSeries
    expectations: tuple[Expectation, ...]

    @property
    def are_too_thin(self) -> bool:
        """Whether some class expects fewer than 5 records, so that the test is only indicative."""
        return min(self.expectations[0].f_star.numbers) < LEAST_EXPECTED


def count_classes(sheet: Sheet, V_star: DataSeries, whole: Moments, N: Value | None) -> Classes:
    """Record the observed and expected counts of V* in `N` classes, or in the default number if `N` is None."""
    fit = whole.n, whole.mu_ln, whole.sigma_ln
    N = N or sheet.under(*fit).given(CLASSES.default(str(_default_classes(*fit)), text.DEFAULT_CLASSES))
    f = sheet.solve_series(OBSERVED, _observed, text.COUNTED, _EQUATION, V_star, N)
    f_min = sheet.unprinted().solve(
        SMALLEST_EXPECTED, lambda *given: _by_density(*given).min(), NILIM_FORM.method, _EQUATION, N, *fit
    )
    expectations = []
    for form in (NILIM_FORM, EXACT_FORM) if sheet.assume(f_min > 0) else (EXACT_FORM,):
        source = form.freedom.source
        f_star = sheet.solve_series(
            replace(EXPECTED, key=f"{form.key}_expected"), form.expected, form.method, source, N, *fit
        )
        terms = sheet.solve_series(replace(TERMS, key=f"{form.key}_terms"), _terms, text.TERM, source, f, f_star)
        expectations.append(Expectation(form, f_star, terms))
    return Classes(N, f, tuple(expectations))


def _default_classes(n: Value, mu_ln: Value, sigma_ln: Value) -> int:
    """Return the greatest number of classes that each expect 5 records, and at least 5."""
    fit, records = log_normal_of(mu_ln, sigma_ln), round(n.number)
    enough = (N for N in range(5, 51) if statistics.expected_by_density(fit, records, N).min() >= LEAST_EXPECTED)
    return max(enough, default=5)


def _observed(V_star: DataSeries, N: Value) -> Sample:
    """Return the count of V* in each of `N` classes."""
    return statistics.count_in_classes(sample_of(V_star), CLASS_WIDTH, round(N.number))


def _terms(f: DataSeries, f_star: DataSeries) -> Sample:
    """Return each class's term of χ², from the observed counts `f` and the expected counts `f_star`."""
    return statistics.chi_square_terms(sample_of(f), sample_of(f_star))


def run_test(sheet: Sheet, expectation: Expectation) -> FitTest:
    """Calculate and record the χ² statistic of one form of the test, and its critical values."""
    form = expectation.form
    nu, source = sheet.step(form.freedom), form.freedom.source
    variable = Variable("chi_sq", Text("カイ二乗法の検定統計量", "χ² statistic").of(form.name), key=form.key)
    method = text.SUM_OF_TERMS.format(freedom=nu)
    statistic = sheet.solve(variable, lambda terms: np.sum(terms.numbers), method, source, expectation.terms)

    def critical(level: int, upper_point: Callable[[Value], float]) -> Value:
        variable = Variable(f"chi_{level}_sq", critical_title(level), key=f"{form.key}_{level}")
        return sheet.solve(variable, upper_point, text.UPPER_POINT.format(freedom=nu), source, nu)

    at_1, at_5 = critical(1, lambda nu: chdtri(nu.number, 0.01)), critical(5, lambda nu: chdtri(nu.number, 0.05))
    name = Text("カイ二乗法", "χ²").of(form.name)
    return FitTest(name, statistic, at_1, at_5, form is NILIM_FORM, form is EXACT_FORM, nu)
