"""Workbooks written by openpyxl, or by hand to ECMA-376, read back as the text that was put in."""

import datetime
import io
import zipfile

import openpyxl
from openpyxl.styles import Font

from calcreport.common.errors import Place
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.tables.file_grids import grids_of
from calcreport.inputs.tables.xlsx.workbook import MAX_TAGS
from tests.support import refusal_of
from tests.support.xlsx import workbook_bytes


def with_rows(rows, strings=""):
    namespace = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    original, content = zipfile.ZipFile(io.BytesIO(workbook_bytes(openpyxl.Workbook()))), io.BytesIO()
    parts = {name: original.read(name) for name in original.namelist()}
    parts["xl/worksheets/sheet1.xml"] = f"<worksheet {namespace}><sheetData>{rows}</sheetData></worksheet>"
    parts["xl/sharedStrings.xml"] = f"<sst {namespace}>{strings}</sst>"
    relation = b'<Relationship Id="s" Type="x/sharedStrings" Target="sharedStrings.xml"/></Relationships>'
    parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].replace(b"</Relationships>", relation)
    with zipfile.ZipFile(content, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def rows_of(content):
    (grid,) = grids_of(DataFile("a.xlsx", content, Place("p")))
    return list(grid.rows())


def test_every_type_of_cell_is_read_and_a_distant_empty_one_is_ignored():
    book = openpyxl.Workbook()
    book.active.append([" 反力 ", 12, 0.35, 35, None, True, datetime.datetime(2026, 1, 2), "=1+1", "#N/A"])
    book.active["C1"].number_format, book.active["D1"].number_format = "0.0%", '0"%"'
    book.active["XFD2"].font = Font(bold=True)
    book.active["B900000"] = 1.5
    first = ["反力", "12", "35 %", "35%", "", "True", "2026-01-02 00:00:00", "", "#N/A"]
    assert rows_of(workbook_bytes(book)) == [(1, first), (900_000, ["", "1.5"])]


def test_furigana_are_left_out_and_cells_need_no_address():
    strings = '<si><r><t>接岸</t></r><r><t>速度</t></r><rPh sb="0" eb="2"><t>セツガン</t></rPh></si>'
    rows = '<row><c t="s"><v>0</v></c><c/><c><f>1+1</f><v>2</v></c><c t="inlineStr"><is><t>a</t></is></c></row>'
    assert rows_of(with_rows(rows, strings)) == [(1, ["接岸速度", "", "2", "a"])]


def test_too_large_a_workbook_is_refused_with_advice():
    assert "save it as CSV" in refusal_of(rows_of, with_rows("<row/>" * MAX_TAGS))
