"""A fender and its neighbours: several in contact at once, §9.2.4 (6), and those for small ships, §9.2.2 (3)."""

from calcreport.calcs.berth.fender.clauses.cases import Berthing, MooredFender
from calcreport.calcs.berth.fender.clauses.operating_point import find_operating_point
from calcreport.calcs.berth.fender.clauses.particulars import AS_LENGTH
from calcreport.calcs.berth.fender.text import levels as text
from calcreport.calcs.berth.fender.text.checks import NO_RATED_DEFLECTION
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.sources import GEOMETRY
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula

TOGETHER = PORT_STANDARD.clause("9.2.4 (6)")
_SMALL_SHIPS = PORT_STANDARD.clause("9.2.2 (3)")

SUMMED_REACTION = Formula(
    "R_sum = n_c * R_s",
    Text("同時に接する防舷材の反力の合計", "Summed reaction of the fenders in contact"),
    TOGETHER,
    "kN",
    why=text.ALL_AT_FULL_REACTION,
)
SET_BACK = Formula(
    "s_b = H - H_small", Text("小型船用防舷材の後退量", "Set-back of the small ships' fenders"), GEOMETRY, "m"
)
_BLOCK_CHECK = Text("反力の合計", "Summed reaction")
_SET_BACK_CHECK = Text("小型船用防舷材の後退", "Set-back of the small fenders")
_MOORED_CHECK = Text("小型船用防舷材の後退（係留時）", "Set-back when moored")
_DEFLECTION = Text("接岸時の防舷材の変形量", "Deflection of the main fender")


def check_block_reaction(berthing: Berthing) -> None:
    """Check the summed reaction of the fenders that are in contact at once, where their number is given."""
    sheet, site = berthing.sheet, berthing.shared.site
    if site.n_c:
        R_sum = sheet.step(SUMMED_REACTION)
        if site.R_fb:
            sheet.check("block_reaction", _BLOCK_CHECK, R_sum, "<=", site.R_fb, TOGETHER)
        else:
            sheet.not_checked("block_reaction", _BLOCK_CHECK, text.NO_BLOCK_LIMIT, TOGETHER, required=True)


def check_set_back(berthing: Berthing) -> None:
    """Check that a berthing ship does not reach the fenders for small ships, where there are any.

    The lower curve is used, because it deflects the most. The structure carries both kinds of fender, so its own
    deflection does not count.
    """
    sheet, site = berthing.sheet, berthing.shared.site
    if not site.has_small_fenders:
        return
    found = point.deflection if (point := find_operating_point(berthing)) else None
    if not (y := found or berthing.fender.delta_r):
        sheet.not_checked("setback", _SET_BACK_CHECK, NO_RATED_DEFLECTION, _SMALL_SHIPS, required=True)
        return
    why = BLANK if found else text.AT_RATED_DEFLECTION
    if y.unit == "%":
        y, why = sheet.step(AS_LENGTH, symbol="y_b", title=_DEFLECTION, why=why, delta=y), BLANK
    sheet.check("setback", _SET_BACK_CHECK, y, "<=", site.s_b or sheet.step(SET_BACK), _SMALL_SHIPS, why)


def check_moored_set_back(moored: MooredFender) -> None:
    """Check that a moored ship, which may press further than a berthing one, does not reach the small fenders.

    Nothing is recorded where the moored deflection is unknown, because its own check then prevents a pass.
    """
    if moored.s_b and moored.deflection.left:
        y_m = moored.sheet.ledger.values[moored.deflection.demand]
        moored.sheet.check("moored_setback", _MOORED_CHECK, y_m, "<=", moored.s_b, _SMALL_SHIPS)
