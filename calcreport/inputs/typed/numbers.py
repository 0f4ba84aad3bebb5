"""Numbers as people type them."""

import re
from dataclasses import dataclass
from decimal import Decimal

from calcreport.common.errors import refusal
from calcreport.common.text import Text

LARGEST_EXPONENT = 30

_NUMBER = re.compile(
    r"""(?P<sign>[-+▲△ー]?)\s*
    (?P<digits>[0-9]+(?:[.,][0-9]+|[ '’][0-9]{3}(?![0-9]))*\.?|\.[0-9]+)
    (?:(?:[eE]|\s*[×xX*]\s*10\s*(?:\^|\*\*)\s*)(?P<exponent>[-+]?[0-9]{1,4}))?
    (?:\s*(?P<myriad>[千万億])(?:(?P<thousands>[1-9])千|(?P<units>[0-9],?[0-9]{3}(?![0-9])))?)?
    \s*(?P<rest>.*)""",
    re.VERBOSE | re.DOTALL,
)
_MYRIADS = {"千": 3, "万": 4, "億": 8}


@dataclass(frozen=True)
class ParsedNumber:
    """A number that was read from the start of some text, with the `rest` of the text.

    If the digits can be read in two ways, `other` is the second value and `separator` is the mark in question:
    `1,025` may have a decimal comma, and `1.025` a thousands point.
    """

    number: Decimal
    rest: str
    other: Decimal | None = None
    separator: str = ""


def read_number(plain: str, typed: str) -> ParsedNumber:
    """Read the number at the start of `plain`. Refuse a blank, a range, or text that is no number.

    `plain` is the text with its characters folded. `typed` is the original, which messages quote.
    """
    if not plain.strip():
        raise refusal(Text("空欄です。数値を入力してください。", "It is blank, and is not a number."))
    found = _NUMBER.fullmatch(plain)
    if not found:
        raise refusal(Text("「{typed}」は数値として読めません。", "“{typed}” is not a number."), typed=typed)
    if re.match(r"[^0-9]*?(?:[~〜±]|から|\bto\b)\s*[-+]?[0-9]|-\s*[0-9]", found["rest"]):
        message = Text("「{typed}」は範囲です。値を一つに決めてください。", "“{typed}” is a range. Give one value.")
        raise refusal(message, typed=typed)

    def scaled(digits: str) -> Decimal:
        number = Decimal(digits).scaleb(int(found["exponent"] or 0) + _MYRIADS.get(found["myriad"], 0))
        if found["thousands"] or found["units"]:
            if found["myriad"] != "万":
                raise refusal(_BAD_GROUPING, typed=typed)
            number += int(found["thousands"] + "000" if found["thousands"] else found["units"].replace(",", ""))
        if number and abs(number.adjusted()) > LARGEST_EXPONENT:
            raise refusal(
                Text("「{typed}」は扱える数値の範囲を超えています。", "“{typed}” is out of range."), typed=typed
            )
        return -number if found["sign"] not in ("", "+") else number

    digits, other = _without_grouping(found["digits"], typed)
    separator = ("," if "," in found["digits"] else ".") if other else ""
    return ParsedNumber(scaled(digits), found["rest"], scaled(other) if other else None, separator)


_BAD_GROUPING = Text(
    "「{typed}」の桁区切りを読めません。区切りを付けず、小数点はピリオドで書いてください。",
    "The separators in “{typed}” make no number. Leave them out, and use a point for decimals.",
)


def _without_grouping(digits: str, typed: str) -> tuple[str, str]:
    """Return the digits without thousands separators, and a second reading of them, which is "" if there is none.

    For example, "1,025" gives ("1025", "1.025"). Refuse separators that make no number, or leave it unclear.
    """
    if re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", digits):
        as_thousands, as_decimal = re.sub("[.,]", "", digits), digits.replace(",", ".")
        return (as_thousands, as_decimal) if "," in digits else (as_decimal, as_thousands)
    if re.fullmatch(r"[0-9]+,[0-9]{3}", digits):
        raise refusal(AMBIGUOUS, typed=typed, first=int(digits.replace(",", "")), second=digits.replace(",", "."))
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
        return digits.replace(",", "."), ""
    grouped = re.fullmatch(r"([1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?", digits)
    if not grouped:
        raise refusal(_BAD_GROUPING, typed=typed)
    return grouped[1].replace(grouped[2], "") + "." + (grouped[3] or ""), ""


AMBIGUOUS = Text(
    "「{typed}」は {first} とも {second} とも読めます。桁区切りを付けず、小数点はピリオドで書いてください。",
    "“{typed}” could be {first} or {second}. Leave out thousands separators, and use a point for decimals.",
)
