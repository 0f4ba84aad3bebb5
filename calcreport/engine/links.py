"""Resolves an input written as `{ from = "<id>" }` to the value that it takes."""

from collections.abc import Mapping
from dataclasses import replace

from calcreport.common.errors import refusal, suggestion
from calcreport.common.text import Text
from calcreport.maths.numbers import read_figure, shortest
from calcreport.maths.units import convert, describe_dimension, unit
from calcreport.maths.variable import Given
from calcreport.trace.values import Value, calculation_of

_NOT_YET = Text(
    "「{id}」はこの時点でまだ求まっていません。同じ計算の中では、先に出てくる値だけを参照できます。{hint}",
    "“{id}” is not yet known here: it comes later in the same calculation, or is a circular reference. {hint}",
)
_UNKNOWN = Text("「{id}」という値はありません。{hint}", "There is no value “{id}”. {hint}")
_A_WORD = Text("「{id}」は数値ではありません。{kind}が必要です。", "“{id}” is a word; wanted {kind}.")


def resolve_link(given: Given, target_id: str, values: Mapping[str, Value], scope: str) -> Given:
    """Return a copy of the linked input `given`, with the magnitude, unit and figure of the value `target_id`.

    The value is converted to the input's unit. Raise InputError if it does not exist yet, is a word, has the wrong
    dimension or breaks the input's limits. `scope` is that of the sheet that asks, and only affects the message.
    """
    target = values.get(target_id)
    if target is None:
        is_near = calculation_of(target_id) == calculation_of(scope)
        raise refusal(_NOT_YET if is_near else _UNKNOWN, id=target_id, hint=suggestion(target_id, values))
    if isinstance(target.magnitude, str):
        raise refusal(_A_WORD, id=target_id, kind=describe_dimension(unit(given.variable.unit or "").dimension))
    found = f"{target_id} = {target}"
    spelling = given.variable.unit_for(target.unit, found)
    magnitude = convert(target.magnitude, target.unit, spelling)
    given.variable.require_possible(magnitude, spelling, found)
    figure = (
        target.figure
        if spelling == target.unit
        else shortest(convert(read_figure(target.figure), target.unit, spelling))
    )
    return replace(given, magnitude=magnitude, unit=spelling, figure=figure)
