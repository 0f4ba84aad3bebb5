"""Writes check.xlsx, in which every input is a cell and every step a live formula, with columns for the checker."""

import io
import math
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from itertools import accumulate
from typing import Any

import xlsxwriter

from calcreport.common.origins import Constant, Default, Input, Link
from calcreport.common.text import BLANK, Text
from calcreport.document.numbering import Numbering
from calcreport.document.printed_chapters import as_printed
from calcreport.document.recursion import deep_recursion
from calcreport.document.text import OVERALL_VERDICT, VERDICTS
from calcreport.maths.units import pretty, unit
from calcreport.render.workbook import text
from calcreport.render.workbook.cells import FIRST_ROW, AuxiliarySheet, Term
from calcreport.render.workbook.expressions import comparison
from calcreport.render.workbook.formulas import Formulas, rounding_formula
from calcreport.render.workbook.staleness import Staleness
from calcreport.trace.check_figures import has_negative_side, outcome
from calcreport.trace.record import Trace
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Check, Choice, Solution, Step, Value

_UNROUNDED = "N"  # the column for results before stepwise rounding, to the right of the checker's columns


@deep_recursion()
def to_workbook(trace: Trace) -> bytes:
    """Return a trace as an Excel file, with sheets for its checks, its values and its series."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        workbook.set_properties({"created": datetime.fromisoformat(trace.cover.current.date or "2000-01-01")})
        writer = _WorkbookWriter(workbook, trace)
        writer.write_checks()
        writer.write_values()
        writer.write_series()
        writer.write_auxiliary()
    return content.getvalue()


class _WorkbookWriter:
    """Writes the sheets of one workbook.

    Words are always written as strings, so that a user's `=A1` stays text. Each formula is stored with its result.
    """

    def __init__(self, workbook: Any, trace: Trace) -> None:
        self._workbook, self._trace = workbook, trace
        self._auxiliary = AuxiliarySheet(self._say(text.AUXILIARY), reserved=len(trace.values) + len(trace.series))
        self._formulas = Formulas(trace.values, self._say(text.VALUES), self._auxiliary)
        self._series_rows = _first_rows(trace)
        overwritten = {key: self._overwritten(series) for key, series in trace.series.items()}
        self._stale = Staleness(trace, self._formulas, self._auxiliary, overwritten)
        self._equations = Numbering.of(as_printed(trace)).equations
        self._input = workbook.add_format({"bg_color": "#FFF9C4", "border": 4})
        self._fixed = workbook.add_format({"bg_color": "#E0E0E0"})
        self._bold = workbook.add_format({"bold": True})
        self._ratio = workbook.add_format({"num_format": "0.000"})
        self._struck = workbook.add_format({"font_color": "#808080", "font_strikeout": True})
        self._alert = workbook.add_format({"bg_color": "#FFCC80", "bold": True})

    def _say(self, words: Text) -> str:
        """Return a text as a plain string in the report's language."""
        return words.plain(self._trace.language)

    def _add_sheet(self, name: Text, columns: Sequence[tuple[Text, int]]) -> Any:
        """Add a sheet with the project's title and frozen headings, and return it. Each column is (title, width)."""
        sheet = self._workbook.add_worksheet(self._say(name))
        sheet.write_string("A1", self._say(self._trace.cover.title), self._bold)
        heading = self._workbook.add_format({"bold": True, "bg_color": "#EEEEEE", "bottom": 1})
        for index, (title, width) in enumerate(columns):
            sheet.set_column(index, index, width)
            sheet.write_string(FIRST_ROW - 2, index, self._say(title), heading)
        sheet.freeze_panes(FIRST_ROW - 1, 1)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(FIRST_ROW - 2)
        return sheet

    def _write_words(self, sheet: Any, row: int, **columns: str) -> None:
        """Write strings in one row. Each keyword is a column's letter, and an empty string is skipped."""
        for column, words in columns.items():
            if words:
                sheet.write_string(f"{column}{row}", words)

    def _write_formula(self, sheet: Any, cell: str, formula: object, shown: float | str, style: Any = None) -> None:
        """Write a formula with `shown` as its stored result. A number that is not finite is stored as #NUM!."""
        shown = shown if isinstance(shown, str) or math.isfinite(shown) else "#NUM!"
        sheet.write_formula(cell, f"={formula}".replace(f"{sheet.name}!", ""), style, shown)

    def _format_if_stale(self, sheet: Any, cells: str, mark: str, style: Any) -> None:
        """Add a conditional format that gives `cells` this style while the cell `mark` says that it is out of date."""
        criteria = f'=ISNUMBER(FIND("{self._say(text.STALE)}",{mark}))'
        sheet.conditional_format(cells, {"type": "formula", "criteria": criteria, "format": style})

    def _write_kind(self, sheet: Any, row: int, node: Value | DataSeries) -> None:
        """Write the origin of a value or a series in column H, as a formula that adds a mark when it is out of date."""
        kind = text.KINDS.get(type(node.origin), text.FIXED)
        current, stale = self._say(kind), self._say(text.MARKED.format(kind=kind, stale=text.STALE))
        self._write_formula(sheet, f"H{row}", f'IF({self._stale.of(node.id)}=0,"{current}","{stale}")', current)

    def _source(self, node: Value | DataSeries) -> str:
        """Return an input's basis, file and line, or else the source's label, or "" if there is no source."""
        if isinstance(node.origin, Input | Link):
            place, basis = str(replace(node.origin.place, key="")), self._trace.bases.get(node.id)
            return f"{self._say(basis)} [{place}]" if basis else place
        return self._say(node.origin.source.label) if node.origin.source else ""

    def write_values(self) -> None:
        """Add the sheet of values. Each row has the live value, the report's value, their difference and the origin."""
        is_stepwise = self._trace.rounding == "stepwise"
        sheet = self._add_sheet(text.VALUES, [*text.VALUE_COLUMNS, *[text.UNROUNDED_COLUMN] * is_stepwise])
        sheet.write_string("A2", self._say(text.GUIDE))
        for row, value in enumerate(self._trace.values.values(), FIRST_ROW):
            self._write_words(sheet, row, A=value.id, B=self._say(value.title), C=value.symbol, E=pretty(value.unit))
            self._write_words(
                sheet, row, I=self._equations.get(value.id, ""), J=self._method(value), K=self._source(value)
            )
            self._write_kind(sheet, row, value)
            if value.wording:
                sheet.write_string(f"D{row}", self._say(value.wording), self._fixed)
                sheet.write_string(f"F{row}", self._say(value.wording))
                self._write_formula(sheet, f"G{row}", f'IF(EXACT(D{row},F{row}),0,"≠")', 0)
                continue
            self._write_number(sheet, row, value, is_stepwise)
            sheet.write_number(f"F{row}", value.number)
            # Where terms cancel, the engine has zero and a spreadsheet may have noise.
            noise = "1E-12" if isinstance(value.origin, Step) and not value.number else f"1E-9*ABS(F{row})"
            self._write_formula(sheet, f"G{row}", f"IF(ABS(D{row}-F{row})<={noise},0,D{row}-F{row})", 0)
        last = FIRST_ROW + len(self._trace.values)
        for column, style in (("D", self._struck), ("G", self._struck), ("H", self._alert)):
            self._format_if_stale(sheet, f"{column}{FIRST_ROW}:{column}{last}", f"$H{FIRST_ROW}", style)

    def _method(self, value: Value) -> str:
        """Return how a value arose: its equation, its method or reason, what was typed, or a link's id. Else ""."""
        match value.origin:
            case Step(expression):
                return f"{value.symbol} = {expression}"
            case Solution(equation=equation) if equation:
                return equation
            case Solution(words) | Choice(words) | Default(words):
                return self._say(words)
            case Input(typed=typed) | Link(target=typed):
                return typed
        return ""

    def _write_number(self, sheet: Any, row: int, value: Value, is_stepwise: bool) -> None:
        """Write a value in column D: a formula for a step or a link, and otherwise a number, coloured by its origin.

        With stepwise rounding, a step's formula goes in the column for unrounded results, and column D rounds it.
        """
        live = self._formulas.live.get(value.id)
        if not live:
            styles = {Solution: self._fixed, Constant: None}
            sheet.write_number(f"D{row}", value.number, styles.get(type(value.origin), self._input))
        elif is_stepwise and isinstance(value.origin, Step):
            self._write_formula(sheet, f"{_UNROUNDED}{row}", live.term, live.term.number)
            self._write_formula(sheet, f"D{row}", rounding_formula(f"{_UNROUNDED}{row}", value.figure), value.number)
        else:
            self._write_formula(sheet, f"D{row}", live.term, value.number)

    def _overwritten(self, series: DataSeries) -> Term:
        """Return a flag that is raised when a number of a series is edited, or one is added in the row below."""
        first, count = self._series_rows[series.id] + 1, len(series.numbers)
        now, then = (f"{self._say(text.SERIES)}!{column}{first}:{column}{first + count}" for column in "DF")
        return Term(f"SUMPRODUCT(--({now}<>{then}))+ABS(COUNT({now})-{count})")

    def write_series(self) -> None:
        """Add the sheet that lists the numbers of each series, unless the trace has no series."""
        if not self._trace.series:
            return
        sheet = self._add_sheet(text.SERIES, text.SERIES_COLUMNS)
        for series in self._trace.series.values():
            top = self._series_rows[series.id]
            sheet.write_string(f"A{top}", series.id, self._bold)
            self._write_words(sheet, top, B=self._say(series.title), E=pretty(series.unit), G=series.symbol)
            self._write_words(
                sheet, top, C="" if series.numbers else self._say(text.NOT_STORED), I=self._source(series)
            )
            self._write_kind(sheet, top, series)
            for index, number in enumerate(series.numbers, 1):
                sheet.write_number(f"C{top + index}", index)
                sheet.write_number(f"D{top + index}", number, self._fixed)
                sheet.write_number(f"F{top + index}", number)
            self._format_if_stale(sheet, f"D{top}:D{top + len(series.numbers)}", f"$H${top}", self._struck)
            self._format_if_stale(sheet, f"H{top}", f"$H${top}", self._alert)

    def write_auxiliary(self) -> None:
        """Write the auxiliary sheet. Call this last, because the other sheets add rows to it."""
        sheet = self._add_sheet(text.AUXILIARY, text.AUXILIARY_COLUMNS)
        sheet.write_string("A2", self._say(text.AUXILIARY_GUIDE))
        for row, (label, terms) in sorted(self._auxiliary.rows.items()):
            self._write_words(sheet, row, A=label)
            for column, term in zip("BC", terms, strict=False):
                self._write_formula(sheet, f"{column}{row}", term, term.number)

    def write_checks(self) -> None:
        """Add the sheet of checks, with formulas for their sides, ratios and outcomes, and for the overall verdict."""
        sheet, stale = self._add_sheet(text.CHECKS, text.CHECK_COLUMNS), self._say(text.STALE)
        for row, check in enumerate(self._trace.checks.values(), FIRST_ROW):
            title = check.title.of(check.subject) + (check.reason or BLANK)
            if has_negative_side(check, self._trace.values):
                title = title.of(text.LESSER_SIDE_FIRST)
            verdict = self._say(outcome(check))
            self._write_words(sheet, row, A=check.id, B=self._say(title), H=verdict, I=self._say(check.source.label))
            current = self._write_comparison(sheet, row, check) if check.left else f'"{verdict}"'
            self._write_formula(sheet, f"G{row}", f'IF({self._stale.of_check(check)}>0,"{stale}",{current})', verdict)
        required = sum(check.required for check in self._trace.checks.values())
        last = FIRST_ROW + len(self._trace.checks)
        verdicts = f"G{FIRST_ROW}:G{last}"
        passed, incomplete = (self._say(VERDICTS[each]) for each in ("pass" if required else "none", "incomplete"))
        all_made = f'IF(COUNTIF({verdicts},"OK")={required},"{passed}","{incomplete}")'
        current = f'IF(COUNTIF({verdicts},"NG")>0,"NG",{all_made})'
        overall = f'IF({self._stale.of_project()}+COUNTIF({verdicts},"{stale}")>0,"{stale}",{current})'
        sheet.write_string("A2", self._say(OVERALL_VERDICT), self._bold)
        self._write_formula(sheet, "B2", overall, self._say(VERDICTS[self._trace.verdict]), self._bold)
        self._write_formula(sheet, "C2", f'IF(B2="{stale}","{self._say(text.REBUILD)}"," ")', " ")
        failed = self._workbook.add_format({"bg_color": "#000000", "font_color": "#FFFFFF"})
        for cells, mark in ((verdicts, f"$G{FIRST_ROW}"), ("B2", "$B$2")):
            sheet.conditional_format(cells, {"type": "cell", "criteria": "==", "value": '"NG"', "format": failed})
            self._format_if_stale(sheet, cells, mark, self._alert)
        self._format_if_stale(sheet, f"C{FIRST_ROW}:F{last}", f"$G{FIRST_ROW}", self._struck)

    def _write_comparison(self, sheet: Any, row: int, check: Check) -> str:
        """Write a check's two sides and its ratio, and return the formula of its verdict."""
        spelling = self._trace.values[check.demand].unit
        for column, side in (("C", check.demand), ("D", check.capacity)):
            cell = self._formulas.cell(side, spelling)
            self._write_formula(sheet, f"{column}{row}", cell, cell.number)
        self._write_words(sheet, row, E=pretty(spelling))
        if not (unit(spelling).offset or unit(self._trace.values[check.capacity].unit).offset):
            ratio = f'IF(AND(C{row}>=0,D{row}>0),C{row}/D{row},"–")'
            self._write_formula(sheet, f"F{row}", ratio, "–" if check.ratio is None else check.ratio, self._ratio)
        return f'IF({comparison(f"C{row}", "<=" if "=" in check.relation else "<", f"D{row}")},"OK","NG")'


def _first_rows(trace: Trace) -> dict[str, int]:
    """Return the first row of each series. A series takes a heading row, its numbers and a blank row."""
    heights = (len(series.numbers) + 2 for series in trace.series.values())
    return dict(zip(trace.series, accumulate(heights, initial=FIRST_ROW), strict=False))
