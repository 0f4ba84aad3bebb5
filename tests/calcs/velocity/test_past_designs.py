"""Design velocities compared with past designs, whose figures are from NILIM 864 §3.2 to §3.7."""

import math

import pytest

from calcreport.trace.blocks import Figure, Paragraph
from tests.support import HEADER, conclusion_of, run, sample
from tests.support.velocity import STUDY_OF_MOMENTS, printed_blocks
from tests.support.velocity_practice import ship, warned


def said(trace):
    return " ".join(each.text.en for each in printed_blocks(trace, Paragraph))


def bands(trace, chapter=""):
    series = (each for figure in printed_blocks(trace, Figure, chapter) for each in figure.panels[0].series)
    return [each.points for each in series if "past designs" in each.label.en.lower()]


@pytest.mark.parametrize(
    ("velocity", "standing"),
    [
        ('"0.149 m/s"', "is below what those designs"),
        ('"15 cm/s"', "is within"),
        ('"0.30 m/s"', "is within"),
        ('"0.31 m/s"', "is above what those designs"),
        ('{ coverage = "95 %" }', "is below what those designs"),  # 0.123 m/s by eq. (37)
        ('{ wind = "9 m/s", area_ratio = 0.9 }', "is below what those designs"),  # 9 / √(5060 × 0.9) = 0.133 m/s
        ('{ coverage = "99.9 %", study = "a" }', "is within"),
    ],
)
def test_a_ferry_is_compared_with_past_designs_however_its_velocity_is_found(velocity, standing):
    trace = ship("ferry", "gt = 5000", velocity, STUDY_OF_MOMENTS.format("a"))
    assert "0.15 to 0.30 m/s (under 10,000 GT)" in said(trace) and standing in said(trace)
    assert ("V_b_below_practice" in warned(trace)) == ("below" in standing)
    (band,) = bands(trace, "berth")
    assert {y for _, y in band} == {0.15, 0.30}


def test_a_velocity_far_below_past_designs_gets_only_one_warning():
    assert {"V_b_slow", "V_b_below_practice"} & set(warned(ship("ferry", "gt = 5000", '"0.06 m/s"'))) == {"V_b_slow"}


@pytest.mark.parametrize(
    ("ship_type", "size", "sentence"),
    [
        ("ferry", "gt = 10000", "no figure for 10,000 GT"),
        ("container", "dwt = 5000", "no figure for 5,000 DWT"),
        ("roro", "gt = 5000", "has none for the type"),
        ("car-carrier", "gt = 8000", "has none for the type"),
    ],
)
def test_no_comparison_is_made_for_a_type_or_size_without_past_designs(ship_type, size, sentence):
    trace = ship(ship_type, size, '"0.11 m/s"')
    assert sentence in said(trace) and "V_b_below_practice" not in warned(trace)


def test_a_ship_smaller_than_any_past_design_is_compared_with_the_smallest_class():
    trace = ship("container", "dwt = 5000", '"0.09 m/s"')
    assert "below even the designs for larger ones" in said(trace)
    assert "0.10 to 0.15 m/s" in warned(trace)["V_b_below_practice"]


def test_the_lng_study_is_warned_of_and_drawn_on_its_band():
    trace = sample("nilim-velocity")
    (message,) = (each.message.en for each in trace.warnings if each.id == "velocity.lng.V_P_below_practice")
    V_P = trace.values["velocity.lng.V_P"].number
    assert "0.10 to 0.15 m/s" in message and f"{(0.10 / V_P) ** 2:.2f} times" in message
    assert min(bands(trace, "velocity.lng")[0]) == (90_000, 0.10)
    assert not bands(trace, "velocity.car_carrier")


@pytest.mark.parametrize(
    ("keys", "sentence", "is_warned"),
    [
        ("", "the type of ship is not stated", False),
        ('type = "lng"', "all sizes are taken together", True),
        ('type = "lng"\ndesign_size = 130000', "0.15 m/s (125,000 GT and over)", True),
        ('type = "lng"\ndesign_size = "70000 DWT"', "95,900 GT", True),  # 1.370 × DWT, by table 10
        ('type = "lng"\ndesign_size = 70000', "no figure for 70,000 GT", True),
        ('type = "ferry"\ndesign_size = 12000', "no figure for 12,000 GT", False),
    ],
)
def test_a_study_is_compared_by_the_type_and_size_that_it_states(keys, sentence, is_warned):
    trace = run(HEADER + STUDY_OF_MOMENTS.format("a") + keys)
    assert sentence in said(trace) and ("V_P_below_practice" in warned(trace)) == is_warned


def test_the_papers_cautions_are_printed_once_each():
    assert "only 30 records" in warned(ship("car-carrier", "gt = 8000", '{ coverage = "95 %" }'))["V_b_few_records"]
    assert "only 30 records" in said(ship("car-carrier", "gt = 8000", '"0.11 m/s"'))
    text = said(sample("nilim-velocity"))
    assert [text.count(each) for each in ("only 30 records", "one population", "curves pool")] == [1, 1, 1]


def test_a_berth_does_not_draw_its_study_again():
    figures = printed_blocks(sample("bulk-dolphin"), Figure)
    assert sum("by coverage" in each.caption.en for each in figures) == 1
    (figure,) = (each for each in figures if "beside past designs" in each.caption.en)
    series = figure.panels[0].series
    assert sum(each.style == "marker" for each in series) == 2
    (published,) = (each for each in series if "published (97 %)" in each.label.en)
    for size, velocity in published.points:  # table B-1, with S = 1.8808
        assert velocity == pytest.approx(math.exp(-2.608 + 1.8808 * 0.709) * size**-0.048, rel=1e-3)


@pytest.mark.parametrize(
    ("chapter", "standing"),
    [(0, "below what those designs used"), (1, "above what those designs used"), (2, "within that range")],
)
def test_the_conclusion_says_where_the_velocity_stands_among_past_designs(chapter, standing):
    """0.123 m/s beside 0.15 to 0.30, 0.133 beside 0.05 to 0.12, and 0.105 beside 0.10 to 0.15."""
    assert f"m/s, is {standing}." in conclusion_of(sample("nilim-velocity"), chapter)
