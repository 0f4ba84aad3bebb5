"""`verify` on an issued report whose simulated results may differ from one machine to another."""

import json
from dataclasses import replace
from functools import cache

import pytest

import calcreport
from calcreport.app.runs.project import calculate
from calcreport.calcs.mooring.numerics import dynamics
from calcreport.cli import main
from calcreport.engine.simulations import Simulations
from calcreport.inputs.files import Files
from calcreport.review.verify.simulation import with_stored_results
from tests.support import HEADER
from tests.support.fender import BERTH, CURVE, FACTORS, FENDER, SHIP, inline
from tests.support.mooring import BREASTS, FORCES, SHORT, WAVES


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    """The archive of an issued report. It has only two lines and two fenders, as its pages are drawn several times."""
    folder = tmp_path_factory.mktemp("moored")
    mooring = {"fenders_at": ["-20 m", "20 m"], "safety_factor": 2, "lines": BREASTS, "midship_coefficient": 0.95}
    berth = BERTH | {"water_depth": "8 m", "fender": FENDER | {"factors": FACTORS}, "ships": {"a": SHIP}}
    table = inline(berth | {"mooring": mooring | SHORT | {"cases": {"c": WAVES}}})
    project = f'{HEADER}revision = "A"\nprepared_by = "a"\nchecked_by = "b"\ndetail = "short"\n[berth]\nq = {table}'
    for name, content in {"project.toml": project, "c.csv": CURVE, "w.csv": FORCES}.items():
        (folder / name).write_text(content, "utf-8")
    assert main(["issue", str(folder), "--allow-failing"]) == 0
    return folder / "archive" / "A"


@pytest.mark.usefixtures("drawn_once")
@pytest.mark.parametrize(
    ("factor", "state", "status", "strict_status"),
    [(1, "confirmed", 0, 0), (1.04, "within tolerance", 0, 1), (1.3, "altered", 1, 1)],
)
def test_verify_reports_its_own_figures_and_confirms_only_an_exact_match(
    factor, state, status, strict_status, issued, monkeypatch, capsys
):
    """Another machine is imitated by scaling the tensions, so each line's ratio must scale by the same factor."""
    real = cache(lambda problem, simulate=dynamics.simulate: simulate(problem, lambda share: None))

    def elsewhere(problem, report):
        return replace(real(problem), tension=factor * real(problem).tension, history=factor * real(problem).history)

    monkeypatch.setattr(dynamics, "simulate", elsewhere)
    capsys.readouterr()
    assert main(["verify", str(issued), "--json", "--lang", "en", "--strict"]) == strict_status
    found = json.loads(capsys.readouterr().out)
    assert (found["state"], found["calculation"]["state"], found["refuted"]) == (state, state, bool(status))
    stored = calcreport.load_trace(issued / "trace.json").to_dict()["checks"]
    lines = [key for key in stored if key.endswith(".strength")]
    assert lines
    assert [found["checks"][key]["ratio"] for key in lines] == pytest.approx(
        [factor * stored[key]["ratio"] for key in lines]
    )
    assert ("T_peak" in str(found["calculation"]["details"])) == (factor != 1)


@cache
def simulated_here(issued):
    simulations = Simulations()
    return calculate(Files(issued / "inputs"), "project.toml", "en", simulations), simulations


def test_the_tolerance_of_each_peak_is_a_share_of_its_own_value(issued):
    """The report promises 15 % for a mean and 30 % for an extreme."""
    values = simulated_here(issued)[0].values
    peaks = {key: each for key, each in values.items() if key.endswith(("T_peak", "T_peak_extreme"))}
    assert len({round(each.number) for each in peaks.values()}) > 1
    for key, each in peaks.items():
        assert each.origin.tolerance == pytest.approx((0.3 if key.endswith("extreme") else 0.15) * each.number)


def test_stored_results_are_not_accepted_with_a_mean_above_its_extreme_or_with_other_warnings(issued):
    own, simulations = simulated_here(issued)
    key = next(each for each in own.values if each.endswith("T_peak"))

    def recalculated(numbers):
        return calculate(Files(issued / "inputs"), "project.toml", "en", replace(simulations, stored=numbers))

    def stored_with(extreme):
        mean = own.values[key]
        edits = {key: replace(mean, magnitude=0.99 * mean.number)}
        edits[f"{key}_extreme"] = replace(own.values[f"{key}_extreme"], magnitude=extreme * mean.number)
        return replace(own, values=own.values | edits)

    assert with_stored_results(stored_with(1), own, recalculated) is not own
    assert with_stored_results(stored_with(0.98), own, recalculated) is own
    assert with_stored_results(stored_with(1), own, lambda numbers: replace(recalculated(numbers), warnings=())) is own
