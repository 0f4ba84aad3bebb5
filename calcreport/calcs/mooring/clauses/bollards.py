"""Each bollard's pull, beside the tractive force that a ship of this tonnage is usually allowed."""

import math
from collections.abc import Sequence
from functools import cache

from calcreport.calcs.documents import KDS_64
from calcreport.calcs.mooring.clauses.greatest import greatest_of
from calcreport.calcs.mooring.clauses.lines import LineGroup
from calcreport.calcs.mooring.text import calculation as words
from calcreport.calcs.mooring.text import warnings as doubts
from calcreport.common.sources import DEFINITION
from calcreport.common.text import BLANK, Text, in_a_sentence, quoted
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

_SOURCE = KDS_64.table("4.1-1")
_SMALLEST = 200  # GT
_SAME_BOLLARD = 1.0  # m in plan, between two ends
_TRACTIVE_FORCES = {  # kN on a post and on a bollard, up to each tonnage
    500: (150, 150),
    1000: (250, 250),
    2000: (350, 250),
    3000: (350, 350),
    5000: (500, 350),
    10_000: (700, 500),
    20_000: (1000, 700),
    50_000: (1500, 1000),
    100_000: (2000, 1000),
}
_POST = Variable("P_post", Text("直柱の牽引力", "Tractive force on a post"), "kN")
_BOLLARD = Variable("P_bollard", Text("曲柱の牽引力", "Tractive force on a bollard"), "kN")
_GREATEST = Variable("T_max", Text("1 本の張力の設計値", "Design tension in one line"), "kN")


@cache
def _pull(count: int) -> Formula:
    terms = " + ".join(f"n_{number} * T_{number}" for number in range(count))
    return Formula(f"P_b = {terms}", Text("係船柱に作用する力", "Pull on the bollard"), DEFINITION, "kN", key="pull")


def compare_pulls(
    sheet: Sheet, GT: Value | None, groups: Sequence[LineGroup], tensions: Sequence[Sequence[Value]]
) -> Text:
    """Tabulate each bollard's pull, and give a sentence for the conclusion. `tensions` are by case, then by group."""
    usual, pulls = _tractive_forces(sheet, GT), []
    greatest_tensions = [
        greatest_of(group.sheet, _GREATEST, own) for group, own in zip(groups, zip(*tensions, strict=True), strict=True)
    ]
    for indices in _sharing_a_bollard(groups):
        members = [(groups[index], greatest_tensions[index]) for index in indices]
        formula = _pull(len(members))
        bound = dict(zip(formula.operand_names, (each for group, T in members for each in (group.n, T)), strict=True))
        pull = members[0][0].sheet.unprinted().step(formula, bound=bound)
        pulls.append((Text.listed(group.name for group, _ in members), pull))
    sheet.table(
        Text("係船柱に作用する力", "Pull on the bollards"),
        (Text("係留索", "Lines"), Text("作用する力", "Pull"), *(each.title for each in usual)),
        [(*row, *usual) for row in pulls],
        words.PULLS + (words.TRACTIVE_FORCE.format(GT=GT, source=_SOURCE.label) if usual else words.NO_TRACTIVE_FORCE),
    )
    if usual and (over := [quoted(name) for name, pull in pulls if pull.si > usual[1].si]):
        sheet.warn("bollards", doubts.OVER_THE_TRACTIVE_FORCE, lines=in_a_sentence(over), force=usual[1], post=usual[0])
    lines, greatest = max(pulls, key=lambda each: each[1].si)
    beside = words.USUAL_PULL.format(post=usual[0], bollard=usual[1]) if usual else BLANK
    return words.GREATEST_PULL.format(pull=greatest, lines=lines) + beside


def _sharing_a_bollard(groups: Sequence[LineGroup]) -> list[list[int]]:
    """The groups on each bollard, by index. An end joins all that it is near, so their order does not matter."""
    ends, bollards = [each.rope.on_quay[:2] for each in groups], list[list[int]]()
    for index, end in enumerate(ends):
        near = [its for its in bollards if any(round(math.dist(end, ends[at]), 6) <= _SAME_BOLLARD for at in its)]
        joined = sorted([index, *(at for its in near for at in its)])
        bollards = [*(its for its in bollards if its not in near), joined]
    return sorted(bollards)


def _tractive_forces(sheet: Sheet, GT: Value | None) -> list[Value]:
    below = _SMALLEST
    for most, forces in _TRACTIVE_FORCES.items():
        if GT and (is_in_class := (below < GT) & (most >= GT)):
            published = zip((_POST, _BOLLARD), forces, strict=True)
            return [sheet.under(is_in_class).given(each.constant(str(force), _SOURCE)) for each, force in published]
        below = most
    return []
