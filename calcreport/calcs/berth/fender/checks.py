"""The one list of the berth's checks. The report, a selection and the search for the wind held all go through it."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from calcreport.calcs.berth.fender.clauses import levels, mooring, neighbours, risk, verification
from calcreport.calcs.berth.fender.clauses.cases import Berthing, MooredFender
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.trace.values import Check


class Stage(Enum):
    """The point of the chapter at which a check is printed. It also settles what the check's function is given."""

    LEVELS = (
        auto()
    )  # given a DesignShip, and no model; a selection repeats it only for each length that moves the bottom
    FENDER = auto()  # given a Berthing
    RISK = auto()  # given a Berthing, in the section that follows all the ships
    ARRANGEMENT = auto()  # given a Berthing, after the ship's operating point
    MOORED = auto()  # given a MooredFender, in pattern C


BERTHING_STAGES = tuple(stage for stage in Stage if stage not in (Stage.LEVELS, Stage.MOORED))


@dataclass(frozen=True)
class ListedCheck:
    """A function that records a check on the sheet of the case that it is given, or nothing if it does not apply.

    Set `is_proportional` where the demand is in proportion to the reaction `R_s`. The check then also limits the wind
    that a moored ship is said to hold.
    """

    stage: Stage
    record: Callable[[Any], None]
    is_proportional: bool = False


# A check may read the results of those before it in its own stage, and of the FENDER stage if it is in a later one.
CHECKS = (
    ListedCheck(Stage.LEVELS, levels.check_contact),
    ListedCheck(Stage.FENDER, levels.check_floating_contact),
    ListedCheck(Stage.FENDER, verification.check_energy),
    ListedCheck(Stage.FENDER, verification.check_reaction),  # the mooring analysis is given R_f itself as a limit
    ListedCheck(Stage.FENDER, verification.check_hull_pressure, is_proportional=True),
    ListedCheck(Stage.FENDER, verification.check_shear, is_proportional=True),
    ListedCheck(Stage.FENDER, verification.check_hull_clearance),
    ListedCheck(Stage.RISK, risk.check_risk),
    ListedCheck(Stage.ARRANGEMENT, levels.check_contact_pressure, is_proportional=True),
    ListedCheck(Stage.ARRANGEMENT, neighbours.check_block_reaction, is_proportional=True),
    ListedCheck(Stage.ARRANGEMENT, neighbours.check_set_back),
    ListedCheck(Stage.MOORED, mooring.check_moored_deflection),
    ListedCheck(Stage.MOORED, mooring.check_steady_load),
    ListedCheck(Stage.MOORED, neighbours.check_moored_set_back),
)


def record_checks(
    case: DesignShip | Berthing | MooredFender, *stages: Stage, stop_at_failure: bool = False
) -> list[Check]:
    """Call the listed checks of these stages on the case, and return all that they recorded.

    The checks are read back from the ledger, so a function cannot lose one by not returning it.
    """
    recorded, made = case.sheet.ledger.checks, list[Check]()
    for listed in (each for each in CHECKS if each.stage in stages):
        count = len(recorded)
        listed.record(case)
        if len(recorded) > count:
            made += (new := list(recorded.values())[count:])
            if listed.is_proportional and isinstance(case, Berthing):
                case.proportional_checks += new
            if stop_at_failure and any(each.passed is False for each in new):
                break
    return made
