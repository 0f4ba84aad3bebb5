"""check.xlsx: every input a cell and every step a live formula, with columns for the checker."""

import io
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

import xlsxwriter

from calcreport.common.origins import Constant, Default, Input, Link
from calcreport.common.text import BLANK, Text
from calcreport.document.numbering import Numbering
from calcreport.engine.formula import recalculated
from calcreport.maths.numbers import SIGNIFICANT_FIGURES, figures_in
from calcreport.maths.units import pretty
from calcreport.render.workbook.formulas import converted, formula_of
from calcreport.trace.check_figures import outcome
from calcreport.trace.record import Trace
from calcreport.trace.values import Check, Choice, Solution, Step, Value

_FIRST_ROW = 4
_FOR_THE_CHECKER = ((Text("確認", "Tick"), 6), (Text("コメント", "Comment"), 30))
_VALUE_COLUMNS = (
    (Text.literal("ID"), 34),
    (Text("項目", "Item"), 40),
    (Text("記号", "Symbol"), 11),
    (Text("値", "Value"), 14),
    (Text("単位", "Unit"), 8),
    (Text("計算書の値", "Report's value"), 14),
    (Text("差", "Difference"), 11),
    (Text("種別", "Kind"), 16),
    (Text("式番号", "Equation"), 9),
    (Text("式・求め方", "Formula or method"), 50),
    (Text("出典", "Source"), 30),
    *_FOR_THE_CHECKER,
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
_UNROUNDED = "N"  # a column after the checker's, used with stepwise rounding
_VALUES = Text("計算", "Values")
_GUIDE = Text(
    "黄色のセルは入力です。書き換えると判定まで再計算されます。"
    "灰色は固定値（数値解・当てはめ・選択）で、再計算されません。"
    "#N/A は、表の範囲または式の適用条件を外れたことを示します。",
    "Yellow cells are inputs: edit one and the verdicts follow. "
    "Grey ones are fixed (numerical solutions, fits and choices) "
    "and do not. #N/A means that an edit has left a table's range, or a formula's condition.",
)
_FIXED, _STALE = Text("固定値", "Fixed"), Text("固定値（要再計算）", "Fixed: out of date")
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
    return content.getvalue()


class _Writer:
    """Words are always written as strings, so a user's `=A1` stays text. Formulas carry their values."""

    def __init__(self, workbook: Any, trace: Trace) -> None:
        self._workbook, self._trace = workbook, trace
        self._rows = {value_id: row for row, value_id in enumerate(trace.values, _FIRST_ROW)}
        self._equations = Numbering.of(trace).equations
        self._input = workbook.add_format({"bg_color": "#FFF9C4", "border": 4})
        self._fixed = workbook.add_format({"bg_color": "#E0E0E0"})
        self._bold = workbook.add_format({"bold": True})
        self._ratio = workbook.add_format({"num_format": "0.000"})

    def _say(self, text: Text) -> str:
        return text.plain(self._trace.language)

    def _cell(self, value_id: str) -> str:
        return f"D{self._rows[value_id]}"

    def _sheet(self, name: Text, columns: Sequence[tuple[Text, int]]) -> Any:
        sheet = self._workbook.add_worksheet(self._say(name))
        sheet.write_string("A1", self._say(self._trace.cover.title), self._bold)
        heading = self._workbook.add_format({"bold": True, "bg_color": "#EEEEEE", "bottom": 1})
        for index, (title, width) in enumerate(columns):
            sheet.set_column(index, index, width)
            sheet.write_string(_FIRST_ROW - 2, index, self._say(title), heading)
        sheet.freeze_panes(_FIRST_ROW - 1, 1)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(_FIRST_ROW - 2)
        return sheet

    def _words(self, sheet: Any, row: int, **columns: str) -> None:
        for column, words in columns.items():
            if words:
                sheet.write_string(f"{column}{row}", words)

    def write_values(self) -> None:
        is_stepwise = self._trace.rounding == "stepwise"
        sheet = self._sheet(_VALUES, [*_VALUE_COLUMNS, *[(Text("丸める前の値", "Before rounding"), 14)] * is_stepwise])
        sheet.write_string("A2", self._say(_GUIDE))
        for value in self._trace.values.values():
            row, origin = self._rows[value.id], value.origin
            source = (
                self._say(value.source.label)
                if value.source
                else str(replace(value.place, key=""))
                if value.place
                else ""
            )
            self._words(
                sheet, row, A=value.id, B=self._say(value.title), C=value.symbol, E=pretty(value.unit), K=source
            )
            self._words(
                sheet,
                row,
                H=self._say(_KINDS.get(type(origin), _FIXED)),
                I=self._equations.get(value.id, ""),
                J=self._how(value),
            )
            if isinstance(origin, Solution | Choice):
                self._flag_when_stale(sheet, value)
            if value.wording:
                sheet.write_string(f"D{row}", self._say(value.wording), self._fixed)
                continue
            self._write_number(sheet, value, is_stepwise)
            sheet.write_number(f"F{row}", value.number)
            sheet.write_formula(f"G{row}", f"=IF(ABS(D{row}-F{row})<=1E-9*ABS(F{row}),0,D{row}-F{row})", None, 0)

    def _how(self, value: Value) -> str:
        match value.origin:
            case Step(expression):
                return f"{value.symbol} = {expression}"
            case Solution(words) | Choice(words) | Default(words):
                return self._say(words)
            case Input(typed=typed) | Link(target=typed):
                return typed
        return ""

    def _write_number(self, sheet: Any, value: Value, is_stepwise: bool) -> None:
        cell, values = self._cell(value.id), self._trace.values
        match value.origin:
            case Step():
                formula = formula_of(value, values, self._cell)
                if is_stepwise:
                    raw = f"{_UNROUNDED}{self._rows[value.id]}"
                    sheet.write_formula(raw, f"={formula}", None, recalculated(value, values))
                    formula = _rounded(raw, value.figure)
                sheet.write_formula(cell, f"={formula}", None, value.number)
            case Link(target=target):
                sheet.write_formula(
                    cell, "=" + converted(self._cell(target), values[target].unit, value.unit), None, value.number
                )
            case origin:
                style = (
                    self._fixed
                    if isinstance(origin, Solution)
                    else None
                    if isinstance(origin, Constant)
                    else self._input
                )
                sheet.write_number(cell, value.number, style)

    def _flag_when_stale(self, sheet: Any, value: Value) -> None:
        if differences := [
            f"ABS(G{self._rows[each]})"
            for each in value.operand_ids
            if each in self._rows and not self._trace.values[each].wording
        ]:
            formula = f'=IF({"+".join(differences)}=0,"{self._say(_FIXED)}","{self._say(_STALE)}")'
            sheet.write_formula(f"H{self._rows[value.id]}", formula, None, self._say(_FIXED))

    def write_checks(self) -> None:
        sheet = self._sheet(Text("照査", "Checks"), _CHECK_COLUMNS)
        for row, check in enumerate(self._trace.checks.values(), _FIRST_ROW):
            title = check.title.of(check.subject) + (check.reason or BLANK)
            verdict = self._say(outcome(check))
            self._words(
                sheet, row, A=check.id, B=self._say(title), G=verdict, H=verdict, I=self._say(check.source.label)
            )
            if check.left:
                self._write_comparison(sheet, row, check)
        required = sum(check.required for check in self._trace.checks.values())
        verdicts = f"G{_FIRST_ROW}:G{_FIRST_ROW + len(self._trace.checks)}"
        passed, incomplete = (self._say(_OVERALL[each]) for each in ("pass" if required else "none", "incomplete"))
        all_made = f'IF(COUNTIF({verdicts},"OK")={required},"{passed}","{incomplete}")'
        sheet.write_string("A2", self._say(Text("総合判定", "Overall verdict")), self._bold)
        sheet.write_formula(
            "B2",
            f'=IF(COUNTIF({verdicts},"NG")>0,"NG",{all_made})',
            self._bold,
            self._say(_OVERALL[self._trace.verdict]),
        )
        failed = self._workbook.add_format({"bg_color": "#000000", "font_color": "#FFFFFF"})
        for cells in (verdicts, "B2"):
            sheet.conditional_format(cells, {"type": "cell", "criteria": "==", "value": '"NG"', "format": failed})

    def _write_comparison(self, sheet: Any, row: int, check: Check) -> None:
        demand, capacity = self._trace.values[check.demand], self._trace.values[check.capacity]
        for column, side in (("C", demand), ("D", capacity)):
            cell = converted(f"{self._say(_VALUES)}!{self._cell(side.id)}", side.unit, demand.unit)
            sheet.write_formula(f"{column}{row}", f"={cell}", None, side.to(demand.unit))
        self._words(sheet, row, E=pretty(demand.unit))
        if check.ratio is not None:
            sheet.write_formula(f"F{row}", f"=C{row}/D{row}", self._ratio, check.ratio)
        margin = f"D{row}+1E-12*ABS(D{row})" if "=" in check.relation else f"D{row}-1E-12*ABS(D{row})"
        sheet.write_formula(
            f"G{row}", f'=IF(C{row}<{"=" * ("=" in check.relation)}{margin},"OK","NG")', None, self._say(outcome(check))
        )


def _rounded(cell: str, figure: str) -> str:
    figures = max(figures_in(figure), 1) if "." in figure else SIGNIFICANT_FIGURES
    places = f"{figures - 1}-INT(LOG10(ABS({cell})))"
    return f"IF({cell}=0,0,ROUND({cell},{places if '×' in figure else f'MAX(0,{places})'}))"
