"""Converts between the text that a field shows and the value that the project file holds."""

import datetime
import re
import tomllib
from contextlib import suppress
from typing import Any

import tomlkit

from calcreport.common.errors import InputError
from calcreport.common.text import Language
from calcreport.inputs.keys.description import FieldDescription
from calcreport.inputs.project_file.python_values import toml_item
from calcreport.inputs.typed.numbers import read_number
from calcreport.maths.spelling import fold
from calcreport.maths.typed_units import read_unit

LANGUAGES: tuple[Language, ...] = ("ja", "en")

_TOML_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?")
_BETWEEN_ENTRIES = re.compile(r"[;；、\t\n]|[,，]\s")  # a comma alone may be part of a number


def is_bilingual(item: Any) -> bool:
    """Return whether the item is a text given in both languages."""
    return isinstance(item, dict) and set(item) == set(LANGUAGES)


def is_words(item: Any) -> bool:
    """Return whether the item is a text, in one language or in both."""
    return isinstance(item, str) or is_bilingual(item)


def is_link(item: Any) -> bool:
    """Return whether the item takes its value from another calculation with `from`."""
    return isinstance(item, dict) and list(item) == ["from"]


def is_on_one_line(field: FieldDescription) -> bool:
    """Return whether the field is a list of numbers or codes, all of which are typed in one box."""
    return field.nesting == ("several",) and field.kind in ("quantity", "characters")


def text_of(item: Any, field: FieldDescription, language: Language) -> str:
    """Return the string that a field shows for an item, or "" for None.

    The unit is left out if it is the one shown beside the field. A link is shown as "= <id>".
    """
    if item is None:
        return ""
    if is_bilingual(item):
        return str(item[language])
    if is_link(item):
        return f"= {item['from']}"
    if isinstance(item, list) and is_on_one_line(field):
        return "; ".join(text_of(each, field, language) for each in item)
    if not isinstance(item, str):
        return toml_item(item).as_string()
    number, _, spelling = item.partition(" ")
    with suppress(InputError):
        if field.kind == "quantity" and field.unit and _is_bare_number(number):
            return number if read_unit(fold(spelling), field.unit) == field.unit else str(item)
    return str(item)


def takes_its_unit(typed: str, field: FieldDescription) -> bool:
    """Return whether what was typed has a number without a unit, to which the unit beside the field then applies."""
    entries = _BETWEEN_ENTRIES.split(typed) if is_on_one_line(field) else [typed]
    return any(_is_bare_number(fold(each).strip()) for each in entries)


def value_of(typed: str, field: FieldDescription) -> object:
    """Return the value to store for what was typed in a field, or None if it is blank.

    A bare number gets the field's unit, and "= <id>" becomes a link. The result may also be a number, flag, date, list
    or table. Anything else stays a string, to be validated when the project is run.
    """
    if field.kind == "words":
        return typed if typed.strip() else None
    if not (typed := typed.strip()):
        return None
    if typed[0] in "[{":
        with suppress(ValueError):
            return tomllib.loads(f"value = {typed}", parse_float=tomlkit.value)["value"]
    if is_on_one_line(field) and len(entries := list(filter(str.strip, _BETWEEN_ENTRIES.split(typed)))) != 1:
        return [_single_value(each.strip(), field) for each in entries] or None
    return _single_value(typed.strip(";；、"), field)


def _single_value(typed: str, field: FieldDescription) -> object:
    """Convert one typed entry to the link, quantity, number, flag or date that its field needs, or keep it as typed."""
    plain = fold(typed)
    if field.kind == "quantity" and plain.startswith("="):
        return {"from": plain[1:].strip()}
    if field.kind == "quantity" and _is_bare_number(plain):
        if field.unit:
            return f"{plain} {field.unit}"
        return tomlkit.value(plain) if _TOML_NUMBER.fullmatch(plain) else plain  # 1.0 keeps its zero
    if field.kind == "flag" and plain in ("true", "false"):
        return plain == "true"
    if field.kind == "date" and re.fullmatch(r"\d{4}-\d\d-\d\d", plain):
        with suppress(ValueError):
            return datetime.date.fromisoformat(plain)
    return typed


def _is_bare_number(plain: str) -> bool:
    """Return whether the string is a number with no unit or anything else after it."""
    try:
        return not read_number(plain, plain).rest
    except InputError:
        return False
