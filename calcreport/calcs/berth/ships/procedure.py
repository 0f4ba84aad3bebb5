"""The steps from one ship's particulars to its berthing energy and its warnings."""

from calcreport.calcs.berth.ships.clauses.distribution import record_risk_inputs
from calcreport.calcs.berth.ships.clauses.energy import ENERGY_METHODS
from calcreport.calcs.berth.ships.clauses.particulars import Particulars
from calcreport.calcs.berth.ships.clauses.results import DesignShip
from calcreport.calcs.berth.ships.clauses.size import record_displacement
from calcreport.calcs.berth.ships.clauses.velocity import calculate_velocity
from calcreport.calcs.berth.ships.warnings import contradictions, estimates, reductions


def calculate_ship(ship: Particulars, has_fender: bool) -> DesignShip:
    """Calculate and print a ship's displacement, velocity and berthing energy, and warn of doubtful inputs."""
    M_s = record_displacement(ship)
    estimates.warn_of_low_displacement(ship, M_s)
    velocity = calculate_velocity(ship, M_s)
    below_past_designs = estimates.compare_with_past_designs(ship, velocity.V_b)
    energy = ENERGY_METHODS[str(ship.method)](ship.sheet.under(ship.method), M_s, ship.stated)

    estimates.add_kds_estimate(ship)
    if below_past_designs:
        estimates.add_past_velocity(ship, *below_past_designs)
    reductions.warn_of_reductions(ship, energy.E_f)
    reductions.warn_of_short_parallel_side(ship)
    contradictions.warn_of_contradictions(ship, velocity)
    reductions.warn_of_pianc_energy(ship, has_fender)

    given = ship.theta, ship.alpha, ship.p_a, ship.R_B
    risk = record_risk_inputs(ship, velocity)
    return DesignShip(ship.sheet, ship.method, M_s, ship.L_pp, velocity, energy, *given, ship.other_energies, risk)
