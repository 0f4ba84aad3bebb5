"""The operating point: how far one ship compresses the fender, and with what force, §9.2.3 (2)."""

from calcreport.calcs.berth.fender.clauses.cases import Berthing, OperatingPoint
from calcreport.calcs.berth.fender.clauses.curve import Performance, scale_curve_to_model
from calcreport.calcs.berth.fender.clauses.structure import COMBINED, LOWER_SCALE, FlexibleStructure
from calcreport.calcs.berth.fender.text import curves as text
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.maths.numbers import significant
from calcreport.maths.polyline import first_reaching
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

UPPER_SCALE = Formula("f_max = R_s / R_cat", Text("上限性能の倍率", "Scale of the upper-bound curve"), DEFINITION)
_DEFLECTION = Variable(
    "delta", Text("接岸時の防舷材の変形量", "Deflection of the fender at berthing"), "%", key="deflection"
)
_FORCE = Variable("P", Text("接岸力", "Berthing force"), "kN")


def find_operating_point(berthing: Berthing) -> OperatingPoint | None:
    """Return the ship's operating point, or None if the fender has no curve.

    A selection does not calculate the point until a check asks for it here, because that is slow.
    """
    if not berthing.point and berthing.shared.curve:
        curve = scale_curve_to_model(berthing.sheet, berthing.shared.curve, berthing.fender)
        berthing.point = calculate_operating_point(berthing, curve, is_printed=False)
    return berthing.point


def calculate_operating_point(berthing: Berthing, curve: Performance, is_printed: bool) -> OperatingPoint:
    """Record how far the ship compresses the fender and with what force. Warn if the fender is too weak to stop it."""
    sheet, E_f, structure = berthing.sheet, berthing.ship.E_f, berthing.shared.structure
    f_min, f_max = berthing.f_min or sheet.step(LOWER_SCALE), sheet.step(UPPER_SCALE)
    lower, upper = (f_min, E_f, curve, structure), (f_max, E_f, curve, structure)
    on_upper = _find_balance(*upper)
    if on_upper is None or _find_balance(*lower) is None:
        sheet.warn("deflection", text.NO_OPERATING_POINT, E_f=E_f)
        return OperatingPoint(f_min, f_max)

    sheet = sheet if is_printed else sheet.unprinted()
    balance = text.FLEXIBLE_BALANCE if structure else text.RIGID_BALANCE
    method = text.LEAST_DEFLECTION.format(equation=balance.format(f=Text.symbol("f_min")))
    if not structure:
        method += text.ON_THE_STANDARD_CURVE.format(energy=significant(E_f.number / f_min.number))
    deflection = sheet.solve(_DEFLECTION, _deflection_in_per_cent, method, COMBINED.adapted, *lower)

    equation = balance.format(f=Text.symbol("f_max"))
    method = text.GREATEST_REACTION.format(equation=equation, at=significant(100 * on_upper))
    P = sheet.solve(_FORCE, _greatest_force, method, COMBINED.adapted, *upper)
    return OperatingPoint(f_min, f_max, deflection, P, 100 * curve.reaction.peak(on_upper)[0])


def _find_balance(f: Value, E_f: Value, curve: Performance, structure: FlexibleStructure | None) -> float | None:
    """Return the least deflection at which the curve scaled by `f` and the structure absorb `E_f`, or None."""

    def stored(deflection: float) -> float:
        in_structure = structure.energy(f.number * curve.reaction(deflection)) if structure else 0
        return f.number * curve.energy(deflection) + in_structure

    return first_reaching(stored, E_f.number, curve.knots)


def _deflection_in_per_cent(f: Value, E_f: Value, curve: Performance, structure: FlexibleStructure | None) -> float:
    """Return the deflection at which the curve scaled by `f` and the structure absorb `E_f`. There must be one."""
    deflection = _find_balance(f, E_f, curve, structure)
    assert deflection is not None
    return 100 * deflection


def _greatest_force(f: Value, E_f: Value, curve: Performance, structure: FlexibleStructure | None) -> float:
    """Return the greatest reaction in kN on the curve scaled by `f`, up to the deflection that absorbs `E_f`."""
    return f.number * curve.reaction.peak(_deflection_in_per_cent(f, E_f, curve, structure) / 100)[1]
