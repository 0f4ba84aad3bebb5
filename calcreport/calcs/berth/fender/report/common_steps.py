"""Prints once the steps that are the same for every ship. Each ship keeps its own values in the trace."""

from collections.abc import Sequence
from dataclasses import replace

from calcreport.common.text import Text
from calcreport.engine.ledger import Ledger
from calcreport.engine.sheet import Sheet
from calcreport.trace.blocks import Block, Verification, Working
from calcreport.trace.values import Step


def print_common_steps_first(sheet: Sheet, section: Sequence[Block], ships: Sequence[Sheet]) -> None:
    """Print the ships' `section`, with the steps and checks that they all share moved to a part before theirs."""
    if len(ships) < 2:
        sheet.include(section)
        return
    prefix = f"{ships[0].scope}."
    steps = {block.id: block for block in section if isinstance(block, Working | Verification)}
    common, apart = [], set(steps)
    for first in (each for each in steps if each.startswith(prefix)):
        others = tuple(f"{ship.scope}.{first.removeprefix(prefix)}" for ship in ships[1:])
        ours = _content(steps[first], sheet.ledger, apart)
        if ours and all(each in steps and _content(steps[each], sheet.ledger, apart) == ours for each in others):
            common.append(replace(steps[first], also=others))
            apart -= {first, *others}
    if common:
        sheet.heading(Text("各船舶に共通の事項", "Common to all the ships"), 3)
        sheet.include(common)
    sheet.include(each for each in section if not isinstance(each, Working | Verification) or each.id in apart)


def _content(block: Working | Verification, ledger: Ledger, apart: set[str]) -> tuple[object, ...]:
    """Return a block's rule and numbers for comparing, or () if it rests on a step printed for one ship alone."""
    rule: object
    if isinstance(block, Verification):
        check = ledger.checks[block.id]
        if not (check.left and check.right):
            return ()  # one that is not made is answered ship by ship
        rule, operands = (check.relation, check.source), [check.left, check.right]
    elif isinstance(step := ledger.values[block.id].origin, Step):
        rule, operands = (step.expression, step.source), list(step.operands.values())
    else:
        return ()
    numbers = ((ledger.values[key].magnitude, ledger.values[key].unit) for key in operands)
    return (rule, *numbers) if apart.isdisjoint(operands) else ()
