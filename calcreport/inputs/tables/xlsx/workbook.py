"""Reading the cells of an xlsx workbook as text, with how they look.

The XML is parsed here and not by openpyxl, which pads each row to its last formatted cell and builds every style, so
that its cost cannot be bounded beforehand.
"""

import io
import posixpath
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any
from xml.etree.ElementTree import Element, iterparse

from openpyxl.utils.cell import column_index_from_string
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900, from_ISO8601

from calcreport.inputs.tables.looks import PLAIN, Look
from calcreport.inputs.tables.xlsx.cells import CellContent, read_cell
from calcreport.inputs.tables.xlsx.conditions import (
    Area,
    ConditionalFormat,
    StoredValue,
    area_of,
    read_conditional_formats,
)
from calcreport.inputs.tables.xlsx.styles import STYLE_LISTS, CellStyle, Styles

MAX_TAGS = 5_000_000  # counted in the parts that are read. A cell with a number has four
MAX_UNPACKED_BYTES = 100_000_000
MAX_VISITS = 2_000_000  # cells looked at while applying conditional formats and shapes

_NO_STYLE = CellStyle()
_LEAST_SIZES = {"ht": 2.0, "width": 0.5}  # in points and in characters. Anything less cannot be seen

_Cells = dict[int, dict[int, tuple[CellContent, CellStyle]]]  # by line and column


class WorkbookTooLargeError(Exception):
    """A workbook that passes a limit on its unpacked size, its XML tags or the cells to be visited."""


@dataclass
class Worksheet:
    """The text, the looks, and the merged and hidden ranges of one sheet. Rows count from 1, and columns from 0."""

    rows: list[tuple[int, dict[int, str]]] = field(default_factory=list)  # the cells that are not blank
    looks: dict[int, dict[int, Look]] = field(default_factory=dict)  # by line and column, unless plain
    merged: list[Area] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: list[tuple[int, int]] = field(default_factory=list)  # as slices

    def mark(self, line: int, column: int, **features: Any) -> None:
        """Add features to a cell's look."""
        looks = self.looks.setdefault(line, {})
        looks[column] = replace(looks.get(column, PLAIN), **features)


class Workbook:
    """An open xlsx workbook. If it is damaged, its methods raise whatever the zip and XML readers raise."""

    def __init__(self, content: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(content))
        self._names = set(self._archive.namelist())
        self._tags = self._bytes = self._visits = 0
        book = next(part for kind, part in self._relations("").values() if kind == "officeDocument")
        relations = self._relations(book)
        self._epoch = CALENDAR_WINDOWS_1900
        self.sheets: dict[str, str] = {}  # the name of each sheet's XML part, by the sheet's title
        self.hidden_sheets: set[str] = set()
        for element in self._elements(book, "sheet", "workbookPr"):
            if element.get("date1904") in ("1", "true"):
                self._epoch = CALENDAR_MAC_1904
            for kind, part in (relations[value] for name, value in element.items() if name.endswith("}id") and value):
                if kind == "worksheet":
                    self.sheets[element.attrib["name"]] = part
                if element.get("state", "visible") != "visible":
                    self.hidden_sheets.add(element.attrib["name"])
        parts = dict(relations.values())
        self._styles = Styles(
            self._elements(parts["theme"], "clrScheme") if parts.get("theme") in self._names else (),
            self._elements(parts["styles"], *STYLE_LISTS) if "styles" in parts else (),
        )
        shared = self._elements(parts["sharedStrings"], "si") if "sharedStrings" in parts else ()
        self._strings = [self._string(each) for each in shared]

    def sheet(self, title: str) -> Worksheet:
        """Read the sheet with this title. Its cells' looks include conditional formats, comments and shapes."""
        sheet, line, cells, rules = Worksheet(), 0, _Cells(), list[ConditionalFormat]()
        for element in self._elements(self.sheets[title], "row", "col", "mergeCell", "conditionalFormatting"):
            if element.tag.endswith("}row"):
                line = int(float(element.get("r", line + 1)))
                row = self._cells(element)
                if any(content != "" for content, _ in row.values()):
                    cells[line] = row
                    sheet.hidden_rows += [line] * _is_hidden(element)
            elif element.tag.endswith("}mergeCell"):
                sheet.merged.append(area_of(element.attrib["ref"]))
            elif element.tag.endswith("}conditionalFormatting"):
                rules += read_conditional_formats(element, self._styles)
            elif element.tag.endswith("}col") and _is_hidden(element):
                sheet.hidden_columns.append((int(element.attrib["min"]) - 1, int(element.attrib["max"])))
        lines = sorted(cells)
        undecided = self._apply_conditional_formats(rules, cells, lines)
        for line in lines:
            self._add_row(sheet, line, cells[line])
        for line, column in undecided:
            sheet.mark(line, column, is_undecided=True)
        self._add_overlays(sheet, self.sheets[title], cells, lines)
        return sheet

    def _add_row(self, sheet: Worksheet, line: int, row: dict[int, tuple[CellContent, CellStyle]]) -> None:
        """Read a row's cells, and add their characters and looks to the sheet. A blank row is not added."""
        texts, looks = {}, {}
        for column, (content, style) in row.items():
            text, look = read_cell(content, style, self._epoch)
            if text:
                texts[column] = text
            if look is not PLAIN:
                looks[column] = look
        if texts:
            sheet.rows.append((line, texts))
        if texts and looks:
            sheet.looks[line] = looks

    def _cells(self, row: Element) -> dict[int, tuple[CellContent, CellStyle]]:
        """Return the cells of a row that hold something or have a fill, by column."""
        column, cells = -1, {}
        for cell in row:
            reference = cell.get("r")
            column = column_index_from_string(reference.rstrip("0123456789")) - 1 if reference else column + 1
            style = self._styles.of_cells.get(cell.get("s", "0"), _NO_STYLE)
            if (content := self._content(cell) if len(cell) else "") != "" or style.fill:
                cells[column] = content, style
        return cells

    def _content(self, cell: Element) -> CellContent:
        """Return what a cell stores, before any format: a number, a string or rich text. An empty cell gives ""."""
        kind, namespace = cell.get("t", "n"), cell.tag[:-1]
        if kind == "inlineStr":
            return next(map(self._string, cell.findall(namespace + "is")), "")
        if not (stored := cell.findtext(namespace + "v")):
            return ""
        if kind == "n":
            return float(stored)
        if kind == "s":
            return self._strings[int(stored)]
        return str(bool(int(stored)) if kind == "b" else from_ISO8601(stored) if kind == "d" else stored.strip())

    def _string(self, string: Element) -> CellContent:
        """Return a string element as runs if any part has its own font, and otherwise as a plain string."""
        runs = self._styles.runs(string)
        return runs if any(font for _, font in runs) else "".join(words for words, _ in runs).strip()

    def _apply_conditional_formats(
        self, rules: list[ConditionalFormat], cells: _Cells, lines: list[int]
    ) -> set[tuple[int, int]]:
        """Apply the conditional formats that hold to the styles in `cells`, which is changed in place.

        Return the line and column of each cell that a rule might cancel, where the rule's formula cannot be evaluated.
        """

        def stored(line: int, column: int) -> StoredValue:
            content = cells.get(line, {}).get(column, ("",))[0]
            return "".join(words for words, _ in content) if isinstance(content, tuple) else content

        undecided = set()
        for rule in reversed(rules):  # the first rule prevails
            if not rule.may_cancel and (not rule.may_grey_out or self._visits > MAX_VISITS / 10):
                continue  # colours are only hints, and not worth a long wait
            for line, column in (cell for area in rule.areas for cell in self._cells_within(area, cells, lines)):
                content, style = cells[line][column]
                if (holds := rule.holds(line, column, stored)) is None and rule.may_cancel:
                    undecided.add((line, column))
                elif holds:
                    if isinstance(content, tuple):
                        content = tuple((words, font and font.changed_by(rule.change.font)) for words, font in content)
                    cells[line][column] = content, style.changed_by(rule.change)
                elif holds is None:
                    break
        return undecided

    def _add_overlays(self, sheet: Worksheet, part: str, cells: _Cells, lines: list[int]) -> None:
        """Mark the cells that have a comment, or a line or shape drawn over them."""
        folder, name = posixpath.split(part)
        has_relations = posixpath.join(folder, "_rels", name + ".rels") in self._names
        for kind, related in self._relations(part).values() if has_relations else ():
            if kind == "comments" and related in self._names:
                for comment in self._elements(related, "comment"):
                    runs = (run for text in comment.findall("{*}text") for run in self._styles.runs(text))
                    said = " ".join("".join(words for words, _ in runs).split())
                    sheet.mark(*area_of(comment.attrib["ref"])[:2], comment=said)
            elif kind == "drawing" and related in self._names:
                for anchor in self._elements(related, "twoCellAnchor", "oneCellAnchor"):
                    area = _area_under(anchor)
                    for line, column in self._cells_within(area, cells, lines) if area else ():
                        sheet.mark(line, column, is_covered=True)

    def _cells_within(self, area: Area, cells: _Cells, lines: list[int]) -> Iterator[tuple[int, int]]:
        """Yield the line and column of each of the `cells` in an area.

        The cells that are looked at count towards MAX_VISITS. Beyond that, WorkbookTooLargeError is raised.
        """
        top, left, bottom, right = area
        for line in lines[bisect_left(lines, top) : bisect_right(lines, bottom)]:
            self._visits += len(cells[line])
            if self._visits > MAX_VISITS:
                raise WorkbookTooLargeError
            yield from ((line, column) for column in cells[line] if left <= column <= right)

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        """Return the type and the name of each part of the workbook that this part refers to, by the relation's id."""
        folder, name = posixpath.split(part)
        return {
            each.attrib["Id"]: (
                each.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, each.attrib["Target"])).lstrip("/"),
            )
            for each in self._elements(posixpath.join(folder, "_rels", name + ".rels"), "Relationship")
        }

    def _elements(self, part: str, *names: str) -> Iterator[Element]:
        """Yield the elements of a part that have these names. Each is emptied when the next is asked for.

        The part is measured against the limits before any of it is parsed.
        """
        with self._archive.open(part) as file:
            content = file.read(MAX_UNPACKED_BYTES + 1)
        self._bytes += len(content)
        self._tags += content.count(b"<")
        if self._bytes > MAX_UNPACKED_BYTES or self._tags > MAX_TAGS:
            raise WorkbookTooLargeError
        if b"<!DOCTYPE" in content.replace(b"\0", b""):
            raise ValueError("Entities could expand past the limits.")
        endings = tuple("}" + name for name in names)
        for _, element in iterparse(io.BytesIO(content)):
            if element.tag.endswith(endings):
                yield element
                element.clear()


def _is_hidden(element: Element) -> bool:
    """Tell whether a row or a column is hidden, or is too small to be seen."""
    is_too_small = any(float(element.get(size, least)) < least for size, least in _LEAST_SIZES.items())
    return is_too_small or element.get("hidden") in ("1", "true")


def _area_under(anchor: Element) -> Area | None:
    """Return the area under a line or a shape.

    A chart or a picture gives None, since it is not drawn to cancel cells.
    """
    if all(anchor.find(f"{{*}}{kind}") is None for kind in ("sp", "cxnSp", "grpSp")):
        return None
    corners = [
        (int(each.findtext("{*}row", "0")) + 1, int(each.findtext("{*}col", "0")))
        for each in (*anchor.findall("{*}from"), *anchor.findall("{*}to"))
    ]
    return (*corners[0], *corners[-1]) if corners else None
