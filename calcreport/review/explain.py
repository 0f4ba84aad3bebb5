"""Explains how one value or check is calculated, down to the inputs."""

from collections.abc import Iterator

from calcreport.common.errors import InputError, did_you_mean, refusal, suggestion
from calcreport.common.origins import Constant, Default, Input, Link
from calcreport.common.text import Language, Text
from calcreport.maths.expression import to_text
from calcreport.maths.numbers import SIGNIFICANT_FIGURES, shortest
from calcreport.maths.units import with_unit
from calcreport.trace.check_figures import outcome, ratio_figure, relation_sign, side_figures
from calcreport.trace.comparisons import comparisons_made
from calcreport.trace.record import Trace
from calcreport.trace.series import DataSeries
from calcreport.trace.substitution import substitute
from calcreport.trace.values import Choice, Solution, Step, Value

_DEEPEST_INDENT = 12
_FIRST_OF_A_SERIES = 6


def explain(trace: Trace, wanted: str) -> Iterator[str]:
    """Yield the lines that explain the value or check with the id `wanted`. Refuse an id that the trace lacks.

    A value that is met a second time is only named.
    """
    language = trace.language
    waiting = []
    if check := trace.checks.get(wanted):
        verdict, title, source = (each.plain(language) for each in (outcome(check), check.title, check.source.label))
        yield f"{check.id}: {verdict}  {title}  [{source}]"
        if check.left:
            sides = side_figures(check, trace.values)
            yield f"  {sides[check.left]} {relation_sign(check)} {sides[check.right]}  ({ratio_figure(check)})"
            waiting = [(check.right, 1), (check.left, 1)]
        else:
            yield f"  {check.reason.plain(language)}"
        waiting[:0] = [(each, 1) for each in reversed(check.rests_on)]
    if wanted in trace.values or wanted in trace.series:
        waiting.insert(0, (wanted, 0))
    elif not check:
        raise unknown_id_error(wanted, [*trace.values, *trace.checks])
    seen: set[str] = set()
    while waiting:
        value_id, depth = waiting.pop()
        value, indent = trace.node(value_id), "  " * min(depth, _DEEPEST_INDENT)
        shown = _value_text(value, language)
        if value_id in seen:
            yield f"{indent}{value_id} = {shown}  {Text('（前出）', '(as above)').plain(language)}"
            continue
        seen.add(value_id)
        yield f"{indent}{value_id} = {shown}  {value.title.plain(language)}"
        yield from (f"{indent}  | {line}" for line in _origin_lines(trace, value))
        if basis := trace.bases.get(value_id):
            yield f"{indent}  | {Text('根拠', 'Basis').plain(language)}: {basis.plain(language)}"
        waiting += [(operand, depth + 1) for operand in reversed(value.operand_ids)]


def unknown_id_error(wanted: str, known: list[str]) -> InputError:
    """Return the error for an id that does not exist, with any known ids that are like it."""
    ending = [each for each in known if each.lower().endswith("." + wanted.lower())][:5]
    message = Text("「{id}」という値も照査もありません。{hint}", "There is no value or check “{id}”. {hint}")
    return refusal(message, id=wanted, hint=did_you_mean(ending) or suggestion(wanted, known))


def _value_text(node: Value | DataSeries, language: Language) -> str:
    """Return a value as it is printed, or the first few numbers of a series, with the unit."""
    if isinstance(node, Value):
        return node.wording.plain(language) if node.wording else str(node)
    first = [shortest(each, SIGNIFICANT_FIGURES) for each in node.numbers[:_FIRST_OF_A_SERIES]]
    is_whole = 0 < len(node.numbers) <= _FIRST_OF_A_SERIES  # the trace keeps no numbers of a very long series
    return with_unit(f"[{'; '.join(first if is_whole else [*first, '…'])}]", node.unit)


def _origin_lines(trace: Trace, value: Value | DataSeries) -> Iterator[str]:
    """Yield the lines that say where a value comes from: its input, its default, or its formula with numbers."""
    language, cited = trace.language, getattr(value.origin, "source", None)
    source = f"  [{cited.label.plain(language)}]" if cited else ""
    match value.origin:
        case Input(place, typed):
            yield f"{Text('入力', 'Input').plain(language)}: {typed}  [{place}]"
        case Link(place, target):
            yield f"from = {target}  [{place}]"
        case Default(reason):
            yield f"{Text('既定値', 'Default').plain(language)}: {reason.plain(language)}{source}"
        case Constant():
            yield Text("定数", "Constant").plain(language) + source
        case Solution(words) | Choice(words):
            yield words.plain(language) + source
            if isinstance(value.origin, Solution) and value.origin.equation:
                yield value.origin.equation
        case Step(expression) if isinstance(value, Value):
            yield f"{value.symbol} = {expression}{source}"
            for ground in comparisons_made(value, trace.values):
                left, right = (" = ".join(map(to_text, side)) for side in (ground.left, ground.right))
                yield f"{' ' * len(value.symbol)}   ({left} {ground.sign} {right})"
            substitution = substitute(value, trace.values, trace.rounding == "stepwise")
            yield f"{' ' * len(value.symbol)} = {to_text(substitution.tree)}"
