"""Logs of berthings as offices keep them. Each must give the records of the plain table that it was made from."""

import io

import openpyxl
import pytest

from tests.support import HEADER, refusal_of, run, warnings_of

SHIPS = [(8000 + 3000 * (index // 2), 4 + index * 7 % 9) for index in range(32)]
EXPECTED = [size for size, _ in SHIPS], pytest.approx([speed / 100 for _, speed in SHIPS])


def log(heading, row):
    """{bow} and {stern} take turns to be the larger."""
    ends = [(speed, speed / 2)[:: 1 if index % 2 else -1] for index, (_, speed) in enumerate(SHIPS)]
    rows = (row.format(x=x, v=v, bow=bow, stern=stern) for (x, v), (bow, stern) in zip(SHIPS, ends, strict=True))
    return "\n".join([heading, *rows])


def study(content, keys="", records='"r.csv"', name="r.csv"):
    return run(f"{HEADER}[velocity.s]\nrecords = {records}\n{keys}", {name: content})


def read(trace):
    return tuple(list(trace.series[f"velocity.s.records.{key}"].numbers) for key in "XV")


@pytest.mark.parametrize(
    ("heading", "row"),
    [
        ("DWT,接岸速度(cm/s),\n,船首,船尾", "{x},{bow},{stern}"),
        ("DWT,接岸速度(cm/s),,,喫水(m),\n,船首,船尾,平均,船首,船尾", "{x},{bow},{stern},1,9,10"),
        ("DWT,船首,,船尾,\n,速度(cm/s),距離(m),速度(cm/s),距離(m)", "{x},{bow},20,{stern},30"),
        ("DWT,船首接岸速度(cm/s),船尾接岸速度(cm/s),船首喫水(m)", "{x},{bow},{stern},9"),
        ("DWT,接岸速度(船首)(cm/s),接岸速度(船尾)(cm/s)", "{x},{bow},{stern}"),
        ("dwt,velocity [cm/s],stern velocity [cm/s]", "{x},{bow},{stern}"),
        ("dwt,Bow (cm/s),Stern (cm/s)", "{x},{bow},{stern}"),
        ("DWT,Speed (kn),Approach velocity (cm/s)", "{x},0.5,{v}"),
        ("DWT,接岸速度(cm/s),\n,平行方向,法線方向", "{x},30,{v}"),
        ("DWT,速度(cm/s),風速(m/s),流速(cm/s),設計接岸速度(cm/s)", "{x},{v},8,20,15"),
        ("船型,DWT,GT,接岸速度(cm/s)", "ハンディ,{x},5000,{v}"),
    ],
    ids=range(11),
)
def test_the_size_and_velocity_columns_are_found_by_their_headings(heading, row):
    trace = study(log(heading, row))
    assert read(trace) == EXPECTED and "velocity.s.records" not in warnings_of(trace)


@pytest.mark.parametrize(
    ("other", "own"),
    [
        ("Speed (cm/s)", "Approach velocity (cm/s)"),
        ("Speed (kn)", "Vn (cm/s)"),
        ("速度(cm/s)", "横移動速度(cm/s)"),
        ("接岸速度(cm/s)", "補正後接岸速度(cm/s)"),
    ],
)
def test_two_possible_velocity_columns_are_refused_until_one_is_named(other, own):
    content = log(f"DWT,{other},{own}", "{x},0.5,{v}")
    assert f"({other}, {own})" in refusal_of(study, content)
    columns = f'columns = {{ velocity = "{own}" }}'
    for trace in (study(content, columns), study(content, records=f'{{ file = "r.csv", {columns} }}')):
        assert read(trace) == EXPECTED and "velocity.s.records" not in warnings_of(trace)


def test_a_merged_heading_may_be_named_and_so_may_one_of_two_sizes():
    content = log("DWT,載貨重量,接岸速度(cm/s),\n,,船首,船尾", "{x},9000,{bow},{stern}")
    assert "DWT, 載貨重量" in refusal_of(study, content)
    assert read(study(content, 'columns = { size = "DWT", velocity = "接岸速度" }')) == EXPECTED
    assert read(study(content, records='{ file = "r.csv", columns = { size = "DWT" } }')) == EXPECTED


def test_summary_rows_a_repeated_header_and_gaps_are_left_out():
    heading, *rows = log("船名,DWT,接岸速度(cm/s)", "甲丸,{x},{v}").splitlines()
    extra = ["乙丸,9000,欠測", "丙丸,NA,5", "平均,30000,8", "最大,53000,12", "Total,976000,250"]
    trace = study("\n".join([heading, *rows[:9], heading, *rows[9:], *extra]))
    assert read(trace) == EXPECTED
    assert "lines 35–36" in warnings_of(trace) and "37–39" in warnings_of(trace)


def test_ditto_marks_and_merged_cells_repeat_the_size_and_the_type():
    def rows(mark):
        return [[mark, mark, v] if index % 2 else ["貨物船", x, v] for index, (x, v) in enumerate(SHIPS)]

    def text(mark):
        return "\n".join(",".join(map(str, row)) for row in [heading, *rows(mark)])

    heading, cargo = ["船種", "DWT", "接岸速度(cm/s)"], 'filter = { "船種" = "貨物船" }'
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in [heading, *rows(None)]:
        book.active.append(row)
    for line in range(2, 34, 2):
        for column in "AB":
            book.active.merge_cells(f"{column}{line}:{column}{line + 1}")
    book.save(content)
    assert read(study(text("〃"), cargo)) == read(study(content.getvalue(), cargo, '"r.xlsx"', "r.xlsx")) == EXPECTED
    assert "records_blank_in_filter" in warnings_of(study(text(""), cargo))


def test_a_missing_unit_is_reported_once():
    refused = refusal_of(study, log("DWT,接岸速度", "{x},{v}"))
    assert refused.startswith("r.csv:1: 接岸速度") and "unit" in refused and "\n" not in refused
