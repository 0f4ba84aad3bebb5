"""Shows the keys that a message carries by their titles, since the forms have titles and no keys."""

import re
from collections.abc import Iterator
from functools import cache

from pydantic import BaseModel

from calcreport.app.authoring.keys import field_at
from calcreport.common.text import KEY_MARK, Text
from calcreport.inputs.keys.description import describe
from calcreport.inputs.project_file.toml import KeyPath

_KEY = re.compile(f"{KEY_MARK}([^{KEY_MARK}]*){KEY_MARK}")


def with_titles(text: Text, path: KeyPath) -> Text:
    """Return the text with each key that is marked in it replaced by that field's title, if one is found.

    `path` is the input that the text is about. Titles are searched for near it.
    """
    marked = text.marked
    japanese, english = marked.ja, marked.en
    for key in dict.fromkeys(_KEY.findall(japanese + english)):
        if title := _title_near(key, path):
            mark = KEY_MARK + key + KEY_MARK
            japanese = japanese.replace(f"（{mark}）", "").replace(f"{mark}（{title.ja}）", mark)
            japanese = f"「{title.ja}」".join(re.split(f" ?{re.escape(mark)} ?", japanese))
            english = english.replace(f" ({mark})", "").replace(f"{mark} ({title.en})", mark)
            english = english.replace(mark, f"“{title.en}”")
    return Text(japanese.replace(KEY_MARK, ""), english.replace(KEY_MARK, ""))


def _title_near(key: str, path: KeyPath) -> Text | None:
    """Return the title of the field `key` that is nearest to `path`, or None if there is no such field.

    The tables around `path` are searched from the nearest outwards, and then the tables that they hold.
    """
    models = [field.model for end in range(len(path), 0, -1) if (field := field_at(path[:end])) and field.model]
    own = (describe(each).fields[key].title for each in models if key in describe(each).fields)
    within = (_titles_within(each).get(key) for each in models)
    return next(own, None) or next(filter(None, within), None)


@cache
def _titles_within(model: type[BaseModel]) -> dict[str, Text]:
    """Return the title of every field in a model at any depth, by its key alone and by its dotted path.

    If several fields have one key, the first that is found gives the title.
    """

    def titles(model: type[BaseModel], outer: tuple[type[BaseModel], ...]) -> Iterator[tuple[str, Text]]:
        fields = describe(model).fields.values()
        yield from ((each.key, each.title) for each in fields)
        for each in fields:
            if each.model and each.model not in outer:
                for key, title in titles(each.model, (*outer, model)):
                    yield from ((key, title), (f"{each.key}.{key}", title))

    return dict(reversed(list(titles(model, ()))))
