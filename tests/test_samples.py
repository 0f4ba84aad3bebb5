"""Every sample project. The files in expected/ were computed by a separate implementation."""

import json
import re
from dataclasses import replace

import pint
import pytest

from calcreport import Result
from calcreport.trace.record import Trace
from calcreport.trace.substitution import substitute
from calcreport.trace.values import Step
from tests.support import PROJECTS, ROOT, SAMPLES, assert_recomputes, calculated, refusal_of, sample

EXPECTED = ROOT / "tests" / "expected"


@pytest.mark.parametrize("name", sorted(path.stem for path in EXPECTED.glob("*.json")))
def test_results_agree_with_a_separate_implementation(name):
    expected, result = json.loads((EXPECTED / f"{name}.json").read_text()), Result(sample(name), {})
    for value_id, wanted in expected["values"].items():
        found = result.value(value_id)
        if isinstance(found, pint.Quantity):
            assert found.m_as(wanted["unit"]) == pytest.approx(wanted["value"], rel=1e-4, abs=1e-9), value_id
        else:
            assert found == wanted["value"]
    checks = result.to_dict()["checks"]
    assert {key: checks[key]["passed"] for key in expected["checks"]} == {
        key: check["passed"] for key, check in expected["checks"].items()
    }


@pytest.mark.parametrize("name", SAMPLES)
def test_a_calculator_gives_every_printed_result(name):
    trace = sample(name)
    steps = [value for value in trace.values.values() if isinstance(value.origin, Step)]
    assert steps
    for value in steps:
        assert_recomputes(substitute(value, trace.values), value.id)


@pytest.mark.parametrize("name", SAMPLES)
def test_a_trace_survives_json(name):
    assert Trace.from_json(sample(name).to_json()) == sample(name)


@pytest.mark.parametrize("name", SAMPLES)
def test_language_changes_nothing_else_in_a_trace(name):
    other = "en" if sample(name).language == "ja" else "ja"
    assert calculated(PROJECTS / name, other) == replace(sample(name), language=other)


@pytest.mark.parametrize("name", SAMPLES)
def test_no_field_of_a_sentence_is_left_unfilled(name):
    assert not re.findall(rb"\{[A-Za-z_]\w*\}", sample(name).to_json())


def test_a_newer_or_damaged_trace_is_refused():
    content = sample("container-pier").to_json()
    assert "newer version" in refusal_of(Trace.from_json, re.sub(rb'"format":2', b'"format":99', content, count=1))
    assert "damaged" in refusal_of(Trace.from_json, content[:-100])
    assert "damaged" in refusal_of(Trace.from_json, content.replace(b'"values"', b'"other"'))
