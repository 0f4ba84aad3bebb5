"""A ship's berthing velocity: stated, from the wind, or from a curve at a coverage."""

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.clauses.results import Velocity
from calcreport.calcs.berth.ships.clauses.size import record_size
from calcreport.calcs.berth.ships.inputs.velocity import VelocityRule
from calcreport.calcs.drift import DRIFT_VELOCITY
from calcreport.calcs.nilim.curves import (
    ALL_SHIPS,
    COVERAGE_OF_VELOCITY,
    CURVES,
    FOR_REFERENCE,
    STANDARDISED_VELOCITY,
    restrict_if_low_coverage,
    warn_of_low_coverage,
)
from calcreport.calcs.nilim.ships import SizeMeasure, measure_title
from calcreport.calcs.nilim.study import Study
from calcreport.common.errors import refusal
from calcreport.common.text import BLANK, Text
from calcreport.trace.values import Value


def calculate_velocity(ship: Particulars, M_s: Value) -> Velocity:
    """Find and record the ship's berthing velocity, and warn if its coverage is low."""
    rule = ship.inputs.velocity
    if not (isinstance(rule, VelocityRule) and ship.coverage):
        velocity = _assess_coverage(ship, ship.V_b or ship.sheet.step(DRIFT_VELOCITY))
    elif rule.study:
        velocity = _read_study(ship, M_s, rule, ship.coverage)
    else:
        velocity = _read_published_curve(ship, rule, ship.coverage)
    if velocity.coverage:
        warn_of_low_coverage(ship.sheet, "coverage", velocity.coverage)
    return velocity


def _assess_coverage(ship: Particulars, V_b: Value) -> Velocity:
    """Calculate and print the coverage of a stated or wind-driven velocity, and return the two together.

    A low coverage restricts the velocity. If no published curve applies, the reason is printed and the result has no
    coverage.
    """
    sheet = ship.sheet.under(ship.type)

    def not_assessed(sentence: Text, **fields: object) -> Velocity:
        sheet.say(sentence, V_b=V_b, **fields)
        return Velocity(V_b)

    curve = CURVES.get(str(ship.type))
    if not curve:
        return not_assessed(text.UNASSESSED_WITHOUT_CURVE)
    size = record_size(ship, curve.measure)
    if not size:
        return not_assessed(text.UNASSESSED_WITHOUT_SIZE, measure=curve.measure)
    if not sheet.assume(curve.holds_for(size)):
        return not_assessed(text.UNASSESSED_OUT_OF_RANGE, sizes=curve.size_range)
    curve.record_regression(sheet)
    why = STANDARDISED_VELOCITY.why + (text.TWO_ALPHAS if ship.alpha else BLANK)
    sheet.step(STANDARDISED_VELOCITY, why=why, X=size)
    coverage = sheet.step(COVERAGE_OF_VELOCITY)
    restrict_if_low_coverage(sheet, V_b, coverage)
    if curve.caution:
        sheet.say(curve.caution)
    return Velocity(V_b, coverage, curve, size)


def _read_published_curve(ship: Particulars, rule: VelocityRule, coverage: Value) -> Velocity:
    """Calculate the velocity at a coverage from the curve of NILIM 864 for the ship's type, or for all ships.

    A type with no curve is refused, and so is a size that is missing or, without `extrapolate`, out of range. The curve
    for all ships, and one with few records, are warned of.
    """
    asked = ship.sheet.given(rule.curve)
    sheet = ship.sheet.under(asked, ship.type)
    curve = CURVES.get(ALL_SHIPS if asked.is_one_of(ALL_SHIPS) else str(ship.type))
    if not curve:
        raise refusal(text.NO_CURVE, rule.place, type=ship.type.wording)
    size = _require_size(ship, curve.measure, record_size(ship, curve.measure))
    curve.require_within(sheet, "V_b", size, rule.extrapolate, rule.place)
    V_b = curve.record_velocity(
        sheet, size, coverage, "V_b", text.FROM_CURVE.format(type=curve.name, coverage=coverage)
    )
    if curve.key == ALL_SHIPS:
        sheet.warn("V_b", FOR_REFERENCE)
    if curve.caution:
        sheet.warn("V_b_few_records", curve.caution)
        sheet.restrict(V_b, "few_records", curve.caution)
    return Velocity(V_b, coverage, curve, size)


def _read_study(ship: Particulars, M_s: Value, rule: VelocityRule, coverage: Value) -> Velocity:
    """Calculate the velocity at a coverage from the project's own velocity study.

    A size is refused if it is missing or, without `extrapolate`, out of range. So is asking for the curve of all ships
    as well. A study of another type of ship is warned of, and restricts the velocity.
    """
    if rule.curve.word == ALL_SHIPS:
        raise refusal(text.STUDY_OR_CURVE, rule.place)
    sheet, size = ship.sheet, None
    study = Study(str(rule.study), sheet.ledger)
    if study.has_sizes:
        size = _require_size(ship, study.measure, M_s if study.measure == "DT" else record_size(ship, study.measure))
        study.require_within(sheet, "V_b", size, rule.extrapolate, rule.place)
    V_b = study.record_velocity(sheet, size, coverage, "V_b", text.FROM_STUDY.format(name=study.name))
    if message := study.other_type_warning(ship.type):
        sheet.warn("V_b", message)
        sheet.restrict(V_b, "ship_type", message)
    return Velocity(V_b, coverage, study if size else None, size)


def _require_size(ship: Particulars, measure: SizeMeasure, size: Value | None) -> Value:
    """Return the size that a curve needs. Refuse a missing size, and warn of a converted one."""
    title = measure_title(str(ship.type), measure)
    if size is None:
        raise refusal(text.CURVE_NEEDS_SIZE, ship.inputs.place_of(measure.lower()), measure=title)
    if measure not in ship.sizes:
        ship.sheet.warn(size.symbol, text.SIZE_CONVERTED, measure=title, size=size)
    return size
