"""A study's records: the rows that pass its filter, as sizes and velocities."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import cast

from calcreport.calcs.nilim.curves import BERTHING_VELOCITY
from calcreport.calcs.nilim.ships import MEASURES, SHIP_TYPE, SizeMeasure, conversion, usual_measure
from calcreport.calcs.velocity.model import VelocityStudy
from calcreport.common.errors import InputError, refusal, suggestion
from calcreport.common.text import Text
from calcreport.inputs.data_file import DataFile
from calcreport.inputs.grids import Row
from calcreport.inputs.tables import Column, DataTable, is_blank, open_table
from calcreport.inputs.toml import Typed
from calcreport.inputs.typed_units import read_unit
from calcreport.maths.evaluation import evaluate
from calcreport.maths.spelling import fold
from calcreport.maths.variable import Variable

_SIZE_HEADINGS: dict[SizeMeasure, tuple[str, ...]] = {
    "DWT": ("dwt", "載貨重量トン数", "deadweight", "載荷重量トン数", "載貨重量", "重量トン数"),
    "GT": ("gt", "総トン数", "gross tonnage"),
    "DT": ("displacement", "排水量", "排水トン数", "dt"),
}
_ANY_SIZE = ("size", "船型", "接岸船型", "tonnage", "トン数")
# Each is a column of its own. Where a row has several, the largest counts, as in the paper's appendix.
_VELOCITY_HEADINGS = (
    ("velocity", "接岸速度", "berthing velocity", "speed", "速度", "計測接岸速度", "採用", "v"),
    (
        "initial velocity",
        "初期接触",
        "initial",
        "initial contact",
        "initial contact velocity",
        "velocity initial",
        "初期接触速度",
    ),
    ("final velocity", "着岸", "final", "final contact", "final contact velocity", "velocity final", "着岸速度"),
)
_TYPE_HEADINGS = ("ship_type", "船種", "type")

_VELOCITY = replace(BERTHING_VELOCITY, above=None, at_least=0, usual=(0, 1))  # one of two readings may be zero
_SIZES = {
    measure: Variable(measure, title, "t" if measure == "DT" else "", above=0, usual=(20, 800_000))
    for measure, title in MEASURES.items()
}


@dataclass
class Records:
    """`measure_is_known` unless a heading such as “size” left it open."""

    file: str
    measure: SizeMeasure
    measure_is_known: bool
    ship_type: str | None
    rows_in_file: int
    lines: list[int] = field(default_factory=list)
    sizes: list[float] = field(default_factory=list)
    velocities: list[float] = field(default_factory=list)
    converted: int = 0
    of_other_types: int = 0  # than the one stated
    unusable: list[tuple[int, Text]] = field(default_factory=list)
    implausible: list[int] = field(default_factory=list)


def read_records(file: DataFile, study: VelocityStudy) -> Records:
    named = study.columns
    size_names = (
        [named.size]
        if named and named.size
        else [*(name for each in _SIZE_HEADINGS.values() for name in each), *_ANY_SIZE]
    )
    velocity_names = (
        named.velocity if named and named.velocity else [name for each in _VELOCITY_HEADINGS for name in each]
    )
    table = open_table(file, size_names, velocity_names)
    rows = _filtered(table, study.filter)
    type_of = _type_reader(table, study)
    types = set(map(type_of, rows))
    ship_type = study.type.word if study.type else types.pop() if len(types) == 1 else None
    size_columns, measure_is_known = _size_columns(table, study)
    measure = cast(SizeMeasure, study.measure.word) if study.measure else _measure_of(size_columns, rows, ship_type)
    records = Records(file.short_name, measure, measure_is_known, ship_type, len(table.rows))
    size_readers = {each: table.number_reader(column, _SIZES[each]) for each, column in size_columns.items()}
    velocity_readers = [table.number_reader(column, _VELOCITY) for column in _velocity_columns(table, study)]
    for row in rows:
        try:
            velocity = max(read(row) or 0 for read in velocity_readers)
            if not velocity:
                raise refusal(Text("接岸速度が空欄または 0 である。", "The velocity is blank or zero."))
            size, is_converted = _size(row, size_readers, measure, type_of)
        except InputError as error:
            records.unusable.append((row[0], error.problems[0].message))
            continue
        records.lines.append(row[0])
        records.sizes.append(size)
        records.velocities.append(velocity)
        records.converted += is_converted
        records.of_other_types += type_of(row) != ship_type and bool(study.type)
        if not (_VELOCITY.is_usual(velocity) and _SIZES[measure].is_usual(size)):
            records.implausible.append(row[0])
    return records


def _filtered(table: DataTable, wanted: Mapping[str, Sequence[Typed]]) -> Sequence[Row]:
    rows = table.rows
    for heading, values in wanted.items():
        is_type = Column.of(0, heading).is_named(_TYPE_HEADINGS)
        column = table.column(heading, *(_TYPE_HEADINGS if is_type else ()), place=values[0].place)

        @cache
        def plain(cell: str, is_type: bool = is_type) -> str:
            return (is_type and SHIP_TYPE.find(cell)) or " ".join(fold(cell).lower().split()).removesuffix(".0")

        present = {plain(cells[column.index]) for _, cells in table.rows}
        for value in values:
            if plain(value) not in present:
                message = Text(
                    "列「{column}」が「{value}」の行はありません。{hint}",
                    "No row has “{value}” under “{column}”. {hint}",
                )
                raise refusal(
                    message,
                    value.place,
                    column=column.heading,
                    value=value,
                    hint=suggestion(value, sorted(present)[:1000]),
                )
        accepted = set(map(plain, values))
        rows = [row for row in rows if plain(row[1][column.index]) in accepted]
    return rows


def _type_reader(table: DataTable, study: VelocityStudy) -> Callable[[Row], str | None]:
    stated = study.type.word if study.type else None
    column, find = table.find(*_TYPE_HEADINGS), cache(SHIP_TYPE.find)
    return lambda row: (find(row[1][column.index]) if column else None) or stated


def _size_columns(table: DataTable, study: VelocityStudy) -> tuple[dict[SizeMeasure, Column], bool]:
    if study.columns and study.columns.size:
        column = table.column(study.columns.size, place=study.columns.size.place)
    elif found := {measure: each for measure, names in _SIZE_HEADINGS.items() if (each := table.find(*names))}:
        return found, True
    else:
        column = table.column(*_ANY_SIZE)
    for measure, names in _SIZE_HEADINGS.items():
        if column.unit.upper() == measure or column.is_named(names):
            return {measure: column}, True
    return {cast(SizeMeasure, study.measure.word) if study.measure else "DWT": column}, bool(study.measure)


def _measure_of(columns: Mapping[SizeMeasure, Column], rows: Sequence[Row], ship_type: str | None) -> SizeMeasure:
    """That of the size column. Of several, the one usual for the type, or else the fullest."""
    filled = {
        measure: sum(not is_blank(cells[column.index]) for _, cells in rows) for measure, column in columns.items()
    }
    if ship_type and filled.get(usual_measure(ship_type)):
        return usual_measure(ship_type)
    return max(filled, key=filled.__getitem__)


def _velocity_columns(table: DataTable, study: VelocityStudy) -> list[Column]:
    named = study.columns
    if named and named.velocity:
        columns = [table.column(heading, place=heading.place) for heading in named.velocity]
    else:
        columns = [column for names in _VELOCITY_HEADINGS if (column := table.find(*names))]
    stated = fold(named.velocity_unit if named else "")
    for column in columns:
        if named and stated and column.unit and read_unit(column.unit, "m/s") != read_unit(stated, "m/s"):
            message = Text(
                "速度の単位 {stated} が、列の見出し「{heading}」と一致しません。",
                "The unit {stated} contradicts the column's heading, “{heading}”.",
            )
            raise refusal(message, named.place_of("velocity_unit"), stated=stated, heading=column.heading)
    return [replace(column, unit=column.unit or stated) for column in columns]


def _size(
    row: Row,
    readers: Mapping[SizeMeasure, Callable[[Row], float | None]],
    measure: SizeMeasure,
    type_of: Callable[[Row], str | None],
) -> tuple[float, bool]:
    """The size, and whether it was converted."""
    if measure in readers and (size := readers[measure](row)):
        return size, False
    for other, read in readers.items():
        if size := read(row):
            if formula := conversion(type_of(row) or "", other, measure):
                return evaluate(formula.tree, {other: size}), True
            message = Text(
                "{other} を {measure} に換算できない（船種が不明、または換算式がない）。",
                "{other} cannot be converted to {measure}: the type of ship is unknown, or has no formula.",
            )
            raise refusal(message, other=other, measure=measure)
    raise refusal(Text("船型が空欄である。", "The size is blank."))
