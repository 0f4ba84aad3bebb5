"""A velocity study's chapter: the records, the fit, the design velocity, then whether the fit holds."""

from dataclasses import dataclass

from calcreport.calcs.documents import NILIM_864
from calcreport.calcs.flow import draw_flow
from calcreport.calcs.kind import warn_of_unused
from calcreport.calcs.nilim.curves import CURVES, POOLED, NilimCurve, warn_of_low_coverage
from calcreport.calcs.nilim.study import Study
from calcreport.calcs.velocity import text, warnings
from calcreport.calcs.velocity.clauses import chi_square, design_velocity, distribution, goodness_of_fit, regression
from calcreport.calcs.velocity.clauses.distribution import Fitted, Moments
from calcreport.calcs.velocity.clauses.records import Records, record_measurements, require_same_measure
from calcreport.calcs.velocity.clauses.regression import SizeFit, Sums
from calcreport.calcs.velocity.inputs.study import VelocityStudy
from calcreport.calcs.velocity.report import figures, past_designs, tables
from calcreport.calcs.velocity.report.records import describe_rows, describe_velocities, list_records
from calcreport.common.origins import Input
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Choice, Value

_DISTRIBUTIONS = (Text("対数正規分布", "Log-normal"), Text("正規分布", "Normal"), Text("ワイブル分布", "Weibull"))


@dataclass(frozen=True)
class _Conditions:
    """The recorded inputs of a study. `records` is None for a study from a mean and a standard deviation."""

    records: Records | None
    ship_type: Value | None
    size: Value | None
    coverage: Value
    classes: Value | None


def study_velocity(sheet: Sheet, inputs: VelocityStudy) -> None:
    """Calculate a velocity study, and write its chapter, conclusion and appendix."""
    given = _record_conditions(sheet, inputs)
    records, study = given.records, Study(sheet.scope, sheet.ledger)
    _draw_flow(sheet, records)
    fit, sums = _fit_distribution(sheet, inputs, records)
    warnings.warn_of_sizes(sheet, study, given.ship_type)
    warnings.warn_of_scatter(sheet, fit.xi, given.coverage)
    V_P = _calculate_velocity(sheet, inputs, given, study, fit)
    published = _compare_with_published(sheet, given, study, fit, sums)
    warnings.warn_of_velocities(sheet, study, fit, published)
    past_designs.compare_with_past_designs(sheet, study, V_P)
    if study.has_sizes:
        least, greatest = study.sizes
        sentence = text.HOLDS_ONLY_FOR if least < greatest else text.HOLDS_FOR_ONE_SIZE
        sheet.in_conclusion().say(sentence, sizes=study.size_range)
    if records and sums:
        figures.draw_curves(sheet, study, published, given.size, V_P)
        log_normal, whole, frequencies = _examine_shape(sheet, inputs, records, fit, sums)
        _test_fit(sheet, log_normal, whole, given.classes)
        list_records(sheet.in_appendix(), records, log_normal.V_star)
        tables.print_frequencies(sheet.in_appendix(), *frequencies)


def _record_conditions(sheet: Sheet, inputs: VelocityStudy) -> _Conditions:
    """Record, print and return the study's inputs, with a description of any records.

    Unused keys and doubtful records are warned of. Too few records, or a design size in another measure, are refused.
    """
    sheet.heading(Text("解析条件", "Conditions"))
    inputs.annotate(sheet)
    name = sheet.subject.plain("en")
    sheet.word("name", Text("名称", "Name"), name, sheet.subject, Input(inputs.place_of("name"), name))
    ship_type = sheet.given(inputs.type) if inputs.type else None
    records = record_measurements(sheet, inputs, inputs.records, ship_type) if inputs.records else None
    selection = records.selection if records else (ship_type,)
    design_size = inputs.design_size
    if design_size and records:
        design_size = design_size.named("X", design_size.variable.title.of(Text.literal(records.table.measure)))
    numbers = (inputs.mean, inputs.standard_deviation, design_size, inputs.coverage, inputs.classes)
    sheet.conditions(Text("解析の条件", "Conditions of the study"), (*selection, *numbers))
    warn_of_unused(sheet, inputs)
    size, coverage, classes = sheet.get("X"), sheet["coverage"], sheet.get("classes")
    if records:
        if size:
            require_same_measure(sheet, size, records.table.measure)
        describe_rows(sheet, records)
        warnings.warn_of_records(sheet, records)
        describe_velocities(sheet, records)
    sheet.say(text.ONE_POPULATION)
    return _Conditions(records, records.ship_type if records else ship_type, size, coverage, classes)


def _draw_flow(sheet: Sheet, records: Records | None) -> None:
    """Draw the flow of the study. All studies of records have the same flow, so only the first of them draws it."""
    tested = (key.rpartition(".")[0] for key in sheet.ledger.values if key.endswith(".chi2_exact"))
    earlier = next((key for key in tested if key.startswith("velocity.")), None)
    if records and earlier:
        sheet.say(text.SAME_FLOW, name=Study(earlier, sheet.ledger).name)
    else:
        draw_flow(sheet, text.FLOW_OF_RECORDS if records else text.FLOW_OF_MOMENTS, text.FLOW)


def _fit_distribution(sheet: Sheet, inputs: VelocityStudy, records: Records | None) -> tuple[SizeFit, Sums | None]:
    """Fit the log-normal distribution of the velocity, and print the section that does so.

    With records, the fit is a regression on size (or a mean and a deviation, for ships of one size), and is returned
    with the records' sums. Records with no scatter are refused. Without records, it is made from the given mean and
    standard deviation, and the sums are None.
    """
    sheet.heading(Text("分布の当てはめ", "Fitting the distribution"))
    if not records:
        sheet.say(text.FROM_MOMENTS)
        return regression.fit_moments(sheet), None
    sums = regression.sum_records(sheet, records)
    sheet.say(text.REGRESSION if sums.sizes_differ else text.ONE_SIZE)
    table = sheet.reserve()  # the sums and moments come before the steps that use them
    fit = regression.fit_records(sheet, sums, inputs.place_of("records"))
    tables.print_sums(table, sums, fit.moments)
    return fit, sums


def _calculate_velocity(
    sheet: Sheet, inputs: VelocityStudy, given: _Conditions, study: Study, fit: SizeFit
) -> Value | None:
    """Calculate, print and return the design velocity, and state it in the conclusion.

    The table by coverage is printed first. If the fit depends on size and no design size is given, that is all, and
    None is returned. A study of records also gets a confidence interval, and refuses a size outside the records unless
    `extrapolate` is set. A low coverage is warned of.
    """
    sheet.heading(Text("設計接岸速度", "Design velocity"))
    size, conclusion = given.size, sheet.in_conclusion()
    tables.print_coverages(sheet, study, fit.line, design_velocity.calculate_each_coverage(sheet, study, fit, size))
    if fit.line and not size:
        return None
    if size and given.records:
        study.require_within(sheet, "V_P", size, inputs.extrapolate, inputs.place_of("design_size"))
    V_P = study.record_velocity(sheet, size, given.coverage, "V_P")
    warn_of_low_coverage(sheet, "coverage", given.coverage)
    conclusion.say(
        text.DESIGN_VELOCITY_AT_SIZE if size else text.DESIGN_VELOCITY,
        size=f"{size} {study.measure}" if study.has_sizes else size,
        coverage=given.coverage,
        V_P=V_P.equation,
    )
    if given.records:
        lower, upper = design_velocity.calculate_confidence_interval(sheet, fit)
        conclusion.say(text.INTERVAL, lower=lower, upper=upper)
        sheet.governs(V_P, (lower, sheet["records.V_mean"], sheet["records.V_min"]))
    else:
        sheet.governs(V_P, [sheet["mu_V"]])
    return V_P


def _compare_with_published(
    sheet: Sheet, given: _Conditions, study: Study, fit: SizeFit, sums: Sums | None
) -> NilimCurve | None:
    """Print the comparison with the published curve for the study's type of ship, and return that curve.

    If there is no type, or no curve for it, print a sentence that says so and return None.
    """
    if not given.ship_type or not (curve := CURVES.get(str(given.ship_type))):
        sheet.say(text.NO_CURVE if given.ship_type else text.NO_TYPE)
        return None
    sheet.heading(Text("公表された関係式との比較", "Comparison with the published curve"))
    sheet = sheet.under(*(given.records.selection if given.records else [given.ship_type]))
    sheet.say(POOLED)
    if curve.caution:
        sheet.say(curve.caution)
    if not given.size:
        sheet.say(text.NO_SIZE)
    elif not design_velocity.calculate_ratio_to_published(sheet, study, curve, given.size, given.coverage):
        sheet.say(text.OUTSIDE_PUBLISHED, type=curve.name, sizes=curve.size_range)
    if sums and fit.line and study.measure == curve.measure:
        tables.print_regressions(sheet, curve, fit.line, fit.xi, sums.n)
    return curve


def _examine_shape(
    sheet: Sheet, inputs: VelocityStudy, records: Records, fit: SizeFit, sums: Sums
) -> tuple[Fitted, Moments, tuple[DataSeries, DataSeries]]:
    """Print the statistics of V* and compare three distributions.

    Return the fitted log-normal, the moments of all the records, and the counts and cumulative shares of the histogram.
    """
    sheet.heading(Text("分布形の確認", "Shape of the distribution"))
    sheet.say(text.NORMALISING, source=NILIM_864.equation(46).label)
    V_star = distribution.normalise(sheet, records, fit)
    whole = distribution.calculate_moments(sheet, V_star, sums.n)
    edges = distribution.record_band_edges(sheet, inputs.bands, records.X, sums)
    bands = distribution.calculate_bands(sheet, records.X, V_star, edges)
    tables.print_moments(sheet, records.table.measure, whole, bands, bool(inputs.bands))
    log_normal = distribution.fit_log_normal(sheet.unprinted(), V_star, whole)
    f, cumulative = distribution.count_frequencies(sheet, V_star)
    named = list(zip(_DISTRIBUTIONS, distribution.fit_candidates(sheet, log_normal, whole), strict=True))
    tables.print_candidates(sheet, named)
    figures.draw_shape(sheet, f, [(name, each.fitted) for name, each in named], log_normal)
    return log_normal, whole, (f, cumulative)


def _test_fit(sheet: Sheet, log_normal: Fitted, whole: Moments, N: Value | None) -> None:
    """Run and print the χ², K-S and A-D tests of the log-normal, and state the outcome in the conclusion.

    The notes on the source are recorded, and a rejection is warned of. `N` is the number of χ² classes, or None for the
    default.
    """
    sheet.heading(Text("適合度検定", "Goodness-of-fit tests"))
    classes = chi_square.count_classes(sheet, log_normal.V_star, whole, N)
    tables.print_counts(sheet, classes)
    quiet = sheet.unprinted()  # the table of outcomes has each figure
    tests = [chi_square.run_test(quiet, each) for each in classes.expectations]
    nilim_chi_square = next((test for test in tests if test.is_in_nilim), None)
    tests += goodness_of_fit.run_kolmogorov_smirnov(quiet, log_normal)
    tests.append(goodness_of_fit.run_anderson_darling(quiet, log_normal))
    tables.print_outcomes(sheet, tests)
    for key, note in text.NOTES_ON_SOURCE.items():
        sheet.note_on_source(note, key)
    caveat = text.CLASSES_TOO_THIN if classes.are_too_thin else BLANK
    verdict = goodness_of_fit.decide_log_normal(sheet, tests, nilim_chi_square, caveat)
    assert isinstance(verdict.origin, Choice)
    sheet.in_conclusion().say(verdict.origin.reason + caveat)
