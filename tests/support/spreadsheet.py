"""Workbooks edited and recalculated by LibreOffice. One process makes every edit, driven by a Basic macro."""

import math
import os
import subprocess
import tempfile
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from xml.sax.saxutils import escape

from calcreport.render.workbook.writer import to_workbook
from calcreport.trace.check_figures import outcome

_OVERALL = {"pass": ["OK"], "fail": ["NG"], "incomplete": ["Incomplete", "未了"], "none": ["–"]}
_MACRO = """
Sub Main
  On Error GoTo Failed
  Dim hidden(0) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden" : hidden(0).Value = True
  Open Environ("WORKBOOKS") & "/orders" For Input As #1
  Open Environ("WORKBOOKS") & "/results" For Output As #2
  Do While Not EOF(1)
    Line Input #1, order
    part = Split(order, "|")
    Select Case part(0)
    Case "open"
      book = StarDesktop.loadComponentFromURL(part(1), "_blank", 0, hidden())
    Case "set"
      book.Sheets.getByIndex(CInt(part(1))).getCellRangeByName(part(2)).setFormula(part(3))
    Case "read"
      rows = book.Sheets.getByIndex(CInt(part(1))).getCellRangeByName(part(2)).getDataArray()
      For Each row In rows
        Print #2, Join(row, Chr(9))
      Next
    Case "recalculate"
      book.calculateAll()
    Case "close"
      book.close(True)
    End Select
  Loop
  GoTo Done
Failed:
  Print #2, "Failed: " & order & ": " & Error$
Done:
  Close
  StarDesktop.terminate()
End Sub
"""
_LIBRARY = 'xmlns:library="http://openoffice.org/2000/library"'
_PROFILE = {
    "basic/script.xlc": f'<library:libraries {_LIBRARY}><library:library library:name="Standard"/></library:libraries>',
    "basic/Standard/script.xlb": f'<library:library {_LIBRARY} library:name="Standard">'
    '<library:element library:name="Edits"/></library:library>',
    "basic/Standard/Edits.xba": '<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Edits" '
    f'script:language="StarBasic">{escape(_MACRO)}</script:module>',
    # Or the first start would replace the library with an empty one.
    "registrymodifications.xcu": '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
    '<item oor:path="/org.openoffice.Setup/Office"><prop oor:name="ooSetupInstCompleted"><value>true</value></prop>'
    "</item></oor:items>",
}


@dataclass
class Reading:
    """What a checker sees in the workbook, by id. A cell with an error is an empty string."""

    overall: str
    checks: dict[str, str]
    shown: dict[str, float | str]
    kinds: dict[str, str]

    @cached_property
    def stale(self):
        """The ids of the values and checks that are marked as out of date."""
        return {key for key, mark in (self.kinds | self.checks).items() if is_stale(mark)}


def is_stale(mark):
    """Return whether a cell's words say "out of date", in either language."""
    return "out of date" in mark or "要再計算" in mark


def _cells(trace):
    """Return the sheet, address and content of each cell, by a value's id, or by a series' id and an index."""
    cells = {}
    for row, value in enumerate(trace.values.values(), 4):
        cells[value.id] = 1, f"D{row}", value.wording.plain(trace.language) or value.number
    row = 4
    for series in trace.series.values():
        cells |= {(series.id, index): (2, f"D{row + 1 + index}", each) for index, each in enumerate(series.numbers)}
        row += len(series.numbers) + 2
    return cells


def _orders(trace, edits, path):
    cells = _cells(trace)
    yield f"open|{path.as_uri()}"
    for edit in edits:
        yield from (f"set|{cells[key][0]}|{cells[key][1]}|{typed}" for key, typed in (edit or {}).items())
        if edit is None:
            yield "recalculate"
        yield from ("read|0|B2:B2", f"read|0|G4:G{4 + len(trace.checks)}", f"read|1|D4:H{4 + len(trace.values)}")
        yield from ("set|{}|{}|{}".format(*cells[key]) for key in edit or {})
    yield "close"


def _number(text):
    try:
        return float(text)
    except ValueError:
        return text


def _reading(trace, lines):
    overall = next(lines)
    assert not overall.startswith("Failed"), overall
    # The spare row that was read ends each list.
    checks = dict(zip(trace.checks, [next(lines) for _ in range(len(trace.checks) + 1)], strict=False))
    rows = dict(zip(trace.values, [next(lines).split("\t") for _ in range(len(trace.values) + 1)], strict=False))
    return Reading(
        overall, checks, {key: _number(row[0]) for key, row in rows.items()}, {key: row[4] for key, row in rows.items()}
    )


def recalculated(*books):
    """Edit the workbook of each (trace, edits), and return a reading after each edit, which is then undone.

    An edit is what to type, by id. As for a user, only what it reaches is recalculated. The edit None recalculates
    everything.
    """
    with tempfile.TemporaryDirectory() as name:
        folder, orders = Path(name), []
        for file, content in _PROFILE.items():
            (folder / "user" / file).parent.mkdir(parents=True, exist_ok=True)
            (folder / "user" / file).write_text(content, "utf-8")
        for index, (trace, edits) in enumerate(books):
            (folder / f"{index}.xlsx").write_bytes(to_workbook(trace))
            orders += _orders(trace, edits, folder / f"{index}.xlsx")
        (folder / "orders").write_text("\n".join(orders), "utf-8")
        command = ["soffice", f"-env:UserInstallation={folder.as_uri()}", "--headless", "macro:///Standard.Edits.Main"]
        environment = os.environ | {"WORKBOOKS": name, "LC_ALL": "C.UTF-8"}
        subprocess.run(command, check=True, capture_output=True, timeout=600, env=environment)
        lines = iter((folder / "results").read_text("utf-8").split("\n"))
        return [[_reading(trace, lines) for _ in edits] for trace, edits in books]


def disagreements(trace, reading, after):
    """Yield the id of everything that looks current but differs from the engine's trace `after`.

    If the engine refused the edited project, `after` is None.
    """
    if not is_stale(reading.overall) and reading.overall not in (_OVERALL[after.verdict] if after else ()):
        yield "overall"
    if not after:
        return
    for key in trace.checks.keys() - reading.stale:
        if key not in after.checks or reading.checks[key] != outcome(after.checks[key]).plain(trace.language):
            yield key
    for key in (trace.values.keys() & after.values.keys()) - reading.stale:
        if not _shows(reading.shown[key], trace.values[key].unit, after.values[key], trace.language):
            yield key


def _shows(shown, spelling, value, language):
    if value.wording:
        return shown == value.wording.plain(language)
    return isinstance(shown, float) and math.isclose(shown, value.to(spelling), rel_tol=1e-8, abs_tol=1e-12)
