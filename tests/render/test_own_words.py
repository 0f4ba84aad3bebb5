"""Users' words, images and templates. Expected outcomes are properties."""

import html
import io
import re

import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader

from calcreport.app.outputs import report_files
from calcreport.app.project import calculate
from calcreport.inputs.files import Files
from calcreport.render.html.templating import render
from calcreport.render.html.view import ReportView
from tests.support import PROJECTS, refusal_of, sample

AWKWARD = "=A1<b>{{1}}$x${a}&amp;"


def png():
    content = io.BytesIO()
    Image.new("RGB", (40, 20), "grey").save(content, "PNG")
    return content.getvalue()


def built(toml, **files):
    inputs = Files({"project.toml": toml.encode(), **files})
    return report_files(calculate(inputs, "project.toml"), inputs.contents, xlsx=True)


def with_templates(**templates):
    return render(
        ReportView(sample("caisson-quay-fails")).data,
        {name.replace("_", "."): source for name, source in templates.items()},
    )


def test_users_text_stays_text_everywhere_and_their_files_are_attached():
    toml = (PROJECTS / "caisson-quay-fails" / "project.toml").read_text("utf-8")
    toml = re.sub(r'(?m)^(title|name|number) = ".*"', rf'\1 = "{AWKWARD}"', toml).replace(
        "[project]", '[project]\nlogo = "a.png"'
    )
    toml += f'notes = ["{AWKWARD}"]\nimages = [{{ file = "a.png", caption = "{AWKWARD}" }}]\n'
    toml += (
        f'[custom.c]\nsteps = [{{ formula = "x = 1", title = "{AWKWARD}", source = "{AWKWARD}", note = "{AWKWARD}" }}]'
    )
    files = built(toml, **{"a.png": png(), "templates/report.css": b"body { background: url(a.png) }"})

    page = files["report.html"].decode()
    assert "<b>" not in page
    assert html.unescape(page).count("=A1") == html.unescape(page).count(AWKWARD) > 20
    assert re.search(f"<text [^>]*>{re.escape(html.escape(AWKWARD))}</text>", page)  # the legend of a figure

    pdf = PdfReader(io.BytesIO(files["report.pdf"]))
    assert AWKWARD in pdf.pages[0].extract_text().replace(" ", "")
    assert pdf.metadata.title == AWKWARD
    assert {"a.png", "report.css"} <= set(pdf.attachments)
    assert len(pdf.pages[0].images) >= 1

    cells = [cell for sheet in openpyxl.load_workbook(io.BytesIO(files["check.xlsx"])) for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if AWKWARD in str(cell.value)} == {"s"}


def test_a_file_that_is_no_image_is_refused():
    toml = (
        (PROJECTS / "caisson-quay-fails" / "project.toml")
        .read_text("utf-8")
        .replace("[project]", '[project]\nlogo = "a.png"')
    )
    assert "PNG or JPEG" in refusal_of(built, toml, **{"a.png": png()[:50]})


def test_a_project_overrides_single_blocks_and_adds_styles():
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
    ],
)
def test_a_template_cannot_run_code_and_its_errors_have_a_place(source, cause):
    assert cause in refusal_of(with_templates, report_html=f"{{% block cover %}}{source}{{% endblock %}}")


def test_a_misnamed_block_or_file_is_not_passed_over():
    assert "Did you mean seals?" in refusal_of(with_templates, report_html="{% block seal %}{% endblock %}")
    assert "would not be used" in refusal_of(with_templates, cover_html="<p>")


def test_rendering_opens_no_file(tmp_path):
    (tmp_path / "outside.png").write_bytes(png())
    toml = 'format = 1\n[project]\ntitle = "T"\n[custom.c]\ninputs = { x = 1 }'
    template = f'{{% block seals %}}<img src="{(tmp_path / "outside.png").as_uri()}">{{% endblock %}}'
    pdf = PdfReader(io.BytesIO(built(toml, **{"templates/report.html": template.encode()})["report.pdf"]))
    assert not pdf.pages[0].images
