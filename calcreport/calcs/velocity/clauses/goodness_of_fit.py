"""§4.4 (3): the K-S and A-D tests of the log-normal, and what all the tests say together."""

from collections.abc import Sequence

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses import statistics
from calcreport.calcs.velocity.clauses.distribution import Fitted, two_sided_distance
from calcreport.calcs.velocity.fit_test import PAPERS_FORM, FitTest, critical_title
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.decisions import Decision, otherwise, when
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.conditions import all_of, any_of
from calcreport.trace.values import Value

_TWO_SIDED = Text("両側", "two-sided")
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


def kolmogorov_smirnov(sheet: Sheet, fitted: Fitted) -> list[FitTest]:
    D = sheet.solve(KS_STATISTIC, _one_sided_distance, text.ONE_SIDE, NILIM_864.equation(48), fitted)
    D_exact = sheet.solve(KS_TWO_SIDED, two_sided_distance, text.BOTH_SIDES, OWN_METHOD, fitted)
    critical, name = (sheet.step(KS_CRITICAL_1), sheet.step(KS_CRITICAL_5)), Text("K-S 法", "K-S")
    return [
        FitTest(name.of(PAPERS_FORM), D, *critical, is_exact=False),
        FitTest(name.of(_TWO_SIDED), D_exact, *critical, is_papers=False),
    ]


def _one_sided_distance(fitted: Fitted) -> float:
    return statistics.kolmogorov_smirnov(fitted.ordered, fitted.distribution.cdf)[0]


def anderson_darling(sheet: Sheet, fitted: Fitted) -> FitTest:
    sheet.solve(
        AD_SUM,
        lambda fit: statistics.anderson_darling_sum(fit.ordered, fit.distribution),
        text.AD_SUM,
        ANDERSON_DARLING.source,
        fitted,
    )
    sheet.step(ANDERSON_DARLING)
    A_star = sheet.step(CORRECTED_ANDERSON_DARLING)
    critical = sheet.step(AD_CRITICAL_1), sheet.step(AD_CRITICAL_5)
    return FitTest(Text("A-D 法", "A-D"), A_star, *critical)


def judge(
    sheet: Sheet, tests: Sequence[FitTest], papers_chi_square: FitTest | None, on_chi_square: Text = BLANK
) -> Value:
    """The paper gives up the log-normal only where every one of its tests rejects it."""
    rejects = {test: test.rejects(test.at_5) for test in tests}
    names = Text.listed(test.name for test in tests if rejects[test])
    verdict = sheet.unprinted().decide(
        LOG_NORMAL,
        when(~any_of(rejects.values()), "holds", text.NONE_REJECTS),
        when(~any_of(rejects[test] for test in tests if test is not papers_chi_square), "holds", text.ARTEFACT),
        when(all_of(rejects[test] for test in tests if test.is_papers), "rejected", text.ALL_REJECT),
        otherwise("partly", text.SOME_REJECT.format(names=names)),
    )
    if any(rejects[test] for test in tests if test.is_exact):
        caveat = on_chi_square if any(rejects[test] for test in tests if test.freedom) else BLANK
        sheet.warn("log_normal", text.REJECTED + caveat, names=names)
    return verdict
