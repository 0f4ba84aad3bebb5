"""The order, headings and tables of the chapter on rubber elements."""

from calcreport.calcs.drift import Drift
from calcreport.calcs.flow import draw_flow
from calcreport.calcs.rubber_elements import design, guards, measured, words
from calcreport.calcs.rubber_elements.figures import draw_design, draw_measured
from calcreport.calcs.rubber_elements.model import LoadingCondition, RubberElements, Tests
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import cells_of
from calcreport.maths.numbers import shortest
from calcreport.trace.values import Value


def write_chapter(sheet: Sheet, elements: RubberElements) -> None:
    rule = sheet.given(elements.energy)
    _particulars(sheet, elements, rule)
    cases = [(sheet.part(key, each.name_or(key)), each) for key, each in elements.conditions.items()]
    sheet.side_by_side(
        Text("船舶の条件", "Conditions of the ship"), [(part.subject, _given(part, each)) for part, each in cases]
    )
    guards.warn_of_light_ship([part for part, _ in cases])
    draw_flow(sheet, words.FLOW_OF_CHECK if elements.count else words.FLOW_OF_DESIGN, words.FLOW)

    sheet.heading(Text("船舶のエネルギー", "Energy of the ship"))
    ships = [_ship(part, condition, number) for number, (part, condition) in enumerate(cases, 1)]
    if len(ships) > 1:
        sheet.heading(design.DESIGN_ENERGY, 3)
    E = design.design_energy(sheet, ships, rule)

    sheet.heading(Text("ゴムの本数と反力", "Number of elements, and the reaction"))
    found = design.size_elements(sheet, elements, E)
    guards.warn_of_great_margin(sheet, found)
    guards.warn_of_unequal_fenders(sheet, found)
    draw_design(sheet, found)
    conclusion = sheet.in_conclusion()
    conclusion.say(words.CONCLUSION, E=E.equation, n=found.n, R=found.R.equation, R_upper=found.R_upper)
    if rule.is_one_of("mean"):
        worst = design.worst_condition(ships, rule)
        sheet.heading(Text("最も厳しい条件での確認", "The worst condition").of(worst.sheet.subject), 3)
        if worse := design.warn_of_designing_for_the_mean(worst, found):
            conclusion.say(worse)

    if elements.tests:
        _compression_tests(sheet.part("tests"), elements.tests)


def _particulars(sheet: Sheet, elements: RubberElements, rule: Value) -> None:
    sheet.heading(Text("設計条件", "Design conditions"))
    elements.annotate(sheet)
    shape = (elements.outer_diameter, elements.inner_diameter, elements.length)
    specimen = (elements.specimen.stiffness, elements.specimen.length) if elements.specimen else ()
    rest = (elements.stiffness, elements.compression_limit, elements.fenders, elements.count, rule)
    sheet.conditions(Text("ゴムの諸元", "Particulars of the elements"), (*shape, *specimen, *rest))
    design.require_a_wall(sheet, elements)
    guards.warn_of_proportions(sheet)


def _given(sheet: Sheet, condition: LoadingCondition) -> list[Value]:
    velocity = condition.velocity
    speeds = (velocity.wind, velocity.area_ratio) if isinstance(velocity, Drift) else (velocity,)
    return [sheet.given(each) for each in (condition.displacement, *speeds)]


def _ship(sheet: Sheet, condition: LoadingCondition, number: int) -> design.LoadedShip:
    sheet.heading(sheet.subject, 3)
    condition.annotate(sheet)
    ship = design.ship_energy(sheet, condition, number)
    guards.warn_of_slow_ship(sheet)
    return ship


def _compression_tests(sheet: Sheet, tests: Tests) -> None:
    sheet.heading(Text("圧縮試験の整理", "Compression tests"))
    loads, curves = measured.record_curves(sheet, tests)
    columns = [each for curve in curves.values() for each in (curve.loading, curve.unloading) if each]
    sheet.table(
        Text("圧縮試験の記録", "Record of the compression tests"),
        (each.title for each in (loads, *columns)),
        zip(cells_of(loads), *(cells_of(each, shortest) for each in columns), strict=True),
    )
    for key, curve in curves.items():
        sheet.heading(curve.sheet.subject, 3)
        measured.energies(curve)
        stacked = [curves[each] for each in tests.curves[key].stack_of]
        draw_measured(curve, measured.in_series(curve, stacked) if stacked else None)
