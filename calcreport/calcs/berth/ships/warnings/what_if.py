"""What a ship's energy, and the check on it, would be with other inputs."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.japan import japanese_energy
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.clauses.pianc import pianc_energy
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.berth.ships.clauses.simplified import simplified_energy
from calcreport.common.errors import InputError
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.maths.numbers import significant
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

ENERGY_METHODS = {"japan": japanese_energy, "pianc-2002": pianc_energy, "simplified": simplified_energy}
_UNITS = {"M_s": "t", "V_b": "m/s", "s": "m", "K_c": "m"}


@dataclass(frozen=True)
class Doubt:
    """A warning. `instead` has safer inputs by their symbols; a stated factor that is None there is calculated."""

    key: str
    message: Text
    instead: Mapping[str, float | None] = field(default_factory=dict)


def energy_with(ship: Particulars, instead: Mapping[str, float | None], method: str = "") -> Value | None:
    """None where those inputs are impossible, such as a displacement that the hull cannot hold."""
    trial = ship.sheet.trial()
    for symbol, number in instead.items():
        if number is not None:
            trial.solved(Variable(symbol, BLANK, _UNITS.get(symbol, "")), number, BLANK, OWN_METHOD)
    stated = {symbol: trial[symbol] for symbol in ship.stated if instead.get(symbol, 1) is not None}
    try:
        return ENERGY_METHODS[method or str(ship.method)](trial, trial["M_s"], stated).E_f
    except InputError:
        return None


def tell_energy(ship: Particulars, key: str, energy: Value | None) -> dict[str, float]:
    """Add the other energy to the warning `key`, and give it in kJ by that key."""
    if not energy:
        return {}
    ship.sheet.add_to_warning(key, text.ENERGY_WOULD_BE.format(other=energy, E_f=ship.sheet["E_f"]))
    return {key: energy.number}


def tell_ratios(ships: Iterable[DesignShip]) -> None:
    """Once the fender is checked: add to each warning what its other energy would make of the check.

    Where that turns a pass into a failure, the conclusion says so too.
    """
    for ship in ships:
        check = ship.sheet.ledger.checks.get(f"{ship.sheet.scope}.energy")
        if check and check.ratio:
            for key, energy in ship.other_energies.items():
                ratio = check.ratio * energy / ship.E_f.number
                sentence = text.CHECK_WOULD_FAIL if ratio > 1 else text.CHECK_WOULD_PASS
                ship.sheet.add_to_warning(key, sentence.format(ratio=significant(ratio, 3)))
            worst = check.ratio * max(ship.other_energies.values(), default=0) / ship.E_f.number
            if check.passed and worst > 1:
                ship.sheet.in_conclusion().say(text.PASSES_ONLY_AS_GIVEN, ship=ship.name, ratio=significant(worst, 3))
