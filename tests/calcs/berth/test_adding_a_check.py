"""The berth has one list of checks, and docs/adding-a-check.md works as written. Expected values are worked by hand."""

import inspect
import json
import math
import os
import pkgutil
import re
import shutil
import subprocess
import sys
from importlib import import_module

import pytest

from calcreport.calcs.berth.fender import clauses
from calcreport.calcs.berth.fender.checks import CHECKS
from tests.support import ROOT
from tests.support.fender import UPPER

EDITS = re.findall(
    r"<!-- edit: (\S+) -->\n```diff\n(.*?)```", (ROOT / "docs/adding-a-check.md").read_text("utf-8"), re.S
)
SEAT_FORCE = 800 * UPPER * math.hypot(1, 0.4)  # 1,194 kN, with the default friction of 0.4

# This runs in another process, which imports the edited copy of the package.
PROGRAM = """
import json
from calcreport.trace.blocks import Conditions, Figure, Verification
from tests.support.fender import blocks, design, selected

def describe(trace):
    return {
        "verdict": trace.verdict,
        "values": {key.removeprefix("berth.q."): each.magnitude for key, each in trace.values.items()},
        "failed": [key for key, each in trace.checks.items() if each.passed is False],
        "printed": [each.id for each in blocks(trace, Verification)],
        "conditions": repr(blocks(trace, Conditions)),
        "flow": repr(blocks(trace, Figure)[0]),
    }

models = "short,1000,440,800\\ntall,1200,440,700"
lines = {
    name: {"on_ship": [x, "-10 m", "3 m"], "on_quay": [x, "-30 m", "3 m"]}
    | {"axial_stiffness": "5000 kN", "breaking_load": "700 kN"}
    for name, x in (("fore", "50 m"), ("aft", "-50 m"))
}
mooring = {"fenders_at": ["-20 m", "20 m"], "safety_factor": 2, "lines": lines, "wind_coefficients": "ferry"}
mooring |= {"loa": "140 m", "frontal_area": "500 m^2", "side_area": "2000 m^2"}
mooring |= {"cases": {"c": {"wind": {"speed": "5 m/s", "direction": "all"}}}}
traces = {
    "without": design(),
    "strong": design(allowable_seat_force="1200 kN"),
    "weak": design(allowable_seat_force="1190 kN"),
    "selected_without": selected(models),
    "selected": selected(models, allowable_seat_force="1190 kN"),
    "moored_without": design(mooring=mooring),
    "moored": design(mooring=mooring, allowable_seat_force="50 kN"),
}
print(json.dumps({name: describe(trace) for name, trace in traces.items()}))
"""


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """Apply the guide's edits to a copy of the package, and return what some projects then give."""
    folder = tmp_path_factory.mktemp("edited")
    shutil.copytree(ROOT / "calcreport", folder / "calcreport")
    for name, diff in EDITS:
        lines, source = diff.splitlines(keepends=True), (folder / name).read_text("utf-8")
        before = "".join(line[1:] for line in lines if line[0] != "+")
        assert source.count(before) == 1, f"{name} does not have this exactly once: {before}"
        (folder / name).write_text(source.replace(before, "".join(line[1:] for line in lines)), "utf-8")
    environment = os.environ | {"PYTHONPATH": os.pathsep.join((str(folder), str(ROOT)))}
    done = subprocess.run(
        [sys.executable, "-c", PROGRAM], cwd=folder, env=environment, capture_output=True, check=False
    )
    assert done.returncode == 0, done.stderr.decode()
    return json.loads(done.stdout)


def test_the_guide_edits_three_files():
    assert len({name for name, _ in EDITS}) == 3


def test_the_new_input_and_check_are_printed(results):
    strong = results["strong"]
    assert strong["values"]["a.F_r"] == pytest.approx(SEAT_FORCE)
    assert "berth.q.F_ra" in strong["conditions"]
    assert "berth.q.a.seat_force" in strong["printed"]
    assert "Force on the seat" in strong["flow"]


def test_the_new_check_decides_the_verdict_only_where_its_input_is_given(results):
    assert [results[name]["verdict"] for name in ("without", "strong", "weak")] == ["pass", "pass", "fail"]
    assert results["weak"]["failed"] == ["berth.q.a.seat_force"]


def test_a_selection_rejects_a_model_that_fails_the_new_check(results):  # the taller gives 7/8 of 1,194 kN
    assert results["selected_without"]["values"]["fender"] == "short"
    assert (results["selected"]["values"]["fender"], results["selected"]["verdict"]) == ("tall", "pass")


def test_the_new_check_limits_the_wind_held(results):
    """Two fenders share a beam wind, and each may take the reaction at which the resultant is 50 kN."""
    speed = math.sqrt(2 * 50 / math.hypot(1, 0.4) / (0.5 * 1.23e-3 * 2000 * 0.9))
    limited, free = (results[name]["values"]["mooring.c.wind_held"] for name in ("moored", "moored_without"))
    assert limited <= 1.01 * speed < free  # another direction may hold less than the beam wind


def test_every_check_function_is_listed_once_and_records_when_it_is_called():
    modules = [import_module(each.name) for each in pkgutil.iter_modules(clauses.__path__, f"{clauses.__name__}.")]
    written = {each for module in modules for name, each in vars(module).items() if name.startswith("check_")}
    assert {each.record for each in CHECKS} == written
    assert len(CHECKS) == len(written)
    assert not any(map(inspect.isgeneratorfunction, written))
