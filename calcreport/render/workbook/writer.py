"""check.xlsx: every input a cell and every step a live formula, with columns for the checker."""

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
from calcreport.maths.units import pretty, unit
from calcreport.render.workbook.cells import FIRST_ROW, Auxiliary, Term
from calcreport.render.workbook.expressions import holding
from calcreport.render.workbook.formulas import Formulas, rounded
from calcreport.render.workbook.staleness import Staleness
from calcreport.trace.check_figures import has_negative_side, outcome
from calcreport.trace.record import Trace
from calcreport.trace.series import DataSeries
from calcreport.trace.values import Check, Choice, Solution, Step, Value

_FOR_THE_CHECKER = ((Text("確認", "Tick"), 6), (Text("コメント", "Comment"), 30))
_VALUE_COLUMNS = (
    (Text.literal("ID"), 34),
    (Text("項目", "Item"), 40),
    (Text("記号", "Symbol"), 11),
    (Text("値", "Value"), 14),
    (Text("単位", "Unit"), 8),
    (Text("計算書の値", "Report's value"), 14),
    (Text("差", "Difference"), 11),
    (Text("種別", "Kind"), 21),
    (Text("式番号", "Equation"), 9),
    (Text("式・求め方", "Formula or method"), 50),
    (Text("出典", "Source"), 30),
    *_FOR_THE_CHECKER,
)
_LESSER_SIDE_FIRST = Text(
    "負の値を含むため、見出しによらず、小さくあるべき側を左の列に示す",
    "a side is negative: whatever the headings, the side that must be the lesser stands first",
)
_CHECK_COLUMNS = (
    (Text.literal("ID"), 38),
    (Text("照査項目", "Check"), 44),
    (Text("応答値", "Demand"), 12),
    (Text("限界値", "Capacity"), 12),
    (Text("単位", "Unit"), 8),
    (Text("比", "Ratio"), 8),
    (Text("判定", "Verdict"), 12),
    (Text("計算書の判定", "Report's verdict"), 15),
    (Text("出典", "Source"), 30),
    *_FOR_THE_CHECKER,
)
_SERIES_COLUMNS = (
    *_VALUE_COLUMNS[:2],
    (Text("番号", "No."), 11),
    *_VALUE_COLUMNS[3:6],
    (Text("記号", "Symbol"), 11),
    _VALUE_COLUMNS[7],
    (Text("出典", "Source"), 50),
)
_AUXILIARY_COLUMNS = (
    (Text("対象", "For"), 70),
    (Text("状態・値", "State or value"), 16),
    (Text("変更", "Changed"), 16),
)
_UNROUNDED = "N"  # a column after the checker's, used with stepwise rounding
_VALUES, _SERIES, _AUXILIARY = Text("計算", "Values"), Text("系列", "Series"), Text("補助", "Auxiliary")
_GUIDE = Text(
    "黄色のセルは入力です。書き換えると判定まで再計算されます。"
    "灰色は固定値（数値解・当てはめ・選択）で、再計算されません。"
    "追従できない値は取り消し線と「要再計算」で示します。"
    "#N/A は、表の範囲または式の適用条件を外れたことを示します。",
    "Yellow cells are inputs: edit one and the verdicts follow. Grey ones (numerical solutions, fits and choices) "
    "are fixed. What cannot follow an edit is struck out and marked. "
    "#N/A means that an edit has left a table's range, or a formula's condition.",
)
_AUXILIARY_GUIDE = Text(
    "他のシートが使う途中の値です。書き換えないでください。"
    "状態は 0 が有効、1 が要再計算または条件不成立、2 が不正な値です。",
    "The other sheets use these cells: do not edit them. "
    "A state is 0 if current, 1 if it is stale or a condition fails, and 2 if invalid.",
)
_REBUILD = Text(
    "プロジェクトファイルを書き換えて、計算書を作り直してください。",
    "Edit the project file, and build the report again.",
)
_NOT_STORED = Text("（点数が多いため省略）", "(too long to list)")
_FIXED, _STALE = Text("固定値", "Fixed"), Text("要再計算", "out of date")
_MARKED = Text("{kind}（{stale}）", "{kind}: {stale}")
_KINDS: dict[type, Text] = {
    Input: Text("入力", "Input"),
    Default: Text("既定値", "Default"),
    Constant: Text("定数", "Constant"),
    Link: Text("参照", "Link"),
    Step: Text("計算式", "Formula"),
}
_OVERALL = {
    "pass": Text.literal("OK"),
    "fail": Text.literal("NG"),
    "incomplete": Text("未了", "Incomplete"),
    "none": Text.literal("–"),
}


def to_workbook(trace: Trace) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        workbook.set_properties({"created": datetime.fromisoformat(trace.cover.current.date or "2000-01-01")})
        writer = _Writer(workbook, trace)
        writer.write_checks()
        writer.write_values()
        writer.write_series()
        writer.write_auxiliary()
    return content.getvalue()


class _Writer:
    """Words are always written as strings, so a user's `=A1` stays text. Formulas carry their values."""

    def __init__(self, workbook: Any, trace: Trace) -> None:
        self._workbook, self._trace = workbook, trace
        self._auxiliary = Auxiliary(self._say(_AUXILIARY), reserved=len(trace.values) + len(trace.series))
        self._formulas = Formulas(trace.values, self._say(_VALUES), self._auxiliary)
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

    def _say(self, text: Text) -> str:
        return text.plain(self._trace.language)

    def _sheet(self, name: Text, columns: Sequence[tuple[Text, int]]) -> Any:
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

    def _words(self, sheet: Any, row: int, **columns: str) -> None:
        for column, words in columns.items():
            if words:
                sheet.write_string(f"{column}{row}", words)

    def _formula(self, sheet: Any, cell: str, formula: object, shown: float | str, style: Any = None) -> None:
        shown = shown if isinstance(shown, str) or math.isfinite(shown) else "#NUM!"
        sheet.write_formula(cell, f"={formula}".replace(f"{sheet.name}!", ""), style, shown)

    def _when_stale(self, sheet: Any, cells: str, mark: str, style: Any) -> None:
        criteria = f'=ISNUMBER(FIND("{self._say(_STALE)}",{mark}))'
        sheet.conditional_format(cells, {"type": "formula", "criteria": criteria, "format": style})

    def _write_kind(self, sheet: Any, row: int, node: Value | DataSeries) -> None:
        kind = _KINDS.get(type(node.origin), _FIXED)
        current, stale = self._say(kind), self._say(_MARKED.format(kind=kind, stale=_STALE))
        self._formula(sheet, f"H{row}", f'IF({self._stale.of(node.id)}=0,"{current}","{stale}")', current)

    def _source(self, node: Value | DataSeries) -> str:
        if isinstance(node.origin, Input | Link):
            place, basis = str(replace(node.origin.place, key="")), self._trace.bases.get(node.id)
            return f"{self._say(basis)} [{place}]" if basis else place
        return self._say(node.origin.source.label) if node.origin.source else ""

    def write_values(self) -> None:
        is_stepwise = self._trace.rounding == "stepwise"
        sheet = self._sheet(_VALUES, [*_VALUE_COLUMNS, *[(Text("丸める前の値", "Before rounding"), 14)] * is_stepwise])
        sheet.write_string("A2", self._say(_GUIDE))
        for row, value in enumerate(self._trace.values.values(), FIRST_ROW):
            self._words(sheet, row, A=value.id, B=self._say(value.title), C=value.symbol, E=pretty(value.unit))
            self._words(sheet, row, I=self._equations.get(value.id, ""), J=self._how(value), K=self._source(value))
            self._write_kind(sheet, row, value)
            if value.wording:
                sheet.write_string(f"D{row}", self._say(value.wording), self._fixed)
                sheet.write_string(f"F{row}", self._say(value.wording))
                self._formula(sheet, f"G{row}", f'IF(EXACT(D{row},F{row}),0,"≠")', 0)
                continue
            self._write_number(sheet, row, value, is_stepwise)
            sheet.write_number(f"F{row}", value.number)
            # Where terms cancel, the engine has zero and a spreadsheet may have noise.
            noise = "1E-12" if isinstance(value.origin, Step) and not value.number else f"1E-9*ABS(F{row})"
            self._formula(sheet, f"G{row}", f"IF(ABS(D{row}-F{row})<={noise},0,D{row}-F{row})", 0)
        last = FIRST_ROW + len(self._trace.values)
        for column, style in (("D", self._struck), ("G", self._struck), ("H", self._alert)):
            self._when_stale(sheet, f"{column}{FIRST_ROW}:{column}{last}", f"$H{FIRST_ROW}", style)

    def _how(self, value: Value) -> str:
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
        live = self._formulas.live.get(value.id)
        if not live:
            styles = {Solution: self._fixed, Constant: None}
            sheet.write_number(f"D{row}", value.number, styles.get(type(value.origin), self._input))
        elif is_stepwise and isinstance(value.origin, Step):
            self._formula(sheet, f"{_UNROUNDED}{row}", live.term, live.term.number)
            self._formula(sheet, f"D{row}", rounded(f"{_UNROUNDED}{row}", value.figure), value.number)
        else:
            self._formula(sheet, f"D{row}", live.term, value.number)

    def _overwritten(self, series: DataSeries) -> Term:
        """The blank row after the numbers is watched too, for one that is added."""
        first, count = self._series_rows[series.id] + 1, len(series.numbers)
        now, then = (f"{self._say(_SERIES)}!{column}{first}:{column}{first + count}" for column in "DF")
        return Term(f"SUMPRODUCT(--({now}<>{then}))+ABS(COUNT({now})-{count})")

    def write_series(self) -> None:
        if not self._trace.series:
            return
        sheet = self._sheet(_SERIES, _SERIES_COLUMNS)
        for series in self._trace.series.values():
            top = self._series_rows[series.id]
            sheet.write_string(f"A{top}", series.id, self._bold)
            self._words(sheet, top, B=self._say(series.title), E=pretty(series.unit), G=series.symbol)
            self._words(sheet, top, C="" if series.numbers else self._say(_NOT_STORED), I=self._source(series))
            self._write_kind(sheet, top, series)
            for index, number in enumerate(series.numbers, 1):
                sheet.write_number(f"C{top + index}", index)
                sheet.write_number(f"D{top + index}", number, self._fixed)
                sheet.write_number(f"F{top + index}", number)
            self._when_stale(sheet, f"D{top}:D{top + len(series.numbers)}", f"$H${top}", self._struck)
            self._when_stale(sheet, f"H{top}", f"$H${top}", self._alert)

    def write_auxiliary(self) -> None:
        """Last, as the other sheets add to it."""
        sheet = self._sheet(_AUXILIARY, _AUXILIARY_COLUMNS)
        sheet.write_string("A2", self._say(_AUXILIARY_GUIDE))
        for row, (label, terms) in sorted(self._auxiliary.rows.items()):
            self._words(sheet, row, A=label)
            for column, term in zip("BC", terms, strict=False):
                self._formula(sheet, f"{column}{row}", term, term.number)

    def write_checks(self) -> None:
        sheet, stale = self._sheet(Text("照査", "Checks"), _CHECK_COLUMNS), self._say(_STALE)
        for row, check in enumerate(self._trace.checks.values(), FIRST_ROW):
            title = check.title.of(check.subject) + (check.reason or BLANK)
            if has_negative_side(check, self._trace.values):
                title = title.of(_LESSER_SIDE_FIRST)
            verdict = self._say(outcome(check))
            self._words(sheet, row, A=check.id, B=self._say(title), H=verdict, I=self._say(check.source.label))
            current = self._write_comparison(sheet, row, check) if check.left else f'"{verdict}"'
            self._formula(sheet, f"G{row}", f'IF({self._stale.of_check(check)}>0,"{stale}",{current})', verdict)
        required = sum(check.required for check in self._trace.checks.values())
        last = FIRST_ROW + len(self._trace.checks)
        verdicts = f"G{FIRST_ROW}:G{last}"
        passed, incomplete = (self._say(_OVERALL[each]) for each in ("pass" if required else "none", "incomplete"))
        all_made = f'IF(COUNTIF({verdicts},"OK")={required},"{passed}","{incomplete}")'
        current = f'IF(COUNTIF({verdicts},"NG")>0,"NG",{all_made})'
        overall = f'IF({self._stale.of_project()}+COUNTIF({verdicts},"{stale}")>0,"{stale}",{current})'
        sheet.write_string("A2", self._say(Text("総合判定", "Overall verdict")), self._bold)
        self._formula(sheet, "B2", overall, self._say(_OVERALL[self._trace.verdict]), self._bold)
        self._formula(sheet, "C2", f'IF(B2="{stale}","{self._say(_REBUILD)}"," ")', " ")
        failed = self._workbook.add_format({"bg_color": "#000000", "font_color": "#FFFFFF"})
        for cells, mark in ((verdicts, f"$G{FIRST_ROW}"), ("B2", "$B$2")):
            sheet.conditional_format(cells, {"type": "cell", "criteria": "==", "value": '"NG"', "format": failed})
            self._when_stale(sheet, cells, mark, self._alert)
        self._when_stale(sheet, f"C{FIRST_ROW}:F{last}", f"$G{FIRST_ROW}", self._struck)

    def _write_comparison(self, sheet: Any, row: int, check: Check) -> str:
        """Gives the formula of the verdict."""
        spelling = self._trace.values[check.demand].unit
        for column, side in (("C", check.demand), ("D", check.capacity)):
            cell = self._formulas.cell(side, spelling)
            self._formula(sheet, f"{column}{row}", cell, cell.number)
        self._words(sheet, row, E=pretty(spelling))
        if not (unit(spelling).offset or unit(self._trace.values[check.capacity].unit).offset):
            ratio = f'IF(AND(C{row}>=0,D{row}>0),C{row}/D{row},"–")'
            self._formula(sheet, f"F{row}", ratio, "–" if check.ratio is None else check.ratio, self._ratio)
        return f'IF({holding(f"C{row}", "<=" if "=" in check.relation else "<", f"D{row}")},"OK","NG")'


def _first_rows(trace: Trace) -> dict[str, int]:
    """A series has a heading, its numbers and a blank row."""
    heights = (len(series.numbers) + 2 for series in trace.series.values())
    return dict(zip(trace.series, accumulate(heights, initial=FIRST_ROW), strict=False))
