"""The printing of numbers, rounded half up in decimal and grouped in thousands. A printed number is a "figure"."""

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal

SIGNIFICANT_FIGURES = 4
MOST_FIGURES = 14  # beyond these, a float holds noise

_CONTEXT = Context(prec=400, rounding=ROUND_HALF_UP)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-", ",")


def superscript(digits: str) -> str:
    """Return digits and minus signs as superscript characters."""
    return digits.translate(_RAISED)


def from_superscript(raised: str) -> str:
    """Return superscript digits as ordinary ones. Minus signs become hyphens, and commas are dropped."""
    return raised.translate(_LOWERED)


def _decimal(number: float) -> Decimal:
    """Convert a float to a Decimal of MOST_FIGURES significant figures, which drops its binary noise."""
    # 2.675 is stored as 2.67499…, and must still round up.
    return Decimal(f"{number:.{MOST_FIGURES}g}")


def _rounded(number: Decimal, exponent: int) -> Decimal:
    """Round a Decimal half up, to a multiple of 10 to the power `exponent`."""
    return number.quantize(Decimal(1).scaleb(exponent), context=_CONTEXT)


def rounded_at(number: float, exponent: int) -> Decimal:
    """Round a number half up, to a multiple of 10 to the power `exponent`."""
    return _rounded(_decimal(number), exponent)


def _is_ordinary(number: Decimal) -> bool:
    """Return whether a number is printed without a power of ten, as it is from 0.0001 to below 10¹⁰."""
    return -5 < number.adjusted() < 10


def as_written(number: Decimal) -> str:
    """Return a figure with exactly these digits. A very large or small number gets a power of ten."""
    if not number:
        return f"{abs(number):f}" if _is_ordinary(number) else "0"
    if _is_ordinary(number):
        return f"{number:,f}".replace("-", "−")
    return _with_power_of_ten(number)


def _with_power_of_ten(number: Decimal) -> str:
    mantissa = f"{number.scaleb(-number.adjusted(), _CONTEXT):f}".replace("-", "−")
    return f"{mantissa}×10{superscript(str(number.adjusted()))}"


def significant(number: float, figures: int = SIGNIFICANT_FIGURES) -> str:
    """Return a figure with so many significant figures. The digits before the point are all kept."""
    exact = _decimal(number)
    if not exact:
        return "0"
    leading = _rounded(exact, exact.adjusted() - figures + 1).adjusted()  # 9.9996 gains a place
    last = leading - figures + 1
    return as_written(_rounded(exact, min(last, 0) if _is_ordinary(exact) else last))


def as_a_result(number: float, figures: int = SIGNIFICANT_FIGURES) -> str:
    """Return a figure as `significant` does, but with a power of ten from a million up: 1,234,567 gives 1.235×10⁶."""
    exact = _decimal(number)
    if exact.adjusted() < max(6, figures):
        return significant(number, figures)
    return _with_power_of_ten(Context(prec=figures, rounding=ROUND_HALF_UP).create_decimal(f"{exact:.{MOST_FIGURES}e}"))


def shortest(number: float, figures: int = 7) -> str:
    """Return a figure as `significant` does, but without trailing zeros where the number is exact."""
    figure = significant(number, figures)
    if Decimal(repr(read_figure(figure))) != _decimal(number):
        return figure
    return as_written(_decimal(number).normalize())


def fixed(number: float, places: int) -> str:
    """Return a figure with so many decimal places, or with two significant figures where that would show zero."""
    result = rounded_at(number, -places)
    return significant(number, 2) if number and not result else as_written(result)


def rounded_down(number: float, places: int) -> str:
    """Return a figure rounded down, for a limit that must not be passed. A small one keeps two significant figures."""
    exact = _decimal(number)
    return as_written(exact.quantize(Decimal(1).scaleb(min(-places, exact.adjusted() - 1)), ROUND_FLOOR, _CONTEXT))


def rounded_up(number: float, places: int) -> str:
    """Return a figure rounded up to so many decimal places, for a requirement that must be met."""
    return as_written(_decimal(number).quantize(Decimal(1).scaleb(-places), ROUND_CEILING, _CONTEXT))


def digits_of(figure: str) -> Decimal:
    """Return a printed figure as a Decimal with the same digits."""
    return Decimal(from_superscript(figure.replace("×10", "e")))


def read_figure(figure: str) -> float:
    """Return the number that a printed figure stands for."""
    return float(digits_of(figure))


def last_place(figure: str) -> float:
    """Return the size of one unit in the last digit of a printed figure."""
    return float(Decimal(1).scaleb(int(digits_of(figure).as_tuple().exponent)))


def figures_in(figure: str) -> int:
    """Return how many significant figures a printed figure has."""
    return len(digits_of(figure).as_tuple().digits)
