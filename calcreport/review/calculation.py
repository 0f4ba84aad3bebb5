"""Whether the inputs stored with a report give the results stored with it."""

import math
import re
from collections.abc import Iterator

from calcreport.common.errors import InputError
from calcreport.common.text import Text
from calcreport.maths.numbers import last_place, read
from calcreport.review.corrections import corrections_since
from calcreport.review.detail_words import COVER, judged
from calcreport.review.diff import ValueChange
from calcreport.review.findings import Answer
from calcreport.review.stored import StoredPdf
from calcreport.trace.provenance import digest
from calcreport.trace.record import Trace
from calcreport.trace.values import Check, Value

_MOVED = Text("{id}: 保存値 {old}、再計算 {new}", "{id}: stored {old}, recalculated {new}")
_CORRECTION = Text(
    "該当する訂正（版 {version}）: {description}", "A correction that bears on them (version {version}): {description}"
)


def judge_calculation(stored: StoredPdf, recalculated: Trace | InputError, is_same_program: bool) -> Answer:
    alterations = [*_changed_inputs(stored), *_misprinted_values(stored.trace)]
    corrections = list(corrections_since(stored.provenance.program.version))
    if isinstance(recalculated, InputError):
        refused = Text("保存された入力を計算できません: {cause}", "The stored inputs are refused: {cause}")
        differences = [
            refused.format(cause=Text(each.describe("ja"), each.describe("en"))) for each in recalculated.problems
        ]
        corrections, is_explained = [each for each in corrections if not each.ids], False
    else:
        moved = dict(_moved(stored.trace, recalculated, is_same_program))
        differences = list(moved.values())
        if not any(table.is_irregular for table in recalculated.tables):
            corrections = [each for each in corrections if not each.needs_irregular_table]
        corrections = [each for each in corrections if any(map(each.concerns, moved))]
        is_explained = all(any(each.concerns(key) for each in corrections) for key in moved)
        if is_same_program and not moved and _words(stored.trace) != _words(recalculated):
            message = Text(
                "添付の計算記録が、再計算したものと異なります。",
                "The attached trace differs from the recalculated one.",
            )
            alterations.append(message)
    if alterations or (differences and is_same_program):
        return Answer("altered", alterations + differences)
    if differences:
        reasons = [_CORRECTION.format(version=each.version, description=each.description) for each in corrections]
        return Answer("corrected", reasons + differences) if is_explained else Answer("differs", differences + reasons)
    agreed = Text(
        "保存された入力から再計算した {values} 個の値と {checks} 件の照査は、計算記録と一致します。",
        "Recalculating from the stored inputs gives the stored trace's {values} values and {checks} check(s).",
    )
    return Answer("confirmed", [agreed.format(values=len(stored.trace.values), checks=len(stored.trace.checks))])


def _changed_inputs(stored: StoredPdf) -> Iterator[Text]:
    inputs = stored.inputs
    for name in {**stored.trace.files, **inputs}:
        if name not in inputs or digest(inputs[name]) != stored.trace.files.get(name):
            yield Text(
                "添付の入力 {name} が、計算に用いたものと異なります。",
                "The attached input {name} is not the one that was calculated.",
            ).format(name=name)


def _misprinted_values(trace: Trace) -> Iterator[Text]:
    """The pages are held to the trace's figures, so those must be its numbers."""
    for value in trace.values.values():
        if not isinstance(value.magnitude, str) and not _is_rounding(value):
            message = Text(
                "{id}: 添付の計算記録で、表示値 {figure} が値と異なります。",
                "{id}: in the attached trace, the figure {figure} is not the value.",
            )
            yield message.format(id=value.id, figure=value.figure)


def _is_rounding(value: Value) -> bool:
    try:  # a figure converted from another's keeps that one's error
        return math.isclose(read(value.figure), value.number, rel_tol=1e-3, abs_tol=last_place(value.figure) * 0.51)
    except (ArithmeticError, ValueError):
        return False


def _moved(stored: Trace, recalculated: Trace, is_same_program: bool) -> Iterator[tuple[str, Text]]:
    """A later version may trace more, and make more checks. Only one that fails refutes anything."""
    for key in {**stored.checks, **recalculated.checks}:
        old, new = stored.checks.get(key), recalculated.checks.get(key)
        is_new = not is_same_program and (not old or (old.passed is None and not old.required))
        if is_new and (not new or new.passed or not new.required):
            continue
        if not (old and new and _are_alike(old, stored, new, recalculated)):
            yield key, _MOVED.format(id=key, old=judged(old), new=judged(new))
    for key in {**stored.values, **recalculated.values}:
        change = ValueChange(stored.values.get(key), recalculated.values.get(key))
        if (change.old or is_same_program) and change.is_real:
            yield key, _MOVED.format(id=key, old=change.shown[0], new=change.shown[1])
    for key in (*COVER, "current"):
        if getattr(stored.cover, key) != getattr(recalculated.cover, key):
            name = f"project.{key.replace('current', 'revision')}"
            yield (
                name,
                Text("{id} が保存された入力と異なります。", "{id} is not that of the stored inputs.").format(id=name),
            )


def _are_alike(old: Check, stored: Trace, new: Check, recalculated: Trace) -> bool:
    if (old.passed, old.required, bool(old.left), old.ratio is None) != (
        new.passed,
        new.required,
        bool(new.left),
        new.ratio is None,
    ):
        return False
    sides = ((old.demand, new.demand), (old.capacity, new.capacity)) if old.left else ()
    return math.isclose(old.ratio or 0, new.ratio or 0, rel_tol=1e-8) and not any(
        ValueChange(stored.values.get(before), recalculated.values[after]).is_real for before, after in sides
    )


def _words(trace: Trace) -> bytes:
    """Its numbers are compared apart, as another processor may differ in their last bits."""
    return re.sub(rb"(?<=[:,\[])-?\d[\d.e+-]*(?=[,\]}])", b"0", trace.to_json())
