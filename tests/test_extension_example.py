"""The choices, nested tables and decision of the example in docs/extending.md. Expected values are worked by hand."""

import json
import re
import tomllib

import jsonschema
import pytest

from calcreport.app.authoring.schema import project_schema
from calcreport.render.html.report import report_page
from tests.support import HEADER, ROOT, numbers_of, refusal_of, run
from tests.support.extensions import install, installed_here, served_with_extension
from tests.support.workbench_requests import request

PAGE = (ROOT / "docs/extending.md").read_text("utf-8")
FILES = dict(re.findall(r"<!-- file: (\S+) -->\n```\w+\n(.*?)```", PAGE, re.DOTALL))
SOURCE, PROJECT = FILES["hawsers.py"], FILES["jetty/project.toml"]


@pytest.fixture
def hawser(tmp_path):
    with installed_here(tmp_path, SOURCE, kind="hawser"):
        yield


@pytest.mark.parametrize(
    ("site", "duty", "T_d"), [('site = "harbour"', "normal", 240), ('site = "港外"', "heavy", 300), ("", "heavy", 300)]
)
def test_a_choice_or_its_default_decides_the_factor(site, duty, T_d, hawser):
    trace = run(PROJECT.replace('site = "harbour"', site))
    assert trace.values["hawser.bow.daily.duty"].magnitude == duty
    assert numbers_of(trace, "hawser.bow.daily")["T_d"] == pytest.approx(T_d)
    assert trace.values["hawser.bow.site"].origin.kind == ("input" if site else "default")


def test_every_named_case_is_checked_against_every_entry_of_the_list(hawser):
    trace = run(PROJECT)
    expected = {
        f"hawser.bow.{case}.{key}": T_d / limit
        for case, T_d in (("daily", 1.2 * 200), ("storm", 1.5 * 600))
        for key, limit in (("rope", 1000), ("post_1", 1500), ("post_2", 1200))
    }
    assert {key: each.ratio for key, each in trace.checks.items()} == pytest.approx(expected)
    assert (trace.verdict, list(trace.warnings)) == ("pass", [])
    assert "The pull is over 500\N{NO-BREAK SPACE}kN." in report_page(trace, {}).markup


def test_the_trace_leads_from_the_factor_to_what_decided_it(hawser):
    values = run(PROJECT).values
    assert values["hawser.bow.storm.gamma"].operand_ids == ("hawser.bow.storm.duty",)
    assert set(values["hawser.bow.storm.duty"].operand_ids) == {"hawser.bow.site", "hawser.bow.storm.T"}


@pytest.mark.parametrize(
    ("right", "wrong", "place", "is_seen_by_the_schema"),
    [
        ('"harbour"', '"harbor"', "hawser.bow.site", False),
        ("strength =", "strenght =", "hawser.bow.rope.strenght", True),
        ('{ capacity = "1200 kN" }', "{}", "hawser.bow.posts[2].capacity", True),
        ('pull = "600 kN"', 'pull = "600 m"', "hawser.bow.cases.storm.pull", False),
        ('pull = "600 kN"', 'pul = "600 kN"', "hawser.bow.cases.storm.pul", True),
        ("cases.storm", 'cases."a b"', "cannot be an id", False),
    ],
)
def test_a_bad_nested_key_is_refused_at_its_place(right, wrong, place, is_seen_by_the_schema, hawser):
    assert place in refusal_of(run, PROJECT.replace(right, wrong))
    if is_seen_by_the_schema:
        validator = jsonschema.Draft202012Validator(project_schema())
        assert not validator.is_valid(tomllib.loads(PROJECT.replace(right, wrong)))


def test_the_schema_takes_the_example_and_offers_its_choices(hawser):
    schema = project_schema()
    jsonschema.validate(tomllib.loads(PROJECT), schema)
    site = schema["$defs"]["Hawser"]["properties"]["site"]
    assert (site["anyOf"][0], site["default"]) == ({"enum": ["harbour", "open-sea"]}, "open-sea")


def test_the_workbench_fills_in_the_example_from_blank_forms(tmp_path):
    install(tmp_path, SOURCE, kind="hawser")
    (tmp_path / "job").mkdir()
    (tmp_path / "job/project.toml").write_text(text := HEADER + "[hawser.bow]\n", "utf-8")
    edits = [
        ("type", ["site"], "harbour"),
        ("type", ["rope", "strength"], "1000 kN"),
        ("add", ["posts"], ""),
        ("type", ["posts", 0, "capacity"], "800 kN"),
        ("add", ["cases"], "storm"),
        ("type", ["cases", "storm", "pull"], "600 kN"),
    ]
    edits = [{"op": op, "path": ["hawser", "bow", *path], "text": typed} for op, path, typed in edits]
    with served_with_extension(tmp_path) as (address, _):

        def view(**asked):
            status, answer, _ = request(address, "api/view", {"project": "job"} | asked)
            assert status == 200, answer
            return json.loads(answer)

        filled = view(text=text, edits=edits)
        parts = re.findall(r'data-part="(hawser[^"]+)"', filled["panes"]["outline"])
        forms = "".join(view(text=filled["text"], part=part)["panes"]["form"] for part in parts)
    assert 'data-verdict="fail"' in filled["panes"]["verdict"]  # 1.5 × 600 kN against a post of 800 kN
    for key in ("site", "rope.strength", "posts[1].capacity", "cases.storm.pull"):
        assert f'name="hawser.bow.{key}"' in forms
    assert "In the open sea" in forms
