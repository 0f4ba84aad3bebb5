"""Loading a kind from another package, so that a bug in that package is reported under its name."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass, replace
from functools import cache
from importlib.metadata import EntryPoint

from pydantic import BaseModel

from calcreport.calcs.kind import Calculation, Kind
from calcreport.common.faults import blamed_on_extension
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.inputs.keys.description import FieldDescription, describe
from calcreport.trace.blocks import Cell, Table


@cache  # a form asks for its kind at every field
def load_extension(entry: EntryPoint) -> Kind:
    """Import the kind that an entry point names. A bug in it raises ExtensionError, here or when it is run."""
    name = f"{entry.name} ({entry.dist.name} {entry.dist.version})" if entry.dist else entry.name
    with blamed_on_extension(name, reads_input=False):
        kind = entry.load()
        if not (isinstance(kind, Kind) and issubclass(kind.model, Calculation)):
            raise TypeError(f"{entry.value} must be a Kind, whose model is a subclass of Calculation")
        _check_wording([kind, *_all_keys(kind.model, set())])

    def run(sheet: Sheet, inputs: Calculation) -> None:
        kind.run(sheet, inputs)
        _check_wording(
            [*sheet.written, *sheet.conclusion, *sheet.ledger.values.values(), *sheet.ledger.checks.values()]
        )

    blamed = blamed_on_extension(name)
    return replace(kind, run=blamed(run), together=kind.together and blamed(kind.together), extension=name)


def _all_keys(model: type[BaseModel], seen: set[type[BaseModel]]) -> Iterator[FieldDescription]:
    """Yield the description of each key of a model and of its nested tables. This also finishes building the model."""
    seen.add(model)
    for key in describe(model).fields.values():
        yield key
        if key.model and key.model not in seen:
            yield from _all_keys(key.model, seen)


def _check_wording(record: object) -> None:
    """Raise TypeError where a record holds a plain string in place of a Text, or a bare number in a table's cell.

    Otherwise the mistake would show only when the report is laid out, where no extension is running.
    """
    if isinstance(record, tuple | list):
        for each in record:
            _check_wording(each)
    elif is_dataclass(record) and not isinstance(record, Text):
        for field in fields(record):
            held = getattr(record, field.name)
            texts = (held,) if field.type is Text else held if field.type == tuple[Text, ...] else ()
            if wrong := next((each for each in texts if each and not isinstance(each, Text)), None):
                raise TypeError(f"{type(record).__name__}.{field.name} needs a Text(ja, en), but has {wrong!r}")
            _check_wording(held)
        if isinstance(record, Table) and not all(isinstance(cell, Cell) for row in record.rows for cell in row):
            raise TypeError(f"each cell of the table {record.caption.en!r} must be a Value, a Text, a string or None")
