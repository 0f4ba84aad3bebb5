"""Finds where Japanese may break without dividing a word. WeasyPrint would break it between any two characters."""

import re
from functools import lru_cache

_KANJI, _KATAKANA = "一-龥々", "ァ-ヶー"
_OPENING, _CLOSING = "（「『〔", "、。・：；）」』〕"
JAPANESE = re.compile(f"[ぁ-ん{_KATAKANA}{_KANJI}]")
# From the best place to the worst. Markup is passed over, and a number stays with the word that follows it.
_BREAKS = re.compile(
    r'<var.*?</var>|<span class="unit">.*?</span>|<[^>]*>'
    f"|((?<=[。：])(?![{_CLOSING}]))"
    f"|((?<=[{_CLOSING}\\u3000])(?![{_CLOSING}])|(?<![{_OPENING} ])(?=[（「『]))"
    f"|((?<=[^\\d>] )(?![ぁ-ん\\[])|(?<![{_OPENING} ])(?=〔)"
    f"|(?<=[のをにはがとでへやもるたいならび])(?![ぁ-んー {_CLOSING}<])"
    f"|(?<=[{_KANJI}{_KATAKANA}][のを])(?=[ぁ-ん])(?!み))"
    f"|((?<=[{_KANJI}])(?=[{_KATAKANA}]{{3}})|(?<=[{_KATAKANA}]{{3}})(?=[{_KANJI}]{{2}}))"
)
_LAST_CHARACTER = re.compile(f".(?:[{_CLOSING}]|</\\w+>)*")
RANKS = range(1, _BREAKS.groups + 1)


@lru_cache(maxsize=4096)
def phrases_of(markup: str, rank: int = RANKS[-1]) -> tuple[str, ...]:
    """Cut one line into phrases, at each place of this rank or a better one.

    Rank 1 is the best: the end of a sentence. The last character is never cut off alone.
    """
    cuts = [each.start() for each in _BREAKS.finditer(markup) if each.lastindex and each.lastindex <= rank]
    cuts = [cut for cut in cuts if not _LAST_CHARACTER.fullmatch(markup, cut)]
    return tuple(markup[start:end] for start, end in zip([0, *cuts], [*cuts, len(markup)], strict=True) if start < end)
