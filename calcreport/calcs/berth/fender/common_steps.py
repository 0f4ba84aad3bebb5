"""What is the same for every ship is printed once. Each ship keeps its own values in the trace."""

from collections.abc import Mapping, Sequence

from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace import blocks
from calcreport.trace.values import Step, Value


def gather_common_steps(sheet: Sheet, start: int, ships: Sequence[Sheet]) -> None:
    """Of the blocks from `start` on, move the steps that all the ships share to a section before theirs."""
    if len(ships) < 2:
        return
    values, section = sheet.ledger.values, sheet.body[start:]
    workings = {block.id: block for block in section if isinstance(block, blocks.Working)}
    prefix, common, apart = f"{ships[0].scope}.", [], set(workings)
    for first in (each for each in workings if each.startswith(prefix)):
        ids = [f"{ship.scope}.{first.removeprefix(prefix)}" for ship in ships]
        if all(each in workings and _is_alike(values[first], values[each], values, apart) for each in ids[1:]):
            common.append(workings[first])
            apart.difference_update(ids)
    if common:
        del sheet.body[start:]
        sheet.heading(Text("各船舶に共通の値", "Values common to the ships"), 3)
        sheet.body += common
        sheet.body += (each for each in section if not isinstance(each, blocks.Working) or each.id in apart)


def _is_alike(one: Value, other: Value, values: Mapping[str, Value], apart: set[str]) -> bool:
    """The same formula on the same numbers, none of which is still to be worked for one ship alone."""
    ours, theirs = one.origin, other.origin
    if not (isinstance(ours, Step) and isinstance(theirs, Step) and ours.expression == theirs.expression):
        return False
    pairs = [(values[key], values[theirs.operands[name]]) for name, key in ours.operands.items()]
    return all((a.magnitude, a.unit) == (b.magnitude, b.unit) and not apart & {a.id, b.id} for a, b in pairs)
