"""Properties of whole reports, read back from the PDF and the HTML."""

import html
import io
import re
from functools import cache

import pytest
from pypdf import PdfReader

from calcreport.app.reports.outputs import report_files
from calcreport.render.drawing import Glyphs
from calcreport.render.figures.plotting import plot
from calcreport.render.fonts import font
from calcreport.render.html.report import report_page
from calcreport.trace.blocks import Figure
from tests.support import PROJECTS, SAMPLES, sample

JAPANESE = "[ぁ-ヶ一-龥]+"


@cache
def pier():
    return report_files(sample("container-pier"), {})


@cache
def words_of(name, language):
    markup = report_page(sample(name, language), {}, with_figures=False).markup
    return html.unescape(re.sub(r"<style>.*?</style>|<[^>]+>", " ", markup, flags=re.DOTALL))


def test_the_pdf_is_a4_in_order_with_three_levels_of_bookmarks():
    reader = PdfReader(io.BytesIO(pier()["report.pdf"]))
    assert [round(float(each)) for each in reader.pages[0].mediabox] == [0, 0, 595, 842]
    titles = [entry.title for entry in reader.outline if not isinstance(entry, list)]
    assert [title.split("\u3000")[0] for title in titles] == ["1", "2", "3", "付録A", "付録B", "付録C", "付録D"]
    assert any(isinstance(entry, list) for level in reader.outline if isinstance(level, list) for entry in level)
    assert f"3/{len(reader.pages)}" in reader.pages[2].extract_text().replace(" ", "")


def test_equations_and_figures_are_searchable_text():
    text = "".join(page.extract_text() for page in PdfReader(io.BytesIO(pier()["report.pdf"])).pages)
    for words in ("69,000 t", "0.6472", "π", "カバー率別の関係式"):
        assert words in text


def test_the_html_needs_no_other_file_and_its_links_lead_somewhere():
    page = pier()["report.html"].decode()
    assert all(url.startswith(("data:", "#")) for url in re.findall(r'(?:src="|href="|url\()([^")]{5})', page))
    ids = re.findall(r' id="([^"]+)"', page)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(ids)
    assert page.count('class="drawing"') == page.count("<svg")


@pytest.mark.parametrize("name", SAMPLES)
def test_a_report_does_not_mix_the_two_languages(name):
    users_own = "".join(path.read_text("utf-8") for path in (PROJECTS / name).glob("*.*"))
    assert [run for run in re.findall(JAPANESE, words_of(name, "en")) if run not in users_own] == []
    english = re.findall(r"(?:[a-z]+ ){4}", words_of(name, "ja"))
    assert [run for run in english if run.strip() not in users_own] == []


@pytest.mark.parametrize("name", SAMPLES)
def test_no_number_is_printed_in_programming_notation(name):
    assert re.findall(r"\b\de[-+]\d\d\b|[-−]0\.0+\b(?!\.)|\bnan\b|\binf\b|\bNone\b|\$", words_of(name, "en")) == []


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize("language", ["ja", "en"])
def test_no_label_leaves_its_figure(name, language):
    for figure in (block for chapter in sample(name).chapters for block in chapter.blocks if isinstance(block, Figure)):
        drawing = plot(figure, language)
        for run in (item for item in drawing.items if isinstance(item, Glyphs)):
            length = run.size * sum(font(run.font).glyph(character).advance for character in run.text)
            right, top = (run.x, run.y + length) if run.angle else (run.x + length, run.y + 0.7 * run.size)
            assert run.x >= 0 and run.y >= 0 and right <= drawing.width and top <= drawing.height, run.text
