"""The mooring lines: their particulars, and the tension in a line once the ship has moved."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses.wind import PlaneForces
from calcreport.calcs.mooring.inputs.analysis import MooringLine
from calcreport.calcs.mooring.numerics.layout import LineSpring, portable, portable_triple
from calcreport.common.errors import Place, refusal
from calcreport.common.sources import DEFINITION, GEOMETRY, OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Given
from calcreport.trace.values import Value

_SHORTEST = 0.5  # m

# A line's stretch is a small difference of two lengths, so those are printed to six figures.
LENGTH_AT_REST = Formula(
    "L_0 = sqrt((x_q - x_s)**2 + (y_q - y_s)**2 + (z_q - z_s)**2)",
    Text("静止時の索長", "Length at rest"),
    GEOMETRY,
    "m",
    figures=6,
)
ALLOWABLE = Formula("T_a = T_B / F_s", Text("許容張力", "Allowable tension"), DEFINITION, "kN")
BREAKING_LOAD_NEEDED = Formula(
    "T_req = F_s * T", Text("必要な破断荷重", "Breaking load needed"), DEFINITION, "kN", why=text.SAME_STIFFNESS
)
SPAN_ALONG = Formula(
    "l_x = x_q - (x_s + u - psi * y_s)", Text("係船柱までの x 方向の距離", "Span along"), GEOMETRY, "m", figures=6
)
SPAN_ACROSS = Formula(
    "l_y = y_q - (y_s + v + psi * x_s)", Text("係船柱までの y 方向の距離", "Span across"), GEOMETRY, "m", figures=6
)
LENGTH = Formula("L = sqrt(l_x**2 + l_y**2 + (z_q - z_s)**2)", Text("索長", "Length"), GEOMETRY, "m", figures=6)
LENGTH_AFTER_A_RISE = replace(LENGTH, equation="L = sqrt(l_x**2 + l_y**2 + (z_q - (z_s + h_r))**2)")
TENSION = Formula(
    "T = T_0 + EA * (L - L_0) / L_0",
    Text("1 本の張力", "Tension in one line"),
    OWN_METHOD,
    "kN",
    zero_if_negative=text.SLACK,
)
ALONG = Formula("F_x = n * T * l_x / L", Text("係留力の x 成分", "Pull along"), OWN_METHOD, "kN")
ACROSS = Formula("F_y = n * T * l_y / L", Text("係留力の y 成分", "Pull across"), OWN_METHOD, "kN")
MOMENT = Formula("M = x_s * F_y - y_s * F_x", Text("係留力のモーメント", "Moment of the pull"), OWN_METHOD, "kN*m")


@dataclass(frozen=True)
class LineGroup:
    """A group of identical lines that act together. Their particulars are recorded on `sheet`."""

    id: str
    sheet: Sheet
    on_ship: Sequence[Value]
    on_quay: Sequence[Value]
    n: Value
    EA: Value
    T_B: Value
    T_0: Value
    L_0: Value
    T_a: Value

    @property
    def name(self) -> Text:
        """The name of the group, as the report prints it."""
        return self.sheet.subject

    @property
    def operands(self) -> tuple[Value, ...]:
        """The traced values that the group's force is calculated from."""
        return *self.on_ship, *self.on_quay, self.n, self.EA, self.T_0

    @property
    def spring(self) -> LineSpring:
        """The group as bare numbers, for the solvers."""
        on_ship, on_quay = (portable_triple(*(each.number for each in end)) for end in (self.on_ship, self.on_quay))
        return LineSpring(on_ship, on_quay, self.n.number, portable(self.EA.number), portable(self.T_0.number))


@dataclass(frozen=True)
class LineState:
    """The spans, length and tension of a line at one position of the ship, and the forces of its whole group."""

    l_x: Value
    l_y: Value
    L: Value
    T: Value
    forces: PlaneForces


def record_group(mooring: Sheet, line_id: str, line: MooringLine) -> LineGroup:
    """Record a group's inputs, and calculate its length at rest and its allowable tension.

    Raise InputError if an end does not have three coordinates, or if the two ends nearly coincide.
    """
    sheet = mooring.part("lines").part(line_id, line.name or Text.literal(line_id))
    on_ship = _record_point(sheet, line.on_ship, "s", line.place_of("on_ship"))
    on_quay = _record_point(sheet, line.on_quay, "q", line.place_of("on_quay"))
    n, EA, T_B, T_0 = map(sheet.given, (line.count, line.axial_stiffness, line.breaking_load, line.pretension))
    L_0 = sheet.step(LENGTH_AT_REST)
    sheet.require(L_0 >= _SHORTEST, text.NO_LENGTH, line.place, L_0=L_0)
    return LineGroup(line_id, sheet, on_ship, on_quay, n, EA, T_B, T_0, L_0, sheet.step(ALLOWABLE))


def _record_point(sheet: Sheet, given: Sequence[Given], end: str, place: Place) -> list[Value]:
    """Record and return the x, y and z of a line's end, with the subscript `end`. Refuse any other count."""
    if len(given) != 3:
        raise refusal(text.THREE_COORDINATES, place, count=len(given))
    axes = zip("xyz", given, strict=True)
    return [sheet.given(each.named(f"{axis}_{end}", each.variable.title.of(Text.literal(axis)))) for axis, each in axes]


def calculate_line_state(sheet: Sheet, group: LineGroup, rise: Value | None) -> LineState:
    """Calculate a line's length, tension and pull. The ship's u, v and psi must already be on the sheet."""
    known = {each.symbol: each for each in (*group.operands, group.L_0, rise) if each}
    length = LENGTH_AFTER_A_RISE if rise else LENGTH
    formulas = SPAN_ALONG, SPAN_ACROSS, length, TENSION, ALONG, ACROSS, MOMENT
    l_x, l_y, L, T, *forces = (sheet.step(each, bound=known) for each in formulas)
    return LineState(l_x, l_y, L, T, PlaneForces(*forces))
