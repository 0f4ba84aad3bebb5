"""Figures from elsewhere beside a calculation's own. Expected values are worked by hand."""

import pytest

from calcreport.trace.conditions import Assumption
from tests.support import HEADER, numbers_of, refusal_of, run


def compared(values):
    inputs = 'inputs = { L = "3 m", d = "-3 m", hot = "30 ℃" }'
    return run(f'{HEADER}[custom.a]\n{inputs}\ncomparison = {{ source = "A paper", values = {{ {values} }} }}')


def test_the_difference_is_a_share_of_their_figure_and_ids_follow_the_file():
    trace = compared('d = "-4 m", L = "250 cm"')
    assert numbers_of(trace, "custom.a.comparison_1") == pytest.approx({"theirs": -4, "Delta": -25})
    assert numbers_of(trace, "custom.a.comparison_2") == pytest.approx({"theirs": 2.5, "Delta": 20})
    assert Assumption("custom.a.comparison_2.theirs", ">", 0) in trace.assumptions
    _, _, ours, theirs, printed, _ = trace.chapters[0].blocks[-1].rows[1]
    assert (ours.id, theirs.id, printed.en) == ("custom.a.L", "custom.a.comparison_2.theirs", "250 cm")


@pytest.mark.parametrize("values", ['L = "0 m"', 'hot = "20 ℃"'])
def test_zero_and_a_temperature_have_no_ratio(values):
    assert numbers_of(compared(values), "custom.a.comparison_1").keys() == {"theirs"}


def test_every_bad_figure_is_reported():
    said = refusal_of(compared, 'hott = "1 ℃", L = "2 kN"')
    assert "comparison.values.hott" in said and "Did you mean hot" in said and "wanted a length" in said


def test_the_source_is_quoted_only_where_its_unit_is_another():
    same, other = (compared(f'L = "{typed}"').chapters[0].blocks[-1] for typed in ("2.5 m", "7 ft"))
    assert "As printed" not in [each.en for each in same.columns]
    assert (other.rows[0][3].figure, other.columns[4].en, other.rows[0][4].en) == ("2.134", "As printed", "7 ft")
