"""How far the fender is compressed by one ship, and the force that this brings, §9.2.3 (2)."""

from dataclasses import dataclass

from calcreport.calcs.berth.fender.curve import Performance
from calcreport.calcs.berth.fender.structure import COMBINED, LOWER_SCALE, Flexibility
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.numbers import significant
from calcreport.maths.polyline import first_reaching
from calcreport.maths.variable import Variable
from calcreport.trace.plots import Point

UPPER_SCALE = Formula("f_max = R_s / R_cat", Text("上限性能の倍率", "Scale of the upper-bound curve"), DEFINITION)
_DEFLECTION = Variable(
    "delta", Text("接岸時の防舷材の変形量", "Deflection of the fender at berthing"), "%", key="deflection"
)
_FORCE = Variable("P", Text("接岸力", "Berthing force"), "kN")


@dataclass(frozen=True)
class OperatingPoint:
    """`energy` lies on the lower curve and `force` on the upper, against the deflection in per cent."""

    ship: Text
    lower: float
    upper: float
    energy: Point | None = None
    force: Point | None = None


def operating_point(sheet: Sheet, curve: Performance, structure: Flexibility | None) -> OperatingPoint:
    f_min, f_max, E_f = sheet.get("f_min") or sheet.step(LOWER_SCALE), sheet.step(UPPER_SCALE), sheet["E_f"]

    def deflection_on(scale: float) -> float | None:
        def stored(deflection: float) -> float:
            return scale * curve.energy(deflection) + (
                structure.energy(scale * curve.reaction(deflection)) if structure else 0
            )

        return first_reaching(stored, E_f.number, curve.knots)

    operands = [value for key in ("E_cat", "R_cat", "delta_r", "C") if (value := sheet.get(key))]
    on_lower, on_upper = deflection_on(f_min.number), deflection_on(f_max.number)
    if on_lower is None or on_upper is None:
        message = Text(
            "設計変形量まで圧縮しても接岸エネルギー {E_f} を吸収できないため、応答点はない。",
            "There is no operating point: even at its rated deflection the fender has not absorbed the {E_f}.",
        )
        sheet.warn("deflection", message, E_f=E_f)
        return OperatingPoint(sheet.subject, f_min.number, f_max.number)
    balance = "{f} $E$($delta$) + $E_1$({f} $R$($delta$)) = $E_f$" if structure else "{f} $E$($delta$) = $E_f$"
    equation = Text(balance, balance)
    method = Text(
        "下限性能の曲線上で {equation} を満たす最小の変形量を数値的に求める。",
        "It is the least deflection on the lower-bound curve at which {equation}, found numerically.",
    ).format(equation=equation.format(f=Text.symbol("f_min")))
    if not structure:
        method += Text(
            "標準性能曲線で $E$ = $E_f$/$f_min$ = {energy} kJ となる点である。",
            "On the standard curve, that is where $E$ = $E_f$/$f_min$ = {energy} kJ.",
        ).format(energy=significant(E_f.number / f_min.number))
    deflection = sheet.solved(_DEFLECTION, 100 * on_lower, method, COMBINED.adapted, f_min, E_f, *operands)
    where, peak = curve.reaction.peak(on_upper)
    method = Text(
        "上限性能の曲線上で {equation} となる変形量（{at} %）までに生じる最大の反力とする。"
        "参考値であり、照査には $R_s$ を用いる。",
        "It is the greatest reaction on the upper-bound curve up to the deflection ({at} %) at which {equation}. "
        "It is for information: the checks use $R_s$.",
    ).format(equation=equation.format(f=Text.symbol("f_max")), at=significant(100 * on_upper))
    P = sheet.solved(_FORCE, f_max.number * peak, method, COMBINED.adapted, f_max, E_f, *operands)
    energy = (deflection.number, f_min.number * curve.energy(on_lower))
    return OperatingPoint(sheet.subject, f_min.number, f_max.number, energy, (100 * where, P.number))
