"""A ship's berthing velocity: stated, from the wind, or from a curve at a coverage."""

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.clauses.results import Velocity
from calcreport.calcs.berth.ships.clauses.size import size_in
from calcreport.calcs.berth.ships.inputs.ship import VelocityRule
from calcreport.calcs.drift import DRIFT_VELOCITY
from calcreport.calcs.nilim.curves import (
    ALL_SHIPS,
    COVERAGE_OF_VELOCITY,
    CURVES,
    FOR_REFERENCE,
    STANDARDISED_VELOCITY,
    restrict_to_coverage,
    warn_of_coverage,
)
from calcreport.calcs.nilim.ships import SizeMeasure, measure_title
from calcreport.calcs.nilim.study import Study
from calcreport.calcs.nilim.text import OF_ANOTHER_TYPE
from calcreport.common.errors import refusal
from calcreport.common.text import BLANK, Text
from calcreport.trace.values import Value


def berthing_velocity(ship: Particulars, M_s: Value) -> Velocity:
    rule = ship.inputs.velocity
    if not (isinstance(rule, VelocityRule) and ship.coverage):
        velocity = _assessed(ship, ship.V_b or ship.sheet.step(DRIFT_VELOCITY))
    elif rule.study:
        velocity = _from_study(ship, M_s, rule, ship.coverage)
    else:
        velocity = _from_published(ship, rule, ship.coverage)
    if velocity.coverage:
        warn_of_coverage(ship.sheet, "coverage", velocity.coverage)
    return velocity


def _assessed(ship: Particulars, V_b: Value) -> Velocity:
    """With its coverage, where a published curve holds for the ship."""
    sheet = ship.sheet.under(ship.type)

    def not_assessed(sentence: Text, **fields: object) -> Velocity:
        sheet.say(sentence, V_b=V_b, **fields)
        return Velocity(V_b)

    curve = CURVES.get(str(ship.type))
    if not curve:
        return not_assessed(text.UNASSESSED_WITHOUT_CURVE)
    size = size_in(ship, curve.measure)
    if not size:
        return not_assessed(text.UNASSESSED_WITHOUT_SIZE, measure=curve.measure)
    if not sheet.assume(curve.holds_for(size)):
        return not_assessed(text.UNASSESSED_OUT_OF_RANGE, sizes=curve.size_range)
    curve.record_regression(sheet)
    sheet.step(
        STANDARDISED_VELOCITY, why=STANDARDISED_VELOCITY.why + (text.TWO_ALPHAS if ship.alpha else BLANK), X=size
    )
    coverage = sheet.step(COVERAGE_OF_VELOCITY)
    restrict_to_coverage(sheet, V_b, coverage)
    if curve.caution:
        sheet.say(curve.caution)
    return Velocity(V_b, coverage, curve, size)


def _from_published(ship: Particulars, rule: VelocityRule, coverage: Value) -> Velocity:
    asked = ship.sheet.given(rule.curve)
    sheet = ship.sheet.under(asked, ship.type)
    curve = CURVES.get(ALL_SHIPS if asked.is_one_of(ALL_SHIPS) else str(ship.type))
    if not curve:
        raise refusal(text.NO_CURVE, rule.place, type=ship.type.wording)
    size = _required_size(ship, curve.measure, size_in(ship, curve.measure))
    curve.require_within(sheet, "V_b", size, rule.extrapolate, rule.place)
    V_b = curve.velocity(sheet, size, coverage, "V_b", text.FROM_CURVE.format(type=curve.name, coverage=coverage))
    if curve.key == ALL_SHIPS:
        sheet.warn("V_b", FOR_REFERENCE)
    if curve.caution:
        sheet.warn("V_b_few_records", curve.caution)
        sheet.restrict(V_b, "few_records", curve.caution)
    return Velocity(V_b, coverage, curve, size)


def _from_study(ship: Particulars, M_s: Value, rule: VelocityRule, coverage: Value) -> Velocity:
    if rule.curve.word == ALL_SHIPS:
        raise refusal(text.STUDY_OR_CURVE, rule.place)
    sheet, size = ship.sheet, None
    study = Study(str(rule.study), sheet.ledger)
    if study.has_sizes:
        size = _required_size(ship, study.measure, M_s if study.measure == "DT" else size_in(ship, study.measure))
        study.require_within(sheet, "V_b", size, rule.extrapolate, rule.place)
    V_b = study.velocity(sheet, size, coverage, "V_b", text.FROM_STUDY.format(name=study.name))
    if (studied := study.get("type")) and studied.magnitude != ship.type.magnitude:
        message = OF_ANOTHER_TYPE.format(type=studied.wording)
        sheet.warn("V_b", message)
        sheet.restrict(V_b, "ship_type", message)
    return Velocity(V_b, coverage, study if size else None, size)


def _required_size(ship: Particulars, measure: SizeMeasure, size: Value | None) -> Value:
    title = measure_title(str(ship.type), measure)
    if size is None:
        raise refusal(text.CURVE_NEEDS_SIZE, ship.inputs.place_of(measure.lower()), measure=title)
    if measure not in ship.sizes:
        ship.sheet.warn(size.symbol, text.SIZE_CONVERTED, measure=title, size=size)
    return size
