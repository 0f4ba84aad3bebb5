"""§4.4 (3): the χ², K-S and A-D tests of the log-normal, the paper's form beside the exact one."""

import numpy as np

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.velocity import statistics
from calcreport.calcs.velocity.chi_square import chi_square
from calcreport.calcs.velocity.fit_test import FitTest, critical_title
from calcreport.calcs.velocity.statistics import LogNormal, Sample
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_CLAUSE = NILIM_864.clause("4.4 (3)")


KS_CRITICAL_1 = Formula("D_1 = 1.63 / sqrt(n)", critical_title(1), NILIM_864.equation(49))
KS_CRITICAL_5 = Formula("D_5 = 1.36 / sqrt(n)", critical_title(5), NILIM_864.equation(50))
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

_NOTES = (
    Text(
        "国総研資料 第864号のカイ二乗検定は、期待度数を階級中央の確率密度×階級幅とし、残りを最後の階級に入れ、"
        "自由度を $N$ − 1 とする。"
        "この近似は最初の階級の期待度数を過小にし、棄却を招くことがある。"
        "厳密な確率による値（母数 2 個を推定するため自由度は $N$ − 3）を併記した。",
        "In its χ² test NILIM 864 takes each expected count as the density at mid-class times the width, "
        "with the remainder in the last "
        "class, and $N$ − 1 degrees of freedom. That understates the first class and can cause a rejection. "
        "The test with exact "
        "probabilities, and $N$ − 3 degrees of freedom for the two fitted parameters, stands beside it.",
    ),
    Text(
        "同資料の式(48)は累積分布の各段の片側だけを見ている。両側で評価した値を併記した。"
        "母数を同じ実測データから推定しているため、K-S 検定は棄却しにくい側にある。",
        "Its eq. (48) looks at one side of each step only, so the two-sided statistic stands beside it. "
        "As the parameters come from the same records, the K-S test is lenient in either form.",
    ),
    Text(
        "同資料の誤植を訂正した。式(49)の係数は 1.62 ではなく 1.63、"
        "式(53)と式(54)の最終項の分母は $n_sq$ である（同資料の表-24、"
        "表-25 と一致する）。",
        "Its misprints are corrected: eq. (49) should read 1.63, not 1.62, and the last terms of eqs. "
        "(53) and (54) are over $n_sq$, as its tables 24 and 25 show.",
    ),
)


def check_log_normal(sheet: Sheet, normalised: Sample, fit: LogNormal) -> Value:
    ordered = np.sort(normalised)
    tests = [
        *chi_square(sheet, ordered, fit),
        *_kolmogorov_smirnov(sheet, ordered, fit),
        _anderson_darling(sheet, ordered, fit),
    ]
    sheet.heading(Text("検定結果", "Outcome"), 3)

    def outcome(test: FitTest, critical: Value) -> Text:
        return Text("棄却", "Rejected") if test.rejects(critical) else Text("採択", "Accepted")

    sheet.table(
        Text("適合度検定の結果", "Results of the goodness-of-fit tests"),
        (
            Text("検定法", "Test"),
            Text("統計量", "Statistic"),
            *(
                text
                for level in (1, 5)
                for text in (Text(f"棄却限界値\n{level} %", f"Critical, {level} %"), Text("結果", "Result"))
            ),
        ),
        [
            (test.name, test.statistic, test.at_1, outcome(test, test.at_1), test.at_5, outcome(test, test.at_5))
            for test in tests
        ],
        Text(
            "検定仮説は「$V_star$ は対数正規分布に従う」であり、統計量が棄却限界値以上のとき棄却する。",
            "The hypothesis is that $V_star$ is log-normal. "
            "It is rejected where the statistic reaches the critical value.",
        )
        + next((test.caveat for test in tests if test.caveat), BLANK),
    )
    for note in _NOTES:
        sheet.note_on_source(note)
    return _judge(sheet, tests)


def _judge(sheet: Sheet, tests: list[FitTest]) -> Value:
    """As the paper does: the log-normal stands unless every one of its tests rejects it."""
    rejecting = [test for test in tests if test.rejects(test.at_5)]
    names = Text.listed(test.name for test in rejecting)
    if not rejecting:
        word, wording = "holds", Text("妥当", "Holds")
        reason = Text(
            "有意水準 5 % で、仮説はいずれの検定でも棄却されないため、対数正規分布の仮定は妥当である。",
            "No test rejects the log-normal at 5 %, so it holds for these records.",
        )
    elif len(rejecting) == 1 and rejecting[0].statistic.id.endswith(".chi2"):
        word, wording = "holds", Text("妥当", "Holds")
        reason = Text(
            "有意水準 5 % で仮説が棄却されるのは資料の方法によるカイ二乗法だけであり、これは期待度数の近似による。"
            "対数正規分布の仮定は妥当である。",
            "Only the paper's form of χ² rejects the log-normal at 5 %, which is an artefact of its expected counts. "
            "The log-normal holds.",
        )
    elif all(test in rejecting for test in tests if test.is_papers):
        word, wording = "rejected", Text("妥当でない", "Does not hold")
        reason = Text(
            "有意水準 5 % で、仮説は資料のすべての検定法で棄却されるため、対数正規分布の仮定は妥当とはいえない。",
            "Every one of the paper's tests rejects the log-normal at 5 %, so it does not hold for these records.",
        )
    else:
        word, wording = "partly", Text("ある程度妥当", "Holds in part")
        reason = Text(
            "有意水準 5 % で、仮説は{names}では棄却され、他の検定では棄却されない。"
            "資料の検定法のすべてで棄却されてはいないため、対数正規分布の仮定はある程度妥当である。",
            "At 5 % the log-normal is rejected by some tests ({names}) and not by the others. "
            "As not all of the paper's tests reject it, it holds in part.",
        ).format(names=names)
    title = Text("対数正規分布の仮定", "The log-normal")
    verdict = sheet.choose(
        "log_normal", title, word, wording, reason, _CLAUSE.adapted, *(test.statistic for test in tests)
    )
    if word == "rejected" or any(test.is_exact for test in rejecting):
        message = Text(
            "対数正規分布は有意水準 5 % で棄却される（{names}）。"
            "高いカバー率の速度は Q-Q プロットで実測値と比べて判断すること。",
            "The log-normal is rejected at 5 % ({names}). Judge a velocity of high coverage against the Q-Q plot.",
        )
        sheet.warn("log_normal", message, names=names)
    return verdict


def _kolmogorov_smirnov(sheet: Sheet, ordered: Sample, fit: LogNormal) -> list[FitTest]:
    sheet.heading(Text("K-S 法", "The Kolmogorov-Smirnov test"), 3)
    one_side, both_sides = statistics.kolmogorov_smirnov(ordered, fit.cdf)
    parameters, title = (sheet["mu_ln"], sheet["sigma_ln"]), Text("K-S 法の検定統計量", "K-S statistic")
    method = Text(
        "昇順で $k$ 番目の $V_star$ について、$k$/$n$ と対数正規分布の累積確率 $F$ の差の絶対値の最大値とする。",
        "It is the greatest difference between $k$/$n$ and the log-normal probability $F$ of the $k$th smallest "
        "$V_star$.",
    )
    D = sheet.solved(Variable("D", title), one_side, method, NILIM_864.equation(48), *parameters)
    method = Text(
        "($k$ − 1)/$n$ との差も含めた最大値とする。", "It takes in the differences from ($k$ − 1)/$n$ as well."
    )
    two_sided = Text("両側", "two-sided")
    D_exact = sheet.solved(Variable("D_exact", title.of(two_sided)), both_sides, method, OWN_METHOD, *parameters)
    critical, name = (sheet.step(KS_CRITICAL_1), sheet.step(KS_CRITICAL_5)), Text("K-S 法", "K-S")
    return [
        FitTest(name.of(Text("資料の方法", "the paper's form")), D, *critical, is_exact=False),
        FitTest(name.of(two_sided), D_exact, *critical, is_papers=False),
    ]


def _anderson_darling(sheet: Sheet, ordered: Sample, fit: LogNormal) -> FitTest:
    sheet.heading(Text("A-D 法", "The Anderson-Darling test"), 3)
    method = Text(
        "(2$k$ − 1)/$n$ × {ln $F$($k$) + ln(1 − $F$($n$ + 1 − $k$))} を全データについて合計する。"
        "$F$($k$) は昇順で $k$ 番目の $V_star$ の累積確率である。",
        "It is the sum of (2$k$ − 1)/$n$ × {ln $F$($k$) + ln(1 − $F$($n$ + 1 − $k$))}, "
        "where $F$($k$) is the probability of the $k$th smallest $V_star$.",
    )
    variable = Variable("S_AD", Text("A-D 法の総和", "A-D sum"), figures=9)
    sheet.solved(
        variable,
        statistics.anderson_darling_sum(ordered, fit),
        method,
        ANDERSON_DARLING.source,
        sheet["mu_ln"],
        sheet["sigma_ln"],
    )
    sheet.step(ANDERSON_DARLING)
    A_star = sheet.step(CORRECTED_ANDERSON_DARLING)
    return FitTest(Text("A-D 法", "A-D"), A_star, sheet.step(AD_CRITICAL_1), sheet.step(AD_CRITICAL_5))
