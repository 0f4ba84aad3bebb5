"""§4.4 (1) and (2): the normalised velocity V*, its statistics, and the distributions fitted to it."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.velocity import statistics
from calcreport.calcs.velocity.records import Records
from calcreport.calcs.velocity.statistics import LogNormal, Normal, Sample, Weibull
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry
from calcreport.maths.numbers import fixed, shortest
from calcreport.maths.variable import Given, Variable
from calcreport.trace.plots import Axis, Line, Panel, Series, points, rectangle
from calcreport.trace.values import Value

MOST_PLOTTED = 1500

_BIN = 0.2
_MOST_BINS = 30
_FROM_RECORDS = Text("実測データの $V_star$ から求める。", "It is taken from the records' $V_star$.")
_MOMENTS = (
    Variable("mu", Text("$V_star$ の平均値", "Mean of $V_star$"), key="V_star_mean"),
    Variable("sigma", Text("$V_star$ の標準偏差", "Standard deviation of $V_star$"), key="V_star_sd"),
    Variable("mu_ln", Text("ln $V_star$ の平均値", "Mean of ln $V_star$")),
    Variable("sigma_ln", Text("ln $V_star$ の標準偏差", "Standard deviation of ln $V_star$")),
)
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


def normalise(sheet: Sheet, records: Records) -> Sample:
    """(46): each velocity over that of the 50 % curve."""
    log_median: Sample | float = sheet["mu_v"].number
    if beta := sheet.get("beta"):
        log_median = sheet["ln_alpha"].number + beta.number * np.log(records.sizes)
    return np.asarray(np.exp(np.log(records.velocities) - log_median))


def describe(sheet: Sheet, records: Records, normalised: Sample, bands: Sequence[Given]) -> LogNormal:
    sheet.say(
        Text(
            "各実測データの接岸速度をカバー率 50 % の値で除し、正規化接岸速度 $V_star$ とする（{source}）。",
            "Each record's velocity, divided by that at 50 % coverage, "
            "gives the normalised velocity $V_star$ ({source}).",
        ),
        source=NILIM_864.equation(46).label,
    )
    rows: list[Sequence[Entry]] = [(Text("全体", "All"), sheet["n"], *_moments(sheet, normalised))]
    sizes = np.array(records.sizes)
    edges = sorted(
        {sheet.given(edge.named("X", key=f"band_edge_{index}")).number for index, edge in enumerate(bands, 1)}
    )
    if outside := [edge for edge in edges if not sizes.min() < edge <= sizes.max()]:
        message = Text(
            "船型区分の境界 {edge} は実測データの範囲の外にある。",
            "The band boundary {edge} is outside the records' sizes.",
        )
        sheet.warn("band_edge_1", message, edge=shortest(outside[0]))
    for index, (low, high) in enumerate(pairwise([0, *(edges or _equal_count_edges(sizes)), math.inf]), 1):
        within = normalised[(low <= sizes) & (sizes < high)]
        if 0 < len(within) < len(normalised):
            part = sheet.part(f"band_{index}").unprinted()
            count = part.solved(
                Variable("n", sheet["n"].title, whole=True), len(within), _FROM_RECORDS, NILIM_864.table(20)
            )
            rows.append((_band_name(low, high), count, *_moments(part, within)))
    how = Text(
        "船型区分はデータ数がほぼ等しくなるように定めた（本計算書の方法）。",
        "The bands hold equal counts, as nearly as possible (this report's method).",
    )
    sheet.table(
        Text("正規化接岸速度の統計量", "Statistics of the normalised velocity"),
        (
            Text(f"船型区分 ({records.measure})", f"Size band ({records.measure})"),
            Text.symbol("n"),
            Text("平均 $mu$", "Mean $mu$"),
            Text("標準偏差 $sigma$", "Deviation $sigma$"),
            Text("変動係数", "Variation"),
            Text.symbol("mu_ln"),
            Text.symbol("sigma_ln"),
        ),
        rows,
        Text(
            "$mu_ln$ と $sigma_ln$ は ln $V_star$ の平均値と標準偏差である。",
            "$mu_ln$ and $sigma_ln$ are the mean and standard deviation of ln $V_star$.",
        )
        + (how if len(rows) > 1 and not edges else BLANK),
    )
    sheet.step(LOG_NORMAL_MEAN)
    sheet.step(LOG_NORMAL_MEDIAN)
    _frequencies(sheet, normalised)
    return LogNormal(Normal(sheet["mu_ln"].number, sheet["sigma_ln"].number))


def _moments(sheet: Sheet, sample: Sample) -> list[Value]:
    logs = np.log(sample)
    # About the regression the mean is zero, and noise must not print as a value.
    numbers = (sample.mean(), sample.std(), round(float(logs.mean()), 10), logs.std())
    quiet = sheet.unprinted()
    mean, deviation, *of_logarithm = (
        quiet.solved(variable, float(number), _FROM_RECORDS, NILIM_864.table(19), sheet["xi"])
        for variable, number in zip(_MOMENTS, numbers, strict=True)
    )
    return [mean, deviation, quiet.step(NORMALISED_VARIATION), *of_logarithm]


def _equal_count_edges(sizes: Sample) -> list[float]:
    """Two bands, or three where there are many records. Ships of one size stay together."""
    ordered, bands = np.sort(sizes), 3 if len(sizes) >= 150 else 2
    return sorted({float(ordered[len(ordered) * band // bands]) for band in range(1, bands)})


def _band_name(low: float, high: float) -> Text:
    if not low:
        return Text("{high} 未満", "Under {high}").format(high=shortest(high))
    if math.isinf(high):
        return Text("{low} 以上", "From {low}").format(low=shortest(low))
    return Text("{low} 以上 {high} 未満", "{low} to under {high}").format(low=shortest(low), high=shortest(high))


def class_name(index: int, width: float, is_open: bool) -> Text:
    low, high = fixed(index * width, 1), "" if is_open else fixed((index + 1) * width, 1)
    return Text(f"{low}～{high}", f"{low} to {high}" if high else f"{low} and over")


def _bins(normalised: Sample) -> Sample:
    return statistics.counts(normalised, _BIN, min(int(normalised.max() / _BIN) + 1, _MOST_BINS))


def _frequencies(sheet: Sheet, normalised: Sample) -> None:
    counts = _bins(normalised)
    entries = [
        (class_name(index, _BIN, index == _MOST_BINS - 1), shortest(count), fixed(100 * total / len(normalised), 1))
        for index, (count, total) in enumerate(zip(counts, counts.cumsum(), strict=True))
    ]
    entries += [(BLANK, "", "")] * (len(entries) % 2)
    half = len(entries) // 2
    columns = (Text("$V_star$ の階級", "Class of $V_star$"), Text("頻度", "Count"), Text("累積 (%)", "Cumulative (%)"))
    rows = [left + right for left, right in zip(entries[:half], entries[half:], strict=True)]
    sheet.table(Text("正規化接岸速度の頻度分布", "Frequency of the normalised velocity"), columns * 2, rows)


def compare_fits(sheet: Sheet, normalised: Sample, log_normal: LogNormal) -> None:
    ordered, weibull = np.sort(normalised), Weibull.most_likely(normalised)
    method = Text("原点を 0 とし、最尤法で求める。", "It is fitted by maximum likelihood, with the origin at zero.")
    quiet = sheet.part("weibull").unprinted()
    shape = quiet.solved(Variable("k", Text("形状母数", "Shape"), key="shape"), weibull.shape, method, OWN_METHOD)
    scale = quiet.solved(Variable("c", Text("尺度母数", "Scale"), key="scale"), weibull.scale, method, OWN_METHOD)
    normal = Normal(sheet["V_star_mean"].number, sheet["V_star_sd"].number)
    fits: list[tuple[str, Text, LogNormal | Normal | Weibull, tuple[Value, Value], Line]] = [
        ("log_normal", Text("対数正規分布", "Log-normal"), log_normal, (sheet["mu_ln"], sheet["sigma_ln"]), "bold"),
        ("normal", Text("正規分布", "Normal"), normal, (sheet["V_star_mean"], sheet["V_star_sd"]), "dashed"),
        ("weibull", Text("ワイブル分布", "Weibull"), weibull, (shape, scale), "dotted"),
    ]
    rows: list[Sequence[Entry]] = []
    for key, name, fit, parameters, _ in fits:
        part = sheet.part(key).unprinted()
        measures = {
            Variable("ln_L", Text("対数尤度", "Log-likelihood"), key="log_likelihood"): math.fsum(fit.log_pdf(ordered)),
            Variable("D", Text("K-S 統計量（両側）", "K-S statistic, two-sided")): statistics.kolmogorov_smirnov(
                ordered, fit.cdf
            )[1],
        }
        found = [
            part.solved(variable, number, _FROM_RECORDS, OWN_METHOD, *parameters)
            for variable, number in measures.items()
        ]
        rows.append((name, Text.listed(each.equation for each in parameters), *found))
    sheet.table(
        Text("分布形の比較", "Three distributions compared"),
        (Text("分布", "Distribution"), Text("母数", "Parameters"), *(variable.title for variable in measures)),
        rows,
        Text(
            "対数尤度が大きく、K-S 統計量が小さいほどよく適合する。"
            "ワイブル分布の形状母数 $k$ と尺度母数 $c$ は、原点を 0 として最尤法で求めた（本計算書の方法）。",
            "A better fit has the greater log-likelihood and the smaller K-S statistic. "
            "The Weibull's shape $k$ and scale $c$ are fitted by maximum likelihood with the origin at zero (this "
            "report's method).",
        ),
    )
    counts = _bins(normalised)[: _MOST_BINS - 1]
    along = np.linspace(0.01, len(counts) * _BIN, 120)
    histogram = [
        Series(
            "area",
            rectangle(index * _BIN, 0, (index + 1) * _BIN, count / len(ordered) / _BIN),
            Text("実測値", "Measured"),
        )
        for index, count in enumerate(counts)
    ]
    histogram += [Series(style, points(along, np.exp(fit.log_pdf(along))), name) for _, name, fit, _, style in fits]
    sheet.figure(
        Text("正規化接岸速度の分布形", "Distribution of the normalised velocity"),
        Panel(
            tuple(histogram),
            Axis(Text("正規化接岸速度 $V_star$", "Normalised velocity $V_star$"), start=0),
            Axis(Text("確率密度", "Probability density"), start=0),
        ),
        height_mm=58,
    )
    _draw_quantiles(sheet, ordered, log_normal)


def _draw_quantiles(sheet: Sheet, ordered: Sample, fit: LogNormal) -> None:
    shown = statistics.evenly(len(ordered), MOST_PLOTTED)
    theoretical = fit.quantile((shown + 0.5) / len(ordered))
    end = float(max(theoretical[-1], ordered[-1]))
    series = (
        Series("dots", points(ordered[shown], theoretical), Text("実測値", "Measurements")),
        Series("solid", points((0, end), (0, end)), Text("傾き 1 の直線", "Line of agreement")),
    )
    across, up = Text("実測値の $V_star$", "Measured $V_star$"), Text("対数正規分布の分位値", "Log-normal quantile")
    sheet.figure(
        Text("Q-Q プロット", "Q-Q plot"),
        Panel(series, Axis(across, start=0), Axis(up, start=0)),
        remark=Text(
            "点が直線に近いほど対数正規分布によく適合する。",
            "The nearer the points lie to the line, the better the log-normal fits.",
        ),
        height_mm=58,
    )
