"""Reading a fender catalogue. The ship brings 300 to 340 kJ, and 0.9 of a rated energy counts."""

import pytest

from calcreport.inputs.data.catalogue_labels import length_in_name
from tests.support import numbers_of, refusal_of
from tests.support.tables import (
    CATALOGUE_HEADER,
    ONE_MODEL,
    TWO_MODELS,
    fender_rating,
    run_berth,
    table_warnings,
)
from tests.support.xlsx import make_workbook

PER_METRE = "型式,高さ(mm),長さ(m),吸収エネルギー(kN・m/m),反力(kN/m)\n"
NAMED = PER_METRE + "V-800H×1.5m,800,1.5,160,590\nV-800H×2.5m,800,2.5,160,590\nV-1000H×2.0m,1000,2.0,245,735"
FILE = 'catalogue = "k.csv"\n'


def fender_name(trace):
    return trace.values["berth.q.fender"].magnitude


def side_by_side(first, second, over=""):
    """Only the second columns pass."""
    return f"{over}Model,H (mm),{first},,{second},\n,,E (kJ),R (kN),E (kJ),R (kN)\nK,1000,300,560,400,740"


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (NAMED, "V-800H×2.5m"),
        (PER_METRE + "V800,800,1.5,160,590\nV800,800,3.0,160,590\nV800,800,2.5,160,590", "V800 2.5 m"),
        (PER_METRE + "V800,800,1.5,160,590\n,,2.5,160,590", "V800 2.5 m"),
        ("name,H [mm],L [mm],E [kJ/m],R [kN/m]\na,800,1500,160,590\nb,800,2500,160,590", "b"),
        ("name,H [mm],Fender length,E [kJ/m],R [kN/m]\na,800,1.5 m,160,590\nb,800,250 cm,160,590", "b"),
        ("name,H [mm],length [m],E [kJ],R [kN]\nV,800,1.5,240,885\nV,800,2.5,400,1475", "V 2.5 m"),
        (
            "name,grade,H [mm],length [m],E [kJ/m],R [kN/m]\nV,A,800,1.5,160,590\n,,,2.5,160,590\n,B,,2.5,99,400",
            "V A 2.5 m",
        ),
        *(
            (f"name,H [mm],{a},,{b},\n,,E (kJ),R (kN),E (kJ),R (kN)\nV,800,240,885,400,1475", f"V {b}")
            for a, b in [("1.5 m", "2.5 m"), ("L=1500", "L=2500"), ("1500L", "2500L"), ("長さ1.5m", "長さ2.5m")]
        ),
        ("name,H [mm],E (kJ),,R (kN),\n,,1500 mm,2500 mm,1500 mm,2500 mm\nV,800,240,400,885,1475", "V 2500 mm"),
    ],
    ids=range(12),
)
def test_each_model_has_its_own_length(content, name):
    trace = run_berth(content)
    assert (fender_name(trace), trace.values["berth.q.L_f"].number) == (name, 2.5)
    assert fender_rating(trace) == pytest.approx((0.8, 160 * 2.5, 590 * 2.5))
    assert not table_warnings(trace)


def test_a_typed_length_that_differs_from_a_rows_length_is_refused():
    assert "“V-800H×1.5m” is 1.5 m long" in refusal_of(run_berth, NAMED, FILE + 'length = "2.5 m"')
    assert fender_name(run_berth(PER_METRE + "a,800,2.5,160,590", FILE + 'length = "2500 mm"')) == "a"


def test_a_length_that_only_the_name_states_is_not_exceeded():
    content = "name,H [mm],E [kJ/m],R [kN/m]\nV-800H×1500L,800,160,590\nV-800H×2500L,800,160,590"
    assert "more than the 1.5 m that the name" in refusal_of(run_berth, content, FILE + 'length = "2.5 m"')


@pytest.mark.parametrize(
    ("name", "length"),
    [
        ("V-400H×1.5m", 1.5),
        ("SA-400H x 2,000L", 2),
        ("400H-2500L", 2.5),
        ("V400H×3.0L", 3),
        ("V-400H", None),
        ("K-1000L", None),
    ],
)
def test_the_length_is_read_from_a_models_name(name, length):
    assert length_in_name(name) == length


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (PER_METRE + "a,800,2.5,160,590\nb,900,,200,660", "empty"),
        (PER_METRE.replace("(m)", "") + "a,800,2.5,160,590", "no unit"),
        (PER_METRE + "a,800,2.5,160,590\na,800,2.5,170,600", "used twice"),
    ],
)
def test_a_length_that_the_ratings_need_must_be_readable(content, cause):
    assert cause in refusal_of(run_berth, content)


def test_a_range_of_lengths_leaves_the_length_to_be_typed():
    trace = run_berth(PER_METRE + "a,800,1.0～3.5,160,590", FILE + 'length = "2.5 m"')
    assert fender_rating(trace)[1] == 400
    assert "長さ" in table_warnings(trace)["catalogue_unread_columns"]


@pytest.mark.parametrize(("heading", "cell"), [("L (mm)", "300"), ("ボルト長さ(mm)", "1200"), ("L (mm)", "-")])
def test_a_length_that_is_not_the_fenders_is_ignored_without_a_warning(heading, cell):
    trace = run_berth(f"name,H [mm],E [kJ],R [kN],{heading}\nK,1000,400,740,{cell}")
    assert "berth.q.L_f" not in trace.values and not table_warnings(trace)


GRADES = [
    *(("50 kPa", "80 kPa"), ("P50", "P80"), ("内圧 50kPa", "内圧 80kPa"), ("0.05 MPa", "0.08 MPa"), ("40", "50")),
    *(("0.9", "1.0"), ("G1", "G2"), ("CV4", "CV1"), ("F0.8", "F1.2"), ("A", "B"), ("Soft", "Hard"), ("RL", "RH")),
    *(
        ("低反力型", "標準型"),
        ("Grade 0", "Grade 1"),
        ("硬度50", "硬度60"),
        ("天然ゴム", "合成ゴム"),
        ("Type I", "Type II"),
    ),
]
CONDITIONS = [
    *(
        ("10°", "0°"),
        ("10 deg", "0 deg"),
        ("10度", "0度"),
        ("θ=10", "θ=0"),
        ("10", "0"),
        ("23℃", "-20℃"),
        ("23", "-20"),
    ),
    *(("23 C", "5 C"), ("T23", "T5"), ("0.001 m/s", "0.3 m/s"), ("1 mm/s", "150 mm/s"), ("V0.01", "V0.15")),
    *(("52.5%", "55%"), ("52.5%圧縮時", "55%圧縮時"), ("525 mm", "550 mm"), ("10 s", "2 s"), ("0.1 Hz", "1 Hz")),
    *(("CV", "RPD"), ("Slow", "Fast"), ("Static", "Dynamic"), ("静的", "動的"), ("夏", "冬"), ("Aged", "New")),
    *(("MIN", "MAX"), ("Low", "High"), ("-10%", "+10%"), ("Nominal", "Peak"), ("10回目", "1回目"), ("斜め", "正面")),
    *(("G1 10°", "G1 0°"), ("常時", "異常時"), ("ゴム温度 23", "ゴム温度 5")),
]


@pytest.mark.parametrize(("first", "second"), GRADES)
def test_grades_and_pressures_side_by_side_are_models(first, second):
    trace = run_berth(side_by_side(first, second))
    assert (fender_name(trace), fender_rating(trace)) == (f"K {second}", (1, 400, 740))


@pytest.mark.parametrize(("first", "second"), CONDITIONS)
def test_ratings_for_several_conditions_side_by_side_are_refused(first, second):
    message = refusal_of(run_berth, side_by_side(first, second))
    assert "k.csv:" in message and "column" in message


@pytest.mark.parametrize(
    "content",
    [
        side_by_side("10", "5", over=",,Angle (deg),,,\n"),
        side_by_side("40", "23", over=",,温度,,,\n"),
        "傾斜角,,10,,5,\nModel,H (mm),E (kJ),R (kN),E (kJ),R (kN)\nK,1000,300,560,400,740",
        ",,G1,,,\nModel,H (mm),10°,,0°,\n,,E (kJ),R (kN),E (kJ),R (kN)\nK,1000,300,560,400,740",
    ],
    ids=range(4),
)
def test_labels_that_the_header_calls_test_conditions_are_refused(content):
    assert "test conditions" in refusal_of(run_berth, content)


def test_unusual_grades_are_read_under_the_word_grade():
    assert "test conditions" in refusal_of(run_berth, side_by_side("Alpha", "Beta"))
    assert fender_name(run_berth(side_by_side("Alpha", "Beta", over=",,Rubber grade,,,\n"))) == "K Beta"


def test_numbers_merged_over_columns_in_a_workbook_are_read_as_grades():
    rows = [["Model", "H (mm)", 40, None, 50], [None, None, *["E (kJ)", "R (kN)"] * 2], ["K", 1000, 300, 560, 400, 740]]
    assert fender_name(run_berth(make_workbook(rows))) == "K 50"


def test_one_condition_may_be_chosen_as_the_refusal_says():
    content = side_by_side("52.5%", "55%")
    assert 'rated_energy = "52.5% / E (kJ)"' in refusal_of(run_berth, content)
    keys = (
        'catalogue = { file = "k.csv", columns = { rated_energy = "55% / E (kJ)", rated_reaction = "55% / R (kN)" } }'
    )
    assert fender_rating(run_berth(content, keys)) == (1, 400, 740)


@pytest.mark.parametrize(
    "header",
    [
        "型式,高さH(mm),吸収エネルギー(kN・m),最大反力(kN)",
        "Model,H,E,R\n,mm,kNm,kN",
        "Fender,Diameter mm,Energy Absorption kN.m,Reaction Force kN",
        "型式,寸法,性能,\n,高さ,吸収エネルギー,反力\n,(mm),(kN・m),(kN)",
    ],
)
def test_makers_headings_are_read_without_a_warning(header):
    trace = run_berth(f"{header}\n{TWO_MODELS}")
    assert (fender_rating(trace), table_warnings(trace)) == ((1, 480, 840), {})


def test_a_panel_area_whose_heading_has_a_symbol_is_read():
    content = CATALOGUE_HEADER.replace("\n", ",受衝板面積 A(m2)\n") + "K1000,1000,480,840,3"
    assert numbers_of(run_berth(content), "berth.q")["A_p"] == 3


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
    trace = run_berth(content)
    assert (trace.values["berth.q.fender"].magnitude, fender_rating(trace)) == ("K1000 軟", (1, 380, 630))
    assert not table_warnings(trace)


def test_upper_and_lower_limits_side_by_side_are_refused():
    content = "型式,高さ(mm),上限,,下限,\n,,E(kJ),R(kN),E(kJ),R(kN)\nK1000,1000,480,840,380,630"
    assert "More than one column" in refusal_of(run_berth, content)


def test_ratings_per_metre_are_multiplied_by_the_length():
    content = "型式,高さ(mm),吸収エネルギー(kN・m/m),反力(kN/m)\nV600,600,90,440\nV800,800,160,590"
    typed = 'height = "0.8 m"\nrated_energy = "160 kN*m/m"\nrated_reaction = "590 kN/m"'
    for keys in ('catalogue = "k.csv"', typed):
        assert fender_rating(run_berth(content, keys + '\nlength = "2.5 m"')) == pytest.approx(
            (0.8, 160 * 2.5, 590 * 2.5)
        )
        assert "Give the fender's length" in refusal_of(run_berth, content, keys)
    assert "Only one of" in refusal_of(run_berth, "", typed.replace("590 kN/m", "590 kN") + '\nlength = "2 m"')
    assert "only with ratings per metre" in refusal_of(run_berth, "", ONE_MODEL + 'length = "2 m"')
