"""The cases worked again with another value, so that a warning can say what would change."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcreport.calcs.lashing import guard_words, motion, strength
from calcreport.calcs.lashing.case import CargoCase, CargoResult
from calcreport.calcs.lashing.model import Lashing
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import Text
from calcreport.engine.sheet import Sheet
from calcreport.maths.variable import Given, Variable
from calcreport.trace.values import Value


def key_of(value: Value) -> str:
    return value.id.rpartition(".")[2]


def changed(value: Value, number: float) -> Given:
    return Variable(value.symbol, value.title, value.unit, key_of(value)).constant(f"{number:.3g}", OWN_METHOD)


@dataclass(frozen=True)
class Retrial:
    """The sheet of a ship, deck or cargo, and the `results` that its inputs bear on."""

    sheet: Sheet
    ship: Lashing
    results: Sequence[CargoResult]

    def warn(self, key: str, doubt: Text, *changes: Given) -> None:
        shown = self.sheet.trial()
        present = max((each.u for each in self.results), key=lambda u: u.number)
        other = max((self._utilisation(each.case, changes) for each in self.results), key=lambda u: u.number)
        outcome = guard_words.WOULD_FAIL if other > 1 else guard_words.WOULD_HOLD
        listed = Text.listed(shown.given(each).equation for each in changes)
        self.sheet.warn(key, doubt + outcome.format(changes=listed, other=other, present=present))

    def _utilisation(self, case: CargoCase, changes: Sequence[Given]) -> Value:
        case.locate(located := case.sheet.trial())
        trial = located.part("changed")
        for each in changes:
            trial.given(each)
        ship = replace(case.ship, theta_p=trial.get("theta_p"))
        motion.periods_and_centre(trial, self.ship, ship)
        strength.allowable_loads(trial, case.cargo)
        motion.forces_on_cargo(trial, ship)
        return strength.tried_utilisation(trial, case.cargo.arrangement)
