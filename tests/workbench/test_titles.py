"""The expected titles are the labels of the fields, as the manual lists them."""

import pytest

from calcreport.calcs.mooring.inputs.case import Sea
from calcreport.common.text import Text, key_names, with_keys
from calcreport.inputs.keys.description import describe
from calcreport.inputs.project_file.toml import TomlTable
from calcreport.workbench.form import Form, FormChoice
from calcreport.workbench.outline import outline_of
from calcreport.workbench.titles import with_titles

SHIP = ("berth", "a", "ships", "b")


@pytest.mark.parametrize(
    ("japanese", "shown"),
    [
        ("`lpp` と `beam` を確認する。", "「垂線間長」と「型幅」を確認する。"),
        ("`lpp`（垂線間長）が必要です。", "「垂線間長」が必要です。"),
        ("傾斜係数（`factors.angle`）が必要です。", "傾斜係数が必要です。"),
        ("「lpp」は数値ではありません。", "「lpp」は数値ではありません。"),
        ("data/curve.tsv と curve.csv を読めません。", "data/curve.tsv と curve.csv を読めません。"),
    ],
)
def test_a_key_reads_as_its_title_but_quotations_and_file_names_stay(japanese, shown):
    assert with_titles(with_keys(japanese, ""), SHIP).ja == shown


def test_an_english_word_that_is_also_a_key_stays():
    text = with_keys("`dwt` から推定する。", "The displacement is estimated from `dwt`.")
    assert with_titles(text, SHIP).en == "The displacement is estimated from “Deadweight tonnage”."


def test_a_message_keeps_its_keys_when_it_is_filled_in_or_joined_and_prints_as_plain_words():
    advice = with_keys("`lpp` を確認する。", "Check `lpp`.")
    unused = Text("{name}: {keys} は用いない。", "{name}: {keys} is unused.").format(
        name="beam", keys=key_names("beam")
    )
    message = Text.listed([unused + advice])
    assert message == Text("beam: beam は用いない。lpp を確認する。", "beam: beam is unused. Check lpp.")
    assert with_titles(message, SHIP).ja == "beam:「型幅」は用いない。「垂線間長」を確認する。"


def form_of(document):
    return list(Form(TomlTable(document), None, {}, outline_of(document, "en")[1]).build().with_members())


def test_an_optional_table_needs_nothing_until_it_is_begun():
    def is_needed(berth):
        rows = form_of({"berth": {"a": berth}})
        return next(each.is_needed for each in rows if each.path[2:] == ("tide", "low"))

    assert not is_needed({})
    assert is_needed({"tide": {"high": "2 m"}})


def test_giving_an_own_input_a_title_keeps_its_value():
    choice = next(
        each for each in form_of({"custom": {"a": {"inputs": {"F": "1 kN"}}}}) if isinstance(each, FormChoice)
    )
    assert [edit.op for _, edits in choice.options for edit in edits] == ["wrap"]


def test_the_columns_of_the_wave_forces_are_not_taken_for_keys():
    path = ("berth", "q", "mooring", "cases", "c", "waves", "forces")
    written = describe(Sea).fields["forces"].help
    assert with_titles(written, path) == written
