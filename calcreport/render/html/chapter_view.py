"""A chapter's blocks as the template shows them, with headings, tables and figures numbered."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from calcreport.common.origins import Link
from calcreport.common.text import BLANK, Text
from calcreport.maths.units import pretty, with_unit
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.figures.legend import height_of
from calcreport.render.html import inline
from calcreport.render.html.step_view import StepViews, View
from calcreport.render.html.widths import column_widths
from calcreport.trace import blocks

_MOST_AT_FULL_SIZE = 7  # columns
_KEPT_TOGETHER = 14  # rows: a longer table may run over a page


@dataclass
class ChapterViews:
    """For one chapter or appendix, labelled `number`. It adds to `figures` and `contents`."""

    steps: StepViews
    number: str
    figures: dict[str, blocks.Figure]
    contents: list[View]
    _counts: Counter[str] = field(default_factory=Counter)

    def views(self, content: Iterable[blocks.Block]) -> Iterator[View]:
        html = self.steps.html
        for block in content:
            match block:
                case blocks.Heading(text, level):
                    yield self.heading(text, level)
                case blocks.Paragraph(text, role):
                    yield {"kind": "paragraph", "role": role, "text": html(text)}
                case blocks.Conditions():
                    yield self._conditions(block)
                case blocks.Working():
                    yield self.steps.working(block)
                case blocks.Verification():
                    yield self.steps.verification(block)
                case blocks.Table():
                    yield self._table(block)
                case blocks.Figure(caption, _, remark):
                    box_id = f"figure-{len(self.figures)}"
                    self.figures[box_id] = block
                    box = {"id": box_id, "width": TEXT_WIDTH, "height": height_of(block, html.language)}
                    yield self._captioned("figure", caption, remark) | {"box": box}
                case blocks.Picture(caption, uri):
                    yield self._captioned("figure", caption, is_users=True) | {"uri": uri}

    def heading(self, text: Text, level: int) -> View:
        number = self.number
        if level > 1:
            self._counts[f"level {level}"] += 1
            self._counts[f"level {level + 1}"] = 0
            number += "".join(f".{self._counts[f'level {each}']}" for each in range(2, level + 1))
        label = Text(f"付録{number}", f"Appendix {number}") if number.isalpha() else Text.literal(number)
        html = self.steps.html
        view = {
            "kind": "heading",
            "level": level,
            "anchor": f"section-{number}",
            "number": html(label),
            "text": html(text),
        }
        self.contents.append(view)
        return view

    def _captioned(self, kind: str, caption: Text, remark: Text = BLANK, is_users: bool = False) -> View:
        self._counts[kind] += 1
        word = Text("図-", "Figure ") if kind == "figure" else Text("表-", "Table ")
        label = Text("{word}{number}", "{word}{number}").format(word=word, number=f"{self.number}.{self._counts[kind]}")
        sentence = Text(
            "{caption}を{label} に示す。", "See {label}: {caption}." if is_users else "{label} shows the {caption}."
        )
        lead = sentence.format(label=label, caption=caption if is_users else caption.lowered()) + remark
        html = self.steps.html
        return {"kind": kind, "label": html(label), "caption": html(caption), "lead": html(lead)}

    def _conditions(self, block: blocks.Conditions) -> View:
        html, numbering = self.steps.html, self.steps.numbering
        rows = [
            {
                "anchor": numbering.anchor_in(block, value.id),
                "title": html(value.title),
                "symbol": inline.symbol(value.symbol),
                "value": html.as_entered(value),
                "origin": html(self.steps.origin(value)),
                "link": numbering.anchor_of(value.origin.target) if isinstance(value.origin, Link) else None,
            }
            for value in map(self.steps.trace.values.__getitem__, block.ids)
        ]
        view = self._captioned("table", block.caption)
        return view | {"kind": "conditions", "rows": rows, "whole": len(rows) <= _KEPT_TOGETHER / 2}

    def _table(self, block: blocks.Table) -> View:
        units = [self._common_unit(cells) for cells in zip(*block.rows, strict=True)]
        columns = [
            self.steps.html(column) + (inline.plain(f" ({pretty(unit)})") if unit else "")
            for column, unit in zip(block.columns, units, strict=True)
        ]
        rows = [
            [self._cell(block, cell, bool(unit)) for cell, unit in zip(row, units, strict=True)] for row in block.rows
        ]
        view = self._captioned("table", block.caption, block.remark)
        is_dense = len(columns) > _MOST_AT_FULL_SIZE
        cells = [
            [(column, True), *map(_measured, body)]
            for column, body in zip(columns, zip(*rows, strict=True), strict=True)
        ]
        widths = column_widths(cells, *((7.5, 7) if is_dense else (8.5, 15)))  # as templates/report.css has them
        return view | {
            "columns": columns,
            "widths": widths,
            "rows": rows,
            "whole": len(rows) <= _KEPT_TOGETHER,
            "dense": is_dense,
        }

    def _common_unit(self, cells: Iterable[blocks.Cell]) -> str:
        """Where a column's values share a unit, it goes in the heading."""
        node = self.steps.trace.node
        units = {node(cell.id).unit for cell in cells if isinstance(cell, blocks.Reference) and cell.to != "check"}
        return units.pop() if len(units) == 1 else ""

    def _cell(self, block: blocks.Table, cell: blocks.Cell, unit_in_heading: bool) -> View:
        html, numbering = self.steps.html, self.steps.numbering
        if isinstance(cell, str):
            return {"kind": "number", "text": inline.plain(cell)}
        if isinstance(cell, Text):
            return {"kind": "words", "text": html(cell)}
        if cell.to == "check":
            view = self.steps.check(self.steps.trace.checks[cell.id])
            return view | {"kind": "check", "home": None if cell.id in numbering.verified else view["anchor"]}
        if cell.figure:
            spelling = "" if unit_in_heading else self.steps.trace.node(cell.id).unit
            return {"kind": "number", "text": inline.plain(with_unit(cell.figure, spelling))}
        value = self.steps.trace.values[cell.id]
        home = numbering.anchor_in(block, value.id)
        return {
            "kind": "words" if value.wording else "number",
            "text": html(value.wording)
            if value.wording
            else inline.plain(value.figure if unit_in_heading else str(value)),
            "beside": inline.plain(html.beside(value)),
            "anchor": home,
            "link": None if home else numbering.anchor_of(value.id),
        }


def _measured(cell: View) -> tuple[str, bool]:
    if cell["kind"] == "check":
        return f"{cell['ratio']} {cell['outcome']}\u3000", False
    return f"{cell['text']}<br>({cell['beside']})" if cell.get("beside") else str(cell["text"]), cell["kind"] == "words"
