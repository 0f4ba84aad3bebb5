"""Reading the engineer's own table of one quantity against another."""

from dataclasses import dataclass, replace
from typing import Any

from calcreport.common.errors import InputError, Problem, Problems
from calcreport.common.text import Text, with_keys
from calcreport.inputs.keys.file_fields import File
from calcreport.inputs.keys.section import ReadingContext
from calcreport.inputs.project_file.toml import Typed
from calcreport.inputs.tables import open_table
from calcreport.inputs.tables.opening import headings_of_two_columns
from calcreport.maths.variable import Given, Variable

MOST_ROWS = 500

_X, _Y = Variable("x", Text("変数", "Argument"), None), Variable("y", Text("値", "Value"), None)
_LAYOUT = with_keys(
    "表は、見出しの行と 2 列（変数、値）とします。列がそれより多ければ、`columns` で x と y の見出しを指定します。",
    "A table is a row of headings over two columns, the argument first. Of more, name x and y under `columns`.",
)


@dataclass(frozen=True)
class TwoColumns:
    """The arguments `x` and the values `y` of a table, with the headings of the two columns as titles."""

    x: tuple[Given, ...]
    y: tuple[Given, ...]
    x_title: Text
    y_title: Text


class TwoColumnFile(File):
    """A key that names a table of two columns. For a file with more, the user names x and y in `columns`."""

    def read(self, item: Any, context: ReadingContext) -> Any:
        """Read the file as `TwoColumns`, each in the unit that the file gives.

        Refuse a file in which the two columns cannot be found, or that has a cell that is not a number.
        """
        file = super().read(item, context)
        if not file.columns and (found := headings_of_two_columns(file)):
            file = replace(file, columns={"x": Typed.at(found[0], file.place), "y": Typed.at(found[1], file.place)})
        try:
            table, problems = open_table(file, ("x",), ("y",), most_rows=MOST_ROWS, points=True), Problems()
        except InputError as error:
            raise InputError(*(Problem(each.message + _LAYOUT, each.place) for each in error.problems)) from None
        columns = table.column("x"), table.column("y")
        x, y = tuple(table.quantities(columns[0], _X, problems)), tuple(table.quantities(columns[1], _Y, problems))
        problems.raise_any()
        return TwoColumns(x, y, *(Text.literal(" ".join(column.parts)) for column in columns))
