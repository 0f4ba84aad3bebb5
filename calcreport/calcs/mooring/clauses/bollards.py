"""The pull on each bollard, and the tractive force for which a bollard is usually designed at the ship's tonnage."""

import math
from collections.abc import Sequence
from functools import cache

from calcreport.calcs.documents import KDS_64
from calcreport.calcs.mooring.clauses.lines import LineGroup
from calcreport.calcs.mooring.clauses.results import record_greatest
from calcreport.common.sources import DEFINITION
from calcreport.common.text import Text
from calcreport.engine.formula import Formula
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

SOURCE = KDS_64.table("4.1-1")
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
def _pull_formula(count: int) -> Formula:
    """Return the formula for the pull on a bollard that holds `count` groups of lines."""
    terms = " + ".join(f"n_{number} * T_{number}" for number in range(count))
    return Formula(f"P_b = {terms}", Text("係船柱に作用する力", "Pull on the bollard"), DEFINITION, "kN", key="pull")


def calculate_pulls(groups: Sequence[LineGroup], tensions: Sequence[Sequence[Value]]) -> list[tuple[Text, Value]]:
    """Calculate the pull on each bollard, and return it with the names of its lines. It is not printed.

    `tensions` are by load case, and then by group of lines.
    """
    by_group = zip(groups, zip(*tensions, strict=True), strict=True)
    greatest, pulls = [record_greatest(group.sheet, _GREATEST, own) for group, own in by_group], []
    for indices in _sharing_a_bollard(groups):
        formula = _pull_formula(len(indices))
        operands = (each for index in indices for each in (groups[index].n, greatest[index]))
        bound = dict(zip(formula.operand_names, operands, strict=True))
        pull = groups[indices[0]].sheet.unprinted().step(formula, bound=bound)
        pulls.append((Text.listed(groups[index].name for index in indices), pull))
    return pulls


def _sharing_a_bollard(groups: Sequence[LineGroup]) -> list[list[int]]:
    """Return the indices of the groups on each bollard.

    An end joins all the ends that it is near, so the order of the groups does not matter.
    """
    ends, bollards = [each.spring.on_quay[:2] for each in groups], list[list[int]]()
    for index, end in enumerate(ends):
        near = [its for its in bollards if any(round(math.dist(end, ends[at]), 6) <= _SAME_BOLLARD for at in its)]
        joined = sorted([index, *(at for its in near for at in its)])
        bollards = [*(its for its in bollards if its not in near), joined]
    return sorted(bollards)


def record_tractive_forces(sheet: Sheet, GT: Value | None) -> list[Value]:
    """Record and return the tractive forces on a post and on a bollard.

    The list is empty if the tonnage is unknown or outside the table.
    """
    below = _SMALLEST
    for most, forces in _TRACTIVE_FORCES.items():
        if GT and (is_in_class := (below < GT) & (most >= GT)):
            published = zip((_POST, _BOLLARD), forces, strict=True)
            return [sheet.under(is_in_class).given(each.constant(str(force), SOURCE)) for each, force in published]
        below = most
    return []
