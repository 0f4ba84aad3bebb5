"""The fender's part of a berth's chapter, in its order: §9.2 for all the ships."""

from collections.abc import Sequence

from calcreport.calcs.berth.fender.clauses import (
    contact,
    factors,
    levels,
    mooring,
    neighbours,
    per_metre,
    risk,
    selection,
    temperature,
    verification,
)
from calcreport.calcs.berth.fender.clauses.catalogue import models_of, record_columns, record_lengths
from calcreport.calcs.berth.fender.clauses.curve import (
    Performance,
    StandardPoints,
    performance_of,
    record_curve,
    standard_points,
    warn_of_mismatch,
)
from calcreport.calcs.berth.fender.clauses.moored_ship import moored_ship
from calcreport.calcs.berth.fender.clauses.operating_point import OperatingPoint, operating_point
from calcreport.calcs.berth.fender.clauses.particulars import FenderParticulars, is_illustrative
from calcreport.calcs.berth.fender.clauses.pattern import choose_pattern
from calcreport.calcs.berth.fender.clauses.site import Site
from calcreport.calcs.berth.fender.clauses.slow_compression import warn_of_unknown_slow_factor
from calcreport.calcs.berth.fender.clauses.structure import Flexibility, Spring, record_load_curve, require_flexible
from calcreport.calcs.berth.fender.clauses.temperature import Temperatures
from calcreport.calcs.berth.fender.clauses.verification import Basis, Verified
from calcreport.calcs.berth.fender.inputs.berth import Mooring, Temperature
from calcreport.calcs.berth.fender.inputs.fender import FENDER_NAME, Fender
from calcreport.calcs.berth.fender.report import advice as arrangement
from calcreport.calcs.berth.fender.report import figures, risk_figures, tables
from calcreport.calcs.berth.fender.report.common_steps import print_common_steps_first
from calcreport.calcs.berth.fender.report.conclusion import FenderDesign
from calcreport.calcs.berth.fender.report.elevation import draw_elevation
from calcreport.calcs.berth.fender.text import advice, checks, curves
from calcreport.calcs.berth.fender.text import factors as influences
from calcreport.calcs.berth.fender.text import levels as level_words
from calcreport.calcs.berth.fender.text import risk as risk_words
from calcreport.calcs.berth.fender.text.contact import NOTHING_COMPRESSED
from calcreport.calcs.berth.fender.warnings import factors as directions
from calcreport.calcs.berth.fender.warnings import limits as margins
from calcreport.calcs.berth.fender.warnings import rating
from calcreport.calcs.berth.fender.warnings.temperature_records import warn_of_records
from calcreport.calcs.berth.inputs import Berth
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.documents import PORT_STANDARD
from calcreport.calcs.kind import UNUSED
from calcreport.calcs.worked_example import introduced
from calcreport.common.errors import Problems, refusal
from calcreport.common.origins import Input, Link
from calcreport.common.text import Text, key_names
from calcreport.engine.sheet import Sheet
from calcreport.inputs.data.catalogue import Catalogue
from calcreport.maths.variable import Given
from calcreport.trace.conditions import all_of
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_DRY_RUBBER_FRICTION = 0.3
_MOORED_CONDITIONS = Text("係留時の条件", "Conditions when moored")


def record_fender(sheet: Sheet, fender: Fender) -> None:
    if fender.name and fender.catalogue:
        raise refusal(checks.NAMED_BY_CATALOGUE, fender.place_of("name"))
    name = None
    if fender.name:
        typed = fender.name.plain("en")
        name = sheet.word("fender", FENDER_NAME, typed, fender.name, Input(fender.place_of("name"), typed))
    per_metre.require_length_to_match(fender)
    ends = (fender.levels.top, fender.levels.bottom) if fender.levels else ()
    rest = (*ends, fender.length, fender.mounting, fender.tolerance, fender.friction, fender.allowable_shear)
    sheet.conditions(Text("防舷材の諸元", "Particulars of the fender"), (name, *fender.particulars(), *rest))
    per_metre.review_length(sheet, fender)
    if fender.ratings_per_metre and not fender.catalogue:
        per_metre.rate_whole_length(sheet)
    if fender.levels:
        levels.review_levels(sheet)
    if name and is_illustrative(str(name)):
        sheet.say(checks.ILLUSTRATIVE)
    if (mu := sheet["mu"]) < _DRY_RUBBER_FRICTION:
        sheet.say(checks.LOW_FRICTION, mu=mu.equation)


def flexibility_of(sheet: Sheet, berth: Berth) -> Flexibility | None:
    site, table = Site.on(sheet), berth.load_deflection
    if site.C or table:
        require_flexible(sheet, berth, site)
    if not table:
        return Spring(site.C) if site.C else None
    curve = record_load_curve(sheet, table, site.R_f)
    tables.load_curve(sheet, table, curve, curve.stored_at_each_point(sheet))
    return curve


def design_fender(
    sheet: Sheet, berth: Berth, fender: Fender, structure: Flexibility | None, ships: Sequence[DesignShip]
) -> FenderDesign:
    designed = [ship for ship in ships if not ship.is_simplified]
    lengths = record_lengths(sheet, fender)
    _mounting_level(sheet, fender, lengths, designed)
    sheet.heading(Text("防舷材の性能", "Performance of the fender"))
    basis = _basis(sheet, berth, fender, structure, ships)
    name = sheet.get("fender")
    if fender.catalogue and designed:
        name = _selection(sheet, berth, fender, fender.catalogue, lengths, basis, designed)
    has_model = name or not fender.catalogue
    if has_model:
        rating.review_rating(sheet, FenderParticulars.on(sheet), basis.curve)
        neighbours.review(sheet, basis.site, FenderParticulars.on(sheet))
        contact.review_lying_fender(sheet, FenderParticulars.on(sheet), designed, basis.pattern)
        if fender.levels:
            levels.review_width(sheet)
            levels.warn_of_assumed_panel(sheet, designed)
    verified = _verification(sheet, berth, fender, basis, designed) if has_model and designed else []
    if verified:
        margins.review_margins(sheet, designed, sheet["H"], basis.site.s)
    directions.review_factors(sheet, basis.tables, verified)
    for ship in ships:
        if ship.is_simplified:
            verification.refuse_simplified(ship)
    _advice(sheet, basis.site, ships, verified)
    return FenderDesign(name, bool(fender.catalogue), verified)


def design_temperatures(sheet: Sheet, given: Temperature) -> Temperatures:
    title = Text("設計に用いる気温", "Design temperatures")
    sheet.heading(title, 3)
    if not (means := given.records):
        assert given.low and given.high, "they are needed without records"
        sheet.say(influences.TEMPERATURES_STATED)
        sheet.conditions(title, (given.low, given.high))
        return temperature.stated(sheet, sheet["T_low"], sheet["T_high"], given.place)
    records = temperature.count_days(sheet, means)
    sheet.values_table(Text("気温の記録の日数", "Days in the temperature records"), records.counts, records.origin)
    found = temperature.percentiles(sheet, records)
    warn_of_records(sheet, means, found.T_low, found.T_high)
    figures.draw_temperatures(sheet, means.days.values(), found)
    return found


def _mounting_level(sheet: Sheet, fender: Fender, lengths: DataSeries | None, ships: Sequence[DesignShip]) -> None:
    if not fender.levels:
        if ships:
            contact.warn_of_assumed_contact(sheet, fender)
        for ship in (each for each in ships if each.sheet.get("depth")):
            ship.sheet.warn("depth", level_words.LEVELS_UNUSED)
    elif ships:
        sheet.heading(Text("防舷材の取付け高", "Mounting level of the fender"))
        sheet.say(level_words.INTRODUCTION)
        sheet.step(levels.PANEL_HEIGHT)
        contact.settle_mounting(sheet, fender, lengths)
        contacts, problems = list[levels.Contact](), Problems()
        for ship in ships:
            ship.sheet.heading(ship.name, 3)
            with problems.gathered():
                contacts += filter(None, [levels.contact_of(ship, is_first=not contacts)])
        problems.raise_any()
        if contacts:
            draw_elevation(sheet, contacts)


def _basis(
    sheet: Sheet, berth: Berth, fender: Fender, structure: Flexibility | None, ships: Sequence[DesignShip]
) -> Basis:
    site = Site.on(sheet)
    pattern = choose_pattern(sheet, berth, site, ships)
    sheet.step(verification.LOWER_TOLERANCE)
    sheet.step(verification.UPPER_TOLERANCE)
    temperatures = design_temperatures(sheet, berth.temperature) if berth.temperature else None
    factor_tables: factors.FactorTables = {}
    if not sheet.assume(pattern.is_one_of("A")):
        factor_tables = _factors(sheet, berth, fender, site, temperatures)
    elif fender.factors:
        sheet.warn("factors", influences.FACTORS_UNUSED)
    if temperatures and factors.TEMPERATURE not in factor_tables:
        sheet.warn("T_low", influences.TEMPERATURES_UNUSED)
    if not fender.curve:
        sheet.require(~pattern.is_one_of("C"), curves.CURVE_NEEDED_WHEN_MOORED, fender.place_of("curve"))
    curve = record_curve(sheet, fender.curve) if fender.curve else None
    return Basis(
        site, pattern, factor_tables, curve, structure, sheet.get("F_a"), moored_ship(sheet, berth.mooring, ships)
    )


def _factors(
    sheet: Sheet, berth: Berth, fender: Fender, site: Site, temperatures: Temperatures | None
) -> factors.FactorTables:
    """All that is the same for every ship."""
    sheet.heading(Text("影響係数", "Factors"), 3)
    given = factors.given_factors(berth, fender)
    if numbers := factors.plain_numbers(given):
        sheet.conditions(Text("防舷材の性能の影響係数", "Factors on the fender's performance"), numbers)
    factors.review_numbers(sheet, site, given)
    found, problems = {}, Problems()
    for influence, factor in given.items():
        if factor.at:
            with problems.gathered():
                found[influence] = factors.record_table(sheet, influence, factor)
                tables.makers_factors(sheet, influence, found[influence])
    problems.raise_any()
    if temperatures and factors.TEMPERATURE in found:
        factors.temperature_factors(sheet, found[factors.TEMPERATURE], temperatures)
    if site.service_life and factors.AGEING in found:
        factors.ageing_factors(sheet, found[factors.AGEING], site.service_life)
    return found


def _selection(
    sheet: Sheet,
    berth: Berth,
    fender: Fender,
    catalogue: Catalogue,
    lengths: DataSeries | None,
    basis: Basis,
    ships: Sequence[DesignShip],
) -> Value | None:
    sheet.heading(selection.TITLE, 3)
    models, delta_r = models_of(catalogue, fender, sheet.get("L_f")), sheet.get("delta_r")
    # A link to a result of the model selected cannot take part in selecting it.
    known = [
        each
        for each in _moored_inputs(berth.mooring)
        if not isinstance(each.origin, Link) or each.origin.target in sheet.ledger.values
    ]
    moored = [sheet.given(each) for each in known]
    if delta_r and (delta_a := sheet.get("delta_a")) and delta_a.unit == delta_r.unit:
        mooring.allowable_deflection(sheet, delta_r, delta_a)  # no choice of model would mend it
    columns = [*record_columns(sheet, catalogue), *filter(None, [lengths])]
    found = selection.select(sheet, models, columns, basis, ships)
    if found.name and found.model:
        found.model.tabulate(
            sheet.under(found.name), Text("選定した防舷材の諸元", "Particulars of the fender selected")
        )
    elif moored:
        sheet.conditions(_MOORED_CONDITIONS, moored)
    if found.nearest:
        tables.rejected_models(sheet, found)
    if found.runners_up:
        tables.runners_up(sheet, found)
    rating.review_other_models(sheet, [each for each in models if each is not found.model], delta_r, basis.curve)
    if any(map(is_illustrative, catalogue.names)):
        sheet.warn("fender", checks.ILLUSTRATIVE)
    return found.name


def _verification(
    sheet: Sheet, berth: Berth, fender: Fender, basis: Basis, ships: Sequence[DesignShip]
) -> list[Verified]:
    particulars = FenderParticulars.on(sheet)
    curve = standard = None
    if basis.curve and fender.curve:
        sheet.heading(Text("性能曲線", "Performance curve"), 3)
        curve = performance_of(sheet, basis.curve, particulars)
        standard = standard_points(sheet, curve)
        tables.standard_curve(sheet, curve, standard)
        warn_of_mismatch(sheet, curve)

    sheet.heading(Text("性能照査", "Verification"))
    sheet.say(checks.REQUIREMENT)
    verified, problems = [], Problems()
    points: list[OperatingPoint] = []
    with sheet.held_back() as section:
        for ship in ships:
            ship.sheet.heading(ship.name, 3)
            with problems.gathered():
                factors.angle_factors(ship, basis.tables)
                verified.append(verification.verify(ship, particulars, basis))
                if curve:
                    is_first = not any(each.P for each in points)  # the method is shown once, and the rest tabulated
                    points.append(operating_point(verified[-1], curve, basis.structure, is_printed=is_first))
                list(levels.pressure_checks(verified[-1]))
                list(neighbours.checks_of(verified[-1], basis.site, particulars, points[-1] if curve else None))
    problems.raise_any()
    print_common_steps_first(sheet, section, [ship.sheet for ship in ships])

    at_risk = sheet.unprinted()  # it follows the summary, which has its results
    found = _margins(at_risk, verified)
    if len(verified) > 1:
        sheet.heading(Text("照査のまとめ", "Summary of the verification"), 3)
    has_risk = any(ship.exposure for ship in ships)
    if not has_risk:
        sheet.include(at_risk.written)
    if curve:
        figures.draw_performance(sheet, curve, points)
    if len(verified) > 1:
        tables.results(sheet, verified, points, found)
    verification.leave_clearance_to_designer(sheet, ships)
    if not curve:
        sheet.say(curves.NO_CURVE)
    elif basis.structure:
        shares = [(each.E_total or each.E_s).number / each.ship.E_f.number for each in verified]
        if min(shares):
            figures.draw_combined(sheet, points[shares.index(min(shares))], curve, basis.structure)
    if has_risk:
        sheet.include(at_risk.written)
    if curve and standard and sheet.assume(basis.pattern.is_one_of("C")):
        _mooring(sheet, berth.mooring, basis, curve, standard, points)
    return verified


def _margins(sheet: Sheet, verified: Sequence[Verified]) -> list[risk.Margin]:
    """Where no risk is asked for, the first ship's margin is worked and the others are only tabulated."""
    if is_asked := any(each.ship.exposure for each in verified):
        sheet.heading(Text("吸収エネルギーを超える危険性", "Risk of exceeding the energy absorbed"))
        sheet.say(risk_words.METHOD_IS_OURS)
    found: list[risk.Margin] = []
    with sheet.held_back() as working:
        for each in verified:
            is_printed = each.ship.exposure if is_asked else not found
            own = each.ship.sheet.printed_with(sheet) if is_printed else each.ship.sheet.unprinted()
            if is_asked:
                own.heading(each.ship.name, 3)
            found.append(risk.margin_of(own, each))
            risk_figures.draw_distribution(own, found[-1])
    if len(verified) > 1 and not is_asked:
        working = introduced(working, risk_words.WORKED_FOR.format(ship=verified[0].ship.name))
    sheet.include(working)
    if is_asked:
        sheet.heading(Text("排水量と接岸速度の上限", "For the berth's operator"), 3)
        risk_figures.draw_for_the_operator(sheet, found)
    return found


def _moored_inputs(given: Mooring | None) -> list[Given]:
    entries = (given.deflection, given.allowable_deflection, given.steady_load) if given else ()
    return [each for each in entries if each]


def _mooring(
    sheet: Sheet,
    given: Mooring | None,
    basis: Basis,
    curve: Performance,
    standard: StandardPoints,
    points: Sequence[OperatingPoint],
) -> None:
    sheet.heading(Text("係留時の検討（係数パターンC）", "The moored ship (pattern C)"))
    if not sheet.assume(all_of(each.f_min > 0 for each in points)):  # there is no lower curve, and `contact` has failed
        title, source = Text("係留時の変形量", "Deflection when moored"), PORT_STANDARD.clause("9.2.4 (5)")
        sheet.not_checked("moored_deflection", title, NOTHING_COMPRESSED, source, required=True)
        return
    if basis.moored:
        sheet.heading(Text("補正後の性能曲線", "Corrected curves"), 3)
    else:
        sheet.say(curves.MOTION_ANALYSED_APART)
        if given and (unused := given.keys_not_applying()):
            sheet.warn("mooring", UNUSED, keys=key_names(*unused))
    if entries := _moored_inputs(given):
        sheet.conditions(_MOORED_CONDITIONS, (sheet.get(each.variable.symbol) or each for each in entries))
    allowable = mooring.allowable_deflection(sheet, curve.delta_r, sheet.get("delta_a"))
    tables.corrected_curves(sheet, mooring.corrected_curves(sheet, curve, standard, points, basis.tables))
    y_a, found = mooring.allowable_length(sheet, allowable), None
    if basis.moored:
        from calcreport.calcs.mooring.procedure import analyse

        found = analyse(sheet, basis.moored, mooring.fendering_of(sheet, curve, basis, y_a, points))
    deflection, steady = mooring.checks(sheet, curve, allowable, y_a, found)
    warn_of_unknown_slow_factor(sheet, basis.tables, steady)
    if steady.passed is False:
        sheet.say(curves.MORE_OR_HARDER)
    if deflection.passed is False:
        sheet.say(curves.SOFTER_AND_DEEPER, k_E=sheet["E_per_deflection"])
    list(neighbours.checks_when_moored(sheet, deflection, points[0].ship.sheet.get("s_b")))


def _advice(sheet: Sheet, site: Site, ships: Sequence[DesignShip], verified: Sequence[Verified]) -> None:
    sheet.heading(Text("配置に関する留意事項", "Advice on the arrangement"))
    sheet.say(advice.NO_PART_OF_THE_VERDICT)
    guides = [arrangement.spacing_guide(ship) for ship in ships if site.s and ship.alpha]
    forces = [arrangement.force_guide(each) for each in verified]
    for item in (*arrangement.advice(sheet, site, ships, guides), *arrangement.on_forces(site, forces)):
        sheet.item(item)
