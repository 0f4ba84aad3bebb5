"""The printing of numbers. Expected values are rounded by hand."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcreport.maths.numbers import fixed, read_figure, rounded_down, rounded_up, shortest, significant


@pytest.mark.parametrize(
    ("number", "printed"),
    [
        (441.18, "441.2"),
        (1.0005, "1.001"),  # stored as 1.000499…
        (0.12345, "0.1235"),
        (-2.5, "−2.500"),
        (9.99996, "10.00"),
        (69000.0, "69,000"),
        (123456.5, "123,457"),
        (-0.0, "0"),
        (0.0001234, "0.0001234"),
        (1e-05, "1.000×10⁻⁵"),
        (-2.5e12, "−2.500×10¹²"),
    ],
)
def test_a_number_is_printed_to_four_significant_figures(number, printed):
    assert significant(number) == printed


def test_fixed_places_round_half_up_and_never_hide_a_small_value():
    assert [fixed(number, 2) for number in (2.675, 0.125, 0.0004, -0.0, -0.001)] == [
        "2.68",
        "0.13",
        "0.00040",
        "0.00",
        "−0.0010",
    ]


def test_shortest_drops_zeros_only_from_an_exact_number():
    assert [shortest(number) for number in (1.2, 1200.0, 0.1 + 0.2, 1.20000001)] == ["1.2", "1,200", "0.3", "1.200000"]


@given(st.floats(-1e30, 1e30, allow_subnormal=False))
def test_a_printed_number_reads_back_within_its_rounding(number):
    assert read_figure(significant(number)) == pytest.approx(number, rel=5.001e-4, abs=0)


def test_a_limit_is_rounded_down_and_a_need_up():
    assert [rounded_down(number, 1) for number in (36.19, 36.1, 0.0389)] == ["36.1", "36.1", "0.038"]
    assert [rounded_up(number, 1) for number in (36.11, 36.1, 0.01)] == ["36.2", "36.1", "0.1"]
