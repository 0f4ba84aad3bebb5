"""A velocity study's figures."""

from collections.abc import Iterable

import numpy as np

from calcreport.calcs.nilim.curves import NilimCurve
from calcreport.calcs.nilim.figures import (
    COVERAGE_CAPTION,
    PRACTICE_CAPTION,
    band_source,
    coverage_panel,
    practice_panel,
)
from calcreport.calcs.nilim.past_designs import PastDesigns
from calcreport.calcs.nilim.study import Study, plotted_ranks
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses.distribution import BIN, MOST_BINS, Fitted, log_normal_of
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.plots import Axis, LineStyle, Panel, Series, points, rectangle
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_STYLES: tuple[LineStyle, ...] = ("bold", "dashed", "dotted")
_DESIGN_VELOCITY = Text("設計接岸速度", "Design velocity")


def draw_curves(
    sheet: Sheet, study: Study, published: NilimCurve | None, size: Value | None, V_P: Value | None
) -> None:
    """Draw the study's coverage curves over its records, with the design velocity and the published 95 % curve."""
    others = []
    if published and published.measure == study.measure:
        low, high = max(published.sizes[0], study.sizes[0]), min(published.sizes[1], study.sizes[1])
        if low < high:
            sizes, label = np.geomspace(low, high, 30), Text("公表された関係式（95 %）", "Published curve (95 %)")
            others = [Series("dashed", points(sizes, (published.velocity_at(95, each) for each in sizes)), label)]
    designs = [(_DESIGN_VELOCITY, (size.number if size else study.sizes[0], V_P.number))] if V_P else []
    panel = coverage_panel(study, designs, others)
    sheet.figure(COVERAGE_CAPTION, panel, remark=study.describe_measurements() + band_source(panel))


def draw_past_designs(sheet: Sheet, practice: PastDesigns, V_P: Value) -> None:
    """Draw the design velocity among past designs, if there are any. It is for a study with no records to plot."""
    if practice.size and practice.past:
        panel = practice_panel(practice.ship.type, [(_DESIGN_VELOCITY, (practice.size, V_P.number))])
        sheet.figure(PRACTICE_CAPTION, panel, remark=band_source(panel), height_mm=50)


def draw_shape(sheet: Sheet, f: DataSeries, fits: Iterable[tuple[Text, Fitted]], log_normal: Fitted) -> None:
    """Draw the histogram of V* with the fitted distributions, beside the Q-Q plot of the log-normal."""
    sheet.figure(
        Text("正規化接岸速度の分布形と Q-Q プロット", "Distribution and Q-Q plot of the normalised velocity"),
        _density_panel(f, fits),
        _quantile_panel(log_normal),
        remark=text.NEARER_THE_LINE,
    )


def _density_panel(f: DataSeries, fits: Iterable[tuple[Text, Fitted]]) -> Panel:
    """Return the histogram of V* as a density, with the curve of each fitted distribution."""
    counts, n = f.numbers[: MOST_BINS - 1], sum(f.numbers)  # the last bin is open above
    along = np.linspace(0.01, len(counts) * BIN, 120)
    series = [
        Series("area", rectangle(index * BIN, 0, (index + 1) * BIN, count / n / BIN), Text("実測値の頻度", "Histogram"))
        for index, count in enumerate(counts)
    ]
    series += [
        Series(style, points(along, np.exp(fit.distribution.log_pdf(along))), name)
        for (name, fit), style in zip(fits, _STYLES, strict=True)
    ]
    return Panel(
        tuple(series),
        Axis(Text("正規化接岸速度 $V_star$", "Normalised velocity $V_star$"), start=0),
        Axis(Text("確率密度", "Probability density"), start=0),
    )


def _quantile_panel(log_normal: Fitted) -> Panel:
    """Return the Q-Q plot of V* against the fitted log-normal."""
    ordered = log_normal.ordered
    shown = np.array(plotted_ranks(len(ordered)))
    theoretical = log_normal_of(*log_normal.parameters).quantile((shown + 0.5) / len(ordered))
    end = float(max(theoretical[-1], ordered[-1]))
    series = (
        Series("dots", points(ordered[shown], theoretical), Text("実測値", "Measurements")),
        Series("solid", points((0, end), (0, end)), Text("傾き 1 の直線", "Line of agreement")),
    )
    across, up = Text("実測値の $V_star$", "Measured $V_star$"), Text("対数正規分布の分位値", "Log-normal quantile")
    return Panel(series, Axis(across, start=0), Axis(up, start=0))
