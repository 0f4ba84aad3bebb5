"""A sweep, against limits worked by hand."""

import json
import math

import pytest

from calcreport.cli import main
from tests.support import HEADER

PROJECT = f"""{HEADER}
[custom.c]
inputs = {{ d = "20 mm", F = "30 kN", s = "100 N/mm2" }}
steps = [{{ formula = "sigma = F / (pi * d**2 / 4)", unit = "N/mm2" }}]
checks = [{{ id = "strength", condition = "sigma <= s" }}]
"""
DIAMETER = math.sqrt(4 * 30_000 / (100 * math.pi))  # mm


@pytest.fixture
def sweep(tmp_path, capsys):
    def swept(vary, *more, status=0):
        (tmp_path / "project.toml").write_text(PROJECT)
        assert main(["sweep", str(tmp_path), "--vary", vary, "--steps", "4", *more]) == status
        assert (tmp_path / "project.toml").read_text() == PROJECT
        printed = capsys.readouterr()
        return json.loads(printed.out) if "--json" in more else printed.out + printed.err

    return swept


@pytest.mark.parametrize(
    ("span", "scale"), [("10..40", 1), ("10 mm..4 cm", 1), ("1..4 cm", 10), ("４０..１０ｍｍ", 1), ("0..60mm", 1)]
)
def test_the_turning_value_is_the_last_that_passes(sweep, span, scale):
    (turn,) = sweep(f"custom.c.inputs.d={span}", "--json")["turns"]
    assert 0 <= turn["value"] * scale - DIAMETER < 1e-4
    assert (turn["checks"], {turn["from"], turn["to"]}) == (["custom.c.strength"], {"pass", "fail"})


def test_each_point_has_its_results_or_its_refusal(sweep):
    refused, *points = sweep("custom.c.inputs.d=0..30", "--json", "--show", "custom.c.sigma")["points"]
    assert refused["verdict"] is None and "zero" in refused["error"]
    stresses = [30_000 / (math.pi * each**2 / 4) for each in (10, 20, 30)]
    assert [each["values"]["custom.c.sigma"]["value"] for each in points] == pytest.approx(stresses)
    assert [each["verdict"] for each in points] == ["fail", "pass", "pass"]


def test_the_text_says_where_the_verdict_turns_or_that_it_does_not(sweep):
    assert "turns from NG to OK at 19.5442 mm" in sweep("custom.c.inputs.d=10..40")
    assert "the same at every value" in sweep("custom.c.inputs.d=30..40")


def test_a_count_takes_only_whole_numbers(tmp_path, capsys):
    main(["new", "rubber_elements", str(tmp_path)])
    key = next(
        line for line in (tmp_path / "project.toml").read_text("utf-8").splitlines() if line.startswith("[rubber")
    )
    capsys.readouterr()
    main(["sweep", str(tmp_path), "--vary", key.partition("]")[0][1:] + ".fenders=1..4", "--json"])
    assert [each["value"] for each in json.loads(capsys.readouterr().out)["points"]] == [1, 2, 3, 4]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["custom.c.inputs.d"], "KEY="),
        (["custom.c.input.d=1..2"], "Did you mean inputs"),
        (["custom.c.inputs.dd=1..2"], "Did you mean d"),
        (["custom.c.name=1..2"], "Only an input that is a number"),
        (["custom.c.inputs.d=1 mm..2 kN"], "not units of one kind"),
        (["custom.c.inputs.d=1..2 kN"], "custom.c.inputs.d"),
        (["custom.c.inputs.d=1..1"], "the same"),
        (["custom.c.inputs.d=1,000..2,000"], "no commas"),
        (["custom.c.inputs.d=1..2", "--steps", "1"], "from 2 to"),
        (["custom.c.inputs.d=1..2", "--show", "custom.c.sigm"], "custom.c.sigma"),
    ],
)
def test_a_bad_key_range_or_option_is_refused(sweep, arguments, said):
    assert said in sweep(*arguments, status=2)
