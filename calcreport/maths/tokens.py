"""The splitting of a typed expression into its numbers, names and signs."""

import math
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from decimal import Decimal
from typing import Literal, NamedTuple

from calcreport.common.errors import InputError, refusal
from calcreport.common.text import BLANK, Text
from calcreport.maths import parsing_text as messages
from calcreport.maths.expression import Number
from calcreport.maths.inch_fractions import hyphenated_inches, with_decimal_inches
from calcreport.maths.numbers import as_written, read_figure
from calcreport.maths.spelling import fold
from calcreport.maths.typed_units import read_unit

NAME = r"[^\W\d_][\w']*"

_PRIMES = str.maketrans("′’", "''")
_SPELLINGS = {"*": "×·⋅・∗", "/": "÷", "**": "^", "<=": "≤≦", ">=": "≥≧", "!=": "≠"}
_SIGNS = str.maketrans({typed: sign for sign, each in _SPELLINGS.items() for typed in each})
_SAME_AS = {"<>": "!=", "=<": "<=", "=>": ">="}
_TOKEN = re.compile(
    r" ?(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?)"
    rf"|(?P<name>{NAME})|(?P<sign>\*\*|[<>=!]=|<>|=[<>]|[-+*/,<>=√()\[\]{{}}])|(?P<other>.))"
)
_POWER_OF_TEN = re.compile(r" ?\*\* ?(-?[0-9]{1,2})(?![0-9.])")
_TIMES_TEN = re.compile(r" ?\* ?10 ?\*\* ?(-?[0-9]{1,2})(?![0-9.])")
_DIGITS = re.compile(r"^[0-9.]+(?:[eE][-+]?[0-9]+)?(?: ?\* ?10)?(?: ?\*\* ?-?[0-9]+)?")
_BRACKETED_UNIT = re.compile(r" ?\[([^\[\]]*)\]")
_SIGN_UNIT = re.compile(r" ?(°[CF](?![\w'])|[%‰°])")
_DECIMAL_COMMA = re.compile(r"(?<![\w.'])([0-9]+(?:\.[0-9]{3})*),([0-9]+)(?![0-9.])")
_UNIT_TERM = re.compile(r"(?P<word>°[CF]|[^\W\d_]+)(?:\*\*-?[1-9](?![0-9.])|[2-4])?(?![\w'.(])")


class Token(NamedTuple):
    """One number with its unit, one name or one sign, or the end of the text."""

    kind: Literal["number", "name", "sign", "end"]
    text: str
    number: Number = Number("0")
    digits_around: tuple[str, str] | None = None  # of a comma that could be a decimal comma, as in 1,5


def plain_name(typed: str) -> str:
    """Return typed text in plain characters, with an apostrophe for each prime."""
    return fold(typed).translate(_PRIMES)


def syntax_error(text: str, cause: Text, **fields: object) -> InputError:
    """Make the error for an expression that cannot be read. The keywords fill the fields of `cause`."""
    return refusal(messages.CANNOT_READ.format(text=text[:200]) + cause.format(**fields))


def tokens_of(text: str, symbols: Collection[str] = ()) -> Iterator[Token]:
    """Yield the tokens of an expression, and then an end token. Refuse characters and numbers that cannot be read.

    After a number, a word that is one of the `symbols` is read as a factor, and not as the number's unit.
    """
    plain, position = " ".join(plain_name(text).translate(_SIGNS).split()), 0
    if re.search(r"(?<![\w.])[0-9]+,[0-9]{3}(?![0-9])", plain):
        raise refusal(messages.THOUSANDS, text=text[:200])
    if inches := hyphenated_inches(plain):
        raise syntax_error(text, messages.HYPHEN_OR_MINUS, whole=inches[0], fraction=inches[1])
    plain = with_decimal_inches(plain)
    while found := _TOKEN.match(plain, position):
        position = found.end()
        if character := found["other"]:
            raise syntax_error(text, messages.NO_MEANING + messages.INSTEAD.get(character, BLANK), character=character)
        if not (digits := found["number"]):
            name, sign = found["name"], found["sign"]
            yield Token("name", name) if name else Token("sign", _SAME_AS.get(sign, sign))
            continue
        is_exponent = plain[: found.start("number")].rstrip(" -").endswith("**")
        power = (_POWER_OF_TEN if digits == "10" else _TIMES_TEN).match(plain, position)
        if power and not is_exponent and "e" not in digits.lower() and _has_unit(plain, power.end(), symbols):
            # The unit of 2×10^5 N is not the exponent's, and to divide by it is to divide by all of it.
            digits, position = f"{1 if digits == '10' else digits}e{power[1]}", power.end()
        spelling, position = _unit_at(plain, position, symbols)
        if math.isinf(float(digits)):
            raise syntax_error(text, messages.OUT_OF_RANGE, number=digits[:20])
        yield Token("number", plain[found.start() : position].strip(), Number(as_written(Decimal(digits)), spelling))
        if not spelling and (comma := _DECIMAL_COMMA.match(plain, found.start("number"))):
            yield Token("sign", ",", digits_around=(comma[1], comma[2]))
            position += 1
        elif (following := _TOKEN.match(plain, position)) and following["name"] in symbols:
            yield Token("sign", "*")
    yield Token("end", "")


def symbol_after_number(text: str, symbols: Collection[str]) -> tuple[str, Number] | None:
    """Return the first of the `symbols` that is read as part of a unit, and the constant with that unit, or None."""
    for token in tokens_of(text):
        if token.number.unit and "[" not in token.text and read_figure(token.number.figure):
            typed = re.findall(r"(?<![\w°])[^\W\d_]+[2-4]?(?!\w)", unit_as_typed(token))
            if name := next((each for each in typed if each in symbols), None):
                return name, token.number
    return None


def unit_as_typed(token: Token) -> str:
    """Return what follows the digits of a number's token, with any brackets."""
    return _DIGITS.sub("", token.text).strip()


def _has_unit(plain: str, start: int, symbols: Collection[str]) -> bool:
    """Return whether a unit follows at the position `start`. A degree sign right there does not count."""
    return _unit_at(plain, start, symbols)[1] > start and plain[start] != "°"


def _unit_at(plain: str, start: int, symbols: Collection[str]) -> tuple[str, int]:
    """Return the spelling of the unit that follows a number at `start`, and the position at which it ends.

    If there is none, return "" and `start`. A unit continues over / and * as long as there is no space, as in kN/m. A
    word that is one of the `symbols` ends it.
    """
    if found := _BRACKETED_UNIT.match(plain, start) or _SIGN_UNIT.match(plain, start):
        return read_unit(found[1].strip(), None), found.end()
    spelling, end, first = "", start, start + plain.startswith(" ", start)
    position = first
    while (term := _UNIT_TERM.match(plain, position)) and term["word"] not in symbols and term[0] not in symbols:
        with suppress(InputError):
            spelling, end = read_unit(plain[first : term.end()], None), term.end()
        if end != term.end() or plain[end : end + 1] not in ("/", "*"):
            break
        position = end + 1
    return spelling, end
