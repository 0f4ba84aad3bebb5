"""The cells of an xlsx workbook, as text.

openpyxl pads each row to its last formatted cell and builds every style, so its cost cannot be bounded beforehand.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache
from xml.etree.ElementTree import Element, iterparse

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel, from_ISO8601

MAX_TAGS = 5_000_000  # in the parts that are read. A number takes four
MAX_UNPACKED_BYTES = 100_000_000


class WorkbookTooLargeError(Exception):
    pass


@dataclass
class Worksheet:
    """Rows count from 1, and columns from 0."""

    rows: list[tuple[int, dict[int, str]]] = field(default_factory=list)  # the cells that are not blank
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)  # top, left, bottom, right
    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: list[tuple[int, int]] = field(default_factory=list)  # as slices


class Workbook:
    """A damaged one raises whatever the zip and XML readers raise."""

    def __init__(self, content: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(content))
        self._tags = self._bytes = 0
        book = next(part for kind, part in self._relations("").values() if kind == "officeDocument")
        relations = self._relations(book)
        self._epoch = WINDOWS_EPOCH
        self.sheets: dict[str, str] = {}  # the part of each, by title
        for element in self._elements(book, "sheet", "workbookPr"):
            if element.get("date1904") in ("1", "true"):
                self._epoch = MAC_EPOCH
            for kind, part in (relations[value] for name, value in element.items() if name.endswith("}id") and value):
                if kind == "worksheet":
                    self.sheets[element.attrib["name"]] = part
        parts = dict(relations.values())
        shared = self._elements(parts["sharedStrings"], "si") if "sharedStrings" in parts else ()
        self._strings = [_words(each) for each in shared]
        self._formats = self._number_formats(parts["styles"]) if "styles" in parts else {}

    def sheet(self, title: str) -> Worksheet:
        sheet, line = Worksheet(), 0
        for element in self._elements(self.sheets[title], "row", "col", "mergeCell"):
            is_hidden = element.get("hidden") in ("1", "true") or element.get("ht", element.get("width")) == "0"
            if element.tag.endswith("}row"):
                line = int(float(element.get("r", line + 1)))
                if cells := self._cells(element):
                    sheet.rows.append((line, cells))
                    sheet.hidden_rows += [line] * is_hidden
            elif element.tag.endswith("}mergeCell"):
                left, top, right, bottom = range_boundaries(element.attrib["ref"])
                if left and top and right and bottom:
                    sheet.merged.append((top, left - 1, bottom, right - 1))
            elif is_hidden:
                sheet.hidden_columns.append((int(element.attrib["min"]) - 1, int(element.attrib["max"])))
        return sheet

    def _cells(self, row: Element) -> dict[int, str]:
        column, cells = -1, {}
        for cell in row:
            reference = cell.get("r")
            column = column_index_from_string(reference.rstrip("0123456789")) - 1 if reference else column + 1
            if len(cell) and (text := self._shown(cell)):
                cells[column] = text
        return cells

    def _shown(self, cell: Element) -> str:
        kind, namespace = cell.get("t", "n"), cell.tag[:-1]
        if kind == "inlineStr":
            return "".join(map(_words, cell.findall(namespace + "is")))
        if not (stored := cell.findtext(namespace + "v")):
            return ""
        if kind == "n":
            number, shown_as = float(stored), self._formats.get(cell.get("s", "0"))
            if shown_as is None:
                return f"{number:.15g}"
            return f"{number * 100:.14g} %" if shown_as == "%" else _date(number, self._epoch, shown_as == "duration")
        if kind == "s":
            return self._strings[int(stored)]
        return str(bool(int(stored)) if kind == "b" else from_ISO8601(stored) if kind == "d" else stored.strip())

    def _number_formats(self, part: str) -> dict[str, str | None]:
        """What each cell style shows a number as."""
        codes, styles = dict(BUILTIN_FORMATS), []
        for element in self._elements(part, "numFmts", "cellXfs"):
            if element.tag.endswith("numFmts"):
                codes |= {int(each.attrib["numFmtId"]): each.get("formatCode", "") for each in element}
            else:
                styles = [int(each.get("numFmtId", 0)) for each in element]
        shown_as = cache(_shown_as)
        return {str(index): shown_as(codes.get(style, "")) for index, style in enumerate(styles)}

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        """By id, the kind and the name of each part that this one refers to."""
        folder, name = posixpath.split(part)
        return {
            each.attrib["Id"]: (
                each.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, each.attrib["Target"])).lstrip("/"),
            )
            for each in self._elements(posixpath.join(folder, "_rels", name + ".rels"), "Relationship")
        }

    def _elements(self, part: str, *names: str) -> Iterator[Element]:
        """Each is emptied when the next is asked for. The part is measured before any of it is parsed."""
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


def _words(string: Element) -> str:
    """Without the readings (furigana) that Excel keeps beside Japanese text."""
    runs = (run for each in string for run in (each if each.tag.endswith("}r") else (each,)))
    words = "".join(run.text or "" for run in runs if run.tag.endswith("}t"))
    return re.sub("_x000[Dd]_", "", words).replace("_x005F_", "_").strip()


def _shown_as(code: str) -> str | None:
    if is_date_format(code):
        return "duration" if is_timedelta_format(code) else "date"
    # A cell that shows 35 % holds 0.35. A quoted % in the format is only a label.
    return "%" if "%" in code.replace('"%"', "").replace("\\%", "") else None


def _date(serial: float, epoch: datetime, is_duration: bool) -> str:
    try:
        return str(from_excel(serial, epoch, timedelta=is_duration))
    except (OverflowError, ValueError):
        return "#VALUE!"
