"""Guards on how a formula or an input was typed, where the same characters could mean two things."""

import re
from collections.abc import Iterator
from itertools import pairwise

from calcreport.calcs.custom import words
from calcreport.calcs.custom.scope import Scope
from calcreport.common.origins import Input
from calcreport.common.text import BLANK, Text
from calcreport.maths.ambiguous_units import require_one_meaning
from calcreport.maths.spelling import fold
from calcreport.maths.tokens import Token, plain_name, tokens_of, unit_as_typed
from calcreport.maths.units import ANGLE, unit
from calcreport.trace.values import Value

_BY_MANTISSA = re.compile(r"[/÷] ?([1-9](?:\.[0-9]+)?) ?× ?10(?:\^|\*\*)-?[0-9]+(?! ?[\w\[])")
_TONS = re.compile(r"(?<![A-Za-z])ton[sf]?\b")
_US_UNITS = re.compile(r"\b(?:lbf?|kip|psi|ksi|ft)\b")
_TEMPERATURE_TITLE = re.compile("温度|気温|水温|temperature", re.IGNORECASE)
_TEMPERATURE_SYMBOL = re.compile(r"(?:d|Δ|[Dd]elta)_?[Tt]|[Tt]emp\w*|温度\w*")


def guard_text(scope: Scope, key: str, text: str, has_known_unit: bool) -> None:
    """Warn of numbers in a formula that may be grouped otherwise than was meant, and refuse a unit of two meanings.

    With `has_known_unit`, the result's dimension has been checked against a stated unit or another side.
    """
    for token in tokens_of(text):
        if token.number.unit:
            require_one_meaning(typed if (typed := unit_as_typed(token)) == "[g]" else typed.strip("[ ]"))
    if found := _BY_MANTISSA.search(plain_name(text)):
        scope.warn(f"{key}_division", words.DIVIDED_BY_MANTISSA, part=found[0], mantissa=found[1])
    if digits := next(_commas_in_round(text), None):
        scope.warn(f"{key}_comma", words.COMMA_IN_ROUND, whole=digits[0], rest=digits[1])
    for before, above, below in _fractions_before_units(text):
        # The dimension is the same in both readings of a divisor, a percentage or an angle.
        if not (has_known_unit and before.text != "/" and any(unit(below.number.unit).dimension[:-1])):
            scope.warn(f"{key}_fraction", _fraction_doubt(above, below))
            break


def _commas_in_round(text: str) -> Iterator[tuple[str, str]]:
    """Yield the digits around each comma like that of `round(x * 1,5)`, which may be a decimal comma."""
    callers: list[str] = []  # what stands before each bracket that is open
    for before, token in pairwise((Token("sign", ""), *tokens_of(text))):
        if token.text in ("(", "[", "{"):
            callers.append(before.text.lower())
        elif token.text in (")", "]", "}"):
            callers.pop()
        elif token.digits_around and callers[-1:] == ["round"] and token.digits_around[1].strip("0"):
            yield token.digits_around


def fraction_or_divisor(text: str) -> Text:
    """Return the sentences that say how a fraction before a unit was read, or a blank if the text has none."""
    return next((_fraction_doubt(above, below) for _, above, below in _fractions_before_units(text)), BLANK)


def _fraction_doubt(above: Token, below: Token) -> Text:
    spelling = unit_as_typed(below)
    figure = below.text.removesuffix(spelling).strip()
    return words.FRACTION_BEFORE_UNIT.format(above=above.text, below=figure, unit=spelling)


def _fractions_before_units(text: str) -> Iterator[tuple[Token, Token, Token]]:
    """Yield each bare number that is divided by a number with a unit, between what precedes it and that divisor."""
    tokens = [Token("sign", ""), Token("sign", ""), *tokens_of(text)]
    for earlier, before, above, bar, below in zip(*(tokens[start:] for start in range(5)), strict=False):
        is_bare = (above.kind == "number" and not above.number.unit) or above.text in ("pi", "π")
        is_exponent = before.text == "**" or (earlier.text, before.text) == ("**", "-")
        is_second_divisor = before.text == "/" and f"{above.text}/{below.text}" not in plain_name(text)  # L / 2 / 3 m
        if is_bare and not (is_exponent or is_second_divisor) and bar.text == "/" and below.number.unit:
            yield before, above, below


def warn_of_input_units(common: Scope, scope: Scope) -> None:
    """Warn of tons among US units, and of a temperature in degrees of angle. `scope` holds the inputs of one case."""
    inputs = {name: scope.values[scope.members_of(name)[0]] for name in scope.definitions.inputs if scope.has(name)}
    has_us_units = any(_US_UNITS.search(each.unit) for each in inputs.values())
    for name, value in inputs.items():
        if not isinstance(value.origin, Input):
            continue
        fields = {"name": Text.symbol(name), "typed": value.origin.typed}
        if has_us_units and _TONS.search(fold(value.origin.typed)):
            common.sheet.warn(f"{name}_ton", words.METRIC_TONS, **fields)
        if unit(value.unit).dimension == ANGLE and _is_called_a_temperature(name, value):
            common.sheet.warn(f"{name}_degrees", words.DEGREES_OF_ANGLE, **fields)


def _is_called_a_temperature(name: str, value: Value) -> bool:
    return bool(_TEMPERATURE_SYMBOL.fullmatch(name) or _TEMPERATURE_TITLE.search(f"{value.title.ja} {value.title.en}"))
