"""Reading a table of berthings as ships' sizes and velocities, from the rows that pass a filter."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache

from calcreport.common.errors import refusal, suggestion
from calcreport.common.origins import Input
from calcreport.common.text import Text, with_keys
from calcreport.inputs.data.long_columns import LongColumns, NumberOrReason
from calcreport.inputs.data.velocity_columns import HEADINGS, find_velocity_columns
from calcreport.inputs.keys.data_file import DataFile
from calcreport.inputs.keys.options import Options
from calcreport.inputs.project_file.toml import Typed
from calcreport.inputs.tables import Column, DataTable, Row, is_blank, open_table
from calcreport.maths.spelling import fold
from calcreport.maths.typed_units import read_unit
from calcreport.maths.variable import Variable

MOST_ROWS = 200_000

_NO_VELOCITY = Text("接岸速度が空欄または 0 である。", "The velocity is blank or zero.")
_NO_SIZE = Text("船型が空欄である。", "The size is blank.")
_UNUSABLE = Text("船型または接岸速度に使える値がない。", "There is no usable size or velocity.")
_FILTERED_OUT = Text("抽出条件に該当しない。", "The filter does not select them.")
_BLANK_IN_FILTER = Text(
    "抽出条件の列「{column}」が空欄である。上の行と同じであれば、値または「〃」を記入すること。",
    "The filter's column, “{column}”, is blank. If the value above is meant, write it or a ditto mark.",
)
_NOT_NAMED = with_keys("`columns` で指定されていない。", "It is not named in `columns`.")
_MEASURE_ELSEWHERE = Text("指標を明記した船型の列がある。", "Another column gives the size, with its measure.")
_NO_CONVERSION = Text(
    "{other} を {measure} に換算できない（船種が不明、または換算式がない）。",
    "{other} cannot be converted to {measure}: the type of ship is unknown, or has no formula.",
)
_NO_SUCH_ROW = Text(
    "列「{column}」が「{value}」の行はありません。{hint}",
    "No row has “{value}” under “{column}”. {hint}",
)
_OTHER_UNIT = Text(
    "速度の単位 {stated} が、列の見出し「{heading}」と一致しません。",
    "The unit {stated} contradicts the column's heading, “{heading}”.",
)


@dataclass(frozen=True)
class RecordLayout:
    """The variables, headings and conversions with which a kind reads a table of berthings.

    Sizes are keyed by their measure, such as DWT or GT. The first measure is the default.
    """

    sizes: Mapping[str, Variable]
    size_headings: Mapping[str, Sequence[str]]
    any_size_headings: Sequence[str]
    velocity: Variable
    types: Options
    type_headings: Sequence[str]
    usual_measure: Callable[[str], str]
    converter: Callable[[str, str, str], Callable[[float], float] | None]  # (ship type, from, to)


@dataclass(frozen=True)
class RecordSelection:
    """The columns, rows, type of ship and measure of size that the project file chooses for a table of berthings."""

    size_heading: Typed | None
    velocity_headings: Sequence[Typed]
    velocity_unit: Typed | None
    filter: Mapping[str, Sequence[Typed]]
    ship_type: str | None
    measure: str | None


@dataclass
class RecordTable:
    """The usable berthings of one file, with the lines that could not be used or that look implausible.

    `measure_is_known` is false if a heading such as “size” leaves it open whether the sizes are DWT or GT.
    """

    file: str
    size_origin: Input
    velocity_origin: Input
    measure: str
    measure_is_known: bool
    ship_type: str | None
    rows_in_file: int
    lines: list[int] = field(default_factory=list)
    sizes: list[float] = field(default_factory=list)
    velocities: list[float] = field(default_factory=list)
    velocity_columns: int = 1
    converted: int = 0  # the number of sizes that were converted from another measure
    of_other_types: int = 0  # the number of records whose type of ship is not the one stated
    types: dict[str, int] = field(default_factory=dict)  # the number of records of each known type of ship
    unusable: list[tuple[int, Text]] = field(default_factory=list)
    implausible: list[int] = field(default_factory=list)


def read_records(file: DataFile, layout: RecordLayout, selection: RecordSelection) -> RecordTable:
    """Read the size and the velocity of each berthing that passes the filter.

    Sizes are converted to one measure. A row without a usable size or velocity is not refused, but is listed in
    `unusable` with the reason.

    The lines with a size or a velocity outside its usual range are kept, and also listed in `implausible`.
    """
    size_names = [*(name for each in layout.size_headings.values() for name in each), *layout.any_size_headings]
    table = open_table(
        file,
        [selection.size_heading] if selection.size_heading else size_names,
        selection.velocity_headings or HEADINGS,
        optional=[layout.type_headings],
        most_rows=MOST_ROWS,
        gaps=True,
    )
    rows = _filter_rows(table, layout, selection.filter)
    types = _ship_types(table, rows, layout, selection.ship_type)
    ship_type = selection.ship_type or (types[0] if len(set(types)) == 1 else None)
    size_columns, measure_is_known = _size_columns(table, layout, selection)
    velocity_columns = _velocity_columns(table, selection)
    measure = selection.measure or _measure_of(size_columns, rows, ship_type and layout.usual_measure(ship_type))
    origins = _origin(table, list(size_columns.values())), _origin(table, velocity_columns)
    records = RecordTable(file.short_name, *origins, measure, measure_is_known, ship_type, len(table.rows))
    records.velocity_columns = len(velocity_columns)

    columns = LongColumns(table)
    velocity_of = _velocity_reader(columns, velocity_columns, layout.velocity)
    size_of = _size_reader(columns, size_columns, layout, measure)
    lines, sizes, velocities = records.lines, records.sizes, records.velocities
    for row, type_of_row in zip(rows, types, strict=True):
        if isinstance(velocity := velocity_of(row), Text):
            records.unusable.append((row[0], velocity))
            continue
        size, is_converted = size_of(row, type_of_row)
        if isinstance(size, Text):
            records.unusable.append((row[0], size))
            continue
        lines.append(row[0])
        sizes.append(size)
        velocities.append(velocity)
        if is_converted:
            records.converted += 1
        if type_of_row:
            records.types[type_of_row] = records.types.get(type_of_row, 0) + 1
        if selection.ship_type and type_of_row != ship_type:
            records.of_other_types += 1
    if not lines:
        for column in velocity_columns:
            table.require_unit(column, layout.velocity)
    table.pass_over((line for line, _ in records.unusable), _UNUSABLE)
    records.implausible = sorted(
        {*_unusual_lines(lines, sizes, layout.sizes[measure]), *_unusual_lines(lines, velocities, layout.velocity)}
    )
    return records


def _unusual_lines(lines: Sequence[int], numbers: Sequence[float], variable: Variable) -> list[int]:
    """Return the lines whose number is outside the variable's usual range."""
    least, greatest = variable.usual or (0, math.inf)
    return [line for line, number in zip(lines, numbers, strict=True) if not least <= number <= greatest]


def _origin(table: DataTable, columns: Sequence[Column]) -> Input:
    """Return the origin of a series that is read from these columns: the header's place, and their joined headings."""
    headings = " / ".join(column.heading for column in columns)
    return Input(table.header_place(headings), headings)


def _filter_rows(table: DataTable, layout: RecordLayout, wanted: Mapping[str, Sequence[Typed]]) -> Sequence[Row]:
    """Return the rows that pass the filter, and log the others. Refuse a filter's value that no row has.

    Rows that are left out because the filter's column is blank also cause a warning.
    """
    rows = table.rows
    for heading, values in wanted.items():
        is_type = Column.of(0, heading).is_named(layout.type_headings)
        column = table.column(heading, *(layout.type_headings if is_type else ()), place=values[0].place)

        @cache
        def plain(cell: str, is_type: bool = is_type) -> str:
            return (is_type and layout.types.find(cell)) or " ".join(fold(cell).lower().split()).removesuffix(".0")

        present = {plain(cells[column.index]) for _, cells in table.rows}
        for value in values:
            if plain(value) not in present:
                hint = suggestion(value, sorted(present)[:1000])
                raise refusal(_NO_SUCH_ROW, value.place, column=column.heading, value=value, hint=hint)
        accepted = set(map(plain, values))
        others = [(line, cells[column.index]) for line, cells in rows if plain(cells[column.index]) not in accepted]
        table.pass_over((line for line, cell in others if cell), _FILTERED_OUT)
        # A merged cell saved as CSV leaves all but its first row blank.
        blank = _BLANK_IN_FILTER.format(column=column.heading)
        table.pass_over((line for line, cell in others if not cell), blank, warning="blank_in_filter")
        rows = [row for row in rows if plain(row[1][column.index]) in accepted]
    return rows


def _ship_types(table: DataTable, rows: Sequence[Row], layout: RecordLayout, stated: str | None) -> list[str | None]:
    """Return the type of ship for each row: that in its own cell if it is a known one, and else the `stated` type.

    An entry is None if there is neither.
    """
    column, find = table.find(*layout.type_headings), cache(layout.types.find)
    return [find(cells[column.index]) or stated for _, cells in rows] if column else [stated] * len(rows)


def _size_columns(table: DataTable, layout: RecordLayout, selection: RecordSelection) -> tuple[dict[str, Column], bool]:
    """Return the columns of ships' sizes by their measure, and whether that measure is known or only the default.

    The columns are logged as used. A table that has none is refused.
    """
    if selection.size_heading:
        column = table.column(selection.size_heading, place=selection.size_heading.place)
    elif stated := [each for each in table.columns if each.key and each.is_named(layout.any_size_headings)]:
        column = replace(table.column(stated[0].key), key="")  # its own heading may still tell the measure
    elif found := {measure: each for measure, names in layout.size_headings.items() if (each := table.find(*names))}:
        for each in table.columns:
            if each not in found.values() and each.is_named(layout.any_size_headings):
                table.mark_unused(each, _MEASURE_ELSEWHERE)
        return found, True
    else:
        column = table.column(*layout.any_size_headings)
    for measure, names in layout.size_headings.items():
        if column.unit.upper() == measure or column.is_named(names):
            return {measure: column}, True
    return {selection.measure or next(iter(layout.sizes)): column}, bool(selection.measure)


def _measure_of(columns: Mapping[str, Column], rows: Sequence[Row], usual: str | None) -> str:
    """Return the measure, such as DWT or GT, in which the sizes are to be given.

    If there are columns for several measures, it is the `usual` one, provided that its column is not empty. Otherwise
    it is the measure whose column has the most cells filled.
    """
    if len(columns) == 1:
        return next(iter(columns))
    filled = {
        measure: sum(not is_blank(cells[column.index]) for _, cells in rows) for measure, column in columns.items()
    }
    return usual if usual and filled.get(usual) else max(filled, key=filled.__getitem__)


def _velocity_columns(table: DataTable, selection: RecordSelection) -> list[Column]:
    """Return the columns of velocity that the project file names, or else those that their headings show.

    A column without a unit gets the one that the project file states. Refuse a stated unit that contradicts a heading,
    and a column that is missing. Similar columns that are not chosen are logged as unused.
    """
    if selection.velocity_headings:
        columns = [
            column
            for heading in selection.velocity_headings
            for column in _columns_under(table, heading) or [table.column(heading, place=heading.place)]
        ]
        for column in table.columns:
            if column not in columns and column.resembles(selection.velocity_headings):
                table.mark_unused(column, _NOT_NAMED)
    else:
        columns = find_velocity_columns(table)
    if not (typed := selection.velocity_unit):
        return columns
    stated = fold(typed)
    for column in columns:
        if column.unit and read_unit(column.unit, "m/s") != read_unit(stated, "m/s"):
            raise refusal(_OTHER_UNIT, typed.place, stated=stated, heading=column.heading)
    return [replace(column, unit=column.unit or stated) for column in columns]


def _columns_under(table: DataTable, heading: str) -> list[Column]:
    """Return the columns of berthing velocity that share a merged heading, or an empty list if it is not shared."""
    found = table.find_all(heading)
    return find_velocity_columns(replace(table, columns=tuple(found))) if len(found) > 1 else []


def _velocity_reader(
    table: LongColumns, columns: Sequence[Column], variable: Variable
) -> Callable[[Row], NumberOrReason]:
    """Return a function that gives the largest velocity in a row, or the reason why the row has none."""
    readers = [table.reader(column, variable) for column in dict.fromkeys(columns)]

    def read(row: Row) -> NumberOrReason:
        largest = 0.0
        for reader in readers:
            if isinstance(velocity := reader(row), Text):
                return velocity
            if velocity > largest:
                largest = velocity
        return largest or _NO_VELOCITY

    return read


def _size_reader(
    table: LongColumns, columns: Mapping[str, Column], layout: RecordLayout, measure: str
) -> Callable[[Row, str | None], tuple[NumberOrReason, bool]]:
    """Return a function that gives a row's size in the `measure`, and whether it was converted from another measure.

    In place of a size, the function gives the reason if the row has none, or if it cannot be converted.
    """
    own_first = sorted(columns, key=lambda each: each != measure)
    readers = [(each, table.reader(columns[each], layout.sizes[each])) for each in own_first]

    @cache
    def converter(ship_type: str | None, other: str) -> Callable[[float], float] | Text:
        return layout.converter(ship_type or "", other, measure) or _NO_CONVERSION.format(other=other, measure=measure)

    def read(row: Row, ship_type: str | None) -> tuple[NumberOrReason, bool]:
        for other, reader in readers:
            if size := reader(row):
                if other == measure or isinstance(size, Text):
                    return size, False
                convert = converter(ship_type, other)
                return convert if isinstance(convert, Text) else convert(size), True
        return _NO_SIZE, False

    return read
