"""The Word copy, read back from its XML and printed by LibreOffice. It is held to the document model."""

import base64
import io
import math
import re
import subprocess
import zipfile
from functools import cache

import docx
import pytest
from lxml import etree
from PIL import Image
from pypdf import PdfReader

from calcreport import load
from calcreport.document import model
from calcreport.document.compose import compose
from calcreport.document.inline import characters_of
from calcreport.maths.expression import Name, Number, Pi, walk
from calcreport.render.word.equations import to_table
from calcreport.render.word.images import Images
from calcreport.render.word.writer import to_docx
from tests.render.reading_omml import M, read_sides
from tests.support import KEYS, PROJECTS, SAMPLES, calculator, keyed_in, sample

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


@cache
def pier():
    report = compose(sample("container-pier"))
    content = to_docx(report)
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        parts = {name: package.read(name) for name in package.namelist()}
    return report, content, parts, etree.fromstring(parts["word/document.xml"])


def text_of(element):
    return "".join(each.text or "" for each in element.iter(W + "t")).replace("\u00a0", "")


def styled(root, style):
    return [each.getparent().getparent() for each in root.iter(W + "pStyle") if each.get(W + "val") == style]


def as_keyed(text):
    figure, unit = re.fullmatch(r"([−\d][\d,.]*(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?|π) ?(.*)", text).groups()
    return "pi" if figure == "π" else f"({keyed_in(Number(figure, unit.replace('°', 'deg') if unit != '°C' else ''))})"


@pytest.mark.parametrize("name", SAMPLES)
def test_every_substitution_comes_to_what_its_tree_does(name):

    equations = [each.equation for each in compose(sample(name)).body if isinstance(each, model.WorkedStep)]
    assert equations
    for equation in equations:
        for tree in equation.sides[equation.is_formula :]:
            if not any(isinstance(each, Name) for each in walk(tree)):
                table = to_table(model.Equation("y", (tree,), "", is_formula=False), False)
                _, shown = read_sides(table, lambda text: text if text == "y" else as_keyed(text))
                assert eval(shown, vars(math) | KEYS) == pytest.approx(calculator(tree), rel=1e-12), equation


def test_the_file_has_each_equation_with_its_number_and_all_its_leaves():
    report, _, _, root = pier()
    equations = [each.equation for each in report.body if isinstance(each, model.WorkedStep)]
    tables = [each for each in root.iter(W + "tbl") if each.find(f".//{M}oMath") is not None]
    assert [text_of(each) for each in tables] == [each.number for each in equations]
    for table, equation in zip(tables, equations, strict=True):
        shown = "".join(each.text for each in table.iter(M + "t"))
        leaves = [each for side in equation.sides for each in walk(side) if isinstance(each, Number | Pi)]
        assert all(getattr(each, "figure", "π") in shown for each in leaves)


def test_every_table_is_real_with_a_heading_that_repeats():
    report, content, _, _ = pier()
    printed = [report.history.table, *(each for each in report.body if isinstance(each, model.PrintedTable))]
    tables = [each for each in docx.Document(io.BytesIO(content)).tables if each._tbl.xpath(".//w:tblHeader")]
    assert [len(each.rows) - 1 for each in tables] == [len(each.rows) for each in printed]
    for table, source in zip(tables, printed, strict=True):
        for row, cells in zip(table.rows[1:], source.rows, strict=True):
            for shown, cell in zip(row._tr.tc_lst, cells.cells, strict=True):
                if cell.role == "number" and "_" not in characters_of(cell.content):
                    assert text_of(shown) == characters_of(cell.content).replace("\u00a0", "")


def test_styles_are_named_and_links_and_fields_lead_somewhere():
    report, _, parts, root = pier()
    defined = {each.get(W + "styleId") for each in etree.fromstring(parts["word/styles.xml"]).iter(W + "style")}
    assert {each.get(W + "val") for each in root.iter(W + "pStyle", W + "rStyle", W + "tblStyle")} <= defined
    bookmarks = [each.get(W + "name") for each in root.iter(W + "bookmarkStart")]
    assert len(bookmarks) == len(set(bookmarks))
    assert {each.get(W + "anchor") for each in root.iter(W + "hyperlink")} <= set(bookmarks)
    instructions = [each.text.split()[0] for each in root.iter(W + "instrText")]
    assert instructions.count("TOC") == 1
    assert instructions.count("PAGEREF") == len(report.contents.entries)
    assert instructions.count("SEQ") == len(styled(root, "Caption")) > 0
    assert "PDF" in text_of(styled(root, "CoverNote")[0])


def test_each_figure_is_vector_with_a_fine_bitmap_to_fall_back_on():
    report, _, parts, _ = pier()
    count = sum(isinstance(each, model.PlottedFigure) for each in report.body)
    assert sum(name.endswith(".svg") for name in parts) == count
    bitmaps = [Image.open(io.BytesIO(content)) for name, content in parts.items() if name.endswith(".png")]
    assert len(bitmaps) == count
    assert all(each.width / (165 / 25.4) >= 300 and each.getextrema() == (0, 255) for each in bitmaps)


def test_a_photograph_stands_upright_whatever_its_header():
    exif, saved = Image.Exif(), io.BytesIO()
    exif[274] = 6  # turned by a quarter
    Image.new("CMYK", (40, 20)).save(saved, "JPEG", exif=exif)
    uri = "data:image/jpeg;base64," + base64.b64encode(saved.getvalue()).decode()
    (extent,) = Images(docx.Document().part).of_uri(uri, 100, 100, "").xpath(".//wp:extent")
    assert (extent.cx.pt, extent.cy.pt) == (50, 100)


def test_the_same_inputs_give_the_same_bytes(tmp_path):
    assert load(PROJECTS / "container-pier").run().write(tmp_path, docx=True)[-1].read_bytes() == pier()[1]
    assert {each.date_time[0] for each in zipfile.ZipFile(io.BytesIO(pier()[1])).infolist()} == {1980}


def test_libreoffice_prints_it_on_a4_with_the_same_numbers(tmp_path):
    report, content, _, _ = pier()
    (tmp_path / "report.docx").write_bytes(content)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "pdf", "report.docx"], cwd=tmp_path, check=True)
    pages = PdfReader(tmp_path / "report.pdf").pages
    assert [round(float(each)) for each in pages[0].mediabox] == [0, 0, 595, 842]
    text = "".join("".join(page.extract_text().split()) for page in pages)
    assert "¿" not in text  # its mark for an equation that it cannot read
    assert "0.6472" in text and f"3/{len(pages)}" in text
    for caption in filter(None, (getattr(each, "caption", None) for each in report.body)):
        assert re.search(r"\w\.\d+", characters_of(caption.label))[0] in text
