"""A load case: its conditions, and its steady load from each direction that it asks for."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Literal

from calcreport.calcs.kind import UNUSED
from calcreport.calcs.mooring.clauses import current, wind
from calcreport.calcs.mooring.clauses.berth_interface import Hull
from calcreport.calcs.mooring.clauses.wind import PlaneForces
from calcreport.calcs.mooring.inputs.case import CURRENT_DIRECTION, WIND_DIRECTION, Case, Sea
from calcreport.calcs.mooring.numerics.layout import Triple, triple
from calcreport.calcs.mooring.text import calculation as words
from calcreport.calcs.mooring.text import warnings as doubts
from calcreport.common.origins import Chosen
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import Text, in_a_sentence, key_names
from calcreport.engine.ledger import Operand
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Given, Variable
from calcreport.trace.values import Value

DIRECTIONS = tuple(range(0, 360, 15))


@dataclass(frozen=True)
class Flow:
    """A wind or a current, with its load from each direction. `forces` are traced at once where there is only one."""

    variable: Variable
    work: Callable[[Sheet], PlaneForces]
    directions: Sequence[float]
    loads: Sequence[Triple]
    operands: Sequence[Operand]
    forces: PlaneForces | None = None

    def forces_at(self, sheet: Sheet, index: int, *grounds: Operand) -> PlaneForces:
        """The direction that governs is worked in full."""
        if self.forces:
            return self.forces
        variable = replace(self.variable, whole=True)
        sheet.solved(variable, self.directions[index], words.GOVERNING_DIRECTION, OWN_METHOD, *grounds)
        return self.work(sheet)


@dataclass(frozen=True)
class LoadCase:
    """`sheet` has a body of its own, which begins with the steps of the loads."""

    sheet: Sheet
    keys: Case
    conditions: Sequence[Value]
    flows: dict[Literal["wind", "current"], Flow]

    @property
    def rise(self) -> Value | None:
        """How far the ship has risen since its lines were made fast, if the case says."""
        return self.sheet.get("rise")

    @property
    def gust_factor(self) -> Value | None:
        """The factor on the mean speed of the wind, if the case uses one."""
        return self.sheet.get("gust_factor")

    @property
    def name(self) -> Text:
        return self.sheet.subject

    @property
    def operands(self) -> list[Operand]:
        return [*self.flows.values(), self.rise]

    @property
    def combinations(self) -> list[tuple[int, ...]]:
        """Of each flow's directions, by index. The wind's changes slowest."""
        return list(product(*(range(len(each.directions)) for each in self.flows.values())))

    @property
    def swept(self) -> Flow | None:
        """The first that comes from every direction."""
        return next((each for each in self.flows.values() if not each.forces), None)

    def coming_from(self, combination: int) -> Text:
        """The direction there of each flow that comes from every direction."""
        return in_a_sentence(
            words.COMING_FROM[kind].format(direction=flow.directions[index])
            for (kind, flow), index in zip(self.flows.items(), self.combinations[combination], strict=True)
            if not flow.forces
        )

    def loads(self, *only: str) -> list[Triple]:
        """By combination, of all the flows or of some."""
        sums = []
        for indices in self.combinations:
            taken = zip(self.flows.items(), indices, strict=True)
            parts = [flow.loads[index] for (kind, flow), index in taken if kind in (only or self.flows)]
            sums.append(triple(*(sum(each[axis] for each in parts) for axis in range(3))))
        return sums


def record_case(mooring: Sheet, hull: Hull, case_id: str, keys: Case) -> LoadCase:
    sheet = mooring.unprinted().part(case_id, keys.name or Text.literal(case_id))
    given: list[Given | Chosen | None] = [keys.wind.speed, keys.wind.direction] if keys.wind else []
    given += [keys.gust_factor] if keys.applies("gust_factor") else []
    given += [keys.current.speed, keys.current.direction, keys.current.arm] if keys.current else []
    given += _height_and_period(keys.waves) if keys.waves else []
    given += [keys.rise] if keys.rise else []
    case = LoadCase(sheet, keys, [sheet.given(each) for each in given if each], {})
    if not given:
        sheet.warn("loads", doubts.NO_LOAD)
    if unused := keys.keys_not_applying():
        sheet.warn(unused[0], UNUSED, keys=key_names(*unused))
    if keys.wind:
        case.flows["wind"] = _flow(sheet, WIND_DIRECTION, wind.wind_forces)
    if keys.current:
        if sheet["V_c"].number > current.FASTEST:
            sheet.warn("V_c", doubts.FAST_CURRENT, V_c=sheet["V_c"])
        if (x_c := sheet.get("x_c")) and abs(x_c.number) > 0.4 * hull.L_pp.number:
            sheet.warn("x_c", doubts.NOT_FROM_THE_CENTRE, title=x_c.title, value=x_c)
        case.flows["current"] = _flow(sheet, CURRENT_DIRECTION, lambda on: current.current_forces(on, hull))
    return case


def _height_and_period(waves: Sea) -> list[Given]:
    if waves.regular:
        return [waves.height, waves.period]
    titled = (waves.height, words.SIGNIFICANT_HEIGHT), (waves.period, words.SIGNIFICANT_PERIOD)
    return [each.named(each.variable.symbol, title) for each, title in titled]


def _flow(sheet: Sheet, variable: Variable, work: Callable[[Sheet], PlaneForces]) -> Flow:
    if direction := sheet.get(variable.symbol):
        forces = work(sheet)
        return Flow(variable, work, [direction.number], [_numbers(forces)], forces, forces)
    trials, loads = sheet.trial(sketch=True), []
    for each in DIRECTIONS:
        trial = trials.trial(sketch=True)
        trial.given(variable.constant(str(each), DEFINITION))
        loads.append(_numbers(work(trial)))
    return Flow(variable, work, DIRECTIONS, loads, [sheet[f"{variable.symbol}_range"], *trials.consulted])


def _numbers(forces: PlaneForces) -> Triple:
    return triple(*(each.number if each else 0 for each in forces))
