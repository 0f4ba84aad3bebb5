"""Each kind of file that we write, judged by an independent validator. No finding is allowed.

`page-validation` checks PDF/A-3b. `openxml-audit` checks Office files by the rules of Microsoft's Open XML SDK.
"""

import io
import random
import re
import zipfile

import page
import pydyf
import pytest
from openxml_audit import OpenXmlValidator
from pypdf import PdfReader

from calcreport.app.reports.comparing import difference_of
from calcreport.app.reports.outputs import editable_copies, manual_pdf, report_pdf
from calcreport.render.pdf.comparison import comparison_pdf
from calcreport.render.pdf.objects import end_streams_clearly
from tests.support import contents_of, run, sample
from tests.support.pdf_archive import BERTH, built
from tests.support.pictures import KINDS

# Between them: a logo, a photograph, cases, a root, signs that need a hint, and a check.
OWN_EQUATIONS = """format = 1
[project]
title = "岸壁① 30℃"
date = 2026-04-01
logo = "cmyk.jpg"
[custom.c]
inputs = { a = "3 m", b = "4 m" }
steps = [{ formula = "c = if(a > b, a, sqrt(a**2 + b**2) / 2)", unit = "m" }]
checks = [{ id = "short", condition = "c <= b" }]
images = [{ file = "cmyk.jpg", caption = "写真①" }]
"""


def pdf_findings(content):
    return [f"{each.rule_id}: {each.message}" for each in page.validate_pdf_bytes(content, profile="3b").failures]


def office_findings(path, content):
    path.write_bytes(content)
    return [f"{each.part_uri}: {each.description}" for each in OpenXmlValidator().validate(path).errors]


def test_a_report_with_figures_images_of_each_kind_and_its_own_style_is_pdf_a():
    assert pdf_findings(built()[0]) == []


def test_an_undated_report_in_english_is_pdf_a():
    project = OWN_EQUATIONS.replace("date = 2026-04-01", "")
    trace = run(project, KINDS)
    assert pdf_findings(report_pdf(trace, {"project.toml": project.encode(), "cmyk.jpg": KINDS["cmyk.jpg"]})) == []


def test_the_manual_is_pdf_a():
    assert pdf_findings(manual_pdf(sample("ferry-lashing"), contents_of("ferry-lashing"))) == []


def test_the_comparison_is_pdf_a():
    old, new = BERTH, BERTH.replace("0.1 m/s", "0.12 m/s")
    traces = run(old), run(new)
    difference = difference_of(*traces, lambda: {"project.toml": old.encode()}, lambda: {"project.toml": new.encode()})
    assert pdf_findings(comparison_pdf(*traces, difference.tables(), "ja")) == []


def small_pdf(seed, is_mended):
    """It has three compressed streams, whose last bytes are as good as random: a page, the objects and their index."""
    chance, pdf = random.Random(seed), pydyf.PDF()
    pdf.add_object(content := pydyf.Stream([b"%" + b"x" * chance.randrange(999)], compress=True))
    entries = {"Type": "/Page", "Parent": pdf.pages.reference, "MediaBox": pydyf.Array([0, 0, 99, 99])}
    pdf.add_page(pydyf.Dictionary(entries | {"Contents": content.reference}))
    for _ in range(chance.randrange(20)):
        pdf.add_object(pydyf.Dictionary({"Filling": chance.randrange(10**9)}))
    if is_mended:
        end_streams_clearly(pdf)
    pdf.write(written := io.BytesIO(), identifier=True, compress=True)
    return written.getvalue()


@pytest.mark.parametrize("stream", range(3))
def test_a_stream_that_ends_in_cr_has_the_length_that_it_states(stream):
    seed = next(
        each for each in range(9999) if re.findall(rb"(?s)(.)\nendstream", small_pdf(each, False))[stream] == b"\r"
    )
    plain, mended = small_pdf(seed, False), small_pdf(seed, True)
    assert ["STREAM-LENGTH" in str(pdf_findings(each)) for each in (plain, mended)] == [True, False]
    before, after = (PdfReader(io.BytesIO(each), strict=True).pages[0].get_contents() for each in (plain, mended))
    assert before.get_data() == after.get_data()


@pytest.mark.parametrize(("project", "language"), [(BERTH, "en"), (OWN_EQUATIONS, "ja")], ids=["berth", "custom"])
def test_the_word_copy_and_the_workbook_are_valid(project, language, tmp_path):
    files = editable_copies(run(project, KINDS, language), xlsx=True, docx=True)
    found = {name: office_findings(tmp_path / name, content) for name, content in files.items()}
    assert found == {"report.docx": [], "check.xlsx": []}


def test_the_office_validator_finds_a_misplaced_element(tmp_path):
    content = editable_copies(run(OWN_EQUATIONS, KINDS), xlsx=False, docx=True)["report.docx"]
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(broken := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"<w:body>", b"<w:body><w:t>astray</w:t>"))
    assert office_findings(tmp_path / "report.docx", broken.getvalue())
