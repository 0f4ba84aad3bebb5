"""Where lines and pages break, read from WeasyPrint's own layout. Expected outcomes are properties."""

import re

from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.html.widths import column_widths, width_of
from tests.render.test_long_text import laid_out, texts_in
from tests.support import HEADER, run


def lines_of(pages):
    boxes = (box for page in pages for box in page.descendants() if type(box).__name__ == "LineBox")
    return ["".join(each.text for each in texts_in(box)).strip() for box in boxes]


def test_no_case_name_leaves_one_kana_on_a_line(monkeypatch):
    cases = "".join(
        f'cases.c{length} = {{ name = "{"あ" * length}ん", T = "{length} kN" }}\n' for length in range(8, 26)
    )
    project = f'{HEADER}[custom.c]\nchecks = [{{ id = "load", condition = "T <= 50 kN" }}]\n{cases}'
    lines = lines_of(laid_out(run(project, language="ja"), monkeypatch))
    assert any(re.fullmatch("あ+", line) for line in lines), "some must wrap"
    assert "あん" in lines
    assert not [line for line in lines if line == "ん" or "span" in line]


def test_no_unit_is_broken_in_the_list_of_symbols(monkeypatch):
    inputs = ", ".join(f'p_{n} = {{ value = "1 N/mm^2", title = "Stress{" i" * n}" }}' for n in range(22, 32))
    project = f'{HEADER}[custom.c]\ninputs = {{ {inputs} }}\nsteps = [{{ formula = "q = 2 * p_26" }}]'
    lines = lines_of(laid_out(run(project), monkeypatch))
    assert "(N/mm²)" in lines
    assert not [line for line in lines if line.endswith(("/", "("))]


def test_a_history_that_runs_over_the_contents_page_is_not_alone(monkeypatch):
    chapters = "".join(f'[custom.c{n}]\nsteps = [{{ formula = "a = 2 * 3" }}]\n' for n in range(25))
    pages = laid_out(run(f'{HEADER}revision = "A"\n{chapters}'), monkeypatch)
    (shared,) = (lines for page in pages if "Revision history" in (lines := lines_of([page])))
    assert "Contents" not in shared
    assert "There is no check to pass or fail." in shared


def test_room_goes_to_the_column_that_saves_most_lines():
    name, remark = "A name that is in every row of the table", "A remark in only one row, " * 4
    widths = column_widths([[(name, True)] * 9, [(remark, True)], [(remark, True)]], 8.5, 9)
    assert widths[0] >= width_of(name, 8.5) + 9
    assert round(sum(widths), 6) == round(TEXT_WIDTH, 6)
