"""The log-normal distribution of a ship's berthing velocity, for the risk of exceeding the fender's energy."""

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.clauses.results import Distribution, RiskInputs, Velocity
from calcreport.calcs.berth.ships.clauses.size import record_size
from calcreport.calcs.berth.ships.inputs.velocity import VelocityRule
from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.nilim.curves import NilimCurve
from calcreport.calcs.nilim.ships import SIZE_SYMBOLS
from calcreport.calcs.nilim.study import Study


def record_risk_inputs(ship: Particulars, velocity: Velocity) -> RiskInputs | None:
    """Record and return what the risk of exceeding the fender's energy is found from. None if it is not asked for."""
    risk, rule, sheet = ship.inputs.risk, ship.inputs.velocity, ship.sheet
    if not (risk and ship.inputs.applies("risk")):
        return None
    velocity_study = rule.study if isinstance(rule, VelocityRule) else None
    found = None
    if name := risk.study or velocity_study:
        found = _distribution_of_study(ship, Study(str(name), sheet.ledger), gave_velocity=name == velocity_study)
    elif isinstance(curve := velocity.curves, NilimCurve) and velocity.size:
        part = sheet.part("risk")
        curve.record_regression(part.under(ship.type))
        origin = text.BY_TABLE_B1.format(source=NILIM_864.short_name, type=curve.name)
        found = Distribution(origin, {key: part[key] for key in ("ln_alpha", "beta", "xi")} | {"X": velocity.size})
    return RiskInputs(found, sheet.get("N_b"), sheet.get("p_lim"))


def _distribution_of_study(ship: Particulars, study: Study, gave_velocity: bool) -> Distribution | None:
    """Return a study's distribution at the ship's size. None if that size is unknown or outside the study's range.

    A size that must be converted to the study's measure is recorded on the ship's sheet, and a study of another type of
    ship is warned of. With `gave_velocity`, the range and the type are not tested, as that was done for the velocity.

    A study that gave the ship's velocity has already been checked against the ship's size and type.
    """
    operands = study.coefficients()
    if study.has_sizes:
        size = ship.sheet.get(SIZE_SYMBOLS[study.measure]) or record_size(ship, study.measure)
        if not size or not (gave_velocity or ship.sheet.assume(study.holds_for(size))):
            return None
        operands["X"] = size
    if not gave_velocity and (message := study.other_type_warning(ship.type)):
        ship.sheet.warn("p_exceed_ship_type", message)
    return Distribution(text.BY_STUDY.format(name=study.name), operands)
