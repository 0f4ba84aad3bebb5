"""The χ² test of (47): with the paper's expected counts, and with exact ones."""

from dataclasses import replace

from scipy.special import chdtri

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.velocity import statistics
from calcreport.calcs.velocity.distribution import class_name
from calcreport.calcs.velocity.fit_test import FitTest, critical_title
from calcreport.calcs.velocity.model import CLASSES
from calcreport.calcs.velocity.statistics import CLASS_WIDTH, LogNormal, Sample
from calcreport.common.sources import OWN_METHOD, Source
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import fixed, shortest
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_LEAST_EXPECTED = 5
_TOO_FEW = Text(
    "カイ二乗法は、期待度数が 5 未満の階級があり、検定の条件を満たしていない。",
    "Some classes expect fewer than 5 records, so the χ² test's condition is not met.",
)


def _default_classes(fit: LogNormal, n: int) -> int:
    enough = (count for count in range(5, 51) if statistics.expected_by_density(fit, n, count).min() >= _LEAST_EXPECTED)
    return max(enough, default=5)


def chi_square(sheet: Sheet, ordered: Sample, fit: LogNormal) -> list[FitTest]:
    sheet.heading(Text("カイ二乗法", "The χ² test"), 3)
    n, parameters = len(ordered), (sheet["mu_ln"], sheet["sigma_ln"])
    if not (N := sheet.get("classes")):
        reason = Text(
            "期待度数がすべて 5 以上となる最大の数（最小 5）", "The most that each expect 5 records, and at least 5"
        )
        N = sheet.given(CLASSES.default(str(_default_classes(fit, n)), reason))
    classes = round(N.number)
    observed = statistics.counts(ordered, CLASS_WIDTH, classes)
    papers, exact = statistics.expected_by_density(fit, n, classes), statistics.expected_exactly(fit, n, classes)
    is_applicable = papers.min() > 0
    forms = (
        [("chi2", Text("資料の方法", "the paper's form"), papers, classes - 1, NILIM_864.equation(47))]
        if is_applicable
        else []
    )
    forms.append(("chi2_exact", Text("厳密な確率", "exact probabilities"), exact, classes - 3, OWN_METHOD))
    terms = [statistics.chi_square_terms(observed, expected) for _, _, expected, _, _ in forms]
    caveat = _TOO_FEW if forms[0][2].min() < _LEAST_EXPECTED else BLANK
    term = "($f$ − $f_star$)²/$f_star$"
    sheet.table(
        Text("階級別の観測度数と期待度数", "Observed and expected counts"),
        (
            Text("$V_star$ の階級", "Class of $V_star$"),
            Text("観測度数 $f$", "Observed $f$"),
            *(
                text
                for _, name, *_ in forms
                for text in (
                    Text("期待度数 $f_star$\n（{name}）", "Expected $f_star$\n({name})").format(name=name),
                    Text(term, term),
                )
            ),
        ),
        [
            (
                class_name(index, CLASS_WIDTH, index == classes - 1),
                shortest(observed[index]),
                *(
                    fixed(column[index], 3)
                    for form, each in zip(forms, terms, strict=True)
                    for column in (form[2], each)
                ),
            )
            for index in range(classes)
        ],
        Text("階級数は {N} である。", "There are {N} classes.").format(N=N)
        + (
            BLANK
            if is_applicable
            else Text(
                "分布の幅が狭く最後の階級の期待度数が負となるため、資料の方法は適用できない。",
                "The paper's form is not applicable: "
                "the distribution is so narrow that its last class would expect a negative count.",
            )
        )
        + caveat,
    )
    return [
        replace(_chi_square_test(sheet, key, name, float(each.sum()), freedom, source, N, *parameters), caveat=caveat)
        for (key, name, _, freedom, source), each in zip(forms, terms, strict=True)
    ]


def _chi_square_test(
    sheet: Sheet, key: str, form: Text, total: float, freedom: int, source: Source, *operands: Value
) -> FitTest:
    method = Text(
        "表の ($f$ − $f_star$)²/$f_star$ の合計であり、自由度は {freedom} とする。",
        "It is the sum of ($f$ − $f_star$)²/$f_star$ in the table, with {freedom} degrees of freedom.",
    )
    title = Text("カイ二乗法の検定統計量", "χ² statistic").of(form)
    statistic = sheet.solved(
        Variable("chi_sq", title, key=key), total, method.format(freedom=freedom), source, *operands
    )
    method = Text(
        "自由度 {freedom} のカイ二乗分布の上側確率点である。",
        "It is the upper point of χ² with {freedom} degrees of freedom.",
    ).format(freedom=freedom)
    at_1, at_5 = (
        sheet.unprinted().solved(
            Variable(f"chi_{level}_sq", critical_title(level), key=f"{key}_{level}"),
            chdtri(freedom, level / 100),
            method,
            source,
            operands[0],
        )
        for level in (1, 5)
    )
    return FitTest(
        Text("カイ二乗法", "χ²").of(form), statistic, at_1, at_5, is_papers=key == "chi2", is_exact=key != "chi2"
    )
