"""Lists the inputs of a table from its model, so that an input is recorded as soon as it is declared."""

from collections.abc import Collection, Mapping, Sequence

from calcreport.common.origins import Chosen
from calcreport.inputs.keys.section import Section
from calcreport.maths.variable import Given


def list_inputs(
    table: Section, leave_out: Collection[str] = (), move_after: Mapping[str, Sequence[str]] | None = None
) -> list[Given | Chosen]:
    """Return the single quantities and choices of a table and of its subtables, in the order of their declaration.

    `leave_out` names the keys that are recorded elsewhere. `move_after` maps a key to the keys that are to follow it.
    Lists, files and free text are not returned: the clause that reads one records it.
    """
    keys = list(type(table).model_fields)
    for first, followers in (move_after or {}).items():
        keys = [key for key in keys if key not in followers]
        place = keys.index(first) + 1
        keys[place:place] = followers
    found: list[Given | Chosen] = []
    for entry in (getattr(table, key) for key in keys if key not in leave_out):
        if isinstance(entry, Section):
            found += list_inputs(entry)
        elif isinstance(entry, Given | Chosen):
            found.append(entry)
    return found
