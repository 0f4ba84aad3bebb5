"""How far the fender is compressed by one ship, and the force that this brings, §9.2.3 (2)."""

from dataclasses import dataclass

from calcreport.calcs.berth.fender.clauses.curve import Performance
from calcreport.calcs.berth.fender.clauses.structure import COMBINED, LOWER_SCALE, Flexibility
from calcreport.calcs.berth.fender.clauses.verification import Verified
from calcreport.calcs.berth.fender.text import curves as words
from calcreport.calcs.berth.ships.clauses.results import DesignShip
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


@dataclass(frozen=True)
class OperatingPoint:
    """`deflection` lies on the lower curve, and `P` on the upper at `P_at` per cent. A fender too weak has neither."""

    ship: DesignShip
    f_min: Value
    f_max: Value
    deflection: Value | None = None
    P: Value | None = None
    P_at: float = 0.0


def operating_point(
    verified: Verified, curve: Performance, structure: Flexibility | None, is_printed: bool
) -> OperatingPoint:
    ship, sheet, E_f = verified.ship, verified.ship.sheet, verified.ship.E_f
    f_min, f_max = verified.f_min or sheet.step(LOWER_SCALE), sheet.step(UPPER_SCALE)
    lower, upper = (f_min, E_f, curve, structure), (f_max, E_f, curve, structure)
    on_upper = _balance(*upper)
    if on_upper is None or _balance(*lower) is None:
        sheet.warn("deflection", words.NO_OPERATING_POINT, E_f=E_f)
        return OperatingPoint(ship, f_min, f_max)

    sheet = sheet if is_printed else sheet.unprinted()
    balance = words.FLEXIBLE_BALANCE if structure else words.RIGID_BALANCE
    method = words.LEAST_DEFLECTION.format(equation=balance.format(f=Text.symbol("f_min")))
    if not structure:
        method += words.ON_THE_STANDARD_CURVE.format(energy=significant(E_f.number / f_min.number))
    deflection = sheet.solve(_DEFLECTION, _per_cent, method, COMBINED.adapted, *lower)

    equation = balance.format(f=Text.symbol("f_max"))
    method = words.GREATEST_REACTION.format(equation=equation, at=significant(100 * on_upper))
    P = sheet.solve(_FORCE, _force, method, COMBINED.adapted, *upper)
    return OperatingPoint(ship, f_min, f_max, deflection, P, 100 * curve.reaction.peak(on_upper)[0])


def _balance(f: Value, E_f: Value, curve: Performance, structure: Flexibility | None) -> float | None:
    """The least deflection at which the curve scaled by `f`, with the structure, has absorbed the energy."""

    def stored(deflection: float) -> float:
        in_structure = structure.energy(f.number * curve.reaction(deflection)) if structure else 0
        return f.number * curve.energy(deflection) + in_structure

    return first_reaching(stored, E_f.number, curve.knots)


def _per_cent(f: Value, E_f: Value, curve: Performance, structure: Flexibility | None) -> float:
    deflection = _balance(f, E_f, curve, structure)
    assert deflection is not None
    return 100 * deflection


def _force(f: Value, E_f: Value, curve: Performance, structure: Flexibility | None) -> float:
    return f.number * curve.reaction.peak(_per_cent(f, E_f, curve, structure) / 100)[1]
