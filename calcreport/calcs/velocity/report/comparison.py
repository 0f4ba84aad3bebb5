"""The table that sets several studies side by side, as tables 19, 24 and 25 of NILIM 864 do."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from calcreport.calcs.nilim.figures import BAND_SOURCE
from calcreport.calcs.nilim.past_designs import PastDesigns
from calcreport.calcs.nilim.study import Study
from calcreport.calcs.velocity import text
from calcreport.calcs.velocity.clauses.chi_square import EXACT_FORM, LEAST_EXPECTED, NILIM_FORM
from calcreport.calcs.velocity.report.past_designs import design_ship_of
from calcreport.common.text import BLANK, Text
from calcreport.engine.writing import Entry, Writer, shown_as

_MOST_ABREAST = 5
_CAPTION = Text("解析結果の比較", "Results of the studies")
# A page may break between any two rows, so each row names its test.
_CRITICAL = Text("　{test}：5 % 限界値", "　{test}: 5 % point")
_REJECTED = Text("　{test}：棄却水準", "　{test}: rejected at")
_TESTS = (  # a title, a name that keeps those rows to one line, and the keys of the statistic and its critical values
    (
        Text("$chi_sq$（国総研資料）", "$chi_sq$ (NILIM 864)"),
        Text("$chi_sq$（国総研）", "$chi_sq$ (NILIM)"),
        NILIM_FORM.key,
        NILIM_FORM.key,
    ),
    (
        Text("$chi_sq$（厳密な確率）", "$chi_sq$ (exact)"),
        Text("$chi_sq$（厳密）", "$chi_sq$ (exact)"),
        EXACT_FORM.key,
        EXACT_FORM.key,
    ),
    (Text("K-S 法 $D$", "K-S $D$"), Text.literal("K-S"), "D", "D"),
    (Text("K-S 法 $D$（両側）", "K-S $D$ (two-sided)"), Text("K-S（両側）", "K-S (2-sided)"), "D_exact", "D"),
    (Text("A-D 法 $A_star$", "A-D $A_star$"), Text.literal("A-D"), "A_star", "C"),
)

Row = tuple[Text, Callable[[Study], Entry]]


def print_comparison(writer: Writer, studies: Sequence[Study]) -> None:
    """Print a table with a column for each study. Studies that do not fit the page's width go in further tables."""
    abreast = math.ceil(len(studies) / math.ceil(len(studies) / _MOST_ABREAST))
    remark = text.AS_THE_PAPERS_TABLES
    remark += BAND_SOURCE if any(PastDesigns(design_ship_of(each)).past for each in studies) else BLANK
    remark += text.MARKED_AS_INDICATIVE if any(map(_has_thin_classes, studies)) else BLANK
    for start in range(0, len(studies), abreast):
        group = studies[start : start + abreast]
        rows = ((title, *map(cell, group)) for title, cell in _rows())
        writer.table(
            _CAPTION if len(group) == len(studies) else _CAPTION.of(Text.literal(str(start // abreast + 1))),
            (Text("項目", "Item"), *(each.name for each in group)),
            [row for row in rows if any(cell is not None for cell in row[1:])],
            BLANK if start else remark,
        )


def _rows() -> Iterator[Row]:
    """Yield each row of the comparison as its title, and a function that gives a study's cell or None."""
    yield Text("船種", "Type of ship"), lambda study: (found := study.get("type")) and found.wording
    yield _value_row("n", Text("データ数 $n$", "Records $n$"))
    yield _value_row("records.V_max", Text("実測値の最大値", "Fastest measured"))
    yield _value_row("ln_alpha", Text("切片 $ln_alpha$", "Intercept $ln_alpha$"))
    yield _value_row("beta", Text("傾き $beta$", "Slope $beta$"))
    yield _value_row("xi", Text("標準偏差 $xi$", "Scatter $xi$"))
    yield Text("設計船型", "Design size"), _design_size_cell
    yield Text("カバー率", "Coverage"), lambda study: (found := study.get("coverage")) and shown_as(found, found.figure)
    yield _value_row("V_P", Text("設計接岸速度 $V_P$", "Design velocity $V_P$"))
    yield _value_row("V_P_lower", Text("　$V_P$ の 95 % 信頼下限", "　Lower 95 % limit of $V_P$"))
    yield _value_row("V_P_upper", Text("　$V_P$ の 95 % 信頼上限", "　Upper 95 % limit of $V_P$"))
    yield _value_row("ratio_to_published", Text("公表式に対する比", "Ratio to published"))
    yield Text("既往の設計値 (m/s)", "Past designs (m/s)"), _past_designs_cell
    yield Text("　既往の設計値に対する $V_P$", "　$V_P$ against past designs"), _standing_cell
    yield _value_row("V_star_mean", Text("$V_star$ の平均値", "Mean of $V_star$"))
    yield _value_row("V_star_sd", Text("$V_star$ の標準偏差", "Std dev. of $V_star$"))
    yield _value_row("sigma_ln", Text("ln $V_star$ の標準偏差", "Std dev. of ln $V_star$"))
    for title, short, statistic, critical in _TESTS:
        yield _value_row(statistic, title)
        yield _value_row(f"{critical}_5", _CRITICAL.format(test=short))
        yield _REJECTED.format(test=short), partial(_level_rejected_at, statistic, critical)


def _value_row(key: str, title: Text) -> Row:
    return title, lambda study: study.get(key)


def _level_rejected_at(key: str, critical: str, study: Study) -> Text | None:
    """Return the words for the levels at which a test rejects the log-normal, or None if the study lacks the test."""
    statistic, at_5, at_1 = map(study.get, (key, f"{critical}_5", f"{critical}_1"))
    if not (statistic and at_5 and at_1):
        return None
    level = text.AT_BOTH_LEVELS if statistic >= at_1 else Text.literal("5 %") if statistic >= at_5 else text.AT_NEITHER
    return level.of(text.INDICATIVE) if key in (NILIM_FORM.key, EXACT_FORM.key) and _has_thin_classes(study) else level


def _has_thin_classes(study: Study) -> bool:
    """Return whether some class of the study's χ² test expects too few records for the test to be reliable."""
    expected = (study.ledger.series.get(f"{study.id}.{form.key}_expected") for form in (NILIM_FORM, EXACT_FORM))
    first = next(filter(None, expected), None)
    return first is not None and min(first.numbers) < LEAST_EXPECTED


def _design_size_cell(study: Study) -> Entry:
    """Return the design size with its measure, or alone if neither a type nor records say what the measure is."""
    if not (size := study.get("X")) or not (study.ship_type or study.has_sizes):
        return size
    (measure,) = design_ship_of(study).sizes
    return shown_as(size, f"{size.figure} {measure}")


def _past_designs_cell(study: Study) -> Text | None:
    """Return the range of past design velocities, or words that there is none. None if the study has no ship type."""
    if past := PastDesigns(design_ship_of(study)).past:
        return past.figures
    return text.NO_PAST_FIGURE if study.ship_type else None


def _standing_cell(study: Study) -> Text | None:
    """Return the word for where V_P lies among past designs, or None if either is missing."""
    V_P = study.get("V_P")
    return standing.word if V_P and (standing := PastDesigns(design_ship_of(study)).standing(V_P)) else None
