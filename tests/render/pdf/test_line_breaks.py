"""Where lines and pages break, read from WeasyPrint's own layout. Expected outcomes are properties."""

import re

import pytest

from calcreport.document import model
from calcreport.document.inline import literal
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.html.page import Page
from calcreport.render.html.templating import render_shipped
from calcreport.render.html.views import ViewBuilder
from calcreport.render.layout.columns import fit_table
from calcreport.render.layout.widths import break_line, width_of
from tests.support import HEADER, run
from tests.support.page_layout import boxes_of, laid_out, texts_in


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
    widths = fit_table([[(name, True)] * 9, [(remark, True)], [(remark, True)]], 8.5, 9)
    assert widths[0] >= width_of(name, 8.5) + 9
    assert round(sum(widths), 6) == round(TEXT_WIDTH, 6)


@pytest.mark.parametrize(
    ("lines", "ems"),
    [
        ("チェーン金具の|アンカーボルト", 12),
        ("基準緩和シャーシ・|下部車両甲板", 13),
        ("ツイストロック 1 個の|せん断力", 13),
        ("荷役時の|変動風と波", 8),
        ("吸収|エネルギー", 6),
        ("貨物の幅|（固縛点の幅）", 8),
        ("入力がない。|節・式の番号による。", 10),
        ('<a href="#船の幅">係留時の|変形量</a>', 6),
    ],
)
def test_japanese_breaks_between_words(lines, ems):
    assert "|".join(break_line(lines.replace("|", ""), ems)) == lines


def test_breaking_loses_no_character_and_fills_no_line_too_full():
    text = "係留施設の許容耐力の入力がない。この構造形式は、通常の接岸力（1,900 kN）に対して十分な抵抗力を持つ。"
    ways = [(lines, ems) for ems in range(1, 60) if len(lines := break_line(text, ems)) > 1]
    assert len(ways) > 30
    for lines, ems in ways:
        assert "".join(lines).replace(" ", "") == text.replace(" ", "")
        assert all(width_of(line, 1) <= ems and line[0] not in "、。）" for line in lines)


def test_a_long_text_is_not_squeezed_beside_a_name_on_one_line():
    cells = "../data/a-file-of-compression-tests.csv", "load [kgf] [Load], " * 14, "line 1 [titles above the header]"
    name, used, passed = fit_table([[(each, True)] for each in cells], 8.5, 15)
    assert used > max(name, passed, 0.4 * TEXT_WIDTH)


def test_a_word_stays_whole_while_another_column_can_give_way():
    word, prose = "ツイストロック", "船の幅と船の長さ、" * 12
    widths = fit_table([[("・".join([word] * 3), True)], [(prose, True)] * 20, [(prose, True)] * 20], 8.5, 9)
    assert widths[0] >= 8.5 * len(word) + 9


def test_a_table_of_checks_narrows_its_figures_to_make_room_for_names(monkeypatch):
    name = "チェーン金具のアンカーボルト本体"
    checks = '[{ id = "load", condition = "T <= 50 kN", title = "コンクリートの支圧応力度" }]'
    project = f'{HEADER}[custom.c]\nname = "{name}"\ninputs = {{ T = "1 kN" }}\nchecks = {checks}'
    lines = lines_of(laid_out(run(project, language="ja"), monkeypatch))
    assert lines[lines.index(name) + 1] == "コンクリートの支圧応力度"


def test_a_history_that_nearly_fits_stays_on_the_contents_page(monkeypatch):
    chapters = "".join(f'[custom.c{n}]\nsteps = [{{ formula = "a = 2 * 3" }}]\n' for n in range(13))
    lines = lines_of(laid_out(run(f'{HEADER}revision = "A"\n{chapters}'), monkeypatch)[1:2])
    assert "Revision history" in lines
    assert "There is no check to pass or fail." not in lines


def test_a_table_leaves_at_least_three_rows_on_a_page(monkeypatch):
    def table(count):
        inputs = ", ".join(f"a_{n} = 1" for n in range(count))
        return f'[custom.c{count}]\ninputs = {{ {inputs} }}\nsteps = [{{ formula = "b = 2 * a_0" }}]\n'

    pages = laid_out(run(HEADER + "".join(map(table, range(36, 42)))), monkeypatch)
    boxes = (box for page in pages for box in page.descendants() if type(box).__name__ == "TableBox")
    rows = [len(box.children[-1].children) for box in boxes if "conditions" in box.element.get("class")]
    assert len(rows) > 6, "some must run over"
    assert min(rows) >= 3


@pytest.mark.parametrize(("sentences", "is_kept"), [(1, True), (12, False)])
def test_only_a_line_or_two_under_a_heading_must_stay_with_what_follows(sentences, is_kept):
    heading = model.NumberedHeading(3, literal("3.1.1"), literal("Chain"))
    paragraph = model.Prose(literal("This is the chain of a fender. " * sentences), "text")
    views = ViewBuilder("en").blocks([heading, paragraph])
    page = render_shipped(
        "comparison.html",
        dict.fromkeys(["title", "subject", "number", "iso_date"], "") | {"language": "en", "blocks": views},
    )
    assert ('class="text lead"' in page) == is_kept


@pytest.mark.parametrize("symbol", ["<var>R</var>", "ln\u00a0<var>α</var>"])
def test_a_symbol_at_the_end_of_a_line_leaves_no_word_alone_on_it(symbol, monkeypatch):
    body = "".join(
        f'<p style="width:{width}px">A fender can reach twice {symbol}, and more.</p>' for width in range(130, 200)
    )
    markup = render_shipped("companion.html", {"language": "en", "iso_date": "", "title": ""})
    lines = lines_of(boxes_of(Page(markup.replace("<body>", f"<body>{body}")), monkeypatch))
    assert sum(line.startswith("A fender can reach") for line in lines) == 70


def test_a_long_japanese_title_breaks_between_its_phrases(monkeypatch):
    title = "港湾整備事業に伴うコンテナターミナルの防舷材取付金具の設計計算書"
    project = HEADER.replace('"Test"', f'"{title}"') + '[custom.c]\ninputs = { L = "1 m" }'
    lines = lines_of(laid_out(run(project, language="ja"), monkeypatch)[:1])
    assert list(filter(None, lines))[:2] == ["港湾整備事業に伴うコンテナターミナルの", "防舷材取付金具の設計計算書"]


def test_running_text_keeps_a_citation_and_its_last_kana_whole(monkeypatch):
    notes = ", ".join(f'"{"あ" * length}第864号の式(46)による値である。"' for length in range(28, 50))
    project = f'{HEADER}[custom.c]\ninputs = {{ L = "1 m" }}\nnotes = [{notes}]'
    lines = lines_of(laid_out(run(project, language="ja"), monkeypatch))
    assert "ある。" in lines and any(line.startswith("第864号の") for line in lines), "some must wrap there"
    assert not [line for line in lines if re.match(r"る。|864|号|\(46", line)]


def test_columns_under_the_same_heading_are_equally_wide():
    halves = [[("Deflection of the fender (%)", True), (figure, False)] for figure in ("5", "72.5")]
    words = [("Remarks", True), ("A long remark " * 9, True)]
    left, _, right = fit_table([halves[0], words, halves[1]], 8.5, 15)
    assert left == right
