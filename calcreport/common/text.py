"""Wording in Japanese and English. In it, `$C_m$` marks a symbol, and `$$` is a dollar sign."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

Language = Literal["ja", "en"]

KEY_MARK = "\ufdd0"  # a code point that Unicode keeps for a program's own use

_MARKUP = re.compile(r"\$([^$]*)\$")


@dataclass(frozen=True, slots=True)
class Text:
    """The same words in Japanese and in English. Adding two texts joins them as consecutive sentences."""

    ja: str
    en: str

    @classmethod
    def literal(cls, words: str) -> "Text":
        """Make a text from words that are the same in both languages and hold no markup, such as a user's."""
        escaped = words.replace("$", "$$")
        return cls(escaped, escaped)

    @classmethod
    def symbol(cls, name: str) -> "Text":
        """Make a text that prints one mathematical symbol, such as `C_m`."""
        return cls(f"${name}$", f"${name}$")

    @classmethod
    def listed(cls, items: Iterable["Text"], between: str = "") -> "Text":
        """Join the items into a list. In English, items that have commas are separated by semicolons or `between`."""
        items = list(items)
        between = between or ("; " if any(", " in item.en for item in items) else ", ")
        marked = [item.marked for item in items]
        return _from_marked("、".join(item.ja for item in marked), between.join(item.en for item in marked))

    @property
    def marked(self) -> "Text":
        """The same words with KEY_MARK on both sides of each project key that they name. See `with_keys`."""
        return self

    def markup(self, language: Language) -> str:
        """Return the words in one language, with the `$` marks around symbols."""
        return self.ja if language == "ja" else self.en

    def plain(self, language: Language) -> str:
        """Return the words in one language, without the `$` marks."""
        return "".join(words for _, words in split_markup(self.markup(language)))

    def format(self, **fields: object) -> "Text":
        """Return the text with its `{name}` fields filled. Anything but a Text goes in as literal words."""
        texts = {
            name: field.marked if isinstance(field, Text) else Text.literal(str(field))
            for name, field in fields.items()
        }
        own = self.marked
        return _from_marked(
            own.ja.format_map({name: text.ja for name, text in texts.items()}),
            own.en.format_map({name: text.en for name, text in texts.items()}),
        )

    def lowered(self) -> "Text":
        """Return the text with a small first letter in English.

        This is kept for extensions. It would spoil a proper name, so our own wording is written in whole sentences.
        """
        if self.ja == self.en or not re.match(r"[A-Z][a-z]", self.en):
            return self
        return Text(self.ja, self.en[0].lower() + self.en[1:])

    def of(self, subject: "Text") -> "Text":
        """Return this title with its subject in brackets, as in "Mass (Ship A)".

        If the title already ends in brackets, the subject joins them: "Mass (laden; Ship A)".
        """
        title, subject = self.marked, subject.marked
        if title.ja.endswith("）") and title.ja != title.en:
            english = f"{title.en[:-1]}; {subject.en})" if title.en.endswith(")") else f"{title.en} ({subject.en})"
            return _from_marked(f"{title.ja[:-1]}、{subject.ja}）", english)
        return _from_marked(f"{title.ja}（{subject.ja}）", f"{title.en} ({subject.en})")

    def __add__(self, sentence: "Text") -> "Text":
        first, second = self.marked, sentence.marked
        return _from_marked(first.ja + second.ja, f"{first.en} {second.en}".strip())

    def __bool__(self) -> bool:
        return bool(self.ja or self.en)


BLANK = Text("", "")


@dataclass(frozen=True, slots=True, eq=False)
class _TextWithKeys(Text):
    """Reads, compares and is stored as a plain Text, and also knows which of its words are project keys."""

    _marked: Text

    @property
    def marked(self) -> Text:
        return self._marked

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and (self.ja, self.en) == (other.ja, other.en)

    __hash__ = Text.__hash__


def with_keys(ja: str, en: str) -> Text:
    """Make a text that names keys of the project file, each in backticks, as in "Check `lpp`.".

    The backticks are not printed. The workbench, whose forms show no keys, puts each key's title in its place.
    """
    return _from_marked(ja.replace("`", KEY_MARK), en.replace("`", KEY_MARK))


def key_names(*keys: str, ja: str = ", ", en: str = ", ") -> Text:
    """Make a text that names the given project keys, with `ja` or `en` between them."""
    marked = [KEY_MARK + Text.literal(key).en + KEY_MARK for key in keys]
    return _from_marked(ja.join(marked), en.join(marked))


def _from_marked(ja: str, en: str) -> Text:
    """Make a text from words that may have KEY_MARK around project keys. Only its `marked` form keeps the marks."""
    if KEY_MARK in ja or KEY_MARK in en:
        return _TextWithKeys(ja.replace(KEY_MARK, ""), en.replace(KEY_MARK, ""), Text(ja, en))
    return Text(ja, en)


def in_a_sentence(items: Iterable[Text], between: str = "") -> Text:
    """Join the items as `Text.listed` does, but with “and” before the last one."""
    *others, last = items
    if not others:
        return last
    return Text("{others}、{last}", "{others} and {last}").format(others=Text.listed(others, between), last=last)


def quoted(name: Text) -> Text:
    """Put a name in each language's quotation marks."""
    return Text("「{name}」", "“{name}”").format(name=name)


def columns_taken(characters: str) -> int:
    """Return the width of a string in a terminal's columns. A full-width character takes two."""
    return len(characters) + sum(unicodedata.east_asian_width(each) in "WF" for each in characters)


def split_markup(markup: str) -> Iterator[tuple[bool, str]]:
    """Split marked-up words into runs of symbols and of plain words, as (is a symbol, characters)."""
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
