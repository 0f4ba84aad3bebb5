"""Tables as offices keep them. Each gives what the same numbers give in a plain table, or is refused by its cause."""

import pytest

from calcreport.app.api import Result
from calcreport.common.errors import Problems
from calcreport.common.text import Text
from calcreport.inputs.tables import Column, is_missing
from calcreport.maths.variable import Variable
from calcreport.trace.record import Trace
from tests.support import numbers_of, refusal_of
from tests.support.tables import ONE_MODEL, SPEED, opened, rating, selected, table_warnings, workbook

PLAIN = "name,height [mm],energy [kJ],reaction [kN]\n"
MODELS = "K800,800,250,540\nK1000,1000,480,840\n"


def speeds(content):
    table, problems = opened(content), Problems()
    cells = table.quantities(table.column(*SPEED), Variable("V", Text("V", "V"), "cm/s"), problems)
    problems.raise_any()
    return [each.magnitude for each in cells]


@pytest.mark.parametrize(
    "content",
    [
        "記録\n船名,DWT,接岸速度(cm/s),\n,,船首,船尾\nA,1000,4,8",
        "船名,DWT,接岸速度,\n,,船首,船尾\n,,cm/s,cm/s\nA,1000,4,8",
        workbook(
            [["船名", "DWT", "接岸速度(cm/s)"], [None, None, "船首", "船尾"], ["A", 1000, 4, 8]],
            ["A1:A2", "B1:B2", "C1:D1"],
        ),
    ],
    ids=range(3),
)
def test_a_merged_heading_covers_each_column_under_it(content):
    table = opened(content)
    found = [(each.parts, each.unit) for each in table.find_all(*SPEED)]
    assert found == [(("接岸速度", "船首"), "cm/s"), (("接岸速度", "船尾"), "cm/s")]
    assert [cells for _, cells in table.rows] == [["A", "1000", "4", "8"]]
    assert all(word in refusal_of(table.find, *SPEED) for word in ("More than one", "船首", "船尾"))


@pytest.mark.parametrize("mark", ["〃", "同上", "″", "do."])
def test_ditto_marks_and_cells_merged_downwards_are_filled(mark):
    assert speeds(f"dwt,velocity [cm/s]\n1000,4\n2000,{mark}\n3000,{mark}") == [4, 4, 4]
    table = opened(workbook([["dwt", "velocity"], [1000, 4], [None, 5]], ["A2:A3"]))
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
    assert speeds(f"ship,dwt,velocity [cm/s],memo\nA,1000,4,\nB,2000,9,{label}\n{label},1500,6.5,") == [4, 9]


@pytest.mark.parametrize(
    ("later", "row"),
    [("dwt,velocity [cm/s]", "2000,9"), ("dwt,velocity [m/s]", "2000,0.09"), ("velocity,dwt\nmm/s,", "90,2000")],
)
def test_a_later_header_is_honoured(later, row):
    assert speeds(f"dwt,velocity [cm/s]\n1000,4\n{later}\n{row}") == pytest.approx([4, 9])


@pytest.mark.parametrize("later", ["gt,velocity [cm/s]", "dwt,velocity", ",(m/s)", "size,speed [m/s]", "単位: m/s"])
def test_a_later_header_that_cannot_be_matched_is_refused(later):
    assert "t.csv:3: A second header" in refusal_of(speeds, f"dwt,velocity [cm/s]\n1000,4\n{later}\n2000,0.09")


@pytest.mark.parametrize(
    "note", ["※ 速度は法線方向", "注1) 2020年,港湾課", "Note: a, b, c, d", "1) 速度は法線方向の値", "以上"]
)
def test_notes_under_a_table(note):
    assert speeds(f"dwt,velocity [cm/s]\n1000,4\n\n{note}") == [4]


def test_words_for_a_gap():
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
def test_headings_with_symbols_and_units(heading):
    column = Column.of(0, heading)
    assert column.is_named(["height", "高さ", "H"])
    assert column.unit == "mm"


@pytest.mark.parametrize(
    "cells", [["受衝板高さ(mm)"], ["Panel H (mm)"], ["受衝板", "高さ"], ["高さ公差"], ["Height of panel"], ["H/D"]]
)
def test_a_near_heading_is_not_taken(cells):
    assert not Column.of(0, *cells).is_named(["height", "高さ", "H"])


@pytest.mark.parametrize(
    "header",
    [
        "型式,高さH(mm),吸収エネルギー(kN・m),最大反力(kN)",
        "Model,H,E,R\n,mm,kNm,kN",
        "Fender,Diameter mm,Energy Absorption kN.m,Reaction Force kN",
        "型式,寸法,性能,\n,高さ,吸収エネルギー,反力\n,(mm),(kN・m),(kN)",
    ],
)
def test_catalogue_headings(header):
    trace = selected(f"{header}\n{MODELS}")
    assert (rating(trace), table_warnings(trace)) == ((1, 480, 840), {})


def test_columns_names_a_heading_and_what_is_missing_is_said_once():
    content = PLAIN.replace("height", "せい") + MODELS
    (message,) = refusal_of(selected, content).splitlines()
    assert "missing: height" in message
    assert "Found: name, せい [mm], energy [kJ], reaction [kN]" in message
    keys = 'catalogue = { file = "k.csv", columns = { height = "せい" } }'
    assert rating(selected(content, keys)) == (1, 480, 840)
    assert "Did you mean height" in refusal_of(selected, content, keys.replace("height", "hieght"))
    assert "missing: せい" in refusal_of(selected, PLAIN + MODELS, keys)
    (message,) = refusal_of(selected, PLAIN.replace(" [mm]", "") + MODELS).splitlines()
    assert "k.csv:1: height: The heading has no unit" in message


def test_a_panel_area_with_a_symbol_is_seen():
    content = PLAIN.replace("\n", ",受衝板面積 A(m2)\n") + "K1000,1000,480,840,3"
    assert numbers_of(selected(content), "berth.q")["A_p"] == 3


@pytest.mark.parametrize(
    "content",
    [
        "型式,ゴム質,高さ(mm),E(kJ),R(kN)\nK1000,硬,1000,480,840\nK1000,軟,1000,380,630",
        "型式,ゴム質,高さ(mm),E(kJ),R(kN)\nK1000,硬,1000,480,840\n,軟,,380,630",
        "型式,高さ(mm),硬,,軟,\n,,E(kJ),R(kN),E(kJ),R(kN)\nK800,800,250,540,-,-\nK1000,1000,480,840,380,630",
        ",,硬,,軟,\n型式,高さ(mm),energy(kJ),反力(kN),energy(kJ),反力(kN)\nK1000,1000,480,840,380,630",
        "型式,高さ(mm),energy(kJ),,反力(kN),\n,,硬,軟,軟,硬\nK1000,1000,480,380,630,840",
        "型式,高さ(mm),energy(硬)(kJ),反力 硬(kN),energy(軟)(kJ),反力 軟(kN)\nK1000,1000,480,840,380,630",
    ],
    ids=range(6),
)
def test_of_two_grades_that_pass_the_softer_is_selected(content):
    trace = selected(content)
    assert (trace.values["berth.q.fender"].magnitude, rating(trace)) == ("K1000 軟", (1, 380, 630))
    assert not table_warnings(trace)


def test_limits_side_by_side_are_no_grades():
    content = "型式,高さ(mm),上限,,下限,\n,,E(kJ),R(kN),E(kJ),R(kN)\nK1000,1000,480,840,380,630"
    assert "More than one column" in refusal_of(selected, content)


def test_ratings_per_metre_are_multiplied_by_the_length():
    content = "型式,高さ(mm),吸収エネルギー(kN・m/m),反力(kN/m)\nV600,600,90,440\nV800,800,160,590"
    typed = 'height = "0.8 m"\nrated_energy = "160 kN*m/m"\nrated_reaction = "590 kN/m"'
    for keys in ('catalogue = "k.csv"', typed):
        assert rating(selected(content, keys + '\nlength = "2.5 m"')) == pytest.approx((0.8, 160 * 2.5, 590 * 2.5))
        assert "Give the fender's length" in refusal_of(selected, content, keys)
    assert "Only one of" in refusal_of(selected, "", typed.replace("590 kN/m", "590 kN") + '\nlength = "2 m"')
    assert "only with ratings per metre" in refusal_of(selected, "", ONE_MODEL + 'length = "2 m"')


@pytest.mark.parametrize(
    "content",
    [
        "性能曲線\nDeflection (%),0,35,55,70\nReaction (%),0,100,88,100",
        "変形率,%,0,35,55,70\n反力比,%,0,100,88,100",
        "ひずみ ε(%),反力比\n0,0\n35,1.0\n55,0.88\n70,1",
        "備考,変形量(%),反力(%)\n,0,0\n最大,35,100\n,55,88\n,70,100\n最大,,100",
    ],
    ids=range(4),
)
def test_curves(content):
    def points(table):
        trace = selected(table, ONE_MODEL + 'curve = "k.csv"')
        return {key: each.numbers for key, each in trace.series.items()}

    assert points(content) == points("deflection [%],reaction [%]\n0,0\n35,100\n55,88\n70,100")


def test_what_was_used_is_recorded_and_what_is_doubtful_is_warned_of():
    rows = [
        ["カタログ"],
        ["型式", "高さ(mm)", "E(kJ)", "反力(kN)", "補正後反力(kN)", "質量"],
        ["K800", 800, 250, 540, 600, 1],
        ["K1000", 1000, 480, 840, 900, 2],
        ["平均", 900, 365, 690],
        ["※ 参考値"],
    ]
    trace = selected(workbook(rows, hidden_rows=[4], hidden_columns="F"))
    warnings = table_warnings(trace)
    assert rating(trace) == (1, 480, 840)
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
    (table,) = selected(PLAIN.replace("\n", ",メモ😀\n") + MODELS).tables
    assert [each.heading for each in table.columns_passed_over] == ["メモ〓"]
