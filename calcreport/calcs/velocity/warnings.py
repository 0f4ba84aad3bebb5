"""Whether a study's velocities, their scatter and its sizes are those of real berthings."""

import math

from calcreport.calcs.nilim.curves import CURVES, NORMAL_QUANTILE, NilimCurve
from calcreport.calcs.nilim.study import Study
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses.regression import SizeFit
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import evaluate
from calcreport.maths.numbers import shortest, significant
from calcreport.trace.values import Value

_FAR = 2  # times faster or slower, which is four times the energy
_USUAL_MEDIAN = (0.02, 0.3)  # m/s; the published 50 % curves run from 0.035 to 0.13
_USUAL_SCATTER = (0.15, 1.0)
_LEAST_PUBLISHED_SCATTER = min(float(curve.xi) for curve in CURVES.values())
_THOUSANDS_BELOW = 400  # hardly a ship has more thousands of tonnes
_OFTEN_SMALL = ("ferry", "other")  # in thousands, these are under the usual range of a record


def warn_of_velocities(sheet: Sheet, study: Study, fit: SizeFit, curve: NilimCurve | None) -> None:
    """Against the published curve where it holds, and otherwise against any berthing."""
    median, (slowest, fastest) = math.exp(fit.mu_v.number), _USUAL_MEDIAN
    if curve and (compared := _against_published(study, median, curve)):
        own, published, coverage, size = compared
        if not 1 / _FAR <= own / published <= _FAR:
            sheet.warn(
                "ratio_to_published",
                text.FAR_FROM_PUBLISHED,
                size=f"{size:,.0f} {study.measure if study.has_sizes else curve.measure}",
                coverage=shortest(coverage),
                own=significant(own, 3),
                ratio=significant(own / published, 2),
                type=curve.name,
                published=significant(published, 3),
                energy=significant((published / own) ** 2, 2),
            )
            return
    if not slowest <= median <= fastest:
        sheet.warn(
            "mu_v",
            text.UNUSUAL_MEDIAN,
            median=significant(median, 3),
            slowest=shortest(slowest),
            fastest=shortest(fastest),
        )


def _against_published(study: Study, median: float, curve: NilimCurve) -> tuple[float, float, float, float] | None:
    """Both velocities, the coverage and the size: of the design, or else at the middle of the records."""
    V_P, V_pub, coverage, size = map(study.get, ("V_P", "published.V_pub", "coverage", "X"))
    if V_P and V_pub and coverage and size:
        return V_P.number, V_pub.number, coverage.number, size.number
    if study.has_sizes and study.measure == curve.measure:
        middle = math.exp(mu_x.number) if (mu_x := study.get("mu_x")) else study.sizes[0]
        if curve.sizes[0] <= middle <= curve.sizes[1]:
            return median, curve.at(50, middle), 50, middle
    return None


def warn_of_scatter(sheet: Sheet, xi: Value, coverage: Value) -> None:
    least, greatest = _USUAL_SCATTER
    if xi.number < least:
        S = evaluate(NORMAL_QUANTILE.tree, {"coverage": coverage.si})
        times = significant(math.exp(S * (_LEAST_PUBLISHED_SCATTER - xi.number)), 2)
        sheet.warn("xi", text.LITTLE_SCATTER, xi=xi, least=_LEAST_PUBLISHED_SCATTER, coverage=coverage, times=times)
    elif xi.number > greatest:
        sheet.warn("xi_wide", text.WIDE_SCATTER, xi=xi, greatest=max(float(each.xi) for each in CURVES.values()))


def warn_of_sizes(sheet: Sheet, study: Study, ship_type: Value | None) -> None:
    if study.has_sizes and study.sizes[1] < _THOUSANDS_BELOW and str(ship_type) not in _OFTEN_SMALL:
        sheet.warn("X_max", text.SIZES_IN_THOUSANDS, sizes=study.size_range)
