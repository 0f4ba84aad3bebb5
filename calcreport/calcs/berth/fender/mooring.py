"""Pattern C: the fender under a moored ship, §9.2.4 (5), (8) and (12)."""

from collections.abc import Sequence
from itertools import pairwise

from calcreport.calcs.berth.fender.curve import Performance, share_of_height
from calcreport.calcs.berth.model import Mooring
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.errors import refusal
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.evaluation import holds
from calcreport.maths.numbers import fixed, significant
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_PATTERN_C = PORT_STANDARD.clause("9.2.4 (5)")
_CREEP = PORT_STANDARD.clause("9.2.4 (8)")
_MOTION = PORT_STANDARD.clause("9.2.4 (12)")

SLOW_LOWER_SCALE = Formula(
    "f_low = f_min / max(C_vE, 1)",
    Text("係留時の下限性能の倍率", "Scale of the lower curve when moored"),
    OWN_METHOD,
    why=Text(
        "倍率が最小となる船舶の値とする。係留時の圧縮は遅いため、接岸速度による割増しは除く。",
        "The lowest value among the ships is used. "
        "A moored ship compresses the fender slowly, so any gain from the berthing speed is taken out.",
    ),
)
UPPER_SCALE = Formula(
    "f_high = f_max",
    Text("係留時の上限性能の倍率", "Scale of the upper curve when moored"),
    OWN_METHOD,
    why=Text("倍率が最大となる船舶の値とする。", "The highest value among the ships is used."),
)
AS_LENGTH = Formula("y = delta * H", Text("変形量", "Deflection"), DEFINITION, "m")
ENERGY_PER_DEFLECTION = Formula(
    "k_E = E_a / y_a",
    Text("吸収エネルギーと許容変形量の比", "Energy over the allowable deflection"),
    _MOTION,
    "kJ/m",
    why=Text(
        "基準の $E$/$delta_a$ である。この比が小さい防舷材ほど、係留時の動揺に対して有利である。",
        "It is the standard's $E$/$delta_a$. A fender with a smaller ratio copes better with a moored ship's motion.",
    ),
    key="E_per_deflection",
)
STEADY_CAPACITY = Formula("R_b = f_low * R_peak", Text("定常荷重の限界値", "Limit on a steady load"), _CREEP, "kN")


def check_mooring(sheet: Sheet, mooring: Mooring | None, curve: Performance, ships: Sequence[Sheet]) -> None:
    sheet.heading(Text("係留時の検討（係数パターンC）", "The moored ship (pattern C)"))
    sheet.say(
        Text(
            "動揺計算は別途行う。"
            "その手順は「ゴム防舷材の設計法と試験法に関するガイドライン」を参考にできる（§9.2.4 (5)）。",
            "The motion analysis is made separately. "
            "For its procedure, §9.2.4 (5) refers to the Japanese guideline on designing and testing rubber fenders.",
        )
    )
    if mooring:
        given = (mooring.deflection, mooring.allowable_deflection, mooring.steady_load)
        sheet.conditions(Text("係留時の条件", "Conditions when moored"), given)
    allowable = sheet.get("delta_a") or sheet["delta_r"]
    limit = share_of_height(allowable, sheet["H"])
    if holds(limit, ">", curve.rated_deflection):
        message = Text(
            "許容変形量 {limit} が設計変形量 {rated} を超えています。"
            "反力・面圧・離隔の照査は設計変形量までしか成り立ちません。",
            "The allowable deflection, {limit}, is past the rated {rated}. "
            "The checks of reaction, hull pressure and clearance hold only that far.",
        )
        raise refusal(message, allowable.place, limit=allowable, rated=sheet["delta_r"])
    _corrected_curves(sheet, curve, ships)

    y_a = _as_length(sheet, allowable, "y_a", Text("許容変形量", "Allowable deflection"))
    title = Text("係留時の変形量", "Deflection when moored")
    if found := sheet.get("delta_m"):
        sheet.check("moored_deflection", title, _as_length(sheet, found, "y_m", title), "<=", y_a, _PATTERN_C)
    else:
        reason = Text("動揺計算による変形量の入力がない。", "The deflection found by the motion analysis is not given.")
        sheet.not_checked("moored_deflection", title, reason, _PATTERN_C, required=True)
    at_limit = Variable("E_a", Text("許容変形量での吸収エネルギー", "Energy at the allowable deflection"), "kJ")
    sheet.solved(
        at_limit,
        curve.energy(limit),
        Text("標準性能曲線から読み取る。", "It is read from the standard curve."),
        _MOTION,
        allowable,
    )
    sheet.step(ENERGY_PER_DEFLECTION, y_a=y_a)
    _steady_load(sheet, curve, limit)


def _as_length(sheet: Sheet, deflection: Value, symbol: str, title: Text) -> Value:
    return sheet.step(AS_LENGTH, symbol=symbol, title=title, delta=deflection) if deflection.unit == "%" else deflection


def _corrected_curves(sheet: Sheet, curve: Performance, ships: Sequence[Sheet]) -> None:
    softest = min(ships, key=lambda ship: ship.trial().step(SLOW_LOWER_SCALE).number)
    low = sheet.step(SLOW_LOWER_SCALE, f_min=softest["f_min"], C_vE=softest["C_vE"]).number
    high = sheet.step(UPPER_SCALE, f_max=max((ship["f_max"] for ship in ships), key=lambda each: each.number)).number
    sheet.table(
        Text("動揺計算に用いる補正後の性能曲線", "Corrected curves for the motion analysis"),
        (
            Text("変形量 (%)", "Deflection (%)"),
            Text("変形量 (m)", "Deflection (m)"),
            Text("下限 $R$ (kN)", "Lower $R$ (kN)"),
            Text("下限 $E$ (kJ)", "Lower $E$ (kJ)"),
            Text("上限 $R$ (kN)", "Upper $R$ (kN)"),
            Text("上限 $E$ (kJ)", "Upper $E$ (kJ)"),
        ),
        [
            (
                fixed(100 * at, 1),
                fixed(at * sheet["H"].number, 3),
                *(
                    significant(scale * standard(at))
                    for scale in (low, high)
                    for standard in (curve.reaction, curve.energy)
                ),
            )
            for at in curve.reaction.xs
        ],
        Text(
            "標準性能に $f_low$ と $f_high$ を乗じたものである。",
            "They are the standard curve times $f_low$ and $f_high$.",
        ),
    )


def _steady_load(sheet: Sheet, curve: Performance, limit: float) -> None:
    reactions = [curve.reaction(at) for at in curve.reaction.knots_to(limit)]
    buckling = next((before for before, after in pairwise(reactions) if after <= before), None)
    method = Text(
        "標準性能曲線の最初の極大値とする。定常荷重がこれを超えると防舷材は座屈し、一気に圧縮が進む。",
        "It is the first peak of the standard curve. "
        "A steady load above it buckles the fender, which then collapses at once.",
    )
    if buckling is None:
        method = Text(
            "この防舷材は座屈しないため、許容変形量での反力とする。",
            "This fender does not buckle, so it is the reaction at the allowable deflection.",
        )
    peak = Variable("R_peak", Text("定常荷重に耐える反力", "Reaction that can hold a steady load"), "kN")
    sheet.solved(peak, reactions[-1] if buckling is None else buckling, method, _CREEP, sheet["R_cat"])
    R_b, title = sheet.step(STEADY_CAPACITY), Text("定常荷重", "Steady load")
    if steady := sheet.get("F_steady"):
        sheet.check("steady_load", title, steady, "<=", R_b, _CREEP)
    else:
        sheet.not_checked(
            "steady_load",
            title,
            Text("風などによる定常荷重の入力がない。", "No steady load, such as wind, is given."),
            _CREEP,
            required=False,
        )
