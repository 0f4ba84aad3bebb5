"""The Word copy, read back from its XML and printed by LibreOffice. It is held to the document model."""

import base64
import io
import math
import re
import subprocess
import zipfile
from dataclasses import replace
from functools import cache

import docx
import pytest
from lxml import etree
from PIL import Image
from pypdf import PdfReader

from calcreport import load
from calcreport.document import model
from calcreport.document.compose import compose
from calcreport.document.inline import Outcome, characters_of, literal
from calcreport.document.notation import notation_of
from calcreport.maths.expression import Name, Number, Pi, walk
from calcreport.maths.parsing import parse
from calcreport.render.word.blocks import BlockWriter
from calcreport.render.word.elements import paragraph, run
from calcreport.render.word.equations import equation_table
from calcreport.render.word.images import ImageWriter
from calcreport.render.word.inline import RunWriter
from calcreport.render.word.japanese_signs import hint_japanese_signs
from calcreport.render.word.omml import lines_of, safe_width
from calcreport.render.word.tables import printed_table
from calcreport.render.word.writer import to_docx
from tests.support import KEYS, PROJECTS, SAMPLES, calculator, keyed_in, sample
from tests.support.omml_reading import M, read_sides

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
WORD_2013 = "http://schemas.microsoft.com/office/word/2012/wordml"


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
def test_every_substitution_in_word_evaluates_to_the_value_of_its_tree(name):
    equations = [each.equation for each in compose(sample(name)).body if isinstance(each, model.WorkedStep)]
    assert equations
    for equation in equations:
        for tree in equation.sides[equation.is_formula :]:
            if not any(isinstance(each, Name) for each in walk(tree)):
                table = equation_table(model.Equation("y", (tree,), "", is_formula=False))
                _, shown = read_sides(table, lambda text: text if text == "y" else as_keyed(text))
                assert eval(shown, vars(math) | KEYS) == pytest.approx(calculator(tree), rel=1e-12), equation


def test_the_file_has_each_equation_with_its_number_and_all_its_leaves():
    report, _, _, root = pier()
    equations = [each.equation for each in report.body if isinstance(each, model.WorkedStep)]
    tables = [each for each in root.iter(W + "tbl") if each.find(f".//{M}oMath") is not None]
    assert [text_of(*styled(each, "EquationNumber")) for each in tables] == [each.number for each in equations]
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
                    words = "".join(each.text or "" for each in shown.iter(W + "t"))
                    assert words == characters_of(cell.content).replace(" ", "\u00a0")  # it must not break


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
    assert styled(root, "Heading1")[0].find(f"{W}pPr/{W}pageBreakBefore") is not None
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
    (extent,) = ImageWriter(docx.Document().part).from_uri(uri, 100, 100, "").xpath(".//wp:extent")
    assert (extent.cx.pt, extent.cy.pt) == (50, 100)


def test_the_same_inputs_give_the_same_bytes(tmp_path):
    assert load(PROJECTS / "container-pier").run().write(tmp_path, docx=True)[-1].read_bytes() == pier()[1]
    assert {each.date_time[0] for each in zipfile.ZipFile(io.BytesIO(pier()[1])).infolist()} == {1980}


def test_word_is_given_a_whole_field_of_contents_and_no_page_number_that_may_be_wrong():
    report, _, _, root = pier()
    entries = [each for each in root.iter(W + "p") if "PAGEREF" in "".join(each.itertext())]
    assert len(entries) == len(report.contents.entries)
    assert not any(text_of(part) for each in entries for part in each.find(f".//{W}tab/..").itersiblings())
    choices = list(root.iter("{*}Choice"))
    assert [each[0].get(W + "fldCharType") for each in choices] == ["begin", None, "separate", "end"]
    assert {each.nsmap[each.get("Requires")] for each in choices} == {WORD_2013}


def test_a_step_is_one_row_with_the_meanings_of_its_symbols():
    report, _, _, root = pier()
    steps = [each for each in report.body if isinstance(each, model.WorkedStep)]
    rows = [each for each in root.iter(W + "tr") if each.find(f".//{M}oMath") is not None]
    assert [len(styled(each, "Where")) for each in rows] == [len(each.definitions) for each in steps]
    assert all(each.find(f"{W}trPr/{W}cantSplit") is not None for each in rows)


def test_a_row_that_fits_no_page_may_be_split():
    long_sum = model.Equation("y", (parse(" + ".join(["1234567.5 / b_1"] * 30)),) * 3)
    assert not equation_table(long_sum).xpath(".//w:cantSplit")
    rows = tuple(model.TableRow((model.TableCell(literal("語" * count)),)) for count in (100, 4000))
    table = printed_table(model.PrintedTable("data", (literal("文献"),), rows), RunWriter())
    assert [bool(each.xpath(".//w:cantSplit")) for each in table.tr_lst] == [True, True, False]


def test_no_numerator_or_denominator_begins_with_ordinary_text():
    """LibreOffice would set it to the left."""
    parts = list(pier()[3].iter(M + "num", M + "den"))
    assert parts and all(next(each.iter(M + "r")).find(f".//{M}nor") is None for each in parts)


@pytest.mark.parametrize(("formula", "part"), [("a / (b / c)", "den"), ("(a / b) / c", "num")])
def test_the_main_bar_of_a_fraction_is_longer_than_one_within_it(formula, part):
    held = next(equation_table(model.Equation("y", (parse(formula),))).iter(M + "f")).find(M + part)
    assert [each.findtext(M + "t") for each in held[-3:]] == ["\u2002", None, "\u2002"]


def test_in_a_table_only_what_is_not_ok_is_marked():
    rows = tuple(model.TableRow((model.TableCell((Outcome(each.upper(), each),)),)) for each in ("ok", "ng"))
    table = printed_table(model.PrintedTable("data", (literal("Verdict"),), rows), RunWriter())
    assert table.xpath(".//w:rStyle/@w:val") == ["Label", "OutcomeNg"]


def test_a_line_breaks_at_a_sum_rather_than_within_a_product():
    product = "b * (" + " + ".join(["c_1"] * 11) + ")"
    lines = equation_table(model.Equation("y", (parse(f"123456.5 * a * a + {product} + {product}"),))).iter(M + "oMath")
    assert [[each.text for each in line.iter(M + "t")][1] for line in lines] == ["=", "+", "+"]


def test_short_brackets_are_never_stacked_whatever_the_room():
    written = notation_of(parse(" + ".join(["12.5 * (a + b) * (c + d) * e"] * 3)))
    for room in range(100, 260, 3):
        assert not any(part.findall(f".//{M}eqArr") for line in lines_of(written, room) for part in line)


def test_a_table_of_many_columns_is_set_smaller():
    defined = set(re.findall(r'styleId="(\w+)"', pier()[2]["word/styles.xml"].decode()))
    cells = tuple(model.TableCell(literal("1"), role) for role in ("words", "number", "value", "centre") * 2)
    table = printed_table(model.PrintedTable("data", (literal("x"),) * 8, (model.TableRow(cells),)), RunWriter())
    assert all(each.endswith("Dense") and each in defined for each in table.xpath(".//w:pStyle/@w:val"))


def test_a_case_has_the_room_that_a_short_condition_leaves():
    value = " + ".join(["a_1"] * 9)
    assert not equation_table(model.Equation("y", (parse(f"if(a > b, {value}, 0)"),))).xpath(".//m:eqArr")


def test_long_words_are_cut_short_in_the_head_of_a_page():
    report = replace(pier()[0], reference=literal("R" * 99))
    report = replace(report, cover=replace(report.cover, title=literal("題" * 99)), body=(report.body.summary.heading,))
    assert docx.Document(io.BytesIO(to_docx(report))).sections[0].header.paragraphs[0].text.count("…") == 2


def test_a_number_stays_with_its_unit():
    assert [each.text for each in RunWriter().runs(literal("is 38.92 kN at most"))] == ["is 38.92\u00a0kN at most"]


def test_a_response_stays_with_what_it_answers():
    response = model.Prose(literal("So be it."), "response")
    blocks = [model.Prose(literal("Mind."), "warning"), response, model.Prose(literal("Note."), "numbered"), response]
    written = BlockWriter(RunWriter(), None, ()).write(blocks)
    assert [each.style for each in written] == ["Warning", "Warning", "Item", "Response"]
    assert [each.pPr.keepNext_val for each in written] == [True, None, True, None]


@pytest.fixture(scope="module")
def converted(tmp_path_factory):
    folder = tmp_path_factory.mktemp("writer")

    def convert(content, kind):
        (folder / "report.docx").write_bytes(content)
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        subprocess.run(["soffice", profile, "--headless", "--convert-to", kind, "report.docx"], cwd=folder, check=True)
        return folder / f"report.{kind}"

    return convert


def test_libreoffice_sets_no_line_of_an_equation_wider_than_its_cell(converted):
    steps = [each for each in compose(sample("ferry-lashing")).body if isinstance(each, model.WorkedStep)]
    equations = [each.equation for each in steps if 330 < max(map(safe_width, each.equation.notations)) < 520][:10]
    terms = " + ".join(["1234.5 * a_1"] * 9)
    hard = f"sqrt({terms})", f"2 * max({terms}, {terms})", f"1 / (1 + ({terms})**2)", f"if(a > b, {terms}, 0)"
    tables = [
        equation_table(each) for each in (*equations, *(model.Equation("y", (parse(each),), "(1.1)") for each in hard))
    ]
    document = docx.Document()
    document.element.body[:0] = [part for each in tables for part in (paragraph("Normal"), each)]
    document.save(saved := io.BytesIO())
    rooms = [  # in twentieths of a point
        int(table.xpath("string(.//w:gridCol/@w:w)")) - int(line.xpath("string(.//w:ind/@w:left)") or 400)
        for table in tables
        for line in styled(table, "Equation")
    ]
    frames = etree.parse(converted(saved.getvalue(), "fodt")).iter("{*}frame")
    widths = [each.get(f"{{{each.nsmap['svg']}}}width") for each in frames]
    for width, room in zip(widths, rooms, strict=True):
        assert float(width[:-2]) * {"in": 1440, "cm": 567}[width[-2:]] <= room


def test_libreoffice_prints_it_on_a4_with_the_same_numbers(converted):
    report, content, _, _ = pier()
    pages = PdfReader(converted(content, "pdf")).pages
    assert [round(float(each)) for each in pages[0].mediabox] == [0, 0, 595, 842]
    texts = ["".join(page.extract_text().split()) for page in pages]
    text = "".join(texts)
    assert "¿" not in text  # its mark for an equation that it cannot read
    assert "0.6472" in text and f"3/{len(pages)}" in text
    for caption in filter(None, (getattr(each, "caption", None) for each in report.body)):
        assert re.search(r"\w\.\d+", characters_of(caption.label))[0] in text
    contents = re.sub(r"[^\S\n]", "", pages[1].extract_text())
    for heading in report.contents.entries:
        title = "".join(characters_of((*heading.number, *heading.text)).split())
        assert title in texts[int(re.search(rf"{re.escape(title)}\.+(\d+)$", contents, re.M)[1]) - 1]


def test_a_tab_in_the_title_becomes_a_space_in_the_header():
    report = pier()[0]
    report = replace(report, cover=replace(report.cover, title=literal("Pier\tNo. 1")))
    assert docx.Document(io.BytesIO(to_docx(report))).sections[0].header.paragraphs[0].text.startswith("Pier No. 1\t")


def test_pasted_captions_keep_their_numbers_and_renumber_no_others():
    """By ECMA-376 part 1, 17.16.5.56, each name has its own count, and the switch r sets it."""
    names = {}
    for caption in styled(pier()[3], "Caption"):
        name, number = re.fullmatch(r" SEQ (\w+) \\\* ARABIC \\r (\d+) ", caption.findtext(f".//{W}instrText")).groups()
        label = re.match(r"([図表])-\w+\.(\d+)", text_of(caption))
        assert number == label[2] and names.setdefault(label[1], name) == name
    assert len(set(names.values()) - {"Table", "Figure", "Equation", "表", "図", "数式"}) == 2


def test_the_cover_says_what_to_answer_when_word_asks_about_fields():
    assert b"updateFields" in pier()[2]["word/settings.xml"]
    assert "「はい」" in text_of(styled(pier()[3], "CoverNote")[0])


def hinted(root):
    fonts = (each for each in root.iter(W + "rFonts") if each.get(W + "hint") == "eastAsia")
    return "".join(each.getparent().getparent().findtext("{*}t") for each in fonts)


@pytest.mark.parametrize(
    ("language", "style", "text", "signs"),
    [
        ("ja", "Label", "①気温 −5℃～30℃\t※Ⅲ型 2×3 “Bézier”\n→○", "①℃℃※Ⅲ×“”→○"),
        ("ja", "Variable", "θ", ""),
        ("en", "", "Case ① at 30 ℃, “2 × 3” of 桟橋", "①℃"),
        ("en", "", "防舷材 2×3 基", "×"),
    ],
)
def test_signs_of_ambiguous_width_take_the_japanese_font(language, style, text, signs):
    """The signs are those of class A in Unicode's EastAsianWidth.txt."""
    written = paragraph("Normal", [run(text, style)])
    hint_japanese_signs(written, language)
    assert (hinted(written), written.text) == (signs, text)
    assert {each.style or "" for each in written.r_lst} == {style}


def test_signs_are_hinted_on_the_cover_in_the_header_and_in_equations():
    report = pier()[0]
    report = replace(report, cover=replace(report.cover, title=literal("岸壁⑨")), body=(report.body.summary.heading,))
    document = docx.Document(io.BytesIO(to_docx(report)))
    assert "⑨" in hinted(document.element) and "⑨" in hinted(document.sections[0].header._element)
    equation = equation_table(model.Equation("y", (Number("30", ""),), beside="86 ℃"))
    hint_japanese_signs(equation, "ja")
    assert "℃" in hinted(equation) and "30" not in hinted(equation)
