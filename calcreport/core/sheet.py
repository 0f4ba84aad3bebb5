"""The sheet on which a procedure calculates. Whatever it finds, it records."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from calcreport.core import blocks
from calcreport.core.errors import InputError, Place, Problem, located, refusal, suggestion
from calcreport.core.evaluation import holds
from calcreport.core.expression import Relation
from calcreport.core.formula import Formula
from calcreport.core.numbers import read, shortest, significant
from calcreport.core.plots import Panel, Point
from calcreport.core.sources import Source
from calcreport.core.text import BLANK, Text
from calcreport.core.units import convert, describe, unit, with_unit
from calcreport.core.values import Caution, Check, Choice, Default, Input, Link, Origin, Solution, Value
from calcreport.core.variable import Given, Variable

Entry = Value | Check | Text | str | None  # of a table; a str is a printed figure


@dataclass
class Ledger:
    """What all the sheets of a project have recorded."""

    stepwise: bool = False
    values: dict[str, Value] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    warnings: list[Caution] = field(default_factory=list)
    source_notes: list[Text] = field(default_factory=list)
    subjects: dict[str, Text] = field(default_factory=dict)  # the names of ships and the like, by id
    plotted: dict[str, tuple[Point, ...]] = field(default_factory=dict)  # series that later figures reuse, by id


@dataclass(eq=False)
class Sheet:
    """Records under the id `scope`. A formula's names are looked up here, then in enclosing sheets."""

    ledger: Ledger
    scope: str
    subject: Text
    body: list[blocks.Block] = field(default_factory=list)
    conclusion: list[blocks.Block] = field(default_factory=list)
    appendix: list[blocks.Block] = field(default_factory=list)
    parent: "Sheet | None" = None

    def part(self, name: str, subject: Text | None = None) -> "Sheet":
        """A sheet for one ship, cargo or the like, within this one."""
        if subject:
            self.ledger.subjects[f"{self.scope}.{name}"] = subject
        return replace(self, scope=f"{self.scope}.{name}", subject=subject or self.subject, parent=self)

    def unprinted(self) -> "Sheet":
        """Traces its steps, and leaves them out of the chapter."""
        return replace(self, body=[])

    def in_conclusion(self) -> "Sheet":
        return replace(self, body=self.conclusion)

    def in_appendix(self) -> "Sheet":
        return replace(self, body=self.appendix)

    def trial(self) -> "Sheet":
        """Sees all that is known, and leaves no trace: for trying out a candidate."""
        return Sheet(Ledger(self.ledger.stepwise), self.scope, self.subject, parent=self)

    def get(self, key: str) -> Value | None:
        sheet: Sheet | None = self
        while sheet:
            if value := sheet.ledger.values.get(f"{sheet.scope}.{key}"):
                return value
            sheet = sheet.parent
        return None

    def __getitem__(self, key: str) -> Value:
        if value := self.get(key):
            return value
        raise KeyError(f"{self.scope}.{key}")

    # Values

    def given(self, given: Given) -> Value:
        variable = given.variable
        if isinstance(given.origin, Link):
            with located(given.origin.place):
                given = self._followed(given, given.origin.target)
        key = variable.key or variable.symbol
        value = self._keep(
            key, variable.symbol, variable.title, given.magnitude, given.unit, given.figure, given.origin
        )
        if variable.usual and given.unit == variable.unit and not variable.is_usual(given.magnitude):
            message = Text(
                "{title} {value} は通常の範囲（{low}～{high}）を外れている。入力値と単位を確認すること。",
                "{title}, {value}, is outside the usual range of {low} to {high}. Check the figure and its unit.",
            )
            low, high = (with_unit(shortest(limit), given.unit) for limit in variable.usual)
            self.warn(key, message.format(title=variable.title, value=value, low=low, high=high))
        return value

    def word(self, key: str, title: Text, word: str, wording: Text, origin: Input | Default | Choice) -> Value:
        """A value that is one of a few words."""
        return self._keep(key, "", title, word, "", "", origin, wording)

    def choose(
        self, key: str, title: Text, word: str, wording: Text, reason: Text, source: Source, *operands: Value
    ) -> Value:
        value = self.word(key, title, word, wording, Choice(reason, _ids(operands), source))
        self.body.append(blocks.Working(value.id))
        return value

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
        table: tuple[Value, Sequence[tuple[Value, Value]]] | None = None,
        **named: Value,
    ) -> Value:
        """Apply a formula. An operand not `named` or `bound` here is the value with its name as key."""
        named.update(bound or {})
        operands = {name: named.get(name) or self[name] for name in formula.operand_names}
        key, symbol = key or symbol or formula.key or formula.symbol, symbol or formula.symbol
        try:
            magnitude = formula.calculate(operands)
        except InputError as error:
            context = Text("（{id} の計算）", "(calculating {id})").format(id=f"{self.scope}.{key}")
            raise InputError(*(Problem(each.message + context) for each in error.problems)) from None
        origin = formula.origin(operands)
        if table:
            origin = replace(origin, argument=table[0].id, table=tuple((x.id, y.id) for x, y in table[1]))
        magnitude, figure = self._rounded(magnitude, formula.figures, formula.whole)
        value = self._keep(key, symbol, title or formula.title, magnitude, formula.unit, figure, origin)
        self.body.append(blocks.Working(value.id, why or formula.why))
        return value

    def solved(self, variable: Variable, magnitude: float, method: Text, source: Source, *operands: Value) -> Value:
        """A value found numerically or from records; `method` says how."""
        magnitude, figure = self._rounded(float(magnitude), variable.figures, variable.whole)
        origin = Solution(method, _ids(operands), source)
        key = variable.key or variable.symbol
        value = self._keep(key, variable.symbol, variable.title, magnitude, variable.unit or "", figure, origin)
        self.body.append(blocks.Working(value.id))
        return value

    # Checks

    def check(
        self, key: str, title: Text, left: Value, relation: Relation, right: Value, source: Source, why: Text = BLANK
    ) -> Check:
        if unit(left.unit).dimension[:-1] != unit(right.unit).dimension[:-1]:
            raise TypeError(f"{left.id} and {right.id} cannot be compared")
        self.ledger.values |= {left.id: left, right.id: right}  # a trial's ledger may lack them
        demand, capacity = (left, right) if "<" in relation else (right, left)
        has_ratio = capacity.si > 0 and demand.si >= 0 and not unit(capacity.unit).offset
        ratio = demand.si / capacity.si if has_ratio else None
        passed = holds(left.si, relation, right.si)
        check = Check(f"{self.scope}.{key}", title, self.subject, source, passed, left.id, relation, right.id, ratio)
        return self._keep_check(check, why)

    def failed(self, key: str, title: Text, reason: Text, source: Source) -> Check:
        """A requirement with no figures to compare, which is not met."""
        return self._keep_check(Check(f"{self.scope}.{key}", title, self.subject, source, False, reason=reason))

    def not_checked(self, key: str, title: Text, reason: Text, source: Source, *, required: bool) -> Check:
        """A required check that is not made leaves the verdict incomplete."""
        check = Check(f"{self.scope}.{key}", title, self.subject, source, None, reason=reason, required=required)
        return self._keep_check(check)

    # Words, tables and figures

    def heading(self, text: Text, level: int = 2) -> None:
        self.body.append(blocks.Heading(text, level))

    def say(self, text: Text, /, **fields: object) -> None:
        self.body.append(blocks.Paragraph(text.format(**fields) if fields else text))

    def item(self, text: Text, /, **fields: object) -> None:
        self.body.append(blocks.Paragraph(text.format(**fields) if fields else text, "item"))

    def warn(self, key: str, text: Text, /, **fields: object) -> None:
        message = text.format(**fields) if fields else text
        self.ledger.warnings.append(Caution(f"{self.scope}.{key}", self.subject, message))
        self.body.append(blocks.Paragraph(message, "warning"))

    def note_on_source(self, text: Text) -> None:
        """For the appendix: where a source is wrong or silent, and what is done about it."""
        self.ledger.source_notes.append(text)

    def conditions(self, caption: Text, entries: Iterable[Given | Value | None]) -> None:
        """Record the entries that are there, and tabulate them with their origins."""
        position = len(self.body)
        values = [self.given(entry) if isinstance(entry, Given) else entry for entry in entries if entry]
        self.body.insert(position, blocks.Conditions(caption, _ids(values)))

    def table(
        self,
        caption: Text,
        columns: Iterable[Text],
        rows: Iterable[Iterable[Entry]],
        remark: Text = BLANK,
    ) -> None:
        cells = tuple(tuple(map(_cell, row)) for row in rows)
        self.body.append(blocks.Table(caption, tuple(columns), cells, remark))

    def values_table(self, caption: Text, values: Iterable[Value], remark: Text = BLANK) -> None:
        columns = Text("項目", "Item"), Text("記号", "Symbol"), Text("値", "Value")
        self.table(caption, columns, [(each.title, Text.symbol(each.symbol), each) for each in values], remark)

    def figure(self, caption: Text, *panels: Panel, remark: Text = BLANK, height_mm: float = 68) -> None:
        self.body.append(blocks.Figure(caption, panels, remark, height_mm))

    def _rounded(self, magnitude: float, figures: int, whole: bool) -> tuple[float, str]:
        figure = shortest(magnitude) if whole else significant(magnitude, figures)
        return (read(figure) if self.ledger.stepwise else magnitude + 0.0), figure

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
        value = Value(f"{self.scope}.{key}", symbol, title, magnitude, spelling, figure, origin, wording)
        if value.id in self.ledger.values:
            raise _used_twice(value.id, value.place)
        self.ledger.values[value.id] = value
        return value

    def _keep_check(self, check: Check, why: Text = BLANK) -> Check:
        if check.id in self.ledger.checks:
            raise _used_twice(check.id, None)
        self.ledger.checks[check.id] = check
        self.body.append(blocks.Verification(check.id, why))
        return check

    def _followed(self, given: Given, target_id: str) -> Given:
        target = self.ledger.values.get(target_id)
        if target is None:
            if target_id.split(".")[:2] == self.scope.split(".")[:2]:
                message = Text(
                    "「{id}」はこの時点でまだ求まっていません。同じ計算の中では、先に出てくる値だけを参照できます。"
                    "{hint}",
                    "“{id}” is not yet known here: it comes later in the same calculation, "
                    "or is a circular reference. {hint}",
                )
            else:
                message = Text("「{id}」という値はありません。{hint}", "There is no value “{id}”. {hint}")
            raise refusal(message, id=target_id, hint=suggestion(target_id, self.ledger.values))
        if isinstance(target.magnitude, str):
            message = Text("「{id}」は数値ではありません。{kind}が必要です。", "“{id}” is a word; wanted {kind}.")
            raise refusal(message, id=target_id, kind=describe(unit(given.variable.unit or "").dimension))
        found = f"{target_id} = {target}"
        spelling = given.variable.unit_for(target.unit, found)
        magnitude = convert(target.magnitude, target.unit, spelling)
        given.variable.require_possible(magnitude, spelling, found)
        figure = (
            target.figure if spelling == target.unit else shortest(convert(read(target.figure), target.unit, spelling))
        )
        return replace(given, magnitude=magnitude, unit=spelling, figure=figure)


def _used_twice(taken: str, place: Place | None) -> InputError:
    message = Text(
        "ID「{id}」が重複しています。どちらかの名前を変えてください。", "The id “{id}” is used twice. Rename one."
    )
    return refusal(message, place, id=taken)


def _ids(values: Iterable[Value]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(value.id for value in values))


def _cell(content: Entry) -> blocks.Cell:
    if isinstance(content, Value | Check):
        return blocks.Reference(content.id, "value" if isinstance(content, Value) else "check")
    return "–" if content is None else content
