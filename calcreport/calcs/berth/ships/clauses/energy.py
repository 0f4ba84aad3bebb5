"""The methods for the berthing energy, by the word that selects each in the project file."""

from calcreport.calcs.berth.ships.clauses import japan, pianc, simplified

ENERGY_METHODS = {
    "japan": japan.calculate_energy,
    "pianc-2002": pianc.calculate_energy,
    "simplified": simplified.calculate_energy,
}
