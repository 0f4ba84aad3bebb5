"""Each edit changes one thing that a reader would see, or one that a reader would not."""

import json
from dataclasses import dataclass, replace

import pytest

from calcreport.app.reports.outputs import report_pdf
from calcreport.cli import main
from calcreport.common.text import BLANK, Text
from calcreport.review.diff.difference import compare
from calcreport.trace.blocks import Figure, Paragraph, Table
from calcreport.trace.plots import Panel, Series
from calcreport.trace.record import Revision
from tests.support import HEADER, SAMPLES, overridden, run, sample
from tests.support.pictures import KINDS

CHAIN = (
    HEADER
    + """logo = "grey.png"
[custom.chain]
name = "Chain"
notes = ["Galvanised"]
images = [{ file = "grey.jpg", caption = "Plan" }]
inputs = { F = "580 kN", n = 2, T_a = "300 kN", T_b = "900 kN" }
steps = [{ formula = "T = F / n", unit = "kN", title = "Tension", source = "Statics" }]
checks = [{ id = "strength", condition = "T <= T_a", title = "Strength" }]
"""
)
OLDER = "calcreport 0.0.1"


def chain(old="", new="", files=None):
    assert old in CHAIN
    return run(CHAIN.replace(old, new, 1), KINDS | (files or {}))


def with_blocks(trace, *blocks):
    (chapter,) = trace.chapters
    return replace(trace, chapters=(replace(chapter, blocks=(*chapter.blocks, *blocks)),))


def shown(old, new):
    difference = compare(old, new)
    assert bool(difference) == bool(list(difference.tables()))
    return [(each["old"], each["new"]) for each in difference.to_dict()["details"]]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("T <= T_a", "T <= T_b", "900 kN, OK (0.32)"),  # 290 / 900
        ("T <= T_a", "T < T_a", " < "),
        ("Strength", "Breaking", "Breaking"),
        ("F / n", "F / 2", "F / 2"),
        ("Statics", "Handbook", "Handbook"),
        ("Tension", "Pull", "Pull"),
        ('"Chain"', '"Cable"', "Cable"),
        ("Galvanised", "Painted", "Painted"),
        ("Plan", "Section", "Section"),
        ("grey.jpg", "cmyk.jpg", "Image"),
        ("grey.png", "alpha.png", "Image"),
        ("logo", 'force_unit = "tf"\nlogo', "tf"),
        ("logo", 'editions = { pianc_2002 = "Reprint" }\nlogo', "Reprint"),
    ],
)
def test_an_edit_that_moves_no_value_is_a_change(old, new, words):
    assert any(words in (after or "") for _, after in shown(chain(), chain(old, new)))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"300 kN"', '"0.3 MN"'),
        ('"580 kN"', '"580000 N"'),
        ("[custom.chain]", "# a comment\n\n[custom.chain]"),
        ('F = "580 kN", n = 2', 'n = 2, F = "580 kN"'),
        ("F / n", "F/n"),
    ],
)
def test_another_way_to_write_it_is_no_change(old, new):
    assert not compare(chain(), chain(old, new))


@pytest.mark.parametrize("name", SAMPLES)
def test_moving_every_line_is_no_change(name):
    assert compare(sample(name), overridden(name, before="# a comment\n\n", language=None)).details == []


def test_another_language_is_a_change_between_two_stored_reports(tmp_path, capsys):
    for language in ("en", "ja"):
        (tmp_path / f"{language}.json").write_bytes(replace(chain(), language=language).to_json())
    assert main(["diff", str(tmp_path / "en.json"), str(tmp_path / "ja.json"), "--json"]) == 1
    assert [(each["old"], each["new"]) for each in json.loads(capsys.readouterr().out)["details"]] == [("en", "ja")]


def test_an_added_revision_or_template_is_a_change():
    trace = chain()
    revisions = (Revision("0", "2026-01-05", Text.literal("Draft")), trace.cover.current)
    longer = replace(trace, cover=replace(trace.cover, revisions=revisions))
    assert shown(trace, longer) == [(None, "0 | 2026-01-05 | Draft")]
    assert len(shown(trace, chain(files={"templates/report.css": "p { color: red }"}))) == 1


def test_changed_rows_and_plotted_points_are_listed_but_noise_is_not():
    def table(*rows):
        return with_blocks(chain(), Table(Text.literal("Records"), (BLANK,), tuple((each,) for each in rows)))

    def plot(y):
        return with_blocks(chain(), Figure(BLANK, (Panel((Series("solid", ((0, 0), (1, y))),)),)))

    assert shown(table("1", "2", "3"), table("0", "1", "2", "4")) == [(None, "0"), ("3", "4")]
    assert shown(plot(2), plot(2.5)) == [("Point 2 of 2: (1, 2)", "Point 2 of 2: (1, 2.5)")]
    assert not shown(plot(2), plot(2.000001))


def test_a_new_type_of_block_is_compared_without_further_code():
    @dataclass(frozen=True)
    class Stamp:
        colour: str

    assert shown(with_blocks(chain(), Stamp("red")), with_blocks(chain(), Stamp("blue"))) == [("red", "blue")]


def by_an_older_version(trace):
    """With a sentence since dropped, and without a value since added."""
    values = {key: each for key, each in trace.values.items() if not key.endswith("T_b")}
    (chapter,) = trace.chapters
    blocks = [
        replace(each, ids=tuple(key for key in each.ids if key in values)) if hasattr(each, "ids") else each
        for each in chapter.blocks
    ]
    chapter = replace(chapter, blocks=(*blocks, Paragraph(Text.literal("Old words"))))
    return replace(trace, program=OLDER, values=values, chapters=(chapter,))


def test_another_versions_words_and_added_values_are_listed_apart():
    old = by_an_older_version(chain())
    found = compare(old, chain()).to_dict()
    assert (found["changed"], found["inputs"], found["details"]) == (False, [], [])
    assert [(each["old"], each["new"]) for each in found["rewording"]] == [(None, "900 kN"), ("Old words", None)]
    assert compare(replace(old, program=chain().program), chain())


def test_another_versions_numbers_and_failures_are_changes():
    new = chain()
    ((key, check),) = new.checks.items()
    unchecked = replace(new, program=OLDER, checks={})
    assert not compare(unchecked, new)
    assert compare(unchecked, replace(new, checks={key: replace(check, passed=False)}))
    assert compare(replace(new, program=OLDER, checks={key: replace(check, ratio=0.5)}), new)
    assert compare(replace(chain("580", "500"), program=OLDER, files=new.files), new)


def test_an_edit_is_listed_apart_from_another_versions_rewording(tmp_path, capsys):
    images = {name: KINDS[name] for name in ("grey.png", "grey.jpg")}
    inputs = {"project.toml": CHAIN.encode(), **images}
    (tmp_path / "old.pdf").write_bytes(report_pdf(by_an_older_version(chain()), inputs))
    for name, content in (images | {"project.toml": CHAIN.replace("Galvanised", "Painted").encode()}).items():
        (tmp_path / name).write_bytes(content)
    assert main(["diff", str(tmp_path / "old.pdf"), str(tmp_path), "--json"]) == 1
    found = json.loads(capsys.readouterr().out)
    assert [(each["old"], each["new"]) for each in found["details"]] == [("Galvanised", "Painted")]
    assert [(each["old"], each["new"]) for each in found["rewording"]] == [(None, "900 kN"), ("Old words", None)]


def test_a_warning_that_goes_is_not_paired_with_a_sentence_that_changes():
    warning, before, after = (Text.literal(each) for each in ("Low coverage.", "It is 0.10 m/s.", "It is 0.14 m/s."))
    old = with_blocks(chain(), Paragraph(warning, "warning", "custom.chain.T"), Paragraph(before))
    assert shown(old, with_blocks(chain(), Paragraph(after))) == [(before.en, after.en), (warning.en, None)]
