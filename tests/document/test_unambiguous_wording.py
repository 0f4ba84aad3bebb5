"""What a checker could misread. Expected words are read off the project that each test writes, or are properties."""

import pytest

from calcreport.calcs.flow import draw_flow
from calcreport.commands.terminal import print_checks
from calcreport.common.text import Text
from calcreport.document.compose import compose
from calcreport.document.inline import characters_of
from calcreport.document.model import PrintedTable, SymbolList, WorkedStep
from calcreport.maths.symbols import split_symbol
from calcreport.render.figures.legend import SIZE
from calcreport.render.typesetter.boxes import label
from calcreport.review.verify.statements import find_contradictions
from calcreport.trace.blocks import Paragraph
from tests.support import HEADER, SAMPLES, run, sample
from tests.support.report_model import all_of, cells, conditions, pages_of, sentences, tables


def meanings(trace, symbol):
    (listed,) = all_of(SymbolList, compose(trace))
    return [characters_of(each.meaning) for each in listed.definitions if each.symbol.base == symbol]


def chapter(name, title):
    return f"""
[custom.{name}]
inputs = {{ h = {{ value = "2 m", title = "{title}" }} }}
steps = [{{ formula = "A = h * h", unit = "m^2", title = "Area" }}]
"""


def test_each_meaning_of_a_symbol_names_its_chapters():
    project = HEADER + chapter("a", "Depth") + chapter("b", "Height") + chapter("c", "Depth")
    assert meanings(run(project), "h") == ["In ch. 3, 5: Depth", "In ch. 4: Height"]
    assert meanings(run(project, language="ja"), "h") == ["第3、5章：Depth", "第4章：Height"]
    assert meanings(run(project), "A") == ["Area"]


def test_two_meanings_in_one_chapter_name_their_sections():
    found = meanings(sample("yokoshima-1955", "en"), "E")
    assert found[:2] == ["In 3.2, 3.3, 3.5: Design energy", "In 3.4: Energy absorbed"]


def test_a_symbol_s_meaning_also_names_the_places_where_it_is_only_tabulated():
    assert meanings(sample("nilim-velocity", "en"), "h")[0].startswith("In ch. 3, 4, 5, 6: ")


@pytest.mark.parametrize(
    ("typed", "digits", "figure"),
    [
        ("51327748", 4, "5.133×10⁷"),
        ("999499", 4, "999,499"),
        ("9999600", 4, "1.000×10⁷"),
        ("-2000000", 4, "−2.000×10⁶"),
        ("51327748", 8, "51,327,748"),
    ],
)
def test_a_large_result_has_only_its_significant_figures(typed, digits, figure):
    steps = f'steps = [{{ formula = "b = 1 * a", digits = {digits} }}]'
    value = run(f'{HEADER}[custom.c]\ninputs = {{ a = "{typed}" }}\n{steps}').values["custom.c.b"]
    assert (value.figure, value.number) == (figure, float(typed))


@pytest.mark.parametrize(("sigma", "shown"), [(-50, "≥ S_R = −140.0 MPa"), (-150, "< S_R = −140.0 MPa")])
def test_a_lower_limit_is_not_called_a_demand(sigma, shown, capsys):
    trace = run(f"""{HEADER}[custom.c]
inputs = {{ sigma = "{sigma} MPa", sigma_a = "140 MPa" }}
checks = [{{ id = "low", condition = "sigma >= -sigma_a" }}]
""")
    (step,) = all_of(WorkedStep, compose(trace))
    assert characters_of(step.lead).startswith("Right side of the condition")
    assert cells(tables(trace, "checks")[0])[1][2].endswith(shown)
    print_checks(trace)
    assert f"−{-sigma} MPa {shown.replace('S_R = ', '')}" in capsys.readouterr().out
    assert "custom.c.low.demand" in trace.values
    assert list(find_contradictions(pages_of(trace), trace, has_own_template=False)) == []


def test_a_unit_with_a_column_of_its_own_is_not_repeated():
    rows = [row for table in conditions(sample("ferry-lashing", "en")) for row in cells(table)]
    assert next(row[2:4] for row in rows if row[0] == "Breaking load") == ["kN", "156.9064 (16 tf)"]


def test_only_several_ships_are_summarised_and_then_a_step_names_its_ship():
    assert not tables(sample("caisson-quay-fails"), "data")
    several = sentences(sample("container-pier", "en"))
    assert sum("each ship: see" in each for each in several) == 3
    leads = (characters_of(each.lead) for each in all_of(WorkedStep, compose(sample("container-pier", "en"))))
    assert any("is worked for “50,000 DWT container ship”" in each for each in leads)


def test_a_default_of_one_ship_names_it_though_no_table_lists_it():
    (defaults,) = tables(sample("container-pier", "en"), "defaults")
    assert "Velocity curve (10,000 DWT container ship)" in [row[1] for row in cells(defaults)]


def test_names_with_commas_are_told_apart_in_a_list():
    assert Text.listed(map(Text.literal, ("Truck, 25 t", "Chassis"))).en == "Truck, 25 t; Chassis"
    assert Text.listed(map(Text.literal, ("5,000 GT", "Chassis"))).en == "5,000 GT, Chassis"


@pytest.mark.parametrize("language", ["ja", "en"])
def test_the_boxes_of_a_flow_chart_hold_their_words(language):
    class Recording:
        def figure(self, _, panel, **__):
            self.panel = panel

    long = Text(
        "杭の水平抵抗と、繰返し載荷による残留変位 $y_set$ の算定（長期）",
        "Lateral resistance of the PILE GROUP, and its set $y_set$",
    )
    steps, sheet = (long, Text.literal("W" * 30), Text("照査", "Check")), Recording()
    draw_flow(sheet, steps)
    for step, box, words in zip(steps, sheet.panel.series, sheet.panel.labels, strict=False):
        (left, bottom), _, (right, top), _ = box.points
        lines = words.text.markup(language).split("\n")
        assert "".join("".join(lines).split()) == "".join(step.markup(language).split())
        assert max(label(line, SIZE).width for line in lines) < right - left
        assert 1.2 * SIZE * len(lines) < top - bottom


@pytest.mark.parametrize("name", SAMPLES)
def test_every_symbol_of_a_check_is_in_the_list_of_symbols(name):
    trace = sample(name)
    sides = {trace.values[key].symbol for each in trace.checks.values() for key in (each.left, each.right) if key}
    (listed,) = all_of(SymbolList, compose(trace))
    assert {split_symbol(each) for each in sides if each} <= {each.symbol for each in listed.definitions}


def concluded(trace):
    return " ".join(each.text.plain("en") for each in trace.chapters[0].conclusion if isinstance(each, Paragraph))


def test_a_mean_of_maxima_is_not_given_as_the_greatest_reaction():
    trace = sample("moored-ferry")
    peaks = (each for key, each in trace.values.items() if key.endswith("_extreme") and each.symbol == "R_m")
    assert f"the largest in any record is {max(peaks, key=lambda each: each.number)}." in concluded(trace)


def test_the_area_required_is_said_to_assume_full_contact_where_a_hull_misses_the_panel():
    assert "meets the panel's whole height" in concluded(sample("risk-and-levels"))
    assert "whole height" not in concluded(sample("container-pier"))


def test_all_cells_in_a_column_of_values_are_aligned_alike():
    tables = conditions(sample("ferry-lashing", "en"))
    values = [row.cells[-2] for table in tables for row in table.rows]
    assert any(len(characters_of(each.content)) > 24 for each in values), "some must be phrases"
    assert {each.role for each in values} == {"value"}


def test_words_in_a_column_of_numbers_are_aligned_right():
    tables = all_of(PrintedTable, compose(sample("nilim-velocity", "en")))
    (table,) = (each for each in tables if "Ferries" in map(characters_of, each.columns))
    assert {row.cells[0].role for row in table.rows} == {"words"}
    assert {row.cells[1].role for row in table.rows} == {"number", "value"}
