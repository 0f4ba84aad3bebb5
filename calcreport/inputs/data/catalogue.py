"""A maker's catalogue: one named model a row, in one rubber grade or several."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from calcreport.common.errors import Problems
from calcreport.common.frozen import frozen
from calcreport.common.text import Text
from calcreport.inputs.data_file import DataFile, File
from calcreport.inputs.section import ReadingContext
from calcreport.inputs.tables import Column, DataTable, Row, is_blank, open_table
from calcreport.maths.spelling import fold
from calcreport.maths.variable import Given, Variable

Headings = Mapping[Variable, tuple[str, ...]]

_NAME_HEADINGS = (
    *("name", "名称", "model", "型式", "形式", "型番", "品番", "品名", "型式名", "形式名", "製品名", "型名"),
    *("fender", "fender type", "fender model", "model name", "type", "size", "防舷材", "規格", "サイズ", "呼称"),
)
_GRADE_HEADINGS = (
    *("grade", "ゴム質", "ゴム種", "ゴム種別", "ゴム材質", "材質", "グレード", "ゴムグレード", "硬度", "ゴム硬度"),
    *("性能等級", "等級", "rubber grade", "rubber", "compound", "hardness"),
)
_LENGTH_HEADINGS = ("length", "長さ")
# These count only where no column has a plainer heading.
_LAST_RESORTS = (
    "fender",
    "type",
    "size",
    "防舷材",
    "規格",
    "サイズ",
    "呼称",
    "diameter",
    "直径",
    "外径",
    "材質",
    "等級",
)
# Columns side by side under such words are states of one fender, and no choice of fenders.
_NO_GRADE = re.compile(
    r"最[大小]|[上下]限|定格|規格|設計|補正|温|速|[%°度±]|\b(?:max|min|rated|design|upper|lower|deg|corrected)",
    re.IGNORECASE,
)

_NAME, _GRADE = Text("型式", "Model"), Text("ゴム質", "Rubber grade")
_BAD_NAME = Text(
    "名称が空欄か、重複しています。ゴム質が異なる場合は「ゴム質」の列を設けてください。",
    "The name is blank, or is used twice. For several rubber grades, add a column “grade”.",
)
_NAMES_DIFFER = Text("名称だけで型式を区別できる", "the names alone tell the models apart")
_PLAINER = Text("より明確な見出しの列を用いた", "a column with a plainer heading is read")
_NOT_OFFERED = Text("どのゴム質にも規格値がない", "no rating in any grade")


@frozen
class Catalogue:
    """The required columns come first, in the order asked for. A model in two grades is two entries."""

    file: DataFile
    names: Sequence[str]
    columns: Mapping[Variable, Sequence[Given]]


@dataclass(frozen=True, kw_only=True)
class CatalogueFile(File):
    """Gives a `Catalogue`. A rating whose unit ends in /m is read as its variable in `per_metre`."""

    required: Headings = field(hash=False)
    optional: Headings = field(hash=False)
    per_metre: Mapping[Variable, Variable] = field(hash=False)

    def read(self, item: Any, context: ReadingContext) -> Any:
        file, problems = super().read(item, context), Problems()
        optional = (*self.optional.values(), _GRADE_HEADINGS)
        table = open_table(file, _NAME_HEADINGS, *self.required.values(), optional=optional)
        found = {
            variable: by_grade
            for variable, headings in {**self.required, **self.optional}.items()
            if (by_grade := _by_grade(table, headings))
        }
        ratings = [found[variable] for variable in self.per_metre]
        for variable, by_grade in found.items():
            if "" not in by_grade and any(by_grade.keys() != each.keys() for each in ratings):
                table.find(*{**self.required, **self.optional}[variable])  # refuses them, by name
        names, table = _named_rows(table, [each[""] for each in found.values() if "" in each and each not in ratings])
        offered = {
            grade: [row for row in table.rows if not (grade and all(is_blank(row[1][c[grade].index]) for c in ratings))]
            for grade in ratings[0]
        }
        table.pass_over(names.keys() - {row[0] for rows in offered.values() for row in rows}, _NOT_OFFERED)
        columns: dict[Variable, list[Given]] = {}
        for variable, by_grade in found.items():
            if variable in self.per_metre and _is_per_metre(table, next(iter(by_grade.values()))):
                variable = self.per_metre[variable]
                table.watch_for(*_LENGTH_HEADINGS)
            columns[variable] = [
                cell
                for grade, rows in offered.items()
                for cell in replace(table, rows=rows).quantities(
                    by_grade.get(grade) or by_grade[""], variable, problems
                )
            ]
        problems.raise_any()
        return Catalogue(
            file, [f"{names[row[0]]} {grade}".strip() for grade in offered for row in offered[grade]], columns
        )


def is_per_metre(typed: str) -> bool:
    return bool(re.search(r"(?:/|毎) ?m$", fold(typed)))


def _is_per_metre(table: DataTable, column: Column) -> bool:
    return is_per_metre(column.unit or table.rows[0][1][column.index])


def _plainest(table: DataTable, headings: Sequence[str]) -> Sequence[str]:
    plain = [each for each in headings if each not in _LAST_RESORTS]
    taken = table.find_all(*plain)
    if not taken or any(column.key for column in table.find_all(*headings)):
        return headings
    for column in table.columns:
        if column not in taken and column.resembles(headings) and not column.resembles(plain):
            table.dismiss(column, _PLAINER)
    return plain


def _by_grade(table: DataTable, headings: Sequence[str]) -> dict[str, Column]:
    """One column, under no grade, or one for each of the grades that stand side by side."""
    headings = _plainest(table, headings)
    columns = table.find_all(*headings)
    words = [[part for part in each.parts if not Column.of(0, part).is_named(headings)] for each in columns]
    grades = [" ".join(part for part in own if not all(part in each for each in words)) for own in words]
    if len(set(grades)) == len(columns) > 1 and all(grades) and not any(map(_NO_GRADE.search, grades)):
        return dict(zip(grades, columns, strict=True))
    return {"": column} if (column := table.find(*headings)) else {}


def _named_rows(table: DataTable, shared: Sequence[Column]) -> tuple[dict[int, str], DataTable]:
    """The name on each line. The grade is a part of it where the models' names alone do not tell them apart."""
    name = table.use(table.column(*_plainest(table, _NAME_HEADINGS)), _NAME)
    typed, grade = [cells[name.index] for _, cells in table.rows], None
    if all(typed) and len(set(typed)) == len(typed) and not any(each.key for each in table.find_all(*_GRADE_HEADINGS)):
        for column in table.columns:
            if column.resembles(_GRADE_HEADINGS):
                table.dismiss(column, _NAMES_DIFFER)
    elif grade := table.find(*_plainest(table, _GRADE_HEADINGS)):
        table = replace(table, rows=list(_filled_down(table, name, table.use(grade, _GRADE), shared)))
    names, seen, problems = {}, set(), Problems()
    for row in table.rows:
        line, cells = row
        names[line] = " ".join(f"{cells[name.index]} {cells[grade.index] if grade else ''}".split())
        if not cells[name.index] or names[line] in seen:
            problems.add(_BAD_NAME, table.place(row, name))
        seen.add(names[line])
    problems.raise_any()
    return names, table


def _filled_down(table: DataTable, name: Column, grade: Column, shared: Sequence[Column]) -> Iterator[Row]:
    """Saved as CSV, the cells merged over a model's grades are blank after the first."""
    above: list[str] = []
    for line, typed in table.rows:
        cells = typed[: len(table.columns)]
        if above and cells[grade.index] and cells[name.index] in ("", above[name.index]):
            for column in (name, *shared):
                if above[column.index] and not cells[column.index]:
                    cells[column.index] = above[column.index]
                    table.log.filled.append(line)
        above = cells
        yield line, cells
