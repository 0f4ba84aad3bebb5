"""The conditional formats of a worksheet, and the cells that they apply to."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from openpyxl.utils.cell import column_index_from_string, range_boundaries

from calcreport.common.table_use import column_letters
from calcreport.inputs.tables.looks import WHITE, is_grey, is_lost_in
from calcreport.inputs.tables.xlsx.number_formats import COMPARISONS, apply_number_format
from calcreport.inputs.tables.xlsx.styles import CellStyle, Styles

Area = tuple[int, int, int, int]  # top, left, bottom, right. Rows count from 1, and columns from 0
StoredValue = float | str  # a cell's value, before any format

_OPERATORS = {
    "equal": "{cell}={0}",
    "notEqual": "{cell}<>{0}",
    "lessThan": "{cell}<{0}",
    "lessThanOrEqual": "{cell}<={0}",
    "greaterThan": "{cell}>{0}",
    "greaterThanOrEqual": "{cell}>={0}",
    "between": "AND({cell}>={0},{cell}<={1})",
    "notBetween": "OR({cell}<{0},{cell}>{1})",
}
_REFERENCE = re.compile(r"(\$?)([A-Z]{1,3})(\$?)(\d+)")
_OPERAND = r'"[^"]*"|[^<>=,()"]+'
_COMPARISON = re.compile(rf"({_OPERAND})\s*({'|'.join(COMPARISONS)})\s*({_OPERAND})")
_SEARCH = re.compile(r'NOT\(ISERROR\(SEARCH\("([^"*?]*)",([$\w]+)\)\)\)|ISNUMBER\(SEARCH\("([^"*?]*)",([$\w]+)\)\)')
_ABOUT_ERRORS = re.compile(r"IS(?:ERROR|ERR|NA|BLANK)\([$\w]+\)|LEN\(TRIM\([$\w]+\)\)=0")


class _UnknownFormulaError(Exception):
    """A formula that is more than the simple comparisons and searches that are evaluated here."""


@dataclass(frozen=True)
class ConditionalFormat:
    """A conditional format. Its formula is written for the first cell of its first area."""

    areas: tuple[Area, ...]
    formula: str
    change: CellStyle

    @property
    def may_cancel(self) -> bool:
        """Whether the format strikes a value out, hides it, or changes what it says."""
        font, sample = self.change.font, apply_number_format(1234.5, self.change.number_format)
        is_lost = font.ink is not None and is_lost_in(font.ink, self.change.fill or WHITE)
        return font.is_struck or is_lost or sample.is_invisible or sample.is_reworded or bool(sample.misleading)

    @property
    def may_grey_out(self) -> bool:
        """Whether the format greys a value out. Other colours that follow a rule only highlight."""
        return any(colour and is_grey(colour) for colour in (self.change.font.ink, self.change.fill))

    def holds(self, line: int, column: int, stored: Callable[[int, int], StoredValue]) -> bool | None:
        """Tell whether the format applies to a cell. None means that the formula is more than simple comparisons."""

        def value(operand: str) -> StoredValue:
            if found := _REFERENCE.fullmatch(operand := operand.strip()):
                down = 0 if found[3] else line - self.areas[0][0]
                across = 0 if found[1] else column - self.areas[0][1]
                cell = stored(int(found[4]) + down, column_index_from_string(found[2]) - 1 + across)
                return cell.lower() if isinstance(cell, str) else cell
            if operand.startswith('"') or operand in ("TRUE", "FALSE"):
                return operand.strip('"').lower()
            if re.fullmatch(r"-?\d+\.?\d*", operand):
                return float(operand)
            raise _UnknownFormulaError

        try:
            return _is_true(self.formula, value)
        except _UnknownFormulaError:
            return None


def area_of(reference: str) -> Area:
    """Read a range such as A1:C9, or whole columns or rows."""
    left, top, right, bottom = range_boundaries(reference)
    return top or 1, (left or 1) - 1, bottom or 2**20, (right or 2**14) - 1


def read_conditional_formats(formatting: Element, styles: Styles) -> Iterator[ConditionalFormat]:
    """Read the rules of one `conditionalFormatting`. Colour scales, bars and icons cancel nothing, and are left out."""
    areas = tuple(map(area_of, formatting.get("sqref", formatting.findtext("{*}sqref", "")).split()))
    for rule in formatting.findall("{*}cfRule") if areas else ():
        own, index = rule.find("{*}dxf"), int(rule.get("dxfId", -1))
        if own is None and not 0 <= index < len(styles.conditional):
            continue
        formulas = [each.text or "" for each in (*rule.findall("{*}formula"), *rule.findall("{*}f"))] + ["", ""]
        formula = formulas[0]
        if rule.get("type") == "cellIs":
            first_cell = f"{column_letters(areas[0][1] + 1)}{areas[0][0]}"
            formula = _OPERATORS.get(rule.get("operator", ""), "").format(*formulas, cell=first_cell)
        change = styles.conditional[index] if own is None else styles.conditional_style(own)
        yield ConditionalFormat(areas, formula.lstrip("=")[:1000], change)


def _is_true(formula: str, value: Callable[[str], StoredValue]) -> bool:
    """Evaluate the formula of a conditional format. `value` gives the value of a cell reference or of a constant.

    Raise _UnknownFormulaError for anything more than simple comparisons and searches.
    """
    formula = formula.strip()
    if found := _COMPARISON.fullmatch(formula):
        sides = value(found[1]), value(found[3])
        # A blank counts as zero beside a number, and any text is greater than any number.
        left, right = (0.0 if each == "" and float in map(type, sides) else each for each in sides)
        return COMPARISONS[found[2]]((isinstance(left, str), left), (isinstance(right, str), right))
    if found := _SEARCH.fullmatch(formula):
        return (found[1] or found[3] or "").lower() in str(value(found[2] or found[4]))
    if _ABOUT_ERRORS.fullmatch(formula):
        cell = str(value(formula.rstrip("=0").rstrip(")").rpartition("(")[2]))
        return not cell if formula.startswith(("ISBLANK", "LEN")) else cell.startswith("#")
    if found := re.fullmatch(r"(AND|OR|NOT|)\(([^()]*)\)", formula):
        results = [_is_true(each, value) for each in re.findall(r'(?:"[^"]*"|[^,"])+', found[2])]
        return any(results) if found[1] == "OR" else all(results) != (found[1] == "NOT")
    if formula.startswith('"'):
        raise _UnknownFormulaError
    result = value(formula)
    return result == "true" or (isinstance(result, float) and result != 0)
