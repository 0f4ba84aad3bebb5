"""The methods for the berthing energy, by the word that selects each in the project file."""

from calcreport.calcs.berth.ships.clauses import japan, pianc, simplified
from calcreport.engine.sheet import Sheet
from calcreport.trace.values import Value

ENERGY_METHODS = {
    "japan": japan.calculate_energy,
    "pianc-2002": pianc.calculate_energy,
    "simplified": simplified.calculate_energy,
}


def recalculate_energy(trial: Sheet, method: Value) -> Value:
    """Record on a trial, and return, the berthing energy at the trial's own velocity and displacement.

    The factors keep their values. It is not for the simplified method, on which no fender is checked.
    """
    if method.is_one_of("pianc-2002"):
        trial.step(pianc.NORMAL_ENERGY)
        return trial.step(pianc.ABNORMAL_ENERGY)
    return trial.step(japan.BERTHING_ENERGY)
