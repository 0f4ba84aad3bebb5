"""The forces on the ship at its equilibrium. Each is calculated again, so that their sums confirm the solver."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.berth_interface import Fendering
from calcreport.calcs.mooring.clauses.lines import LineState, calculate_line_state
from calcreport.calcs.mooring.clauses.system import MooringSystem, fender_spring_of
from calcreport.calcs.mooring.clauses.wind import PlaneForces
from calcreport.calcs.mooring.numerics.layout import LOWER, Triple
from calcreport.calcs.worked_example import with_introduction
from calcreport.common.sources import DEFINITION, GEOMETRY, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Operand
from calcreport.engine.sheet import Sheet
from calcreport.maths.polyline import Polyline
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_SURGE = Variable("u", text.SURGE, "m", figures=5)
_SWAY = Variable("v", text.SWAY, "m", figures=5)
_YAW = Variable("psi", text.YAW, "rad", figures=5)
_REACTION = Variable("R", Text("防舷材の反力", "Reaction of the fender"), "kN")
_DEFLECTION = Variable("delta", Text("防舷材の変形量", "Deflection of the fender"), "%")
_SUMS = (
    Variable("S_x", Text("x 方向の力の合計", "Sum of the forces along"), "kN"),
    Variable("S_y", Text("y 方向の力の合計", "Sum of the forces across"), "kN"),
    Variable("S_M", Text("モーメントの合計", "Sum of the moments"), "kN*m"),
)
_MOVEMENTS = (
    Formula("u = u_1", _SURGE.title, DEFINITION, "m", key="surge"),
    Formula("v = u_1", _SWAY.title, DEFINITION, "m", key="sway"),
    Formula("psi = u_1", _YAW.title, DEFINITION, "deg", key="yaw"),
)
TRAVEL = Formula(
    "c = -(v + psi * x)",
    Text("防舷材の位置での船体の押込み量", "Travel of the hull at the fender"),
    GEOMETRY,
    "m",
    zero_if_negative=text.CLEAR_OF_THE_FENDER,
)
MOMENT = Formula("M_f = x * R", Text("反力のモーメント", "Moment of the reaction"), OWN_METHOD, "kN*m", key="M")


@dataclass(frozen=True)
class FenderState:
    """One fender at an equilibrium: its position, the hull's travel, its deflection, its reaction and the moment."""

    x: Value
    c: Value
    delta: Value
    R: Value
    M: Value


@dataclass(frozen=True)
class ForceBalance:
    """All the forces on the ship at its equilibrium on one curve, with their sums along, across and in yaw."""

    position: Sequence[Value]
    loads: Sequence[tuple[Text, PlaneForces]]
    lines: Sequence[LineState]
    fenders: Sequence[FenderState]
    sums: Sequence[Value]


def calculate_balance(
    case: Sheet,
    system: MooringSystem,
    curve: int,
    position: Triple,
    loads: Sequence[tuple[Text, PlaneForces]],
    is_printed: bool,
) -> ForceBalance:
    """Record the ship's position on one curve, and calculate every force there and their sums.

    If `is_printed`, the steps are printed for the line with the most tension and for the most compressed fender.
    """
    sheet = case.unprinted().part("lower" if curve == LOWER else "upper")
    rests_on: list[Operand] = [system, *(each for _, forces in loads for each in forces)]
    movements = zip((_SURGE, _SWAY, _YAW), position, strict=True)
    found = [sheet.solved(variable, number, text.EQUILIBRIUM, OWN_METHOD, *rests_on) for variable, number in movements]
    if curve == LOWER:
        for formula, each in zip(_MOVEMENTS, found, strict=True):
            case.unprinted().step(formula, u_1=each)
    of_lines = [sheet.unprinted().part(each.id) for each in system.groups]
    lines = [calculate_line_state(own, group, system.rise) for own, group in zip(of_lines, system.groups, strict=True)]
    of_fenders = [sheet.unprinted().part(f"fender_{number}") for number in range(1, len(system.fenders_at) + 1)]
    scale = system.fendering.scales[curve]
    fenders = [
        _calculate_fender_state(own, system.fendering, scale, x)
        for own, x in zip(of_fenders, system.fenders_at, strict=True)
    ]
    if is_printed:
        line = max(range(len(lines)), key=lambda index: lines[index].T.number)
        fender = max(range(len(fenders)), key=lambda index: fenders[index].c.number)
        case.include(with_introduction(of_lines[line].written, text.LINE_WORKED.format(line=system.groups[line].name)))
        case.include(with_introduction(of_fenders[fender].written, text.FENDER_WORKED.format(number=fender + 1)))

    forces = [each for _, each in loads] + [each.forces for each in lines]
    terms = [[each[axis] for each in forces] for axis in range(3)]
    terms[1] += [each.R for each in fenders]
    terms[2] += [each.M for each in fenders]
    by_sum = zip(_SUMS, terms, strict=True)
    sums = [sheet.solve(variable, _total, text.SUMMED, DEFINITION, *filter(None, its)) for variable, its in by_sum]
    return ForceBalance(found, loads, lines, fenders, sums)


def _calculate_fender_state(sheet: Sheet, fendering: Fendering, scale: Value, x: Value) -> FenderState:
    """Record and return the travel, deflection, reaction and moment of the fender at position `x`."""
    c = sheet.step(TRAVEL, x=x)
    method = text.IN_SERIES if fendering.structure else text.OVER_THE_HEIGHT
    delta = sheet.solve(_DEFLECTION, _deflection, method, OWN_METHOD, c, fendering, scale)
    R = sheet.solve(_REACTION, _reaction, text.FROM_THE_CORRECTED_CURVE, OWN_METHOD, delta, fendering, scale)
    return FenderState(x, c, delta, R, sheet.step(MOMENT, x=x))


def _deflection(c: Value, fendering: Fendering, scale: Value) -> float:
    """Return the fender's own deflection, in per cent of its height, when it and the structure give way by `c`."""
    spring = fender_spring_of(fendering, scale)
    deflection = Polyline(spring.travel, spring.deflection)(min(c.number, spring.travel[-1]))
    return 100 * deflection / fendering.curve.H.number


def _reaction(delta: Value, fendering: Fendering, scale: Value) -> float:
    """Return the reaction in kN at the deflection `delta`, on the curve multiplied by `scale`."""
    return scale.number * fendering.curve.reaction(min(delta.si, fendering.curve.reaction.xs[-1]))


def _total(*terms: Value) -> float:
    """Return the sum to two decimals. Anything smaller comes only from the rounding of the position."""
    return round(sum(each.number for each in terms), 2)
