"""The recalculation of the cases with another value of an input, so that a warning can say what would change."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.lashing.clauses import motion, strength
from calcreport.calcs.lashing.clauses.case import CargoCase, CargoResult
from calcreport.calcs.lashing.inputs import Lashing
from calcreport.calcs.lashing.text import warnings as text
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Given, Variable
from calcreport.trace.values import Value


def key_of(value: Value) -> str:
    """Return the last part of a value's id, which is its key on its sheet."""
    return value.id.rpartition(".")[2]


def with_number(value: Value, number: float) -> Given:
    """Return an input that stands in for the value, with another number given to three figures."""
    return Variable(value.symbol, value.title, value.unit, key_of(value)).constant(f"{number:.3g}", OWN_METHOD)


@dataclass(frozen=True)
class WhatIf:
    """The sheet of a ship, deck or cargo, and the `results` that its inputs affect."""

    sheet: Sheet
    ship: Lashing
    results: Sequence[CargoResult]

    def warn(self, key: str, message: Text, *changes: Given) -> None:
        """Record a warning, followed by the greatest ratio that the changed inputs would give and whether it holds."""
        shown = self.sheet.trial()
        present = max((each.u for each in self.results), key=lambda u: u.number)
        other = max((self._utilisation(each.case, changes) for each in self.results), key=lambda u: u.number)
        outcome = text.WOULD_FAIL if other > 1 else text.WOULD_HOLD
        listed = Text.listed(shown.given(each).equation for each in changes)
        self.sheet.warn(key, message + outcome.format(changes=listed, other=other, present=present))

    def _utilisation(self, case: CargoCase, changes: Sequence[Given]) -> Value:
        """Return a case's greatest ratio of tension to allowable load with the changed inputs. Nothing is traced."""
        case.locate(located := case.sheet.trial())
        trial = located.part("changed")
        for each in changes:
            trial.given(each)
        ship = replace(case.ship, theta_p=trial.get("theta_p"))
        motion.calculate_periods_and_centre(trial, self.ship, ship)
        strength.calculate_allowable_loads(trial, case.cargo)
        motion.calculate_forces(trial, ship)
        return strength.calculate_utilisation(trial, case.cargo.arrangement)
