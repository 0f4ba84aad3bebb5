"""How a cell looks is part of what it says. Expected values are what a person reads on the sheet."""

import io
import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.formatting.rule import CellIsRule, ColorScaleRule, FormulaRule
from openpyxl.styles import Border, Color, Font, PatternFill, Side

from calcreport.common.errors import Place
from calcreport.common.text import Text
from calcreport.inputs.data.compression_tests import read_compression_tests
from calcreport.inputs.data.long_columns import LongColumns
from calcreport.inputs.data.weather import read_daily_means
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.project_file.toml import Typed
from calcreport.inputs.tables import open_table
from calcreport.maths.variable import Variable
from tests.support import HEADER, numbers_of, refusal_of, run
from tests.support.tables import ONE_MODEL, fender_rating, run_berth, table_warnings
from tests.support.xlsx import workbook_bytes

BOLTS = [["d (mm)", "Capacity (kN)"], [20, 60], [24, 85], [30, 140], [36, 200], [42, 270]]
MODELS = [
    ["型式", "高さ(mm)", "E(kJ)", "R(kN)", "備考"],
    ["K800", 800, 250, 540],
    ["K1000", 1000, 480, 840, "廃番"],
    ["K1150", 1150, 700, 1100],
]
STRUCK = Font(strike=True)
CROSSED = Border(diagonal=Side("thin"), diagonalUp=True)


def sheet(rows=BOLTS, change=None, **cells):
    """A workbook. Each keyword is a range, with _ for its colon, and gives a value or attributes."""
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for area, given in cells.items():
        first, _, last = area.partition("_")
        for cell in (each for row in book.active[first : last or first] for each in row):
            for name, value in (given if isinstance(given, dict) else {"value": given}).items():
                setattr(cell, name, value)
    if change:
        change(book.active)
    return workbook_bytes(book)


def rich(*runs):
    return CellRichText([each if isinstance(each, str) else TextBlock(InlineFont(**each[1]), each[0]) for each in runs])


def raised(words):
    return words, {"vertAlign": "superscript"}


def struck(words):
    return words, {"strike": True}


def fill(colour):
    return {"fill": PatternFill("solid", fgColor=colour)}


def run_lookup(content):
    project = '[custom.b]\ninputs = { d = "24 mm" }\ntables.R = { file = "t.xlsx" }\nsteps = [{ formula = "T = R(d)" }]'
    return run(HEADER + project, {"t.xlsx": content})


def lookup_result(content):
    """The value at 24 mm, and the ends of the warnings' ids."""
    trace = run_lookup(content)
    return numbers_of(trace, "custom.b")["T"], [each.id.partition("file_")[2] for each in trace.warnings]


@pytest.mark.parametrize(
    "cell",
    [
        *(rich("85", raised(mark)) for mark in ("1", "2)", "*", "a", "t", "※1", "注", "１")),
        *(rich("85", (mark, {"vertAlign": "subscript"})) for mark in "1m"),
        rich("10", raised("2")),
        rich("10", raised("4")),
        rich("85 kN", raised("1")),
        *("85¹", "85¹⁾", "85*", "85※", "※85", "85†", "85ᵗ", "85①", "85(注1)"),
    ],
    ids=str,
)
def test_a_number_with_a_footnote_mark_is_refused(cell):
    assert "t.xlsx:3: Capacity (kN): " in (message := refusal_of(run_lookup, sheet(B3=cell)))
    assert "footnote mark" in message


@pytest.mark.parametrize(
    "row", ["24,(85)", "24,[85]", "24,≦85", "24,85以上", "24,8̶5̶", '24,"85\n900"', "*24,85*", "(24),(85)"]
)
def test_a_qualified_number_in_text_is_refused_even_in_the_last_row(row):
    assert "t.xlsx:4" in refusal_of(run_lookup, f"d (mm),T (kN)\n20,60\n30,70\n{row}".encode())


def test_a_raised_power_is_read_in_a_value_a_unit_and_a_heading():
    powers = [["d (mm)", "Cycles"], [20, rich("10", raised("7"))], [24, rich("10", raised("6"))]]
    assert lookup_result(sheet(powers)) == lookup_result("d (mm),N\n20,10⁷\n24,10⁶".encode()) == (1e6, [])
    assert lookup_result(sheet(B3=rich("0.85×10", raised("2")))) == (85, [])
    assert lookup_result(sheet(B1=rich("k ×10", raised("−3")))) == (pytest.approx(0.085), [])
    value = run_lookup(
        sheet(B1=rich("I", ("y", {"vertAlign": "subscript"}), " (10", raised("4"), " mm", raised("4"), ")"))
    )
    assert (value.values["custom.b.T"].magnitude, value.values["custom.b.T"].unit) == (85e4, "mm^4")


@pytest.mark.parametrize("heading", [rich("Capacity", raised("1)"), " (kN)"), rich("Capacity (kN)", raised("a"))])
def test_a_footnote_mark_on_a_heading_leaves_its_unit(heading):
    assert run_lookup(sheet(B1=heading)).values["custom.b.T"].unit == "kN"


@pytest.mark.parametrize(
    "runs", [(struck("120"), " 85"), (struck("120"), "→85"), ("85", struck("120")), (struck("1"), "85")]
)
def test_the_new_value_beside_a_struck_one_is_read(runs):
    assert lookup_result(sheet(B3=rich(*runs))) == (85, ["amended_cells"])


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ({"font": STRUCK}, "struck out"),
        ({"border": CROSSED}, "struck out"),
        (rich(struck("85"), " kN"), "struck out"),
        (rich("8", struck("0"), "5"), "struck out"),
        ({"font": Font(color="FFFFFF")}, "cannot be seen"),
        ({"font": Font(color=Color(theme=0))}, "cannot be seen"),
        ({"font": Font(color=Color(indexed=9))}, "cannot be seen"),
        ({"font": Font(size=1)}, "cannot be seen"),
        (fill("FF000000"), "cannot be seen"),
        (rich("85", ("0", {"color": "FFFFFF"})), "cannot be seen"),
        *(({"number_format": code}, "cannot be seen") for code in (";;;", '""', "[White]0", '[>80]"";0')),
        ({"number_format": ";;;", "value": "85"}, "cannot be seen"),
        *(
            ({"number_format": code}, "another size or sign")
            for code in ("#,##0,", '0.0,,"M"', "▲0", "-0", '0"."0', '0"000"')
        ),
        ({"number_format": "0;0", "value": -85}, "another size or sign"),
    ],
    ids=lambda each: each.get("number_format") if isinstance(each, dict) else None,
)
def test_a_cancelled_or_disguised_value_is_refused_by_its_cell(cell, cause):
    message = refusal_of(run_lookup, sheet(B3=cell))
    assert "B3" in message and cause in message


@pytest.mark.parametrize("code", ['"≦"0', "(0)", '0"以上"', '"約"0', '0"※"', '"廃番"', "±0", '"MAX "0', '0"k"', "m/d"])
def test_a_format_that_qualifies_a_value_is_refused_as_if_typed(code):
    assert "t.xlsx:3" in refusal_of(run_lookup, sheet(B3={"number_format": code}))


@pytest.mark.parametrize(
    "code",
    [
        *("0.0", "#,##0_ ", "0.00E+00", "# ?/?", "# ?/8", "@", "000", "+0;-0", '0.0"kN"', "0\\ \\k\\N", 'General" kN"'),
        *(
            "#,##0;[Red]-#,##0",
            '0;"▲ "0',
            "0_);(0)",
            '0;-0;"-"',
            "0;-0;;@",
            '"φ"0',
            '"M"0',
            '"T="0',
            "[$-411]0",
            "[Blue]0",
        ),
        '_ * #,##0_ ;_ * \\-#,##0_ ;_ * "-"_ ;_ @_ ',
    ],
)
def test_ordinary_number_formats_change_nothing(code):
    assert lookup_result(sheet(B1_B6={"number_format": code})) == (85, [])


def test_a_number_format_supplies_a_unit_and_keeps_a_negative_sign():
    rows = [["高さ", *MODELS[0][2:4], "型式"], [100, 48, 840, "K"]]
    formats = {"A2": {"number_format": '0"cm"'}, "B2": {"number_format": '0.0"tf・m"'}}
    assert fender_rating(run_berth(sheet(rows, **formats))) == pytest.approx((1, 48 * 9.80665, 840))
    for code in ("0;▲0", "0;(0)", "0;[Red]0", "0"):
        assert lookup_result(sheet(B3={"value": -85, "number_format": code})) == (-85, [])


def rule(formula, **style):
    return lambda page: page.conditional_formatting.add("A2:D9", FormulaRule([formula], **(style or {"font": STRUCK})))


@pytest.mark.parametrize(
    "looks",
    [
        {"A3_E3": {"font": STRUCK}},
        {"A3_D3": {"border": CROSSED}},
        *({"change": rule(each)} for each in ('$E2="廃番"', '$E2<>""', "AND($B2>900,$B2<=1000)", 'NOT($E2="")')),
        {"change": rule('NOT(ISERROR(SEARCH("廃",$E2)))')},
    ],
)
def test_a_struck_row_is_left_out_with_a_warning(looks):
    trace = run_berth(sheet(MODELS, **looks))
    assert fender_rating(trace) == (1.15, 700, 1100)
    assert "line 3" in table_warnings(trace)["catalogue_struck_rows"]
    assert trace.tables[0].is_irregular


def test_a_struck_name_or_heading_and_an_unknown_rule_are_refused():
    assert "cell A3 is struck out" in refusal_of(run_berth, sheet(MODELS, A3={"font": STRUCK}))
    assert "cell C1 is struck out" in refusal_of(run_berth, sheet(MODELS, C1={"font": STRUCK}))
    assert "cannot be worked out" in refusal_of(run_berth, sheet(MODELS, rule("COUNTIF($G:$G,$A2)>0")))
    over = CellIsRule("greaterThan", ["250"], font=STRUCK)
    assert "cell B6" in refusal_of(
        run_lookup, sheet(change=lambda page: page.conditional_formatting.add("B2:B6", over))
    )


def test_a_struck_row_never_gives_its_grades_to_the_model_above():
    rows = [["型式", "ゴム質", *MODELS[0][1:4]], ["K800", "硬", 800, 250, 540], ["K1000", "硬", 1000, 480, 840]]
    assert "struck out" in refusal_of(run_berth, sheet([*rows, [None, "軟", None, 380, 630]], A3_E3={"font": STRUCK}))


def test_a_struck_cell_is_found_in_a_transposed_table_and_under_a_later_header():
    across = [["Deflection (%)", 0, 35, 55, 70], ["Reaction (%)", 0, 100, 88, 100]]
    assert "cell D2" in refusal_of(run_berth, sheet(across, D2={"font": STRUCK}), ONE_MODEL + 'curve = "k.csv"')
    later = [*MODELS[:2], ["型式", "R(kN)", "E(kJ)", "高さ(mm)", "備考"], ["K1000", 840, 480, 1000]]
    assert "k.csv:4: R(kN): “840” in cell B4" in refusal_of(run_berth, sheet(later, B4={"font": STRUCK}))


def with_line_over_row_3(content):
    """As Excel stores a connector drawn from A3 to B3."""
    original, result = zipfile.ZipFile(io.BytesIO(content)), io.BytesIO()
    corners = "<from><col>0</col><row>2</row></from><to><col>1</col><row>2</row></to>"
    relation = '<Relationship Id="d" Type="x/drawing" Target="../d.xml"/>'
    with zipfile.ZipFile(result, "w") as archive:
        for name in original.namelist():
            archive.writestr(name, original.read(name))
        archive.writestr("xl/d.xml", f'<wsDr xmlns="x"><twoCellAnchor>{corners}<cxnSp/></twoCellAnchor></wsDr>')
        archive.writestr("xl/worksheets/_rels/sheet1.xml.rels", f'<Relationships xmlns="x">{relation}</Relationships>')
    return result.getvalue()


def hide_sheet(page):
    page.parent.active = page.parent.create_sheet()
    page.sheet_state = "hidden"


@pytest.mark.parametrize(
    ("content", "ending", "said"),
    [
        *((sheet(A3_B3={"font": Font(color=each)}), "coloured_cells", "A3, B3") for each in ("999999", "FF0000")),
        (sheet(B3={"font": Font(color=Color(theme=0, tint=-0.35))}), "coloured_cells", "B3"),
        *((sheet(A3_B3=fill(each)), "coloured_cells", "A3, B3") for each in ("D9D9D9", "FFFF00", "FFC7CE")),
        (sheet(change=rule("$A2=24", font=Font(color="999999"))), "coloured_cells", "A3, B3"),
        (sheet(B3={"comment": Comment("short-term only", "")}), "comments", "B3 (short-term only)"),
        (sheet(B1={"comment": Comment("per pair", "")}), "comments", "B1 (per pair)"),
        (with_line_over_row_3(sheet()), "covered_cells", "A3, B3"),
        (sheet(change=lambda page: setattr(page.row_dimensions[3], "height", 0.75)), "hidden_rows", "line 3"),
        (sheet(change=hide_sheet), "hidden_sheet", "Sheet"),
    ],
    ids=range(12),
)
def test_colours_comments_shapes_and_hiding_get_a_warning_and_change_no_value(content, ending, said):
    assert lookup_result(content) == (85, [ending])
    assert said in run_lookup(content).warnings[0].message.en
    assert not run_lookup(content).tables[0].is_irregular


def test_a_marked_name_is_warned_of():
    trace = run_berth("型式,高さ(mm),E(kJ),R(kN)\nK1000※,1000,480,840\n※ 受注生産")
    assert "A2" in table_warnings(trace)["catalogue_marked_names"]


@pytest.mark.parametrize(
    "looks",
    [
        {"A1_B1": fill("1F4E78") | {"font": Font(color="FFFFFF", bold=True)}, "A1": {"border": CROSSED}},
        *({"A3_B3": fill(each), "A5_B5": fill(each)} for each in ("F2F2F2", "D9D9D9", "9BC2E6")),
        {"A2_B6": fill("DDEBF7"), "A3_B3": fill("BDD7EE"), "A5_B5": fill("BDD7EE")},
        {"A2_B3": fill("E2EFDA"), "A4_B6": fill("FFF2CC")},
        {"A2_A6": fill("404040") | {"font": Font(color="FFFFFF")}, "B2_B6": {"font": Font(color="FF0000")}},
        {"B3": {"font": Font(bold=True, italic=True, underline="single", color="0000FF")}},
        {
            "A3_B3": fill("FFFFFF"),
            "C3": {"border": CROSSED},
        },
        {"B3": rich("85", (".0", {"color": "FFFFFF"}))},
        {"change": rule("MOD(ROW(),2)=0", fill=PatternFill(bgColor="D9D9D9"))},
        {"change": rule("ISERROR(A2)", font=Font(color="FFFFFF"))},
        {"change": rule("$A2=99")},
        {"change": lambda page: page.conditional_formatting.add("B2:B6", ColorScaleRule("min", None, "FF0000", "max"))},
    ],
)
def test_decorative_formatting_gets_no_warning(looks):
    assert lookup_result(sheet(**looks)) == (85, [])
    assert not run_lookup(sheet(**looks)).tables[0].is_irregular


def test_a_repeated_value_may_be_white():
    assert lookup_result(sheet(B2=85, B3={"font": Font(color="FFFFFF")})) == (85, [])


@pytest.mark.parametrize(
    "cells", [{"B1": "k ×10⁻³"}, {"B3": rich(struck("1"), "85")}, {"B2_B6": {"number_format": '0"t"'}}]
)
def test_a_table_whose_look_changes_its_reading_is_irregular(cells):
    assert run_lookup(sheet(**cells)).tables[0].is_irregular


def data_file(content):
    return DataFile("t.xlsx", content, Place("p"))


def test_records_leave_out_a_struck_value_and_apply_a_multiplier():
    rows = [["年", "月", "日", "平均気温(×0.1℃)"], *([2020, 1, day, 50 + day] for day in (1, 2, 3))]
    labels = {
        f"{column}2_{column}4": {"number_format": f'0"{word}"'} for column, word in zip("ABC", "年月日", strict=True)
    }
    means = read_daily_means([data_file(sheet(rows, D3={"font": STRUCK}, **labels))])
    assert list(means.days.values()) == pytest.approx([5.1, 5.3])

    rows = [["DWT (千t)", "velocity"], [1.5, 4], [20, 90], [30, 5]]
    table = open_table(data_file(sheet(rows, B3={"font": STRUCK})), ["dwt"], ["velocity"], gaps=True)
    read = LongColumns(table).reader(table.column("dwt"), Variable("DWT", Text("DWT", "DWT")))
    assert list(map(read, table.rows)) == [1500, 30_000]


def test_one_struck_reading_in_a_compression_test_is_refused():
    content = sheet([["load (kN)", "A (mm)"], [0, 0], [10, 1], [20, 3]], A3={"font": STRUCK})
    variables = (Variable("P", Text("P", "P"), unit) for unit in ("kN", "mm"))
    assert "cell A3" in refusal_of(read_compression_tests, data_file(content), [Typed.at("A", Place("p"))], *variables)


def test_a_struck_label_in_an_unread_column_is_warned_of():
    content = sheet([["bolt", "x", "y"], ["M20", 20, 60], ["M24", 24, 85]], A3={"font": STRUCK})
    assert "A3" in dict(open_table(data_file(content), ["x"], ["y"]).log.warnings("t.xlsx"))["struck_labels"].en


def test_a_value_left_under_a_merged_cell_is_refused():
    content = sheet(change=lambda page: page.merged_cells.add("A3:B3"))
    assert "in cell B3 cannot be seen" in refusal_of(run_lookup, content)
