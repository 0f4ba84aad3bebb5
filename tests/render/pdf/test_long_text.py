"""However long a user's words, they stay on the paper. The limits are the page's own margins."""

import json

import pytest

from tests.support import run
from tests.support.page_layout import laid_out, texts_in

LONG = {"unbreakable": "W" * 150, "words": "Very long words " * 45, "japanese": "非常に長い名称" * 45}


def project(words):
    text, name = json.dumps(words, ensure_ascii=False), "W" * 40
    keys = "title facility client company number reason prepared_by checked_by approved_by".split()
    header = "".join(f"{key} = {text}\n" for key in keys)
    return f"""format = 1
[project]
{header}revision = "{"R" * 30}"
[custom.c]
name = {text}
notes = [{text}]
inputs = {{ {name} = "30 kN", T_a = "40 kN" }}
steps = [{{ formula = "T = 2 * {name}", unit = "kN", title = {text}, source = {text}, note = {text} }}]
checks = [{{ id = "load", condition = "T <= T_a", title = {text} }}, {{ id = "other", condition = "{name} <= T_a" }}]
"""


def overlap(one, other):
    across = min(each.position_x + each.width for each in (one, other)) - max(one.position_x, other.position_x)
    down = min(each.position_y + each.height for each in (one, other)) - max(one.position_y, other.position_y)
    return across > 1 and down > min(one.height, other.height) / 2


@pytest.mark.parametrize("kind", LONG)
def test_long_words_stay_within_the_margins_and_clear_of_one_another(kind, monkeypatch):
    for page in laid_out(run(project(LONG[kind]), language="ja" if kind == "japanese" else "en"), monkeypatch):
        left, right = page.content_box_x() - 1, page.content_box_x() + page.width + 1
        texts = texts_in(page)
        assert texts
        assert [each.text for each in texts if not left <= each.position_x <= right - each.width] == []
        assert [each.text for each in texts if each.position_y < 0] == []
        bottom = page.content_box_y() + page.height
        assert [each.text for each in texts_in(page.children[0]) if each.position_y + each.baseline > bottom] == []
        assert [(a.text, b.text) for index, a in enumerate(texts) for b in texts[:index] if overlap(a, b)] == []
