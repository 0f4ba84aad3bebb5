"""The layout along the berth: the number of fenders, the radius of each bow, and the greatest spacing."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.clauses.cases import Berthing
from calcreport.calcs.berth.fender.clauses.verification import COMPRESSED_HEIGHT, COMPRESSED_HEIGHT_BY_LENGTH
from calcreport.calcs.berth.fender.text import layout as text
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.common.sources import GEOMETRY, OWN_METHOD, Source
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_MANUAL = Source(Text("メーカー資料（二次引用）", "A maker's manual, second-hand"))
_MOST_OVERALL_PER_LPP = 1.25

DEFAULT_END_RATIO = Variable("k_e", Text("端部距離と取付間隔の比", "End distance as a share of the spacing")).default(
    "0.5", text.HALF_THE_SPACING
)
END_DISTANCE = Formula("a_e = k_e * s", Text("端部距離", "End distance"), OWN_METHOD, "m")
NUMBER_OF_FENDERS = Formula(
    "n_f = ceil((L_q - 2 * a_e) / s) + 1",
    Text("防舷材の取付箇所数", "Number of fenders along the berth"),
    GEOMETRY,
    why=text.ROUNDED_UP,
    key="n_fenders",
    whole=True,
)
SPACING_AS_SET_OUT = Formula(
    "s_a = (L_q - 2 * a_e) / (n_fenders - 1)",
    Text("割付け後の取付間隔", "Spacing as set out"),
    GEOMETRY,
    "m",
    why=text.EVENLY_SPACED,
    key="s_actual",
)
_BOW_LENGTH = Text("船首部の長さ", "Length of the bow")
FINE_BOW = Formula("x_B = 0.3 * L_oa", _BOW_LENGTH, _MANUAL, "m", text.FINE, when="C_b < 0.6")
MEDIUM_BOW = Formula("x_B = 0.25 * L_oa", _BOW_LENGTH, _MANUAL, "m", text.MEDIUM, when="C_b < 0.8")
FULL_BOW = Formula("x_B = 0.2 * L_oa", _BOW_LENGTH, _MANUAL, "m", text.FULL, when="C_b >= 0.8")
BOW_RADIUS = Formula(
    "R_B = x_B**2 / B + B / 4", Text("船首部の曲率半径（推定値）", "Estimated radius of the bow"), GEOMETRY, "m"
)
GREATEST_SPACING = Formula(
    "s_max = 2 * sqrt(R_B**2 - (R_B - h_c)**2)",
    Text("取付間隔の上限", "Greatest spacing"),
    GEOMETRY,
    "m",
    why=text.BOW_JUST_TOUCHES,
)


def calculate_number_of_fenders(sheet: Sheet) -> None:
    """Record and print how many fenders the berth's length takes, and their even spacing.

    Refuse a berth that is no longer than its two end distances. Warn of a long end, and of too few fenders.
    """
    L_q, s, a_e = sheet["L_q"], sheet["s"], sheet.get("a_e") or sheet.step(END_DISTANCE)
    n_f = sheet.step(NUMBER_OF_FENDERS)
    sheet.require(n_f >= 2, text.NO_ROOM, L_q.place, L_q=L_q, a_e=a_e)
    sheet.step(SPACING_AS_SET_OUT)
    if a_e > s:
        sheet.warn("a_e_large", text.LONG_END, a_e=a_e, s=s)
    if (n_c := sheet.get("n_c")) and n_c > n_f:
        sheet.warn("n_c_large", text.MORE_IN_CONTACT, n_c=n_c, n_f=n_f)


def estimate_bow_radius(ship: DesignShip) -> Value:
    """Record, print and return the radius of a circular bow, from the ship's length overall.

    Refuse a length overall that is less than that between perpendiculars, and warn of one that is far greater.
    """
    sheet, L_oa, L_pp = ship.sheet, ship.sheet["L_oa"], ship.L_pp
    sheet.require(L_oa >= L_pp, text.SHORTER_OVERALL, L_oa.place, L_oa=L_oa, L_pp=L_pp)
    if L_oa.si > _MOST_OVERALL_PER_LPP * L_pp.si:
        sheet.warn("L_oa_large", text.LONG_OVERALL, L_oa=L_oa, L_pp=L_pp)
    # The second branch states only its upper limit, so the first one's comparison is among its grounds.
    sheet.under(sheet["C_b"] < 0.6).branch(FINE_BOW, MEDIUM_BOW, FULL_BOW)
    sheet.note_on_source(text.READ_SECOND_HAND, "bow_radius", text.BOW_SOURCE)
    return sheet.step(BOW_RADIUS)


def calculate_greatest_spacing(berthing: Berthing) -> None:
    """Record and print the spacing at which the ship's bow would touch the structure between two fenders.

    Nothing is recorded without the bow's radius and the fender's rated deflection.
    """
    sheet, R_B, delta_r = berthing.sheet, berthing.ship.R_B, berthing.fender.delta_r
    if not (R_B and delta_r):
        return
    h_c = sheet.get("h_c") or sheet.step(COMPRESSED_HEIGHT if delta_r.unit == "%" else COMPRESSED_HEIGHT_BY_LENGTH)
    if sheet.assume((h_c >= 0) & (h_c <= R_B)):
        sheet.step(GREATEST_SPACING)


def calculate_spacing_for_all(sheet: Sheet, ships: Sequence[DesignShip]) -> None:
    """Record the least of the ships' greatest spacings, if any has one. It is printed only where several have."""
    found = [each for ship in ships if (each := ship.sheet.get("s_max"))]
    if not found:
        return
    operands = {f"s_{number}": each for number, each in enumerate(found, 1)}
    least = f"min({', '.join(operands)})" if found[1:] else "s_1"
    title = Text("船首部の曲率半径による取付間隔の上限（最小値）", "Greatest spacing that keeps all these bows clear")
    formula = Formula(f"s_max = {least}", title, GEOMETRY, "m")
    (sheet if found[1:] else sheet.unprinted()).step(formula, bound=operands)
