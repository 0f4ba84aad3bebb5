"""Writes Word's tables, whose heading row repeats on each page."""

from collections.abc import Iterable, Sequence

from calcreport.document.inline import characters_of
from calcreport.document.model import PrintedTable, TableRow
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.layout.columns import fit_table
from calcreport.render.layout.tables import cells_by_column, cells_with_columns, is_dense, table_widths
from calcreport.render.word.elements import Xml, element, paragraph, twips
from calcreport.render.word.inline import RunWriter

_STYLES = {
    "words": "TableText",
    "number": "TableNumber",
    "value": "TableNumber",
    "centre": "TableCentre",
    "remark": "TableRemark",
    "digest": "TableRemark",
}
_SIZE, _DENSE_SIZE, _PADDING = 8.5, 7.5, 10.0  # points, as styles.xml has them
_LEADING, _PAGE_HEIGHT, _SHORT_NAME, _DIGEST = 12.0, 680.0, 91.0, 315.0
_WIDEST_FONT = 1.1  # against our own, of those that may stand in for Times
_KEPT_TOGETHER = 12  # rows: more may run over a page


def table(style: str, widths: Sequence[float], rows: Iterable[Xml]) -> Xml:
    """Return a centred table in a named style, with columns of fixed widths in points."""
    properties = element(
        "w:tblPr",
        element("w:tblStyle", val=style),
        element("w:tblW", w=sum(map(twips, widths)), type="dxa"),
        element("w:jc", val="center"),
        element("w:tblLayout", type="fixed"),
    )
    grid = element("w:tblGrid", *(element("w:gridCol", w=twips(width)) for width in widths))
    return element("w:tbl", properties, grid, *rows)


def row(*cells: Xml, is_heading: bool = False, height: float = 0, needs: float = 0) -> Xml:
    """Return a table row.

    `height` is its least height, and `needs` is about its greatest, in points. The row is kept on one page unless it
    may be taller than a page, because Word would cut such a row off.
    """
    properties = element(
        "w:trPr",
        element("w:cantSplit") if needs <= _PAGE_HEIGHT else None,
        element("w:trHeight", val=twips(height)) if height else None,
        element("w:tblHeader") if is_heading else None,
    )
    return element("w:tr", properties, *cells)


def cell(width: float, paragraphs: Iterable[Xml], span: int = 1, fill: str = "") -> Xml:
    """Return a table cell that is `width` points wide. `fill` is a colour such as "EEEEEE", or empty for none."""
    properties = element(
        "w:tcPr",
        element("w:tcW", w=twips(width), type="dxa"),
        element("w:gridSpan", val=span) if span > 1 else None,
        element("w:shd", val="clear", color="auto", fill=fill) if fill else None,
    )
    return element("w:tc", properties, *paragraphs)


def printed_table(printed: PrintedTable, inline: RunWriter) -> Xml:
    """Return a table of the report, without its caption. A short table is kept on one page."""
    is_small = is_dense(printed)
    widths = _widths(printed, _DENSE_SIZE if is_small else _SIZE)
    headings = (
        cell(width, [paragraph(_style_name("TableHeading", is_small), inline.runs(column))], fill="EEEEEE")
        for width, column in zip(widths, printed.columns, strict=True)
    )
    rows = [row(*headings, is_heading=True)]
    last = len(printed.rows) - 1
    for index, each in enumerate(printed.rows):
        is_kept = index < last and (each.is_group or last < _KEPT_TOGETHER or index in (0, last - 1))
        rows.append(_printed_row(each, widths, inline, is_kept, is_small))
    return table("ReportTable", widths, rows)


def _printed_row(
    printed: TableRow, widths: Sequence[float], inline: RunWriter, is_kept_with_next: bool, is_small: bool
) -> Xml:
    """Return one row of a table's body. `widths` are those of all the columns, and `is_small` means dense type."""
    cells, line_count = [], 0.0
    for start, entry in cells_with_columns(printed):
        style, width = "TableGroup" if printed.is_group else _STYLES[entry.role], sum(widths[start:][: entry.span])
        kept = element("w:keepNext") if is_kept_with_next else None
        text = paragraph(_style_name(style, is_small), inline.runs(entry.content, entry.anchor, is_in_table=True), kept)
        cells.append(cell(width, [text], entry.span, "F7F7F7" * printed.is_group))
        characters = characters_of(entry.content)
        line_count = max(line_count, characters.count("\n") + len(characters) * _SIZE / max(width - _PADDING, _SIZE))
    return row(*cells, needs=_LEADING * line_count)


def _style_name(style: str, is_small: bool) -> str:
    """Return the name of the style's dense variant if `is_small` and it has one, and otherwise its own name."""
    return f"{style}Dense" if is_small and style not in ("TableRemark", "TableGroup") else style


def _widths(printed: PrintedTable, size: float) -> list[float]:
    """Return the width of each column.

    Checks and conditions have the same widths as in the PDF. In another table that is as wide as the page, the columns
    of words share the spare room.
    """
    if printed.purpose in ("checks", "conditions"):
        return table_widths(printed)
    if printed.purpose == "standards":
        return [_SHORT_NAME, TEXT_WIDTH - _SHORT_NAME]
    if printed.purpose == "digests":
        return [TEXT_WIDTH - _DIGEST, _DIGEST]
    entries = (each for line in printed.rows for each in cells_with_columns(line))
    worded = {start for start, entry in entries if entry.span == 1 and entry.role in ("words", "remark")}
    widths = fit_table(cells_by_column(printed, ("words", "remark", "value", "centre")), size * _WIDEST_FONT, _PADDING)
    widths = [width * min(TEXT_WIDTH / sum(widths), 1.05) for width in widths]
    if printed.purpose == "data" or not worded:
        return widths
    spare = (TEXT_WIDTH - sum(widths)) / len(worded)
    return [width + spare * (index in worded) for index, width in enumerate(widths)]
