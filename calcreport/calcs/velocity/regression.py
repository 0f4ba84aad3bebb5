"""§4.2: the regression of ln V on ln X, from sums that a checker can redo."""

import math
from collections.abc import Iterable

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.nilim.curves import BETA, LN_ALPHA, XI
from calcreport.calcs.velocity.records import Records
from calcreport.common.errors import Place, refusal
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable

_METHOD = NILIM_864.clause("4.2")
_SUM_FIGURES = 9  # the variances are small differences of these
_FIGURES = 6
_STEEPEST = 40  # beyond it, a size to that power overflows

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
SCATTER = Formula("xi = sqrt(n / (n - 2) * (sigma_v_sq - sigma_xv**2 / sigma_x_sq))", XI.title, NILIM_864.equation(9))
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
DEVIATION_FROM_MOMENTS = Formula("xi = sqrt(ln(1 + COV**2))", _SPREAD_V, NILIM_864.table(6))
MEAN_FROM_MOMENTS = Formula("mu_v = ln(mu_V) - xi**2 / 2", _MEAN_V, NILIM_864.equation(3), taken_in={"mu_V": "m/s"})


def fit_records(sheet: Sheet, records: Records, place: Place) -> None:
    has_one_size = min(records.sizes) == max(records.sizes)
    if has_one_size:
        lead = Text(
            "船型がすべて同じであるため回帰分析は行わず、$v$ = ln $V$（$V$ は m/s 単位）が正規分布に従うものとする。",
            "The ships are all of one size, so there is no regression: "
            "$v$ = ln $V$, with $V$ in m/s, is taken as normal.",
        )
    else:
        lead = Text(
            "接岸速度 $V$（m/s）と船型 $X$ の関係を、$x$ = ln $X$ と $v$ = ln $V$ の直線回帰で表し、"
            "直線のまわりの分布を正規分布とする。分散と共分散はデータ数 $n$ で除した値である。",
            "The velocity $V$ (m/s) is related to the size $X$ by a straight line in $x$ = ln $X$ and $v$ = ln $V$, "
            "with a normal scatter about it. Variances and the covariance are divided by $n$.",
        )
    sheet.say(lead)
    _sums(sheet, records, has_one_size)
    sheet.step(MEAN_V)
    variance = sheet.step(VARIANCE_V)
    if not has_one_size:
        for formula in (MEAN_X, VARIANCE_X, COVARIANCE):
            sheet.step(formula)
    explained = (
        0
        if has_one_size or not sheet["sigma_x_sq"].number
        else sheet["sigma_xv"].number ** 2 / sheet["sigma_x_sq"].number
    )
    if variance.number - explained < 1e-9:
        message = Text(
            "接岸速度にばらつきがなく、分布を当てはめられません。",
            "The velocities have no scatter, so no distribution can be fitted.",
        )
        raise refusal(message, place)
    if not has_one_size and abs(sheet["sigma_xv"].number) >= _STEEPEST * sheet["sigma_x_sq"].number:
        message = Text(
            "船型がほとんど変わらず、回帰直線の傾きが定まりません。同じ船型として、すべての行を同じ値にしてください。",
            "The sizes hardly vary, so the regression has no sensible slope. Give every row the same size.",
        )
        raise refusal(message, place)
    for formula in (SAMPLE_DEVIATION,) if has_one_size else (SLOPE, INTERCEPT, COEFFICIENT, SCATTER, DETERMINATION):
        sheet.step(formula)


def _sums(sheet: Sheet, records: Records, has_one_size: bool) -> None:
    xs, vs = [math.log(size) for size in records.sizes], [math.log(velocity) for velocity in records.velocities]
    terms: dict[str, tuple[str, Iterable[float]]] = {"v": ("$v$", vs), "vv": ("$v_sq$", (v * v for v in vs))}
    if not has_one_size:
        products = (x * v for x, v in zip(xs, vs, strict=True))
        terms |= {"x": ("$x$", xs), "xx": ("$x_sq$", (x * x for x in xs)), "xv": ("$x$ $v$", products)}
    found: list[tuple[Variable, float]] = [
        (Variable("n", Text("データ数", "Number of records"), whole=True), len(vs)),
        (Variable("X_min", Text("最小の船型", "Least size"), whole=True), min(records.sizes)),
        (Variable("X_max", Text("最大の船型", "Greatest size"), whole=True), max(records.sizes)),
    ]
    found += [
        (Variable(f"Sigma_{name}", Text(f"{term} の総和", f"Sum of {term}"), figures=_SUM_FIGURES), math.fsum(numbers))
        for name, (term, numbers) in terms.items()
    ]
    method = Text("{file} の実測データから求める。", "It is taken from the records in {file}.").format(
        file=records.file
    )
    values = [sheet.unprinted().solved(variable, number, method, _METHOD) for variable, number in found]
    sheet.values_table(Text("実測データの統計量", "Sums over the records"), values)


def fit_moments(sheet: Sheet) -> None:
    sheet.say(
        Text(
            "接岸速度 $V$ は与えられた平均値と標準偏差をもつ対数正規分布に従うものとし、"
            "$v$ = ln $V$（$V$ は m/s 単位）とする。",
            "The velocity $V$ is taken as log-normal with the given mean and standard deviation, and $v$ = ln $V$, "
            "with $V$ in m/s.",
        )
    )
    for formula in (VARIATION, DEVIATION_FROM_MOMENTS, MEAN_FROM_MOMENTS):
        sheet.step(formula)
