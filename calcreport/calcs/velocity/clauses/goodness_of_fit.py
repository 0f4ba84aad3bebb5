"""The K-S and A-D tests of the log-normal by §4.4 (3), and the verdict of all the tests together."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses import statistics
from calcreport.calcs.velocity.clauses.distribution import Fitted, two_sided_distance
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.decisions import Decision, otherwise, when
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.conditions import Condition, all_of, any_of
from calcreport.trace.values import Value

AS_IN_NILIM = Text("国総研資料の方法", "as in NILIM 864")
_TWO_SIDED = Text("両側", "two-sided")


def critical_title(level: int) -> Text:
    """Return the title of the critical value at a significance level in per cent."""
    return Text(f"有意水準 {level} % の棄却限界値", f"Critical value at {level} %")


@dataclass(frozen=True, eq=False)
class FitTest:
    """The statistic of one goodness-of-fit test, with its critical values at 1 % and 5 %.

    `is_in_nilim` marks a test as NILIM 864 makes it, and `is_exact` one that is free of that paper's approximations.
    Only a χ² test has `freedom`.
    """

    name: Text
    statistic: Value
    at_1: Value
    at_5: Value
    is_in_nilim: bool = True
    is_exact: bool = True
    freedom: Value | None = None

    def rejects(self, critical: Value) -> Condition:
        """Return the condition that the test rejects the log-normal at this critical value."""
        return self.statistic >= critical


KS_STATISTIC = Variable("D", Text("K-S 法の検定統計量", "K-S statistic"))
KS_TWO_SIDED = Variable("D_exact", KS_STATISTIC.title.of(_TWO_SIDED))
KS_CRITICAL_1 = Formula("D_1 = 1.63 / sqrt(n)", critical_title(1), NILIM_864.equation(49))
KS_CRITICAL_5 = Formula("D_5 = 1.36 / sqrt(n)", critical_title(5), NILIM_864.equation(50))

AD_SUM = Variable("S_AD", Text("A-D 法の総和", "A-D sum"), figures=9)
ANDERSON_DARLING = Formula(
    "A_sq = -S_AD - n", Text("A-D 法の検定統計量", "A-D statistic"), NILIM_864.equation(51), key="A2"
)
CORRECTED_ANDERSON_DARLING = Formula(
    "A_star = A2 * (1 + 0.75 / n + 2.25 / n**2)",
    Text("データ数による修正検定量", "Statistic corrected for the number of records"),
    NILIM_864.equation(52),
)
AD_CRITICAL_1 = Formula("C_1 = 1.0348 * (1 - 1.013 / n - 0.93 / n**2)", critical_title(1), NILIM_864.equation(53))
AD_CRITICAL_5 = Formula("C_5 = 0.7514 * (1 - 0.795 / n - 0.89 / n**2)", critical_title(5), NILIM_864.equation(54))

LOG_NORMAL = Decision(
    "log_normal",
    Text("対数正規分布の仮定", "The log-normal"),
    {
        "holds": Text("棄却されない", "Not rejected"),
        "partly": Text("一部の検定で棄却される", "Rejected by some tests"),
        "rejected": Text("棄却される", "Rejected"),
    },
    NILIM_864.clause("4.4 (3)").adapted,
)


def run_kolmogorov_smirnov(sheet: Sheet, fitted: Fitted) -> list[FitTest]:
    """Calculate and record the K-S test in the one-sided form of NILIM 864, and in the two-sided form."""
    D = sheet.solve(KS_STATISTIC, _one_sided_distance, text.ONE_SIDE, NILIM_864.equation(48), fitted)
    D_exact = sheet.solve(KS_TWO_SIDED, two_sided_distance, text.BOTH_SIDES, OWN_METHOD, fitted)
    critical, name = (sheet.step(KS_CRITICAL_1), sheet.step(KS_CRITICAL_5)), Text("K-S 法", "K-S")
    return [
        FitTest(name.of(AS_IN_NILIM), D, *critical, is_exact=False),
        FitTest(name.of(_TWO_SIDED), D_exact, *critical, is_in_nilim=False),
    ]


def _one_sided_distance(fitted: Fitted) -> float:
    """Return the one-sided K-S statistic of V* against its fitted distribution."""
    return statistics.kolmogorov_smirnov(fitted.ordered, fitted.distribution.cdf)[0]


def run_anderson_darling(sheet: Sheet, fitted: Fitted) -> FitTest:
    """Calculate and record the A-D test, with its statistic corrected for the number of records."""
    how = text.AD_SUM, ANDERSON_DARLING.source, fitted
    sheet.solve(AD_SUM, lambda fit: statistics.anderson_darling_sum(fit.ordered, fit.distribution), *how)
    sheet.step(ANDERSON_DARLING)
    A_star = sheet.step(CORRECTED_ANDERSON_DARLING)
    critical = sheet.step(AD_CRITICAL_1), sheet.step(AD_CRITICAL_5)
    return FitTest(Text("A-D 法", "A-D"), A_star, *critical)


def decide_log_normal(
    sheet: Sheet, tests: Sequence[FitTest], nilim_chi_square: FitTest | None, chi_square_caveat: Text = BLANK
) -> Value:
    """Record and return whether the log-normal holds at 5 %, and warn if any exact test rejects it.

    NILIM 864 gives up the log-normal only if every one of its tests rejects it.
    """
    rejects = {test: test.rejects(test.at_5) for test in tests}
    names = Text.listed(test.name for test in tests if rejects[test])
    verdict = sheet.unprinted().decide(
        LOG_NORMAL,
        when(~any_of(rejects.values()), "holds", text.NONE_REJECTS),
        when(
            ~any_of(rejects[test] for test in tests if test is not nilim_chi_square),
            "holds",
            text.ONLY_APPROXIMATION_REJECTS,
        ),
        when(all_of(rejects[test] for test in tests if test.is_in_nilim), "rejected", text.ALL_REJECT),
        otherwise("partly", text.SOME_REJECT.format(names=names)),
    )
    if any(rejects[test] for test in tests if test.is_exact):
        caveat = chi_square_caveat if any(rejects[test] for test in tests if test.freedom) else BLANK
        sheet.warn("log_normal", text.REJECTED + caveat, names=names)
    return verdict
