"""Headers with numbers, symbols and multipliers. Expected values are what a person reads in the table."""

import pytest

from tests.inputs.test_tables import opened, workbook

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
    ("Model,H (mm),Rating,,,\n,,{a},,{b},\n,,E (kJ),R (kN),E (kJ),R (kN)", "C1:F1 C2:D2 E2:F2", "1,2,3,4"),
    ("Model,H (mm),E (kJ),R (kN),E (kJ),R (kN)\n,,{a},,{b},", "A1:A2 C2:D2 E2:F2", "1,2,3,4"),
    ("Model,H (mm),E (kJ),,R (kN),\n,,{a},{b},{a},{b}", "A1:A2 B1:B2 C1:D1 E1:F1", "1,3,2,4"),
    ("Model,H,Energy,,Reaction,\n,,{a},{b},{a},{b}\n,mm,kJ,kJ,kN,kN", "C1:D1 E1:F1", "1,3,2,4"),
]


def as_workbook(text, merged=""):
    return workbook([[cell or None for cell in line.split(",")] for line in text.splitlines()], merged.split())


@pytest.mark.parametrize(("header", "merged", "row"), LAYOUTS, ids=range(len(LAYOUTS)))
def test_numbers_over_or_under_headings_are_part_of_the_header(header, merged, row):
    for a, b in LABELS:
        text = f"{header.format(a=a, b=b)}\nK1,800,{row}"
        for content in (text, as_workbook(text, merged)):
            table = opened(content, *RATED)
            ((_, cells),) = table.rows
            found = {
                (label, each.unit): cells[each.index]
                for names in RATED[1:]
                for each in table.find_all(*names)
                for label in (a, b)
                if label in each.parts
            }
            assert found == {(a, "kJ"): "1", (a, "kN"): "2", (b, "kJ"): "3", (b, "kN"): "4"}, text


def test_a_first_row_of_data_without_a_name_stays_data():
    assert len(opened("Model,E (kJ),R (kN),R (kN)\n,1,2,3\nK2,4,5,6", *RATED).rows) == 2
