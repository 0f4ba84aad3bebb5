"""Guideline §2 (2) ②: what cross lashings of the same gear would do for a cargo that has only side lashings."""

from collections.abc import Sequence

from calcreport.calcs.lashing.clauses.case import CargoCase, CargoResult
from calcreport.calcs.lashing.clauses.remedies import REMEDIES
from calcreport.calcs.lashing.clauses.strength import length
from calcreport.calcs.lashing.clauses.tension import MODES, Arrangement, calculate_tensions
from calcreport.calcs.lashing.inputs import COUNT
from calcreport.calcs.lashing.text import calculation as text
from calcreport.common.sources import GEOMETRY
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

CROSS_COUNTS = (1, 2)  # a side: at one end of the cargo, or at both
_WITH_CROSS = Arrangement(2, two_materials=False)
CROSS_RATIO = Text(
    "たすき掛けを追加した場合の張力と許容荷重の比", "Ratio of tension to allowable load with cross lashings"
)
_SPANS = tuple(Formula(each, BLANK, GEOMETRY, "m") for each in ("p_2x = p_1x", "p_2y = p_1y + b_c", "p_2z = p_1z"))


def try_cross_lashings(results: Sequence[CargoResult]) -> dict[CargoCase, dict[int, Value]]:
    """Record and return the ratios of each failing case with one group, by the number of cross lashings added."""
    failing = (each for each in results if each.failing_groups and not each.cargo.arrangement.has_two_groups)
    return {each.case: {count: _record_ratio(each, count) for count in CROSS_COUNTS} for each in failing}


def _record_ratio(result: CargoResult, count: int) -> Value:
    """Record and return the greatest ratio of tension to allowable load with `count` cross lashings added."""
    sheet, T_a = result.case.sheet.unprinted(), result.case.T_a[1]
    trial = sheet.trial(sketch=True).part("crossed")
    trial.given(COUNT.constant(str(count), REMEDIES).named("n_2"))
    for formula in _SPANS:
        trial.step(formula)
    trial.step(length(2), key="p_2")
    shares = (calculate_tensions(trial, _WITH_CROSS, mode, elastic) for elastic in (False, True) for mode in MODES)
    ratio = max(T.si for each in shares for T in each.values()) / T_a.si
    variable = Variable("u", CROSS_RATIO, key=f"utilisation_cross_{count}")
    return sheet.solved(variable, ratio, text.CROSS_LASHING_METHOD, REMEDIES, *trial.consulted, T_a)
