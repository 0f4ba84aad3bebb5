"""One cargo at one place on board, and what is found for it there."""

from collections.abc import Callable
from dataclasses import dataclass

from calcreport.calcs.lashing.cargo import LashedCargo
from calcreport.calcs.lashing.motion import Forces, Position, RollingShip, forces_on_cargo
from calcreport.calcs.lashing.strength import Strength, tried_utilisation
from calcreport.calcs.lashing.tension import ByGroup, Mode
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.blocks import Block, Working
from calcreport.trace.values import Value


@dataclass(frozen=True, eq=False)
class CargoCase:
    """`locate` records the position, and `H_d` if the cargo's own does not apply."""

    sheet: Sheet
    ship: RollingShip
    cargo: LashedCargo
    T_a: ByGroup
    locate: Callable[[Sheet], Position]
    preparation: tuple[Working, ...] = ()  # the steps to its lashings' lengths and allowable loads

    def foreseen_utilisation(self) -> float:
        """With nothing traced."""
        trial = self.sheet.trial(sketch=True)
        self.locate(trial)
        forces_on_cargo(trial, self.ship)
        return tried_utilisation(trial, self.cargo.arrangement).number


@dataclass(frozen=True)
class CargoResult:
    case: CargoCase
    position: Position
    forces: Forces
    strength: dict[Mode, Strength]
    u: Value
    n_req: Value | None
    w_max: Value | None
    mass_figure: str  # w_max as it is printed
    BL_req: ByGroup
    tension_steps: tuple[Block, ...]

    @property
    def subject(self) -> Text:
        return self.case.sheet.subject

    @property
    def failing_groups(self) -> list[int]:
        return [
            group for group in self.case.T_a if not all(each.checks[group].passed for each in self.strength.values())
        ]
