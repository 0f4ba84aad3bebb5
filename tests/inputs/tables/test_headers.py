"""Headers with numbers, symbols and multipliers. Expected values are what a person reads in the table."""

import pytest

from calcreport.common.errors import Place, Problems
from calcreport.common.text import Text
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.project_file.toml import Typed
from calcreport.inputs.tables import open_table
from calcreport.maths.variable import Variable
from tests.support import refusal_of
from tests.support.tables import table_from
from tests.support.xlsx import make_workbook

RATED = ("model",), ("E", "energy"), ("R", "reaction")
LABELS = [
    ("50 kPa", "80 kPa"),
    ("0°", "10°"),
    ("23°C", "-20°C"),
    ("0.001 m/s", "0.3 m/s"),
    ("52.5%圧縮時", "55%圧縮時"),
    ("52.5 %", "55 %"),
    ("40", "50"),
    ("0.9", "1"),
    ("1", "2"),
]
LAYOUTS = [  # with the cells that a workbook merges, and the row of data
    ("Model,H (mm),{a},,{b},\n,,E (kJ),R (kN),E (kJ),R (kN)", "A1:A2 B1:B2 C1:D1 E1:F1", "1,2,3,4"),
    (",,{a},,{b},\nModel,H (mm),E (kJ),R (kN),E (kJ),R (kN)", "C1:D1 E1:F1", "1,2,3,4"),
    (",,{a},{a},{b},{b}\nModel,H (mm),E (kJ),R (kN),E (kJ),R (kN)", "", "1,2,3,4"),
    ("Model,H,{a},,{b},\n,,Energy,Reaction,Energy,Reaction\n,mm,kJ,kN,kJ,kN", "C1:D1 E1:F1", "1,2,3,4"),
    ("Model,H,{a},,{b},\n,mm,,,,\n,,E (kJ),R (kN),E (kJ),R (kN)", "C1:D1 E1:F1", "1,2,3,4"),
    ("Model,H (mm),Rating,,,\n,,{a},,{b},\n,,E (kJ),R (kN),E (kJ),R (kN)", "C1:F1 C2:D2 E2:F2", "1,2,3,4"),
    ("Model,H (mm),E (kJ),R (kN),E (kJ),R (kN)\n,,{a},,{b},", "A1:A2 C2:D2 E2:F2", "1,2,3,4"),
    ("Model,H (mm),E (kJ),,R (kN),\n,,{a},{b},{a},{b}", "A1:A2 B1:B2 C1:D1 E1:F1", "1,3,2,4"),
    ("Model,H,Energy,,Reaction,\n,,{a},{b},{a},{b}\n,mm,kJ,kJ,kN,kN", "C1:D1 E1:F1", "1,3,2,4"),
]


def as_workbook(text, merged=""):
    return make_workbook([[cell or None for cell in line.split(",")] for line in text.splitlines()], merged.split())


@pytest.mark.parametrize(("header", "merged", "row"), LAYOUTS, ids=range(len(LAYOUTS)))
def test_numbers_over_or_under_headings_are_part_of_the_header(header, merged, row):
    for a, b in LABELS:
        text = f"{header.format(a=a, b=b)}\nK1,800,{row}"
        for content in (text, as_workbook(text, merged)):
            table = table_from(content, *RATED)
            ((_, cells),) = table.rows
            found = {
                (label, each.unit): cells[each.index]
                for names in RATED[1:]
                for each in table.find_all(*names)
                for label in (a, b)
                if label in each.parts
            }
            assert found == {(a, "kJ"): "1", (a, "kN"): "2", (b, "kJ"): "3", (b, "kN"): "4"}, text


def test_one_number_merged_under_the_headings_is_part_of_the_header():
    table = table_from(as_workbook("Model,E (kJ),R (kN)\n,23°C,\nK1,1,2", "A1:A2 B2:C2"), *RATED)
    assert [each.parts for each in table.columns] == [("Model",), ("E", "23°C"), ("R", "23°C")]


def test_a_first_row_of_data_without_a_name_stays_data():
    assert len(table_from("Model,E (kJ),R (kN),R (kN)\n,1,2,3\nK2,4,5,6", *RATED).rows) == 2


def read(content, heading="y", unit=None):
    """The numbers and the unit of a column, as an own table reads them."""
    content = content.encode() if isinstance(content, str) else content
    file = DataFile("t.csv", content, Place("p"), columns={"y": Typed.at(heading, Place("p"))})
    table, problems = open_table(file, ("y",), points=True), Problems()
    cells = table.quantities(table.column("y"), Variable("y", Text("y", "y"), unit), problems)
    problems.raise_any()
    return [each.magnitude for each in cells], cells[0].unit


@pytest.mark.parametrize(
    ("heading", "factor", "unit"),
    [
        *(
            (f"y {each}", 1e-3, "")
            for each in ("×10⁻³", "x10^-3", "(×10-3)", "[10⁻³]", "×0.001", "(×1/1000)", "(1e-3)")
        ),
        *((f"y {each}", 1e3, "") for each in ("(×1000)", "(x 1,000)", "in thousands", "(thousands)", "('000)", "(千)")),
        *((f"y {each}", 1e6, "") for each in ("(百万)", "(millions)", "(×10⁶回)", "(10^6 cycles)", "（×１０＾６）")),
        *((f"y {each}", 1e4, "mm^4") for each in ("×10⁴ (mm4)", "(10^4 mm4)", "(mm⁴) x10^4", "[×10⁴mm⁴]", "/ 10⁴ mm⁴")),
        *((f"y {each}", 1e4, "mm^4") for each in ("(mm4 ×10^4)", "(mm⁴×10⁴)", "(x1E4 mm4)", "(10**4 mm4)", "×10⁴mm⁴")),
        *((f"y {each}", 1e3, "t") for each in ("(千t)", "千トン", "(単位:千トン)", "(1,000 t)", "(thousand tonnes)")),
        ("y (t, in thousands)", 1e3, "t"),
        *((f"y {each}", 1e3, "t") for each in ("(000 t)", "in 1000 t", "(in 1,000 t)", "(×1 000 t)")),
        ("y (E-3)", 1e-3, ""),
        ("y (万t)", 1e4, "t"),
        ("y (単位: 0.1 mm)", 0.1, "mm"),
        ("y (1/1000 rad)", 1e-3, "rad"),
    ],
)
def test_a_multiplier_in_a_heading_is_applied(heading, factor, unit):
    assert read(f'x,"{heading}"\n1,2\n2,4.5') == (pytest.approx([2 * factor, 4.5 * factor]), unit)


@pytest.mark.parametrize(
    "header",
    [
        "x,y\nmm,10^3 t",
        "x,y\n-,1000 t",
        "x (mm),y\n,千t",
        "x (mm),y (t)\n,×10³",
        "x (mm),y (t)\n,10³",
        "x,y\n(mm),(×1000 t)",
        "x,Y ×10³\nmm,t",
        "x,Mass (×10³ t),\n,z,y",
        ",Mass (×10³ t),\nx,z,y",
        "x,Mass,\n,z,y\nmm,×10³ t,",
    ],
)
def test_a_multiplier_in_any_row_of_the_header_is_applied(header):
    text = header + "\n1" + ",2" * header.splitlines()[-1].count(",")
    assert read(text) == read(as_workbook(text)) == ([2000], "t")


@pytest.mark.parametrize(
    "heading", ["y×10³", "y ×104 (mm4)", "y/1000", "y / 10³", "10³ y", "y (1/1000)", "y ×10⁶ (1/K)", "y ×10³ (千t)"]
)
def test_a_multiplier_that_reads_two_ways_is_refused(heading):
    assert "more than one way" in refusal_of(read, f"x,{heading}\n1,2", heading)


@pytest.mark.parametrize("heading", ["y ×100 (%)", "y (×9.8) (kN)", "y ×5×10⁻³", "y 1000 t", "y (×1.000)"])
def test_any_other_factor_is_refused(heading):
    assert "more than one way" in refusal_of(read, f"x,{heading}\n1,2", heading)


@pytest.mark.parametrize(
    "heading",
    [
        "H-100×100",
        "M10x100",
        "1万トン級",
        "千葉港",
        "At 10^6 cycles",
        "2×10^6回強度",
        "N=10^6",
        "K1000",
        "Box 100",
        "1000H",
    ],
)
def test_a_number_in_a_name_is_no_multiplier(heading):
    assert read(f"x,{heading} (kN)\n1,2", heading) == ([2], "kN")


@pytest.mark.parametrize("note", ["(単位:千トン)", "Values in thousands", ",×10⁻³", "表1 排水量(千t)"])
def test_a_multiplier_outside_the_header_is_refused(note):
    assert "t.csv:1: The multiplier" in refusal_of(read, f"{note}\nx,y (t)\n1,2")
    assert refusal_of(read, f"x,y (t)\n1,2\n{note}\n2,3")
    assert refusal_of(read, f"x,y (t)\n1,2\n2,3\n\n{note}")


@pytest.mark.parametrize("note", ["価格の単位:千円", "千葉港 10,000 DWT", "1000 t crane", "(1000 t)級", "単位:千トン"])
def test_a_title_that_multiplies_nothing_read_is_passed_over(note):
    assert read(f'"{note}"\nx,y (mm)\n1,2') == ([2], "mm")


def test_a_multiplier_is_never_applied_twice_or_to_the_wrong_rows():
    assert "write bare numbers" in refusal_of(read, "x,y (千t)\n1,2000 t")
    assert "“n/a” is not a number" in refusal_of(read, "x,y (千t)\n1,n/a")
    assert read("x,y (千t)\n1,2\u00a0100\n2,▲5") == ([2.1e6, -5000], "t")
    assert "A second header" in refusal_of(read, "x,y (千t)\n1,2\nx,y (t)\n2,3000")
    assert read("x;y (千t)\n1;1,5\n2;1,250\n3;2e-1") == ([1500, 1250, 200], "t")


@pytest.mark.parametrize("row", ["1000,1000", "10²,10⁶", "1000 t,1000 t"])
def test_a_first_row_of_round_numbers_is_data(row):
    assert len(table_from(f",x,y\n,{row}\n,2000,2000", ("x",), ("y",)).rows) == 2


@pytest.mark.parametrize("symbol", ["h", "t", "tf", "m", "M", "N", "s", "g", "W", "J", "l", "t1", "t2", "Cm", "min"])
@pytest.mark.parametrize(
    "header",
    [
        "Name,Dimensions,,Slope\n-,b,{0},-\n-,mm,mm,-",
        "Name,Dimensions,,Slope\n,tw,{0},\n,(mm),(mm),",
        "Name,Width,Depth,Slope\n,b,{0},\n,mm,mm,",
        "Name,Dimensions (mm),,Slope\n,b,{0},",
    ],
    ids=range(4),
)
def test_a_symbol_spelt_like_a_unit_is_a_name(header, symbol):
    text = header.format(symbol) + "\nS1,50,7,0.1"
    assert read(text, symbol) == read(as_workbook(text), symbol) == ([7], "mm")


@pytest.mark.parametrize(
    "header",
    [
        "x,Depth (h)\nkN,mm",
        "x,Depth (mm) (h)",
        "x,Depth t\n,mm",
        "x,Depth (mm)\n,h",
        "x,Depth\nt,h\nkg,mm",
        "x,Depth¹ (mm)²",
    ],
)
def test_a_symbol_or_a_footnote_mark_beside_a_unit_is_not_taken_as_the_unit(header):
    assert read(header + "\n1,7", "Depth") == ([7], "mm")


def test_short_units_are_read_and_two_units_for_one_column_are_refused():
    assert read("Depth,Mass\nm,t\n1,7", "Mass") == ([7], "t")
    assert read("Mass,Depth\nM,m\nt,m\n1,7", "Depth") == ([7], "m")
    for header in ("x,y (m)\n,mm", "x,y (mm)\n,m", "x,y (kN)\n,t"):
        assert refusal_of(read, header + "\n1,7")


def test_symbols_that_differ_only_in_case_are_told_apart():
    assert [read("H (mm),h (mm)\n200,180", each)[0] for each in "Hh"] == [[200], [180]]


def test_a_table_of_steel_sections_with_merged_groups_symbols_and_units_is_read():
    rows = "Name,Weight,Dimensions,,,Inertia,Slope\n-,M,h,b,tf,Iy,-\n-,kg/m,mm,mm,mm,cm4,-\nS140,14,140,66,9,570,0.1"
    found = [read(as_workbook(rows, "C1:E1"), each) for each in ("M", "h", "tf", "Iy")]
    assert found == [([14], "kg/m"), ([140], "mm"), ([9], "mm"), ([570], "cm^4")]
