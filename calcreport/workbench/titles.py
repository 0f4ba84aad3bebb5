"""Help and messages name the keys of the project file. The screen shows titles, so there they name those."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache

from pydantic import BaseModel

from calcreport.app.authoring.keys import field_at
from calcreport.common.text import Text
from calcreport.inputs.keys.description import describe
from calcreport.inputs.project_file.toml import KeyPath

# Quotations, symbols and examples of TOML are matched first, so that they stay as they are.
_KEY = re.compile(
    r'「[^」]*」|“[^”]*”|"[^"]*"|\$[^$]*\$|\{.*\}'
    r"|(?<![\w./\-])(?P<key>[a-z][a-z_]+(?:\.[a-z_]+)*)(?![\w/\-(]|\.\w| ?=)",
    re.ASCII,
)


def with_titles(text: Text, path: KeyPath) -> Text:
    """`path` is what the text is about. A key stands out only in Japanese, which so tells the English from it."""
    named = Counter(found["key"] for found in _KEY.finditer(text.ja) if found["key"])
    if not named or text.ja == text.en:
        return text
    japanese, english = text.ja, text.en
    for key, times in named.items():
        if title := _title_near(key, path):
            japanese = _in_japanese(japanese, key, title.ja)
            english = _in_english(english, key, title.en, times)
    return Text(japanese, english)


def _in_japanese(words: str, key: str, title: str) -> str:
    words = words.replace(f"（{key}）", "").replace(f"{key}（{title}）", key)
    words = _KEY.sub(lambda found: f"\0「{title}」\0" if found["key"] == key else found[0], words)
    return re.sub(" ?\0 ?", "", words)


def _in_english(words: str, key: str, title: str, times: int) -> str:
    """A key may be a plain word too. As a key it comes last, in the advice."""
    if f" ({key})" in words:
        return words.replace(f" ({key})", "")
    words = re.sub(rf"\b{re.escape(key)} \((?i:{re.escape(title)})\)", key, words)
    for found in [each for each in _KEY.finditer(words) if each["key"] == key][::-1][:times]:
        words = f"{words[: found.start()]}“{title}”{words[found.end() :]}"
    return words


def _title_near(key: str, path: KeyPath) -> Text | None:
    """Looks in the tables around `path`, from the nearest outwards, and then in those that they hold."""
    models = [field.model for end in range(len(path), 0, -1) if (field := field_at(path[:end])) and field.model]
    own = (describe(each).fields[key].title for each in models if key in describe(each).fields)
    within = (_titles_within(each).get(key) for each in models)
    return next(own, None) or next(filter(None, within), None)


@cache
def _titles_within(model: type[BaseModel]) -> dict[str, Text]:
    def titles(model: type[BaseModel], outer: tuple[type[BaseModel], ...]) -> Iterator[tuple[str, Text]]:
        fields = describe(model).fields.values()
        yield from ((each.key, each.title) for each in fields)
        for each in fields:
            if each.model and each.model not in outer:
                for key, title in titles(each.model, (*outer, model)):
                    yield from ((key, title), (f"{each.key}.{key}", title))

    return dict(reversed(list(titles(model, ()))))
