"""Warnings and refusals of a formula or an input whose characters could mean two things."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from calcreport.calcs.custom.clauses.scope import Scope
from calcreport.calcs.custom.text import refusals, warnings
from calcreport.common.errors import InputError, refusal
from calcreport.common.origins import Input
from calcreport.common.text import BLANK, Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.ambiguous_units import require_one_meaning
from calcreport.maths.dimensions import require_comparable, require_unit
from calcreport.maths.expression import Comparison, Equality
from calcreport.maths.lists import for_member
from calcreport.maths.numbers import digits_of
from calcreport.maths.parsing import parse_as_products
from calcreport.maths.spelling import fold
from calcreport.maths.tokens import Token, plain_name, symbol_after_number, tokens_of, unit_as_typed
from calcreport.maths.units import ANGLE, SHARES, unit

_BY_MANTISSA = re.compile(r"[/÷] ?([1-9](?:\.[0-9]+)?) ?× ?10(?:\^|\*\*)-?[0-9]+(?! ?[\w\[])")
_TONS = re.compile(r"(?<![A-Za-z])ton[sf]?\b")
_US_UNITS = re.compile(r"\b(?:lbf?|kip|psi|ksi|ft)\b")
_TEMPERATURE_TITLE = re.compile("温度|気温|水温|temperature", re.IGNORECASE)
_TEMPERATURE_SYMBOL = re.compile(r"(?:d|Δ|[Dd]elta)_?[Tt]|[Tt]emp\w*|温度\w*")


def warn_of_ambiguous_numbers(scope: Scope, key: str, text: str, has_known_unit: bool) -> None:
    """Warn of numbers in a formula that may be grouped otherwise than was meant, and refuse a unit of two meanings.

    With `has_known_unit`, the result's dimension has been checked against a stated unit or another side.
    """
    for token in tokens_of(text):
        if token.number.unit:
            require_one_meaning(typed if (typed := unit_as_typed(token)) == "[g]" else typed.strip("[ ]"))
    if found := _BY_MANTISSA.search(plain_name(text)):
        scope.warn_of_formula(f"{key}_division", warnings.DIVIDED_BY_MANTISSA, part=found[0], mantissa=found[1])
    if digits := next(_commas_in_round(text), None):
        scope.warn_of_formula(f"{key}_comma", warnings.COMMA_IN_ROUND, whole=digits[0], rest=digits[1])
    for before, above, below in _fractions_before_units(text):
        # The dimension is the same in both readings of a divisor, a percentage or an angle.
        if not (has_known_unit and before.text != "/" and any(unit(below.number.unit).dimension[:-1])):
            scope.warn_of_formula(f"{key}_fraction", _explain_fraction(above, below))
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


def _explain_fraction(above: Token, below: Token) -> Text:
    """Return the sentence that says how a fraction before a unit, such as `1/2 m`, was read."""
    spelling = unit_as_typed(below)
    figure = below.text.removesuffix(spelling).strip()
    return warnings.FRACTION_BEFORE_UNIT.format(above=above.text, below=figure, unit=spelling)


def _fractions_before_units(text: str) -> Iterator[tuple[Token, Token, Token]]:
    """Yield three tokens for each fraction like `1/2 m`: the one before it, the bare `1`, and the `2 m`."""
    tokens = [Token("sign", ""), Token("sign", ""), *tokens_of(text)]
    for earlier, before, above, bar, below in zip(*(tokens[start:] for start in range(5)), strict=False):
        is_bare = (above.kind == "number" and not above.number.unit) or above.text in ("pi", "π")
        is_exponent = before.text == "**" or (earlier.text, before.text) == ("**", "-")
        is_second_divisor = before.text == "/" and f"{above.text}/{below.text}" not in plain_name(text)  # L / 2 / 3 m
        if is_bare and not (is_exponent or is_second_divisor) and bar.text == "/" and below.number.unit:
            yield before, above, below


def explain_ambiguity(scope: Scope, text: str) -> Text:
    """Return sentences that say how an ambiguous symbol or fraction in a formula was read, or BLANK if it has none."""
    fractions = (_explain_fraction(above, below) for _, above, below in _fractions_before_units(text))
    return _explain_unit_or_symbol(scope, text) or next(fractions, BLANK)


def _explain_unit_or_symbol(scope: Scope, text: str) -> Text:
    """Return a message if a word after a number is both a unit and one of the engineer's symbols, or else BLANK."""
    if not (found := symbol_after_number(text, scope.definitions.symbols)):
        return BLANK
    return refusals.UNIT_OR_SYMBOL.format(name=found[0], figure=digits_of(found[1].figure), unit=found[1].unit)


def refuse_symbol_read_as_unit(scope: Scope, text: str, spelling: str | None = None, is_formula: bool = False) -> None:
    """Refuse `2 m` where it may mean 2 times the symbol m, and not 2 metres.

    That is so if m is an input that nothing else uses, or if the units agree in both readings.

    `text` is a check or an equation, unless `is_formula`. `spelling` is the unit stated for a formula's result.
    """
    if not (message := _explain_unit_or_symbol(scope, text)):
        return
    if symbol_after_number(text, scope.definitions.inputs.keys() - scope.definitions.used):
        raise refusal(message)
    trial = scope.on(scope.sheet.trial())
    try:
        other = parse_as_products(text, scope.definitions.symbols)
        assert isinstance(other, Comparison | Equality)
        found = trial.measure(for_member(other.right, scope.lengths, 1))
        if not is_formula:
            require_comparable("", trial.measure(other.left), found)
        elif spelling is not None:
            require_unit(found, spelling, "")
    except InputError:
        return
    raise refusal(message)


def warn_of_input_units(sheet: Sheet, scope: Scope) -> None:
    """Warn of tons among US units, and of a temperature in degrees of angle. `scope` holds the inputs of one case."""
    inputs = {name: value for name in scope.definitions.inputs for value in scope.values_of(name)[:1]}
    has_us_units = any(_US_UNITS.search(each.unit) for each in inputs.values())
    for name, value in inputs.items():
        if not isinstance(value.origin, Input):
            continue
        fields, titles = {"name": Text.symbol(name), "typed": value.origin.typed}, f"{value.title.ja} {value.title.en}"
        if has_us_units and _TONS.search(fold(value.origin.typed)):
            sheet.warn(f"{name}_ton", warnings.METRIC_TONS, **fields)
        is_called_a_temperature = _TEMPERATURE_SYMBOL.fullmatch(name) or _TEMPERATURE_TITLE.search(titles)
        if is_called_a_temperature and unit(value.unit).dimension == ANGLE:
            sheet.warn(f"{name}_degrees", warnings.DEGREES_OF_ANGLE, **fields)


def warn_of_mixed_shares(common: Scope, cases: Sequence[Scope]) -> None:
    """Warn of each input that is a percentage in one load case, and a bare number in another."""
    for name in common.definitions.case_inputs:
        values = [value for each in cases for value in each.values_of(name)[:1] if value.number]
        bare = next((each for each in values if not each.unit), None)
        if bare and (share := next((each for each in values if each.unit in SHARES), None)):
            common.sheet.warn(f"{name}_mixed", warnings.SHARE_AMONG_BARE, value=share.equation, other=bare)
