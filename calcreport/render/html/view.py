"""A report's blocks as the templates see them: lines as markup, with the sizes that only a page needs."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import Any

from markupsafe import Markup

from calcreport.common.text import Language
from calcreport.document import model, wording
from calcreport.document.inline import Line, Outcome
from calcreport.render.drawing import TEXT_WIDTH, Drawing
from calcreport.render.figures.legend import height_of
from calcreport.render.html.inline import to_markup
from calcreport.render.html.widths import column_widths, width_of
from calcreport.render.typesetter import boxes
from calcreport.render.typesetter.equations import display
from calcreport.trace.blocks import Figure

View = dict[str, Any]

# In points, as templates/report.css has them.
_SOURCE_SIZE = 8.0
_WIDEST_SOURCE = 170.0
_SYMBOL_SIZE = 8.5 * 1.1
_HALF_A_DEFINITION = 200.0
_SIZE_AND_PADDING = {False: (8.5, 15), True: (7.5, 7)}  # of a table's cells, by whether it is dense

USUAL_SHARES = 0.35, 0.09, 0.21, 0.35  # of the page, for the columns of a table of conditions
_MOST_AT_FULL_SIZE = 7  # columns
_KEPT_TOGETHER = {
    "data": 8,
    "conditions": 6,
    "checks": 5,
    "standards": 5,
    "digests": 11,
}  # rows: more may run over a page


class Views:
    """Equations and figures become empty boxes, to be filled from `equations` and `figures` by their ids."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self.equations: dict[str, Drawing] = {}
        self.figures: dict[str, Figure] = {}

    def part(self, part: model.Part) -> View:
        view = {"heading": self.block(part.heading), "blocks": self.blocks(part.blocks)}
        if isinstance(part, model.CalculationPart):
            view |= {
                "id": part.id,
                "judgement": self.blocks(part.judgement),
                "conclusion": self.blocks(part.conclusion),
            }
        return view

    def blocks(self, blocks: Iterable[model.Content]) -> list[View]:
        return [self.block(block) for block in blocks]

    def block(self, block: model.Content) -> View:
        match block:
            case model.NumberedHeading(level, number, text, anchor):
                return {"kind": "heading", "level": level, "anchor": anchor} | _marked(number=number, text=text)
            case model.Prose(text, role, label):
                return {"kind": "paragraph", "role": role} | _marked(text=text, label=label)
            case model.WorkedStep():
                return self._step(block)
            case model.DecidedStep() | model.CheckLine():
                kind = "check" if isinstance(block, model.CheckLine) else "choice"
                return {"kind": kind, "result": to_markup(block.result)} | _lead(block)
            case model.PrintedTable():
                return _table(block)
            case model.PlottedFigure(plot, caption):
                box_id = f"figure-{len(self.figures)}"
                self.figures[box_id] = plot
                box = {"id": box_id, "width": TEXT_WIDTH, "height": height_of(plot, self._language)}
                return {"kind": "figure", "box": box, "uri": ""} | _caption(caption)
            case model.Illustration(uri, caption):
                return {"kind": "figure", "uri": uri} | _caption(caption)
            case model.VerdictBox(state, label, outcome, text):
                shown = _marked(label=label, outcome=(outcome,) if outcome else (), text=text)
                return {"kind": "verdict", "state": state} | shown
            case model.SymbolList(definitions, (opening, closing)):
                rows = [_definition(each, 35.8) for each in definitions]
                halved = all(_symbol_width(each) < TEXT_WIDTH / 4 for each in definitions)
                lines = list(zip_longest(rows[::2], rows[1::2]) if halved else zip(rows))
                return {"kind": "symbols", "rows": rows, "lines": lines} | _marked(opening=opening, closing=closing)

    def _step(self, step: model.WorkedStep) -> View:
        drawing, box_id = display(step.equation), f"equation-{len(self.equations)}"
        self.equations[box_id] = drawing
        return {
            "kind": "step",
            "box": {"id": box_id, "width": drawing.width, "height": drawing.height},
            "definitions": [_definition(each, 30) for each in step.definitions],
            "halved": len(step.definitions) > 1 and all(map(_fits_half_a_line, step.definitions)),
            **_marked(where=step.where, colon=step.colon),
            **_lead(step),
        }


def row_view(row: model.TableRow) -> View:
    cells = list(map(_cell, row.cells))
    return {"cells": cells, "is_group": row.is_group}


def _cell(cell: model.TableCell) -> View:
    """A line break that is kept is far cheaper to lay out than a <br>."""
    lines = to_markup(cell.content).split("<br>")
    role = cell.role + " lines" * (len(lines) > 1)
    return {
        "content": Markup("\n").join(lines),
        "role": role,
        "anchor": cell.anchor,
        "span": cell.span,
        "hint": cell.hint,
    }


def _marked(**lines: Line) -> View:
    return {name: to_markup(line) for name, line in lines.items()}


def _caption(caption: model.Caption | None) -> View:
    caption = caption or model.Caption((), ())
    return _marked(label=caption.label, caption=caption.text, continued=caption.continued)


def _lead(block: model.WorkedStep | model.DecidedStep | model.CheckLine) -> View:
    label = to_markup(block.source)
    source = {"label": label, "width": min(width_of(label, _SOURCE_SIZE) + 2, _WIDEST_SOURCE)}
    return {"anchor": block.anchor, "lead": to_markup(block.lead), "source": source}


def _definition(definition: model.Definition, column: float) -> View:
    """`gap` pads the symbol out to a column of that width, far more cheaply than an inline block would."""
    gap = max(4, round(2 * (column - _symbol_width(definition))) / 2)
    shown = _marked(symbol=(definition.symbol,), meaning=definition.meaning, unit=definition.unit)
    return {"gap": gap, "anchor": definition.anchor, "hint": definition.hint} | shown


def _fits_half_a_line(definition: model.Definition) -> bool:
    meaning = width_of(to_markup(definition.meaning), 8.5)
    return max(_symbol_width(definition) + 4, 30) + 9 + meaning <= _HALF_A_DEFINITION


def _symbol_width(definition: model.Definition) -> float:
    return boxes.symbol(definition.symbol.name, _SYMBOL_SIZE).width


def _table(table: model.PrintedTable) -> View:
    columns = [to_markup(column) for column in table.columns]
    is_dense = len(columns) > _MOST_AT_FULL_SIZE
    widths = []
    if table.purpose == "data":  # the others are as wide as the page
        widths = column_widths(_by_column(table, columns), *_SIZE_AND_PADDING[is_dense])
    elif table.purpose in ("checks", "conditions"):
        widths = page_wide_widths(table)
    elif table.purpose == "defaults":
        widths = column_widths(_by_column(table, columns), 8, 9)
        widths[-1] += TEXT_WIDTH - sum(widths)
    is_grouped = any(row.is_group for row in table.rows)
    return _caption(table.caption) | {
        "kind": "table",
        "purpose": table.purpose,
        "columns": columns,
        "widths": widths,
        "overhang": max(0, TEXT_WIDTH - sum(widths)) / 2,  # a caption may be wider than its table
        "rows": [row_view(row) for row in table.rows],
        "whole": len(table.rows) <= _KEPT_TOGETHER.get(table.purpose, 0) and not is_grouped,
        "dense": is_dense,
    }


def page_wide_widths(table: model.PrintedTable) -> list[float]:
    """Of a table of checks or conditions. None where the usual shares serve."""
    if table.purpose == "checks":
        return _of_checks(table)
    cases = len(table.columns) - len(wording.CONDITION_COLUMNS)
    return _side_by_side(cases) if cases > 0 else _of_one_case(table)


def _by_column(table: model.PrintedTable, columns: Sequence[str]) -> list[list[tuple[str, bool]]]:
    rows = [row for row in table.rows if not row.is_group]
    return [[(column, True), *(_measured(row.cells[index]) for row in rows)] for index, column in enumerate(columns)]


def _of_checks(table: model.PrintedTable) -> list[float]:
    """The subject and the check's name share what the figures leave, so that as few as can be wrap."""
    rows = [row.cells for row in table.rows if not row.is_group]

    def widest(index: int, least: float) -> float:
        cells = (each[index] for each in rows if index < 2 or len(each) == len(table.columns))
        return max(least, *(width_of(to_markup(each.content), 8.5) + 12 for each in cells), 0)

    ratio, verdict = min(widest(4, 0.085 * TEXT_WIDTH), 0.12 * TEXT_WIDTH), 0.1 * TEXT_WIDTH
    sides = [min(widest(index, 0.14 * TEXT_WIDTH), 0.2025 * TEXT_WIDTH) for index in (2, 3)]
    subject, name, room = widest(0, 40), widest(1, 50), TEXT_WIDTH - sum(sides) - ratio - verdict
    subject = (
        min(subject, max(room - name, 0.58 * room)) if subject + name > room else subject * room / (subject + name)
    )
    return [subject, room - subject, *sides, ratio, verdict]


def _of_one_case(table: model.PrintedTable) -> list[float]:
    """None where the style sheet's widths hold every item and value. A longer one takes room from the basis."""
    usual = [share * TEXT_WIDTH for share in USUAL_SHARES[:3]]
    item, value = (
        max((width_of(to_markup(row.cells[index].content), 8.5) + 9 for row in table.rows), default=0)
        for index in (0, 2)
    )
    wanted = max(0, item - usual[0]), 0, max(0, value - usual[2])
    if not any(wanted):
        return []
    basis = max(width_of(to_markup(row.cells[3].content), 7.5) + 9 for row in table.rows)
    spare = TEXT_WIDTH - sum(usual) - min(max(basis, 0.15 * TEXT_WIDTH), 0.25 * TEXT_WIDTH)
    widths = [width + more * min(1, spare / sum(wanted)) for width, more in zip(usual, wanted, strict=True)]
    return [*widths, TEXT_WIDTH - sum(widths)]


def _side_by_side(cases: int) -> list[float]:
    """The item, its symbol and unit, each case, and the basis."""
    figures = [40.0, 38.0, *[84.0 - 8 * cases] * cases]
    rest = TEXT_WIDTH - sum(figures)
    return [0.5 * rest, *figures, 0.5 * rest]


def _measured(cell: model.TableCell) -> tuple[str, bool]:
    padding = "\u3000" * any(isinstance(run, Outcome) for run in cell.content)
    return to_markup(cell.content) + padding, cell.role in ("words", "remark")
