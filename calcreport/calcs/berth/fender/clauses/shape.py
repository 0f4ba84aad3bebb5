"""Reads the fender's shape and its rows from a sheet."""

from calcreport.calcs.berth.fender.inputs.shape import BARE_SHAPES
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value


def has_shape(sheet: Sheet, *shapes: str) -> bool:
    """Return whether the fender's shape is given and is one of these. The answer is recorded as an assumption."""
    shape = sheet.get("shape")
    return bool(shape and sheet.assume(shape.is_one_of(*shapes)))


def has_no_panel(sheet: Sheet) -> bool:
    """Return whether the hull touches the fender itself. With no shape, the mounting or the face's width shows it."""
    if sheet.get("shape"):
        return has_shape(sheet, *BARE_SHAPES, "pneumatic")
    return bool(sheet.get("mounting") or sheet.get("b_f")) and not sheet.get("A_p")


def list_rows(sheet: Sheet) -> list[tuple[Value, Value]]:
    """Return the top and the bottom of each row's face, highest first. The list is empty if they are not known."""
    rows: list[tuple[Value, Value]] = []
    suffix = ""
    while (top := sheet.get(f"z_t{suffix}")) and (bottom := sheet.get(f"z_b{suffix}")):
        rows.append((top, bottom))
        suffix = str(len(rows) + 1)
    return rows
