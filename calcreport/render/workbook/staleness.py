"""Formulas that tell which values and checks an edit has put out of date.

Each value and series has a row of the auxiliary sheet. Column B is its state: 0 while it is what the engine would
give, 1 once it may not be, and 2 where its own cell holds what the engine might refuse. Column C is above zero once
it has changed or is out of date.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from calcreport.common.origins import Input
from calcreport.maths.units import unit
from calcreport.render.workbook.cells import FIRST_ROW, AuxiliarySheet, Term, cell_ranges
from calcreport.render.workbook.expressions import comparison
from calcreport.render.workbook.formulas import Formulas
from calcreport.trace.conditions import Assumption
from calcreport.trace.record import Trace
from calcreport.trace.values import Check, Choice, Solution, Value, calculation_of

_NEVER = Term("0")


class Staleness:
    """The formulas that tell what is out of date.

    Making one writes them on the auxiliary sheet. `overwritten` has a flag for each series, which is raised when one of
    its numbers is edited.
    """

    def __init__(
        self, trace: Trace, formulas: Formulas, auxiliary: AuxiliarySheet, overwritten: Mapping[str, Term]
    ) -> None:
        self._trace, self._formulas, self._auxiliary = trace, formulas, auxiliary
        self._rows = {key: row for row, key in enumerate((*trace.values, *trace.series), FIRST_ROW)}
        self._assumptions: dict[Assumption, int] = {}
        self._untraced = _NEVER if trace.is_graph_complete else self._any_edit()
        self._shared_keys = dict(self._shared_key_flags())
        for value in trace.values.values():
            changed = f"{formulas.sheet_name}!G{self._rows[value.id]}<>0"
            self._record(value.id, self._stale_flags(value), self._invalid_flags(value), changed)
        for series in trace.series.values():
            self._record(series.id, self._changed(series.operand_ids), [overwritten[series.id]], "")
        self._calculations = dict(self._calculation_flags())

    def of(self, node_id: str) -> Term:
        """Return a reference to the state of a value or a series: 0 if current, 1 if out of date, or 2 if invalid."""
        return Term(f"{self._auxiliary.name}!B{self._rows[node_id]}")

    def of_check(self, check: Check) -> Term:
        """Return a flag that is raised when a check is out of date.

        The trace does not say which checks an assumption decides, so a broken one counts for all the checks of its
        calculation.
        """
        sides = [self.of(check.left), self.of(check.right)] if check.left else [self._untraced]
        unsound = self._calculations.get(calculation_of(check.id), _NEVER)
        return self._auxiliary.any_of(check.id, [*sides, *self._changed(check.rests_on), unsound])

    def of_project(self) -> Term:
        """Return a flag that is raised when the engine might refuse the edited project, or make other checks."""
        return self._auxiliary.any_of("", [self._untraced, *self._calculations.values()])

    def _cells(self, column: str, ids: Iterable[str]) -> Iterator[Term]:
        """Yield the ranges of these ids' cells in one column of the auxiliary sheet. Unknown ids are skipped."""
        return cell_ranges(f"{self._auxiliary.name}!{column}", (self._rows[each] for each in ids if each in self._rows))

    def _changed(self, ids: Iterable[str]) -> Iterator[Term]:
        """Yield ranges of flags that are raised when these values or series have changed, or are not current."""
        return self._cells("C", ids)

    def _record(self, node_id: str, causes: Iterable[Term], faults: Iterable[Term], changed: str) -> None:
        """Fill the row of a value or a series on the auxiliary sheet, with its state and its flag for a change.

        The state is 1 if any of `causes` is raised, or else 2 if any of `faults` is, or else 0. The flag is raised if
        the state is not 0, or if the formula `changed` is true. `changed` may be "".
        """
        cause, fault = (self._auxiliary.any_of(node_id, each) for each in (causes, faults))
        state, own = f"IFERROR(IF({fault}>0,2,0),2)", self.of(node_id)
        state_cell = Term(state if cause == _NEVER else f"IF({cause}>0,1,{state})")
        changed_cell = Term(f"IF({own}>0,1,IF({changed},1,0))") if changed else own
        self._auxiliary.rows[self._rows[node_id]] = node_id, (state_cell, changed_cell)

    def _stale_flags(self, value: Value) -> Iterator[Term]:
        """Yield the flags that put a value out of date, which means that the workbook cannot recalculate it.

        Examples are a changed operand of a solution or a choice, an operand that is out of date, and a broken
        assumption.
        """
        if isinstance(value.origin, Solution | Choice):
            yield from (*self._changed(value.origin.operands), self._untraced)
        elif live := self._formulas.live.get(value.id):
            yield from (*self._cells("B", value.operand_ids), *live.off_branch)
        yield from (
            *self._changed(value.selected_by),
            *self._assumption_flags(value.assumes),
            self._shared_keys.get(value.id, _NEVER),
        )

    def _invalid_flags(self, value: Value) -> Iterator[Term]:
        """Yield the flags that make a value invalid.

        They are raised by an edited word or solution, a number's cell with no number, a step that the engine would
        refuse, and a temperature below absolute zero.
        """
        row, sheet = self._rows[value.id], self._formulas.sheet_name
        if value.wording or isinstance(value.origin, Solution):
            yield Term(f"IF({sheet}!G{row}=0,0,1)")
        if not value.wording:
            yield Term(f"IF(ISNUMBER({sheet}!D{row}),0,1)")
        if live := self._formulas.live.get(value.id):
            yield from live.refused
        elif offset := unit(value.unit).offset:
            yield Term(f"IF({sheet}!D{row}<{-offset:.15G},1,0)")

    def _assumption_flags(self, assumptions: Iterable[Assumption]) -> Iterator[Term]:
        """Return flags that are raised when an assumption fails, or is about a value that is out of date.

        Each assumption gets a row on the auxiliary sheet when it is first used.
        """
        rows = []
        for each in assumptions:
            if not all(key in self._trace.values for key in each.ids):
                continue
            if each not in self._assumptions:
                left, label = self._formulas.cell(each.left), f"{each.left} {each.relation}"
                if each.relation == "is whole":
                    holds = f"{left}=INT({left})"
                elif isinstance(each.right, str):
                    right = self._formulas.cell(each.right, self._trace.values[each.left].unit)
                    holds, label = comparison(left, each.relation, right), f"{label} {each.right}"
                else:
                    holds, label = comparison(left, each.relation, f"{each.right:.15G}"), f"{label} {each.right:g}"
                unknown = "+".join(self.of(key).text for key in each.ids)
                self._assumptions[each] = self._auxiliary.add(label, Term(f"IF({unknown}>0,1,IF({holds},0,1))"))
            rows.append(self._assumptions[each])
        return cell_ranges(f"{self._auxiliary.name}!B", rows)

    def _any_edit(self) -> Term:
        """Add a flag to the auxiliary sheet that is raised when any value has changed. Return its cell."""
        count = len(self._trace.values)
        differences = f"{self._formulas.sheet_name}!G{FIRST_ROW}:G{FIRST_ROW + count}"
        return self._auxiliary.cell("", Term(f"IF(COUNTIF({differences},0)={count},0,1)"))

    def _shared_key_flags(self) -> Iterator[tuple[str, Term]]:
        """Yield a flag for each input whose key fills several cells.

        It is raised when those cells differ, which they never could in the engine.
        """
        groups = defaultdict(list)
        for value in self._trace.values.values():
            if isinstance(value.origin, Input) and value.origin.place.key and not value.wording:
                groups[value.origin, value.symbol, value.magnitude, value.unit].append(value.id)
        for first, *others in groups.values():
            cell = self._formulas.cell(first)
            if flags := [Term(f"IFERROR(IF({self._formulas.cell(each)}={cell},0,1),1)") for each in others]:
                flag = self._auxiliary.cell(first, self._auxiliary.any_of(first, flags))
                yield from ((each, flag) for each in (first, *others))

    def _calculation_flags(self) -> Iterator[tuple[str, Term]]:
        """Yield a flag for each calculation, which is raised by an invalid value or a broken assumption in it."""
        nodes, assumptions = defaultdict(list), defaultdict(list)
        for node_id in self._rows:
            nodes[calculation_of(node_id)].append(node_id)
        for each in self._trace.assumptions:
            for calculation in dict.fromkeys(map(calculation_of, each.ids)):
                assumptions[calculation].append(each)
        for calculation, ids in nodes.items():
            worst = self._auxiliary.any_of(calculation, self._cells("B", ids))
            flags = [Term(f"IF({worst}=2,1,0)"), *self._assumption_flags(assumptions[calculation])]
            yield calculation, self._auxiliary.cell(calculation, self._auxiliary.any_of(calculation, flags))
