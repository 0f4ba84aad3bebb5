"""A table of the engineer's own: one quantity against another."""

from dataclasses import dataclass, replace
from typing import Any

from calcreport.common.errors import InputError, Problem, Problems
from calcreport.common.text import Text, with_keys
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.keys.file_fields import File
from calcreport.inputs.keys.section import ReadingContext
from calcreport.inputs.project_file.toml import Typed
from calcreport.inputs.tables import open_table
from calcreport.inputs.tables.opening import two_headings
from calcreport.maths.variable import Given, Variable

MOST_ROWS = 500

_X, _Y = Variable("x", Text("変数", "Argument"), None), Variable("y", Text("値", "Value"), None)
_LAYOUT = with_keys(
    "表は、見出しの行と 2 列（変数、値）とします。列がそれより多ければ、`columns` で x と y の見出しを指定します。",
    "A table is a row of headings over two columns, the argument first. Of more, name x and y under `columns`.",
)


@dataclass(frozen=True)
class TwoColumns:
    x: tuple[Given, ...]
    y: tuple[Given, ...]
    x_title: Text
    y_title: Text


class TwoColumnFile(File):
    """Gives `TwoColumns`. A file with any other number of columns names its two in `columns`."""

    def read(self, item: Any, context: ReadingContext) -> Any:
        return _read(super().read(item, context))


def _read(file: DataFile) -> TwoColumns:
    if not file.columns and (found := two_headings(file)):
        file = replace(file, columns={key: Typed.at(each, file.place) for key, each in zip("xy", found, strict=True)})
    try:
        table, problems = open_table(file, ("x",), ("y",), most_rows=MOST_ROWS, points=True), Problems()
    except InputError as error:
        raise InputError(*(Problem(each.message + _LAYOUT, each.place) for each in error.problems)) from None
    columns = table.column("x"), table.column("y")
    x, y = (tuple(table.quantities(column, each, problems)) for column, each in zip(columns, (_X, _Y), strict=True))
    problems.raise_any()
    return TwoColumns(x, y, *(Text.literal(" ".join(column.parts)) for column in columns))
