"""Runs from memory, with overrides, and in part. Expected values are worked by hand from y = 2a and z = y + 1 m."""

import pint
import pytest

import calcreport
from calcreport.cli import main
from tests.support import HEADER, refusal_of

TEXT = (
    HEADER
    + """
[custom.first]
inputs = { a = "3 m", n = 1 }  # surveyed
steps = [{ formula = "y = 2 * a", unit = "m" }, { formula = "w = y / n", unit = "m" }]

[custom.second]
inputs = { y = { from = "custom.first.y" }, b = "1 m" }
steps = [{ formula = "z = y + b", unit = "m" }]

[custom.apart]
inputs = { p = 1, q = 2 }
checks = [{ id = "order", condition = "p <= q" }]
"""
)
PROJECT = calcreport.load_text(TEXT)


@pytest.mark.parametrize(
    ("given", "metres"),
    [("50 cm", 0.5), (pint.Quantity(500, "mm"), 0.5), (pint.Quantity(1, "yard"), 0.9144), ({"value": "4 m"}, 4)],
)
def test_an_override_reaches_what_depends_on_it(given, metres):
    result = PROJECT.run(overrides={"custom.first.inputs.a": given})
    assert result.value("custom.second.z").m_as("m") == pytest.approx(2 * metres + 1)
    assert PROJECT.run().value("custom.second.z").m_as("m") == 7


@pytest.mark.parametrize("unit", ["ton", "t", "kN/m**2", "deg", "degC", "percent", "1/s", "year", "kip*ft", "knot"])
def test_a_pint_quantity_means_what_pint_means(unit):
    given = pint.Quantity(1.25, unit)
    result = PROJECT.run(overrides={"custom.apart.inputs.r": given})
    assert result.value("custom.apart.r").m_as(unit) == pytest.approx(1.25)


@pytest.mark.parametrize(
    ("key", "value", "said"),
    [
        ("custom.frist.inputs.a", 1, "no “custom.frist”. Did you mean first?"),
        ("custom.first.stpes", [], "Did you mean steps"),
        ("custom.first.stpes", None, "Did you mean steps?"),
        ("custom.first.steps[0].unit", "m", "count from 1"),
        ("custom.first.steps[3].unit", "m", "the list has 2"),
        ("custom.first.inputs.a.b", 1, "is not a table"),
        ("custom.first[1]", 1, "is not a list"),
        ("custom..first", 1, "not the path of a key"),
        ("custom.first.inputs.a", {1}, "wanted a string"),
    ],
)
def test_a_wrong_override_is_refused(key, value, said):
    assert said in refusal_of(PROJECT.run, overrides={key: value})


def test_a_report_of_a_run_with_overrides_verifies_and_the_file_is_untouched(tmp_path):
    (tmp_path / "project.toml").write_text(TEXT)
    calcreport.load(tmp_path).run(overrides={"custom.first.inputs.a": "5 m"}).write(tmp_path / "out")
    assert main(["verify", str(tmp_path / "out" / "report.pdf")]) == 0
    assert (tmp_path / "project.toml").read_text() == TEXT


@pytest.mark.parametrize("rounding", ["full", "stepwise"])
@pytest.mark.parametrize(
    ("key", "value"),
    [("n", 0), ("a", "3 parsnips"), ("a", {"from": "custom.second.z"}), ("a", {"from": "custom.none.z"})],
)
def test_a_partial_run_has_nothing_of_what_failed_or_depends_on_it(key, value, rounding, tmp_path):
    result = PROJECT.run(overrides={f"custom.first.inputs.{key}": value, "project.rounding": rounding}, partial=True)
    found = result.to_dict()
    assert set(found["values"]) == {"custom.apart.p", "custom.apart.q"}
    assert found["checks"]["custom.apart.order"]["passed"]
    assert result.verdict == found["verdict"] == "incomplete"
    assert {error.calculation for error in result.errors} == {"custom.first", "custom.second"}
    assert all(error.file == "project.toml" and error.line and error.key for error in result.errors)
    with pytest.raises(KeyError, match="has errors"):
        result.value("custom.first.y")
    assert "No report" in refusal_of(result.write, tmp_path)
    assert not list(tmp_path.iterdir())


def test_a_partial_run_keeps_a_failure_and_without_errors_equals_a_whole_run():
    result = PROJECT.run(overrides={"project.title": None, "custom.apart.inputs.p": 3}, partial=True)
    assert (result.verdict, [(each.calculation, each.key) for each in result.errors]) == (
        "fail",
        [(None, "project.title")],
    )
    assert PROJECT.run(partial=True).to_dict() == PROJECT.run().to_dict()


@pytest.mark.parametrize("text", ["[custom", TEXT.replace("format = 1", "format = 99")])
def test_a_partial_run_of_a_file_that_cannot_be_read_has_only_its_error(text):
    result = calcreport.load_text(text).run(partial=True)
    assert (result.verdict, len(result.errors), result.to_dict()["values"]) == ("incomplete", 1, {})


def test_a_project_from_text_reads_its_files_from_the_mapping_alone(tmp_path, monkeypatch):
    main(["new", "berth", str(tmp_path), "--lang", "en"])
    monkeypatch.chdir(tmp_path)
    text, curve = ((tmp_path / name).read_text("utf-8") for name in ("project.toml", "curve.csv"))
    assert calcreport.load_text(text, {"./curve.csv": curve}).run().to_dict() == calcreport.load(".").run().to_dict()
    assert "no file “curve.csv”" in refusal_of(calcreport.load_text(text).run)
