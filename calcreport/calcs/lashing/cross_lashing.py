"""§2 (2) ②: what cross lashings of the same gear would do for a cargo that has only side lashings."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.lashing.case import CargoResult
from calcreport.calcs.lashing.model import COUNT
from calcreport.calcs.lashing.remedies import REMEDIES
from calcreport.calcs.lashing.strength import length
from calcreport.calcs.lashing.tension import MODES, Arrangement, elastic_shares, tensions
from calcreport.common.sources import GEOMETRY
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import Entry
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_COUNTS = (1, 2)  # a side: at one end of the cargo, or at both
_WITH_CROSS = Arrangement(2, two_materials=False)
_TITLE = Text("たすき掛けを追加した場合の張力と許容荷重の比", "Ratio of tension to allowable load with cross lashings")
_SPANS = tuple(Formula(each, BLANK, GEOMETRY, "m") for each in ("p_2x = p_1x", "p_2y = p_1y + b_c", "p_2z = p_1z"))
_METHOD = Text(
    "側面の固縛と同じ固縛装置を、甲板上の同じ線から貨物の反対側の固縛点へ掛ける"
    "（$p_2x$ = $p_x$、$p_2y$ = $p_y$ + $b_c$、$p_2z$ = $p_z$）。"
    "比は、ガイドラインの式(15)、(16)、(23)、(24)と弾性分担のうち最大の張力による。",
    "The same gear runs from the same line on the deck to the far side of the cargo "
    "($p_2x$ = $p_x$, $p_2y$ = $p_y$ + $b_c$, $p_2z$ = $p_z$). "
    "The ratio is of the greatest tension, by the guideline's eqs. (15), (16), (23) and (24) or by the elastic share.",
)
_IS_A_REMEDY = Text(
    "同じ固縛装置のたすき掛けを片側 {n} 本追加することでも満足する（比 {u}）。",
    "Adding {n} cross lashing(s) of the same gear on each side would also do (ratio {u}).",
)


@dataclass(frozen=True)
class CrossLashed:
    ratios: dict[int, Value]  # by the number of cross lashings a side

    @property
    def remedy(self) -> Text:
        return next((_IS_A_REMEDY.format(n=count, u=u) for count, u in self.ratios.items() if u <= 1), BLANK)


def try_cross_lashings(sheet: Sheet, cases: Sequence[CargoResult]) -> dict[str, CrossLashed]:
    """For the cases that fail, by their scope."""
    failing = [each for each in cases if each.failing_groups and each.case.cargo.arrangement.groups == 1]
    tried = [CrossLashed({count: _ratio(each, count) for count in _COUNTS}) for each in failing]
    if failing:
        added = (Text("片側 {n} 本を追加", "With {n} a side").format(n=count) for count in _COUNTS)
        rows: list[list[Entry]] = [
            [each.subject, each.u, *cross.ratios.values()] for each, cross in zip(failing, tried, strict=True)
        ]
        sheet.table(_TITLE, (Text("ケース", "Case"), Text("現在", "At present"), *added), rows, _METHOD)
    return {each.case.sheet.scope: cross for each, cross in zip(failing, tried, strict=True)}


def _ratio(found: CargoResult, count: int) -> Value:
    sheet, T_a = found.case.sheet.unprinted(), found.case.T_a[1]
    trial = sheet.trial(sketch=True).part("crossed")
    trial.given(COUNT.constant(str(count), REMEDIES).named("n_2"))
    for formula in _SPANS:
        trial.step(formula)
    trial.step(length(2), key="p_2")
    shares = (share(trial, _WITH_CROSS, mode) for share in (tensions, elastic_shares) for mode in MODES)
    ratio = max(T.si for each in shares for T in each.values()) / T_a.si
    variable = Variable("u", _TITLE, key=f"utilisation_cross_{count}")
    return sheet.solved(variable, ratio, _METHOD, REMEDIES, *trial.consulted, T_a)
