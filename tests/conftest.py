import gc

import pytest
from hypothesis import HealthCheck, settings

gc.set_threshold(100_000)  # the cached traces are searched for garbage less often

settings.register_profile(
    "seeded", derandomize=True, max_examples=150, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

_DRAWN = {}


def pytest_addoption(parser):
    parser.addoption("--all-moves", action="store_true", help="move every input of every sample, and not a choice")


@pytest.fixture
def drawn_once(monkeypatch):
    """`verify` draws a trace and its inputs once in a process. review/test_issue.py shows that the bytes repeat."""
    from calcreport.app.reports.outputs import report_pdf

    def draw(trace, inputs):
        if (key := (trace.to_json(), *inputs.items())) not in _DRAWN:
            _DRAWN[key] = report_pdf(trace, inputs)
        return _DRAWN[key]

    monkeypatch.setattr("calcreport.app.reports.verifying._ThisProgram.draw", staticmethod(draw))
