"""Warnings that a study's records, velocities, scatter or sizes are unlike those of real berthings."""

import math
from collections.abc import Sequence
from itertools import groupby, islice

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.nilim.curves import CURVES, NORMAL_QUANTILE, NilimCurve
from calcreport.calcs.nilim.ships import SHIP_TYPE
from calcreport.calcs.nilim.study import Study
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses.records import ADVISED_RECORDS, Records
from calcreport.calcs.velocity.clauses.regression import SizeFit
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import evaluate
from calcreport.maths.numbers import shortest, significant
from calcreport.trace.values import Value

_LINES_IN_A_MESSAGE = 20
_FAR = 2  # times faster or slower, which is four times the energy
_USUAL_MEDIAN = (0.02, 0.3)  # m/s; the published 50 % curves run from 0.035 to 0.13
_USUAL_SCATTER = (0.15, 1.0)
_LEAST_PUBLISHED_SCATTER = min(float(curve.xi) for curve in CURVES.values())
_THOUSANDS_BELOW = 400  # hardly any ship is over 400 thousand tonnes
_OFTEN_SMALL = ("ferry", "other")  # their sizes in thousands are already warned of as unusual records


def line_ranges(lines: Sequence[int], most: int = _LINES_IN_A_MESSAGE) -> str:
    """Return line numbers as text with consecutive ones joined, as in “4, 7–9”. It stops after `most` entries."""
    groups = groupby(enumerate(lines), lambda each: each[1] - each[0])
    runs = [[line for _, line in run] for _, run in islice(groups, most + 1)]
    written = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    return ", ".join(written[:most]) + (", …" if len(written) > most else "")


def warn_of_records(sheet: Sheet, records: Records) -> None:
    """Warn of rows that are left out or implausible, of too few records, and of mixed types of ship."""
    table, used = records.table, len(records.table.lines)
    if unusable := [line for line, _ in table.unusable]:
        sheet.warn("records", text.LEFT_OUT, count=f"{len(unusable):,}", lines=line_ranges(unusable))
    if table.implausible:
        sheet.warn("records", text.IMPLAUSIBLE, lines=line_ranges(table.implausible))
    if used < ADVISED_RECORDS:
        sheet.warn("n", text.FEW_RECORDS, n=used, enough=ADVISED_RECORDS)
    if table.of_other_types and records.ship_type:
        sheet.warn("type", text.OTHER_TYPES, count=f"{table.of_other_types:,}", type=records.ship_type.wording)
    elif len(table.types) > 1:
        counts = (
            text.COUNT_OF_TYPE.format(type=SHIP_TYPE.words[key], count=f"{n:,}") for key, n in table.types.items()
        )
        sheet.warn("type_mixed", text.MIXED_TYPES, counts=Text.listed(counts), source=NILIM_864.clause("4.5").label)


def warn_of_velocities(sheet: Sheet, study: Study, fit: SizeFit, curve: NilimCurve | None) -> None:
    """Warn if the velocities are far from the published curve, or else outside the usual range of any berthing."""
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
        usual = {"slowest": shortest(slowest), "fastest": shortest(fastest)}
        sheet.warn("mu_v", text.UNUSUAL_MEDIAN, median=significant(median, 3), **usual)


def _against_published(study: Study, median: float, curve: NilimCurve) -> tuple[float, float, float, float] | None:
    """Return the study's velocity, the published one, the coverage and the size at which they are compared.

    That is the design size if there is one, and otherwise the middle of the records. None means that the published
    curve holds at neither.
    """
    V_P, V_pub, coverage, size = map(study.get, ("V_P", "published.V_pub", "coverage", "X"))
    if V_P and V_pub and coverage and size:
        return V_P.number, V_pub.number, coverage.number, size.number
    if study.has_sizes and study.measure == curve.measure:
        middle = math.exp(mu_x.number) if (mu_x := study.get("mu_x")) else study.sizes[0]
        if curve.sizes[0] <= middle <= curve.sizes[1]:
            return median, curve.velocity_at(50, middle), 50, middle
    return None


def warn_of_scatter(sheet: Sheet, xi: Value, coverage: Value) -> None:
    """Warn if the scatter of the velocities is far below or far above that of the published curves."""
    least, greatest = _USUAL_SCATTER
    if xi.number < least:
        S = evaluate(NORMAL_QUANTILE.tree, {"coverage": coverage.si})
        times = significant(math.exp(S * (_LEAST_PUBLISHED_SCATTER - xi.number)), 2)
        sheet.warn("xi", text.LITTLE_SCATTER, xi=xi, least=_LEAST_PUBLISHED_SCATTER, coverage=coverage, times=times)
    elif xi.number > greatest:
        sheet.warn("xi_wide", text.WIDE_SCATTER, xi=xi, greatest=max(float(each.xi) for each in CURVES.values()))


def warn_of_sizes(sheet: Sheet, study: Study, ship_type: Value | None) -> None:
    """Warn if every size in the records is so small that it is probably in thousands of tonnes."""
    if study.has_sizes and study.sizes[1] < _THOUSANDS_BELOW and str(ship_type) not in _OFTEN_SMALL:
        sheet.warn("X_max", text.SIZES_IN_THOUSANDS, sizes=study.size_range)
