"""Calculates a project over a range of one input, and finds the values at which its verdict turns."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcreport.app.authoring.keys import field_at, item_at
from calcreport.app.runs.project import calculate, with_overrides
from calcreport.app.runs.reading import parse_project_file
from calcreport.common.errors import InputError, Place, located, refusal
from calcreport.common.text import BLANK, Language, Text
from calcreport.engine.simulations import Simulations
from calcreport.inputs.files import Files
from calcreport.inputs.project_file.editing import path_in
from calcreport.inputs.typed.numbers import read_number
from calcreport.maths.bisection import bisect
from calcreport.maths.spelling import fold
from calcreport.maths.typed_units import read_unit
from calcreport.maths.units import convert, pretty, unit
from calcreport.review.explain import unknown_id_error
from calcreport.trace.record import Trace
from calcreport.trace.values import Check, Value, Verdict

MOST_STEPS = 201
_PROBES = 4  # the most values tried between a refused value and a calculated one
_SMALLEST_GAP = 1e-12  # near zero, rounding to significant figures would never end the search
_FIGURES = 6  # of a value that is tried, and so of a turning value


@dataclass(frozen=True)
class SweepPoint:
    """The results for one value of the input. If `verdict` is None the value was refused, for the reason in `error`."""

    value: float
    verdict: Verdict | None
    checks: dict[str, Check]
    shown: dict[str, Value]
    warnings: tuple[str, ...] = ()
    error: Text = BLANK

    @property
    def worst(self) -> Check | None:
        """The check with the highest ratio, with failing checks first. None if there is no check."""
        return max(self.checks.values(), key=lambda each: (each.passed is False, each.ratio or 0), default=None)


@dataclass(frozen=True)
class TurningPoint:
    """Two neighbouring values of the input that give different verdicts."""

    before: SweepPoint
    after: SweepPoint

    @property
    def value(self) -> float:
        """The value that passes, if either does, since a limit must never be rounded to the unsafe side."""
        return (self.after if self.after.verdict == "pass" else self.before).value

    @property
    def checks(self) -> list[Check]:
        """The checks whose outcome differs between the two values."""
        both = self.before.checks | self.after.checks
        outcomes = [{key: each.passed for key, each in side.checks.items()} for side in (self.before, self.after)]
        return [each for key, each in both.items() if outcomes[0].get(key) != outcomes[1].get(key)]


@dataclass(frozen=True)
class Sweep:
    """The results of varying the input `key`: those at each step, and the turning points. Values are in `unit`."""

    key: str
    title: Text
    unit: str
    points: tuple[SweepPoint, ...]
    turns: tuple[TurningPoint, ...]


def sweep(
    files: Files,
    name: str,
    key: str,
    ends: tuple[str, str],
    steps: int,
    show: Sequence[str] = (),
    language: Language = "ja",
) -> Sweep:
    """Calculate the project at `steps` evenly spaced values of the input `key`, and find where the verdict turns.

    `ends` are the two ends of the range as typed. One without a unit has the other's, or else that of the value in the
    file. `show` are the ids of further results to keep. A key or a range that cannot be swept is refused.
    """
    document = parse_project_file(files, name)
    with located(Place(name, None, key[:200])):
        path = path_in(document, key, must_exist=False)
        field = field_at(path)
        if not (field and field.key):  # a name of the user's own must be there, or nothing would move
            path_in(document, key, must_exist=True)
        if not field or field.kind != "quantity":
            message = Text("変化させられるのは数値の入力だけです。", "Only an input that is a number can be varied.")
            raise refusal(message)
        if not 2 <= steps <= MOST_STEPS:
            message = Text("計算する点の数は 2～{most} で指定してください。", "Give from 2 to {most} steps.")
            raise refusal(message, most=MOST_STEPS)
        start, end, spelling = _read_range(ends, item_at(document, path), field.unit)
    known: set[str] = set()
    simulations = Simulations()  # one that the input does not move is run once

    def rounded(value: float) -> float:
        return float(round(value) if field.whole else f"{value:.{_FIGURES}g}")

    def point_at(value: float) -> SweepPoint:
        try:
            typed = f"{value:.{_FIGURES if not field.whole else 15}g} {spelling}".strip()
            trace = calculate(with_overrides(files, name, {key: typed}, language), name, language, simulations)
        except InputError as error:
            return SweepPoint(value, None, {}, {}, error=sum((each.message for each in error.problems), BLANK))
        known.update(trace.values, trace.checks)
        return _point(value, trace, show)

    values = dict.fromkeys(rounded(start + (end - start) * step / (steps - 1)) for step in range(steps))
    points = tuple(map(point_at, values))
    if not any(each.verdict for each in points):
        raise refusal(points[0].error, Place(name, None, key))
    if unknown := next((each for each in show if each not in known), None):
        raise unknown_id_error(unknown, sorted(known))
    turns = (turn for pair in pairwise(points) for turn in _find_turns(*pair, lambda value: point_at(rounded(value))))
    own_name = next((part for part in reversed(path) if part != "value"), key)
    title = field.title if field.unit is not None else Text.literal(str(own_name))
    return Sweep(key, title, spelling, points, tuple(turns))


def _point(value: float, trace: Trace, show: Sequence[str]) -> SweepPoint:
    """Return the results at one value of the input: verdict, required checks, warnings and the ids in `show`."""
    checks = {key: each for key, each in trace.checks.items() if each.required or key in show}
    shown = {key: trace.values[key] for key in show if key in trace.values}
    return SweepPoint(value, trace.verdict, checks, shown, tuple(each.id for each in trace.warnings))


def _read_range(ends: tuple[str, str], in_file: object, wanted: str | None) -> tuple[float, float, str]:
    """Return the two typed ends as numbers in one unit, and that unit.

    `wanted` is the field's unit, or None if it has no fixed one. If neither end has a unit, that of the value `in_file`
    is used. Raises InputError if an end is unreadable, the ends are equal, or their units do not match.
    """
    readings = [read_number(fold(each).strip(), each) for each in ends]
    if wanted != "" and any(each.separator == "," for each in readings):  # a tonnage has thousands, and no decimals
        raise refusal(Text("範囲は桁区切りを付けずに書いてください。", "Write the range with no commas."))
    spellings = [read_unit(each.rest, wanted) for each in readings if each.rest]
    if not spellings and wanted != "" and isinstance(in_file, str) and (rest := _unit_typed(in_file)):
        spellings = [read_unit(rest, wanted)]
    first, last = (spellings or [wanted or ""])[0], (spellings or [wanted or ""])[-1]
    if unit(first).dimension != unit(last).dimension:
        message = Text("{first} と {last} は種類の違う単位です。", "{first} and {last} are not units of one kind.")
        raise refusal(message, first=pretty(first), last=pretty(last))
    start, end = float(readings[0].number), convert(float(readings[1].number), last, first)
    if start == end:
        raise refusal(Text("範囲の両端が同じ値です。", "The two ends of the range are the same."))
    return start, end, first


def _unit_typed(typed: str) -> str:
    """Return what follows the number in a typed quantity, such as "m/s", or "" if there is no readable number."""
    try:
        return read_number(fold(typed).strip(), typed).rest
    except InputError:
        return ""


def _find_turns(
    before: SweepPoint, after: SweepPoint, point_at: Callable[[float], SweepPoint], probes: int = _PROBES
) -> Iterator[TurningPoint]:
    """Yield, in order, the turning points that bisection finds between two points.

    A change between a verdict and a refused value is not a turning point. `probes` limits how many values are tried
    beside a refused one.
    """
    if before.verdict == after.verdict:
        return
    set_aside: list[tuple[SweepPoint, SweepPoint, int]] = []  # the far halves, which may hold a turn to a third verdict

    def halfway(start: SweepPoint, end: SweepPoint) -> SweepPoint | None:
        nonlocal probes
        if not (start.verdict and end.verdict) and (probes := probes - 1) < 0:
            return None
        middle = point_at((start.value + end.value) / 2)
        if middle.value in (start.value, end.value) or abs(end.value - start.value) < _SMALLEST_GAP:
            return None
        if middle.verdict != start.verdict:
            set_aside.append((middle, end, probes))
        return middle

    start, end = bisect(lambda point: point.verdict == before.verdict, before, after, halfway)
    if start.verdict and end.verdict:
        yield TurningPoint(start, end)
    for start, end, probes_left in reversed(set_aside):
        yield from _find_turns(start, end, point_at, probes_left)


VERDICT_WORDS: dict[Verdict | None, Text] = {
    "pass": Text.literal("OK"),
    "fail": Text.literal("NG"),
    "incomplete": Text("未完了", "Incomplete"),
    "none": Text("照査なし", "No check"),
    None: Text("入力エラー", "Input error"),
}


def describe_turns(swept: Sweep) -> Iterator[Text]:
    """Yield a sentence for each turning point, or one that says that there is none."""
    for turn in swept.turns:
        message = Text(
            "{value} を境に、判定が {before} から {after} に変わります（{checks}）。",
            "The verdict turns from {before} to {after} at {value} ({checks}).",
        )
        yield message.format(
            value=f"{turn.value:.15g} {pretty(swept.unit)}".strip(),
            before=VERDICT_WORDS[turn.before.verdict],
            after=VERDICT_WORDS[turn.after.verdict],
            checks=Text.listed(each.title.of(each.subject) for each in turn.checks),
        )
    if not swept.turns:
        yield Text("計算した点の間では、判定は変わりません。", "The verdict is the same at every value calculated.")
