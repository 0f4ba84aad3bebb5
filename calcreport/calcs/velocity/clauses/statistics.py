"""Distributions and goodness-of-fit statistics as plain functions of a sample. Nothing here is traced."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import log_ndtr, ndtr, ndtri

from calcreport.maths.polyline import first_reaching
from calcreport.trace.series import DataSeries

Sample = NDArray[np.float64]

CLASS_WIDTH = 0.5


def sample_of(series: DataSeries) -> Sample:
    """Return the numbers of a traced series as an array."""
    return np.fromiter(series.numbers, np.float64, len(series.numbers))  # twice as fast as np.array


@dataclass(frozen=True)
class Normal:
    """A normal distribution."""

    mean: float
    deviation: float

    def cdf(self, x: Sample) -> Sample:
        """Return the probability of a value at or below each x."""
        return np.asarray(ndtr((x - self.mean) / self.deviation))

    def log_pdf(self, x: Sample) -> Sample:
        """Return the natural logarithm of the probability density at each x."""
        return -(((x - self.mean) / self.deviation) ** 2) / 2 - math.log(self.deviation * math.sqrt(math.tau))


@dataclass(frozen=True)
class LogNormal:
    """A log-normal distribution, given by the normal distribution of its logarithm."""

    of_logarithm: Normal

    def cdf(self, x: Sample) -> Sample:
        """Return the probability of a value at or below each x."""
        return self.of_logarithm.cdf(np.log(x))

    def log_pdf(self, x: Sample) -> Sample:
        """Return the natural logarithm of the probability density at each x."""
        return self.of_logarithm.log_pdf(np.log(x)) - np.log(x)

    def quantile(self, probability: Sample) -> Sample:
        """Return the value that is not exceeded with each probability."""
        return np.asarray(np.exp(self.of_logarithm.mean + self.of_logarithm.deviation * ndtri(probability)))


@dataclass(frozen=True)
class Weibull:
    """A two-parameter Weibull distribution, whose origin is at zero."""

    shape: float
    scale: float

    @classmethod
    def most_likely(cls, sample: Sample) -> "Weibull":
        """Fit the shape and the scale to a sample by maximum likelihood."""
        largest = float(sample.max())
        logs = np.log(sample / largest)  # at most zero, so that no power overflows

        def score(shape: float) -> float:
            return float(np.average(logs, weights=np.exp(shape * logs)) - logs.mean() - 1 / shape)

        # By bisection, which spares the import of scipy.optimize.
        shape = first_reaching(score, 0, (1e-3, 100, 1e7)) or 1e7
        return cls(shape, largest * float(np.exp(shape * logs).mean()) ** (1 / shape))

    def _hazard(self, x: Sample) -> Sample:
        """Return the cumulative hazard (x / scale) ** shape, capped so that it cannot overflow."""
        return np.asarray(np.exp(np.minimum(self.shape * np.log(x / self.scale), 700)))

    def cdf(self, x: Sample) -> Sample:
        """Return the probability of a value at or below each x."""
        return -np.expm1(-self._hazard(x))

    def log_pdf(self, x: Sample) -> Sample:
        """Return the natural logarithm of the probability density at each x."""
        return math.log(self.shape / self.scale) + (self.shape - 1) * np.log(x / self.scale) - self._hazard(x)


Distribution = Normal | LogNormal | Weibull


def kolmogorov_smirnov(ordered: Sample, cdf: Callable[[Sample], Sample]) -> tuple[float, float]:
    """Return the one-sided and the two-sided K-S statistic of an ascending sample.

    The one-sided statistic looks only at the top of each step of the sample's distribution, as eq. (48) does.
    """
    n = len(ordered)
    gaps = np.arange(1, n + 1) / n - cdf(ordered)
    one_side = float(np.abs(gaps).max())
    return one_side, max(one_side, float(np.abs(gaps - 1 / n).max()))


def anderson_darling_sum(ordered: Sample, fit: LogNormal) -> float:
    """Return the sum S of eq. (51), for an ascending sample."""
    z = (np.log(ordered) - fit.of_logarithm.mean) / fit.of_logarithm.deviation
    weights = (2 * np.arange(1, len(z) + 1) - 1) / len(z)
    return math.fsum(weights * (log_ndtr(z) + log_ndtr(-z[::-1])))


def count_in_classes(sample: Sample, width: float, classes: int) -> Sample:
    """Count the sample in classes of equal width from zero. The last class has no upper limit."""
    indices = np.minimum(np.floor(np.round(sample / width, 9)), classes - 1).astype(int)
    return np.bincount(indices, minlength=classes).astype(float)


def expected_by_density(fit: LogNormal, n: int, classes: int) -> Sample:
    """Return the expected counts as NILIM 864 finds them: the density at mid-class times the width.

    The last class takes the remainder, which can be negative.
    """
    expected = n * np.exp(fit.log_pdf((np.arange(classes - 1, dtype=np.float64) + 0.5) * CLASS_WIDTH)) * CLASS_WIDTH
    return np.append(expected, n - expected.sum())


def expected_exactly(fit: LogNormal, n: int, classes: int) -> Sample:
    """Return the expected counts from the exact probability of each class."""
    z = (np.log(np.arange(1, classes) * CLASS_WIDTH) - fit.of_logarithm.mean) / fit.of_logarithm.deviation
    below, above = np.append(-np.inf, z), np.append(z, np.inf)
    # Each class is taken from its nearer tail, where the probabilities keep their digits.
    return np.asarray(n * np.where(below > 0, ndtr(-below) - ndtr(-above), ndtr(above) - ndtr(below)))


def chi_square_terms(observed: Sample, expected: Sample) -> Sample:
    """Return each class's term of the χ² statistic."""
    return (observed - expected) ** 2 / np.maximum(expected, 1e-100)
