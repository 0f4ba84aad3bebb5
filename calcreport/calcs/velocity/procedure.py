"""A velocity study's chapter: the records, the fit, the design velocity, then whether the fit holds."""

import numpy as np

from calcreport.calcs.nilim.curves import Curve, warn_of_coverage
from calcreport.calcs.nilim.figure import coverage_panel
from calcreport.calcs.nilim.ships import SHIP_TYPE
from calcreport.calcs.nilim.study import Study
from calcreport.calcs.velocity import design, distribution, listing, statistics
from calcreport.calcs.velocity.goodness_of_fit import check_log_normal
from calcreport.calcs.velocity.model import MEASURE, VelocityStudy
from calcreport.calcs.velocity.records import Records, read_records
from calcreport.calcs.velocity.regression import fit_moments, fit_records
from calcreport.common.errors import refusal
from calcreport.common.origins import Input, Link
from calcreport.common.sources import Source
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.inputs.options import Options
from calcreport.maths.spelling import fold
from calcreport.trace.plots import Series, points
from calcreport.trace.values import Choice, Value


def study_velocity(sheet: Sheet, inputs: VelocityStudy) -> None:
    if inputs.records and inputs.mean:
        message = Text(
            "records と mean は、どちらか一方を指定してください。",
            "Give either records, or mean and standard_deviation.",
        )
        raise refusal(message, inputs.place_of("mean"))
    records = read_records(inputs.records, inputs) if inputs.records else None
    _conditions(sheet, inputs, records)
    study = Study(sheet.scope, sheet.ledger)

    sheet.heading(Text("分布の当てはめ", "Fitting the distribution"))
    if records:
        fit_records(sheet, records, inputs.place_of("records"))
    else:
        fit_moments(sheet)

    sheet.heading(Text("設計接岸速度", "Design velocity"))
    design.tabulate_coverages(sheet, study)
    size = sheet.get("X")
    if size and records:
        study.require_within(sheet, "V_P", size, inputs.extrapolate, inputs.place_of("design_size"))
    if size or not sheet.get("beta"):
        study.velocity(sheet, size, sheet["coverage"], "V_P")
        warn_of_coverage(sheet, "coverage", sheet["coverage"])
        if records:
            design.confidence_interval(sheet)

    sheet.heading(Text("公表された関係式との比較", "Comparison with the published curve"))
    ship_type = sheet.get("type")
    published = design.published_curve(sheet, study, str(ship_type) if ship_type else None)
    design.compare_with_published(sheet, published)
    verdict = None
    if records:
        _draw_curves(sheet, study, records, published[0] if published else None)
        verdict = _examine_distribution(sheet, inputs, records)
    _conclude(sheet.in_conclusion(), study, verdict)


def _conditions(sheet: Sheet, inputs: VelocityStudy, records: Records | None) -> None:
    sheet.heading(Text("解析条件", "Conditions"))
    inputs.annotate(sheet)
    name = sheet.subject.plain("en")
    sheet.word("name", Text("名称", "Name"), name, sheet.subject, Input(inputs.place_of("name"), name))
    words = [sheet.given(inputs.type)] if inputs.type else []
    if records:
        listing.require_enough(records, inputs.place_of("records"))
        if records.ship_type and not inputs.type:
            words.append(_from_file(sheet, SHIP_TYPE, records.ship_type))
        words.append(_measure(sheet, inputs, records))
    for index, (heading, values) in enumerate(inputs.filter.items(), 1):
        rule = f"{heading} = {' / '.join(values)}"
        words.append(
            sheet.word(
                f"filter_{index}", Text("抽出条件", "Filter"), rule, Text.literal(rule), Input(values[0].place, rule)
            )
        )
    numbers = (inputs.mean, inputs.standard_deviation, inputs.design_size, inputs.coverage, inputs.classes)
    sheet.conditions(Text("解析の条件", "Conditions of the study"), (*words, *numbers))
    inputs.warn_of_unused(sheet, dict.fromkeys(("columns", "filter", "measure", "classes", "bands"), records))
    if records:
        _require_size_in(records.measure, sheet)
        listing.account_for_rows(sheet, records)
    if records and records.of_other_types:
        message = Text(
            "用いた実測データのうち {count} 件は、指定した船種（{type}）と異なる。"
            "船種で絞り込むには filter を指定する。",
            "{count} of the records used are not of the type stated ({type}). To select by type, give a filter.",
        )
        sheet.warn("type", message, count=f"{records.of_other_types:,}", type=sheet["type"].wording.lowered())


def _require_size_in(measure: str, sheet: Sheet) -> None:
    """The design size is a bare number, but its label or its source may name another measure."""
    if not (size := sheet.get("X")):
        return
    if isinstance(size.origin, Link):
        label = sheet.ledger.values[size.origin.target].symbol
    else:
        label = fold(size.origin.typed).upper().replace("総トン", "GT") if isinstance(size.origin, Input) else ""
    if other := next((each for each in ("DWT", "GT") if label.endswith(each) and each != measure), None):
        message = Text(
            "design_size が {other} で与えられていますが、実測データの船型は {measure} です。",
            "design_size is in {other}, but the records' sizes are in {measure}.",
        )
        raise refusal(message, size.place, other=other, measure=measure)


def _measure(sheet: Sheet, inputs: VelocityStudy, records: Records) -> Value:
    if inputs.measure:
        return sheet.given(inputs.measure)
    if not records.measure_is_known:
        return sheet.given(
            MEASURE.default("DWT", Text("列の見出しに指標の記載がない", "The column's heading names none"))
        )
    return _from_file(sheet, MEASURE, records.measure)


def _from_file(sheet: Sheet, options: Options, word: str) -> Value:
    where = Text("実測データの記載", "As in the records")
    return sheet.word(options.key, options.title, word, options.words[word], Choice(where, (), Source(where)))


def _draw_curves(sheet: Sheet, study: Study, records: Records, published: Curve | None) -> None:
    by_velocity = np.argsort(records.velocities, kind="stable")
    shown = by_velocity[statistics.evenly(len(by_velocity), distribution.MOST_PLOTTED)]
    sheet.ledger.plotted[study.id] = points(np.take(records.sizes, shown), np.take(records.velocities, shown))
    others = []
    if published and published.measure == study.measure:
        low, high = max(published.sizes[0], study.sizes[0]), min(published.sizes[1], study.sizes[1])
        sizes = np.geomspace(low, high, 30) if low < high else ()
        label = Text("公表された関係式（95 %）", "Published curve (95 %)")
        others = (
            [Series("dashed", points(sizes, (published.at(95, size) for size in sizes)), label)] if len(sizes) else []
        )
    designs = []
    if V_P := sheet.get("V_P"):
        designs = [(Text("設計接岸速度", "Design velocity"), ((sheet.get("X") or sheet["X_min"]).number, V_P.number))]
    sheet.figure(
        Text("カバー率別の接岸速度と船型の関係", "Berthing velocity against size, by coverage"),
        coverage_panel(study, designs, others),
        remark=study.credit(),
    )


def _examine_distribution(sheet: Sheet, inputs: VelocityStudy, records: Records) -> Value:
    sheet.heading(Text("分布形の確認", "Shape of the distribution"))
    normalised = distribution.normalise(sheet, records)
    fit = distribution.describe(sheet, records, normalised, inputs.bands)
    distribution.compare_fits(sheet, normalised, fit)
    sheet.heading(Text("適合度検定", "Goodness-of-fit tests"))
    listing.list_records(sheet.in_appendix(), records, normalised)
    return check_log_normal(sheet, normalised, fit)


def _conclude(sheet: Sheet, study: Study, verdict: Value | None) -> None:
    if V_P := sheet.get("V_P"):
        sentence = Text(
            "カバー率 {coverage} の設計接岸速度は {V_P} である。",
            "The design velocity at {coverage} coverage is {V_P}.",
        )
        if size := sheet.get("X"):
            sentence = Text(
                "船型 {size} に対するカバー率 {coverage} の設計接岸速度は {V_P} である。",
                "For a size of {size}, the design velocity at {coverage} coverage is {V_P}.",
            )
        sized = f"{size} {study.measure}" if study.has_sizes else size
        sheet.say(sentence, size=sized, coverage=sheet["coverage"], V_P=V_P.equation)
    if lower := sheet.get("V_P_lower"):
        sheet.say(
            Text(
                "その 95 % 信頼区間は {lower}～{upper} である。", "Its 95 % confidence interval is {lower} to {upper}."
            ),
            lower=lower,
            upper=sheet["V_P_upper"],
        )
    if study.has_sizes:
        message = Text("結果は {sizes} の船型にのみ適用できる。", "The results hold only for sizes of {sizes}.")
        sheet.say(message, sizes=study.size_range)
    if verdict and isinstance(verdict.origin, Choice):
        sheet.say(verdict.origin.reason)
