"""The curves by coverage, the design velocity with its confidence interval, and the published curve."""

from dataclasses import replace

from scipy.special import nctdtrit

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.nilim.curves import COEFFICIENT, COVERAGE, COVERAGES, CURVES, NORMAL_QUANTILE, Curve
from calcreport.calcs.nilim.ships import conversion
from calcreport.calcs.nilim.study import Study
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

CURVE_COEFFICIENT = Formula("a_P = alpha * exp(S * xi)", COEFFICIENT.title, NILIM_864.equation(8))

_LEVERAGE = Text("設計船型での回帰直線の分散の比", "Relative variance of the fitted line at the design size")
LEVERAGE = Formula("h = (1 + (ln(X) - mu_x)**2 / sigma_x_sq) / n", _LEVERAGE, OWN_METHOD)
LEVERAGE_OF_ONE_SIZE = Formula("h = 1 / n", Text("平均値の分散の比", "Relative variance of the mean"), OWN_METHOD)
NON_CENTRALITY = Formula("lambda = S / sqrt(h)", Text("非心度", "Non-centrality"), OWN_METHOD)
CONFIDENCE_LIMIT = Formula(
    "V_limit = V_P * exp((t * sqrt(h) - S) * xi)", Text("信頼限界", "Confidence limit"), OWN_METHOD, "m/s"
)
AGAINST_PUBLISHED = Formula(
    "kappa = V_P / V_pub",
    Text("公表された関係式に対する比", "Ratio to the published curve"),
    DEFINITION,
    key="ratio_to_published",
)

_LIMITS = {
    "lower": (0.025, Text("95 % 信頼区間の下限", "Lower limit of the 95 % confidence interval")),
    "upper": (0.975, Text("95 % 信頼区間の上限", "Upper limit of the 95 % confidence interval")),
}


def confidence_interval(sheet: Sheet) -> None:
    has_regression = sheet.get("beta") is not None
    sheet.say(
        Text(
            "データ数が有限であることによる $V_P$ の不確かさを、非心 t 分布による 95 % 信頼区間で示す。",
            "A finite sample leaves $V_P$ uncertain. "
            "Its 95 % confidence interval comes from the non-central t distribution.",
        )
    )
    sheet.step(LEVERAGE if has_regression else LEVERAGE_OF_ONE_SIZE)
    non_centrality, n = sheet.step(NON_CENTRALITY), sheet["n"]
    freedom = round(n.number) - (2 if has_regression else 1)
    for side, (probability, title) in _LIMITS.items():
        point = Text("非心 t 分布の {p} % 点", "Point at {p} % of the non-central t").format(p=f"{100 * probability:g}")
        method = Text(
            "自由度 {freedom}、非心度 $lambda$ の分布から数値的に求める。",
            "It is found numerically, for {freedom} degrees of freedom and the non-centrality $lambda$.",
        ).format(freedom=f"{freedom:,}")
        quantile = nctdtrit(freedom, non_centrality.number, probability)
        t = sheet.solved(Variable(f"t_{side}", point), quantile, method, OWN_METHOD, non_centrality, n)
        sheet.step(CONFIDENCE_LIMIT, key=f"V_P_{side}", symbol=f"V_{side}", title=title, t=t)


def published_curve(sheet: Sheet, study: Study, ship_type: str | None) -> tuple[Curve, Value | None] | None:
    """The curve for the type, and the design size in its measure if the curve holds there."""
    curve = CURVES.get(ship_type or "")
    if not curve or not (size := sheet.get("X")):
        return (curve, None) if curve else None
    if study.has_sizes and study.measure != curve.measure:
        if not (formula := conversion(curve.key, study.measure, curve.measure)):
            return curve, None
        size = sheet.step(replace(formula, taken_in={study.measure: ""}), bound={study.measure: size})
    return curve, size if curve.holds_for(size) else None


def compare_with_published(sheet: Sheet, published: tuple[Curve, Value | None] | None) -> None:
    if not published:
        cause = Text("船種が一つに定まらない", "no single type of ship is given")
        if sheet.get("type"):
            cause = Text("この船種の関係式は公表されていない", "no curve is published for this type of ship")
        sheet.say(Text("{cause}ため、比較は行わない。", "No comparison is made, as {cause}."), cause=cause)
        return
    curve, size = published
    if size:
        why = Text(
            "国総研資料 第864号の{type}の関係式による。", "It is from the curve of NILIM 864 for the type “{type}”."
        )
        V_pub = curve.velocity(sheet.part("published"), size, sheet["coverage"], "V_pub", why.format(type=curve.name))
        sheet.step(AGAINST_PUBLISHED, V_pub=V_pub)
    elif not sheet.get("X"):
        sheet.say(
            Text(
                "設計船型の入力がないため、速度の比較は行わない。",
                "No design size is given, so no velocities are compared.",
            )
        )
    else:
        message = Text(
            "設計船型が{type}の関係式の適用範囲（{sizes}）にないため、速度の比較は行わない。",
            "No velocities are compared, as the design size is not within the published curve's range of {sizes}.",
        )
        sheet.say(message, type=curve.name, sizes=curve.size_range)
    if sheet.get("beta") and str(sheet["measure"]) == curve.measure:
        theirs = sheet.part("table_B1")
        curve.record_regression(theirs)
        sheet.table(
            Text("回帰分析の結果と公表値", "Fitted and published regressions").of(curve.name.lowered()),
            (Text("項目", "Item"), Text("記号", "Symbol"), Text("本解析", "This study"), Text("付表B-1", "Table B-1")),
            [(sheet[key].title, Text.symbol(key), sheet[key], theirs[key]) for key in ("ln_alpha", "beta", "xi")]
            + [(sheet["n"].title, Text.symbol("n"), sheet["n"], str(curve.records))],
        )


def tabulate_coverages(sheet: Sheet, study: Study) -> None:
    has_regression, size = sheet.get("beta") is not None, sheet.get("X")
    has_velocity = bool(size) or not has_regression
    rows = []
    for coverage in COVERAGES:
        part = sheet.part(f"coverage_{coverage}").unprinted()
        P = part.given(COVERAGE.constant(str(coverage), NILIM_864.table(18)))
        velocity = [study.velocity(part, size, P, "V_P")] if has_velocity else []
        S = part["S"] if has_velocity else part.step(NORMAL_QUANTILE, coverage=P)
        rows.append([P, S, *([part.step(CURVE_COEFFICIENT), sheet["beta"]] if has_regression else []), *velocity])
    columns = [Text("カバー率", "Coverage"), Text.symbol("S")]
    remark = Text("", "")
    if has_regression:
        columns += [Text.symbol("a_P"), Text.symbol("beta")]
        remark = Text(
            "関係式は、船型 $X$ の $beta$ 乗に係数 $a_P$ = $alpha$ exp($S$ $xi$) を乗じた形（m/s）であり、"
            "適用範囲は {sizes} である。",
            "Each curve is $a_P$ = $alpha$ exp($S$ $xi$) times the size $X$ to the power $beta$, in m/s. "
            "They hold for {sizes}.",
        ).format(sizes=study.size_range)
    if has_velocity:
        columns.append(Text("設計船型の $V_P$", "$V_P$ at the design size") if has_regression else Text.symbol("V_P"))
    sheet.table(Text("カバー率別の接岸速度", "Berthing velocity by coverage"), columns, rows, remark)
