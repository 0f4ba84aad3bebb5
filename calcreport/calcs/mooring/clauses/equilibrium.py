"""The ship at its equilibrium on one curve. Each force is worked afresh, so the sums confirm what the solver found."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.calcs.mooring.clauses.berth_interface import Fendering
from calcreport.calcs.mooring.clauses.lines import Stretched, stretch
from calcreport.calcs.mooring.clauses.system import Rig, cushion_of
from calcreport.calcs.mooring.clauses.wind import PlaneForces
from calcreport.calcs.mooring.numerics.layout import LOWER, Triple
from calcreport.calcs.mooring.text import calculation as words
from calcreport.calcs.worked_example import introduced
from calcreport.common.sources import DEFINITION, GEOMETRY, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Operand
from calcreport.engine.sheet import Sheet
from calcreport.maths.polyline import Polyline
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_SURGE = Variable("u", Text("サージ", "Surge"), "m", figures=5)
_SWAY = Variable("v", Text("スウェイ", "Sway"), "m", figures=5)
_YAW = Variable("psi", Text("ヨー", "Yaw"), "rad", figures=5)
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
    zero_if_negative=words.CLEAR_OF_THE_FENDER,
)
MOMENT = Formula("M_f = x * R", Text("反力のモーメント", "Moment of the reaction"), OWN_METHOD, "kN*m", key="M")


@dataclass(frozen=True)
class Pressed:
    x: Value
    c: Value
    delta: Value
    R: Value
    M: Value


@dataclass(frozen=True)
class Balance:
    position: Sequence[Value]
    loads: Sequence[tuple[Text, PlaneForces]]
    lines: Sequence[Stretched]
    fenders: Sequence[Pressed]
    sums: Sequence[Value]


def balance_at(
    case: Sheet, rig: Rig, curve: int, position: Triple, loads: Sequence[tuple[Text, PlaneForces]], is_printed: bool
) -> Balance:
    """With `is_printed`, the working of the tautest line and of the most compressed fender is shown."""
    sheet = case.unprinted().part("lower" if curve == LOWER else "upper")
    rests_on: list[Operand] = [rig, *(each for _, forces in loads for each in forces)]
    found = [
        sheet.solved(variable, number, words.EQUILIBRIUM, OWN_METHOD, *rests_on)
        for variable, number in zip((_SURGE, _SWAY, _YAW), position, strict=True)
    ]
    if curve == LOWER:
        for formula, each in zip(_MOVEMENTS, found, strict=True):
            case.unprinted().step(formula, u_1=each)
    of_lines = [sheet.unprinted().part(each.id) for each in rig.groups]
    lines = [stretch(own, group, rig.rise) for own, group in zip(of_lines, rig.groups, strict=True)]
    of_fenders = [sheet.unprinted().part(f"fender_{number}") for number in range(1, len(rig.fenders_at) + 1)]
    scale = rig.fendering.scales[curve]
    fenders = [_press(own, rig.fendering, scale, x) for own, x in zip(of_fenders, rig.fenders_at, strict=True)]
    if is_printed:
        line = max(range(len(lines)), key=lambda index: lines[index].T.number)
        fender = max(range(len(fenders)), key=lambda index: fenders[index].c.number)
        case.include(introduced(of_lines[line].written, words.LINE_WORKED.format(line=rig.groups[line].name)))
        case.include(introduced(of_fenders[fender].written, words.FENDER_WORKED.format(number=fender + 1)))

    forces = [each for _, each in loads] + [each.forces for each in lines]
    terms = [[each[axis] for each in forces] for axis in range(3)]
    terms[1] += [each.R for each in fenders]
    terms[2] += [each.M for each in fenders]
    sums = [
        sheet.solve(variable, _total, words.SUMMED, DEFINITION, *filter(None, its))
        for variable, its in zip(_SUMS, terms, strict=True)
    ]
    return Balance(found, loads, lines, fenders, sums)


def _press(sheet: Sheet, fendering: Fendering, scale: Value, x: Value) -> Pressed:
    c = sheet.step(TRAVEL, x=x)
    method = words.IN_SERIES if fendering.structure else words.OVER_THE_HEIGHT
    delta = sheet.solve(_DEFLECTION, _deflection, method, OWN_METHOD, c, fendering, scale)
    R = sheet.solve(_REACTION, _reaction, words.FROM_THE_CORRECTED_CURVE, OWN_METHOD, delta, fendering, scale)
    return Pressed(x, c, delta, R, sheet.step(MOMENT, x=x))


def _deflection(c: Value, fendering: Fendering, scale: Value) -> float:
    cushion = cushion_of(fendering, scale)
    deflection = Polyline(cushion.travel, cushion.deflection)(min(c.number, cushion.travel[-1]))
    return 100 * deflection / fendering.curve.H.number


def _reaction(delta: Value, fendering: Fendering, scale: Value) -> float:
    return scale.number * fendering.curve.reaction(min(delta.si, fendering.curve.reaction.xs[-1]))


def _total(*terms: Value) -> float:
    """To 0.01, as what is left below that is the rounding of the position."""
    return round(sum(each.number for each in terms), 2)
