"""Stepwise rounding. Expected values are keyed into a calculator by hand."""

import pytest

from calcreport.trace.substitution import substitute
from calcreport.trace.values import Step
from tests.support import HEADER, SAMPLES, assert_recomputes, calculated, contents_of, run, warnings_of

THIRDS = """rounding = "stepwise"
[custom.c]
inputs = { a = 10, limit = 9.9995 }
steps = [{ formula = "b = a / 3" }, { formula = "c = 3 * b" }]
checks = [{ id = "under", condition = "c <= limit" }]
"""


def test_each_printed_value_is_carried_into_the_next_step_and_a_changed_verdict_is_warned_of():
    trace = run(HEADER + THIRDS)
    assert [trace.values[f"custom.c.{key}"].number for key in "bc"] == [3.333, 9.999]
    assert trace.verdict == "pass"
    assert "OK with stepwise rounding, but NG at full precision" in warnings_of(trace)


@pytest.mark.parametrize("name", SAMPLES)
def test_a_calculator_matches_every_sample_to_the_last_digit(name):
    contents = dict(contents_of(name))
    contents["project.toml"] = contents["project.toml"].replace(b"[project]", b'[project]\nrounding = "stepwise"', 1)
    trace = calculated(contents)
    assert trace.rounding == "stepwise"
    for value in trace.values.values():
        if isinstance(value.origin, Step):
            substitution = substitute(value, trace.values, stepwise=True)
            assert_recomputes(substitution, value.id, units_of_last_digit=0.5, relative=0)
