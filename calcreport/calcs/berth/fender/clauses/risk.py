"""The limiting velocity, and the risk that 告示第61条第2号 limits. The notice has no method, so this is ours."""

from dataclasses import replace

from calcreport.calcs.berth.fender.clauses.cases import Berthing
from calcreport.calcs.berth.fender.text import risk as text
from calcreport.calcs.berth.fender.text.contact import NOTHING_COMPRESSED
from calcreport.calcs.berth.ships.clauses.results import Distribution
from calcreport.calcs.berth.ships.text import TWO_ALPHAS
from calcreport.calcs.documents import NILIM_864, PORT_STANDARD
from calcreport.calcs.nilim.curves import STANDARDISED_VELOCITY
from calcreport.common.sources import OWN_METHOD, Source
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

_NOTICE = Source(Text("基準告示第61条第2号", "Public Notice art. 61 (2)"), PORT_STANDARD.key)
_AT_99_PER_CENT = 2.326348  # of the standard normal distribution
_LIKELY_IN_A_YEAR = 0.1

LIMITING_VELOCITY = Formula(
    "V_E = V_b * sqrt(E_s / E_f)",
    Text("吸収エネルギーを使い切る接岸速度", "Velocity that uses up the energy"),
    OWN_METHOD,
    "m/s",
    why=text.FACTORS_HELD,
)
_STANDARDISED = Text("限界の接岸速度を標準化した値", "Standard score of the limiting velocity")
STANDARDISED = replace(STANDARDISED_VELOCITY, title=_STANDARDISED, why=BLANK)
STANDARDISED_AT_ONE_SIZE = Formula(
    "S = (ln(V_b) - mu_v) / xi", _STANDARDISED, NILIM_864.equation(6).adapted, taken_in={"V_b": "m/s"}
)
CHANCE = Formula(
    "p = Phi(-S_E)",
    Text("接岸 1 回当たりの超過確率", "Chance of exceedance in one berthing"),
    OWN_METHOD,
    "%",
    why=text.UPPER_TAIL,
    key="p_exceed",
)
YEARLY = Formula(
    "p_y = 1 - (1 - p)**N_b",
    Text("1 年間に 1 回以上超過する確率", "Chance of exceedance within a year"),
    OWN_METHOD,
    "%",
    why=text.INDEPENDENT,
    key="p_year",
    when="p >= 1e-9",
)
# A pocket calculator cannot subtract so small a chance from 1, so the first-order form is printed.
YEARLY_WHEN_REMOTE = replace(YEARLY, equation="p_y = N_b * p", when="p < 1e-9")
_RISK_CHECK = Text("超過確率", "Risk")


def check_risk(berthing: Berthing) -> None:
    """Calculate the velocity at which the ship's energy equals what the fender absorbs, and store it on `berthing`.

    If a risk is asked for, the chance of a faster berthing is calculated and printed, and checked against any limit. A
    pass is warned of if the yearly chance is still high. With no distribution, the risk is recorded as not checked.

    PIANC's allowance for an abnormal berthing is part of the margin, so its normal energy E_N is used.
    """
    ship, sheet, exposure = berthing.ship, berthing.sheet, berthing.ship.risk_inputs
    if sheet.ledger.real and not (exposure and exposure.p_lim):
        return  # with no limit, nothing here can reject a model on trial
    energy = sheet["E_N"] if ship.method.is_one_of("pianc-2002") else ship.E_f
    V_E = berthing.V_E = sheet.step(LIMITING_VELOCITY, E_s=berthing.absorbed, E_f=energy)
    if not exposure:
        return
    if not sheet.assume(V_E > 0):  # any berthing exceeds zero, and zero has no logarithm
        sheet.say(NOTHING_COMPRESSED)
        if exposure.p_lim:
            sheet.failed("risk", _RISK_CHECK, NOTHING_COMPRESSED, _NOTICE, V_E)
        return
    if not exposure.distribution:
        sheet.not_checked("risk", _RISK_CHECK, text.NO_DISTRIBUTION, _NOTICE, required=bool(exposure.p_lim))
        return
    sheet.say(exposure.distribution.origin)
    S_E = berthing.S_E = _calculate_standard_score(sheet, V_E, exposure.distribution)
    p = sheet.step(CHANCE, S_E=S_E)
    if S_E > _AT_99_PER_CENT:
        sheet.say(text.TAIL_EXTRAPOLATED)
    p_year = sheet.branch(YEARLY, YEARLY_WHEN_REMOTE, p=p) if exposure.N_b else None
    made = sheet.check("risk", _RISK_CHECK, p, "<=", exposure.p_lim, _NOTICE) if exposure.p_lim else None
    if made and made.passed and p_year and p_year.si > _LIKELY_IN_A_YEAR:
        sheet.warn("p_year", text.LIMIT_IS_NOT_YEARLY, p_year=p_year, p_lim=exposure.p_lim)


def _calculate_standard_score(sheet: Sheet, V_E: Value, distribution: Distribution) -> Value:
    """Record and return the standard score of ln `V_E` in the distribution of velocities."""
    operands = distribution.operands
    formula = STANDARDISED if "beta" in operands else STANDARDISED_AT_ONE_SIZE
    if "beta" in operands and operands["X"].unit:  # a displacement, which unlike a tonnage has a unit
        formula = replace(formula, taken_in={**formula.taken_in, "X": "t"})
    why = TWO_ALPHAS if "beta" in operands and sheet.get("alpha") else BLANK
    return sheet.step(formula, symbol="S_E", why=why, bound=operands, V_b=V_E)
