"""The limits on the rated values of any maker's product, and the loads that a product within them may give.

The energy absorbed is in proportion to the rated energy, and each force to the rated reaction. So a limit is the rating
of the model that was checked, scaled by the margin of its checks. The method is this report's.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

from calcreport.calcs.berth.fender.clauses.cases import Berthing, find_check
from calcreport.calcs.berth.fender.clauses.neighbours import SUMMED_REACTION
from calcreport.calcs.berth.fender.clauses.verification import SHEAR
from calcreport.calcs.berth.fender.text import specification as text
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.engine.formula import Formula
from calcreport.engine.restrictions import ids_behind
from calcreport.engine.sheet import Sheet
from calcreport.maths.lists import member
from calcreport.trace.values import Check, Value, calculation_of

_FIGURES = 6  # so that a reader can follow the rounding to a tenth

_ENERGY = Text("所要の吸収エネルギー（規格値）", "Rated energy required")
_REACTION = Text("許容される反力（規格値）", "Rated reaction allowed")
_LEAST_ENERGY = Text("吸収エネルギーの規格値の下限", "Least rated energy")
_GREATEST_REACTION = Text("反力の規格値の上限", "Greatest rated reaction")

ENERGY_FOR_RISK = Formula(
    "E_risk = E_s * exp(2 * xi * (Phi_inv(1 - p_lim) - S_E))",
    Text("超過確率を限界値以下とする吸収エネルギー", "Energy that keeps the risk within its limit"),
    OWN_METHOD,
    "kJ",
    why=text.RISK_INVERTED,
)
# The limits and the loads are `whole`, so that every digit is printed and no further rounding can relax them.
LEAST_ENERGY = Formula(
    "E_spec = ceil(E_req / 0.1 kJ) * 0.1 kJ", _LEAST_ENERGY, OWN_METHOD, "kJ", why=text.ROUNDED_UP, whole=True
)
GREATEST_REACTION = Formula(
    "R_spec = floor(R_lim / 0.1 kN) * 0.1 kN", _GREATEST_REACTION, OWN_METHOD, "kN", why=text.ROUNDED_DOWN, whole=True
)
MODELS_ENERGY = replace(LEAST_ENERGY, equation="E_spec = E_cat")
MODELS_REACTION = replace(GREATEST_REACTION, equation="R_spec = R_cat")
LEAST_REACTION = Formula(
    "R_least = ceil(r_r * R_cat / 0.1 kN) * 0.1 kN",
    Text("設計変形量における反力（標準性能）の下限", "Least standard reaction at the rated deflection"),
    OWN_METHOD,
    "kN",
    why=text.STRUCTURE_NEEDS_REACTION,
    whole=True,
)
DESIGN_REACTION = Formula(
    "R_des = ceil(R_s * R_spec / (R_cat * 1 kN)) * 1 kN",
    Text("設計に用いる防舷材反力", "Reaction to design for"),
    OWN_METHOD,
    "kN",
    why=text.LOAD_AT_THE_LIMIT,
    whole=True,
)
DESIGN_SHEAR = Formula(
    "F_des = ceil(mu * R_des / 1 kN) * 1 kN",
    Text("設計に用いるせん断力", "Shear force to design for"),
    SHEAR.source,
    "kN",
    whole=True,
)
DESIGN_SUM = Formula(
    "R_block = n_c * R_des",
    Text("設計に用いる反力の合計", "Summed reaction to design for"),
    SUMMED_REACTION.source,
    "kN",
    whole=True,
)

# The checks that the rated values do not bear on, and those that are solved for a rating here. The checks in proportion
# to the reaction are solved too. Any other check holds the limits to the ratings of the model that was checked.
_ACCOUNTED_FOR = {"contact", "hull_clearance", "selection", "energy", "risk", "reaction"}


@dataclass(frozen=True)
class Limits:
    """The recorded limits on a product's rated values, and the words that say what each rests on.

    `R_least` is None unless the structure's energy is counted.
    """

    E_spec: Value
    energy_basis: Text
    R_spec: Value
    reaction_basis: Text
    R_least: Value | None


def record_limits(sheet: Sheet, berthings: Sequence[Berthing]) -> Limits:
    """Record, print and return the limits on the rated energy and reaction. Every ship must compress the fender."""
    if unsolved := _list_unsolved_checks(sheet, berthings):
        why = text.HELD_TO_THE_MODEL.format(checks=_titles(unsolved))
        E_spec, R_spec = sheet.step(MODELS_ENERGY, why=why), sheet.step(replace(MODELS_REACTION, why=text.LIKEWISE))
        return Limits(E_spec, text.SAME_CURVE, R_spec, text.SAME_CURVE, _record_least_reaction(sheet, berthings))
    E_spec, energy_basis = _record_least_energy(sheet, berthings)
    R_spec, reaction_basis = _record_greatest_reaction(sheet, berthings)
    return Limits(E_spec, energy_basis, R_spec, reaction_basis, _record_least_reaction(sheet, berthings))


def record_loads(sheet: Sheet, berthings: Sequence[Berthing]) -> list[Value]:
    """Record, print and return the forces of a product at the greatest reaction. Call `record_limits` first."""
    reactions = [each.R_s for each in berthings]
    R_s = _record_extreme(sheet, "max", "R_s", "R_s_max", text.GREATEST_OF_SHIPS, reactions)
    loads = [sheet.step(DESIGN_REACTION, R_s=R_s), sheet.step(DESIGN_SHEAR)]
    return [*loads, sheet.step(DESIGN_SUM)] if berthings[0].shared.site.n_c else loads


def _list_unsolved_checks(sheet: Sheet, berthings: Sequence[Berthing]) -> list[Check]:
    """Return the checks made that cannot be solved for a rating, such as those that follow the performance curve."""
    solved = {check.id for each in berthings for check in each.proportional_checks}
    keys = _ACCOUNTED_FOR if berthings[0].shared.curve else {*_ACCOUNTED_FOR, "setback"}
    own = (each for each in sheet.ledger.checks.values() if calculation_of(each.id) == sheet.scope)
    made = (each for each in own if each.passed is not None and each.id not in solved)
    return [each for each in made if each.id.rpartition(".")[2] not in keys]


def _for_ship(berthing: Berthing) -> Text:
    """Return the sentence that says which ship a step is for."""
    return text.FOR_SHIP.format(ship=berthing.ship.name)


def _titles(checks: Sequence[Check]) -> Text:
    """Return the checks' titles as a list, each once."""
    return Text.listed(dict.fromkeys(each.title for each in checks))


def _record_least_energy(sheet: Sheet, berthings: Sequence[Berthing]) -> tuple[Value, Text]:
    """Record and print the least rated energy. Return it with the words that name the ship that governs."""
    required: list[Value] = []
    for each in berthings:
        own, risk = each.sheet.printed_with(sheet), find_check(each.sheet, "risk")
        demand = "E_f"
        if risk and risk.left and (exposure := each.ship.risk_inputs) and exposure.distribution:
            bound = {"xi": exposure.distribution.operands["xi"], "E_s": each.absorbed}
            own.step(ENERGY_FOR_RISK, why=_for_ship(each) + ENERGY_FOR_RISK.why, bound=bound)
            demand = "max(E_f, E_risk)"
        if each.E_total:
            demand = f"max({demand} - E_1, 0)"
        formula = _formula(f"E_req = E_cat * {demand} / E_s", _ENERGY, "kJ")
        why = _for_ship(each) + (BLANK if required else text.ENERGY_SCALED)
        required.append(own.step(formula, why=why, E_f=each.ship.E_f, E_s=each.E_s))
    E_req = _record_extreme(sheet, "max", "E_req", "E_req_max", text.GREATEST_REQUIRED, required)
    ship = max(zip(required, berthings, strict=True), key=lambda pair: pair[0].si)[1].ship
    return sheet.step(LEAST_ENERGY, E_req=E_req), text.GOVERNED_BY_SHIP.format(ship=ship.name)


def _record_greatest_reaction(sheet: Sheet, berthings: Sequence[Berthing]) -> tuple[Value, Text]:
    """Record and print the greatest rated reaction. Return it with the words that say what it rests on.

    It is the model's own where no check limits it, or where another calculation takes a force that comes from it.
    """
    if _is_reaction_taken(sheet, berthings[0].fender.R_cat):
        return sheet.step(MODELS_REACTION, why=text.TAKEN_ELSEWHERE), text.AS_TAKEN_ELSEWHERE
    values, allowed, limiting = sheet.ledger.values, list[Value](), list[Check]()
    for each in berthings:
        found = (find_check(each.sheet, "reaction"), *each.proportional_checks)
        if not (
            checks := [check for check in found if check and check.left and sheet.assume(values[check.demand] > 0)]
        ):
            continue
        sides = [(values[check.capacity], values[check.demand]) for check in checks]
        margins = ", ".join(f"{capacity.symbol} / {demand.symbol}" for capacity, demand in sides)
        formula = _formula(f"R_lim = R_cat * {f'min({margins})' if sides[1:] else margins}", _REACTION, "kN")
        bound = {side.symbol: side for pair in sides for side in pair}
        why = _for_ship(each) + (BLANK if allowed else text.REACTION_SCALED)
        allowed.append(each.sheet.printed_with(sheet).step(formula, why=why, bound=bound))
        limiting += checks
    if not allowed:
        return sheet.step(MODELS_REACTION, why=text.NO_CHECK_LIMITS), text.AS_THE_MODEL
    R_lim = _record_extreme(sheet, "min", "R_lim", "R_lim_min", text.LEAST_ALLOWED, allowed)
    governing = max(limiting, key=lambda check: check.ratio or 0)
    return sheet.step(GREATEST_REACTION, R_lim=R_lim), text.GOVERNED_BY_CHECK.format(check=governing.title)


def _is_reaction_taken(sheet: Sheet, R_cat: Value) -> bool:
    """Return whether another calculation takes a value of this berth that rests on the rated reaction."""
    ledger = sheet.ledger
    taken = (key for user, keys in ledger.taken.items() if user != sheet.scope for key in keys)
    own = [key for key in taken if calculation_of(key) == sheet.scope]
    return R_cat.id in ids_behind(own, ledger.values, ledger.series)


def _record_least_reaction(sheet: Sheet, berthings: Sequence[Berthing]) -> Value | None:
    """Record, print and return the reaction that deflects the structure enough. It is None for a rigid structure."""
    first = berthings[0]
    return sheet.step(LEAST_REACTION, r_r=first.sheet["r_r"]) if first.E_total else None


def _record_extreme(sheet: Sheet, function: str, name: str, symbol: str, title: Text, values: Sequence[Value]) -> Value:
    """Record, print and return the "max" or the "min" of the ships' values. One value alone is returned as it is."""
    if len(values) == 1:
        return values[0]
    formula = Formula(f"{symbol} = {function}({name})", title, OWN_METHOD, values[0].unit, lists={name: len(values)})
    formula = replace(formula, figures=_FIGURES)
    return sheet.step(formula, bound={member(name, number): each for number, each in enumerate(values, 1)})


@cache
def _formula(equation: str, title: Text, unit: str) -> Formula:
    """Return the formula for an equation whose terms depend on the checks that were made."""
    return Formula(equation, title, OWN_METHOD, unit, figures=_FIGURES)
