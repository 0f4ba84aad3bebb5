"""Bases, responses, the short form and the order of chapters.

Expected outcomes are properties, or are read off the project that the test writes.
"""

from dataclasses import replace
from itertools import pairwise

import pytest

from calcreport.common.text import Text
from calcreport.document.compose import compose
from calcreport.document.inline import CrossReference, characters_of
from calcreport.document.model import CheckLine, NumberedHeading, PrintedTable, Prose, WorkedStep
from calcreport.document.phrasing import Phrasing
from calcreport.render.html.report import report_page
from calcreport.review.explain import explain
from calcreport.review.verify.statements import find_contradictions
from calcreport.trace.blocks import Conditions, Paragraph
from calcreport.trace.values import SourceNote, TracedWarning
from tests.support import HEADER, SAMPLES, run, sample
from tests.support.report_model import all_of, cells, conditions, everything_in, pages_of

TIE = """
[custom.tie]
inputs = { k = { value = "3 kN", basis = "Survey" }, F_a = "5 kN", T = "50 year" }
steps = [
  { formula = "F = k", unit = "kN" },
  { formula = "G = -F", unit = "kN" },
  { formula = "H = 2 * F + G", unit = "kN" },
  { formula = "U = 2 * T", unit = "year" },
]
checks = [{ id = "load", condition = "H <= F_a" }]
"""
LOAD = """
[custom.load]
inputs = { w = "2 kN" }
steps = [{ formula = "W = 2 * w", unit = "kN" }]
"""


def tie(**changes):
    return replace(run(HEADER + TIE), **changes)


def with_blocks(trace, *blocks):
    return replace(trace, chapters=(replace(trace.chapters[0], blocks=blocks),))


def prose(blocks):
    return [(each.role, characters_of(each.text)) for each in blocks if isinstance(each, Prose)]


def cases(count):
    """Case n has k = n + 10 kN, and all share F_a. Only the first has a basis."""
    trace = tie()
    k = trace.values["custom.tie.k"]
    own = [replace(k, id=f"custom.tie.s{n}.k", magnitude=n + 10.0, figure=str(n + 10)) for n in range(count)]
    own = [replace(each, origin=replace(k.origin, typed=str(each))) for each in own]
    columns = tuple((Text.literal(f"Ship {n}"), (each.id, "custom.tie.F_a")) for n, each in enumerate(own))
    block = Conditions(Text.literal("Ships"), tuple(key for _, ids in columns for key in ids), columns)
    values = trace.values | {each.id: each for each in own}
    trace = replace(trace, values=values, bases={own[0].id: Text.literal("Survey")})
    return with_blocks(trace, block, *trace.chapters[0].blocks)


def test_the_page_gives_the_basis_and_the_checker_gets_the_line():
    trace = tie()
    (table,) = conditions(trace)
    assert [row[-1] for row in cells(table)] == ["Survey", "Design condition", "Design condition"]
    place = table.rows[0].cells[2].hint
    assert str((HEADER + TIE).partition("inputs =")[0].count("\n") + 1) in place
    assert f'title="{place}"' in report_page(trace, {}).markup
    assert "  | Basis: Survey" in explain(trace, "custom.tie.k")


def test_cases_stand_side_by_side_with_the_unit_and_a_common_basis_once():
    assert [row[1:] for row in cells(conditions(cases(3))[0])] == [
        ["k", "kN", "10", "11", "12", "① Survey\n②③ Design condition"],
        ["F_a", "kN", "5", "5", "5", "Design condition"],
    ]


def test_twenty_cases_take_several_tables_and_each_value_has_one_home():
    trace = cases(20)
    tables = conditions(trace)[:-1]
    assert [figure for each in tables for figure in cells(each)[0][3:-1]] == [str(n) for n in range(10, 30)]
    anchors = [cell.anchor for each in tables for row in each.rows for cell in row.cells if cell.anchor]
    assert len(anchors) == len(set(anchors)) == 21


def test_a_response_follows_its_warning_and_like_warnings_are_one():
    message, answer = Text.literal("Too fast."), Text.literal("Tugs assist.")
    warnings = tuple(TracedWarning(f"custom.tie.{name}", Text.literal(name), message) for name in "ab")
    trace = tie(warnings=warnings, responses={each.id: answer for each in warnings})
    body = compose(with_blocks(trace, Paragraph(message, "warning", "custom.tie.a"))).body
    assert prose(body.summary)[-2:] == [("numbered", "a, b: Too fast."), ("response", "Tugs assist.")]
    assert prose(body.chapters[0])[:2] == [("warning", "Too fast."), ("response", "Tugs assist.")]


def test_a_response_replaces_a_caveat_and_follows_any_other_note():
    caveat = SourceNote("note.a", Text.literal("Read second-hand."), Text.literal("Eq. 1"))
    notes = caveat, SourceNote("note.b", Text.literal("A misprint."))
    trace = tie(source_notes=notes, responses={"note.a": Text.literal("Compared."), "note.b": Text.literal("Agreed.")})
    assert [text for _, text in prose(compose(trace).body.source_notes)] == [
        "Eq. 1: Compared.",
        "A misprint.",
        "Agreed.",
    ]


def test_a_copy_or_a_change_of_sign_has_no_equation_number():
    steps = all_of(WorkedStep, compose(tie()))
    assert [each.equation.number for each in steps] == ["", "", "(3.1)", "(3.2)"]
    assert [len(each.equation.sides) for each in steps] == [2, 2, 3, 3]


def test_a_study_is_printed_after_the_design_that_uses_it():
    trace = run(HEADER + LOAD + TIE.replace('"5 kN"', '{ from = "custom.load.W" }'))
    assert [each.id for each in compose(trace).body.chapters] == ["custom.tie", "custom.load"]
    assert cells(conditions(trace)[0])[1][-1] == "From eq. (4.1)"


def test_japanese_has_no_section_sign_and_no_english_unit():
    assert characters_of(Phrasing("ja")(Text("基準 §9.2.4 (5)", "Standard §9.2.4 (5)"))) == "基準 9.2.4(5)"
    assert characters_of(Phrasing("ja")(Text("KDS 10 §4.1 の式", "KDS 10 §4.1"))) == "KDS 10、4.1 の式"
    assert characters_of(Phrasing("ja")(Text.literal("AISC §5"))) == "AISC §5"
    text = "".join(pages_of(tie(language="ja"))).replace(" ", "").replace("\u00a0", "")
    assert "100.0年" in text and "yr" not in text


def test_the_short_form_has_only_what_leads_to_a_check():
    report = compose(tie(detail="short"))
    assert [each.equation.symbol for each in all_of(WorkedStep, report)] == ["F", "G", "H"]
    assert len(all_of(CheckLine, report)) == 1
    assert "short form" in prose(report.body.summary)[0][1]


@pytest.mark.parametrize("name", SAMPLES)
def test_a_short_form_keeps_every_check_and_warning_and_leaves_nothing_dangling(name):
    full, short = (compose(replace(sample(name), detail=each)) for each in ("full", "short"))
    items, blocks = list(everything_in(short.body)), list(short.body)
    places = {item.anchor for item in items if hasattr(item, "anchor") and not isinstance(item, CrossReference)}
    assert {item.anchor for item in items if isinstance(item, CrossReference)} | set(short.anchors.values()) <= places
    for one, other in pairwise(blocks):
        if isinstance(one, NumberedHeading) and isinstance(other, NumberedHeading):
            assert other.level > one.level
    warnings = [[each for each in prose(report.body) if each[0] == "warning"] for report in (full, short)]
    assert warnings[0] == warnings[1]
    checks = [[cells(each) for each in all_of(PrintedTable, r) if each.purpose == "checks"] for r in (full, short)]
    assert checks[0] == checks[1]
    assert all(each.caption for each in all_of(PrintedTable, full))


def test_a_table_says_that_it_is_continued_on_each_later_page_only():
    names = ", ".join(f'x_{n} = "{n + 1000} m"' for n in range(70))
    trace = run(HEADER + TIE.replace("inputs = { ", f"inputs = {{ {names}, "))
    pages = pages_of(trace)
    holding = [page for page in pages if "Design condition" in page]
    assert len(holding) > 1
    assert ["Table 3.1 (continued)" in page for page in holding] == [False] + [True] * (len(holding) - 1)
    assert not list(find_contradictions([" ".join(page.split()) for page in pages], trace, False))
