"""Real tables, whose heading repeats on each page."""

from collections.abc import Iterable, Sequence
from itertools import accumulate

from calcreport.document.model import PrintedTable, TableCell, TableRow
from calcreport.render.drawing import TEXT_WIDTH
from calcreport.render.html.inline import to_markup
from calcreport.render.html.widths import column_widths
from calcreport.render.word.elements import Xml, element, paragraph, twips
from calcreport.render.word.inline import Inline

_STYLES = {
    "words": "TableText",
    "number": "TableNumber",
    "value": "TableNumber",
    "centre": "TableCentre",
    "remark": "TableRemark",
    "digest": "TableRemark",
}
_SIZE, _PADDING = 8.5, 9.0  # points, as styles.xml has them
_KEPT_TOGETHER = 12  # rows: more may run over a page


def table(style: str, widths: Sequence[float], rows: Iterable[Xml]) -> Xml:
    properties = element(
        "w:tblPr",
        element("w:tblStyle", val=style),
        element("w:tblW", w=sum(map(twips, widths)), type="dxa"),
        element("w:jc", val="center"),
        element("w:tblLayout", type="fixed"),
    )
    grid = element("w:tblGrid", *(element("w:gridCol", w=twips(width)) for width in widths))
    return element("w:tbl", properties, grid, *rows)


def row(*cells: Xml, is_heading: bool = False, height: float = 0) -> Xml:
    properties = element(
        "w:trPr",
        element("w:cantSplit"),
        element("w:trHeight", val=twips(height)) if height else None,
        element("w:tblHeader") if is_heading else None,
    )
    return element("w:tr", properties, *cells)


def cell(width: float, paragraphs: Iterable[Xml], span: int = 1, fill: str = "") -> Xml:
    properties = element(
        "w:tcPr",
        element("w:tcW", w=twips(width), type="dxa"),
        element("w:gridSpan", val=span) if span > 1 else None,
        element("w:shd", val="clear", color="auto", fill=fill) if fill else None,
    )
    return element("w:tc", properties, *paragraphs)


def printed_table(printed: PrintedTable, inline: Inline) -> Xml:
    widths = _widths(printed)
    headings = (
        cell(width, [paragraph("TableHeading", inline.runs(column))], fill="EEEEEE")
        for width, column in zip(widths, printed.columns, strict=True)
    )
    rows = [row(*headings, is_heading=True)]
    for each in printed.rows:
        is_kept = each.is_group or (len(printed.rows) <= _KEPT_TOGETHER and each is not printed.rows[-1])
        cells = []
        for start, entry in _placed(each):
            style = "TableGroup" if each.is_group else _STYLES[entry.role]
            text = paragraph(
                style, inline.runs(entry.content, entry.anchor), element("w:keepNext") if is_kept else None
            )
            cells.append(cell(sum(widths[start : start + entry.span]), [text], entry.span, "F7F7F7" * each.is_group))
        rows.append(row(*cells))
    return table("ReportTable", widths, rows)


def _placed(each: TableRow) -> Iterable[tuple[int, TableCell]]:
    return zip(accumulate((entry.span for entry in each.cells), initial=0), each.cells, strict=False)


def _widths(printed: PrintedTable) -> list[float]:
    columns = [[(str(to_markup(column)), True)] for column in printed.columns]
    for start, entry in (placed for each in printed.rows for placed in _placed(each)):
        if entry.span == 1:
            columns[start].append((to_markup(entry.content), entry.role != "number"))
    widths = column_widths(columns, _SIZE, _PADDING)
    stretch = TEXT_WIDTH / sum(widths)
    return [width * (min(stretch, 1.15) if printed.purpose == "data" else stretch) for width in widths]
