"""The energy that a ship would have with other inputs, and the result that its energy check would then have."""

from collections.abc import Iterable, Mapping

from calcreport.calcs.berth.ships import text
from calcreport.calcs.berth.ships.clauses.energy import ENERGY_METHODS
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.common.errors import InputError
from calcreport.common.sources import OWN_METHOD
from calcreport.common.text import BLANK, Text
from calcreport.maths.numbers import significant
from calcreport.maths.variable import Variable
from calcreport.trace.values import Value

# Inputs by their symbols, in the units below. None in place of a stated factor means that it is calculated.
OtherInputs = Mapping[str, float | None]
_UNITS = {"M_s": "t", "V_b": "m/s", "s": "m", "K_c": "m"}


def try_energy(ship: Particulars, inputs: OtherInputs, method: str = "") -> Value | None:
    """Calculate the ship's energy with other inputs or by another method, without recording it.

    Return None if those inputs are impossible, such as a displacement that the hull cannot hold.
    """
    trial = ship.sheet.trial()
    for symbol, number in inputs.items():
        if number is not None:
            trial.solved(Variable(symbol, BLANK, _UNITS.get(symbol, "")), number, BLANK, OWN_METHOD)
    stated = {symbol: trial[symbol] for symbol in ship.stated if inputs.get(symbol, 1) is not None}
    try:
        return ENERGY_METHODS[method or str(ship.method)](trial, trial["M_s"], stated).E_f
    except InputError:
        return None


def add_energy_to_warning(ship: Particulars, key: str, inputs: OtherInputs, method: str = "") -> None:
    """Add to the warning `key` what the energy would be with other inputs, and keep it in `ship.other_energies`."""
    if energy := try_energy(ship, inputs, method):
        ship.sheet.add_to_warning(key, text.ENERGY_WOULD_BE.format(other=energy, E_f=ship.sheet["E_f"]))
        ship.other_energies[key] = energy.number


def warn_with_energy(ship: Particulars, key: str, message: Text, safer: OtherInputs) -> None:
    """Warn about a ship's input, and say what the energy would be with the `safer` inputs, if there are any."""
    ship.sheet.warn(key, message)
    if safer:
        add_energy_to_warning(ship, key, safer)


def add_check_ratios_to_warnings(ships: Iterable[DesignShip]) -> None:
    """Add to each warning that gives another energy the ratio that the energy check would have with it.

    Call it after the fender is checked. If another energy turns a pass into a failure, the conclusion says so too.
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
