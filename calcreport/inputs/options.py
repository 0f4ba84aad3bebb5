"""A key that takes one of a few words."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from pydantic import GetJsonSchemaHandler

from calcreport.core.errors import refusal, suggestion
from calcreport.core.sheet import Sheet
from calcreport.core.sources import Source
from calcreport.core.spelling import fold
from calcreport.core.text import BLANK, Text
from calcreport.core.values import Default, Input, Value
from calcreport.inputs.fields import STRING, Reader, Schema, typed
from calcreport.inputs.section import Context


@dataclass(frozen=True)
class Chosen:
    options: "Options"
    word: str
    origin: Input | Default

    @property
    def wording(self) -> Text:
        return self.options.words[self.word]

    def record(self, sheet: Sheet) -> Value:
        return sheet.word(self.options.key, self.options.title, self.word, self.wording, self.origin)


@dataclass(frozen=True, eq=False)
class Options(Reader):
    """One of a few words, in any letter case or by its Japanese name. Gives a `Chosen`."""

    key: str
    title: Text
    words: Mapping[str, Text]
    synonyms: Mapping[str, str] = field(default_factory=dict)

    def find(self, spelling: Any) -> str | None:
        def plain(word: str) -> str:
            return re.sub(r"[-_\s・ー]", "", fold(word).lower())

        spellings = {name: word for word, wording in self.words.items() for name in (wording.ja, wording.en)}
        spellings |= {**self.synonyms, **{word: word for word in self.words}}
        return {plain(name): word for name, word in spellings.items()}.get(plain(str(spelling)))

    def read(self, item: Any, context: Context) -> Chosen:
        if word := self.find(typed(item)):
            return Chosen(self, word, Input(item.place, str(item)))
        message = Text(
            "{title}に「{found}」は指定できません。{hint}指定できる値: {words}",
            "{title} cannot be “{found}”. {hint} It is one of {words}.",
        )
        words = Text.listed(Text(f"{word}（{wording.ja}）", word) for word, wording in self.words.items())
        raise refusal(message, title=self.title, found=item[:80], hint=suggestion(item, self.words), words=words)

    def default(self, word: str, reason: Text = BLANK, source: Source | None = None) -> Chosen:
        return Chosen(self, word, Default(reason, source))

    def schema(self, handler: GetJsonSchemaHandler) -> Schema:
        return {"anyOf": [{"enum": list(self.words)}, STRING]}
