"""The chapter on rubber elements: its order, headings, tables and figures."""

from calcreport.calcs.drift import Drift
from calcreport.calcs.flow import draw_flow
from calcreport.calcs.rubber_elements import clauses, text, warnings
from calcreport.calcs.rubber_elements.inputs import LoadingCondition, RubberElements, Tests
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.engine.writing import cells_of
from calcreport.maths.numbers import shortest
from calcreport.trace.plots import Axis, Panel, Series, points
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Value

_AXES = Axis(Text("圧縮量 (mm)", "Compression (mm)"), start=0), Axis(Text("荷重 (kN)", "Load (kN)"), start=0)
_ABSORBED = Text("吸収エネルギー $E$", "Energy absorbed, $E$")


def write_chapter(sheet: Sheet, elements: RubberElements) -> None:
    """Design or check the rubber elements, analyse any compression tests, and write the chapter."""
    rule = sheet.given(elements.energy)
    _print_particulars(sheet, elements, rule)
    cases = [(sheet.part(key, each.name_or(key)), each) for key, each in elements.conditions.items()]
    sheet.side_by_side(
        Text("船舶の条件", "Conditions of the ship"),
        [(part.subject, _record_condition(part, each)) for part, each in cases],
    )
    warnings.warn_of_light_ship([part for part, _ in cases])
    draw_flow(sheet, text.FLOW_OF_CHECK if elements.count else text.FLOW_OF_DESIGN, text.FLOW)

    sheet.heading(Text("船舶のエネルギー", "Energy of the ship"))
    ships = [_print_ship_energy(part, condition, number) for number, (part, condition) in enumerate(cases, 1)]
    if len(ships) > 1:
        sheet.heading(clauses.DESIGN_ENERGY, 3)
    E = clauses.calculate_design_energy(sheet, ships, rule)

    sheet.heading(Text("ゴムの本数と反力", "Number of elements, and the reaction"))
    design = clauses.size_elements(sheet, elements, E)
    warnings.warn_of_great_margin(sheet, design)
    warnings.warn_of_unequal_fenders(sheet, design)
    _draw_design(sheet, design)
    conclusion = sheet.in_conclusion()
    conclusion.say(text.CONCLUSION, E=E.equation, n=design.n, R=design.R.equation, R_upper=design.R_upper)
    if rule.is_one_of("mean"):
        worst = clauses.find_worst_condition(ships, rule)
        sheet.heading(Text("最も厳しい条件での確認", "The worst condition").of(worst.sheet.subject), 3)
        if worse := warnings.warn_of_designing_for_the_mean(worst, design):
            conclusion.say(worse)

    if elements.tests:
        _print_compression_tests(sheet.part("tests"), elements.tests)


def _print_particulars(sheet: Sheet, elements: RubberElements, rule: Value) -> None:
    """Print the notes and the elements' inputs. Refuse an element with no wall, and warn of odd proportions."""
    sheet.heading(Text("設計条件", "Design conditions"))
    elements.annotate(sheet)
    shape = (elements.outer_diameter, elements.inner_diameter, elements.length)
    specimen = (elements.specimen.stiffness, elements.specimen.length) if elements.specimen else ()
    rest = (elements.stiffness, elements.compression_limit, elements.fenders, elements.count, rule)
    sheet.conditions(Text("ゴムの諸元", "Particulars of the elements"), (*shape, *specimen, *rest))
    clauses.require_a_wall(sheet, elements)
    warnings.warn_of_proportions(sheet)


def _record_condition(sheet: Sheet, condition: LoadingCondition) -> list[Value]:
    """Record and return a loading condition's displacement, and its velocity or the inputs of its drift."""
    velocity = condition.velocity
    speeds = (velocity.wind, velocity.area_ratio) if isinstance(velocity, Drift) else (velocity,)
    return [sheet.given(each) for each in (condition.displacement, *speeds)]


def _print_ship_energy(sheet: Sheet, condition: LoadingCondition, number: int) -> clauses.LoadedShip:
    """Calculate, print and return the ship's energy in one loading condition, and warn of a very low velocity."""
    sheet.heading(sheet.subject, 3)
    condition.annotate(sheet)
    ship = clauses.calculate_ship_energy(sheet, condition, number)
    warnings.warn_of_slow_ship(sheet)
    return ship


def _print_compression_tests(sheet: Sheet, tests: Tests) -> None:
    """Record and print the tests' readings, then calculate each curve's energies and draw it."""
    sheet.heading(Text("圧縮試験の整理", "Compression tests"))
    loads, curves = clauses.record_curves(sheet, tests)
    columns = [each for curve in curves.values() for each in (curve.loading, curve.unloading) if each]
    sheet.table(
        Text("圧縮試験の記録", "Record of the compression tests"),
        (each.title for each in (loads, *columns)),
        zip(cells_of(loads), *(cells_of(each, shortest) for each in columns), strict=True),
    )
    for key, curve in curves.items():
        sheet.heading(curve.sheet.subject, 3)
        clauses.calculate_curve_energies(curve)
        stacked = [curves[each] for each in tests.curves[key].stack_of]
        _draw_measured(curve, clauses.sum_stacked_curves(curve, stacked) if stacked else None)


def _draw_design(sheet: Sheet, design: clauses.Design) -> None:
    """Draw the load on all the elements against their compression, with the reaction and the safe compression."""
    y, y_0, R = design.y.to("mm"), design.y_0.to("mm"), design.R.number
    end = max(y, y_0)
    top = R * end / y
    series = (
        Series("area", points((0, y, y), (0, R, 0)), _ABSORBED),
        Series(
            "bold", points((0, end), (0, top)), Text("ゴム {n} 本の荷重", "Load on {n} elements").format(n=design.n)
        ),
        Series("dashed", points((y_0, y_0), (0, top)), Text("許容圧縮量 $y_0$", "Safe compression $y_0$")),
        Series("marker", ((y, R),), Text("反力 $R$", "Reaction $R$")),
    )
    sheet.figure(Text("荷重と圧縮量の関係", "Load against compression"), Panel(series, *_AXES), height_mm=58)


def _draw_measured(curve: clauses.RecordedCurve, summed: DataSeries | None) -> None:
    """Draw one test's curves. `summed` is the sum of a stack's single elements, or None if it is no stack."""
    loads, loading = curve.loads.numbers, curve.loading.numbers
    series = [
        Series("area", points((loading[0], *loading, loading[-1]), (0, *loads, 0)), _ABSORBED),
        Series("bold", points(loading, loads), Text("加圧時", "Loading")),
    ]
    if curve.unloading:
        series.append(Series("dashed", points(curve.unloading.numbers, loads), Text("減圧時", "Unloading")))
    if summed:
        series.append(Series("dotted", points(summed.numbers, loads), summed.title))
    caption = Text("荷重と圧縮量の実測値", "Measured load against compression").of(curve.sheet.subject)
    curve.sheet.figure(caption, Panel(tuple(series), *_AXES), height_mm=50)
