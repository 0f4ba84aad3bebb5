"""Users' words and images. Expected outcomes are properties."""

import html
import io
import re

import openpyxl
from PIL import Image
from pypdf import PdfReader

from calcreport.app.reports.outputs import report_files
from calcreport.app.runs.project import calculate
from calcreport.inputs.files import Files
from tests.support import HEADER, refusal_of

AWKWARD = "=A1<b>{{1}}$x${a}&amp;"
BERTH = f"""format = 1
[project]
title = "{AWKWARD}"
number = "{AWKWARD}"
language = "en"
logo = "a.png"
[berth.quay]
name = "{AWKWARD}"
structure = "gravity"
fender_spacing = "10 m"
fender = {{ name = "{AWKWARD}", height = "600 mm", rated_energy = "100 kJ", rated_reaction = "500 kN" }}
[berth.quay.ships.cargo]
name = "{AWKWARD}"
type = "cargo"
dwt = 10000
lpp = "120 m"
beam = "20 m"
draught = "8 m"
velocity = "0.1 m/s"
angle = "10 deg"
parallel_ratio = 0.5
"""


def png():
    content = io.BytesIO()
    Image.new("RGB", (40, 20), "grey").save(content, "PNG")
    return content.getvalue()


def built(toml, **files):
    inputs = Files({"project.toml": toml.encode(), **files})
    return report_files(calculate(inputs, "project.toml"), inputs.contents, xlsx=True)


def test_users_text_stays_text_everywhere_and_their_files_are_attached():
    toml = BERTH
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
    toml = HEADER + 'logo = "a.png"\n[custom.c]\ninputs = { x = 1 }'
    assert "PNG or JPEG" in refusal_of(built, toml, **{"a.png": png()[:50]})


def test_rendering_opens_no_file(tmp_path):
    (tmp_path / "outside.png").write_bytes(png())
    toml = 'format = 1\n[project]\ntitle = "T"\n[custom.c]\ninputs = { x = 1 }'
    template = f'{{% block seals %}}<img src="{(tmp_path / "outside.png").as_uri()}">{{% endblock %}}'
    pdf = PdfReader(io.BytesIO(built(toml, **{"templates/report.html": template.encode()})["report.pdf"]))
    assert not pdf.pages[0].images
