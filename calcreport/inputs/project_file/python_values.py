"""Turning Python values into the TOML that someone would type in a project file."""

import datetime
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from functools import cache
from numbers import Integral, Real
from pathlib import PurePath
from typing import Any

import pint
import tomlkit
from tomlkit.items import Item

from calcreport.common.errors import refusal
from calcreport.common.text import Text
from calcreport.inputs.project_file.toml import MAX_NESTING
from calcreport.maths.units import spell, unit_names


def toml_item(value: object, depth: int = 0) -> Item:
    """Convert a Python value to a TOML item, or refuse a value that has no such form.

    Tables are inline, so that one can stand wherever a value can. A None within a dict leaves its key out.
    """
    if isinstance(value, Item):
        return value
    if isinstance(value, Mapping) and depth < MAX_NESTING:
        table = tomlkit.inline_table()
        table.update({str(key): toml_item(each, depth + 1) for key, each in value.items() if each is not None})
        return table
    if isinstance(value, list | tuple) and depth < MAX_NESTING:
        array = tomlkit.array()
        array.extend(toml_item(each, depth + 1) for each in value)
        return array
    item: Item = tomlkit.item(_scalar(value))
    return item


def _scalar(value: object) -> Any:
    """Convert a single Python value to a string, number, boolean or date for tomlkit, or else refuse it."""
    match value:
        case bool() | datetime.date():
            return value
        case str() if "\x1b" not in value:  # tomlkit writes an escape that TOML 1.0 lacks
            return str(value)
        case Decimal():
            return str(value)
        case PurePath():
            return value.as_posix()
        case Integral():
            return int(value)
        case Real():
            return float(f"{float(value):.15g}")  # 0.1 + 0.2 is printed in the report as 0.3
        case pint.facets.plain.PlainQuantity() if isinstance(value.magnitude, Real | Decimal):
            return _typed_quantity(value)
    message = Text(
        "「{found}」は指定できません。文字列、数値、真偽値、pint の量、リスト、辞書のいずれかを指定してください。",
        "Found “{found}”; wanted a string, number, boolean, pint quantity, list or dict.",
    )
    raise refusal(message, found=repr(value)[:80])


def _typed_quantity(quantity: Any) -> Any:
    """Write a pint quantity as it would be typed in a project file.

    Units are matched by pint's full names, because pint's `ton` is the short ton and a project file's is the tonne.
    """
    names = _names_by_pint_name()
    if any(name not in names for name, _ in quantity.to_tuple()[1]):
        quantity = quantity.to_base_units()
    magnitude, powers = quantity.to_tuple()
    spelling = spell([(names.get(name, name), Fraction(exponent)) for name, exponent in powers])
    return f"{_scalar(magnitude)} {spelling.removeprefix('1')}" if spelling else _scalar(magnitude)


@cache
def _names_by_pint_name() -> dict[str, str]:
    """Return our name for each unit, by the full name that pint's default registry has for it."""
    return {pint.Quantity(1, name.replace("%", "percent")).to_tuple()[1][0][0]: name for name in unit_names()}
