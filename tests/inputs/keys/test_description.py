"""Rules and descriptions, on a model such as an extension's. Expected results are read off its rules."""

import itertools
from typing import Annotated

import jsonschema
import pytest
import tomlkit

from calcreport.app.authoring import schema
from calcreport.calcs.registry import all_kinds
from calcreport.common.origins import Chosen
from calcreport.extension import Calculation, Given, Kind, Quantity, Text
from calcreport.inputs.files import Files
from calcreport.inputs.keys.description import describe
from calcreport.inputs.keys.description_text import condition_words
from calcreport.inputs.keys.fields import Flag, Named
from calcreport.inputs.keys.options import Options
from calcreport.inputs.keys.rules import Alternative, Applies, Needed, OneOf, any_entry, has
from calcreport.inputs.keys.section import ReadingContext, Section, validate
from calcreport.inputs.project_file.toml import read_toml
from calcreport.inputs.project_table import Header

TITLE = Text("題", "Title")
SOIL = Options("soil", TITLE, {"sand": Text("砂", "Sand"), "clay": Text("粘土", "Clay")})
RATIO = Quantity("r", TITLE, above=0, at_most=1, usual=(0.2, 0.8), help=Text("説明", "Help"))


class Layer(Section):
    soil: Annotated[Chosen, SOIL] = SOIL.default("sand")


class Wall(Calculation):
    layers: Annotated[dict[str, Layer], Named(TITLE)] = {}
    drained: Annotated[bool, Flag(TITLE)] = False
    friction: Annotated[Given | None, RATIO] = None
    low: Annotated[Given | None, RATIO] = None
    high: Annotated[Given | None, RATIO] = None
    mean: Annotated[Given | None, RATIO] = None
    share: Annotated[Given, RATIO] = RATIO.default("0.5", TITLE)

    key_rules = (
        Needed("friction", when=any_entry("layers", has("soil", "sand")) & ~has("drained", "true")),
        Applies("share", when=has("drained", "true")),
        OneOf(Alternative(TITLE, "low", "high"), Alternative(TITLE, "mean")),
    )


def read(keys):
    table, context = read_toml(tomlkit.dumps(keys), "p"), ReadingContext(Files({}))
    return validate(Wall, table, table.place, context), [each.message.en for each in context.problems.found]


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({}, ["low (Title) is missing. Or give mean.", "high (Title) is missing. Or give mean."]),
        ({"low": 0.5}, ["high (Title) is missing."]),
        ({"low": 0.5, "mean": 0.5}, ["Give either low or mean."]),
        ({"mean": 0.5, "layers": {"a": {"soil": "clay"}}}, []),
        ({"mean": 0.5, "layers": {"a": {"soil": "clay"}, "b": {}}}, ["friction (Title) is missing."]),
        ({"mean": 0.5, "layers": {"a": {"soil": "砂"}}}, ["friction (Title) is missing."]),
        ({"mean": 0.5, "layers": {"a": {}}, "drained": True}, []),
    ],
)
def test_key_rules_report_missing_and_clashing_keys(keys, said):
    assert read(keys)[1] == said


@pytest.mark.parametrize(("drained", "unused"), [(False, ["share"]), (True, [])])
def test_a_key_that_does_not_apply_is_accepted_and_listed(drained, unused):
    assert read({"mean": 0.5, "share": 0.4, "drained": drained})[0].keys_not_applying() == unused


def test_a_description_has_what_a_form_needs():
    fields = describe(Wall).fields
    share = fields["share"]
    assert (share.kind, share.symbol, share.help.en, share.default) == ("quantity", "r", "Help", "0.5")
    assert (share.limits, share.usual) == ({">": 0, "<=": 1}, (0.2, 0.8))
    assert condition_words(share.applies_when).en == "`drained` is `true`"
    assert condition_words(fields["mean"].needed_when).en == "`mean` is given and there is no `low` or `high`"
    assert fields["mean"].excludes == ("low", "high")
    assert (fields["layers"].nesting, list(fields["layers"].table.fields["soil"].choices)) == (
        ("named",),
        ["sand", "clay"],
    )


def test_the_schema_agrees_with_the_program_and_is_lenient_about_other_spellings(monkeypatch):
    monkeypatch.setattr(schema, "all_kinds", lambda: {"wall": Kind(TITLE, Wall, print)})
    validator = jsonschema.Draft202012Validator(schema.project_schema())
    choices = {
        "layers": [None, {"a": {}}, {"a": {"soil": "clay"}}, {"a": {"soil": "粘土"}}],
        "drained": [None, True, False, "yes"],
        "friction": [None, 0.5, 2],
        "low": [None, 0.5],
        "mean": [None, 0.5],
    }
    for values in itertools.product(*choices.values()):
        keys = {key: value for key, value in zip(choices, values, strict=True) if value is not None}
        document = {"format": 1, "project": {"title": 1}, "wall": {"w": keys}}
        assert validator.is_valid(document) == (not read(keys)[1]), keys


def fields_within(table, prefix, seen):
    for field in table.fields.values():
        yield prefix + field.key, field
        if field.model and field.model not in seen:
            yield from fields_within(field.table, f"{prefix}{field.key}.", {*seen, field.model})


@pytest.mark.parametrize("name", ["project", *all_kinds()])
def test_every_built_in_field_has_a_title_and_help_in_both_languages(name):
    model = Header if name == "project" else all_kinds()[name].model
    fields = fields_within(describe(model), "", set())
    assert [path for path, each in fields if not all((each.title.ja, each.title.en, each.help.ja, each.help.en))] == []
