"""Reading the labels over a catalogue's ratings, where several ratings stand side by side.

Grades and lengths are different fenders, of which one may be selected. Test conditions and limits are states of one
fender, and selecting among them would pass it on its most favourable figures. So a label is a grade only if it looks
like one.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from calcreport.common.errors import InputError, located, refusal
from calcreport.common.text import Text
from calcreport.inputs.tables import Column, DataTable
from calcreport.inputs.typed.quantities import read_quantity
from calcreport.maths.spelling import fold
from calcreport.maths.variable import Given, Variable

_NUMBER = r"\d+(?:[.,]\d+)*"
_QUANTITY_TESTED = (
    r"角|傾斜|温|速|変形|変位|圧縮|ひずみ|歪|時間|回数|経年|年数|公差|誤差|係数|[%°θδε]"
    r"|angle|angular|temp|veloc|speed|deflect|compress|strain|time|cycle|\bage|year|toleran|factor|\bdeg"
)
_CONDITION = re.compile(
    rf"{_QUANTITY_TESTED}|最[大小高低]|[上下]限|定格|規格|設計|補正|[静動]的|(?<!硬)度|[±=]|/ ?s"
    r"|\b(?:max|min|rated|design|upper|lower|corrected)|\b(?:rpd|cv|nom|new|old|hot|dry|wet|[ul][bl]|[tv] ?-?[\d.]+)$",
    re.IGNORECASE,
)
_GRADE_WORD = re.compile(
    r"ゴム|グレード|材質|硬度|等級|配合|内圧|grade|rubber|compound|hardness|shore|(?:initial|internal) pressure",
    re.IGNORECASE,
)
_GRADE = re.compile(
    r"(?:[超中]?[軟硬中柔](?:質|め)?|標準|普通|[超中]?[高中低]反力|[A-Z甲乙丙\d]+[種級])(?:型|品|タイプ)?"
    r"|(?i:(?:(?:extra|super|very|ultra)[- ]?)?(?:soft|medium|hard|standard|(?:high|low) reaction)|type[- ]?\w{1,3})"
    rf"|[A-Z]{{1,3}}(?:[- ]?{_NUMBER}[A-Z]?)?|[a-z]{_NUMBER}|(?i:no)\. ?\d+|\w{{1,3}}型|タイプ ?\w{{1,3}}"
    rf"|P? ?{_NUMBER} ?(?i:[km]pa|bar|psi|kgf/cm\^?2|kN/m\^?2)(?: ?(?:型|タイプ|type))?"
)
_LENGTH_WORD = r"(?:L|(?:防舷材の?)?長さ(?: ?L)?|(?i:length)(?: L)?)"
_LENGTH = re.compile(rf"(?:({_LENGTH_WORD}) ?[=:]? ?)?({_NUMBER}) ?(?:\(?(mm|cm|m)\)?)?(L)?")
_LEAST_IN_MILLIMETRES = 100

_NOT_MODELS = Text(
    "同じ意味の列が複数あります（{headings}）。{labels} は、ゴム質や長さではなく試験条件や限界値とみられるため、"
    "この中から型式を選ぶことはできません。設計に用いる列を "
    'columns = {{ rated_energy = "{first}", rated_reaction = "…" }} '
    "のように指定してください。ゴム質であれば、見出しに「ゴム質」と書き添えてください。",
    "More than one column could be meant ({headings}). The labels {labels} look like test conditions or limits, and "
    "not like grades or lengths, so no model can be selected among them. Choose the columns to design with, as in "
    'columns = {{ rated_energy = "{first}", rated_reaction = "…" }}. If they are grades, add the word “grade” to them.',
)


@dataclass(frozen=True)
class ColumnGroup:
    """The columns of one quantity, by their labels. A single column has the label "".

    `parts` has each label by the rows of the header, and `common` the words that stand over all the columns.
    """

    columns: Mapping[str, Column]
    parts: Mapping[str, Sequence[str]]
    common: Sequence[str]


@dataclass(frozen=True)
class LabelLength:
    """A length that stands as a label over ratings, and whether the label calls it a length."""

    length: Given
    is_called_length: bool


def find_group(table: DataTable, headings: Sequence[str]) -> ColumnGroup | None:
    """Return the one column with these headings, or the several that labels tell apart.

    Return None if there is none.

    One column is logged as used. Several that have no distinct labels are refused.
    """
    columns = table.find_all(*headings)
    words = [[part for part in each.parts if not Column.of(0, part).is_named(headings)] for each in columns]
    common = [part for own in words[:1] for part in own if all(part in each for each in words)]
    parts = [[part for part in own if part not in common] for own in words]
    labels = [" ".join(own) for own in parts]
    if len(set(labels)) == len(columns) > 1 and all(labels):
        return ColumnGroup(dict(zip(labels, columns, strict=True)), dict(zip(labels, parts, strict=True)), common)
    return ColumnGroup({"": column}, {}, ()) if (column := table.find(*headings)) else None


def lengths_in_labels(
    table: DataTable, group: ColumnGroup, length: Variable, has_column: bool
) -> dict[str, LabelLength]:
    """Return the fender's length that each label states, by label. It is empty if the labels state no lengths.

    Refuse labels that are neither lengths nor grades. Also refuse lengths if only some labels have one, or if the table
    `has_column` of lengths as well.
    """
    if "" in group.columns:
        return {}
    context, lengths, others = _words_around(table, group), {}, []
    for label, parts in group.parts.items():
        stated = {part: found for part in parts if (found := _length_in(part, context))}
        others.append([part for part in parts if part not in stated])
        if len(stated) == 1:
            ((typed, is_called_length),) = stated.values()
            place = table.header_place(group.columns[label].heading)
            with located(place):
                lengths[label] = LabelLength(read_quantity(typed, length, place), is_called_length)
        elif stated:
            raise labels_error(table, group)
    if not _are_grades(others, context) or (lengths and (has_column or len(lengths) < len(group.parts))):
        raise labels_error(table, group)
    return lengths


def _words_around(table: DataTable, group: ColumnGroup) -> list[str]:
    """Collect what is written over the labels, or at the start of their row, which may say what they are."""
    first = min(column.index for column in group.columns.values())
    above = [cell for _, cells in table.preamble[-1:] if not cells[0] for cell in cells if cell]
    beside = [cell for _, cells in table.log.header.rows for cell in cells[:first] if _is_caption(table, cell)]
    return [*group.common, *above, *beside]


def _is_caption(table: DataTable, cell: str) -> bool:
    """Tell whether a header cell is a caption for the labels in its row, such as “Grade”.

    Such a cell stands above or below another column's heading, and is not itself a heading that the reader knows.
    """
    words = Column.of(0, cell).parts[:1]
    is_stacked = any(words and words[0] in column.parts and len(column.parts) > 1 for column in table.columns)
    return is_stacked and not any(Column.of(0, cell).is_named(names) for names in table.log.groups)


def labels_error(table: DataTable, group: ColumnGroup) -> InputError:
    """Make the error for columns side by side whose labels do not name different fenders."""
    headings = [each.heading for each in group.columns.values()]
    fields = {"headings": ", ".join(headings), "labels": ", ".join(group.columns), "first": headings[0]}
    return refusal(_NOT_MODELS, table.header_place(), **fields)


def _are_grades(labels: Iterable[Sequence[str]], context: Iterable[str]) -> bool:
    """Tell whether the labels, each in its parts, name rubber grades or pressures.

    `context` is what is written above or beside them all. It tells what bare numbers stand for.
    """
    around = [fold(each) for each in context]
    is_declared = any(map(_GRADE_WORD.search, around))
    is_of_a_test = any(re.search(_QUANTITY_TESTED, each, re.I) and not re.search(r"\d", each) for each in around)

    def is_grade(part: str) -> bool:
        if _GRADE_WORD.search(part):
            return not re.search(_QUANTITY_TESTED, part, re.IGNORECASE)
        if re.fullmatch(_NUMBER, part):  # no grade is called 0, as the first of several angles is
            return not is_of_a_test and (is_declared or bool(re.search("[1-9]", part)))
        if is_declared and re.fullmatch(r"[A-Z]+\d*", part):
            return True
        return not _CONDITION.search(part) and bool(_GRADE.fullmatch(part) or (is_declared and part[0].isalpha()))

    return all(is_grade(fold(part)) for parts in labels for part in parts)


def _length_in(label: str, context: Iterable[str]) -> tuple[str, bool] | None:
    """Return the length that a label such as “L=1500” or “1.5 m” states, with its unit, or None if it states none.

    The second item tells whether it is called a length. One that is not could be a deflection.
    """
    if not (found := _LENGTH.fullmatch(fold(label))):
        return None
    before, number, unit, after = found.groups()
    is_under_length = any(re.match(rf"{_LENGTH_WORD}(?:$|[ (\[])", fold(each)) for each in context)
    is_called_length = bool(before or after or is_under_length)
    if not (unit or is_called_length):
        return None
    return f"{number} {unit or _unit_of_length(number)}", is_called_length


def length_in_name(name: str) -> float | None:
    """Return the length in metres that a model's name states, as “V-400H×1500L” does, or None if it states none."""
    pattern = r"(?<=[\dH])\s?[×xX*-]\s?(\d+(?:\.\d+)?) ?(?:(mm|m)L?|L)(?![A-Za-z\d])"
    if not (found := re.search(pattern, re.sub(r"(?<=\d),(?=\d{3})", "", fold(name)))):
        return None
    return float(found[1]) / (1000 if (found[2] or _unit_of_length(found[1])) == "mm" else 1)


def _unit_of_length(number: str) -> str:
    """Return "mm" or "m" for a length without a unit. Makers write 1500L or 1.5L, and no fender is 100 m long."""
    digits = re.sub(r",(?=\d{3})", "", number)
    return "mm" if int(re.split("[.,]", digits)[0]) >= _LEAST_IN_MILLIMETRES else "m"
