"""A maker's catalogue: one named model a row."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcreport.common.errors import Place, Problems
from calcreport.common.text import Text
from calcreport.inputs.data_file import DataFile, File
from calcreport.inputs.section import Context
from calcreport.inputs.tables import open_table
from calcreport.maths.variable import Given, Variable

Headings = Mapping[Variable, tuple[str, ...]]

_NAME_HEADINGS = ("name", "名称", "model", "型式", "形式", "型番", "品番", "品名")
_BAD_NAME = Text("名称が空欄か、重複しています。", "The name is blank, or is used twice.")


@dataclass(frozen=True)
class Catalogue:
    """The required columns come first, in the order asked for."""

    file: DataFile
    names: Sequence[str]
    columns: Mapping[Variable, Sequence[Given]]


@dataclass(frozen=True, kw_only=True)
class CatalogueFile(File):
    """Gives a `Catalogue`."""

    required: Headings = field(hash=False)
    optional: Headings = field(hash=False)

    def read(self, item: Any, context: Context) -> Any:
        file = super().read(item, context)
        table, problems = open_table(file, _NAME_HEADINGS, *self.required.values()), Problems()
        names = table.column(*_NAME_HEADINGS)
        columns = {
            variable: table.quantities(column, variable, problems)
            for variable, headings in {**self.required, **self.optional}.items()
            if (column := table.find(*headings))
        }
        seen: set[str] = set()
        for line, row in table.rows:
            if not row[names.index] or row[names.index] in seen:
                problems.add(_BAD_NAME, Place(file.name, line, names.heading))
            seen.add(row[names.index])
        problems.raise_any()
        return Catalogue(file, [" ".join(row[names.index].split()) for _, row in table.rows], columns)
