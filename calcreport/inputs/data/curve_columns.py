"""The headings and the tests that all tables of load against deflection share."""

from collections.abc import Sequence
from itertools import pairwise

from calcreport.common.errors import Place, Problems
from calcreport.common.origins import Input
from calcreport.common.text import Text
from calcreport.inputs.tables import DataTable
from calcreport.maths.variable import Given

DEFLECTION_HEADINGS = (
    *("deflection", "変形量", "変位", "変位量", "圧縮量", "圧縮率", "ひずみ", "たわみ"),
    *("compression", "strain", "displacement"),
)
LOAD_HEADINGS = ("reaction", "反力", "load", "荷重", "force", "reaction force")


def choose_headings(table: DataTable, usual: Sequence[str], wider: Sequence[str]) -> Sequence[str]:
    """Return the `usual` headings if a column has one, and otherwise the `wider` list of headings.

    A maker may give a column in kN and again as a ratio, and the usual one is then read. A heading that the project
    file states always counts.
    """
    is_stated = any(column.key for column in table.find_all(*wider))
    return usual if table.find_all(*usual) and not is_stated else wider


def place_of(cell: Given) -> Place:
    """Return the place in its file of a value that was read from a cell."""
    assert isinstance(cell.origin, Input)
    return cell.origin.place


def check_rising(cells: Sequence[Given], problems: Problems) -> None:
    """Add a problem for each cell that is not greater than the one before, or that has another kind of unit."""
    for before, cell in pairwise(cells):
        if cell.unit != before.unit:
            message = Text("一つの列で単位の種類をそろえてください。", "Keep to one kind of unit in a column.")
            problems.add(message, place_of(cell))
        elif cell.magnitude <= before.magnitude:
            message = Text(
                "{title}は行ごとに増加しなければなりませんが、{before} の次が {found} です。",
                "{title} must rise from row to row, but {found} follows {before}.",
            )
            problems.add(message, place_of(cell), title=cell.variable.title, before=before.figure, found=cell.figure)


def check_through_origin(deflections: Sequence[Given], cells: Sequence[Given], problems: Problems) -> None:
    """Add a problem for each cell that is not zero at zero deflection and positive elsewhere, or that changes unit."""
    for at, cell in zip(deflections, cells, strict=False):
        if bool(at.magnitude) != bool(cell.magnitude) or cell.unit != cells[0].unit:
            message = Text(
                "変形量 {at} で{title}が {found} です。"
                "変形量 0 では 0、それ以外では正の値とし、単位をそろえてください。",
                "{title} is {found} at a deflection of {at}. "
                "It must be zero at zero, positive elsewhere, and in one kind of unit.",
            )
            problems.add(message, place_of(cell), title=cell.variable.title, at=at.figure, found=cell.figure)
