"""The tables of a velocity study's chapter."""

import math
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import pairwise

from calcreport.calcs.nilim.curves import TABLE_B1, NilimCurve
from calcreport.calcs.nilim.study import Study
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses.chi_square import NILIM_FORM, Classes
from calcreport.calcs.velocity.clauses.design_velocity import AtCoverage
from calcreport.calcs.velocity.clauses.distribution import (
    BIN,
    DISTANCE,
    LIKELIHOOD,
    MOST_BINS,
    Band,
    Candidate,
    Moments,
)
from calcreport.calcs.velocity.clauses.goodness_of_fit import FitTest
from calcreport.calcs.velocity.clauses.regression import COUNT, FittedLine, Sums
from calcreport.calcs.velocity.clauses.statistics import CLASS_WIDTH
from calcreport.calcs.velocity.report.records import side_by_side
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry, cells_of
from calcreport.maths.numbers import fixed, shortest
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_CLASS = Text("$V_star$ の階級", "Class of $V_star$")


def print_sums(sheet: Sheet, sums: Sums, moments: Sequence[Value]) -> None:
    """Print each sum of the records beside the mean, variance or covariance that is found from it."""
    sheet.table(
        Text("実測データの統計量", "Sums and moments of the records"),
        (Text("項目", "Item"), Text("記号", "Symbol"), Text("値", "Value")) * 2,
        [
            [cell for each in pair for cell in (each.title, Text.symbol(each.symbol), each)]
            for pair in zip(sums.of_logarithms, moments, strict=True)
        ],
        text.MOMENTS_FROM_SUMS.format(n=sums.n.equation),
    )


def print_coverages(sheet: Sheet, study: Study, line: FittedLine | None, found: Sequence[AtCoverage]) -> None:
    """Print the curve and the velocity at each of the six coverages, as far as the study has them."""
    columns = [Text("カバー率", "Coverage"), Text.symbol("S")]
    if line:
        columns += [Text.symbol("a_P"), Text.symbol("beta")]
    if found[0].V_P:
        columns.append(Text("設計船型の $V_P$", "$V_P$ at the design size") if line else Text.symbol("V_P"))
    beta = line.beta if line else None
    rows = [filter(None, (each.coverage, each.S, each.a_P, beta, each.V_P)) for each in found]
    sheet.table(
        Text("カバー率別の接岸速度", "Berthing velocity by coverage"),
        columns,
        rows,
        text.CURVES.format(sizes=study.size_range) if line else BLANK,
    )


def print_regressions(sheet: Sheet, curve: NilimCurve, line: FittedLine, xi: Value, n: Value) -> None:
    """Print the fitted regression beside the published one of table B-1, whose figures it records."""
    published = sheet.part("table_B1")
    curve.record_regression(published)
    published.given(COUNT.constant(str(curve.records), TABLE_B1))
    sheet.table(
        Text("回帰分析の結果と公表値", "Fitted and published regressions").of(curve.name),
        (
            Text("項目", "Item"),
            Text("記号", "Symbol"),
            Text("本解析", "This study"),
            Text("公表値（付表B-1）", "Published (table B-1)"),
        ),
        [
            (fitted.title, Text.symbol(fitted.symbol), fitted, published[fitted.symbol])
            for fitted in (line.ln_alpha, line.beta, xi, n)
        ],
    )


def print_moments(sheet: Sheet, measure: str, whole: Moments, bands: Sequence[Band], are_bands_given: bool) -> None:
    """Print the statistics of the normalised velocity, for all the records and for each band of size."""
    named = [(Text("全体", "All"), whole), *((_band_name(band), band.moments) for band in bands)]
    sheet.table(
        Text("正規化接岸速度の統計量", "Statistics of the normalised velocity"),
        (
            Text(f"船型区分 ({measure})", f"Size band ({measure})"),
            Text.symbol("n"),
            Text("平均 $mu$", "Mean $mu$"),
            Text("標準偏差 $sigma$", "Std dev. $sigma$"),
            Text("変動係数", "Coeff. of variation"),
            Text.symbol("mu_ln"),
            Text.symbol("sigma_ln"),
        ),
        [(name, each.n, each.mean, each.deviation, each.variation, each.mu_ln, each.sigma_ln) for name, each in named],
        text.MOMENTS_OF_LOG + (text.EQUAL_BANDS if bands and not are_bands_given else BLANK),
    )


def _band_name(band: Band) -> Text:
    low, high = shortest(band.low), "" if math.isinf(band.high) else shortest(band.high)
    if not band.low:
        return Text("{high} 未満", "Under {high}").format(high=high)
    if not high:
        return Text("{low} 以上", "From {low}").format(low=low)
    return Text("{low} 以上 {high} 未満", "{low} to under {high}").format(low=low, high=high)


def _class_names(count: int, width: float, is_last_open: bool) -> list[Text]:
    """Return the labels of classes of equal width from zero, such as “0.2 to 0.4”."""
    edges = [fixed(index * width, 1) for index in range(count + 1)]
    names = [Text(f"{low}～{high}", f"{low} to {high}") for low, high in pairwise(edges)]
    return [*names[:-1], Text(f"{edges[-2]}～", f"{edges[-2]} and over")] if is_last_open else names


def print_frequencies(sheet: Sheet, f: DataSeries, cumulative: DataSeries) -> None:
    """Print the count and the cumulative share of the normalised velocity in each bin of the histogram."""
    names = _class_names(len(f.numbers), BIN, len(f.numbers) == MOST_BINS)
    rows = zip(names, cells_of(f, shortest), cells_of(cumulative, partial(fixed, places=1)), strict=True)
    sheet.table(
        Text("正規化接岸速度の頻度分布", "Frequency of the normalised velocity"),
        (_CLASS, f.title, cumulative.title) * 2,
        side_by_side(list(rows), 2),
    )


def print_candidates(sheet: Sheet, named: Iterable[tuple[Text, Candidate]]) -> None:
    """Print the parameters of each fitted distribution, and how well it fits."""
    sheet.table(
        Text("分布形の比較", "Three distributions compared"),
        (Text("分布", "Distribution"), Text("母数", "Parameters"), LIKELIHOOD.title, DISTANCE.title),
        [
            (name, Text.listed(value.equation for value in each.fitted.parameters), each.ln_L, each.D)
            for name, each in named
        ],
        text.BETTER_FIT,
    )


def print_counts(sheet: Sheet, classes: Classes) -> None:
    """Print the observed and expected counts in each class of the χ² test."""
    headings = [_CLASS, Text("観測度数 $f$", "Observed $f$")]
    columns: list[Sequence[Entry]] = [
        _class_names(len(classes.f.numbers), CLASS_WIDTH, True),
        cells_of(classes.f, shortest),
    ]
    for each in classes.expectations:
        headings += [
            Text("期待度数 $f_star$\n（{name}）", "Expected $f_star$\n({name})").format(name=each.form.name),
            text.TERM,
        ]
        columns += [cells_of(series, partial(fixed, places=3)) for series in (each.f_star, each.terms)]
    remark = text.CLASS_COUNT.format(N=classes.N)
    remark += BLANK if classes.expectations[0].form is NILIM_FORM else text.NILIM_FORM_FAILS
    sheet.table(
        Text("階級別の観測度数と期待度数", "Observed and expected counts"),
        headings,
        zip(*columns, strict=True),
        remark + (text.CLASSES_TOO_THIN if classes.are_too_thin else BLANK),
    )


def print_outcomes(sheet: Sheet, tests: Sequence[FitTest]) -> None:
    """Print each goodness-of-fit test with its statistic, critical values and result."""

    def outcome(test: FitTest) -> Text:
        if test.rejects(test.at_1):
            return Text("1 % でも棄却", "Rejected even at 1 %")
        if test.rejects(test.at_5):
            return Text("5 % で棄却", "Rejected at 5 %")
        return Text("棄却されない", "Not rejected")

    sheet.table(
        Text("適合度検定の結果", "Results of the goodness-of-fit tests"),
        (
            Text("検定法", "Test"),
            Text("自由度", "Degrees of\nfreedom"),
            Text("統計量", "Statistic"),
            *(Text(f"棄却限界値\n{level} %", f"Critical\nat {level} %") for level in (5, 1)),
            Text("結果", "Result"),
        ),
        [(test.name, test.freedom, test.statistic, test.at_5, test.at_1, outcome(test)) for test in tests],
        text.HYPOTHESIS + text.SOURCES,
    )
