"""A load case: its conditions, and its steady load from each direction that it asks for."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Literal

from calcreport.calcs.kind import warn_of_unused
from calcreport.calcs.mooring import text
from calcreport.calcs.mooring.clauses import current, wind
from calcreport.calcs.mooring.clauses.berth_interface import Hull
from calcreport.calcs.mooring.clauses.wind import PlaneForces
from calcreport.calcs.mooring.inputs.case import CURRENT_DIRECTION, WIND_DIRECTION, Case, Sea
from calcreport.calcs.mooring.numerics.layout import Triple, portable_triple
from calcreport.calcs.mooring.warnings import slips
from calcreport.common.origins import Chosen
from calcreport.common.sources import DEFINITION, OWN_METHOD
from calcreport.common.text import Text, in_a_sentence
from calcreport.engine.ledger import Operand
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Given, Variable
from calcreport.trace.values import Value

DIRECTIONS = tuple(range(0, 360, 15))


@dataclass(frozen=True)
class Flow:
    """A wind or a current, with its load from each direction that is tried.

    `variable` is its direction, and `calculate` calculates its forces on a sheet. `forces` are the traced forces if
    there is only one direction, and None if all are tried.
    """

    variable: Variable
    calculate: Callable[[Sheet], PlaneForces]
    directions: Sequence[float]
    loads: Sequence[Triple]
    operands: Sequence[Operand]
    forces: PlaneForces | None = None

    def record_forces(self, sheet: Sheet, index: int, *grounds: Operand) -> PlaneForces:
        """Return the traced forces. If all directions are tried, first record and print those of the one at `index`."""
        if self.forces:
            return self.forces
        variable = replace(self.variable, whole=True)
        sheet.solved(variable, self.directions[index], text.GOVERNING_DIRECTION, OWN_METHOD, *grounds)
        return self.calculate(sheet)


@dataclass(frozen=True)
class LoadCase:
    """A load case with its steady loads. What is written on `sheet` is printed later, in the case's own section."""

    sheet: Sheet
    keys: Case
    conditions: Sequence[Value]
    flows: dict[Literal["wind", "current"], Flow]

    @property
    def rise(self) -> Value | None:
        """The height that the ship has risen since its lines were made fast, or None if the case gives none."""
        return self.sheet.get("rise")

    @property
    def gust_factor(self) -> Value | None:
        """The factor on the mean speed of the wind, or None if the case uses none."""
        return self.sheet.get("gust_factor")

    @property
    def name(self) -> Text:
        """The name of the case, as the report prints it."""
        return self.sheet.subject

    @property
    def operands(self) -> list[Operand]:
        """The traced values that the case's steady loads and rise come from."""
        return [*self.flows.values(), self.rise]

    @property
    def combinations(self) -> list[tuple[int, ...]]:
        """Every combination of the flows' directions, as their indices. The wind's index changes slowest."""
        return list(product(*(range(len(each.directions)) for each in self.flows.values())))

    @property
    def tries_all_directions(self) -> bool:
        """Whether the wind or the current is tried from every direction."""
        return any(not each.forces for each in self.flows.values())

    @property
    def gust_caveat(self) -> Text:
        """The sentence that says which gusts are allowed for. It must go with any wind that is said to be held."""
        if self.keys.gusts:
            return text.GUSTS_SIMULATED
        G = self.gust_factor
        return text.GUSTS_BY_A_FACTOR.format(G=G) if G and G.number > 1 else text.GUSTS_LEFT_OUT

    def describe_direction(self, combination: int) -> Text:
        """Return words such as “wind from 90°” for one combination. They name only flows tried from every direction."""
        return in_a_sentence(
            text.COMING_FROM[kind].format(direction=flow.directions[index])
            for (kind, flow), index in zip(self.flows.items(), self.combinations[combination], strict=True)
            if not flow.forces
        )

    def loads(self, *only: str) -> list[Triple]:
        """Return the steady load in each combination of directions: of the flows named in `only`, or else of all."""
        taken = [(at, flow) for at, (kind, flow) in enumerate(self.flows.items()) if kind in (only or self.flows)]
        by_combination = ([flow.loads[indices[at]] for at, flow in taken] for indices in self.combinations)
        return [portable_triple(*(sum(each[axis] for each in parts) for axis in range(3))) for parts in by_combination]


def record_case(mooring: Sheet, hull: Hull, case_id: str, keys: Case) -> LoadCase:
    """Record a load case's inputs, warn of any that look wrong, and calculate its steady loads."""
    sheet = mooring.unprinted().part(case_id, keys.name or Text.literal(case_id))
    given: list[Given | Chosen | None] = [keys.wind.speed, keys.wind.direction] if keys.wind else []
    given += [keys.gust_factor] if keys.applies("gust_factor") else []
    given += [keys.current.speed, keys.current.direction, keys.current.arm] if keys.current else []
    given += _height_and_period(keys.waves) if keys.waves else []
    given += [keys.rise] if keys.rise else []
    case = LoadCase(sheet, keys, [sheet.given(each) for each in given if each], {})
    if not given:
        sheet.warn("loads", text.NO_LOAD)
    warn_of_unused(sheet, keys)
    if keys.wind:
        case.flows["wind"] = _record_flow(sheet, WIND_DIRECTION, wind.calculate_wind_forces)
    if keys.current:
        slips.warn_of_current(sheet, hull)
        case.flows["current"] = _record_flow(
            sheet, CURRENT_DIRECTION, lambda on: current.calculate_current_forces(on, hull)
        )
    return case


def _height_and_period(waves: Sea) -> list[Given]:
    """Return the waves' height and period. Those of irregular waves are titled as significant values."""
    if waves.regular:
        return [waves.height, waves.period]
    titled = (waves.height, text.SIGNIFICANT_HEIGHT), (waves.period, text.SIGNIFICANT_PERIOD)
    return [each.named(each.variable.symbol, title) for each, title in titled]


def _record_flow(sheet: Sheet, variable: Variable, calculate: Callable[[Sheet], PlaneForces]) -> Flow:
    """Calculate a flow's forces from its one direction, or try every direction without tracing the steps."""
    if direction := sheet.get(variable.symbol):
        forces = calculate(sheet)
        return Flow(variable, calculate, [direction.number], [_numbers(forces)], forces, forces)
    trials, loads = sheet.trial(sketch=True), []
    for each in DIRECTIONS:
        trial = trials.trial(sketch=True)
        trial.given(variable.constant(str(each), DEFINITION))
        loads.append(_numbers(calculate(trial)))
    return Flow(variable, calculate, DIRECTIONS, loads, [sheet[f"{variable.symbol}_range"], *trials.consulted])


def _numbers(forces: PlaneForces) -> Triple:
    """Return the forces as bare numbers, with zero for one that is absent."""
    return portable_triple(*(each.number if each else 0 for each in forces))
