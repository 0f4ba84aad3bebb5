"""A field's limits and conditions in words. Keys and choices stand in backticks."""

from collections.abc import Iterable

from calcreport.common.text import BLANK, Text
from calcreport.inputs.keys.conditions import AllOf, AnyEntry, AnyOf, HasWord, IsGiven, KeyCondition, Not
from calcreport.inputs.keys.description import FieldDescription
from calcreport.maths.numbers import shortest

_SIGNS = {">": ">", ">=": "≥", "<": "<", "<=": "≤"}


def range_words(field: FieldDescription) -> Text:
    """Describe a field's limits and usual range in its own unit, as in "> 0, usually 1 to 150"."""
    parts = [Text("整数", "whole")] if field.whole else []
    parts += [Text.literal(f"{_SIGNS[relation]} {shortest(limit)}") for relation, limit in field.limits.items()]
    if field.usual:
        low, high = (shortest(float(each)) for each in field.usual)
        parts.append(Text("通常 {low}～{high}", "usually {low} to {high}").format(low=low, high=high))
    return Text.listed(parts)


def condition_words(condition: KeyCondition, is_true: bool = True) -> Text:
    """Describe a condition in words. If `is_true` is false, describe its opposite."""
    match condition:
        case Not(inner):
            return condition_words(inner, not is_true)
        case IsGiven(key):
            return _given_words([key], is_true)
        case HasWord(key, words):
            is_word = Text("`{key}` が {words} である", "`{key}` is {words}")
            is_not = Text("`{key}` が {words} でない", "`{key}` is not {words}")
            return (is_word if is_true else is_not).format(key=key, words=_joined_by_or(words))
        case AnyEntry(key, inner):
            some = Text("`{key}` のいずれかで {inner}", "in one of `{key}` {inner}")
            none = Text("`{key}` に「{inner}」ものがない", "in none of `{key}` {inner}")
            return (some if is_true else none).format(key=key, inner=_bracketed(inner, True))
        case AnyOf(parts) if keys := _keys_given(condition):
            return _given_words(keys, is_true)
        case AllOf(parts) | AnyOf(parts):
            ja, en = ("、かつ ", " and ") if isinstance(condition, AllOf) == is_true else ("、または ", " or ")
            each = [_bracketed(part, is_true) for part in dict.fromkeys(parts)]
            return Text(ja.join(part.ja for part in each), en.join(part.en for part in each))
    return BLANK


def _keys_given(condition: AnyOf) -> list[str]:
    """Return the keys, if the condition only asks that one of them is given. Otherwise return an empty list."""
    keys = [part.key for part in condition.conditions if isinstance(part, IsGiven)]
    return keys if len(keys) == len(condition.conditions) else []


def _bracketed(condition: KeyCondition, is_true: bool) -> Text:
    """Describe a condition as `condition_words` does, in brackets if it joins several conditions."""
    words, bare = condition_words(condition, is_true), condition.condition if isinstance(condition, Not) else condition
    is_compound = isinstance(bare, AllOf) or (isinstance(bare, AnyOf) and not _keys_given(bare))
    return Text("（{words}）", "({words})").format(words=words) if is_compound else words


def _given_words(keys: list[str], is_true: bool) -> Text:
    """Return the words "`a` or `b` is given" for these keys, or "there is no `a` or `b`" if `is_true` is false."""
    if is_true:
        return Text("{keys} の指定がある", "{keys} is given").format(keys=_joined_by_or(keys))
    return Text("{keys} の指定がない", "there is no {keys}").format(keys=_joined_by_or(keys))


def _joined_by_or(words: Iterable[str]) -> Text:
    quoted = [f"`{word}`" for word in words]
    return Text(" か ".join(quoted), " or ".join(quoted))
