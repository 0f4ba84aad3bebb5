"""Telling a header's rows of units from its rows of symbols that are only spelt like units, such as h and tf."""

from collections.abc import Sequence

from calcreport.inputs.tables.cells import is_bare_number, is_blank, is_numeric
from calcreport.inputs.tables.headings import is_symbol, may_be_symbol, may_measure_same, split_unit, unit_alone
from calcreport.inputs.tables.multipliers import multiplier_in

_UNITS_TO_SOME = ("L", "T", "K")  # read as symbols, though they may be meant as litres, tonnes and kelvins


def is_multiplied_unit(cell: str) -> bool:
    """Tell whether a cell holds only a multiplier and any unit, such as ×10⁴ mm4 or 1000 t."""
    found = None if is_bare_number(cell) else multiplier_in(bracketed(cell))
    return found is not None and (not found.rest or unit_alone(found.rest) is not None)


def bracketed(cell: str) -> str:
    """Put a cell in brackets, which show that it is a unit, unless it has some."""
    return cell if is_blank(cell) or cell[0] in "([（［【〔" else f"({cell})"


def own_cells(above: Sequence[str], cells: Sequence[str]) -> dict[int, str]:
    """Return a row's cells by their index, without those that are blank or merged down from the row above."""
    return {index: cell for index, cell in enumerate(cells) if cell and [cell] != list(above[index : index + 1])}


def is_unit_row(above: Sequence[str], row: Sequence[str]) -> bool:
    """Tell whether a row holds units and multipliers alone."""
    own = {index: cell for index, cell in own_cells(above, row).items() if not is_blank(cell)}
    cells = [cell for cell in own.values() if unit_alone(cell) != ""]
    if not cells or not all(is_multiplied_unit(cell) or (unit_alone(cell) and not cell.isdigit()) for cell in cells):
        return False
    # A row such as 10², 10⁶ is data, since it begins under the first heading.
    return not all(map(is_numeric, own.values())) or any(above[: min(own)])


def symbol_rows(rows: Sequence[Sequence[str]]) -> set[int]:
    """Find the rows, below the first, in which a short word such as h, t or M is a symbol and not a unit."""
    own = [own_cells(above, cells) for above, cells in zip([[], *rows], rows, strict=False)]

    def holds_symbols(level: int) -> bool:
        cells = own[level]
        ambiguous = {index: cell for index, cell in cells.items() if may_be_symbol(cell)}
        others = [cell for index, cell in cells.items() if index not in ambiguous]
        if not ambiguous or any(map(unit_alone, others)):
            return False
        if any(map(is_unit_row, rows[level:], rows[level + 1 :])):
            return True
        if any(is_symbol(cell) and cell not in _UNITS_TO_SOME for cell in others):
            return True
        above = ((split_unit(upper[index])[1], cell) for index, cell in ambiguous.items() for upper in rows[:level])
        return any(
            unit_alone(unit) and not (may_be_symbol(unit) or may_measure_same(unit, cell)) for unit, cell in above
        )

    return set(filter(holds_symbols, range(1, len(rows))))
