"""What worked in a release still does. Each release's fixture holds its samples and starters, and what it printed.

Archives are in review/test_verify.py, templates in render/html/test_templates.py,
and an extension in test_extension.py.
"""

import json

import pytest

import calcreport
from calcreport.app.authoring.schema import project_schema
from calcreport.cli import main
from calcreport.commands.arguments import parse
from tests.support import ROOT

RELEASES = sorted(ROOT.glob("tests/fixtures/release-*"))
RELEASE = RELEASES[0]
ARCHIVE = ROOT / "tests" / "fixtures" / "format-1"


def leaves(found, path=()):
    if not isinstance(found, dict):
        return {path: found}
    return {key: leaf for name, each in found.items() for key, leaf in leaves(each, (*path, name)).items()}


@pytest.mark.parametrize(
    "folder",
    [path.parent for release in RELEASES for path in sorted(release.glob("*/project.toml"))],
    ids=lambda folder: f"{folder.parent.name}/{folder.name}",
)
def test_a_project_keeps_its_verdict_ids_results_and_warnings(folder, capsys):
    before = json.loads((folder / "check.json").read_bytes())
    assert main(["check", str(folder), "--json"]) == (before["verdict"] in ("fail", "incomplete"))
    now = json.loads(capsys.readouterr().out)
    assert {each["id"] for each in before.pop("warnings")} <= {each["id"] for each in now["warnings"]}
    assert before.pop("not_checked").keys() <= now["not_checked"].keys()
    kept = leaves({key: before[key] for key in ("verdict", "values", "checks")})
    kept, found = {key: each for key, each in kept.items() if key[-1] != "reason"}, leaves(now)
    assert {key: found[key] for key in kept} == pytest.approx(kept)
    assert {each["id"] for each in before.get("notes", ())} <= {each["id"] for each in now["notes"]}
    assert before.keys() <= now.keys()


def keys_of(schema, node=None, path=""):
    """Every key by its path, and every word that one may be set to."""
    node = schema if node is None else node
    if not isinstance(node, dict):
        return
    if "$ref" in node:
        yield from keys_of(schema, schema["$defs"][node["$ref"].rpartition("/")[2]], path)
    yield path
    yield from (f"{path} = {word}" for word in node.get("enum", ()))
    inner = [(each, "") for each in (*node.get("anyOf", ()), *node.get("oneOf", ()), *node.get("allOf", ()))]
    inner += [(each, f".{key}") for key, each in node.get("properties", {}).items()]
    inner += [(each, ".*") for each in node.get("patternProperties", {}).values()]
    inner += [(node.get("additionalProperties", False), ".*"), (node.get("items", False), "[]")]
    for each, step in inner:
        yield from keys_of(schema, each, path + step)


@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
def test_every_key_and_word_of_a_project_file_is_still_taken(release):
    before = set(keys_of(json.loads((release / "schema.json").read_bytes())))
    assert {".berth.*.ships.*.lpp", ".project.rounding = stepwise"} <= before
    assert before - set(keys_of(project_schema())) == set()


@pytest.mark.parametrize(
    "line",
    [
        "new berth a --lang en",
        "check a --json --lang ja",
        "build a b --out c --xlsx --watch --lang en",
        "explain a b --lang en",
        "issue a --allow-failing --lang en",
        "verify a --lang en",
        "diff a b --json --pdf c --lang en",
        "schema",
        "build a --docx",
        "verify a --json --strict --sha256 b --rebuilt c",
        "serve a --port 1 --no-browser",
        "sweep a --vary b=1..2 --steps 3 --show c --json",
    ],
)
def test_a_command_takes_its_flags(line):
    assert parse(line.split()).command == line.split()[0]


def test_diff_keeps_its_json_keys(capsys):
    assert main(["diff", str(ARCHIVE), str(RELEASE / "starter-berth"), "--json"]) == 1
    found = json.loads(capsys.readouterr().out)
    assert found.keys() >= {"changed", "verdict", "checks", "inputs", "results", "project", "files"}
    assert found["verdict"].keys() >= {"old", "new"}
    assert found["checks"][0].keys() >= {"id", "old", "new"}
    assert found["project"][0].keys() >= {"key", "old", "new"}
    assert all(found[each][0].keys() >= {"id", "old", "new", "per_cent"} for each in ("inputs", "results"))


def test_the_python_api_by_its_keywords_and_a_report_from_an_old_trace(tmp_path):
    before = json.loads((RELEASE / "starter-pile" / "check.json").read_bytes())["values"]["pile.dolphin.E_pile"]
    result = calcreport.load(path=RELEASE / "starter-pile").run(language="ja")
    assert result.value(value_id="pile.dolphin.E_pile").m_as(before["unit"]) == pytest.approx(before["value"])
    written = calcreport.load_trace(path=ARCHIVE / "trace.json").write(folder=tmp_path, xlsx=True)
    assert {each.name for each in written} >= {"report.pdf", "report.html", "trace.json", "check.xlsx"}
