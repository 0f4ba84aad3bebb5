"""A key that takes one of a few words."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from calcreport.common.errors import refusal, suggestion
from calcreport.common.origins import Chosen, Default, Input
from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.fields import Reader
from calcreport.inputs.keys.items import (
    require_typed,
)
from calcreport.inputs.keys.section import ReadingContext
from calcreport.maths.spelling import fold


def _plain_spelling(word: str) -> str:
    """Return a word in the form used for comparing: folded, in lower case, and without spaces or joining marks."""
    return re.sub(r"[-_\s・ー]", "", fold(word).lower())


@dataclass(frozen=True, eq=False)
class Options(Reader):
    """A key that takes one of a few words, in any letter case or by its Japanese name."""

    key: str
    title: Text
    words: Mapping[str, Text]
    synonyms: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def _by_spelling(self) -> dict[str, str]:
        """The word that each accepted spelling stands for. The keys are in the form that `_plain_spelling` gives."""
        spellings = {name: word for word, wording in self.words.items() for name in (wording.ja, wording.en)}
        spellings |= {**self.synonyms, **{word: word for word in self.words}}
        return {_plain_spelling(name): word for name, word in spellings.items()}

    def find(self, spelling: Any) -> str | None:
        """Return the word that a typed spelling stands for, or None if it stands for none."""
        return self._by_spelling.get(_plain_spelling(str(spelling)))

    def read(self, item: Any, context: ReadingContext) -> Chosen:
        """Read the word as a `Chosen`. Refuse any other word, and list those that are allowed."""
        if word := self.find(require_typed(item)):
            return self._chosen(word, Input(item.place, str(item)))
        message = Text(
            "{title}に「{found}」は指定できません。{hint}指定できる値: {words}",
            "{title} cannot be “{found}”. {hint} It is one of {words}.",
        )
        words = Text.listed(Text(f"{word}（{wording.ja}）", word) for word, wording in self.words.items())
        raise refusal(message, title=self.title, found=item[:80], hint=suggestion(item, self.words), words=words)

    def default(self, word: str, reason: Text = BLANK, source: Source | None = None) -> Chosen:
        """Make the `Chosen` that stands when the key is not given, with the reason and the source for it."""
        return self._chosen(word, Default(reason, source))

    def _chosen(self, word: str, origin: Input | Default) -> Chosen:
        return Chosen(self.key, self.title, word, self.words[word], origin)
