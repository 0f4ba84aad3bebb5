"""A project's own templates. What they print is read off the project that the test writes."""

import html
import re
from pathlib import Path

import pytest

from calcreport.common.folders import SHIPPED_TEMPLATES
from calcreport.render.html.report import report_page
from tests.support import refusal_of, run, sample

PROJECT = """format = 1
[project]
title = "Quay <A> & $1"
facility = "Berth 2"
client = "Port office"
company = "Design firm"
number = "S-002"
revision = "B"
date = 2026-04-01
reason = "New chain"
prepared_by = "P"
checked_by = "C"
approved_by = "A"
revisions = [{ revision = "A", date = 2026-03-01, reason = "First issue" }]
[custom.chain]
inputs = { F = "30 kN", T_a = "40 kN" }
steps = [{ formula = "T = 2 * F", unit = "kN" }]
checks = [{ id = "load", condition = "T <= T_a" }]
"""
FOR_THE_RELEASE = Path(__file__).with_name("released-template.html").read_text("utf-8")
RELEASED = {each.stem: each.read_text("utf-8") for each in Path(__file__).with_name("released").glob("*.html")}
BY_KIND = """{% block chapter %}
{% for view in [chapter.heading] + chapter.blocks + chapter.judgement + chapter.conclusion %}
{{ parts[view.kind](view) if view.kind in ("heading", "step", "check", "conditions", "table", "figure")
   else parts.blocks([view]) }}
{% endfor %}{% endblock %}"""


def body_of(markup):
    return markup.partition("<body>")[2]


def facts_in(markup):
    """What a chapter must keep in any layout: its numbers, its verdicts and its drawings."""
    start, end = (markup.index(f'<h1 id="section-{each}"') for each in "3A")
    text = html.unescape(re.sub("<[^>]*>", " ", markup[start:end]))
    return set(re.findall(r"\d[\d,]*\.\d+|OK|NG", text)), re.findall(r'class="drawing" id="(.*?)"', markup)


def with_templates(language="en", **templates):
    named = {name.replace("_", "."): source for name, source in templates.items()}
    return report_page(run(PROJECT, language=language), named).markup


def test_a_template_written_for_the_release_overrides_every_block():
    page = html.unescape(with_templates(report_html=FOR_THE_RELEASE)).replace("\u00a0", " ")
    assert re.findall(r"\[(\w+ .*?)\]", page.partition("<body>")[2]) == [
        "header_left Design firm en",
        "header_right English",
        "cover Quay <A> & $1|Berth 2|Port office|Design firm|S-002|B|1 April 2026|2026-04-01|",
        "plain Quay <A> & $1|Berth 2|Port office|Design firm|P|C|A",
        "seals P|C|A",
        "contents 1|1|Summary of results|section-1",
        "revisions A|1 March 2026|First issue",
        "revisions B|1 April 2026|New chain",
        "summary fail|60.00 kN|40 kN|1.50|NG|ng|True",
        "standards 0|False|False",
        "chapters 1",
        "chapter custom.chain|fail|Conclusion|1",
        "defaults Appendix A|0",
        "source_notes None",
        "symbols kN|kN|kN",
        "records 0",
        "colophon project.toml|64",
    ]
    assert "Our verdict" in page
    assert "[header_right 和文]" in with_templates("ja", report_html=FOR_THE_RELEASE)


def test_every_released_macro_is_still_there():
    names = re.findall(r"{% macro (\w+)", RELEASED["parts"])
    source = "".join(f"[{{{{ parts.{name}.name }}}}]" for name in names)
    assert len(names) == 17
    assert "".join(f"[{name}]" for name in names) in with_templates(
        report_html=f"{{% block cover %}}{source}{{% endblock %}}"
    )


@pytest.mark.parametrize(("name", "language"), [("container-pier", "ja"), ("fender-fittings", "en")])
@pytest.mark.parametrize("copied", ["base", "base and parts", "neither"])
def test_the_released_templates_copied_whole_print_what_the_shipped_do(name, language, copied):
    blocks = re.sub(r"{% import.*?%}", "", RELEASED["base"])
    templates = {"report.html": blocks if "base" in copied else BY_KIND}
    if "parts" in copied:
        own = r'\g<0>{% import "own.html" as parts with context %}'
        templates = {"report.html": re.sub(r"{% block \w+.*?%}", own, blocks), "own.html": RELEASED["parts"]}
    pages = (report_page(sample(name, language), each, with_figures=False).markup for each in ({}, templates))
    (numbers, drawings), (own_numbers, own_drawings) = map(facts_in, pages)
    assert own_drawings == drawings
    assert {each for each in numbers ^ own_numbers if not re.fullmatch(r"[1-5]\.\d+", each)} == set()  # but headings


def test_a_released_macro_prints_a_view_that_the_template_makes():
    source = """{% block seals %}
    {% set head = {"lead": "Lead", "label": "T1", "caption": "Own", "whole": true, "dense": false} %}
    {% set row = {"anchor": none, "title": "Depth", "symbol": "h", "value": "9 m", "origin": "Survey", "link": none} %}
    {{ parts.conditions(dict(head, rows=[row])) }}
    {{ parts.table(dict(head, columns=["Load"], widths=[90], rows=[[{"kind": "number", "text": "12"}]])) }}
    {{ parts.figure(dict(head, uri="data:,")) }}
    {{ parts.verdict({"state": "fail", "text": "Too weak"}, "Ours") }}
    {{ parts.blocks([{"kind": "paragraph", "role": "warning", "text": "Mind"}]) }}
    {% endblock %}"""
    words = " ".join(re.sub("<[^>]*>", " ", with_templates(report_html=source)).split())
    tables = "Lead T1 Own Item Symbol Value Basis Depth h 9 m Survey Lead T1 Own Load 12"
    assert f"{tables} Lead T1 Own Ours NG Too weak Warning Mind" in words


def test_super_gives_each_block_as_it_is_shipped():
    names = re.findall(r"{% block (\w+)", FOR_THE_RELEASE)
    template = "".join(f"{{% block {name} %}}{{{{ super() }}}}{{% endblock %}}" for name in names)
    assert len(names) == 15
    assert body_of(with_templates(report_html=template)) == body_of(with_templates())


def test_a_project_replaces_a_block_and_adds_styles():
    page = with_templates(
        report_html="{% block seals %}<p>{{ cover.number }} sealed</p>{% endblock %}", report_css="h1 { color: navy }"
    )
    assert "S-002 sealed" in page and 'class="seals"' not in page
    assert "Summary of results" in page and "color: navy" in page


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("{{ ''.__class__.__mro__ }}", "unsafe"),
        ("{{ t.__globals__ }}", "unsafe"),
        ("{{ summary.warnings.clear() }}", "unsafe"),
        ("{{ 9 ** (9 ** 9) }}", "out of range"),
        ("{% include '../pyproject.toml' %}", "pyproject.toml"),
        ("\n{{ cover.titel }}", "report.html:2"),
        ("\n\n{% if %}", "report.html:3"),
        ("\n{% for each in cover.revision_list %}{% endfor %}", "report.html:2"),
    ],
)
def test_a_template_cannot_run_code_and_its_errors_have_a_place(source, cause):
    assert cause in refusal_of(with_templates, report_html=f"{{% block cover %}}{source}{{% endblock %}}")


@pytest.mark.parametrize(
    "source",
    [
        "{% for a in range(9999) %}{% for b in range(9999) %}{% for c in range(9999) %}" + "{% endfor %}" * 3,
        "{% set s = 'x' * 9999 %}{% for a in s %}{% for b in s %}{% for c in s if false %}" + "{% endfor %}" * 3,
        "{% macro twice(n) %}{% if n %}{{ twice(n - 1) }}{{ twice(n - 1) }}{% endif %}{% endmacro %}{{ twice(40) }}",
        "{% for a in range(9999) %}{{ super() }}{% endfor %}",
    ],
)
def test_a_runaway_loop_is_refused_at_its_line(source):
    said = refusal_of(with_templates, report_html=f"{{% block chapters %}}\n{source}{{% endblock %}}")
    assert "repeats too many times" in said and "report.html:2" in said


def test_an_ordinary_loop_keeps_its_length_and_its_end():
    source = "{% block seals %}{% for a in range(1000) %}{{ loop.length if loop.last }}{% endfor %} rows{% endblock %}"
    assert "1000 rows" in with_templates(report_html=source)


def test_a_misnamed_block_or_file_is_refused():
    assert "Did you mean seals?" in refusal_of(with_templates, report_html="{% block seal %}{% endblock %}")
    assert "would not be used" in refusal_of(with_templates, cover_html="<p>")


@pytest.mark.parametrize("name", sorted(each.stem for each in SHIPPED_TEMPLATES.glob("*.html")))
def test_a_template_that_we_ship_later_takes_no_name_from_a_project(name):
    files = {"report_html": f'{{% block colophon %}}{{% include "{name}.html" %}}{{% endblock %}}'}
    files[f"{name}_html"] = "<p>Our own page</p>"
    if name in ("base", "parts", "comparison"):  # those of version 0.1.0
        assert "would not be used" in refusal_of(with_templates, **files)
    else:
        assert "Our own page" in with_templates(**files)
