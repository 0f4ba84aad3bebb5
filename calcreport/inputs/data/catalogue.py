"""Reading a maker's catalogue of fenders, which has one model a row, in one or several rubber grades and lengths."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from calcreport.common.errors import InputError, Problems, refusal
from calcreport.common.origins import Input
from calcreport.common.text import Text
from calcreport.inputs.data.catalogue_labels import ColumnGroup, find_group, labels_error, lengths_in_labels
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.keys.file_fields import File
from calcreport.inputs.keys.section import ReadingContext
from calcreport.inputs.tables import Column, DataTable, Row, is_blank, open_table
from calcreport.inputs.tables.cells import is_bare_number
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
_LENGTH_HEADINGS = (
    *("length", "長さ", "防舷材長さ", "防舷材の長さ", "防舷材長"),
    *("製品長さ", "製品長", "本体長さ", "有効長さ", "有効長"),
    *("標準長さ", "呼び長さ", "fender length", "nominal length", "effective length", "standard length", "L", "L_f"),
)
_OTHER_LENGTHS = ("全長", "延長", "overall length")
_PRICE_HEADINGS = ("price", "価格", "単価", "金額", "unit price", "cost")
_PLAIN_PRICE = re.compile(r"[¥\\$€£]? ?((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?) ?円?")
_SEVERAL_LENGTHS = re.compile(r"\d ?(?:mm|m)? ?(?:[~〜–/、・;-]|to|, ) ?\d")  # a range or a list
# These count only where no column has a plainer heading.
_LAST_RESORTS = (
    *("fender", "type", "size", "防舷材", "規格", "サイズ", "呼称"),
    *("diameter", "直径", "外径", "材質", "等級"),
)

_NAME, _GRADE = Text("型式", "Model"), Text("ゴム質", "Rubber grade")
_BAD_NAME = Text(
    "名称が空欄か、重複しています。ゴム質や長さが異なる場合は「ゴム質」や「長さ」の列を設けてください。",
    "The name is blank, or is used twice. For several rubber grades or lengths, add a column “grade” or “length”.",
)
_PRICE = Variable("price", Text("価格", "Price"))
_BAD_PRICE = Text(
    "価格「{found}」を読み取れません。すべての型式に、同じ単位の正の数値を入力してください。",
    "The price “{found}” cannot be read. Give every model a positive number, all in one unit.",
)
_NO_LENGTH_NEEDED = Text("規格値は防舷材 1 基の値である", "the ratings are for a whole fender")
_NAMES_DIFFER = Text("名称だけで型式を区別できる", "the names alone tell the models apart")
_PLAINER = Text("より明確な見出しの列を用いた", "a column with a plainer heading is read")
_NOT_OFFERED = Text("どのゴム質にも規格値がない", "no rating in any grade")


@dataclass(frozen=True)
class Prices:
    """The price of each entry of a catalogue, in any one currency, and whether its heading says “per metre”."""

    cells: Sequence[Given]
    is_per_metre: bool


@dataclass(frozen=True)
class Catalogue:
    """The entries of a fender catalogue. A model in two grades or lengths is two entries.

    In `columns`, the required ones come first, in the order asked for. `lengths` is empty unless the catalogue gives
    each entry its own length. An entry's grade is "" if it has none. The prices are read only when `read_prices` is
    called, so that a column which nobody uses cannot be refused.
    """

    file: DataFile
    names: Sequence[str]
    columns: Mapping[Variable, Sequence[Given]]
    lengths: Sequence[Given]
    grades: Sequence[str]
    read_prices: Callable[[], Prices] = field(compare=False)


@dataclass(frozen=True, kw_only=True)
class CatalogueFile(File):
    """A key that names a fender catalogue.

    The first of the `required` columns is the fender's height. A rating whose unit ends in /m is read as the variable
    that `per_metre` gives for it.
    """

    required: Headings = field(hash=False)
    optional: Headings = field(hash=False)
    per_metre: Mapping[Variable, Variable] = field(hash=False)
    length: Variable

    def read(self, item: Any, context: ReadingContext) -> Any:
        """Read the file as a `Catalogue`. Refuse unclear columns, repeated names and cells that cannot be read."""
        file, problems = super().read(item, context), Problems()
        optional = (*self.optional.values(), _GRADE_HEADINGS, _LENGTH_HEADINGS)
        table = open_table(file, _NAME_HEADINGS, *self.required.values(), optional=optional)
        wanted = {**self.required, **self.optional}
        groups = {
            variable: group
            for variable, names in wanted.items()
            if (group := find_group(table, _clearest_headings(table, names)))
        }
        ratings = [groups[variable].columns for variable in self.per_metre]
        for variable, group in groups.items():
            if "" not in group.columns and any(group.columns.keys() != each.keys() for each in ratings):
                table.find(*wanted[variable])  # refuses them, by name
        is_by_length = _column_is_per_metre(table, next(iter(ratings[0].values())))
        shared = [each.columns[""] for each in groups.values() if "" in each.columns and each.columns not in ratings]
        length = self._length_column(table, groups[next(iter(self.required))], is_by_length)
        first_rating = groups[next(iter(self.per_metre))]
        labelled = lengths_in_labels(table, first_rating, self.length, has_column=bool(length))
        names, grades, table = _named_rows(table, shared, length)
        offered = {
            label: [row for row in table.rows if not (label and all(is_blank(row[1][c[label].index]) for c in ratings))]
            for label in ratings[0]
        }
        table.pass_over(names.keys() - {row[0] for rows in offered.values() for row in rows}, _NOT_OFFERED)

        def cells(by_label: Mapping[str, Column], variable: Variable) -> list[Given]:
            found: list[Given] = []
            for label, rows in offered.items():
                found += replace(table, rows=rows).quantities(by_label.get(label) or by_label[""], variable, problems)
            return found

        columns: dict[Variable, list[Given]] = {}
        for variable, group in groups.items():
            if variable in self.per_metre and _column_is_per_metre(table, next(iter(group.columns.values()))):
                variable = self.per_metre[variable]
            columns[variable] = cells(group.columns, variable)
        lengths = cells({"": length}, self.length) if length else []
        problems.raise_any()
        if labelled:
            lengths = [labelled[label].length for label, rows in offered.items() for _ in rows]
            heights = next(iter(columns.values()))
            is_stroke = (each.magnitude < H.magnitude for each, H in zip(lengths, heights, strict=True))
            if not all(each.is_called_length for each in labelled.values()) and any(is_stroke):
                raise labels_error(table, first_rating)
        listed = [f"{names[row[0]]} {label}".strip() for label, rows in offered.items() for row in rows]
        entries = [(row, "" if labelled else label) for label, rows in offered.items() for row in rows]
        graded = [f"{grades[row[0]]} {label}".strip() for row, label in entries]
        prices = partial(_read_prices, table, [row for row, _ in entries])
        return Catalogue(file, listed, columns, lengths, graded, prices)

    def _length_column(self, table: DataTable, heights: ColumnGroup, is_by_length: bool) -> Column | None:
        """Return the column that gives each row's length, or None.

        Ratings per metre are multiplied by the length. For them the column is passed over, with a warning, only if it
        lists the range of lengths that are made. Other ratings hold without a length, so for them it is read only if
        it is plainly the fender's length.
        """
        found = table.find_all(*_LENGTH_HEADINGS)
        if is_by_length or any(each.key for each in found):
            table.warn_if_unread(*_OTHER_LENGTHS)
            column = table.find(*_LENGTH_HEADINGS)
            if not (column and all(_SEVERAL_LENGTHS.search(fold(cells[column.index])) for _, cells in table.rows)):
                return column
            table.log.used.pop(column.index)
            return None
        is_read = len(found) == 1 and self._are_lengths(table, found[0], next(iter(heights.columns.values())))
        for column in table.columns:
            is_plainly_the_length = column in found and (is_read or column.is_named(_LENGTH_HEADINGS[:2]))
            if column.resembles(_LENGTH_HEADINGS) and not is_plainly_the_length:
                table.mark_unused(column, _NO_LENGTH_NEEDED)
        return found[0] if is_read else None

    def _are_lengths(self, table: DataTable, column: Column, heights: Column) -> bool:
        """Tell whether a column's cells are all lengths of fenders.

        One under the least height may be that of a bolt.
        """
        problems = Problems()

        def read(each: Column, variable: Variable) -> list[float]:
            filled = replace(table, rows=[row for row in table.rows if row[1][each.index]])
            return [cell.magnitude for cell in filled.quantities(each, variable, problems)]

        try:
            lengths, least = read(column, self.length), min(read(heights, next(iter(self.required))), default=0)
        except InputError:
            return False
        names = table.find_all(*_clearest_headings(table, _NAME_HEADINGS))[0]
        typed = [cells[names.index] for _, cells in table.rows]
        lacking = (name for name, (_, cells) in zip(typed, table.rows, strict=True) if not cells[column.index])
        is_filled = all(not name or typed.count(name) > 1 for name in lacking)  # a merged cell is filled in later
        return bool(lengths) and not problems.found and is_filled and min(lengths) >= least


def _read_prices(table: DataTable, rows: Sequence[Row]) -> Prices:
    """Return the price in each of the rows. Refuse a missing column, and a cell that is no positive number."""
    column, cells = table.mark_used(table.column(*_PRICE_HEADINGS), _PRICE.title), []
    for row in rows:
        typed, place = row[1][column.index], table.place(row, column)
        found = _PLAIN_PRICE.fullmatch(fold(typed))
        if not (found and float(figure := found[1].replace(",", ""))):
            raise refusal(_BAD_PRICE, place, found=typed[:40])
        cells.append(Given(_PRICE, float(figure), "", figure, Input(place, typed)))
    return Prices(cells, is_per_metre(column.heading.rstrip(" ])）］")))


def is_per_metre(typed: str) -> bool:
    """Tell whether a typed unit or quantity ends in “per metre”, as kN/m does."""
    return bool(re.search(r"(?:/|毎) ?m$", fold(typed)))


def _column_is_per_metre(table: DataTable, column: Column) -> bool:
    return is_per_metre(column.unit or table.rows[0][1][column.index])


def _clearest_headings(table: DataTable, headings: Sequence[str]) -> Sequence[str]:
    """Return the headings to look for, without the vague ones if the table has a column with a clear one.

    Columns that have only a vague heading are then logged as unused.
    """
    plain = [each for each in headings if each not in _LAST_RESORTS]
    taken = table.find_all(*plain)
    if not taken or any(column.key for column in table.find_all(*headings)):
        return headings
    for column in table.columns:
        if column not in taken and column.resembles(headings) and not column.resembles(plain):
            table.mark_unused(column, _PLAINER)
    return plain


def _named_rows(
    table: DataTable, shared: Sequence[Column], length: Column | None
) -> tuple[dict[int, str], dict[int, str], DataTable]:
    """Return the model's name and its grade on each line, and the table with its merged cells filled in.

    The grade, and then the length, is added to names that would be the same. A blank or repeated name is refused.
    """
    name = table.mark_used(table.column(*_clearest_headings(table, _NAME_HEADINGS)), _NAME)
    typed, grade = [cells[name.index] for _, cells in table.rows], None
    if all(typed) and len(set(typed)) == len(typed) and not any(each.key for each in table.find_all(*_GRADE_HEADINGS)):
        for column in table.columns:
            if column.resembles(_GRADE_HEADINGS):
                table.mark_unused(column, _NAMES_DIFFER)
    elif grade := table.find(*_clearest_headings(table, _GRADE_HEADINGS)):
        table.mark_used(grade, _GRADE)
    if variants := [each for each in (grade, length) if each]:
        table = replace(table, rows=list(_filled_down(table, name, variants, shared)))
    names = {
        line: " ".join(f"{cells[name.index]} {cells[grade.index] if grade else ''}".split())
        for line, cells in table.rows
    }
    if length and len(set(names.values())) < len(names):
        for line, cells in table.rows:
            figure = cells[length.index]
            names[line] += f" {figure} {length.unit}" if is_bare_number(figure) else f" {figure}"
    seen, problems = set(), Problems()
    for row in table.rows:
        if not row[1][name.index] or names[row[0]] in seen:
            problems.add(_BAD_NAME, table.place(row, name))
        seen.add(names[row[0]])
    problems.raise_any()
    return names, {line: cells[grade.index] if grade else "" for line, cells in table.rows}, table


def _filled_down(table: DataTable, name: Column, variants: Sequence[Column], shared: Sequence[Column]) -> Iterator[Row]:
    """Yield the rows, with the cells that are merged over a model's grades or lengths filled from above.

    In a sheet saved as CSV, such cells are blank after the first row.
    """
    above: list[str] = []
    for line, typed in table.rows:
        cells = typed[: len(table.columns)]
        if above and any(cells[each.index] for each in variants) and cells[name.index] in ("", above[name.index]):
            for column in (name, *variants, *shared):
                if above[column.index] and not cells[column.index]:
                    cells[column.index] = above[column.index]
                    table.log.filled.append(line)
        above = cells
        yield line, cells
