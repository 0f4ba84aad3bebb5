"""The sheet on which a procedure calculates. Each result is recorded with all that it rests on."""

import math
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, TypeVar

from calcreport.common.errors import InputError, Place, Problem, located, refusal, suggestion
from calcreport.common.origins import Chosen, Constant, Default, Input, Link
from calcreport.common.sources import Source
from calcreport.common.text import BLANK, Text
from calcreport.engine.decisions import Decision, DecisionBranch
from calcreport.engine.formula import Formula
from calcreport.engine.ledger import Operand, ids_of
from calcreport.engine.links import resolve_link
from calcreport.engine.restrictions import Objection, Restriction, ids_behind, restrictions_behind
from calcreport.engine.writing import Writer
from calcreport.maths.evaluation import holds
from calcreport.maths.expression import Relation
from calcreport.maths.numbers import as_a_result, read_figure, shortest, significant
from calcreport.maths.units import unit, with_unit
from calcreport.maths.variable import Given, Variable
from calcreport.trace import blocks
from calcreport.trace.conditions import Assumption, Condition, all_of
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Check, Choice, Origin, Solution, Value, calculation_of

Result = TypeVar("Result")

_UNUSUAL = Text(
    "{title} {value} は通常の範囲（{low}～{high}）を外れている。入力値と単位を確認すること。",
    "{title}, {value}, is outside the usual range of {low} to {high}. Check the figure and its unit.",
)
_USED_TWICE = Text(
    "ID「{id}」が重複しています。どちらかの名前を変えてください。", "The id “{id}” is used twice. Rename one."
)
_TAKEN_WITH_RESTRICTION = Text(
    "{title} {value} は {ids} に基づく値であり、次の制約を引き継ぐ。",
    "{title}, {value}, rests on {ids}, and so has this restriction.",
)
_NOT_GOVERNING = Text(
    "{id} の値 {value} を参照しているが、設計を支配する値は{title} {other}（{its}）である。参照先を確認すること。",
    "This takes {value} from {id}, but the value that governs the design is {other}: {title} ({its}). "
    "Check that the right one is taken.",
)
_ALIKE = 0.01
_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_CALCULATING = Text("（{id} の計算）", "(calculating {id})")
_ROUNDED = Text(
    "各段階で丸めた値を用いているため、丸めが原因のこともあります。", "Each step is rounded, which may be the cause."
)
_SKETCHED = Default(BLANK, None)  # a sketch keeps no working


class TableReading(NamedTuple):
    """The table that a step reads, and the value looked up in it. `row` has the same meaning as in `Step`."""

    argument: Value
    rows: Sequence[tuple[Value, Value]]
    row: Literal["", "below", "above"] = ""


@dataclass(eq=False)
class Sheet(Writer):
    """The object on which a procedure records its inputs, steps and checks, and writes its chapter.

    A formula's operands are looked up on this sheet first, and then on the sheets that enclose it.
    """

    parent: "Sheet | None" = None
    grounds: Condition = Condition(True)  # noqa: RUF009 - it is immutable

    def part(self, name: str, subject: Text | None = None) -> "Sheet":
        """Return a sheet for one ship, cargo or the like. Its ids have `name` added, and it sees the values here.

        A `subject` is the part's printed name. It is kept in the ledger, with a warning if another part has the same
        name.
        """
        part = replace(self, scope=f"{self.scope}.{name}", subject=subject or self.subject, parent=self)
        if subject:
            self.ledger.subjects[part.scope] = subject
            part.warn_of_namesake()
        return part

    def under(self, *grounds: Condition | Value) -> "Sheet":
        """Return a sheet whose results also rest on the given conditions and words.

        Use it for results that are recorded only because of how a condition came out, or of which word was chosen. The
        trace then has a path from those grounds to the results.
        """
        conditions = (Condition(True, words=(each.id,)) if isinstance(each, Value) else each for each in grounds)
        return replace(self, grounds=all_of((self.grounds, *conditions)))

    def trial(self, *, sketch: bool = False) -> "Sheet":
        """Return a sheet for trying out a candidate. It sees all known values, and adds nothing to the project's trace.

        A `sketch` is quicker, and gives the same numbers and verdicts, but what it calculates cannot be printed.
        """
        return Sheet(self.ledger.for_trial(sketch), self.scope, self.subject, parent=self)

    @property
    def consulted(self) -> list[Value | DataSeries]:
        """The project's own values and series that this trial, and any trial made from it, have read."""
        real = self.ledger.real
        assert real, "only a trial keeps note"
        return [found for key in self.ledger.consulted if (found := real.values.get(key) or real.series.get(key))]

    def get(self, key: str) -> Value | None:
        """Return the value with this key from this sheet or one that encloses it, or None if there is none.

        On a trial, the value is also noted as `consulted`.
        """
        sheet: Sheet | None = self
        while sheet:
            if value := sheet.ledger.values.get(f"{sheet.scope}.{key}"):
                self.ledger.note((value.id,))
                return value
            sheet = sheet.parent
        return None

    def __getitem__(self, key: str) -> Value:
        if value := self.get(key):
            return value
        raise KeyError(f"{self.scope}.{key}")

    # What is given

    def given(self, given: Given | Chosen) -> Value:
        """Record an input, default or constant without printing it, and return its value.

        A value outside its usual range gets a warning. Except for a constant, the variable's limits are recorded as
        assumptions.

        A link is resolved here, and raises InputError if its target is missing or does not fit. It gets a warning for
        each restriction behind its target, and one if a different value governs the design.
        """
        if isinstance(given, Chosen):
            return self.word(given.key, given.title, given.word, given.wording, given.origin)
        variable = given.variable
        if isinstance(given.origin, Link):
            with located(given.origin.place):
                given = resolve_link(given, given.origin.target, self.ledger.values, self.scope)
        key = variable.key or variable.symbol
        value = self._keep(
            key, variable.symbol, variable.title, given.magnitude, given.unit, given.figure, given.origin
        )
        if self.ledger.is_sketch:
            return value
        if not isinstance(given.origin, Constant):
            self.ledger.assumptions += (Assumption(value.id, *each) for each in variable.limits(given.unit).items())
            self.ledger.assumptions += [Assumption(value.id, "is whole")] * variable.whole
        if variable.usual and given.unit == variable.unit and not variable.is_usual(given.magnitude):
            low, high = (with_unit(shortest(limit), given.unit) for limit in variable.usual)
            self.warn(key, _UNUSUAL, title=variable.title, value=value, low=low, high=high)
        if isinstance(given.origin, Link):
            self._pass_on(key, value, self._restrictions_behind(given.origin.target))
            self._warn_unless_governing(key, value, given.origin.target)
        return value

    def conditions(self, caption: Text, entries: Iterable[Given | Chosen | Value | None]) -> None:
        """Record the entries, skipping any None, and print them as a table of conditions with their bases.

        Each entry that is not yet a `Value` is recorded by `given`, so it may warn or raise InputError.
        """
        table = self.body.reserve()  # any warning about an entry follows the table
        values = [entry if isinstance(entry, Value) else self.given(entry) for entry in entries if entry]
        table.append(blocks.Conditions(caption, ids_of(values)))

    def side_by_side(self, caption: Text, cases: Iterable[tuple[Text, Iterable[Value]]]) -> None:
        """Print one table of conditions with a column for each ship or cargo. The values must be recorded already."""
        columns = tuple((name, ids_of(values)) for name, values in cases)
        self.body.append(blocks.Conditions(caption, tuple(key for _, ids in columns for key in ids), columns))

    def word(self, key: str, title: Text, word: str, wording: Text, origin: Input | Default | Choice) -> Value:
        """Record and return a value that is one of a few words, without printing it."""
        return self._keep(key, "", title, word, "", "", origin, wording)

    def given_series(self, variable: Variable, numbers: Iterable[float], origin: Input | Constant) -> DataSeries:
        """Record and return a column of a file or of a published table. Its numbers are in the variable's unit."""
        return self._keep_series(variable, numbers, origin)

    # What is calculated

    def step(
        self,
        formula: Formula,
        /,
        *,
        key: str = "",
        symbol: str = "",
        title: Text = BLANK,
        why: Text = BLANK,
        bound: Mapping[str, Value] | None = None,
        table: TableReading | None = None,
        **named: Value,
    ) -> Value:
        """Calculate a formula, then record, print and return its result.

        An operand is taken from the keywords, from `bound`, or else from the sheet by its name. A keyword that is no
        operand raises TypeError, while `bound` may hold spare values.

        Raise InputError if the dimensions disagree or the result is undefined, and ValueError if the formula's `when`
        condition is false. A negative result becomes zero if the formula has `zero_if_negative`.
        """
        operands = self._operands(formula, named, bound)
        key, symbol = key or symbol or formula.key or formula.symbol, symbol or formula.symbol
        if not formula.applies_to(operands):
            raise ValueError(f"{formula.equation} holds only where {formula.when}")
        try:
            magnitude = formula.calculate(operands)
        except InputError as error:
            context = _CALCULATING.format(id=f"{self.scope}.{key}") + (_ROUNDED if self.ledger.stepwise else BLANK)
            raise InputError(*(Problem(each.message + context) for each in error.problems)) from None
        if formula.zero_if_negative and magnitude < 0:
            formula, magnitude, why = formula.clamped, 0.0, formula.zero_if_negative
        magnitude, figure = self._rounded(magnitude, formula.figures, formula.whole)
        if self.ledger.is_sketch:
            looked_at = (table.argument, *(each for row in table.rows for each in row)) if table else ()
            used = [*operands.values(), *looked_at]
            self.ledger.note([each.id for each in used])
            return self._keep(key, symbol, title or formula.title, magnitude, formula.unit, figure, _SKETCHED)
        origin = formula.origin(operands)
        if table:
            rows = tuple((x.id, y.id) for x, y in table.rows)
            origin = replace(origin, argument=table.argument.id, table=rows, row=table.row)
        value = self._keep(key, symbol, title or formula.title, magnitude, formula.unit, figure, origin)
        self.body.append(blocks.Working(value.id, why or formula.why))
        return value

    def branch(self, *formulas: Formula, **named: Value) -> Value:
        """Calculate the first formula whose `when` condition holds, then record, print and return its result.

        Raise ValueError if none holds.
        """
        _require_operands(formulas, named)
        for formula in formulas:
            if formula.applies_to(self._operands(formula, {}, named)):
                return self.step(formula, bound=named)
        raise ValueError(f"no branch of {formulas[0].symbol} applies")

    def decide(self, decision: Decision, *outcomes: DecisionBranch) -> Value:
        """Choose the word of the first branch whose condition is true, then record, print and return it."""
        taken = next(index for index, each in enumerate(outcomes) if each.condition)
        sheet, outcome = self.under(all_of(each.condition for each in outcomes[: taken + 1])), outcomes[taken]
        wording = decision.words[outcome.word]
        return sheet.choose(decision.key, decision.title, outcome.word, wording, outcome.reason, decision.source)

    def solve(
        self, variable: Variable, compute: Callable[..., float], method: Text, source: Source, *operands: Operand
    ) -> Value:
        """Calculate a value numerically, then record, print and return it. `method` tells the reader how.

        `compute` is called with the operands. It must be a plain function, so that it can read nothing else.
        """
        return self.solved(variable, _require_plain_function(compute)(*operands), method, source, *operands)

    def solve_series(
        self,
        variable: Variable,
        compute: Callable[..., Iterable[float]],
        method: Text,
        source: Source,
        *operands: Operand,
    ) -> DataSeries:
        """Calculate a series numerically, as `solve` does a value, then record and return it without printing it."""
        return self.solved_series(variable, _require_plain_function(compute)(*operands), method, source, *operands)

    # What trials have found. Their operands are what the trials `consulted`.

    def solved_series(
        self,
        variable: Variable,
        numbers: Iterable[float],
        method: Text,
        source: Source,
        *operands: Operand,
        tolerance: float = 0,
    ) -> DataSeries:
        """Record and return a series that the caller has calculated from the operands, without printing it."""
        assumed = (key for each in self.grounds.assumptions for key in each.ids)
        rests_on = tuple(dict.fromkeys((*ids_of(operands), *self.grounds.words, *assumed)))
        numbers = self._accepted(variable, list(numbers), tolerance)
        return self._keep_series(variable, numbers, Solution(method, rests_on, source, tolerance=tolerance))

    def solved(
        self,
        variable: Variable,
        magnitude: float,
        method: Text,
        source: Source,
        *operands: Operand,
        root_of: str = "",
        tolerance: float = 0,
    ) -> Value:
        """Record, print and return a number that the caller has calculated from the operands.

        `root_of` is the equation that it solves, if any. `tolerance` is how far a simulated result may differ on
        another machine.
        """
        (magnitude,) = self._accepted(variable, [float(magnitude)], tolerance)
        magnitude, figure = self._rounded(magnitude, variable.figures, variable.whole)
        origin = Solution(method, ids_of(operands), source, root_of, tolerance)
        key = variable.key or variable.symbol
        value = self._keep(key, variable.symbol, variable.title, magnitude, variable.unit or "", figure, origin)
        self.body.append(blocks.Working(value.id))
        return value

    def choose(
        self, key: str, title: Text, word: str, wording: Text, reason: Text, source: Source, *operands: Operand
    ) -> Value:
        """Record, print and return a word that the caller has chosen because of the operands."""
        value = self.word(key, title, word, wording, Choice(reason, ids_of(operands), source))
        self.body.append(blocks.Working(value.id))
        return value

    # What limits the use of a value

    def restrict(self, value: Value, name: str, objection: Text | Objection) -> None:
        """Record a limit on the use of a value, to be passed on as a warning.

        An input that takes the value by `from`, or takes anything made from it, gets the warning `<key>_<name>`. So
        does a check in another calculation. The objection may be a function that objects only to some uses, such as by
        another type of ship.
        """
        self.ledger.restrictions.setdefault(value.id, []).append(Restriction(value.id, name, objection))

    def forbid_passing_on(self, value: Value, reason: Text) -> None:
        """Record that no check may pass if it rests on the value, or on anything made from it, in any calculation.

        A check that would have passed is listed as not checked, with the `reason`. A check that fails remains a
        failure.
        """
        self.ledger.no_pass[value.id] = reason

    def reason_against_passing(self, *operands: Operand) -> Text:
        """Return the reason given to `forbid_passing_on` for a value behind the operands or this sheet's grounds.

        The operands themselves count too. Return BLANK if there is no such value, so that a check may pass.
        """
        ledger = self.ledger
        if not ledger.no_pass:
            return BLANK
        assumed = (key for each in self.grounds.assumptions for key in each.ids)
        behind = ids_behind((*ids_of(operands), *self.grounds.words, *assumed), ledger.values, ledger.series)
        return next((ledger.no_pass[key] for key in behind if key in ledger.no_pass), BLANK)

    def governs(self, value: Value, others: Iterable[Value | None], subject: Text = BLANK) -> None:
        """Record that `value` governs the design, and that the `others` could be mistaken for it.

        A calculation that takes one of the others by `from`, and not this value too, gets the warning
        `<key>_governing`.

        Any of the others that is None, or is within 1 % of `value`, is ignored.
        """
        for other in others:
            if other and not math.isclose(other.si, value.si, rel_tol=_ALIKE):
                self.ledger.governing[other.id] = value, subject

    def _warn_unless_governing(self, key: str, value: Value, target: str) -> None:
        """Warn if a link takes the value with the id `target`, although `governs` has named another in its place.

        There is no warning if this calculation takes the governing value too.
        """
        if found := self.ledger.governing.get(target):
            other, subject = found
            if other.id not in self.ledger.taken.get(calculation_of(self.scope), ()):
                title = other.title.of(subject) if subject else other.title
                self.warn(
                    f"{key}_governing", _NOT_GOVERNING, value=value, id=target, title=title, other=other, its=other.id
                )

    def _restrictions_behind(self, value_id: str) -> list[Restriction]:
        ledger = self.ledger
        return list(restrictions_behind([value_id], ledger.restrictions, ledger.values, ledger.series))

    def _pass_on(self, key: str, value: Value, restrictions: Iterable[Restriction]) -> None:
        """Warn that `value` rests on restricted values, with one warning `<key>_<name>` for each name of restriction.

        Each restriction is noted as passed on to this calculation. An objection that is a function is called first. It
        causes a warning only if it objects, and its words then become a restriction on `value` too.
        """
        found: dict[str, dict[Text, str]] = {}
        for each in restrictions:
            self.ledger.passed_on.add((calculation_of(self.scope), each))
            if isinstance(each.objection, Text):
                found.setdefault(each.name, {}).setdefault(each.objection, each.on)
            elif objection := each.objection(self, value):
                found.setdefault(each.name, {}).setdefault(objection, each.on)
                self.restrict(value, each.name, objection)  # what takes this in turn may know of no ship
        for name, objections in found.items():
            ids = ", ".join(dict.fromkeys(objections.values()))
            opening = _TAKEN_WITH_RESTRICTION.format(title=value.title, value=value, ids=ids)
            self.warn(f"{key}_{name}", sum(objections, opening))

    def _pass_on_to_check(self, key: str, value: Value) -> None:
        """Warn of the restrictions that other calculations have put on anything behind one side of a check.

        Those that have already been passed on to this calculation, as through a link, are left out.
        """
        here, behind = calculation_of(self.scope), self._restrictions_behind(value.id)
        untold = (
            each for each in behind if calculation_of(each.on) != here and (here, each) not in self.ledger.passed_on
        )
        self._pass_on(key, value, untold)

    # What is checked

    def assume(self, condition: Condition) -> bool:
        """Return whether the condition is true, and record that the calculation relies on that.

        Use it in an `if` that decides which values or checks there are.
        """
        self.ledger.assumptions += condition.assumptions
        return bool(condition)

    def require(self, condition: Condition, message: Text, place: Place | None = None, /, **fields: object) -> None:
        """Raise an InputError with the message, at `place`, unless the condition is true.

        A true condition is recorded, as by `assume`. The keywords fill the message's fields.
        """
        if not self.assume(condition):
            raise refusal(message, place, **fields)

    def check(
        self, key: str, title: Text, left: Value, relation: Relation, right: Value, source: Source, why: Text = BLANK
    ) -> Check:
        """Compare two values, then record, print and return the check.

        It also warns of restrictions from other calculations behind either side. Values of different dimensions raise
        TypeError.

        If it would pass, but rests on a value given to `forbid_passing_on`, it is recorded as not checked. The check
        that is returned then still has both sides, and its `passed` is None.
        """
        if unit(left.unit).dimension[:-1] != unit(right.unit).dimension[:-1]:
            raise TypeError(f"{left.id} and {right.id} cannot be compared")
        self.ledger.values |= {left.id: left, right.id: right}  # a trial's ledger may lack them
        self.ledger.note((left.id, right.id))
        demand, capacity = (left, right) if "<" in relation else (right, left)
        has_ratio = capacity.si > 0 and demand.si >= 0 and not unit(capacity.unit).offset
        ratio = demand.si / capacity.si if has_ratio else None
        passed = holds(left.si, relation, right.si)
        check = Check(f"{self.scope}.{key}", title, self.subject, source, passed, left.id, relation, right.id, ratio)
        if passed and (reason := self.reason_against_passing(left, right)):
            self.assume(_COMPARISONS[relation](left, right))
            self.not_checked(key, title, reason, source, required=True)
            check = replace(check, passed=None, reason=reason)
        else:
            check = self._keep_check(check, why)
        self._pass_on_to_check(f"{key}_demand", demand)
        self._pass_on_to_check(f"{key}_capacity", capacity)
        return check

    def failed(self, key: str, title: Text, reason: Text, source: Source, *operands: Operand) -> Check:
        """Record and print a failed check that has no two sides to compare. The operands are what made it fail."""
        check = Check(f"{self.scope}.{key}", title, self.subject, source, False, reason=reason)
        return self._keep_check(replace(check, rests_on=ids_of(operands)))

    def not_checked(self, key: str, title: Text, reason: Text, source: Source, *, required: bool) -> Check:
        """Record and print a check that could not be made. If it is `required`, the verdict cannot be a pass."""
        check = Check(f"{self.scope}.{key}", title, self.subject, source, None, reason=reason, required=required)
        return self._keep_check(check)

    def _operands(
        self, formula: Formula, named: Mapping[str, Value], bound: Mapping[str, Value] | None
    ) -> dict[str, Value]:
        """Return the value for each of the formula's operands, from `bound`, from `named`, or else from the sheet.

        For a formula that reads tables, the results of its look-ups are included. Raise TypeError if a name in `named`
        is no operand, and KeyError if an operand is not found.
        """
        _require_operands([formula], named)
        known = {**named, **(bound or {})}
        operands = {name: known.get(name) or self[name] for name in formula.operand_names}
        return operands | {text: value for text, value in known.items() if "(" in text} if formula.tables else operands

    def _accepted(self, variable: Variable, numbers: Sequence[float], tolerance: float) -> Sequence[float]:
        """Return the numbers to record for a solution: `numbers`, or a report's stored ones if within the tolerance.

        There are stored numbers only while `verify` runs.
        """
        return self.ledger.simulations.accepted(f"{self.scope}.{variable.key or variable.symbol}", numbers, tolerance)

    def _rounded(self, magnitude: float, figures: int, whole: bool) -> tuple[float, str]:
        """Return the magnitude to carry on with, and the figure to print.

        The magnitude is rounded only if the project rounds stepwise. Otherwise a sketch gets an empty figure.
        """
        if self.ledger.is_sketch and not self.ledger.stepwise:
            return magnitude + 0.0, ""
        printed = significant if self.ledger.stepwise else as_a_result  # stepwise, each digit printed is carried on
        figure = shortest(magnitude) if whole else printed(magnitude, figures)
        return (read_figure(figure) if self.ledger.stepwise else magnitude + 0.0), figure

    def _keep(
        self,
        key: str,
        symbol: str,
        title: Text,
        magnitude: float | str,
        spelling: str,
        figure: str,
        origin: Origin,
        wording: Text = BLANK,
    ) -> Value:
        """Make a value that rests on this sheet's grounds, store it in the ledger and return it. Nothing is printed.

        Raise InputError if its id is taken. A trial also notes the value's operands as consulted.
        """
        grounds = self.grounds.words, self.grounds.assumptions
        value = Value(f"{self.scope}.{key}", symbol, title, magnitude, spelling, figure, origin, wording, *grounds)
        if value.id in self.ledger.values or value.id in self.ledger.series:
            raise refusal(_USED_TWICE, value.place, id=value.id)
        if self.ledger.real and (any(grounds) or not isinstance(origin, Input | Default)):
            self.ledger.note(value.operand_ids)
        self.ledger.values[value.id] = value
        return value

    def _keep_series(
        self, variable: Variable, numbers: Iterable[float], origin: Input | Constant | Solution
    ) -> DataSeries:
        """Make a series, store it in the ledger and return it. Raise InputError if its id is taken.

        A trial also notes the series' operands as consulted.
        """
        key = f"{self.scope}.{variable.key or variable.symbol}"
        if key in self.ledger.values or key in self.ledger.series:
            raise refusal(_USED_TWICE, id=key)
        series = DataSeries(
            key, variable.symbol, variable.title, tuple(map(float, numbers)), variable.unit or "", origin
        )
        self.ledger.note(series.operand_ids)
        self.ledger.series[key] = series
        return series

    def _keep_check(self, check: Check, why: Text = BLANK) -> Check:
        """Record and print a check, and return it with this sheet's grounds added. Raise InputError if its id is taken.

        The comparisons among the grounds are recorded as assumptions.
        """
        if check.id in self.ledger.checks:
            raise refusal(_USED_TWICE, id=check.id)
        self.ledger.assumptions += self.grounds.assumptions
        self.ledger.checks[check.id] = check = replace(check, rests_on=(*check.rests_on, *self.grounds.words))
        self.body.append(blocks.Verification(check.id, why))
        return check


def _require_operands(formulas: Sequence[Formula], named: Mapping[str, Value]) -> None:
    """Raise TypeError for a keyword that is not an operand of any of the formulas.

    Without this, a misspelt keyword would be ignored, and the sheet's own value would be used in its place.
    """
    known = [name for formula in formulas for name in formula.operand_names]
    for name in named:
        if name not in known:
            raise TypeError(f"{name} is no operand of {formulas[0].equation}. {suggestion(name, known).en}".strip())


def _require_plain_function(compute: Callable[..., Result]) -> Callable[..., Result]:
    """Return `compute` unchanged. Raise TypeError if it is a closure, a bound method or another kind of callable."""
    if getattr(compute, "__closure__", None) or hasattr(compute, "__self__") or not hasattr(compute, "__code__"):
        raise TypeError(f"{compute} must be a plain function that reads only its arguments, which are its operands")
    return compute
