"""One cargo at one place on board, and its results there."""

from collections.abc import Callable
from dataclasses import dataclass

from calcreport.calcs.lashing.clauses.cargo import LashedCargo
from calcreport.calcs.lashing.clauses.motion import Forces, Position, RollingShip, calculate_forces
from calcreport.calcs.lashing.clauses.remedies import MassHeld
from calcreport.calcs.lashing.clauses.strength import ModeResult, calculate_utilisation
from calcreport.calcs.lashing.clauses.tension import ByGroup, Mode
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.trace.blocks import Block, Working
from calcreport.trace.values import Value


@dataclass(frozen=True, eq=False)
class CargoCase:
    """One cargo at one place on board, with the allowable load `T_a` of each group of its lashings.

    `locate` records the position on a sheet, and the deck's height `H_d` if the cargo's own does not apply.
    """

    sheet: Sheet
    ship: RollingShip
    cargo: LashedCargo
    T_a: ByGroup
    locate: Callable[[Sheet], Position]
    preparation: tuple[Working, ...] = ()  # the steps to its lashings' lengths and allowable loads
    deck_id: str | None = None  # None at the cargo's own position

    def preview_utilisation(self) -> float:
        """Return the greatest ratio of tension to allowable load, without recording anything."""
        trial = self.sheet.trial(sketch=True)
        self.locate(trial)
        calculate_forces(trial, self.ship)
        return calculate_utilisation(trial, self.cargo.arrangement).number


@dataclass(frozen=True)
class CargoResult:
    """The forces, checks and remedies of one case. `n_req` is None where no number of lashings is enough."""

    case: CargoCase
    position: Position
    forces: Forces
    strength: dict[Mode, ModeResult]
    u: Value
    n_req: Value | None
    mass_held: MassHeld
    BL_req: ByGroup
    tension_steps: tuple[Block, ...]

    @property
    def subject(self) -> Text:
        """The name of the case, as it is printed."""
        return self.case.sheet.subject

    @property
    def cargo(self) -> LashedCargo:
        """The cargo of the case, with its lashings."""
        return self.case.cargo

    @property
    def failing_groups(self) -> list[int]:
        """The numbers of the groups of lashings that fail against tipping or sliding."""
        return [
            group for group in self.case.T_a if not all(each.checks[group].passed for each in self.strength.values())
        ]
