"""Data files as people save them. Each gives the clean file's result, or a message that names the cause."""

import openpyxl
import pytest

from calcreport.inputs.tables import file_grids
from calcreport.inputs.tables.xlsx import grids as xlsx_grids
from tests.support import numbers_of, overridden, refusal_of
from tests.support.xlsx import workbook_bytes

CURVE = "../data/sample-cone-curve.csv"
CLEAN = "deflection [mm],reaction [kN]\n0,0\n360.5,1152\n600,1036.8\n840,1152\n"
ROWS = [[0, 0], [360.5, 1152], [600, 1036.8], [840, 1152]]


def with_curve(content, overrides=None):
    content = content.encode() if isinstance(content, str) else content
    return numbers_of(overridden("container-pier", overrides, files={CURVE: content}), "berth.pier")


def workbook_of_sheets(number_format="General", **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
            sheet.cell(sheet.max_row, 1).number_format = number_format
    return workbook_bytes(book)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace("1152", '"1,152"').replace("1036.8", '"1,036.8"'),
        "Curve, by the maker\n\n" + CLEAN.replace("\n", "\n,\n\n"),
        CLEAN.replace("deflection [mm],reaction [kN]", "変位（ｍｍ）,反力(kN)").encode("cp932"),
        CLEAN.replace("deflection [mm],reaction [kN]", " Deflection , REACTION \nmm,kN"),
        CLEAN.replace("840", "84 cm").replace("600", "６００").replace("\n", ",,\n"),
        "note,reaction [kN],deflection [mm]\n" + "".join(f'"a\nb",{load},{at}\n' for at, load in ROWS),
        workbook_of_sheets(notes=[["hello"]], curve=[["Title"], [], ["変位(mm)", "反力(kN)"], *ROWS]),
    ],
    ids=range(10),
)
def test_a_table_saved_in_another_way_gives_the_clean_result(content):
    assert with_curve(content) == with_curve(CLEAN)


def test_a_sheet_must_be_chosen_where_several_fit():
    heading = ["deflection [mm]", "reaction [kN]"]
    content = workbook_of_sheets(old=[heading, [840, 1152]], new=[heading, *ROWS])
    assert "More than one sheet" in refusal_of(with_curve, content)
    assert with_curve(content, {"berth.pier.fender.curve": {"file": CURVE, "sheet": "new"}}) == with_curve(CLEAN)
    assert "only Sheet, old, new" in refusal_of(
        with_curve, content, {"berth.pier.fender.curve": {"file": CURVE, "sheet": "x"}}
    )


def test_a_cell_formatted_as_a_percentage_is_read_as_it_shows():
    content = workbook_of_sheets("0%", curve=[["deflection [%]", "reaction [kN]"], [0.3, 1152], [0.7, 1100]])
    assert with_curve(content) == with_curve("deflection [%],reaction [kN]\n30,1152\n70,1100")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CLEAN.replace("600,1036.8", "600,1,036.8"), "curve.csv:4: The header has 2 columns and this row has 3"),
        ("deflection [mm];reaction [kN]\n360,5;1.152\n840;1.152", "could be 1.152 kN or 1152 kN"),
        ("deflection [mm];reaction [kN]\n360;1.152\n840;1.152", "could be 1.152 kN or 1152 kN"),
        (CLEAN.replace("reaction", "resistance"), "A column is missing: reaction"),
        (CLEAN.replace("[mm]", "[mm],deflection [m]"), "More than one column"),
        (CLEAN.replace("600", '"600') * 2, "quotation mark"),
        ("変位(mm),反力(kN),めも\n840,1152,".encode("euc_jp"), "not text in UTF-8"),
        (b"\xd0\xcf\x11\xe0" + bytes(100), ".xls"),
        (b"PK\x03\x04 broken", "not a readable .xlsx"),
        ("", "No header row"),
    ],
    ids=range(10),
)
def test_tables_that_cannot_be_read_name_the_cause(content, cause):
    assert cause in refusal_of(with_curve, content)


def test_a_table_with_too_many_rows_is_refused(monkeypatch):
    for module in (file_grids, xlsx_grids):
        monkeypatch.setattr(module, "MAX_ROWS", 20)
    assert "too large" in refusal_of(with_curve, CLEAN * 5)
    assert "too large" in refusal_of(
        with_curve, workbook_of_sheets(curve=[["deflection [mm]", "reaction [kN]"], *ROWS * 5])
    )
