"""Reading the number in a cell with its column's multiplier, and telling a power such as 10⁶ from a footnote mark."""

import re
from collections.abc import Iterable

from calcreport.common.errors import refusal
from calcreport.inputs.tables import text
from calcreport.inputs.tables.cells import has_note_mark
from calcreport.inputs.typed.numbers import read_number
from calcreport.inputs.typed.quantities import MAX_LENGTH
from calcreport.maths.spelling import fold

_POWER_OF_TEN = re.compile(r"10 ?\^ ?([-+]?\d{1,2})(?![\d.)])(.*)")
_ENDS_IN_POWER = re.compile(r"(?:[^\W\d_]|[×xX*] ?10) ?\^(?:-?\d+|\(\d/\d\))$")  # of a unit, or as in 2×10⁶
_STACKED = re.compile(r"\d\s*\n\s*\d")
_MOST_FOOTNOTES = 3  # 10¹ to 10³ are as likely to be 10 with a footnote


def is_power_of_ten(cell: str) -> bool:
    """Tell whether a cell has the form of a power of ten, such as 10⁶."""
    return bool(_POWER_OF_TEN.fullmatch(fold(cell)))


def find_powers(cells: Iterable[str]) -> set[str]:
    """Return the cells of a column that are surely powers of ten, and not the number 10 with a footnote mark."""
    plain = {cell: fold(cell) for cell in cells}
    are_usual = sum(bool(re.search(r"(?<![\d.])10 ?\^", each)) for each in plain.values()) > 1
    are_large = any(re.match(r"\d[\d,]{3}|[\d.]+[eE]", each) for each in plain.values())
    exponents = {cell: int(found[1]) for cell, each in plain.items() if (found := _POWER_OF_TEN.fullmatch(each))}
    return {
        cell
        for cell, exponent in exponents.items()
        if are_usual or exponent < 0 or "^" in cell or (exponent > _MOST_FOOTNOTES and (are_large or len(plain) == 1))
    }


def number_text(cell: str, exponent: int, is_power: bool) -> str:
    """Rewrite a cell as a string for `read_quantity`, multiplied by ten to the `exponent`.

    `is_power` means that the cell is known to be a power of ten, such as 10⁶. Refuse a number with a footnote mark, and
    numbers on several lines of one cell. If `exponent` is not 0, also refuse a cell with its own unit or multiplier.
    """
    if _STACKED.search(cell):
        raise refusal(text.STACKED_NUMBERS, text=" / ".join(cell[:40].split()))
    if is_power and (power := _POWER_OF_TEN.fullmatch(fold(cell))):
        cell = f"1e{power[1]}" if exponent and not power[2] else f"1×10^{power[1]}{power[2]}"
    elif has_note_mark(cell) and re.search(r"\d", cell) and not _is_part_of_quantity(cell):
        raise refusal(text.MARKED_NUMBER, text=cell[:40])
    if not exponent:
        return cell
    plain = " ".join(fold(cell[:MAX_LENGTH]).split())
    if read_number(plain, cell[:40]).rest or re.search("[×xX*千万億]", plain) or len(cell) > MAX_LENGTH:
        raise refusal(text.MULTIPLIED_TWICE, text=cell[:40])
    digits, _, own = plain.lower().partition("e")
    return f"{digits}×10^{int(own or 0) + exponent}"


def _is_part_of_quantity(cell: str) -> bool:
    """Tell whether the raised mark that ends a cell is a degree sign or a power, and not a footnote mark."""
    plain = fold(cell)
    return plain.endswith("°") or (bool(_ENDS_IN_POWER.search(plain)) and not re.search(r"[^\W\d_]\^1$", plain))
