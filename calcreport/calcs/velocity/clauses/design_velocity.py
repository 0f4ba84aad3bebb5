"""The velocity at each coverage, the design velocity's confidence interval, and its ratio to the published curve."""

from dataclasses import dataclass, replace

from scipy.special import nctdtrit

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.nilim.curves import COEFFICIENT, COVERAGE, COVERAGES, NORMAL_QUANTILE, NilimCurve
from calcreport.calcs.nilim.ships import conversion
from calcreport.calcs.nilim.study import Study
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses.regression import SizeFit
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

CURVE_COEFFICIENT = Formula("a_P = alpha * exp(S * xi)", COEFFICIENT.title, NILIM_864.equation(8))

LEVERAGE = Formula(
    "h_X = (1 + (ln(X) - mu_x)**2 / sigma_x_sq) / n",
    Text("設計船型における推定値の相対分散", "Relative variance of the fitted line at the design size"),
    OWN_METHOD,
    key="h",
)
LEVERAGE_OF_ONE_SIZE = replace(
    LEVERAGE, equation="h_X = 1 / n", title=Text("平均値の相対分散", "Relative variance of the mean")
)
FREEDOM = Formula("nu = n - 2", Text("自由度", "Degrees of freedom"), OWN_METHOD, whole=True)
FREEDOM_OF_ONE_SIZE = replace(FREEDOM, equation="nu = n - 1")
NON_CENTRALITY = Formula("lambda = S / sqrt(h_X)", Text("非心度", "Non-centrality"), OWN_METHOD)
T_LOWER = Variable("t_lower", Text("非心 t 分布の 2.5 % 点", "Point at 2.5 % of the non-central t"))
T_UPPER = Variable("t_upper", Text("非心 t 分布の 97.5 % 点", "Point at 97.5 % of the non-central t"))
_LIMIT = "V_{0} = V_P * exp((t_{0} * sqrt(h_X) - S) * xi)"
LOWER_LIMIT = Formula(
    _LIMIT.format("lower"),
    Text("95 % 信頼区間の下限", "Lower limit of the 95 % confidence interval"),
    OWN_METHOD,
    "m/s",
    key="V_P_lower",
)
UPPER_LIMIT = Formula(
    _LIMIT.format("upper"),
    Text("95 % 信頼区間の上限", "Upper limit of the 95 % confidence interval"),
    OWN_METHOD,
    "m/s",
    key="V_P_upper",
)

_PUBLISHED_VELOCITY = Text("公表された関係式による接岸速度", "Berthing velocity by the published curve")
AGAINST_PUBLISHED = Formula(
    "kappa = V_P / V_pub",
    Text("公表された関係式に対する比", "Ratio to the published curve"),
    DEFINITION,
    key="ratio_to_published",
)


@dataclass(frozen=True)
class AtCoverage:
    """The curve's coefficient `a_P` and the velocity `V_P` at one coverage.

    `a_P` is None if no line was fitted. `V_P` is None if a line was fitted and there is no design size.
    """

    coverage: Value
    S: Value
    a_P: Value | None
    V_P: Value | None


def calculate_each_coverage(sheet: Sheet, study: Study, fit: SizeFit, size: Value | None) -> list[AtCoverage]:
    """Calculate and record the curve and the velocity at each of the six coverages, without printing them."""
    found = []
    for coverage in COVERAGES:
        part = sheet.part(f"coverage_{coverage}").unprinted()
        P = part.given(COVERAGE.constant(str(coverage), NILIM_864.table(18)))
        V_P = study.record_velocity(part, size, P, "V_P") if size or not fit.line else None
        S = part["S"] if V_P else part.step(NORMAL_QUANTILE, coverage=P)
        found.append(AtCoverage(P, S, part.step(CURVE_COEFFICIENT) if fit.line else None, V_P))
    return found


def calculate_confidence_interval(sheet: Sheet, fit: SizeFit) -> tuple[Value, Value]:
    """Calculate, print and return the lower and upper 95 % confidence limits of the design velocity on the sheet."""
    quiet = sheet.unprinted()
    nu = quiet.step(FREEDOM if fit.line else FREEDOM_OF_ONE_SIZE)
    sheet.say(text.UNCERTAIN, freedom=nu)
    h_X = sheet.step(LEVERAGE if fit.line else LEVERAGE_OF_ONE_SIZE)
    how = text.NON_CENTRAL_POINT.format(freedom=nu), OWN_METHOD, nu, sheet.step(NON_CENTRALITY, h_X=h_X)
    quiet.solve(T_LOWER, lambda nu, shift: nctdtrit(nu.number, shift.number, 0.025), *how)
    quiet.solve(T_UPPER, lambda nu, shift: nctdtrit(nu.number, shift.number, 0.975), *how)
    return sheet.step(LOWER_LIMIT, h_X=h_X), sheet.step(UPPER_LIMIT, h_X=h_X)


def calculate_ratio_to_published(
    sheet: Sheet, study: Study, curve: NilimCurve, size: Value, coverage: Value
) -> Value | None:
    """Calculate and print the design velocity's ratio to the published curve. None if that curve does not hold."""
    if study.has_sizes and study.measure != curve.measure:
        if not (formula := conversion(curve.key, study.measure, curve.measure)):
            return None
        size = sheet.step(replace(formula, taken_in={study.measure: ""}), bound={study.measure: size})
    if not sheet.assume(curve.holds_for(size)):
        return None
    why = text.FROM_PUBLISHED.format(type=curve.name)
    V_pub = curve.record_velocity(sheet.part("published"), size, coverage, "V_pub", why, _PUBLISHED_VELOCITY)
    return sheet.step(AGAINST_PUBLISHED, V_pub=V_pub)
