"""Editing a project's text. The property: tomllib reads the change back, and nothing else has moved."""

import tomllib

import pytest

from calcreport.inputs.project_file.editing import edited

TEXT = """# 岸壁
[a.one]
x = "1 m"  # measured
dotted.y = 1
values = { "laden.E" = 2, k = 3 }

[b.other]
z = 1

[a.one.inner]
w = 1

[[a.one.rows]]
n = 1
[[a.one.rows]]
n = 2

[a.two.only]
v = [1, 2]
"""
PATHS = {
    "a.one.x": ("a", "one", "x"),
    "a.one.dotted": ("a", "one", "dotted"),
    "a.one.dotted.y": ("a", "one", "dotted", "y"),
    "a.one.values.laden.E": ("a", "one", "values", "laden.E"),
    'a.one.values."laden.E"': ("a", "one", "values", "laden.E"),
    "a.one.values.k": ("a", "one", "values", "k"),
    "a.one.inner": ("a", "one", "inner"),
    "a.one.rows": ("a", "one", "rows"),
    "a.one.rows[2].n": ("a", "one", "rows", 1, "n"),
    "a.one": ("a", "one"),
    "a.two.only": ("a", "two", "only"),
    "a.two.only.v[1]": ("a", "two", "only", "v", 0),
    "b.other": ("b", "other"),
}
NEW = {
    key: tuple(key.split(".")) for key in ("a.one.new", "a.new", "a.two.new", "a.one.dotted.new", "a.one.values.new")
}


def without_empty_tables(table):
    inner = {key: without_empty_tables(each) if isinstance(each, dict) else each for key, each in table.items()}
    return {key: each for key, each in inner.items() if each != {}}


@pytest.mark.parametrize("value", ['2 "m"\n', True, [1, {"p": 0.5}], {"p": {"q": 1}}, None])
@pytest.mark.parametrize("key", PATHS | NEW)
def test_one_key_changes_and_no_other(key, value):
    holder = expected = tomllib.loads(TEXT)
    *outer, last = (PATHS | NEW)[key]
    for part in outer:
        holder = holder[part]
    holder[last] = value
    if value is None:
        del holder[last]
    content = edited(TEXT.encode(), "p", {key: 1}) if key in NEW else TEXT.encode()
    found = tomllib.loads(edited(content, "p", {key: value}).decode())
    assert without_empty_tables(found) == without_empty_tables(expected)


@pytest.mark.parametrize(
    ("changes", "rows"),
    [
        ({"a.one.rows[3]": {"n": 3}}, [1, 2, 3]),
        ({"a.one.rows[1]": {"n": 3}}, [3, 2]),
        ({"a.one.rows[1]": None}, [2]),
    ],
)
def test_an_entry_of_a_list_of_tables_is_added_replaced_or_removed(changes, rows):
    assert [row["n"] for row in tomllib.loads(edited(TEXT.encode(), "p", changes).decode())["a"]["one"]["rows"]] == rows


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_comments_encoding_and_line_ends_are_kept(encoding, line_end):
    text = TEXT.replace("\n", line_end)
    assert edited(text.encode(encoding), "p", {"a.one.x": "2 m"}) == text.replace("1 m", "2 m").encode(encoding)


def test_a_file_becomes_utf8_if_cp932_cannot_hold_the_new_value():
    assert edited(TEXT.encode("cp932"), "p", {"a.one.x": "𠮷"}) == TEXT.replace("1 m", "𠮷").encode()
