"""Expected values are worked by hand: energy goes with the square of the velocity."""

import json
import shutil

import pytest
from pypdf import PdfReader

from calcreport.cli import main
from calcreport.review.diff.difference import compare
from calcreport.review.explain import explain
from tests.support import PROJECTS, overridden, refusal_of, sample

PIER = "container-pier"


def test_explain_goes_down_to_the_inputs():
    text = "\n".join(explain(sample(PIER, "en"), "berth.pier.large.energy"))
    assert "650.0 kJ ≥ 441.2 kJ" in text
    assert "= 1 / 2 * 69,000 t * (0.10 m/s)**2 * 1.976 * 0.6472 * 1.0 * 1.0" in text
    line = (PROJECTS / PIER / "project.toml").read_text("utf-8").splitlines().index('lpp = "258 m"') + 1
    assert f"Input: 258 m  [project.toml:{line}: berth.pier.ships.large.lpp]" in text
    assert "Default: The usual value for sea water" in text
    assert text.count("C_b = M_s /") == 1


@pytest.mark.parametrize("near_miss", ["berth.pier.large.Ef", "E_f", "large.e_f"])
def test_explain_suggests_ids(near_miss):
    assert "berth.pier.large.E_f" in refusal_of(list, explain(sample(PIER), near_miss))


def test_another_unit_is_no_change():
    keys = {"ships.large.velocity": "10 cm/s", "fender.height": "1.2 m", "fender.tolerance": 0.1}
    assert not compare(sample(PIER), overridden(PIER, {f"berth.pier.{key}": each for key, each in keys.items()}))


def test_a_small_change_is_shown_with_the_digits_to_see_it():
    heavier = overridden(PIER, {"berth.pier.ships.large.displacement": "69001 t"})
    changes = {each.either.id: each for each in compare(sample(PIER), heavier).results}
    old, new = changes["berth.pier.large.E_f"].shown
    assert old != new


def test_diff_gives_a_changed_verdict_as_text_json_and_pdf(tmp_path, capsys):
    shutil.copytree(PROJECTS / "data", tmp_path / "data")
    (tmp_path / "new").mkdir()
    (tmp_path / "new/project.toml").write_text(
        (PROJECTS / PIER / "project.toml").read_text("utf-8").replace("0.10 m/s", "0.13 m/s"), "utf-8"
    )
    paths = [str(PROJECTS / PIER), str(tmp_path / "new")]

    assert main(["diff", *paths, "--json", "--pdf", str(tmp_path / "changes.pdf")]) == 1
    found = json.loads(capsys.readouterr().out)
    assert [(each["id"], each["new"]["passed"]) for each in found["checks"]] == [("berth.pier.large.energy", False)]
    assert [each["id"] for each in found["inputs"]] == ["berth.pier.large.V_b"]
    assert next(each for each in found["results"] if each["id"].endswith("E_f"))["per_cent"] == pytest.approx(69)
    assert all(
        words in PdfReader(tmp_path / "changes.pdf").pages[0].extract_text() for words in ("新旧対照表", "+69.0")
    )

    assert main(["diff", *paths, "--lang", "en"]) == 1
    assert capsys.readouterr().out.startswith("Verdicts that changed")
    assert main(["diff", paths[0], paths[0]]) == 0
