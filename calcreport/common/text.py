"""Wording in both languages. `$C_m$` marks a symbol, and `$$` is a dollar sign."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

Language = Literal["ja", "en"]

_MARKUP = re.compile(r"\$([^$]*)\$")


@dataclass(frozen=True, slots=True)
class Text:
    ja: str
    en: str

    @classmethod
    def literal(cls, words: str) -> "Text":
        """Words that are the same in both languages and hold no markup, such as a user's."""
        escaped = words.replace("$", "$$")
        return cls(escaped, escaped)

    @classmethod
    def symbol(cls, name: str) -> "Text":
        return cls(f"${name}$", f"${name}$")

    @classmethod
    def listed(cls, items: Iterable["Text"], between: str = "") -> "Text":
        """Join the items into a list. In English, semicolons part items that have commas, unless `between` is given."""
        items = list(items)
        between = between or ("; " if any(", " in item.en for item in items) else ", ")
        return cls("、".join(item.ja for item in items), between.join(item.en for item in items))

    def markup(self, language: Language) -> str:
        return self.ja if language == "ja" else self.en

    def plain(self, language: Language) -> str:
        return "".join(words for _, words in runs(self.markup(language)))

    def format(self, **fields: object) -> "Text":
        """Fill `{name}` fields. Anything but a Text goes in as literal words."""
        texts = {name: field if isinstance(field, Text) else Text.literal(str(field)) for name, field in fields.items()}
        return Text(
            self.ja.format_map({name: text.ja for name, text in texts.items()}),
            self.en.format_map({name: text.en for name, text in texts.items()}),
        )

    def lowered(self) -> "Text":
        """Kept for extensions. It would spoil a proper name, so our own wording is written in whole sentences."""
        if self.ja == self.en or not re.match(r"[A-Z][a-z]", self.en):
            return self
        return Text(self.ja, self.en[0].lower() + self.en[1:])

    def of(self, subject: "Text") -> "Text":
        """A title with its subject in brackets, which it shares with any that it ends in."""
        if self.ja.endswith("）") and self.ja != self.en:
            english = f"{self.en[:-1]}; {subject.en})" if self.en.endswith(")") else f"{self.en} ({subject.en})"
            return Text(f"{self.ja[:-1]}、{subject.ja}）", english)
        return Text(f"{self.ja}（{subject.ja}）", f"{self.en} ({subject.en})")

    def __add__(self, sentence: "Text") -> "Text":
        return Text(self.ja + sentence.ja, f"{self.en} {sentence.en}".strip())

    def __bool__(self) -> bool:
        return bool(self.ja or self.en)


BLANK = Text("", "")


def in_a_sentence(items: Iterable[Text], between: str = "") -> Text:
    """Join the items as `Text.listed` does, but with “and” before the last one."""
    *others, last = items
    if not others:
        return last
    return Text("{others}、{last}", "{others} and {last}").format(others=Text.listed(others, between), last=last)


def quoted(name: Text) -> Text:
    return Text("「{name}」", "“{name}”").format(name=name)


def columns_taken(characters: str) -> int:
    """A full-width character takes two."""
    return len(characters) + sum(unicodedata.east_asian_width(each) in "WF" for each in characters)


def runs(markup: str) -> Iterator[tuple[bool, str]]:
    """Split markup into (is a symbol, characters)."""
    words = ""
    for index, part in enumerate(_MARKUP.split(markup)):
        if index % 2 and part:
            if words:
                yield False, words
            yield True, part
            words = ""
        else:
            words += "$" if index % 2 else part
    if words:
        yield False, words
