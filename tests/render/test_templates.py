"""A project's own templates. What they print is read off the project that the test writes."""

import html
import re
from pathlib import Path

import pytest

from calcreport.common.folders import SHIPPED_TEMPLATES
from calcreport.render.html.report import report_page
from tests.support import refusal_of, run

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


def test_super_gives_each_block_as_it_is_shipped():
    names = re.findall(r"{% block (\w+)", FOR_THE_RELEASE)
    template = "".join(f"{{% block {name} %}}{{{{ super() }}}}{{% endblock %}}" for name in names)
    assert len(names) == 15
    assert with_templates(report_html=template) == with_templates()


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


def test_a_misnamed_block_or_file_is_not_passed_over():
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
