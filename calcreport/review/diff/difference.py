"""The difference between two traces, as tables and as JSON."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import Any, TypeVar

from calcreport.common.folders import ARCHIVE_FOLDER
from calcreport.common.origins import Default, Input
from calcreport.common.text import BLANK, Language, Text
from calcreport.maths.numbers import MOST_FIGURES, fixed, significant
from calcreport.maths.units import unit, with_unit
from calcreport.review.diff.details import NOISE, Detail, find_details, is_same_ratio
from calcreport.review.diff.text import ABSENT, COVER_TITLES, FIELD_TITLES, outcome_with_ratio
from calcreport.trace.blocks import Cell, Table
from calcreport.trace.record import Trace
from calcreport.trace.values import Check, Value

Node = TypeVar("Node", Value, Check)

_MOST_ALIKE = 20  # rows shown for one table or figure; the JSON has them all
_ALWAYS_COUNTED = ("force_unit", "editions", "cover/revisions", "templates")  # no version of the program rewords these


@dataclass(frozen=True)
class ValueChange:
    """One value in two traces. A value that was added has no `old`, and one that was removed has no `new`."""

    old: Value | None
    new: Value | None

    @property
    def either(self) -> Value:
        """The new value, or the old one if it has been removed."""
        return _either(self.old, self.new)

    @property
    def numbers(self) -> tuple[float, float] | None:
        """The old and new numbers in the new value's unit, or None unless both are numbers of one dimension."""
        old, new = self.old, self.new
        if not (old and new) or old.wording or new.wording or unit(old.unit).dimension != unit(new.unit).dimension:
            return None
        return old.to(new.unit), new.number

    @property
    def is_changed(self) -> bool:
        """Return whether the two differ by more than their units and numerical noise."""
        if self.numbers:
            return not math.isclose(*self.numbers, rel_tol=NOISE, abs_tol=1e-30)
        old, new = self.old, self.new
        return not (old and new and (old.magnitude, old.unit) == (new.magnitude, new.unit))

    @property
    def per_cent(self) -> float | None:
        """The change as a percentage of the old value, or None where that has no meaning, as for a temperature."""
        if not self.numbers or not self.numbers[0] or self.either.unit == "degC":
            return None
        old, new = self.numbers
        return 100 * (new - old) / abs(old)

    @property
    def shown(self) -> tuple[Text, Text]:
        """The old and new values as text, with enough digits to tell them apart."""
        old, new = (ABSENT if not each else each.wording or Text.literal(str(each)) for each in (self.old, self.new))
        for figures in range(5, MOST_FIGURES):
            if old != new or not self.numbers:
                break
            old, new = (Text.literal(with_unit(significant(each, figures), self.either.unit)) for each in self.numbers)
        return old, new

    def to_dict(self) -> dict[str, Any]:
        """Return the change as `diff --json` lists it."""
        old, new = ({"value": each.magnitude, "unit": each.unit} if each else None for each in (self.old, self.new))
        return {"id": self.either.id, "old": old, "new": new, "per_cent": self.per_cent}


@dataclass(frozen=True)
class Difference:
    """All that differs between two traces. It is true if anything counts as a change.

    `verdicts` are the checks whose outcome changed, and `particulars` the changed items of the cover. If two versions
    of the program made the traces, `recalculated_pair` is both projects as one version calculates them.
    """

    old: Trace
    new: Trace
    verdicts: list[tuple[Check | None, Check | None]]
    inputs: list[ValueChange]
    results: list[ValueChange]
    particulars: list[tuple[str, Text, Text, Text]]  # key, title, old and new
    recalculated_pair: tuple[Trace, Trace] | None = None
    counts_language: bool = False  # whether another language is a change: it may be only a choice of view

    def __bool__(self) -> bool:
        own = self._without_additions
        return bool(own.verdicts or own.inputs or own.results or own.particulars or self.details)

    @cached_property
    def details(self) -> list[Detail]:
        """The other differences that a reader would see, without those that come only from the program's version."""
        if not self.counts_language or self.old.language == self.new.language:
            return self._own_details()
        old, new = (Text.literal(each.language) for each in (self.old, self.new))
        return [Detail("language", BLANK, FIELD_TITLES["language"], old, new), *self._own_details()]

    def _own_details(self) -> list[Detail]:
        """Return the details that come from the user's edits."""
        if self._by_one_version is None:
            return self._all_details
        found = find_details(*self._by_one_version)
        moved = {
            f"checks/{key}/condition"
            for key, check in self.new.checks.items()
            if key in self.old.checks and not is_same_ratio(self.old.checks[key], check)
        }
        return [each for each in self._all_details if each.key in moved or each.key.startswith(_ALWAYS_COUNTED)] + [
            each for each in found if each.key not in moved and not each.key.startswith(_ALWAYS_COUNTED)
        ]

    @cached_property
    def rewording(self) -> list[Detail]:
        """The differences that come only from another version of the program. They do not count as changes."""
        if self._by_one_version is None:
            return []
        own, counted = self._without_additions, {each.key for each in self.details}
        added = Text("追加", "Added")
        found = [
            Detail(f"checks/{new.id}", new.title.of(Text.literal(new.id)), added, BLANK, outcome_with_ratio(new))
            for old, new in self.verdicts
            if new and (old, new) not in own.verdicts
        ]
        kept = {each.either.id for each in (*own.inputs, *own.results)}
        found += [
            Detail(f"values/{value.id}", value.title.of(Text.literal(value.id)), added, BLANK, each.shown[1])
            for each in (*self.inputs, *self.results)
            if (value := each.either).id not in kept
        ]
        return found + [each for each in self._all_details if each.key not in counted]

    @cached_property
    def _all_details(self) -> list[Detail]:
        return find_details(self.old, self.new)

    @cached_property
    def _by_one_version(self) -> tuple[Trace, Trace] | None:
        """The old and new projects as one version of the program calculates them.

        It is None if one version made both traces, or if they could not be recalculated.
        """
        if self.old.program == self.new.program:
            return None
        return self.recalculated_pair if self.files else (self.new, self.new)

    @cached_property
    def _without_additions(self) -> "Difference":
        """This difference without the values and checks that are there only because the program's version is newer.

        An added check is kept if it is required and does not pass.
        """
        if self._by_one_version is None:
            return self
        before, _ = self._by_one_version
        across = compare(*self._by_one_version)
        edited = {each.either.id for each in (*across.inputs, *across.results)}
        edited |= {_either(*pair).id for pair in across.verdicts}

        def is_added(old: object, new: Value | Check) -> bool:
            return not old and new.id not in edited and (new.id in before.values or new.id in before.checks)

        return replace(
            self,
            verdicts=[
                (old, new)
                for old, new in self.verdicts
                if not (new and is_added(old, new) and (new.passed or not new.required))
            ],
            inputs=[each for each in self.inputs if not is_added(each.old, each.either)],
            results=[each for each in self.results if not is_added(each.old, each.either)],
        )

    @property
    def files(self) -> list[str]:
        """The names of the inputs whose bytes differ. That alone is no change: only a unit or a comment may be new."""
        old, new = (list(trace.files.items()) for trace in (self.old, self.new))
        if old and new:
            old[0] = (new[0][0], old[0][1])  # the project file, whatever it is called
        return sorted({name for name, _ in set(old) ^ set(new) if not name.startswith(ARCHIVE_FOLDER + "/")})

    def to_dict(self) -> dict[str, Any]:
        """Return what `diff --json` prints."""
        language, own = self.new.language, self._without_additions
        return {
            "changed": bool(self),
            "verdict": {"old": self.old.verdict, "new": self.new.verdict},
            "checks": [
                {"id": _either(old, new).id, "old": _check_dict(old), "new": _check_dict(new)}
                for old, new in own.verdicts
            ],
            "inputs": [each.to_dict() for each in own.inputs],
            "results": [each.to_dict() for each in own.results],
            "project": [
                {"key": key, "old": old.plain(language), "new": new.plain(language)}
                for key, _, old, new in self.particulars
            ],
            "details": [_detail_dict(each, language) for each in self.details],
            "rewording": [_detail_dict(each, language) for each in self.rewording],
            "program": {"old": self.old.program, "new": self.new.program},
            "files": self.files,
        }

    def tables(self) -> Iterator[Table]:
        """Yield a table for each sort of change that there is, beginning with the changed verdicts."""
        item, sides = (Text("項目", "Item"), Text.literal("ID")), (Text("旧", "Old"), Text("新", "New"))
        own = self._without_additions
        if own.verdicts:
            rows: tuple[tuple[Cell, ...], ...] = tuple(
                (
                    check.title.of(check.subject),
                    Text.literal(check.id),
                    outcome_with_ratio(old),
                    outcome_with_ratio(new),
                )
                for old, new in own.verdicts
                for check in [_either(old, new)]
            )
            yield Table(Text("判定の変更", "Verdicts that changed"), (*item, *sides), rows)
        for caption, changes in (
            (Text("入力の変更", "Inputs that changed"), own.inputs),
            (Text("結果の変更", "Results that moved"), own.results),
        ):
            if changes:
                rows = tuple(
                    (each.either.title, Text.literal(each.either.id), *each.shown, _signed(each.per_cent))
                    for each in changes
                )
                yield Table(caption, (*item, *sides, Text("増減 (%)", "Change (%)")), rows)
        if self.particulars:
            rows = tuple((title, old or ABSENT, new or ABSENT) for _, title, old, new in self.particulars)
            yield Table(Text("図書情報の変更", "Particulars of the report that changed"), (item[0], *sides), rows)
        versions = Text(
            "プログラムの版による違い（{old} → {new}。変更には数えない）",
            "Differences that come from the program's version ({old} to {new}; not counted as changes)",
        ).format(old=self.old.program, new=self.new.program)
        for caption, found in (
            (Text("照査式・記載内容の変更", "Checks, formulas and contents that changed"), self.details),
            (versions, self.rewording),
        ):
            if found:
                yield Table(caption, (item[0], Text("箇所", "Part"), *sides), tuple(_detail_rows(found)))


def _check_dict(check: Check | None) -> dict[str, object] | None:
    """Return a check's outcome and ratio as `diff --json` lists them, or None if there is no check."""
    return {"passed": check.passed, "ratio": check.ratio} if check else None


def _detail_dict(detail: Detail, language: Language) -> dict[str, str | None]:
    """Return a detail as `diff --json` lists it. `old` is None for what was added, and `new` for what was removed."""
    old, new = (each.plain(language) or None for each in _changed_words(detail))
    item, aspect = detail.item.plain(language), detail.aspect.plain(language)
    return {"key": detail.key, "item": item, "part": aspect, "old": old, "new": new}


def _changed_words(detail: Detail) -> tuple[Text, Text]:
    """Return a detail's old and new text. If only one language changed, its words are given for both languages."""
    old, new = detail.old, detail.new
    if old.ja == new.ja:
        return Text(old.en, old.en), Text(new.en, new.en)
    if old.en == new.en:
        return Text(old.ja, old.ja), Text(new.ja, new.ja)
    return old, new


def _detail_rows(found: Iterable[Detail]) -> Iterator[tuple[Cell, ...]]:
    """Yield a table row for each detail. A long run about one part of one item is cut short with "and N more"."""
    for (item, aspect), group in groupby(found, lambda each: (each.item, each.aspect)):
        alike, name = list(group), item or Text("計算書全体", "The report")
        for each in alike[:_MOST_ALIKE]:
            yield name, aspect, *(side or ABSENT for side in _changed_words(each))
        if more := len(alike[_MOST_ALIKE:]):
            yield name, aspect, "", Text("ほか {more} 件", "and {more} more").format(more=more)


def compare(old: Trace, new: Trace) -> Difference:
    """Return the difference between two traces."""
    checks = ((old.checks.get(key), new.checks.get(key)) for key in {**new.checks, **old.checks})
    verdicts = [(before, after) for before, after in checks if _outcome(before) != _outcome(after)]
    changes = (ValueChange(old.values.get(key), new.values.get(key)) for key in {**new.values, **old.values})
    inputs: list[ValueChange] = []
    results: list[ValueChange] = []
    for change in changes:
        if change.is_changed:
            is_input = any(each and isinstance(each.origin, Input | Default) for each in (change.old, change.new))
            (inputs if is_input else results).append(change)
    before, after = _particulars(old), _particulars(new)
    particulars = [(key, title, before[key][1], text) for key, (title, text) in after.items() if before[key][1] != text]
    return Difference(old, new, sorted(verdicts, key=lambda pair: None in pair), inputs, results, particulars)


def _particulars(trace: Trace) -> dict[str, tuple[Text, Text]]:
    """Return the title and the text of each item of the cover, and of the rounding, by key."""
    cover = trace.cover
    found = {key: (title, getattr(cover, key)) for key, title in COVER_TITLES.items()}
    found["revision"] = Text("版", "Revision"), Text.literal(cover.current.revision)
    found["date"] = Text("日付", "Date"), Text.literal(cover.current.date)
    found["rounding"] = Text("数値の丸め", "Rounding"), Text.literal(trace.rounding)
    found["number"] = COVER_TITLES["number"], Text.literal(cover.number)  # the cover holds it as a plain string
    return found


def _outcome(check: Check | None) -> tuple[bool | None, bool] | None:
    """Return a check's `passed` and `required` for comparing, or None if there is no check."""
    return (check.passed, check.required) if check else None


def _either(old: Node | None, new: Node | None) -> Node:
    """Return the new value or check, or the old one if it has been removed."""
    found = new or old
    assert found
    return found


def _signed(per_cent: float | None) -> str:
    """Return a percentage with its sign, such as "+2.5", or a dash for None."""
    return "–" if per_cent is None else "+" * (per_cent > 0) + fixed(per_cent, 1)
