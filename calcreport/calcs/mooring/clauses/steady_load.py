"""One case under its steady load: the equilibrium, and the most that it does to each line and to the fenders."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from calcreport.calcs.mooring.clauses import directions
from calcreport.calcs.mooring.clauses.equilibrium import Balance, balance_at
from calcreport.calcs.mooring.clauses.greatest import greatest_of
from calcreport.calcs.mooring.clauses.load_cases import LoadCase
from calcreport.calcs.mooring.clauses.system import Rig
from calcreport.calcs.mooring.numerics.layout import LOWER, UPPER, Fault, triple
from calcreport.calcs.mooring.report import tables
from calcreport.calcs.mooring.text import calculation as words
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

if TYPE_CHECKING:
    from calcreport.calcs.mooring.numerics.statics import Rest

TENSION = Variable("T", Text("定常荷重による 1 本の張力", "Steady tension in one line"), "kN")
DEFLECTION = Variable("delta_s", Text("定常荷重による最大変形量", "Greatest steady deflection"), "%", key="deflection")
LOAD = Variable("F_steady", Text("下限性能での最大反力", "Greatest reaction on the lower curve"), "kN")
REACTION = Variable("R_st", Text("上限性能での最大反力", "Greatest reaction on the upper curve"), "kN", key="R_max")
_DIRECTION = Variable(
    "phi", Text("張力が最大となる向き", "Direction of the greatest tension"), "deg", "direction", whole=True
)
_FLOWS = {"wind": Text("風", "Wind"), "current": Text("流れ", "Current")}


@dataclass(frozen=True)
class Held:
    """`tensions` are by group of lines."""

    tensions: Sequence[Value]
    deflection: Value
    F_steady: Value
    R_max: Value
    rest: "Rest" = field(repr=False)
    directions: Sequence[Value] = ()  # of each group's worst, where all are tried


def at_rest(rig: Rig, case: LoadCase) -> "Rest":
    from calcreport.calcs.mooring.numerics.statics import come_to_rest

    return come_to_rest(rig.layout, case.loads())


def worst_fault(faults: Sequence[Fault]) -> Fault:
    return "crushed" if "crushed" in faults else next(filter(None, faults), "")


def hold(rig: Rig, case: LoadCase, is_first: bool) -> Held | Fault:
    """Only the first case shows how a line's and a fender's forces are worked."""
    sheet, rest = case.sheet, at_rest(rig, case)
    if fault := worst_fault(rest.faults):
        where = directions.where_lost(case, rest.faults) if case.swept else BLANK
        sheet.failed("equilibrium", words.EQUILIBRIUM_CHECK, words.FAULTS[fault] + where, OWN_METHOD, rig, case)
        directions.draw_greatest_winds(rig, case)
        return fault
    governing = directions.governing(rig, case, rest) if case.swept else 0
    loads = [
        (_FLOWS[kind], flow.forces_at(sheet, index, rig, case, *rig.capacities))
        for (kind, flow), index in zip(case.flows.items(), case.combinations[governing], strict=True)
    ]
    sheet.say(words.FOUND_NUMERICALLY if is_first else words.AS_BEFORE)
    lower, upper = (
        balance_at(sheet, rig, curve, triple(*rest.position[:, governing, curve]), loads, is_first and curve == LOWER)
        for curve in (LOWER, UPPER)
    )
    which = words.FOR_THE_DIRECTION.format(direction=case.coming_from(governing)) if case.swept else BLANK
    tables.balances(sheet, rig, lower, upper, which, is_first)
    return _over_all_directions(rig, case, rest) if case.swept else _of_one_direction(rig, case, lower, upper, rest)


def _of_one_direction(rig: Rig, case: LoadCase, lower: Balance, upper: Balance, rest: "Rest") -> Held:
    sheet = case.sheet
    return Held(
        [
            greatest_of(sheet.part(group.id), TENSION, [one.T, other.T])
            for group, one, other in zip(rig.groups, lower.lines, upper.lines, strict=True)
        ],
        greatest_of(sheet, DEFLECTION, [each.delta for each in lower.fenders]),
        greatest_of(sheet, LOAD, [each.R for each in lower.fenders]),
        greatest_of(sheet, REACTION, [each.R for each in upper.fenders]),
        rest,
    )


def _over_all_directions(rig: Rig, case: LoadCase, rest: "Rest") -> Held:
    sheet, how = case.sheet.unprinted(), (words.WORST_DIRECTION, OWN_METHOD, rig, case)
    return Held(
        [
            sheet.part(group.id).solved(TENSION, tension.max(), *how)
            for group, tension in zip(rig.groups, rest.tension, strict=True)
        ],
        sheet.solved(DEFLECTION, rig.per_cent(rest.deflection[:, LOWER].max()), *how),
        sheet.solved(LOAD, rest.reaction[:, LOWER].max(), *how),
        sheet.solved(REACTION, rest.reaction[:, UPPER].max(), *how),
        rest,
        [
            sheet.part(group.id).solved(_DIRECTION, directions.of_the_worst(tension.max(axis=-1)), *how)
            for group, tension in zip(rig.groups, rest.tension, strict=True)
        ],
    )
