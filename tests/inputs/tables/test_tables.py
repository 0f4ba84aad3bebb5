"""Tables as offices keep them. Each gives what the same numbers give in a plain table, or is refused by its cause."""

import pytest

from calcreport.app.api import Result
from calcreport.common.errors import Problems
from calcreport.common.text import Text
from calcreport.inputs.tables import Column, is_missing
from calcreport.maths.variable import Variable
from calcreport.trace.record import Trace
from tests.support import refusal_of
from tests.support.tables import (
    CATALOGUE_HEADER,
    TWO_MODELS,
    VELOCITY_NAMES,
    fender_rating,
    run_berth,
    table_from,
    table_warnings,
)
from tests.support.xlsx import make_workbook


def read_velocities(content):
    table, problems = table_from(content), Problems()
    cells = table.quantities(table.column(*VELOCITY_NAMES), Variable("V", Text("V", "V"), "cm/s"), problems)
    problems.raise_any()
    return [each.magnitude for each in cells]


@pytest.mark.parametrize(
    "content",
    [
        "記録\n船名,DWT,接岸速度(cm/s),\n,,船首,船尾\nA,1000,4,8",
        "船名,DWT,接岸速度,\n,,船首,船尾\n,,cm/s,cm/s\nA,1000,4,8",
        make_workbook(
            [["船名", "DWT", "接岸速度(cm/s)"], [None, None, "船首", "船尾"], ["A", 1000, 4, 8]],
            ["A1:A2", "B1:B2", "C1:D1"],
        ),
    ],
    ids=range(3),
)
def test_a_merged_heading_covers_each_column_under_it(content):
    table = table_from(content)
    found = [(each.parts, each.unit) for each in table.find_all(*VELOCITY_NAMES)]
    assert found == [(("接岸速度", "船首"), "cm/s"), (("接岸速度", "船尾"), "cm/s")]
    assert [cells for _, cells in table.rows] == [["A", "1000", "4", "8"]]
    assert all(word in refusal_of(table.find, *VELOCITY_NAMES) for word in ("More than one", "船首", "船尾"))


@pytest.mark.parametrize("mark", ["〃", "同上", "″", "do."])
def test_ditto_marks_and_cells_merged_downwards_are_filled(mark):
    assert read_velocities(f"dwt,velocity [cm/s]\n1000,4\n2000,{mark}\n3000,{mark}") == [4, 4, 4]
    table = table_from(make_workbook([["dwt", "velocity"], [1000, 4], [None, 5]], ["A2:A3"]))
    assert table.rows[1] == (3, ["1000", "5"])


@pytest.mark.parametrize(
    "label",
    [
        "平均",
        "平均値",
        "合 計",
        "4月計",
        "最大",
        "最小値",
        "標準偏差",
        "件数",
        "貨物船 平均",
        "Total",
        "Std. dev.",
        "MAX",
    ],
)
def test_totals_are_left_out_but_not_a_row_with_such_a_remark(label):
    assert read_velocities(f"ship,dwt,velocity [cm/s],memo\nA,1000,4,\nB,2000,9,{label}\n{label},1500,6.5,") == [4, 9]


@pytest.mark.parametrize(
    ("later", "row"),
    [("dwt,velocity [cm/s]", "2000,9"), ("dwt,velocity [m/s]", "2000,0.09"), ("velocity,dwt\nmm/s,", "90,2000")],
)
def test_rows_under_a_later_header_are_read_in_its_order_and_units(later, row):
    assert read_velocities(f"dwt,velocity [cm/s]\n1000,4\n{later}\n{row}") == pytest.approx([4, 9])


@pytest.mark.parametrize("later", ["gt,velocity [cm/s]", "dwt,velocity", ",(m/s)", "size,speed [m/s]", "単位: m/s"])
def test_a_later_header_that_cannot_be_matched_is_refused(later):
    assert "t.csv:3: A second header" in refusal_of(read_velocities, f"dwt,velocity [cm/s]\n1000,4\n{later}\n2000,0.09")


@pytest.mark.parametrize(
    "note", ["※ 速度は法線方向", "注1) 2020年,港湾課", "Note: a, b, c, d", "1) 速度は法線方向の値", "以上"]
)
def test_notes_under_a_table_are_passed_over(note):
    assert read_velocities(f"dwt,velocity [cm/s]\n1000,4\n\n{note}") == [4]


def test_words_for_a_missing_value_are_recognised():
    assert all(map(is_missing, ["", "－", "欠測", "NA", "#N/A", "ｎ/ａ", "不明"]))
    assert not any(map(is_missing, ["0", "4", "Nagoya"]))


@pytest.mark.parametrize(
    "heading",
    [
        "高さH(mm)",
        "高さ Ｈ［ｍｍ］",
        "Height mm",
        "height_mm",
        "H (mm)",
        "高さ(H)(mm)",
        "高さ Height (mm)",
        "高さ※1(mm)",
    ],
)
def test_a_heading_with_a_symbol_gives_its_name_and_unit(heading):
    column = Column.of(0, heading)
    assert column.is_named(["height", "高さ", "H"])
    assert column.unit == "mm"


@pytest.mark.parametrize(
    "cells", [["受衝板高さ(mm)"], ["Panel H (mm)"], ["受衝板", "高さ"], ["高さ公差"], ["Height of panel"], ["H/D"]]
)
def test_a_similar_heading_for_something_else_does_not_fit(cells):
    assert not Column.of(0, *cells).is_named(["height", "高さ", "H"])


def test_a_missing_column_is_reported_once_and_can_be_named_in_columns():
    content = CATALOGUE_HEADER.replace("height", "せい") + TWO_MODELS
    (message,) = refusal_of(run_berth, content).splitlines()
    assert "missing: height" in message
    assert "Found: name, せい [mm], energy [kJ], reaction [kN]" in message
    keys = 'catalogue = { file = "k.csv", columns = { height = "せい" } }'
    assert fender_rating(run_berth(content, keys)) == (1, 480, 840)
    assert "Did you mean height" in refusal_of(run_berth, content, keys.replace("height", "hieght"))
    assert "missing: せい" in refusal_of(run_berth, CATALOGUE_HEADER + TWO_MODELS, keys)
    (message,) = refusal_of(run_berth, CATALOGUE_HEADER.replace(" [mm]", "") + TWO_MODELS).splitlines()
    assert "k.csv:1: height: The heading has no unit" in message


def test_used_rows_are_recorded_and_hidden_or_unread_parts_get_warnings():
    rows = [
        ["カタログ"],
        ["型式", "高さ(mm)", "E(kJ)", "反力(kN)", "補正後反力(kN)", "質量"],
        ["K800", 800, 250, 540, 600, 1],
        ["K1000", 1000, 480, 840, 900, 2],
        ["平均", 900, 365, 690],
        ["※ 参考値"],
    ]
    trace = run_berth(make_workbook(rows, hidden_rows=[4], hidden_columns="F"))
    warnings = table_warnings(trace)
    assert fender_rating(trace) == (1, 480, 840)
    assert "line 4" in warnings["catalogue_hidden_rows"]
    assert "質量 (not used)" in warnings["catalogue_hidden_columns"]
    assert "補正後反力" in warnings["catalogue_unread_columns"]
    assert "line 5" in warnings["catalogue_summary_rows"]
    (table,) = Result(trace, {}).to_dict()["tables"]
    assert (table["rows"], table["rows_hidden"]) == ([[3, 4]], [[4, 4]])
    assert [each["rows"] for each in table["rows_passed_over"]] == [[[1, 1]], [[5, 5]], [[6, 6]]]
    assert [each["heading"] for each in table["columns_passed_over"]] == ["補正後反力(kN)", "質量"]
    assert Trace.from_json(trace.to_json()).tables == trace.tables


def test_an_unread_heading_that_the_fonts_lack_is_listed_with_a_mark():
    (table,) = run_berth(CATALOGUE_HEADER.replace("\n", ",メモ😀\n") + TWO_MODELS).tables
    assert [each.heading for each in table.columns_passed_over] == ["メモ〓"]
