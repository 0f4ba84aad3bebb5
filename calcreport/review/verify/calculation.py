"""Verifies that the inputs stored with a report give the results stored with it."""

import math
import re
from collections.abc import Iterator

from calcreport.common.errors import InputError
from calcreport.common.text import Text
from calcreport.maths.numbers import last_place, read_figure
from calcreport.review.corrections import corrections_since
from calcreport.review.diff.difference import ValueChange
from calcreport.review.diff.text import COVER_TITLES, outcome_with_ratio
from calcreport.review.pdf.stored import StoredPdf
from calcreport.review.verify.findings import Answer
from calcreport.review.verify.simulation import tolerated_differences
from calcreport.trace.provenance import digest
from calcreport.trace.record import Trace
from calcreport.trace.values import Check, Value

_CHANGED = Text("{id}: 保存値 {old}、再計算 {new}", "{id}: stored {old}, recalculated {new}")
_WITHIN_TOLERANCE = Text(
    "動揺計算の結果が、この計算機の結果と異なります。差は計算書に記載の許容差の範囲内で、判定と警告は同じです。"
    "計算機の違いによる差か、書き換えによる差かは区別できません。",
    "The simulated results are not those that this machine gives. They are within the tolerance that the report "
    "states, and the verdicts and warnings are the same. Another machine could cause that, and so could an edit.",
)


def judge_calculation(stored: StoredPdf, compared: Trace, own: Trace, is_same_program: bool) -> Answer:
    """Return the answer to whether recalculating gives the stored results.

    The state is "altered" if the attachments disagree with each other, or if the same program gives other results. If
    another program does, it is "corrected" where known corrections explain every change, and else "differs". Otherwise
    it is "within tolerance" or "confirmed".

    `own` is this machine's recalculation. `compared` is the same, but with the stored simulated results wherever they
    are within their tolerance. Every recalculated figure that the answer quotes is from `own`.
    """
    alterations = _alterations(stored)
    changed = dict(_changed_results(stored.trace, compared, is_same_program))
    own_figures = dict(_changed_results(stored.trace, own, is_same_program))
    differences = [own_figures.get(key, difference) for key, difference in changed.items()]
    if is_same_program and not changed and _without_numbers(stored.trace) != _without_numbers(compared):
        message = Text(
            "添付の計算記録が、再計算したものと異なります。", "The attached trace differs from the recalculated one."
        )
        alterations.append(message)
    if alterations or (differences and is_same_program):
        return Answer("altered", alterations + differences)
    if differences:
        corrections = [
            each
            for each in corrections_since(stored.provenance.program.version)
            if any(map(each.concerns, changed)) and (not each.only_where or each.only_where(own, stored.inputs))
        ]
        sentences = [each.sentence for each in corrections]
        if all(any(each.concerns(key) for each in corrections) for key in changed):
            return Answer("corrected", sentences + differences)
        return Answer("differs", differences + sentences)
    if tolerated := list(tolerated_differences(compared, own)):
        return Answer("within tolerance", [_WITHIN_TOLERANCE, *tolerated])
    agreed = Text(
        "保存された入力から再計算した {values} 個の値と {checks} 件の照査は、計算記録と一致します。",
        "Recalculating from the stored inputs gives the stored trace's {values} values and {checks} check(s).",
    )
    return Answer("confirmed", [agreed.format(values=len(stored.trace.values), checks=len(stored.trace.checks))])


def judge_refused_inputs(stored: StoredPdf, error: InputError, is_same_program: bool) -> Answer:
    """Return the answer for a report whose stored inputs this program refuses, with the causes.

    The state is "altered" if the same program made the report, or if its attachments disagree with each other.
    Otherwise it is "differs", and the answer also lists the refusals that later releases have added.
    """
    refused = Text("保存された入力を計算できません: {cause}", "The stored inputs are refused: {cause}")
    causes = [refused.format(cause=Text(each.describe("ja"), each.describe("en"))) for each in error.problems]
    if (alterations := _alterations(stored)) or is_same_program:
        return Answer("altered", alterations + causes)
    corrections = corrections_since(stored.provenance.program.version)
    return Answer("differs", causes + [each.sentence for each in corrections if each.is_refusal])


def _alterations(stored: StoredPdf) -> list[Text]:
    """Return a sentence for each sign that the PDF's attachments were edited. Nothing is recalculated.

    There are two signs: an input file that does not match the trace's digest of it, and a value in the trace whose
    printed figure does not match its own magnitude.
    """
    return [*_changed_inputs(stored), *_misprinted_values(stored.trace)]


def _changed_inputs(stored: StoredPdf) -> Iterator[Text]:
    """Yield a sentence for each input file that is missing, extra or changed, judging by the digests in the trace."""
    inputs = stored.inputs
    for name in {**stored.trace.files, **inputs}:
        if name not in inputs or digest(inputs[name]) != stored.trace.files.get(name):
            yield Text(
                "添付の入力 {name} が、計算に用いたものと異なります。",
                "The attached input {name} is not the one that was calculated.",
            ).format(name=name)


def _misprinted_values(trace: Trace) -> Iterator[Text]:
    """Yield a sentence for each value in the trace whose figure is not a rounding of its magnitude.

    This matters because the pages are later compared with the figures, and not with the magnitudes.
    """
    for value in trace.values.values():
        if not isinstance(value.magnitude, str) and not _is_figure_right(value):
            message = Text(
                "{id}: 添付の計算記録で、表示値 {figure} が値と異なります。",
                "{id}: in the attached trace, the figure {figure} is not the value.",
            )
            yield message.format(id=value.id, figure=value.figure)


def _is_figure_right(value: Value) -> bool:
    """Return whether a value's figure is its magnitude, to within rounding. It is false if the figure is unreadable."""
    try:  # a figure converted from another's keeps that one's error
        return math.isclose(
            read_figure(value.figure), value.number, rel_tol=1e-3, abs_tol=last_place(value.figure) * 0.51
        )
    except (ArithmeticError, ValueError):
        return False


def _changed_results(stored: Trace, recalculated: Trace, is_same_program: bool) -> Iterator[tuple[str, Text]]:
    """Yield the id and a sentence for each check, value or item of the cover that comes out differently.

    A later version may trace more values and make more checks. Of those, only a check that fails is a difference.
    """
    for key in {**stored.checks, **recalculated.checks}:
        old, new = stored.checks.get(key), recalculated.checks.get(key)
        is_new = not is_same_program and (not old or (old.passed is None and not old.required))
        if is_new and (not new or new.passed or not new.required):
            continue
        if not (old and new and _are_alike(old, stored, new, recalculated)):
            yield key, _CHANGED.format(id=key, old=outcome_with_ratio(old), new=outcome_with_ratio(new))
    for key in {**stored.values, **recalculated.values}:
        change = ValueChange(stored.values.get(key), recalculated.values.get(key))
        if (change.old or is_same_program) and change.is_changed:
            yield key, _CHANGED.format(id=key, old=change.shown[0], new=change.shown[1])
    for key in (*COVER_TITLES, "current"):
        if getattr(stored.cover, key) != getattr(recalculated.cover, key):
            name = f"project.{key.replace('current', 'revision')}"
            message = Text("{id} が保存された入力と異なります。", "{id} is not that of the stored inputs.")
            yield name, message.format(id=name)


def _are_alike(old: Check, stored: Trace, new: Check, recalculated: Trace) -> bool:
    """Return whether two checks have the same outcome, ratio, demand and capacity."""
    if len({(each.passed, each.required, bool(each.left), each.ratio is None) for each in (old, new)}) > 1:
        return False
    sides = ((old.demand, new.demand), (old.capacity, new.capacity)) if old.left else ()
    return math.isclose(old.ratio or 0, new.ratio or 0, rel_tol=1e-8) and not any(
        ValueChange(stored.values.get(before), recalculated.values[after]).is_changed for before, after in sides
    )


def _without_numbers(trace: Trace) -> bytes:
    """Return the trace's JSON with every number as 0, since another processor may differ in their last bits."""
    return re.sub(rb"(?<=[:,\[])-?\d[\d.e+-]*(?=[,\]}])", b"0", trace.to_json())
