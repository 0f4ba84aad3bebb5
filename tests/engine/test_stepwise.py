"""Stepwise rounding. Expected values are keyed into a calculator by hand."""

import pytest

from calcreport.app.project import calculate
from calcreport.inputs.files import Files
from calcreport.trace.substitution import substitute
from calcreport.trace.values import Step
from tests.support import PROJECTS, SAMPLES, assert_recomputes, edited, warnings_of

STEPWISE = ("[project]", '[project]\nrounding = "stepwise"')


def test_each_printed_value_is_carried_into_the_next_step():
    values = edited("container-pier", STEPWISE).values
    assert values["berth.pier.large.C_m"].number == 1.976
    assert values["berth.pier.large.R_s"].number == 1464
    assert values["berth.pier.large.p_hull"].number == 195.2  # 1,464 / 7.5, where full precision gives 195.3


@pytest.mark.parametrize("name", SAMPLES)
def test_a_calculator_matches_to_the_last_digit(name):
    trace = edited(name, STEPWISE)
    assert calculate(Files(PROJECTS / name), "project.toml").rounding == "full"
    for value in trace.values.values():
        if isinstance(value.origin, Step):
            assert_recomputes(
                substitute(value, trace.values, stepwise=True), value.id, units_of_last_digit=0.5, relative=0
            )


def test_a_verdict_changed_by_rounding_is_warned_of():
    trace = edited("container-pier", STEPWISE, ('"1900 kN"', '"1464.2 kN"'))  # R_s is 1,464.38 kN
    assert trace.verdict == "pass"
    assert "OK with stepwise rounding, but NG at full precision" in warnings_of(trace)
