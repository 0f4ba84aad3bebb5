"""The first ten minutes: new, the schema, watching, and many projects at once."""

import json
import tomllib

import jsonschema
import pytest

from calcreport import load
from calcreport.app.authoring.schema import project_schema
from calcreport.calcs.registry import kind_names
from calcreport.cli import main
from calcreport.commands import build
from tests.support import HEADER, PROJECTS, SAMPLES


def schema_errors(file):
    document = json.loads(json.dumps(tomllib.loads(file.read_text("utf-8")), default=str))
    return [error.message for error in jsonschema.Draft202012Validator(project_schema()).iter_errors(document)]


@pytest.mark.parametrize("kind", [*kind_names(), "v-quay"])
@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_new_project_passes_as_it_stands_and_with_its_comments_switched_on(kind, language, tmp_path):
    assert main(["new", kind, str(tmp_path), "--lang", language]) == 0
    file = tmp_path / "project.toml"
    found = load(tmp_path).run().to_dict()
    assert (found["verdict"] in ("pass", "none"), schema_errors(file)) == (True, [])
    # That starter's catalogue is invented and its ships have no limit on the hull pressure, as a user must be told.
    expected = {"berth.quay.fender", "berth.quay.pattern"} if kind == "v-quay" else set()
    assert {each["id"] for each in found["warnings"]} == expected
    toml = file.read_text("utf-8")
    assert any("ぁ" <= each <= "ん" for each in toml) == (language == "ja")
    for key in ("force_unit", "rounding", "allowable_shear", "roll_period", "berthing_energy"):
        toml = toml.replace(f"\n# {key} =", f"\n{key} =")
    file.write_text(toml, "utf-8")
    assert main(["check", str(tmp_path)]) == 0


def test_new_overwrites_nothing_and_suggests_a_kind(tmp_path, capsys):
    (tmp_path / "curve.csv").write_text("mine")
    assert (main(["new", "berth", str(tmp_path)]), main(["new", "lashng", str(tmp_path)])) == (2, 2)
    assert "lashing" in capsys.readouterr().err
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("curve.csv", "mine")]


def test_the_schema_takes_every_sample_and_refuses_a_misspelt_key(tmp_path):
    assert [error for name in SAMPLES for error in schema_errors(PROJECTS / name / "project.toml")] == []
    misspelt = tmp_path / "project.toml"
    misspelt.write_text(HEADER + "[custom.a]\nstpes = []\n")
    assert ["stpes" in error for error in schema_errors(misspelt)] == [True]


def test_watch_rebuilds_after_each_save_and_outlives_a_bad_one(tmp_path, monkeypatch, capsys):
    main(["new", "custom", str(tmp_path), "--lang", "en"])
    file, real_wait = tmp_path / "project.toml", build.wait_for_change
    edits = iter([("440 kN", "440"), ('"440"', '"460 kN"')])

    def edit_then_wait(watches):
        assert not any(watch.has_changed() for watch in watches.values())
        if not (edit := next(edits, None)):
            raise KeyboardInterrupt
        file.write_text(file.read_text("utf-8").replace(*edit), "utf-8")
        return real_wait(watches)

    monkeypatch.setattr(build, "wait_for_change", edit_then_wait)
    assert main(["build", str(tmp_path), "--watch"]) == 130
    assert "project.toml:" in capsys.readouterr().err
    assert json.loads((tmp_path / "build" / "trace.json").read_bytes())["values"]["custom.chain.F"]["magnitude"] == 460


def test_one_bad_project_does_not_stop_the_others(tmp_path, capsys):
    for kind in ("pile", "custom"):
        main(["new", kind, str(tmp_path / kind)])
    assert (
        main(
            ["build", *(str(tmp_path / name) for name in ("pile", "missing", "custom")), "--out", str(tmp_path / "out")]
        )
        == 2
    )
    assert sorted(path.parent.name for path in tmp_path.glob("out/*/report.pdf")) == ["custom", "pile"]
    assert "[3/3]" in capsys.readouterr().out
