"""The log-normal distribution of a ship's berthing velocity, for the risk of exceeding the fender's energy."""

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.clauses.results import Distribution, Exposure, Velocity
from calcreport.calcs.berth.ships.clauses.size import size_in
from calcreport.calcs.berth.ships.inputs.ship import VelocityRule
from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.nilim.curves import NilimCurve
from calcreport.calcs.nilim.ships import SIZE_SYMBOLS
from calcreport.calcs.nilim.study import Study
from calcreport.calcs.nilim.text import OF_ANOTHER_TYPE


def exposure_of(ship: Particulars, velocity: Velocity) -> Exposure | None:
    """None unless the risk is asked for."""
    risk, rule, sheet = ship.inputs.risk, ship.inputs.velocity, ship.sheet
    if not (risk and ship.inputs.applies("risk")):
        return None
    own = rule.study if isinstance(rule, VelocityRule) else None
    if name := risk.study or own:
        found = _of_study(ship, Study(str(name), sheet.ledger), is_reviewed=name == own)
    elif isinstance(curve := velocity.curves, NilimCurve) and velocity.size:
        part = sheet.part("risk")
        curve.record_regression(part.under(ship.type))
        origin = text.BY_TABLE_B1.format(source=NILIM_864.short_name, type=curve.name)
        found = Distribution(origin, {key: part[key] for key in ("ln_alpha", "beta", "xi")} | {"X": velocity.size})
    else:
        found = None
    return Exposure(found, sheet.get("N_b"), sheet.get("p_lim"))


def _of_study(ship: Particulars, study: Study, is_reviewed: bool) -> Distribution | None:
    """One that gave the velocity has been held against the ship's size and type already."""
    operands = {key: value for key in ("ln_alpha", "beta", "mu_v", "xi") if (value := study.get(key))}
    if study.has_sizes:
        size = ship.sheet.get(SIZE_SYMBOLS[study.measure]) or size_in(ship, study.measure)
        if not size or not (is_reviewed or ship.sheet.assume(study.holds_for(size))):
            return None
        operands["X"] = size
    if not is_reviewed and (studied := study.get("type")) and studied.magnitude != ship.type.magnitude:
        ship.sheet.warn("p_exceed_ship_type", OF_ANOTHER_TYPE.format(type=studied.wording))
    return Distribution(text.BY_STUDY.format(name=study.name), operands)
