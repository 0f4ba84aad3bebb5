"""A fender and its neighbours: several in contact at once, §9.2.4 (6), and those for small ships, §9.2.2 (3)."""

from collections.abc import Iterator

from calcreport.calcs.berth.fender.clauses.operating_point import OperatingPoint
from calcreport.calcs.berth.fender.clauses.particulars import AS_LENGTH, FenderParticulars
from calcreport.calcs.berth.fender.clauses.site import Site
from calcreport.calcs.berth.fender.clauses.verification import Verified
from calcreport.calcs.berth.fender.text import checks
from calcreport.calcs.berth.fender.text import levels as words
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.common.sources import GEOMETRY
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Check, Value

TOGETHER = PORT_STANDARD.clause("9.2.4 (6)")
_SMALL_SHIPS = PORT_STANDARD.clause("9.2.2 (3)")
_SHORTEST_BLOCK = 15  # m, of the usual blocks of a deck

SUMMED_REACTION = Formula(
    "R_sum = n_c * R_s",
    Text("同時に接する防舷材の反力の合計", "Summed reaction of the fenders in contact"),
    TOGETHER,
    "kN",
    why=words.ALL_AT_FULL_REACTION,
)
SET_BACK = Formula(
    "s_b = H - H_small", Text("小型船用防舷材の後退量", "Set-back of the small ships' fenders"), GEOMETRY, "m"
)
_BLOCK_CHECK = Text("反力の合計", "Summed reaction")
_SET_BACK_CHECK = Text("小型船用防舷材の後退", "Set-back of the small fenders")
_MOORED_CHECK = Text("小型船用防舷材の後退（係留時）", "Set-back when moored")
_DEFLECTION = Text("接岸時の防舷材の変形量", "Deflection of the main fender")


def review(sheet: Sheet, site: Site, fender: FenderParticulars) -> None:
    if site.R_fb and site.R_f and site.R_fb < site.R_f:
        sheet.warn("R_fb_small", words.BLOCK_WEAKER_THAN_A_POINT, R_fb=site.R_fb, R_f=site.R_f)
    if site.n_c and site.n_c.number == 1 and site.s and site.s.number < _SHORTEST_BLOCK:
        sheet.warn("n_c_one", words.ONE_ON_A_BLOCK, s=site.s)
    if site.s_b and site.s_b >= fender.H:
        sheet.warn("s_b_large", words.SET_BACK_PAST_THE_FENDER, s_b=site.s_b, H=fender.H)


def checks_of(
    verified: Verified, site: Site, fender: FenderParticulars, point: OperatingPoint | None
) -> Iterator[Check]:
    sheet = verified.ship.sheet
    if site.n_c:
        R_sum = sheet.step(SUMMED_REACTION)
        if site.R_fb:
            yield sheet.check("block_reaction", _BLOCK_CHECK, R_sum, "<=", site.R_fb, TOGETHER)
        else:
            yield sheet.not_checked("block_reaction", _BLOCK_CHECK, words.NO_BLOCK_LIMIT, TOGETHER, required=True)
    if site.has_small_fenders:
        yield _set_back(sheet, site, fender, point)


def checks_when_moored(sheet: Sheet, deflection: Check, s_b: Value | None) -> Iterator[Check]:
    """A moored ship may press further than a berthing one. With no `deflection` found, there is no pass already."""
    if s_b and deflection.left:
        y_m = sheet.ledger.values[deflection.demand]
        yield sheet.check("moored_setback", _MOORED_CHECK, y_m, "<=", s_b, _SMALL_SHIPS)


def _set_back(sheet: Sheet, site: Site, fender: FenderParticulars, point: OperatingPoint | None) -> Check:
    """The lower curve deflects the most. The structure carries both fenders, so its own deflection does not count."""
    found = point.deflection if point else None
    if not (y := found or fender.delta_r):
        return sheet.not_checked("setback", _SET_BACK_CHECK, checks.NO_RATED_DEFLECTION, _SMALL_SHIPS, required=True)
    why = BLANK if found else words.AT_RATED_DEFLECTION
    if y.unit == "%":
        y, why = sheet.step(AS_LENGTH, symbol="y_b", title=_DEFLECTION, why=why, delta=y), BLANK
    return sheet.check("setback", _SET_BACK_CHECK, y, "<=", site.s_b or sheet.step(SET_BACK), _SMALL_SHIPS, why)
