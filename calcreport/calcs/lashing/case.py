"""One cargo at one place on board: its forces, tensions, checks and remedies."""

from collections.abc import Callable
from dataclasses import dataclass

from calcreport.calcs.lashing import remedies
from calcreport.calcs.lashing.cargo import in_group
from calcreport.calcs.lashing.model import STRENGTH
from calcreport.calcs.lashing.motion import forces_on_cargo
from calcreport.calcs.lashing.section_drawing import draw_section
from calcreport.calcs.lashing.tension import MODES, Arrangement, Mode, cross_check, tension
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import holds
from calcreport.trace.values import Check, Value

_ON_SHARING = Text(
    "ガイドラインの式(9)と式(19)は、1 本の張力の比に本数 $n$ を含む。"
    "同じ固縛装置 4 本を 3 本と 1 本に分けると、本来の張力 $T$ に対して "
    "1.2 $T$ と 0.4 $T$ となる。判定はガイドラインに従い、$n$ を除いた弾性分担を併記した。"
    "式(12)の $p_1y$ は、二組の固縛が甲板上の同じ線から出るものと解釈してそのまま用いた。",
    "The guideline's eqs. (9) and (19) put the count $n$ into the tension of a single lashing: "
    "four identical lashings, split 3 + 1, "
    "get 1.2 $T$ and 0.4 $T$ in place of $T$. "
    "The verdict follows the guideline, and the elastic share, with $n$ left out, stands beside it. "
    "The $p_1y$ in eq. (12) is kept, reading both groups as starting from one line on the deck.",
)
_ON_EQUATION_8 = Text(
    "ガイドラインの式(8)の $P$ は固縛装置の長さ $p$ の誤記とした。"
    "張力の記号には、転倒に t、並行移動に s の添字を加えた。",
    "The capital $P$ in the guideline's eq. (8) is read as the length $p$. "
    "Tensions carry the subscript t for tipping and s for sliding.",
)


@dataclass(frozen=True)
class Case:
    """`locate` records the distances `b` and `l`, and `H_d` if the cargo's own does not apply."""

    sheet: Sheet
    arrangement: Arrangement
    locate: Callable[[Sheet], None]

    def own(self, key: str) -> Value | None:
        """Of this place, and never of the cargo's other place that encloses it."""
        return self.sheet.ledger.values.get(f"{self.sheet.scope}.{key}")

    def check(self, mode: Mode, group: int) -> Check | None:
        return self.sheet.ledger.checks.get(f"{self.sheet.scope}.{mode}_{group}")

    def failing_groups(self) -> list[int]:
        return [
            group
            for group in self.arrangement.numbers
            if any(check and not check.passed for check in (self.check(mode, group) for mode in MODES))
        ]

    def tried(self) -> "Case":
        """The result alone, with nothing traced."""
        trial = self.sheet.trial()
        self.locate(trial)
        forces_on_cargo(trial)
        for mode in MODES:
            for _, formula in self.arrangement.formulas(mode):
                tension(trial, formula)
        remedies.number_and_mass(trial, self.arrangement)
        return Case(trial, self.arrangement, self.locate)

    def evaluate(self, is_printed: bool, with_cross_checks: bool) -> None:
        sheet = self.sheet if is_printed else self.sheet.unprinted()
        sheet.heading(sheet.subject, 3)
        self.locate(sheet)
        forces_on_cargo(sheet)
        if is_printed:
            draw_section(sheet, self.arrangement)
        if self.arrangement.groups == 2:
            sheet.note_on_source(_ON_SHARING)
            sheet.say(
                Text(
                    "ガイドラインの式(9)と式(19)は、本数の少ない組の張力を過小に評価する。"
                    "このため、本数を除いた弾性分担（添字 e）を参考値として併記する。判定はガイドラインの式による。",
                    "The guideline's eqs. (9) and (19) understate the tension in the smaller group. "
                    "The elastic share (subscript e), with the count left out, is therefore also shown. "
                    "The verdict follows the guideline.",
                )
            )
        for mode in MODES:
            self._check_mode(sheet, mode, with_cross_checks)
        self._warn_of_elastic_share(sheet)
        remedies.number_and_mass(sheet, self.arrangement)
        remedies.breaking_loads(sheet, self.arrangement)
        sheet.note_on_source(_ON_EQUATION_8)

    def _check_mode(self, sheet: Sheet, mode: Mode, with_cross_checks: bool) -> None:
        tensions = {group: tension(sheet, formula) for group, formula in self.arrangement.formulas(mode)}
        if with_cross_checks:
            cross_check(sheet, self.arrangement, mode)
        for group, T in tensions.items():
            title = in_group(MODES[mode], group, self.arrangement)
            sheet.check(f"{mode}_{group}", title, T, "<=", sheet[f"T_a{group}"], STRENGTH)
        for _, formula in self.arrangement.formulas(mode, elastic=True):
            tension(sheet, formula)

    def _warn_of_elastic_share(self, sheet: Sheet) -> None:
        if self.arrangement.groups == 1:
            return
        for mode in MODES:
            for group in self.arrangement.numbers:
                T, T_a = sheet[f"T_{group}_{mode}_elastic"], sheet[f"T_a{group}"]
                if not holds(T.si, "<=", T_a.si):
                    message = Text(
                        "{title} {T} は許容荷重 {T_a} を超える。",
                        "The {title}, {T}, exceeds the allowable load of {T_a}.",
                    )
                    sheet.warn(f"T_{group}_{mode}_elastic", message, title=T.title.lowered(), T=T, T_a=T_a)
