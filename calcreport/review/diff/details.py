"""Finds every difference between two traces besides their values and verdicts.

All fields of all objects are compared, so a field that is added to the trace is compared unless `_SKIPPED` names it.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from calcreport.common.errors import Place
from calcreport.common.folders import is_template
from calcreport.common.origins import Input, Link
from calcreport.common.text import BLANK, Text
from calcreport.review.diff.text import (
    COVER_TITLES,
    FIELD_TITLES,
    describe,
    describe_condition,
    describe_point,
    name_of,
)
from calcreport.trace.blocks import Chapter, Conditions, Paragraph, Table, Verification, Working
from calcreport.trace.plots import Series
from calcreport.trace.record import Cover, Trace
from calcreport.trace.values import Check, Value

NOISE = 1e-9  # another machine's arithmetic, or a value written in another unit
_PLOT_NOISE = 2e-6  # plotted points are kept to seven figures
_NUMBER = r"−?\d+(?:[.,]\d+)*"

# These fields either are no change in themselves, or have a special comparison.
_SKIPPED: dict[type, set[str]] = {
    Trace: {"format", "program", "language", "files", "rounding", "assumptions", "is_graph_complete", "idle_bases"},
    Cover: {*COVER_TITLES, "revisions"},
    Value: {"magnitude", "unit", "figure", "assumes", "selected_by"},
    Input: {"typed"},
    Check: {"passed", "required", "left", "relation", "right", "ratio", "rests_on"},
    Conditions: {"ids"},
    Series: {"points"},
}


@dataclass(frozen=True)
class Detail:
    """One difference between two traces, other than a changed value or verdict.

    `key` is its path in the trace, `item` names the thing that differs, and `aspect` the part of that thing. `old` is
    blank for what was added, and `new` for what was removed.
    """

    key: str
    item: Text
    aspect: Text
    old: Text
    new: Text


@dataclass(frozen=True)
class _Position:
    """The place in the traces that the comparison has reached, with the names that a `Detail` there would have."""

    key: str = ""
    item: Text = BLANK
    aspect: Text = BLANK

    def at(self, step: object) -> "_Position":
        """Return the position one level down, with a key or an index added to its path."""
        return replace(self, key=f"{self.key}/{step}".lstrip("/"))

    def field(self, name: str) -> "_Position":
        """Return the position of an object's field. The field's title, unless it is blank, becomes the `aspect`."""
        return replace(self.at(name), aspect=FIELD_TITLES.get(name, Text.literal(name)) or self.aspect)

    def detail(self, old: Text, new: Text) -> Detail:
        """Make the `Detail` for a difference at this position."""
        return Detail(self.key, self.item, self.aspect, old, new)


def find_details(old: Trace, new: Trace) -> list[Detail]:
    """Return the differences besides values and verdicts. Those of checks come first, as they matter most."""
    return sorted(_Comparison(old, new).all_details(), key=lambda each: not each.key.startswith("checks/"))


def is_same_ratio(old: Check, new: Check) -> bool:
    """Return whether two checks have the same ratio but for numerical noise, or both have none."""
    if old.ratio is None or new.ratio is None:
        return old.ratio is new.ratio
    return math.isclose(old.ratio, new.ratio, rel_tol=NOISE)


class _Comparison:
    """A walk through two traces side by side."""

    def __init__(self, old: Trace, new: Trace) -> None:
        self._old, self._new = old, new
        self._one_sided = (old.values.keys() ^ new.values.keys()) | (old.checks.keys() ^ new.checks.keys())
        # Sentences and tables quote values, so one that is only written another way shows there too.
        self._respelt = {
            (before.figure, after.figure) if before.unit == after.unit else (str(before), str(after))
            for key, after in new.values.items()
            if (before := old.values.get(key)) and str(before) != str(after) and _is_same_amount(before, after)
        }
        spellings = sorted({each for pair in self._respelt for each in pair if " " in each}, key=len, reverse=True)
        self._quantity = re.compile(f"({'|'.join([*map(re.escape, spellings), _NUMBER])})")
        # They also cite lines of the project file, which may have moved, and the file may have another name.
        projects = {Text.literal(trace.project_file).en for trace in (old, new) if trace.files}
        file = f"(?:{'|'.join(map(re.escape, projects))})"
        self._place = re.compile(rf"{file}:\d+|{file} \d+ 行|line \d+ of {file}")

    def all_details(self) -> Iterator[Detail]:
        """Yield every detail in which the two traces differ, including the project's own templates."""
        yield from self._compare(self._old, self._new, _Position())
        old, new = (
            {name: digest[:12] for name, digest in trace.files.items() if is_template(name)}
            for trace in (self._old, self._new)
        )
        yield from self._compare_mappings(old, new, _Position().field("templates"))

    def _compare(self, old: Any, new: Any, where: _Position) -> Iterator[Detail]:
        """Yield the details in which two parts of the traces differ, whatever their type. An absent part is None.

        Places in files, and numerical noise, are ignored.
        """
        if isinstance(old, Place) or (old == new and not isinstance(old, Value)):
            return
        if isinstance(old, float | int) and isinstance(new, float | int):
            if not math.isclose(old, new, rel_tol=NOISE):
                yield where.detail(Text.literal(f"{old:.10g}"), Text.literal(f"{new:.10g}"))
        elif type(old) is not type(new) or isinstance(old, Text | str):
            if not self._reads_the_same(old, new):
                yield where.detail(describe(old, self._old), describe(new, self._new))
        elif is_dataclass(old):
            yield from self._compare_objects(old, new, replace(where, item=name_of(new) or where.item))
        elif isinstance(old, Mapping):
            yield from self._compare_mappings(old, new, where)
        elif isinstance(old, tuple | list):
            yield from self._compare_sequences(old, new, where)
        else:
            yield where.detail(describe(old, self._old), describe(new, self._new))

    def _reads_the_same(self, old: Any, new: Any) -> bool:
        """Return whether two texts are equal, apart from line numbers and the way that quantities are written."""
        if old == new or type(old) is not type(new):
            return bool(old == new)
        if isinstance(old, Text):
            return self._reads_the_same(old.ja, new.ja) and self._reads_the_same(old.en, new.en)
        if not isinstance(old, str):
            return False
        pairs = zip_longest(*(self._quantity.split(self._place.sub("", each)) for each in (old, new)))
        return all(pair[0] == pair[1] or pair in self._respelt for pair in pairs)

    def _compare_objects(self, old: Any, new: Any, where: _Position) -> Iterator[Detail]:
        """Compare two dataclasses of one type field by field. Those in `_SKIPPED` may have their own rule."""
        yield from self._compare_special_fields(old, new, where)
        skipped = _SKIPPED.get(type(old), set())
        if isinstance(old, Value) and old.magnitude != new.magnitude:
            skipped = skipped | {"wording"}  # the wording is the value itself, whose change is listed elsewhere
        for name in (each.name for each in fields(old) if each.name not in skipped):
            before, after = getattr(old, name), getattr(new, name)
            if isinstance(old, Table) and name == "rows":
                yield from self._compare_rows(before, after, where.field(name))
            else:
                yield from self._compare(before, after, where.field(name))

    def _compare_special_fields(self, old: Any, new: Any, where: _Position) -> Iterator[Detail]:
        """Compare those of an object's skipped fields that have a rule of their own."""
        match old:
            case Trace():
                shared = {each.id for each in old.chapters} & {each.id for each in new.chapters}
                before, after = ([each.id for each in side.chapters if each.id in shared] for side in (old, new))
                if before != after:
                    yield where.field("order").detail(describe(before, old), describe(after, new))
            case Cover():
                yield from self._compare_sequences(old.revisions[:-1], new.revisions[:-1], where.field("revisions"))
                current = replace(old.current, revision=new.current.revision, date=new.current.date)
                yield from self._compare(current, new.current, where.field("current"))
            case Check():
                is_flipped = old.passed != new.passed  # the table of verdicts has its ratio
                is_other = (old.left, old.relation, old.right) != (new.left, new.relation, new.right)
                if is_other or not (is_flipped or is_same_ratio(old, new)):
                    yield where.field("condition").detail(
                        describe_condition(old, self._old), describe_condition(new, self._new)
                    )
            case Value():
                if old.unit == new.unit and old.figure != new.figure and self._has_own_digits(old, new):
                    yield where.field("figure").detail(Text.literal(str(old)), Text.literal(str(new)))
            case Conditions():  # in any order, as they follow the lines of the file
                before, after = (sorted(set(side.ids) - self._one_sided) for side in (old, new))
                yield from self._compare_sequences(before, after, where.field("ids"))
            case Series():
                yield from _compare_points(old, new, where.field("points"))

    def _has_own_digits(self, old: Value, new: Value) -> bool:
        """Return whether a change in a value's figure is a difference in its own right.

        It is if the magnitude is exactly the same, the value is not an input or a link, and no operand's figure
        changed.
        """
        if not _is_same_amount(old, new) or any(isinstance(each.origin, Input | Link) for each in (old, new)):
            return False
        if old.magnitude != new.magnitude:  # noise can tip the last digit
            return False
        return not any(
            self._old.values[key].figure != self._new.values[key].figure
            for key in new.operand_ids
            if key in self._old.values and key in self._new.values
        )

    def _compare_mappings(self, old: Mapping[Any, Any], new: Mapping[Any, Any], where: _Position) -> Iterator[Detail]:
        """Compare two mappings key by key, without added or removed values and checks, which are listed elsewhere."""
        for key in {**new, **old}:
            before, after = old.get(key), new.get(key)
            either: Any = before if after is None else after
            is_listed_elsewhere = isinstance(either, Value | Check) or (
                isinstance(either, Working | Verification) and not either.why
            )
            if not (is_listed_elsewhere and either.id in self._one_sided):
                named = where if where.item else replace(where, item=Text.literal(str(key)))
                if isinstance(either, Working | Verification):
                    named = replace(where, item=Text.literal(either.id))
                yield from self._compare(before, after, named.at(key))

    def _compare_sequences(self, old: Sequence[Any], new: Sequence[Any], where: _Position) -> Iterator[Detail]:
        """Compare two lists. Items with an id are paired by it wherever they stand, and the others in order."""
        (old_named, old_rest), (new_named, new_rest) = _split_by_id(old), _split_by_id(new)
        yield from self._compare_mappings(old_named, new_named, where)
        for index, before, after in _aligned(old_rest, new_rest):
            yield from self._compare(before, after, where.at(index))

    def _compare_rows(self, old: Sequence[Any], new: Sequence[Any], where: _Position) -> Iterator[Detail]:
        """Yield one detail for each row of a table that was added, removed or changed."""
        for index, before, after in _aligned(old, new):
            if not all(self._reads_the_same(*cells) for cells in zip_longest(before or (), after or ())):
                yield where.at(index).detail(describe(before, self._old), describe(after, self._new))


def _is_same_amount(old: Value, new: Value) -> bool:
    """Return whether two values are the same number in SI, but for numerical noise. It is false if either is a word."""
    if isinstance(old.magnitude, str) or isinstance(new.magnitude, str):
        return False
    return math.isclose(old.si, new.si, rel_tol=NOISE)


def _split_by_id(items: Sequence[Any]) -> tuple[dict[str, Any], list[Any]]:
    """Return the items that have an id or a key, by that, and the list of the other items."""
    named: dict[str, Any] = {}
    rest = []
    for item in items:
        if key := getattr(item, "id", "") or getattr(item, "key", ""):
            if not isinstance(item, Chapter) and hasattr(item, "kind"):
                key = f"{item.kind}:{key}"
            while key in named:
                key += "+"
            named[key] = item
        else:
            rest.append(item)
    return named, rest


def _aligned(old: Sequence[Any], new: Sequence[Any]) -> Iterator[tuple[int, Any, Any]]:
    """Yield the index, old item and new item wherever two lists differ.

    Only items of the same sort are paired. The old item is None for one that was added, and the new item is None for
    one that was removed.
    """
    matcher = SequenceMatcher(None, [repr(each) for each in old], [repr(each) for each in new])
    for tag, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        if tag == "equal":
            continue
        before, after = list(enumerate(old[old_start:old_end], old_start)), list(new[new_start:new_end])
        for kind in dict.fromkeys([*map(_kind, after), *(_kind(each) for _, each in before)]):
            olds = [(index, each) for index, each in before if _kind(each) == kind]
            news = [(index, each) for index, each in enumerate(after, new_start) if _kind(each) == kind]
            for was, now in zip_longest(olds, news, fillvalue=(-1, None)):
                yield (now[0] if now[0] >= 0 else was[0]), was[1], now[1]


def _kind(item: object) -> object:
    """Return what two items must share to be paired, so that a warning is never paired with an ordinary sentence."""
    return item.role if isinstance(item, Paragraph) else type(item)


def _compare_points(old: Series, new: Series, where: _Position) -> Iterator[Detail]:
    """Yield one difference for two series, at the first point that differs, or none if they agree."""
    noise = [NOISE * max((abs(each[axis]) for each in old.points), default=0) for axis in (0, 1)]
    for index, (before, after) in enumerate(zip_longest(old.points, new.points)):
        if not (before and after) or not all(
            math.isclose(before[axis], after[axis], rel_tol=_PLOT_NOISE, abs_tol=noise[axis]) for axis in (0, 1)
        ):
            yield where.detail(describe_point(old, index), describe_point(new, index))
            return
