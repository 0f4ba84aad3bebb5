"""What changed between two traces."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calcreport.core.blocks import Cell, Table
from calcreport.core.check_figures import outcome, ratio_figure
from calcreport.core.numbers import MOST_FIGURES, fixed, significant
from calcreport.core.text import BLANK, Text
from calcreport.core.trace import ARCHIVE_FOLDER, Trace
from calcreport.core.units import unit, with_unit
from calcreport.core.values import Check, Default, Input, Value

_NOISE = 1e-9  # another machine's arithmetic, or a value written in another unit
_ABSENT = Text("（なし）", "(none)")
_COVER = {
    "title": Text("表題", "Title"),
    "number": Text("図書番号", "Document number"),
    "facility": Text("施設名", "Facility"),
    "client": Text("発注者", "Client"),
    "company": Text("設計者", "Company"),
    "prepared_by": Text("作成", "Prepared by"),
    "checked_by": Text("照査", "Checked by"),
    "approved_by": Text("承認", "Approved by"),
}


@dataclass(frozen=True)
class ValueChange:
    """A value that was added has no `old`, and one that was removed no `new`."""

    old: Value | None
    new: Value | None

    @property
    def either(self) -> Value:
        value = self.new or self.old
        assert value
        return value

    @property
    def numbers(self) -> tuple[float, float] | None:
        """Both in the new value's unit, if they are numbers of one kind."""
        old, new = self.old, self.new
        if not (old and new) or old.wording or new.wording or unit(old.unit).dimension != unit(new.unit).dimension:
            return None
        return old.to(new.unit), new.number

    @property
    def is_real(self) -> bool:
        if self.numbers:
            return not math.isclose(*self.numbers, rel_tol=_NOISE, abs_tol=1e-30)
        return not (
            self.old and self.new and (self.old.magnitude, self.old.unit) == (self.new.magnitude, self.new.unit)
        )

    @property
    def per_cent(self) -> float | None:
        if not self.numbers or not self.numbers[0] or self.either.unit == "degC":
            return None
        old, new = self.numbers
        return 100 * (new - old) / abs(old)

    @property
    def shown(self) -> tuple[Text, Text]:
        """With enough digits to tell the two apart."""
        old, new = (_ABSENT if not each else each.wording or Text.literal(str(each)) for each in (self.old, self.new))
        for figures in range(5, MOST_FIGURES):
            if old != new or not self.numbers:
                break
            old, new = (Text.literal(with_unit(significant(each, figures), self.either.unit)) for each in self.numbers)
        return old, new

    def to_dict(self) -> dict[str, Any]:
        old, new = ({"value": each.magnitude, "unit": each.unit} if each else None for each in (self.old, self.new))
        return {"id": self.either.id, "old": old, "new": new, "per_cent": self.per_cent}


@dataclass(frozen=True)
class Difference:
    old: Trace
    new: Trace
    verdicts: list[tuple[Check | None, Check | None]]
    inputs: list[ValueChange]
    results: list[ValueChange]
    particulars: list[tuple[str, Text, Text, Text]]  # key, title, old and new

    def __bool__(self) -> bool:
        return bool(self.verdicts or self.inputs or self.results or self.particulars)

    @property
    def files(self) -> list[str]:
        """Those whose bytes differ. That alone is no change: only a unit or a comment may be new."""
        old, new = (list(trace.files.items()) for trace in (self.old, self.new))
        old[0] = (new[0][0], old[0][1])  # the project file, whatever it is called
        return sorted({name for name, _ in set(old) ^ set(new) if not name.startswith(ARCHIVE_FOLDER + "/")})

    def to_dict(self) -> dict[str, Any]:
        language = self.new.language
        return {
            "changed": bool(self),
            "verdict": {"old": self.old.verdict, "new": self.new.verdict},
            "checks": [
                {"id": _either(old, new).id}
                | {
                    side: each and {"passed": each.passed, "ratio": each.ratio}
                    for side, each in (("old", old), ("new", new))
                }
                for old, new in self.verdicts
            ],
            "inputs": [each.to_dict() for each in self.inputs],
            "results": [each.to_dict() for each in self.results],
            "project": [
                {"key": key, "old": old.plain(language), "new": new.plain(language)}
                for key, _, old, new in self.particulars
            ],
            "files": self.files,
        }

    def tables(self) -> Iterator[Table]:
        """Flipped verdicts come first."""
        item, sides = (Text("項目", "Item"), Text.literal("ID")), (Text("旧", "Old"), Text("新", "New"))
        if self.verdicts:
            rows: tuple[tuple[Cell, ...], ...] = tuple(
                (check.title.of(check.subject), Text.literal(check.id), _judged(old), _judged(new))
                for old, new in self.verdicts
                for check in [_either(old, new)]
            )
            yield Table(Text("判定の変更", "Verdicts that changed"), (*item, *sides), rows)
        for caption, changes in (
            (Text("入力の変更", "Inputs that changed"), self.inputs),
            (Text("結果の変更", "Results that moved"), self.results),
        ):
            if changes:
                rows = tuple(
                    (each.either.title, Text.literal(each.either.id), *each.shown, _signed(each.per_cent))
                    for each in changes
                )
                yield Table(caption, (*item, *sides, Text("増減 (%)", "Change (%)")), rows)
        if self.particulars:
            rows = tuple((title, old or _ABSENT, new or _ABSENT) for _, title, old, new in self.particulars)
            yield Table(Text("図書情報の変更", "Particulars of the report that changed"), (item[0], *sides), rows)


def compare(old: Trace, new: Trace) -> Difference:
    checks = ((old.checks.get(key), new.checks.get(key)) for key in {**new.checks, **old.checks})
    verdicts = [(before, after) for before, after in checks if _state(before) != _state(after)]
    changes = (ValueChange(old.values.get(key), new.values.get(key)) for key in {**new.values, **old.values})
    inputs: list[ValueChange] = []
    results: list[ValueChange] = []
    for change in changes:
        if change.is_real:
            is_input = any(each and isinstance(each.origin, Input | Default) for each in (change.old, change.new))
            (inputs if is_input else results).append(change)
    before, after = _particulars(old), _particulars(new)
    particulars = [(key, title, before[key][1], text) for key, (title, text) in after.items() if before[key][1] != text]
    return Difference(old, new, sorted(verdicts, key=lambda pair: None in pair), inputs, results, particulars)


def _particulars(trace: Trace) -> dict[str, tuple[Text, Text]]:
    cover = trace.cover
    found = {key: (title, getattr(cover, key)) for key, title in _COVER.items()}
    found["revision"] = Text("版", "Revision"), cover.current.revision
    found["date"] = Text("日付", "Date"), cover.current.date
    found["rounding"] = Text("数値の丸め", "Rounding"), trace.rounding
    return {
        key: (title, text if isinstance(text, Text) else Text.literal(text)) for key, (title, text) in found.items()
    }


def _state(check: Check | None) -> tuple[bool | None, bool] | None:
    return (check.passed, check.required) if check else None


def _either(old: Check | None, new: Check | None) -> Check:
    check = new or old
    assert check
    return check


def _judged(check: Check | None) -> Text:
    if not check:
        return _ABSENT
    return outcome(check) + (Text.literal(f" ({ratio_figure(check)})") if check.ratio is not None else BLANK)


def _signed(per_cent: float | None) -> str:
    return "–" if per_cent is None else "+" * (per_cent > 0) + fixed(per_cent, 1)
